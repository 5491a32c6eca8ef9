#include "tree.h"

#define TEST_GIT_SHA1 "0123abcd"
#define TEST_BUILD_ID_RAW "built-" TEST_GIT_SHA1

char *testGitSHA1(void) { return TEST_GIT_SHA1; }
const char *testBuildId(void) { return TEST_BUILD_ID_RAW; }
const char *testBuildIdRaw(void) { return TEST_BUILD_ID_RAW; }
