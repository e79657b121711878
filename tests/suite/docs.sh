#!/bin/sh
# The commands in the docs work when their whole lines are pasted.
. tests/suite/support/check.sh
scratch=$PWD/$scratch
cat README.md tests/README.md >"$scratch/docs"
awk '/^```/ { inside = $0 == "```sh"; next } inside' "$scratch/docs" >"$scratch/commands"

# At zsh's prompt a # starts no comment, and brackets are a pattern that must match.
plain() {
    has "$scratch/commands" '^make test$'
    lacks "$scratch/commands" '[][#]'
    lacks "$scratch/docs" '^\$ '
    # shellcheck disable=SC2016 # A backquote, as in Markdown.
    lacks "$scratch/docs" '`(make|\./grader|build/)[^`]* \['
}
check "no command has a comment, a prompt or brackets" plain

copy_project "$scratch/project"
mkdir "$scratch/ioi"
cp overtaking.c "$scratch/ioi/mine.cpp"

# pasted LINE: in a copy of the project, and on few tests. Those for tests/wrong must find a fault.
pasted() {
    cd "$scratch/project"
    unset CPPFLAGS CFLAGS CXXFLAGS LDFLAGS KIT_CFLAGS
    export HOME="$scratch" DIR=tests/examples TIME_LIMIT=600
    # shellcheck disable=SC2016 # It is for zsh.
    printf '%s\n' 'make() { command "$MAKE" "$@"; }' "$1" 'exit $?' >"$scratch/keys"
    case $1 in
    *tests/wrong/*)
        exits 2 zsh -f -i +Z +m <"$scratch/keys"
        has "$scratch/out" 'expected [0-9]+, got [0-9]+$'
        ;;
    *) exits 0 zsh -f -i +Z +m <"$scratch/keys" ;;
    esac
}

sanitizers=$(with_sanitizers "$CXX")
while IFS= read -r line <&3; do
    case $line in
    'make test'* | *build/fuzz*) continue ;; # This very suite; and five minutes of fuzzing.
    *-fsanitize=*) needed=$sanitizers ;;
    *.cpp*) needed=$CXX ;;
    *) needed=zsh ;;
    esac
    command -v zsh >/dev/null || needed=zsh
    check_with "$needed" "in zsh: $line" pasted "$line"
done 3<"$scratch/commands"
