//! Weak references: what the linker and the loader made of a name.

/// `global_asm!`, unless `symbols.c` stands in for it.
#[cfg(target_os = "linux")]
macro_rules! assemble {
    ($($line:tt)*) => {
        #[cfg(any(
            target_arch = "x86",
            target_arch = "x86_64",
            target_arch = "arm",
            target_arch = "aarch64",
            target_arch = "riscv32",
            target_arch = "riscv64",
            target_arch = "s390x",
            target_arch = "loongarch64",
            not(any(feature = "long-double", sds_staticlib)),
        ))]
        core::arch::global_asm!($($line)*);
    };
}
#[cfg(target_os = "linux")]
pub(crate) use assemble;

/// The address of a symbol that the process may lack, or null. Stable Rust has no weak references,
/// so the assembler makes one. A name may be given to this macro in one place only, and
/// must be listed in `symbols.c`.
#[cfg(target_os = "linux")]
macro_rules! weak {
    ($name:literal) => {{
        mod reference {
            crate::platform::host::symbols::assemble!(
                concat!(".pushsection .data.rel.ro.sds_rs_weak_", $name, ", \"aw\""),
                concat!(".weak ", $name, ", sds_rs_weak_", $name),
                concat!(".hidden sds_rs_weak_", $name),
                ".balign 8",
                concat!("sds_rs_weak_", $name, ": .dc.a ", $name),
                ".popsection",
            );
        }
        // SAFETY: it is defined just above or in `symbols.c`, and only the loader writes it.
        unsafe extern "C" {
            #[link_name = concat!("sds_rs_weak_", $name)]
            safe static ADDRESS: *const core::ffi::c_void;
        }
        ADDRESS
    }};
}
#[cfg(not(target_os = "linux"))]
macro_rules! weak {
    ($name:literal) => {
        core::ptr::null::<core::ffi::c_void>()
    };
}
pub(crate) use weak;

/// Whether this is a copy with `SYMBOL_PREFIX`, which shares no string with any other sds.
/// `mk/format/elf.mk` points the name at one that exists.
#[inline]
pub fn is_prefixed() -> bool {
    !weak!("sds_rs_prefixed").is_null()
}
