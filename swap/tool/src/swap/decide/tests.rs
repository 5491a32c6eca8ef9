use super::{Evidence, Match, Plan, best_profile, decide, matches};
use crate::data::{Data, Profile, Rules, Store};
use crate::swap::read::Unit::{self, Heap, Numbers, Objects, Strings};
use crate::swap::read::{Code, Definer, Facts, Node, Preprocessed};

/// Each name, its file, and what it depends on.
const NODES: [(&str, Unit, &[usize]); 7] = [
    ("header", Strings, &[]),
    ("sdsnew", Strings, &[0]),
    ("sdstrim", Strings, &[]),
    ("digits", Numbers, &[]),
    ("print", Numbers, &[3]),
    ("create", Objects, &[4]),
    ("zmalloc", Heap, &[]),
];

fn code() -> Code {
    let node = |(name, unit, depends_on): (&str, Unit, &[usize])| Node {
        name: name.into(),
        place: unit.path(),
        fingerprint: "old".into(),
        depends_on: depends_on.into(),
        unit: Some(unit),
        words: [name.into()].into(),
        is_exported: true,
        ..Node::default()
    };
    Code {
        nodes: NODES.map(node).into(),
        candidates: (1..6).map(|id| (NODES[id].1, id)).collect(),
        strings: vec![1],
        accounting: vec![6],
        ..Code::default()
    }
}

fn profile(name: &str) -> Profile {
    Profile { name: name.into(), words: Vec::new() }
}

fn plan(changed: &str, facts: &Facts) -> Plan {
    let matches = NODES.map(|node| if node.0 == changed { Match::New } else { Match::Known });
    decide(
        &profile("a"),
        Evidence {
            code: &code(),
            matches: &matches,
            facts,
            rules: &Rules::default(),
            kept: &["print".into()].into(),
        },
    )
}

fn lost(plan: &Plan) -> String {
    plan.lost().map(|lost| lost.0).collect::<Vec<_>>().join(" ")
}

fn built() -> Facts {
    Facts {
        units: Unit::all().map(|unit| (unit, Preprocessed::default())).collect(),
        ..Facts::default()
    }
}

/// The profiles `a` and `b`, which both know the code, and then those of some other variants.
fn data(others: &[(&str, &str, &str)]) -> Data {
    let mut known = Store::default();
    let shared = NODES.iter().map(|node| (node.0, "old", "a b"));
    for (name, fingerprint, profiles) in shared.chain(others.iter().copied()) {
        known.insert(name, fingerprint, "").profiles =
            profiles.split(' ').map(String::from).collect();
    }
    Data { profiles: vec![profile("a"), profile("b")], known, ..Data::default() }
}

#[test]
fn a_change_costs_what_depends_on_it() {
    for (changed, expected) in [
        ("", ""),
        ("sdstrim", "sdstrim"),
        ("digits", "digits print create"),
        ("header", "sdsnew sdstrim create"),
        ("zmalloc", ""),
    ] {
        let plan = plan(changed, &Facts::default());
        assert_eq!(lost(&plan), expected);
        assert_eq!(plan.plain_heap.is_some(), changed == "zmalloc");
    }
}

#[test]
fn a_client_has_no_objects() {
    let plan = plan("", &Facts { is_client: true, ..built() });
    assert!(plan.replaces(Strings) && !plan.replaces(Objects) && lost(&plan).is_empty());
}

#[test]
fn the_compiler_can_overrule_the_source() {
    let mut facts = built();
    facts.units.get_mut(&Numbers).unwrap().macros.insert("print".into(), "site.h:1".into());
    let expected =
        ["print", "create"].map(|name| (name, "util.c gets the macro print from site.h:1"));
    assert_eq!(Vec::from_iter(plan("", &facts).lost()), expected);

    facts.units.get_mut(&Numbers).unwrap().problem = Some("why".into());
    facts.units.get_mut(&Strings).unwrap().problem = Some("why".into());
    assert!(plan("", &facts).why_empty().is_some());
}

#[test]
fn so_can_the_link() {
    let defined_in = |source: &str| {
        let mut facts = built();
        let definer =
            Definer { input: "a.o".into(), sources: vec![source.into()], place: source.into() };
        facts.linkage.definers.insert("sdstrim".into(), vec![definer]);
        lost(&plan("", &facts))
    };
    assert_eq!([defined_in("src/sds.c"), defined_in("deps/sds.c")], ["", "sdstrim"]);

    let mut facts = built();
    facts.linkage.redirected.insert("create".into());
    assert_eq!(lost(&plan("", &facts)), "create");
}

#[test]
fn the_profile_is_the_one_that_knows_most() {
    let mut code = code();
    code.nodes[2].fingerprint = "new".into();
    let data = data(&[("sdstrim", "old", "a"), ("sdstrim", "new", "b")]);
    assert_eq!(best_profile(&code, &data).unwrap().name, "b");
    assert_eq!(matches(&code, &data, "a")[2], Match::Changed(Vec::new()));
}

#[test]
fn a_refusal_outweighs_a_record() {
    let mut data = data(&[]);
    data.refused.insert("sdstrim", "old", "").profiles.insert("a".into());
    assert_eq!(
        [&matches(&code(), &data, "a")[2], &matches(&code(), &data, "b")[2]],
        [&Match::Refused, &Match::Known]
    );
}

#[test]
fn a_change_lists_its_costs_and_some_are_expected() {
    let plan = plan("digits", &Facts::default());
    assert_eq!(plan.changes[0].costs, ["digits", "print", "create"]);
    assert_eq!(plan.unexpected_losses(), ["digits", "create"]);
}

#[test]
fn a_fix_counts_for_each_profile_in_which_it_means_the_same() {
    let mut code = code();
    code.nodes[4].fingerprint = "fixed".into();
    let is_known = |code: &Code, others: &[_]| {
        let data = data(&[&[("print", "fixed", "b")], others].concat());
        matches(code, &data, "a").iter().all(|it| *it == Match::Known)
    };
    assert!(is_known(&code, &[]));
    // The two had different functions to begin with, or the function calls different ones.
    assert!(!is_known(&code, &[("print", "old", "a")]));
    assert!(!is_known(&code, &[("digits", "old", "a"), ("digits", "other", "b")]));

    code.nodes.push(Node { name: "helper".into(), fingerprint: "new".into(), ..Node::default() });
    code.nodes[4].depends_on.push(7);
    assert!(is_known(&code, &[("helper", "new", "b")]) && !is_known(&code, &[]));
}
