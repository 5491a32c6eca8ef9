/* The hiredis in Redis's deps has the hooks, but calls its sds hi_sds..., and so shares nothing. */
void *hiredisAllocFns[5];
void redisReaderFeed(void) {}
void hi_sdsnewlen(void) {}
