# shellcheck shell=sh
# Builds $SOLUTION with our grader, as $program.
. tests/kit/scratch.sh
program=$scratch/program

stop() {
    printf '%s\n' "$1" >&2
    exit 2
}

[ -f "$SOLUTION" ] || stop "$SOLUTION: no such file"
# The compiler gets a copy, so that an overtaking.h beside the original, which may be the one for
# the other language, is not the one it finds. Other headers there are still found.
folder=$(dirname -- "$SOLUTION")
mkdir "$scratch/source"
copy=$scratch/source/${SOLUTION##*/}
cp -- "$SOLUTION" "$copy" || exit 2

# shellcheck disable=SC2086 # These are lists of options.
case $SOLUTION in
*.c)
    cp overtaking.h "$scratch/source"
    $CC $CFLAGS $LDFLAGS -I"$scratch/source" -I"$folder" "$copy" build/grader.o -lm -o "$program"
    ;;
*.cpp | *.cc | *.cxx)
    command -v "${CXX%% *}" >/dev/null || stop "$SOLUTION: needs a C++ compiler, and there is no $CXX"
    # Not $CFLAGS, which may need a runtime that the C++ link lacks.
    $CC -O2 -Dinit=bridged_init -Darrival_time=bridged_arrival_time -std=c11 -c grader.c \
        -o "$scratch/grader.o" &&
        $CXX -std=gnu++17 $CXXFLAGS $LDFLAGS -Itests/cxx -I"$folder" "$copy" tests/cxx/bridge.cpp \
            "$scratch/grader.o" -o "$program"
    ;;
*) stop "$SOLUTION: a solution must be a .c or a .cpp file" ;;
esac || stop "$SOLUTION: does not build; it must define init and arrival_time, and no main"
