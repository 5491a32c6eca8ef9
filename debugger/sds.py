"""gdb's pretty-printers for an sds and a robj. They only read memory, so they work on a core file.

`make install` puts this where gdb loads it. Otherwise: source sds.py
"""

import re
from collections.abc import Callable

import gdb

TYPES = ["string", "list", "set", "zset", "hash", "module", "stream"]
ENCODINGS = (
    "raw int hashtable zipmap linkedlist ziplist intset skiplist embstr quicklist stream listpack"
).split()
OBJECTS = ["redisObject", "serverObject"]
ESCAPED = {byte: chr(byte) if 32 <= byte < 127 else f"\\{byte:03o}" for byte in range(256)} | {
    ord(character): "\\" + letter for character, letter in zip('\\"\n\r\t', '\\"nrt', strict=True)
}
# The types in which the library's own frames have a caller's string.
ARGUMENT = re.compile(r"sds::c_api::arguments::string::\w+Sds")


def integer_type(size: int, is_signed: bool = False) -> gdb.Type:
    """A name such as `char` would mean something else in one of the library's frames."""
    return gdb.selected_inferior().architecture().integer_type(8 * size, is_signed)


def number_at(address: int, size: int) -> int:
    return int(gdb.Value(gdb.selected_inferior().read_memory(address, size), integer_type(size)))


def header(address: int) -> tuple[int, int, int]:
    """The bits of a string's length field, its length and its capacity."""
    flags = number_at(address - 1, 1)
    if flags & 7 == 0:
        return 5, flags >> 3, flags >> 3
    if flags & 7 > 4:
        raise ValueError("the header is of no known type")
    size = 1 << ((flags & 7) - 1)
    length, capacity = number_at(address - 1 - 2 * size, size), number_at(address - 1 - size, size)
    if length > capacity:
        raise ValueError(f"the length, {length}, is over the capacity, {capacity}")
    return 8 * size, length, capacity


def describe_string(address: int) -> str:
    bits, length, capacity = header(address)
    shown = min(length, int(gdb.parameter("print elements") or length))
    text = bytes(gdb.selected_inferior().read_memory(address, shown))
    quoted = f'"{"".join(ESCAPED[byte] for byte in text)}"' + ("..." if shown < length else "")
    return f"{quoted} (len {length}, capacity {capacity}, sdshdr{bits})"


def payload(pointer: gdb.Value) -> int:
    o = pointer.dereference()
    if "ptr" in o.type.strip_typedefs():
        return int(o["ptr"])
    if not o["hasembval"]:
        return int(o["val_ptr"])
    # Valkey 9.1 has the expiry, the key and then the value where the pointer would be.
    address = int(pointer) + 8 + 8 * int(o["hasexpire"])
    if o["hasembkey"]:
        address += 1 + number_at(address, 1)
        address += header(address)[1] + 1
    return address + 3  # an sdshdr8


def describe_object(o: gdb.Value) -> str:
    kind, encoding = (
        dict(enumerate(names)).get(int(o[field]), f"{field} {o[field]}")
        for field, names in [("type", TYPES), ("encoding", ENCODINGS)]
    )
    address = payload(o)
    if kind == "string" and encoding == "int":
        value = str(int(gdb.Value(address).cast(integer_type(o.type.sizeof, True))))
    elif kind == "string" and address:
        value = describe_string(address)
    else:
        value = f"{kind} at {address:#x}"
    return f"{encoding} {value}, refcount {o['refcount']}"


class Printer:
    def __init__(self, address: int, describe: Callable[[], str]) -> None:
        self._address, self._describe = address, describe

    def to_string(self) -> str:
        try:
            return f"{self._address:#x} {self._describe()}" if self._address else "0x0"
        except (gdb.error, ValueError) as error:
            return f"{self._address:#x} <{error}>"


def string_at(address: int) -> Printer:
    return Printer(address, lambda: describe_string(address))


def is_object(kind: gdb.Type) -> bool:
    kind = kind.strip_typedefs()
    return kind.tag in OBJECTS and "encoding" in kind


def is_string(kind: gdb.Type) -> bool:
    while kind.code == gdb.TYPE_CODE_TYPEDEF:
        if kind.name in ("sds", "const_sds"):
            return True
        kind = kind.target()
    return False


def sds(value: gdb.Value) -> Printer | None:
    kind = value.type.strip_typedefs()
    if ARGUMENT.fullmatch(kind.tag or "") and not value.is_optimized_out:
        return string_at(int(value.cast(integer_type(kind.sizeof))))
    if kind.code != gdb.TYPE_CODE_PTR:
        return None
    if is_object(kind.target()):
        printer = Printer(int(value), lambda: describe_object(value))
    elif is_string(value.type):
        printer = string_at(int(value))
    else:
        return None
    # sds 1.x has the same names, and this other header.
    return None if gdb.lookup_static_symbol("sdshdr", gdb.SYMBOL_STRUCT_DOMAIN) else printer


gdb.pretty_printers.append(sds)
