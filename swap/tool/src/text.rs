//! Words for the user.

use std::fmt::Display;
use std::io::{self, Write};

use textwrap::{Options, WordSplitter};

const WIDTH: usize = 100;

/// A reader that stops early, as `head` does, is no failure.
pub fn print(text: &str) {
    let _ = io::stdout().write_all(text.as_bytes());
}

/// As "a, b and c".
pub fn list(items: impl IntoIterator<Item: Display>) -> String {
    let texts: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    match &texts[..] {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        _ => texts.concat(),
    }
}

/// As "1 function runs" or "2 functions run".
pub fn count(number: usize, one: &str, many: &str) -> String {
    format!("{number} {}", if number == 1 { one } else { many })
}

/// As " at lines 5 and 9-12". Empty if there are none.
pub fn at_lines(lines: &[String]) -> String {
    match lines {
        [] => String::new(),
        [one] if !one.contains('-') => format!(" at line {one}"),
        _ => format!(" at lines {}", list(lines)),
    }
}

/// Paragraphs, with the indents of a first line and of the others. An indented one is code, and
/// stays on one line.
pub fn wrapped(text: &str, first: usize, others: usize) -> String {
    let (first, others) = (" ".repeat(first), " ".repeat(others));
    let options = Options::new(WIDTH).initial_indent(&first).subsequent_indent(&others);
    let options = options.break_words(false).word_splitter(WordSplitter::NoHyphenation);
    let wrap = |line: &str| match line.starts_with(' ') {
        true => format!("{first}{line}\n"),
        false => textwrap::fill(line, &options) + "\n",
    };
    text.lines().map(wrap).collect()
}
