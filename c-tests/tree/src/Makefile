# It has the variables that the swap relies on, and the habits that it must live with: targets that
# call make again, and a clean start whenever the flags change.

REDIS_SERVER_NAME = test-server
REDIS_SENTINEL_NAME = test-sentinel
ENGINE_CLI_NAME = test-cli
ENGINE_CLI_OBJ = cli.o $(SHARED)
SHARED = sds.o util.o zmalloc.o release.o services.o parsers.o
OPTIMIZATION = -O1 -flto
MALLOC = jemalloc

FINAL_CFLAGS = -std=gnu11 $(OPTIMIZATION) -Wall -Wextra -Werror -I../deps -include ../host.h \
    $(if $(filter jemalloc,$(MALLOC)),-DUSE_JEMALLOC) $(if $(BUILD_TLS),-DUSE_OPENSSL) $(CFLAGS)
FINAL_LDFLAGS = $(OPTIMIZATION) -rdynamic
REDIS_LD = $(CC) $(FINAL_LDFLAGS)
LINK = $(REDIS_LD)

all: test-server test-sentinel test-cli

test-server: server.o object.o t_zset.o state.o $(SHARED)
	$(LINK) -o $@ $^ -lm

test-sentinel: test-server
	cp $< $@

test-cli: $(ENGINE_CLI_OBJ)
	$(REDIS_LD) -o $@ $^ -lm

%.o: %.c $(wildcard *.h) .flags
	$(CC) $(FINAL_CFLAGS) -MMD -c $< -o $@

ifneq ($(strip $(CC) $(FINAL_CFLAGS)),$(strip $(file <.flags)))
.flags: clean
endif
.flags:
	echo $(CC) $(FINAL_CFLAGS) > $@

install: all
	install -D -t $(PREFIX)/bin test-server

test: test-server
	./test-server

valgrind:
	$(MAKE) OPTIMIZATION=-O0 MALLOC=libc

clean:
	rm -f *.[do] .flags test-server test-sentinel test-cli

.PHONY: all install test valgrind clean
