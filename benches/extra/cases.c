/* Each job, written once with sds_extra.h and once with each peer. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <glib.h>
#include <stdlib.h>
#include <string.h>

#include "extra.h"

/* The peers are loaded by name, so this file builds without them. */
typedef struct {
    uint64_t tag; /* the length, above a byte that is 5 for a string */
    const char *text;
} JsonValue;
typedef struct {
    uint64_t bits[4];
} ByteSet;
typedef const char *Search(const char *text, size_t len, const char *needle, size_t needle_len);
typedef const char *SetSearch(const char *text, size_t len, const ByteSet *set);

static bool (*simdutf_validate_utf8)(const char *text, size_t len);
static size_t (*yyjson_val_write_buf)(char *to, size_t size, const JsonValue *, uint32_t, void *);
static const char *(*sz_find_byte)(const char *text, size_t len, const char *byte);
static int (*sz_equal)(const char *a, const char *b, size_t len);
static Search *sz_find, *sz_rfind;
static SetSearch *sz_find_byteset, *sz_rfind_byteset;
static void (*sz_dispatch_table_update)(int capabilities);

static void *symbol(const char *directory, const char *library, const char *name) {
    sds path = sdscatfmt(sdsempty(), "%s/lib%s.so", directory, library);
    void *handle = dlopen(path, RTLD_NOW), *address = handle ? dlsym(handle, name) : NULL;
    if (!address) fprintf(stderr, "%s\n", dlerror()), exit(2);
    return sdsfree(path), address;
}

void load_peers(const char *directory, bool only_avx2) {
    enum { SZ_SERIAL = 1, SZ_SSE = 1 << 4, SZ_AVX2 = 1 << 5 };
#define LOAD(library, name) name = symbol(directory, library, #name)
#define LOAD_SZ(name) LOAD("stringzilla_shared", name)
    LOAD("simdutf", simdutf_validate_utf8), LOAD("yyjson", yyjson_val_write_buf);
    LOAD_SZ(sz_find), LOAD_SZ(sz_rfind), LOAD_SZ(sz_find_byte), LOAD_SZ(sz_equal);
    LOAD_SZ(sz_find_byteset), LOAD_SZ(sz_rfind_byteset), LOAD_SZ(sz_dispatch_table_update);
    if (only_avx2) {
        setenv("SIMDUTF_FORCE_IMPLEMENTATION", "haswell", 1);
        sz_dispatch_table_update(SZ_SERIAL | SZ_SSE | SZ_AVX2);
    }
}

static sds out;
static GString *glib_out;

void make_outputs(void) { out = sdsempty(), glib_out = g_string_new(""); }
void free_outputs(void) { sdsfree(out), g_string_free(glib_out, TRUE); }

/* Defines a side's round, from a body that answers for one text and its needle. */
#define SIDE(name)                                                                       \
    static inline uint64_t name##_once(sds text, size_t len, sds needle);                \
    static uint64_t name(void) {                                                         \
        uint64_t hash = 0;                                                               \
        for (size_t i = 0; i < visits; i++) {                                            \
            Input in = inputs[order[i]];                                                 \
            hash = hash * 3 + name##_once(in.text, sdslen(in.text), in.needle);          \
        }                                                                                \
        return hash;                                                                     \
    }                                                                                    \
    static inline uint64_t name##_once(G_GNUC_UNUSED sds text, G_GNUC_UNUSED size_t len, \
                                       G_GNUC_UNUSED sds needle)
#define NEEDLE needle, sdslen(needle)

static uint64_t written(const char *bytes, size_t len) {
    uint64_t hash = len;
    for (size_t i = 0; is_checking && i < len; i++) hash = hash * 31 + bytes[i];
    return hash;
}

static uint64_t index_in(const char *text, const char *found) { return found ? found - text : -1; }

SIDE(our_utf8) { return sdsIsUtf8(text); }
SIDE(simdutf_utf8) { return simdutf_validate_utf8(text, len); }

/* Both write to a buffer that is used again. Ours has to be cleared first. */
SIDE(our_json) {
    sdsclear(out);
    out = sdsAppendJson(out, text, len);
    return written(out, sdslen(out));
}
SIDE(yyjson_json) {
    static char buffer[MIB];
    JsonValue value = {(uint64_t)len << 8 | 5, text};
    return written(buffer, yyjson_val_write_buf(buffer, sizeof buffer, &value, 0, NULL));
}

SIDE(our_find) { return sdsFind(text, 0, NEEDLE); }
SIDE(sz_find_text) { return index_in(text, sz_find(text, len, NEEDLE)); }
SIDE(libc_find) { return index_in(text, memmem(text, len, NEEDLE)); }
SIDE(our_last) { return sdsFindLast(text, SIZE_MAX, NEEDLE); }
SIDE(sz_last) { return index_in(text, sz_rfind(text, len, NEEDLE)); }

/* Only quoted prose has a newline. */
SIDE(our_byte) { return sdsFind(text, 0, "\n", 1); }
SIDE(libc_byte) { return index_in(text, memchr(text, '\n', len)); }
SIDE(sz_byte) { return index_in(text, sz_find_byte(text, len, "\n")); }

SIDE(our_reading) {
    uint64_t hash = 0;
    ptrdiff_t count;
    for (rewind(file); sdsclear(out), (count = sdsAppendLine(&out, file, SIZE_MAX)) > 0;)
        hash += written(out, count);
    return hash;
}
SIDE(libc_reading) {
    static char *line;
    static size_t size;
    uint64_t hash = 0;
    ssize_t count;
    for (rewind(file); (count = getline(&line, &size, file)) > 0;) hash += written(line, count);
    return hash;
}

SIDE(our_file) {
    sds s = sdsempty();
    rewind(file);
    ptrdiff_t count = sdsAppendFile(&s, file, SIZE_MAX);
    uint64_t hash = written(s, count);
    return sdsfree(s), hash;
}
SIDE(glib_file) {
    char path[40], *contents = NULL;
    size_t count = 0;
    sprintf(path, "/proc/self/fd/%d", fileno(file));
    g_file_get_contents(path, &contents, &count, NULL);
    uint64_t hash = written(contents, count);
    return g_free(contents), hash;
}

/* Defines a side that hashes each `part` that `next` cuts off `rest`. */
#define CUTTING(name, next)                                 \
    SIDE(name) {                                            \
        uint64_t hash = 0;                                  \
        for (sdsView rest = {text, len}, part; next;)       \
            hash = hash * 3 + (part.ptr - text) + part.len; \
        return hash;                                        \
    }

/* For the peers, which only find the separator. */
static inline bool cut(sdsView *rest, const char *separator, sdsView *part) {
    *part = (sdsView){rest->ptr, separator ? (size_t)(separator - rest->ptr) : rest->len};
    *rest = separator ? (sdsView){separator + 1, rest->len - part->len - 1} : (sdsView){0};
    return true;
}

static inline bool cut_line(sdsView *rest, const char *newline, sdsView *line) {
    cut(rest, newline, line);
    if (newline && line->len > 0 && newline[-1] == '\r') line->len--;
    return true;
}

CUTTING(our_fields, sdsNextField(&rest, ",", 1, &part))
CUTTING(libc_fields, rest.ptr &&cut(&rest, memchr(rest.ptr, ',', rest.len), &part))
CUTTING(sz_fields, rest.ptr &&cut(&rest, sz_find_byte(rest.ptr, rest.len, ","), &part))
CUTTING(our_lines, sdsNextLine(&rest, &part))
CUTTING(libc_lines, rest.len &&cut_line(&rest, memchr(rest.ptr, '\n', rest.len), &part))
CUTTING(sz_lines, rest.len &&cut_line(&rest, sz_find_byte(rest.ptr, rest.len, "\n"), &part))

#define GAPS " ,.\n"
#define GAP_BITS (1ull << ' ' | 1ull << ',' | 1ull << '.' | 1ull << '\n')
static const ByteSet gaps = {{GAP_BITS}}, others = {{~GAP_BITS, ~0ull, ~0ull, ~0ull}};

static inline bool libc_token(sdsView *rest, sdsView *token) {
    token->ptr = rest->ptr + strspn(rest->ptr, GAPS), token->len = strcspn(token->ptr, GAPS);
    rest->ptr = token->ptr + token->len;
    return token->len > 0;
}

static inline bool sz_token(sdsView *rest, sdsView *token) {
    const char *start = rest->len ? sz_find_byteset(rest->ptr, rest->len, &others) : NULL;
    if (start) *rest = (sdsView){start, rest->len - (start - rest->ptr)};
    return start && cut(rest, sz_find_byteset(start, rest->len, &gaps), token);
}

CUTTING(our_tokens, sdsNextToken(&rest, GAPS, 4, &part))
CUTTING(libc_tokens, libc_token(&rest, &part))
CUTTING(sz_tokens, sz_token(&rest, &part))

SIDE(our_trim) { return sdsViewTrim((sdsView){text, len}, GAPS, 4).len; }
SIDE(sz_trim) {
    const char *first = sz_find_byteset(text, len, &others);
    return first ? sz_rfind_byteset(text, len, &others) + 1 - first : 0;
}

SIDE(our_view_find) { return sdsViewFind((sdsView){text, len}, 0, NEEDLE); }

SIDE(our_equals) { return sdsViewEquals((sdsView){text, len}, NEEDLE); }
SIDE(libc_equals) { return len == sdslen(needle) && memcmp(text, needle, len) == 0; }
SIDE(sz_equals) { return len == sdslen(needle) && sz_equal(text, needle, len); }

SIDE(our_prefix) { return sdsViewDropPrefix(&(sdsView){text, len}, NEEDLE); }
SIDE(libc_prefix) { return len >= sdslen(needle) && memcmp(text, NEEDLE) == 0; }
SIDE(sz_prefix) { return len >= sdslen(needle) && sz_equal(text, NEEDLE); }

static sds our_copy(sds text) { return sdscpylen(out, text, sdslen(text)); }
static GString *glib_copy(sds text) {
    return g_string_append_len(g_string_truncate(glib_out, 0), text, sdslen(text));
}

SIDE(our_replace) {
    out = sdsReplace(our_copy(text), NEEDLE, "&nbsp;", 6);
    return written(out, sdslen(out));
}
SIDE(glib_replace) {
    g_string_replace(glib_copy(text), needle, "&nbsp;", 0);
    return written(glib_out->str, glib_out->len);
}

SIDE(our_splice) {
    out = sdsSplice(our_copy(text), len / 2, len / 4, NEEDLE);
    return written(out, sdslen(out));
}
SIDE(glib_splice) {
    g_string_insert_len(g_string_erase(glib_copy(text), len / 2, len / 4), len / 2, NEEDLE);
    return written(glib_out->str, glib_out->len);
}

SIDE(our_folding) { return sdsEqualsIgnoreCase(text, NEEDLE); }
SIDE(glib_folding) { return !g_ascii_strcasecmp(text, needle); }

SIDE(our_bytes) {
    sds s = out;
    sdsclear(s);
    for (size_t i = 0; i < len; i++) s = sdsAppendByte(s, text[i]);
    return written(out = s, len);
}
SIDE(glib_bytes) {
    GString *s = g_string_truncate(glib_out, 0);
    for (size_t i = 0; i < len; i++) g_string_append_c(s, text[i]);
    return written(s->str, len);
}

/* clang-format off */
#define OURS(round) {"ours", round}
#define SZ(round) {"StringZilla", round}
#define UTF8 NO_NEEDLE, {OURS(our_utf8), {"simdutf", simdutf_utf8}}
#define JSON NO_NEEDLE, {OURS(our_json), {"yyjson", yyjson_json}}
#define THREE(job, libc) {OURS(our_##job), SZ(sz_##job), {libc, libc_##job}}
#define FIND(ours) {OURS(ours), SZ(sz_find_text), {"memmem", libc_find}}
#define BYTE NO_NEEDLE, {OURS(our_byte), SZ(sz_byte), {"memchr", libc_byte}}
#define READING NO_NEEDLE, {OURS(our_reading), {"getline", libc_reading}}
#define GLIB(job) {OURS(our_##job), {"GLib", glib_##job}}

const Case against_the_fastest[] = {
    {"sdsIsUtf8, 64 KiB of English", ENGLISH, 64 * KIB, UTF8},
    {"sdsIsUtf8, 64 KiB of French", FRENCH, 64 * KIB, UTF8},
    {"sdsIsUtf8, 64 KiB of Russian", RUSSIAN, 64 * KIB, UTF8},
    {"sdsIsUtf8, 64 KiB of Chinese", CHINESE, 64 * KIB, UTF8},
    {"sdsIsUtf8, English of up to 80 B", ENGLISH, 80, UTF8},
    {"sdsIsUtf8, Russian of up to 80 B", RUSSIAN, 80, UTF8},
    {"sdsAppendJson, 64 KiB of plain English", ENGLISH, 64 * KIB, JSON},
    {"sdsAppendJson, 64 KiB with quotes and newlines", QUOTED, 64 * KIB, JSON},
    {"sdsAppendJson, 64 KiB of Chinese", CHINESE, 64 * KIB, JSON},
    {"sdsAppendJson, up to 40 B, some with quotes", QUOTED, 40, JSON},
    {"sdsAppendJson, Russian of up to 40 B", RUSSIAN, 40, JSON},
    {"sdsFind, a phrase in 64 KiB of English", ENGLISH, 64 * KIB, ABSENT_PHRASE, FIND(our_find)},
    {"sdsFind, a phrase in 64 KiB of Russian", RUSSIAN, 64 * KIB, ABSENT_PHRASE, FIND(our_find)},
    {"sdsFind, a word in up to 120 B", ENGLISH, 120, ANY_WORD, FIND(our_find)},
    {"sdsFindLast, a phrase in 64 KiB", ENGLISH, 64 * KIB, ABSENT_PHRASE, {OURS(our_last), SZ(sz_last)}},
    {"sdsFind, one byte in 64 KiB", ENGLISH, 64 * KIB, BYTE},
    {"sdsFind, one byte in up to 120 B", QUOTED, 120, BYTE},
    {"sdsAppendLine, 1 MiB in lines of about 70 B", QUOTED, MIB, READING},
    {"sdsAppendLine, one line of 1 MiB", ENGLISH, MIB, READING},
    {"sdsAppendFile, 10 MiB", ENGLISH, 10 * MIB, NO_NEEDLE, GLIB(file)},
    {"sdsNextField, 64 KiB in fields of about 3 B", FIELDS_OF_3, 64 * KIB, NO_NEEDLE, THREE(fields, "memchr")},
    {"sdsNextField, 64 KiB in fields of about 300 B", FIELDS_OF_300, 64 * KIB, NO_NEEDLE, THREE(fields, "memchr")},
    {"sdsNextLine, 64 KiB in lines of about 70 B", QUOTED, 64 * KIB, NO_NEEDLE, THREE(lines, "memchr")},
    {"sdsNextToken, the words of 64 KiB", QUOTED, 64 * KIB, NO_NEEDLE, THREE(tokens, "strspn, strcspn")},
    {"sdsViewTrim, up to 40 B", ENGLISH, 40, NO_NEEDLE, {OURS(our_trim), SZ(sz_trim)}},
    {"sdsViewFind, a word in up to 120 B of Russian", RUSSIAN, 120, ANY_WORD, FIND(our_view_find)},
    {"sdsViewEquals, up to 40 B", ENGLISH, 40, NEAR_COPY, THREE(equals, "memcmp")},
    {"sdsViewDropPrefix, a word from up to 40 B", ENGLISH, 40, ANY_WORD, THREE(prefix, "memcmp")},
    {0},
};

const Case against_glib[] = {
    {"sdsReplace, a word in up to 120 B", ENGLISH, 120, ANY_WORD, GLIB(replace)},
    {"sdsReplace, a word in 64 KiB", ENGLISH, 64 * KIB, ANY_WORD, GLIB(replace)},
    {"sdsSplice, up to 120 B", ENGLISH, 120, ANY_WORD, GLIB(splice)},
    {"sdsEqualsIgnoreCase, up to 80 B", ENGLISH, 80, NEAR_COPY, GLIB(folding)},
    {"sdsAppendByte, up to 120 times", ENGLISH, 120, NO_NEEDLE, GLIB(bytes)},
    {0},
};
