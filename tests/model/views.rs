//! The views of `sds_extra.h`, against plain loops and `sdssplitlen`.

use std::ops::Range;

use sds_abi::*;

use super::{Script, c_string, heap, new, take_parts};

/// Where a view lies in its text. `None` is the null view.
type Place = Option<Range<usize>>;

fn view(text: &[u8], place: &Place) -> sdsView {
    let part = place.clone().map(|range| &text[range]);
    let ptr = part.map_or(std::ptr::null(), |part| part.as_ptr().cast());
    sdsView { ptr, len: part.map_or(0, <[u8]>::len) }
}

fn place(text: &[u8], view: sdsView) -> Place {
    assert!(!view.ptr.is_null() || view.len == 0);
    let start = view.ptr.addr().checked_sub(text.as_ptr().addr())?;
    Some(start..start + view.len)
}

/// Takes a text apart by any series of calls, none of which may allocate.
pub unsafe fn check(script: &mut Script<'_>) {
    let text = [script.text(), script.text(), script.text()].concat();
    whole_views(&text);
    fields_are_those_of_sdssplitlen(&text, &argument(script, &text));

    let (mut rest, allocations) = (Some(0..text.len()), heap::allocations());
    for _ in 0..16 {
        let other = argument(script, rest.clone().map_or(&[], |range| &text[range]));
        rest = step(script, &text, rest, &other);
    }
    assert_eq!(heap::allocations(), allocations);
}

/// Any bytes, or some from the start, the middle or the end of `text`.
fn argument(script: &mut Script<'_>, text: &[u8]) -> Vec<u8> {
    let len = script.pick(&[1, 1, 1, 2, 3, 0, 7, 8, 9, 16, 17, 40]).min(text.len());
    let start = match script.byte() % 4 {
        0 => return script.text(),
        1 => 0,
        2 => text.len() - len,
        _ => (text.len() - len) * usize::from(script.byte()) / 255,
    };
    text[start..][..len].to_vec()
}

/// Checks one call on `before`, and returns what is left of the text.
unsafe fn step(script: &mut Script<'_>, text: &[u8], before: Place, other: &[u8]) -> Place {
    let Range { start, end } = before.clone().unwrap_or(0..0);
    let (bytes, t, len) = (&text[start..end], other.as_ptr(), other.len());
    let (mut rest, mut part) = (view(text, &before), view(text, &None));
    let occurrence = |from| (from..=end).find(|&at| text[at..end].starts_with(other));
    let is_kept = |at: &usize| !other.contains(&text[*at]);
    // A part from `first` to the separator, if there is one, and what is left after that.
    let cut = |first, separator: Option<usize>, width| {
        (Some(first..separator.unwrap_or(end)), separator.map(|at| at + width..end))
    };
    let narrowed = |range| before.clone().map(|_| range);

    let (result, expected) = match script.byte() % 9 {
        0 | 1 => (
            sdsrs_sdsNextField(&mut rest, t.cast(), len, &mut part),
            (before.is_some() && len > 0).then(|| cut(start, occurrence(start), len)),
        ),
        2 => {
            let newline = (start..end).find(|&at| text[at] == b'\n');
            let cr = usize::from(newline.is_some_and(|at| text[start..at].ends_with(b"\r")));
            let line = cut(start, newline.map(|at| at - cr), 1 + cr);
            (sdsrs_sdsNextLine(&mut rest, &mut part), (start < end).then_some(line))
        }
        3 | 4 => {
            let token = |first| cut(first, (first..end).find(|at| !is_kept(at)), 1);
            let expected = (start..end).find(is_kept).map(token);
            (sdsrs_sdsNextToken(&mut rest, t.cast(), len, &mut part), expected)
        }
        5 => (
            sdsrs_sdsViewDropPrefix(&mut rest, t.cast(), len),
            bytes.starts_with(other).then(|| (None, narrowed(start + len..end))),
        ),
        6 => (
            sdsrs_sdsViewDropSuffix(&mut rest, t.cast(), len),
            bytes.ends_with(other).then(|| (None, narrowed(start..end - len))),
        ),
        7 => {
            rest = sdsrs_sdsViewTrim(rest, t.cast(), len);
            let last = (start..end).rfind(is_kept).map_or(start, |at| at + 1);
            (1, Some((None, narrowed((start..end).find(is_kept).unwrap_or(last)..last))))
        }
        _ => {
            let [from, count] = [(); 2].map(|()| script.pick(&[0, 1, 20, bytes.len(), usize::MAX]));
            let first = start.saturating_add(from);
            let found = occurrence(first).map_or(-1, |at| (at - start) as isize);
            assert_eq!(sdsrs_sdsViewFind(rest, from, t.cast(), len), found);
            assert_eq!(sdsrs_sdsViewEquals(rest, t.cast(), len), (bytes == other).into());
            rest = sdsrs_sdsViewRange(rest, from, count);
            (1, Some((None, narrowed(first.min(end)..first.saturating_add(count).min(end)))))
        }
    };
    assert_eq!(result, expected.is_some().into());
    assert_eq!((place(text, part), place(text, rest)), expected.unwrap_or((None, before)));
    place(text, rest)
}

unsafe fn whole_views(text: &[u8]) {
    let (s, terminated) = (new(text), c_string(text));
    let (of_s, of_c_string) = (sdsrs_sdsViewOf(s), sdsrs_sdsViewOfCString(terminated.as_ptr()));
    assert_eq!((of_s.ptr, of_s.len), (s.cast_const(), text.len()));
    assert_eq!((of_c_string.ptr, of_c_string.len), (terminated.as_ptr(), terminated.count_bytes()));
    sdsfree(s);
}

unsafe fn fields_are_those_of_sdssplitlen(text: &[u8], separator: &[u8]) {
    let (t, len, mut count) = (separator.as_ptr().cast(), separator.len(), 0);
    let parts = sdssplitlen(text.as_ptr().cast(), text.len() as _, t, len as _, &mut count);
    let parts = take_parts(parts, count).unwrap_or_default();

    let (mut rest, mut field) = (view(text, &Some(0..text.len())), view(text, &None));
    let mut fields = Vec::new();
    while !text.is_empty() && sdsrs_sdsNextField(&mut rest, t, len, &mut field) == 1 {
        fields.push(&text[place(text, field).unwrap()]);
    }
    assert_eq!(fields, parts);
}
