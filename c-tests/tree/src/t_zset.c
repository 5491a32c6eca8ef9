#include "tree.h"

static double zzlStrtod(unsigned char *vstr, unsigned int vlen) {
    RAN_IN_C(vstr + vlen);
    return -1;
}

double score_of(const char *text, unsigned len) { return zzlStrtod((unsigned char *)text, len); }
