// The C ABI as a Rust caller declares it. It is not generated, so that it does not follow a change
// to the headers, and in the old syntax that ctest2 reads. The model tests call through it too.
// Functions with a `long double` or a `va_list` cannot be declared here; baseline.txt has them.

use libc::{
    c_char, c_double, c_int, c_long, c_longlong, c_uchar, c_uint, c_ulonglong, c_void, ptrdiff_t,
    size_t, ssize_t, FILE,
};

pub type sds = *mut c_char;
pub type sdstemplate_callback_t = extern "C" fn(variable: sds, arg: *mut c_void) -> sds;

#[repr(C)]
pub struct robj {
    pub bit_fields: c_uint,
    pub refcount: c_int,
    pub ptr: *mut c_void,
}

#[repr(C)]
#[derive(Clone, Copy)]
pub struct sdsView {
    pub ptr: *const c_char,
    pub len: size_t,
}

#[repr(C, packed)]
pub struct sdshdr5 {
    pub flags: c_uchar,
}

#[repr(C, packed)]
pub struct sdshdr8 {
    pub len: u8,
    pub alloc: u8,
    pub flags: c_uchar,
}

#[repr(C, packed)]
pub struct sdshdr16 {
    pub len: u16,
    pub alloc: u16,
    pub flags: c_uchar,
}

#[repr(C, packed)]
pub struct sdshdr32 {
    pub len: u32,
    pub alloc: u32,
    pub flags: c_uchar,
}

#[repr(C, packed)]
pub struct sdshdr64 {
    pub len: u64,
    pub alloc: u64,
    pub flags: c_uchar,
}

extern "C" {
    pub fn sdslen(s: sds) -> size_t;
    pub fn sdsavail(s: sds) -> size_t;
    pub fn sdsalloc(s: sds) -> size_t;
    pub fn sdssetlen(s: sds, len: size_t);
    pub fn sdsinclen(s: sds, count: size_t);
    pub fn sdssetalloc(s: sds, capacity: size_t);
    pub fn sdsnewlen(init: *const c_void, len: size_t) -> sds;
    pub fn sdstrynewlen(init: *const c_void, len: size_t) -> sds;
    pub fn _sdsnewlen(init: *const c_void, len: size_t, quiet: c_int) -> sds;
    pub fn sdsnew(init: *const c_char) -> sds;
    pub fn sdsempty() -> sds;
    pub fn sdsdup(s: sds) -> sds;
    pub fn sdsfromlonglong(value: c_longlong) -> sds;
    pub fn sdsfree(s: sds);
    pub fn sdscatlen(s: sds, t: *const c_void, len: size_t) -> sds;
    pub fn sdscat(s: sds, t: *const c_char) -> sds;
    pub fn sdscatsds(s: sds, t: sds) -> sds;
    pub fn sdscpylen(s: sds, t: *const c_char, len: size_t) -> sds;
    pub fn sdscpy(s: sds, t: *const c_char) -> sds;
    pub fn sdsgrowzero(s: sds, len: size_t) -> sds;
    pub fn sdscatrepr(s: sds, p: *const c_char, len: size_t) -> sds;
    pub fn sdscatprintf(s: sds, format: *const c_char, ...) -> sds;
    pub fn sdscatfmt(s: sds, format: *const c_char, ...) -> sds;
    pub fn sdsclear(s: sds);
    pub fn sdsupdatelen(s: sds);
    pub fn sdstrim(s: sds, set: *const c_char) -> sds;
    pub fn sdssubstr(s: sds, start: size_t, len: size_t);
    pub fn sdsrange(s: sds, start: ssize_t, end: ssize_t);
    pub fn sdstolower(s: sds);
    pub fn sdstoupper(s: sds);
    pub fn sdsmapchars(s: sds, from: *const c_char, to: *const c_char, count: size_t) -> sds;
    pub fn sdscmp(a: sds, b: sds) -> c_int;
    pub fn sdsneedsrepr(s: sds) -> c_int;
    pub fn sdssplitlen(
        text: *const c_char,
        len: ssize_t,
        separator: *const c_char,
        separator_len: c_int,
        count: *mut c_int,
    ) -> *mut sds;
    pub fn sdsSplitLenAllowEmpty(
        text: *const c_char,
        len: ssize_t,
        separator: *const c_char,
        separator_len: c_int,
        count: *mut c_int,
    ) -> *mut sds;
    pub fn sdssplitargs(line: *const c_char, count: *mut c_int) -> *mut sds;
    pub fn sdsfreesplitres(strings: *mut sds, count: c_int);
    pub fn sdsjoin(parts: *mut *mut c_char, count: c_int, separator: *mut c_char) -> sds;
    pub fn sdsjoinsds(
        parts: *mut sds,
        count: c_int,
        separator: *const c_char,
        separator_len: size_t,
    ) -> sds;
    pub fn sdstemplate(
        text: *const c_char,
        callback: sdstemplate_callback_t,
        arg: *mut c_void,
    ) -> sds;
    pub fn sdsMakeRoomFor(s: sds, count: size_t) -> sds;
    pub fn sdsMakeRoomForNonGreedy(s: sds, count: size_t) -> sds;
    pub fn _sdsMakeRoomFor(s: sds, count: size_t, greedy: c_int) -> sds;
    pub fn sdsIncrLen(s: sds, change: ssize_t);
    pub fn sdsRemoveFreeSpace(s: sds, would_regrow: c_int) -> sds;
    pub fn sdsResize(s: sds, size: size_t, would_regrow: c_int) -> sds;
    pub fn sdsAllocSize(s: sds) -> size_t;
    pub fn sdsAllocPtr(s: sds) -> *mut c_void;
    pub fn sds_malloc(size: size_t) -> *mut c_void;
    pub fn sds_realloc(block: *mut c_void, size: size_t) -> *mut c_void;
    pub fn sds_free(block: *mut c_void);
    pub fn sdsVersion() -> *const c_char;
    pub fn createObject(object_type: c_int, ptr: *mut c_void) -> *mut robj;
    pub fn createStringObject(init: *const c_char, len: size_t) -> *mut robj;
    pub fn createRawStringObject(init: *const c_char, len: size_t) -> *mut robj;
    pub fn createEmbeddedStringObject(init: *const c_char, len: size_t) -> *mut robj;
    pub fn tryCreateStringObject(init: *const c_char, len: size_t) -> *mut robj;
    pub fn tryCreateRawStringObject(init: *const c_char, len: size_t) -> *mut robj;
    pub fn createStringObjectFromLongLong(value: c_longlong) -> *mut robj;
    pub fn createStringObjectFromLongLongForValue(value: c_longlong) -> *mut robj;
    pub fn createStringObjectFromLongLongWithSds(value: c_longlong) -> *mut robj;
    pub fn createStringObjectFromLongLongWithOptions(value: c_longlong, option: c_int)
        -> *mut robj;
    pub fn dupStringObject(o: *const robj) -> *mut robj;
    pub fn incrRefCount(o: *mut robj);
    pub fn decrRefCount(o: *mut robj);
    pub fn decrRefCountVoid(o: *mut c_void);
    pub fn freeStringObject(o: *mut robj);
    pub fn makeObjectShared(o: *mut robj) -> *mut robj;
    pub fn initObjectLRUOrLFU(o: *mut robj);
    pub fn tryObjectEncoding(o: *mut robj) -> *mut robj;
    pub fn tryObjectEncodingEx(o: *mut robj, trim: c_int) -> *mut robj;
    pub fn trimStringObjectIfNeeded(o: *mut robj, any_length: c_int);
    pub fn getDecodedObject(o: *mut robj) -> *mut robj;
    pub fn strEncoding(encoding: c_int) -> *mut c_char;
    pub fn robjSetEvictionPolicy(maxmemory: c_ulonglong, policy: c_int);
    pub fn robjUnshareString(o: *mut robj) -> *mut robj;
    pub fn stringObjectLen(o: *mut robj) -> size_t;
    pub fn compareStringObjects(a: *const robj, b: *const robj) -> c_int;
    pub fn collateStringObjects(a: *const robj, b: *const robj) -> c_int;
    pub fn compareStringObjectsWithFlags(a: *const robj, b: *const robj, flags: c_int) -> c_int;
    pub fn equalStringObjects(a: *mut robj, b: *mut robj) -> c_int;
    pub fn isSdsRepresentableAsLongLong(s: sds, value: *mut c_longlong) -> c_int;
    pub fn isObjectRepresentableAsLongLong(o: *mut robj, value: *mut c_longlong) -> c_int;
    pub fn getLongLongFromObject(o: *mut robj, target: *mut c_longlong) -> c_int;
    pub fn getDoubleFromObject(o: *const robj, target: *mut c_double) -> c_int;
    pub fn ll2string(buffer: *mut c_char, size: size_t, value: c_longlong) -> c_int;
    pub fn ull2string(buffer: *mut c_char, size: size_t, value: c_ulonglong) -> c_int;
    pub fn string2ll(text: *const c_char, len: size_t, value: *mut c_longlong) -> c_int;
    pub fn string2l(text: *const c_char, len: size_t, value: *mut c_long) -> c_int;
    pub fn digits10(value: u64) -> u32;
    pub fn sdigits10(value: i64) -> u32;
    pub fn d2string(buffer: *mut c_char, size: size_t, value: c_double) -> c_int;
    pub fn stringmatchlen(
        pattern: *const c_char,
        pattern_len: c_int,
        text: *const c_char,
        text_len: c_int,
        ignore_case: c_int,
    ) -> c_int;
    pub fn stringmatch(pattern: *const c_char, text: *const c_char, ignore_case: c_int) -> c_int;
    pub fn string2d(text: *const c_char, len: size_t, value: *mut c_double) -> c_int;
    pub fn robjType(o: *const robj) -> c_int;
    pub fn robjEncoding(o: *const robj) -> c_int;
    pub fn robjStamp(o: *const robj) -> c_uint;
    pub fn robjRefCount(o: *const robj) -> c_int;
    pub fn robjBytes(o: *const robj, digits: *mut c_char, len: *mut size_t) -> *const c_char;
    pub fn sdsrs_sdsFind(s: sds, from: size_t, t: *const c_void, len: size_t) -> ptrdiff_t;
    pub fn sdsrs_sdsFindLast(s: sds, end: size_t, t: *const c_void, len: size_t) -> ptrdiff_t;
    pub fn sdsrs_sdsStartsWith(s: sds, t: *const c_void, len: size_t) -> c_int;
    pub fn sdsrs_sdsEndsWith(s: sds, t: *const c_void, len: size_t) -> c_int;
    pub fn sdsrs_sdsEquals(s: sds, t: *const c_void, len: size_t) -> c_int;
    pub fn sdsrs_sdsStartsWithIgnoreCase(s: sds, t: *const c_void, len: size_t) -> c_int;
    pub fn sdsrs_sdsEndsWithIgnoreCase(s: sds, t: *const c_void, len: size_t) -> c_int;
    pub fn sdsrs_sdsEqualsIgnoreCase(s: sds, t: *const c_void, len: size_t) -> c_int;
    pub fn sdsrs_sdsIsUtf8(s: sds) -> c_int;
    pub fn sdsrs_sdsReplace(
        s: sds,
        from: *const c_void,
        from_len: size_t,
        to: *const c_void,
        to_len: size_t,
    ) -> sds;
    pub fn sdsrs_sdsSplice(
        s: sds,
        start: size_t,
        removed: size_t,
        t: *const c_void,
        len: size_t,
    ) -> sds;
    pub fn sdsrs_sdsAppendByte(s: sds, byte: c_int) -> sds;
    pub fn sdsrs_sdsAppendJson(s: sds, t: *const c_void, len: size_t) -> sds;
    pub fn sdsrs_sdsAppendLine(s: *mut sds, stream: *mut FILE, limit: size_t) -> ptrdiff_t;
    pub fn sdsrs_sdsAppendFile(s: *mut sds, stream: *mut FILE, limit: size_t) -> ptrdiff_t;
    pub fn sdsrs_sdsViewOf(s: sds) -> sdsView;
    pub fn sdsrs_sdsViewOfCString(text: *const c_char) -> sdsView;
    pub fn sdsrs_sdsViewRange(view: sdsView, start: size_t, count: size_t) -> sdsView;
    pub fn sdsrs_sdsViewTrim(view: sdsView, set: *const c_char, len: size_t) -> sdsView;
    pub fn sdsrs_sdsNextField(
        rest: *mut sdsView,
        separator: *const c_char,
        len: size_t,
        field: *mut sdsView,
    ) -> c_int;
    pub fn sdsrs_sdsNextLine(rest: *mut sdsView, line: *mut sdsView) -> c_int;
    pub fn sdsrs_sdsNextToken(
        rest: *mut sdsView,
        set: *const c_char,
        len: size_t,
        token: *mut sdsView,
    ) -> c_int;
    pub fn sdsrs_sdsViewDropPrefix(view: *mut sdsView, t: *const c_void, len: size_t) -> c_int;
    pub fn sdsrs_sdsViewDropSuffix(view: *mut sdsView, t: *const c_void, len: size_t) -> c_int;
    pub fn sdsrs_sdsViewEquals(view: sdsView, t: *const c_void, len: size_t) -> c_int;
    pub fn sdsrs_sdsViewFind(
        view: sdsView,
        from: size_t,
        t: *const c_void,
        len: size_t,
    ) -> ptrdiff_t;
    pub fn sdsReleaseMemory();
    pub fn sdsSetOomHandler(handler: Option<extern "C" fn(size_t)>);
    pub fn sdsSetAllocator(
        malloc_fn: Option<extern "C" fn(size_t) -> *mut c_void>,
        realloc_fn: Option<extern "C" fn(*mut c_void, size_t) -> *mut c_void>,
        free_fn: Option<extern "C" fn(*mut c_void)>,
        usable_size_fn: Option<extern "C" fn(*mut c_void) -> size_t>,
    ) -> c_int;
}
