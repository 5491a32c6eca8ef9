//! The readers, on a file and on a pipe that runs dry wherever the script says.

use std::ptr;

use sds_abi::*;

use super::{Script, contents, new};

const ERROR: isize = -1;
const TOO_LONG: isize = -2;

/// A stream, and the bytes that it has been given and has not yet yielded.
struct Source<'a> {
    stream: *mut libc::FILE,
    rest: &'a [u8],
    /// How many of `rest` can be read now.
    ready: usize,
    /// The other end of a pipe, until that is closed.
    writer: Option<i32>,
}

impl<'a> Source<'a> {
    unsafe fn file(bytes: &'a [u8]) -> Self {
        let stream = libc::tmpfile();
        assert_eq!(libc::fwrite(bytes.as_ptr().cast(), 1, bytes.len(), stream), bytes.len());
        libc::rewind(stream);
        Self { stream, rest: bytes, ready: bytes.len(), writer: None }
    }

    unsafe fn pipe(bytes: &'a [u8], buffer: &mut [u8]) -> Self {
        let mut ends = [0; 2];
        assert_eq!(libc::pipe(ends.as_mut_ptr()), 0);
        assert_eq!(libc::fcntl(ends[0], libc::F_SETFL, libc::O_NONBLOCK), 0);
        let stream = libc::fdopen(ends[0], c"r".as_ptr());
        match buffer {
            [] => libc::setvbuf(stream, ptr::null_mut(), libc::_IONBF, 0),
            _ => libc::setvbuf(stream, buffer.as_mut_ptr().cast(), libc::_IOFBF, buffer.len()),
        };
        Self { stream, rest: bytes, ready: 0, writer: Some(ends[1]) }
    }

    /// Writes until `ready` bytes can be read, or closes the pipe once all have been.
    unsafe fn supply(&mut self, ready: usize) {
        let Some(writer) = self.writer else { return };
        let more = &self.rest[self.ready..ready.clamp(self.ready, self.rest.len())];
        assert_eq!(libc::write(writer, more.as_ptr().cast(), more.len()), more.len() as isize);
        self.ready += more.len();
        if self.rest.is_empty() {
            libc::close(writer);
            self.writer = None;
        }
    }

    /// Checks one call, and adds what it should have appended to `model`.
    unsafe fn read(&mut self, s: &mut sds, model: &mut Vec<u8>, by_line: bool, limit: usize) {
        let within = &self.rest[..self.ready.min(limit)];
        let (len, expected) = match within.iter().position(|&byte| by_line && byte == b'\n') {
            Some(at) => (at + 1, at as isize + 1),
            None if self.ready > limit => (limit, TOO_LONG),
            None if self.writer.is_some() => (self.ready, ERROR),
            None => (self.ready, self.ready as isize),
        };
        let read = if by_line { sdsrs_sdsAppendLine } else { sdsrs_sdsAppendFile };
        assert_eq!(read(s, self.stream, limit), expected);
        let errno = std::io::Error::last_os_error().raw_os_error();
        assert!(expected != ERROR || errno == Some(libc::EAGAIN));
        model.extend(&self.rest[..len]);
        assert_eq!(contents(*s), model);
        (self.rest, self.ready) = (&self.rest[len..], self.ready - len);
    }
}

impl Drop for Source<'_> {
    fn drop(&mut self) {
        unsafe { (libc::fclose(self.stream), self.writer.map(|writer| libc::close(writer))) };
    }
}

pub unsafe fn check(script: &mut Script<'_>) {
    let mut bytes = Vec::new();
    for _ in 0..script.byte() % 8 {
        bytes.extend(script.text());
        bytes.extend(script.pick(&[&b""[..], b"\n", b"\0\n", b"\n\0"]));
    }
    let (mut s, mut model) = (new(b""), Vec::new());
    let mut buffer = vec![0; script.pick(&[0, 16, 200, 4096])];

    let is_file = script.byte() < 100;
    let mut source = if is_file { Source::file(&bytes) } else { Source::pipe(&bytes, &mut buffer) };
    for _ in 0..12 {
        // A pipe holds at least a page.
        source.supply(script.pick(&[0, 1, 5, 50, 300, 4000]));
        let by_line = script.byte() < 220;
        let newline = source.rest.iter().position(|&byte| by_line && byte == b'\n');
        let len = newline.map_or(source.ready, |at| at + 1);
        let limit = script.pick(&[usize::MAX, len, len + 1, len.saturating_sub(1), len / 2, 255]);
        source.read(&mut s, &mut model, by_line, limit);
        assert!(!is_file || libc::ftell(source.stream) as usize == bytes.len() - source.rest.len());
        if script.byte() < 128 {
            (_, _) = (sdsclear(s), model.clear());
        }
    }
    drop(source);

    // A pipe that gives one byte at a time makes the reader fail and resume at every byte.
    let mut source = Source::pipe(&bytes[..bytes.len().min(80)], &mut buffer);
    let by_line = script.byte() < 160;
    while source.writer.is_some() {
        source.supply(1);
        source.read(&mut s, &mut model, by_line, usize::MAX);
    }
    sdsfree(s);
}
