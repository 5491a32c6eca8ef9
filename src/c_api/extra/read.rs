//! Appending from a `FILE`.

use core::ffi::c_int;

use libc::{ptrdiff_t, size_t};

use crate::{
    c_api::arguments::SdsVariable,
    platform::{
        errno,
        input::{Stream, StreamError},
    },
    values::string::read::{ReadError, Until},
};

/// Reading failed or memory ran out, and errno says which. The next call goes on from there.
pub const SDS_READ_ERROR: c_int = -1;

/// `limit` bytes have been appended, and more follow. The next call goes on from there.
pub const SDS_READ_TOO_LONG: c_int = -2;

#[inline(always)]
fn append(s: SdsVariable<'_>, stream: Stream, until: Until, limit: size_t) -> ptrdiff_t {
    let code = match stream.locked(|stream| s.append_stream(stream, until, limit)) {
        Ok(count) => return count as _,
        Err(ReadError::TooLong) => return SDS_READ_TOO_LONG as _,
        Err(ReadError::OutOfMemory) => libc::ENOMEM,
        Err(ReadError::Input(StreamError(code))) => code,
    };
    errno::set(code);
    SDS_READ_ERROR as _
}

/// Appends the next line to `*s`, which may move. The line keeps its newline, if it has one, and
/// that counts towards `limit`. Returns how many bytes this call appended, which is 0 at the end of
/// the stream, or else SDS_READ_ERROR or SDS_READ_TOO_LONG.
#[must_use]
#[unsafe(export_name = symbol!(sdsAppendLine))]
pub extern "C" fn sdsAppendLine(s: SdsVariable, stream: Stream, limit: size_t) -> ptrdiff_t {
    append(s, stream, Until::Newline, limit)
}

/// `sdsAppendLine` for all that is left of the stream, which may be a pipe.
#[must_use]
#[unsafe(export_name = symbol!(sdsAppendFile))]
pub extern "C" fn sdsAppendFile(s: SdsVariable, stream: Stream, limit: size_t) -> ptrdiff_t {
    append(s, stream, Until::End, limit)
}
