# `make help` lists the targets.
CFLAGS ?= -O2
CXXFLAGS ?= -O2
PREFIX ?= /usr/local
IN = tests/examples/01.in
QUERY = 1
SOLUTION = overtaking.c
DIR =
TIME_LIMIT = 2.5
SEED = 1
ROUNDS = 1000
SUITE =

WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wcast-qual -Wvla
C11 = -std=c11 $(WARNINGS) -Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings -I.
POSIX = -D_DEFAULT_SOURCE
COMPILE = $(CC) $(C11) $(CPPFLAGS) $(CFLAGS)
LINK = $(CC) $(CFLAGS) $(LDFLAGS)
KIT = grader.c overtaking.h $(wildcard tests/kit/*.h tests/solutions/*.h tests/tools/*.h)

# Recipes take paths from the environment, where spaces and quotes are safe.
export CC CXX CFLAGS CXXFLAGS LDFLAGS MAKE IN QUERY SOLUTION DIR TIME_LIMIT SEED ROUNDS

.PHONY: all run test judge stress explain bench standalone install uninstall dist lint clean help
.DELETE_ON_ERROR:
.SECONDARY:
.SUFFIXES:

# These targets print results, which build commands must not get mixed into.
ifneq ($(filter run test judge stress explain bench,$(MAKECMDGOALS)),)
.SILENT:
endif

all: grader build/libovertaking.a

help:
	@echo 'make                   build ./grader and build/libovertaking.a (honours CC and CFLAGS)'
	@echo 'make run [IN=file]     answer an input; the example by default'
	@echo 'make test              run the test suite'
	@echo 'make judge             score a solution [SOLUTION=file] [DIR=folder] [TIME_LIMIT=seconds]'
	@echo 'make stress            hunt for a small failing input [SOLUTION=file] [SEED=n] [ROUNDS=n]'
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

# Changes only when the compiler or its flags do, and then everything is rebuilt.
build/flags: export FLAGS = $(COMPILE) $(LDFLAGS)
build/flags: FORCE
	@mkdir -p build
	@printf '%s\n' "$$FLAGS" | cmp -s - $@ || printf '%s\n' "$$FLAGS" >$@
.PHONY: FORCE

build/grader.o build/overtaking.o: build/%.o: %.c overtaking.h build/flags
	$(COMPILE) -c $< -o $@

grader: build/grader.o build/overtaking.o
	$(LINK) $^ -o $@

build/libovertaking.a: build/overtaking.o
	$(AR) rcs $@ $^

run: grader
	./grader "$$IN"

standalone: build/standalone.c
build/standalone.c: overtaking.h overtaking.c grader.c
	@mkdir -p build
	sed '/^#include "overtaking.h"/d' $^ >$@

ROOT = $(DESTDIR)$(PREFIX)
install: all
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

clean:
	rm -rf build grader

# ---- The test kit ----

build/%.o: tests/solutions/%.c $(KIT) build/flags
	$(COMPILE) -c $< -o $@

# The same under names of its own, so that one program can hold several solutions.
build/named-%.o: tests/solutions/%.c $(KIT) build/flags
	$(COMPILE) -Dinit=$*_init -Darrival_time=$*_arrival_time -c $< -o $@

build/%.o: tests/tools/%.c $(KIT) build/flags
	$(COMPILE) $(POSIX) -c $< -o $@

build/test-%.o: tests/suite/%.c $(KIT) overtaking.c $(wildcard tests/suite/*.h) build/flags
	$(COMPILE) $(POSIX) -c $< -o $@

GRADERS = build/reference build/textbook build/floor
TOOLS = build/generate build/measure build/compare build/stress build/explain
TESTS = build/test-solution build/test-memory build/test-reader
$(GRADERS) $(TOOLS) $(TESTS): %: %.o
	$(LINK) $^ -o $@
$(GRADERS): build/grader.o
build/stress: build/reference.o
build/test-solution: build/overtaking.o $(patsubst %,build/named-%.o,reference per_station textbook)

test: all $(GRADERS) $(TOOLS) $(TESTS)
	sh tests/run.sh $(SUITE)

judge: build/grader.o build/measure build/compare $(if $(DIR),,build/judge-set/done)
	sh tests/tools/judge.sh

build/judge-set/done: tests/tools/judge-set.sh build/generate build/textbook
	echo 'Generating the built-in tests, once.' >&2
	sh tests/tools/judge-set.sh
	touch $@

stress: build/grader.o build/stress
	sh tests/tools/stress.sh

explain: build/explain
	build/explain "$$IN" "$$QUERY" build/explain.svg

TIMERS = build/time-overtaking build/time-textbook build/time-floor
$(TIMERS): build/time-%: build/timer.o build/%.o
	$(LINK) $^ -o $@

bench: grader $(GRADERS) $(TOOLS) $(TIMERS)
	sh tests/tools/bench.sh

C_FILES = overtaking.c grader.c $(wildcard tests/*/*.c)
CXX_FILES = $(wildcard tests/cxx/*.cpp)
lint:
	clang-format --dry-run --Werror overtaking.h $(C_FILES) $(CXX_FILES) $(wildcard tests/*/*.h)
	shellcheck -x .ci/run tests/*.sh tests/*/*.sh
	for cc in gcc clang; do \
	    $$cc $(C11) -Werror -fsyntax-only -include overtaking.h overtaking.c grader.c && \
	    $$cc $(C11) $(POSIX) -Werror -fsyntax-only $(C_FILES) && \
	    $$cc -x c++ -std=c++11 $(WARNINGS) -Werror -fsyntax-only overtaking.c $(CXX_FILES) || exit; \
	done
	clang-tidy --quiet $(C_FILES) -- $(C11) $(POSIX)
	clang-tidy --quiet $(CXX_FILES) -- -std=c++11
