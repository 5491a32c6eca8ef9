//! Safe code that would be unsound. `tests/misuse/main.rs` compiles this into the library, and wants
//! an error on each line that names one, and on no other.

#![allow(unused)]

use super::*;
use crate::{Sds, StringObject};

fn text_outlives_the_call(text: CText<'_>) -> &'static [u8] {
    text.bytes() // error: lifetime may not live long enough
}

fn source_outlives_the_call(source: Source<'_>) -> Source<'static> {
    source // error: lifetime may not live long enough
}

fn source_is_lent(text: SourceText<'_>, source: Source<'_>) {
    let _ = text.bytes(); // error: unsafe function
    let _ = source.bytes(); // error: unsafe function
}

fn source_is_lengthened(mut source: Source<'_>) {
    source.len = 100; // error: is private
}

fn source_string_is_lent(s: SourceSds<'_>) {
    let _ = s.len(); // error: no method
}

fn borrowed_string_grows(mut s: BorrowedSds<'_>) {
    let _ = s.reserve(100); // error: cannot borrow
}

fn edited_string_grows(mut s: EditedSds<'_>) {
    let _ = s.reserve(100); // error: no method
}

fn header_outlives_its_string(s: Sds) {
    let _ = s.header(); // error: unsafe function
}

fn extent_outlives_its_string(s: Sds) {
    let extent = s.extent();
    drop(s); // error: cannot move out
    extent.overlaps(b"");
}

fn trim_frees_what_a_clone_has_lent(o: StringObject) {
    o.clone().trim(true); // error: unsafe function
}

fn borrowed_object_is_released(o: BorrowedObject<'_>) {
    drop(*o.string("")); // error: cannot move out
}

fn handle_outlives_its_object(o: BorrowedObject<'_>) {
    let _ = o.handle(); // error: unsafe function
}
