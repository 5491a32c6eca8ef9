//! An object's heap block: what goes into it, making it and freeing it.
//!
//! A server's defragmenter, its modules and its memory figures all see these sizes and offsets, so
//! the rules are those of the version being reproduced.

use core::{
    ffi::{c_long, c_void},
    ptr::NonNull,
};

use super::{
    handle::{CELL, EXPIRY_SLOT, Handle, Tag, head_size, int_payload, slots_size},
    layout::LAYOUT,
};
use crate::{
    platform::{
        heap::{self, AllocError, Block, OnFailure},
        host,
        version::VERSION,
    },
    text::kernel::copy,
    values::string::{
        Sds,
        header::{Header, HeaderKind},
    },
};

const EMBEDDED_HEAD: usize = head_size(LAYOUT.lacks_pointer.exists());
/// An embedded value's header and terminator.
const EMBEDDED_OVERHEAD: usize = HeaderKind::U8.size() + 1;

/// The longest string that is embedded by choice, in an object with no key.
pub const EMBEDDED_LIMIT: usize =
    LAYOUT.embeds_within - EMBEDDED_HEAD.next_multiple_of(CELL) - EMBEDDED_OVERHEAD;
/// The longest string that can be embedded at all.
pub const EMBEDDED_MAX: usize = HeaderKind::U8.max();

pub const NO_EXPIRY: i64 = -1;
/// A key this long always gets a place for an expiry, so that setting one does not copy it.
const LONG_KEY: usize = 128;

/// What an object carries besides its value.
#[derive(Clone, Copy)]
pub struct Extras {
    /// It may lie in the object that the new one replaces.
    pub key: Option<Header>,
    /// The slots to make. A layout with none has only [`EXPIRY_SLOT`], after its pointer.
    pub slots: u8,
    /// What the expiry's place holds, if the object ends up with one.
    pub expiry: i64,
}

impl Extras {
    pub const NONE: Self = Self { key: None, slots: 0, expiry: NO_EXPIRY };

    /// Whether a value of `len` bytes is embedded beside these.
    #[cfg(sds_in_server)]
    #[inline]
    pub fn embeds(&self, len: usize) -> bool {
        let key = match self.key.map(Header::len) {
            None => 0,
            Some(len) if VERSION.weighs_key_header => key_size(len),
            Some(len) => len + key_size(0),
        };
        let expiry = if LAYOUT.has_expiry.exists() { slots_size(self.slots) } else { 0 };
        len.saturating_add(key + expiry) <= EMBEDDED_LIMIT
    }
}

#[inline]
fn key_size(len: usize) -> usize {
    let header = if len <= HeaderKind::Tiny.max() { 1 } else { HeaderKind::growable(len).size() };
    1 + header + len + 1
}

/// The word of an object with no key.
pub const fn word(tag: Tag, count: i32) -> u64 {
    tag.word() | LAYOUT.count.holding(count as u32)
}

/// A new object with one reference, whose value is not in its block.
///
/// # Safety
/// Whenever the object is used, `payload` is what `tag` says.
#[inline(always)]
pub unsafe fn create(
    tag: Tag,
    payload: *mut c_void,
    extras: Extras,
    on_failure: OnFailure,
) -> Result<Handle, AllocError> {
    let (object, _) = allocate(tag, None, extras, on_failure)?;
    // SAFETY: such an object has a pointer.
    unsafe { *object.pointer() = payload };
    Ok(object)
}

#[inline]
pub fn create_int(value: c_long, on_failure: OnFailure) -> Result<Handle, AllocError> {
    // SAFETY: an integer's payload is its value.
    unsafe { create(Tag::INT, int_payload(value), Extras::NONE, on_failure) }
}

#[inline]
pub fn create_raw(string: Sds, on_failure: OnFailure) -> Result<Handle, AllocError> {
    let (object, _) = allocate(Tag::RAW, None, Extras::NONE, on_failure)?;
    // SAFETY: such an object has a pointer, and takes over the string.
    unsafe { object.raw_slot().write(Some(string)) };
    Ok(object)
}

/// An object and its string in one block. `fill` may write the `len` bytes.
#[inline(always)]
pub fn create_embedded(
    len: usize,
    extras: Extras,
    on_failure: OnFailure,
    fill: impl FnOnce(*mut u8),
) -> Result<Handle, AllocError> {
    assert!(len <= EMBEDDED_MAX);
    // Without a pointer, the value leaves room for one, so that it can move out.
    let size = (EMBEDDED_OVERHEAD + len).max(head_size(false) - EMBEDDED_HEAD);
    let (object, rest) = allocate(Tag::EMBEDDED, Some(size), extras, on_failure)?;
    let capacity =
        if VERSION.full_embstr { (rest.size - EMBEDDED_OVERHEAD).min(EMBEDDED_MAX) } else { len };
    // SAFETY: the rest of the block holds the header, `capacity` bytes and a terminator.
    unsafe {
        let data = Header::write(rest.start, HeaderKind::U8, len, capacity).data().as_ptr();
        *data.add(len) = 0;
        if !LAYOUT.lacks_pointer.exists() {
            *object.pointer() = data.cast();
        }
        fill(data);
    }
    Ok(object)
}

/// Makes a block with room for an `embedded` value of that size, and writes all but the pointer,
/// the value and modules' slots. Returns the object, and what is left of the block.
#[inline(always)]
fn allocate(
    tag: Tag,
    embedded: Option<usize>,
    extras: Extras,
    on_failure: OnFailure,
) -> Result<(Handle, Block), AllocError> {
    let key = extras.key.map(|key| (key, key.len()));
    let mut slots = extras.slots | u8::from(key.is_some_and(|(_, len)| len >= LONG_KEY));
    let head = if embedded.is_some() { EMBEDDED_HEAD } else { head_size(false) };
    let key_size = key.map_or(0, |(_, len)| key_size(len));
    let size = slots_size(slots) + head + key_size + embedded.unwrap_or(0);

    let block = if key.is_some() || (embedded.is_some() && VERSION.full_embstr) {
        heap::allocate_usable(size, on_failure)?
    } else {
        Block { start: heap::allocate(size, on_failure)?, size }
    };
    let may_expire = key.is_some() || VERSION.keyless_spare_expiry;
    if LAYOUT.has_expiry.exists() && may_expire && block.size >= size + CELL {
        slots = EXPIRY_SLOT;
    }

    let stamp = if VERSION.stamps_on_create { host::access_stamp() } else { 0 };
    let word = word(tag, 1)
        | LAYOUT.stamp.holding(stamp)
        | LAYOUT.has_key.holding(key.is_some().into())
        | LAYOUT.has_expiry.holding(slots.into())
        | LAYOUT.slots.holding(slots.into())
        | LAYOUT.lacks_pointer.holding(embedded.is_some().into());
    // SAFETY: the block was sized for all of this, or has been seen to have room.
    unsafe {
        let slots_size = slots_size(slots);
        let (object, expiry) = if LAYOUT.slots.exists() {
            let object = block.start.add(slots_size);
            (object, object.as_ptr().wrapping_sub(CELL))
        } else {
            (block.start, block.start.add(head).as_ptr())
        };
        object.cast().write(word);
        if slots & EXPIRY_SLOT != 0 {
            expiry.cast::<i64>().write(extras.expiry);
        }
        if let Some((key, len)) = key {
            write_key(block.start.add(slots_size + head), key, len);
        }
        let used = slots_size + head + key_size;
        let rest = Block { start: block.start.add(used), size: block.size - used };
        Ok((Handle::at(object.cast()), rest))
    }
}

/// # Safety
/// `to` has room for [`key_size`] of `len`, which is the key's length.
#[inline(always)]
unsafe fn write_key(to: NonNull<u8>, key: Header, len: usize) {
    // SAFETY: the caller's promise.
    unsafe {
        let write_header = |kind: HeaderKind| {
            to.write(kind.size() as u8);
            Header::write(to.add(1), kind, len, len).data()
        };
        let data = if len <= HeaderKind::Tiny.max() {
            write_header(HeaderKind::Tiny)
        } else {
            write_header(HeaderKind::growable(len))
        };
        data.add(len).write(0);
        copy::bytes(key.data().as_ptr(), data.as_ptr(), len);
    }
}

/// Frees the object's own block.
///
/// # Safety
/// Nothing uses the object again.
#[inline]
pub unsafe fn free(object: Handle) {
    // SAFETY: the caller's promise.
    unsafe { heap::free(object.block()) }
}
