//! The `sdsrs_` names, to which the headers bind a program so that no other sds can take its calls.
//! Only ELF lets that happen, so only ELF has them.
//!
//! In the libraries that `make` builds, the linker gives most functions their second name.
//! `strings/hiredis.rs` has the three whose plain name means something else.

use core::ffi::c_char;

use super::arguments::NO_INIT;

#[unsafe(no_mangle)]
static mut sdsrs_SDS_NOINIT: *const c_char = NO_INIT.as_ptr().cast();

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
                crate::platform::target::jump!($name)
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
