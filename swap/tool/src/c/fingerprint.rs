//! Hashes of code that ignore its comments and layout.

use hmac_sha256::Hash;

use super::lexer::Token;

/// Of some tokens as they are spelled, in 16 hexadecimal digits.
pub fn of_code(tokens: &[&Token]) -> String {
    let mut texts = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        // The one space that has a meaning: `#define A (b)` takes no parameter.
        if at >= 2 && token.is("(") && token.in_directive && tokens[at - 2].is("define") {
            texts.extend((tokens[at - 1].span.end < token.span.start).then_some(" "));
        }
        texts.push(&token.text);
    }
    of_words(texts, 16)
}

pub fn of_words(words: impl IntoIterator<Item: AsRef<str>>, digits: usize) -> String {
    let mut hash = Hash::new();
    for word in words {
        hash.update(word.as_ref());
        hash.update([0]);
    }
    hash.finalize()[..digits / 2].iter().map(|byte| format!("{byte:02x}")).collect()
}
