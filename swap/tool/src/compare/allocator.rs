//! How to give a copy's allocator to the library.

use super::calls::Use;
use super::comparison::Comparison;
use super::copy::Entries;
use super::report::{Finding, Level};
use super::roles::{LIBC, ROLES};
use crate::c::{Kind, Macro, Token};
use crate::text::list;

/// The names that a call of `name` passes through, to the first that is no mere alias.
pub fn chain<'a>(entries: &Entries<'a>, name: &'a str) -> Vec<&'a str> {
    let mut chain = vec![name];
    let alias = |name| entries.get(name)?.as_macro()?.alias();
    while let Some(next) = alias(chain[chain.len() - 1]).filter(|next| !chain.contains(next)) {
        chain.push(next);
    }
    chain
}

pub fn finding(comparison: &Comparison) -> Option<Finding> {
    let entries = &comparison.entries;
    let end_of = |name| chain(entries, name).pop().unwrap_or_default();
    let names = comparison.copy.allocator.each_ref().map(|name| end_of(name));
    let is_defined_here = |name: &&str| entries.get(name).is_some_and(|entry| entry.is_defined());
    let is_libc = names == LIBC && !names.iter().any(is_defined_here);
    // They are called in place of s_malloc, and report each block's size.
    let sized = ["s_malloc_usable", "s_realloc_usable"].into_iter().find(is_defined_here);
    if is_libc && sized.is_none() {
        return None;
    }

    let home = comparison.copy.allocator.iter().find_map(|name| entries.get(name.as_str()));
    let place = home.or(entries.get("sdsnewlen")).map(|entry| entry.place()).unwrap_or_default();
    let [malloc, realloc, free] = names;
    let own: Vec<_> = names.into_iter().filter(is_defined_here).collect();
    let calls = comparison.program.uses("sdsSetAllocator");
    if !calls.is_empty() && own.is_empty() {
        // An argument may be a function of the program's that calls the right one.
        let leads_to = |(argument, name): (&[Token], &str)| {
            let wrappers = argument.iter().flat_map(|it| comparison.program.definitions(&it.text));
            let mut tokens =
                argument.iter().chain(wrappers.flat_map(|(file, found)| file.tokens_of(found)));
            tokens.any(|token| token.is(name))
        };
        let is_right = |call: &Use| {
            call.arguments().is_some_and(|all| all.into_iter().zip(names).all(leads_to))
        };
        let others: Vec<_> =
            calls.into_iter().filter(|call| !is_right(call)).map(Use::place).collect();
        let says = format!("Strings are allocated with {malloc}, {realloc} and {free}.");
        let finding = Finding::new(
            Level::Check,
            says,
            "These give the library other functions. Make sure of them.",
        );
        return (!others.is_empty()).then(|| Finding { uses: others, ..finding.at(place) });
    }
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
        let in_program = comparison.program.definitions(name).into_iter().any(|(file, found)| {
            Macro::of(file, found).is_some_and(|meaning| meaning.parameters.is_some())
        });
        in_program || entries.get(name).is_some_and(|entry| entry.kind() == Kind::Macro)
    };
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
    for (file, found) in comparison.program.definitions(malloc).into_iter().take(1) {
        advice += &format!("\n{malloc} is at {}.", file.place_of(found));
    }
    let says = format!("Strings are allocated with {malloc}, {realloc} and {free}.");
    Some(Finding::new(Level::Edit, says, advice).at(place))
}
