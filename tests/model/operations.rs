//! Sequences of edits to one string, against a `Vec`. Sources often lie in the string itself.

use sds_abi::*;

use super::{Script, c_string, contents, new, parsers, take, take_parts, until_nul};

pub unsafe fn check(script: &mut Script<'_>) {
    let mut model = script.text();
    let mut s = new(&model);
    while !script.0.is_empty() && model.len() < 200_000 {
        s = step(script, s, &mut model);
        assert_eq!(contents(s), model);
    }
    sdsfree(s);
}

unsafe fn step(script: &mut Script<'_>, mut s: sds, model: &mut Vec<u8>) -> sds {
    let operation = script.byte();
    // `source` is a copy of the terminated bytes at `pointer`.
    let mut source = script.text();
    let outside = [&source[..], b"\0"].concat();
    let mut pointer = outside.as_ptr().cast();
    if operation >= 128 {
        let start = model.len() * usize::from(script.byte()) / 255;
        (source, pointer) = (model[start..].to_vec(), s.add(start));
    }
    let (len, flag) = (source.len(), script.byte() % 2);

    match operation % 20 {
        0 => (s, _) = (sdscatlen(s, pointer.cast(), len), model.extend(&source)),
        1 => (s, _) = (sdscat(s, pointer), model.extend(until_nul(&source))),
        2 => (s, _) = (sdscatsds(s, s), model.extend_from_within(..)),
        3 => (s, *model) = (sdscpylen(s, pointer, len), source),
        4 => (s, *model) = (sdscpy(s, pointer), until_nul(&source).to_vec()),
        5 => (s, _) = (sdsgrowzero(s, len), model.resize(len.max(model.len()), 0)),
        6 => (s, _) = (sdsResize(s, len, flag.into()), model.truncate(len)),
        7 => s = sdsRemoveFreeSpace(s, flag.into()),
        8 => {
            s = _sdsMakeRoomFor(s, len, flag.into());
            assert!(sdsavail(s) >= len);
            s.add(model.len()).copy_from(source.as_ptr().cast(), len);
            sdsIncrLen(s, len as isize);
            model.extend(source);
        }
        9 => {
            let (first, last) = (script.integer(), script.integer());
            sdsrange(s, first as isize, last as isize);
            let resolve =
                |index: i64| i128::from(index) + if index < 0 { model.len() as i128 } else { 0 };
            let (first, last) = (resolve(first), resolve(last));
            let mut index = 0..;
            model.retain(|_| (first..=last).contains(&index.next().unwrap()) && first >= 0);
        }
        10 => {
            let (start, count) = (script.integer() as usize, script.integer() as usize);
            sdssubstr(s, start, count);
            *model = model.iter().copied().skip(start).take(count).collect();
        }
        11 => {
            sdstrim(s, pointer);
            let mut goes = [false; 256];
            until_nul(&source).iter().chain(b"\0").for_each(|&byte| goes[usize::from(byte)] = true);
            for _ in 0..2 {
                *model = model
                    .iter()
                    .copied()
                    .rev()
                    .skip_while(|&byte| goes[usize::from(byte)])
                    .collect();
            }
        }
        12 => {
            let count = len / 2 % 12;
            sdsmapchars(s, pointer, pointer.add(count), count);
            for byte in model {
                *byte = source[..count]
                    .iter()
                    .position(|from| from == byte)
                    .map_or(*byte, |i| source[count + i]);
            }
        }
        13 => _ = (sdstolower(s), model.make_ascii_lowercase()),
        14 => _ = (sdstoupper(s), model.make_ascii_uppercase()),
        15 => _ = (sdsupdatelen(s), model.truncate(until_nul(model).len())),
        16 => {
            s = sdscatrepr(s, pointer, len);
            let quoted = &contents(s)[model.len()..];
            assert_eq!(parsers::split_line(&c_string(quoted)), Some(vec![source]));
            model.extend(quoted);
        }
        17 => split_and_join(model, &source[..len.min(1 + usize::from(script.byte() % 24))]),
        18 => round_trip_object(model, &source),
        _ => {
            let other = new(&source);
            assert_eq!(sdscmp(s, other).signum(), model[..].cmp(&source) as i32);
            sdsfree(other);
        }
    }
    s
}

unsafe fn split_and_join(text: &[u8], separator: &[u8]) {
    let (mut count, pointer) = (-1, separator.as_ptr().cast());
    let parts = sdssplitlen(
        text.as_ptr().cast(),
        text.len() as isize,
        pointer,
        separator.len() as i32,
        &mut count,
    );
    let joined = take(sdsjoinsds(parts, count, pointer, separator.len()));
    let Some(parts) = take_parts(parts, count) else {
        return assert!(text.is_empty() || separator.is_empty());
    };
    assert_eq!(joined, text);
    // Each cut was at the first place where it could be.
    let mut rest = text;
    for part in parts {
        let first = rest.windows(separator.len()).position(|window| window == separator);
        assert_eq!(part.len(), first.unwrap_or(rest.len()));
        rest = rest.get(part.len() + separator.len()..).unwrap_or_default();
    }
}

unsafe fn round_trip_object(text: &[u8], other_text: &[u8]) {
    let make =
        |text: &[u8]| tryObjectEncoding(createRawStringObject(text.as_ptr().cast(), text.len()));
    let (object, other) = (make(text), make(other_text));
    let encoding = match parsers::canonical_integer(text) {
        Some(_) => 1,
        None if text.len() <= 44 => 8,
        None => 0,
    };
    assert_eq!((*object).bit_fields, encoding << 4);
    assert_eq!((robjType(object), robjEncoding(object), robjStamp(object)), (0, encoding as _, 0));
    assert_eq!(robjRefCount(object), (*object).refcount);
    let (mut digits, mut len) = ([0; 21], 0);
    let bytes = robjBytes(object, digits.as_mut_ptr(), &mut len);
    assert_eq!(std::slice::from_raw_parts(bytes.cast::<u8>(), len + 1), [text, b"\0"].concat());
    assert_eq!(stringObjectLen(object), text.len());
    assert_eq!(compareStringObjects(object, other).signum(), text.cmp(other_text) as i32);
    assert_eq!(equalStringObjects(object, other) == 1, text == other_text);

    let private = robjUnshareString(object);
    assert_eq!((contents((*private).ptr.cast()), (*private).refcount), (text, 1));
    decrRefCount(private);
    decrRefCount(other);
}
