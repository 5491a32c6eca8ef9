/* String objects, in every layout. */
#include "diff.h"

static robj *pool[SLOTS][SIDES];

robj **random_object(void) {
    robj **pair = pool[below(SLOTS)];
    if (!pair[OURS]) BOTH(pair[side] = CALL(createRawStringObject)("", 0))
    return pair;
}

static char *random_value(size_t *len) {
    return below(2) ? random_number(len)
                    : random_text(*len = below(4) ? random_length() : below(125));
}

/* Defines an operation that runs `statement` on a pooled object `o`. */
#define EDIT(name, condition, statement)                                          \
    static bool edit_##name(void) {                                               \
        NEEDS(name);                                                              \
        robj **pair = random_object();                                            \
        size_t len;                                                               \
        const char *text = random_value(&len);                                    \
        int option = below(3);                                                    \
        long long number = below(2) ? random_integer() : (long long)below(12000); \
        (void)text, (void)option, (void)number;                                   \
        if (!(condition)) return false;                                           \
        BOTH(robj *o = pair[side]; statement; pair[side] = o)                     \
        same_object(pair);                                                        \
        return true;                                                              \
    }

#define MAKE(name, condition, ...) \
    EDIT(name, condition, robj *old = o; o = CALL(name)(__VA_ARGS__); CALL(decrRefCount)(old))

MAKE(createStringObject, true, option ? text : NULL, len)
MAKE(createRawStringObject, true, text, len)
MAKE(createEmbeddedStringObject, len < 190, text, len)
MAKE(tryCreateStringObject, true, text, len)
MAKE(tryCreateRawStringObject, true, text, len)
MAKE(createStringObjectFromLongLong, true, number)
MAKE(createStringObjectFromLongLongForValue, true, number)
MAKE(createStringObjectFromLongLongWithSds, true, number)
MAKE(createStringObjectFromLongLongWithOptions, same_version, number, option)
MAKE(createStringObjectFromLongDouble, true, number / 7.0L, option)
MAKE(dupStringObject, true, o)
MAKE(getDecodedObject, true, o)
MAKE(createStringObjectFromSds, sdsEncodedObject(pair[STOCK]), value_of(o))
/* With spare room, so that there is something to trim. */
MAKE(createObject, true, OBJ_STRING, CALL(sdscatlen)(CALL(sdsempty)(), text, len))

/* Redis 6.2's trim runs into its resize fault; diff_strings.c says more. */
static bool trims_alike(robj *o) {
    if (o->encoding != OBJ_ENCODING_RAW || sdsavail(o->ptr) <= sdslen(o->ptr) / 10) return true;
    return same_version && !has_resize_fault(o->ptr, sdslen(o->ptr));
}

EDIT(tryObjectEncoding, trims_alike(pair[STOCK]), o = CALL(tryObjectEncoding)(o))
EDIT(tryObjectEncodingEx, true, o = CALL(tryObjectEncodingEx)(o, option))
EDIT(trimStringObjectIfNeeded, trims_alike(pair[STOCK]), CALL(trimStringObjectIfNeeded)(o, option))

/* As a module does before it edits a string: the block stays, and is now larger than it looks. */
static bool unembed(void) {
    NEEDS(createObject);
    robj **pair = random_object();
    if (pair[STOCK]->encoding != OBJ_ENCODING_EMBSTR) return false;
    BOTH(robj *o = pair[side]; if (lib->objectUnembedVal) CALL(objectUnembedVal)(o);
         else o->ptr = CALL(sdsdup)(o->ptr), o->encoding = OBJ_ENCODING_RAW)
    same_object(pair);
    return true;
}

static bool share(void) {
    NEEDS(incrRefCount);
    robj **from = random_object(), **to = random_object();
    BOTH(CALL(incrRefCount)(from[side]), CALL(decrRefCount)(to[side]), to[side] = from[side])
    same_object(to);
    return true;
}

static bool stamp(void) {
    NEEDS(initObjectLRUOrLFU);
    robj **pair = random_object();
    BOTH(CALL(initObjectLRUOrLFU)(pair[side]))
    if (is_shared(pair[OURS])) return true;
    /* The server's clock has stood still since it started, and a standalone library's has not:
     * it is ahead by seconds, or by whole minutes above an equal counter. */
    int ahead = (int)((stamp_of(pair[OURS]) - stamp_of(pair[STOCK])) << 8) >> 8;
    int seconds = seconds_running() + 1, minutes = seconds / 60 + 1;
    bool near = ahead % 256 ? abs(ahead) <= seconds : abs(ahead) / 256 <= minutes;
    bool standalone = api[OURS].sdsSetAllocator;
    if (standalone ? !near : ahead != 0)
        differ("the stamp", stamp_of(pair[OURS]), stamp_of(pair[STOCK]));
    copy_stamp(pair[OURS], pair[STOCK]);
    return true;
}

static bool set_policy(void) {
    NEEDS(createObject);
    static const int policies[] = {
        MAXMEMORY_VOLATILE_LRU,    MAXMEMORY_VOLATILE_LFU, MAXMEMORY_VOLATILE_TTL,
        MAXMEMORY_VOLATILE_RANDOM, MAXMEMORY_ALLKEYS_LRU,  MAXMEMORY_ALLKEYS_LFU,
        MAXMEMORY_ALLKEYS_RANDOM,  MAXMEMORY_NO_EVICTION,
    };
    if (below(20)) return false;
    unsigned long long maxmemory = below(3) << 30;
    int policy = PICK(policies);
    BOTH(lib->robjSetEvictionPolicy(maxmemory, policy))
    return true;
}

static bool compare(void) {
    NEEDS(createObject);
    robj **a = random_object(), **b = random_object(), *decoded[SIDES];
    int flags = below(4);
    SAME(SIGN(CALL(compareStringObjects)(a[side], b[side])));
    SAME(SIGN(CALL(collateStringObjects)(a[side], b[side])));
    SAME(SIGN(CALL(compareStringObjectsWithFlags)(a[side], b[side], flags)));
    SAME(CALL(equalStringObjects)(a[side], b[side]));
    BOTH(decoded[side] = CALL(getDecodedObject)(a[side]))
    SAME(CALL(equalStringObjects)(decoded[side], a[side]));
    BOTH(CALL(decrRefCount)(decoded[side]))
    return true;
}

static bool read_value(void) {
    NEEDS(createObject);
    robj **o = random_object();
    long long integer[SIDES] = {7, 7};
    double real[SIDES] = {7, 7};
    long double wide[SIDES] = {7, 7};
    SAME(CALL(stringObjectLen)(o[side]));
    SAME(CALL(isObjectRepresentableAsLongLong)(o[side], NULL));
    if (sdsEncodedObject(o[OURS])) SAME(CALL(isSdsRepresentableAsLongLong)(value_of(o[side]), NULL));
    SAME(CALL(getLongLongFromObject)(o[side], &integer[side]));
    SAME(CALL(getDoubleFromObject)(o[side], &real[side]));
    SAME(CALL(getLongDoubleFromObject)(o[side], &wide[side]));
    SAME(integer[side]);
    same_bytes(&real[OURS], &real[STOCK], sizeof(double));
    if (wide[OURS] != wide[STOCK]) differ("the long double", wide[OURS], wide[STOCK]);
    int encoding = below(15);
    if (same_version) SAME(strcmp(CALL(strEncoding)(encoding), api[STOCK].strEncoding(encoding)));
    return true;
}

const Operation object_operations[] = {
    EDITS(createStringObject),
    EDITS(createRawStringObject),
    EDITS(createEmbeddedStringObject),
    EDITS(tryCreateStringObject),
    EDITS(tryCreateRawStringObject),
    EDITS(createObject),
    EDITS(createStringObjectFromLongLong),
    EDITS(createStringObjectFromLongLongForValue),
    EDITS(createStringObjectFromLongLongWithSds),
    EDITS(createStringObjectFromLongLongWithOptions),
    EDITS(createStringObjectFromLongDouble),
    EDITS(dupStringObject),
    EDITS(getDecodedObject),
    EDITS(createStringObjectFromSds),
    OPERATION(unembed),
    EDITS(tryObjectEncoding),
    EDITS(tryObjectEncodingEx),
    EDITS(trimStringObjectIfNeeded),
    OPERATION(share),
    OPERATION(stamp),
    OPERATION(set_policy),
    OPERATION(compare),
    OPERATION(read_value),
    {0},
};
