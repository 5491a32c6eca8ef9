//! What a second heap has to know about its process.

#![cfg_attr(not(target_os = "linux"), allow(unused_imports))]

use core::ffi::{c_char, c_int, c_void};

use super::super::symbols::weak;

/// Whether a sanitizer or valgrind has replaced `malloc`. Neither can see into another heap.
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

/// The address of the executable's program headers.
#[cfg(target_os = "linux")]
pub fn program() -> *const c_void {
    // SAFETY: it has no precondition.
    core::ptr::without_provenance(unsafe { libc::getauxval(libc::AT_PHDR) } as usize)
}

/// Does for a plug-in that holds jemalloc what `-z nodelete` would have done. Threads keep
/// destructors in this code, and the C library its fork handlers.
#[cfg(target_os = "linux")]
pub fn stay_loaded() {
    type Dlopen = unsafe extern "C" fn(*const c_char, c_int) -> *mut c_void;

    let Some(own) = file_of(stay_loaded as *const c_void) else { return };
    if file_of(program()).is_some_and(|program| program.dli_fbase == own.dli_fbase) {
        return;
    }
    // SAFETY: that is the type of `dlopen`. It is looked up because naming it would draw a warning
    // from every static link.
    unsafe {
        let dlopen = libc::dlsym(libc::RTLD_DEFAULT, c"dlopen".as_ptr());
        if let Some(dlopen) = core::mem::transmute::<*mut c_void, Option<Dlopen>>(dlopen) {
            dlopen(own.dli_fname, libc::RTLD_LAZY | libc::RTLD_NOLOAD | libc::RTLD_NODELETE);
        }
    }
}

/// The executable or shared library that holds an address. There is none in a static program.
#[cfg(target_os = "linux")]
fn file_of(address: *const c_void) -> Option<libc::Dl_info> {
    let mut file = core::mem::MaybeUninit::uninit();
    // SAFETY: `dladdr` takes any address, and fills `file` if it succeeds.
    unsafe { (libc::dladdr(address, file.as_mut_ptr()) != 0).then(|| file.assume_init()) }
}
