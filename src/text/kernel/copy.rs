//! Copies that make no call, and few branches, for the short lengths that most strings have.

use core::{mem::MaybeUninit, ptr};

/// [`short`] takes lengths below this.
pub const SHORT: usize = 64;

/// `memmove`.
///
/// # Safety
/// `from` is readable and `to` is writable for `len` bytes. They may overlap.
#[inline(always)]
pub unsafe fn bytes(from: *const u8, to: *mut u8, len: usize) {
    // SAFETY: the caller's promise.
    unsafe {
        if len < SHORT {
            short(from, to, len);
        } else {
            ptr::copy(from, to, len);
        }
    }
}

/// [`bytes`] to the start of a slice. Panics unless it has room.
#[inline(always)]
pub fn to_start(from: &[u8], to: &mut [u8]) {
    assert!(from.len() <= to.len());
    // SAFETY: both slices have that many bytes.
    unsafe { bytes(from.as_ptr(), to.as_mut_ptr(), from.len()) }
}

/// `memmove` of fewer than [`SHORT`] bytes, in three size classes.
///
/// # Safety
/// As for [`bytes`].
#[inline(always)]
pub unsafe fn short(from: *const u8, to: *mut u8, len: usize) {
    // SAFETY: each class's length is in the range that `four_moves` asks for.
    unsafe {
        if len >= 16 {
            four_moves::<u128>(from, to, len);
        } else if len >= 4 {
            four_moves::<u32>(from, to, len);
        } else if len >= 1 {
            moves::<u8, 3>(from, to, [0, len / 2, len - 1]);
        }
    }
}

/// Copies the start of a vector, with no branch between 4 and all 16 bytes.
///
/// # Safety
/// `len` is at most 16, and `to` is writable for that many bytes.
#[inline(always)]
pub unsafe fn lanes(from: &[u8; 16], to: *mut u8, len: usize) {
    // SAFETY: the caller's promise, and no offset is past `last`.
    unsafe {
        match len.checked_sub(4) {
            Some(last) => moves::<u32, 4>(from.as_ptr(), to, [0, last.min(4), last.min(8), last]),
            None => short(from.as_ptr(), to, len),
        }
    }
}

/// Covers any length from one `T` to just under four with moves that overlap as they must.
#[inline(always)]
unsafe fn four_moves<T: Copy>(from: *const u8, to: *mut u8, len: usize) {
    let last = len - size_of::<T>();
    let second = (len & (2 * size_of::<T>())) / 2;
    // SAFETY: no offset is past `last`.
    unsafe { moves::<T, 4>(from, to, [0, second, last - second, last]) }
}

/// Reads everything before it writes anything, which is what makes an overlap harmless.
#[inline(always)]
unsafe fn moves<T: Copy, const N: usize>(from: *const u8, to: *mut u8, offsets: [usize; N]) {
    let mut parts = [MaybeUninit::<T>::uninit(); N];
    // SAFETY: the caller chose offsets at which a `T` fits in both buffers.
    unsafe {
        for i in 0..N {
            parts[i] = from.add(offsets[i]).cast::<MaybeUninit<T>>().read_unaligned();
        }
        for i in 0..N {
            to.add(offsets[i]).cast::<MaybeUninit<T>>().write_unaligned(parts[i]);
        }
    }
}
