/* Seeded inputs for the harnesses. A seed always gives the same sequence. */
#ifndef RANDOM_H
#define RANDOM_H

#include <stddef.h>
#include <stdint.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define PICK(array) ((array)[below(COUNT(array))])

extern uint64_t random_state;

/* SplitMix64. */
static inline uint64_t random64(void) {
    uint64_t z = random_state += 0x9e3779b97f4a7c15;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    return z ^ z >> 31;
}

static inline size_t below(size_t limit) { return random64() % limit; }

/* Every number of bits is as likely as any other, and so is either sign. */
static inline long long random_integer(void) {
    unsigned shift = (unsigned)below(64);
    return (long long)random64() >> shift;
}

static inline void random_from(char *bytes, size_t len, const char *alphabet, size_t alphabet_len) {
    for (size_t i = 0; i < len; i++) bytes[i] = alphabet[below(alphabet_len)];
}

static inline void random_binary(char *bytes, size_t len) {
    for (size_t i = 0; i < len; i++) bytes[i] = (char)random64();
}

#endif
