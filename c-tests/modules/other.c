/* A library with functions of its own under our plain names. It knows nothing of us. */
#define OWN(name) \
    __attribute__((noinline)) int name(int secret) { return secret + 1; }

OWN(createObject)
OWN(stringmatch)
#ifdef WITH_SDS
OWN(sdsnewlen)
OWN(sdsfree)
#else
#define sdsnewlen createObject
#define sdsfree createObject
#endif

int other_has_its_own(void) { return createObject(stringmatch(sdsnewlen(sdsfree(0)))) == 4; }
