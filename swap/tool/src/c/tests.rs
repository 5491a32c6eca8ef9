use super::{File, Kind::*, *};

fn outline(source: &str) -> Vec<(Kind, String)> {
    let file = File::parse("test.c", source.into());
    file.definitions.iter().map(|found| (found.kind, found.names.join(" "))).collect()
}

fn texts(source: &str) -> Vec<String> {
    lexer::tokens(source.as_bytes()).into_iter().map(|token| token.text).collect()
}

#[test]
fn comments_and_layout_are_no_tokens() {
    assert_eq!(texts("a/* b */+ // c \\\n d\r\n\\\n e"), ["a", "+", "e"]);
    assert_eq!(texts("#define A \\\n 1 /* \n */ + 2"), ["#", "define", "A", "1", "+", "2", "\n"]);
}

#[test]
fn literals_and_operators_are_whole() {
    assert_eq!(texts(r#""/* \" " '"' '\\' x"#), [r#""/* \" ""#, r#"'"'"#, r"'\\'", "x"]);
    assert_eq!(texts("a--b - -c"), ["a", "--", "b", "-", "-", "c"]);
    assert_eq!(texts("#error don't\nx"), ["#", "error", "don", "'t", "\n", "x"]);
}

#[test]
fn each_kind_of_definition_is_named() {
    for (source, kind, names) in [
        ("int *f(int (*g)(void)) { return 0; }", Function, "f"),
        ("NO_CHECKS(\"a\") static int (*pick(void))(int) { }", Function, "pick"),
        ("int f(int) __attribute__((ifunc(\"pick\")));", Function, "f"),
        ("__attribute__((malloc)) void *f(int n) LIKE_PRINTF(1, 2);", Prototype, "f"),
        ("const char *a = f(b);", Variable, "a"),
        ("static int a = b, c[2] = {d, e};", Variable, "a c"),
        ("struct __attribute__((packed)) s { int a; };", Type, "s"),
        ("typedef struct s { int (*f)(void); } t;", Type, "s t"),
        ("typedef enum { A = 1, B, } t;", Type, "A B t"),
        ("typedef int (*t)(int a);", Type, "t"),
        ("typedef void (t)(int a);", Type, "t"),
        ("#undef A", Macro, "A"),
    ] {
        assert_eq!(outline(source), [(kind, names.into())], "{source}");
    }
    assert_eq!(outline("extern struct s a;"), []);
}

#[test]
fn branches_may_each_open_a_brace() {
    let source = "extern \"C\" {\nvoid f(void) {\n#if A\nif (a) {\n#else\nif (b) {\n#endif\n}}
        void g(void) {}\n}";
    assert_eq!(outline(source), [(Function, "f".into()), (Function, "g".into())]);
}

#[test]
fn broken_input_is_survived() {
    let source = "#ifndef A\n#define A\n#\n#else\n} ) int ifunc; f(){ '\\\n enum { \"\\ /* \\";
    for end in 0..=source.len() {
        for start in 0..end {
            assert!(outline(&source[start..end]).len() <= 3);
        }
    }
}
