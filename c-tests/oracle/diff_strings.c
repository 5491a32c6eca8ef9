/* The primitives, after each of which the header and the capacity must agree too. */
#include "diff.h"

static sds pool[SLOTS][SIDES];

sds *random_string(void) {
    sds *pair = pool[below(SLOTS)];
    /* Long strings are compared after every operation, so they are not kept for long. */
    if (!pair[OURS] || (sdsalloc(pair[OURS]) > 20000 && below(3) == 0))
        BOTH(CALL(sdsfree)(pair[side]), pair[side] = CALL(sdsempty)())
    return pair;
}

void replace_string(sds pair[SIDES], sds with[SIDES]) {
    BOTH(CALL(sdsfree)(pair[side]), pair[side] = with[side])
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
    CALL(sdsfree)(old)

EDIT(sdsnewlen, REPLACE(CALL(sdsnewlen)(flag ? text : NULL, len)))
EDIT(sdstrynewlen, REPLACE(memcpy(CALL(sdstrynewlen)(lib->noinit, len), text, len)))
EDIT(sdsnew, REPLACE(CALL(sdsnew)(a ? text : NULL)))
EDIT(sdsdup, REPLACE(CALL(sdsdup)(s)))
EDIT(sdsfromlonglong, REPLACE(CALL(sdsfromlonglong)(number)))
EDIT(sdscatlen, s = CALL(sdscatlen)(s, text, len))
EDIT(sdscat, s = CALL(sdscat)(s, text))
EDIT(sdscatsds, sds t = CALL(sdsnewlen)(text, len); s = CALL(sdscatsds)(s, t); CALL(sdsfree)(t))
EDIT(sdscpylen, s = CALL(sdscpylen)(s, text, len))
EDIT(sdscpy, s = CALL(sdscpy)(s, text))
EDIT(sdsgrowzero, s = CALL(sdsgrowzero)(s, len))
EDIT(sdsclear, CALL(sdsclear)(s))
EDIT(sdsupdatelen, CALL(sdsupdatelen)(s))
EDIT(sdstrim, CALL(sdstrim)(s, text + len - len % 40))
EDIT(sdssubstr, CALL(sdssubstr)(s, a, b))
EDIT(sdsrange, CALL(sdsrange)(s, a, b))
EDIT(sdstolower, CALL(sdstolower)(s))
EDIT(sdstoupper, CALL(sdstoupper)(s))
EDIT(sdsmapchars, CALL(sdsmapchars)(s, text, text + len / 2, len / 2 % 9))
EDIT(sdsMakeRoomFor, s = CALL(sdsMakeRoomFor)(s, len))
EDIT(sdsMakeRoomForNonGreedy, s = CALL(sdsMakeRoomForNonGreedy)(s, len))
EDIT(sdsIncrLen, s = CALL(sdsMakeRoomFor)(s, len + 1); memcpy(s + sdslen(s), text, len + 1);
     CALL(sdsIncrLen)(s, len + 1); if (a < 0 && (size_t)-a <= sdslen(s)) CALL(sdsIncrLen)(s, a))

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
    BOTH(pair[side] = to_fit ? CALL(sdsRemoveFreeSpace)(pair[side], regrow)
                             : CALL(sdsResize)(pair[side], size, regrow))
    same_string(pair);
    return true;
}

static bool inspect(void) {
    sds *a = random_string(), *b = random_string();
    SAME(SIGN(CALL(sdscmp)(a[side], b[side])));
    if (api[STOCK].sdsneedsrepr) SAME(CALL(sdsneedsrepr)(a[side]));
    if (!same_size_classes) return true;
    SAME(a[side] - (char *)CALL(sdsAllocPtr)(a[side]));
    if (api[STOCK].sdsAllocSize) SAME(CALL(sdsAllocSize)(a[side]));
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
    SAME(CALL(sdsReqType)(len));
    if (len > 65000) return true;
    char type = api[OURS].sdsReqType(len + 3) + below(3);
    size_t size = api[OURS].sdsHdrSize(type) + len + 1 + below(4);
    const char *text = below(4) ? random_text(len) : NULL;
    sds pair[SIDES];
    BOTH(pair[side] = (lib->sdswrite ? CALL(sdswrite) : CALL(sdsnewplacement))(buffers[side], size, type, text, len))
    SAME(pair[side] - buffers[side]);
    same_bytes(buffers[OURS], buffers[STOCK], size);
    return true;
}

static bool copy_to_buffer(void) {
    NEEDS(sdscopytobuffer);
    static unsigned char buffers[SIDES][4096];
    uint8_t header[SIDES];
    sds *pair = random_string();
    SAME(CALL(sdscopytobuffer)(NULL, 0, pair[side], NULL));
    if (sdslen(pair[OURS]) > 4000) return true;
    SAME(CALL(sdscopytobuffer)(buffers[side], 4096, pair[side], &header[side]));
    SAME(header[side]);
    same_bytes(buffers[OURS], buffers[STOCK], 4096);
    return true;
}

static bool free_usable(void) {
    NEEDS(sdsfreeusable);
    sds *pair = random_string();
    size_t usable[SIDES];
    BOTH(CALL(sdsfreeusable)(pair[side], &usable[side]), pair[side] = NULL)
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
