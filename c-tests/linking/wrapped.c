/* As a mocking framework has it. */
#include <sds.h>

static int calls;
sds __real_sdsnew(const char *init);
sds __wrap_sdsnew(const char *init) { return calls++, __real_sdsnew(init); }

int main(void) { return sdslen(sdsnew("abc")) != 3 || *(volatile int *)&calls != 1; }
