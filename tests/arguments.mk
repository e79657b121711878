# Stops a command that would otherwise test something other than what its author meant.
ifneq ($(REPORTS),)

TAKEN_BY_run = SOLUTION IN MEMORY_LIMIT
TAKEN_BY_judge = SOLUTION DIR TIME_LIMIT MEMORY_LIMIT
TAKEN_BY_stress = SOLUTION IN TIME_LIMIT MEMORY_LIMIT SEED ROUNDS
TAKEN_BY_explain = IN QUERY
TAKEN_BY_test = SUITE
TAKEN := $(sort $(foreach goal,$(REPORTS),$(TAKEN_BY_$(goal))))
OURS := $(TAKEN_BY_judge) $(TAKEN_BY_stress) QUERY SUITE CC CXX CFLAGS CXXFLAGS LDFLAGS

# A word that is no target: `make stress x.cpp`.
SOURCES = %.c %.cpp %.cc %.cxx
variable_for = $(if $(filter $(SOURCES),$1),SOLUTION,$(or $(filter DIR IN SUITE,$(TAKEN)),IN))
spell = write $(firstword $(call variable_for,$1))=$1
STRAY := $(filter-out $(REPORTS) all standalone install uninstall dist lint clean help grader \
    $(filter-out $(SOURCES) %.in build/judge-set build/judge-set/%,$(filter build/%,$(MAKECMDGOALS))) \
    build/standalone.c build/judge-set/done,$(MAKECMDGOALS))
$(foreach word,$(STRAY),$(error $(word) is not a target: $(call spell,$(word))))

# One of our variables in another letter case: typed, or in the environment of a target that takes it.
LETTERS = a A b B c C d D e E f F g G h H i I j J k K l L m M n N o O p P q Q r R s S t T u U v V w W x X y Y z Z
raise = $(if $2,$(call raise,$(subst $(word 1,$2),$(word 2,$2),$1),$(wordlist 3,52,$2)),$1)
check_case = $(foreach right,$(filter $2,$(call raise,$1,$(LETTERS))),$(error $1 is not a variable: write $(right)))
INHERITED := $(foreach name,$(.VARIABLES),$(if $(filter environment,$(origin $(name))),$(name)))
$(foreach name,$(filter-out $(OURS),$(TYPED)),$(call check_case,$(name),$(OURS)))
$(foreach name,$(filter-out $(OURS),$(INHERITED)),$(call check_case,$(name),$(filter-out SUITE $(TYPED),$(TAKEN))))

# A name that we do not know. With something to test as its value, as in `make judge FILE=x.cpp`
# or TESTS=folder, that is an error.
FAMILIAR = $(OURS) CPPFLAGS KIT_CFLAGS AR MAKE% SHELL PREFIX DESTDIR HOME PATH TMPDIR %_OPTIONS
check_value = $(if $(filter $(SOURCES) %.in,$2)$(and $2,$(wildcard $2/.)),\
    $(error $1 is not a variable: $(call spell,$2)),$(warning make $(REPORTS) does not use $1))
$(foreach name,$(filter-out $(FAMILIAR),$(TYPED)),$(call check_value,$(name),$(value $(name))))

# Something to test that this target would ignore: `make judge IN=a.in`. No verdict may follow that.
ignored = make $(REPORTS) does not use $1$(if $(TAKEN),; it takes $(TAKEN))
$(foreach name,$(filter-out $(TAKEN),$(filter SOLUTION DIR IN,$(TYPED))),\
    $(if $(filter judge stress,$(REPORTS)),$(error $(call ignored,$(name))),$(warning $(call ignored,$(name)))))

endif
