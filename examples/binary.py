"""Binary data through a string and an object, with cffi.

python3 binary.py "$(pkg-config --variable=includedir sds)/sds_ffi.h"
"""

import os
import sys
from pathlib import Path
from typing import Any

from cffi import FFI

ffi = FFI()
ffi.cdef(Path(sys.argv[1]).read_text())
lib: Any = ffi.dlopen("libsds.so.1")

head, tail = "café\0".encode(), b"\xff\r\n"

# An append may move the string, so it gets a finalizer only once it is complete.
string = lib.sdsnewlen(head, len(head))
string = ffi.gc(lib.sdscatlen(string, tail, len(tail)), lib.sdsfree)

with string, ffi.gc(lib.createStringObject(string, lib.sdslen(string)), lib.decrRefCount) as obj:
    digits, size = ffi.new("char[]", lib.LONG_STR_SIZE), ffi.new("size_t *")
    value = ffi.buffer(lib.robjBytes(obj, digits, size), size[0])[:]
    with ffi.gc(lib.sdscatrepr(lib.sdsempty(), value, len(value)), lib.sdsfree) as quoted:
        words = lib.strEncoding(lib.robjEncoding(obj)), quoted
        print(*(os.fsdecode(ffi.string(word)) for word in words))
