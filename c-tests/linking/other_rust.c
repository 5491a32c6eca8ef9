/* Both Rust libraries work, and malloc and libm are still the system's. */
#include <errno.h>
#include <malloc.h>
#include <math.h>
#include <stdbool.h>

#include "sds.h"

bool other_catches_a_panic(void);

int main(void) {
    size_t before = mallinfo2().uordblks;
    void *volatile block = malloc(10000);
    bool malloc_is_glibcs = mallinfo2().uordblks >= before + 10000;
    free(block);

    /* Rust's copy of fmod does not set errno. */
    volatile double zero = 0;
    errno = 0;
    bool libm_is_glibcs = isnan(fmod(1, zero)) && errno == EDOM;

    sds s = sdsnew("ours");
    bool both_work = sdslen(s) == 4 && other_catches_a_panic();
    sdsfree(s);
    return !(malloc_is_glibcs && libm_is_glibcs && both_work);
}
