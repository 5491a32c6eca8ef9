/* The objects of a build for a server, in each layout: what they take from the host, and what is in their blocks. */
#include "../harness.h"
#include "later.h"
#include "server.h"

#define EMBSTR_LIMIT (HOST_LACKS_POINTER ? 116 : 44)

static char *after_pointer(robj *o) {
#if HOST_LACKS_POINTER
    if (VIEW(o)->lacks_pointer) return (char *)o + 8;
#endif
    return (char *)o + 16;
}

#if HOST_HAS_SLOTS
static long long *expiry_of(robj *o) { return VIEW(o)->slots & 1 ? (long long *)o - 1 : NULL; }
static char *after_expiry(robj *o) { return after_pointer(o); }
#elif HOST_HAS_KEYS
static long long *expiry_of(robj *o) { return VIEW(o)->has_expiry ? (void *)after_pointer(o) : 0; }
static char *after_expiry(robj *o) { return after_pointer(o) + 8 * VIEW(o)->has_expiry; }
#endif

#if HOST_HAS_KEYS
static sds key_of(robj *o) { return VIEW(o)->has_key ? after_expiry(o) + 1 + *after_expiry(o) : 0; }
#endif

static sds value_of(robj *o) {
#if HOST_LACKS_POINTER
    if (VIEW(o)->lacks_pointer)
        return (key_of(o) ? key_of(o) + sdslen(key_of(o)) + 1 : after_expiry(o)) + 3;
#endif
    return VIEW(o)->pointer;
}

TEST(objects_use_the_hosts_state) {
    CHECK(createStringObjectFromLongLong(7) == shared.integers[7]);
    CHECK((createStringObjectFromLongLongForValue(7) == shared.integers[7]) == !VALKEY_FROM(801));
    robj *o = createStringObject("abc", 3);
    CHECK(VIEW(o)->stamp == (HOST_VERSION < 702 ? HOST_LRU_CLOCK : 0) && VIEW(o)->count == 1);

    robjSetEvictionPolicy(1, MAXMEMORY_ALLKEYS_LFU);
    initObjectLRUOrLFU(o);
    CHECK(VIEW(o)->stamp == (HOST_LACKS_POINTER ? HOST_OWN_STAMP : HOST_MINUTES << 8 | 5));
    CHECK(VIEW(o)->count == 1 && IS(value_of(o), "abc"));
    CHECK(VIEW(createStringObjectFromLongLongForValue(7))->count == 1);

    for (int type = OBJ_LIST; type <= OBJ_STREAM + REDIS_FROM(808); type++) {
        size_t before = zmalloc_used_memory();
        decrRefCount(createObject(type, o));
        CHECK(host_freed_type == type && zmalloc_used_memory() == before);
        CHECK(host_freed_count == !REDIS_FROM(800));
    }
    ABORTS("crash report", decrRefCount(createObject(9, o)));
}

TEST(object_arguments) {
    robj *unshared = createStringObjectFromLongLongWithOptions(7, 1);
    CHECK((unshared == shared.integers[7]) == (HOST_VERSION < 702));

    robj *o = createObject(OBJ_STRING, sdsgrowzero(sdsempty(), 50));
    trimStringObjectIfNeeded(o, 0);
    CHECK((sdsavail(o->ptr) < 50) == (HOST_VERSION < 702));
#if VALKEY_FROM(800)
    server.executing_client = &(client){.flag.script = 1};
#elif HOST_VERSION >= 702
    server.executing_client = &(client){CLIENT_SCRIPT};
#endif
    trimStringObjectIfNeeded(o, 0);
    CHECK(sdsavail(o->ptr) < 50);
}

TEST(encoding_names) {
    CHECK(!strcmp(strEncoding(5), HOST_VERSION == 602 ? "ziplist" : "unknown"));
    CHECK(!strcmp(strEncoding(11), HOST_VERSION == 602 ? "unknown" : "listpack"));
    CHECK(!strcmp(strEncoding(12), REDIS_FROM(704) ? "listpackex" : "unknown"));
    CHECK(!strcmp(strEncoding(13), REDIS_FROM(808) ? "sliced-array" : "unknown"));
}

TEST(embedding_without_a_key) {
    for (size_t len = 0; len <= EMBSTR_LIMIT + 1; len++) {
        robj *o = createStringObject(NULL, len);
        sds value = value_of(o);
        CHECK(sdslen(value) == len && stringObjectLen(o) == len);
        CHECK(o->encoding == (len <= EMBSTR_LIMIT ? OBJ_ENCODING_EMBSTR : OBJ_ENCODING_RAW));
        if (len <= EMBSTR_LIMIT) {
            size_t room = (char *)o + zmalloc_usable_size(o) - value - 1;
            size_t least = HOST_LACKS_POINTER && len < 4 ? 4 : len;
            /* Valkey turns 8 spare bytes into a place for an expiry, though there is no key. */
            size_t spare = zmalloc_usable_size(o) - (after_pointer(o) - (char *)o) - 4 - least;
            CHECK(value - after_pointer(o) == (VALKEY_FROM(801) && spare >= 8 ? 11 : 3));
            CHECK(sdsalloc(value) == (HOST_FULL_CAPACITY ? room : len));
        }
        decrRefCount(o);
        CHECK(zmalloc_used_memory() == 0);
    }
}

TEST(encoding) {
    robj *raw = createRawStringObject("7", 1), *encoded = tryObjectEncoding(raw);
    CHECK(encoded == (HOST_HAS_KEYS ? raw : shared.integers[7]) && (long)encoded->ptr == 7);
    encoded = tryObjectEncoding(createStringObject("7", 1));
    CHECK(encoded->encoding == OBJ_ENCODING_INT);
    CHECK((encoded == shared.integers[7]) == !VALKEY_FROM(801));
    for (size_t len = EMBSTR_LIMIT; len <= EMBSTR_LIMIT + 1; len++) {
        encoded = tryObjectEncoding(createRawStringObject(NULL, len));
        CHECK((encoded->encoding == OBJ_ENCODING_EMBSTR) == (len == EMBSTR_LIMIT));
    }
}

TEST(counts_stay_in_their_field) {
    robj *o = createStringObject("abc", 3);
    VIEW(o)->stamp = 0xffffff;
    VIEW(o)->count = HOST_SHARED - 3;
    incrRefCount(o);
    ABORTS("incrRefCount: the object has as many references as it can count", incrRefCount(o));
    decrRefCount(o);
    CHECK(VIEW(o)->count == HOST_SHARED - 3 && VIEW(o)->stamp == 0xffffff);
    VIEW(o)->count = HOST_SHARED - 1;
    ABORTS("incrRefCount: an object on the stack", incrRefCount(o));
    VIEW(o)->count = 0;
    ABORTS("decrRefCount: the object has no reference left", decrRefCount(o));
    VIEW(o)->count = 1;
    decrRefCount(makeObjectShared(o));
    CHECK(VIEW(o)->count == HOST_SHARED && VIEW(o)->stamp == 0xffffff && IS(value_of(o), "abc"));
}

TEST(an_embstr_that_a_module_made_raw) {
    robj *o = createStringObject("0123456789012345678901234567890123456789", 40);
#if HOST_LACKS_POINTER
    objectUnembedVal(o);
    ABORTS("objectUnembedVal: the object's value is not embedded", objectUnembedVal(o));
#else
    o->ptr = sdsdup(o->ptr), o->encoding = OBJ_ENCODING_RAW;
#endif
    CHECK(o->encoding == OBJ_ENCODING_RAW && sdslen(value_of(o)) == 40);
    sdsrange(o->ptr, 0, 18 * !HOST_HAS_KEYS + 1);
    decrRefCount(tryObjectEncoding(o));
    CHECK(zmalloc_used_memory() == 0);
}

#if HOST_HAS_KEYS

#if HOST_VALKEY
#define SET_EXPIRY objectSetExpire
static robj *keyed(robj *o, sds key, bool expires) {
    return objectSetKeyAndExpire(o, key, expires ? 99 : -1);
}
#else
#define SET_EXPIRY kvobjSetExpire
static robj *keyed(robj *o, sds key, bool expires) {
    o = kvobjSet(key, o, expires);
    return expires ? kvobjSetExpire(o, 99) : o;
}
#endif

static void check_keyed(size_t key_len, size_t len, bool expires) {
    static char text[70000];
    memset(text, 'k', key_len);
    sds key = sdsnewlen(text, key_len);
    robj *o = createStringObject(NULL, len);
    VIEW(o)->stamp = 0x123456;
    o = keyed(o, key, expires);

    size_t header = key_len < 32 ? 1 : key_len <= 252 ? 3 : key_len <= 65530 ? 5 : 9;
    size_t weighed =
        key_len + (VALKEY_FROM(900) ? header - 1 : 0) + 8 * (expires && !HOST_HAS_SLOTS);
    bool embeds = weighed + len <= (HOST_LACKS_POINTER ? 113 : 41);
    CHECK(o->encoding == (embeds ? OBJ_ENCODING_EMBSTR : OBJ_ENCODING_RAW));
    CHECK(VIEW(o)->count == 1 && VIEW(o)->stamp == 0x123456 && sdslen(value_of(o)) == len);
    CHECK(holds(key_of(o), text, key_len) && !sdsavail(key_of(o)));
    CHECK(key_of(o) == after_expiry(o) + 1 + header);

    /* The host's blocks come in steps of 24 bytes. */
    size_t value_size = !embeds ? 0 : HOST_LACKS_POINTER && len < 4 ? 8 : len + 4;
    size_t size = (after_pointer(o) - (char *)o) + 1 + header + key_len + 1 + value_size;
    bool reserves = expires || key_len >= 128;
    size_t block_size = (size + 8 * reserves + 23) / 24 * 24;
    char *block = (char *)o - 8 * (HOST_HAS_SLOTS && reserves);
    CHECK(zmalloc_usable_size(block) == block_size);
    CHECK(!!expiry_of(o) == (reserves || (!HOST_HAS_SLOTS && block_size >= size + 8)));
    CHECK(!expiry_of(o) || *expiry_of(o) == (expires ? 99 : -1));
    if (embeds) CHECK(value_of(o) + sdsalloc(value_of(o)) + 1 == block + block_size);

    bool has_place = expiry_of(o);
    CHECK(SET_EXPIRY(o, -1) == o);
    robj *later = SET_EXPIRY(o, 12345);
    CHECK((later == o) == has_place && *expiry_of(later) == 12345);
    CHECK(holds(key_of(later), text, key_len) && sdslen(value_of(later)) == len);
    decrRefCount(later), sdsfree(key);
    CHECK(zmalloc_used_memory() == 0);
}

TEST(keys_and_values_around_each_threshold) {
    for (int expires = 0; expires < 2; expires++) {
        for (size_t key_len = 0; key_len < 135; key_len++)
            for (size_t len = 0; len < 120; len++) check_keyed(key_len, len, expires);
        for (size_t more = 0; more < 8; more++)
            check_keyed(250 + more, 1, expires), check_keyed(65528 + more, 1, expires);
    }
}

TEST(a_value_moves_or_is_copied) {
    sds key = sdsnew("key"), string = sdsnew("raw");
    robj *raw = keyed(createObject(OBJ_STRING, string), key, false);
    CHECK(raw->ptr == string && raw->encoding == OBJ_ENCODING_RAW);
    incrRefCount(raw);
    robj *copy = keyed(raw, key, true);
    CHECK(copy->ptr != string && IS(copy->ptr, "raw") && raw->ptr == string &&
          VIEW(raw)->count == 1);

    robj *integer = keyed(shared.integers[7], key, false);
    CHECK(integer->encoding == OBJ_ENCODING_INT && (long)integer->ptr == 7);
    CHECK((long)shared.integers[7]->ptr == 7);

    robj *list = createObject(OBJ_LIST, key);
    list->encoding = OBJ_ENCODING_QUICKLIST;
    list = keyed(list, key, true);
    CHECK(list->type == OBJ_LIST && list->encoding == OBJ_ENCODING_QUICKLIST && list->ptr == key);
    CHECK(host_freed_type == 0 && IS(key_of(list), "key"));
    incrRefCount(list);
    ABORTS("a value that has other references must be a string", keyed(list, key, false));
}

#if HOST_VALKEY
TEST(valkeys_constructors) {
    sds key = sdsnew("key");
    robj *o = createObjectWithKeyAndExpire(OBJ_SET, key, key, 5);
    CHECK(o->type == OBJ_SET && o->ptr == key && IS(key_of(o), "key") && *expiry_of(o) == 5);
    o = createStringObjectWithKeyAndExpire("abc", 3, NULL, 5);
    CHECK(!key_of(o) && *expiry_of(o) == 5 && IS(value_of(o), "abc"));
    CHECK(IS(value_of(createStringObjectFromSds(key)), "key"));
#if HOST_LACKS_POINTER
    objectUnembedVal(o = createStringObjectWithKeyAndExpire("", 0, key, 5));
    CHECK(!VIEW(o)->lacks_pointer && IS(o->ptr, "") && IS(key_of(o), "key") && *expiry_of(o) == 5);
#endif
}
#else
TEST(redis_constructor) {
    sds key = sdsnew("key");
    robj *o = kvobjCreate(OBJ_SET, key, key, HOST_HAS_SLOTS ? 1 : 2);
    CHECK(o->type == OBJ_SET && o->ptr == key && IS(key_of(o), "key") && *expiry_of(o) == -1);
    ABORTS("kvobjCreate: the key is NULL", kvobjCreate(OBJ_SET, NULL, key, 0));
}
#endif

#if HOST_HAS_SLOTS
TEST(modules_hear_of_their_slots) {
    sds key = sdsnew("key");
    for (size_t len = 1; len < 100; len += 98) {
        *host_hooks = 0;
        robj *o = kvobjSetExpire(kvobjSet(key, createStringObject(NULL, len), 0), 5);
        CHECK(!*host_hooks);
        o = kvobjSet(key, o, 0x82);
        CHECK(!strcmp(host_hooks, "reset 82, ") && zmalloc_usable_size((char *)o - 16) >= 40);
        o = kvobjSetExpire(o, 5);
        CHECK(*expiry_of(o) == 5 && VIEW(o)->slots == 0x83);
        decrRefCount(o);
        CHECK(!strcmp(host_hooks, "reset 82, reset 83, move 82 to 83, free 82, free 83, "));
    }
    sdsfree(key);
    CHECK(zmalloc_used_memory() == 0);
}
#endif

#endif
