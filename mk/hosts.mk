# The tests of the hosted builds: in a host of our own, and beside a stock server.

## SERVER=path            the stock server for test-oracle and bench; Debian's by default
SERVER := redis-check-rdb
## OPERATIONS=n SEED=n    the length and seed of the differential test
OPERATIONS := 1000000
SEED := 1

HOST_C := swap/host.c swap/heap.c swap/strtod.c c-tests/host/state.c
HOST_SOURCES := $(HOST_C) $(wildcard c-tests/host/*.h) $(HEADERS)

# $(call host_flags,ROW): how the test host and the glue are compiled for that row.
host_flags = -Ic-tests/host -DHOST_VALKEY=$(if $(filter valkey-%,$1),1,0) \
    -DHOST_VERSION=$(shell echo $1 | awk -F '[-.]' '{ print 100 * $$2 + $$3 }') \
    $(patsubst glue:%,-DSDS_HOST_%,$(filter glue:%,$(call row_words,$1))) \
    -DSDS_HOST_OBJECTS -DSDS_HOST_TRUSTED_SIZES -DSDS_PLAIN_NAMES

HOST_TESTS := c-tests/host/rows.c c-tests/host/objects.c

build/test/host-%: build/swap/%.o $(HOST_TESTS) $(wildcard c-tests/host/alone/*) $(HOST_SOURCES) $(HARNESS)
	@mkdir -p $(@D)
	@$(TEST_CC) $(call host_flags,$*) -Ic-tests/host/alone $< $(HOST_C) \
	    $(HOST_TESTS) $(addprefix c-tests/host/alone/,services.c parsers.c) c-tests/harness.c -pthread -o $@

test-hosts: $(ROWS:%=build/test/host-%) ## Each row of versions.txt, in a host of our own
	@for test in $^; do $(RUN) $$test || exit; done

# A hosted build that can be loaded beside a real server's own functions.
build/test/beside-%.so: build/swap/%.o $(wildcard c-tests/host/beside/*) $(HOST_SOURCES)
	@mkdir -p $(@D)
	@$(TEST_CC) $(call host_flags,$*) -Ic-tests/host/beside -include optional.h -shared -fPIC -fno-plt \
	    $(if $(filter gnu,$(C_LIBRARY)),-ftls-model=initial-exec) \
	    -fno-semantic-interposition -Wl,-Bsymbolic $< $(HOST_C) -o $@

build/test/diff.so: $(wildcard c-tests/oracle/*.[ch]) c-tests/random.h c-tests/host/later.h $(HEADERS) $(TOOLCHAIN)
	@mkdir -p $(@D)
	@$(TEST_CC) -shared -fPIC -fvisibility=hidden $(filter %.c,$^) -o $@

test-oracle: lib build/test/diff.so ## Seeded operations on ours and on a stock server's own functions
	@SERVER='$(SERVER)' OPERATIONS=$(OPERATIONS) SEED=$(SEED) sh c-tests/scripts/oracle.sh
