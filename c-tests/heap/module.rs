//! A Rust cdylib that holds the crate, and calls it as C does that has included our headers.

use std::ffi::{c_char, c_int, c_void};

unsafe extern "C" {
    fn sdsrs_sdsnew(text: *const c_char) -> *mut c_char;
    fn sdsrs_sdscatlen(s: *mut c_char, bytes: *const c_char, len: usize) -> *mut c_char;
    fn sdsrs_createStringObject(bytes: *const c_char, len: usize) -> *mut c_void;
    fn sdsrs_decrRefCount(object: *mut c_void);
}

#[unsafe(no_mangle)]
extern "C" fn module_works() -> c_int {
    // SAFETY: each call gets what its header asks for, and the string is taken over once.
    unsafe {
        sdsrs_decrRefCount(sdsrs_createStringObject(c"value".as_ptr(), 5));
        let string = sdsrs_sdscatlen(sdsrs_sdsnew(c"ou".as_ptr()), c"rs".as_ptr(), 2);
        (sds::Sds::from_raw(string) == "ours").into()
    }
}
