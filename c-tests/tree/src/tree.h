/* The functions of this tree's sds.c, util.c, object.c and t_zset.c do nothing but print their
 * names. So a program's output lists those that ran in C. */
#include <stdio.h>

#include "robj.h"

#define RAN_IN_C(...) ((void)(__VA_ARGS__), puts(__func__))

/* One that the library lacks, and that a compiler would inline its neighbour into. */
void count_digits(void);

double score_of(const char *text, unsigned len);

char *testGitSHA1(void);
const char *testBuildId(void), *testBuildIdRaw(void);
