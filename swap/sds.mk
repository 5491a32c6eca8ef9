# Links a Redis or Valkey server against sds-rs. In the tree's src directory:
#
#     make -f Makefile -f /path/to/sds.mk
#
# No source is edited, and the tree's own objects and saved settings stay as they are. The files
# that hold the replaced functions are compiled once more, as sds-rs-*.o, for the link to use.

sds_dir := $(patsubst %/,%,$(dir $(lastword $(MAKEFILE_LIST))))
ifeq ($(wildcard $(sds_dir)/versions.txt),)
# This is the copy in a checkout.
sds_dir := $(sds_dir)/../build/swap
endif
ifeq ($(wildcard $(sds_dir)/versions.txt),)
$(error sds-rs: the swap is not built. Run make in the sds-rs directory first)
endif

sds_server := $(or $(REDIS_SERVER_NAME),$(SERVER_NAME))
ifeq ($(and $(sds_server),$(wildcard version.h)),)
$(error sds-rs: run this in the server's src directory, after its own makefile: make -f Makefile -f $(lastword $(MAKEFILE_LIST)))
endif

sds_swap := sh $(sds_dir)/swap.sh
sds_row := $(shell $(sds_swap) row)
ifeq ($(sds_row),)
$(error sds-rs: this version cannot be swapped)
endif

sds_inputs := $(addprefix $(sds_dir)/,sds.mk swap.sh rows.sh versions.txt $(sds_row).o)
sds_weakened := $(patsubst %,sds-rs-%.o,$(shell $(sds_swap) units))
sds_glue := sds-rs-host.o sds-rs-heap.o sds-rs-fold.o
# The tree's own headers come before those of its dependencies: hiredis has an sds.h too.
sds_cc = $(CC) $(FINAL_CFLAGS) -iquote .

sds_programs := $(sds_server) \
    $(if $(filter sds.o,$(ENGINE_CLI_OBJ)),$(ENGINE_CLI_NAME)) \
    $(if $(filter sds.o,$(ENGINE_BENCHMARK_OBJ)),$(ENGINE_BENCHMARK_NAME))

# Each depends on the tree's own object, and so on its headers and settings.
$(sds_weakened): sds-rs-%.o: %.o $(sds_inputs)
	@$(sds_swap) weaken $* $(sds_cc)

$(sds_glue): sds-rs-%.o: $(sds_dir)/%.c zmalloc.o object.o $(sds_inputs)
	@$(sds_swap) glue $* $(sds_cc)

sds-rs-library.o: $(sds_weakened) $(sds_inputs)
	@$(sds_swap) library

override REDIS_LD = $(QUIET_LINK)$(sds_swap) link $(CC) $(FINAL_LDFLAGS)
override SERVER_LD = $(REDIS_LD)

$(sds_programs): sds-rs-library.o $(sds_glue)

# A stock build may be newer than all of the above, and must still be linked again.
$(shell $(sds_swap) stock $(sds_programs)): sds-rs-again

sds-rs-again: ;

# This also catches a makefile that links by some other command.
all: sds-rs-check
sds-rs-check: $(sds_programs)
	@$(sds_swap) check $^

.PHONY: sds-rs-again sds-rs-check
