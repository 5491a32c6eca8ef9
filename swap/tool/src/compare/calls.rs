//! What can be told of a name from the tokens around it.

use crate::c::{File, Token, nesting};

/// One mention of a name.
#[derive(Clone, Copy)]
pub struct Use<'a> {
    pub file: &'a File,
    /// An index into its tokens.
    pub at: usize,
}

impl<'a> Use<'a> {
    pub fn place(self) -> String {
        self.file.place_of_token(self.at)
    }

    /// None unless it is a call.
    pub fn arguments(self) -> Option<Vec<&'a [Token]>> {
        let inside = bracketed(&self.file.tokens[self.at + 1..])?;
        let mut depth = 0;
        let arguments = inside.split(|token| {
            depth += nesting(token);
            depth == 0 && token.is(",")
        });
        Some(arguments.filter(|argument| !argument.is_empty()).collect())
    }

    pub fn first_argument(self) -> Option<&'a [Token]> {
        self.arguments()?.first().copied()
    }

    /// The index after the call.
    pub fn end(self) -> usize {
        self.at + bracketed(&self.file.tokens[self.at + 1..]).map_or(1, |inside| inside.len() + 3)
    }

    pub fn starts_statement(self) -> bool {
        starts_statement(&self.file.tokens[..self.at])
    }

    /// The two tokens before a call, and the two after it. Nothing follows what is no call.
    pub fn surroundings(self) -> (Vec<&'a str>, Vec<&'a str>) {
        let (before, rest) = self.file.tokens.split_at(self.at);
        let after = bracketed(&rest[1..]).map_or(&[][..], |inside| &rest[inside.len() + 3..]);
        let texts = |tokens: &'a [Token]| tokens.iter().take(2).map(|token| &*token.text).collect();
        (texts(&before[self.at.saturating_sub(2)..]), texts(after))
    }

    /// Whether it is a call that is a statement of its own, or is cast to void.
    pub fn drops_result(self) -> bool {
        self.surroundings().1.first() == Some(&";") && self.starts_statement()
    }
}

/// Whether the word at `at` is called, and is no member.
pub fn is_call(tokens: &[Token], at: usize) -> bool {
    tokens.get(at + 1).is_some_and(|next| next.is("(")) && !is_member(tokens, at)
}

pub fn is_member(tokens: &[Token], at: usize) -> bool {
    tokens[..at].last().is_some_and(|before| before.is(".") || before.is("->"))
}

/// What is inside the round brackets that `tokens` begin with.
fn bracketed(tokens: &[Token]) -> Option<&[Token]> {
    tokens.first().filter(|open| open.is("("))?;
    // A bracket that is never closed would be sought to the end of the file, for each call.
    Some(&tokens[1..balance(tokens.iter().take(10_000))?])
}

/// How many tokens it is to the bracket that matches the first.
pub fn balance<'a>(mut tokens: impl Iterator<Item = &'a Token>) -> Option<usize> {
    let mut depth = 0;
    tokens.position(|token| {
        depth += nesting(token);
        depth == 0
    })
}

fn starts_statement(before: &[Token]) -> bool {
    let texts = || before.iter().rev().map(|token| token.text.as_str());
    match texts().next() {
        Some(";" | "{" | "}" | "else" | "do" | "\n") => true,
        Some(":") => {
            texts().take(1000).find(|text| ["?", ";", "{", "}"].contains(text)) != Some("?")
        }
        Some(")") => balance(before.iter().rev()).is_some_and(|len| {
            let keyword = texts().nth(len + 1).unwrap_or_default();
            ["if", "while", "for"].contains(&keyword) || texts().nth(1) == Some("void")
        }),
        _ => false,
    }
}
