//! What each argument is: its type in C, and what a call does with it.

/// What a call does with an argument. A length or a count is the name of another argument.
#[derive(Clone, Debug, PartialEq)]
pub enum Role {
    /// A number, or a pointer that is only passed on.
    Value,
    /// A string that is read, and that the call leaves as it is.
    String,
    /// A string that is changed where it is.
    EditedString,
    /// A string that may move, and is found again in the result.
    MovingString,
    /// The address of a string that may move.
    StringVariable,
    /// A string that the library takes, or NULL.
    OwnedString,
    /// An object, which may be NULL where the function says so.
    Object,
    /// The address of an object or of NULL, which may be replaced.
    ObjectVariable,
    /// A terminated C string.
    Text,
    /// That many bytes, which are read.
    Bytes(String),
    /// That many bytes, or NULL, or `SDS_NOINIT`.
    Init(String),
    /// That many bytes, or fewer and a NUL.
    BoundedText(String),
    /// Room for a number as text, whose length is the result.
    Digits,
    /// Room for that many bytes, of which the call writes what it needs.
    Room(String),
    /// That many strings.
    Strings(String),
    /// That many C strings.
    Texts(String),
    /// A block of unknown size, or NULL.
    Block,
    /// What an object is to point to, which may be a number.
    Payload,
    /// A place for one result.
    Out,
    /// A place for a new string.
    OutString,
    /// An `sdsView`, or the address of one that is read or written.
    View,
    ViewVariable,
}

/// The types of `src/c_api/arguments`.
const TYPES: &[(&str, &str, Role)] = &[
    ("BorrowedSds", "SDS_IN", Role::String),
    ("SourceSds", "SDS_IN", Role::String),
    ("Key", "SDS_IN", Role::String),
    ("EditedSds", "sds", Role::EditedString),
    ("MovingSds", "sds", Role::MovingString),
    ("OwnedSds", "sds", Role::OwnedString),
    ("OwnedUntypedSds", "void *", Role::OwnedString),
    ("SdsVariable", "sds *", Role::StringVariable),
    ("CText", "const char *", Role::Text),
    ("PlainCText", "char *", Role::Text),
    ("SourceText", "const char *", Role::Text),
    ("BorrowedObject", "robj *", Role::Object),
    ("NewObject", "robj *", Role::Object),
    ("ObjectOrNull", "robj *", Role::Object),
    ("OwnedObject", "robj *", Role::Object),
    ("OwnedUntypedObject", "void *", Role::Object),
    ("ConstObject", "const robj *", Role::Object),
    ("ConstObjectOrNull", "const robj *", Role::Object),
    ("ObjectVariable", "robj **", Role::ObjectVariable),
    ("Stream", "FILE *", Role::Block),
    ("sdsView", "sdsView", Role::View),
];

/// A type as C's headers spell it.
pub fn in_c(kind: &str) -> String {
    let (base, stars) = kind.split_at(kind.trim_end_matches([' ', '*']).len());
    match TYPES.iter().find(|(name, ..)| *name == base) {
        Some((_, c, _)) => format!("{c}{stars}").replace("* *", "**"),
        None => kind.into(),
    }
}

/// The role of each parameter, given their types and names. A plain pointer to bytes or to strings
/// reaches as far as the next integer says.
pub fn roles(function: &str, parameters: &[(String, String)]) -> Vec<Role> {
    let has = |kinds: &[&str]| parameters.iter().any(|(kind, _)| kinds.contains(&kind.as_str()));
    assert!(
        !(has(&["EditedSds", "MovingSds", "SdsVariable"]) && has(&["CText", "BorrowedSds"])),
        "{function} changes a string, so it must take a SourceText or a SourceSds",
    );

    let role = |(index, (kind, name)): (usize, &(String, String))| {
        let is_integer = |kind: &str| ["size_t", "ssize_t", "int"].contains(&kind);
        let length = || match parameters[index..].iter().find(|(kind, _)| is_integer(kind)) {
            Some((_, length)) => length.clone(),
            None => panic!("{function}: no length follows `{name}`"),
        };
        if let Some((.., role)) = TYPES.iter().find(|(name, ..)| name == kind) {
            return role.clone();
        }
        match (kind.as_str(), name.as_str()) {
            ("const char *" | "const void *", "init") => Role::Init(length()),
            ("const char *", "line") if parameters.iter().any(|it| it.1 == "end") => {
                Role::BoundedText("end ? (size_t)(end - line) : SIZE_MAX".into())
            }
            ("const char *", "end") => Role::Value,
            ("const char *", "line") => Role::BoundedText(length()),
            ("const char *" | "const void *", _) => Role::Bytes(length()),
            ("char *", "buffer" | "digits") => Role::Digits,
            ("char *" | "void *", "room") => Role::Room(length()),
            ("void *", "block") => Role::Block,
            ("void *", "ptr") => Role::Payload,
            ("void *", "arg") => Role::Value,
            ("char *" | "void *", _) => {
                panic!("{function}: generator/types.rs has no rule for `{name}`")
            }
            ("sds *", _) => Role::Strings(length()),
            ("PlainCText *", _) => Role::Texts(length()),
            ("OwnedSds *", _) => Role::OutString,
            ("sdsView *", _) => Role::ViewVariable,
            _ if kind.ends_with('*') => Role::Out,
            _ => Role::Value,
        }
    };
    parameters.iter().enumerate().map(role).collect()
}

#[cfg(test)]
mod tests {
    use super::Role;
    use crate::function::Function;

    fn roles(prototype: &str) -> Vec<Role> {
        Function::parse(String::new(), prototype).parameters.into_iter().map(|it| it.role).collect()
    }

    #[test]
    fn a_pointer_goes_with_the_next_integer() {
        let bytes = || Role::Bytes("count".into());
        assert_eq!(
            roles("void f(size_t from, const char *a, const void *b, int count, double *out);"),
            [Role::Value, bytes(), bytes(), Role::Value, Role::Out],
        );
    }

    #[test]
    #[should_panic = "no length follows `a`"]
    fn a_pointer_needs_a_length() {
        roles("void f(size_t len, const char *a);");
    }

    #[test]
    #[should_panic = "must take a SourceText"]
    fn a_call_that_changes_a_string_lends_no_slice() {
        roles("sds f(MovingSds s, CText t);");
    }
}
