//! An expiry and a key after the pointer.

use super::{Field, Layout, plain};

/// Redis 8.2 and 8.4.
pub const KEY_FLAG_FIRST: Layout = Layout {
    has_key: Field::bit(32),
    has_expiry: Field::bit(33),
    count: Field::bits(34..64),
    ..plain::LAYOUT
};

/// Valkey 8.1 and 9.0.
pub const EXPIRY_FLAG_FIRST: Layout =
    Layout { has_expiry: Field::bit(32), has_key: Field::bit(33), ..KEY_FLAG_FIRST };
