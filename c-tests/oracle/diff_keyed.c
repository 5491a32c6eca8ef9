/* The objects that carry a key. They share the pool of diff_objects.c, whose operations then run on
 * them too. Only a server that has these functions runs them. */
#include <stdio.h>

#include "diff.h"

/* What modules were told to free, summed for each side. */
static uint64_t freed[SIDES];
static int freeing_side;

static void free_slot(const char *key, uint64_t value) {
    freed[freeing_side] = freed[freeing_side] * 31 + value + sdslen((sds)key);
}

/* Registers a class for each module slot, as a module would. */
static void register_classes(void) {
    struct {
        uint64_t flags, reset_value;
        void *others[4], *free, *later[16];
    } class = {.reset_value = 77, .free = free_slot};
    int (*create)(void *, const char *, int, void *) = server_symbol("keyMetaClassCreate", NULL);
    ((void (*)(void))server_symbol("keyMetaInit", NULL))();
    for (char name[] = "cls1"; name[3] <= '7'; name[3]++)
        if (create(NULL, name, 1, &class) != name[3] - '0') differ("a slot's number", name[3], 0);
}

static uint32_t random_slots(bool for_modules) {
    static bool registered;
    if (!has_slots() || !for_modules) return below(2);
    if (!registered) register_classes(), registered = true;
    return below(256);
}

static long long random_expiry(void) { return below(2) ? -1 : random_integer(); }

/* A key on each side, of a length around where a header, the embedding or the expiry changes. */
static void random_key(sds key[SIDES]) {
    static const size_t edges[] = {31, 127, 252, 255, 65530};
    size_t roll = below(1000), len = below(roll < 600 ? 45 : 120);
    if (roll < 100) len = edges[below(COUNT(edges) - (roll > 0))] + below(5) - 2;
    const char *text = random_text(len);
    BOTH(key[side] = CALL(sdsnewlen)(text, len))
}

static robj *with_key(const Api *lib, robj *o, sds key, uint32_t slots, long long expiry) {
    return lib->kvobjSet ? CALL(kvobjSet)(key, o, slots)
                         : CALL(objectSetKeyAndExpire)(o, key, expiry);
}

static robj *with_expiry(const Api *lib, robj *o, long long expiry) {
    return (lib->kvobjSetExpire ? CALL(kvobjSetExpire) : CALL(objectSetExpire))(o, expiry);
}

#define NEEDS_KEYS()                                                \
    if (!(api[OURS].kvobjSet || api[OURS].objectSetKeyAndExpire) || \
        !(api[OURS].kvobjSetExpire || api[OURS].objectSetExpire))   \
    return false

static bool give_key(void) {
    NEEDS_KEYS();
    robj **pair = random_object();
    sds key[SIDES];
    random_key(key);
    uint32_t slots = random_slots(false);
    long long expiry = random_expiry();
    BOTH(pair[side] = with_key(lib, pair[side], key[side], slots, expiry), CALL(sdsfree)(key[side]))
    same_object(pair);
    return true;
}

static bool give_expiry(void) {
    NEEDS_KEYS();
    robj **pair = random_object();
    long long expiry = random_expiry();
    /* Some Valkeys read the key's length even where there is none. */
    if (!key_of(pair[STOCK])) return false;
    BOTH(pair[side] = with_expiry(lib, pair[side], expiry))
    same_object(pair);
    return true;
}

/* One object's life: made, given a key, an expiry and another key, and freed. */
static bool live_and_die(void) {
    NEEDS_KEYS();
    robj *pair[SIDES];
    sds key[SIDES];
    size_t len = below(130);
    const char *text = random_text(len);
    int type = below(2) ? OBJ_STRING : below(7), encoding = below(8);
    BOTH(pair[side] = type ? CALL(createObject)(type, key) : CALL(createStringObject)(text, len))
    if (type) BOTH((void)lib, pair[side]->encoding = encoding)

    bool is_alike = true;
    for (int step = 0; step < 3 && is_alike; step++) {
        uint32_t slots = random_slots(true);
        long long expiry = random_expiry();
        random_key(key);
        for (freeing_side = OURS; freeing_side < SIDES; freeing_side++) {
            const Api *lib = &api[freeing_side];
            robj **o = &pair[freeing_side];
            *o = step == 1 ? with_expiry(lib, *o, expiry)
                           : with_key(lib, *o, key[freeing_side], slots, expiry);
            CALL(sdsfree)(key[freeing_side]);
        }
        is_alike = same_block(pair);
        uint64_t value = random64();
        BOTH((void)lib; if (block_of(pair[side]) != (char *)pair[side])
                 memcpy(block_of(pair[side]), &value, sizeof value))
    }
    /* The payload of another type is not a real one. */
    BOTH(if (type) pair[side]->ptr = NULL; freeing_side = side; CALL(decrRefCount)(pair[side]))
    SAME(freed[side]);
    return true;
}

static bool create_with_key(void) {
    bool is_redis = api[OURS].kvobjCreate;
    if (!is_redis) NEEDS(createObjectWithKeyAndExpire);
    bool embeds = api[OURS].createStringObjectWithKeyAndExpire && below(2);
    robj **pair = random_object();
    sds key[SIDES];
    random_key(key);
    uint32_t slots = random_slots(false);
    long long expiry = random_expiry();
    size_t len = below(60);
    const char *text = random_text(len);
    BOTH(CALL(decrRefCount)(pair[side]); sds value = embeds ? NULL : CALL(sdsnewlen)(text, len);
         pair[side] = is_redis ? CALL(kvobjCreate)(OBJ_STRING, key[side], value, slots)
                      : embeds
                          ? CALL(createStringObjectWithKeyAndExpire)(text, len, key[side], expiry)
                          : CALL(createObjectWithKeyAndExpire)(0, value, key[side], expiry);
         CALL(sdsfree)(key[side]))
    same_object(pair);
    return true;
}

const Operation keyed_operations[] = {
    OPERATION(give_key),
    OPERATION(give_expiry),
    OPERATION(live_and_die),
    OPERATION(create_with_key),
    {0},
};
