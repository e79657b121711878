#!/bin/sh
# Works out what a user meant by a make command. The makefiles ask, and read what is printed.
#   is-for-make PATH    prints yes if make should expand the path
#   expand-home PATH    prints the path, with the home folder written out
#   for-shell WORD      prints the word, quoted if it needs that
#   check WORD...       prints why the command must stop, if it must; each is a goal or NAME=VALUE
#   locate GOAL         prints where each of its paths leads, if that may surprise the user
#   redirect WORD...    for make -f in another folder: prints the command to type in its place
set -fu

# zsh and dash leave a ~ alone after =, and make does not know $HOME.
expand_home() {
    # shellcheck disable=SC2016,SC2088 # These are the characters as typed.
    case $1 in
    '~' | '~/'*) printf '%s\n' "${HOME-}${1#'~'}" ;;
    '$HOME' | '$HOME/'*) printf '%s\n' "${HOME-}${1#'$HOME'}" ;;
    *) printf '%s\n' "$1" ;;
    esac
}

# A $ is part of the name, unless it is written as make's own and there is no file of that name.
is_for_make() {
    # shellcheck disable=SC2016
    case $1 in *'$('* | *'${'* | *'$$'*) [ -e "$(expand_home "$1")" ] || echo yes ;; esac
}

# ---- From another folder ----

is_relative() { case $(expand_home "$1") in '' | - | /*) return 1 ;; esac; }

for_shell() {
    case $1 in
    *[![:alnum:]=+./_-]*) printf "'%s'" "$(printf %s "$1" | sed "s/'/'\\\\''/g")" ;;
    *) printf %s "$1" ;;
    esac
}

redirect() {
    printf 'type: make -s -C %s' "$(for_shell "$(CDPATH='' cd -- "${0%/*}/.." && pwd)")"
    for word; do
        case $word in
        SOLUTION=* | DIR=* | IN=*) is_relative "${word#*=}" && word=${word%%=*}=$PWD/${word#*=} ;;
        esac
        printf ' %s' "$(for_shell "$word")"
    done
    echo
}

# With make -C, a relative path starts in our folder, and the user may have meant their own.
locate() {
    for word in "SOLUTION=${SOLUTION-}" "DIR=${DIR-}" "IN=${IN-}"; do
        name=${word%%=*} path=${word#*=}
        if ! among "$name" "$(taken_by "$1")" || ! is_relative "$path"; then continue; fi
        looked="note: $word is looked for in $(pwd -P)" theirs=$USER_FOLDER/$path
        # shellcheck disable=SC3013 # Every sh has -ef.
        if [ -e "$theirs" ] && [ ! "$theirs" -ef "$path" ]; then
            printf '%s\n' "$looked; for the one in your folder, write $(for_shell "$name=$theirs")"
        elif [ ! -e "$path" ]; then
            printf '%s\n' "$looked"
        fi
    done
}

# ---- Checks: nothing may be tested, or handed in, but what the user meant ----

ours='SOLUTION DIR IN QUERY TIME_LIMIT MEMORY_LIMIT SEED ROUNDS SUITE'
ours="$ours CC CXX CPPFLAGS CFLAGS CXXFLAGS LDFLAGS"

# The variables of a goal whose command line is checked in full. Fails for any other goal.
taken_by() {
    case $1 in
    run) echo IN MEMORY_LIMIT SOLUTION ;;
    judge) echo DIR MEMORY_LIMIT SOLUTION TIME_LIMIT ;;
    stress) echo IN MEMORY_LIMIT ROUNDS SEED SOLUTION TIME_LIMIT ;;
    explain) echo IN QUERY ;;
    test) echo SUITE ;;
    bench | standalone | build/standalone.c) ;;
    *) return 1 ;;
    esac
}

stop() {
    printf '%s\n' "$1"
    exit
}
warn() { printf '%s\n' "$1" >&2; }

# among WORD LIST
among() { case " $2 " in *" $1 "*) ;; *) return 1 ;; esac; }
has_goal() { among "$1" "$goals"; }
is_source() { case $1 in *.c | *.cpp | *.cc | *.cxx) ;; *) return 1 ;; esac; }
is_input() { case $1 in *.in) ;; *) return 1 ;; esac; }
in_capitals() { printf %s "$1" | LC_ALL=C tr '[:lower:]' '[:upper:]'; }

# How to name this file or folder to the goals.
advice() {
    variable=IN
    for choice in SUITE IN DIR; do among $choice "$taken" && variable=$choice; done
    is_source "$1" && variable=SOLUTION
    folder=${OUR_FOLDER:+$USER_FOLDER/}
    is_relative "$1" && [ -e "$folder$1" ] || folder=''
    printf 'write %s' "$(for_shell "$variable=$folder$1")"
}

is_target() {
    case $1 in
    all | grader | install | uninstall | dist | lint | clean | help | build/judge-set/done) ;;
    build/standalone.c) ;;
    build/judge-set | build/judge-set/*) return 1 ;;
    build/*) ! is_source "$1" && ! is_input "$1" ;;
    *) taken_by "$1" >/dev/null ;;
    esac
}

# check_variable NAME VALUE: one that was typed.
check_variable() {
    among "$1" "$ours KIT_CFLAGS AR SHELL PREFIX DESTDIR HOME PATH TMPDIR" && return
    case $1 in MAKE* | *_OPTIONS) return ;; esac
    right=$(in_capitals "$1")
    among "$right" "$ours" && stop "$1 is not a variable: write $right"
    if is_source "$2" || is_input "$2" || [ -d "$2" ]; then
        stop "$1 is not a variable: $(advice "$2")"
    fi
    warn "$command does not use $1"
}

# A variable that the goals take, in another letter case, unless the right one was typed.
check_environment() {
    inherited=$(awk 'BEGIN { for (name in ENVIRON) print name }')
    for right in $taken; do
        among "$right" "SUITE $typed" && continue
        wrong=$(printf '%s\n' "$inherited" | grep -ix "$right" | grep -vx "$right")
        [ -z "$wrong" ] || stop "$wrong is not a variable: write $right"
    done
}

# Something to test that the goals would ignore. No verdict may follow that.
check_ignored() {
    for name in SOLUTION DIR IN; do
        if ! among $name "$typed" || among $name "$taken"; then continue; fi
        ignored="$command does not use $name${taken:+; it takes $taken}"
        if has_goal judge || has_goal stress; then stop "$ignored"; fi
        warn "$ignored"
    done
}

check_standalone() {
    has_goal standalone || has_goal build/standalone.c || return
    [ -z "$1" ] || cmp -s -- "$1" overtaking.c ||
        stop "make standalone packs our solution only, never SOLUTION=$1: submit that file itself"
}

check_header() {
    case $goals in clean | help | uninstall) return ;; esac
    grep -qs OVERTAKING_H overtaking.h ||
        stop "overtaking.h is not ours; was the contest's attachment unpacked here? Move its files \
to a folder of their own, and restore ours with \
'git${OUR_FOLDER:+ -C $(for_shell "$OUR_FOLDER")} checkout overtaking.h' or from the archive"
}

# Make settles a target once, so it would take a grader that clean has removed for built.
check_clean() {
    has_goal clean || return
    printf ' %s \n' "$goals" | grep -Eq ' (all|grader|install|run|test|bench) (.* )?clean (.* )?(all|grader|run|test|bench) ' &&
        stop "make builds nothing twice: type the goals after clean as a second command"
}

check() {
    goals='' typed='' taken='' in_full=false own_solution=${SOLUTION-}
    for word; do
        case $word in
        *=*) typed="$typed ${word%%=*}" ;;
        *) goals="${goals:+$goals }$word" ;;
        esac
        case $word in SOLUTION=*) own_solution=${word#*=} ;; esac
        variables=$(taken_by "$word") || continue
        in_full=true
        taken="$taken${taken:+ }$variables"
    done
    command="make${goals:+ $goals}"

    check_header
    check_clean
    check_standalone "$own_solution"
    if $in_full; then
        for word; do
            case $word in
            *=*) check_variable "${word%%=*}" "${word#*=}" ;;
            *) is_target "$word" || stop "$word is not a target: $(advice "$word")" ;;
            esac
        done
        check_environment
    fi
    check_ignored
}

question=$1
shift
case $question in
is-for-make) is_for_make "$1" ;;
expand-home) expand_home "$1" ;;
for-shell) for_shell "$1" ;;
check) check "$@" ;;
locate) locate "$1" ;;
redirect) redirect "$@" ;;
esac
