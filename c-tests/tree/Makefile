# A stand-in for a server's src directory, with the variables that the swap relies on.
# swap.sh adds the test host's files and a version.h.

REDIS_SERVER_NAME = server
FINAL_CFLAGS = -std=gnu11 -O2 -flto -Wall -Wextra -Werror -Ideps $(HOST_FLAGS)
FINAL_LDFLAGS = -O2 -flto -rdynamic
REDIS_LD = $(CC) $(FINAL_LDFLAGS)
LINK = $(REDIS_LD)

all: server

server: main.o sds.o util.o object.o zmalloc.o state.o services.o
	$(LINK) -o $@ $^

%.o: %.c
	$(CC) $(FINAL_CFLAGS) -c $< -o $@
