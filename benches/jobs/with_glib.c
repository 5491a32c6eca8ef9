/* The jobs with GLib's GString. */
#include <glib.h>

#include "jobs.h"

static inline uint64_t finish(uint64_t answer, GString *s) {
    answer = fold(answer, s->str, s->len);
    g_string_free(s, TRUE);
    return answer;
}

static inline GString *word(long i) { return g_string_new_len(input(i)->word, input(i)->len); }

uint64_t make_and_free(long rounds) {
    uint64_t answer = 0;
    for (long i = 0; i < rounds; i++) answer = finish(answer, word(i));
    return answer;
}

uint64_t make_a_batch(long rounds) {
    uint64_t answer = 0;
    static GString *batch[BATCH];
    for (long i = 0; i < rounds; i++) {
        for (long j = 0; j < BATCH; j++) batch[j] = word(i * BATCH + j);
        for (long j = 0; j < BATCH; j++) answer = finish(answer, batch[j]);
    }
    return answer;
}

uint64_t append_bytes(long rounds) {
    uint64_t answer = 0;
    for (long i = 0; i < rounds; i++) {
        GString *s = g_string_new(NULL);
        for (int j = 0; j < 200; j++) g_string_append_c(s, page[i % 1024 + j]);
        answer = finish(answer, s);
    }
    return answer;
}

uint64_t build_a_path(long rounds) {
    uint64_t answer = 0;
    for (long i = 0; i < rounds; i++) {
        GString *s = g_string_new("/var/lib");
        g_string_append(s, "/service");
        g_string_append(s, "/cache/");
        g_string_append(s, input(i)->word);
        answer = finish(answer, g_string_append(s, ".json"));
    }
    return answer;
}

uint64_t build_json(long rounds) {
    uint64_t answer = 0;
    for (long i = 0; i < rounds; i++) {
        GString *s = g_string_new("{");
        for (long j = i * FIELDS; j < (i + 1) * FIELDS; j++)
            g_string_append_printf(s, "\"%s\":%i,", input(j)->word, input(j)->number);
        answer = finish(answer, g_string_append_c(s, '}'));
    }
    return answer;
}

uint64_t log_a_line(long rounds) {
    uint64_t answer = 0;
    for (long i = 0; i < rounds; i++) {
        GString *s = g_string_new(NULL);
        g_string_append_printf(s, LOG_FORMAT, LOG_ARGUMENTS(input(i), i));
        answer = finish(answer, s);
    }
    return answer;
}

uint64_t clean_a_word(long rounds) {
    uint64_t answer = 0;
    for (long i = 0; i < rounds; i++) {
        GString *s = g_string_new(input(i)->padded);
        g_string_truncate(s, strlen(g_strstrip(s->str)));
        answer = finish(answer, g_string_ascii_down(s));
    }
    return answer;
}

uint64_t split_a_line(long rounds) {
    uint64_t answer = 0;
    for (long i = 0; i < rounds; i++) {
        char **fields = g_strsplit(input(i)->line, ",", 0);
        for (char **field = fields; *field; field++) answer = fold(answer, *field, strlen(*field));
        g_strfreev(fields);
    }
    return answer;
}

uint64_t consume_a_buffer(long rounds) {
    uint64_t answer = 0;
    GString *s = g_string_new(NULL);
    for (long i = 0; i < rounds; i++) {
        g_string_append_len(s, page + i % 1024, 2048);
        for (; s->len > 0; g_string_erase(s, 0, 64)) answer = answer * 3 + (unsigned char)*s->str;
    }
    return finish(answer, s);
}

uint64_t copy_and_compare(long rounds) {
    uint64_t answer = 0;
    static GString *words[INPUTS];
    for (long i = 0; i < INPUTS; i++) words[i] = word(i);
    for (long i = 0; i < rounds; i++) {
        GString *s = g_string_new_len(words[i % INPUTS]->str, words[i % INPUTS]->len);
        answer = finish(answer + (strcmp(s->str, words[(i + i % 2) % INPUTS]->str) < 0), s);
    }
    for (long i = 0; i < INPUTS; i++) g_string_free(words[i], TRUE);
    return answer;
}

uint64_t replace_at_random(long rounds) {
    uint64_t answer = 0;
    static GString *live[LIVE];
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
        GString *s = g_string_new(NULL);
        while (s->len < len) g_string_append_len(s, page, PAGE);
        answer = finish(answer, s);
    }
    return answer;
}

uint64_t grow_to_1_mib(long rounds) { return grow(rounds, MIB); }
uint64_t grow_to_100_mib(long rounds) { return grow(rounds, 100 * MIB); }
