/* The builders. They may reserve once where the C grows in steps, so their spare room is only
 * held to a bound: that of greedy growth to the final length. */
#include "diff.h"

static size_t short_length(void) { return random_length() % 6000; }

/* Checks what a builder made of a string that had `capacity`. */
static void built(sds pair[SIDES], size_t capacity) {
    same_text(pair);
    if (!pair[OURS]) return;
    /* One byte has no spare room, so this grows to the final length whatever that is. */
    size_t len = sdslen(pair[OURS]);
    sds greedy = api[STOCK].sdsMakeRoomFor(api[STOCK].sdsnewlen(NULL, 1), len > 1 ? len - 1 : 1);
    size_t bound = sdsalloc(greedy) > capacity ? sdsalloc(greedy) : capacity;
    api[STOCK].sdsfree(greedy);
    if (same_size_classes && sdsalloc(pair[OURS]) > bound &&
        sdsalloc(pair[OURS]) > sdsalloc(pair[STOCK]))
        differ("the capacity, against greedy growth,", sdsalloc(pair[OURS]), bound);
}

/* Runs a builder on a pooled string `s`, then makes the two sides alike again. */
#define APPEND(expression)                            \
    sds *pair = random_string(), copy[SIDES];         \
    size_t capacity = sdsalloc(pair[OURS]);           \
    BOTH(sds s = pair[side]; pair[side] = expression) \
    built(pair, capacity);                            \
    BOTH(copy[side] = CALL(sdsdup)(pair[side]))        \
    replace_string(pair, copy)

/* Runs a builder that makes a new string. */
#define BUILD(expression)         \
    sds made[SIDES];              \
    BOTH(made[side] = expression) \
    built(made, 0);               \
    BOTH(CALL(sdsfree)(made[side]))

static bool repr(void) {
    size_t len = short_length();
    const char *text = random_text(len);
    APPEND(CALL(sdscatrepr)(s, text, len));
    return true;
}

static bool catfmt(void) {
    static const char *const formats[] = {
        "%s%S%i%I%u%U", "a%s, %S: %i %I|%u%%%U%d.", "%s and a much longer stretch of text %S", "",
        "%%",
    };
    const char *format = PICK(formats), *text = random_text(short_length());
    size_t len = short_length();
    sds argument = api[STOCK].sdsnewlen(random_text(len), len);
    long long a = random_integer(), b = random_integer();
    APPEND(CALL(sdscatfmt)(s, format, text, argument, (int)a, b, (unsigned)b, a));
    api[STOCK].sdsfree(argument);
    return true;
}

/* The C appends once here too, so this one is held to the same capacity. */
static bool catprintf(void) {
    static const char *const formats[] = {
        "%s %d %llu %.2f %c",
        "%-9.4s|%+05d|%llx|%f|%3c",
        "%s%hd%ju%.17g",
        "%10s%%%#x%lld%e%c",
    };
    const char *format = PICK(formats), *text = random_text(short_length());
    long long a = random_integer(), b = random_integer();
    sds *pair = random_string();
    BOTH(pair[side] = CALL(sdscatprintf)(pair[side], format, text, (int)a, b, a / 1024.0, (int)b))
    same_string(pair);
    return true;
}

static void same_parts(sds *parts[SIDES], int count[SIDES]) {
    SAME(parts[side] != NULL);
    SAME(count[side]);
    for (int i = 0; i < count[OURS]; i++) {
        sds pair[] = {parts[OURS][i], parts[STOCK][i]};
        built(pair, 0);
    }
}

static bool split_and_join(void) {
    ssize_t len = below(50) ? (ssize_t)short_length() : -1;
    const char *text = random_text(len < 0 ? 0 : len);
    int separator_len = below(4) ? below(4) : below(40);
    const char *separator =
        separator_len < len ? text + below(len - separator_len) : random_text(40);
    sds *parts[SIDES];
    int count[SIDES] = {-7, -7};
    BOTH(parts[side] = CALL(sdssplitlen)(text, len, separator, separator_len, &count[side]))
    same_parts(parts, count);
    if (below(2)) {
        BUILD(CALL(sdsjoinsds)(parts[side], count[side], separator, separator_len))
    } else {
        char *glue = random_text(below(4));
        BUILD(CALL(sdsjoin)(parts[side], count[side], glue))
    }
    BOTH(CALL(sdsfreesplitres)(parts[side], count[side]))
    return true;
}

static bool split_arguments(void) {
    size_t len = below(3) ? below(14) : short_length();
    sds line = api[STOCK].sdsnewlen(random_text(len), len);
    if (below(3) == 0)
        line = api[STOCK].sdscatrepr(api[STOCK].sdscpy(line, "a "), random_text(len), len);
    bool counted = api[OURS].sdsnsplitargs && api[STOCK].sdsnsplitargs && below(2);
    size_t limit = below(sdslen(line) + 2);
    sds *parts[SIDES];
    int count[SIDES];
    BOTH(parts[side] = counted ? CALL(sdsnsplitargs)(line, limit, &count[side])
                               : CALL(sdssplitargs)(line, &count[side]))
    same_parts(parts, count);
    BOTH(CALL(sdsfreesplitres)(parts[side], count[side]))
    api[STOCK].sdsfree(line);
    return true;
}

static sds look_up(sds name, void *arg) {
    const Api *lib = arg;
    return name[0] == 'x' ? NULL : CALL(sdscatlen)(CALL(sdsdup)(name), "!\0hidden", 8);
}

static bool template(void) {
    char text[64] = {0};
    random_from(text, below(sizeof text), "aaabbx{}}", 9);
    BUILD(CALL(sdstemplate)(text, look_up, (void *)lib))
    return true;
}

const Operation text_operations[] = {
    OPERATION(repr),
    OPERATION(catfmt),
    OPERATION(catprintf),
    OPERATION(split_and_join),
    OPERATION(split_arguments),
    OPERATION(template),
    {0},
};
