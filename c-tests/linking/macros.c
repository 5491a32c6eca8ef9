/* Uses each macro of the headers, to be compiled as C and as C++. */
#include "robj_extra.h"
#include "sds_extra.h"

size_t use_macros(sds s);
size_t length(const_sds s);

size_t length(const_sds s) { return sdslen(s) + sdsavail(s) + sdsalloc(s) + sdsType(s); }

size_t use_macros(sds s) {
    robj view;
    SDS_HDR_VAR(8, s)
    initStaticStringObject(view, s);
    sdsinclen(s, sdsavail(s));
    sdssetalloc(s, sh->alloc);
    if (SDS_TYPE_5_LEN(sh->flags)) return 0;
    return sdsEncodedObject(&view) ? SDS_HDR(64, s)->len : 0;
}
