//! The `sdsrs_` names, to which the headers bind a program so that no other sds can take its calls.
//!
//! In the libraries that `make` builds, the linker gives most functions their second name.
//! `strings/hiredis.rs` has the three whose plain name means something else.

use core::ffi::c_char;

use super::arguments::NO_INIT;

#[unsafe(no_mangle)]
static mut sdsrs_SDS_NOINIT: *const c_char = NO_INIT.as_ptr().cast();

/// In an ELF shared library, a jump to a plain name would reach the function of a server that
/// loads it, unless that name is protected.
#[cfg(not(sds_staticlib))]
macro_rules! jump {
    ($instruction:literal, $name:ident) => {
        cfg_select! {
            target_vendor = "apple" => { core::arch::naked_asm!(concat!($instruction, " {}"), sym $name) }
            _ => { core::arch::naked_asm!(".protected {0}", concat!($instruction, " {0}"), sym $name) }
        }
    };
}

/// Cargo has no linker step of ours, and Rust no aliases, so there a second name is a jump.
#[cfg(not(sds_staticlib))]
macro_rules! jumps {
    ($($name:ident)*) => {$(
        const _: () = {
            unsafe extern "C" {
                fn $name();
            }
            #[unsafe(naked)]
            #[unsafe(export_name = concat!("sdsrs_", stringify!($name)))]
            unsafe extern "C" fn jump() {
                cfg_select! {
                    target_arch = "x86_64" => { jump!("jmp", $name) }
                    target_arch = "riscv64" => { jump!("tail", $name) }
                    _ => { jump!("b", $name) }
                }
            }
        };
    )*};
}

// tests/headers.rs holds this to exports.txt.
#[cfg(not(sds_staticlib))]
jumps! {
    _sdsnewlen sdsnewlen sdstrynewlen sdsnew sdsempty sdsdup sdsfree sdsgrowzero sdscatlen sdscat
    sdscatsds sdscpylen sdscpy sdsupdatelen sdsclear sdscatvprintf sdscatprintf sdscatfmt
    sdsfromlonglong sdscatrepr sdsneedsrepr sdstemplate sdstrim sdssubstr sdscmp sdstolower
    sdstoupper sdsmapchars sdssplitargs sdsfreesplitres sdsjoin sdsjoinsds _sdsMakeRoomFor
    sdsMakeRoomFor sdsMakeRoomForNonGreedy sdsRemoveFreeSpace sdsResize sdsAllocSize sdsAllocPtr
    sds_malloc sds_realloc sds_free createObject makeObjectShared initObjectLRUOrLFU incrRefCount
    decrRefCount decrRefCountVoid freeStringObject createRawStringObject createEmbeddedStringObject
    createStringObject tryCreateRawStringObject tryCreateStringObject dupStringObject
    createStringObjectFromLongLong createStringObjectFromLongLongForValue
    createStringObjectFromLongLongWithSds createStringObjectFromLongLongWithOptions
    createStringObjectFromLongDouble tryObjectEncoding tryObjectEncodingEx trimStringObjectIfNeeded
    getDecodedObject stringObjectLen strEncoding compareStringObjectsWithFlags compareStringObjects
    collateStringObjects equalStringObjects isSdsRepresentableAsLongLong
    isObjectRepresentableAsLongLong getLongLongFromObject getDoubleFromObject
    getLongDoubleFromObject
}
