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
    assert_eq!(texts("/* *\\\n/ a // \\ \n b\n c /* */"), ["a", "c"]);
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

/// Of the last definition, among the macros of the source.
fn normal_form(source: &str) -> Vec<String> {
    let file = File::parse("test.c", source.into());
    let last = file.definitions.last().unwrap();
    normal::words(last.kind, file.tokens_of(last), &Macros::of(&[&file], |_| true))
}

#[test]
fn what_cannot_matter_is_spelled_alike() {
    for (one, other) in [
        ("int f(char *s, int n) { return s[n]; }", "int f(char *t, int s) { return t[s]; }"),
        (
            "int f() { T *a = g(1, 2), b[2]; b[0] = a->a; }",
            "int f() { T *x = g(1, 2), y[2]; y[0] = x->a; }",
        ),
        (
            "int f() { for (int i;;) g(i); for (int i;;) { i++; } }",
            "int f() { for (int i;;) g(i); for (int j;;) { j++; } }",
        ),
        ("int f(int (*g)(int)) { return g(1); }", "int f(int (*h)(int)) { return h(1); }"),
        (
            "int f(char *s) { char *t = (char *)s; }",
            "int f(const char *const s) { char const *t = (const char *)s; }",
        ),
        ("int f(char *s) { *s = '\\0'; }", "int f(char *s) { *s = 0; }"),
        (
            "int f(sds s, unsigned long n, struct t *p);",
            "int f(const sds, unsigned long, struct t *q);",
        ),
        ("typedef sds (*t)(const sds a, void *b);", "typedef sds (*t)(const sds, void *c);"),
        ("#define a(x) 1\nint f(int a) { return a; }", "int f(int b) { return b; }"),
        ("#define A(x, y) x##y", "#define A(y, z) y##z"),
        (
            "#define H(T, s) h##T(s)\nint f(int a) { H(8, a); }",
            "#define H(T, s) h##T(s)\nint f(int b) { H(8, b); }",
        ),
        (
            "int f() {\n#if A\n{ int a; a++; }\n#endif\n}",
            "int f() {\n#if A\n{ int b; b++; }\n#endif\n}",
        ),
    ] {
        assert_eq!(normal_form(one), normal_form(other), "{one}");
    }
}

#[test]
fn what_could_matter_is_told_apart() {
    for (one, other) in [
        ("int f(int a, int b) { return a - b; }", "int f(int b, int a) { return a - b; }"),
        ("int f(unsigned long);", "int f(unsigned);"),
        ("int f(struct a);", "int f(struct b);"),
        ("int f(const a);", "int f(const b);"),
        ("int f(int a, int b, char c[a]);", "int f(int b, int a, char c[a]);"),
        ("int f() { return '0'; }", "int f() { return 0; }"),
        (
            "int f(char *s) { return _Generic(s, char *: 1); }",
            "int f(const char *s) { return _Generic(s, char *: 1); }",
        ),
        ("__attribute__((const)) int f() {}", "__attribute__(()) int f() {}"),
        ("int f() { volatile int a; }", "int f() { int a; }"),
        ("#define A(x) (x)", "#define A (x)(x)"),
        ("#define A(x...) x", "#define A(x, ...) x"),
        ("#define A(x, y) x", "#define A(y, x) x"),
        ("#define S(x) #x\nint f() { S('\\0'); }", "#define S(x) #x\nint f() { S(0); }"),
    ] {
        assert_ne!(normal_form(one), normal_form(other), "{one}");
    }
}

/// In each of these, `@` is `a` and then `b`, and `a` also means something else.
#[test]
fn a_name_that_is_more_than_a_local_keeps_its_meaning() {
    for source in [
        "int f(int @) { return a; }",
        "int f() { { int @; } return @; }",
        "int f() { g(@); int @; }",
        "int f() { extern int @; return @; }",
        "int f() { int extern @; return @; }",
        "int f() { int @(void); return @(); }",
        "int f() { return @; }",
        "int f() { if (c) g(); else @ = 1; }",
        "int f() { *@ = 1; }",
        "int f(int @) { return p->@; }",
        "int f(int @) { return sizeof(struct @); }",
        "int f(int @) { goto @; a: g(); b: h(); }",
        "int f(int @) { return offsetof(T, @); }",
        "int f() { struct { int @; } s; }",
        "int f() { for (int @;;) if (c) g(); else h(a); }",
        "int f() { for (int @;;) g(); h(@); }",
        "int f() { for (int @;;) do g(); while (c); h(@); }",
        "int f() {\n#if A\nint @;\n#endif\nreturn @; }",
        "int f() {\n#if A\n{ int @;\n#else\n{\n#endif\nreturn @; } }",
        "#define E extern\nint f() { E int @; return @; }",
        "#define M a\nint f(int @) { return M; }",
        "#define N a\n#define M N\nint f(int @) { return M; }",
        "#define a 1\nint f(int @) { return @; }",
        "#define a(x) 1\nint f(T @) { return @(2); }",
        "#define a(x) 1\n#define M(x) x(2)\nint f(T @) { return M(@); }",
        "#define M(x) p->x\nint f(int @) { return M(@); }",
        "#define N(x) g_##x\n#define M(y, x) N(x)\nint f(int @) { return M(1, @); }",
        "#define N(x) #x\n#define M N\nint f(int @) { return M(@); }",
    ] {
        let [one, other] = ["a", "b"].map(|name| normal_form(&source.replace('@', name)));
        assert_ne!(one, other, "{source}");
    }
}

#[test]
fn broken_definitions_have_a_normal_form() {
    let source = "#define M(x, ...) M(#x)\nint (*f(int a[, (*b)))(c) { for (int i; do if (M(a, ) struct { \
                  \n#if\n asm ( int *d = {1, e; \n#endif\n } ; }";
    let file = File::parse("test.c", source.into());
    let macros = Macros::of(&[&file], |_| true);
    for end in 0..=file.tokens.len() {
        for (start, kind) in (0..end).flat_map(|at| [(at, Function), (at, Prototype), (at, Macro)])
        {
            assert!(normal::words(kind, &file.tokens[start..end], &macros).len() <= end - start);
        }
    }
}

#[test]
fn a_branch_goes_only_if_its_condition_is_known() {
    let defined =
        |name: &str| [("YES", true), ("NO", false)].iter().find(|it| it.0 == name).map(|it| it.1);
    for (condition, kept) in [
        ("ifdef YES", "a"),
        ("ifndef YES", "b"),
        ("if 0", "b"),
        ("if NO", "b"),
        ("if !defined NO && (defined(YES) || X)", "a"),
        ("if defined(X) && defined(NO)", "b"),
        ("if (X) || (defined(YES))", "a"),
        ("ifdef NO\nc\n#elif 1", "a"),
        ("if YES", "ab"),
        ("if defined(X) || defined(NO)", "ab"),
        ("if !NO == X", "ab"),
        ("if NO && X ? 1 : X", "ab"),
        ("ifdef NO\n#elif X", "ab"),
    ] {
        let source = format!("#{condition}\na\n#else\nb\n#endif\n");
        let settled = File::parse(
            "",
            conditions::settle(source.clone().into(), &defined, conditions::Guards::AreUnknown),
        );
        let code = settled.tokens.iter().filter(|token| !token.in_directive);
        assert_eq!(code.map(|token| &*token.text).collect::<String>(), kept, "{condition}");
        assert_eq!(settled.source.split(|&byte| byte == b'\n').count(), source.split('\n').count());
    }
}

#[test]
fn a_sketch_finds_what_was_put_in_and_taken_out() {
    let sketch = |source: &str| {
        let mut sketch = sketch::Sketch::default();
        sketch.add("a.c", &Vec::from_iter(&lexer::tokens(source.replace(' ', "\n").as_bytes())));
        sketch
    };
    let (old, new) = (sketch("f(){ a; b; c; d; e; }"), sketch("f(){ a; x; y; b; c; e; }"));
    assert_eq!(new.changed_lines(&old.hashes), ["3-4", "7"]);
    assert_eq!(sketch("f(){ x;b;y; z;d; e; }").changed_lines(&old.hashes), ["2-3"]);
    assert_eq!((old.likeness(&old.hashes), new.likeness(&old.hashes)), (100, 80));
}

#[test]
fn what_is_left_of_an_undecided_group() {
    let defined = |name: &str| name.starts_with(['Y', 'N']).then(|| name.starts_with('Y'));
    for (source, left) in [
        ("#ifdef NO\na\n#elif X\nb\n#elif NO\nc\n#else\nd\n#endif", "#ifX;b#else;d#endif;"),
        ("#if X\na\n#elif defined YES\nb\n#else\nc\n#endif", "#ifX;a#elifdefinedYES;b#endif;"),
        ("#if NO || X || \\\n NO || (Z && !NO)\na\n#endif", "#ifX||(Z);a#endif;"),
        ("#if X && (NO || NO2 || defined YES)\na\n#endif", "#ifX;a#endif;"),
        ("#ifndef X\n#define X\n#else\na\n#endif", "#ifndefX;#defineX;#else;a#endif;"),
    ] {
        let settled = conditions::settle(source.into(), &defined, conditions::Guards::AreUnknown);
        assert_eq!(texts(&String::from_utf8(settled).unwrap()).concat().replace('\n', ";"), left);
    }
}

#[test]
fn a_byte_order_mark_and_a_digit_separator_hide_nothing() {
    assert_eq!(texts("\u{feff}#if 1'000 + 'a'"), ["#", "if", "1'000", "+", "'a'", "\n"]);
}
