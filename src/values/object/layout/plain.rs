//! A value and nothing else: the standalone library, Redis up to 8.0, and Valkey up to 8.0.

use super::{Field, Layout};

pub const LAYOUT: Layout = Layout {
    stamp: Field::bits(8..32),
    count: Field::bits(32..64),
    has_key: Field::ABSENT,
    has_expiry: Field::ABSENT,
    slots: Field::ABSENT,
    lacks_pointer: Field::ABSENT,
    embeds_within: 64,
};
