//! Strings, by what a call may do to them.

use core::{
    marker::PhantomData,
    mem::ManuallyDrop,
    ops::{Deref, DerefMut, Range},
    ptr, slice,
};

use super::text::{Source, SourceText};
use crate::{
    platform::heap::AllocError,
    text::select,
    values::string::{Sds, header::Header},
};

type Raw = *mut core::ffi::c_char;

/// A string that passes to the other side, or NULL.
pub type OwnedSds = Option<Sds>;
/// One that a prototype gives as `void *`.
pub type OwnedUntypedSds = OwnedSds;

/// A string that is only read, in a call that changes none.
#[repr(transparent)]
pub struct BorrowedSds<'call>(ManuallyDrop<Sds>, PhantomData<&'call Sds>);

#[cfg(not(sds_in_server))]
impl<'call> BorrowedSds<'call> {
    pub fn bytes(self) -> &'call [u8] {
        // SAFETY: the string is live, and the call does not change it.
        unsafe { slice::from_raw_parts(self.as_ptr(), self.len()) }
    }
}

impl Deref for BorrowedSds<'_> {
    type Target = Sds;

    fn deref(&self) -> &Sds {
        &self.0
    }
}

/// A string that is only read, and may be the one that the call changes.
#[repr(transparent)]
pub struct SourceSds<'call>(BorrowedSds<'call>);

impl<'call> SourceSds<'call> {
    pub fn source(&self) -> Source<'call> {
        Source::of(&self.0, self.0.as_raw())
    }
}

/// A string that is changed where it is. It may be embedded in an object, so it cannot grow.
#[repr(transparent)]
pub struct EditedSds<'call>(ManuallyDrop<Sds>, PhantomData<&'call mut Sds>);

impl EditedSds<'_> {
    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Keeps the range that `select` picks, given the length.
    #[inline(always)]
    pub fn keep_selected(&mut self, select: impl FnOnce(usize) -> Range<usize>) {
        self.0.keep_selected(select);
    }

    #[inline(always)]
    pub fn trim(&mut self, set: SourceText<'_>) {
        // SAFETY: the set is done with before the string changes.
        let kept = select::trimmed(self, unsafe { set.bytes() });
        self.keep_selected(|_| kept);
    }

    /// # Safety
    /// As for [`Sds::header`].
    pub unsafe fn header(&self) -> Header {
        // SAFETY: the caller's promise.
        unsafe { self.0.header() }
    }
}

impl Deref for EditedSds<'_> {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.0
    }
}

impl DerefMut for EditedSds<'_> {
    fn deref_mut(&mut self) -> &mut [u8] {
        &mut self.0
    }
}

/// A string with a block of its own, which the caller will find again in the result.
#[repr(transparent)]
pub struct MovingSds<'call>(ManuallyDrop<Sds>, PhantomData<&'call mut Sds>);

impl MovingSds<'_> {
    /// Returns where the string is after the edit, or null if that failed and left it as it was.
    #[inline(always)]
    pub fn edit(mut self, edit: impl FnOnce(&mut Sds) -> Result<(), AllocError>) -> Raw {
        edit(&mut self.0).map_or(ptr::null_mut(), |()| self.as_raw().cast_mut())
    }

    /// [`Self::edit`] with the bytes of some sources, where the edit does not reach them.
    #[inline(always)]
    pub fn edit_with<const N: usize>(
        self,
        sources: [Source<'_>; N],
        edit: impl FnOnce(&mut Sds, [&[u8]; N]) -> Result<(), AllocError>,
    ) -> Raw {
        self.edit(|s| {
            let (mut copies, mut parts) = ([const { None }; N], [&[][..]; N]);
            for (index, copy) in copies.iter_mut().enumerate() {
                parts[index] = sources[index].apart_from(s, copy)?;
            }
            edit(s, parts)
        })
    }

    #[inline(always)]
    pub fn append(self, source: Source<'_>) -> Raw {
        // SAFETY: a source is what `append_raw` asks for.
        self.edit(
            #[inline(always)]
            |s| unsafe { s.append_raw(source.start(), source.len()) },
        )
    }

    #[inline(always)]
    pub fn assign(self, source: Source<'_>) -> Raw {
        // SAFETY: a source is what `assign_raw` asks for.
        self.edit(|s| unsafe { s.assign_raw(source.start(), source.len()) })
    }
}

impl Deref for MovingSds<'_> {
    type Target = Sds;

    fn deref(&self) -> &Sds {
        &self.0
    }
}

/// The caller's variable, which holds a string with a block of its own and follows it as it moves.
#[cfg(not(sds_in_server))]
pub type SdsVariable<'call> = &'call mut Sds;

/// # Safety
/// The string is live, and does not change while the result is in use.
pub unsafe fn sds_bytes<'call>(s: Raw) -> &'call [u8] {
    // SAFETY: the caller's promise, and the string is not dropped.
    unsafe { slice::from_raw_parts(s.cast(), ManuallyDrop::new(Sds::from_raw(s)).len()) }
}
