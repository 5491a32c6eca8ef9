//! The ways in which a server can differ from Redis 7.2. `versions.txt` says which does what.

/// The behaviour that this build reproduces. It is a constant, so asking costs nothing.
#[allow(clippy::needless_update)]
pub const VERSION: Version = include!(concat!(env!("OUT_DIR"), "/version.rs"));

/// Declares [`Version`] and its reference value, in which every difference is off.
macro_rules! differences {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        pub struct Version {
            $($(#[$doc])* pub $name: bool,)*
        }

        impl Version {
            const REFERENCE: Self = Self { $($name: false,)* };
        }
    };
}

differences! {
    /// Objects have a layout that this library does not know, so their code stays in C.
    #[allow(dead_code, reason = "the build and the swap act on it")]
    keeps_objects,

    /// A string's capacity is all of its block, and the header widens if it must to record that.
    full_capacity,
    /// An embedded string's capacity is the rest of its block, not its length.
    full_embstr,
    /// The heap is told a block's size when it is freed.
    sized_free,

    /// Constructors stamp an object with the LRU clock or the LFU counter.
    stamps_on_create,
    /// The option of `createStringObjectFromLongLongWithOptions` means "this is a key's value".
    option_means_value,
    /// `trimStringObjectIfNeeded` takes one argument, and trims strings of every length.
    trims_any_length,
    /// `strEncoding` knows ziplist and not listpack.
    names_ziplist,
    /// `strEncoding` knows listpackex.
    names_listpack_ex,

    /// `ld2string` leaves NaN to `printf`, which may give it a sign.
    libc_spells_nan,
    /// A conversion writes no terminator to a buffer that is too small.
    overflow_unterminated,
    /// `ll2string` writes no minus sign to a buffer that is too small.
    overflow_unsigned,

    /// `sdssplitlen` gives an empty array for no input, and no count for bad arguments.
    splits_nothing_to_array,
    /// `sdssplitargs` drops a raw 0xFF byte where `char` is signed.
    args_drop_ff,
    /// `sdssplitargs` joins text after a closing quote to the same argument.
    args_join_after_quote,
}
