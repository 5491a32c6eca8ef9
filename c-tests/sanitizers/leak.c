/* Each leak's stack has its caller. */
#include <robj.h>

#define LEAK(name, ...) \
    __attribute__((noinline)) void name(void) { __asm__ volatile("" ::"r"(__VA_ARGS__)); }

LEAK(leaks_a_string, sdscatfmt(sdsnew("a"), "%s", "longer than it had room for"))
LEAK(leaks_an_object, createStringObjectFromLongDouble(1.5, 1))
LEAK(leaks_a_list, sdssplitargs("a b", &(int){0}))

int main(void) { leaks_a_string(), leaks_an_object(), leaks_a_list(); }
