/* A broken precondition names the function and the cause, and aborts. */
#include <limits.h>

#include "../harness.h"

TEST(lengths_outside_the_string) {
    static const size_t lens[] = {1, 40, 300, 70000};
    for (size_t i = 0; i < COUNT(lens); i++) {
        sds s = sdsnewlen(NULL, lens[i]);
        /* It is nothing to a narrower type. */
        ssize_t far = (ssize_t)1 << (sizeof(size_t) == 8 ? 32 : 24);
        ssize_t changes[] = {sdsavail(s) + 32, -lens[i] - 1, far, -far, SSIZE_MAX, -SSIZE_MAX - 1};
        for (size_t j = 0; j < COUNT(changes); j++)
            ABORTS("sdsIncrLen: the new length is below zero or past the capacity",
                   sdsIncrLen(s, changes[j]));
        if (i > 0) ABORTS("sdsIncrLen", sdsIncrLen(s, sdsavail(s) + 1));
        sdsfree(s);
    }
    ABORTS("sdscatfmt: the argument of %s or %S is NULL",
           sdsfree(sdscatfmt(sdsempty(), "%S", NULL)));
}

TEST(misused_references) {
    robj dead = {.refcount = 0}, twice = {.refcount = 2}, list = {.type = OBJ_LIST, .refcount = 1},
         on_stack;
    initStaticStringObject(on_stack, NULL);
    ABORTS("decrRefCount: the object has no reference left", decrRefCount(&dead));
    ABORTS("decrRefCountVoid: the object has no reference left", decrRefCountVoid(&dead));
    ABORTS("decrRefCount: there is no way to free an object of this type", decrRefCount(&list));
    ABORTS("incrRefCount: an object on the stack cannot be retained", incrRefCount(&on_stack));
    ABORTS("incrRefCount: the object has as many references as it can count",
           incrRefCount(&(robj){.refcount = INT_MAX - 2}));
    ABORTS("getDecodedObject: an object on the stack", getDecodedObject(&on_stack));
    ABORTS("makeObjectShared: the object's refcount is not 1", makeObjectShared(&twice));
}

#define REFUSES(function, ...) \
    ABORTS(#function ": the object's type is not OBJ_STRING", if (function(__VA_ARGS__)) _Exit(1))

TEST(objects_that_are_not_strings) {
    robj list = {.type = OBJ_LIST, .refcount = 1},
         odd = {.encoding = OBJ_ENCODING_HT, .refcount = 1};
    robj *string = createStringObjectFromLongLong(1);
    REFUSES(dupStringObject, &list);
    REFUSES(tryObjectEncoding, &list);
    REFUSES(tryObjectEncodingEx, &list, 0);
    REFUSES(getDecodedObject, &(robj){.type = OBJ_LIST, .encoding = OBJ_ENCODING_QUICKLIST});
    REFUSES(robjUnshareString, &list);
    REFUSES(stringObjectLen, &list);
    REFUSES(compareStringObjects, string, &list);
    REFUSES(collateStringObjects, &list, string);
    REFUSES(compareStringObjectsWithFlags, &list, &list, 0);
    REFUSES(equalStringObjects, string, &list);
    REFUSES(isObjectRepresentableAsLongLong, &list, NULL);
    REFUSES(getLongLongFromObject, &list, NULL);
    REFUSES(getDoubleFromObject, &list, &(double){0});
    REFUSES(getLongDoubleFromObject, &list, &(long double){0});
    ABORTS("dupStringObject: the object's encoding is not one of a string", dupStringObject(&odd));
}
