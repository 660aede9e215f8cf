//! The layout of `src/` is the architecture of docs/architecture.md.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// Each may use those before it.
const FLOORS: [&str; 20] = [
    "physics",
    "locale",
    "problem",
    "workbook",
    "document",
    "render",
    "drafting",
    "forms",
    "network",
    "instruments",
    "diagnosis",
    "filing",
    "methods",
    "job",
    "verify",
    "delivery",
    "import",
    "batch",
    "serve",
    "cli",
];

type Module = Vec<String>;

fn files(folder: &str, extension: &str) -> impl Iterator<Item = PathBuf> {
    let all = walkdir::WalkDir::new(folder).into_iter().map(|entry| entry.unwrap().into_path());
    all.filter(move |path| path.extension().is_some_and(|own| own == extension))
}

/// Every path that the tokens name, with a `use`'s braces spelt out.
fn paths(tokens: TokenStream, prefix: &[String], found: &mut Vec<Module>) {
    let (mut path, mut goes_on) = (prefix.to_vec(), true);
    for token in tokens {
        match token {
            TokenTree::Punct(sign) if sign.as_char() == ':' => goes_on |= sign.spacing() == proc_macro2::Spacing::Joint,
            TokenTree::Ident(name) => {
                path = if goes_on { path } else { prefix.to_vec() };
                path.push(name.to_string());
                found.extend((path.len() > 1).then(|| path.clone()));
                goes_on = false;
            }
            TokenTree::Group(group) if goes_on && group.delimiter() == Delimiter::Brace => {
                paths(group.stream(), &path, found);
                goes_on = false;
            }
            other => {
                if let TokenTree::Group(group) = other {
                    paths(group.stream(), &[], found);
                }
                goes_on = false;
            }
        }
    }
}

/// The files that each file takes something from. Tests may take from anywhere.
fn imports() -> BTreeMap<Module, BTreeSet<Module>> {
    let module = |file: &Path| {
        let parts = Vec::from_iter(file.with_extension("").iter().map(|part| part.to_string_lossy().into_owned()));
        Vec::from_iter(parts.into_iter().skip(1).filter(|part| part != "mod" && part != "lib"))
    };
    let is_product = |file: &PathBuf| !["tests.rs", "properties.rs", "main.rs"].iter().any(|name| file.ends_with(name));
    let sources = BTreeMap::from_iter(files("src", "rs").filter(is_product).map(|file| (module(&file), file)));
    let resolve = |from: &Module, path: &[String]| {
        let mut at = from.clone();
        for (step, name) in path.iter().enumerate() {
            match name.as_str() {
                "crate" => at.clear(),
                "super" => _ = at.pop(),
                _ if sources.contains_key(&[&at[..], &path[step..=step]].concat()) => at.push(name.clone()),
                _ => return (step > 0).then_some(at),
            }
        }
        None
    };
    let of_file = |(from, file): (&Module, &PathBuf)| {
        let (text, mut found) = (fs::read_to_string(file).unwrap(), Vec::new());
        paths(text.split("#[cfg(test)]\nmod tests {").next().unwrap().parse().unwrap(), &[], &mut found);
        // A module that is imported whole ends its path.
        let whole = found
            .iter()
            .filter(|path| !found.iter().any(|longer| longer.len() > path.len() && longer.starts_with(path)));
        let used = whole.filter_map(|path| resolve(from, &[&path[..], &[String::new()]].concat()));
        (from.clone(), used.filter(|used| used != from).collect())
    };
    sources.iter().map(of_file).collect()
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let mut left = imports();
    assert!(left[&Vec::from(["job", "report"].map(String::from))].iter().any(|used| used[0] == "render"));
    loop {
        let used = BTreeSet::from_iter(left.values().flatten());
        let is_in_circle =
            |module: &&Module| used.contains(module) && left[*module].iter().any(|it| left.contains_key(it));
        let Some(free) = left.keys().find(|module| !is_in_circle(module)).cloned() else { break };
        left.remove(&free);
    }
    assert_eq!(Vec::from_iter(left.keys().map(|module| module.join("/"))), [""; 0]);
}

#[test]
fn each_floor_uses_only_those_below_it_and_no_method_a_sibling() {
    let floor = |module: &Module| module.first().map(|top| FLOORS.iter().position(|floor| floor == top).unwrap());
    let method = |module: &Module| {
        module.get(1).filter(|name| module[0] == "methods" && Path::new("src/methods").join(name).is_dir()).cloned()
    };
    for (from, used) in imports().iter().filter(|(from, _)| !from.is_empty()) {
        for used in used {
            assert!(floor(used).is_some() && floor(used) <= floor(from), "{from:?} uses {used:?}");
            assert!(method(from).zip(method(used)).is_none_or(|(own, other)| own == other), "{from:?} uses {used:?}");
        }
    }
}

#[test]
fn every_method_has_the_same_parts() {
    let parts = [
        "examples",
        "form/fields.rs",
        "input.rs",
        "calculation.rs",
        "results.rs",
        "report/facts.rs",
        "report/conclusions.rs",
    ];
    let methods = fs::read_dir("src/methods").unwrap().map(|entry| entry.unwrap().path()).filter(|path| path.is_dir());
    let missing = methods.flat_map(|method| parts.map(|part| method.join(part))).filter(|part| !part.exists());
    assert_eq!(Vec::from_iter(missing), Vec::<PathBuf>::new());
}
