//! Copying a line.

use super::{
    kernel::{self, Cursor, Kernel, Simd},
    search::{Block, find_far},
};

/// Pushes `text` through its first LF, or all of it, and returns whether it has one. Needs room for
/// all of it.
#[inline(always)]
pub fn push(text: &[u8], out: &mut Cursor<'_>) -> bool {
    kernel::run_on(text, out, |text, out| PushLine { text, out })
}

/// It copies as it searches, in blocks of constant size. That has no branch on the length of a short
/// line, and spares a long one `rep movsb`, which on Zen 3 is slow at some alignments.
struct PushLine<'a, 'b> {
    text: &'a [u8],
    out: &'a mut Cursor<'b>,
}

impl Kernel for PushLine<'_, '_> {
    type Output = bool;

    #[inline(always)]
    fn len(&self) -> usize {
        self.text.len()
    }

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> bool {
        let (Self { text, out }, size) = (self, 4 * S::LANES);
        let mut rest = text;
        while let Some(window) = rest.get(..size) {
            let block = Block::new(simd, window, b'\n');
            if block.has_any() {
                out.push_prefix(window, block.first() + 1);
                return true;
            }
            // From the second block on, the stores are aligned.
            let step = size - out.written().as_ptr_range().end.addr() % (2 * S::LANES);
            out.push_prefix(window, step);
            rest = &rest[step..];
        }
        !rest.is_empty() && push_short(rest, out)
    }
}

#[inline(never)]
fn push_short(text: &[u8], out: &mut Cursor<'_>) -> bool {
    let at = find_far(text, b'\n');
    out.push(&text[..text.len().min(at + 1)]);
    at < text.len()
}
