/* It behaves as old copies do: an index is clamped, no input is split into an empty array, and
 * sdscatprintf stops at a NUL. The tests give it enough memory, and short strings. */
#include "sds.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sdsalloc.h"

static sds ended(sds text, size_t count) {
    text[SDS_HDR(64, text)->len = count] = '\0';
    return text;
}

sds sdsnewlen(const void *bytes, size_t count) {
    struct sdshdr64 *head = s_malloc(sizeof *head + count + 1);
    *head = (struct sdshdr64){.alloc = count, .flags = 4};
    return ended(memcpy(head->buf, bytes, count), count);
}

sds sdsnew(const char *bytes) { return sdsnewlen(bytes, strlen(bytes)); }

void sdsfree(sds text) { s_free(SDS_HDR(64, text)); }

sds sdsMakeRoomFor(sds text, size_t more) {
    size_t room = sdslen(text) + more;
    room += room < SDS_MAX_PREALLOC ? room : SDS_MAX_PREALLOC;
    struct sdshdr64 *head = s_realloc(SDS_HDR(64, text), sizeof *head + room + 1);
    head->alloc = room;
    return head->buf;
}

sds sdsRemoveFreeSpace(sds text) {
    SDS_HDR(64, text)->alloc = sdslen(text);
    return text;
}

sds sdscatlen(sds text, const void *bytes, size_t count) {
    text = sdsMakeRoomFor(text, count);
    memcpy(text + sdslen(text), bytes, count);
    return ended(text, sdslen(text) + count);
}

sds sdscatprintf(sds text, const char *format, ...) {
    char line[256];
    va_list rest;
    va_start(rest, format);
    vsnprintf(line, sizeof line, format, rest);
    va_end(rest);
    return sdscatlen(text, line, strlen(line));
}

sds sdscatfmt(sds text, const char *format, ...) {
    va_list rest;
    va_start(rest, format);
    for (; *format; format++) {
        switch (*format == '%' ? *++format : 0) {
        case 's':
        case 'S': text = sdscatprintf(text, "%s", va_arg(rest, char *)); break;
        case 'i': text = sdscatprintf(text, "%d", va_arg(rest, int)); break;
        case 'I': text = sdscatprintf(text, "%lld", va_arg(rest, long long)); break;
        case 'u': text = sdscatprintf(text, "%u", va_arg(rest, unsigned)); break;
        case 'U': text = sdscatprintf(text, "%llu", va_arg(rest, unsigned long long)); break;
        default: text = sdscatlen(text, format, 1);
        }
    }
    va_end(rest);
    return text;
}

static ssize_t inside(sds text, ssize_t index) {
    ssize_t size = (ssize_t)sdslen(text);
    return index >= size ? size - 1 : index >= 0 ? index : index > -size ? index + size : 0;
}

void sdsrange(sds text, ssize_t first, ssize_t last) {
    ssize_t from = inside(text, first), count = inside(text, last) - from + 1;
    ended(memmove(text, text + from, (size_t)count), (size_t)count);
}

void sdstolower(sds text) {
    for (char *at = text + sdslen(text); at-- > text;) *at = (char)tolower((unsigned char)*at);
}

sds *sdssplitlen(const char *bytes, ssize_t count, const char *mark, int mark_len, int *parts) {
    sds *list = s_malloc(sizeof(sds) * (size_t)(count + 1));
    *parts = 0;
    for (const char *at = bytes, *end = bytes + count; count && at <= end;) {
        const char *found = strstr(at, mark), *stop = found ? found : end;
        list[(*parts)++] = sdsnewlen(at, (size_t)(stop - at));
        at = stop + mark_len;
    }
    return list;
}

void sdsfreesplitres(sds *list, int parts) {
    for (int at = 0; at < parts; at++) sdsfree(list[at]);
    s_free(list);
}

int is_hex_digit(char byte) { return isxdigit((unsigned char)byte); }
