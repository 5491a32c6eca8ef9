/* A fork may lack these. The functions that would call them then stay in C, and are not compared.
 * A pragma would be shorter, but Clang warns of one for a name that a file never declares. */
#ifdef SDS_HOST_VALKEY_STRTOD_N
double valkey_strtod_n(const char *, __SIZE_TYPE__, char **) __attribute__((weak));
#elif defined(SDS_HOST_FAST_FLOAT_N)
double fast_float_strtod(const char *, __SIZE_TYPE__, char **) __attribute__((weak));
#else
double fast_float_strtod(const char *, char **) __attribute__((weak));
#endif
unsigned LRU_CLOCK(void) __attribute__((weak));
unsigned long LFUGetTimeInMinutes(void) __attribute__((weak));
__UINT32_TYPE__ lrulfu_init(void) __attribute__((weak));

struct redisObject;
void keyMetaResetModuleValues(struct redisObject *) __attribute__((weak));
void keyMetaTransition(struct redisObject *, struct redisObject *) __attribute__((weak));
void keyMetaOnFree(struct redisObject *) __attribute__((weak));
