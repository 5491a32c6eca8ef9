//! All that differs between CPUs and systems. The layers above ask here, and have no `cfg` for it.

// The C library. Both modules offer the same functions.
#[cfg_attr(windows, path = "windows.rs")]
#[cfg_attr(not(windows), path = "posix.rs")]
mod system;

#[cfg(not(sds_in_server))]
pub mod stdio;

use core::ffi::c_long;

pub use system::*;

/// The least size that no block can have. A 64-bit process has less address space than this, and
/// in a 32-bit one two pointers into a larger block would have no difference.
pub const IMPOSSIBLE_SIZE: usize = 1 << if usize::BITS == 64 { 48 } else { usize::BITS - 1 };

/// Whether the result of an operation on `f64` is rounded once. The x87 rounds it to its own
/// precision first.
pub const ROUNDS_ONCE: bool = !cfg!(all(target_arch = "x86", not(target_feature = "sse2")));

/// Whether `tolower` turns a negative `char` into its unsigned value, as glibc's does.
pub const TOLOWER_DROPS_SIGN: bool = cfg!(all(target_os = "linux", target_env = "gnu"));

cfg_if::cfg_if! {
    if #[cfg(any(
        target_env = "msvc",
        target_arch = "arm",
        all(target_arch = "aarch64", any(target_vendor = "apple", windows)),
        all(target_arch = "powerpc64", not(target_env = "gnu")),
    ))] {
        /// Has the size of a `long double`, and an alignment that suits it. `long_double.c` confirms this.
        pub type LongDoubleBits = u64;
        /// The bits of its mantissa, if it is a single binary number.
        pub const LONG_DOUBLE_PRECISION: Option<u32> = Some(53);
    } else if #[cfg(target_arch = "x86")] {
        pub type LongDoubleBits = [u32; 3];
        pub const LONG_DOUBLE_PRECISION: Option<u32> = Some(64);
    } else if #[cfg(target_arch = "x86_64")] {
        pub type LongDoubleBits = u128;
        pub const LONG_DOUBLE_PRECISION: Option<u32> = Some(64);
    } else if #[cfg(any(
        target_arch = "aarch64",
        target_arch = "riscv64",
        target_arch = "s390x",
        target_arch = "wasm32",
    ))] {
        pub type LongDoubleBits = u128;
        pub const LONG_DOUBLE_PRECISION: Option<u32> = Some(113);
    } else {
        // On POWER it is a pair of doubles or not, as the C compiler was configured.
        pub type LongDoubleBits = u128;
        pub const LONG_DOUBLE_PRECISION: Option<u32> = None;
    }
}

/// How far from the low end of an integer of `unit` bits C puts a field of `width` bits that comes
/// after `first` others. A big-endian CPU starts from the high end.
pub const fn field_shift(first: u32, width: u32, unit: u32) -> u32 {
    if cfg!(target_endian = "little") || width == 0 { first } else { unit - first - width }
}

/// `value` as a `long`, if it is one. That has 32 bits on a 32-bit CPU, and on Windows.
#[inline(always)]
#[allow(clippy::useless_conversion, reason = "it is not useless everywhere")]
pub fn to_long(value: i64) -> Option<c_long> {
    value.try_into().ok()
}

#[inline(always)]
#[allow(clippy::useless_conversion, reason = "it is not useless everywhere")]
pub fn from_long(value: c_long) -> i64 {
    value.into()
}

/// A size that was summed in 64 bits. It saturates.
#[inline(always)]
pub fn to_size(sum: u64) -> usize {
    sum.try_into().unwrap_or(usize::MAX)
}

/// Keeps the compiler from turning the branches around it into arithmetic, where that was measured.
#[inline(always)]
pub fn keep_branch() {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    // SAFETY: there is no instruction in it.
    unsafe {
        core::arch::asm!("", options(nomem, nostack, preserves_flags));
    }
}

// What only `shim.c` calls. Other formats have a list of exports, which Zig ignores for this one.
#[cfg(all(sds_staticlib, target_vendor = "apple"))]
core::arch::global_asm!(
    ".private_extern _sds_rs_catfmt",
    ".private_extern _sds_rs_printf",
    ".private_extern _sds_rs_ld2string",
    ".private_extern _sds_rs_long_double_object",
);

/// Takes the next integer or pointer from a `va_list` without a call, if its layout is the one that
/// x86-64 has outside Windows. There each takes a whole slot, and a narrow one is its low part.
///
/// # Safety
/// `list` points to the caller's own list, in which such an argument comes next.
#[inline(always)]
pub unsafe fn next_slot(list: *mut core::ffi::c_void) -> Option<u64> {
    #[repr(C)]
    struct Fields {
        integer_offset: u32,
        float_offset: u32,
        on_stack: *const u64,
        in_registers: *const u64,
    }
    const INTEGER_REGISTERS_SIZE: u32 = 6 * 8;

    if !cfg!(all(sds_x86, unix)) {
        return None;
    }
    // SAFETY: the caller's promise.
    Some(unsafe {
        let list = &mut *list.cast::<Fields>();
        if list.integer_offset < INTEGER_REGISTERS_SIZE {
            list.integer_offset += 8;
            list.in_registers.byte_add(list.integer_offset as usize - 8).read()
        } else {
            list.on_stack = list.on_stack.add(1);
            list.on_stack.sub(1).read()
        }
    })
}
