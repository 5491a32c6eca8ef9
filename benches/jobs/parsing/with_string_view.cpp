// The jobs with std::string_view.
#include <algorithm>
#include <charconv>
#include <string_view>

#include "parsing.h"

using std::string_view;

uint64_t split_line(uint64_t answer, const char *line, size_t len) {
    string_view rest(line, len);
    for (size_t end; (end = rest.find(',')) != rest.npos; rest.remove_prefix(end + 1))
        answer = fold_field(answer, rest.data(), end);
    return fold_field(answer, rest.data(), rest.size());
}

static string_view trimmed(string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
    return text.substr(0, text.find_last_not_of(' ') + 1);
}

uint64_t parse_record(uint64_t answer, const char *line, size_t len) {
    string_view rest(line, len), fields[5];
    for (auto &field : fields) {
        field = rest.substr(0, rest.find(','));
        rest.remove_prefix(std::min(field.size() + 1, rest.size()));
    }
    answer = answer * 3 + (trimmed(fields[1]) == "GET");
    for (int i = 3; i < 5; i++) {
        string_view digits = trimmed(fields[i]);
        long long number;
        auto [end, error] = std::from_chars(digits.begin(), digits.end(), number);
        if (error == std::errc() && end == digits.end()) answer += number;
    }
    return answer;
}
