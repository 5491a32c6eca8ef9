//! Other copies of sds, which may free our strings. Only `malloc` is a heap that all can have.

use core::ffi::CStr;

use super::super::{
    module,
    symbols::{assemble, is_prefixed, weak},
};

/// Marks a copy of this library, which may export nothing: the sizes of the note's name and its
/// text, its type, and the name.
#[used]
#[unsafe(link_section = ".note.sds-rs")]
static NOTE: [u32; 5] = [7, 0, 1, u32::from_ne_bytes(*b"sds-"), u32::from_ne_bytes(*b"rs\0\0")];

/// This calls `dlsym`, and nothing that it finds.
pub fn exist() -> bool {
    !is_prefixed() && (has_copy_of_ours() || has_sds_c())
}

fn has_copy_of_ours() -> bool {
    let note = NOTE.map(u32::to_ne_bytes);
    let is_ours = |bytes: &[u8]| bytes == note.as_flattened();
    module::any(|it| {
        let mut notes = it.contents(libc::PT_NOTE).flat_map(|all| all.windows(size_of_val(&NOTE)));
        !it.holds((&raw const NOTE).cast()) && notes.any(is_ours)
    })
}

// Were the shared library to import it, mold would link the stubs in place of a program's own sds.c.
assemble!(".weak sds_stub_free", ".hidden sds_stub_free");

fn has_sds_c() -> bool {
    // SAFETY: the name is terminated.
    let is_exported =
        |name: &CStr| unsafe { !libc::dlsym(libc::RTLD_DEFAULT, name.as_ptr()).is_null() };
    let linked = weak!("sdsfree");
    let is_there =
        is_exported(c"sdsfree") || (!linked.is_null() && linked != weak!("sds_stub_free"));
    // `libsds.so.1` exports the plain names, and this one with them.
    let is_other = is_there && !is_exported(c"sdsVersion");
    // SAFETY: it has no precondition. The program is not to find our failed lookups there.
    unsafe { libc::dlerror() };
    is_other
}
