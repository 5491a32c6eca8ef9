/* Counts the calls of each function in the files that are compiled with -finstrument-functions.
 *
 * `sds-swap verify` links this into its stock server, to learn whether the test reached changed
 * code. It is not in the test's own shared object, because an ifunc's resolver runs before that can
 * be called. */

#include <stdint.h>
#include <stdio.h>

#define SDS_EXPORTED __attribute__((used, visibility("default")))

/* The test sets this for each call whose result it compares. */
SDS_EXPORTED int sds_rs_is_counting;

/* Many times the number of functions in those files, so a free slot is always near. */
#define SDS_SLOTS 16381
static struct {
    uintptr_t function;
    unsigned long long calls;
} sds_slots[SDS_SLOTS];

void __cyg_profile_func_enter(void *function, void *caller) {
    (void)caller;
    if (!sds_rs_is_counting) return;
    uintptr_t address = (uintptr_t)function, at = address % SDS_SLOTS;
    while (sds_slots[at].function && sds_slots[at].function != address) at = (at + 1) % SDS_SLOTS;
    sds_slots[at].function = address;
    sds_slots[at].calls++;
}

void __cyg_profile_func_exit(void *function, void *caller) { (void)function, (void)caller; }

/* An address is given from this function's own, since the program may be loaded anywhere. */
SDS_EXPORTED void sds_rs_print_counts(void) {
    for (int at = 0; at < SDS_SLOTS; at++) {
        intptr_t offset = (intptr_t)(sds_slots[at].function - (uintptr_t)sds_rs_print_counts);
        if (sds_slots[at].calls) printf("entered %td %llu\n", offset, sds_slots[at].calls);
    }
}
