//! An allocator that always moves a block, spoils what it frees, and checks both ends.

use std::{cell::Cell, ffi::c_void, ptr, sync::Once};

const FENCE: [u8; 32] = [0xfd; 32];
/// The size, and then a fence.
const FRONT: usize = size_of::<usize>() + FENCE.len();

thread_local!(static LIVE_BLOCKS: Cell<isize> = const { Cell::new(0) });
thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

pub fn allocations() -> usize {
    ALLOCATIONS.get()
}

pub fn watch(work: impl FnOnce()) {
    static INSTALL: Once = Once::new();
    INSTALL.call_once(|| {
        assert_eq!(
            unsafe { sds_abi::sdsSetAllocator(Some(allocate), Some(reallocate), Some(free), None) },
            0
        );
    });
    work();
    assert_eq!(LIVE_BLOCKS.get(), 0, "blocks leaked");
}

unsafe fn size(block: *mut c_void) -> usize {
    block.byte_sub(FRONT).cast::<usize>().read()
}

unsafe fn fences(block: *mut c_void) -> [*mut [u8; 32]; 2] {
    [block.byte_sub(FENCE.len()).cast(), block.byte_add(size(block)).cast()]
}

extern "C" fn allocate(size: usize) -> *mut c_void {
    LIVE_BLOCKS.set(LIVE_BLOCKS.get() + 1);
    ALLOCATIONS.set(ALLOCATIONS.get() + 1);
    unsafe {
        let block = libc::malloc(FRONT + size + FENCE.len()).byte_add(FRONT);
        block.byte_sub(FRONT).cast::<usize>().write(size);
        block.cast::<u8>().write_bytes(0xab, size);
        fences(block).into_iter().for_each(|fence| *fence = FENCE);
        block
    }
}

extern "C" fn reallocate(old: *mut c_void, new_size: usize) -> *mut c_void {
    let new = allocate(new_size);
    unsafe { ptr::copy_nonoverlapping(old.cast::<u8>(), new.cast(), new_size.min(size(old))) };
    free(old);
    new
}

extern "C" fn free(block: *mut c_void) {
    LIVE_BLOCKS.set(LIVE_BLOCKS.get() - 1);
    unsafe {
        assert!(fences(block).iter().all(|&fence| *fence == FENCE), "a write left its block");
        libc::explicit_bzero(block, size(block));
        libc::free(block.byte_sub(FRONT));
    }
}
