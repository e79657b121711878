#!/bin/sh
# Some judges kill a program for any system call outside a short list. So a submission asks the
# system for memory and nothing else; the whole program also reads and writes.
. tests/suite/support/check.sh

# In a copy, as submission.sh may be writing build/standalone.c.
copy_project "$scratch/project" && make_quietly -C "$scratch/project" standalone || exit
whole=$scratch/project/build/standalone.c

# only FILE PATTERN: every line is one of these names.
only() { same "" "$(grep -Evx "$2" "$1" | sort -u | xargs)"; }

# Functions that make no other call. Only a failed allocation prints and aborts.
for_solution='calloc|free|mem(chr|cmp|cpy|move|set)|bcmp|bzero|stderr|fputs|fwrite|abort'
for_grader='std(in|out)|f(open|read|tell|error|flush)|(f|v?sn)?printf|putchar|str(cmp|error|len)'

# refers_to FILE PATTERN COMPILER: this holds on every input, and whatever the C library does here.
# Reserved names are the compiler's own, but for C++'s _Z. Some systems put a _ before every name.
refers_to() {
    $3 -O2 -c "$1" -o "$scratch/object.o"
    symbols "$scratch/object.o" | awk '$2 == "U" { print $1 }' >"$scratch/names"
    has "$scratch/names" calloc
    only "$scratch/names" "_[_A-Y].*|_?($2)"
}

build/generate mixing 1000 1000 1000000 1 >"$scratch/full.in" || exit
build/textbook "$scratch/full.in" >"$scratch/full.out" || exit
memory='brk|mmap2?|munmap|madvise'
streams='readv?|writev?|_?l?lseek|(new)?fstat(at)?(64)?|statx|ioctl|exit_group'

# traced COMPILER: what comes before the first read of stdin is the start-up of any program.
traced() {
    $1 -O2 "$whole" -o "$scratch/program"
    exits 0 strace -o "$scratch/trace" "$scratch/program" <"$scratch/full.in"
    same "" "$(cat "$scratch/err")"
    cmp "$scratch/full.out" "$scratch/out"
    sed -n '/^readv*(0,/,$s/(.*//p' "$scratch/trace" >"$scratch/calls"
    has "$scratch/calls" '^write'
    only "$scratch/calls" "$memory|$streams"
}

# with_strace COMPILER: prints the PROGRAM for a check_with. A container may forbid tracing.
with_strace() { if strace true 2>/dev/null; then echo "$1"; else echo a-working-strace; fi; }

for compiler in "$CC -x c" "$CXX -x c++ -std=gnu++17"; do
    check_with "$compiler" "$compiler: overtaking.c uses only the library's memory functions" \
        refers_to overtaking.c "$for_solution" "$compiler"
    check_with "$compiler" "$compiler: standalone.c uses only those and stdio" \
        refers_to "$whole" "$for_solution|$for_grader" "$compiler"
    check_with "$(with_strace "$compiler")" "$compiler: its system calls at full size" traced "$compiler"
done

# On arm64, glibc 2.43's malloc asks for huge pages unbidden.
huge_pages() {
    export GLIBC_TUNABLES=glibc.malloc.hugetlb=1
    traced "$CC -x c"
}
check_with "$(with_strace "$CC")" "malloc may ask for huge pages" huge_pages

# listing STATUS NAME...: the symbol check, on a machine whose nm lists these names.
listing() {
    code=$1
    shift
    printf '%s U\n' calloc "$@" >"$scratch/listing"
    # shellcheck disable=SC2317 # symbols calls it.
    nm() { cat "$scratch/listing"; }
    exits "$code" refers_to "$whole" "$for_solution|$for_grader" true
}
check "the names that 32-bit ARM and ppc64le add are no fault" listing 0 fopen64 .TOC.
check "but qsort beside them is" listing 1 fopen64 .TOC. qsort
