/* Uses each macro of the headers, to be compiled as C and as C++. */
#include "robj.h"
#include "sds.h"

size_t use_macros(sds s) {
    robj view;
    initStaticStringObject(view, s);
    SDS_HDR_VAR(8, s);
    sdsinclen(s, sdsavail(s));
    sdssetalloc(s, sh->alloc);
    return sdsEncodedObject(&view) ? SDS_HDR(64, s)->len : (size_t)SDS_TYPE_5_LEN(sh->flags);
}
