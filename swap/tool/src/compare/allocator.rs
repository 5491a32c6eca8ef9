//! Which allocator a copy calls, and how to give it to the library.

use std::collections::BTreeMap;

use super::{
    calls::is_call,
    report::{Finding, Level, list},
    survey::Survey,
    vendored::Entries,
};
use crate::c::{File, Kind, Macro};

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

/// The names that a call of `name` passes through, to the first that is no mere alias.
pub fn chain<'a>(entries: &Entries<'a>, name: &'a str) -> Vec<&'a str> {
    let mut chain = vec![name];
    let alias = |name| entries.get(name)?.as_macro()?.alias();
    while let Some(next) = alias(chain[chain.len() - 1]).filter(|next| !chain.contains(next)) {
        chain.push(next);
    }
    chain
}

pub fn finding(survey: &Survey) -> Option<Finding> {
    let entries = &survey.entries;
    let end_of = |name| chain(entries, name).pop().unwrap_or_default();
    let names = survey.copy.allocator.each_ref().map(|name| end_of(name));
    let is_defined_here = |name: &&str| entries.get(name).is_some_and(|entry| entry.is_defined());
    let is_libc = names == LIBC && !names.iter().any(is_defined_here);
    // They are called in place of s_malloc, and report each block's size.
    let sized = ["s_malloc_usable", "s_realloc_usable"].into_iter().find(is_defined_here);
    if is_libc && sized.is_none() {
        return None;
    }

    let home = survey.copy.allocator.iter().find_map(|name| entries.get(name.as_str()));
    let place = home.or(entries.get("sdsnewlen")).map(|entry| entry.place()).unwrap_or_default();
    let [malloc, realloc, free] = names;
    if malloc == ROLES[0] && !entries.contains_key(malloc) {
        let says = "No file of the copy says what s_malloc is.";
        let advice = "Unless it is malloc, pass it to sdsSetAllocator, with s_realloc and s_free.";
        return Some(Finding::new(Level::Check, says, advice).at(place));
    }
    if let Some(sized) = sized.filter(|_| is_libc) {
        let says = format!("{sized} is {}, though s_malloc is malloc.", end_of(sized));
        let advice = "The library calls malloc, realloc and free. If the two do not come to the \
                      same, pass functions of the program's to sdsSetAllocator.";
        return Some(Finding::new(Level::Check, says, advice).at(place));
    }
    let is_macro = |name: &&str| {
        let in_program = survey.program.definitions(name).into_iter().any(|(file, found)| {
            Macro::of(file, found).is_some_and(|meaning| meaning.parameters.is_some())
        });
        in_program || entries.get(name).is_some_and(|entry| entry.kind() == Kind::Macro)
    };
    let own: Vec<_> = names.into_iter().filter(is_defined_here).collect();
    let mut advice = String::new();
    if !own.is_empty() {
        advice += &format!("Move {} to a file of the program's. ", list(&own));
    }
    advice += "Call this before the first string is made, as at the top of each main:\n";
    if names.iter().any(is_macro) {
        advice += &format!(
            "    sdsSetAllocator(str_malloc, str_realloc, str_free, NULL);\n\
             A macro cannot be passed, so those are:
    static void *str_malloc(size_t size) {{ return {malloc}(size); }}
    static void *str_realloc(void *block, size_t size) {{ return {realloc}(block, size); }}
    static void str_free(void *block) {{ {free}(block); }}"
        );
    } else {
        advice += &format!("    sdsSetAllocator({malloc}, {realloc}, {free}, NULL);");
    }
    if malloc.ends_with("Module_Alloc") {
        advice += "\nIn a module, those are null until its Init call has returned.";
    }
    for (file, found) in survey.program.definitions(malloc).into_iter().take(1) {
        advice += &format!("\n{malloc} is at {}.", file.place_of(found));
    }
    let says = format!("Strings are allocated with {malloc}, {realloc} and {free}.");
    Some(Finding::new(Level::Edit, says, advice).at(place))
}
