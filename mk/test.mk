# The tests. `make test` needs only Rust, a C compiler and make; a test that needs more says that
# it was skipped, unless REQUIRE_ALL is set.

## SERVER=path            the stock server for test-oracle and bench; Debian's by default
SERVER := redis-check-rdb
## OPERATIONS=n SEED=n    the length and seed of the differential test
OPERATIONS := 1000000
SEED := 1

TEST_CC = $(CC) -std=gnu11 $(WARNINGS) $(CFLAGS) -Iinclude
HOST_C := swap/host.c swap/heap.c c-tests/host/state.c
HOST_SOURCES := $(HOST_C) $(wildcard c-tests/host/*.h) $(HEADERS)

# $(call host_flags,ROW): how the test host and the glue are compiled for that row.
host_flags = -Ic-tests/host -DHOST_VALKEY=$(if $(filter valkey-%,$1),1,0) \
    -DHOST_VERSION=$(shell echo $1 | awk -F '[-.]' '{ print 100 * $$2 + $$3 }') \
    $(patsubst glue:%,-DSDS_HOST_%,$(filter glue:%,$(call row_words,$1))) \
    $(if $(filter keeps_objects,$(call row_words,$1)),,-DSDS_HOST_OBJECTS)

# A hosted build that can be loaded beside a real server's own functions.
build/test/beside-%.so: build/swap/%.o c-tests/host/beside/zmalloc.c $(HOST_SOURCES)
	@mkdir -p $(@D)
	@$(TEST_CC) $(call host_flags,$*) -Ic-tests/host/beside -shared -fPIC -fno-plt \
	    -fno-semantic-interposition -Wl,-Bsymbolic $< $(HOST_C) -o $@

build/test/diff.so: $(wildcard c-tests/oracle/*.[ch]) c-tests/random.h $(HEADERS)
	@mkdir -p $(@D)
	@$(TEST_CC) -shared -fPIC -fvisibility=hidden $(filter %.c,$^) -o $@

SERVER_ROW = $(shell c-tests/oracle/run $(SERVER) row)

.PHONY: test-oracle
test-oracle: lib build/test/diff.so ## Compare with a stock server's own functions
	@$(MAKE) --no-print-directory -s build/test/beside-$(SERVER_ROW).so
	@OPERATIONS=$(OPERATIONS) SEED=$(SEED) HOSTED=1 c-tests/oracle/run $(SERVER) build/test/diff.so
	@case $(SERVER_ROW) in redis-7.*) OPERATIONS=$(OPERATIONS) SEED=$(SEED) c-tests/oracle/run $(SERVER) build/test/diff.so;; esac
