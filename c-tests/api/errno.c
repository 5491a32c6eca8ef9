/* errno is ENOMEM after a failed allocation and EINVAL after bad input, and no other string call changes it. */
#include <errno.h>

#include "../harness.h"

#define LEAVES(value, ...) CHECK((errno = EDOM, __VA_ARGS__) && errno == (value))

static void *noisy_malloc(size_t size) { return errno = EIO, size > 100000 ? NULL : malloc(size); }
static void *noisy_realloc(void *block, size_t size) {
    return errno = EIO, size > 100000 ? NULL : realloc(block, size);
}
static void noisy_free(void *block) { free(block), errno = EIO; }
static void noisy_handler(size_t size) { (void)size, errno = EIO; }

static sds no_value(sds name, void *arg) { return (void)name, (void)arg, NULL; }

static void successes_leave_errno(size_t largest) {
    sds s, *parts;
    int count;
    LEAVES(EDOM, s = sdsnew("first"));
    LEAVES(EDOM, s = sdscatprintf(s, " %a %f %ls", 0.5, 1e300, L"wide"));
    LEAVES(EDOM, parts = sdssplitlen(s, sdslen(s), "0", 1, &count));
    LEAVES(EDOM, sdsfreesplitres(parts, count), true);
    for (size_t len = 1000; len <= largest; len *= 4) LEAVES(EDOM, s = sdsgrowzero(s, len));
    LEAVES(EDOM, sdsfree(s), true);
    LEAVES(EDOM, decrRefCount(createStringObjectFromLongDouble(1e-30L, 0)), true);
    LEAVES(EDOM, sdsReleaseMemory(), true);
}

static void failures_set_errno(size_t size) {
    sds s = sdsempty();
    LEAVES(ENOMEM, !sdsgrowzero(s, size));
    LEAVES(ENOMEM, !sdsnewlen(NULL, size));
    LEAVES(ENOMEM, !sdstrynewlen(NULL, size));
    LEAVES(ENOMEM, !tryCreateStringObject(NULL, size));
    LEAVES(ENOMEM, !sds_malloc(size));
    sdsfree(s);
}

TEST(errno_after_bad_input) {
    int count;
    LEAVES(EINVAL, !sdssplitargs("\"open", &count));
    LEAVES(EINVAL, !sdsnsplitargs("'a'b", 4, &count));
    LEAVES(EINVAL, !sdssplitlen("", 0, ",", 1, &count));
    LEAVES(EINVAL, !sdssplitlen("a", 1, "", 0, &count));
    LEAVES(EINVAL, !sdstemplate("{open", no_value, NULL));
    LEAVES(EDOM, !sdstemplate("{name}", no_value, NULL));
}

TEST(errno_with_the_builtin_allocator) {
    successes_leave_errno(20 << 20);
    failures_set_errno(SIZE_MAX - 100);
    if (sizeof(size_t) == 8) failures_set_errno(SIZE_MAX / 16 + 1);
}

TEST(errno_with_an_allocator_that_changes_it) {
    CHECK(sdsSetAllocator(noisy_malloc, noisy_realloc, noisy_free, NULL) == 0);
    sdsSetOomHandler(noisy_handler);
    successes_leave_errno(20000);
    failures_set_errno(200000);
}
