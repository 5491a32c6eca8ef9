//! `long double` against the C library, and `d2string` against Grisu2 taken one digit at a time.

use std::{
    ffi::{CStr, CString, c_char, c_int},
    ptr,
};

use sds_abi::d2string;

use super::{Script, c_string};

// Rust cannot pass a `long double` by value, so these are the functions on either side of the shim.
#[allow(improper_ctypes, reason = "an older Rust doubts a `u128` even behind a pointer")]
unsafe extern "C" {
    fn string2ld(text: *const c_char, len: usize, value: &mut u128) -> c_int;
    fn sds_rs_ld2string(buffer: *mut u8, size: usize, value: &u128, mode: c_int) -> c_int;
    fn sds_shim_parse(text: *const c_char, end: &mut *mut c_char, value: &mut u128);
    fn sds_shim_print(buffer: *mut u8, size: usize, format: *const c_char, value: &u128) -> c_int;
    fn sds_shim_classify(value: &u128) -> f64;
}

const IS_X87: bool = cfg!(target_arch = "x86_64");
const VALUE_BITS: u128 = if IS_X87 { (1 << 80) - 1 } else { u128::MAX };

unsafe fn strtold(text: &CStr) -> (u128, usize) {
    let (mut value, mut end) = (0, ptr::null_mut());
    sds_shim_parse(text.as_ptr(), &mut end, &mut value);
    (value & VALUE_BITS, end.offset_from(text.as_ptr()) as usize)
}

pub unsafe fn long_doubles(script: &mut Script<'_>) {
    let steps = u128::from(script.byte() % 4);
    let text = c_string(script.rest());
    *libc::__errno_location() = 0;
    let (expected, len) = strtold(&text);
    let like = sds_shim_classify(&expected);
    let out_of_range = *libc::__errno_location() == libc::ERANGE && like != 1.0;
    let whole =
        text.to_bytes().first().is_some_and(|&first| first > b' ') && len == text.count_bytes();

    let mut value = 0;
    let taken = string2ld(text.as_ptr(), text.count_bytes(), &mut value) == 1;
    let expected_taken = whole && !out_of_range && !like.is_nan();
    assert_eq!(taken.then_some(value & VALUE_BITS), expected_taken.then_some(expected));

    let nearby = expected ^ steps;
    if like.is_finite() {
        print_long_double(nearby, 0, c"%.17Lg", |text| text);
        print_long_double(nearby, 1, c"%.17Lf", |text| {
            Some(text.trim_end_matches('0').trim_end_matches('.'))
                .filter(|&t| t != "-0")
                .unwrap_or("0")
        });
    }
}

unsafe fn print_long_double(value: u128, mode: c_int, format: &CStr, trim: fn(&str) -> &str) {
    let (mut ours, mut theirs) = ([0; 5120], [0; 5120]);
    let len = sds_rs_ld2string(ours.as_mut_ptr(), ours.len(), &value, mode) as usize;
    let their_len = sds_shim_print(theirs.as_mut_ptr(), theirs.len(), format.as_ptr(), &value);
    let expected = trim(std::str::from_utf8(&theirs[..their_len as usize]).unwrap());
    assert_eq!(std::str::from_utf8(&ours[..=len]).unwrap(), format!("{expected}\0"));
}

pub unsafe fn doubles(script: &mut Script<'_>) {
    let value = match script.byte() % 5 {
        0 => f64::from_bits(script.integer() as u64),
        // A subnormal number has fewer digits, by how many of its bits are left.
        4 => f64::from_bits(
            u64::from_le_bytes([(); 8].map(|()| script.byte())) >> (12 + script.byte() % 52),
        ),
        1 => script.integer() as f64 / 10f64.powi((script.byte() % 24).into()),
        _ => f64::from_le_bytes([(); 8].map(|()| script.byte())),
    };
    let mut buffer = [0u8; 32];
    let len = d2string(buffer.as_mut_ptr().cast(), buffer.len(), value) as usize;
    let text = std::str::from_utf8(&buffer[..len]).unwrap();
    let back: f64 = text.parse().unwrap();
    assert!(back.to_bits() == value.to_bits() || (text == "nan" && value.is_nan()), "{text}");

    if value.fract() == 0.0 && value.abs() <= 2f64.powi(62) {
        assert_eq!(text, format!("{value:.0}"));
    } else if value.is_finite() && IS_X87 {
        let digits = text.split('e').next().unwrap().replace(['-', '.'], "");
        let expected = grisu2(value.abs()).to_string();
        assert_eq!(digits.trim_matches('0'), expected.trim_end_matches('0'), "{value:e}");
    }
}

/// The x87's nearest value to a power of ten is Grisu2's: a mantissa and a binary exponent.
unsafe fn power_of_ten(power: i32) -> (u128, i32) {
    let (bits, _) = strtold(&CString::new(format!("1e{power}")).unwrap());
    (bits & u128::from(u64::MAX), (bits >> 64) as i32 - 16383 - 63)
}

unsafe fn grisu2(value: f64) -> u128 {
    let (biased, fraction) = ((value.to_bits() >> 52) as i32, value.to_bits() % (1 << 52));
    let mantissa = fraction | u64::from(biased > 0) << 52;
    let shift = mantissa.leading_zeros();
    let (middle, gap) = (u128::from(mantissa << shift), 1 << (shift - 1));
    let exponent = biased.max(1) - 1075 - shift as i32;

    // The powers are 4 more than a multiple of 8, and this one is too small.
    let start = (-(exponent + 100) * 3 / 10 - 4).div_euclid(8) * 8 + 4;
    let (ten, fraction_bits) = (start..)
        .step_by(8)
        .map(|power| power_of_ten(power))
        .map(|(ten, ten_exponent)| (ten, -(exponent + ten_exponent + 64)))
        .find(|&(_, fraction_bits)| fraction_bits <= 60)
        .unwrap();
    let scale = |number: u128| (number * ten + (1 << 63)) >> 64;
    let lower = scale(middle - if fraction == 0 { gap / 2 } else { gap }) + 1;
    let ends = [lower, scale(middle), scale(middle + gap) - 1];

    for place in (-19i32..=9).rev() {
        let unit = 10u128.pow(place.max(0) as u32) << fraction_bits;
        let [lower, middle, upper] = ends.map(|end| end * 10u128.pow(-place.min(0) as u32));
        let mut digits = upper / unit;
        if digits * unit > lower || (digits * unit == lower && place >= 0) {
            let distance = |digits: u128| (digits * unit).abs_diff(middle);
            while (digits - 1) * unit >= lower && distance(digits - 1) < distance(digits) {
                digits -= 1;
            }
            return digits;
        }
    }
    unreachable!("seventeen digits tell every double from its neighbours")
}
