//! The one function that gets a short cut instead of a replacement.
//!
//! A small sorted set keeps its scores as text, and parses one at every step through it. Most are
//! plain decimals. What the rest mean differs between servers, so the tree's own code stays for them.

use crate::{
    c::{Definition, File, Kind},
    rewrite,
};

pub const READER: &str = "zzlStrtod";
/// The library's function.
pub const SHORT_CUT: &str = "sds_rs_read_score";

fn readers(file: &File) -> impl Iterator<Item = &Definition> {
    file.definitions.iter().filter(|found| found.kind == Kind::Function && found.names == [READER])
}

pub fn is_in(file: &File) -> bool {
    readers(file).next().is_some()
}

/// A copy of the file whose reader asks the library first. Its fingerprint vouches that it takes a
/// text and a length.
pub fn with_short_cut(file: &File) -> Vec<u8> {
    let ask = |reader: &Definition| {
        let start = file.tokens[reader.body].span.end;
        let arguments = file.parameters_of(reader).join(", ");
        let code = format!(
            " {{ int {SHORT_CUT}(const char *, size_t, double *); double sds_rs_score; \
             if ({SHORT_CUT}((const char *){arguments}, &sds_rs_score)) return sds_rs_score; }}"
        );
        (start..start, code)
    };
    rewrite::edited(file, readers(file).map(ask).collect())
}
