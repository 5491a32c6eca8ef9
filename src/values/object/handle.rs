//! The 16-byte object of Redis 6.2 to 7.4 and Valkey 8.0.
//!
//! This is the only file that knows where a field is or what follows the object in its block.
//! Another layout is another file with the same [`Handle`].

use core::{
    cell::UnsafeCell,
    ffi::c_void,
    ptr::{self, NonNull},
};

use crate::{
    ground::{
        heap::{self, AllocError, OnFailure},
        host,
        version::VERSION,
    },
    values::string::{
        Sds,
        header::{Header, HeaderKind},
    },
};

pub const TYPE_STRING: u8 = 0;

pub const ENCODING_RAW: u8 = 0;
pub const ENCODING_INT: u8 = 1;
pub const ENCODING_EMBEDDED: u8 = 8;

/// The count of an object that is never freed.
pub const SHARED_COUNT: i32 = i32::MAX;
/// The count of an object on the stack, which must not be retained.
pub const STATIC_COUNT: i32 = i32::MAX - 1;

/// The longest string that is embedded by choice: its block is then 64 bytes.
pub const EMBEDDED_LIMIT: usize = 44;
/// The longest string that can be embedded at all.
pub const EMBEDDED_MAX: usize = HeaderKind::U8.max();

/// The integers below this have a shared object each.
pub const SHARED_INTEGERS: usize = 10_000;

/// C's bit-fields, split at byte borders: an object on the stack has no stamp written.
#[repr(C)]
pub struct Object {
    /// The type in the low four bits, the encoding in the high four.
    tag: u8,
    stamp: [u8; 3],
    count: i32,
    /// A pointer, or the value of an integer.
    payload: *mut c_void,
}

const fn tag(object_type: u8, encoding: u8) -> u8 {
    object_type & 15 | encoding << 4
}

/// What a string object holds.
#[derive(Clone, Copy)]
pub enum Value {
    Int(i64),
    Embedded(Header),
    Raw(Header),
}

/// A pointer to a live object of any type. It holds no reference of its own.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct Handle(NonNull<Object>);

impl Handle {
    /// # Safety
    /// The object is valid, and no other thread changes it, for as long as the result is used.
    #[inline(always)]
    pub unsafe fn at(object: NonNull<c_void>) -> Self {
        Self(object.cast())
    }

    #[inline(always)]
    pub fn address(self) -> NonNull<c_void> {
        self.0.cast()
    }

    /// A new object with one reference.
    ///
    /// # Safety
    /// Whenever the object is used, `payload` is what its type and encoding say.
    #[inline(always)]
    pub unsafe fn create(
        object_type: u8,
        encoding: u8,
        payload: *mut c_void,
        on_failure: OnFailure,
    ) -> Result<Self, AllocError> {
        let block = heap::allocate(size_of::<Object>(), on_failure)?;
        // SAFETY: the block was sized for this.
        Ok(unsafe { Self::write(block, tag(object_type, encoding), payload) })
    }

    #[inline(always)]
    pub fn create_int(value: i64, on_failure: OnFailure) -> Result<Self, AllocError> {
        // SAFETY: an integer's payload is its value.
        unsafe { Self::create(TYPE_STRING, ENCODING_INT, int_payload(value), on_failure) }
    }

    #[inline(always)]
    pub fn create_raw(string: Sds, on_failure: OnFailure) -> Result<Self, AllocError> {
        let payload = string.as_raw().cast_mut().cast();
        // SAFETY: the object takes over the string.
        let object = unsafe { Self::create(TYPE_STRING, ENCODING_RAW, payload, on_failure) }?;
        core::mem::forget(string);
        Ok(object)
    }

    /// An object and its string in one block. `fill` may write the `len` bytes.
    #[inline(always)]
    pub fn create_embedded(
        len: usize,
        on_failure: OnFailure,
        fill: impl FnOnce(*mut u8),
    ) -> Result<Self, AllocError> {
        assert!(len <= EMBEDDED_MAX);
        let overhead = size_of::<Object>() + HeaderKind::U8.block_size(0);
        let (block, capacity) = if VERSION.full_embstr {
            let block = heap::allocate_usable(overhead + len, on_failure)?;
            (block.start, (block.size - overhead).min(EMBEDDED_MAX))
        } else {
            (heap::allocate(overhead + len, on_failure)?, len)
        };
        // SAFETY: the block holds the object, the header, `capacity` bytes and a terminator.
        unsafe {
            let string =
                Header::write(block.add(size_of::<Object>()), HeaderKind::U8, len, capacity);
            let data = string.data().as_ptr();
            *data.add(len) = 0;
            let object = Self::write(block, tag(TYPE_STRING, ENCODING_EMBEDDED), data.cast());
            fill(data);
            Ok(object)
        }
    }

    #[inline(always)]
    unsafe fn write(block: NonNull<u8>, tag: u8, payload: *mut c_void) -> Self {
        let [a, b, c, _] =
            if VERSION.stamps_on_create { host::access_stamp() } else { 0 }.to_le_bytes();
        // SAFETY: the caller passes a block with room for an object.
        unsafe { block.cast().write(Object { tag, stamp: [a, b, c], count: 1, payload }) };
        Self(block.cast())
    }

    /// The shared object for `value`, if there is one.
    #[inline(always)]
    pub fn shared_int(value: i64) -> Option<Self> {
        let index = usize::try_from(value).ok().filter(|&index| index < SHARED_INTEGERS)?;
        // SAFETY: the index is in range, and the objects of both tables live for ever.
        Some(unsafe {
            match host::shared_integer(index) {
                Some(object) => Self::at(object),
                None => Self(NonNull::new_unchecked(OWN_INTEGERS.0[index].get())),
            }
        })
    }

    #[inline(always)]
    fn fields(self) -> *mut Object {
        self.0.as_ptr()
    }

    #[inline(always)]
    fn tag(self) -> u8 {
        // SAFETY: the object is live.
        unsafe { (*self.fields()).tag }
    }

    #[inline(always)]
    fn payload(self) -> *mut c_void {
        // SAFETY: the object is live.
        unsafe { (*self.fields()).payload }
    }

    #[inline(always)]
    pub fn is_string(self) -> bool {
        self.tag() & 15 == TYPE_STRING
    }

    /// Whether it is a string object with one of the three string encodings.
    #[inline(always)]
    pub fn has_value(self) -> bool {
        self.tag() == tag(TYPE_STRING, ENCODING_RAW) || self.is_self_contained()
    }

    /// Whether it is an embedded string or an integer, which own no other block.
    #[inline(always)]
    pub fn is_self_contained(self) -> bool {
        self.tag() == tag(TYPE_STRING, ENCODING_EMBEDDED)
            || self.tag() == tag(TYPE_STRING, ENCODING_INT)
    }

    #[inline(always)]
    pub fn is_raw(self) -> bool {
        self.tag() >> 4 == ENCODING_RAW
    }

    /// # Safety
    /// [`Self::has_value`] holds.
    #[inline(always)]
    pub unsafe fn value(self) -> Value {
        // SAFETY: for the two text encodings, the payload is a string.
        let string = || unsafe { Header::at(NonNull::new_unchecked(self.payload().cast())) };
        if self.tag() == tag(TYPE_STRING, ENCODING_INT) {
            Value::Int(self.payload().addr() as i64)
        } else if self.tag() == tag(TYPE_STRING, ENCODING_RAW) {
            Value::Raw(string())
        } else {
            Value::Embedded(string())
        }
    }

    /// Where a raw object keeps its string. C may leave it null.
    #[inline(always)]
    pub fn raw_slot(self) -> *mut Option<Sds> {
        // SAFETY: the object is live.
        unsafe { &raw mut (*self.fields()).payload }.cast()
    }

    /// Turns a raw string object into an integer, and frees its string.
    ///
    /// # Safety
    /// It is one, and nothing refers to its string.
    #[inline(always)]
    pub unsafe fn raw_to_int(self, value: i64) {
        // SAFETY: the caller's promise.
        unsafe {
            self.raw_slot().drop_in_place();
            (*self.fields()).tag = tag(TYPE_STRING, ENCODING_INT);
            (*self.fields()).payload = int_payload(value);
        }
    }

    #[inline(always)]
    pub fn count(self) -> i32 {
        // SAFETY: the object is live.
        unsafe { (*self.fields()).count }
    }

    /// # Safety
    /// The count stays at least the number of references, or becomes [`SHARED_COUNT`].
    #[inline(always)]
    pub unsafe fn set_count(self, count: i32) {
        // SAFETY: the object is live.
        unsafe { (*self.fields()).count = count }
    }

    /// Marks the object as used now. A shared object is left alone: other threads may be reading.
    #[inline(always)]
    pub fn touch(self) {
        if self.count() != SHARED_COUNT {
            let [a, b, c, _] = host::access_stamp().to_le_bytes();
            // SAFETY: the object is live, and this thread's alone.
            unsafe { (*self.fields()).stamp = [a, b, c] }
        }
    }

    /// Frees the object's own block.
    ///
    /// # Safety
    /// Nothing uses the object again.
    #[inline(always)]
    pub unsafe fn free(self) {
        // SAFETY: the caller's promise.
        unsafe { heap::free(self.0.cast()) }
    }
}

const fn int_payload(value: i64) -> *mut c_void {
    ptr::without_provenance_mut(value as usize)
}

/// Built at compile time, so there is no first use to race for. C may write to an object's
/// stamp, so it cannot be read-only.
struct IntegerTable([UnsafeCell<Object>; SHARED_INTEGERS]);

// SAFETY: the library never writes to an object whose count is `SHARED_COUNT`.
unsafe impl Sync for IntegerTable {}

static OWN_INTEGERS: IntegerTable = {
    const fn shared(value: usize) -> UnsafeCell<Object> {
        let (tag, payload) = (tag(TYPE_STRING, ENCODING_INT), int_payload(value as i64));
        UnsafeCell::new(Object { tag, stamp: [0; 3], count: SHARED_COUNT, payload })
    }

    let mut table = [const { shared(0) }; SHARED_INTEGERS];
    let mut value = 1;
    while value < SHARED_INTEGERS {
        table[value] = shared(value);
        value += 1;
    }
    IntegerTable(table)
};
