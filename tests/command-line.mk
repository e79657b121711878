# Hands the command line, as it was typed, to command-line.sh, and acts on the answers.
FOLDERS = OUR_FOLDER=$(call quoted,$(OUR_FOLDER)) USER_FOLDER=$(call quoted,$(USER_FOLDER))
ask = $(shell $(FOLDERS) sh tests/command-line.sh $1 $2)

COMPLAINT := $(call ask,check,$(GOALS) $(ASSIGNMENTS))
ifneq ($(COMPLAINT),)
$(error $(COMPLAINT))
endif

# Recipes take each path from the environment, where spaces and quotes are safe.
text_of = $(if $(call ask,is-for-make,$(call quoted,$(value $1))),$($1),$(value $1))
path_in = $(call ask,expand-home,$(call quoted,$(call text_of,$1)))
$(foreach name,$(PATHS),$(eval override $(name) := $$(call path_in,$(name))))
export $(PATHS)

# For the commands that we suggest: OUR_FOLDER as a shell reads it, and how to start make there.
export PASTED_FOLDER := $(if $(OUR_FOLDER),$(call ask,for-shell,$(call quoted,$(OUR_FOLDER))))
export PASTED_MAKE := make$(if $(OUR_FOLDER), -s -C $(PASTED_FOLDER))
