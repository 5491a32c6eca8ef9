//! Whose `sds.h` a module was compiled with, when it calls the stubs by their plain names.
//!
//! hiredis and libvalkey declare four functions in their own way, and a symbol has no type. So the
//! answer goes by what was linked into that module, and never by what else the process has loaded.

#![cfg_attr(not(target_os = "linux"), allow(dead_code, unused_imports))]

use core::ffi::{c_int, c_void};

use crate::platform::fatal;

/// `stubs.c` has the same values.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    Redis,
    Libvalkey,
    Hiredis1,
    Hiredis0,
}

/// What some names mean in a module with stubs, or null.
#[repr(C)]
pub struct Linked {
    /// An address in the module.
    stubs: *const c_void,
    redis_reader_feed: *const c_void,
    redis_set_error: *const c_void,
    /// From hiredis 0.14.1 until 1.0.
    hi_malloc: *const c_void,
    /// From hiredis 1.0.
    hiredis_hooks: *const c_void,
    /// The hiredis in Redis's `deps` has renamed its sds, and calls no stub.
    hi_sdsnewlen: *const c_void,
    valkey_hooks: *const c_void,
    /// Whether these are the stubs of `libsds.so.1`, and come first for the whole process.
    are_exported: c_int,
}

#[cfg(not(target_os = "linux"))]
pub fn of(_: &Linked) -> Dialect {
    Dialect::Redis
}

#[cfg(target_os = "linux")]
pub fn of(linked: &Linked) -> Dialect {
    use super::{hooks, module};

    // The library's own calls come to the stubs, or the module's calls go to the library.
    let serves = |library: *const c_void| {
        let is_beside = |it: module::Module<'_>| it.holds(linked.stubs) && it.holds(library);
        !library.is_null() && (linked.are_exported != 0 || module::any(is_beside))
    };
    // The stubs themselves name the one.
    let is_call = |name: &[u8]| name.starts_with(b"redis") && name != b"redisReaderFeed";
    let is_client = |it: module::Module<'_>| it.holds(linked.stubs) && it.names().any(is_call);

    let hiredis = linked.redis_reader_feed;
    let has_hiredis = !hiredis.is_null() && linked.hi_sdsnewlen.is_null();
    if !(has_hiredis && (serves(hiredis) || module::any(is_client))) {
        if !serves(linked.valkey_hooks) {
            return Dialect::Redis;
        }
        hooks::follow_libvalkey();
        return Dialect::Libvalkey;
    }
    if !linked.hiredis_hooks.is_null() {
        return Dialect::Hiredis1;
    }
    // `sds_malloc` came with sds 2.0. Only a shared library shows whether it has that.
    let has_sds_2 = |it: module::Module<'_>| {
        it.holds(hiredis) && !it.holds(linked.stubs) && it.names().any(|name| name == b"sds_malloc")
    };
    if !linked.redis_set_error.is_null() && linked.hi_malloc.is_null() && !module::any(has_sds_2) {
        fatal::broken(
            "start-up",
            "this hiredis is older than 0.14.1 and may expect sds 1.x, whose strings have another \
             layout, but its calls come to libsds; link hiredis first, or use SYMBOL_PREFIX",
        );
    }
    Dialect::Hiredis0
}
