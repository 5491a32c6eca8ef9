/* The primitives, after each of which the header and the capacity must agree too. */
#include "diff.h"

static sds pool[SLOTS][SIDES];

sds *random_string(void) {
    sds *pair = pool[below(SLOTS)];
    /* Long strings are compared after every operation, so they are not kept for long. */
    if (!pair[OURS] || (sdsalloc(pair[OURS]) > 20000 && below(3) == 0))
        BOTH(lib->sdsfree(pair[side]), pair[side] = lib->sdsempty())
    return pair;
}

void replace_string(sds pair[SIDES], sds with[SIDES]) {
    BOTH(lib->sdsfree(pair[side]), pair[side] = with[side])
}

/* Defines an operation that runs `statement` on a pooled `s`, with `len` bytes of `text`. */
#define EDIT(name, statement)                                   \
    static bool edit_##name(void) {                             \
        NEEDS(name);                                            \
        sds *pair = random_string();                            \
        size_t len = random_length();                           \
        const char *text = random_text(len);                    \
        int flag = below(2);                                    \
        long long number = random_integer();                    \
        ssize_t span = sdslen(pair[OURS]) + 3;                  \
        ssize_t a = below(2 * span) - span;                     \
        ssize_t b = below(2 * span) - span;                     \
        (void)text, (void)flag, (void)number, (void)a, (void)b; \
        BOTH(sds s = pair[side]; statement; pair[side] = s)     \
        same_string(pair);                                      \
        return true;                                            \
    }

#define REPLACE(expression) \
    sds old = s;            \
    s = expression;         \
    lib->sdsfree(old)

EDIT(sdsnewlen, REPLACE(lib->sdsnewlen(flag ? text : NULL, len)))
EDIT(sdstrynewlen, REPLACE(memcpy(lib->sdstrynewlen(lib->noinit, len), text, len)))
EDIT(sdsnew, REPLACE(lib->sdsnew(a ? text : NULL)))
EDIT(sdsdup, REPLACE(lib->sdsdup(s)))
EDIT(sdsfromlonglong, REPLACE(lib->sdsfromlonglong(number)))
EDIT(sdscatlen, s = lib->sdscatlen(s, text, len))
EDIT(sdscat, s = lib->sdscat(s, text))
EDIT(sdscatsds, sds t = lib->sdsnewlen(text, len); s = lib->sdscatsds(s, t); lib->sdsfree(t))
EDIT(sdscpylen, s = lib->sdscpylen(s, text, len))
EDIT(sdscpy, s = lib->sdscpy(s, text))
EDIT(sdsgrowzero, s = lib->sdsgrowzero(s, len))
EDIT(sdsclear, lib->sdsclear(s))
EDIT(sdsupdatelen, lib->sdsupdatelen(s))
EDIT(sdstrim, lib->sdstrim(s, text + len - len % 40))
EDIT(sdssubstr, lib->sdssubstr(s, a, b))
EDIT(sdsrange, lib->sdsrange(s, a, b))
EDIT(sdstolower, lib->sdstolower(s))
EDIT(sdstoupper, lib->sdstoupper(s))
EDIT(sdsmapchars, lib->sdsmapchars(s, text, text + len / 2, len / 2 % 9))
EDIT(sdsMakeRoomFor, s = lib->sdsMakeRoomFor(s, len))
EDIT(sdsMakeRoomForNonGreedy, s = lib->sdsMakeRoomForNonGreedy(s, len))
EDIT(sdsIncrLen, s = lib->sdsMakeRoomFor(s, len + 1); memcpy(s + sdslen(s), text, len + 1);
     lib->sdsIncrLen(s, len + 1); if (a < 0 && (size_t)-a <= sdslen(s)) lib->sdsIncrLen(s, a))

/* Redis 6.2 keeps the old header whenever the block's size would not change, and can then record
 * a capacity that the header cannot hold (CVE-2023-41056). We do as its successors do. */
bool has_resize_fault(sds s, size_t size) {
    size_t (*size_class)(size_t, int) = server_symbol("je_nallocx", "nallocx");
    size_t (*usable)(void *) = server_symbol("je_malloc_usable_size", "malloc_usable_size");
    if (api[STOCK].sdsneedsrepr || !size_class) return false;
    size_t block = usable(api[STOCK].sdsAllocPtr(s));
    return size_class(size + 2, 0) <= block && block <= size_class(size + 10, 0);
}

static bool resize(void) {
    sds *pair = random_string();
    bool to_fit = below(2), regrow = below(2);
    size_t size = to_fit ? sdslen(pair[OURS]) : random_length();
    if (has_resize_fault(pair[STOCK], size)) return false;
    BOTH(pair[side] = to_fit ? lib->sdsRemoveFreeSpace(pair[side], regrow)
                             : lib->sdsResize(pair[side], size, regrow))
    same_string(pair);
    return true;
}

static bool inspect(void) {
    sds *a = random_string(), *b = random_string();
    SAME(SIGN(lib->sdscmp(a[side], b[side])));
    if (api[STOCK].sdsneedsrepr) SAME(lib->sdsneedsrepr(a[side]));
    if (!same_size_classes) return true;
    SAME(a[side] - (char *)lib->sdsAllocPtr(a[side]));
    if (api[STOCK].sdsAllocSize) SAME(lib->sdsAllocSize(a[side]));
    return true;
}

/* Later versions keep flags of their own in the header's spare bits. */
static bool set_aux_bits(void) {
    sds *pair = random_string();
    int bits = below(32) << SDS_TYPE_BITS;
    for (int side = OURS; side < SIDES; side++)
        if (pair[side][-1] & SDS_TYPE_MASK)
            pair[side][-1] = (pair[side][-1] & SDS_TYPE_MASK) | bits;
    return true;
}

static bool place(void) {
    NEEDS(sdsReqType);
    static char buffers[SIDES][70000];
    size_t len = random_length();
    SAME(lib->sdsReqType(len));
    if (len > 65000) return true;
    char type = api[OURS].sdsReqType(len + 3) + below(3);
    size_t size = api[OURS].sdsHdrSize(type) + len + 1 + below(4);
    const char *text = below(4) ? random_text(len) : NULL;
    sds pair[SIDES];
    BOTH(pair[side] = (lib->sdswrite ?: lib->sdsnewplacement)(buffers[side], size, type, text, len))
    SAME(pair[side] - buffers[side]);
    same_bytes(buffers[OURS], buffers[STOCK], size);
    return true;
}

static bool copy_to_buffer(void) {
    NEEDS(sdscopytobuffer);
    static unsigned char buffers[SIDES][4096];
    uint8_t header[SIDES];
    sds *pair = random_string();
    SAME(lib->sdscopytobuffer(NULL, 0, pair[side], NULL));
    if (sdslen(pair[OURS]) > 4000) return true;
    SAME(lib->sdscopytobuffer(buffers[side], 4096, pair[side], &header[side]));
    SAME(header[side]);
    same_bytes(buffers[OURS], buffers[STOCK], 4096);
    return true;
}

static bool free_usable(void) {
    NEEDS(sdsfreeusable);
    sds *pair = random_string();
    size_t usable[SIDES];
    BOTH(lib->sdsfreeusable(pair[side], &usable[side]), pair[side] = NULL)
    if (same_size_classes) SAME(usable[side]);
    return true;
}

const Operation string_operations[] = {
    EDITS(sdsnewlen),
    EDITS(sdstrynewlen),
    EDITS(sdsnew),
    EDITS(sdsdup),
    EDITS(sdsfromlonglong),
    EDITS(sdscatlen),
    EDITS(sdscat),
    EDITS(sdscatsds),
    EDITS(sdscpylen),
    EDITS(sdscpy),
    EDITS(sdsgrowzero),
    EDITS(sdsclear),
    EDITS(sdsupdatelen),
    EDITS(sdstrim),
    EDITS(sdssubstr),
    EDITS(sdsrange),
    EDITS(sdstolower),
    EDITS(sdstoupper),
    EDITS(sdsmapchars),
    EDITS(sdsMakeRoomFor),
    EDITS(sdsMakeRoomForNonGreedy),
    EDITS(sdsIncrLen),
    OPERATION(resize),
    OPERATION(inspect),
    OPERATION(set_aux_bits),
    OPERATION(place),
    OPERATION(copy_to_buffer),
    OPERATION(free_usable),
    {0},
};
