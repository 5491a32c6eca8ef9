//! Reading a line of arguments, as in a configuration file or an inline command.

use core::ffi::c_char;

use super::{is_space, kernel::Cursor, quote::NAMED_ESCAPES, search::find_near};
use crate::platform::version::VERSION;

/// If so, 0xFF ends a run of bytes, and is then left out.
const DROPS_FF: bool = VERSION.args_drop_ff && c_char::MIN != 0;

/// What ends a run of unquoted bytes. The other two spaces, VT and FF, are skipped only between
/// arguments.
const STOPS: [u8; 7] = [b' ', b'\t', b'\n', b'\r', b'"', b'\'', if DROPS_FF { 0xff } else { b' ' }];

/// A quote is left open, or text follows a closing quote.
#[derive(Debug, PartialEq)]
pub struct Malformed;

/// The arguments of a line that holds no NUL.
#[derive(Clone)]
pub struct Arguments<'a> {
    rest: &'a [u8],
    /// The line ends at a length that the caller gave, not at a NUL. A backslash before its final
    /// byte is then an ordinary byte, as in Valkey's `sdsnsplitargs`.
    counted: bool,
}

pub enum Argument<'a> {
    /// These bytes of the line, as they are.
    Plain(&'a [u8]),
    /// Decodes to `len` bytes.
    Encoded { source: Source<'a>, len: usize },
}

/// An argument with quotes in it. Measuring it decodes its start, which is usually all of it.
pub struct Source<'a> {
    line: Arguments<'a>,
    start: [u8; 64],
}

impl Source<'_> {
    /// Fills `out`, which has the length that was measured.
    #[inline(always)]
    pub fn write_first<'b>(self, mut out: Cursor<'b>) -> Cursor<'b> {
        match self.start.get(..out.room()) {
            Some(all) => {
                out.push(all);
                out
            }
            None => self.line.write_first(out),
        }
    }
}

impl<'a> Arguments<'a> {
    #[inline(always)]
    pub fn new(line: &'a [u8]) -> Self {
        Self { rest: line, counted: false }
    }

    #[cfg_attr(not(sds_in_server), allow(dead_code))]
    pub fn counted(line: &'a [u8]) -> Self {
        Self { rest: line, counted: true }
    }

    /// Whether there are more than `limit`. It counts only if the line is long enough.
    #[inline(always)]
    pub fn exceed(&self, limit: usize) -> bool {
        #[cold]
        fn count(arguments: Arguments<'_>, limit: usize) -> bool {
            arguments.map_while(Result::ok).nth(limit).is_some()
        }

        self.rest.len() / 2 >= limit && count(self.clone(), limit)
    }

    /// Writes the first argument, which has been measured.
    #[inline(never)]
    fn write_first<'b>(mut self, mut out: Cursor<'b>) -> Cursor<'b> {
        let decoded = self.decode(&mut |bytes| out.push(bytes));
        debug_assert_eq!(decoded, Ok(()));
        out
    }

    #[inline(never)]
    fn measure(&mut self) -> Result<Argument<'a>, Malformed> {
        let (mut source, mut len) = (Source { line: self.clone(), start: [0; 64] }, 0);
        let mut line = self.clone();
        line.decode(&mut |bytes| {
            if !bytes.is_empty() {
                if let Some(place) = source.start.get_mut(len..len + bytes.len()) {
                    place.copy_from_slice(bytes);
                }
            }
            len += bytes.len();
        })?;
        *self = line;
        Ok(Argument::Encoded { source, len })
    }

    /// Consumes one argument, and emits its bytes in runs.
    #[inline(always)]
    fn decode(&mut self, emit: &mut impl FnMut(&[u8])) -> Result<(), Malformed> {
        loop {
            let quote = match self.run_to(self.next_stop(), emit) {
                Some(quote @ (b'"' | b'\'')) => quote,
                Some(0xff) if DROPS_FF => continue,
                _ => return Ok(()),
            };
            let stops = [quote, b'\\', if DROPS_FF { 0xff } else { quote }];
            loop {
                // Escapes come in runs, and then there is nothing to search.
                let stop =
                    if let [b'\\', ..] = self.rest { 0 } else { find_near(self.rest, stops) };
                match self.run_to(stop, emit).ok_or(Malformed)? {
                    b'\\' => self.escape(quote, emit),
                    0xff if DROPS_FF => {}
                    _ => break,
                }
            }
            if !VERSION.args_join_after_quote {
                let ends = self.rest.first().is_none_or(|&next| is_space(next));
                return if ends { Ok(()) } else { Err(Malformed) };
            }
        }
    }

    /// Where the unquoted bytes at the start end. An argument with quotes mostly begins with one.
    #[inline(always)]
    fn next_stop(&self) -> usize {
        if let [b'"' | b'\'', ..] = self.rest { 0 } else { find_near(self.rest, STOPS) }
    }

    /// Emits the bytes before `stop`, and consumes and returns the one at it.
    #[inline(always)]
    fn run_to(&mut self, stop: usize, emit: &mut impl FnMut(&[u8])) -> Option<u8> {
        let run;
        (run, self.rest) = self.rest.split_at_checked(stop)?;
        emit(run);
        super::take_first(&mut self.rest).copied()
    }

    /// Consumes what follows a backslash between quotes.
    #[inline(always)]
    fn escape(&mut self, quote: u8, emit: &mut impl FnMut(&[u8])) {
        let (byte, used) = match (quote, self.rest) {
            (_, [_]) if self.counted => (b'\\', 0),
            (b'\'', [b'\'', ..]) => (b'\'', 1),
            (b'"', &[b'x', high, low, ..]) => {
                hex_pair(high, low).map_or((b'x', 1), |byte| (byte, 3))
            }
            (b'"', [0xff, ..]) if DROPS_FF => return,
            (b'"', &[letter, ..]) => {
                let named = NAMED_ESCAPES.iter().find(|escape| escape.1 == letter);
                (named.map_or(letter, |escape| escape.0), 1)
            }
            _ => (b'\\', 0),
        };
        emit(&[byte]);
        self.rest = &self.rest[used..];
    }
}

impl<'a> Iterator for Arguments<'a> {
    type Item = Result<Argument<'a>, Malformed>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        while is_space(*self.rest.first()?) {
            self.rest = &self.rest[1..];
        }
        let (word, rest) = self.rest.split_at(self.next_stop());
        if rest.first().is_some_and(|&stop| !is_space(stop)) {
            return Some(self.measure());
        }
        self.rest = rest;
        Some(Ok(Argument::Plain(word)))
    }
}

#[inline(always)]
pub fn hex_value(digit: u8) -> Option<u8> {
    const NOT_HEX: u8 = 0xff;
    // A table, because digits and letters alternate at random in binary data.
    static VALUES: [u8; 256] = {
        let mut values = [NOT_HEX; 256];
        let mut byte = 0;
        while byte < 256 {
            if let Some(value) = (byte as u8 as char).to_digit(16) {
                values[byte] = value as u8;
            }
            byte += 1;
        }
        values
    };
    Some(VALUES[usize::from(digit)]).filter(|&value| value != NOT_HEX)
}

#[inline(always)]
fn hex_pair(high: u8, low: u8) -> Option<u8> {
    Some(hex_value(high)? << 4 | hex_value(low)?)
}
