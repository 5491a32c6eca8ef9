//! The executable and the shared libraries in the process, as the loader describes them.

use core::{
    ffi::{c_int, c_void},
    slice,
};

/// One of them. It is lent only while the loader holds its list.
pub struct Module<'a>(&'a libc::dl_phdr_info);

/// Whether `test` holds for any module. The executable comes first.
pub fn any<F: FnMut(Module<'_>) -> bool>(mut test: F) -> bool {
    unsafe extern "C" fn visit<F: FnMut(Module<'_>) -> bool>(
        module: *mut libc::dl_phdr_info,
        _: usize,
        test: *mut c_void,
    ) -> c_int {
        // SAFETY: the loader passes a description, and the closure that it was given.
        unsafe { (*test.cast::<F>())(Module(&*module)).into() }
    }
    // SAFETY: the closure outlives the call.
    unsafe { libc::dl_iterate_phdr(Some(visit::<F>), (&raw mut test).cast()) != 0 }
}

impl<'a> Module<'a> {
    /// The address and the size of each segment of one kind.
    fn segments(&self, kind: u32) -> impl Iterator<Item = (usize, usize)> {
        // SAFETY: the loader has mapped the program headers.
        let all = unsafe { slice::from_raw_parts(self.0.dlpi_phdr, self.0.dlpi_phnum.into()) };
        let place = |start| self.0.dlpi_addr.wrapping_add(start) as usize;
        let of_kind = all.iter().filter(move |segment| segment.p_type == kind);
        of_kind.map(move |segment| (place(segment.p_vaddr), segment.p_memsz as usize))
    }

    /// The contents of each segment of one kind.
    pub fn contents(&self, kind: u32) -> impl Iterator<Item = &'a [u8]> {
        // SAFETY: the callers ask for kinds that lie in readable memory.
        self.segments(kind).map(|(start, size)| unsafe { slice::from_raw_parts(start as _, size) })
    }

    pub fn holds(&self, address: *const c_void) -> bool {
        self.segments(libc::PT_LOAD).any(|(start, size)| address.addr().wrapping_sub(start) < size)
    }

    /// The names that it imports and exports. One may be the tail of another.
    pub fn names(&self) -> impl Iterator<Item = &'a [u8]> {
        const DT_STRTAB: usize = 5;
        const DT_STRSZ: usize = 10;
        let dynamic = self.contents(libc::PT_DYNAMIC).next().unwrap_or_default();
        // SAFETY: that segment holds pairs of words, and names a table that is mapped. Some loaders
        // have added the module's address to the table's, and some have not.
        let table: &[u8] = unsafe {
            let entries = dynamic.align_to::<[usize; 2]>().1;
            let value = |tag| entries.iter().find(|entry| entry[0] == tag).map(|entry| entry[1]);
            value(DT_STRTAB).zip(value(DT_STRSZ)).map_or(&[], |(start, size)| {
                let base = if self.holds(start as _) { 0 } else { self.0.dlpi_addr as usize };
                slice::from_raw_parts(start.wrapping_add(base) as _, size)
            })
        };
        table.split(|&byte| byte == 0)
    }
}
