//! A function's types, and the calls that would notice others.

use super::calls::{Use, balance};
use super::report::{Finding, Level};
use crate::c::{Definition, File, Kind, Token, is_linkage};

pub struct Signature {
    result: Type,
    parameters: Vec<Type>,
    pub must_use: bool,
}

struct Type {
    as_written: String,
    /// With no qualifier, and one spelling for those that are the same on 64-bit Linux.
    name: String,
    points_to_const: bool,
}

/// A way in which a call of ours differs from a call of the copy's.
pub struct Mismatch {
    pub finding: Finding,
    pub affects: Box<dyn Fn(Use) -> bool>,
}

impl Signature {
    pub fn of(file: &File, definition: &Definition) -> Option<Self> {
        if !matches!(definition.kind, Kind::Function | Kind::Prototype) {
            return None;
        }
        let tokens = file.signature_of(definition);
        let at = tokens.iter().position(|token| token.is(&definition.names[0]))?;
        // A macro for an attribute may follow the parameters.
        let list = tokens.get(at + 2..at + 1 + balance(tokens[at + 1..].iter().copied())?)?;
        let parameters = list.split(|token| token.is(",")).map(|tokens| match tokens {
            [kind @ .., name] if !kind.is_empty() && name.is_word() && !is_keyword(name) => {
                Type::of(kind)
            }
            _ => Type::of(tokens),
        });
        Some(Self {
            result: Type::of(&tokens[..at]),
            parameters: parameters.filter(|kind| !["", "void"].contains(&&*kind.name)).collect(),
            must_use: tokens[0].is("SDS_MUST_USE"),
        })
    }

    /// `self` is the copy's function.
    pub fn mismatches(&self, name: &str, ours: &Self) -> Vec<Mismatch> {
        let mut found = Vec::new();
        let mut add = |level, says: String, advice: String, affects| {
            found.push(Mismatch { finding: Finding::new(level, says, advice), affects });
        };
        let (old, new) = (&self.result.name, &ours.result.name);
        if old != new && old != "void" {
            let advice = match (name, old.as_str()) {
                ("sdsrange", "int") => "It cannot fail. Call it, and take the result for 0.",
                (_, "char *") if new == "void" => {
                    "It works in place. Call it, and go on with the same string."
                }
                _ => "Change each call that reads the result.",
            };
            let says =
                format!("{name} returns {}, and the library's {new}.", self.result.as_written);
            add(
                Level::Edit,
                says,
                advice.into(),
                Box::new(|call: Use| !call.drops_result()) as Box<_>,
            );
        }

        let pairs = || self.parameters.iter().zip(&ours.parameters);
        let widens = |old: &Type, new: &Type| old.name == "int" && new.name == "ssize_t";
        let fits = |(old, new): (&Type, &Type)| {
            let takes_any = new.name == "void *" && old.name.ends_with('*');
            let is_same = old.name == new.name || takes_any || widens(old, new);
            is_same && (new.points_to_const || !old.points_to_const)
        };
        let says = format!("{name} takes ({}), and the library's ({}).", self.list(), ours.list());
        if self.parameters.len() != ours.parameters.len() || !pairs().all(fits) {
            let advice = match (name, self.parameters.len(), ours.parameters.len()) {
                ("sdsRemoveFreeSpace", 1, 2) => "Add a last argument of 0.",
                ("sdsRemoveFreeSpace", 2, 1) => "Drop the last argument.",
                ("sdsResize", 2, 3) => "Add a last argument of 1.",
                ("sdsjoin", 4, 3) => {
                    "Drop the separator's length, or call sdsjoinsds if it has a NUL."
                }
                _ => "Change each call.",
            };
            add(Level::Edit, says, advice.into(), Box::new(|_| true));
        } else if pairs().any(|(old, new)| widens(old, new)) {
            let wider: Vec<_> = pairs().map(|(old, new)| widens(old, new)).collect();
            let advice = "Where an unsigned int is negated, cast it to int first. A pointer to the \
                          function needs the new type.";
            let affects = move |call: Use| {
                let is_negated = |(argument, is_wider): (&[Token], &bool)| {
                    *is_wider && argument[0].is("-") && argument.iter().any(Token::is_word)
                };
                call.arguments().is_none_or(|all| all.into_iter().zip(&wider).any(is_negated))
            };
            let says = format!("{name} takes an int where the library's takes an ssize_t.");
            add(Level::Check, says, advice.into(), Box::new(affects));
        }
        found
    }

    fn list(&self) -> String {
        self.parameters.iter().map(|kind| &*kind.as_written).collect::<Vec<_>>().join(", ")
    }
}

impl Type {
    fn of(tokens: &[&Token]) -> Self {
        let kept = tokens.iter().filter(|token| !is_linkage(token) && !token.is("SDS_MUST_USE"));
        let words: Vec<_> =
            kept.map(|it| if it.is("SDS_IN") { "sds" } else { &*it.text }).collect();
        let plain = words.iter().filter_map(|&word| match word {
            "const" | "restrict" | "__restrict" => None,
            "sds" | "const_sds" => Some("char *"),
            _ => Some(word),
        });
        let spelled = |words: &[&str]| words.join(" ").replace("* *", "**");
        let name = spelled(&plain.collect::<Vec<_>>());
        let pointee =
            tokens.iter().position(|token| token.is("*")).map_or(&[][..], |at| &tokens[..at]);
        Self {
            as_written: spelled(&words),
            name: if name == "long" { "ssize_t".into() } else { name },
            points_to_const: pointee.iter().any(|token| token.is("const")),
        }
    }
}

fn is_keyword(token: &Token) -> bool {
    ["char", "short", "int", "long", "sds"].contains(&token.text.as_str())
}
