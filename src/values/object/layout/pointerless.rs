//! An expiry and a key as in Valkey 9.0, but no pointer to an embedded value: Valkey 9.1.

use super::{Field, Layout, keyed};

pub const LAYOUT: Layout = Layout {
    lacks_pointer: Field::bit(34),
    count: Field::bits(35..64),
    embeds_within: 128,
    ..keyed::EXPIRY_FLAG_FIRST
};
