//! The template language: `{name}` is a variable, and `{{` is a brace.

use super::search::find_near;

pub enum Part<'a> {
    Text(&'a [u8]),
    Variable(&'a [u8]),
    /// A brace that is never closed. It is the last part.
    Unclosed,
}

/// Takes the next part off the front of `template`.
#[inline(always)]
pub fn next_part<'a>(template: &mut &'a [u8]) -> Option<Part<'a>> {
    let (part, rest): (_, &[u8]) = match *template {
        [] => return None,
        [b'{', b'{', rest @ ..] => (Part::Text(b"{"), rest),
        [b'{', inside @ ..] => match inside.split_at(find_near(inside, [b'}'])) {
            (name, [_, rest @ ..]) => (Part::Variable(name), rest),
            (_, []) => (Part::Unclosed, &[]),
        },
        text => {
            let (text, rest) = text.split_at(find_near(text, [b'{']));
            (Part::Text(text), rest)
        }
    };
    *template = rest;
    Some(part)
}
