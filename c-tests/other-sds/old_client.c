/* With -DLIBRARY, the names by which hiredis 0.13 is known, on the inline sdslen of its sds 1.x.
 * Otherwise a program that uses it and us. */
#include <stddef.h>

int redisReaderFeed(void);

#ifdef LIBRARY
char *sdsnewlen(const void *init, size_t len);
void __redisSetError(void) {}
int redisReaderFeed(void) { return ((int *)sdsnewlen("PING", 4))[-2]; }
#else
#include <sds.h>

int main(void) { return sdslen(sdsnew("ours")) != 4 || redisReaderFeed() != 4; }
#endif
