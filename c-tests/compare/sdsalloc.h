#define s_malloc malloc
#define s_realloc realloc
#define s_free free
