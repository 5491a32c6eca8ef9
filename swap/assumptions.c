/* What the library takes for granted of the C around it.
 *
 * sds-swap has the compiler read this after each file whose functions it would replace, with that
 * file's flags. If an assertion fails, they stay in C, and its message is the reason given. */

#ifdef SDS_CHECKS_FIELDS
#include "server.h"
#endif

#include <stddef.h>

/* glibc's stand-in for older standards drops the message. */
#undef _Static_assert
#define SDS_ASSUME(condition, what) __extension__ _Static_assert(condition, "sds-rs assumes " what)

SDS_ASSUME(sizeof(void *) == 8 && sizeof(long) == 8 && sizeof(int) == 4, "a 64-bit program");
SDS_ASSUME(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "a little-endian program");
SDS_ASSUME('a' == 97 && 'Z' == 90 && '0' == 48 && '\n' == 10, "that characters are ASCII");
SDS_ASSUME(sizeof(enum{SDS_RS_ENUMERATOR}) == 4, "that an enum is an int");

/* Rust's c_char is the platform's, whatever the flags. */
#if defined(__x86_64__) || defined(__loongarch__) || defined(__mips__)
SDS_ASSUME((char)-1 < 0, "that char is signed");
#else
SDS_ASSUME((char)-1 > 0, "that char is unsigned");
#endif

#if defined(SDS_CHECKS_UTIL) || defined(SDS_CHECKS_OBJECT) || defined(SDS_CHECKS_T_ZSET)
#if __FINITE_MATH_ONLY__ || defined(__FAST_MATH__) || defined(__NO_SIGNED_ZEROS__) || \
    defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__)
SDS_ASSUME(0, "IEEE arithmetic, with its infinities, NaNs and signed zeros");
#endif
SDS_ASSUME(sizeof 1.0 == 8 && __FLT_EVAL_METHOD__ % 16 == 0, "that doubles are computed as such");
#ifdef __x86_64__
SDS_ASSUME(__LDBL_MANT_DIG__ == 64, "the platform's long double");
#endif
#endif

#if defined(SDS_CHECKS_SDS) || defined(SDS_CHECKS_OBJECT)
#define SDS_ASSUME_HEADER(bits, width)                                                            \
    SDS_ASSUME(offsetof(struct sdshdr##bits, len) == 0 &&                                         \
                   offsetof(struct sdshdr##bits, alloc) == width &&                               \
                   offsetof(struct sdshdr##bits, flags) == 2 * width &&                           \
                   sizeof(struct sdshdr##bits) == 2 * width + 1,                                  \
               "the layout of sdshdr" #bits)
SDS_ASSUME(sizeof(struct sdshdr5) == 1, "the layout of sdshdr5");
SDS_ASSUME_HEADER(8, 1);
SDS_ASSUME_HEADER(16, 2);
SDS_ASSUME_HEADER(32, 4);
SDS_ASSUME_HEADER(64, 8);
SDS_ASSUME(SDS_TYPE_5 == 0 && SDS_TYPE_8 == 1 && SDS_TYPE_16 == 2 && SDS_TYPE_32 == 3 &&
               SDS_TYPE_64 == 4 && SDS_TYPE_MASK == 7 && SDS_TYPE_BITS == 3,
           "the numbers of the header types");
#endif

#ifdef SDS_CHECKS_SDS
SDS_ASSUME(SDS_MAX_PREALLOC == 1 << 20, "that SDS_MAX_PREALLOC is 1 MiB");
#endif

#ifdef SDS_CHECKS_OBJECT
SDS_ASSUME(sizeof(robj) == 16, "that an object is a word and a pointer");
SDS_ASSUME(OBJ_STRING == 0 && OBJ_ENCODING_RAW == 0 && OBJ_ENCODING_INT == 1 &&
               OBJ_ENCODING_EMBSTR == 8,
           "the numbers of the string type and its encodings");
SDS_ASSUME(C_OK == 0 && C_ERR == -1, "the values of C_OK and C_ERR");
#endif

#ifdef SDS_CHECKS_FIELDS
/* sds-swap compares `expected` with the first word of `actual`. */
#define SDS_FIELD(name, from, to) \
    { "sds-rs field " #name, ((1ull << (to - from)) - 1) << from, {.name = -1} }
const struct {
    char label[32];
    unsigned long long expected;
    robj actual;
} sds_rs_fields[] = {
    SDS_FIELD(type, 0, 4),
    SDS_FIELD(encoding, 4, 8),
#ifdef SDS_PROFILE_slotted_objects
    SDS_FIELD(refcount, 8, 31),
    SDS_FIELD(iskvobj, 31, 32),
    SDS_FIELD(metabits, 32, 40),
    SDS_FIELD(lru, 40, 64),
#else
    SDS_FIELD(lru, 8, 32),
#if defined(SDS_PROFILE_pointerless_objects)
    SDS_FIELD(hasexpire, 32, 33),
    SDS_FIELD(hasembkey, 33, 34),
    SDS_FIELD(hasembval, 34, 35),
    SDS_FIELD(refcount, 35, 64),
#elif defined(SDS_PROFILE_expiry_flag_first)
    SDS_FIELD(hasexpire, 32, 33),
    SDS_FIELD(hasembkey, 33, 34),
    SDS_FIELD(refcount, 34, 64),
#elif defined(SDS_PROFILE_keyed_objects)
    SDS_FIELD(iskvobj, 32, 33),
    SDS_FIELD(expirable, 33, 34),
    SDS_FIELD(refcount, 34, 64),
#else
    SDS_FIELD(refcount, 32, 64),
#endif
#endif
};
#endif
