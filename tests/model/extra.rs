//! The functions of `sds_extra.h`, against plain loops.

use std::ffi::c_void;

use sds_abi::*;

use super::{Script, contents, heap, new, take, take_front};

/// Some bytes for a call on `s`, and where they are. They are new, or a part of `s` as it is, or
/// such a part with one bit changed.
struct Argument {
    bytes: Vec<u8>,
    inside: Option<*const c_void>,
}

impl Argument {
    unsafe fn new(script: &mut Script<'_>, s: sds) -> Self {
        let kind = script.byte() % 4;
        if kind == 0 {
            return Self { bytes: script.text(), inside: None };
        }
        let start = index(script, sdslen(s)).min(sdslen(s));
        let longest = script.pick(&[1, 2, 3, 5, 16, 17, 40, usize::MAX]);
        let mut bytes: Vec<u8> = contents(s)[start..].iter().copied().take(longest).collect();
        if kind == 1 {
            let at = index(script, bytes.len());
            if let Some(byte) = bytes.get_mut(at) {
                *byte ^= script.pick(&[1, 0x20]);
            }
        }
        Self { bytes, inside: (kind == 2).then_some(s.add(start).cast()) }
    }

    fn raw(&self) -> (*const c_void, usize) {
        (self.inside.unwrap_or(self.bytes.as_ptr().cast()), self.bytes.len())
    }
}

/// Mostly from 0 to `len`.
fn index(script: &mut Script<'_>, len: usize) -> usize {
    match usize::from(script.byte()) {
        255 => usize::MAX,
        250.. => len + 1,
        200.. => 0,
        share => len * share / 199,
    }
}

pub unsafe fn searches(script: &mut Script<'_>) {
    let text = [script.text(), script.text()].concat();
    let s = new(&text);
    let (needle, bound) = (Argument::new(script, s), index(script, text.len()));
    let ((t, len), needle) = (needle.raw(), &needle.bytes);

    let places = || (0..=text.len()).filter(|&at| text[at..].starts_with(needle));
    let signed = |at: Option<usize>| at.map_or(-1, |at| at as isize);
    assert_eq!(sdsrs_sdsFind(s, bound, t, len), signed(places().find(|&at| at >= bound)));
    assert_eq!(sdsrs_sdsFindLast(s, bound, t, len), signed(places().rfind(|at| at + len <= bound)));

    let relations = |a: &[u8], b: &[u8]| [a.starts_with(b), a.ends_with(b), a == b].map(i32::from);
    let exact = [sdsrs_sdsStartsWith, sdsrs_sdsEndsWith, sdsrs_sdsEquals];
    assert_eq!(exact.map(|test| test(s, t, len)), relations(&text, needle));
    let folded =
        [sdsrs_sdsStartsWithIgnoreCase, sdsrs_sdsEndsWithIgnoreCase, sdsrs_sdsEqualsIgnoreCase];
    let expected = relations(&text.to_ascii_lowercase(), &needle.to_ascii_lowercase());
    assert_eq!(folded.map(|test| test(s, t, len)), expected);
    sdsfree(s);
}

pub unsafe fn edits(script: &mut Script<'_>) {
    let mut model = script.text();
    let mut s = new(&model);
    while !script.0.is_empty() && model.len() < 20_000 {
        let (first, second) = (Argument::new(script, s), Argument::new(script, s));
        let ((t, len), (to, to_len)) = (first.raw(), second.raw());
        let (capacity, allocations) = (sdsalloc(s), heap::allocations());
        match script.byte() % 6 {
            0..3 if model.len() / len.max(1) * to_len < 200_000 => {
                s = sdsrs_sdsReplace(s, t, len, to, to_len);
                model = replaced(&model, &first.bytes, &second.bytes);
            }
            ..=3 => {
                let (start, removed) = (index(script, model.len()), index(script, model.len()));
                s = sdsrs_sdsSplice(s, start, removed, t, len);
                let (before, after) = (model.iter().take(start), model.iter().skip(start));
                model = before.chain(&first.bytes).chain(after.skip(removed)).copied().collect();
            }
            4 => {
                s = sdsrs_sdsAppendJson(s, t, len);
                model.extend(in_json(&first.bytes));
            }
            _ => {
                let byte = script.integer() as i32;
                s = sdsrs_sdsAppendByte(s, byte);
                model.push(byte as u8);
            }
        }
        assert_eq!(contents(s), model);
        // It grows once if it must, and copies only what lies in it.
        let copies = [first.inside, second.inside].iter().flatten().count();
        assert!(heap::allocations() - allocations <= usize::from(model.len() > capacity) + copies);
    }
    sdsfree(s);
}

fn replaced(mut text: &[u8], from: &[u8], to: &[u8]) -> Vec<u8> {
    let mut out = Vec::new();
    while !text.is_empty() {
        match text.strip_prefix(from).filter(|_| !from.is_empty()) {
            Some(rest) => (text, _) = (rest, out.extend(to)),
            None => out.extend(take_front(&mut text, 1)),
        }
    }
    out
}

pub unsafe fn json(script: &mut Script<'_>) {
    let text = script.rest();
    let quoted = take(sdsrs_sdsAppendJson(new(b""), text.as_ptr().cast(), text.len()));
    assert_eq!(quoted, in_json(text));

    let s = new(text);
    assert_eq!(sdsrs_sdsIsUtf8(s), characters(text).all(|character| character.is_some()).into());
    sdsfree(s);
}

/// Each well-formed sequence, or `None` for the longest start of one, or for a stray byte.
fn characters(mut text: &[u8]) -> impl Iterator<Item = Option<&[u8]>> {
    std::iter::from_fn(move || {
        let (len, second) = match text.first()? {
            ..0x80 => (1, 0..=0),
            0xc2..=0xdf => (2, 0x80..=0xbf),
            0xe0 => (3, 0xa0..=0xbf),
            0xed => (3, 0x80..=0x9f),
            0xe1..=0xef => (3, 0x80..=0xbf),
            0xf0 => (4, 0x90..=0xbf),
            0xf1..=0xf3 => (4, 0x80..=0xbf),
            0xf4 => (4, 0x80..=0x8f),
            _ => (0, 0..=0),
        };
        let fits = |at: usize| if at == 1 { second.contains(&text[1]) } else { text[at] >> 6 == 2 };
        let good = 1 + (1..len.min(text.len())).take_while(|&at| fits(at)).count();
        Some(Some(take_front(&mut text, good)).filter(|_| good == len))
    })
}

fn in_json(text: &[u8]) -> Vec<u8> {
    let spelled = characters(text).flat_map(|character| {
        let Some(bytes) = character else { return br"\ufffd".to_vec() };
        match b"\"\\\x08\x0c\n\r\t".iter().position(|&named| named == bytes[0]) {
            Some(i) => vec![b'\\', br#""\bfnrt"#[i]],
            None if bytes[0] < b' ' => format!(r"\u{:04x}", bytes[0]).into(),
            None => bytes.to_vec(),
        }
    });
    [b'"'].into_iter().chain(spelled).chain([b'"']).collect()
}
