/* The differential test: each operation runs on both sides, and all that can be seen must agree. */
#ifndef DIFF_H
#define DIFF_H

#include <stddef.h>
#include <string.h>

#include "../random.h"
#include "api.h"

enum { OURS, STOCK, SIDES };
enum { SLOTS = 8, MAX_INPUT = 3 << 20 };

extern Api api[SIDES];

/* Whether the two sides have allocators whose block sizes can be compared. */
extern bool same_size_classes;
/* Whether ours reproduces the server's own version. If not, what differs by design is left out. */
extern bool same_version;

/* Runs a statement on each side, with `lib` and `side` set. */
#define BOTH(...)                                  \
    for (int side = OURS; side < SIDES; side++) {  \
        const Api *lib = &api[side];               \
        __VA_ARGS__;                               \
        count_entries(false);                      \
    }

/* One side's function, whose call is counted if it is the server's and ours is another. */
#define CALL(name) (count_call(lib, offsetof(Api, name)), lib->name)
void count_call(const Api *lib, size_t offset);
/* Whether a server that was linked with swap/counters.c counts the functions that it enters. */
void count_entries(bool is_on);
void print_counts(void);

/* Ends the operation early unless both sides have the function. */
#define NEEDS(name) \
    if (!api[OURS].name || !api[STOCK].name) return false

/* Evaluates an integer expression on each side, and compares. */
#define SAME(...)                                                   \
    do {                                                            \
        long long value_[SIDES];                                    \
        BOTH((void)lib, value_[side] = (long long)(__VA_ARGS__))    \
        if (value_[OURS] != value_[STOCK])                          \
            differ(#__VA_ARGS__, value_[OURS], value_[STOCK]);      \
    } while (0)

#define SIGN(value) __extension__({ int v_ = (value); (v_ > 0) - (v_ < 0); })

_Noreturn void differ(const char *what, long long ours, long long stock);
void same_bytes(const void *ours, const void *stock, size_t len);
/* The length, the bytes and the terminator. */
void same_text(sds pair[SIDES]);
/* Those, the header type and the capacity. */
void same_string(sds pair[SIDES]);

/* Inputs. Each is terminated, and lasts until the next but one is made. */
size_t random_length(void);
char *random_text(size_t len);
char *random_number(size_t *len);

/* An operation returns false if it could not run. */
typedef struct {
    const char *name;
    bool (*run)(void);
} Operation;
#define OPERATION(name) {#name, name}
#define EDITS(name) {#name, edit_##name}

/* Each list ends with an empty entry. */
extern const Operation string_operations[], text_operations[], number_operations[],
    object_operations[], keyed_operations[];

/* A pair of strings from the pool that operations share. */
sds *random_string(void);
void replace_string(sds pair[SIDES], sds with[SIDES]);

/* Whether the server might get this resize of its own string wrong. */
bool has_resize_fault(sds s, size_t size);

/* A pair of objects from the pool that operations share. */
robj **random_object(void);

/* An object's parts, in the server's layout, once that has been found. */
void find_layout(void);
bool has_slots(void), is_shared(const robj *o);
unsigned stamp_of(const robj *o);
void copy_stamp(robj *to, const robj *from), *value_of(const robj *o);
sds key_of(const robj *o);
char *block_of(robj *o);
/* Every defined byte of the block, its size, and the value that it points to. The result is false
 * if the two have rightly gone different ways, and can be compared no further. */
bool same_block(robj *pair[SIDES]);
/* The same, for a pair of the pool, which is then made anew. */
void same_object(robj *pair[SIDES]);

unsigned seconds_running(void);

#endif
