/* String objects. */
#include <limits.h>
#include <time.h>

#include "../harness.h"

static const char text[] = "0123456789012345678901234567890123456789012345678901234567890123456789";

/* Whether `o` has that encoding and value. It releases `o`. */
static bool was(robj *o, unsigned encoding, const char *value) {
    robj *decoded = getDecodedObject(o);
    bool same = o->type == OBJ_STRING && o->encoding == encoding &&
                stringObjectLen(o) == strlen(value) && holds(decoded->ptr, value, strlen(value));
    decrRefCount(decoded);
    decrRefCountVoid(o);
    return same;
}

static robj *raw(const char *value) { return createObject(OBJ_STRING, sdsnew(value)); }
static bool is_shared(robj *o) { return o->refcount == OBJ_SHARED_REFCOUNT; }

TEST(an_embstr_is_one_block_of_up_to_44_bytes) {
    robj *o = createStringObject(text, 44);
    CHECK(o->encoding == OBJ_ENCODING_EMBSTR && o->refcount == 1 && o->lru == 0);
    CHECK(sizeof *o == 8 + sizeof o->ptr && o->ptr == (char *)(o + 1) + 3);
    CHECK(TYPE((sds)o->ptr) == SDS_TYPE_8 && sdsalloc(o->ptr) == 44);
    decrRefCount(o);

    const char *text44 = text + 70 - 44, *text45 = text44 - 1;
    CHECK(was(createStringObject(text45, 45), OBJ_ENCODING_RAW, text45));
    CHECK(was(tryCreateStringObject(text44, 44), OBJ_ENCODING_EMBSTR, text44));
    CHECK(was(tryCreateStringObject(text45, 45), OBJ_ENCODING_RAW, text45));
    CHECK(was(createRawStringObject("a", 1), OBJ_ENCODING_RAW, "a") &&
          was(tryCreateRawStringObject("a", 1), OBJ_ENCODING_RAW, "a"));
    CHECK(was(createEmbeddedStringObject(text, 70), OBJ_ENCODING_EMBSTR, text));
}

TEST(an_embstr_too_long_for_its_header_is_raw) {
    robj *fits = createEmbeddedStringObject(NULL, 255),
         *too_long = createEmbeddedStringObject(SDS_NOINIT, 256);
    CHECK(fits->encoding == OBJ_ENCODING_EMBSTR && ((char *)fits->ptr)[254] == 0);
    CHECK(too_long->encoding == OBJ_ENCODING_RAW && stringObjectLen(too_long) == 256);
    decrRefCount(fits), decrRefCount(too_long);
}

TEST(integer_objects) {
    CHECK(is_shared(createStringObjectFromLongLong(0)) &&
          createStringObjectFromLongLong(9999) == createStringObjectFromLongLongForValue(9999));
    CHECK(was(createStringObjectFromLongLong(9999), OBJ_ENCODING_INT, "9999"));
    CHECK(was(createStringObjectFromLongLongWithSds(5), OBJ_ENCODING_EMBSTR, "5"));
    CHECK(was(createStringObjectFromLongLongWithOptions(5, LL2STROBJ_NO_INT_ENC),
              OBJ_ENCODING_EMBSTR, "5"));
    robj *own[] = {createStringObjectFromLongLongWithOptions(5, LL2STROBJ_NO_SHARED),
                   createStringObjectFromLongLong(10000), createStringObjectFromLongLong(-1),
                   dupStringObject(createStringObjectFromLongLong(5))};
    for (size_t i = 0; i < COUNT(own); i++) {
        CHECK(own[i]->refcount == 1 && own[i]->encoding == OBJ_ENCODING_INT);
        decrRefCount(own[i]);
    }
}

TEST(only_a_long_is_encoded_as_an_int) {
    static const long long values[] = {INT_MIN,       INT_MAX,   INT_MIN - 1LL, INT_MAX + 1LL,
                                       4294967296 + 5, LLONG_MIN, LLONG_MAX};
    for (size_t i = 0; i < COUNT(values); i++) {
        char digits[LONG_STR_SIZE];
        sprintf(digits, "%lld", values[i]);
        unsigned encoding = (long)values[i] == values[i] ? OBJ_ENCODING_INT : OBJ_ENCODING_EMBSTR;
        robj *objects[] = {createStringObjectFromLongLong(values[i]), tryObjectEncoding(raw(digits)),
                           createStringObjectFromLongLongForValue(values[i])};
        for (size_t j = 0; j < COUNT(objects); j++) {
            long long value;
            long double wide;
            CHECK(getLongLongFromObject(objects[j], &value) == C_OK && value == values[i]);
            CHECK(getLongDoubleFromObject(objects[j], &wide) == C_OK && wide == values[i]);
            CHECK(encoding != OBJ_ENCODING_INT || (intptr_t)objects[j]->ptr == values[i]);
            CHECK(was(objects[j], encoding, digits));
        }
    }
}

TEST(encoding) {
    CHECK(is_shared(tryObjectEncoding(raw("12"))) &&
          was(tryObjectEncoding(raw("012")), OBJ_ENCODING_EMBSTR, "012"));
    CHECK(was(tryObjectEncoding(createStringObject("-12", 3)), OBJ_ENCODING_INT, "-12"));
    robj *o = raw("123456");
    incrRefCount(o);
    CHECK(was(tryObjectEncoding(o), OBJ_ENCODING_RAW, "123456"));
    CHECK(tryObjectEncoding(o) == o && was(o, OBJ_ENCODING_INT, "123456"));
    CHECK(!strcmp(strEncoding(OBJ_ENCODING_EMBSTR), "embstr") &&
          !strcmp(strEncoding(99), "unknown"));
}

TEST(trimming_objects) {
    robj *small = createObject(OBJ_STRING, sdscat(sdsempty(), text));
    robj *big = createObject(OBJ_STRING, sdsgrowzero(sdsempty(), 32768));
    CHECK(sdsavail(tryObjectEncoding(small)->ptr) > 0 &&
          sdsavail(tryObjectEncodingEx(big, 0)->ptr) > 0);
    trimStringObjectIfNeeded(small, 1);
    CHECK(sdsavail(small->ptr) == 0 && sdsavail(tryObjectEncodingEx(big, 1)->ptr) == 0);
    decrRefCount(small), decrRefCount(big);
}

TEST(the_policy_governs_sharing_and_stamps) {
    robj *o = raw("x");
    time_t before = time(NULL);
    initObjectLRUOrLFU(o);
    CHECK(((o->lru - before) & LRU_CLOCK_MAX) <= time(NULL) - before);

    robjSetEvictionPolicy(0, MAXMEMORY_ALLKEYS_LFU);
    initObjectLRUOrLFU(o);
    CHECK((o->lru & 255) == LFU_INIT_VAL &&
          (((o->lru >> 8) - before / 60) & 65535) <= time(NULL) / 60 - before / 60);
    CHECK(is_shared(createStringObjectFromLongLongForValue(1)));
    robjSetEvictionPolicy(1 << 20, MAXMEMORY_ALLKEYS_RANDOM);
    CHECK(is_shared(createStringObjectFromLongLongForValue(1)));

    robjSetEvictionPolicy(1 << 20, MAXMEMORY_VOLATILE_LRU);
    robj *value = createStringObjectFromLongLongForValue(1), *encoded = tryObjectEncoding(raw("1"));
    robj *shared = createStringObjectFromLongLong(1);
    initObjectLRUOrLFU(shared);
    CHECK(!is_shared(value) && !is_shared(encoded) && is_shared(shared) && shared->lru == 0);
    decrRefCount(o), decrRefCount(value), decrRefCount(encoded);
}

TEST(references) {
    robj *o = raw("x");
    incrRefCount(o);
    CHECK(o->refcount == 2 && getDecodedObject(o) == o && o->refcount == 3);
    decrRefCount(o), decrRefCount(o);
    CHECK(makeObjectShared(o) == o);
    incrRefCount(o), decrRefCount(o), decrRefCount(o);
    CHECK(is_shared(o) && IS(o->ptr, "x"));
    freeStringObject(o);
    sds_free(o);
}

TEST(a_payload_is_not_read_before_it_is_needed) {
    robj *unset = createObject(OBJ_STRING, NULL), module = {.type = OBJ_MODULE, .refcount = 1};
    CHECK(getDecodedObject(unset) == unset && tryObjectEncoding(unset) == unset);
    CHECK(compareStringObjects(unset, unset) == 0 && collateStringObjects(unset, unset) == 0 &&
          equalStringObjects(unset, unset));
    CHECK(getDecodedObject(&module) == &module && module.refcount == 2);
    decrRefCount(unset), decrRefCount(unset);
}

TEST(unsharing) {
    robj on_stack, *private = raw("7"), *held_twice = raw("7");
    initStaticStringObject(on_stack, held_twice->ptr);
    incrRefCount(held_twice);
    CHECK(sdsEncodedObject(&on_stack) && robjUnshareString(private) == private);
    robj *objects[] = {private, held_twice, &on_stack, createStringObject("7", 1),
                       createStringObjectFromLongLong(7)};
    for (size_t i = 0; i < COUNT(objects); i++) {
        robj *o = robjUnshareString(objects[i]);
        o->ptr = sdscat(o->ptr, "!");
        CHECK(o->refcount == 1 && was(o, OBJ_ENCODING_RAW, "7!"));
    }
    CHECK(on_stack.refcount == OBJ_STATIC_REFCOUNT && held_twice->refcount == 1 &&
          was(held_twice, OBJ_ENCODING_RAW, "7"));
}

TEST(comparing_objects) {
    robj *nine = createStringObjectFromLongLong(9), *ten = createStringObjectFromLongLong(10),
         *digits = raw("10");
    robj *hidden = createStringObject("10\0x", 4);
    CHECK(compareStringObjects(nine, ten) > 0 && compareStringObjects(ten, digits) == 0 &&
          compareStringObjects(ten, hidden) < 0);
    CHECK(collateStringObjects(ten, hidden) == 0 && collateStringObjects(digits, nine) < 0);
    CHECK(compareStringObjectsWithFlags(hidden, ten, REDIS_COMPARE_BINARY) > 0 &&
          compareStringObjectsWithFlags(hidden, ten, REDIS_COMPARE_COLL) == 0);
    CHECK(equalStringObjects(ten, digits) && !equalStringObjects(ten, nine) &&
          !equalStringObjects(hidden, ten));
    decrRefCount(digits), decrRefCount(hidden);
}

TEST(numbers_from_objects) {
    robj *half = raw("0.5"), *word = raw("x"), *seven = createStringObjectFromLongLong(7);
    long long integer = 1;
    double real = 1;
    long double wide = 1;
    CHECK(getLongLongFromObject(half, &integer) == C_ERR &&
          isSdsRepresentableAsLongLong(half->ptr, &integer) == C_ERR && integer == 1);
    CHECK(getDoubleFromObject(word, &real) == C_ERR &&
          getLongDoubleFromObject(word, &wide) == C_ERR && real == 1 && wide == 1);
    CHECK(getDoubleFromObject(half, &real) == C_OK &&
          getLongDoubleFromObject(half, &wide) == C_OK && real == 0.5 && wide == 0.5);
    CHECK(isObjectRepresentableAsLongLong(seven, &integer) == C_OK &&
          getLongDoubleFromObject(seven, &wide) == C_OK && integer == 7 && wide == 7);
    CHECK(getLongLongFromObject(NULL, &integer) == C_OK &&
          getDoubleFromObject(NULL, &real) == C_OK && integer == 0 && real == 0);
    decrRefCount(half), decrRefCount(word);
}
