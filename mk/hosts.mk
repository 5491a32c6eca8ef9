# The tests of the builds for a server: in a host of our own, and beside a stock server.

## SERVER=path            the stock server for test-oracle and bench; Debian's by default
SERVER := redis-check-rdb
## OPERATIONS=n SEED=n    the length and seed of the differential test
OPERATIONS := 1000000
SEED := 1

HOST_C := swap/host.c swap/heap.c swap/strtod.c c-tests/host/state.c
HOST_SOURCES := $(HOST_C) $(wildcard c-tests/host/*.h) $(HEADERS)

profile_words = $(shell awk '/^[a-z]/ { name = $$1 } name == "$1"' versions.txt)

# $(call host_flags,PROFILE): how the test host and the glue are compiled for that profile.
host_flags = -Ic-tests/host -DHOST_VALKEY=$(if $(filter valkey-%,$1),1,0) \
    -DHOST_VERSION=$(shell echo $1 | awk -F '[-.]' '{ print 100 * $$2 + $$3 }') \
    $(patsubst glue:%,-DSDS_HOST_%,$(filter glue:%,$(call profile_words,$1))) \
    -DSDS_HOST_OBJECTS -DSDS_PLAIN_NAMES

HOST_TESTS := c-tests/host/profiles.c c-tests/host/objects.c

$(WORK)test/host-%: $(SWAP)/%.o $(HOST_TESTS) $(wildcard c-tests/host/alone/*) $(HOST_SOURCES) $(HARNESS)
	@mkdir -p $(@D)
	@$(TEST_CC) $(call host_flags,$*) -Ic-tests/host/alone $< $(HOST_C) \
	    $(HOST_TESTS) $(addprefix c-tests/host/alone/,services.c parsers.c) c-tests/harness.c -pthread -o $@

test-hosts: $(PROFILES:%=$(WORK)test/host-%) ## Each server profile, in a host of our own
	@for test in $^; do $(RUN) $$test || exit; done

# `make` builds the next two for sds-swap verify, so a user's newer compiler may warn.
PRELOAD_CC = $(CC) -std=gnu11 $(if $(REQUIRE_ALL),$(WARNINGS)) $(LIBRARY_CFLAGS) $(LIBRARY_LDFLAGS) -Iinclude

# A build for a server that can be loaded beside a real server's own functions.
$(WORK)test/beside-%.so: $(SWAP)/%.o $(wildcard c-tests/host/beside/*) $(HOST_SOURCES)
	@mkdir -p $(@D)
	@$(PRELOAD_CC) $(call host_flags,$*) -Ic-tests/host/beside -include optional.h -shared -fPIC -fno-plt \
	    $(if $(filter gnu,$(C_LIBRARY)),-ftls-model=initial-exec) \
	    -fno-semantic-interposition -Wl,-Bsymbolic $< $(HOST_C) -o $@

$(WORK)test/diff.so: $(wildcard c-tests/oracle/*.[ch]) c-tests/random.h c-tests/host/later.h $(HEADERS) $(TOOLCHAIN)
	@mkdir -p $(@D)
	@$(PRELOAD_CC) -shared -fPIC -fvisibility=hidden $(filter %.c,$^) -o $@

# The script builds the profile that it needs, which this make must not be building for another goal.
test-oracle: $(if $(and $(PROFILES),$(filter-out test-oracle,$(MAKECMDGOALS))),swap)
test-oracle: lib build/test/diff.so ## Seeded operations on ours and on a stock server's own functions
	@SERVER='$(SERVER)' OPERATIONS=$(OPERATIONS) SEED=$(SEED) sh c-tests/scripts/oracle.sh
