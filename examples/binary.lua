-- Binary data through a string and an object, with LuaJIT.
--   luajit binary.lua "$(pkg-config --variable=includedir sds)/sds_ffi.h"
local ffi = require("ffi")

local declarations = assert(io.open(arg[1]))
ffi.cdef(declarations:read("*a"))
declarations:close()
local symbols = ffi.load("libsds.so.1")
local lib = setmetatable({}, { __index = function(_, name) return symbols["sdsrs_" .. name] end })

local head, tail = "café\0", "\255\r\n"

local s = lib.sdsnewlen(head, #head)
s = lib.sdscatlen(s, tail, #tail)
local object = lib.createStringObject(lib.sdsBytes(s), lib.sdslen(s))
lib.sdsfree(s)

local digits, size = ffi.new("char[?]", symbols.LONG_STR_SIZE), ffi.new("size_t[1]")
local start = lib.robjBytes(object, digits, size)
local value = ffi.string(start, size[0])
local quoted = lib.sdscatrepr(lib.sdsempty(), value, #value)
print(ffi.string(lib.strEncoding(lib.robjEncoding(object))) .. " " .. ffi.string(lib.sdsBytes(quoted)))

lib.sdsfree(quoted)
lib.decrRefCount(object)
