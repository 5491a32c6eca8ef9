// The jobs with std::string.
#include <cctype>
#include <cstdio>
#include <string>
#include <string_view>
#include <vector>

#include "jobs.h"

using std::string;

static uint64_t fold(uint64_t answer, const string &s) { return fold(answer, s.c_str(), s.size()); }
static string word(long i) { return {input(i)->word, input(i)->len}; }

static std::vector<string> words(long count) {
    std::vector<string> all;
    for (long i = 0; i < count; i++) all.push_back(word(i));
    return all;
}

// Folds the string that `make` returns for each round.
template <class Make> static uint64_t each(long rounds, Make make) {
    uint64_t answer = 0;
    for (long i = 0; i < rounds; i++) answer = fold(answer, make(i));
    return answer;
}

uint64_t make_and_free(long rounds) { return each(rounds, word); }

uint64_t make_a_batch(long rounds) {
    uint64_t answer = 0;
    std::vector<string> batch;
    for (long i = 0; i < rounds; i++, batch.clear()) {
        for (long j = 0; j < BATCH; j++) batch.push_back(word(i * BATCH + j));
        for (auto &s : batch) answer = fold(answer, s);
    }
    return answer;
}

uint64_t append_bytes(long rounds) {
    return each(rounds, [](long i) {
        string s;
        for (int j = 0; j < 200; j++) s += page[i % 1024 + j];
        return s;
    });
}

uint64_t build_a_path(long rounds) {
    return each(rounds, [](long i) {
        return string("/var/lib") + "/service" + "/cache/" + input(i)->word + ".json";
    });
}

uint64_t build_json(long rounds) {
    return each(rounds, [](long i) {
        string s = "{";
        for (long j = i * FIELDS; j < (i + 1) * FIELDS; j++)
            (((((s += '"') += input(j)->word) += "\":") += std::to_string(input(j)->number)) += ',');
        return std::move(s) + '}';
    });
}

uint64_t log_a_line(long rounds) {
    return each(rounds, [](long i) {
        char line[200];
        return string(line, snprintf(line, sizeof line, LOG_FORMAT, LOG_ARGUMENTS(input(i), i)));
    });
}

uint64_t clean_a_word(long rounds) {
    return each(rounds, [](long i) {
        string s = input(i)->padded;
        s.erase(s.find_last_not_of(" \t") + 1).erase(0, s.find_first_not_of(" \t"));
        for (char &c : s) c = (char)std::tolower(c);
        return s;
    });
}

uint64_t split_a_line(long rounds) {
    uint64_t answer = 0;
    for (long i = 0; i < rounds; i++) {
        std::vector<string> fields;
        std::string_view rest(input(i)->line, 80);
        for (size_t end = 0; end != rest.npos; rest.remove_prefix(end + 1))
            fields.emplace_back(rest.substr(0, end = rest.find(',')));
        for (auto &field : fields) answer = fold(answer, field);
    }
    return answer;
}

uint64_t consume_a_buffer(long rounds) {
    uint64_t answer = 0;
    string s;
    for (long i = 0; i < rounds; i++)
        for (s.append(page + i % 1024, 2048); !s.empty(); s.erase(0, 64))
            answer = answer * 3 + (unsigned char)s[0];
    return fold(answer, s);
}

uint64_t copy_and_compare(long rounds) {
    uint64_t answer = 0;
    auto all = words(INPUTS);
    for (long i = 0; i < rounds; i++) {
        string s = all[i % INPUTS];
        answer = fold(answer + (s < all[(i + i % 2) % INPUTS]), s);
    }
    return answer;
}

uint64_t replace_at_random(long rounds) {
    uint64_t answer = 0;
    static auto live = words(LIVE);
    for (long i = 0; i < rounds; i++) {
        answer = fold(answer, live[random_slot(i)]);
        word(i).swap(live[random_slot(i)]);
    }
    return answer;
}

static uint64_t grow(long rounds, size_t len) {
    return each(rounds, [len](long) {
        string s;
        while (s.size() < len) s.append(page, PAGE);
        return s;
    });
}

uint64_t grow_to_1_mib(long rounds) { return grow(rounds, MIB); }
uint64_t grow_to_100_mib(long rounds) { return grow(rounds, 100 * MIB); }
