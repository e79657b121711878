# The tools and the suite. Each folder of tests/ is a list of objects; tests/README.md has the map.

# ---- The user's variables, which the tools read from the environment ----

# Those that the user chose, and that a command which we suggest must therefore repeat.
CHOSEN := $(foreach name,TIME_LIMIT MEMORY_LIMIT CC CXX CPPFLAGS CFLAGS CXXFLAGS LDFLAGS,\
    $(if $(filter command environment,$(origin $(name))),$(name)))
OWN_SOLUTION := $(filter-out undefined,$(origin SOLUTION))

SOLUTION ?= $(OUR_FOLDER)overtaking.c
DIR ?=
QUERY ?= 1
TIME_LIMIT ?= 2.5
MEMORY_LIMIT ?= 1024
SEED ?= 1
ROUNDS ?= 1000
INPUT = "$${IN-$${OUR_FOLDER}tests/examples/01.in}"
# Not ?=, since nothing in the environment may sway `make test`.
SUITE =

# Flags that are meant for a user's solution must not slow down or rebuild the tools around it.
ifeq ($(filter run judge stress,$(MAKECMDGOALS)),)
KIT_CFLAGS ?= $(strip $(CPPFLAGS) $(CFLAGS))
else
KIT_CFLAGS ?= $(strip -O2 $(filter-out -O% -g% -fsanitize% -fno-sanitize%,$(CFLAGS)))
endif

export CC CXX CPPFLAGS CFLAGS CXXFLAGS LDFLAGS MAKE KIT_CFLAGS
export CHOSEN SOLUTION DIR QUERY TIME_LIMIT MEMORY_LIMIT SEED ROUNDS

# ---- The folders, each with those that it uses ----

# A .c file with a header is one of its folder's modules. One without is a program's main.
OBJ = build/objects
modules = $(patsubst tests/%.h,$(OBJ)/%.o,$(wildcard tests/$1/*.h))

KIT      = $(call modules,kit)
ORACLE   = $(call modules,oracle) $(KIT) $(patsubst %,$(OBJ)/named/%.o,reference per_station textbook)
GENERATE = $(call modules,generate) $(ORACLE)
TRIAL    = $(call modules,trial) $(ORACLE)
JUDGE    = $(call modules,judge) $(TRIAL) $(GENERATE)
STRESS   = $(call modules,stress) $(TRIAL) $(GENERATE)
EXPLAIN  = $(call modules,explain) $(ORACLE)
SUPPORT  = $(call modules,suite/support) $(STRESS)
HARNESS  = $(OBJ)/harness-c.o $(OBJ)/harness-cxx.o

# ---- The programs ----

TOOLS = $(addprefix build/,judge compare stress explain generate make-judge-set measure)
build/judge:          $(OBJ)/judge/judge.o $(JUDGE)
build/compare:        $(OBJ)/judge/compare.o $(KIT)
build/stress:         $(OBJ)/stress/stress.o $(STRESS)
build/explain:        $(OBJ)/explain/explain.o $(EXPLAIN)
build/generate:       $(OBJ)/generate/generate.o $(GENERATE)
build/make-judge-set: $(OBJ)/generate/make-judge-set.o $(GENERATE)
build/measure:        $(OBJ)/bench/measure.o $(TRIAL)

GRADERS = build/reference build/textbook build/floor
$(GRADERS): build/%: $(OBJ)/solutions/%.o build/grader.o

TIMERS = build/time-overtaking build/time-textbook build/time-floor
$(TIMERS): $(OBJ)/bench/timer.o $(KIT)
build/time-overtaking: build/overtaking.o
build/time-textbook:   $(OBJ)/solutions/textbook.o
build/time-floor:      $(OBJ)/solutions/floor.o

TESTS = $(patsubst tests/suite/support/%.c,build/%,$(wildcard tests/suite/support/test-*.c))
$(TESTS): build/%: $(OBJ)/suite/support/%.o
$(filter-out build/test-capped,$(TESTS)): $(SUPPORT)
build/test-capped:   build/grader.o
build/test-solution: build/overtaking.o

# ---- How they are built ----

POSIX = -D_DEFAULT_SOURCE
KIT_COMPILE = $(CC) $(C11) $(POSIX) $(KIT_CFLAGS)
KIT_PROGRAMS = $(TOOLS) $(GRADERS) $(TIMERS) $(TESTS)

# The tools have a flags file of their own, which works as build/flags does.
ifneq ($(shell cat $(OBJ)/flags 2>/dev/null),$(KIT_COMPILE) $(LDFLAGS))
.PHONY: $(OBJ)/flags
endif
$(OBJ)/flags: export FLAGS = $(KIT_COMPILE) $(LDFLAGS)
$(OBJ)/flags: BUILT = $(wildcard $(OBJ)/*.o $(OBJ)/*/*.o $(OBJ)/*/*/*.o) $(KIT_PROGRAMS)
$(GRADERS) $(TIMERS) $(TESTS): build/flags

INCLUDED = overtaking.h grader.c $(wildcard tests/*/*.h tests/suite/support/*.h) $(OBJ)/flags
$(OBJ)/suite/support/test-memory.o: overtaking.c

# Runs may overlap, as when a coach judges a class, so a file gets its name only once it is whole.
INTO_PLACE = -o $@.$$$$ && mv -f $@.$$$$ $@

$(KIT_PROGRAMS): $(OBJ)/flags
	$(CC) $(KIT_CFLAGS) $(LDFLAGS) $(filter %.o,$^) $(INTO_PLACE)

$(OBJ)/%.o: tests/%.c $(INCLUDED)
	@mkdir -p $(@D)
	$(KIT_COMPILE) -c $< $(INTO_PLACE)

# A solution under names of its own, so that one program can hold several.
$(OBJ)/named/%.o: tests/solutions/%.c $(INCLUDED)
	@mkdir -p $(@D)
	$(KIT_COMPILE) -Dinit=$*_init -Darrival_time=$*_arrival_time -c $< $(INTO_PLACE)

# The one for C++ goes without CFLAGS, which may need a runtime that its link lacks. Neither gets
# built-in functions, which can turn into calls outside standard C, such as bcmp.
$(OBJ)/harness-c.o:   HARNESS_FLAGS = $(KIT_CFLAGS)
$(OBJ)/harness-cxx.o: HARNESS_FLAGS = -O2 -Dinit=__bridge_init -Darrival_time=__bridge_arrival_time
$(HARNESS): tests/harness/harness.c $(INCLUDED)
	$(CC) $(C11) $(HARNESS_FLAGS) -fno-builtin -c $< $(INTO_PLACE)

build/fuzz: tests/suite/support/fuzz.c tests/suite/support/plain_parser.c $(wildcard tests/kit/*.c) \
    $(INCLUDED)
	clang $(C11) $(POSIX) -g -O1 -fsanitize=fuzzer,address,undefined $(filter tests/%.c,$^) $(INTO_PLACE)

.PHONY: FORCE
build/judge-set/done: build/make-judge-set FORCE
	build/make-judge-set

# ---- The commands ----

# Notes on where the user's paths lead stand beside the result: with the build's, or else last.
# Make passes SIGTERM to the recipe's shell alone, which must not die and leave the command running.
LOCATE = sh tests/command-line.sh locate $@
# Not env: the one first in PATH may fork, or be uv's script, which runs nothing.
BUILD = export BUILD_NOTES="$$($(LOCATE))"; exec sh tests/harness/build.sh
NOTED = trap '$(LOCATE) >&2' EXIT; trap 'exit 2' TERM;

ifeq ($(OWN_SOLUTION),)
run: grader
	$(NOTED) ./grader $(INPUT)
else
run: $(HARNESS)
	$(BUILD) --keep build/solution sh tests/harness/run-plainly.sh $(INPUT)
endif

judge: build/judge $(HARNESS)
	$(BUILD) build/judge

stress: build/stress $(HARNESS)
	$(BUILD) build/stress

explain: build/explain
	$(NOTED) build/explain $(INPUT) "$$QUERY" "$${OUR_FOLDER}build/explain.svg" "$${OUR_FOLDER}build/explain.txt"

bench: grader $(GRADERS) $(TIMERS) build/generate build/measure
	sh tests/bench/bench.sh

test: all $(TOOLS) $(GRADERS) $(TESTS) $(HARNESS) build/judge-set/done
	sh tests/run.sh $(SUITE)

lint: build/standalone.c
	WARNINGS='$(WARNINGS)' C11='$(C11)' POSIX='$(POSIX)' sh tests/lint.sh
