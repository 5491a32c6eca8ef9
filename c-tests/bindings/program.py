"""Binary data through a string, with the module that SWIG or ctypesgen made, or with cffi."""

import ctypes
import sys
from pathlib import Path

if sys.argv[1] == "cffi":
    import cffi

    ffi = cffi.FFI()
    ffi.cdef(Path(sys.argv[2]).read_text())
    lib = ffi.dlopen("libsds.so.1")
else:
    import bindings as lib


def copy(start, size):
    if sys.argv[1] == "cffi":
        return ffi.buffer(start, size)[:]
    return ctypes.string_at(int(start) if sys.argv[1] == "swig" else start, size)


assert lib.sdsrs_sdslen(lib.sdsrs_sdsnew("hello" if sys.argv[1] == "swig" else b"hello")) == 5
s = lib.sdsrs_sdsnewlen(b"a\0\xff", 3)
s = lib.sdsrs_sdscatsds(s, s)
assert copy(lib.sdsrs_sdsBytes(s), lib.sdsrs_sdslen(s)) == b"a\0\xff" * 2
lib.sdsrs_sdsfree(s)

for not_a_string in (b"hello", "hello"):
    try:
        lib.sdsrs_sdslen(not_a_string)
    except (TypeError, ctypes.ArgumentError):
        continue
    sys.exit(f"{not_a_string!r} was taken for an sds")
