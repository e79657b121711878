# `make help` lists the targets. The product is built here, and the tools in tests/tools.mk.
CFLAGS ?= -O2
CXXFLAGS ?= -O2
PREFIX ?= /usr/local

WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wcast-qual -Wvla
C11 = -std=c11 $(WARNINGS) -Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings -I.
COMPILE = $(CC) $(C11) $(CPPFLAGS) $(CFLAGS)

.PHONY: all run test judge stress explain bench standalone install uninstall dist lint clean help
.DELETE_ON_ERROR:
.SUFFIXES:

# These targets print results, which build commands must not get mixed into.
ifneq ($(filter run test judge stress explain bench,$(MAKECMDGOALS)),)
.SILENT:
endif

# The names of the variables on the command line; and all its words, quoted for the shell.
TYPED := $(foreach name,$(.VARIABLES),$(if $(findstring command line,$(origin $(name))),$(name)))
quoted = '$(subst ','\'',$1)'
GOALS := $(foreach goal,$(MAKECMDGOALS),$(call quoted,$(goal)))
ASSIGNMENTS := $(foreach name,$(TYPED),$(call quoted,$(name)=$(value $(name))))

# Make 4.4 expands a typed variable to export it to $(shell), and a path may hold a $.
PATHS := $(filter PREFIX DESTDIR SOLUTION DIR IN,$(.VARIABLES))
unexport $(filter $(PATHS),$(TYPED))

# After make -C, what we print is read in another folder, so our paths start with OUR_FOLDER. It is
# empty otherwise, also if PWD is just stale, as a script may leave it: ps then shows no -C.
export OUR_FOLDER := $(shell [ $(call quoted,$(value PWD)) -ef . ] || \
    ps -ww -o args= -p $$PPID 2>/dev/null | grep -Evq ' (-[A-Za-z]*C|--dir)' || printf %s/ "$$(pwd -P)")
export USER_FOLDER := $(or $(and $(OUR_FOLDER),$(value PWD)),.)
include $(wildcard tests/command-line.mk)

all: grader build/libovertaking.a

help:
	@echo 'make                   build ./grader and build/libovertaking.a (honours CC and CFLAGS)'
	@echo 'make run [IN=file]     answer an input, the example by default [SOLUTION=file]'
	@echo 'make test              run the test suite'
	@echo 'make judge             score a solution [SOLUTION=file] [DIR=folder]'
	@echo '                       [TIME_LIMIT=seconds] [MEMORY_LIMIT=megabytes], also for stress'
	@echo 'make stress            hunt for a small failing input [SOLUTION=file] [SEED=n] [ROUNDS=n]'
	@echo 'make stress IN=file    shrink an input that fails [SOLUTION=file]'
	@echo 'make explain IN=file   show why an answer is what it is, with a diagram [QUERY=k]'
	@echo 'make bench             time the solution beside the textbook one'
	@echo 'make standalone        join solution and grader into build/standalone.c'
	@echo 'make install           install grader, header and library [PREFIX=dir] [DESTDIR=dir]'
	@echo 'make uninstall         remove them again'
	@echo 'make dist              pack the sources into build/overtaking.tar.gz'
	@echo 'make lint              check format, lint, and type-check with gcc and clang'
	@echo 'make clean             remove all that was built'
	@echo 'make help              show this list'

# ---- The product ----

# A flags file holds the compiler and its flags. When they change, no clock may decide what is
# rebuilt, since some makes see only whole seconds. So the file turns phony, which rebuilds what this
# run needs, and all that was built is dated back for later runs; an overlapping run can still use it.
ifneq ($(shell cat build/flags 2>/dev/null),$(COMPILE) $(LDFLAGS))
.PHONY: build/flags
endif
build/flags: export FLAGS = $(COMPILE) $(LDFLAGS)
build/flags: BUILT = build/grader.o build/overtaking.o grader build/libovertaking.a $(KIT_PROGRAMS)
build/flags build/objects/flags:
	@mkdir -p $(@D)
	@touch -c -t 198001010000 $(BUILT) 2>/dev/null || rm -f $(BUILT)
	@printf '%s\n' "$$FLAGS" >$@

build/overtaking.o: PIC = -fPIC
build/grader.o build/overtaking.o: build/%.o: %.c overtaking.h build/flags
	$(COMPILE) $(PIC) -c $< -o $@

grader: build/grader.o build/overtaking.o build/flags
	$(CC) $(CFLAGS) $(LDFLAGS) $(filter %.o,$^) -o $@

build/libovertaking.a: build/overtaking.o build/flags
	$(AR) rcs $@ $<

# Indenting with tabs keeps it within UOJ's 51,200 bytes.
standalone: build/standalone.c
build/standalone.c: overtaking.h overtaking.c grader.c
	@mkdir -p build
	tab=$$(printf '\t'); \
	sed -e '/^#include "overtaking.h"/d' -e :again -e "s/^\($$tab*\)    /\1$$tab/" -e 't again' $^ >$@

# What is up to date is installed as it was built, unless this command builds or names other flags.
export DESTDIR PREFIX
ROOT = $$DESTDIR$$PREFIX
ifneq ($(filter all,$(MAKECMDGOALS))$(filter CC CPPFLAGS CFLAGS LDFLAGS,$(TYPED)),)
install: all
endif
install:
	@case $(ROOT) in '~'*) echo "$(ROOT): write ~/ or the whole path" >&2 && exit 2 ;; esac
	@$(MAKE) -s -q -o build/flags all || $(MAKE) --no-print-directory all
	mkdir -p "$(ROOT)/bin" "$(ROOT)/include" "$(ROOT)/lib"
	install -m 755 grader "$(ROOT)/bin/overtaking-grader"
	install -m 644 overtaking.h "$(ROOT)/include"
	install -m 644 build/libovertaking.a "$(ROOT)/lib"

uninstall:
	rm -f "$(ROOT)/bin/overtaking-grader" "$(ROOT)/include/overtaking.h" "$(ROOT)/lib/libovertaking.a"

dist:
	rm -rf build/overtaking
	mkdir -p build/overtaking
	cp -R overtaking.h overtaking.c grader.c Makefile README.md tests \
	    .ci .clang-format .clang-tidy .gitattributes .gitignore build/overtaking
	cd build && tar cf overtaking.tar overtaking && gzip -f overtaking.tar && rm -r overtaking

# Goals beside clean must run in the order typed, even under -j.
ifneq ($(filter clean,$(MAKECMDGOALS)),)
.NOTPARALLEL:
endif

# The source shows that this is our folder: with make -f, it may be the user's.
clean: grader.c
	rm -rf build grader grader.exe

# ---- The tools ----

ifneq ($(wildcard tests/tools.mk),)
include tests/tools.mk
else
run test judge stress explain bench lint:
	@echo "make $@ works only in the project's folder, and needs its tests/." >&2
	@script=$$(dirname -- $(call quoted,$(strip $(MAKEFILE_LIST))))/tests/command-line.sh; \
	if [ -f "$$script" ]; then sh "$$script" redirect $(GOALS) $(ASSIGNMENTS); \
	else printf "Restore it with 'git%s checkout tests', or from the archive.\n" \
	    $(call quoted,$(if $(OUR_FOLDER), -C $(call quoted,$(CURDIR)))); fi >&2; exit 2
endif
