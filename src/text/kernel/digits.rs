//! Decimal digits, eight at a time.

#[cfg(sds_avx512)]
mod avx512;
#[cfg(sds_x86)]
mod x86;

#[cfg(sds_avx512)]
pub use avx512::Avx512;
#[cfg(sds_x86)]
pub use x86::{sixteen, with_point};

/// The length of both `i64::MIN` and `u64::MAX`.
pub const LONGEST_INTEGER: usize = 20;
/// The longest that any sign and magnitude can be.
pub const MAX_LEN: usize = LONGEST_INTEGER + 1;

const ZEROS: u64 = u64::from_ne_bytes([b'0'; 8]);
const E8: u64 = 100_000_000;

/// The numbers below 100: two bytes of terminated text, its length, and padding.
pub static SMALL: [[u8; 4]; 100] = {
    let mut numbers = [[0; 4]; 100];
    let mut i = 0;
    while i < 100 {
        let (tens, ones) = (b'0' + i / 10, b'0' + i % 10);
        numbers[i as usize] = if i < 10 { [ones, 0, 1, 0] } else { [tens, ones, 2, 0] };
        i += 1;
    }
    numbers
};

/// The two digits of each number below 100, the first in the low byte.
static PAIRS: [u16; 100] = {
    let mut pairs = [0; 100];
    let mut i = 0;
    while i < 100 {
        pairs[i as usize] = u16::from_le_bytes([b'0' + i / 10, b'0' + i % 10]);
        i += 1;
    }
    pairs
};

/// A number as terminated text.
#[derive(Clone, Copy)]
pub struct Decimal {
    bytes: [u8; MAX_LEN + 1],
    len: u8,
}

impl Decimal {
    #[inline]
    pub fn new(negative: bool, magnitude: u64) -> Self {
        let mut decimal = Self { bytes: [0; MAX_LEN + 1], len: 0 };
        // SAFETY: the array holds the longest number.
        decimal.len =
            unsafe { write_padded(decimal.bytes.as_mut_ptr(), negative, magnitude) } as u8;
        decimal.bytes[usize::from(decimal.len)] = 0;
        decimal
    }

    #[inline(always)]
    pub fn signed(value: i64) -> Self {
        Self::new(value < 0, value.unsigned_abs())
    }

    #[inline(always)]
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes[..self.len.into()]
    }

    #[inline(always)]
    pub fn with_terminator(&self) -> &[u8] {
        &self.bytes[..=self.len.into()]
    }
}

/// Writes a number, touches no byte after it, and returns its length.
///
/// # Safety
/// `to` has room for that length.
#[inline(always)]
pub unsafe fn write(to: *mut u8, negative: bool, magnitude: u64) -> usize {
    let sign = usize::from(negative);
    // SAFETY: there is at least one digit, which overwrites the sign if there should be none.
    unsafe {
        *to = b'-';
        sign + write_unsigned(to.add(sign), magnitude)
    }
}

/// [`write`], and a terminator, whose place lets the shortest numbers be stored whole.
///
/// # Safety
/// `to` has room for both.
#[inline(always)]
pub unsafe fn write_terminated(to: *mut u8, negative: bool, magnitude: u64) -> usize {
    let sign = usize::from(negative);
    // SAFETY: as in `write`. Each store covers at most the digits and the terminator.
    unsafe {
        *to = b'-';
        let to = to.add(sign);
        let len = match magnitude {
            ..100 => {
                let [first, second, len, _] = SMALL[magnitude as usize];
                store(to, [first, second]);
                len.into()
            }
            100..10_000 => {
                let pair = |value: u32| u32::from(PAIRS[value as usize]);
                let (value, zeros) = (magnitude as u32, usize::from(magnitude < 1000));
                let digits = pair(value / 100) | pair(value % 100) << 16;
                store(to, (digits >> (8 * zeros)).to_le_bytes());
                4 - zeros
            }
            _ => write_unsigned(to, magnitude),
        };
        *to.add(len) = 0;
        sign + len
    }
}

#[inline(always)]
unsafe fn write_unsigned(to: *mut u8, value: u64) -> usize {
    // SAFETY: in each arm the value has at least as many digits as the stores cover. Where one
    // store writes padding, a later one replaces it.
    unsafe {
        if value < 1000 {
            let value = value as u32;
            let (tens, hundreds) = (value / 10, value / 100);
            let middle = usize::from(value >= 100);
            let last = middle + usize::from(value >= 10);
            *to = b'0' + hundreds as u8;
            *to.add(middle) = b'0' + (tens - hundreds * 10) as u8;
            *to.add(last) = b'0' + (value - tens * 10) as u8;
            last + 1
        } else if value < E8 {
            let digits = eight(value);
            let (head, len) = without_leading_zeros(digits);
            store(to, (head as u32).to_le_bytes());
            store(to.add(len - 4), (((digits | ZEROS) >> 32) as u32).to_le_bytes());
            len
        } else {
            write_long(to, value)
        }
    }
}

/// [`write`] with fewer branches, for a buffer whose bytes after the number do not matter.
///
/// # Safety
/// `to` has room for [`MAX_LEN`] bytes.
#[inline(always)]
pub unsafe fn write_padded(to: *mut u8, negative: bool, magnitude: u64) -> usize {
    // Apart, so that its constants take no registers from a formatter's loop.
    #[inline(never)]
    unsafe fn several(to: *mut u8, value: u64) -> usize {
        // SAFETY: the caller's promise.
        unsafe { if value < E8 { write_head(to, value) } else { write_long(to, value) } }
    }

    let sign = usize::from(negative);
    // SAFETY: the caller's promise.
    unsafe {
        *to = b'-';
        if magnitude < 10 {
            *to.add(sign) = b'0' + magnitude as u8;
            return sign + 1;
        }
        sign + several(to.add(sign), magnitude)
    }
}

/// Writes a value of more than eight digits.
#[inline(always)]
unsafe fn write_long(to: *mut u8, value: u64) -> usize {
    let (upper, low) = (value / E8, (value % E8) as u32);
    // SAFETY: the caller has room for the digits, and each word's padding is written over.
    unsafe {
        if upper < E8 {
            let text = u128::from_le_bytes(sixteen(upper as u32, low).0);
            let (head, len) = without_leading_zeros(text as u64 ^ ZEROS);
            store(to, head.to_le_bytes());
            store(to.add(len), ((text >> 64) as u64).to_le_bytes());
            len + 8
        } else {
            let len = write_head(to, upper / E8);
            store(to.add(len), sixteen((upper % E8) as u32, low).0);
            len + 16
        }
    }
}

/// Writes eight bytes that begin with the digits of `value`, which is below `E8`.
#[inline(always)]
unsafe fn write_head(to: *mut u8, value: u64) -> usize {
    let (head, len) = without_leading_zeros(eight(value));
    // SAFETY: the caller has room for eight bytes.
    unsafe { store(to, head.to_le_bytes()) };
    len
}

#[inline(always)]
unsafe fn store<const N: usize>(to: *mut u8, bytes: [u8; N]) {
    // SAFETY: the caller has room for them.
    unsafe { to.cast::<[u8; N]>().write(bytes) }
}

#[inline(always)]
fn without_leading_zeros(digits: u64) -> (u64, usize) {
    let zeros = (digits | 1 << 56).trailing_zeros() / 8;
    ((digits | ZEROS) >> (zeros * 8), 8 - zeros as usize)
}

/// The sixteen digits of two numbers below `E8`, and how many are left without the zeros at
/// their end.
#[cfg(not(sds_x86))]
#[inline(always)]
pub fn sixteen(high: u32, low: u32) -> ([u8; 16], usize) {
    let digits = u128::from(eight(high.into())) | u128::from(eight(low.into())) << 64;
    let text = digits | u128::from_ne_bytes([b'0'; 16]);
    (text.to_le_bytes(), 16 - digits.leading_zeros() as usize / 8)
}

/// Puts a point before the digit `at`, which is below 16. The last digit is lost.
#[cfg(not(sds_x86))]
#[inline(always)]
pub fn with_point(digits: [u8; 16], at: usize) -> [u8; 16] {
    let (digits, place) = (u128::from_le_bytes(digits), 1 << (8 * at));
    let (before, after) = (digits & (place - 1), digits & !(place - 1));
    (before | (u128::from(b'.') * place) | after << 8).to_le_bytes()
}

/// The eight digit values of a number below `E8`, the first in the lowest byte. Each step halves
/// every lane at once: it divides by multiplication, and one more moves the quotient to the upper
/// half and leaves the remainder.
#[inline(always)]
fn eight(value: u64) -> u64 {
    let fours = value + u64::from(value as u32 / 10_000) * ((1 << 32) - 10_000);
    let twos = fours + ((fours * 10_486) >> 20 & 0x0000_007f_0000_007f) * ((1 << 16) - 100);
    let ones = twos + ((twos * 103) >> 10 & 0x000f_000f_000f_000f) * ((1 << 8) - 10);
    ones.swap_bytes()
}
