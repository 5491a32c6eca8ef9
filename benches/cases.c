/* What is timed. A case that makes something also frees it. */
#include "bench.h"

/* Defines a loop over the inputs, which needs the function `needed`. */
#define LOOP(name, needed, ...)                                 \
    static bool name(Side *side, size_t calls) {                \
        const Api *lib = side->lib;                             \
        const bool checking = side->checking;                   \
        const size_t mask = side->variant_mask;                 \
        sds room = side->room;                                  \
        if (!lib->needed) return false;                         \
        for (size_t i = 0; i < calls; i++) {                    \
            Input *in = &side->inputs[picks[i % PICKS] & mask]; \
            (void)in, (void)checking;                           \
            __VA_ARGS__;                                        \
        }                                                       \
        side->room = room;                                      \
        return true;                                            \
    }

#define SEE(value)                                              \
    do {                                                        \
        long long value_ = (value);                             \
        if (checking) hash_bytes(side, &value_, sizeof value_); \
    } while (0)
#define SEE_STRING(s) \
    if (checking) hash_bytes(side, s, sdslen(s) + 1)
/* Through functions, because later servers lay their objects out in other ways. */
#define SEE_OBJECT(o)                                                                             \
    if (checking)                                                                                 \
    hash_bytes(side, (size_t[]){lib->stringObjectLen(o), lib->equalStringObjects(o, in->object)}, \
               2 * sizeof(size_t))

#define MAKES(name, function, ...) \
    LOOP(name, function, sds s = lib->function(__VA_ARGS__); SEE_STRING(s); lib->sdsfree(s))
#define MAKES_OBJECT(name, function, ...) \
    LOOP(name, function, robj *o = lib->function(__VA_ARGS__); SEE_OBJECT(o); lib->decrRefCount(o))
#define APPENDS(name, function, ...)                                                  \
    LOOP(name, function, sdssetlen(room, 0); room = lib->function(room, __VA_ARGS__); \
         SEE_STRING(room))
#define EDITS(name, function, ...) \
    LOOP(name, function, lib->function(__VA_ARGS__); SEE_STRING(in->string))
/* The cut is undone by hand, so every call has the same length before it. */
#define CUTS(name, function, ...)                                                        \
    LOOP(name, function, lib->function(in->string, __VA_ARGS__); SEE_STRING(in->string); \
         sdssetlen(in->string, in->len))
#define ANSWERS(name, function, ...) LOOP(name, function, SEE(lib->function(__VA_ARGS__)))
#define ORDERS(name, function, ...) LOOP(name, function, SEE(lib->function(__VA_ARGS__) > 0))
#define SPLITS(name, function, ...)                                                  \
    LOOP(name, function, int count; sds *parts = lib->function(__VA_ARGS__, &count); \
         for (int j = 0; checking && j < count; j++) SEE_STRING(parts[j]);           \
         lib->sdsfreesplitres(parts, count))
#define PRINTS(name, function, ...)                                   \
    LOOP(name, function, char digits[64];                             \
         int len = lib->function(digits, sizeof digits, __VA_ARGS__); \
         if (checking) hash_bytes(side, digits, len + 1))
#define PARSES(name, function, type)                                                    \
    LOOP(name, function, type value = 0; SEE(lib->function(in->text, in->len, &value)); \
         if (checking) hash_bytes(side, &value, 8))

static void *(*volatile call_memcpy)(void *, const void *, size_t) = memcpy;
LOOP(baseline_copy, sdsfree, call_memcpy(room, in->text, in->len))
LOOP(baseline_allocate, sdsfree, bare_free(call_memcpy(bare_malloc(in->len + 2), in->text, in->len)))

static sds echo(sds name, void *lib) { return ((const Api *)lib)->sdsdup(name); }

MAKES(newlen, sdsnewlen, in->text, in->len)
MAKES(new_, sdsnew, in->string)
MAKES(dup_, sdsdup, in->string)
MAKES(empty, sdsempty, )
MAKES(from_integer, sdsfromlonglong, in->integer)
MAKES(grow, sdscatlen, lib->sdsempty(), in->text, in->len)
MAKES(shrink, sdsRemoveFreeSpace, lib->sdscatlen(lib->sdsempty(), in->text, in->len), 0)
MAKES(resize, sdsResize, lib->sdsnewlen(in->text, in->len), in->len / 2, 1)
MAKES(join, sdsjoin, (char *[]){in->string, in->twin, "end"}, 3, ", ")
MAKES(join_sds, sdsjoinsds, (sds[]){in->string, in->twin}, 2, ", ", 2)
MAKES(template, sdstemplate, "Hello {name}, you have {count} new {{things}", echo, (void *)lib)
APPENDS(catlen, sdscatlen, in->text, in->len)
APPENDS(cat, sdscat, in->string)
APPENDS(catsds, sdscatsds, in->string)
APPENDS(cpylen, sdscpylen, in->text, in->len)
APPENDS(cpy, sdscpy, in->string)
APPENDS(growzero, sdsgrowzero, in->len)
APPENDS(repr, sdscatrepr, in->text, in->len)
APPENDS(catfmt_string, sdscatfmt, "%S\r\n", in->string)
APPENDS(catfmt_fields, sdscatfmt, "%s:%i:%U:%S", "field", (int)in->integer, in->integer, in->string)
APPENDS(catfmt_constant, sdscatfmt, "%s:%i:%U:%S", "field", 6379, 1700000000123ULL,
        side->inputs[0].string)
APPENDS(catfmt_line, sdscatfmt,
        "number=%U peer=%S state=%s age=%I idle=%I database=%i queued=%U free=%U owner=%s mode=%i",
        1234ULL, in->string, "up", 7LL, 0LL, 0, 0ULL, 20474ULL, "default", -1)
APPENDS(printf_string, sdscatprintf, "%s\r\n", in->string)
APPENDS(printf_fields, sdscatprintf, "%zu %s %lld", in->len, in->string, in->integer)
APPENDS(printf_fixed, sdscatprintf, "%.2f %06d", (int)in->integer / 7.0, (int)in->len)
APPENDS(printf_general, sdscatprintf, "%.17g", in->integer / 7.0)
EDITS(lower, sdstolower, in->string)
EDITS(upper, sdstoupper, in->string)
EDITS(map_two, sdsmapchars, in->string, "\r\n", "  ", 2)
EDITS(map_eight, sdsmapchars, in->string, "abcdefgh", "hgfedcba", 8)
EDITS(updatelen, sdsupdatelen, in->string)
CUTS(range, sdsrange, 1, -1)
CUTS(substr, sdssubstr, 1, in->len)
LOOP(trim, sdstrim, in->string[0] = in->string[in->len - 1] = ' ';
     lib->sdstrim(in->string, " \t\r\n"); SEE_STRING(in->string);
     memcpy(in->string + sdslen(in->string), "x", 1); sdssetlen(in->string, in->len))
LOOP(fill_room, sdsIncrLen, lib->sdsclear(room); room = lib->sdsMakeRoomFor(room, in->len);
     lib->sdsIncrLen(room, in->len); SEE(sdslen(room)))
ANSWERS(needsrepr, sdsneedsrepr, in->string)
ORDERS(cmp, sdscmp, in->string, in->twin)
SPLITS(split_fields, sdssplitlen, in->text, in->len, ",", 1)
SPLITS(split_words, sdssplitlen, in->text, in->len, "e ", 2)
SPLITS(split_arguments, sdssplitargs, in->string)
SPLITS(split_quoted, sdssplitargs, "set \"a key\" \"line\\r\\n\\x00\\xff\" 'it\\'s'")
PRINTS(print_signed, ll2string, in->integer)
PRINTS(print_unsigned, ull2string, in->integer < 0 ? -in->integer : in->integer)
PRINTS(print_long_double, ld2string, in->integer / 7.0L, LD_STR_HUMAN)
PRINTS(print_long_double_auto, ld2string, (int)in->integer / 7.0L, LD_STR_AUTO)
PRINTS(print_fraction, d2string, (int)in->integer / 7.0 + 0.01)
PRINTS(print_price, d2string, (in->integer % 10000 * 10 + 1) / 100.0)
PRINTS(print_whole_double, d2string, (int)in->integer)
PARSES(parse_integer, string2ll, long long)
PARSES(parse_double, string2d, double)
PARSES(parse_long_double, string2ld, long double)
#define MATCHES(name, pattern) \
    ANSWERS(name, stringmatchlen, pattern, sizeof pattern - 1, in->text, in->len, 0)
MATCHES(match_prefix, "user:session:*")
MATCHES(match_suffix, "*:00000001?")
MATCHES(match_infix, "*:cart:*")
MATCHES(match_wild, "*:1?3*")
MATCHES(match_ends, "user:*:00000001?")
MATCHES(match_class, "*:0*[1-4]")
ANSWERS(match_any_case, stringmatch, "*:CART:*", in->text, 1)
ANSWERS(digits, sdigits10, in->integer)
MAKES_OBJECT(object, createStringObject, in->text, in->len)
MAKES_OBJECT(raw_object, createRawStringObject, in->text, in->len)
MAKES_OBJECT(dup_object, dupStringObject, in->object)
MAKES_OBJECT(int_object, createStringObjectFromLongLong, in->integer)
MAKES_OBJECT(encode, tryObjectEncoding, lib->createRawStringObject(in->text, in->len))
MAKES_OBJECT(decode, getDecodedObject, in->number)
LOOP(retain, incrRefCount, lib->incrRefCount(in->object); lib->decrRefCount(in->object);
     SEE_OBJECT(in->object))
LOOP(object_integer, getLongLongFromObject, long long value;
     lib->getLongLongFromObject(in->object, &value); SEE(value))
ANSWERS(object_len, stringObjectLen, in->object)
ANSWERS(equal, equalStringObjects, in->object, in->twin_object)
ORDERS(compare, compareStringObjects, in->object, in->twin_object)
ORDERS(collate, collateStringObjects, in->object, in->twin_object)

#define SIZED(name, content, run) \
    { name, EACH_SIZE, content, run, NULL }
#define ONCE(name, content, run) \
    { name, OWN_SIZE, content, run, NULL }
#define AGAIN(name, content, run) \
    { name ", repeated", REPEATED, content, run, NULL }

const Case cases[] = {
    {"sdsnewlen + sdsfree", EACH_SIZE, PROSE, newlen, baseline_allocate},
    {"sdsnew + sdsfree", EACH_SIZE, PROSE, new_, baseline_allocate},
    {"sdsdup + sdsfree", EACH_SIZE, PROSE, dup_, baseline_allocate},
    ONCE("sdsempty + sdsfree", INTEGER, empty),
    ONCE("sdsfromlonglong + sdsfree", INTEGER, from_integer),
    {"sdscatlen, with room", EACH_SIZE, PROSE, catlen, baseline_copy},
    {"sdscat, with room", EACH_SIZE, PROSE, cat, baseline_copy},
    {"sdscatsds, with room", EACH_SIZE, PROSE, catsds, baseline_copy},
    {"sdscpylen", EACH_SIZE, PROSE, cpylen, baseline_copy},
    {"sdscpy", EACH_SIZE, PROSE, cpy, baseline_copy},
    SIZED("sdsgrowzero", PROSE, growzero),
    SIZED("sdscatlen, growing", PROSE, grow),
    SIZED("sdsRemoveFreeSpace", PROSE, shrink),
    SIZED("sdsResize", PROSE, resize),
    SIZED("sdsclear + sdsMakeRoomFor + sdsIncrLen", PROSE, fill_room),
    ONCE("sdscatfmt, four fields", INTEGER, catfmt_fields),
    ONCE("sdscatfmt, four constant fields", INTEGER, catfmt_constant),
    ONCE("sdscatfmt, ten named fields", KEY, catfmt_line),
    SIZED("sdscatfmt, one string", PROSE, catfmt_string),
    ONCE("sdscatprintf, %zu %s %lld", INTEGER, printf_fields),
    ONCE("sdscatprintf, %.2f %06d", INTEGER, printf_fixed),
    ONCE("sdscatprintf, %.17g", INTEGER, printf_general),
    SIZED("sdscatprintf, one string", PROSE, printf_string),
    SIZED("sdscatrepr, text", PROSE, repr),
    SIZED("sdscatrepr, random bytes", BINARY, repr),
    SIZED("sdsneedsrepr", WORD, needsrepr),
    SIZED("sdstolower", PROSE, lower),
    AGAIN("sdstolower", WORD, lower),
    SIZED("sdstoupper", PROSE, upper),
    SIZED("sdsmapchars, two pairs", PROSE, map_two),
    SIZED("sdsmapchars, eight pairs", PROSE, map_eight),
    SIZED("sdstrim", WORD, trim),
    SIZED("sdsrange", PROSE, range),
    SIZED("sdssubstr", PROSE, substr),
    SIZED("sdsupdatelen", PROSE, updatelen),
    SIZED("sdscmp", PROSE, cmp),
    SIZED("sdssplitlen + free, 64-byte fields", FIELDS, split_fields),
    SIZED("sdssplitlen + free, two-byte separator", PROSE, split_words),
    ONCE("sdssplitargs + free, five words", FIVE_WORDS, split_arguments),
    ONCE("sdssplitargs + free, quoted", FIVE_WORDS, split_quoted),
    SIZED("sdssplitargs + free, one word", WORD, split_arguments),
    SIZED("sdsjoin + sdsfree", PROSE, join),
    SIZED("sdsjoinsds + sdsfree", PROSE, join_sds),
    ONCE("sdstemplate + sdsfree", INTEGER, template),
    ONCE("ll2string", INTEGER, print_signed),
    AGAIN("ll2string", INTEGER, print_signed),
    ONCE("ull2string", INTEGER, print_unsigned),
    ONCE("string2ll", INTEGER, parse_integer),
    AGAIN("string2ll", INTEGER, parse_integer),
    ONCE("sdigits10", INTEGER, digits),
    ONCE("string2d", DECIMAL, parse_double),
    ONCE("string2ld", DECIMAL, parse_long_double),
    ONCE("ld2string", INTEGER, print_long_double),
    ONCE("ld2string, 17 digits", INTEGER, print_long_double_auto),
    ONCE("d2string, long fractions", INTEGER, print_fraction),
    ONCE("d2string, two decimals", INTEGER, print_price),
    ONCE("d2string, whole numbers", INTEGER, print_whole_double),
    ONCE("stringmatchlen, user:session:*", KEY, match_prefix),
    ONCE("stringmatchlen, *:00000001?", KEY, match_suffix),
    ONCE("stringmatchlen, *:cart:*", KEY, match_infix),
    ONCE("stringmatchlen, *:1?3*", KEY, match_wild),
    ONCE("stringmatchlen, user:*:00000001?", KEY, match_ends),
    ONCE("stringmatchlen, *:0*[1-4]", KEY, match_class),
    ONCE("stringmatch, *:CART:* in any case", KEY, match_any_case),
    {"createStringObject + decrRefCount", EACH_SIZE, PROSE, object, baseline_allocate},
    SIZED("createRawStringObject + decrRefCount", PROSE, raw_object),
    SIZED("dupStringObject + decrRefCount", PROSE, dup_object),
    ONCE("createStringObjectFromLongLong + decrRefCount", INTEGER, int_object),
    SIZED("tryObjectEncoding of text", PROSE, encode),
    ONCE("tryObjectEncoding of digits", INTEGER, encode),
    ONCE("getDecodedObject + decrRefCount", INTEGER, decode),
    ONCE("incrRefCount + decrRefCount", INTEGER, retain),
    ONCE("getLongLongFromObject", INTEGER, object_integer),
    ONCE("stringObjectLen", INTEGER, object_len),
    SIZED("equalStringObjects", PROSE, equal),
    SIZED("compareStringObjects", PROSE, compare),
    SIZED("collateStringObjects", PROSE, collate),
    {0},
};
