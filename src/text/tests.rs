//! Every vector path against plain loops, at every length and alignment around the vector widths,
//! with an inaccessible page on either side of the input.

use std::{mem::MaybeUninit, ptr, slice};

use super::{
    args::{Argument, Arguments},
    find, glob,
    json::{JsonString, STAGE_LEN},
    kernel::{Cursor, Path, copy},
    line,
    quote::{self, Quoted},
    search, split,
    translate::{self, Mapping},
    two_way, utf8, view,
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
fn on_every_path_up_to(longest: usize, alphabets: &[&[u8]], mut check: impl FnMut(&mut [u8])) {
    const FILLER: u8 = b'Q';
    let (page, mut random) = (guarded_page(), fastrand::Rng::with_seed(1));
    // Only x86-64 has a choice of vectors, and any of over 16 bytes.
    let (repeated, widest) = if cfg!(sds_x86) { (0, 32) } else { (1, 16) };
    for path in [Path::Baseline, Path::Best, Path::Portable].into_iter().skip(repeated) {
        path.force();
        for len in 0..=longest {
            for start in (0..widest).chain([page.len() - len]) {
                for alphabet in alphabets {
                    let (before, rest) = page.split_at_mut(start);
                    let (text, after) = rest.split_at_mut(len);
                    let (from, to) = (start.saturating_sub(32), after.len().min(32));
                    let mut margins = [&mut before[from..], &mut after[..to]];
                    margins.iter_mut().for_each(|margin| margin.fill(FILLER));
                    text.fill_with(|| alphabet[random.usize(..alphabet.len())]);
                    check(text);
                    assert!(margins.iter().all(|margin| **margin == [FILLER; 32][..margin.len()]));
                }
            }
        }
    }
}

fn on_every_path(alphabets: &[&[u8]], check: impl FnMut(&mut [u8])) {
    on_every_path_up_to(LONGEST, alphabets, check);
}

/// A cursor on the last `len` bytes of a page.
fn at_end_of(page: &mut [u8], len: usize) -> Cursor<'_> {
    let start = page.len() - len;
    // SAFETY: the cursor writes only initialised bytes.
    Cursor::new(unsafe { &mut *(&raw mut page[start..] as *mut [MaybeUninit<u8>]) })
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

/// Long enough for the first four of the widest vectors, two aligned rounds, and a ragged end.
const FAR: usize = 3 * 4 * 32 + 35;

#[test]
fn far_searches() {
    let rare = [&[b'a'; 200][..], b"%\xff"].concat();
    on_every_path_up_to(FAR, &[b"a", &rare], |text| {
        for byte in [b'%', b'Q'] {
            let expected = text.iter().position(|&other| other == byte).unwrap_or(text.len());
            assert_eq!(search::find_far(text, byte), expected);
        }
        assert_eq!(utf8::is_valid(text), !text.contains(&0xff));
    });
}

#[test]
fn copying_a_line() {
    let (output, rare) = (guarded_page(), [&[b'a'; 200][..], b"\n\x8a"].concat());
    on_every_path_up_to(FAR, &[b"ab", &rare], |text| {
        let first = text.split_inclusive(|&byte| byte == b'\n').next().unwrap_or_default();
        let mut out = at_end_of(output, text.len());
        assert_eq!(line::push(text, &mut out), first.ends_with(b"\n"));
        assert_eq!(out.written(), first);
    });
}

/// The first and last character of each length, and those around the surrogates.
const CHARACTERS: &str = "\0\x7f\u{80}\u{7ff}\u{800}\u{d7ff}\u{e000}\u{ffff}\u{10000}\u{10ffff}я中";

/// Fills `text` with characters, of which the last may be cut short, and damages half of such texts.
fn fill_with_utf8(text: &mut [u8], characters: &[char], random: &mut fastrand::Rng) {
    const EDGES: &[u8] = b"a\x80\x8f\x90\x9f\xa0\xbf\xc0\xc1\xc2\xdf\xe0\xed\xef\xf0\xf4\xf5\xff";
    let ascii = if random.bool() { random.usize(..=text.len()) } else { 0 };
    text.fill(b'a');
    let (mut rest, may_cut) = (&mut text[ascii..], random.u8(..) < 32);
    while !rest.is_empty() {
        let mut buffer = [0; 4];
        let bytes =
            characters[random.usize(..characters.len())].encode_utf8(&mut buffer).as_bytes();
        let len = bytes.len().min(rest.len());
        if len == bytes.len() || may_cut {
            rest[..len].copy_from_slice(&bytes[..len]);
        }
        rest = &mut rest[len..];
    }
    if !text.is_empty() && random.bool() {
        text[random.usize(..text.len())] = EDGES[random.usize(..EDGES.len())];
    }
}

#[test]
fn utf8_agrees_with_core() {
    let (characters, mut random) =
        (Vec::from_iter(CHARACTERS.chars()), fastrand::Rng::with_seed(2));
    let mut answers = [0; 2];
    let mut check = |text: &mut [u8]| {
        fill_with_utf8(text, &characters, &mut random);
        let expected = core::str::from_utf8(text).is_ok();
        assert_eq!(utf8::is_valid(text), expected, "{}", text.escape_ascii());
        answers[usize::from(expected)] += 1;
    };
    on_every_path_up_to(FAR, &[b"a"], &mut check);
    Path::Best.force();
    // An emulator is many times slower.
    let is_emulated = std::env::var("SDS_TEST_RUN").is_ok_and(|command| !command.is_empty());
    let rounds = if is_emulated { 500_000 } else { 4_600_000 };
    for i in 0..rounds {
        check(&mut [0; 160][..if i % 8 == 0 { i / 8 % 161 } else { i % 41 }]);
    }
    assert!(answers.iter().all(|&count| count > rounds * 2 / 5), "{answers:?}");
}

/// Every text of up to 11 letters out of two, and every needle of up to 7.
#[test]
fn two_way_finds_the_first_place() {
    let words = |longest: u32| {
        let letters = |bits: u32| (0..bits.ilog2()).map(move |i| (bits >> i & 1) as u8);
        Vec::from_iter((2..2 << longest).map(|bits| Vec::from_iter(letters(bits))))
    };
    let needles = words(7);
    for text in words(11) {
        for needle in &needles {
            let expected = text.windows(needle.len()).position(|window| window == needle);
            assert_eq!(two_way::find(needle.iter().copied(), text.len(), |i| text[i]), expected);
        }
    }
}

/// Nearly every place of these texts passes the three probes, so the search changes its method.
#[test]
fn finding_among_near_misses() {
    let mut random = fastrand::Rng::with_seed(3);
    for round in 0..3000 {
        [Path::Best, Path::Baseline, Path::Portable][round % 3].force();
        let mut needle = "a".repeat(random.usize(60..100));
        needle.insert(random.usize(2..25), 'b');
        let mut text = "a".repeat(random.usize(..900));
        for _ in 0..random.u8(..4) {
            text.insert(random.usize(..=text.len()), 'b');
        }
        assert_eq!(find::first(text.as_bytes(), needle.as_bytes()), text.find(&needle));
        assert_eq!(find::last(text.as_bytes(), needle.as_bytes()), text.rfind(&needle));

        let escaped = needle.replace('b', "\\b");
        for (literal, ignore_case) in [(&needle, false), (&escaped, false), (&escaped, true)] {
            let pattern = format!("*{literal}*b*");
            let subject = if ignore_case { text.to_uppercase() } else { text.clone() };
            let expected = text.split_once(&needle).is_some_and(|(_, rest)| rest.contains('b'));
            assert_eq!(
                glob::matches(pattern.as_bytes(), subject.as_bytes(), ignore_case),
                expected
            );
        }
    }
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
        assert_eq!(quoted.write(at_end_of(output, quoted.len())).written(), expected.as_bytes());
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
            assert_eq!(split::count(text, separator.as_bytes()), fields.len());
            assert!(fields.iter().eq(expected.map(str::as_bytes)));
        }
    });
}

#[test]
fn finding() {
    on_every_path_up_to(2 * LONGEST, &[b"aab", &seldom(b"bQ ")], |text| {
        let string = core::str::from_utf8(text).unwrap();
        for needle in ["b", "Q", "ba", "aba", " a a", "aaaaaaabaaaaaaaa"] {
            assert_eq!(find::first(text, needle.as_bytes()), string.find(needle));
            assert_eq!(find::last(text, needle.as_bytes()), string.rfind(needle));
        }
    });
}

#[test]
fn cutting() {
    on_every_path(&[b"ab  ,", &seldom(b" ,Q"), b"              ,a"], |text| {
        let field = view::field(text, b",");
        assert_eq!(field.0, text.split(|&byte| byte == b',').next().unwrap());
        assert!(view::short_field(text, b',').is_none_or(|short| short == field));
        for set in [&b" "[..], b"Q, "] {
            let start = text.iter().take_while(|byte| set.contains(byte)).count();
            let mut parts = text[start..].splitn(2, |byte| set.contains(byte));
            let expected = (parts.next().unwrap(), parts.next());
            assert_eq!(view::token(text, set), (start < text.len()).then_some(expected));
        }
    });
}

#[test]
fn json_strings() {
    let (output, mut stage) = (guarded_page(), [MaybeUninit::uninit(); STAGE_LEN]);
    let (ascii, all) = (b"\0\x07\x08\t\n\x0b\x0c\r\x0e\x1f \"\\\x7f", b"\0\n\"\xd1\xa2");
    on_every_path(&[ascii, &seldom(ascii), all, &seldom(all)], |text| {
        let lossy = String::from_utf8_lossy(text);
        let spelled = lossy.chars().map(|character| match character {
            '\x08' => r"\b".into(),
            '\x0c' => r"\f".into(),
            '"' | '\\' | '\t' | '\n' | '\r' => character.escape_default().to_string(),
            ..' ' | '\u{fffd}' => format!(r"\u{:04x}", u32::from(character)),
            _ => character.into(),
        });
        let expected = format!("\"{}\"", spelled.collect::<String>());
        let json = JsonString::new(text, &mut stage);
        assert_eq!(json.write(at_end_of(output, json.len())).written(), expected.as_bytes());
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
