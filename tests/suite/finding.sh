#!/bin/sh
# make judge DIR=folder: which files are tests.
. tests/suite/support/check.sh
folder=$scratch/tests

# lay FILE...: a fresh folder. The files are in turn an input and its answers, each pair different.
lay() {
    rm -rf "$folder"
    Y=0
    while [ $# -gt 0 ]; do
        Y=$((Y + 1))
        put "$1" "1 1 1 2 1 0 1 0 1 $Y"
        put "$2" $((Y + 1))
        shift 2
    done
}
put() {
    mkdir -p "$(dirname "$folder/$1")"
    echo "$2" >"$folder/$1"
}
searched() { judged "$1" DIR="${2:-$folder}" SOLUTION=tests/solutions/reference.c; }
passing() { sed -n 's/^AC .* MB  //p' "$scratch/out" | xargs; }

# finds NAMES FILE...
finds() {
    names=$1
    shift
    lay "$@"
    searched 0
    same "$names" "$(passing)"
    lacks "$scratch/out" 'not used'
}
check "subfolders" finds 'a more/b' a.in a.out more/b.in more/b.out
check "upper case" finds 'a B' a.in a.out B.IN B.OUT
check "in/ and out/" finds 'in/0-01 in/1-01' in/0-01.in out/0-01.out in/1-01.in out/1-01.out
check "CMS" finds 'input/input0.txt input/input1.txt' \
    input/input0.txt output/output0.txt input/input1.txt output/output1.txt
check "Polygon" finds '01 02' 01 01.a 02 02.a
check "Kattis" finds 'sample/1 secret/1' sample/1.in sample/1.ans secret/1.in secret/1.ans
check "a folder for each test, with .INP" finds 'Test01/OVERTAKING.INP Test02/OVERTAKING.INP' \
    Test01/OVERTAKING.INP Test01/OVERTAKING.OUT Test02/OVERTAKING.INP Test02/OVERTAKING.OUT
check ".inp beside .in" finds '01.inp a' 01.inp 01.out a.in a.out
check "inp elsewhere in a path" finds 'in/inp1.txt inp/2.inp inp3.txt' \
    in/inp1.txt out/inp1.txt inp/2.inp out/2.out inp3.txt out3.txt
check "a number for an extension" finds 'bus.in.1 bus.in.2' bus.in.1 bus.out.1 bus.in.2 bus.out.2
check "natural order" finds '1 02 10 t9 t10' 10.in 10.out 1.in 1.out 02.in 02.out t10.in t10.out t9.in t9.out
check "names that differ only in our words or in punctuation" finds '1-1 1_1 11 a-in a-out a' \
    a.in a.out a-in.in a-in.out a-out.in a-out.out 1-1.in 1-1.out 1_1.in 1_1.out 11.in 11.out

clutter() {
    lay a.in a.out sub/b.in sub/b.out
    for junk in .a.in .git/x.in __MACOSX/a.in a.in.bak gen_input.py gen_output.py a.txt c.out; do
        put $junk junk
    done
    ln -s . "$folder/self"
    ln -s ../.. "$folder/sub/up"
    ln -s knot "$folder/knot"
    searched 0
    same 'a sub/b' "$(passing)"
    has "$scratch/out" '^note: 6 other files were not used, such as a.in.bak$'
}
check "hidden files and loops are ignored, and other files counted" clutter

lonely() {
    lay "$1" "$2" "$3" gone
    rm "$folder/gone"
    searched 2
    has "$scratch/out" "^BAD +$3: no expected output"
}
check "an input with no expected file is BAD: Polygon" lonely 01 01.a 02
check "an input with no expected file is BAD: CMS" lonely input0.txt output0.txt input1.txt

# spare INP INPUT EXPECTED: the .inp holds another road, so that a wrong choice is a WA.
spare() {
    lay "$2" "$3"
    put "$1" '1 1 1 2 1 0 1 0 1 9'
    searched 0
    same "${2%.in}" "$(passing)"
    has "$scratch/out" "^note: 1 other file was not used.* $1\$"
}
check "a .inp whose expected file is taken is a spare copy" spare 1.inp 1.in 1.out
check "also if its name is the closer one" spare 01.inp 01 01.a
check "or just as close" spare 1.inp input1.txt output1.txt
check "not if each input has its own" finds '1 inp/1.inp' 1.in 1.out inp/1.inp inp/1.out
check "and one with no expected file is BAD" lonely 1.in 1.out 2.inp

check "a tie goes to the input that has no expected file" finds '1.inp input/1.inp' \
    1.inp 1.out input/1.inp output/1.out
check "also with .in" finds '1 input/1' 1.in 1.out input/1.in output/1.out
check "also if the other input gets its own later" finds 'input/t1.inp t1.inp' \
    t1.inp t1.out input/t1.inp output/t1.out

unsettled() {
    lay 1.inp 1.out input/1.inp output/1.out
    put inp/1.inp '1 1 1 2 1 0 1 0 1 9'
    searched 2
    same 1.inp "$(passing)"
    has "$scratch/out" '^BAD +inp/1.inp: no expected output'
    has "$scratch/out" '^BAD +input/1.inp: no expected output'
}
check "no .inp is spare while an expected file that matches it has no input" unsettled

# damaged NAME
damaged() {
    lay a.in a.out
    put "$1" junk
    searched 2
    has "$scratch/out" "^BAD .*$1"
}
check "so is a damaged one, by its name: .in" damaged b.in
check "so is a damaged one, by its name: .inp" damaged b.inp

two_answers() {
    lay a.in a.out
    put a.ans +02
    searched 0
    put a.ans 3
    searched 2
    has "$scratch/out" '^BAD +a: .*a.ans and .*a.out disagree: answer 1 is 3 or 2$'
}
check "an .out and an .ans must agree" two_answers

odd_name() {
    lay "$(printf 'a\nAC b.in')" "$(printf 'a\nAC b.out')"
    searched 0
    has "$scratch/out" 'MB  a\\x0AAC b$'
}
check "a name cannot start a line" odd_name

nothing() {
    lay notes.md x.md
    searched 2
    has "$scratch/err" 'tests: no tests'
    put tests.zip PK
    searched 2
    has "$scratch/err" 'tests: no tests, but an archive: unpack it first$'
    searched 2 "$folder/tests.zip"
    has "$scratch/err" 'tests.zip: .*unpack it first$'
    searched 2 "$folder/none"
    has "$scratch/err" 'none: no such folder$'
}
check "no tests, a zip file, no folder" nothing
