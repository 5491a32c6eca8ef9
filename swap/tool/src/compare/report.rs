//! What `compare` prints.

use crate::text::wrapped;

#[derive(Clone, Copy, PartialEq)]
pub enum Level {
    /// The program must change.
    Edit,
    /// Only someone who knows the program can say.
    Check,
    /// The program's sources would say.
    Unsettled,
    Harmless,
}

pub struct Finding {
    pub level: Level,
    /// As `path:line`.
    pub place: String,
    pub says: String,
    /// An indented line of it is code.
    pub advice: String,
    /// Places in the program, each perhaps with a remark.
    pub uses: Vec<String>,
    /// Whether the compiler would point at each use anyway. Then it comes last, with only a few.
    pub is_routine: bool,
}

impl Finding {
    pub fn new(level: Level, says: impl Into<String>, advice: impl Into<String>) -> Self {
        let (says, advice) = (says.into(), advice.into());
        Self { level, place: String::new(), says, advice, uses: Vec::new(), is_routine: false }
    }

    /// Unless it has a place already.
    pub fn at(self, place: String) -> Self {
        if self.place.is_empty() { Self { place, ..self } } else { self }
    }

    pub fn matters(&self) -> bool {
        self.level != Level::Harmless
    }

    fn order(&self) -> (bool, &str, usize) {
        let (path, line) = self.place.rsplit_once(':').unwrap_or((&self.place, ""));
        (self.is_routine, path, line.parse().unwrap_or_default())
    }
}

/// The findings under a heading for each level, in the order of their places.
pub fn sections(findings: &[Finding]) -> String {
    let headings = [
        (Level::Edit, "Edit:"),
        (Level::Check, "Check:"),
        (Level::Unsettled, "If the program uses these:"),
        (Level::Harmless, "Nothing to do, as the program does not use them:"),
    ];
    let mut text = String::new();
    for (level, heading) in headings {
        let mut own: Vec<_> = findings.iter().filter(|finding| finding.level == level).collect();
        own.sort_by_key(|finding| finding.order());
        if !own.is_empty() {
            text += &format!("\n{heading}\n");
        }
        // The same advice, for findings that follow one another, is given once.
        let is_same =
            |a: &&Finding, b: &&Finding| a.advice == b.advice && a.uses.len() + b.uses.len() == 0;
        for run in own.chunk_by(is_same) {
            for finding in run {
                text += &wrapped(&format!("{}: {}", finding.place, finding.says), 2, 4);
            }
            if level != Level::Harmless {
                text += &wrapped(&run[0].advice, 4, 4);
                let uses = &run[0].uses;
                let shown = if run[0].is_routine && uses.len() > 4 { 3 } else { uses.len() };
                text.extend(
                    uses[..shown].iter().map(|line| format!("      {}\n", line.trim_end())),
                );
                text.extend(
                    (shown < uses.len())
                        .then(|| format!("      and {} more\n", uses.len() - shown)),
                );
            }
        }
    }
    text
}
