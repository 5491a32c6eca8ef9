/* The formatters, with each kind of piece at each place up to and across the end of their stage. */
#include "../harness.h"

enum { PAST_EVERY_STAGE = 1100 };

static void check_after(size_t before, const char *piece) {
    static const char fields[] = "%s a=%i %s|a literal that no vector holds:%u,%i.";
    static char format[2 * PAST_EVERY_STAGE + sizeof fields], expected[2 * PAST_EVERY_STAGE];
    /* Each %% is a piece of its own, so all of them are staged. */
    memset(format, '%', 2 * before);
    strcpy(format + 2 * before, fields);
#define ARGUMENTS piece, -1234567890, "", 7u, 12345
    size_t len = (size_t)snprintf(expected, sizeof expected, format, ARGUMENTS);
    CHECK(held(sdscatfmt(sdsempty(), format, ARGUMENTS), expected, len));
    CHECK(held(sdscatprintf(sdsempty(), format, ARGUMENTS), expected, len));
}

TEST(pieces_at_the_end_of_the_stage) {
    static const size_t lens[] = {0, 63, 64};
    for (size_t i = 0; i < COUNT(lens); i++) {
        char piece[65] = {0};
        for (size_t at = 0; at < lens[i]; at++) piece[at] = (char)('A' + at % 26);
        for (size_t before = 0; before < PAST_EVERY_STAGE; before++) check_after(before, piece);
    }
}
