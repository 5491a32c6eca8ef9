//! Finding another sds.c, when the library is loaded.

use core::{
    ffi::{CStr, c_char, c_void},
    mem,
    sync::atomic::Ordering::Relaxed,
};

use super::{
    COMES_FIRST, mingles,
    symbols::{file_of, weak},
};
use crate::platform::fatal;

/// Only their addresses are used.
mod own {
    unsafe extern "C" {
        pub fn sdsnewlen();
        pub fn sdsfree();
        pub fn sds_malloc();
    }
}

/// Some functions of another sds.c.
struct Other {
    sdsnewlen: *const c_void,
    sdsfree: *const c_void,
    /// It came with sds 2.0, but a trimmed copy may lack it.
    has_sds_malloc: bool,
}

/// Returns whether there is one. This cannot wait for the first allocation: `dlsym` frees the last
/// message of `dlerror`, which may be the very text to be copied.
pub fn search() -> bool {
    if !mingles() {
        return false;
    }
    let first = linked().or_else(|| loaded(libc::RTLD_DEFAULT));
    COMES_FIRST.store(first.is_some(), Relaxed);
    let other = first.or_else(|| loaded(libc::RTLD_NEXT));
    // SAFETY: it has no precondition. The program is not to find our failed lookups there.
    unsafe { libc::dlerror() };

    if other.as_ref().is_some_and(Other::is_version_1) {
        fatal::broken(
            "start-up",
            "this process also holds sds 1.x, as in hiredis before 0.14, whose strings have \
             another layout under the same names; remove it, or use SYMBOL_PREFIX",
        );
    }
    other.is_some()
}

/// What the linker made of the plain name. `mk/library.mk` turns each `sds_rs_linked_NAME` into
/// `NAME`, and our own references to `NAME` into `sdsrs_NAME`. In a prefixed copy this is null.
#[inline]
pub fn linked_sdsfree() -> *const c_void {
    weak!("sds_rs_linked_sdsfree")
}

/// A copy whose definitions won over the weak ones of `libsds.a`.
fn linked() -> Option<Other> {
    let other = Other {
        sdsnewlen: weak!("sds_rs_linked_sdsnewlen"),
        sdsfree: linked_sdsfree(),
        has_sds_malloc: weak!("sds_rs_linked_sds_malloc") != own::sds_malloc as _,
    };
    let differs = other.sdsnewlen != own::sdsnewlen as _ && other.sdsfree != own::sdsfree as _;
    (differs && !is_stub_or_weak(other.sdsnewlen)).then_some(other)
}

/// The copy that the loader finds from `place` on, unless that is one of this library.
fn loaded(place: *mut c_void) -> Option<Other> {
    // SAFETY: the name is terminated.
    let find = |name: &CStr| unsafe { libc::dlsym(place, name.as_ptr()) }.cast_const();
    let (sdsnewlen, sdsfree) = (find(c"sdsnewlen"), find(c"sdsfree"));
    let file = file_of(sdsnewlen)?.dli_fbase;
    let is_there = |address| file_of(address).is_some_and(|other| other.dli_fbase == file);
    let is_ours = sdsnewlen == own::sdsnewlen as _ || is_there(find(c"sdsVersion"));
    let has_sds_malloc = is_there(find(c"sds_malloc"));
    (is_there(sdsfree) && !is_ours && !is_stub_or_weak(sdsnewlen)).then_some(Other {
        sdsnewlen,
        sdsfree,
        has_sds_malloc,
    })
}

/// An executable that is not position-independent stands in for each function whose address it
/// takes, with a symbol that is found though it is undefined. One that holds our archive has weak
/// symbols, and with some linkers exports no others to know it by.
#[cfg(target_env = "gnu")]
fn is_stub_or_weak(function: *const c_void) -> bool {
    const RTLD_DL_SYMENT: i32 = 1;
    const STB_WEAK: u8 = 2;
    let (mut file, mut symbol) = (mem::MaybeUninit::uninit(), core::ptr::null_mut());
    // SAFETY: with that flag, `symbol` stays null or comes to point to an ELF symbol.
    unsafe {
        libc::dladdr1(function, file.as_mut_ptr(), &mut symbol, RTLD_DL_SYMENT);
        let symbol = symbol.cast::<crate::platform::target::ElfSymbol>().as_ref();
        symbol.is_some_and(|symbol| symbol.st_shndx == 0 || symbol.st_info >> 4 == STB_WEAK)
    }
}

#[cfg(not(target_env = "gnu"))]
fn is_stub_or_weak(_function: *const c_void) -> bool {
    false
}

impl Other {
    /// In sds 1.x the byte before a string is the top of its spare room, so 0. Later it is the
    /// flags, which are never 0 for a string of one byte.
    fn is_version_1(&self) -> bool {
        type New = unsafe extern "C" fn(*const c_char, usize) -> *mut c_char;
        type Free = unsafe extern "C" fn(*mut c_char);

        // Most copies are spared a call before their own constructors have run.
        if self.has_sds_malloc {
            return false;
        }
        // SAFETY: those are the functions' types, and every sds has a header.
        unsafe {
            let probe = mem::transmute::<*const c_void, New>(self.sdsnewlen)(c"?".as_ptr(), 1);
            let is_old = !probe.is_null() && *probe.sub(1) == 0;
            mem::transmute::<*const c_void, Free>(self.sdsfree)(probe);
            is_old
        }
    }
}
