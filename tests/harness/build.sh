#!/bin/sh
# build.sh [--keep PROGRAM] COMMAND...: builds $SOLUTION as judges do, as FOLDER/program in a scratch
# folder, and runs COMMAND... FOLDER. With --keep, a second PROGRAM stays behind for a debugger.
# The command gets BUILD_NOTES to show: any given, then what the build used that a judge may lack.
# shellcheck disable=SC2086 # $compiler, $flags and the like are lists of words.
set -u
. tests/kit/scratch.sh
object=$scratch/solution.o
guard='#if !defined(EVAL) && !defined(ONLINE_JUDGE)'
export BUILD_NOTES="${BUILD_NOTES:+$BUILD_NOTES
}"

note() {
    BUILD_NOTES="$BUILD_NOTES$SOLUTION: note: $1
"
}

# stop CAUSE [MORE_LINES]
stop() {
    printf '%s: %s\n' "$SOLUTION" "$1"
    [ $# -eq 1 ] || printf '%s\n' "$2"
    printf %s "$BUILD_NOTES"
    exit 2
} >&2

# ---- The build ----

choose_language() {
    case $SOLUTION in
    *.c)
        command=$CC own_flags=CFLAGS own_path=C_INCLUDE_PATH
        compiler=$CC flags=$CFLAGS header=overtaking.h
        bridge='' caller=build/objects/harness-c.o rest=-lm
        ;;
    *.cpp | *.cc | *.cxx)
        command -v "${CXX%% *}" >/dev/null || stop "needs a C++ compiler, and there is no $CXX"
        command=$CXX own_flags=CXXFLAGS own_path=CPLUS_INCLUDE_PATH
        compiler="$CXX -std=gnu++17 -DOVERTAKING_AS_JUDGED"
        flags="$CXXFLAGS -idirafter tests/harness/cxx/fallback" header=tests/harness/cxx/overtaking.h
        bridge=tests/harness/cxx/bridge.cpp caller=$scratch/bridge.o rest=build/objects/harness-cxx.o
        ;;
    *) stop 'a solution must be a .c or a .cpp file' ;;
    esac
}

sanitizers_among() { printf '%s\n' "$@" | grep -e '^-fsanitize=' | xargs; }

# The judges' flags come first, so that the user's can overrule them. A sanitizer counts in either
# language's flags, and its first report must end the run.
choose_flags() {
    sanitizers=$(sanitizers_among $CFLAGS $CXXFLAGS)
    flags="-O2 -DEVAL -DONLINE_JUDGE ${kept:+-g} ${sanitizers:+-g} $sanitizers $CPPFLAGS $flags"
    flags="$flags -fno-sanitize-recover=all"
}

# The compiler gets a copy beside the right overtaking.h: one beside the original may be for the
# other language. #line keeps the original's name in messages and for a debugger. A byte-order mark
# may only come first, so it goes.
compile() {
    mkdir "$scratch/source" && cp "$header" "$scratch/source" || exit 2
    copy=$scratch/source/${SOLUTION##*/}
    {
        printf '#line 1 "%s"\n' "$(printf %s "$SOLUTION" | LC_ALL=C sed 's/[\\"]/\\&/g')"
        LC_ALL=C sed "1s/^$(printf '\357\273\277')//" <"$SOLUTION"
    } >"$copy" || exit 2
    if ! compile_copy -c -o "$object"; then
        [ -z "$bridge" ] || note 'if it needs another standard, add that, as in CXXFLAGS=-std=c++20'
        stop 'does not build'
    fi
    [ -z "$bridge" ] || $compiler $flags -c "$bridge" -o "$caller" || exit 2
}

compile_copy() { $compiler -I"$scratch/source" -iquote "$(dirname -- "$SOLUTION")" $flags "$copy" "$@"; }

# link_program OBJECT PROGRAM
link_program() { $compiler $flags $LDFLAGS "$1" "$caller" $rest -o "$2"; }

# ---- What a judge may not have ----

# The last standard that is named. We name none for C, so the compiler may have to tell.
standard() {
    named=$(printf '%s\n' $compiler $flags | sed -n 's/^--*std=//p' | tail -n 1)
    [ -n "$named" ] || named=$(echo __STDC_VERSION__ | $compiler -x c -E -P - | sed -n 's/^..\(..\)..L$/C\1/p')
    echo "${named:-C}"
}

# Flags are easily inherited unawares, so each is shown with the variable that it came from.
note_flags() {
    note "compiled as $(standard) by $command"
    added=''
    for name in CPPFLAGS CFLAGS CXXFLAGS LDFLAGS CPATH $own_path; do
        eval "value=\${$name-}"
        case $name in
        "$own_flags") [ "$value" != -O2 ] || continue ;;
        CPATH) [ "$value" != /usr/local/include ] || continue ;; # On a Mac, xcrun sets this.
        CFLAGS | CXXFLAGS) value=$(sanitizers_among $value) ;;
        esac
        [ -z "$value" ] || added="$added $name='$value'"
    done
    [ -z "$added" ] || note "added to a judge's flags:$added"
}

# The preprocessor marks each file that it enters with a 1, and the system's with more. It writes
# names as C strings. With -dI the #include comes first, and its name says if a judge has the file.
included_files() {
    LC_ALL=C awk -v judges='^#include [<"]([.]/)*(overtaking[.]h|bits/(std|ext)c[+][+][.]h|ext/pb_ds/.*)[>"]' \
        '/^#include/ { had = $0 ~ judges } /^# 1 "[^<].*" 1$/ && !had { print substr($0, 6, length($0) - 8) }' \
        "$scratch/preprocessed" | LC_ALL=C sort -u |
        LC_ALL=C sed 's/\\"/"/g; s/\\\([0-3][0-7][0-7]\)/\\0\1/g' |
        while IFS= read -r name; do
            file=$(printf %b "$name")
            [ "$file" != "$copy" ] || continue
            cmp -s -- "$file" "$SOLUTION" || printf ', %s' "$file"
        done
}

note_files() {
    if compile_copy -w -E -dI -o "$scratch/preprocessed"; then
        files=$(included_files)
        [ -z "$files" ] || note "a judge gets this file alone, but it includes ${files#, }"
    else
        note 'cannot tell which files it includes'
    fi
}

# We define both names, but each judge only one.
note_guard() {
    names=$(LC_ALL=C grep -aE '^[[:space:]]*#[[:space:]]*(el)?if' <"$SOLUTION" | LC_ALL=C tr -cs '_[:alnum:]' '\n' |
        grep -Ex 'EVAL|ONLINE_JUDGE' | sort -u)
    case $names in
    EVAL | ONLINE_JUDGE) note "some judges do not define $names; hide local code with $guard" ;;
    esac
}

# ---- A failed link ----

show_wanted() { awk '/^(void|long)/ { shown = 1 } shown { print "    " $0 } /;$/ { shown = 0 }' "$header"; }

# The solution's functions with either name, less the parts of a type that nobody writes.
show_defined() {
    found=$(nm -gC "$object" | sed -n 's/^[0-9a-f]* [TW] /    /p' |
        grep -E '^ *([[:alnum:]_]+::)*_?(init|arrival_time)(\(|$)' |
        sed 's/std::__1::/std::/g; s/, std::allocator<[^<>]*> *>/>/g')
    if [ -n "$found" ]; then
        printf 'but it defines:\n%s\n' "$found"
    else
        echo 'but it defines neither where another file can call it'
    fi
}

# Puts a failed link in a contestant's words, if we know its cause.
explain_link() {
    defined=$(nm -gP "$object" | awk '$2 == "T" || $2 == "W" { print $1 }')
    if echo "$defined" | grep -Eqx '_?main'; then
        stop "does not build: the judge has its own main, so put yours under $guard"
    fi
    for called in $(nm -gP "$caller" | awk '$2 == "U" && /^_*(Z[0-9]+)?(init|arrival_time)/ { print $1 }'); do
        echo "$defined" | grep -Fqx "$called" && continue
        stop 'does not build: it must define init and arrival_time with exactly these types:' \
            "$(show_wanted && show_defined)"
    done
    cat "$scratch/link.log" >&2
    stop 'does not build'
}

# ---- The steps ----

kept=''
if [ "$1" = --keep ]; then
    kept=$2
    shift 2
fi
[ -f "$SOLUTION" ] || stop 'no such file'
choose_language
choose_flags
note_flags
if [ -t 2 ]; then printf 'compiling %s\n' "$SOLUTION" >&2; fi
compile
note_files
link_program "$object" "$scratch/program" 2>"$scratch/link.log" || explain_link
cat "$scratch/link.log" >&2
note_guard
# On macOS a debugger reads the object that a program was linked from, so that must stay too.
if [ -n "$kept" ]; then
    mv -f "$object" "$kept.o" && link_program "$kept.o" "$scratch/kept" &&
        mv -f "$scratch/kept" "$kept" || exit 2
fi
"$@" "$scratch"
