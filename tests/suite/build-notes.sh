#!/bin/sh
# A result comes with what went into the build that a judge may not have.
. tests/suite/support/check.sh
example=DIR=tests/examples
export CPPFLAGS='' CFLAGS CXXFLAGS=-O2

# noted TEXT: there is a note that starts so.
noted() { grep -F ": note: $1" "$scratch/err" || same "$1" "$(cat "$scratch/err")"; }

# solution FILE LINE...: ours, after these lines.
solution() {
    file=$scratch/$1
    shift
    printf '%s\n' "$@" | cat - overtaking.c >"$file"
}

as_judges() {
    judged 0 $example SOLUTION=tests/solutions/interval_map.cpp CFLAGS='-O0 -DFOR_C'
    noted "compiled as gnu++17 by $CXX"
    lacks "$scratch/err" '(C|CPP|CXX)FLAGS|includes'
}
check_with "$CXX" "a build like a judge's has only its standard to show" as_judges

c_standard() {
    judged 0 $example CFLAGS="$CFLAGS -std=c99 -std=gnu11"
    noted "compiled as gnu11 by $CC"
    judged 0 $example
    has "$scratch/err" 'note: compiled as (C|c|gnu)[0-9][0-9x] by'
}
check "the standard is the last one named, or the compiler's own" c_standard

inherited() {
    solution a.c '#ifndef NDEBUG' '#error' '#endif'
    export CPPFLAGS=-DNDEBUG
    exits 0 make_quietly stress SOLUTION="$file" ROUNDS=1 TIME_LIMIT=600
    noted "added to a judge's flags: CPPFLAGS='-DNDEBUG'"
    make_quietly judge $example SOLUTION="$file" TIME_LIMIT=600 >"$scratch/both" 2>&1
    sed '1,/^AC /d; /^judged /,$d' "$scratch/both" >"$scratch/err"
    noted "added to a judge's flags: CPPFLAGS='-DNDEBUG'"
}
check "inherited flags are shown, by make judge just above the score" inherited

every_variable() {
    solution a.cpp '#error'
    export CPLUS_INCLUDE_PATH=mine
    judged 2 $example SOLUTION="$file" CXXFLAGS='-O0 -D_GLIBCXX_DEBUG' CFLAGS='-g -fsanitize=undefined'
    noted "added to a judge's flags: CFLAGS='-fsanitize=undefined' CXXFLAGS='-O0 -D_GLIBCXX_DEBUG'"
    has "$scratch/err" " CPLUS_INCLUDE_PATH='mine'\$"
    noted 'compiled as gnu++17 '
    noted 'if it needs another standard, add that, as in CXXFLAGS=-std=c++20'
}
check_with "$CXX" "and when the build fails, with the standard" every_variable

search_path() {
    export CPATH=/usr/local/include
    judged 0 $example
    lacks "$scratch/err" CPATH
    CPATH=mine:$CPATH
    judged 0 $example
    has "$scratch/err" " CPATH='mine:/usr/local/include'"
}
check "the CPATH that a Mac sets is not shown, but the user's is" search_path

# includes EXTENSION
includes() {
    folder="$scratch/Ђак's \"own\""
    mkdir -p "$folder"
    echo '#include "deeper.h"' >"$folder/debug.h"
    : >"$folder/deeper.h"
    : >"$folder/local.h"
    solution "${folder##*/}/a.$1" '#include "debug.h"' '#include "overtaking.h"' '#include <stdio.h>' \
        '#ifdef LOCAL' '#include "local.h"' '#endif'
    judged 0 $example SOLUTION="$file"
    same "$folder/debug.h, $folder/deeper.h" "$(sed -n 's/.*this file alone, but it includes //p' "$scratch/err")"
}
check "the user's files that a .c solution reads are named, and no others" includes c
check_with "$CXX" "so are those of a .cpp solution" includes cpp

mkdir -p "$scratch/local/bits" "$scratch/local/ext/pb_ds" "$scratch/attachment" "$scratch/own"
cp tests/harness/cxx/overtaking.h "$scratch/attachment"
for header in bits/stdc++.h ext/pb_ds/tree_policy.hpp bits/debug.h; do
    echo '#include <vector>' >"$scratch/local/$header"
done

# named_as FILES INCLUDE...: of all that these names lead to, a judge lacks just those files.
named_as() {
    export CPATH="$scratch/local"
    lacking=$1
    shift
    solution own/a.cpp "$(printf '#include %s\n' "$@")"
    judged 0 $example SOLUTION="$file"
    same "$lacking" "$(sed -n 's/.*this file alone, but it includes //p' "$scratch/err")"
}
check_with "$CXX" "a judge has its headers, wherever ours were found" \
    named_as '' '<bits/stdc++.h>' '"ext/pb_ds/tree_policy.hpp"' '"./overtaking.h"'
check_with "$CXX" "but not their neighbours" \
    named_as "$scratch/local/bits/debug.h" '"bits/stdc++.h"' '<bits/debug.h>' '<overtaking.h>'
check_with "$CXX" "nor the task's header under another name" \
    named_as "$scratch/own/../attachment/overtaking.h" '"overtaking.h"' '"../attachment/overtaking.h"'
check_with "$CXX" "nor the library's" named_as "$scratch/own/../local/bits/stdc++.h" '"../local/bits/stdc++.h"'
