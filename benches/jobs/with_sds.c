/* The jobs for any sds.h since 2.0: ours, or that of a copy. */
#include <string.h>

#include "jobs.h"
#include "sds.h"

static inline uint64_t finish(uint64_t answer, sds s) {
    answer = fold(answer, s, sdslen(s));
    sdsfree(s);
    return answer;
}

static inline sds word(long i) { return sdsnewlen(input(i)->word, input(i)->len); }

uint64_t make_and_free(long rounds) {
    uint64_t answer = 0;
    for (long i = 0; i < rounds; i++) answer = finish(answer, word(i));
    return answer;
}

uint64_t make_a_batch(long rounds) {
    uint64_t answer = 0;
    static sds batch[BATCH];
    for (long i = 0; i < rounds; i++) {
        for (long j = 0; j < BATCH; j++) batch[j] = word(i * BATCH + j);
        for (long j = 0; j < BATCH; j++) answer = finish(answer, batch[j]);
    }
    return answer;
}

uint64_t append_bytes(long rounds) {
    uint64_t answer = 0;
    for (long i = 0; i < rounds; i++) {
        sds s = sdsempty();
        for (int j = 0; j < 200; j++) s = sdscatlen(s, page + i % 1024 + j, 1);
        answer = finish(answer, s);
    }
    return answer;
}

uint64_t build_a_path(long rounds) {
    uint64_t answer = 0;
    for (long i = 0; i < rounds; i++) {
        sds s = sdsnew("/var/lib");
        s = sdscat(s, "/service");
        s = sdscat(s, "/cache/");
        s = sdscat(s, input(i)->word);
        answer = finish(answer, sdscat(s, ".json"));
    }
    return answer;
}

uint64_t build_json(long rounds) {
    uint64_t answer = 0;
    for (long i = 0; i < rounds; i++) {
        sds s = sdsnew("{");
        for (long j = i * FIELDS; j < (i + 1) * FIELDS; j++)
            s = sdscatfmt(s, "\"%s\":%i,", input(j)->word, input(j)->number);
        answer = finish(answer, sdscat(s, "}"));
    }
    return answer;
}

uint64_t log_a_line(long rounds) {
    uint64_t answer = 0;
    for (long i = 0; i < rounds; i++)
        answer = finish(answer, sdscatprintf(sdsempty(), LOG_FORMAT, LOG_ARGUMENTS(input(i), i)));
    return answer;
}

uint64_t clean_a_word(long rounds) {
    uint64_t answer = 0;
    for (long i = 0; i < rounds; i++) {
        sds s = sdstrim(sdsnew(input(i)->padded), " \t");
        sdstolower(s);
        answer = finish(answer, s);
    }
    return answer;
}

uint64_t split_a_line(long rounds) {
    uint64_t answer = 0;
    for (long i = 0; i < rounds; i++) {
        int count;
        sds *fields = sdssplitlen(input(i)->line, 80, ",", 1, &count);
        for (int j = 0; j < count; j++) answer = fold(answer, fields[j], sdslen(fields[j]));
        sdsfreesplitres(fields, count);
    }
    return answer;
}

uint64_t consume_a_buffer(long rounds) {
    uint64_t answer = 0;
    sds s = sdsempty();
    for (long i = 0; i < rounds; i++) {
        s = sdscatlen(s, page + i % 1024, 2048);
        for (; sdslen(s) > 0; sdsrange(s, 64, -1)) answer = answer * 3 + (unsigned char)s[0];
    }
    return finish(answer, s);
}

uint64_t copy_and_compare(long rounds) {
    uint64_t answer = 0;
    static sds words[INPUTS];
    for (long i = 0; i < INPUTS; i++) words[i] = word(i);
    for (long i = 0; i < rounds; i++) {
        sds s = sdsdup(words[i % INPUTS]);
        answer = finish(answer + (sdscmp(s, words[(i + i % 2) % INPUTS]) < 0), s);
    }
    for (long i = 0; i < INPUTS; i++) sdsfree(words[i]);
    return answer;
}

uint64_t replace_at_random(long rounds) {
    uint64_t answer = 0;
    static sds live[LIVE];
    if (!live[0])
        for (long i = 0; i < LIVE; i++) live[i] = word(i);
    for (long i = 0; i < rounds; i++) {
        answer = finish(answer, live[random_slot(i)]);
        live[random_slot(i)] = word(i);
    }
    return answer;
}

static uint64_t grow(long rounds, size_t len) {
    uint64_t answer = 0;
    for (long i = 0; i < rounds; i++) {
        sds s = sdsempty();
        while (sdslen(s) < len) s = sdscatlen(s, page, PAGE);
        answer = finish(answer, s);
    }
    return answer;
}

uint64_t grow_to_1_mib(long rounds) { return grow(rounds, MIB); }
uint64_t grow_to_100_mib(long rounds) { return grow(rounds, 100 * MIB); }
