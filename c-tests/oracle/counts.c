/* What the differential test reached. `sds-swap verify` reads the lines that this prints. */
#include <stdio.h>

#include "diff.h"

/* Every member of an Api is a pointer. */
static unsigned long long calls[sizeof(Api) / sizeof(void *)];

void count_entries(bool is_on) {
    static int unread, *is_counting;
    if (!is_counting) is_counting = server_symbol("sds_rs_is_counting", NULL) ?: &unread;
    *is_counting = is_on;
}

void count_call(const Api *lib, size_t offset) {
    bool differ = memcmp((char *)&api[OURS] + offset, (char *)&api[STOCK] + offset, sizeof(void *));
    bool is_compared = lib == &api[STOCK] && differ;
    calls[offset / sizeof(void *)] += is_compared;
    count_entries(is_compared);
}

static void print_calls(const char *name, size_t offset) {
    unsigned long long count = calls[offset / sizeof(void *)];
    if (count) printf("called %s %llu\n", strcmp(name, "sds_rs_read_score") ? name : "zzlStrtod", count);
}

void print_counts(void) {
#define PRINT(name) print_calls(#name, offsetof(Api, name));
    API(PRINT)
    void (*print_entries)(void) = (void (*)(void))server_symbol("sds_rs_print_counts", NULL);
    if (print_entries) print_entries();
}
