//! Slots for the expiry and for modules before the word, and a key after the pointer: Redis from 8.6.

use super::{Field, Layout, plain};

pub const LAYOUT: Layout = Layout {
    count: Field::bits(8..31),
    has_key: Field::bit(31),
    slots: Field::bits(32..40),
    stamp: Field::bits(40..64),
    ..plain::LAYOUT
};
