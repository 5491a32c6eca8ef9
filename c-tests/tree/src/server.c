#include "tree.h"

int main(int argc, char **argv) {
    if (argc > 1)
        return !printf("%s %s %s %s\n", argv[1], testGitSHA1(), testBuildId(), testBuildIdRaw());

    sds s = sdsnewlen("a", 1);
    s = sdsgrowzero(s, 2);
    s = sdsRemoveFreeSpace(s, 0);
    sdsfree(s);

    long long value;
    string2ll("1", 1, &value);
    count_digits();
    if (score_of("2.59", 3) != 2.5) puts("a_wrong_score");

    robj *o = createStringObject("a", 1);
    dupStringObject(o);
    collateStringObjects(o, o);
}
