#include <stdio.h>
#pragma GCC visibility push(hidden)
#include <robj_extra.h>
#include <sds_extra.h>

int main(int argc, char **argv) {
    robj *o = createObject(OBJ_STRING, sdsAppendByte(sdscat(sdsempty(), argv[argc - 1]), '!'));
    return robjAppend(&o, "x", 1) != ROBJ_OK || sdsReqType(1) != SDS_TYPE_5;
}
