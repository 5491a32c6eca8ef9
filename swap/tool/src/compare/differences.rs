//! Where an ancestor's code, untouched, does something other than the library does.
//!
//! A variant is named by a version that has it, so this table outlasts a change of fingerprints.
//! Types are not here, since they are read from the code. Nor is what was a crash.

use super::calls::Use;
use super::comparison::Comparison;
use super::letters::{conversions, format_of};
use super::library::{ANTIREZ, SPLIT_ALLOW_EMPTY};
use super::program::Program;
use super::report::{Finding, Level};
use crate::c::Token;

/// A project, and one of its versions.
pub type Version = (&'static str, &'static str);

pub enum Variants {
    Of(&'static [Version]),
    AllBut(&'static [Version]),
}

pub enum Holds {
    Always,
    With(&'static str),
    Without(&'static str),
    /// If the program is seen to set one.
    InLocale,
    /// Until the program calls this function.
    Until(&'static str),
}

pub struct Difference {
    /// The definition that has it.
    pub name: &'static str,
    pub variants: Variants,
    holds: Holds,
    /// The functions whose calls may notice, and which calls.
    through: &'static [&'static str],
    affects: fn(Use, &Program) -> bool,
    says: &'static str,
    advice: &'static str,
}

const ANY: Difference = Difference {
    name: "",
    variants: Variants::AllBut(&[]),
    holds: Holds::Always,
    through: &[],
    affects: |_, _| true,
    says: "",
    advice: "",
};

const SDS_2022: Version = ("antirez/sds", "a9a03bb33@2022-12-11");
const KEEP_OR_ACCEPT: &str = "If the program relies on that, keep the copy's under another name.";

const ARGUMENTS: Difference =
    Difference { name: "sdssplitargs", through: &["sdssplitargs"], advice: KEEP_OR_ACCEPT, ..ANY };
const CUT_AT_NUL: Difference = Difference {
    affects: may_print_nul,
    says: "sdscatprintf stops at a NUL that %c prints. The library's keeps it, and what follows.",
    advice: "Make sure that no %c is given a 0.",
    ..ANY
};
const RANGE: Difference =
    Difference { name: "sdsrange", through: &["sdsrange"], affects: may_go_before, ..ANY };

pub const DIFFERENCES: &[Difference] = &[
    Difference {
        variants: Variants::AllBut(&[("Redis", "6.2.5")]),
        holds: Holds::Without(ANTIREZ),
        says: "sdsrange takes an index before the start for the start. The library's then leaves \
               nothing.",
        advice: "Make sure that no negative index reaches back past the first byte.",
        ..RANGE
    },
    Difference {
        variants: Variants::Of(&[("Redis", "6.2.5")]),
        holds: Holds::With(ANTIREZ),
        says: "sdsrange leaves nothing for an index before the start. With SDS_ANTIREZ, the \
               library's takes it for the start.",
        advice: "Make sure that no negative index reaches back past the first byte.",
        ..RANGE
    },
    Difference {
        variants: Variants::Of(&[("hiredis", "v0.0.1"), ("hiredis", "v0.9.0")]),
        affects: ANY.affects,
        says: "sdsrange keeps the last byte if it starts past the end. The library's leaves \
               nothing.",
        advice: "Make sure that no range starts past the end.",
        ..RANGE
    },
    Difference {
        name: "sdssplitlen",
        variants: Variants::AllBut(&[SDS_2022, ("Valkey", "8.0.0")]),
        holds: Holds::Without(SPLIT_ALLOW_EMPTY),
        through: &["sdssplitlen"],
        says: "sdssplitlen gives an empty array for no input. The library's gives NULL.",
        advice: "Define SDS_SPLIT_ALLOW_EMPTY.",
        ..ANY
    },
    Difference {
        name: "sdscmp",
        variants: Variants::Of(&[("hiredis", "v0.0.1"), ("hiredis", "v1.0.0")]),
        through: &["sdscmp"],
        affects: may_read_size,
        says: "sdscmp gives the difference in length if one string begins with the other. The \
               library's gives -1 or 1.",
        advice: "Make sure that only the sign is used.",
        ..ANY
    },
    Difference {
        name: "sdscatvprintf",
        variants: Variants::AllBut(&[SDS_2022, ("Valkey", "7.2.12")]),
        through: &["sdscatprintf", "sdscatvprintf"],
        ..CUT_AT_NUL
    },
    Difference {
        name: "sdscatprintf",
        variants: Variants::AllBut(&[SDS_2022]),
        through: &["sdscatprintf"],
        ..CUT_AT_NUL
    },
    Difference {
        name: "sdscatrepr",
        variants: Variants::Of(&[("hiredis", "v0.9.0"), ("hiredis", "ac9fb4993@2011-04-21")]),
        through: &["sdscatrepr"],
        says: "sdscatrepr writes a bare backslash for a newline or a tab. The library's escapes \
               them.",
        advice: KEEP_OR_ACCEPT,
        ..ANY
    },
    Difference {
        name: "sdscatrepr",
        variants: Variants::Of(&[("Valkey", "8.1.0")]),
        through: &["sdscatrepr"],
        says: "sdscatrepr does not escape a quote or a backslash. The library's does.",
        advice: KEEP_OR_ACCEPT,
        ..ANY
    },
    Difference {
        variants: Variants::Of(&[
            ("hiredis", "v0.9.0"),
            ("hiredis", "v0.10.0"),
            ("Redis", "2.2.3"),
        ]),
        says: "sdssplitargs lacks single quotes, perhaps \\x too, and gives NULL for a blank line. \
               The library's has both, and gives an empty array.",
        ..ARGUMENTS
    },
    Difference {
        variants: Variants::Of(&[("Redis", "2.4.3")]),
        says: "sdssplitargs gives NULL for a blank line. The library's gives an empty array.",
        ..ARGUMENTS
    },
    Difference {
        name: "sdsparsearg",
        variants: Variants::Of(&[("Valkey", "8.1.0")]),
        says: "sdssplitargs drops a byte of 0xff where char is signed. The library's keeps it.",
        ..ARGUMENTS
    },
    Difference {
        name: "sdsparsearg",
        variants: Variants::AllBut(&[("Valkey", "8.1.0")]),
        says: "sdssplitargs allows text straight after a closing quote, and drops a byte of 0xff \
               where char is signed. The library's refuses the first, and keeps the second.",
        ..ARGUMENTS
    },
    Difference {
        name: "sdstolower",
        holds: Holds::InLocale,
        through: &["sdstolower", "sdstoupper", "sdscatrepr", "sdsneedsrepr", "sdssplitargs"],
        says: "Case, and what is printable or blank, follow the program's locale. The library's \
               are ASCII's, which is the same in the C locale and in any of UTF-8.",
        advice: "Make sure that no other is needed.",
        ..ANY
    },
    Difference {
        name: "SDS_TYPE_5_LEN",
        variants: Variants::Of(&[("Redis", "8.6.2")]),
        through: &["SDS_TYPE_5_LEN"],
        says: "SDS_TYPE_5_LEN takes a string. The library's takes its flags.",
        advice: "Call sdslen.",
        ..ANY
    },
    Difference {
        name: "SDS_ABORT_ON_OOM",
        holds: Holds::Until("sdsSetOomHandler"),
        says: "The copy aborts when memory runs out. The library returns NULL.",
        advice: "Pass a function that aborts to sdsSetOomHandler, at the top of main.",
        ..ANY
    },
];

impl Difference {
    /// A changed definition is taken to be, in this, like the one that it was made from.
    fn is_in(&self, comparison: &Comparison) -> bool {
        let Some(variant) = comparison.nearest_variant(self.name) else { return false };
        let has_it = |&(project, version): &Version| {
            comparison
                .ancestors
                .find(project, version)
                .is_some_and(|copy| variant.copies.contains(&copy))
        };
        match self.variants {
            Variants::Of(versions) => versions.iter().any(has_it),
            Variants::AllBut(versions) => !versions.iter().any(has_it),
        }
    }
}

/// Whether the copy has a difference that this switch does away with.
pub fn is_removed_by(comparison: &Comparison, switch: &str) -> bool {
    let is_its =
        |found: &&Difference| matches!(found.holds, Holds::Without(name) if name == switch);
    DIFFERENCES.iter().filter(is_its).any(|difference| difference.is_in(comparison))
}

pub fn findings(comparison: &Comparison, switches: &[&str]) -> Vec<Finding> {
    let holds = |difference: &&Difference| match difference.holds {
        Holds::Always => true,
        Holds::Until(name) => comparison.program.uses(name).is_empty(),
        Holds::InLocale => comparison.program.uses("setlocale").into_iter().any(may_set_classes),
        Holds::With(switch) => switches.contains(&switch),
        Holds::Without(switch) => !switches.contains(&switch),
    };
    let describe = |difference: &Difference| {
        let finding = Finding::new(Level::Check, difference.says, difference.advice)
            .at(comparison.entries[difference.name].place());
        if difference.through.is_empty() {
            return Finding { level: Level::Edit, ..finding };
        }
        comparison.where_used(finding, difference.through, |call| {
            (difference.affects)(call, comparison.program).then(String::new)
        })
    };
    let findings =
        DIFFERENCES.iter().filter(holds).filter(|found| found.is_in(comparison)).map(describe);
    findings.filter(Finding::matters).collect()
}

fn may_set_classes(call: Use) -> bool {
    let others = ["LC_COLLATE", "LC_MESSAGES", "LC_MONETARY", "LC_NUMERIC", "LC_TIME"];
    let category = call.arguments().and_then(|all| all.first().copied());
    !matches!(category, Some([name]) if others.contains(&&*name.text))
}

fn may_print_nul(call: Use, program: &Program) -> bool {
    let modifies = |byte| "0123456789$#-+ '.*hlLqjzt".contains(byte);
    format_of(call, program).is_none_or(|format| conversions(&format, modifies).contains(&'c'))
}

/// An index that is a number, from -1 up, is inside or past the end.
fn may_go_before(call: Use, _: &Program) -> bool {
    let is_safe = |index: &[Token]| match index {
        [number] => number.text.bytes().all(|byte| byte.is_ascii_digit()),
        [minus, one] => minus.is("-") && one.is("1"),
        _ => false,
    };
    call.arguments().is_none_or(|all| !all.into_iter().skip(1).all(is_safe))
}

/// Whether the result goes anywhere but into a test against 0.
fn may_read_size(call: Use, _: &Program) -> bool {
    let (before, after) = call.surroundings();
    let is_compared = matches!(after[..], ["==" | "!=" | "<" | ">" | "<=" | ">=", "0"]);
    let is_condition = matches!(before[..], [_, "!" | "&&" | "||"] | ["if" | "while", "("])
        && matches!(after[..], [")" | "&&" | "||" | "?" | ";", ..]);
    !is_compared && !is_condition && !matches!(before[..], ["0", "==" | "!="])
}
