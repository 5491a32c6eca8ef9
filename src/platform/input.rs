//! Reading a C `FILE` so that every byte taken from it is accounted for.
//!
//! `fgets` and `getline` cannot do that: after an error, neither says how much it has read.

use core::{
    ffi::{c_int, c_void},
    mem::MaybeUninit,
    ptr::NonNull,
    slice,
};

use super::{errno, target::stdio};

/// An open stream that is borrowed. Only C can make one.
#[repr(transparent)]
pub struct Stream(NonNull<libc::FILE>);

impl Stream {
    /// Runs `read` while no other thread can use the stream.
    #[inline(always)]
    pub fn locked<T>(self, read: impl FnOnce(&mut LockedStream) -> T) -> T {
        // The lock is half the cost of a line that is already buffered.
        let mut stream = LockedStream { file: self.0.as_ptr(), has_lock: false };
        if stdio::is_only_thread() == 0 {
            stream.lock();
        }
        let result = read(&mut stream);
        if stream.has_lock {
            // SAFETY: this thread has locked it.
            unsafe { stdio::unlock(stream.file) };
        }
        result
    }
}

/// An open stream that no other thread can use. No method here changes `errno`.
pub struct LockedStream {
    file: *mut libc::FILE,
    /// A process with one thread needs it only to read, since a stream's own functions may start another.
    has_lock: bool,
}

/// The `errno` of a read that failed.
pub struct StreamError(pub c_int);

/// Whether a read met the end of the stream, unless it met an error.
pub type AtEnd = Result<bool, StreamError>;

impl LockedStream {
    /// Whether [`Self::buffered`] ever shows anything, with this C library.
    pub const SHOWS_BUFFER: bool = stdio::SHOWS_BUFFER;

    /// Bytes that the stream has read ahead. They stay in it until they are consumed.
    #[inline(always)]
    pub fn buffered(&self) -> &[u8] {
        // SAFETY: the stream is locked, and only a method that takes `&mut self` changes its buffer.
        unsafe {
            match stdio::buffered(self.file) {
                (_, 0) => &[],
                (start, count) => slice::from_raw_parts(start, count),
            }
        }
    }

    /// Takes `count` of the buffered bytes.
    #[inline(always)]
    pub fn consume(&mut self, count: usize) {
        assert!(count <= self.buffered().len());
        // SAFETY: the stream is locked, and has that many.
        unsafe { stdio::consume(self.file, count) }
    }

    /// Runs `read`, which may wait for input.
    ///
    /// A thread that is cancelled as it waits never comes back here. The stream is then unlocked for
    /// it, but nothing is dropped, so `read` must own nothing while it waits.
    pub fn cancellable<T>(&mut self, mut read: impl FnMut(&mut WaitingStream) -> T) -> T {
        unsafe extern "C" fn call(work: *mut c_void) {
            // SAFETY: this is the `work` below.
            unsafe { (*work.cast::<&mut dyn FnMut()>())() }
        }

        self.lock();
        let (file, mut result) = (self.file, None);
        let mut work: &mut dyn FnMut() =
            &mut || result = Some(read(&mut WaitingStream(Self { ..*self })));
        // SAFETY: the stream is locked, and `work` outlives the call.
        unsafe { stdio::cancellable(file, call, (&raw mut work).cast()) };
        result.unwrap()
    }

    #[inline(always)]
    fn lock(&mut self) {
        if !self.has_lock {
            // SAFETY: the stream is open.
            unsafe { stdio::lock(self.file) };
            self.has_lock = true;
        }
    }
}

/// A locked stream that is unlocked if its thread is cancelled, and so may be waited for.
pub struct WaitingStream(pub LockedStream);

impl WaitingStream {
    /// Waits until there is a byte to read, and takes nothing.
    #[inline(never)]
    pub fn wait(&mut self) -> AtEnd {
        // SAFETY: the stream is locked, and can always take one byte back. EOF is not taken back.
        self.attempt(|file| unsafe { libc::ungetc(stdio::next_byte(file), file) } >= 0)
    }

    /// Fills `room`, or as much of it as it can, and returns the bytes. Long reads bypass the buffer.
    pub fn read_block<'r>(&mut self, room: &'r mut [MaybeUninit<u8>]) -> (&'r [u8], AtEnd) {
        let (start, mut count) = (room.as_mut_ptr().cast(), 0);
        let at_end = self.attempt(|file| {
            // SAFETY: the stream is locked, and the room has that size.
            count = unsafe { stdio::read_block(start, room.len(), file) };
            count == room.len()
        });
        // SAFETY: that many bytes were written.
        (unsafe { slice::from_raw_parts(start, count) }, at_end)
    }

    /// [`Self::read_block`], but it goes a byte at a time and stops after a newline.
    pub fn read_line<'r>(&mut self, room: &'r mut [MaybeUninit<u8>]) -> (&'r [u8], AtEnd) {
        let mut count = 0;
        let at_end = self.attempt(|file| {
            for slot in &mut *room {
                // SAFETY: the stream is locked.
                let Ok(byte) = u8::try_from(unsafe { stdio::next_byte(file) }) else {
                    return false;
                };
                count += 1;
                if *slot.write(byte) == b'\n' {
                    break;
                }
            }
            true
        });
        // SAFETY: that many bytes were written.
        (unsafe { slice::from_raw_parts(room.as_ptr().cast(), count) }, at_end)
    }

    /// How much is left of a regular file. It may grow or shrink, and some lie about their size.
    pub fn left_of_file(&self) -> Option<usize> {
        let mut status = MaybeUninit::<libc::stat>::uninit();
        // SAFETY: the stream is open, and the status is read only if it was written.
        errno::kept(|| unsafe {
            if libc::fstat(libc::fileno(self.0.file), status.as_mut_ptr()) != 0 {
                return None;
            }
            let libc::stat { st_mode, st_size, .. } = status.assume_init();
            if i64::from(st_mode) & i64::from(libc::S_IFMT) != i64::from(libc::S_IFREG) {
                return None;
            }
            let position = usize::try_from(libc::ftell(self.0.file)).ok()?;
            usize::try_from(st_size).ok()?.checked_sub(position)
        })
    }

    /// Runs `read`, which returns whether it got all that it asked for, and tells why not. That
    /// depends on nothing that an earlier call has left in `errno` or in the stream's flags.
    fn attempt(&mut self, read: impl FnOnce(*mut libc::FILE) -> bool) -> AtEnd {
        let file = self.0.file;
        // SAFETY: the stream is locked.
        errno::kept(|| unsafe {
            if stdio::is_wide(file) {
                return Err(StreamError(libc::EINVAL));
            }
            // This clears the end-of-file flag. `clearerr` would clear the caller's error flag too.
            if libc::feof(file) != 0 && libc::ungetc(0, file) == 0 {
                stdio::next_byte(file);
            }
            errno::set(0);
            match (read(file), errno::get()) {
                (true, _) => Ok(false),
                _ if libc::feof(file) != 0 => Ok(true),
                (false, 0) => Err(StreamError(libc::EIO)),
                (false, code) => Err(StreamError(code)),
            }
        })
    }
}
