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
string = lib.sdsrs_sdsnewlen(head, len(head))
string = ffi.gc(lib.sdsrs_sdscatlen(string, tail, len(tail)), lib.sdsrs_sdsfree)

with string:
    obj = lib.sdsrs_createStringObject(lib.sdsrs_sdsBytes(string), lib.sdsrs_sdslen(string))

with ffi.gc(obj, lib.sdsrs_decrRefCount):
    digits, size = ffi.new("char[]", lib.LONG_STR_SIZE), ffi.new("size_t *")
    value = ffi.buffer(lib.sdsrs_robjBytes(obj, digits, size), size[0])[:]
    encoding = lib.sdsrs_strEncoding(lib.sdsrs_robjEncoding(obj))

quoted = lib.sdsrs_sdscatrepr(lib.sdsrs_sdsempty(), value, len(value))
with ffi.gc(quoted, lib.sdsrs_sdsfree):
    print(*(os.fsdecode(ffi.string(word)) for word in (encoding, lib.sdsrs_sdsBytes(quoted))))
