/* sds-rs: searching, replacing, reading and JSON. SPDX-License-Identifier: BSD-3-Clause
 * Generated from the Rust source by `make headers`; do not edit.
 *
 * The rules at the top of sds.h apply. Each function takes any bytes and runs in linear time. All
 * but the readers grow their string at most once. A string that is only searched is borrowed.
 */
#ifndef SDS_RS_EXTRA_H
#define SDS_RS_EXTRA_H

#include <stdio.h>

#include "sds.h"

/* The library has no symbols of the plain names, so a program may use them in its other files. */
#define sdsFind sdsrs_sdsFind
#define sdsFindLast sdsrs_sdsFindLast
#define sdsIsUtf8 sdsrs_sdsIsUtf8
#define sdsStartsWith sdsrs_sdsStartsWith
#define sdsEndsWith sdsrs_sdsEndsWith
#define sdsEquals sdsrs_sdsEquals
#define sdsStartsWithIgnoreCase sdsrs_sdsStartsWithIgnoreCase
#define sdsEndsWithIgnoreCase sdsrs_sdsEndsWithIgnoreCase
#define sdsEqualsIgnoreCase sdsrs_sdsEqualsIgnoreCase
#define sdsReplace sdsrs_sdsReplace
#define sdsSplice sdsrs_sdsSplice
#define sdsAppendByte sdsrs_sdsAppendByte
#define sdsAppendJson sdsrs_sdsAppendJson
#define sdsAppendLine sdsrs_sdsAppendLine
#define sdsAppendFile sdsrs_sdsAppendFile

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Searching and testing ---- */

/* Returns the index of the first occurrence of the `len` bytes at `t` that starts at `from` or
 * later, or -1. An empty `t` is found at `from`, unless that is past the end. */
ptrdiff_t sdsFind(sds s, size_t from, const void *t, size_t len);

/* Returns the index of the last occurrence of the `len` bytes at `t` within the first `end`
 * bytes of `s`, or -1. An `end` of SIZE_MAX means all of `s`. An empty `t` is found at the end
 * of those bytes. */
ptrdiff_t sdsFindLast(sds s, size_t end, const void *t, size_t len);

/* Returns 1 if `s` begins with the `len` bytes at `t`, else 0. */
int sdsStartsWith(sds s, const void *t, size_t len);

/* Returns 1 if `s` ends with the `len` bytes at `t`, else 0. */
int sdsEndsWith(sds s, const void *t, size_t len);

/* Returns 1 if `s` holds just the `len` bytes at `t`, else 0. */
int sdsEquals(sds s, const void *t, size_t len);

/* `sdsStartsWith`, but an ASCII letter matches in either case, whatever the locale. */
int sdsStartsWithIgnoreCase(sds s, const void *t, size_t len);

/* `sdsEndsWith`, but an ASCII letter matches in either case, whatever the locale. */
int sdsEndsWithIgnoreCase(sds s, const void *t, size_t len);

/* `sdsEquals`, but an ASCII letter matches in either case, whatever the locale. */
int sdsEqualsIgnoreCase(sds s, const void *t, size_t len);

/* Returns 1 if `s` is UTF-8, else 0. NULs are allowed. Overlong forms, surrogates, values above
 * U+10FFFF and a sequence that is cut short are not. */
int sdsIsUtf8(sds s);

/* ---- Editing and appending ---- */

/* Replaces every occurrence of `from` by `to`, from left to right. What is put in is not
 * searched again, and an empty `from` changes nothing. Takes `s` and returns it, or NULL. */
SDS_MUST_USE sds sdsReplace(sds s,
                            const void *from,
                            size_t from_len,
                            const void *to,
                            size_t to_len);

/* Removes up to `removed` bytes from `start`, and puts the `len` bytes at `t` there. A `start`
 * past the end means the end. Takes `s` and returns it, or NULL. */
SDS_MUST_USE sds sdsSplice(sds s, size_t start, size_t removed, const void *t, size_t len);

/* Appends `byte`, converted to an unsigned char. Takes `s` and returns it, or NULL. */
SDS_MUST_USE sds sdsAppendByte(sds s, int byte);

/* Appends the `len` bytes at `t` as a JSON string, with its quotes. Only double quotes,
 * backslashes and bytes below 0x20 are escaped. The result is always valid JSON: each sequence
 * that is not UTF-8 becomes the escape of U+FFFD. Takes `s` and returns it, or NULL. */
SDS_MUST_USE sds sdsAppendJson(sds s, const void *t, size_t len);

/* Where sds.h appends a few bytes with no call, so does this. */
#if !defined(SDS_PLAIN_NAMES) && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
extern __inline__ __attribute__((__gnu_inline__, __always_inline__)) sds
sdsAppendByte(sds s, int byte) {
    unsigned char appended = (unsigned char)byte;
    return sdscatlen(s, &appended, 1);
}
#endif

/* ---- Reading ----
 *
 * Every byte that a call takes from the stream is appended, whatever the call returns, and even if
 * its thread is cancelled. The stream is locked for the length of the call. */

/* Reading failed or memory ran out, and errno says which. The next call goes on from there. */
#define SDS_READ_ERROR -1

/* `limit` bytes have been appended, and more follow. The next call goes on from there. */
#define SDS_READ_TOO_LONG -2

/* Appends the next line to `*s`, which may move. The line keeps its newline, if it has one, and
 * that counts towards `limit`. Returns how many bytes this call appended, which is 0 at the end
 * of the stream, or else SDS_READ_ERROR or SDS_READ_TOO_LONG. */
SDS_MUST_USE ptrdiff_t sdsAppendLine(sds *s, FILE *stream, size_t limit);

/* `sdsAppendLine` for all that is left of the stream, which may be a pipe. */
SDS_MUST_USE ptrdiff_t sdsAppendFile(sds *s, FILE *stream, size_t limit);

#ifdef __cplusplus
}
#endif

#endif
