/* sds-rs: what each call reads and writes, for AddressSanitizer and MemorySanitizer.
 * SPDX-License-Identifier: BSD-3-Clause
 * Generated from the Rust source by `make headers`; do not edit.
 *
 * The library is not compiled with a program's sanitizer, so these wrappers are. Each other header
 * includes its own part of this one, and only under a sanitizer. */
#pragma GCC system_header

#ifdef SDS_CHECK_SDS_H_
#undef SDS_CHECK_SDS_H_

#define SDS_EMBSTR_HAS_PTR_ 1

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

sds sdsrs_catvfmt(sds s, const char *format, va_list arguments);
#define SDS_WITH_LIST_sdscatprintf sdscatvprintf
#define SDS_WITH_LIST_sdscatfmt sdsrs_catvfmt

/* A body that stands for a function cannot call it by name. */
#define SDS_INSTEAD_ extern __inline__ __attribute__((__gnu_inline__, __always_inline__))
#define SDS_NOT_INLINE_(name) __extension__({ __typeof__(name) *volatile real = name; real; })

static inline
sds sds_checked_sdsnewlen(const void *init, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    sds result = sdsnewlen(init, len);
    SDS_LEAVE_
    sds_made_(result);
    sds_copied_(result, source);
    return result;
}
#undef sdsnewlen
#define sdsnewlen sds_checked_sdsnewlen

static inline
sds sds_checked_sdstrynewlen(const void *init, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    sds result = sdstrynewlen(init, len);
    SDS_LEAVE_
    sds_made_(result);
    sds_copied_(result, source);
    return result;
}
#undef sdstrynewlen
#define sdstrynewlen sds_checked_sdstrynewlen

static inline
sds sds_checked__sdsnewlen(const void *init, size_t len, int quiet) {
    SDS_KEEP_FRAME_
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    sds result = _sdsnewlen(init, len, quiet);
    SDS_LEAVE_
    sds_made_(result);
    sds_copied_(result, source);
    return result;
}
#undef _sdsnewlen
#define _sdsnewlen sds_checked__sdsnewlen

static inline
sds sds_checked_sdsnew(const char *init) {
    SDS_KEEP_FRAME_
    sds_check_text_(init, SIZE_MAX);
    SDS_ENTER_
    sds result = sdsnew(init);
    SDS_LEAVE_
    sds_made_(result);
    return result;
}
#undef sdsnew
#define sdsnew sds_checked_sdsnew

static inline
sds sds_checked_sdsempty(void) {
    SDS_KEEP_FRAME_
    SDS_ENTER_
    sds result = sdsempty();
    SDS_LEAVE_
    sds_made_(result);
    return result;
}
#undef sdsempty
#define sdsempty sds_checked_sdsempty

static inline
sds sds_checked_sdsdup(SDS_IN s) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    struct sds_source_ source = sds_source_(s, sds_checked_len_(s));
    SDS_ENTER_
    sds result = sdsdup(s);
    SDS_LEAVE_
    sds_made_(result);
    sds_copied_(result, source);
    return result;
}
#undef sdsdup
#define sdsdup sds_checked_sdsdup

static inline
sds sds_checked_sdsfromlonglong(long long value) {
    SDS_KEEP_FRAME_
    SDS_ENTER_
    sds result = sdsfromlonglong(value);
    SDS_LEAVE_
    sds_made_(result);
    return result;
}
#undef sdsfromlonglong
#define sdsfromlonglong sds_checked_sdsfromlonglong

static inline
void sds_checked_sdsfree(sds s) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    SDS_ENTER_
    sdsfree(s);
    SDS_LEAVE_
}
#undef sdsfree
#define sdsfree sds_checked_sdsfree

SDS_MUST_USE static inline
sds sds_checked_sdscatlen(sds s, const void *t, size_t len) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    sds_check_room_(t, len);
    struct sds_source_ source = sds_source_(t, len);
    SDS_ENTER_
    sds result = sdscatlen(s, t, len);
    SDS_LEAVE_
    sds_changed_(result, mark);
    sds_copied_(result, source);
    return result;
}
#undef sdscatlen
#define sdscatlen sds_checked_sdscatlen

SDS_MUST_USE static inline
sds sds_checked_sdscat(sds s, const char *t) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    sds_check_text_(t, SIZE_MAX);
    SDS_ENTER_
    sds result = sdscat(s, t);
    SDS_LEAVE_
    sds_changed_(result, mark);
    return result;
}
#undef sdscat
#define sdscat sds_checked_sdscat

SDS_MUST_USE static inline
sds sds_checked_sdscatsds(sds s, SDS_IN t) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    sds_check_string_(t);
    struct sds_source_ source = sds_source_(t, sds_checked_len_(t));
    SDS_ENTER_
    sds result = sdscatsds(s, t);
    SDS_LEAVE_
    sds_changed_(result, mark);
    sds_copied_(result, source);
    return result;
}
#undef sdscatsds
#define sdscatsds sds_checked_sdscatsds

SDS_MUST_USE static inline
sds sds_checked_sdscpylen(sds s, const char *t, size_t len) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    sds_check_capacity_(s);
    sds_check_room_(t, len);
    struct sds_source_ source = sds_source_(t, len);
    SDS_ENTER_
    sds result = sdscpylen(s, t, len);
    SDS_LEAVE_
    sds_changed_(result, mark);
    sds_copied_(result, source);
    return result;
}
#undef sdscpylen
#define sdscpylen sds_checked_sdscpylen

SDS_MUST_USE static inline
sds sds_checked_sdscpy(sds s, const char *t) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    sds_check_capacity_(s);
    sds_check_text_(t, SIZE_MAX);
    SDS_ENTER_
    sds result = sdscpy(s, t);
    SDS_LEAVE_
    sds_changed_(result, mark);
    return result;
}
#undef sdscpy
#define sdscpy sds_checked_sdscpy

SDS_MUST_USE static inline
sds sds_checked_sdsgrowzero(sds s, size_t len) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    SDS_ENTER_
    sds result = sdsgrowzero(s, len);
    SDS_LEAVE_
    sds_changed_(result, mark);
    return result;
}
#undef sdsgrowzero
#define sdsgrowzero sds_checked_sdsgrowzero

SDS_MUST_USE static inline
sds sds_checked_sdscatrepr(sds s, const char *p, size_t len) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    sds_check_bytes_(p, len);
    SDS_ENTER_
    sds result = sdscatrepr(s, p, len);
    SDS_LEAVE_
    sds_changed_(result, mark);
    return result;
}
#undef sdscatrepr
#define sdscatrepr sds_checked_sdscatrepr

SDS_MUST_USE SDS_PRINTF_(3) static inline
sds sds_checked_sdscatprintf(sds s, const char *format, ...) {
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
#undef sdscatprintf
#define sdscatprintf sds_checked_sdscatprintf

SDS_MUST_USE static inline
sds sds_checked_sdscatvprintf(sds s, const char *format, va_list arguments) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    sds_check_text_(format, SIZE_MAX);
    sds_check_printf_(format, arguments);
    SDS_ENTER_
    sds result = sdscatvprintf(s, format, arguments);
    SDS_LEAVE_
    sds_changed_(result, mark);
    return result;
}
#undef sdscatvprintf
#define sdscatvprintf sds_checked_sdscatvprintf

SDS_MUST_USE static inline
sds sds_checked_sdscatfmt(sds s, const char *format, ...) {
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
#undef sdscatfmt
#define sdscatfmt sds_checked_sdscatfmt

static inline
void sds_checked_sdsclear(sds s) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    SDS_ENTER_
    sdsclear(s);
    SDS_LEAVE_
    sds_changed_(s, mark);
}
#undef sdsclear
#define sdsclear sds_checked_sdsclear

static inline
void sds_checked_sdsupdatelen(sds s) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    SDS_ENTER_
    sdsupdatelen(s);
    SDS_LEAVE_
    sds_changed_(s, mark);
}
#undef sdsupdatelen
#define sdsupdatelen sds_checked_sdsupdatelen

static inline
sds sds_checked_sdstrim(sds s, const char *set) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    sds_check_text_(set, SIZE_MAX);
    SDS_ENTER_
    sds result = sdstrim(s, set);
    SDS_LEAVE_
    sds_changed_(s, mark);
    return result;
}
#undef sdstrim
#define sdstrim sds_checked_sdstrim

static inline
void sds_checked_sdssubstr(sds s, size_t start, size_t len) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    SDS_ENTER_
    sdssubstr(s, start, len);
    SDS_LEAVE_
    sds_changed_(s, mark);
}
#undef sdssubstr
#define sdssubstr sds_checked_sdssubstr

static inline
void sds_checked_sdsrange(sds s, ssize_t start, ssize_t end) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    SDS_ENTER_
    sdsrange(s, start, end);
    SDS_LEAVE_
    sds_changed_(s, mark);
}
#undef sdsrange
#define sdsrange sds_checked_sdsrange

static inline
void sds_checked_sdstolower(sds s) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    SDS_ENTER_
    sdstolower(s);
    SDS_LEAVE_
    sds_changed_(s, mark);
}
#undef sdstolower
#define sdstolower sds_checked_sdstolower

static inline
void sds_checked_sdstoupper(sds s) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    SDS_ENTER_
    sdstoupper(s);
    SDS_LEAVE_
    sds_changed_(s, mark);
}
#undef sdstoupper
#define sdstoupper sds_checked_sdstoupper

static inline
sds sds_checked_sdsmapchars(sds s, const char *from, const char *to, size_t count) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    sds_check_bytes_(from, count);
    sds_check_bytes_(to, count);
    SDS_ENTER_
    sds result = sdsmapchars(s, from, to, count);
    SDS_LEAVE_
    sds_changed_(s, mark);
    return result;
}
#undef sdsmapchars
#define sdsmapchars sds_checked_sdsmapchars

static inline
int sds_checked_sdscmp(SDS_IN a, SDS_IN b) {
    SDS_KEEP_FRAME_
    sds_check_string_(a);
    sds_check_string_(b);
    SDS_ENTER_
    int result = sdscmp(a, b);
    SDS_LEAVE_
    return result;
}
#undef sdscmp
#define sdscmp sds_checked_sdscmp

static inline
int sds_checked_sdsneedsrepr(SDS_IN s) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    SDS_ENTER_
    int result = sdsneedsrepr(s);
    SDS_LEAVE_
    return result;
}
#undef sdsneedsrepr
#define sdsneedsrepr sds_checked_sdsneedsrepr

static inline
sds *sds_checked_sdssplitlen(const char *text,
                             ssize_t len,
                             const char *separator,
                             int separator_len,
                             int *count) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(text, len);
    sds_check_bytes_(separator, separator_len);
    sds_check_room_(count, sizeof *count);
    SDS_ENTER_
    sds *result = sdssplitlen(text, len, separator, separator_len, count);
    SDS_LEAVE_
    sds_wrote_(count, sizeof *count);
    sds_made_list_(result, *count);
    return result;
}
#undef sdssplitlen
#define sdssplitlen sds_checked_sdssplitlen

static inline
sds *sds_checked_sdssplitargs(const char *line, int *count) {
    SDS_KEEP_FRAME_
    sds_check_text_(line, SIZE_MAX);
    sds_check_room_(count, sizeof *count);
    SDS_ENTER_
    sds *result = sdssplitargs(line, count);
    SDS_LEAVE_
    sds_wrote_(count, sizeof *count);
    sds_made_list_(result, *count);
    return result;
}
#undef sdssplitargs
#define sdssplitargs sds_checked_sdssplitargs

static inline
void sds_checked_sdsfreesplitres(sds *strings, int count) {
    SDS_KEEP_FRAME_
    for (int i = 0; strings && i < count; i++) sds_check_string_(strings[i]);
    SDS_ENTER_
    sdsfreesplitres(strings, count);
    SDS_LEAVE_
}
#undef sdsfreesplitres
#define sdsfreesplitres sds_checked_sdsfreesplitres

static inline
sds sds_checked_sdsjoin(char **parts, int count, char *separator) {
    SDS_KEEP_FRAME_
    for (int i = 0; i < count; i++) sds_check_text_(parts[i], SIZE_MAX);
    sds_check_text_(separator, SIZE_MAX);
    SDS_ENTER_
    sds result = sdsjoin(parts, count, separator);
    SDS_LEAVE_
    sds_made_(result);
    return result;
}
#undef sdsjoin
#define sdsjoin sds_checked_sdsjoin

static inline
sds sds_checked_sdsjoinsds(sds *parts, int count, const char *separator, size_t separator_len) {
    SDS_KEEP_FRAME_
    for (int i = 0; parts && i < count; i++) sds_check_string_(parts[i]);
    sds_check_bytes_(separator, separator_len);
    SDS_ENTER_
    sds result = sdsjoinsds(parts, count, separator, separator_len);
    SDS_LEAVE_
    sds_made_(result);
    return result;
}
#undef sdsjoinsds
#define sdsjoinsds sds_checked_sdsjoinsds

static inline
sds sds_checked_sdstemplate(const char *text, sdstemplate_callback_t callback, void *arg) {
    SDS_KEEP_FRAME_
    sds_check_text_(text, SIZE_MAX);
    struct sds_callback_ checked = {callback, arg};
    SDS_ENTER_
    sds result = sdstemplate(text, sds_call_back_, &checked);
    SDS_LEAVE_
    sds_made_(result);
    return result;
}
#undef sdstemplate
#define sdstemplate sds_checked_sdstemplate

static inline
sds *sds_checked_sdsSplitLenAllowEmpty(const char *text,
                                       ssize_t len,
                                       const char *separator,
                                       int separator_len,
                                       int *count) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(text, len);
    sds_check_bytes_(separator, separator_len);
    sds_check_room_(count, sizeof *count);
    SDS_ENTER_
    sds *result = sdsSplitLenAllowEmpty(text, len, separator, separator_len, count);
    SDS_LEAVE_
    sds_wrote_(count, sizeof *count);
    sds_made_list_(result, *count);
    return result;
}
#undef sdsSplitLenAllowEmpty
#define sdsSplitLenAllowEmpty sds_checked_sdsSplitLenAllowEmpty

SDS_MUST_USE static inline
sds sds_checked_sdsMakeRoomFor(sds s, size_t count) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    SDS_ENTER_
    sds result = sdsMakeRoomFor(s, count);
    SDS_LEAVE_
    sds_changed_(result, mark), sds_made_room_(result, mark);
    return result;
}
#undef sdsMakeRoomFor
#define sdsMakeRoomFor sds_checked_sdsMakeRoomFor

SDS_MUST_USE static inline
sds sds_checked_sdsMakeRoomForNonGreedy(sds s, size_t count) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    SDS_ENTER_
    sds result = sdsMakeRoomForNonGreedy(s, count);
    SDS_LEAVE_
    sds_changed_(result, mark), sds_made_room_(result, mark);
    return result;
}
#undef sdsMakeRoomForNonGreedy
#define sdsMakeRoomForNonGreedy sds_checked_sdsMakeRoomForNonGreedy

SDS_MUST_USE static inline
sds sds_checked__sdsMakeRoomFor(sds s, size_t count, int greedy) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    SDS_ENTER_
    sds result = _sdsMakeRoomFor(s, count, greedy);
    SDS_LEAVE_
    sds_changed_(result, mark), sds_made_room_(result, mark);
    return result;
}
#undef _sdsMakeRoomFor
#define _sdsMakeRoomFor sds_checked__sdsMakeRoomFor

static inline
void sds_checked_sdsIncrLen(sds s, ssize_t change) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    SDS_ENTER_
    sdsIncrLen(s, change);
    SDS_LEAVE_
    (void)mark, sds_wrote_(s + sds_checked_len_(s), 1);
}
#undef sdsIncrLen
#define sdsIncrLen sds_checked_sdsIncrLen

SDS_MUST_USE static inline
sds sds_checked_sdsRemoveFreeSpace(sds s, int would_regrow) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    SDS_ENTER_
    sds result = sdsRemoveFreeSpace(s, would_regrow);
    SDS_LEAVE_
    sds_changed_(result, mark);
    return result;
}
#undef sdsRemoveFreeSpace
#define sdsRemoveFreeSpace sds_checked_sdsRemoveFreeSpace

SDS_MUST_USE static inline
sds sds_checked_sdsResize(sds s, size_t size, int would_regrow) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    SDS_ENTER_
    sds result = sdsResize(s, size, would_regrow);
    SDS_LEAVE_
    sds_changed_(result, mark);
    return result;
}
#undef sdsResize
#define sdsResize sds_checked_sdsResize

static inline
size_t sds_checked_sdsAllocSize(SDS_IN s) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    SDS_ENTER_
    size_t result = sdsAllocSize(s);
    SDS_LEAVE_
    return result;
}
#undef sdsAllocSize
#define sdsAllocSize sds_checked_sdsAllocSize

static inline
void *sds_checked_sdsAllocPtr(SDS_IN s) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    SDS_ENTER_
    void *result = sdsAllocPtr(s);
    SDS_LEAVE_
    return result;
}
#undef sdsAllocPtr
#define sdsAllocPtr sds_checked_sdsAllocPtr

static inline
void *sds_checked_sds_malloc(size_t size) {
    SDS_KEEP_FRAME_
    SDS_ENTER_
    void *result = sds_malloc(size);
    SDS_LEAVE_
    sds_made_block_(result, 0), sds_left_unwritten_(result, size);
    return result;
}
#undef sds_malloc
#define sds_malloc sds_checked_sds_malloc

SDS_MUST_USE static inline
void *sds_checked_sds_realloc(void *block, size_t size) {
    SDS_KEEP_FRAME_
    sds_check_room_(block, 1);
    SDS_ENTER_
    void *result = sds_realloc(block, size);
    SDS_LEAVE_
    sds_made_block_(result, 0);
    return result;
}
#undef sds_realloc
#define sds_realloc sds_checked_sds_realloc

static inline
void sds_checked_sds_free(void *block) {
    SDS_KEEP_FRAME_
    sds_check_room_(block, 1);
    SDS_ENTER_
    sds_free(block);
    SDS_LEAVE_
}
#undef sds_free
#define sds_free sds_checked_sds_free

static inline
sds sds_checked_sdsnewplacement(char *room, size_t size, char kind, const char *init, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_room_(room, size);
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    sds result = SDS_NOT_INLINE_(sdsnewplacement)(room, size, kind, init, len);
    SDS_LEAVE_
    sds_made_(result);
    sds_copied_(result, source);
    return result;
}
SDS_INSTEAD_ sds sdsnewplacement(char *room, size_t size, char kind, const char *init, size_t len) {
    return sds_checked_sdsnewplacement(room, size, kind, init, len);
}

static inline
sds sds_checked_sdswrite(char *room, size_t size, char kind, const char *init, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_room_(room, size);
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    sds result = SDS_NOT_INLINE_(sdswrite)(room, size, kind, init, len);
    SDS_LEAVE_
    sds_made_(result);
    sds_copied_(result, source);
    return result;
}
SDS_INSTEAD_ sds sdswrite(char *room, size_t size, char kind, const char *init, size_t len) {
    return sds_checked_sdswrite(room, size, kind, init, len);
}

static inline
void sds_checked_sdsfreegeneric(void *s) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    SDS_ENTER_
    SDS_NOT_INLINE_(sdsfreegeneric)(s);
    SDS_LEAVE_
}
SDS_INSTEAD_ void sdsfreegeneric(void *s) {
    sds_checked_sdsfreegeneric(s);
}

static inline
void sds_checked_sdsfreeVoid(void *s) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    SDS_ENTER_
    SDS_NOT_INLINE_(sdsfreeVoid)(s);
    SDS_LEAVE_
}
SDS_INSTEAD_ void sdsfreeVoid(void *s) {
    sds_checked_sdsfreeVoid(s);
}

static inline
void sds_checked_sdsfreeusable(sds s, size_t *usable) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    sds_check_room_(usable, sizeof *usable);
    SDS_ENTER_
    SDS_NOT_INLINE_(sdsfreeusable)(s, usable);
    SDS_LEAVE_
    sds_wrote_(usable, sizeof *usable);
}
SDS_INSTEAD_ void sdsfreeusable(sds s, size_t *usable) {
    sds_checked_sdsfreeusable(s, usable);
}

static inline
sds *sds_checked_sdsnsplitargs(const char *line, size_t len, int *count) {
    SDS_KEEP_FRAME_
    sds_check_text_(line, len);
    sds_check_room_(count, sizeof *count);
    SDS_ENTER_
    sds *result = SDS_NOT_INLINE_(sdsnsplitargs)(line, len, count);
    SDS_LEAVE_
    sds_wrote_(count, sizeof *count);
    sds_made_list_(result, *count);
    return result;
}
SDS_INSTEAD_ sds *sdsnsplitargs(const char *line, size_t len, int *count) {
    return sds_checked_sdsnsplitargs(line, len, count);
}

#ifdef SDS_ANTIREZ

SDS_MUST_USE static inline
sds sds_checked_sdsAntirezRemoveFreeSpace(sds s) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    SDS_ENTER_
    sds result = sdsAntirezRemoveFreeSpace(s);
    SDS_LEAVE_
    sds_changed_(result, mark);
    return result;
}
#undef sdsAntirezRemoveFreeSpace
#define sdsAntirezRemoveFreeSpace sds_checked_sdsAntirezRemoveFreeSpace

static inline
void sds_checked_sdsAntirezRange(sds s, ssize_t start, ssize_t end) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    SDS_ENTER_
    sdsAntirezRange(s, start, end);
    SDS_LEAVE_
    sds_changed_(s, mark);
}
#undef sdsAntirezRange
#define sdsAntirezRange sds_checked_sdsAntirezRange

static inline
int sds_checked_sdsll2str(char *buffer, long long value) {
    SDS_KEEP_FRAME_
    sds_check_room_(buffer, SIZE_MAX > 0);
    SDS_ENTER_
    int result = sdsll2str(buffer, value);
    SDS_LEAVE_
    sds_wrote_number_(buffer, result, SIZE_MAX);
    return result;
}
#undef sdsll2str
#define sdsll2str sds_checked_sdsll2str

static inline
int sds_checked_sdsull2str(char *buffer, unsigned long long value) {
    SDS_KEEP_FRAME_
    sds_check_room_(buffer, SIZE_MAX > 0);
    SDS_ENTER_
    int result = sdsull2str(buffer, value);
    SDS_LEAVE_
    sds_wrote_number_(buffer, result, SIZE_MAX);
    return result;
}
#undef sdsull2str
#define sdsull2str sds_checked_sdsull2str

#endif
#endif

#ifdef SDS_CHECK_ROBJ_H_
#undef SDS_CHECK_ROBJ_H_

static inline
robj *sds_checked_createObject(int object_type, void *ptr) {
    SDS_KEEP_FRAME_
    sds_check_payload_(ptr);
    SDS_ENTER_
    robj *result = SDS_NOT_INLINE_(createObject)(object_type, ptr);
    SDS_LEAVE_
    sds_made_block_(result, sizeof(struct sds_object_));
    return result;
}
SDS_INSTEAD_ robj *createObject(int object_type, void *ptr) {
    return sds_checked_createObject(object_type, ptr);
}

static inline
robj *sds_checked_createStringObject(const char *init, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    robj *result = SDS_NOT_INLINE_(createStringObject)(init, len);
    SDS_LEAVE_
    sds_made_object_(result);
    sds_copied_(sds_string_of_(result), source);
    return result;
}
SDS_INSTEAD_ robj *createStringObject(const char *init, size_t len) {
    return sds_checked_createStringObject(init, len);
}

static inline
robj *sds_checked_createRawStringObject(const char *init, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    robj *result = SDS_NOT_INLINE_(createRawStringObject)(init, len);
    SDS_LEAVE_
    sds_made_object_(result);
    sds_copied_(sds_string_of_(result), source);
    return result;
}
SDS_INSTEAD_ robj *createRawStringObject(const char *init, size_t len) {
    return sds_checked_createRawStringObject(init, len);
}

static inline
robj *sds_checked_createEmbeddedStringObject(const char *init, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    robj *result = SDS_NOT_INLINE_(createEmbeddedStringObject)(init, len);
    SDS_LEAVE_
    sds_made_object_(result);
    sds_copied_(sds_string_of_(result), source);
    return result;
}
SDS_INSTEAD_ robj *createEmbeddedStringObject(const char *init, size_t len) {
    return sds_checked_createEmbeddedStringObject(init, len);
}

static inline
robj *sds_checked_tryCreateStringObject(const char *init, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    robj *result = SDS_NOT_INLINE_(tryCreateStringObject)(init, len);
    SDS_LEAVE_
    sds_made_object_(result);
    sds_copied_(sds_string_of_(result), source);
    return result;
}
SDS_INSTEAD_ robj *tryCreateStringObject(const char *init, size_t len) {
    return sds_checked_tryCreateStringObject(init, len);
}

static inline
robj *sds_checked_tryCreateRawStringObject(const char *init, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_room_(init, len);
    struct sds_source_ source = sds_source_(init, len);
    SDS_ENTER_
    robj *result = SDS_NOT_INLINE_(tryCreateRawStringObject)(init, len);
    SDS_LEAVE_
    sds_made_object_(result);
    sds_copied_(sds_string_of_(result), source);
    return result;
}
SDS_INSTEAD_ robj *tryCreateRawStringObject(const char *init, size_t len) {
    return sds_checked_tryCreateRawStringObject(init, len);
}

static inline
robj *sds_checked_createStringObjectFromLongLong(long long value) {
    SDS_KEEP_FRAME_
    SDS_ENTER_
    robj *result = SDS_NOT_INLINE_(createStringObjectFromLongLong)(value);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
SDS_INSTEAD_ robj *createStringObjectFromLongLong(long long value) {
    return sds_checked_createStringObjectFromLongLong(value);
}

static inline
robj *sds_checked_createStringObjectFromLongLongForValue(long long value) {
    SDS_KEEP_FRAME_
    SDS_ENTER_
    robj *result = SDS_NOT_INLINE_(createStringObjectFromLongLongForValue)(value);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
SDS_INSTEAD_ robj *createStringObjectFromLongLongForValue(long long value) {
    return sds_checked_createStringObjectFromLongLongForValue(value);
}

static inline
robj *sds_checked_createStringObjectFromLongLongWithSds(long long value) {
    SDS_KEEP_FRAME_
    SDS_ENTER_
    robj *result = SDS_NOT_INLINE_(createStringObjectFromLongLongWithSds)(value);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
SDS_INSTEAD_ robj *createStringObjectFromLongLongWithSds(long long value) {
    return sds_checked_createStringObjectFromLongLongWithSds(value);
}

static inline
robj *sds_checked_createStringObjectFromLongLongWithOptions(long long value, int option) {
    SDS_KEEP_FRAME_
    SDS_ENTER_
    robj *result = SDS_NOT_INLINE_(createStringObjectFromLongLongWithOptions)(value, option);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
SDS_INSTEAD_ robj *createStringObjectFromLongLongWithOptions(long long value, int option) {
    return sds_checked_createStringObjectFromLongLongWithOptions(value, option);
}

static inline
robj *sds_checked_dupStringObject(const robj *o) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    robj *result = SDS_NOT_INLINE_(dupStringObject)(o);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
SDS_INSTEAD_ robj *dupStringObject(const robj *o) {
    return sds_checked_dupStringObject(o);
}

static inline
robj *sds_checked_createStringObjectFromLongDouble(long double value, int human) {
    SDS_KEEP_FRAME_
    SDS_ENTER_
    robj *result = SDS_NOT_INLINE_(createStringObjectFromLongDouble)(value, human);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
SDS_INSTEAD_ robj *createStringObjectFromLongDouble(long double value, int human) {
    return sds_checked_createStringObjectFromLongDouble(value, human);
}

static inline
void sds_checked_incrRefCount(robj *o) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(o, o ? 1 : 0);
    SDS_ENTER_
    SDS_NOT_INLINE_(incrRefCount)(o);
    SDS_LEAVE_
}
SDS_INSTEAD_ void incrRefCount(robj *o) {
    sds_checked_incrRefCount(o);
}

static inline
void sds_checked_decrRefCount(robj *o) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    SDS_NOT_INLINE_(decrRefCount)(o);
    SDS_LEAVE_
}
SDS_INSTEAD_ void decrRefCount(robj *o) {
    sds_checked_decrRefCount(o);
}

static inline
void sds_checked_decrRefCountVoid(void *o) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    SDS_NOT_INLINE_(decrRefCountVoid)(o);
    SDS_LEAVE_
}
SDS_INSTEAD_ void decrRefCountVoid(void *o) {
    sds_checked_decrRefCountVoid(o);
}

static inline
void sds_checked_freeStringObject(robj *o) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    SDS_NOT_INLINE_(freeStringObject)(o);
    SDS_LEAVE_
}
SDS_INSTEAD_ void freeStringObject(robj *o) {
    sds_checked_freeStringObject(o);
}

static inline
robj *sds_checked_makeObjectShared(robj *o) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(o, o ? 1 : 0);
    SDS_ENTER_
    robj *result = SDS_NOT_INLINE_(makeObjectShared)(o);
    SDS_LEAVE_
    sds_made_block_(result, sizeof(struct sds_object_));
    return result;
}
SDS_INSTEAD_ robj *makeObjectShared(robj *o) {
    return sds_checked_makeObjectShared(o);
}

static inline
void sds_checked_initObjectLRUOrLFU(robj *o) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(o, o ? 1 : 0);
    SDS_ENTER_
    SDS_NOT_INLINE_(initObjectLRUOrLFU)(o);
    SDS_LEAVE_
}
SDS_INSTEAD_ void initObjectLRUOrLFU(robj *o) {
    sds_checked_initObjectLRUOrLFU(o);
}

SDS_MUST_USE static inline
robj *sds_checked_tryObjectEncoding(robj *o) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    robj *result = SDS_NOT_INLINE_(tryObjectEncoding)(o);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
SDS_INSTEAD_ robj *tryObjectEncoding(robj *o) {
    return sds_checked_tryObjectEncoding(o);
}

SDS_MUST_USE static inline
robj *sds_checked_tryObjectEncodingEx(robj *o, int trim) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    robj *result = SDS_NOT_INLINE_(tryObjectEncodingEx)(o, trim);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
SDS_INSTEAD_ robj *tryObjectEncodingEx(robj *o, int trim) {
    return sds_checked_tryObjectEncodingEx(o, trim);
}

static inline
void sds_checked_trimStringObjectIfNeeded(robj *o, int any_length) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    SDS_NOT_INLINE_(trimStringObjectIfNeeded)(o, any_length);
    SDS_LEAVE_
    sds_made_object_(o);
}
SDS_INSTEAD_ void trimStringObjectIfNeeded(robj *o, int any_length) {
    sds_checked_trimStringObjectIfNeeded(o, any_length);
}

static inline
robj *sds_checked_getDecodedObject(robj *o) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    robj *result = SDS_NOT_INLINE_(getDecodedObject)(o);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
SDS_INSTEAD_ robj *getDecodedObject(robj *o) {
    return sds_checked_getDecodedObject(o);
}

SDS_MUST_USE static inline
robj *sds_checked_robjUnshareString(robj *o) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    robj *result = SDS_NOT_INLINE_(robjUnshareString)(o);
    SDS_LEAVE_
    sds_made_object_(result);
    return result;
}
SDS_INSTEAD_ robj *robjUnshareString(robj *o) {
    return sds_checked_robjUnshareString(o);
}

static inline
size_t sds_checked_stringObjectLen(robj *o) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    SDS_ENTER_
    size_t result = SDS_NOT_INLINE_(stringObjectLen)(o);
    SDS_LEAVE_
    return result;
}
SDS_INSTEAD_ size_t stringObjectLen(robj *o) {
    return sds_checked_stringObjectLen(o);
}

static inline
int sds_checked_compareStringObjects(const robj *a, const robj *b) {
    SDS_KEEP_FRAME_
    sds_check_object_(a);
    sds_check_object_(b);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(compareStringObjects)(a, b);
    SDS_LEAVE_
    return result;
}
SDS_INSTEAD_ int compareStringObjects(const robj *a, const robj *b) {
    return sds_checked_compareStringObjects(a, b);
}

static inline
int sds_checked_collateStringObjects(const robj *a, const robj *b) {
    SDS_KEEP_FRAME_
    sds_check_object_(a);
    sds_check_object_(b);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(collateStringObjects)(a, b);
    SDS_LEAVE_
    return result;
}
SDS_INSTEAD_ int collateStringObjects(const robj *a, const robj *b) {
    return sds_checked_collateStringObjects(a, b);
}

static inline
int sds_checked_compareStringObjectsWithFlags(const robj *a, const robj *b, int flags) {
    SDS_KEEP_FRAME_
    sds_check_object_(a);
    sds_check_object_(b);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(compareStringObjectsWithFlags)(a, b, flags);
    SDS_LEAVE_
    return result;
}
SDS_INSTEAD_ int compareStringObjectsWithFlags(const robj *a, const robj *b, int flags) {
    return sds_checked_compareStringObjectsWithFlags(a, b, flags);
}

static inline
int sds_checked_equalStringObjects(robj *a, robj *b) {
    SDS_KEEP_FRAME_
    sds_check_object_(a);
    sds_check_object_(b);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(equalStringObjects)(a, b);
    SDS_LEAVE_
    return result;
}
SDS_INSTEAD_ int equalStringObjects(robj *a, robj *b) {
    return sds_checked_equalStringObjects(a, b);
}

static inline
int sds_checked_isSdsRepresentableAsLongLong(SDS_IN s, long long *value) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    sds_check_room_(value, sizeof *value);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(isSdsRepresentableAsLongLong)(s, value);
    SDS_LEAVE_
    sds_wrote_(value, sizeof *value);
    return result;
}
SDS_INSTEAD_ int isSdsRepresentableAsLongLong(SDS_IN s, long long *value) {
    return sds_checked_isSdsRepresentableAsLongLong(s, value);
}

static inline
int sds_checked_isObjectRepresentableAsLongLong(robj *o, long long *value) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    sds_check_room_(value, sizeof *value);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(isObjectRepresentableAsLongLong)(o, value);
    SDS_LEAVE_
    sds_wrote_(value, sizeof *value);
    return result;
}
SDS_INSTEAD_ int isObjectRepresentableAsLongLong(robj *o, long long *value) {
    return sds_checked_isObjectRepresentableAsLongLong(o, value);
}

static inline
int sds_checked_getLongLongFromObject(robj *o, long long *target) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    sds_check_room_(target, sizeof *target);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(getLongLongFromObject)(o, target);
    SDS_LEAVE_
    sds_wrote_(target, sizeof *target);
    return result;
}
SDS_INSTEAD_ int getLongLongFromObject(robj *o, long long *target) {
    return sds_checked_getLongLongFromObject(o, target);
}

static inline
int sds_checked_getDoubleFromObject(const robj *o, double *target) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    sds_check_room_(target, sizeof *target);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(getDoubleFromObject)(o, target);
    SDS_LEAVE_
    sds_wrote_(target, sizeof *target);
    return result;
}
SDS_INSTEAD_ int getDoubleFromObject(const robj *o, double *target) {
    return sds_checked_getDoubleFromObject(o, target);
}

static inline
int sds_checked_getLongDoubleFromObject(robj *o, long double *target) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    sds_check_room_(target, sizeof *target);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(getLongDoubleFromObject)(o, target);
    SDS_LEAVE_
    sds_wrote_(target, sizeof *target);
    return result;
}
SDS_INSTEAD_ int getLongDoubleFromObject(robj *o, long double *target) {
    return sds_checked_getLongDoubleFromObject(o, target);
}

static inline
int sds_checked_robjType(const robj *o) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(o, o ? 1 : 0);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(robjType)(o);
    SDS_LEAVE_
    return result;
}
SDS_INSTEAD_ int robjType(const robj *o) {
    return sds_checked_robjType(o);
}

static inline
int sds_checked_robjEncoding(const robj *o) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(o, o ? 1 : 0);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(robjEncoding)(o);
    SDS_LEAVE_
    return result;
}
SDS_INSTEAD_ int robjEncoding(const robj *o) {
    return sds_checked_robjEncoding(o);
}

static inline
unsigned int sds_checked_robjStamp(const robj *o) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(o, o ? 1 : 0);
    SDS_ENTER_
    unsigned int result = SDS_NOT_INLINE_(robjStamp)(o);
    SDS_LEAVE_
    return result;
}
SDS_INSTEAD_ unsigned int robjStamp(const robj *o) {
    return sds_checked_robjStamp(o);
}

static inline
int sds_checked_robjRefCount(const robj *o) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(o, o ? 1 : 0);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(robjRefCount)(o);
    SDS_LEAVE_
    return result;
}
SDS_INSTEAD_ int robjRefCount(const robj *o) {
    return sds_checked_robjRefCount(o);
}

static inline
const char *sds_checked_robjBytes(const robj *o, char *digits, size_t *len) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    sds_check_room_(digits, 21);
    sds_check_room_(len, sizeof *len);
    SDS_ENTER_
    const char *result = SDS_NOT_INLINE_(robjBytes)(o, digits, len);
    SDS_LEAVE_
    sds_wrote_(digits, 21);
    sds_wrote_(len, sizeof *len);
    return result;
}
SDS_INSTEAD_ const char *robjBytes(const robj *o, char *digits, size_t *len) {
    return sds_checked_robjBytes(o, digits, len);
}

static inline
int sds_checked_ll2string(char *buffer, size_t size, long long value) {
    SDS_KEEP_FRAME_
    sds_check_room_(buffer, size > 0);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(ll2string)(buffer, size, value);
    SDS_LEAVE_
    sds_wrote_number_(buffer, result, size);
    return result;
}
SDS_INSTEAD_ int ll2string(char *buffer, size_t size, long long value) {
    return sds_checked_ll2string(buffer, size, value);
}

static inline
int sds_checked_ull2string(char *buffer, size_t size, unsigned long long value) {
    SDS_KEEP_FRAME_
    sds_check_room_(buffer, size > 0);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(ull2string)(buffer, size, value);
    SDS_LEAVE_
    sds_wrote_number_(buffer, result, size);
    return result;
}
SDS_INSTEAD_ int ull2string(char *buffer, size_t size, unsigned long long value) {
    return sds_checked_ull2string(buffer, size, value);
}

static inline
int sds_checked_string2ll(const char *text, size_t len, long long *value) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(text, len);
    sds_check_room_(value, sizeof *value);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(string2ll)(text, len, value);
    SDS_LEAVE_
    sds_wrote_(value, sizeof *value);
    return result;
}
SDS_INSTEAD_ int string2ll(const char *text, size_t len, long long *value) {
    return sds_checked_string2ll(text, len, value);
}

static inline
int sds_checked_string2l(const char *text, size_t len, long *value) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(text, len);
    sds_check_room_(value, sizeof *value);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(string2l)(text, len, value);
    SDS_LEAVE_
    sds_wrote_(value, sizeof *value);
    return result;
}
SDS_INSTEAD_ int string2l(const char *text, size_t len, long *value) {
    return sds_checked_string2l(text, len, value);
}

static inline
int sds_checked_d2string(char *buffer, size_t size, double value) {
    SDS_KEEP_FRAME_
    sds_check_room_(buffer, size > 0);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(d2string)(buffer, size, value);
    SDS_LEAVE_
    sds_wrote_number_(buffer, result, size);
    return result;
}
SDS_INSTEAD_ int d2string(char *buffer, size_t size, double value) {
    return sds_checked_d2string(buffer, size, value);
}

static inline
int sds_checked_string2d(const char *text, size_t len, double *value) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(text, len);
    sds_check_room_(value, sizeof *value);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(string2d)(text, len, value);
    SDS_LEAVE_
    sds_wrote_(value, sizeof *value);
    return result;
}
SDS_INSTEAD_ int string2d(const char *text, size_t len, double *value) {
    return sds_checked_string2d(text, len, value);
}

static inline
int sds_checked_string2ld(const char *text, size_t len, long double *value) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(text, len);
    sds_check_room_(value, sizeof *value);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(string2ld)(text, len, value);
    SDS_LEAVE_
    sds_wrote_(value, sizeof *value);
    return result;
}
SDS_INSTEAD_ int string2ld(const char *text, size_t len, long double *value) {
    return sds_checked_string2ld(text, len, value);
}

static inline
int sds_checked_ld2string(char *buffer, size_t size, long double value, ld2string_mode mode) {
    SDS_KEEP_FRAME_
    sds_check_room_(buffer, size > 0);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(ld2string)(buffer, size, value, mode);
    SDS_LEAVE_
    sds_wrote_number_(buffer, result, size);
    return result;
}
SDS_INSTEAD_ int ld2string(char *buffer, size_t size, long double value, ld2string_mode mode) {
    return sds_checked_ld2string(buffer, size, value, mode);
}

static inline
int sds_checked_stringmatchlen(const char *pattern,
                               int pattern_len,
                               const char *text,
                               int text_len,
                               int ignore_case) {
    SDS_KEEP_FRAME_
    sds_check_bytes_(pattern, pattern_len);
    sds_check_bytes_(text, text_len);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(stringmatchlen)(pattern, pattern_len, text, text_len, ignore_case);
    SDS_LEAVE_
    return result;
}
SDS_INSTEAD_ int stringmatchlen(const char *pattern,
                                int pattern_len,
                                const char *text,
                                int text_len,
                                int ignore_case) {
    return sds_checked_stringmatchlen(pattern, pattern_len, text, text_len, ignore_case);
}

static inline
int sds_checked_stringmatch(const char *pattern, const char *text, int ignore_case) {
    SDS_KEEP_FRAME_
    sds_check_text_(pattern, SIZE_MAX);
    sds_check_text_(text, SIZE_MAX);
    SDS_ENTER_
    int result = SDS_NOT_INLINE_(stringmatch)(pattern, text, ignore_case);
    SDS_LEAVE_
    return result;
}
SDS_INSTEAD_ int stringmatch(const char *pattern, const char *text, int ignore_case) {
    return sds_checked_stringmatch(pattern, text, ignore_case);
}

#endif

#ifdef SDS_CHECK_SDS_EXTRA_H_
#undef SDS_CHECK_SDS_EXTRA_H_

static inline
ptrdiff_t sds_checked_sdsFind(SDS_IN s, size_t from, const void *t, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    sds_check_bytes_(t, len);
    SDS_ENTER_
    ptrdiff_t result = sdsFind(s, from, t, len);
    SDS_LEAVE_
    return result;
}
#undef sdsFind
#define sdsFind sds_checked_sdsFind

static inline
ptrdiff_t sds_checked_sdsFindLast(SDS_IN s, size_t end, const void *t, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    sds_check_bytes_(t, len);
    SDS_ENTER_
    ptrdiff_t result = sdsFindLast(s, end, t, len);
    SDS_LEAVE_
    return result;
}
#undef sdsFindLast
#define sdsFindLast sds_checked_sdsFindLast

static inline
int sds_checked_sdsStartsWith(SDS_IN s, const void *t, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    sds_check_bytes_(t, len);
    SDS_ENTER_
    int result = sdsStartsWith(s, t, len);
    SDS_LEAVE_
    return result;
}
#undef sdsStartsWith
#define sdsStartsWith sds_checked_sdsStartsWith

static inline
int sds_checked_sdsEndsWith(SDS_IN s, const void *t, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    sds_check_bytes_(t, len);
    SDS_ENTER_
    int result = sdsEndsWith(s, t, len);
    SDS_LEAVE_
    return result;
}
#undef sdsEndsWith
#define sdsEndsWith sds_checked_sdsEndsWith

static inline
int sds_checked_sdsEquals(SDS_IN s, const void *t, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    sds_check_bytes_(t, len);
    SDS_ENTER_
    int result = sdsEquals(s, t, len);
    SDS_LEAVE_
    return result;
}
#undef sdsEquals
#define sdsEquals sds_checked_sdsEquals

static inline
int sds_checked_sdsStartsWithIgnoreCase(SDS_IN s, const void *t, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    sds_check_bytes_(t, len);
    SDS_ENTER_
    int result = sdsStartsWithIgnoreCase(s, t, len);
    SDS_LEAVE_
    return result;
}
#undef sdsStartsWithIgnoreCase
#define sdsStartsWithIgnoreCase sds_checked_sdsStartsWithIgnoreCase

static inline
int sds_checked_sdsEndsWithIgnoreCase(SDS_IN s, const void *t, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    sds_check_bytes_(t, len);
    SDS_ENTER_
    int result = sdsEndsWithIgnoreCase(s, t, len);
    SDS_LEAVE_
    return result;
}
#undef sdsEndsWithIgnoreCase
#define sdsEndsWithIgnoreCase sds_checked_sdsEndsWithIgnoreCase

static inline
int sds_checked_sdsEqualsIgnoreCase(SDS_IN s, const void *t, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    sds_check_bytes_(t, len);
    SDS_ENTER_
    int result = sdsEqualsIgnoreCase(s, t, len);
    SDS_LEAVE_
    return result;
}
#undef sdsEqualsIgnoreCase
#define sdsEqualsIgnoreCase sds_checked_sdsEqualsIgnoreCase

static inline
int sds_checked_sdsIsUtf8(SDS_IN s) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    SDS_ENTER_
    int result = sdsIsUtf8(s);
    SDS_LEAVE_
    return result;
}
#undef sdsIsUtf8
#define sdsIsUtf8 sds_checked_sdsIsUtf8

SDS_MUST_USE static inline
sds sds_checked_sdsReplace(sds s, const void *from, size_t from_len, const void *to, size_t to_len) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    sds_check_capacity_(s);
    sds_check_bytes_(from, from_len);
    sds_check_bytes_(to, to_len);
    SDS_ENTER_
    sds result = sdsReplace(s, from, from_len, to, to_len);
    SDS_LEAVE_
    sds_changed_(result, mark);
    return result;
}
#undef sdsReplace
#define sdsReplace sds_checked_sdsReplace

SDS_MUST_USE static inline
sds sds_checked_sdsSplice(sds s, size_t start, size_t removed, const void *t, size_t len) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 0);
    sds_check_capacity_(s);
    sds_check_bytes_(t, len);
    SDS_ENTER_
    sds result = sdsSplice(s, start, removed, t, len);
    SDS_LEAVE_
    sds_changed_(result, mark);
    return result;
}
#undef sdsSplice
#define sdsSplice sds_checked_sdsSplice

SDS_MUST_USE static inline
sds sds_checked_sdsAppendByte(sds s, int byte) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    SDS_ENTER_
    sds result = sdsAppendByte(s, byte);
    SDS_LEAVE_
    sds_changed_(result, mark);
    return result;
}
#undef sdsAppendByte
#define sdsAppendByte sds_checked_sdsAppendByte

SDS_MUST_USE static inline
sds sds_checked_sdsAppendJson(sds s, const void *t, size_t len) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(s, 1);
    sds_check_capacity_(s);
    sds_check_bytes_(t, len);
    SDS_ENTER_
    sds result = sdsAppendJson(s, t, len);
    SDS_LEAVE_
    sds_changed_(result, mark);
    return result;
}
#undef sdsAppendJson
#define sdsAppendJson sds_checked_sdsAppendJson

SDS_MUST_USE static inline
ptrdiff_t sds_checked_sdsAppendLine(sds *s, FILE *stream, size_t limit) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(*s, 1);
    sds_check_capacity_(*s);
    sds_check_room_(stream, 1);
    SDS_ENTER_
    ptrdiff_t result = sdsAppendLine(s, stream, limit);
    SDS_LEAVE_
    sds_changed_(*s, mark);
    return result;
}
#undef sdsAppendLine
#define sdsAppendLine sds_checked_sdsAppendLine

SDS_MUST_USE static inline
ptrdiff_t sds_checked_sdsAppendFile(sds *s, FILE *stream, size_t limit) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(*s, 1);
    sds_check_capacity_(*s);
    sds_check_room_(stream, 1);
    SDS_ENTER_
    ptrdiff_t result = sdsAppendFile(s, stream, limit);
    SDS_LEAVE_
    sds_changed_(*s, mark);
    return result;
}
#undef sdsAppendFile
#define sdsAppendFile sds_checked_sdsAppendFile

static inline
sdsView sds_checked_sdsViewOf(SDS_IN s) {
    SDS_KEEP_FRAME_
    sds_check_string_(s);
    SDS_ENTER_
    sdsView result = sdsViewOf(s);
    SDS_LEAVE_
    return result;
}
#undef sdsViewOf
#define sdsViewOf sds_checked_sdsViewOf

static inline
sdsView sds_checked_sdsViewOfCString(const char *text) {
    SDS_KEEP_FRAME_
    sds_check_text_(text, SIZE_MAX);
    SDS_ENTER_
    sdsView result = sdsViewOfCString(text);
    SDS_LEAVE_
    return result;
}
#undef sdsViewOfCString
#define sdsViewOfCString sds_checked_sdsViewOfCString

SDS_MUST_USE static inline
sdsView sds_checked_sdsViewRange(sdsView view, size_t start, size_t count) {
    SDS_KEEP_FRAME_
    sds_check_view_(view.ptr, view.len);
    SDS_ENTER_
    sdsView result = sdsViewRange(view, start, count);
    SDS_LEAVE_
    return result;
}
#undef sdsViewRange
#define sdsViewRange sds_checked_sdsViewRange

SDS_MUST_USE static inline
sdsView sds_checked_sdsViewTrim(sdsView view, const char *set, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_view_(view.ptr, view.len);
    sds_check_bytes_(set, len);
    SDS_ENTER_
    sdsView result = sdsViewTrim(view, set, len);
    SDS_LEAVE_
    return result;
}
#undef sdsViewTrim
#define sdsViewTrim sds_checked_sdsViewTrim

static inline
int sds_checked_sdsNextField(sdsView *rest, const char *separator, size_t len, sdsView *field) {
    SDS_KEEP_FRAME_
    sds_check_view_(rest->ptr, rest->len);
    sds_check_bytes_(separator, len);
    sds_check_room_(field, sizeof *field);
    SDS_ENTER_
    int result = sdsNextField(rest, separator, len, field);
    SDS_LEAVE_
    sds_wrote_(rest, sizeof *rest);
    sds_wrote_(field, sizeof *field);
    return result;
}
#undef sdsNextField
#define sdsNextField sds_checked_sdsNextField

static inline
int sds_checked_sdsNextLine(sdsView *rest, sdsView *line) {
    SDS_KEEP_FRAME_
    sds_check_view_(rest->ptr, rest->len);
    sds_check_room_(line, sizeof *line);
    SDS_ENTER_
    int result = sdsNextLine(rest, line);
    SDS_LEAVE_
    sds_wrote_(rest, sizeof *rest);
    sds_wrote_(line, sizeof *line);
    return result;
}
#undef sdsNextLine
#define sdsNextLine sds_checked_sdsNextLine

static inline
int sds_checked_sdsNextToken(sdsView *rest, const char *set, size_t len, sdsView *token) {
    SDS_KEEP_FRAME_
    sds_check_view_(rest->ptr, rest->len);
    sds_check_bytes_(set, len);
    sds_check_room_(token, sizeof *token);
    SDS_ENTER_
    int result = sdsNextToken(rest, set, len, token);
    SDS_LEAVE_
    sds_wrote_(rest, sizeof *rest);
    sds_wrote_(token, sizeof *token);
    return result;
}
#undef sdsNextToken
#define sdsNextToken sds_checked_sdsNextToken

static inline
int sds_checked_sdsViewDropPrefix(sdsView *view, const void *t, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_view_(view->ptr, view->len);
    sds_check_bytes_(t, len);
    SDS_ENTER_
    int result = sdsViewDropPrefix(view, t, len);
    SDS_LEAVE_
    sds_wrote_(view, sizeof *view);
    return result;
}
#undef sdsViewDropPrefix
#define sdsViewDropPrefix sds_checked_sdsViewDropPrefix

static inline
int sds_checked_sdsViewDropSuffix(sdsView *view, const void *t, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_view_(view->ptr, view->len);
    sds_check_bytes_(t, len);
    SDS_ENTER_
    int result = sdsViewDropSuffix(view, t, len);
    SDS_LEAVE_
    sds_wrote_(view, sizeof *view);
    return result;
}
#undef sdsViewDropSuffix
#define sdsViewDropSuffix sds_checked_sdsViewDropSuffix

static inline
int sds_checked_sdsViewEquals(sdsView view, const void *t, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_view_(view.ptr, view.len);
    sds_check_bytes_(t, len);
    SDS_ENTER_
    int result = sdsViewEquals(view, t, len);
    SDS_LEAVE_
    return result;
}
#undef sdsViewEquals
#define sdsViewEquals sds_checked_sdsViewEquals

static inline
ptrdiff_t sds_checked_sdsViewFind(sdsView view, size_t from, const void *t, size_t len) {
    SDS_KEEP_FRAME_
    sds_check_view_(view.ptr, view.len);
    sds_check_bytes_(t, len);
    SDS_ENTER_
    ptrdiff_t result = sdsViewFind(view, from, t, len);
    SDS_LEAVE_
    return result;
}
#undef sdsViewFind
#define sdsViewFind sds_checked_sdsViewFind

#endif

#ifdef SDS_CHECK_ROBJ_EXTRA_H_
#undef SDS_CHECK_ROBJ_EXTRA_H_

SDS_MUST_USE static inline
int sds_checked_robjAppend(robj **o, const void *t, size_t len) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(sds_check_object_(*o), 1);
    sds_check_bytes_(t, len);
    SDS_ENTER_
    int result = robjAppend(o, t, len);
    SDS_LEAVE_
    sds_changed_object_(*o, mark);
    return result;
}
#undef robjAppend
#define robjAppend sds_checked_robjAppend

SDS_MUST_USE static inline
int sds_checked_robjSetRange(robj **o, long long offset, const void *t, size_t len) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(sds_check_object_(*o), 0);
    sds_check_bytes_(t, len);
    SDS_ENTER_
    int result = robjSetRange(o, offset, t, len);
    SDS_LEAVE_
    sds_changed_object_(*o, mark);
    return result;
}
#undef robjSetRange
#define robjSetRange sds_checked_robjSetRange

SDS_MUST_USE static inline
int sds_checked_robjGetRange(const robj *o, long long start, long long end, sds *range) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    sds_check_room_(range, sizeof *range);
    SDS_ENTER_
    int result = robjGetRange(o, start, end, range);
    SDS_LEAVE_
    if (!result) sds_wrote_(range, sizeof *range), sds_made_(*range);
    return result;
}
#undef robjGetRange
#define robjGetRange sds_checked_robjGetRange

SDS_MUST_USE static inline
int sds_checked_robjIncrBy(robj **o, long long increment, long long *sum) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(sds_check_object_(*o), 0);
    sds_check_room_(sum, sizeof *sum);
    SDS_ENTER_
    int result = robjIncrBy(o, increment, sum);
    SDS_LEAVE_
    sds_changed_object_(*o, mark);
    sds_wrote_(sum, sizeof *sum);
    return result;
}
#undef robjIncrBy
#define robjIncrBy sds_checked_robjIncrBy

SDS_MUST_USE static inline
int sds_checked_robjIncrByFloat(robj **o, const void *t, size_t len) {
    SDS_KEEP_FRAME_
    struct sds_mark_ mark = sds_mark_(sds_check_object_(*o), 0);
    sds_check_bytes_(t, len);
    SDS_ENTER_
    int result = robjIncrByFloat(o, t, len);
    SDS_LEAVE_
    sds_changed_object_(*o, mark);
    return result;
}
#undef robjIncrByFloat
#define robjIncrByFloat sds_checked_robjIncrByFloat

SDS_MUST_USE static inline
int sds_checked_robjMemoryUsage(const robj *o, size_t *size) {
    SDS_KEEP_FRAME_
    sds_check_object_(o);
    sds_check_room_(size, sizeof *size);
    SDS_ENTER_
    int result = robjMemoryUsage(o, size);
    SDS_LEAVE_
    sds_wrote_(size, sizeof *size);
    return result;
}
#undef robjMemoryUsage
#define robjMemoryUsage sds_checked_robjMemoryUsage

#endif
