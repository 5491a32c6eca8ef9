# Links a Redis or Valkey server against sds-rs. `sds-swap on` has every make in the tree read this.
# For one build, in the tree's src directory:
#
#     make -f Makefile -f /path/to/sds.mk
#
# No source is edited, and the tree's own objects and saved settings stay as they are. Copies of the
# files that hold the replaced functions are compiled in .sds-rs, for the link to use.

sds_fragment := $(lastword $(MAKEFILE_LIST))
# The second is for the copy in a checkout.
sds_swap := $(firstword $(wildcard $(addprefix $(dir $(sds_fragment)),sds-swap ../build/swap/sds-swap)))

# Cleaning works whatever has become of the tree.
ifneq ($(filter-out clean distclean uninstall,$(or $(MAKECMDGOALS),all)),)

ifeq ($(sds_swap),)
$(error sds-rs: the swap is not built. Run make in the sds-rs directory first)
endif

sds_server := $(or $(REDIS_SERVER_NAME),$(SERVER_NAME))
ifeq ($(and $(sds_server),$(wildcard sds.c)),)
$(error sds-rs: run this in the server's src directory, after its own makefile: make -f Makefile -f $(sds_fragment))
endif
sds_clients := $(if $(filter sds.o,$(ENGINE_CLI_OBJ)),$(ENGINE_CLI_NAME)) \
    $(if $(filter sds.o,$(ENGINE_BENCHMARK_OBJ)),$(ENGINE_BENCHMARK_NAME))
sds_copies := $(foreach kind,SENTINEL CHECK_RDB CHECK_AOF,$(REDIS_$(kind)_NAME) $(ENGINE_$(kind)_NAME))

# The tree is read again at every make, so that an edit or a pull is never missed.
sds_objects := $(patsubst %.c,%.o,$(shell $(sds_swap) prepare . .sds-rs $(FINAL_CFLAGS)))
ifeq ($(sds_objects),)
$(error sds-rs: this build cannot be swapped. `sds-swap off` gives a stock one)
endif
# For `sds-swap off`.
$(shell touch $(addprefix .sds-rs/builds-,$(sds_server) $(sds_clients) $(sds_copies)))

# Through the tree's own objects, they depend on its headers and settings. Those headers come before
# the ones of its dependencies: hiredis has an sds.h too.
$(sds_objects): %.o: %.c sds.o util.o object.o zmalloc.o
	$(QUIET_CC)$(CC) $(FINAL_CFLAGS) -iquote . -c $< -o $@
$(filter %/release.o,$(sds_objects)): release.o
$(filter %/t_zset.o,$(sds_objects)): t_zset.o

override REDIS_LD = $(QUIET_LINK)$(sds_swap) link $(CC) $(FINAL_LDFLAGS)
override SERVER_LD = $(REDIS_LD)

$(sds_server): $(filter .sds-rs/server/%,$(sds_objects)) .sds-rs/server/library.o
$(sds_clients): $(filter .sds-rs/client/%,$(sds_objects)) .sds-rs/client/library.o

# A stock build may be newer than all of the above, and must still be linked again.
sds_mark := @(\#)sds-rs
$(shell grep -FLs '$(sds_mark)' $(sds_server) $(sds_clients)): sds-rs-again
sds-rs-again: ;

# This catches a makefile that links by some other command.
all test: sds-rs-check
sds-rs-check: $(sds_server)
	@$(sds_swap) status $< > /dev/null

# These call make again, which would not inherit a -f.
32bit gcov helgrind lcov noopt valgrind: MAKE += -f Makefile -f $(sds_fragment)

.PHONY: sds-rs-again sds-rs-check

endif
