//! Reading into a string from the readers of `std`.

#![cfg(feature = "std")]

use std::io::{self, BufReader, ErrorKind, Read};

use sds::Sds;

/// Is interrupted before every read, and fails once its bytes are gone.
struct Unreliable<'a> {
    bytes: &'a [u8],
    interrupted: bool,
}

impl Read for Unreliable<'_> {
    fn read(&mut self, room: &mut [u8]) -> io::Result<usize> {
        self.interrupted = !self.interrupted;
        match self.bytes {
            _ if self.interrupted => Err(ErrorKind::Interrupted.into()),
            [] => Err(ErrorKind::BrokenPipe.into()),
            _ => self.bytes.read(room),
        }
    }
}

#[test]
fn lines_are_whole_whatever_the_buffer() -> io::Result<()> {
    let lines = [0, 1, 253, 254, 255, 509, 3000].map(|len| "\0".repeat(len) + "\n");
    let text = lines.concat() + "cut short";
    for capacity in [1, 7, 255, 8192] {
        let input = Unreliable { bytes: text.as_bytes(), interrupted: false };
        let (mut reader, mut string) = (BufReader::with_capacity(capacity, input), Sds::default());
        for line in &lines {
            assert_eq!(string.append_line(&mut reader, line.len())?, line.len());
        }
        assert_eq!(string.append_line(reader, 99).unwrap_err().kind(), ErrorKind::BrokenPipe);
        assert_eq!(string, *text);
    }
    Ok(())
}

#[test]
fn a_file_may_fill_its_limit() -> io::Result<()> {
    for len in [1, 255, 256, 200_000] {
        let (text, mut string) = (vec![b'\n'; len], Sds::default());
        let mut reader = &text[..];
        let error = string.append_file(&mut reader, len - 1).unwrap_err();
        assert_eq!((error.kind(), reader.len()), (ErrorKind::FileTooLarge, 1));
        assert_eq!((string.append_file(reader, 1)?, &string[..]), (1, &text[..]));
        string.clear();
        assert_eq!(string.append_file(&text[..], len)?, len);
        assert_eq!((string.append_line(io::empty(), 0)?, &string[..]), (0, &text[..]));
    }
    Ok(())
}

/// Would block once, and then is at its end.
struct Pause(bool);

impl Read for Pause {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        if std::mem::take(&mut self.0) { Err(ErrorKind::WouldBlock.into()) } else { Ok(0) }
    }
}

#[test]
fn a_read_resumes_after_an_error_at_any_byte() -> io::Result<()> {
    let line = "0123456789".repeat(30) + "\n";
    for at in 0..line.len() {
        for by_line in [true, false] {
            let (head, tail) = line.as_bytes().split_at(at);
            let mut reader = BufReader::new(head.chain(Pause(true)).chain(tail));
            let mut append = |string: &mut Sds| match by_line {
                true => string.append_line(&mut reader, usize::MAX),
                false => string.append_file(&mut reader, usize::MAX),
            };
            let mut string = Sds::default();
            assert_eq!(append(&mut string).unwrap_err().kind(), ErrorKind::WouldBlock);
            assert_eq!(string, head);
            assert_eq!((append(&mut string)?, &string[..]), (tail.len(), line.as_bytes()));
        }
    }
    Ok(())
}
