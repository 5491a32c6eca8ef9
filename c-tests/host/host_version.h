/* The server that the test host stands in for. The build defines HOST_VALKEY as 0 or 1, and
 * HOST_VERSION as 100 * major + minor. What follows from them is stated here a second time, apart
 * from versions.txt and the library's layouts, so that a mistake in those fails a test. */
#ifndef HOST_VERSION_H
#define HOST_VERSION_H

#define REDIS_FROM(version) (!HOST_VALKEY && HOST_VERSION >= (version))
#define VALKEY_FROM(version) (HOST_VALKEY && HOST_VERSION >= (version))

#define HOST_FULL_CAPACITY (REDIS_FROM(802) || VALKEY_FROM(800))
#define HOST_HAS_KEYS (REDIS_FROM(802) || VALKEY_FROM(801))
#define HOST_HAS_SLOTS REDIS_FROM(806)
#define HOST_LACKS_POINTER VALKEY_FROM(901)

#if HOST_HAS_SLOTS
#define HOST_COUNT_BITS 23
#elif HOST_LACKS_POINTER
#define HOST_COUNT_BITS 29
#elif HOST_HAS_KEYS
#define HOST_COUNT_BITS 30
#else
#define HOST_COUNT_BITS 31
#endif
#define HOST_SHARED ((1u << HOST_COUNT_BITS) - 1)

/* A `robj`, as that server's C sees it. */
typedef struct __attribute__((may_alias)) {
    unsigned type : 4, encoding : 4;
#if HOST_HAS_SLOTS
    unsigned count : HOST_COUNT_BITS, has_key : 1, slots : 8, stamp : 24;
#elif HOST_LACKS_POINTER
    unsigned stamp : 24, has_expiry : 1, has_key : 1, lacks_pointer : 1, count : HOST_COUNT_BITS;
#elif VALKEY_FROM(801)
    unsigned stamp : 24, has_expiry : 1, has_key : 1, count : HOST_COUNT_BITS;
#elif HOST_HAS_KEYS
    unsigned stamp : 24, has_key : 1, has_expiry : 1, count : HOST_COUNT_BITS;
#else
    unsigned stamp : 24, count : 32;
#endif
    void *pointer;
} HostObject;

#define VIEW(object) ((HostObject *)(object))

#endif
