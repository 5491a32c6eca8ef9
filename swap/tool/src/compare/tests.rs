//! The parts, each alone. `tests/commands` tests the command.

use super::ancestors::Ancestors;
use super::calls::Use;
use super::differences::{DIFFERENCES, Variants};
use super::library::{ANTIREZ, Library};
use crate::{c::File, data::Store};

fn file(source: &str) -> File {
    File::parse("a.c", source.into())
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
fn the_switches_change_what_the_library_offers() {
    let (plain, antirez) = (Library::with(Vec::new()), Library::with(vec![ANTIREZ]));
    assert!(antirez.has("sdsll2str") && !plain.has("sdsll2str"));
    assert!(plain.has("sdslen") && plain.has("sdshdr8") && !plain.has("SDS_BY_TYPE_"));
    assert!(antirez.must_use("sdsRemoveFreeSpace") && !antirez.must_use("sdstrim"));
    assert!(plain.signature("sdslen").is_some() && plain.has("sdswrite"));
}

#[test]
fn each_difference_names_versions_that_have_its_definition() {
    let store = Store::read("../fingerprints.txt".as_ref()).unwrap();
    let ancestors = Ancestors(&store);
    for difference in DIFFERENCES {
        let name = difference.name;
        let (Variants::Of(versions) | Variants::AllBut(versions)) = difference.variants;
        assert!(ancestors.has_name(name), "{name}");
        for (project, version) in versions {
            let copy = ancestors.find(project, version).expect(version);
            assert!(
                ancestors.variants_of(name).any(|known| known.1.copies.contains(&copy)),
                "{name} {version}"
            );
        }
    }
}
