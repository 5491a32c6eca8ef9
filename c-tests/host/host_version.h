/* The server that the test host stands in for. The build defines HOST_VALKEY as 0 or 1, and
 * HOST_VERSION as 100 * major + minor. What follows from them is stated here a second time, apart
 * from versions.txt, so that a mistake in that table fails a test. */
#ifndef HOST_VERSION_H
#define HOST_VERSION_H

#define HOST_HAS_OBJECTS (HOST_VERSION <= 800)
#define HOST_FULL_CAPACITY (HOST_VERSION >= 800)

#endif
