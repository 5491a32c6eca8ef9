//! Choosing the encoding that takes the least memory.

use core::{ffi::c_long, mem::ManuallyDrop};

use super::{
    Embed, StringObject,
    block::EMBEDDED_LIMIT,
    handle::{Handle, Tag, Value, int_payload},
    shared,
};
use crate::{
    platform::{heap::OnFailure, host, target, version::VERSION},
    text::integer,
    values::string::Sds,
};

/// From this length on, a server's query buffer becomes the value, slack and all.
const BIG_ARGUMENT: usize = 32 * 1024;
/// Below this length, a script's argument may be a cached object with room left from another.
const CACHED_SCRIPT_ARGUMENT: usize = 64;

impl StringObject {
    /// Re-encodes the value to save memory, as Redis does before it stores one: as an integer if it
    /// spells one, or embedded if it is short. A shared object is left as it is, and so is one for
    /// which memory runs out.
    #[inline]
    pub fn compact(&mut self) {
        self.encode(true);
    }

    #[inline(always)]
    pub(crate) fn encode(&mut self, trims: bool) {
        if self.0.count() > 1 {
            return;
        }
        let (len, capacity) = match self.value() {
            Value::Int(_) => return,
            Value::Embedded(string) => (string.len(), 0),
            Value::Raw(string) => string.sizes(),
        };
        if len <= EMBEDDED_LIMIT {
            self.0 = Self::encode_short(self.0);
        } else if trims && wastes_room(len, capacity, false) {
            // SAFETY: this is the only reference, and is borrowed exclusively.
            unsafe { self.trim(false) };
        }
    }

    /// Takes the only reference to a short string, and returns one to what it has become.
    #[inline(never)]
    fn encode_short(object: Handle) -> Handle {
        let mut this = ManuallyDrop::new(Self(object));
        let text = this.text().unwrap_or_default();
        if let Some(value) = integer::parse(text).and_then(target::to_long) {
            this.encode_as_int(value);
        } else if object.is_raw() {
            if let Ok(embedded) = Self::copy_of(text, Embed::IfShort, OnFailure::Report) {
                *this = embedded;
            }
        }
        this.0
    }

    #[inline]
    fn encode_as_int(&mut self, long: c_long) {
        let value = target::from_long(long);
        let stays_in_place = VERSION.encodes_in_place && self.0.is_raw();
        if let Some(shared) = shared::integer(value, || !stays_in_place && host::shares_integers())
        {
            *self = Self(shared);
        } else if self.0.is_raw() {
            // SAFETY: it is raw, and this is the only reference, borrowed exclusively.
            unsafe {
                self.0.raw_slot().drop_in_place();
                self.0.replace_value(Tag::INT, int_payload(long));
            }
        } else if let Ok(int) = Self::int(value, || false, OnFailure::Report) {
            *self = int;
        }
    }

    /// Frees a raw string's spare room if it [`wastes_room`].
    ///
    /// # Safety
    /// The string may move, so no reference to the object has lent its bytes.
    #[inline(never)]
    pub(crate) unsafe fn trim(&self, any_length: bool) {
        let Value::Raw(string) = self.value() else {
            return;
        };
        let (len, capacity) = string.sizes();
        if wastes_room(len, capacity, any_length) {
            // SAFETY: the object is raw and has a string, of which no borrow is live.
            let string = unsafe { &mut *self.0.raw_slot().cast::<Sds>() };
            // Without memory to move to, it keeps its slack.
            let _ = string.shrink_to_fit();
        }
    }
}

/// Whether a string's spare room is over a tenth of its length. Unless `any_length` is set, only
/// the lengths at which a server leaves such room are looked at.
#[inline]
fn wastes_room(len: usize, capacity: usize, any_length: bool) -> bool {
    let is_usual = (CACHED_SCRIPT_ARGUMENT..BIG_ARGUMENT).contains(&len);
    let any_length = any_length || VERSION.trims_any_length;
    (any_length || !is_usual)
        && capacity > len + len / 10
        && (any_length || len >= BIG_ARGUMENT || host::in_script())
}
