//! Every vector path against plain loops, at every length and alignment around the vector widths,
//! with an inaccessible page on either side of the input.

use std::{mem::MaybeUninit, ptr, slice};

use super::{
    args::{Argument, Arguments},
    find, glob,
    json::JsonString,
    kernel::{Cursor, Path, copy},
    quote::{self, Quoted},
    search, split,
    translate::{self, Mapping},
};

const LONGEST: usize = 3 * 32 + 35;

/// One page between two that fault when touched. It is never unmapped.
fn guarded_page() -> &'static mut [u8] {
    // SAFETY: the mapping is new, and only its accessible page is returned.
    unsafe {
        let size = libc::sysconf(libc::_SC_PAGESIZE) as usize;
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
        let page =
            libc::mmap(ptr::null_mut(), 3 * size, libc::PROT_NONE, flags, -1, 0).byte_add(size);
        assert_eq!(libc::mprotect(page, size, libc::PROT_READ | libc::PROT_WRITE), 0);
        slice::from_raw_parts_mut(page.cast(), size)
    }
}

/// Runs `check` on text from each alphabet, and then checks that no neighbouring byte changed.
fn on_every_path(alphabets: &[&[u8]], mut check: impl FnMut(&mut [u8])) {
    const FILLER: u8 = b'Q';
    let (page, mut random) = (guarded_page(), fastrand::Rng::with_seed(1));
    for path in [Path::Best, Path::Baseline, Path::Portable] {
        path.force();
        for len in 0..=LONGEST {
            for start in (0..32).chain([page.len() - len]) {
                for alphabet in alphabets {
                    page.fill(FILLER);
                    let text = &mut page[start..start + len];
                    text.fill_with(|| alphabet[random.usize(..alphabet.len())]);
                    check(text);
                    let margin = page[start.saturating_sub(32)..start].iter();
                    assert!(
                        margin
                            .chain(page[start + len..].iter().take(32))
                            .all(|&byte| byte == FILLER)
                    );
                }
            }
        }
    }
}

fn every_byte() -> Vec<u8> {
    (0..=255).collect()
}

/// Mostly letters, so that the first of `rare` can be anywhere.
fn seldom(rare: &[u8]) -> Vec<u8> {
    [&b"a".repeat(40 * rare.len()), rare].concat()
}

#[test]
fn case_changes() {
    on_every_path(&[&every_byte(), b"@AZ[`az{\xc1\xe1", b"----------aA"], |text| {
        let original = text.to_vec();
        translate::to_lowercase(text);
        assert_eq!(text, original.to_ascii_lowercase());
        text.copy_from_slice(&original);
        translate::to_uppercase(text);
        assert_eq!(text, original.to_ascii_uppercase());
    });
}

#[test]
fn mappings_apply_once_and_the_first_match_counts() {
    let (from, to) = (b"abaQ\0\xff", b"bcXq\xff\0");
    on_every_path(&[b"abc\0\xff\x80"], |text| {
        for count in 1..=from.len() {
            let mapped =
                |byte| from[..count].iter().position(|&f| f == byte).map_or(byte, |i| to[i]);
            let expected: Vec<u8> = text.iter().copied().map(mapped).collect();
            Mapping::new(&from[..count], &to[..count], &mut None).unwrap().apply(text);
            assert_eq!(text, expected);
        }
    });
}

#[test]
fn searches() {
    on_every_path(&[&seldom(b"%\0\xff")], |text| {
        let expected = text.iter().position(|byte| b"%\0".contains(byte)).unwrap_or(text.len());
        assert_eq!(search::find(text, *b"%\0"), expected);
        assert_eq!(search::find_near(text, *b"%\0"), expected);
    });
}

#[test]
fn quoting() {
    let output = guarded_page();
    on_every_path(&[&every_byte(), &seldom(b" !~\x7f\"\\\x06\x07\n\x0b\r\x80"), b"\0"], |text| {
        let mut expected = String::from('"');
        for &byte in &*text {
            match byte {
                0x07 => expected += "\\a",
                0x08 => expected += "\\b",
                b'\'' => expected += "'",
                _ => expected += &byte.escape_ascii().to_string(),
            }
        }
        expected += "\"";
        assert_eq!(quote::is_needed(text), expected.contains([' ', '\\']));

        let quoted = Quoted::new(text);
        assert_eq!(quoted.len(), expected.len());
        let start = output.len() - expected.len();
        // SAFETY: the cursor writes only initialised bytes.
        let room = unsafe { &mut *(&raw mut output[start..] as *mut [MaybeUninit<u8>]) };
        assert_eq!(quoted.write(Cursor::new(room)).written(), expected.as_bytes());
    });
}

#[test]
fn splitting() {
    let long = "a".repeat(17);
    on_every_path(&[b"aab", &seldom(b"bQ")], |text| {
        for separator in ["b", "Q", "aa", "aba", &long[1..], &long] {
            let mut fields = Vec::new();
            let collect = |field: &[u8]| {
                fields.push(field.to_vec());
                Ok::<_, ()>(())
            };
            split::for_each(text, separator.as_bytes(), collect).unwrap();
            let expected = core::str::from_utf8(text).unwrap().split(separator);
            assert!(fields.iter().eq(expected.map(str::as_bytes)));
        }
    });
}

#[test]
fn finding() {
    on_every_path(&[b"aab", &seldom(b"bQ")], |text| {
        let string = core::str::from_utf8(text).unwrap();
        for needle in ["b", "Q", "ba", "aba", "aaaaaaabaaaaaaaa"] {
            assert_eq!(find::first(text, needle.as_bytes()), string.find(needle));
            assert_eq!(find::last(text, needle.as_bytes()), string.rfind(needle));
        }
    });
}

#[test]
fn json_strings() {
    on_every_path(&[&seldom(b"\0\x1f \"\\\x7f\xa2")], |text| {
        let spelled = text.iter().map(|&byte| match byte {
            ..b' ' => format!(r"\u{byte:04x}"),
            b'"' | b'\\' => format!(r"\{}", char::from(byte)),
            0x80.. => r"\ufffd".into(),
            _ => char::from(byte).into(),
        });
        let expected = format!("\"{}\"", spelled.collect::<String>());
        let json = JsonString::new(text);
        let mut room = vec![MaybeUninit::uninit(); json.len()];
        assert_eq!(json.write(Cursor::new(&mut room)).written(), expected.as_bytes());
    });
}

#[test]
fn plain_arguments() {
    on_every_path(&[&seldom(b" \t\r\n")], |text| {
        let words = Arguments::new(text).map(|argument| match argument {
            Ok(Argument::Plain(word)) => word,
            _ => panic!("nothing here is quoted"),
        });
        assert!(
            words.eq(core::str::from_utf8(text)
                .unwrap()
                .split_ascii_whitespace()
                .map(str::as_bytes))
        );
    });
}

/// Whether the text is some bytes of each set in turn: any number for a star, and otherwise one.
fn is_made_of(sets: &[&[u8]], text: &[u8]) -> bool {
    match (sets, text) {
        ([], _) => text.is_empty(),
        ([b"*", sets @ ..], _) => (0..=text.len()).any(|at| is_made_of(sets, &text[at..])),
        ([set, sets @ ..], [byte, text @ ..]) => set.contains(byte) && is_made_of(sets, text),
        (_, []) => false,
    }
}

#[test]
fn globs() {
    const ANY: &[u8] = b"abcB*\xe9";
    type Sets = &'static [&'static [u8]];
    let cases: [(&[u8], bool, Sets); 14] = [
        (b"aa?aa*", false, &[b"a", b"a", ANY, b"a", b"a", b"*"]),
        (b"*a?aaa", false, &[b"*", b"a", ANY, b"a", b"a", b"a"]),
        (b"*ab*", false, &[b"*", b"a", b"b", b"*"]),
        (b"*Ab*", true, &[b"*", b"a", b"bB", b"*"]),
        (b"a*c*[^b-c]", false, &[b"a", b"*", b"c", b"*", b"aB*\xe9"]),
        (b"*[B-C]?\\**", true, &[b"*", b"bcB", ANY, b"**", b"*"]),
        (b"*[\\B]a*", true, &[b"*", b"B", b"a", b"*"]),
        (b"*[\xe0-\xf0c]a*", false, &[b"*", b"c\xe9", b"a", b"*"]),
        (b"*c?", false, &[b"*", b"c", ANY]),
        (b"*ab?a*", false, &[b"*", b"a", b"b", ANY, b"a", b"*"]),
        (b"*b*\\**", false, &[b"*", b"b", b"*", b"**", b"*"]),
        (b"a*A?a", true, &[b"a", b"*", b"a", ANY, b"a"]),
        (b"a?*b*a", false, &[b"a", ANY, b"*", b"b", b"*", b"a"]),
        (b"*aaaa?aaaa", false, &[b"*", b"a", b"a", b"a", b"a", ANY, b"a", b"a", b"a", b"a"]),
    ];
    let mut answers = [[false; 2]; 14];
    on_every_path(&[ANY, &seldom(&ANY[4..]), b"aaaaaaaaaaaabcB"], |text| {
        for (seen, (pattern, ignore_case, sets)) in answers.iter_mut().zip(cases) {
            let expected = is_made_of(sets, text);
            assert_eq!(glob::matches(pattern, text, ignore_case), expected, "{pattern:?} {text:?}");
            seen[usize::from(expected)] = true;
        }
    });
    assert_eq!(answers, [[true; 2]; 14]);
}

#[test]
fn counts_are_limited_exactly() {
    assert!(split::exceeds(b",,,", b",", 3) && !split::exceeds(b",,,x", b",", 4));
    assert!(Arguments::new(b"a b c").exceed(2) && !Arguments::new(b"a b c   ").exceed(3));
}

#[test]
fn a_vector_is_pushed_exactly() {
    let lanes = *b"0123456789abcdef";
    for len in 0..=lanes.len() {
        let mut buffer = [MaybeUninit::new(b'#'); 20];
        Cursor::new(&mut buffer).push_lanes(lanes, len);
        // SAFETY: every byte was initialised.
        let (written, rest) =
            unsafe { core::slice::from_raw_parts(buffer.as_ptr().cast::<u8>(), buffer.len()) }
                .split_at(len);
        assert!(written == &lanes[..len] && rest.iter().all(|&byte| byte == b'#'));
    }
}

#[test]
fn copies_may_overlap() {
    on_every_path(&[&every_byte()], |text| {
        for shift in (0..=text.len()).take(3).chain([text.len() / 2]) {
            let (len, mut expected) = (text.len() - shift, text.to_vec());
            for (from, to) in [(0, shift), (shift, 0)] {
                expected.copy_within(from..from + len, to);
                let start = text.as_mut_ptr();
                // SAFETY: both ranges lie in the text.
                unsafe { copy::bytes(start.add(from), start.add(to), len) };
                assert_eq!(text, expected);
            }
        }
    });
}
