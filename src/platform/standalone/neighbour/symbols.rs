//! Asking the linker and the loader what else is in the process.

/// The address of a symbol that the process may lack, or null. Stable Rust has no weak references,
/// so the assembler makes one. A name may be given to this macro in one place only.
#[cfg(target_os = "linux")]
macro_rules! weak {
    ($name:literal) => {{
        mod reference {
            core::arch::global_asm!(
                concat!(".pushsection .data.rel.ro.sds_rs_weak_", $name, ", \"aw\""),
                concat!(".weak ", $name, ", sds_rs_weak_", $name),
                concat!(".hidden sds_rs_weak_", $name),
                ".balign 8",
                concat!("sds_rs_weak_", $name, ": .dc.a ", $name),
                ".popsection",
            );
        }
        // SAFETY: it is defined just above, and only the loader writes it.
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

/// The executable or shared library that holds an address. There is none in a static program.
#[cfg(any(all(sds_staticlib, target_os = "linux"), feature = "jemalloc"))]
#[cfg_attr(not(target_os = "linux"), allow(dead_code, reason = "only Linux has the constructor"))]
pub fn file_of(address: *const core::ffi::c_void) -> Option<libc::Dl_info> {
    let mut file = core::mem::MaybeUninit::uninit();
    // SAFETY: `dladdr` takes any address, and fills `file` if it succeeds.
    unsafe { (libc::dladdr(address, file.as_mut_ptr()) != 0).then(|| file.assume_init()) }
}
