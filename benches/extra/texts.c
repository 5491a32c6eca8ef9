/* Seeded prose in several scripts, and needles made of its own words. */
#define _GNU_SOURCE
#include <stdlib.h>
#include <string.h>

#include "extra.h"

enum { LONG = 64 * KIB, LONG_INPUTS = 8, SHORT_INPUTS = 2048, SHORT_VISITS = 65536 };

uint64_t random_state;
Input inputs[SHORT_INPUTS];
uint16_t order[SHORT_VISITS];
size_t visits;
FILE *file;
static size_t input_count;

/* The commonest words come first. */
static const char english[] =
    "the of and to a in is that it was for on are as with his they at be this from have or by one "
    "had not but what all were when we there can an your which their said if do will each about how "
    "then them these some her would other into has more time could people than first been who water "
    "little after words called just where most know through before right think around another work "
    "because different number again together important something thought sentence children between";
static const char *const vocabularies[] = {
    [ENGLISH] = english,
    [QUOTED] = english,
    [FRENCH] =
        "de la le et les des en un du une que est pour qui dans à par plus pas au sur ne se "
        "été même très où après déjà être années français première était président société "
        "avec son mais comme tout nous leur bien sans elle aussi deux fait entre contre temps",
    [RUSSIAN] = "и в не на что он с как это по но они к у же вы за от так его она было только "
                "когда уже если время человек можно сказал теперь потому очень после жизни дело "
                "который может чтобы будет более работы сейчас вопрос должен несколько всегда дом",
    [CHINESE] = "的 是 在 了 不 和 有 我们 这个 他们 中国 一个 可以 没有 时候 自己 已经 因为 什么 "
                "知道 现在 工作 问题 发展 社会 经济 国家 世界 学生 生活 开始 如果 但是 所以 时间",
};

static sds *words;
static int word_count;

static sds any_word(void) { return words[below(1 + below(word_count))]; }

static sds append_piece(sds s, Script script) {
    static const char *const gaps[] = {" ", " ", " ", " ", " ", " ", " ", " ", " ", ", ", ". "};
    if (script >= FIELDS_OF_3) {
        size_t len = script == FIELDS_OF_3 ? 1 + below(5) : 150 + below(301);
        while (len--) s = sdsAppendByte(s, (int)('a' + below(26)));
        return sdscat(s, ",");
    }
    s = sdscatfmt(s, script == QUOTED && below(12) == 0 ? "\"%S\"" : "%S", any_word());
    if (script == QUOTED && below(14) == 0) return sdscat(s, "\n");
    return sdscat(s, script != CHINESE ? PICK(gaps) : below(8) ? "" : "，");
}

/* It is cut between two characters. */
static sds prose(Script script, size_t len) {
    sds s = sdsempty();
    while (sdslen(s) <= len) s = append_piece(s, script);
    while ((s[len] & 0xc0) == 0x80) len--;
    sds cut = sdsnewlen(s, len);
    return sdsfree(s), cut;
}

static sds needle_for(sds text, Script script, Needle kind) {
    if (kind == NO_NEEDLE) return NULL;
    if (kind == ANY_WORD) return sdsdup(any_word());
    if (kind == NEAR_COPY) {
        sds copy = sdsdup(text);
        if (below(2) && sdslen(copy) > 0) copy[below(sdslen(copy))] ^= 1;
        return copy;
    }
    for (const char *format = script == CHINESE ? "%S%S%S%S" : "%S %S %S %S";;) {
        sds four[4];
        for (int i = 0; i < 4; i++) four[i] = any_word();
        sds phrase = sdscatfmt(sdsempty(), format, four[0], four[1], four[2], four[3]);
        if (!memmem(text, sdslen(text), phrase, sdslen(phrase))) return phrase;
        sdsfree(phrase);
    }
}

void make_inputs(Script script, size_t len, Needle needle) {
    const char *vocabulary = script < FIELDS_OF_3 ? vocabularies[script] : english;
    words = sdssplitlen(vocabulary, strlen(vocabulary), " ", 1, &word_count);
    random_state = 1;
    input_count = len > LONG ? 1 : len == LONG ? LONG_INPUTS : SHORT_INPUTS;
    visits = len >= LONG ? input_count : SHORT_VISITS;
    for (Input *in = inputs; in < inputs + input_count; in++) {
        in->text = prose(script, len >= LONG ? len : 1 + below(len));
        in->needle = needle_for(in->text, script, needle);
    }
    for (size_t i = 0; i < visits; i++) order[i] = (uint16_t)(len >= LONG ? i : below(input_count));
    sds first = inputs[0].text;
    if (!(file = tmpfile()) || fwrite(first, 1, sdslen(first), file) != sdslen(first)) abort();
    rewind(file);
}

void free_inputs(void) {
    for (size_t i = 0; i < input_count; i++) sdsfree(inputs[i].text), sdsfree(inputs[i].needle);
    sdsfreesplitres(words, word_count), fclose(file);
}
