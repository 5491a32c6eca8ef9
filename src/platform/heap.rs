//! Allocation, and the one place that decides what a failure leads to.

use core::{fmt, ptr::NonNull};

use super::{errno, fatal, host, target};

pub use host::heap::free;

/// The heap could not supply a block, or no block of that size can exist.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AllocError;

impl fmt::Display for AllocError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("out of memory")
    }
}

impl core::error::Error for AllocError {}

/// What happens when an allocation fails.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OnFailure {
    /// Return an error and tell nobody.
    Quiet,
    /// Run the out-of-memory handler, and return an error if it returns.
    Report,
    /// Run the handler, and abort if it returns.
    Abort,
}

/// A block and the number of bytes in it that may be used. A host gives null for a failure.
#[repr(C)]
pub struct Block<Pointer = NonNull<u8>> {
    pub start: Pointer,
    pub size: usize,
}

/// No request of this size reaches an allocator. Sizes are summed with saturation, so an overflow
/// ends up here too.
const IMPOSSIBLE: usize = target::IMPOSSIBLE_SIZE;

/// Allocates `size` bytes, at least one, for a caller with no use for slack.
#[inline(always)]
pub fn allocate(size: usize, on_failure: OnFailure) -> Result<NonNull<u8>, AllocError> {
    check_size(size, on_failure)?;
    let start = host::heap::allocate(size, on_failure);
    NonNull::new(start).ok_or_else(|| failed(size, on_failure))
}

/// Allocates `size` bytes, at least one, and says how many may be used.
#[inline(always)]
pub fn allocate_usable(size: usize, on_failure: OnFailure) -> Result<Block, AllocError> {
    check_size(size, on_failure)?;
    let block = host::heap::allocate_usable(size, on_failure);
    checked(block, size, on_failure)
}

/// Resizes a block to `size` bytes, at least one. On failure the old block is untouched.
///
/// # Safety
/// `start` is a live block of this heap. After a success it must not be used again.
#[inline]
pub unsafe fn reallocate(start: NonNull<u8>, size: usize) -> Result<Block, AllocError> {
    check_size(size, OnFailure::Report)?;
    // SAFETY: the caller's promise.
    let block = unsafe { host::heap::reallocate(start, size) };
    checked(block, size, OnFailure::Report)
}

/// The size of the block that a request of at least one byte would get, if the allocator can tell.
#[inline]
pub fn size_class(size: usize) -> Option<usize> {
    if size < IMPOSSIBLE { host::heap::size_class(size) } else { None }
}

/// The size of a live block, if the allocator is one to ask. Only a server's is, so that no other
/// result depends on which `malloc` runs.
///
/// # Safety
/// `start` is a live block of this heap.
#[inline]
#[cfg_attr(not(sds_in_server), allow(unused_variables))]
pub unsafe fn usable_size(start: NonNull<u8>) -> Option<usize> {
    #[cfg(sds_in_server)]
    // SAFETY: the caller's promise.
    return Some(unsafe { host::heap::usable_size(start) });
    #[cfg(not(sds_in_server))]
    None
}

/// Runs an operation under [`OnFailure::Abort`], where it has no error left to return.
#[inline]
pub fn or_abort<T>(operation: impl FnOnce(OnFailure) -> Result<T, AllocError>) -> T {
    operation(OnFailure::Abort).unwrap_or_else(|AllocError| unreachable!())
}

/// Fails as an allocation does if no block of `size` bytes can exist.
#[inline]
pub fn check_size(size: usize, on_failure: OnFailure) -> Result<(), AllocError> {
    if size < IMPOSSIBLE {
        return Ok(());
    }
    if on_failure != OnFailure::Quiet {
        host::heap::report_impossible(size);
    }
    Err(failed(size, on_failure))
}

#[inline]
fn checked(
    block: Block<*mut u8>,
    asked: usize,
    on_failure: OnFailure,
) -> Result<Block, AllocError> {
    let Block { start, size } = block;
    let start = NonNull::new(start).ok_or_else(|| failed(asked, on_failure))?;
    Ok(Block { start, size })
}

#[inline]
fn failed(size: usize, on_failure: OnFailure) -> AllocError {
    crate::platform::hint::cold_path();
    if on_failure == OnFailure::Abort {
        fatal::out_of_memory(size);
    }
    if !cfg!(sds_in_server) {
        errno::set(libc::ENOMEM);
    }
    AllocError
}
