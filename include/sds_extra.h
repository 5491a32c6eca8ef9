/* sds-rs: searching, replacing, reading, views and JSON. SPDX-License-Identifier: BSD-3-Clause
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
#define sdsViewOf sdsrs_sdsViewOf
#define sdsViewOfCString sdsrs_sdsViewOfCString
#define sdsViewRange sdsrs_sdsViewRange
#define sdsViewTrim sdsrs_sdsViewTrim
#define sdsViewEquals sdsrs_sdsViewEquals
#define sdsViewFind sdsrs_sdsViewFind
#define sdsNextField sdsrs_sdsNextField
#define sdsNextLine sdsrs_sdsNextLine
#define sdsNextToken sdsrs_sdsNextToken
#define sdsViewDropPrefix sdsrs_sdsViewDropPrefix
#define sdsViewDropSuffix sdsrs_sdsViewDropSuffix

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

/* ---- Searching and testing ---- */

/* Returns the index of the first occurrence of the `len` bytes at `t` that starts at `from` or
 * later, or -1. An empty `t` is found at `from`, unless that is past the end. */
ptrdiff_t sdsFind(SDS_IN s, size_t from, const void *t, size_t len);

/* Returns the index of the last occurrence of the `len` bytes at `t` within the first `end`
 * bytes of `s`, or -1. An `end` of SIZE_MAX means all of `s`. An empty `t` is found at the end
 * of those bytes. */
ptrdiff_t sdsFindLast(SDS_IN s, size_t end, const void *t, size_t len);

/* Returns 1 if `s` begins with the `len` bytes at `t`, else 0. */
int sdsStartsWith(SDS_IN s, const void *t, size_t len);

/* Returns 1 if `s` ends with the `len` bytes at `t`, else 0. */
int sdsEndsWith(SDS_IN s, const void *t, size_t len);

/* Returns 1 if `s` holds just the `len` bytes at `t`, else 0. */
int sdsEquals(SDS_IN s, const void *t, size_t len);

/* `sdsStartsWith`, but an ASCII letter matches in either case, whatever the locale. */
int sdsStartsWithIgnoreCase(SDS_IN s, const void *t, size_t len);

/* `sdsEndsWith`, but an ASCII letter matches in either case, whatever the locale. */
int sdsEndsWithIgnoreCase(SDS_IN s, const void *t, size_t len);

/* `sdsEquals`, but an ASCII letter matches in either case, whatever the locale. */
int sdsEqualsIgnoreCase(SDS_IN s, const void *t, size_t len);

/* Returns 1 if `s` is UTF-8, else 0. NULs are allowed. Overlong forms, surrogates, values above
 * U+10FFFF and a sequence that is cut short are not. */
int sdsIsUtf8(SDS_IN s);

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

/* ---- Reading ----
 *
 * Every byte that a call takes from the stream is appended, whatever the call returns, and even if
 * its thread is cancelled. No other thread can use the stream during the call. */

/* Reading failed or memory ran out, and errno says which. The next call goes on from there. */
#define SDS_READ_ERROR (-1)

/* `limit` bytes have been appended, and more follow. The next call goes on from there. */
#define SDS_READ_TOO_LONG (-2)

/* Appends the next line to `*s`, which may move. The line keeps its newline, if it has one, and
 * that counts towards `limit`. Returns how many bytes this call appended, which is 0 at the end
 * of the stream, or else SDS_READ_ERROR or SDS_READ_TOO_LONG. */
SDS_MUST_USE ptrdiff_t sdsAppendLine(sds *s, FILE *stream, size_t limit);

/* `sdsAppendLine` for all that is left of the stream, which may be a pipe. */
SDS_MUST_USE ptrdiff_t sdsAppendFile(sds *s, FILE *stream, size_t limit);

/* ---- Views ----
 *
 * A view owns nothing, and none of these functions allocates. A view of a string dies when that
 * string is freed or changed, even by an append or by reading the next line into it.
 *
 * The view comes first, and any other bytes are a pointer and a length. A function that may fail takes
 * the address of its view, and returns 1, or else 0 with nothing changed. When a field, line or token
 * runs to the end of the text, `*rest` becomes {NULL, 0}. */

/* Bytes that are borrowed, with no terminator. `ptr` may be NULL if `len` is 0. */
typedef struct sdsView {
    const char *ptr;
    size_t len;
} sdsView;

/* Returns a view of all of `s`, which is borrowed. */
sdsView sdsViewOf(SDS_IN s);

/* Returns a view of a C string, without its terminator. */
sdsView sdsViewOfCString(const char *text);

/* Returns up to `count` bytes of `view`, from `start`. A `start` past the end means the end. */
SDS_MUST_USE sdsView sdsViewRange(sdsView view, size_t start, size_t count);

/* Returns `view` without the bytes at either end that are among the `len` at `set`. Unlike
 * `sdstrim`, it keeps a NUL that is not in the set. */
SDS_MUST_USE sdsView sdsViewTrim(sdsView view, const char *set, size_t len);

/* Cuts the next field off `*rest`, with the separator of `len` bytes after it. Returns 0 when
 * none is left, which is when `rest->ptr` is NULL, or if `len` is 0. For a text that is not
 * empty, the fields are those that `sdssplitlen` gives. An empty text has one empty field. */
int sdsNextField(sdsView *rest, const char *separator, size_t len, sdsView *field);

/* Cuts the next line off `*rest`, and gives it without its LF or CRLF. The last line needs
 * neither, and any other CR is part of its line. Returns 0 when `*rest` is empty. */
int sdsNextLine(sdsView *rest, sdsView *line);

/* Skips the bytes that are among the `len` at `set`. Then cuts the run of other bytes off
 * `*rest`, with the one byte after it. A token is never empty: it returns 0 when none is left. */
int sdsNextToken(sdsView *rest, const char *set, size_t len, sdsView *token);

/* Cuts the `len` bytes at `t` off the start of `*view`. Returns 0 if it does not begin with
 * them. */
int sdsViewDropPrefix(sdsView *view, const void *t, size_t len);

/* Cuts the `len` bytes at `t` off the end of `*view`. Returns 0 if it does not end with them. */
int sdsViewDropSuffix(sdsView *view, const void *t, size_t len);

/* `sdsEquals` for a view. */
int sdsViewEquals(sdsView view, const void *t, size_t len);

/* `sdsFind` for a view. */
ptrdiff_t sdsViewFind(sdsView view, size_t from, const void *t, size_t len);

/* As in sds.h, these bodies are only ever inlined, and do what the library's functions do. */
#ifdef SDS_INLINE_

SDS_INLINE_ sds sdsAppendByte(sds s, int byte) {
    unsigned char appended = SDS_CAST_(unsigned char, byte);
    return sdscatlen(s, &appended, 1);
}

/* These three compare a literal with no call. */
SDS_INLINE_ int sdsViewEquals(sdsView view, const void *t, size_t len) {
    return view.len == len && (len == 0 || __builtin_memcmp(view.ptr, t, len) == 0);
}

SDS_INLINE_ int sdsViewDropPrefix(sdsView *view, const void *t, size_t len) {
    if (len == 0) return 1;
    if (view->len < len || *view->ptr != *SDS_CAST_(const char *, t)) return 0;
    if (__builtin_memcmp(view->ptr, t, len) != 0) return 0;
    view->ptr += len;
    view->len -= len;
    return 1;
}

SDS_INLINE_ int sdsViewDropSuffix(sdsView *view, const void *t, size_t len) {
    if (len == 0) return 1;
    if (view->len < len || __builtin_memcmp(view->ptr + (view->len - len), t, len) != 0) return 0;
    view->len -= len;
    return 1;
}

/* `sdsViewTrim`, for the body below alone. */
sdsView sdsrs_trim_view(sdsView view, const char *set, size_t len);

SDS_INLINE_ sdsView sdsViewTrim(sdsView view, const char *set, size_t len) {
    if (!__builtin_constant_p(len) || len != 1) return sdsrs_trim_view(view, set, len);
    while (view.len > 0 && view.ptr[view.len - 1] == *set) view.len--;
    for (; view.len > 0 && *view.ptr == *set; view.len--) view.ptr++;
    return view;
}

/* `sdsNextField`, for the body below alone. */
int sdsrs_next_field(sdsView *rest, const char *separator, size_t len, sdsView *field);

/* Each field or line waits for the one before, and a call would pass `*rest` through memory. */
SDS_INLINE_ int sdsNextField(sdsView *rest, const char *separator, size_t len, sdsView *field) {
    sdsView first = *rest;
    const char *found;
    if (!__builtin_constant_p(len) || len != 1) return sdsrs_next_field(rest, separator, len, field);
    if (!first.ptr) return 0;
    found = SDS_CAST_(const char *, __builtin_memchr(first.ptr, *separator, first.len));
    if (__builtin_expect(!!found, 1)) {
        first.len = SDS_CAST_(size_t, found - first.ptr);
        rest->len -= first.len + 1;
        rest->ptr = found + 1;
    } else {
        rest->len = 0;
        rest->ptr = found;
    }
    *field = first;
    return 1;
}

SDS_INLINE_ int sdsNextLine(sdsView *rest, sdsView *line) {
    sdsView first;
    if (rest->len == 0 || !sdsNextField(rest, "\n", 1, &first)) return 0;
    if (rest->ptr) sdsViewDropSuffix(&first, "\r", 1);
    *line = first;
    return 1;
}

#endif

#if SDS_SANITIZER_
#define SDS_CHECK_SDS_EXTRA_H_
#include "sds_checks.h"
#endif

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
