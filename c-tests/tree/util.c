#include "robj.h"

uint32_t digits10(uint64_t value) { return (void)value, 0; }

const char *who_counts_digits(void) { return digits10(1) ? "Rust" : "C"; }
