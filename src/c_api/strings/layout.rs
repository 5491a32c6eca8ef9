//! The constants and header structs of `sds.h`.
//!
//! The header generator reads only literals, so they are spelled out here, and the assertions at
//! the end tie them to the layers below.

#![allow(dead_code, reason = "the headers are made from these")]

use core::ffi::c_char;

use crate::values::string::{
    block,
    header::{self, HeaderKind},
};

/// Growth doubles a string up to this length, and adds this much from there on.
pub const SDS_MAX_PREALLOC: usize = 1048576;
pub const SDS_TYPE_5: u8 = 0;
pub const SDS_TYPE_8: u8 = 1;
pub const SDS_TYPE_16: u8 = 2;
pub const SDS_TYPE_32: u8 = 3;
pub const SDS_TYPE_64: u8 = 4;
pub const SDS_TYPE_MASK: u8 = 7;
pub const SDS_TYPE_BITS: u32 = 3;

/// The length is the high five bits of `flags`, and no capacity is recorded.
#[repr(C, packed)]
pub struct sdshdr5 {
    flags: u8,
    buf: [c_char; 0],
}

/// `alloc` is the capacity, without the header and the terminator.
#[repr(C, packed)]
pub struct sdshdr8 {
    len: u8,
    alloc: u8,
    flags: u8,
    buf: [c_char; 0],
}

#[repr(C, packed)]
pub struct sdshdr16 {
    len: u16,
    alloc: u16,
    flags: u8,
    buf: [c_char; 0],
}

#[repr(C, packed)]
pub struct sdshdr32 {
    len: u32,
    alloc: u32,
    flags: u8,
    buf: [c_char; 0],
}

#[repr(C, packed)]
pub struct sdshdr64 {
    len: u64,
    alloc: u64,
    flags: u8,
    buf: [c_char; 0],
}

const _: () = {
    assert!(SDS_MAX_PREALLOC == block::MAX_PREALLOCATION);
    assert!(SDS_TYPE_MASK == header::KIND_MASK && SDS_TYPE_BITS == header::KIND_BITS);
    assert!(
        SDS_TYPE_5 == HeaderKind::Tiny as u8 && size_of::<sdshdr5>() == HeaderKind::Tiny.size()
    );
    assert!(SDS_TYPE_8 == HeaderKind::U8 as u8 && size_of::<sdshdr8>() == HeaderKind::U8.size());
    assert!(
        SDS_TYPE_16 == HeaderKind::U16 as u8 && size_of::<sdshdr16>() == HeaderKind::U16.size()
    );
    assert!(
        SDS_TYPE_32 == HeaderKind::U32 as u8 && size_of::<sdshdr32>() == HeaderKind::U32.size()
    );
    assert!(
        SDS_TYPE_64 == HeaderKind::U64 as u8 && size_of::<sdshdr64>() == HeaderKind::U64.size()
    );
};
