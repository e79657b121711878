# The tools and the suite. Their variables come from the command line or the environment, except
# SUITE: nothing in the environment may sway `make test`.

# The settings that the user chose, which a command that we suggest must repeat.
CHOSEN := $(foreach name,TIME_LIMIT MEMORY_LIMIT CC CXX CPPFLAGS CFLAGS CXXFLAGS LDFLAGS,\
    $(if $(filter command environment,$(origin $(name))),$(name)))
OWN_SOLUTION := $(filter-out undefined,$(origin SOLUTION))
SOLUTION ?= overtaking.c
DIR ?=
QUERY ?= 1
TIME_LIMIT ?= 2.5
MEMORY_LIMIT ?= 1024
SEED ?= 1
ROUNDS ?= 1000
SUITE =
INPUT = "$${IN-tests/examples/01.in}"

# Flags that are meant for a user's solution must not slow down or rebuild the tools around it.
ifeq ($(filter run judge stress,$(MAKECMDGOALS)),)
KIT_CFLAGS ?= $(strip $(CPPFLAGS) $(CFLAGS))
else
KIT_CFLAGS ?= $(strip -O2 $(filter-out -O% -g% -fsanitize% -fno-sanitize%,$(CFLAGS)))
endif
export CC CXX CPPFLAGS CFLAGS CXXFLAGS LDFLAGS MAKE KIT_CFLAGS
export CHOSEN SOLUTION DIR QUERY TIME_LIMIT MEMORY_LIMIT SEED ROUNDS

POSIX = -D_DEFAULT_SOURCE
KIT_COMPILE = $(CC) $(C11) $(POSIX) $(KIT_CFLAGS)
HEADERS = overtaking.h $(wildcard tests/*/*.h)
build/kit/flags: export FLAGS = $(KIT_COMPILE) $(LDFLAGS)
# Runs may overlap, as when a coach judges a class, so a file gets its name only once it is whole.
NEW = $@.$$$$
INTO_PLACE = $(NEW) && mv -f $(NEW) $@
objects = $(patsubst tests/%.c,build/kit/%.o,$(wildcard $(addprefix tests/,$1)))

build/kit/%.o: tests/%.c $(HEADERS) build/kit/flags
	@mkdir -p $(@D)
	$(KIT_COMPILE) -c $< -o $(INTO_PLACE)

# A solution under names of its own, so that one program can hold several.
build/kit/named/%.o: tests/solutions/%.c $(HEADERS) build/kit/flags
	@mkdir -p $(@D)
	$(KIT_COMPILE) -Dinit=$*_init -Darrival_time=$*_arrival_time -c $< -o $(INTO_PLACE)

# The harness, for C and for C++ solutions. The second goes without CFLAGS, which may need a runtime
# that its link lacks. A built-in function could turn into a call outside standard C, such as bcmp.
HARNESS = build/kit/harness-c.o build/kit/harness-cxx.o
build/kit/harness-c.o: HARNESS_FLAGS = $(KIT_CFLAGS)
build/kit/harness-cxx.o: HARNESS_FLAGS = -O2 -Dinit=__bridge_init -Darrival_time=__bridge_arrival_time
$(HARNESS): tests/judge/harness.c grader.c $(HEADERS) build/kit/flags
	$(CC) $(C11) $(HARNESS_FLAGS) -fno-builtin -c $< -o $(INTO_PLACE)

build/kit/kit/reader.o: grader.c
build/kit/suite/memory.o: overtaking.c

ORACLES = $(patsubst %,build/kit/named/%.o,reference per_station textbook)
build/kit/kit.a: $(call objects,kit/*.c) $(ORACLES)
	$(AR) rcs $(NEW) $^ && mv -f $(NEW) $@

TRIAL = $(call objects,$(patsubst %,judge/%.c,trial launcher compare excerpt settings))
GRADERS = build/reference build/textbook build/floor
TIMERS = build/time-overtaking build/time-textbook build/time-floor
TESTS = $(patsubst %,build/test-%,solution memory reader judge-set capped sample terminal)
SMALL_TOOLS = build/generate build/measure build/compare build/make-judge-set
TOOLS = build/judge build/stress build/explain $(SMALL_TOOLS)

build/judge: $(TRIAL) $(call objects,$(patsubst %,judge/%.c,judge built_in walk find load report score))
build/stress: $(TRIAL) $(call objects,stress/*.c)
build/explain: $(call objects,explain/*.c)
$(SMALL_TOOLS): build/%: build/kit/tools/%.o
$(GRADERS): build/%: build/kit/solutions/%.o build/grader.o
$(TIMERS): build/kit/tools/timer.o
build/time-textbook build/time-floor: build/time-%: build/kit/solutions/%.o
$(TESTS): build/test-%: build/kit/suite/%.o
build/test-capped: build/grader.o
build/test-reader: build/kit/suite/plain_parser.o
build/test-judge-set: build/kit/stress/edit.o
build/time-overtaking build/test-solution: build/overtaking.o
$(GRADERS) $(TIMERS) $(TESTS) $(TOOLS): build/kit/kit.a
	$(CC) $(KIT_CFLAGS) $(LDFLAGS) $(filter %.o,$^) build/kit/kit.a -o $(INTO_PLACE)

build/judge-set/done: build/make-judge-set FORCE
	build/make-judge-set

run: $(if $(OWN_SOLUTION),$(HARNESS),grader)
ifeq ($(OWN_SOLUTION),)
	./grader $(INPUT)
else
	sh tests/judge/build.sh --keep build/solution sh tests/judge/run.sh $(INPUT)
endif

judge: build/judge $(HARNESS)
	sh tests/judge/build.sh build/judge

stress: build/stress $(HARNESS)
	sh tests/judge/build.sh build/stress

explain: build/explain
	build/explain $(INPUT) "$$QUERY" build/explain.svg build/explain.txt

bench: grader $(GRADERS) $(TIMERS) build/generate build/measure
	sh tests/tools/bench.sh

test: all $(GRADERS) $(TESTS) $(TOOLS) $(HARNESS) build/judge-set/done
	sh tests/run.sh $(SUITE)

build/fuzz: tests/suite/fuzz.c tests/suite/plain_parser.c $(wildcard tests/kit/*.[ch]) grader.c
	@mkdir -p build
	clang $(C11) $(POSIX) -g -O1 -fsanitize=fuzzer,address,undefined -o $@ $(filter tests/suite/%,$^) \
	    $(patsubst %,tests/kit/%.c,reader instance tool)

lint:
	WARNINGS='$(WARNINGS)' C11='$(C11)' POSIX='$(POSIX)' sh tests/lint.sh
