//! New strings from other text: splitting, joining and templates.
//!
//! A failure drops whatever was built so far. It is a [`refusal`] unless memory ran out.

#![forbid(unsafe_code)]

use super::{Sds, list::SdsList};
use crate::{
    platform::{errno, heap::AllocError},
    text::{
        args::{Argument, Arguments},
        search, split,
        template::{self, Part},
    },
};

/// Tells bad input from a lack of memory, which leaves `ENOMEM`. A server's `errno` is its own.
#[cold]
pub fn refusal<T>() -> Option<T> {
    if !cfg!(sds_in_server) {
        errno::set(libc::EINVAL);
    }
    None
}

/// The fields of `text` between separators. `None` if there are too many, or memory runs out.
#[inline]
pub fn split(text: &[u8], separator: &[u8]) -> Option<SdsList> {
    /// From this length on, counting a byte costs less than growing the list. With glibc that
    /// growth can also merge the small free blocks, just before the fields need them.
    const WORTH_COUNTING: usize = 512;

    if split::exceeds(text, separator, SdsList::MAX_LEN) {
        return refusal();
    }
    let is_counted = separator.len() == 1 && text.len() >= WORTH_COUNTING;
    let capacity = if is_counted { split::count(text, separator) } else { SdsList::FIRST_CAPACITY };
    let mut fields = SdsList::with_capacity(capacity).ok()?;
    split::for_each(text, separator, |field| push_copy(&mut fields, field)).ok()?;
    Some(fields)
}

/// One copy of this serves every vector width of the search.
#[inline(never)]
fn push_copy(list: &mut SdsList, bytes: &[u8]) -> Result<(), AllocError> {
    list.push(Sds::new(bytes)?)
}

/// The decoded arguments. `None` if they are malformed or too many, or memory runs out.
#[inline(never)]
pub fn arguments(line: Arguments<'_>) -> Option<SdsList> {
    if line.exceed(SdsList::MAX_LEN) {
        return refusal();
    }
    let mut arguments = SdsList::new().ok()?;
    for argument in line {
        let string = match argument.ok().or_else(refusal)? {
            Argument::Plain(bytes) => Sds::new(bytes),
            Argument::Encoded { source, len } => {
                Sds::written_by(len, |out| source.write_first(out))
            }
        };
        arguments.push(string.ok()?).ok()?;
    }
    Some(arguments)
}

/// The parts with a separator between each two, in a string of just that size. It walks the parts
/// twice and past their end, so it is only for the items of an array.
#[inline]
pub fn join<'a>(
    mut parts: impl Iterator<Item = &'a [u8]> + Clone,
    separator: &[u8],
) -> Result<Sds, AllocError> {
    // Finding a part's length may mean reading it, so the first few are kept from measuring.
    let mut first = [&[][..]; 8];
    let mut kept = 0;
    while kept < first.len() {
        let Some(part) = parts.next() else { break };
        first[kept] = part;
        kept += 1;
    }
    let parts = first[..kept].iter().copied().chain(parts);

    let padded_len =
        parts.clone().fold(0, |len: usize, part| len.saturating_add(part.len() + separator.len()));
    Sds::written_by(padded_len.saturating_sub(separator.len()), |mut out| {
        for (i, part) in parts.enumerate() {
            if i > 0 {
                out.push(separator);
            }
            out.push(part);
        }
        out
    })
}

/// Replaces each variable by its value, up to the value's first NUL. `None` if a brace is left
/// open, a variable has no value, or memory runs out.
#[inline]
pub fn expand(mut text: &[u8], mut value_of: impl FnMut(&Sds) -> Option<Sds>) -> Option<Sds> {
    let mut expanded = Sds::new("").ok()?;
    while let Some(part) = template::next_part(&mut text) {
        match part {
            Part::Text(bytes) => expanded.append(bytes).ok()?,
            Part::Variable(name) => {
                let value = value_of(&Sds::new(name).ok()?)?;
                expanded.append(&value[..search::find(&value, [0])]).ok()?;
            }
            Part::Unclosed => return refusal(),
        }
    }
    Some(expanded)
}
