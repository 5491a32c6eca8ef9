//! `sdscatfmt` against a model, and `sdscatprintf` against the C library.

use std::ptr;

use sds_abi::*;

use super::{Script, c_string, new, take, until_nul};

pub unsafe fn catfmt(script: &mut Script<'_>) {
    const SLOTS: usize = 10;
    let (mut expected, other_text, number) = (script.text(), script.text(), script.integer());
    let (s, other, own_text) = (new(&expected), new(&other_text), expected.clone());
    let mut format = until_nul(script.rest()).to_vec();

    // Every kind of argument takes one 64-bit slot, so a list of words can stand for any of them.
    let mut slots = Vec::new();
    let mut at = 0;
    while at < format.len() {
        if slots.len() == SLOTS {
            format.truncate(at);
            break;
        }
        let (string, text) = if at % 3 == 0 { (s, &own_text) } else { (other, &other_text) };
        let (output, slot) = match format[at..] {
            [b'%', b's', ..] => (until_nul(text).to_vec(), Some(string as i64)),
            [b'%', b'S', ..] => (text.clone(), Some(string as i64)),
            [b'%', b'i', ..] => ((number as i32).to_string().into(), Some(number)),
            [b'%', b'I', ..] => (number.to_string().into(), Some(number)),
            [b'%', b'u', ..] => ((number as u32).to_string().into(), Some(number)),
            [b'%', b'U', ..] => ((number as u64).to_string().into(), Some(number)),
            [b'%'] => (Vec::new(), None),
            [b'%', byte, ..] | [byte, ..] => (vec![byte], None),
            [] => unreachable!(),
        };
        expected.extend(output);
        slots.extend(slot);
        at += if format[at] == b'%' { 2 } else { 1 };
    }
    slots.resize(SLOTS, 0);

    let [a, b, c, d, e, f, g, h, i, j] = slots.try_into().unwrap();
    assert_eq!(
        take(sdscatfmt(s, c_string(&format).as_ptr(), a, b, c, d, e, f, g, h, i, j)),
        expected
    );
    sdsfree(other);
}

/// A width or a precision. A `*` adds its argument to `stars`.
fn amount(script: &mut Script<'_>, stars: &mut Vec<i32>) -> String {
    let value = script.pick(&[0, 1, 2, 3, 6, 9, 17, 19, 20, 25, 70, 3100, 4096, 4097]);
    match script.byte() % 4 {
        0 => String::new(),
        1 => {
            stars.push(value * script.pick(&[1, 1, -1]));
            "*".into()
        }
        _ => value.to_string(),
    }
}

fn double(script: &mut Script<'_>) -> f64 {
    let integer = script.integer();
    match script.byte() % 4 {
        0 => f64::from_bits(integer as u64),
        1 => script.pick(&[
            0.0,
            -0.0,
            0.5,
            1.5,
            2.5,
            0.125,
            9.995,
            0.999_999_9,
            4.5e15,
            f64::INFINITY,
            f64::NAN,
        ]),
        // These are exact, so many lie half way between two results.
        2 => integer as f64 / f64::from(1 << (script.byte() % 30)),
        _ => integer as f64 / 1000.0,
    }
}

/// One generated conversion between two literals, and then a plain one to show that it took the
/// right arguments. Strings are the destination itself.
pub unsafe fn printf(script: &mut Script<'_>) {
    let literal = |text: Vec<u8>| {
        until_nul(&text).split(|&byte| byte == b'%').collect::<Vec<_>>().join(&b"%%"[..])
    };
    let mut stars = Vec::new();
    let mut spec = String::from('%');
    for _ in 0..script.byte() % 4 {
        spec += script.pick(&["-", "0", "0", "+", " ", "", "#", "'"]);
    }
    spec += &amount(script, &mut stars);
    if script.byte() % 2 == 0 {
        spec = spec + "." + &amount(script, &mut stars);
    }
    let conversion = script.pick(b"ddiuuxXossscfffFegp");
    if conversion == b'g' && !spec.contains('.') && script.byte() % 2 == 0 {
        spec += ".17";
    }
    let modifier = match conversion {
        b'd' | b'i' | b'u' | b'x' | b'X' | b'o' => {
            script.pick(&["", "", "hh", "h", "l", "ll", "z", "j", "t"])
        }
        b'f' => script.pick(&["", "l"]),
        _ => "",
    };
    let (integer, double, text) = (script.integer(), double(script), script.text());
    let (before, after) = (literal(script.text()), literal(script.text()));
    let format = c_string(
        &[&before, spec.as_bytes(), modifier.as_bytes(), &[conversion], &after, b"%s"].concat(),
    );

    let (format, s) = (format.as_ptr(), new(&text));
    macro_rules! compare {
        ($value:expr) => {
            match stars[..] {
                [] => compare!(@ $value),
                [first] => compare!(@ first, $value),
                _ => compare!(@ stars[0], stars[1], $value),
            }
        };
        (@ $($argument:expr),+) => {{
            let len = libc::snprintf(ptr::null_mut(), 0, format, $($argument),+, s) as usize;
            let mut expected = vec![0u8; len + 1];
            libc::snprintf(expected.as_mut_ptr().cast(), len + 1, format, $($argument),+, s);
            let actual = take(sdscatprintf(s, format, $($argument),+, s));
            assert!(actual == [&text, &expected[..len]].concat(), "{spec}{modifier}{} of {integer} or {double:e}", conversion as char);
        }};
    }
    match (conversion, modifier) {
        (b's', _) => compare!(if integer == i64::MIN { ptr::null_mut() } else { s }),
        (b'f' | b'F' | b'e' | b'g', _) => compare!(double),
        (b'p', _) | (_, "l" | "ll" | "z" | "j" | "t") => compare!(integer),
        _ => compare!(integer as i32),
    }
}
