//! The parts, each alone. `c-tests/scripts/compare.sh` tests the command.

use std::path::Path;

use super::{
    ancestors::Ancestors,
    branches,
    calls::Use,
    differences::{DIFFERENCES, Forms},
    library::{ANTIREZ, Library},
    sketch,
    vendored::{FILE_NAMES, Vendored},
};
use crate::{c::File, files, fingerprint};

const TABLE: &str = include_str!("../../../ancestors.txt");

fn file(source: &str) -> File {
    File::parse("a.c", source.into())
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
        let settled = File::parse("", branches::settle(source.clone().into(), &defined));
        let code = settled.tokens.iter().filter(|token| !token.in_directive);
        assert_eq!(code.map(|token| &*token.text).collect::<String>(), kept, "{condition}");
        assert_eq!(settled.source.split(|&byte| byte == b'\n').count(), source.split('\n').count());
    }
}

#[test]
fn a_result_is_dropped_only_by_a_statement() {
    let drops = |code: &str| {
        let file = file(&format!("void g(void) {{ {code} }}"));
        let at = file.tokens.iter().position(|token| token.is("f")).unwrap();
        Use { file: &file, at }.drops_result()
    };
    for code in ["f(a, (b));", "if (a(b)) f();", "(void)f();", "case 1: f();", "a(); else f();"] {
        assert!(drops(code), "{code}");
    }
    for code in ["a = f();", "a = (int)f();", "a = b ? c : f();", "return f();", "f()[0];", "f;"] {
        assert!(!drops(code), "{code}");
    }
}

#[test]
fn a_sketch_finds_what_was_put_in_and_taken_out() {
    let old = file("void f() { a; b; c; d; e; }");
    let old = sketch::of(&Vec::from_iter(&old.tokens));
    let source = "void f() { a; x; y; b; c; e; }";
    let new = file(source);
    let code = Vec::from_iter(&new.tokens);
    let at = |text| source.find(text).unwrap();
    assert_eq!(sketch::changes(&code, &old), [at("x")..at(" b"), at("e")..at("e")]);
    assert_eq!(sketch::likeness(&old, &old), 100);
    assert_eq!(sketch::likeness(&sketch::of(&code), &old), 80);
}

#[test]
fn the_switches_change_what_the_library_offers() {
    let (plain, antirez) = (Library::with(Vec::new()), Library::with(vec![ANTIREZ]));
    assert!(antirez.has("sdsll2str") && !plain.has("sdsll2str"));
    assert!(plain.has("sdslen") && plain.has("sdshdr8") && !plain.has("SDS_BY_TYPE_"));
    assert!(antirez.must_use("sdsRemoveFreeSpace") && !antirez.must_use("sdstrim"));
}

#[test]
fn the_table_is_as_it_was_written() {
    assert_eq!(Ancestors::parse(TABLE).to_text(), TABLE);
}

/// If this fails, record the ancestors again, as docs/architecture.md says, before you mend it.
#[test]
fn code_is_hashed_as_it_was_for_the_table() {
    let read = |name| (name, files::read(&Path::new("../../c-tests/compare").join(name)).unwrap());
    let sources = FILE_NAMES.map(read).map(|(name, source)| (name.to_owned(), source));
    let forms = Vendored::of(sources.into()).forms();
    let hashes = forms.values().flat_map(|form| [&*form.fingerprint, &*form.sketch]);
    assert_eq!(fingerprint::of_words(hashes, 16), "253dde083019d5a7");
}

#[test]
fn each_difference_names_versions_that_have_its_definition() {
    let ancestors = Ancestors::parse(TABLE);
    for difference in DIFFERENCES {
        let name = difference.name;
        let (Forms::Of(versions) | Forms::AllBut(versions)) = difference.forms;
        assert!(ancestors.has_name(name), "{name}");
        for (project, version) in versions {
            let copy = ancestors.find(project, version).expect(version);
            assert!(ancestors.forms_of(name).any(|known| known.is_in(copy)), "{name} {version}");
        }
    }
}
