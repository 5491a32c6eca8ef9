//! Redis's dynamic strings and string objects, with the memory layout that C code expects.
//!
//! [`Sds`] is an owned, growable byte string. [`StringObject`] is a counted reference to a value
//! held as an integer, an embedded string or an [`Sds`]. Both pass to and from C without a copy.
//!
//! ```
//! use sds::{Encoding, Sds, StringObject};
//!
//! let mut key = Sds::from("user:");
//! key.append(b"\x00\xff")?;
//! assert_eq!(key, b"user:\x00\xff");
//!
//! let mut value = StringObject::from(41);
//! assert_eq!(value.encoding(), Encoding::Int);
//! value.make_mut()?.append(b" apples")?;
//! assert_eq!(&*value.bytes(), b"41 apples");
//! # Ok::<(), sds::AllocError>(())
//! ```
//!
//! [`find`], [`split`], [`split_args`] and [`glob_match`] work on any bytes.
//!
//! Methods that allocate return [`AllocError`] and leave the value as it was. Those with a standard
//! signature that cannot return it (`From`, `Clone`, `Extend`, `with_capacity` and so on) abort, as
//! those of the standard collections do.
//!
//! # Features
//!
//! | Feature | Default | Effect |
//! |---|---|---|
//! | `long-double` | on | `StringObject::incr_by_float`, for which the build needs a C compiler. |
//! | `jemalloc` | off | Strings come from `tikv-jemallocator`, and not from `malloc`. |
//! | `c-abi` | off | Defines the symbols of `sds.h` and `robj.h` for C code in the same program. |
//! | `std` | off | `io::Write`, reading from a `BufRead`, and comparisons and conversions with `Vec<u8>` and `String`. |
//!
//! The crate sets no global allocator and no panic handler.

#![cfg_attr(not(test), no_std)]
// Much of the lower layers is there for the C API alone.
#![cfg_attr(not(any(feature = "c-abi", sds_staticlib)), allow(dead_code, unused_imports))]

#[cfg(all(
    sds_in_server,
    not(all(target_os = "linux", target_pointer_width = "64", target_endian = "little"))
))]
compile_error!("the swap needs Linux, on a 64-bit little-endian CPU");

#[cfg(feature = "std")]
extern crate std;

// The layers, from the top. Each uses only those after it.
#[cfg(any(feature = "c-abi", sds_staticlib))]
mod c_api;

mod values;

mod text;

mod platform;

/// Runs the example in the manual.
#[cfg(doctest)]
#[doc = include_str!("../docs/rust.md")]
struct Manual;

pub use platform::heap::AllocError;
#[cfg(not(sds_in_server))]
pub use values::object::commands::CommandError;
pub use values::object::{Encoding, ObjectBytes, StringObject};
pub use values::string::{
    Sds,
    text::{
        SplitArgsError, ends_with_ignore_case, find, find_last, glob_match, glob_match_ignore_case,
        split, split_args, starts_with_ignore_case,
    },
};
