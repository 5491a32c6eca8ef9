//! Appending from a `FILE`.

use core::ffi::c_int;

use libc::{ptrdiff_t, size_t};

use crate::{
    c_api::arguments::SdsVariable,
    platform::{
        errno,
        input::{Stream, StreamError, Until},
    },
    values::string::read::ReadError,
};

/// Reading failed or memory ran out, and errno says which.
pub const SDS_READ_ERROR: c_int = -1;

/// There are more than `limit` bytes. Just `limit` have been read, so the next call gets the rest.
pub const SDS_READ_TOO_LONG: c_int = -2;

fn append(s: SdsVariable<'_>, stream: Stream, until: Until, limit: size_t) -> ptrdiff_t {
    // A stream may set `errno` even when all goes well.
    let before = errno::get();
    let result = match s.append_input(stream, until, limit) {
        Ok(count) => count as ptrdiff_t,
        Err(ReadError::Input(StreamError) | ReadError::OutOfMemory) => return SDS_READ_ERROR as _,
        Err(ReadError::TooLong) => SDS_READ_TOO_LONG as _,
    };
    errno::set(before);
    result
}

/// Appends the next line to `*s`, which may move. The line keeps its newline, if it has one, and
/// that counts towards `limit`. Returns its length, or 0 at the end of the stream. After
/// SDS_READ_ERROR or SDS_READ_TOO_LONG, `*s` is unchanged and what was read is lost.
#[must_use]
#[unsafe(no_mangle)]
pub extern "C" fn sdsrs_sdsAppendLine(s: SdsVariable, stream: Stream, limit: size_t) -> ptrdiff_t {
    append(s, stream, Until::Newline, limit)
}

/// `sdsAppendLine` for all that is left of the stream, which may be a pipe.
#[must_use]
#[unsafe(no_mangle)]
pub extern "C" fn sdsrs_sdsAppendFile(s: SdsVariable, stream: Stream, limit: size_t) -> ptrdiff_t {
    append(s, stream, Until::End, limit)
}
