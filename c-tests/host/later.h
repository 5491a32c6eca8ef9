/* The functions that only builds for a server and some servers have. No public header declares them. */
#ifndef LATER_H
#define LATER_H

#include "robj.h"

size_t sdscopytobuffer(unsigned char *buffer, size_t size, sds s, uint8_t *header_size);
sds *sdsnsplitargs_internal(const char *line, const char *end, int *count);
int sds_rs_read_score(const char *text, size_t len, double *value);
int is_hex_digit(char c), hex_digit_to_int(char c);

robj *kvobjCreate(int type, sds key, void *ptr, uint32_t slots);
robj *kvobjSet(sds key, robj *o, uint32_t slots);
robj *kvobjSetExpire(robj *o, long long expiry);
robj *createObjectWithKeyAndExpire(int type, void *ptr, sds key, long long expiry);
robj *createStringObjectWithKeyAndExpire(const char *init, size_t len, sds key, long long expiry);
robj *objectSetKeyAndExpire(robj *o, sds key, long long expiry);
robj *objectSetExpire(robj *o, long long expiry);
robj *createStringObjectFromSds(sds s);
void objectUnembedVal(robj *o);

#endif
