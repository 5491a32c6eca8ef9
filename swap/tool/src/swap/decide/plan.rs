//! Decides which row a tree is, which of its functions are replaced, and which short cuts hold.

use std::collections::BTreeMap;

use crate::{
    Result,
    build::{Build, View},
    judge::Judge,
    kit::Kit,
    linkage::Linkage,
    sources::Sources,
    survey::Survey,
    tree::{Tree, Unit},
    versions::Row,
};

pub struct Plan<'a> {
    pub row: &'a Row,
    pub functions: Vec<Function>,
    /// Why blocks must come from the tree's `zmalloc` itself, if so.
    pub plain_heap: Option<String>,
    pub views: BTreeMap<Unit, View>,
}

pub struct Function {
    pub unit: Unit,
    pub name: String,
    pub fate: Fate,
}

#[derive(PartialEq)]
pub enum Fate {
    Replaced,
    /// Known, but the row leaves it in C.
    Kept,
    /// It stays in C, for this reason.
    Unknown(String),
}

impl<'a> Plan<'a> {
    pub fn new(tree: &Tree, kit: &'a Kit, build: &Build) -> Result<Self> {
        let sources = match &build.link {
            Some(link) => Sources::of_link(tree, &kit.rules, link)?,
            None => Sources::default(),
        };
        let survey = Survey::of(tree, kit)?;
        let misfits = |row: &&Row| {
            survey.nodes.iter().filter(|node| !kit.known.accepts(&row.name, node)).count()
        };
        let row = kit.rows.iter().min_by_key(misfits).ok_or("versions.txt has no rows")?;
        let views = build.views(tree, kit, row);
        let linkage = Linkage::new(&kit.rules, build, &sources);
        let judge = Judge::new(kit, row, &survey.nodes, &views, &linkage);

        let mut functions = fates(&survey, &judge, row);
        functions.retain(|function| build.is_server() || function.unit.is_in_clients());
        if !functions.iter().any(|function| function.fate == Fate::Replaced) {
            let why = functions.iter().find_map(Function::doubt).unwrap_or("it has none of ours");
            return Err(format!("cannot swap: every function would stay in C, because {why}"));
        }

        let plain_heap = judge.doubt(&survey.accounting);
        Ok(Self { row, functions, plain_heap, views })
    }

    pub fn replaced(&self, unit: Unit) -> Vec<&str> {
        let all = self.functions.iter();
        let replaced =
            all.filter(|function| function.unit == unit && function.fate == Fate::Replaced);
        replaced.map(|function| function.name.as_str()).collect()
    }

    pub fn all_replaced(&self) -> Vec<&str> {
        Unit::REPLACED.map(|unit| self.replaced(unit)).concat()
    }

    pub fn reads_scores(&self) -> bool {
        !self.replaced(Unit::Scores).is_empty()
    }

    pub fn has_objects(&self) -> bool {
        !self.replaced(Unit::Objects).is_empty()
    }

    pub fn needs_heap(&self) -> bool {
        !self.replaced(Unit::Strings).is_empty()
    }

    /// What follows `SDS_HOST_` in the macros that the glue is compiled with.
    pub fn glue_macros(&self) -> Vec<&str> {
        let is_bare = self.views.values().any(|view| view.has_bare_jemalloc);
        let mut macros: Vec<_> = self.row.values("glue").collect();
        macros.extend(self.has_objects().then_some("OBJECTS"));
        macros.extend(self.plain_heap.is_some().then_some("PLAIN_HEAP"));
        macros.extend(is_bare.then_some("BARE_JEMALLOC"));
        macros
    }
}

impl Function {
    pub fn doubt(&self) -> Option<&str> {
        if let Fate::Unknown(why) = &self.fate { Some(why) } else { None }
    }
}

fn fates(survey: &Survey, judge: &Judge, row: &Row) -> Vec<Function> {
    let family = |name, roots| {
        judge.doubt(roots).map(|why| format!("all {name} rest on code that differs: {why}"))
    };
    let (strings, objects) =
        (family("strings", &survey.strings), family("objects", &survey.objects));
    let mut functions = Vec::new();
    for &(unit, id) in &survey.candidates {
        let name = survey.nodes[id].name.clone();
        let family = match unit {
            Unit::Strings => strings.clone(),
            Unit::Objects => strings.clone().or(objects.clone()),
            _ => None,
        };
        let fate = match family.or_else(|| judge.doubt(&[id])) {
            Some(why) => Fate::Unknown(why),
            None if row.values("keep").any(|kept| kept == name) => Fate::Kept,
            None => Fate::Replaced,
        };
        functions.push(Function { unit, name, fate });
    }
    functions.extend(survey.strangers.iter().map(|name| Function {
        unit: Unit::Strings,
        name: name.clone(),
        fate: Fate::Unknown("the library has no such function".into()),
    }));
    functions
}
