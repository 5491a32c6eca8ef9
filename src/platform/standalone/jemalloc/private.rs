//! What makes jemalloc private in the libraries that `make` builds.
//!
//! `mk/format/elf.mk` removes jemalloc's constructor, so that it starts at the first allocation or
//! never, and turns its calls of five C functions to the `__wrap_` ones here.

use core::{
    cell::UnsafeCell,
    ffi::{CStr, c_char, c_int, c_void},
    mem, ptr,
    sync::atomic::{AtomicBool, AtomicPtr, Ordering::Relaxed},
};

use super::{super::module, others, process::program};

/// jemalloc's options, before those of `SDS_MALLOC_CONF`. By default it returns a block of 8 MiB to
/// the system as soon as it is freed, so that the next one is faulted in again, page by page. glibc
/// does that from 32 MiB. With no threshold, a growing string leaves all its old blocks resident.
#[unsafe(export_name = "_rjem_malloc_conf")]
static OPTIONS: &[u8; 28] = b"oversize_threshold:33554432\0";

type Handler = unsafe extern "C" fn();

unsafe extern "C" {
    fn __real_secure_getenv(name: *const c_char) -> *mut c_char;
    fn __real_dlsym(library: *mut c_void, name: *const c_char) -> *mut c_void;
    fn __cxa_atexit(handler: Handler, argument: *mut c_void, library: *mut c_void) -> c_int;
    // glibc's `pthread_atfork` and `atexit` need a `__dso_handle`, which a bare `ld` does not
    // supply. It only serves to forget the handlers at `dlclose`, and this library stays loaded.
    #[cfg(target_env = "gnu")]
    fn __register_atfork(before: Handler, parent: Handler, child: Handler, _: *mut c_void)
    -> c_int;
    #[cfg(not(target_env = "gnu"))]
    fn __real_pthread_atfork(before: Handler, parent: Handler, child: Handler) -> c_int;
}

struct Mutex(UnsafeCell<libc::pthread_mutex_t>);

// SAFETY: only the C library touches it.
unsafe impl Sync for Mutex {}

/// Held while jemalloc starts, and across a `fork`, so that no child inherits half a start.
static STARTING: Mutex = Mutex(UnsafeCell::new(libc::PTHREAD_MUTEX_INITIALIZER));

/// jemalloc's fork handlers, from when it starts. `STARTING` guards them.
static BEFORE_FORK: AtomicPtr<c_void> = AtomicPtr::new(ptr::null_mut());
static IN_PARENT: AtomicPtr<c_void> = AtomicPtr::new(ptr::null_mut());
static IN_CHILD: AtomicPtr<c_void> = AtomicPtr::new(ptr::null_mut());

/// `dlmopen` gives a library a second C library, which hands out the same thread keys as the
/// program's, and jemalloc would overwrite the program's values. See also [`others`].
static IS_UNWELCOME: AtomicBool = AtomicBool::new(false);

/// Runs when the library is loaded, ahead of the program's constructors.
///
/// Fork handlers nest, with the first registered innermost. That is where jemalloc's must be: any
/// handler inside them would find the heap locked.
pub fn prepare() {
    let has_second_libc = cfg!(target_env = "gnu") && !module::any(|it| it.holds(program()));
    IS_UNWELCOME.store(has_second_libc || others::exist(), Relaxed);
    // SAFETY: the handlers stay loaded.
    unsafe {
        #[cfg(target_env = "gnu")]
        __register_atfork(before_fork, in_parent, in_child, ptr::null_mut());
        #[cfg(not(target_env = "gnu"))]
        __real_pthread_atfork(before_fork, in_parent, in_child);
    }
}

/// Returns whether jemalloc can be used.
pub fn start() -> bool {
    if IS_UNWELCOME.load(Relaxed) {
        return false;
    }
    // SAFETY: the lock is taken and released in turn. Any call starts jemalloc.
    unsafe {
        libc::pthread_mutex_lock(STARTING.0.get());
        let started = tikv_jemalloc_sys::nallocx(1, 0) != 0;
        libc::pthread_mutex_unlock(STARTING.0.get());
        started
    }
}

unsafe extern "C" fn before_fork() {
    // SAFETY: one of the two functions below follows on this thread.
    unsafe {
        libc::pthread_mutex_lock(STARTING.0.get());
        run(&BEFORE_FORK);
    }
}

unsafe extern "C" fn in_parent() {
    // SAFETY: `before_fork` has run.
    unsafe { after_fork(&IN_PARENT) }
}

unsafe extern "C" fn in_child() {
    // SAFETY: `before_fork` has run.
    unsafe { after_fork(&IN_CHILD) }
}

unsafe fn after_fork(handler: &AtomicPtr<c_void>) {
    // SAFETY: the caller holds the lock.
    unsafe {
        run(handler);
        libc::pthread_mutex_unlock(STARTING.0.get());
    }
}

unsafe fn run(handler: &AtomicPtr<c_void>) {
    // SAFETY: the pointer is null or a handler, and the caller knows that it is due.
    unsafe {
        if let Some(handler) = mem::transmute::<*mut c_void, Option<Handler>>(handler.load(Relaxed))
        {
            handler();
        }
    }
}

#[unsafe(no_mangle)]
extern "C" fn __wrap_pthread_atfork(before: Handler, parent: Handler, child: Handler) -> c_int {
    BEFORE_FORK.store(before as *mut c_void, Relaxed);
    IN_PARENT.store(parent as *mut c_void, Relaxed);
    IN_CHILD.store(child as *mut c_void, Relaxed);
    0
}

#[unsafe(no_mangle)]
unsafe extern "C" fn __wrap_atexit(handler: Handler) -> c_int {
    // SAFETY: the handler stays loaded, and ignores the argument.
    unsafe { __cxa_atexit(handler, ptr::null_mut(), ptr::null_mut()) }
}

/// jemalloc asks only for `_RJEM_MALLOC_CONF`, which every Rust library's jemalloc reads.
#[unsafe(no_mangle)]
extern "C" fn __wrap_secure_getenv(_name: *const c_char) -> *mut c_char {
    const OUR_VARIABLE: &CStr = c"SDS_MALLOC_CONF";
    // SAFETY: the name is terminated.
    unsafe { __real_secure_getenv(OUR_VARIABLE.as_ptr()) }
}

/// jemalloc reads only `/etc/_rjem_malloc.conf`, which is not ours either.
#[unsafe(no_mangle)]
extern "C" fn __wrap_readlink(_path: *const c_char, _target: *mut c_char, _size: usize) -> isize {
    -1
}

/// jemalloc looks up `pthread_create` as it starts its background thread, in the first allocation.
/// A lookup there would free the text of `dlerror`, and wait for a `dlopen` on another thread.
#[unsafe(no_mangle)]
unsafe extern "C" fn __wrap_dlsym(library: *mut c_void, name: *const c_char) -> *mut c_void {
    // SAFETY: the caller passes what `dlsym` takes.
    unsafe {
        if CStr::from_ptr(name) == c"pthread_create" {
            return libc::pthread_create as *mut c_void;
        }
        __real_dlsym(library, name)
    }
}
