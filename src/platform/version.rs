//! The ways in which a server can differ from Redis 7.2. `versions.txt` says which does what.

/// The behaviour that this build reproduces. It is a constant, so asking costs nothing.
#[allow(clippy::needless_update)]
pub const VERSION: Version = include!(concat!(env!("OUT_DIR"), "/version.rs"));

/// Declares [`Version`] and its reference value, in which every difference is off.
macro_rules! differences {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        #[allow(dead_code, reason = "some differences matter only to a build for a server")]
        pub struct Version {
            $($(#[$doc])* pub $name: bool,)*
        }

        impl Version {
            const REFERENCE: Self = Self { $($name: false,)* };
        }
    };
}

differences! {
    /// An object may carry an expiry and its key after its pointer.
    keyed_objects,
    /// The flag for that expiry is below the one for the key.
    expiry_flag_first,
    /// An object may carry its key after its pointer, and its expiry and modules' data before itself.
    slotted_objects,
    /// An object may carry an expiry and its key, and has no pointer to an embedded value.
    pointerless_objects,
    /// Even an embedded string with no key turns spare bytes into a place for an expiry.
    keyless_spare_expiry,
    /// Whether a value is embedded goes by the real size of its key's header, not the smallest.
    weighs_key_header,

    /// A string's capacity is all of its block, and the header widens if it must to record that.
    full_capacity,
    /// An embedded string's capacity is the rest of its block, not its length.
    full_embstr,
    /// `sdsAllocSize` asks the heap about a string that records no capacity.
    measures_tiny,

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
    /// `strEncoding` knows sliced-array.
    names_sliced_array,
    /// A raw string becomes an integer in place, even one that has a shared object.
    encodes_in_place,
    /// A key's value is never a shared integer, whatever the eviction policy.
    values_never_share,
    /// An object's count is already 0 while its value is freed.
    dies_at_zero,

    /// `ld2string` leaves NaN to `printf`, which may give it a sign.
    libc_spells_nan,
    /// A conversion writes no terminator to a buffer that is too small.
    overflow_unterminated,
    /// `ll2string` writes no minus sign to a buffer that is too small.
    overflow_unsigned,
    /// `d2string` prints `%.17g`, not Grisu2's digits.
    prints_17_digits,
    /// `d2string` prints a whole number as an integer only below 2^52, not up to 2^62.
    narrow_whole_doubles,
    /// `string2d` refuses empty text and a leading space before it sets the value.
    blank_sets_no_double,
    /// `string2d` clears `errno` when it refuses.
    refusal_clears_errno,
    /// `string2d` reads no byte past the length that it is given.
    doubles_are_counted,
    /// `stringmatchlen` has no limit of 1000 stars.
    globs_unlimited,

    /// `sdssplitlen` gives an empty array for no input, and no count for bad arguments.
    splits_nothing_to_array,
    /// `sdssplitargs` drops a raw 0xFF byte where `char` is signed.
    args_drop_ff,
    /// `sdssplitargs` joins text after a closing quote to the same argument.
    args_join_after_quote,
}
