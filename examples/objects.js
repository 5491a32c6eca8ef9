// Objects of each encoding, a string handed back, and a failure, with koffi.
//   npm install koffi@2 && node objects.js
const { getSystemErrorMap } = require('node:util');
const koffi = require('koffi');

const lib = koffi.load('libsds.so.1');

// Opaque, because koffi would turn a `char *` into a JavaScript string and lose the pointer.
const sds = koffi.pointer('sds', koffi.opaque());
koffi.opaque('robj');

const sdsempty = lib.func('sds sdsempty()');
const sdsnew = lib.func('sds sdsnew(const char *)');
const sdslen = lib.func('size_t sdslen(sds)');
const sdsfree = lib.func('void sdsfree(sds)');
const sdsgrowzero = lib.func('sds sdsgrowzero(sds, size_t)');
const sdsAppendJson = lib.func('sdsrs_sdsAppendJson', sds, [sds, 'const void *', 'size_t']);
const createStringObject = lib.func('robj *createStringObject(const void *, size_t)');
const tryObjectEncoding = lib.func('robj *tryObjectEncoding(robj *)');
const decrRefCount = lib.func('void decrRefCount(robj *)');
const strEncoding = lib.func('const char *strEncoding(int)');
const robjType = lib.func('int robjType(robj *)');
const robjEncoding = lib.func('int robjEncoding(robj *)');
const robjStamp = lib.func('unsigned int robjStamp(robj *)');
const robjRefCount = lib.func('int robjRefCount(robj *)');
const robjBytes = lib.func('void *robjBytes(robj *, void *digits, _Out_ size_t *len)');
const LONG_STR_SIZE = 21;

const copy = (start, size) => Buffer.from(koffi.decode(start, 'uint8_t', size));

// The result of a call that may move a string. After NULL, the old string is still the caller's.
function checked(s) {
    if (s === null) throw new Error(getSystemErrorMap().get(-koffi.errno())[0]);
    return s;
}

// Copies the bytes of a string object of any encoding.
function value(object) {
    // The result may point into `digits`, so that is memory which the collector does not own.
    const digits = koffi.alloc('char', LONG_STR_SIZE), size = [0];
    const bytes = copy(robjBytes(object, digits, size), size[0]);
    koffi.free(digits);
    return bytes;
}

// Has C build a string, copies it into JavaScript's heap, and frees it.
function toJson(bytes) {
    let s = checked(sdsempty());
    try {
        s = checked(sdsAppendJson(s, bytes, bytes.length));
        return copy(s, sdslen(s)).toString();
    } finally {
        sdsfree(s);
    }
}

for (const bytes of [Buffer.from('-42'), Buffer.from('café\0\r\n')]) {
    const object = tryObjectEncoding(createStringObject(bytes, bytes.length));
    console.log('type %d, %s, stamp %d, refcount %d: %s', robjType(object),
        strEncoding(robjEncoding(object)), robjStamp(object), robjRefCount(object),
        toJson(value(object)));
    decrRefCount(object);
}

let s = checked(sdsnew('7'));
try {
    s = checked(sdsgrowzero(s, 2n ** 64n - 1n));
} catch (error) {
    console.log(`${error.message}, and the string is still ${copy(s, sdslen(s))}`);
} finally {
    sdsfree(s);
}
