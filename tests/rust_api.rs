//! The safe API, and passing its values to and from C.

use std::{cell::Cell, collections::HashSet};

use sds::{AllocError, CommandError, Encoding, Sds, SplitArgsError, StringObject};

#[test]
fn a_string_is_one_pointer() {
    assert_eq!(
        (size_of::<Option<Sds>>(), size_of::<Option<StringObject>>()),
        (size_of::<usize>(), size_of::<usize>())
    );
}

#[test]
fn strings_act_as_their_bytes() -> Result<(), AllocError> {
    let mut string = Sds::new(b"b\0\xff")?;
    assert_eq!(format!("{string:?}"), r#"b"b\x00\xff""#);
    assert!(Sds::from("a").cmp(&string).is_lt() && string == string.clone());
    assert!(HashSet::from([string.clone()]).contains(&b"b\0\xff"[..]));

    string.assign(b"hello")?;
    string.pad_to(7)?;
    string.keep(1..=5);
    assert_eq!(&string[..], b"ello\0");
    string.keep(9..);
    assert!(string.is_empty());
    Ok(())
}

#[test]
fn capacity_follows_requests() -> Result<(), AllocError> {
    let mut string = Sds::from("abc");
    string.reserve_exact(1000)?;
    assert!((1003..2000).contains(&string.capacity()));
    string.reserve(2000)?;
    assert!(string.capacity() >= 4006);
    assert!(string.reserve(usize::MAX).is_err());
    string.shrink_to_fit()?;
    assert_eq!((&string[..], string.capacity()), (&b"abc"[..], 3));
    string.clear();
    assert!(std::thread::spawn(move || string.is_empty()).join().unwrap());
    Ok(())
}

#[test]
fn changing_an_object_never_changes_its_sharers() -> Result<(), AllocError> {
    let long = [b'x'; 45];
    let lowest: i64 = std::ffi::c_long::MIN as _;
    let objects = [
        (StringObject::from(7), Encoding::Int),
        (StringObject::from(lowest), Encoding::Int),
        (StringObject::new(&long[1..])?, Encoding::Embedded),
        (StringObject::new(long)?, Encoding::Raw),
    ];
    for (original, encoding) in objects {
        let (mut changed, bytes) = (original.clone(), original.bytes().to_vec());
        changed.make_mut()?.append(long)?;
        assert_eq!((original.encoding(), changed.encoding()), (encoding, Encoding::Raw));
        assert_eq!((&*original.bytes(), original.len()), (&bytes[..], bytes.len()));
        assert_eq!(*changed.bytes(), [&bytes[..], &long].concat());
    }
    Ok(())
}

#[test]
fn objects_compare_by_value() -> Result<(), AllocError> {
    assert_eq!(StringObject::from(-12), StringObject::new(b"-12")?);
    assert_ne!(StringObject::from(12), StringObject::new(b"012")?);
    Ok(())
}

#[test]
fn values_cross_to_c_and_back_without_a_copy() {
    let mut string = Sds::from("Rust");
    string.reserve(20).unwrap();
    let address = string.as_ptr();
    // SAFETY: each value is given up once, and taken back once.
    unsafe {
        let string = Sds::from_raw(sds_abi::sdscat(string.into_raw(), c" and C".as_ptr()));
        let object = StringObject::from(string).into_raw();
        assert_eq!(sds_abi::stringObjectLen(object.cast()), 10);
        let object = StringObject::from_raw(object);
        assert_eq!((&*object.bytes(), object.bytes().as_ptr()), (&b"Rust and C"[..], address));
    }
}

#[test]
fn extending_is_right_around_the_batch_size() {
    for len in [0, 1, 255, 256, 257, 512, 513] {
        let bytes: Vec<u8> = (0..len).map(|i| (i % 251) as u8).collect();
        assert_eq!(bytes.iter().collect::<Sds>(), bytes[..]);
    }
}

#[test]
fn splitting_agrees_with_str_and_joining_undoes_it() -> Result<(), AllocError> {
    let mut random = fastrand::Rng::with_seed(1);
    for len in 0..200 {
        let text: String = (0..len).map(|_| if random.bool() { 'a' } else { 'b' }).collect();
        for separator in ["a", "aa", "aba", "c"] {
            let fields = sds::split(text.as_bytes(), separator.as_bytes());
            assert!(fields.clone().eq(text.split(separator).map(str::as_bytes)));
            assert_eq!(Sds::join(fields, separator.as_bytes())?, *text);
        }
    }
    assert!(sds::split(b"ab", b"").eq([b"ab"]));
    Ok(())
}

#[test]
fn arguments_hold_any_bytes_and_end_at_an_error() -> Result<(), AllocError> {
    let every_byte: Sds = (0..=255).collect();
    let mut line = Sds::from("a\0b ");
    line.append_quoted(&every_byte)?;
    line.append(b" 'c'd e")?;
    let expected = [Ok("a\0b".into()), Ok(every_byte), Err(SplitArgsError::Malformed)];
    assert_eq!(sds::split_args(&line).collect::<Vec<_>>(), expected);
    Ok(())
}

#[test]
#[should_panic = "differ in length"]
fn a_mapping_needs_sets_of_one_length() {
    Sds::from("a").map_bytes(b"ab", b"c");
}

/// Each line would stop compiling, or mean something else, after a careless addition.
#[test]
#[allow(clippy::needless_borrows_for_generic_args, reason = "that release needed them")]
fn types_are_inferred_as_in_the_first_release() {
    let string = Sds::from("a b");
    assert_eq!(string.as_ref().len(), 3);
    assert_eq!(string.split(|&byte| byte == b' ').count(), 2);
    assert_eq!(StringObject::from(1 << 40).to_i64(), Some(1 << 40));
    assert_eq!(StringObject::from(5), 5.into());
    assert_eq!(Sds::new(&[]).unwrap().len() + Sds::new(&[1, 2]).unwrap().len(), 2);
    assert_eq!(Sds::new(&StringObject::from(5).bytes()).unwrap(), "5");
    assert_eq!(&string[..0], &[]);
    assert_eq!(string[..0].to_vec(), []);
}

#[test]
fn floats_are_read_as_redis_reads_them_and_come_back_the_same() {
    let read = |text: &str| StringObject::from(text).to_f64();
    assert_eq!([read("0x10"), read("-inf")], [Some(16.0), Some(f64::NEG_INFINITY)]);
    assert_eq!(["", " 1", "1 ", "1\0", "nan", "1e999"].map(read), [None; 6]);

    let mut random = fastrand::Rng::with_seed(1);
    let any = std::iter::repeat_with(|| f64::from_bits(random.u64(..))).take(10_000);
    for value in any.chain([-0.0, 5e-324, f64::MAX, f64::INFINITY, f64::NAN]) {
        let expected = (!value.is_nan()).then_some(value.to_bits());
        assert_eq!(StringObject::from(value).to_f64().map(f64::to_bits), expected);
    }
}

#[test]
fn finding_and_replacing_agree_with_str() -> Result<(), AllocError> {
    let mut random = fastrand::Rng::with_seed(1);
    for len in 0..200 {
        let text: String = (0..len).map(|_| if random.u8(..9) > 0 { 'a' } else { 'b' }).collect();
        for from in ["b", "aa", "bab", "c", &"a".repeat(17)] {
            assert_eq!(sds::find(text.as_bytes(), from.as_bytes()), text.find(from));
            assert_eq!(sds::find_last(text.as_bytes(), from.as_bytes()), text.rfind(from));
            for to in ["", "ab", "aabab"] {
                let mut string = Sds::from(&text[..]);
                string.replace_all(from.as_bytes(), to.as_bytes())?;
                assert_eq!(string, *text.replace(from, to));
            }
        }
    }
    Ok(())
}

#[test]
fn joining_walks_any_iterator_once() -> Result<(), AllocError> {
    let until_empty = ["a", "b", "", "c"].into_iter().map_while(|s| (!s.is_empty()).then_some(s));
    assert_eq!(Sds::join(until_empty, ",")?, "a,b");

    let mut seen = HashSet::new();
    let unique = "a b a c d e b f g h i j i k".split(' ').filter(|&part| seen.insert(part));
    assert_eq!(Sds::join(unique, "")?, "abcdefghijk");

    assert_eq!(Sds::join(vec![Sds::from("by"), Sds::from("value")], " ")?, "by value");
    assert_eq!(Sds::join((1..4).map(|number| number.to_string()), b"+")?, "1+2+3");
    assert_eq!(Sds::join([""; 0], ",")?, "");
    Ok(())
}

/// Has other bytes each time that it is asked.
#[derive(Default)]
struct Fickle(Cell<bool>);

impl AsRef<[u8]> for Fickle {
    fn as_ref(&self) -> &[u8] {
        if self.0.replace(true) { b"the second answer" } else { b"a" }
    }
}

#[test]
fn an_argument_is_asked_for_its_bytes_once() -> Result<(), AllocError> {
    let a = Fickle::default;
    let mut string = Sds::join([a(), a(), a()], a())? + a();
    string.append(a())?;
    string.splice(1..2, a())?;
    string.replace_all(a(), a())?;
    string.map_bytes(a(), a());
    string.append_quoted(a())?;
    string.append_json(a())?;
    string.trim(a());
    assert_eq!(string, r#""a""a""#);
    string.assign(a())?;
    assert!(string == Sds::new(a())? && StringObject::new(a())? == "a".into());
    assert!(sds::find(a(), a()) == Some(0) && sds::find_last(a(), a()) == Some(0));
    assert!(sds::starts_with_ignore_case(a(), a()) && sds::ends_with_ignore_case(a(), a()));
    assert!(sds::glob_match(a(), a()) && sds::glob_match_ignore_case(a(), a()));
    assert!(sds::split(&a(), &a()).eq([b"", b""]) && sds::split_args(&a()).eq([Ok(string)]));
    Ok(())
}

#[test]
fn a_string_is_displayed_as_its_lossy_text() {
    for bytes in [&b""[..], "é".as_bytes(), b"\xff", b"a\xf0\x9f\xc3\xa9\x80\x80z"] {
        let show = |s: &dyn std::fmt::Display| format!("{s}|{s:7}|{s:*^8.3}|{s:>9}|{s:<2.0}");
        assert_eq!(show(&Sds::from(bytes)), show(&String::from_utf8_lossy(bytes)));
    }
}

#[test]
fn a_command_leaves_other_references_alone() -> Result<(), CommandError> {
    for first in [StringObject::from(7), StringObject::from(70_000), StringObject::new("7")?] {
        let text = first.bytes().to_vec();
        let (mut appended, mut added, mut written) = (first.clone(), first.clone(), first.clone());
        assert_eq!(appended.append("0")?, text.len() + 1);
        assert_eq!(added.incr_by(1)?, first.to_i64().unwrap() + 1);
        assert_eq!(written.set_range(6, "!")?, 7);
        assert_eq!((appended.encoding(), added.encoding()), (Encoding::Raw, Encoding::Int));
        assert_eq!(written.get_range(-2, 99)?, b"\0!");
        assert_eq!(*first.bytes(), *text);
    }
    Ok(())
}

#[test]
fn a_command_that_fails_changes_nothing() -> Result<(), CommandError> {
    let (mut word, mut largest) = (StringObject::new("word")?, StringObject::from(i64::MAX));
    assert_eq!(word.incr_by(1), Err(CommandError::NotANumber));
    assert_eq!(word.incr_by_float("1"), Err(CommandError::NotANumber));
    assert_eq!(word.set_range(StringObject::MAX_LEN, "x"), Err(CommandError::TooLong));
    assert_eq!(word.set_range(usize::MAX, "x"), Err(CommandError::TooLong));
    assert_eq!(word.set_range(usize::MAX, ""), Ok(4));
    assert_eq!(largest.incr_by(1), Err(CommandError::Overflow));
    assert_eq!(largest.incr_by_float("inf"), Err(CommandError::Overflow));
    assert_eq!((&*word.bytes(), word.encoding()), (&b"word"[..], Encoding::Embedded));
    assert_eq!((largest.to_i64(), word.get_range(-1, -2)?.len()), (Some(i64::MAX), 0));
    Ok(())
}

#[test]
fn every_byte_of_a_literal_pattern_counts() {
    for (len, at) in (1..100).flat_map(|len| (0..len).map(move |at| (len, at))) {
        let with = |byte| [&b"a".repeat(at)[..], &[byte], &b"a".repeat(len - at - 1)].concat();
        for (before, after) in [("", ""), ("*", ""), ("", "*"), ("*", "*")] {
            let pattern = |byte| [before.as_bytes(), &with(byte), after.as_bytes()].concat();
            let case = format!("{before}{at} of {len}{after}");
            assert!(!sds::glob_match(pattern(b'a'), with(b'b')), "{case}");
            assert!(sds::glob_match(pattern(b'?'), with(b'b')), "{case}");
            assert!(sds::glob_match_ignore_case(pattern(b'B'), with(b'b')), "{case}");
        }
    }
}
