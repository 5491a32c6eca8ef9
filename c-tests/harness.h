/* A small test runner. Each test has a process of its own, so it starts with a library that has
 * not allocated yet. Arguments on the command line keep the tests whose names contain one,
 * or after --except, the others. */
#ifndef HARNESS_H
#define HARNESS_H

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "robj.h"

/* Whether there are fork, mmap and a shell; and whether there are threads. */
#if defined(_WIN32) || defined(__wasi__)
#define HAS_POSIX 0
#else
#define HAS_POSIX 1
#endif
#ifdef __wasi__
#define HAS_THREADS 0
#else
#define HAS_THREADS 1
#endif

#define COUNT(array) (sizeof(array) / sizeof *(array))

#define TEST(name)                                                   \
    static void test_##name(void);                                   \
    __attribute__((constructor)) static void register_##name(void) { \
        add_test(#name, test_##name);                                \
    }                                                                \
    static void test_##name(void)

#define CHECK(...) ((__VA_ARGS__) ? (void)0 : fail(__FILE__, __LINE__, #__VA_ARGS__))

/* Whether `s` holds just the bytes of a string literal, and a terminator. */
#define IS(s, literal) holds(s, literal, sizeof(literal) - 1)
/* The same, and it frees `s`. */
#define WAS(s, literal) held(s, literal, sizeof(literal) - 1)
#define NEW(literal) sdsnewlen(literal, sizeof(literal) - 1)
#define TYPE(s) ((s)[-1] & SDS_TYPE_MASK)

/* Checks that a statement aborts a child process, which writes `message` to standard error. The
 * test must come here the same way each time that it runs. */
#define ABORTS(message, ...)                       \
    do {                                           \
        if (in_child()) {                          \
            __VA_ARGS__;                           \
            _Exit(0);                              \
        }                                          \
        CHECK(child_aborted_with(message));        \
    } while (0)

void add_test(const char *name, void (*test)(void));
_Noreturn void fail(const char *file, int line, const char *condition);
_Noreturn void skip(const char *reason);

bool holds(sds s, const char *bytes, size_t len);
bool held(sds s, const char *bytes, size_t len);

bool in_child(void);
bool child_aborted_with(const char *message);

#endif
