/* Comparing two objects byte for byte, in whichever layout the server has. The parts are found by
 * the server's own accessors, so ours must be what its C expects. */
#include "diff.h"

static struct {
    void *(*value)(const robj *);
    sds (*key)(const robj *);
    long long (*expiry)(const robj *);
    size_t (*block_size)(void *);
    bool has_slots;
    /* In an object's first word: that its block has room for an expiry. */
    uint64_t expiry_bit;
} server;

void find_layout(void) {
    server.value = server_symbol("objectGetVal", NULL);
    server.key = server_symbol("kvobjGetKey", "objectGetKey");
    server.expiry = server_symbol("kvobjGetExpire", "objectGetExpire");
    server.has_slots = server_symbol("kvobjMetaRef", NULL);
    if (server.expiry && !server.has_slots)
        server.expiry_bit = 1ull << (server_symbol("objectGetKey", NULL) ? 32 : 33);
    server.block_size = server_symbol("je_malloc_usable_size", "malloc_usable_size");
    /* Only a server that puts each block's size in front of it has this, as on musl's malloc. */
    server.block_size = server_symbol("zmalloc_usable_size", NULL) ?: (void *)server.block_size;
}

bool has_slots(void) { return server.has_slots; }

/* The word as a little-endian CPU has it. Only the plain layout is compared on any other. */
static uint64_t word_of(const robj *o) {
    if (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__)
        return o->type | o->encoding << 4 | (uint64_t)o->lru << 8 | (uint64_t)o->refcount << 32;
    uint64_t word;
    memcpy(&word, o, sizeof word);
    return word;
}

/* Every bit of a shared object's count is set, but for the sign of the 32-bit one. */
bool is_shared(const robj *o) {
    return (word_of(o) >> (server.has_slots ? 8 : 40) & 0x7fffff) == 0x7fffff;
}

void copy_stamp(robj *to, const robj *from) {
    int at = server.has_slots ? 5 : 1;
    memcpy((char *)to + at, (const char *)from + at, 3);
}

unsigned stamp_of(const robj *o) { return word_of(o) >> (server.has_slots ? 40 : 8) & 0xffffff; }

void *value_of(const robj *o) { return server.value ? server.value(o) : o->ptr; }

sds key_of(const robj *o) {
    bool may_ask = server.key && (!server.has_slots || word_of(o) >> 31 & 1);
    return may_ask ? server.key(o) : NULL;
}

char *block_of(robj *o) {
    return (char *)o - (server.has_slots ? 8 * __builtin_popcount(word_of(o) >> 32 & 255) : 0);
}

/* How far from the object a string inside it starts, or 0. */
static long offset_of(const robj *o, sds inside) { return inside ? inside - (const char *)o : 0; }

bool same_block(robj *pair[SIDES]) {
    /* Other versions stamp at other times, and a server's shared objects are older than ours. */
    robj words[SIDES];
    BOTH((void)lib, memcpy(&words[side], pair[side], sizeof(uint64_t)))
    if (!same_version || is_shared(pair[STOCK])) copy_stamp(&words[OURS], &words[STOCK]);
    /* Spare bytes become room for an expiry, and without size classes they come by chance. */
    bool by_chance = !same_size_classes && server.expiry_bit && !is_shared(pair[STOCK]);
    SAME(word_of(&words[side]) & ~(by_chance ? server.expiry_bit : 0));
    if (server.expiry) SAME(server.expiry(pair[side]));

    robj *stock = pair[STOCK];
    bool is_text = stock->type == OBJ_STRING && sdsEncodedObject(stock);
    sds embedded = is_text && stock->encoding == OBJ_ENCODING_EMBSTR ? value_of(stock) : NULL;
    if (is_text) same_string((sds[]){value_of(pair[OURS]), value_of(stock)});
    if (!is_text) SAME((long)value_of(pair[side]));
    if (is_shared(stock) || api[OURS].sdsSetAllocator || !same_size_classes)
        return word_of(&words[OURS]) == word_of(&words[STOCK]);

    SAME(server.block_size(block_of(pair[side])));
    same_bytes(block_of(pair[OURS]), block_of(stock), (char *)stock - block_of(stock));
    SAME(offset_of(pair[side], key_of(pair[side])));
    if (embedded) SAME(offset_of(pair[side], value_of(pair[side])));

    sds last = embedded ?: key_of(stock);
    long start = embedded && server.value ? 8 : 16;
    if (last)
        same_bytes((char *)pair[OURS] + start, (char *)stock + start,
                   offset_of(stock, last) + sdslen(last) + 1 - start);
    return true;
}

void same_object(robj *pair[SIDES]) {
    if (!same_block(pair))
        BOTH(lib->decrRefCount(pair[side]), pair[side] = lib->createRawStringObject("", 0))
}
