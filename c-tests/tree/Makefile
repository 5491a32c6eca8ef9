# A stand-in for a server's tree. scripts/tree.sh adds the test host's files and our headers to src.

all:

all install test valgrind:
	cd src && $(MAKE) $@
