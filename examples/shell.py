"""A key-value shell with Redis's SET, GET, APPEND, INCRBYFLOAT and OBJECT ENCODING, on ctypes.

echo 'INCRBYFLOAT price 10.5' | python3 shell.py
"""

import codecs
import ctypes
import sys
from collections import defaultdict
from ctypes import POINTER, byref, c_char_p, c_int, c_size_t, c_void_p
from typing import Any

library = ctypes.CDLL("libsds.so.1")


def bind(name: str, result: Any, *arguments: Any) -> Any:
    function = library["sdsrs_" + name]
    function.restype, function.argtypes = result, arguments
    return function


# Strings and objects are handles. As a result, c_char_p would lose one and stop at a NUL.
sds = robj = c_void_p
sdsempty = bind("sdsempty", sds)
sdslen = bind("sdslen", c_size_t, sds)
sdsBytes = bind("sdsBytes", c_void_p, sds)
sdsfree = bind("sdsfree", None, sds)
sdscatrepr = bind("sdscatrepr", sds, sds, c_char_p, c_size_t)
sdssplitargs = bind("sdssplitargs", POINTER(sds), c_char_p, POINTER(c_int))
sdsfreesplitres = bind("sdsfreesplitres", None, POINTER(sds), c_int)
createStringObject = bind("createStringObject", robj, c_char_p, c_size_t)
tryObjectEncoding = bind("tryObjectEncoding", robj, robj)
decrRefCount = bind("decrRefCount", None, robj)
stringObjectLen = bind("stringObjectLen", c_size_t, robj)
strEncoding = bind("strEncoding", c_char_p, c_int)
robjEncoding = bind("robjEncoding", c_int, robj)
robjBytes = bind("robjBytes", c_void_p, robj, c_void_p, POINTER(c_size_t))
robjAppend = bind("robjAppend", c_int, POINTER(robj), c_char_p, c_size_t)
robjIncrByFloat = bind("robjIncrByFloat", c_int, POINTER(robj), c_char_p, c_size_t)

LONG_STR_SIZE = 21
ERRORS = {
    -1: "value is not a valid float",
    -2: "increment would produce NaN or Infinity",
    -3: "string exceeds maximum allowed size",
    -4: "out of memory",
}

# A NULL object stands for a key that does not exist.
store: defaultdict[bytes, c_void_p] = defaultdict(robj)


def contents(s: int) -> bytes:
    return ctypes.string_at(sdsBytes(s), sdslen(s))


def quoted(value: c_void_p) -> str:
    digits, size = ctypes.create_string_buffer(LONG_STR_SIZE), c_size_t()
    start = robjBytes(value, digits, byref(size))
    s = sdscatrepr(sdsempty(), c_char_p(start), size)
    text = contents(s).decode()
    sdsfree(s)
    return text


def run(name: bytes, arguments: list[bytes]) -> str:
    match name, arguments:
        case b"SET", [key, text]:
            if store[key]:
                decrRefCount(store[key])
            store[key] = robj(tryObjectEncoding(createStringObject(text, len(text))))
            return "OK"
        case b"GET", [key]:
            return quoted(store[key]) if store.get(key) else "(nil)"
        case b"APPEND", [key, text]:
            if status := robjAppend(byref(store[key]), text, len(text)):
                return f"(error) {ERRORS[status]}"
            return f"(integer) {stringObjectLen(store[key])}"
        case b"INCRBYFLOAT", [key, text]:
            if status := robjIncrByFloat(byref(store[key]), text, len(text)):
                return f"(error) {ERRORS[status]}"
            return quoted(store[key])
        case b"OBJECT", [what, key] if what.upper() == b"ENCODING":
            value = store.get(key)
            return f'"{strEncoding(robjEncoding(value)).decode()}"' if value else "(nil)"
    return "(error) unknown command, or wrong number of arguments"


for line in sys.stdin.buffer:
    if b"\0" in line:
        print(r"(error) a NUL must be written as \x00 between quotes; is the input UTF-16?")
        continue
    count = c_int()
    strings = sdssplitargs(line.removeprefix(codecs.BOM_UTF8), byref(count))
    if not strings:
        print("(error) unbalanced quotes")
        continue
    words = [contents(s) for s in strings[: count.value]]
    sdsfreesplitres(strings, count)
    if words:
        print(run(words[0].upper(), words[1:]), flush=True)
