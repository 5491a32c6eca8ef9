//! What else is in the process.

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
                concat!("sds_rs_weak_", $name, ": .8byte ", $name),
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
pub(super) use weak;

/// Whether a sanitizer or valgrind has replaced `malloc`. Neither can see into another heap.
#[cfg(feature = "jemalloc")]
pub fn has_heap_checker() -> bool {
    // Each of valgrind's tools that watch the heap preloads a file. Callgrind has only the core's.
    let is_tool = |path: &[u8]| {
        let file = path.rsplit(|&byte| byte == b'/').next().unwrap_or(path);
        file.strip_prefix(b"vgpreload_").is_some_and(|tool| !tool.starts_with(b"core-"))
    };
    // SAFETY: the result is null or a terminated string.
    let preloaded = unsafe {
        let list = libc::getenv(c"LD_PRELOAD".as_ptr());
        if list.is_null() { &[] } else { core::ffi::CStr::from_ptr(list).to_bytes() }
    };
    !weak!("__sanitizer_get_allocated_size").is_null()
        || preloaded.split(|&byte| byte == b':').any(is_tool)
}

/// The executable or shared library that holds an address. There is none in a static program.
#[cfg(sds_staticlib)]
pub fn file_of(address: *const core::ffi::c_void) -> Option<libc::Dl_info> {
    let mut file = core::mem::MaybeUninit::uninit();
    // SAFETY: `dladdr` takes any address, and fills `file` if it succeeds.
    unsafe { (libc::dladdr(address, file.as_mut_ptr()) != 0).then(|| file.assume_init()) }
}
