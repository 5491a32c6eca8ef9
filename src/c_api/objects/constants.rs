//! The constants of `robj.h`.
//!
//! The header generator reads only literals, so they are spelled out here, and the assertions at
//! the end tie them to the layers below.

#![allow(dead_code, reason = "the headers are made from these")]

use core::ffi::c_int;

use crate::values::object::{handle, shared};

pub const C_OK: c_int = 0;
pub const C_ERR: c_int = -1;

/// Object types. Without a server, only strings can be freed.
pub const OBJ_STRING: c_int = 0;
pub const OBJ_LIST: c_int = 1;
pub const OBJ_SET: c_int = 2;
pub const OBJ_ZSET: c_int = 3;
pub const OBJ_HASH: c_int = 4;
pub const OBJ_MODULE: c_int = 5;
pub const OBJ_STREAM: c_int = 6;

/// Encodings. A string is RAW, INT or EMBSTR.
pub const OBJ_ENCODING_RAW: c_int = 0;
pub const OBJ_ENCODING_INT: c_int = 1;
pub const OBJ_ENCODING_HT: c_int = 2;
pub const OBJ_ENCODING_ZIPMAP: c_int = 3;
pub const OBJ_ENCODING_LINKEDLIST: c_int = 4;
pub const OBJ_ENCODING_ZIPLIST: c_int = 5;
pub const OBJ_ENCODING_INTSET: c_int = 6;
pub const OBJ_ENCODING_SKIPLIST: c_int = 7;
pub const OBJ_ENCODING_EMBSTR: c_int = 8;
pub const OBJ_ENCODING_QUICKLIST: c_int = 9;
pub const OBJ_ENCODING_STREAM: c_int = 10;
pub const OBJ_ENCODING_LISTPACK: c_int = 11;
pub const OBJ_ENCODING_EMBSTR_SIZE_LIMIT: usize = 44;

/// The integers below this have a shared object each.
pub const OBJ_SHARED_INTEGERS: usize = 10000;
/// The refcount of an object that is never freed.
pub const OBJ_SHARED_REFCOUNT: c_int = 2147483647;
/// The refcount of an object on the stack.
pub const OBJ_STATIC_REFCOUNT: c_int = 2147483646;
pub const OBJ_FIRST_SPECIAL_REFCOUNT: c_int = 2147483646;

/// The `lru` field holds seconds, or under LFU 16 bits of minutes above an 8-bit counter.
pub const LRU_BITS: u32 = 24;
pub const LRU_CLOCK_MAX: u32 = 16777215;
pub const LRU_CLOCK_RESOLUTION: u32 = 1000;
pub const LFU_INIT_VAL: u32 = 5;

/// Eviction policies, and the flags in their low byte.
pub const MAXMEMORY_FLAG_LRU: c_int = 1;
pub const MAXMEMORY_FLAG_LFU: c_int = 2;
pub const MAXMEMORY_FLAG_ALLKEYS: c_int = 4;
pub const MAXMEMORY_FLAG_NO_SHARED_INTEGERS: c_int = 3;
pub const MAXMEMORY_VOLATILE_LRU: c_int = 0x001;
pub const MAXMEMORY_VOLATILE_LFU: c_int = 0x102;
pub const MAXMEMORY_VOLATILE_TTL: c_int = 0x200;
pub const MAXMEMORY_VOLATILE_RANDOM: c_int = 0x300;
pub const MAXMEMORY_ALLKEYS_LRU: c_int = 0x405;
pub const MAXMEMORY_ALLKEYS_LFU: c_int = 0x506;
pub const MAXMEMORY_ALLKEYS_RANDOM: c_int = 0x604;
pub const MAXMEMORY_NO_EVICTION: c_int = 0x700;

/// An integer as a shared object if there is one, as an int of its own, or as text.
pub const LL2STROBJ_AUTO: c_int = 0;
pub const LL2STROBJ_NO_SHARED: c_int = 1;
pub const LL2STROBJ_NO_INT_ENC: c_int = 2;

pub const REDIS_COMPARE_BINARY: c_int = 1;
pub const REDIS_COMPARE_COLL: c_int = 2;

/// Buffer sizes that hold any integer and any `long double`, with the terminator.
pub const LONG_STR_SIZE: usize = 21;
pub const MAX_LONG_DOUBLE_CHARS: usize = 5120;

// The values of `ld2string_mode`, which is an enum in C.
pub(crate) const LD_STR_AUTO: c_int = 0;
pub(crate) const LD_STR_HUMAN: c_int = 1;
pub(crate) const LD_STR_HEX: c_int = 2;

const _: () = {
    assert!(OBJ_STRING == handle::TYPE_STRING as c_int);
    assert!(OBJ_ENCODING_RAW == handle::ENCODING_RAW as c_int);
    assert!(OBJ_ENCODING_INT == handle::ENCODING_INT as c_int);
    assert!(OBJ_ENCODING_EMBSTR == handle::ENCODING_EMBEDDED as c_int);
    assert!(MAX_LONG_DOUBLE_CHARS == crate::values::long_double::TEXT_ROOM);
    assert!(OBJ_SHARED_INTEGERS == shared::SHARED_INTEGERS);
};

// The headers describe the standalone library alone.
#[cfg(not(sds_in_server))]
const _: () = {
    use crate::{platform::host, values::object::block};
    assert!(OBJ_ENCODING_EMBSTR_SIZE_LIMIT == block::EMBEDDED_LIMIT);
    assert!(OBJ_SHARED_REFCOUNT == handle::SHARED_COUNT);
    assert!(OBJ_STATIC_REFCOUNT == handle::STATIC_COUNT);
    assert!(LRU_BITS == host::STAMP_BITS && LFU_INIT_VAL == host::INITIAL_FREQUENCY);
};
