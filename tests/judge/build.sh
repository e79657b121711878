#!/bin/sh
# build.sh COMMAND...: builds $SOLUTION as judges do, as FOLDER/program in a scratch folder, and
# runs COMMAND... FOLDER.
set -u
. tests/kit/scratch.sh

stop() {
    printf '%s: %s\n' "$SOLUTION" "$1" >&2
    exit 2
}

[ -f "$SOLUTION" ] || stop 'no such file'
case $SOLUTION in
*.c)
    compiler=$CC flags=$CFLAGS header=overtaking.h
    harness='build/kit/harness-c.o -lm'
    ;;
*.cpp | *.cc | *.cxx)
    command -v "${CXX%% *}" >/dev/null || stop "needs a C++ compiler, and there is no $CXX"
    compiler="$CXX -std=gnu++17" flags="$CXXFLAGS -idirafter tests/cxx/fallback"
    header=tests/cxx/overtaking.h
    harness='tests/cxx/bridge.cpp build/kit/harness-cxx.o'
    ;;
*) stop 'a solution must be a .c or a .cpp file' ;;
esac

# A sanitizer counts in either language's flags, and its first report must end the run.
sanitizers=''
for flag in $CFLAGS $CXXFLAGS; do
    case $flag in -fsanitize=*) sanitizers="$sanitizers $flag" ;; esac
done
flags="-DEVAL -DONLINE_JUDGE ${sanitizers:+-g $sanitizers} $flags -fno-sanitize-recover=all"

# The compiler gets a copy beside the right overtaking.h: one beside the original may be for the
# other language. Other headers there are still found, and #line keeps the original's name in
# messages and for a debugger. A byte-order mark may only come first, so it goes.
mkdir "$scratch/source"
copy=$scratch/source/${SOLUTION##*/}
cp "$header" "$scratch/source" || exit 2
{
    printf '#line 1 "%s"\n' "$(printf %s "$SOLUTION" | LC_ALL=C sed 's/[\\"]/\\&/g')"
    LC_ALL=C sed "1s/^$(printf '\357\273\277')//" <"$SOLUTION"
} >"$copy" || exit 2

object=$scratch/solution.o
if [ -t 2 ]; then printf 'compiling %s\n' "$SOLUTION" >&2; fi
# shellcheck disable=SC2086 # These are lists of options.
$compiler $flags -I"$scratch/source" -I"$(dirname -- "$SOLUTION")" -c "$copy" -o "$object" ||
    stop 'does not build'
# shellcheck disable=SC2086
if ! $compiler $flags $LDFLAGS "$object" $harness -o "$scratch/program"; then
    defined=$(nm -P "$object" | awk '$2 == "T" { sub(/^_/, "", $1); printf " %s ", $1 }')
    case $defined in
    *' main '*) stop 'does not build: the judge has its own main, so put yours under #ifndef EVAL' ;;
    *init*arrival_time* | *arrival_time*init*) stop 'does not build' ;;
    esac
    stop "does not build: it must define init and arrival_time, as $header declares them"
fi
"$@" "$scratch"
