//! Which of a copy's calls allocate, grow and free.

use std::collections::BTreeMap;

use super::calls::is_call;
use crate::c::{File, Kind};

/// The copy's calls are renamed to these, so that its code compares alike on any allocator.
pub const ROLES: [&str; 3] = ["s_malloc", "s_realloc", "s_free"];
pub const LIBC: [&str; 3] = ["malloc", "realloc", "free"];

/// Every sds allocates, grows and frees in these.
const CALLERS: [&str; 5] =
    ["sdsnewlen", "_sdsnewlen", "sdsMakeRoomFor", "_sdsMakeRoomFor", "sdsfree"];

/// The name that fills each role, and the role of each name that is to be replaced.
pub fn called(files: &[File]) -> ([String; 3], BTreeMap<String, &'static str>) {
    let functions = || {
        let all =
            files.iter().flat_map(|file| file.definitions.iter().map(move |found| (file, found)));
        all.filter(|(_, found)| found.kind == Kind::Function)
    };
    let is_part_of_sds = |name: &str| {
        name.trim_start_matches('_').starts_with("sds")
            && functions().any(|(_, found)| found.names[0] == name)
    };
    let mut names = BTreeMap::new();
    for (file, caller) in functions().filter(|(_, found)| CALLERS.contains(&&*found.names[0])) {
        for at in (caller.body..caller.tokens.end).filter(|&at| is_call(&file.tokens, at)) {
            let name = &file.tokens[at].text;
            if let Some(role) = role_of(name).filter(|_| !is_part_of_sds(name)) {
                // Redis's s_malloc_usable and the like stand beside an s_malloc.
                names.entry(role).or_insert(if name.starts_with("s_") { role } else { name });
            }
        }
    }
    // The library zeroes what s_malloc gave it, which is the same only if the two are a pair.
    let pair = names.get("s_malloc").map(|malloc| malloc.replace("malloc", "calloc"));
    names.retain(|role, name| *role != "s_calloc" || pair.as_deref() == Some(*name));
    let allocator = ROLES.map(|role| names.get(role).unwrap_or(&role).to_string());
    (allocator, names.into_iter().map(|(role, name)| (name.into(), role)).collect())
}

fn role_of(name: &str) -> Option<&'static str> {
    let name = name.to_lowercase();
    let signs = [
        ("realloc", "s_realloc"),
        ("repalloc", "s_realloc"),
        ("calloc", "s_calloc"),
        ("dealloc", "s_free"),
        ("free", "s_free"),
        ("alloc", "s_malloc"),
    ];
    signs.into_iter().find(|(sign, _)| name.contains(sign)).map(|(_, role)| role)
}
