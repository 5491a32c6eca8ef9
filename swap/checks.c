/* Shows AddressSanitizer what each of a swapped server's calls reads and writes, as sds_checks.h does.
 * Generated from the Rust source by `make headers`; do not edit.
 *
 * The swap defines SDS_CHECK_name for each function that it replaces. */
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

#define SDS_SANITIZER_ 'a'
#define SDS_EMBSTR_HAS_PTR_ 0
#define SDS_IN sds
#define SDS_CALLBACK_IN_ sds
#define SDS_WITH_LIST_sdscatprintf sds_rs_own_sdscatvprintf
#define SDS_WITH_LIST_sdscatfmt sds_rs_own_catvfmt

typedef char *sds;
typedef struct redisObject robj;
typedef unsigned ld2string_mode;
typedef sds (*sdstemplate_callback_t)(sds variable, void *arg);

extern const char *SDS_NOINIT;
sds sds_rs_own_catvfmt(sds s, const char *format, va_list arguments);
sds sds_rs_own_sdscatvprintf(sds s, const char *format, va_list arguments);

/* Each check is a plain access, which the compiler instruments, or a call of the sanitizer's. */
#if SDS_SANITIZER_ == 'a'
void *__asan_region_is_poisoned(void *start, size_t size);
const char *__asan_locate_address(void *address, char *name, size_t name_size, void **start,
                                  size_t *size);
int __asan_update_allocation_context(void *block) __attribute__((__weak__));
#define SDS_ENTER_
#define SDS_LEAVE_
#else
void __msan_check_mem_is_initialized(const volatile void *start, size_t size);
intptr_t __msan_test_shadow(const volatile void *start, size_t size);
void __msan_unpoison(const volatile void *start, size_t size);
void __msan_poison(const volatile void *start, size_t size);
void __msan_copy_shadow(const volatile void *to, const volatile void *from, size_t size);
void __msan_scoped_disable_interceptor_checks(void);
void __msan_scoped_enable_interceptor_checks(void);
/* The library hands the C library bytes that MemorySanitizer has not seen it write. */
#define SDS_ENTER_ __msan_scoped_disable_interceptor_checks();
#define SDS_LEAVE_ __msan_scoped_enable_interceptor_checks();
#endif
void __sanitizer_report_error_summary(const char *summary);
void __sanitizer_print_stack_trace(void);

/* An allocation's stack is found by frame pointers. */
#define SDS_KEEP_FRAME_ __asm__ __volatile__("" : : "r"(__builtin_frame_address(0)));

/* The part of an object that every server has in this place. */
struct sds_object_ {
    unsigned type : 4, encoding : 4, : 24, : 32;
    sds ptr;
} __attribute__((__may_alias__));

/* A length that no block can have is a failed allocation, and nothing is read. */
static inline int sds_can_exist_(size_t size) { return !(size >> (sizeof size > 4 ? 48 : 31)); }

/* The bytes exist, or `start` stands for none. They need not have been written. */
static inline void sds_check_room_(const void *start, size_t size) {
#if SDS_SANITIZER_ == 'a'
    if (!start || start == SDS_NOINIT || !sds_can_exist_(size)) return;
    const volatile char *bad = (char *)__asan_region_is_poisoned((void *)start, size);
    if (bad) size = (size_t)*bad;
#endif
    (void)start, (void)size;
}

static inline void sds_check_bytes_(const void *start, size_t size) {
    sds_check_room_(start, size);
#if SDS_SANITIZER_ == 'm'
    if (start && sds_can_exist_(size)) __msan_check_mem_is_initialized(start, size);
#endif
}

static inline void sds_check_text_(const char *text, size_t most) {
    for (const volatile char *byte = text; text && most > 0 && *byte;) byte++, most--;
}

/* A parser passes all that is left of its input at each step, so a long view has its ends checked. */
static inline void sds_check_view_(const char *start, size_t len) {
    sds_check_bytes_(start, len < 1024 ? len : 1024);
    if (len > 1024) sds_check_bytes_(start + len - 1, 1);
}

/* A payload may be a number, which is the address of nothing. */
static inline void sds_check_payload_(void *payload) {
#if SDS_SANITIZER_ == 'a'
    if (payload && __asan_region_is_poisoned(payload, 1) &&
        !__builtin_strcmp(__asan_locate_address(payload, NULL, 0, NULL, NULL), "heap"))
        sds_check_room_((char *)payload, 1);
#endif
    (void)payload;
}

static inline size_t sds_header_size_(const char *s) { return 1U << (s[-1] & 7) | 1; }

/* Field 0 is the length, and field 1 the capacity. */
static inline size_t sds_field_(const char *s, size_t field) {
    size_t width = sds_header_size_(s) / 2, value = 0;
    const unsigned char *bytes = (const unsigned char *)s - 1 - (2 - field) * width;
    for (size_t i = 0; i < width; i++)
        value = value << 8 | bytes[__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? i : width - 1 - i];
    return width ? value : (size_t)*bytes >> 3;
}

static inline size_t sds_checked_len_(const char *s) { return sds_field_(s, 0); }

static inline void sds_bad_header_(const char *summary) {
    __sanitizer_report_error_summary(summary);
    __sanitizer_print_stack_trace();
    __builtin_abort();
}

static inline void sds_check_string_(const void *string) {
    const char *s = (const char *)string;
    if (!s) return;
    if ((s[-1] & 7) > 4) sds_bad_header_("sds: the header before this string is of no known type");
    if (sds_field_(s, 0) > sds_field_(s, 1))
        sds_bad_header_("sds: the length of this string is over its capacity");
    sds_check_room_(s + sds_field_(s, 0), 1);
}

static inline void sds_check_capacity_(const char *s) { sds_check_room_(s + sds_field_(s, 1), 1); }

/* The string of a raw object or an embstr. A server's embstr may have no pointer. */
static inline sds sds_string_of_(const void *object) {
    const struct sds_object_ *o = (const struct sds_object_ *)object;
    return o && o->type == 0 && (o->encoding == 0 || (o->encoding == 8 && SDS_EMBSTR_HAS_PTR_)) ? o->ptr : NULL;
}

static inline sds sds_check_object_(const void *object) {
    sds s = sds_string_of_(object);
    return sds_check_string_(s), s;
}

static inline void sds_check_catfmt_(const char *format, va_list arguments) {
    va_list list;
    va_copy(list, arguments);
    for (; (format = __builtin_strchr(format, '%')) && format[1]; format += 2) {
        switch (format[1]) {
        case 's': sds_check_text_(va_arg(list, char *), SIZE_MAX); break;
        case 'S': sds_check_string_(va_arg(list, char *)); break;
        case 'i': case 'u': (void)va_arg(list, int); break;
        case 'I': case 'U': (void)va_arg(list, long long); break;
        }
    }
    va_end(list);
}

/* It stops at what C99 does not have. The C library prints those, where the sanitizer sees them. */
static inline void sds_check_printf_(const char *format, va_list arguments) {
    va_list list;
    va_copy(list, arguments);
    for (; (format = __builtin_strchr(format, '%')); format++) {
        size_t most = SIZE_MAX, longs = 0;
        format += 1 + __builtin_strspn(format + 1, "-+ #0123456789'");
        if (*format == '*' && (format[1] < '0' || format[1] > '9')) format++, (void)va_arg(list, int);
        if (format[0] == '.' && format[1] == '*' && (format[2] < '0' || format[2] > '9'))
            format += 2, most = (size_t)va_arg(list, int);
        else if (*format == '.')
            for (most = 0; *++format >= '0' && *format <= '9';) most = most * 10 + (size_t)(*format - '0');
        for (; *format && __builtin_strchr("hlzjtL", *format); format++)
            longs += *format == 'h' ? 0 : *format == 'j' || *format == 'L' ? 2 : 1;

        if (*format == '%') continue;
        if (*format == 's' && !longs) sds_check_text_(va_arg(list, char *), most);
        else if (*format == 'p') (void)va_arg(list, void *);
        else if (!*format || !__builtin_strchr("diouxXcaAeEfFgG", *format)) break;
        else if (!__builtin_strchr("diouxXc", *format))
            longs > 1 ? (void)va_arg(list, long double) : (void)va_arg(list, double);
        else if (longs > 1) (void)va_arg(list, long long);
        else if (longs && *format != 'c') (void)va_arg(list, long);
        else (void)va_arg(list, int);
    }
    va_end(list);
}

/* The library has written these bytes. */
static inline void sds_wrote_(const void *start, size_t size) {
#if SDS_SANITIZER_ == 'm'
    if (start) __msan_unpoison(start, size);
#endif
    (void)start, (void)size;
}

/* Under MemorySanitizer the library's blocks begin as written, so that a call which no wrapper sees
 * gives no false report. These bytes are for the caller to write. */
static inline void sds_left_unwritten_(const void *start, size_t size) {
#if SDS_SANITIZER_ == 'm'
    if (start) __msan_poison(start, size);
#endif
    (void)start, (void)size;
}

static inline void sds_wrote_number_(const char *buffer, int len, size_t size) {
    if ((size_t)len < size) size = (size_t)len + 1;
    sds_check_room_(buffer, size);
    sds_wrote_(buffer, size);
}

/* These are inlined, so that the block's stack begins with the wrapper, which has a frame. */
#define SDS_IN_WRAPPER_ static inline __attribute__((__always_inline__))

/* The library's own frames hid the caller from the stack that the allocation recorded. */
SDS_IN_WRAPPER_ void sds_made_block_(const void *block, size_t written) {
    sds_wrote_(block, written);
#if SDS_SANITIZER_ == 'a'
    if (block && __asan_update_allocation_context) __asan_update_allocation_context((void *)block);
#endif
}

SDS_IN_WRAPPER_ void sds_made_(const char *s) {
    if (!s) return;
    sds_wrote_(s - 1, 1);
    sds_made_block_(s - sds_header_size_(s), sds_header_size_(s));
    sds_wrote_(s, sds_checked_len_(s) + 1);
}

SDS_IN_WRAPPER_ void sds_made_list_(sds *list, int count) {
    sds_made_block_(list, (size_t)count * sizeof *list);
    for (int i = 0; list && i < count; i++) sds_made_(list[i]);
}

SDS_IN_WRAPPER_ void sds_made_object_(const void *object) {
    sds_made_block_(object, sizeof(struct sds_object_));
    sds_made_(sds_string_of_(object));
}

/* Where a string was before a call, and how many of its bytes stay as they are unless it moves. */
struct sds_mark_ {
    uintptr_t address;
    size_t kept;
};

static inline struct sds_mark_ sds_mark_(const char *s, int keeps_bytes) {
    sds_check_string_(s);
    struct sds_mark_ mark = {(uintptr_t)s, s && keeps_bytes ? sds_checked_len_(s) : 0};
    return mark;
}

SDS_IN_WRAPPER_ void sds_changed_(const char *s, struct sds_mark_ mark) {
    if (s && (uintptr_t)s == mark.address) {
        size_t len = sds_checked_len_(s), kept = mark.kept < len ? mark.kept : len;
        sds_wrote_(s + kept, len - kept + 1);
    } else {
        sds_made_(s);
    }
}

static inline void sds_made_room_(const char *s, struct sds_mark_ mark) {
    if (s && (uintptr_t)s != mark.address)
        sds_left_unwritten_(s + sds_field_(s, 0) + 1, sds_field_(s, 1) - sds_field_(s, 0));
}

SDS_IN_WRAPPER_ void sds_changed_object_(const void *object, struct sds_mark_ mark) {
    sds_made_block_(object, sizeof(struct sds_object_));
    sds_changed_(sds_string_of_(object), mark);
}

/* Bytes that are copied unread, and the first that has not been written, or -1. */
struct sds_source_ {
    const char *start;
    size_t len;
    intptr_t unwritten;
};

static inline struct sds_source_ sds_source_(const void *start, size_t len) {
    struct sds_source_ source = {(const char *)start, len, -1};
#if SDS_SANITIZER_ == 'm'
    if (start && sds_can_exist_(len)) source.unwritten = start == SDS_NOINIT ? 0 : __msan_test_shadow(start, len);
#endif
    return source;
}

/* The copy at the end of `s` is as unwritten as its source. A source that lay in the string has been
 * freed if that has moved, and then the copy counts as written. */
static inline void sds_copied_(const char *s, struct sds_source_ source) {
#if SDS_SANITIZER_ == 'm'
    if (!s || source.unwritten < 0) return;
    const char *copy = s + sds_checked_len_(s) - source.len;
    if (source.start == SDS_NOINIT) __msan_poison(copy, source.len);
    else if (__msan_test_shadow(source.start, source.len) == source.unwritten)
        __msan_copy_shadow(copy, source.start, source.len);
#endif
    (void)s, (void)source;
}

struct sds_callback_ {
    sdstemplate_callback_t function;
    void *arg;
};

static inline sds sds_call_back_(SDS_CALLBACK_IN_ variable, void *callback) {
    SDS_LEAVE_
    sds_made_(variable);
    sds value = ((struct sds_callback_ *)callback)->function(variable, ((struct sds_callback_ *)callback)->arg);
    sds_check_string_(value);
    SDS_ENTER_
    return value;
}

sds sds_rs_own__sdsnewlen(const void *init, size_t len, int quiet);
#ifdef SDS_CHECK__sdsnewlen
sds _sdsnewlen(const void *init, size_t len, int quiet) {
    SDS_KEEP_FRAME_
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    sds result = sds_rs_own__sdsnewlen(init, len, quiet);
    SDS_LEAVE_
    sds_made_(result);
    sds_copied_(result, source);
    return result;
}
#endif

sds sds_rs_own_sdsnewlen(const void *init, size_t len);
#ifdef SDS_CHECK_sdsnewlen
sds sdsnewlen(const void *init, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    sds result = sds_rs_own_sdsnewlen(init, len);
    SDS_LEAVE_
    sds_made_(result);
    sds_copied_(result, source);
    return result;
}
#endif

sds sds_rs_own_sdstrynewlen(const void *init, size_t len);
#ifdef SDS_CHECK_sdstrynewlen
sds sdstrynewlen(const void *init, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    sds result = sds_rs_own_sdstrynewlen(init, len);
    SDS_LEAVE_
    sds_made_(result);
    sds_copied_(result, source);
    return result;
}
#endif

sds sds_rs_own_sdsnew(const char *init);
#ifdef SDS_CHECK_sdsnew
sds sdsnew(const char *init) {
    SDS_KEEP_FRAME_
    sds_check_text_(init, SIZE_MAX);
    SDS_ENTER_
    sds result = sds_rs_own_sdsnew(init);
    SDS_LEAVE_
    sds_made_(result);
    return result;
}
#endif

sds sds_rs_own_sdsempty(void);
#ifdef SDS_CHECK_sdsempty
sds sdsempty(void) {
    SDS_KEEP_FRAME_
    SDS_ENTER_
    sds result = sds_rs_own_sdsempty();
    SDS_LEAVE_
    sds_made_(result);
    return result;
}
#endif

sds sds_rs_own_sdsdup(SDS_IN s);
#ifdef SDS_CHECK_sdsdup
sds sdsdup(SDS_IN s) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    struct sds_source_ source = sds_source_(s, sds_checked_len_(s));
    SDS_ENTER_
    sds result = sds_rs_own_sdsdup(s);
    SDS_LEAVE_
    sds_made_(result);
    sds_copied_(result, source);
    return result;
}
#endif

void sds_rs_own_sdsfree(sds s);
#ifdef SDS_CHECK_sdsfree
void sdsfree(sds s) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    SDS_ENTER_
    sds_rs_own_sdsfree(s);
    SDS_LEAVE_
}
#endif

sds sds_rs_own_sdsgrowzero(sds s, size_t len);
#ifdef SDS_CHECK_sdsgrowzero
sds sdsgrowzero(sds s, size_t len) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    SDS_ENTER_
    sds result = sds_rs_own_sdsgrowzero(s, len);
    SDS_LEAVE_
    sds_changed_(result, mark);
    return result;
}
#endif

sds sds_rs_own_sdscatlen(sds s, const void *t, size_t len);
#ifdef SDS_CHECK_sdscatlen
sds sdscatlen(sds s, const void *t, size_t len) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    sds_check_room_(t, len);
    struct sds_source_ source = sds_source_(t, len);
    SDS_ENTER_
    sds result = sds_rs_own_sdscatlen(s, t, len);
    SDS_LEAVE_
    sds_changed_(result, mark);
    sds_copied_(result, source);
    return result;
}
#endif

sds sds_rs_own_sdscat(sds s, const char *t);
#ifdef SDS_CHECK_sdscat
sds sdscat(sds s, const char *t) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    sds_check_text_(t, SIZE_MAX);
    SDS_ENTER_
    sds result = sds_rs_own_sdscat(s, t);
    SDS_LEAVE_
    sds_changed_(result, mark);
    return result;
}
#endif

sds sds_rs_own_sdscatsds(sds s, SDS_IN t);
#ifdef SDS_CHECK_sdscatsds
sds sdscatsds(sds s, SDS_IN t) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    sds_check_string_(t);
    struct sds_source_ source = sds_source_(t, sds_checked_len_(t));
    SDS_ENTER_
    sds result = sds_rs_own_sdscatsds(s, t);
    SDS_LEAVE_
    sds_changed_(result, mark);
    sds_copied_(result, source);
    return result;
}
#endif

sds sds_rs_own_sdscpylen(sds s, const char *t, size_t len);
#ifdef SDS_CHECK_sdscpylen
sds sdscpylen(sds s, const char *t, size_t len) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    sds_check_capacity_(s);
    sds_check_room_(t, len);
    struct sds_source_ source = sds_source_(t, len);
    SDS_ENTER_
    sds result = sds_rs_own_sdscpylen(s, t, len);
    SDS_LEAVE_
    sds_changed_(result, mark);
    sds_copied_(result, source);
    return result;
}
#endif

sds sds_rs_own_sdscpy(sds s, const char *t);
#ifdef SDS_CHECK_sdscpy
sds sdscpy(sds s, const char *t) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    sds_check_capacity_(s);
    sds_check_text_(t, SIZE_MAX);
    SDS_ENTER_
    sds result = sds_rs_own_sdscpy(s, t);
    SDS_LEAVE_
    sds_changed_(result, mark);
    return result;
}
#endif

void sds_rs_own_sdsupdatelen(sds s);
#ifdef SDS_CHECK_sdsupdatelen
void sdsupdatelen(sds s) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    SDS_ENTER_
    sds_rs_own_sdsupdatelen(s);
    SDS_LEAVE_
    sds_changed_(s, mark);
}
#endif

void sds_rs_own_sdsclear(sds s);
#ifdef SDS_CHECK_sdsclear
void sdsclear(sds s) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    SDS_ENTER_
    sds_rs_own_sdsclear(s);
    SDS_LEAVE_
    sds_changed_(s, mark);
}
#endif

sds sds_rs_own_sdscatvprintf(sds s, const char *format, va_list arguments);
#ifdef SDS_CHECK_sdscatvprintf
sds sdscatvprintf(sds s, const char *format, va_list arguments) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    sds_check_text_(format, SIZE_MAX);
    sds_check_printf_(format, arguments);
    SDS_ENTER_
    sds result = sds_rs_own_sdscatvprintf(s, format, arguments);
    SDS_LEAVE_
    sds_changed_(result, mark);
    return result;
}
#endif

sds sds_rs_own_sdscatprintf(sds s, const char *format, ...);
#ifdef SDS_CHECK_sdscatprintf
sds sdscatprintf(sds s, const char *format, ...) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    sds_check_text_(format, SIZE_MAX);
    va_list arguments;
    va_start(arguments, format);
    sds_check_printf_(format, arguments);
    SDS_ENTER_
    sds result = SDS_WITH_LIST_sdscatprintf(s, format, arguments);
    SDS_LEAVE_
    va_end(arguments);
    sds_changed_(result, mark);
    return result;
}
#endif

sds sds_rs_own_sdscatfmt(sds s, const char *format, ...);
#ifdef SDS_CHECK_sdscatfmt
sds sdscatfmt(sds s, const char *format, ...) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    sds_check_text_(format, SIZE_MAX);
    va_list arguments;
    va_start(arguments, format);
    sds_check_catfmt_(format, arguments);
    SDS_ENTER_
    sds result = SDS_WITH_LIST_sdscatfmt(s, format, arguments);
    SDS_LEAVE_
    va_end(arguments);
    sds_changed_(result, mark);
    return result;
}
#endif

sds sds_rs_own_sdsfromlonglong(long long value);
#ifdef SDS_CHECK_sdsfromlonglong
sds sdsfromlonglong(long long value) {
    SDS_KEEP_FRAME_
    SDS_ENTER_
    sds result = sds_rs_own_sdsfromlonglong(value);
    SDS_LEAVE_
    sds_made_(result);
    return result;
}
#endif

sds sds_rs_own_sdscatrepr(sds s, const char *p, size_t len);
#ifdef SDS_CHECK_sdscatrepr
sds sdscatrepr(sds s, const char *p, size_t len) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    sds_check_bytes_(p, len);
    SDS_ENTER_
    sds result = sds_rs_own_sdscatrepr(s, p, len);
    SDS_LEAVE_
    sds_changed_(result, mark);
    return result;
}
#endif

int sds_rs_own_sdsneedsrepr(SDS_IN s);
#ifdef SDS_CHECK_sdsneedsrepr
int sdsneedsrepr(SDS_IN s) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    SDS_ENTER_
    int result = sds_rs_own_sdsneedsrepr(s);
    SDS_LEAVE_
    return result;
}
#endif

sds sds_rs_own_sdstemplate(const char *text, sdstemplate_callback_t callback, void *arg);
#ifdef SDS_CHECK_sdstemplate
sds sdstemplate(const char *text, sdstemplate_callback_t callback, void *arg) {
    SDS_KEEP_FRAME_
    sds_check_text_(text, SIZE_MAX);
    struct sds_callback_ checked = {callback, arg};
    SDS_ENTER_
    sds result = sds_rs_own_sdstemplate(text, sds_call_back_, &checked);
    SDS_LEAVE_
    sds_made_(result);
    return result;
}
#endif

sds sds_rs_own_sdstrim(sds s, const char *set);
#ifdef SDS_CHECK_sdstrim
sds sdstrim(sds s, const char *set) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    sds_check_text_(set, SIZE_MAX);
    SDS_ENTER_
    sds result = sds_rs_own_sdstrim(s, set);
    SDS_LEAVE_
    sds_changed_(s, mark);
    return result;
}
#endif

void sds_rs_own_sdssubstr(sds s, size_t start, size_t len);
#ifdef SDS_CHECK_sdssubstr
void sdssubstr(sds s, size_t start, size_t len) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    SDS_ENTER_
    sds_rs_own_sdssubstr(s, start, len);
    SDS_LEAVE_
    sds_changed_(s, mark);
}
#endif

void sds_rs_own_sdsrange(sds s, ssize_t start, ssize_t end);
#ifdef SDS_CHECK_sdsrange
void sdsrange(sds s, ssize_t start, ssize_t end) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    SDS_ENTER_
    sds_rs_own_sdsrange(s, start, end);
    SDS_LEAVE_
    sds_changed_(s, mark);
}
#endif

int sds_rs_own_sdscmp(SDS_IN a, SDS_IN b);
#ifdef SDS_CHECK_sdscmp
int sdscmp(SDS_IN a, SDS_IN b) {
    SDS_KEEP_FRAME_
    sds_check_string_(a);
    sds_check_string_(b);
    SDS_ENTER_
    int result = sds_rs_own_sdscmp(a, b);
    SDS_LEAVE_
    return result;
}
#endif

void sds_rs_own_sdstolower(sds s);
#ifdef SDS_CHECK_sdstolower
void sdstolower(sds s) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    SDS_ENTER_
    sds_rs_own_sdstolower(s);
    SDS_LEAVE_
    sds_changed_(s, mark);
}
#endif

void sds_rs_own_sdstoupper(sds s);
#ifdef SDS_CHECK_sdstoupper
void sdstoupper(sds s) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    SDS_ENTER_
    sds_rs_own_sdstoupper(s);
    SDS_LEAVE_
    sds_changed_(s, mark);
}
#endif

sds sds_rs_own_sdsmapchars(sds s, const char *from, const char *to, size_t count);
#ifdef SDS_CHECK_sdsmapchars
sds sdsmapchars(sds s, const char *from, const char *to, size_t count) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    sds_check_bytes_(from, count);
    sds_check_bytes_(to, count);
    SDS_ENTER_
    sds result = sds_rs_own_sdsmapchars(s, from, to, count);
    SDS_LEAVE_
    sds_changed_(s, mark);
    return result;
}
#endif

sds *sds_rs_own_sdssplitlen(const char *text,
                            ssize_t len,
                            const char *separator,
                            int separator_len,
                            int *count);
#ifdef SDS_CHECK_sdssplitlen
sds *sdssplitlen(const char *text,
                 ssize_t len,
                 const char *separator,
                 int separator_len,
                 int *count) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(text, len);
    sds_check_bytes_(separator, separator_len);
    sds_check_room_(count, sizeof *count);
    SDS_ENTER_
    sds *result = sds_rs_own_sdssplitlen(text, len, separator, separator_len, count);
    SDS_LEAVE_
    sds_wrote_(count, sizeof *count);
    sds_made_list_(result, *count);
    return result;
}
#endif

sds *sds_rs_own_sdssplitargs(const char *line, int *count);
#ifdef SDS_CHECK_sdssplitargs
sds *sdssplitargs(const char *line, int *count) {
    SDS_KEEP_FRAME_
    sds_check_text_(line, SIZE_MAX);
    sds_check_room_(count, sizeof *count);
    SDS_ENTER_
    sds *result = sds_rs_own_sdssplitargs(line, count);
    SDS_LEAVE_
    sds_wrote_(count, sizeof *count);
    sds_made_list_(result, *count);
    return result;
}
#endif

void sds_rs_own_sdsfreesplitres(sds *strings, int count);
#ifdef SDS_CHECK_sdsfreesplitres
void sdsfreesplitres(sds *strings, int count) {
    SDS_KEEP_FRAME_
    for (int i = 0; strings && i < count; i++) sds_check_string_(strings[i]);
    SDS_ENTER_
    sds_rs_own_sdsfreesplitres(strings, count);
    SDS_LEAVE_
}
#endif

sds sds_rs_own_sdsjoin(char **parts, int count, char *separator);
#ifdef SDS_CHECK_sdsjoin
sds sdsjoin(char **parts, int count, char *separator) {
    SDS_KEEP_FRAME_
    for (int i = 0; i < count; i++) sds_check_text_(parts[i], SIZE_MAX);
    sds_check_text_(separator, SIZE_MAX);
    SDS_ENTER_
    sds result = sds_rs_own_sdsjoin(parts, count, separator);
    SDS_LEAVE_
    sds_made_(result);
    return result;
}
#endif

sds sds_rs_own_sdsjoinsds(sds *parts, int count, const char *separator, size_t separator_len);
#ifdef SDS_CHECK_sdsjoinsds
sds sdsjoinsds(sds *parts, int count, const char *separator, size_t separator_len) {
    SDS_KEEP_FRAME_
    for (int i = 0; parts && i < count; i++) sds_check_string_(parts[i]);
    sds_check_bytes_(separator, separator_len);
    SDS_ENTER_
    sds result = sds_rs_own_sdsjoinsds(parts, count, separator, separator_len);
    SDS_LEAVE_
    sds_made_(result);
    return result;
}
#endif

sds sds_rs_own__sdsMakeRoomFor(sds s, size_t count, int greedy);
#ifdef SDS_CHECK__sdsMakeRoomFor
sds _sdsMakeRoomFor(sds s, size_t count, int greedy) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    SDS_ENTER_
    sds result = sds_rs_own__sdsMakeRoomFor(s, count, greedy);
    SDS_LEAVE_
    sds_changed_(result, mark), sds_made_room_(result, mark);
    return result;
}
#endif

sds sds_rs_own_sdsMakeRoomFor(sds s, size_t count);
#ifdef SDS_CHECK_sdsMakeRoomFor
sds sdsMakeRoomFor(sds s, size_t count) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    SDS_ENTER_
    sds result = sds_rs_own_sdsMakeRoomFor(s, count);
    SDS_LEAVE_
    sds_changed_(result, mark), sds_made_room_(result, mark);
    return result;
}
#endif

sds sds_rs_own_sdsMakeRoomForNonGreedy(sds s, size_t count);
#ifdef SDS_CHECK_sdsMakeRoomForNonGreedy
sds sdsMakeRoomForNonGreedy(sds s, size_t count) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    SDS_ENTER_
    sds result = sds_rs_own_sdsMakeRoomForNonGreedy(s, count);
    SDS_LEAVE_
    sds_changed_(result, mark), sds_made_room_(result, mark);
    return result;
}
#endif

void sds_rs_own_sdsIncrLen(sds s, ssize_t change);
#ifdef SDS_CHECK_sdsIncrLen
void sdsIncrLen(sds s, ssize_t change) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    SDS_ENTER_
    sds_rs_own_sdsIncrLen(s, change);
    SDS_LEAVE_
    (void)mark, sds_wrote_(s + sds_checked_len_(s), 1);
}
#endif

sds sds_rs_own_sdsRemoveFreeSpace(sds s, int would_regrow);
#ifdef SDS_CHECK_sdsRemoveFreeSpace
sds sdsRemoveFreeSpace(sds s, int would_regrow) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    SDS_ENTER_
    sds result = sds_rs_own_sdsRemoveFreeSpace(s, would_regrow);
    SDS_LEAVE_
    sds_changed_(result, mark);
    return result;
}
#endif

sds sds_rs_own_sdsResize(sds s, size_t size, int would_regrow);
#ifdef SDS_CHECK_sdsResize
sds sdsResize(sds s, size_t size, int would_regrow) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    SDS_ENTER_
    sds result = sds_rs_own_sdsResize(s, size, would_regrow);
    SDS_LEAVE_
    sds_changed_(result, mark);
    return result;
}
#endif

size_t sds_rs_own_sdsAllocSize(SDS_IN s);
#ifdef SDS_CHECK_sdsAllocSize
size_t sdsAllocSize(SDS_IN s) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    SDS_ENTER_
    size_t result = sds_rs_own_sdsAllocSize(s);
    SDS_LEAVE_
    return result;
}
#endif

void *sds_rs_own_sdsAllocPtr(SDS_IN s);
#ifdef SDS_CHECK_sdsAllocPtr
void *sdsAllocPtr(SDS_IN s) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    SDS_ENTER_
    void *result = sds_rs_own_sdsAllocPtr(s);
    SDS_LEAVE_
    return result;
}
#endif

void *sds_rs_own_sds_malloc(size_t size);
#ifdef SDS_CHECK_sds_malloc
void *sds_malloc(size_t size) {
    SDS_KEEP_FRAME_
    SDS_ENTER_
    void *result = sds_rs_own_sds_malloc(size);
    SDS_LEAVE_
    sds_made_block_(result, 0), sds_left_unwritten_(result, size);
    return result;
}
#endif

void *sds_rs_own_sds_realloc(void *block, size_t size);
#ifdef SDS_CHECK_sds_realloc
void *sds_realloc(void *block, size_t size) {
    SDS_KEEP_FRAME_
    sds_check_room_(block, 1);
    SDS_ENTER_
    void *result = sds_rs_own_sds_realloc(block, size);
    SDS_LEAVE_
    sds_made_block_(result, 0);
    return result;
}
#endif

void sds_rs_own_sds_free(void *block);
#ifdef SDS_CHECK_sds_free
void sds_free(void *block) {
    SDS_KEEP_FRAME_
    sds_check_room_(block, 1);
    SDS_ENTER_
    sds_rs_own_sds_free(block);
    SDS_LEAVE_
}
#endif

int sds_rs_own_sdsll2str(char *buffer, long long value);
#ifdef SDS_CHECK_sdsll2str
int sdsll2str(char *buffer, long long value) {
    SDS_KEEP_FRAME_
    sds_check_room_(buffer, SIZE_MAX > 0);
    SDS_ENTER_
    int result = sds_rs_own_sdsll2str(buffer, value);
    SDS_LEAVE_
    sds_wrote_number_(buffer, result, SIZE_MAX);
    return result;
}
#endif

int sds_rs_own_sdsull2str(char *buffer, unsigned long long value);
#ifdef SDS_CHECK_sdsull2str
int sdsull2str(char *buffer, unsigned long long value) {
    SDS_KEEP_FRAME_
    sds_check_room_(buffer, SIZE_MAX > 0);
    SDS_ENTER_
    int result = sds_rs_own_sdsull2str(buffer, value);
    SDS_LEAVE_
    sds_wrote_number_(buffer, result, SIZE_MAX);
    return result;
}
#endif

int sds_rs_own_ll2string(char *buffer, size_t size, long long value);
#ifdef SDS_CHECK_ll2string
int ll2string(char *buffer, size_t size, long long value) {
    SDS_KEEP_FRAME_
    sds_check_room_(buffer, size > 0);
    SDS_ENTER_
    int result = sds_rs_own_ll2string(buffer, size, value);
    SDS_LEAVE_
    sds_wrote_number_(buffer, result, size);
    return result;
}
#endif

int sds_rs_own_ull2string(char *buffer, size_t size, unsigned long long value);
#ifdef SDS_CHECK_ull2string
int ull2string(char *buffer, size_t size, unsigned long long value) {
    SDS_KEEP_FRAME_
    sds_check_room_(buffer, size > 0);
    SDS_ENTER_
    int result = sds_rs_own_ull2string(buffer, size, value);
    SDS_LEAVE_
    sds_wrote_number_(buffer, result, size);
    return result;
}
#endif

int sds_rs_own_string2ll(const char *text, size_t len, long long *value);
#ifdef SDS_CHECK_string2ll
int string2ll(const char *text, size_t len, long long *value) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(text, len);
    sds_check_room_(value, sizeof *value);
    SDS_ENTER_
    int result = sds_rs_own_string2ll(text, len, value);
    SDS_LEAVE_
    sds_wrote_(value, sizeof *value);
    return result;
}
#endif

int sds_rs_own_string2l(const char *text, size_t len, long *value);
#ifdef SDS_CHECK_string2l
int string2l(const char *text, size_t len, long *value) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(text, len);
    sds_check_room_(value, sizeof *value);
    SDS_ENTER_
    int result = sds_rs_own_string2l(text, len, value);
    SDS_LEAVE_
    sds_wrote_(value, sizeof *value);
    return result;
}
#endif

int sds_rs_own_string2d(const char *text, size_t len, double *value);
#ifdef SDS_CHECK_string2d
int string2d(const char *text, size_t len, double *value) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(text, len);
    sds_check_room_(value, sizeof *value);
    SDS_ENTER_
    int result = sds_rs_own_string2d(text, len, value);
    SDS_LEAVE_
    sds_wrote_(value, sizeof *value);
    return result;
}
#endif

int sds_rs_own_string2ld(const char *text, size_t len, long double *value);
#ifdef SDS_CHECK_string2ld
int string2ld(const char *text, size_t len, long double *value) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(text, len);
    sds_check_room_(value, sizeof *value);
    SDS_ENTER_
    int result = sds_rs_own_string2ld(text, len, value);
    SDS_LEAVE_
    sds_wrote_(value, sizeof *value);
    return result;
}
#endif

int sds_rs_own_ld2string(char *buffer, size_t size, long double value, ld2string_mode mode);
#ifdef SDS_CHECK_ld2string
int ld2string(char *buffer, size_t size, long double value, ld2string_mode mode) {
    SDS_KEEP_FRAME_
    sds_check_room_(buffer, size > 0);
    SDS_ENTER_
    int result = sds_rs_own_ld2string(buffer, size, value, mode);
    SDS_LEAVE_
    sds_wrote_number_(buffer, result, size);
    return result;
}
#endif

robj *sds_rs_own_createObject(int object_type, void *ptr);
#ifdef SDS_CHECK_createObject
robj *createObject(int object_type, void *ptr) {
    SDS_KEEP_FRAME_
    sds_check_payload_(ptr);
    SDS_ENTER_
    robj *result = sds_rs_own_createObject(object_type, ptr);
    SDS_LEAVE_
    sds_made_block_(result, sizeof(struct sds_object_));
    return result;
}
#endif

robj *sds_rs_own_makeObjectShared(robj *o);
#ifdef SDS_CHECK_makeObjectShared
robj *makeObjectShared(robj *o) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(o, o ? 1 : 0);
    SDS_ENTER_
    robj *result = sds_rs_own_makeObjectShared(o);
    SDS_LEAVE_
    sds_made_block_(result, sizeof(struct sds_object_));
    return result;
}
#endif

void sds_rs_own_initObjectLRUOrLFU(robj *o);
#ifdef SDS_CHECK_initObjectLRUOrLFU
void initObjectLRUOrLFU(robj *o) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(o, o ? 1 : 0);
    SDS_ENTER_
    sds_rs_own_initObjectLRUOrLFU(o);
    SDS_LEAVE_
}
#endif

void sds_rs_own_incrRefCount(robj *o);
#ifdef SDS_CHECK_incrRefCount
void incrRefCount(robj *o) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(o, o ? 1 : 0);
    SDS_ENTER_
    sds_rs_own_incrRefCount(o);
    SDS_LEAVE_
}
#endif

void sds_rs_own_decrRefCount(robj *o);
#ifdef SDS_CHECK_decrRefCount
void decrRefCount(robj *o) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    sds_rs_own_decrRefCount(o);
    SDS_LEAVE_
}
#endif

void sds_rs_own_decrRefCountVoid(void *o);
#ifdef SDS_CHECK_decrRefCountVoid
void decrRefCountVoid(void *o) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    sds_rs_own_decrRefCountVoid(o);
    SDS_LEAVE_
}
#endif

void sds_rs_own_freeStringObject(robj *o);
#ifdef SDS_CHECK_freeStringObject
void freeStringObject(robj *o) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    sds_rs_own_freeStringObject(o);
    SDS_LEAVE_
}
#endif

robj *sds_rs_own_createRawStringObject(const char *init, size_t len);
#ifdef SDS_CHECK_createRawStringObject
robj *createRawStringObject(const char *init, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    robj *result = sds_rs_own_createRawStringObject(init, len);
    SDS_LEAVE_
    sds_made_object_(result);
    sds_copied_(sds_string_of_(result), source);
    return result;
}
#endif

robj *sds_rs_own_createEmbeddedStringObject(const char *init, size_t len);
#ifdef SDS_CHECK_createEmbeddedStringObject
robj *createEmbeddedStringObject(const char *init, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    robj *result = sds_rs_own_createEmbeddedStringObject(init, len);
    SDS_LEAVE_
    sds_made_object_(result);
    sds_copied_(sds_string_of_(result), source);
    return result;
}
#endif

robj *sds_rs_own_createStringObject(const char *init, size_t len);
#ifdef SDS_CHECK_createStringObject
robj *createStringObject(const char *init, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    robj *result = sds_rs_own_createStringObject(init, len);
    SDS_LEAVE_
    sds_made_object_(result);
    sds_copied_(sds_string_of_(result), source);
    return result;
}
#endif

robj *sds_rs_own_tryCreateRawStringObject(const char *init, size_t len);
#ifdef SDS_CHECK_tryCreateRawStringObject
robj *tryCreateRawStringObject(const char *init, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    robj *result = sds_rs_own_tryCreateRawStringObject(init, len);
    SDS_LEAVE_
    sds_made_object_(result);
    sds_copied_(sds_string_of_(result), source);
    return result;
}
#endif

robj *sds_rs_own_tryCreateStringObject(const char *init, size_t len);
#ifdef SDS_CHECK_tryCreateStringObject
robj *tryCreateStringObject(const char *init, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    robj *result = sds_rs_own_tryCreateStringObject(init, len);
    SDS_LEAVE_
    sds_made_object_(result);
    sds_copied_(sds_string_of_(result), source);
    return result;
}
#endif

robj *sds_rs_own_dupStringObject(const robj *o);
#ifdef SDS_CHECK_dupStringObject
robj *dupStringObject(const robj *o) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    robj *result = sds_rs_own_dupStringObject(o);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
#endif

robj *sds_rs_own_createStringObjectFromLongLong(long long value);
#ifdef SDS_CHECK_createStringObjectFromLongLong
robj *createStringObjectFromLongLong(long long value) {
    SDS_KEEP_FRAME_
    SDS_ENTER_
    robj *result = sds_rs_own_createStringObjectFromLongLong(value);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
#endif

robj *sds_rs_own_createStringObjectFromLongLongForValue(long long value);
#ifdef SDS_CHECK_createStringObjectFromLongLongForValue
robj *createStringObjectFromLongLongForValue(long long value) {
    SDS_KEEP_FRAME_
    SDS_ENTER_
    robj *result = sds_rs_own_createStringObjectFromLongLongForValue(value);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
#endif

robj *sds_rs_own_createStringObjectFromLongLongWithSds(long long value);
#ifdef SDS_CHECK_createStringObjectFromLongLongWithSds
robj *createStringObjectFromLongLongWithSds(long long value) {
    SDS_KEEP_FRAME_
    SDS_ENTER_
    robj *result = sds_rs_own_createStringObjectFromLongLongWithSds(value);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
#endif

robj *sds_rs_own_createStringObjectFromLongLongWithOptions(long long value, int option);
#ifdef SDS_CHECK_createStringObjectFromLongLongWithOptions
robj *createStringObjectFromLongLongWithOptions(long long value, int option) {
    SDS_KEEP_FRAME_
    SDS_ENTER_
    robj *result = sds_rs_own_createStringObjectFromLongLongWithOptions(value, option);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
#endif

robj *sds_rs_own_createStringObjectFromLongDouble(long double value, int human);
#ifdef SDS_CHECK_createStringObjectFromLongDouble
robj *createStringObjectFromLongDouble(long double value, int human) {
    SDS_KEEP_FRAME_
    SDS_ENTER_
    robj *result = sds_rs_own_createStringObjectFromLongDouble(value, human);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
#endif

robj *sds_rs_own_tryObjectEncoding(robj *o);
#ifdef SDS_CHECK_tryObjectEncoding
robj *tryObjectEncoding(robj *o) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    robj *result = sds_rs_own_tryObjectEncoding(o);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
#endif

robj *sds_rs_own_tryObjectEncodingEx(robj *o, int trim);
#ifdef SDS_CHECK_tryObjectEncodingEx
robj *tryObjectEncodingEx(robj *o, int trim) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    robj *result = sds_rs_own_tryObjectEncodingEx(o, trim);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
#endif

void sds_rs_own_trimStringObjectIfNeeded(robj *o, int any_length);
#ifdef SDS_CHECK_trimStringObjectIfNeeded
void trimStringObjectIfNeeded(robj *o, int any_length) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    sds_rs_own_trimStringObjectIfNeeded(o, any_length);
    SDS_LEAVE_
    sds_made_object_(o);
}
#endif

robj *sds_rs_own_getDecodedObject(robj *o);
#ifdef SDS_CHECK_getDecodedObject
robj *getDecodedObject(robj *o) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    robj *result = sds_rs_own_getDecodedObject(o);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
#endif

size_t sds_rs_own_stringObjectLen(robj *o);
#ifdef SDS_CHECK_stringObjectLen
size_t stringObjectLen(robj *o) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    size_t result = sds_rs_own_stringObjectLen(o);
    SDS_LEAVE_
    return result;
}
#endif

int sds_rs_own_compareStringObjectsWithFlags(const robj *a, const robj *b, int flags);
#ifdef SDS_CHECK_compareStringObjectsWithFlags
int compareStringObjectsWithFlags(const robj *a, const robj *b, int flags) {
    SDS_KEEP_FRAME_
    sds_check_object_(a);
    sds_check_object_(b);
    SDS_ENTER_
    int result = sds_rs_own_compareStringObjectsWithFlags(a, b, flags);
    SDS_LEAVE_
    return result;
}
#endif

int sds_rs_own_compareStringObjects(const robj *a, const robj *b);
#ifdef SDS_CHECK_compareStringObjects
int compareStringObjects(const robj *a, const robj *b) {
    SDS_KEEP_FRAME_
    sds_check_object_(a);
    sds_check_object_(b);
    SDS_ENTER_
    int result = sds_rs_own_compareStringObjects(a, b);
    SDS_LEAVE_
    return result;
}
#endif

int sds_rs_own_collateStringObjects(const robj *a, const robj *b);
#ifdef SDS_CHECK_collateStringObjects
int collateStringObjects(const robj *a, const robj *b) {
    SDS_KEEP_FRAME_
    sds_check_object_(a);
    sds_check_object_(b);
    SDS_ENTER_
    int result = sds_rs_own_collateStringObjects(a, b);
    SDS_LEAVE_
    return result;
}
#endif

int sds_rs_own_equalStringObjects(robj *a, robj *b);
#ifdef SDS_CHECK_equalStringObjects
int equalStringObjects(robj *a, robj *b) {
    SDS_KEEP_FRAME_
    sds_check_object_(a);
    sds_check_object_(b);
    SDS_ENTER_
    int result = sds_rs_own_equalStringObjects(a, b);
    SDS_LEAVE_
    return result;
}
#endif

int sds_rs_own_isSdsRepresentableAsLongLong(SDS_IN s, long long *value);
#ifdef SDS_CHECK_isSdsRepresentableAsLongLong
int isSdsRepresentableAsLongLong(SDS_IN s, long long *value) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    sds_check_room_(value, sizeof *value);
    SDS_ENTER_
    int result = sds_rs_own_isSdsRepresentableAsLongLong(s, value);
    SDS_LEAVE_
    sds_wrote_(value, sizeof *value);
    return result;
}
#endif

int sds_rs_own_isObjectRepresentableAsLongLong(robj *o, long long *value);
#ifdef SDS_CHECK_isObjectRepresentableAsLongLong
int isObjectRepresentableAsLongLong(robj *o, long long *value) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    sds_check_room_(value, sizeof *value);
    SDS_ENTER_
    int result = sds_rs_own_isObjectRepresentableAsLongLong(o, value);
    SDS_LEAVE_
    sds_wrote_(value, sizeof *value);
    return result;
}
#endif

int sds_rs_own_getLongLongFromObject(robj *o, long long *target);
#ifdef SDS_CHECK_getLongLongFromObject
int getLongLongFromObject(robj *o, long long *target) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    sds_check_room_(target, sizeof *target);
    SDS_ENTER_
    int result = sds_rs_own_getLongLongFromObject(o, target);
    SDS_LEAVE_
    sds_wrote_(target, sizeof *target);
    return result;
}
#endif

int sds_rs_own_getDoubleFromObject(const robj *o, double *target);
#ifdef SDS_CHECK_getDoubleFromObject
int getDoubleFromObject(const robj *o, double *target) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    sds_check_room_(target, sizeof *target);
    SDS_ENTER_
    int result = sds_rs_own_getDoubleFromObject(o, target);
    SDS_LEAVE_
    sds_wrote_(target, sizeof *target);
    return result;
}
#endif

int sds_rs_own_getLongDoubleFromObject(robj *o, long double *target);
#ifdef SDS_CHECK_getLongDoubleFromObject
int getLongDoubleFromObject(robj *o, long double *target) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    sds_check_room_(target, sizeof *target);
    SDS_ENTER_
    int result = sds_rs_own_getLongDoubleFromObject(o, target);
    SDS_LEAVE_
    sds_wrote_(target, sizeof *target);
    return result;
}
#endif

int sds_rs_own_d2string(char *buffer, size_t size, double value);
#ifdef SDS_CHECK_d2string
int d2string(char *buffer, size_t size, double value) {
    SDS_KEEP_FRAME_
    sds_check_room_(buffer, size > 0);
    SDS_ENTER_
    int result = sds_rs_own_d2string(buffer, size, value);
    SDS_LEAVE_
    sds_wrote_number_(buffer, result, size);
    return result;
}
#endif

int sds_rs_own_stringmatchlen(const char *pattern,
                              int pattern_len,
                              const char *text,
                              int text_len,
                              int ignore_case);
#ifdef SDS_CHECK_stringmatchlen
int stringmatchlen(const char *pattern,
                   int pattern_len,
                   const char *text,
                   int text_len,
                   int ignore_case) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(pattern, pattern_len);
    sds_check_bytes_(text, text_len);
    SDS_ENTER_
    int result = sds_rs_own_stringmatchlen(pattern, pattern_len, text, text_len, ignore_case);
    SDS_LEAVE_
    return result;
}
#endif

int sds_rs_own_stringmatch(const char *pattern, const char *text, int ignore_case);
#ifdef SDS_CHECK_stringmatch
int stringmatch(const char *pattern, const char *text, int ignore_case) {
    SDS_KEEP_FRAME_
    sds_check_text_(pattern, SIZE_MAX);
    sds_check_text_(text, SIZE_MAX);
    SDS_ENTER_
    int result = sds_rs_own_stringmatch(pattern, text, ignore_case);
    SDS_LEAVE_
    return result;
}
#endif

sds sds_rs_own_sdsnewplacement(char *room, size_t size, char kind, const char *init, size_t len);
#ifdef SDS_CHECK_sdsnewplacement
sds sdsnewplacement(char *room, size_t size, char kind, const char *init, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_room_(room, size);
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    sds result = sds_rs_own_sdsnewplacement(room, size, kind, init, len);
    SDS_LEAVE_
    sds_made_(result);
    sds_copied_(result, source);
    return result;
}
#endif

sds sds_rs_own_sdswrite(char *room, size_t size, char kind, const char *init, size_t len);
#ifdef SDS_CHECK_sdswrite
sds sdswrite(char *room, size_t size, char kind, const char *init, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_room_(room, size);
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    sds result = sds_rs_own_sdswrite(room, size, kind, init, len);
    SDS_LEAVE_
    sds_made_(result);
    sds_copied_(result, source);
    return result;
}
#endif

sds *sds_rs_own_sdsnsplitargs(const char *line, size_t len, int *count);
#ifdef SDS_CHECK_sdsnsplitargs
sds *sdsnsplitargs(const char *line, size_t len, int *count) {
    SDS_KEEP_FRAME_
    sds_check_text_(line, len);
    sds_check_room_(count, sizeof *count);
    SDS_ENTER_
    sds *result = sds_rs_own_sdsnsplitargs(line, len, count);
    SDS_LEAVE_
    sds_wrote_(count, sizeof *count);
    sds_made_list_(result, *count);
    return result;
}
#endif

void sds_rs_own_sdsfreegeneric(void *s);
#ifdef SDS_CHECK_sdsfreegeneric
void sdsfreegeneric(void *s) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    SDS_ENTER_
    sds_rs_own_sdsfreegeneric(s);
    SDS_LEAVE_
}
#endif

void sds_rs_own_sdsfreeVoid(void *s);
#ifdef SDS_CHECK_sdsfreeVoid
void sdsfreeVoid(void *s) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    SDS_ENTER_
    sds_rs_own_sdsfreeVoid(s);
    SDS_LEAVE_
}
#endif

void sds_rs_own_sdsfreeusable(sds s, size_t *usable);
#ifdef SDS_CHECK_sdsfreeusable
void sdsfreeusable(sds s, size_t *usable) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    sds_check_room_(usable, sizeof *usable);
    SDS_ENTER_
    sds_rs_own_sdsfreeusable(s, usable);
    SDS_LEAVE_
    sds_wrote_(usable, sizeof *usable);
}
#endif

size_t sds_rs_own_sdscopytobuffer(char *room, size_t size, SDS_IN s, uint8_t *header_size);
#ifdef SDS_CHECK_sdscopytobuffer
size_t sdscopytobuffer(char *room, size_t size, SDS_IN s, uint8_t *header_size) {
    SDS_KEEP_FRAME_
    sds_check_room_(room, size);
    sds_check_string_(s);
    sds_check_room_(header_size, sizeof *header_size);
    SDS_ENTER_
    size_t result = sds_rs_own_sdscopytobuffer(room, size, s, header_size);
    SDS_LEAVE_
    sds_wrote_(header_size, sizeof *header_size);
    return result;
}
#endif

sds *sds_rs_own_sdsnsplitargs_internal(const char *line, const char *end, int *count);
#ifdef SDS_CHECK_sdsnsplitargs_internal
sds *sdsnsplitargs_internal(const char *line, const char *end, int *count) {
    SDS_KEEP_FRAME_
    sds_check_text_(line, end ? (size_t)(end - line) : SIZE_MAX);
    sds_check_room_(count, sizeof *count);
    SDS_ENTER_
    sds *result = sds_rs_own_sdsnsplitargs_internal(line, end, count);
    SDS_LEAVE_
    sds_wrote_(count, sizeof *count);
    sds_made_list_(result, *count);
    return result;
}
#endif

robj *sds_rs_own_kvobjCreate(int object_type, SDS_IN key, void *ptr, uint32_t slots);
#ifdef SDS_CHECK_kvobjCreate
robj *kvobjCreate(int object_type, SDS_IN key, void *ptr, uint32_t slots) {
    SDS_KEEP_FRAME_
    sds_check_string_(key);
    sds_check_payload_(ptr);
    SDS_ENTER_
    robj *result = sds_rs_own_kvobjCreate(object_type, key, ptr, slots);
    SDS_LEAVE_
    sds_made_block_(result, sizeof(struct sds_object_));
    return result;
}
#endif

robj *sds_rs_own_kvobjSet(SDS_IN key, robj *o, uint32_t slots);
#ifdef SDS_CHECK_kvobjSet
robj *kvobjSet(SDS_IN key, robj *o, uint32_t slots) {
    SDS_KEEP_FRAME_
    sds_check_string_(key);
    sds_check_object_(o);
    SDS_ENTER_
    robj *result = sds_rs_own_kvobjSet(key, o, slots);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
#endif

robj *sds_rs_own_kvobjSetExpire(robj *o, long long expiry);
#ifdef SDS_CHECK_kvobjSetExpire
robj *kvobjSetExpire(robj *o, long long expiry) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    robj *result = sds_rs_own_kvobjSetExpire(o, expiry);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
#endif

robj *sds_rs_own_objectSetKeyAndExpire(robj *o, SDS_IN key, long long expiry);
#ifdef SDS_CHECK_objectSetKeyAndExpire
robj *objectSetKeyAndExpire(robj *o, SDS_IN key, long long expiry) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    sds_check_string_(key);
    SDS_ENTER_
    robj *result = sds_rs_own_objectSetKeyAndExpire(o, key, expiry);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
#endif

robj *sds_rs_own_objectSetExpire(robj *o, long long expiry);
#ifdef SDS_CHECK_objectSetExpire
robj *objectSetExpire(robj *o, long long expiry) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    robj *result = sds_rs_own_objectSetExpire(o, expiry);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
#endif

void sds_rs_own_objectUnembedVal(robj *o);
#ifdef SDS_CHECK_objectUnembedVal
void objectUnembedVal(robj *o) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    sds_rs_own_objectUnembedVal(o);
    SDS_LEAVE_
}
#endif

robj *sds_rs_own_createObjectWithKeyAndExpire(int object_type,
                                              void *ptr,
                                              SDS_IN key,
                                              long long expiry);
#ifdef SDS_CHECK_createObjectWithKeyAndExpire
robj *createObjectWithKeyAndExpire(int object_type, void *ptr, SDS_IN key, long long expiry) {
    SDS_KEEP_FRAME_
    sds_check_payload_(ptr);
    sds_check_string_(key);
    SDS_ENTER_
    robj *result = sds_rs_own_createObjectWithKeyAndExpire(object_type, ptr, key, expiry);
    SDS_LEAVE_
    sds_made_block_(result, sizeof(struct sds_object_));
    return result;
}
#endif

robj *sds_rs_own_createStringObjectWithKeyAndExpire(const char *init,
                                                    size_t len,
                                                    SDS_IN key,
                                                    long long expiry);
#ifdef SDS_CHECK_createStringObjectWithKeyAndExpire
robj *createStringObjectWithKeyAndExpire(const char *init,
                                         size_t len,
                                         SDS_IN key,
                                         long long expiry) {
    SDS_KEEP_FRAME_
    sds_check_room_(init, len);
    sds_check_string_(key);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    robj *result = sds_rs_own_createStringObjectWithKeyAndExpire(init, len, key, expiry);
    SDS_LEAVE_
    sds_made_object_(result);
    sds_copied_(sds_string_of_(result), source);
    return result;
}
#endif

robj *sds_rs_own_createStringObjectFromSds(SDS_IN s);
#ifdef SDS_CHECK_createStringObjectFromSds
robj *createStringObjectFromSds(SDS_IN s) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    SDS_ENTER_
    robj *result = sds_rs_own_createStringObjectFromSds(s);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
#endif
