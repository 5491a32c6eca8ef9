# Links a Redis or Valkey server against sds-rs. `sds-swap on` has every make in the tree read this.
# For one build, in the tree's src directory:
#
#     make -f Makefile -f /path/to/sds.mk
#
# No source is edited, and the tree's own objects and saved settings stay as they are. The swap notes
# how a few files are compiled, and at the link compiles its copies of them in .sds-rs.

ifndef sds_fragment

sds_fragment := $(lastword $(MAKEFILE_LIST))
sds_quoted = '$(subst ','\'',$1)'
# The second is for the copy in a checkout.
sds_tool := $(or $(realpath $(dir $(sds_fragment))sds-swap),$(realpath $(dir $(sds_fragment))../build/swap/sds-swap))
# A link to it, whose name is plain wherever that is.
sds_swap := .sds-rs/tool

# Cleaning works whatever has become of the tree.
ifneq ($(filter-out clean distclean uninstall,$(or $(MAKECMDGOALS),all)),)

ifeq ($(sds_tool),)
$(error sds-rs: the swap is not built. Run make in the sds-rs directory first)
endif

sds_server := $(or $(REDIS_SERVER_NAME),$(SERVER_NAME))
ifeq ($(and $(sds_server),$(wildcard sds.c)),)
$(error sds-rs: run this in the server's src directory, after its own makefile: make -f Makefile -f $(sds_fragment))
endif
sds_clients := $(if $(filter sds.o,$(ENGINE_CLI_OBJ)),$(ENGINE_CLI_NAME)) \
    $(if $(filter sds.o,$(ENGINE_BENCHMARK_OBJ)),$(ENGINE_BENCHMARK_NAME))
sds_copies := $(foreach kind,SENTINEL CHECK_RDB CHECK_AOF,$(REDIS_$(kind)_NAME) $(ENGINE_$(kind)_NAME))

ifneq ($(filter -m32,$(FINAL_CFLAGS)),)
$(error sds-rs: cannot swap a 32-bit build: the library is for 64-bit programs)
endif

# Standing in for the shell, the swap gets each command as it is, whichever rule and variables made it.
sds_watched := sds.o util.o object.o zmalloc.o t_zset.o release.o $(sds_server) $(sds_clients)
$(sds_watched): private override SHELL := $(sds_swap) shell $(SHELL)

# What was made unseen, as by a stock build, is made again however new it is.
sds_stale := $(shell SDS_SWAP_STRICT=$(call sds_quoted,$(SDS_SWAP_STRICT)) $(call sds_quoted,$(sds_tool)) \
    prepare '$(sds_watched)' '$(sds_server) $(sds_clients) $(sds_copies)')
$(sds_stale): sds-rs-again
sds-rs-again: ;

# This catches a makefile that links in a way that the swap cannot follow, and repeats a warning.
all test: sds-rs-check
sds-rs-check: $(sds_server)
	@$(sds_swap) check $<

# These call make again, which would not inherit a -f.
32bit gcov helgrind lcov noopt valgrind: MAKE += -f $(firstword $(MAKEFILE_LIST)) -f $(call sds_quoted,$(sds_fragment))

.PHONY: sds-rs-again sds-rs-check

endif
endif
