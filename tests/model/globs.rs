//! Glob patterns, against a matcher that keeps every place that the pattern so far could reach.

use std::ffi::{c_char, c_int};

use sds_abi::stringmatchlen;

use super::Script;
use super::take_front;

pub unsafe fn check(script: &mut Script<'_>) {
    let ignore_case = script.byte() % 4 == 0;
    let (len, repeats) = (usize::from(script.byte() % 24), script.pick(&[1, 1, 1, 2, 9]));
    let rest = script.rest();
    let (text, pattern) = rest.split_at(len.min(rest.len()));
    // Blocks of their own, so that a read past either is a read past a block.
    let (text, pattern) = (text.repeat(repeats), pattern.to_vec());

    let (p, t) = (pattern.as_ptr().cast(), text.as_ptr().cast());
    let found = stringmatchlen(p, pattern.len() as _, t, text.len() as _, ignore_case.into());
    assert_eq!(found, model(&pattern, &text, ignore_case).into());
}

fn model(mut pattern: &[u8], text: &[u8], ignore_case: bool) -> bool {
    if text.is_empty() {
        return pattern.is_empty();
    }
    let plain = |byte: u8| c_int::from(byte as c_char);
    let folded =
        |byte| if ignore_case { unsafe { libc::tolower(plain(byte)) } } else { plain(byte) };

    let mut reached: Vec<usize> = vec![0];
    while let Some(&token) = take_front(&mut pattern, 1).first() {
        let mut set = [token == b'?'; 256];
        let mut admit =
            |test: &dyn Fn(u8) -> bool| (0..=255).for_each(|b| set[b as usize] |= test(b));
        let mut negated = false;
        match token {
            b'*' => {
                reached = reached.first().map_or(vec![], |&first| (first..=text.len()).collect());
                continue;
            }
            b'[' => {
                negated = pattern.first() == Some(&b'^');
                pattern = &pattern[negated.into()..];
                while let Some(&member) =
                    take_front(&mut pattern, 1).first().filter(|&&byte| byte != b']')
                {
                    if let (b'\\', &[escaped, ..]) = (member, pattern) {
                        admit(&|byte| byte == escaped);
                        pattern = &pattern[1..];
                    } else if let &[b'-', other, ..] = pattern {
                        let mut ends = [member, other];
                        ends.sort_by_key(|&end| plain(end));
                        admit(&|byte| (folded(ends[0])..=folded(ends[1])).contains(&folded(byte)));
                        pattern = &pattern[2..];
                    } else {
                        admit(&|byte| folded(byte) == folded(member));
                    }
                }
            }
            _ => {
                let escaped =
                    if token == b'\\' { take_front(&mut pattern, 1).first() } else { None };
                admit(&|byte| folded(byte) == folded(*escaped.unwrap_or(&token)));
            }
        }
        reached.retain(|&at| text.get(at).is_some_and(|&byte| set[usize::from(byte)] != negated));
        reached.iter_mut().for_each(|at| *at += 1);
    }
    reached.last() == Some(&text.len())
}
