/* sds-rs: Redis's string commands, on an object. SPDX-License-Identifier: BSD-3-Clause
 * Generated from the Rust source by `make headers`; do not edit.
 *
 * Each gives the bytes and the encoding that Redis 7.2 gives.
 *
 * - `*o` holds one reference, or NULL for a key that does not exist. A command may release that and
 *   put another there, so an object that has other references is never changed.
 * - Each returns ROBJ_OK, or another status and changes nothing. None aborts on bad input.
 * - The bytes at `t` are only read during the call, and may lie in the value.
 */
#ifndef SDS_RS_ROBJ_EXTRA_H
#define SDS_RS_ROBJ_EXTRA_H

#include "robj.h"

/* The library has no symbols of the plain names, so a program may use them in its other files. */
#define robjAppend sdsrs_robjAppend
#define robjSetRange sdsrs_robjSetRange
#define robjGetRange sdsrs_robjGetRange
#define robjIncrBy sdsrs_robjIncrBy
#define robjIncrByFloat sdsrs_robjIncrByFloat
#define robjMemoryUsage sdsrs_robjMemoryUsage

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

#define ROBJ_OK 0

/* The value or the increment is not a number of the kind that the command needs. */
#define ROBJ_NOT_A_NUMBER (-1)

/* The sum is not a `long long`, or is not finite. */
#define ROBJ_OVERFLOW (-2)

/* The value would be longer than ROBJ_MAX_LEN. */
#define ROBJ_TOO_LONG (-3)

/* An allocation failed, and the out-of-memory handler returned. */
#define ROBJ_NO_MEMORY (-4)

/* The object is not a string object. */
#define ROBJ_WRONG_TYPE (-5)

/* The offset is negative. */
#define ROBJ_BAD_OFFSET (-6)

/* Redis's default `proto-max-bulk-len`. */
#define ROBJ_MAX_LEN 536870912

/* APPEND: adds the `len` bytes at `t`. A value that exists becomes raw, and a new one is encoded
 * as by `tryObjectEncoding`. `stringObjectLen` gives the reply. */
SDS_MUST_USE int robjAppend(robj **o, const void *t, size_t len);

/* SETRANGE: writes the `len` bytes at `t` at `offset`, after zeros if the value is shorter than
 * that. The value becomes raw. With no bytes nothing changes, and a NULL `*o` stays NULL. */
SDS_MUST_USE int robjSetRange(robj **o, long long offset, const void *t, size_t len);

/* GETRANGE: sets `*range` to a new string, which the caller owns, with the bytes from `start` to
 * `end` inclusive. -1 is the last byte, and an index before the first byte means the first. */
SDS_MUST_USE int robjGetRange(const robj *o, long long start, long long end, sds *range);

/* INCRBY: adds to a value that `string2ll` accepts, and sets `*sum` unless that is NULL. The
 * value becomes an int, shared if the eviction policy allows it. */
SDS_MUST_USE int robjIncrBy(robj **o, long long increment, long long *sum);

/* INCRBYFLOAT: adds the number that the `len` bytes at `t` spell, as a `long double`. The value
 * becomes the sum as text, which is the reply. */
SDS_MUST_USE int robjIncrByFloat(robj **o, const void *t, size_t len);

/* MEMORY USAGE, less the key and its entry: sets `*size` to the bytes that the value holds. */
SDS_MUST_USE int robjMemoryUsage(const robj *o, size_t *size);

#if SDS_SANITIZER_
#define SDS_CHECK_ROBJ_EXTRA_H_
#include "sds_checks.h"
#endif

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
