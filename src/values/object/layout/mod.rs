//! Where the parts of an object are. The rest of this folder is written once, over [`LAYOUT`].
//!
//! ```text
//! | slots? | word | pointer? | expiry? | key? | embedded value? |
//!          ^ the pointer that C holds
//! ```
//!
//! The word is 64 bits of C bit-fields, whose first byte is always the type and the encoding. A key
//! is one byte with the size of its header, and then a string. Another layout is one more file with
//! a [`Layout`], and a line below that chooses it.

#![forbid(unsafe_code)]

mod keyed;
mod plain;
mod pointerless;
mod slotted;

use core::ops::Range;

use crate::platform::{target::field_shift, version::VERSION};

pub const LAYOUT: Layout = if VERSION.pointerless_objects {
    pointerless::LAYOUT
} else if VERSION.slotted_objects {
    slotted::LAYOUT
} else if VERSION.keyed_objects && VERSION.expiry_flag_first {
    keyed::EXPIRY_FLAG_FIRST
} else if VERSION.keyed_objects {
    keyed::KEY_FLAG_FIRST
} else {
    plain::LAYOUT
};

pub struct Layout {
    /// The LRU clock or LFU counter: three whole bytes.
    pub stamp: Field,
    pub count: Field,
    /// Set if a key follows.
    pub has_key: Field,
    /// Set if an expiry follows the pointer.
    pub has_expiry: Field,
    /// A bit for each slot before the word. The lowest is the expiry, and lies nearest.
    pub slots: Field,
    /// Set if the value is embedded, in a layout that then leaves the pointer out.
    pub lacks_pointer: Field,
    /// A value is embedded by choice if all from the word on fits in this many bytes. A 32-bit
    /// CPU embeds the same values, though its pointer is shorter.
    pub embeds_within: usize,
}

/// Some bits of the word, counted in the order in which C declares them, that lie in one half of it.
#[derive(Clone, Copy)]
pub struct Field {
    pub first: u32,
    pub width: u32,
}

impl Field {
    /// It reads as 0, and ignores what is written.
    const ABSENT: Self = Self::bits(0..0);

    pub const fn bits(range: Range<u32>) -> Self {
        assert!(range.end <= 32 || range.start >= 32);
        Self { first: range.start, width: range.end - range.start }
    }

    const fn bit(index: u32) -> Self {
        Self::bits(index..index + 1)
    }

    pub const fn exists(self) -> bool {
        self.width > 0
    }

    pub const fn max(self) -> u32 {
        ((1_u64 << self.width) - 1) as u32
    }

    /// Where its lowest bit is, in the part of the word of `unit` bits that holds it.
    pub const fn shift_in(self, unit: u32) -> u32 {
        field_shift(self.first % unit, self.width, unit)
    }

    /// A word in which the field has that value.
    pub const fn holding(self, value: u32) -> u64 {
        ((value & self.max()) as u64) << self.shift_in(64)
    }
}
