/* What a build for a server takes from its host, and how each server profile differs. */
#include <errno.h>
#include <math.h>
#include <pthread.h>

#include "../harness.h"
#include "later.h"
#include "server.h"

TEST(every_byte_is_the_hosts) {
    sds s = sdsnew("abc");
    CHECK(zmalloc_used_memory() == 24);
    s = sdsResize(sdsgrowzero(sdscat(s, "more"), 5000), 4000, 1);
    CHECK(zmalloc_used_memory() == zmalloc_usable_size(sdsAllocPtr(s)));
    sdsfree(s);
    CHECK(zmalloc_used_memory() == 0);
}

/* A module may rewrite a header, and the count must be right all the same. */
TEST(a_free_neither_trusts_a_header_nor_measures_the_block) {
    for (size_t len = 0; len < 600; len++) {
        sds s = sdsnewlen(NULL, len);
        robj *o = createStringObject(NULL, len % 45);
        sdsclear(s), sdssetalloc(s, 0);
        host_measurements = 0;
        sdsfree(s), decrRefCount(o);
        CHECK(host_measurements == 0 && zmalloc_used_memory() == 0);
    }
}

static void *free_and_make(void *s) { return sdsfree(s), sdsnewlen(NULL, 2000); }

TEST(the_count_holds_wherever_a_block_is_freed) {
    pthread_t thread;
    void *theirs;
    CHECK(!pthread_create(&thread, NULL, free_and_make, sdsnewlen(NULL, 100)));
    CHECK(!pthread_join(thread, &theirs) && zmalloc_used_memory() == 2016);
    sdsfree(theirs);
    zfree(sdsAllocPtr(sdsnew("freed by the server")));
    CHECK(zmalloc_used_memory() == 0);
}

TEST(failures_are_the_hosts) {
    sds s = sdsnew("abc");
    ABORTS("the host's crash report, at sds-rs:0: sds: sdsIncrLen: ", sdsIncrLen(s, -4));
    ABORTS("the host's out-of-memory handler", s = sdsMakeRoomFor(s, SIZE_MAX));
    CHECK(sdstrynewlen(NULL, SIZE_MAX) == NULL);
    host_allocations_fail = 1;
    CHECK(sdstrynewlen(NULL, 1) == NULL);
    ABORTS("the host's out-of-memory handler", sdsnew("x"));
}

TEST(capacity) {
    /* 252 bytes get a block of 264, which is more than an 8-bit header can record. */
    sds created = sdsnewlen(NULL, 252),
        grown = sdsMakeRoomForNonGreedy(sdsnewlen("abcdefgh", 8), 100);
    grown = sdsMakeRoomForNonGreedy(grown, 244);
    CHECK(IS(grown, "abcdefgh") && TYPE(created) == TYPE(grown) &&
          sdsalloc(created) == sdsalloc(grown));
    CHECK(TYPE(grown) == (HOST_FULL_CAPACITY ? SDS_TYPE_16 : SDS_TYPE_8));
    CHECK(sdsalloc(grown) == (HOST_FULL_CAPACITY ? 258 : 255));

    sds resized = sdsResize(sdsnewlen(NULL, 40), 35, 0);
    CHECK(sdsalloc(resized) == (HOST_FULL_CAPACITY ? 44 : 35) &&
          sdsReqType(253) == 1 + HOST_FULL_CAPACITY);
    sds tiny = sdsnew("abc");
    CHECK(sdsAllocSize(tiny) == (HOST_VALKEY && HOST_VERSION >= 800 ? 24 : 5));
    sdsfreeVoid(created), sdsfreegeneric(grown), sdsfree(resized);

    size_t usable = 0;
    sdsfreeusable(tiny, &usable);
    CHECK(usable == 24 && zmalloc_used_memory() == 0);
}

TEST(aux_bits_last_as_long_as_the_header) {
    sds s = sdsempty();
    s[-1] |= 0xa8;
    CHECK((s = sdsgrowzero(s, 60))[-1] == (char)(0xa8 | SDS_TYPE_8) && sdslen(s) == 60);
    CHECK((s = sdsgrowzero(s, 600))[-1] == SDS_TYPE_16);
}

TEST(placement) {
    char buffer[300];
    unsigned char copy[16], header_size = 0;
    sds s = sdswrite(buffer, 16, SDS_TYPE_8, "abc", 3);
    CHECK(s == buffer + sdsHdrSize(SDS_TYPE_8) && IS(s, "abc") && sdsalloc(s) == 12);
    CHECK(sdscopytobuffer(NULL, 0, s, NULL) == 7 &&
          sdscopytobuffer(copy, 16, s, &header_size) == 7);
    CHECK(header_size == 3 && IS((sds)copy + 3, "abc"));
    CHECK(IS(sdsnewplacement(buffer, 4, SDS_TYPE_5, NULL, 2), "\0\0"));
    ABORTS("sdswrite: the string does not fit", sdswrite(buffer, 6, SDS_TYPE_8, "abc", 3));
    ABORTS("sdsnewplacement: the string does not fit",
           sdsnewplacement(buffer, 300, SDS_TYPE_8, "abc", 3));
    ABORTS("sdscopytobuffer: the string does not fit",
           sdscopytobuffer(copy, 2, sdsnew("a"), &header_size));
}

TEST(placement_under_each_header) {
    char buffer[300];
    for (char type = SDS_TYPE_5; type <= SDS_TYPE_64; type++) {
        size_t size = sdsHdrSize(type) + 4;
        memset(buffer, 'x', sizeof buffer);
        sds s = sdswrite(buffer, size, type, "abc", 3);
        CHECK(IS(s, "abc") && sdsalloc(s) == 3 && (s[-1] & SDS_TYPE_MASK) == type);
        CHECK(s + 4 == buffer + size && buffer[size] == 'x');
        ABORTS("sdswrite: the string does not fit", sdswrite(buffer, size - 1, type, "abc", 3));
    }
    CHECK(sdslen(sdswrite(buffer, 300, SDS_TYPE_5, NULL, 31)) == 31);
    CHECK(sdsalloc(sdswrite(buffer, 259, SDS_TYPE_8, NULL, 0)) == 255);
    ABORTS("sdswrite: the string does not fit", sdswrite(buffer, 300, SDS_TYPE_5, NULL, 32));
    ABORTS("sdswrite: the string does not fit", sdswrite(buffer, 260, SDS_TYPE_8, NULL, 0));
}

TEST(splitting) {
    int count = -1;
    CHECK(!sdssplitlen("a", 1, "", 0, &count) && count == (HOST_VERSION == 602 ? -1 : 0));
    CHECK((sdssplitlen("", 0, ",", 1, &count) != NULL) == (HOST_VERSION == 602) && count == 0);

    sds *parts = sdssplitargs("\"a\"b'c'", &count);
    CHECK(HOST_VALKEY && HOST_VERSION >= 900 ? count == 1 && IS(parts[0], "abc") : !parts);
    parts = sdssplitargs("a\377b \"\\xff\"", &count);
    CHECK(HOST_VALKEY && HOST_VERSION >= 801 && (char)-1 < 0 ? IS(parts[0], "ab")
                                                             : IS(parts[0], "a\377b"));
    CHECK(IS(parts[1], "\377"));

    parts = sdsnsplitargs("one two", 5, &count);
    CHECK(count == 2 && IS(parts[1], "t") && !sdsnsplitargs("\"a\"", 2, &count));
    CHECK(IS(sdsnsplitargs("\"a\\\"", 4, &count)[0], "a\\") &&
          sdsnsplitargs_internal("a b", NULL, &count) && count == 2);
    CHECK(is_hex_digit('F') && !is_hex_digit('g') && hex_digit_to_int('b') == 11);
}

TEST(a_buffer_too_small) {
    char buffer[] = "####";
    CHECK(ll2string(buffer, 3, -100) == 0);
    CHECK(!strcmp(buffer, HOST_VERSION == 602 ? "####" : HOST_VERSION == 700 ? "-###" : "-"));
}

TEST(only_plain_scores_are_read) {
    double value = 7;
    CHECK(sds_rs_read_score("-1.259", 5, &value) && value == -1.25);
    CHECK(sds_rs_read_score("0.30000000000000004", 19, &value) && value == 0.1 + 0.2);
    CHECK(sds_rs_read_score("-0", 2, &value) && value == 0 && signbit(value));
    const char *others[] = {"", "-", "+1", " 1", "1 ", "1.", ".5", "1e+02", "0x10", "inf", "nan"};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
        CHECK(!sds_rs_read_score(others[i], strlen(others[i]), &value) && value == 0);
}

TEST(not_a_number) {
    char text[16];
    CHECK(ld2string(text, sizeof text, -NAN, LD_STR_AUTO) &&
          !strcmp(text, HOST_VERSION < 702 ? "-nan" : "nan"));
}

TEST(doubles_and_globs_are_those_of_the_version) {
    char text[32], pattern[2003] = "", many[1002] = "";
    CHECK(d2string(text, sizeof text, 0.1) == (HOST_VERSION < 702 ? 19 : 3));
    CHECK(d2string(text, sizeof text, 1e18) == (HOST_VERSION < 700 ? 5 : 19));

    double value = 7;
    bool counted = HOST_VERSION >= (HOST_VALKEY ? 901 : 808);
    CHECK(!string2d(" 1", 2, &value) && value == (!HOST_VALKEY && HOST_VERSION >= 800 ? 7 : 1));
    CHECK(string2d("0x10", 4, &value) == !(HOST_VALKEY && counted));
    CHECK(string2d("1.55", 3, &value) == counted);
    CHECK(!string2d("1e999", 5, &value) &&
          errno == (HOST_VALKEY && HOST_VERSION > 800 ? 0 : ERANGE));

    for (size_t i = 0; i < 2002; i++) pattern[i] = "*a"[i % 2];
    CHECK(stringmatch(pattern, memset(many, 'a', 1001), 0) == (HOST_VERSION == 700));
}
