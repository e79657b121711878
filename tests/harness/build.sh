#!/bin/sh
# build.sh [--keep PROGRAM] COMMAND...: builds $SOLUTION as judges do, as FOLDER/program in a scratch
# folder, and runs COMMAND... FOLDER. With --keep, a second PROGRAM stays behind for a debugger.
# shellcheck disable=SC2086 # $compiler, $flags and the like are lists of words.
set -u
. tests/kit/scratch.sh
object=$scratch/solution.o
guard='#if !defined(EVAL) && !defined(ONLINE_JUDGE)'

say() { printf '%s: %s\n' "$SOLUTION" "$1" >&2; }
stop() {
    say "$1"
    exit 2
}

choose_language() {
    case $SOLUTION in
    *.c)
        compiler=$CC flags=$CFLAGS header=overtaking.h
        bridge='' caller=build/objects/harness-c.o rest=-lm
        ;;
    *.cpp | *.cc | *.cxx)
        command -v "${CXX%% *}" >/dev/null || stop "needs a C++ compiler, and there is no $CXX"
        compiler="$CXX -std=gnu++17 -DOVERTAKING_AS_JUDGED"
        flags="$CXXFLAGS -idirafter tests/harness/cxx/fallback" header=tests/harness/cxx/overtaking.h
        bridge=tests/harness/cxx/bridge.cpp caller=$scratch/bridge.o rest=build/objects/harness-cxx.o
        ;;
    *) stop 'a solution must be a .c or a .cpp file' ;;
    esac
}

# The judges' flags come first, so that the user's can overrule them. A sanitizer counts in either
# language's flags, and its first report must end the run.
choose_flags() {
    sanitizers=''
    for flag in $CFLAGS $CXXFLAGS; do
        case $flag in -fsanitize=*) sanitizers="$sanitizers -g $flag" ;; esac
    done
    flags="-O2 -DEVAL -DONLINE_JUDGE ${kept:+-g} $sanitizers $CPPFLAGS $flags"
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
    $compiler -I"$scratch/source" -iquote "$(dirname -- "$SOLUTION")" $flags -c "$copy" -o "$object" ||
        stop 'does not build'
    [ -z "$bridge" ] || $compiler $flags -c "$bridge" -o "$caller" || exit 2
}

# link_program OBJECT PROGRAM
link_program() { $compiler $flags $LDFLAGS "$1" "$caller" $rest -o "$2"; }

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
        say 'does not build: it must define init and arrival_time with exactly these types:'
        awk '/^(void|long)/ { shown = 1 } shown { print "    " $0 } /;$/ { shown = 0 }' "$header" >&2
        show_defined >&2
        exit 2
    done
    cat "$scratch/link.log" >&2
    stop 'does not build'
}

# We define both names, but each judge only one.
check_guard() {
    names=$(LC_ALL=C grep -aE '^[[:space:]]*#[[:space:]]*(el)?if' <"$SOLUTION" | LC_ALL=C tr -cs '_[:alnum:]' '\n' |
        grep -Ex 'EVAL|ONLINE_JUDGE' | sort -u)
    case $names in
    EVAL | ONLINE_JUDGE) say "note: some judges do not define $names; hide local code with $guard" ;;
    esac
}

kept=''
if [ "$1" = --keep ]; then
    kept=$2
    shift 2
fi
[ -f "$SOLUTION" ] || stop 'no such file'
choose_language
choose_flags
if [ -t 2 ]; then printf 'compiling %s\n' "$SOLUTION" >&2; fi
compile
link_program "$object" "$scratch/program" 2>"$scratch/link.log" || explain_link
cat "$scratch/link.log" >&2
check_guard
# On macOS a debugger reads the object that a program was linked from, so that must stay too.
if [ -n "$kept" ]; then
    mv -f "$object" "$kept.o" && link_program "$kept.o" "$scratch/kept" &&
        mv -f "$scratch/kept" "$kept" || exit 2
fi
"$@" "$scratch"
