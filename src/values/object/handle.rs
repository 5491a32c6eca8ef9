//! Reading and writing the parts of a live object, wherever its layout puts them.

use core::{
    ffi::{c_long, c_void},
    ptr::{self, NonNull},
};

use super::layout::{Field, LAYOUT};
use crate::{
    platform::{host, target},
    values::string::{
        Sds,
        header::{Header, HeaderKind},
    },
};

pub const TYPE_STRING: u8 = 0;

pub const ENCODING_RAW: u8 = 0;
pub const ENCODING_INT: u8 = 1;
pub const ENCODING_EMBEDDED: u8 = 8;

/// The count of an object that is never freed. A count of 32 bits is signed.
pub const SHARED_COUNT: i32 = (LAYOUT.count.max() & i32::MAX as u32) as i32;
/// The count of an object on the stack, which must not be retained.
pub const STATIC_COUNT: i32 = SHARED_COUNT - 1;

/// The size of the word, an expiry and a slot alike, and of the pointer on a 64-bit CPU.
pub const CELL: usize = 8;
/// Among an object's slots, the expiry's bit. The others belong to modules.
pub const EXPIRY_SLOT: u8 = 1;

/// The first byte of an object: four bits of type, and four of encoding.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Tag(u8);

impl Tag {
    const TYPE_SHIFT: u32 = Field::bits(0..4).shift_in(8);
    const ENCODING_SHIFT: u32 = Field::bits(4..8).shift_in(8);

    pub const RAW: Self = Self::new(TYPE_STRING, ENCODING_RAW);
    pub const INT: Self = Self::new(TYPE_STRING, ENCODING_INT);
    pub const EMBEDDED: Self = Self::new(TYPE_STRING, ENCODING_EMBEDDED);

    pub const fn new(object_type: u8, encoding: u8) -> Self {
        Self((object_type & 15) << Self::TYPE_SHIFT | (encoding & 15) << Self::ENCODING_SHIFT)
    }

    /// A word that has only this.
    pub const fn word(self) -> u64 {
        Field::bits(0..8).holding(self.0 as u32)
    }

    pub fn object_type(self) -> u8 {
        self.0 >> Self::TYPE_SHIFT & 15
    }

    pub fn encoding(self) -> u8 {
        self.0 >> Self::ENCODING_SHIFT & 15
    }
}

/// What a string object holds.
#[derive(Clone, Copy)]
pub enum Value {
    /// It is stored as a `long`.
    Int(i64),
    Embedded(Header),
    Raw(Header),
}

/// A pointer to a live object of any type. It holds no reference of its own.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct Handle(NonNull<u8>);

impl Handle {
    /// # Safety
    /// The object is valid, and no other thread changes it, for as long as the result is used.
    pub unsafe fn at(object: NonNull<c_void>) -> Self {
        Self(object.cast())
    }

    pub fn address(self) -> NonNull<c_void> {
        self.0.cast()
    }

    fn offset<T>(self, bytes: usize) -> *mut T {
        self.0.as_ptr().wrapping_add(bytes).cast()
    }

    /// Reads no more than it must, because an object on the stack has no stamp written.
    #[inline]
    fn get(self, field: Field) -> u32 {
        // SAFETY: the object is live, and the field is in its word.
        let bits = unsafe {
            if field.first % 8 + field.width <= 8 {
                u32::from(*self.offset::<u8>(field.first as usize / 8)) >> field.shift_in(8)
            } else {
                *self.half_with(field) >> field.shift_in(32)
            }
        };
        bits & field.max()
    }

    /// # Safety
    /// The object is this thread's to change, and stays what its word says.
    #[cfg(sds_in_server)]
    pub(super) unsafe fn set(self, field: Field, value: u32) {
        let (half, shift) = (self.half_with(field), field.shift_in(32));
        // SAFETY: the caller's promise.
        unsafe { *half = *half & !(field.max() << shift) | (value & field.max()) << shift }
    }

    fn half_with(self, field: Field) -> *mut u32 {
        self.offset(field.first as usize / 32 * 4)
    }

    pub fn tag(self) -> Tag {
        // SAFETY: the object is live.
        Tag(unsafe { self.0.read() })
    }

    pub fn is_string(self) -> bool {
        self.tag().object_type() == TYPE_STRING
    }

    /// Whether it is a string object with one of the three string encodings.
    pub fn has_value(self) -> bool {
        matches!(self.tag(), Tag::RAW | Tag::INT | Tag::EMBEDDED)
    }

    pub fn is_raw(self) -> bool {
        self.tag().encoding() == ENCODING_RAW
    }

    pub fn count(self) -> i32 {
        self.get(LAYOUT.count) as i32
    }

    /// # Safety
    /// The count stays within its field, and at least the number of references.
    #[inline]
    pub unsafe fn add_to_count(self, change: i32) {
        let half = self.half_with(LAYOUT.count);
        // SAFETY: the caller's promise, by which nothing carries into another field.
        unsafe { *half = (*half).wrapping_add_signed(change << LAYOUT.count.shift_in(32)) }
    }

    pub fn stamp(self) -> u32 {
        self.get(LAYOUT.stamp)
    }

    /// Marks the object as used now. A shared object is left alone: other threads may be reading.
    pub fn touch(self) {
        if self.count() != SHARED_COUNT {
            let at_start = Field::bits(0..LAYOUT.stamp.width).shift_in(32);
            let [a, b, c, _] = (host::access_stamp() << at_start).to_ne_bytes();
            // SAFETY: the object is live, and this thread's alone.
            unsafe { *self.offset(LAYOUT.stamp.first as usize / 8) = [a, b, c] }
        }
    }

    #[cfg(sds_in_server)]
    pub fn lacks_pointer(self) -> bool {
        self.get(LAYOUT.lacks_pointer) != 0
    }

    /// Where the pointer is, or the value of an integer, unless [`Self::lacks_pointer`].
    pub fn pointer(self) -> *mut *mut c_void {
        self.offset(CELL)
    }

    /// Where a raw object keeps its string. C may leave it null.
    pub fn raw_slot(self) -> *mut Option<Sds> {
        self.pointer().cast()
    }

    /// The bits of the slots that lie before the object.
    pub fn slots(self) -> u8 {
        self.get(LAYOUT.slots) as u8
    }

    #[cfg(sds_in_server)]
    pub fn has_module_slots(self) -> bool {
        self.slots() & !EXPIRY_SLOT != 0
    }

    /// Where the object's block starts.
    pub fn block(self) -> NonNull<u8> {
        // SAFETY: the slots are part of the block.
        unsafe { self.0.sub(slots_size(self.slots())) }
    }

    /// Where the expiry is, if the object has a place for one.
    #[cfg(sds_in_server)]
    pub fn expiry(self) -> Option<*mut i64> {
        if self.slots() & EXPIRY_SLOT != 0 {
            return Some(self.offset::<i64>(0).wrapping_sub(1));
        }
        (self.get(LAYOUT.has_expiry) != 0).then(|| self.offset(head_size(self.lacks_pointer())))
    }

    #[cfg(sds_in_server)]
    pub fn key(self) -> Option<Header> {
        self.key_at(self.key_offset(self.lacks_pointer()))
    }

    fn key_offset(self, lacks_pointer: bool) -> usize {
        head_size(lacks_pointer) + CELL * self.get(LAYOUT.has_expiry) as usize
    }

    fn key_at(self, offset: usize) -> Option<Header> {
        // SAFETY: the flag says that a key is there, after the size of its header.
        (self.get(LAYOUT.has_key) != 0).then(|| unsafe {
            let start = self.0.add(offset);
            Header::at(start.add(1 + usize::from(start.read())))
        })
    }

    /// # Safety
    /// The tag is [`Tag::EMBEDDED`].
    #[inline]
    pub unsafe fn embedded(self) -> Header {
        // SAFETY: the caller's promise. With no pointer to it, the value follows all else.
        unsafe {
            if !LAYOUT.lacks_pointer.exists() {
                return self.pointed_to();
            }
            let offset = self.key_offset(true);
            let start = match self.key_at(offset) {
                Some(key) => key.data().add(key.len() + 1),
                None => self.0.add(offset),
            };
            Header::at(start.add(HeaderKind::U8.size()))
        }
    }

    unsafe fn pointed_to(self) -> Header {
        // SAFETY: the caller knows that the object points to a string.
        unsafe { Header::at(*self.pointer().cast()) }
    }

    /// # Safety
    /// [`Self::has_value`] holds.
    #[inline]
    pub unsafe fn value(self) -> Value {
        // SAFETY: the tag says what the object holds.
        unsafe {
            match self.tag() {
                Tag::INT => Value::Int(target::from_long((*self.pointer()).addr() as c_long)),
                Tag::RAW => Value::Raw(self.pointed_to()),
                _ => Value::Embedded(self.embedded()),
            }
        }
    }

    /// Gives the object another value, and forgets the one that it had.
    ///
    /// # Safety
    /// It has a pointer, is this thread's to change, and `payload` is what `tag` says.
    pub unsafe fn replace_value(self, tag: Tag, payload: *mut c_void) {
        // SAFETY: the caller's promise.
        unsafe {
            self.0.write(tag.0);
            *self.pointer() = payload;
        }
    }
}

/// The size of the word, and of the pointer if there is one.
pub const fn head_size(lacks_pointer: bool) -> usize {
    if lacks_pointer { CELL } else { CELL + size_of::<*mut c_void>() }
}

pub fn slots_size(slots: u8) -> usize {
    // Counting bits is a dozen instructions on a baseline x86-64, and modules' slots are rare.
    if slots <= EXPIRY_SLOT {
        return CELL * usize::from(slots);
    }
    crate::platform::hint::cold_path();
    CELL * slots.count_ones() as usize
}

pub const fn int_payload(value: c_long) -> *mut c_void {
    ptr::without_provenance_mut(value as usize)
}
