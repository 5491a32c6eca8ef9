//! Ending the process with a message. Nothing here allocates or unwinds.

use core::ffi::{CStr, c_char, c_int};

use super::{host, target};

/// Formats a message with `snprintf` and hands it to the host, which does not return.
macro_rules! crash {
    ($format:literal, $($argument:expr),+) => {{
        let mut message = [0 as c_char; 256];
        let (start, size) = (message.as_mut_ptr(), message.len());
        // SAFETY: each use in this file passes arguments that match its format, and `snprintf`
        // terminates what it writes.
        host::crash(unsafe {
            target::snprintf(start, size, $format.as_ptr(), $($argument),+);
            CStr::from_ptr(start)
        })
    }};
}

/// The caller of the C function `function` broke one of its preconditions.
#[cold]
#[inline(never)]
pub fn broken(function: &str, cause: &str) -> ! {
    let (function_len, cause_len) = (function.len() as c_int, cause.len() as c_int);
    crash!(c"sds: %.*s: %.*s", function_len, function.as_ptr(), cause_len, cause.as_ptr())
}

#[cold]
#[inline(never)]
pub fn out_of_memory(size: usize) -> ! {
    crash!(c"sds: out of memory allocating %zu bytes", size)
}

/// Only the libraries that `make` builds have this. A Rust program brings its own.
#[cfg(sds_staticlib)]
#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    let (file, line) = info.location().map_or(("?", 0), |at| (at.file(), at.line()));
    crash!(c"sds: internal error at %.*s:%u", file.len() as c_int, file.as_ptr(), line)
}

/// Some of Rust's arithmetic routines, such as those for a 128-bit `long double`, name this in
/// their unwind tables. Only `std` defines it, and nothing here unwinds. Other formats take those
/// routines from the C compiler.
#[cfg(all(sds_staticlib, sds_elf))]
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() -> ! {
    host::crash(c"sds: an exception reached the library")
}
