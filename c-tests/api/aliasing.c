/* A source inside its destination acts as if it had been copied first. Each edit runs on a string
 * with itself as the source, and on an equal string with a separate source. */
#include "../harness.h"
#include "sds_extra.h"

static sds apply(int edit, sds s, sds source) {
    size_t len = sdslen(source);
    switch (edit) {
    case 0: return sdscatsds(s, source);
    case 1: return sdscat(s, source + 1);
    case 2: return sdscatlen(s, source, len + 1);
    case 3: return sdscpy(s, source + 2);
    case 4: return sdscpylen(s, source, len + 1);
    case 5: return sdscatrepr(s, source + 1, len);
    case 6: return sdscatfmt(s, "%S-%S%s", source, source, source);
    case 7: return sdscatfmt(s, source, "x");
    case 8: return sdscatprintf(s, "%s-%.5s", source, source + 1);
    case 9: return sdscatprintf(s, source, "x");
    case 10: return sdscatprintf(s, "%s%g", source, 1.0);
    case 11: return sdstrim(s, source + len - 2);
    case 12: return sdsmapchars(s, source, source + 1, 2);
    case 13: return sdsmapchars(s, source + 1, source, len - 1);
    case 14: return sdsReplace(s, source, 2, source + 1, len);
    case 15: return sdsReplace(s, source + 3, 1, source, 1);
    case 16: return sdsReplace(s, source + 1, 3, source + len, 1);
    case 17: return sdsSplice(s, 1, 2, source, len + 1);
    case 18: return sdsSplice(s, 0, 3, source + len - 2, 2);
    case 19: return sdsAppendJson(s, source + 1, len);
    default: return NULL;
    }
}

TEST(sources_inside_the_destination) {
    static const size_t lens[] = {4, 20, 31, 60, 130, 255, 600, 4000, 70000};
    for (int edit = 0; edit <= 19; edit++) {
        for (size_t i = 0; i < 2 * COUNT(lens); i++) {
            size_t len = lens[i / 2];
            sds source = sdsnewlen("a%s", 3);
            while (sdslen(source) < len)
                source = sdscatlen(source, &"bc\nde"[sdslen(source) % 5], 1);
            sds s = i % 2 ? sdsMakeRoomFor(sdsdup(source), 5 * len) : sdsdup(source);

            sds expected = apply(edit, sdsdup(source), source);
            CHECK(held(apply(edit, s, s), expected, sdslen(expected)));
            sdsfree(expected), sdsfree(source);
        }
    }
}

TEST(a_source_in_the_spare_room) {
    sds s = sdsMakeRoomFor(sdsnew("ab"), 200);
    size_t room = sdsavail(s);
    memset(s + 2, 'c', room);
    s = sdscatlen(s, s, 2 + room);
    CHECK(sdslen(s) == 4 + room && memcmp(s, "ababc", 5) == 0 && s[3 + room] == 'c');
    sdsfree(s);
}
