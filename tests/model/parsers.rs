//! Arguments, templates and numbers, against parsers that take one byte at a time.

use std::{
    ffi::{CStr, c_void},
    ptr,
};

use sds_abi::*;

use super::{Script, c_string, contents, new, take, take_parts, until_nul};

pub unsafe fn split_line(line: &CStr) -> Option<Vec<Vec<u8>>> {
    let mut count = -1;
    take_parts(sdssplitargs(line.as_ptr(), &mut count), count)
}

pub unsafe fn arguments(script: &mut Script<'_>) {
    let line = c_string(script.rest());
    assert_eq!(split_line(&line), model_arguments(line.to_bytes()));
}

fn is_space(byte: u8) -> bool {
    b" \t\n\x0b\x0c\r".contains(&byte)
}

fn model_arguments(mut line: &[u8]) -> Option<Vec<Vec<u8>>> {
    #[derive(Clone, Copy, PartialEq)]
    enum State {
        Between,
        Bare,
        Inside(u8),
        JustClosed,
    }
    use State::*;

    let digit = |byte: &u8| char::from(*byte).to_digit(16).map(|value| value as u8);
    let (mut state, mut words) = (Between, Vec::<Vec<u8>>::new());
    while !line.is_empty() {
        let (output, used, next) = match (state, line) {
            (Between | JustClosed, [byte, ..]) if is_space(*byte) => (None, 1, Between),
            (JustClosed, _) => return None,
            (Between, _) => {
                words.push(Vec::new());
                (None, 0, Bare)
            }
            (Bare, [b' ' | b'\t' | b'\n' | b'\r', ..]) => (None, 1, Between),
            (Bare, [quote @ (b'"' | b'\''), ..]) => (None, 1, Inside(*quote)),
            (Inside(quote), [byte, ..]) if *byte == quote => (None, 1, JustClosed),
            (Inside(b'\''), [b'\\', b'\'', ..]) => (Some(b'\''), 2, state),
            (Inside(b'"'), [b'\\', b'x', high, low, ..])
                if high.is_ascii_hexdigit() && low.is_ascii_hexdigit() =>
            {
                (Some(digit(high)? * 16 + digit(low)?), 4, state)
            }
            (Inside(b'"'), [b'\\', letter, ..]) => {
                let named = b"nrtba".iter().position(|name| name == letter);
                (Some(named.map_or(*letter, |i| b"\n\r\t\x08\x07"[i])), 2, state)
            }
            _ => (Some(line[0]), 1, state),
        };
        words.last_mut().into_iter().for_each(|word| word.extend(output));
        (state, line) = (next, &line[used..]);
    }
    (!matches!(state, Inside(_))).then_some(words)
}

/// A variable stands for its name twice. One that starts with `x` has no value.
fn value_of(name: &[u8]) -> Option<Vec<u8>> {
    (!name.starts_with(b"x")).then(|| [name, name, b"\0hidden"].concat())
}

pub unsafe fn templates(script: &mut Script<'_>) {
    extern "C" fn callback(name: sds, _: *mut c_void) -> sds {
        unsafe { value_of(contents(name)).map_or(ptr::null_mut(), |value| new(&value)) }
    }

    let template = c_string(script.rest());
    let result = sdstemplate(template.as_ptr(), callback, ptr::null_mut());
    assert_eq!((!result.is_null()).then(|| take(result)), model_template(template.to_bytes()));
}

fn model_template(template: &[u8]) -> Option<Vec<u8>> {
    let (mut output, mut name) = (Vec::new(), None::<Vec<u8>>);
    for &byte in template {
        match (&mut name, byte) {
            (None, b'{') => name = Some(Vec::new()),
            (None, _) => output.push(byte),
            (Some(open), b'{') if open.is_empty() => _ = (output.push(byte), name.take()),
            (Some(_), b'}') => output.extend(until_nul(&value_of(&name.take()?)?)),
            (Some(open), _) => open.push(byte),
        }
    }
    name.is_none().then_some(output)
}

pub fn canonical_integer(text: &[u8]) -> Option<i64> {
    let value: i64 = std::str::from_utf8(text).ok()?.parse().ok()?;
    (value.to_string().as_bytes() == text).then_some(value)
}

pub unsafe fn numbers(script: &mut Script<'_>) {
    let (value, size) = (script.integer(), usize::from(script.byte() % 24));
    let (mut buffer, digits) = ([b'#'; 32], value.to_string());
    let len = ll2string(buffer.as_mut_ptr().cast(), size, value) as usize;
    assert_eq!(len, if digits.len() < size { digits.len() } else { 0 });
    assert!(len == 0 || buffer.starts_with(format!("{digits}\0##").as_bytes()));
    assert!(buffer[size..].iter().all(|&byte| byte == b'#'));
    assert_eq!(sdigits10(value) as usize, digits.len());
    assert_eq!(digits10(value as u64) as usize, (value as u64).to_string().len());

    for text in [digits.as_bytes(), script.rest()] {
        let mut parsed = 0;
        let ok = string2ll(text.as_ptr().cast(), text.len(), &mut parsed) == 1;
        assert_eq!(ok.then_some(parsed), canonical_integer(text));
        double(text);
    }
}

unsafe fn double(text: &[u8]) {
    let (string, mut end, mut parsed) = (new(text), ptr::null_mut(), 0.0);
    *libc::__errno_location() = 0;
    let expected = libc::strtod(string, &mut end);
    let out_of_range =
        *libc::__errno_location() == libc::ERANGE && (expected == 0.0 || expected.is_infinite());
    let whole =
        text.first().is_some_and(|&first| !is_space(first)) && end == string.add(text.len());

    let unterminated = [text, b"5"].concat();
    let ok = string2d(unterminated.as_ptr().cast(), text.len(), &mut parsed) == 1;
    assert_eq!(
        (ok, parsed.to_bits()),
        (whole && !out_of_range && !expected.is_nan(), expected.to_bits())
    );
    sdsfree(string);
}
