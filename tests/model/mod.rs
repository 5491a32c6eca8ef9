//! Checks of the C ABI against simple models. Each takes any bytes as its script, so that seeded
//! tests and the fuzzer can share it.

// Every call here passes live strings, terminated C strings and matching lengths.
#![allow(unsafe_op_in_unsafe_fn, clippy::undocumented_unsafe_blocks)]

mod extra;
mod floats;
mod formats;
mod globs;
mod heap;
mod operations;
mod parsers;
mod reading;
mod views;

use std::{ffi::CString, slice};

pub use heap::watch;
use sds_abi::{sds, sdsalloc, sdsfree, sdslen};

pub type Check = unsafe fn(&mut Script<'_>);

pub const CHECKS: [(&str, Check); 14] = [
    ("operations", operations::check),
    ("arguments", parsers::arguments),
    ("templates", parsers::templates),
    ("numbers", parsers::numbers),
    ("doubles", floats::doubles),
    ("long_doubles", floats::long_doubles),
    ("globs", globs::check),
    ("catfmt", formats::catfmt),
    ("printf", formats::printf),
    ("searches", extra::searches),
    ("edits", extra::edits),
    ("json", extra::json),
    ("reading", reading::check),
    ("views", views::check),
];

/// Runs the check of that name on a heap that notices overruns, stale reads and leaks.
pub fn run(name: &str, script: &[u8]) {
    let (_, check) = CHECKS.iter().find(|check| check.0 == name).expect("a name in CHECKS");
    watch(|| unsafe { check(&mut Script(script)) });
}

/// A supply of choices, which gives zeros once it has run out.
pub struct Script<'a>(&'a [u8]);

impl<'a> Script<'a> {
    fn byte(&mut self) -> u8 {
        take_front(&mut self.0, 1).first().map_or(0, |&byte| byte)
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[usize::from(self.byte()) % choices.len()]
    }

    /// Of any magnitude, the extremes included.
    fn integer(&mut self) -> i64 {
        match self.byte() {
            0 => i64::MIN,
            1 => i64::MAX,
            shift => i64::from_le_bytes([(); 8].map(|()| self.byte())) >> (shift % 64),
        }
    }

    /// Usually short, and sometimes long enough for each wider header and each overflow path.
    fn text(&mut self) -> Vec<u8> {
        let len = usize::from(self.byte() % 48).min(self.0.len());
        let repeats = match self.byte() {
            255 => 1500,
            240.. => 70,
            200.. => 7,
            _ => 1,
        };
        take_front(&mut self.0, len).repeat(repeats)
    }

    fn rest(&mut self) -> &'a [u8] {
        std::mem::take(&mut self.0)
    }
}

fn until_nul(bytes: &[u8]) -> &[u8] {
    bytes.split(|&byte| byte == 0).next().unwrap()
}

fn c_string(bytes: &[u8]) -> CString {
    CString::new(until_nul(bytes)).unwrap()
}

unsafe fn new(bytes: &[u8]) -> sds {
    sds_abi::sdsnewlen(bytes.as_ptr().cast(), bytes.len())
}

/// The bytes of a string, after checking its terminator and capacity.
unsafe fn contents<'a>(s: sds) -> &'a [u8] {
    assert!(*s.add(sdslen(s)) == 0 && sdslen(s) <= sdsalloc(s));
    slice::from_raw_parts(s.cast(), sdslen(s))
}

/// Frees a string and returns its bytes.
unsafe fn take(s: sds) -> Vec<u8> {
    let bytes = contents(s).to_vec();
    sdsfree(s);
    bytes
}

/// Frees the result of a split and returns its parts.
unsafe fn take_parts(parts: *mut sds, count: i32) -> Option<Vec<Vec<u8>>> {
    if parts.is_null() {
        assert_eq!(count, 0);
        return None;
    }
    let copies = (0..count as usize).map(|i| contents(*parts.add(i)).to_vec()).collect();
    sds_abi::sdsfreesplitres(parts, count);
    Some(copies)
}

/// Cuts up to `len` bytes off the start of a slice.
fn take_front<'a>(bytes: &mut &'a [u8], len: usize) -> &'a [u8] {
    let start;
    (start, *bytes) = bytes.split_at(len.min(bytes.len()));
    start
}
