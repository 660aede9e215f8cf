//! No label is missing, unused or wrongly called, whether or not an example reaches it.

mod declared;
mod used;

use std::collections::BTreeSet;
use std::path::Path;

use declared::Declared;
use used::{Source, sources};

/// Hyphenated strings that are not labels: those of file formats and HTTP, and a few of our own.
const OTHER_SOURCES: [&str; 2] = ["src/workbook/open", "src/serve/guard.rs"];
const OTHER_STRINGS: [&str; 8] =
    ["a-1b", "a-2b", "a-3b", "act-docx", "make-up", "order-plan", "stated-unit", "working-programme"];

/// The keys of the tables, figures and annexes that outlines place.
fn placed() -> BTreeSet<String> {
    outlines().lines().filter_map(|line| Some(line.strip_prefix('@')?.split(' ').nth(1)?.to_owned())).collect()
}

fn outlines() -> String {
    let files = std::fs::read_dir("templates/outlines").unwrap();
    files.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()).collect()
}

fn assert_none(faults: impl IntoIterator<Item = String>) {
    let faults = BTreeSet::from_iter(faults);
    assert!(faults.is_empty(), "{faults:#?}");
}

fn all(sources: &[Source], of: fn(&Source) -> &BTreeSet<String>) -> BTreeSet<&str> {
    sources.iter().flat_map(of).map(String::as_str).collect()
}

#[test]
fn every_language_has_every_label_with_the_same_values_and_references() {
    let russian = Declared::in_language("ru").labels;
    for code in ["uk", "en"] {
        let other = Declared::in_language(code).labels;
        let unlike = russian.keys().chain(other.keys()).filter(|key| russian.get(*key) != other.get(*key));
        assert_none(unlike.map(|key| format!("{code}: {key}")));
    }
}

#[test]
fn every_label_that_is_named_exists() {
    let (Declared { labels, included }, sources) = (Declared::in_language("ru"), sources());
    let families = all(&sources, |source| &source.families);
    let called = sources.iter().flat_map(|source| &source.calls).flat_map(|call| &call.keys).chain(&included);
    assert_none(called.filter(|key| !labels.contains_key(*key)).cloned());

    // Elsewhere a label is known by its look. A string may also be the beginning or the end of a key.
    let looks_like_key = |text: &str| {
        let is_word = |word: &str| !word.is_empty() && word.chars().all(|c| matches!(c, 'a'..='z' | '0'..='9'));
        text.starts_with(char::is_alphabetic) && text.contains('-') && text.split('-').all(is_word)
    };
    let placed = placed();
    let is_known = |text: &str| {
        labels.contains_key(text)
            || families.iter().any(|family| labels.contains_key(&format!("{family}{text}")))
            || families.contains(format!("{text}-").as_str())
            || placed.contains(text)
            || OTHER_STRINGS.contains(&text)
    };
    let is_ours = |path: &Path| {
        path.extension().is_some_and(|it| it == "rs") && !OTHER_SOURCES.iter().any(|other| path.starts_with(other))
    };
    let strings = sources.iter().filter(|source| is_ours(source.path.as_ref())).flat_map(|source| {
        let values = BTreeSet::from_iter(source.calls.iter().flat_map(|call| &call.given).chain(&source.given_later));
        source.strings.iter().filter(move |text| !values.contains(text))
    });
    assert_none(strings.filter(|text| looks_like_key(text) && !is_known(text)).cloned());
}

#[test]
fn an_enum_that_names_labels_has_one_for_each_variant() {
    let (labels, sources) = (Declared::in_language("ru").labels, sources());
    let is_whole = |family: &&str| {
        let mut enums = sources.iter().flat_map(|source| &source.enums).filter(|variants| variants.len() > 1);
        enums.any(|variants| variants.iter().all(|variant| labels.contains_key(&format!("{family}{variant}"))))
    };
    assert_none(all(&sources, |source| &source.enum_families).into_iter().filter(|f| !is_whole(f)).map(str::to_owned));
}

#[test]
fn every_label_is_used() {
    let (Declared { labels, included }, sources) = (Declared::in_language("ru"), sources());
    let (strings, families) = (all(&sources, |source| &source.strings), all(&sources, |source| &source.families));
    let called = BTreeSet::from_iter(sources.iter().flat_map(|source| &source.calls).flat_map(|call| &call.keys));
    let variants = BTreeSet::from_iter(sources.iter().flat_map(|source| source.enums.concat()));
    let is_ending = |ending: &str| {
        variants.contains(ending)
            || ending.parse::<u8>().is_ok()
            || strings.contains(ending)
            || strings.contains(ending.replace('-', "_").as_str())
    };
    let is_used = |key: &String| {
        strings.contains(key.as_str())
            || called.contains(key)
            || included.contains(key)
            || families.iter().filter_map(|family| key.strip_prefix(family)).any(is_ending)
    };
    assert_none(labels.into_keys().filter(|key| !is_used(key)));
}

#[test]
fn every_label_is_given_the_values_that_it_prints_and_no_others() {
    let labels = Declared::in_language("en").labels;
    let needed = |key: &String| labels.get(key).into_iter().flat_map(|label| &label.variables);
    let mut faults = Vec::new();
    for source in sources() {
        let is_called = |key: &String| source.calls.iter().any(|call| call.keys.contains(key));
        for call in source.calls.iter().chain(source.handed_on.iter().filter(|call| !is_called(&call.keys[0]))) {
            let is_given = |name: &String| {
                call.given.contains(name)
                    || call.completed.contains(&name.as_str())
                    || source.given_later.contains(name)
            };
            for key in &call.keys {
                faults.extend(
                    needed(key)
                        .filter(|name| !is_given(name))
                        .map(|name| format!("{}: {key} lacks ${name}", source.path)),
                );
            }
        }
        for call in source.calls.iter().filter(|call| !call.keys.is_empty()) {
            let spare = call.given.iter().filter(|name| !call.keys.iter().flat_map(needed).any(|own| own == *name));
            faults.extend(spare.map(|name| format!("{}: {} has no ${name}", source.path, call.keys[0])));
        }
    }
    assert_none(faults);
}

#[test]
fn every_reference_is_to_something_that_an_outline_places() {
    let placed = placed();
    let references = Declared::in_language("ru").labels.into_values().flat_map(|label| label.references);
    assert_none(references.filter(|key| !placed.contains(key)));
}

#[test]
fn an_outline_has_no_words_of_its_own() {
    let is_own = |line: &&str| {
        let outside = line.split("{{").map(|piece| piece.split_once("}}").map_or(piece, |(_, after)| after));
        !line.starts_with(['%', '@', '{']) && String::from_iter(outside).contains(char::is_alphabetic)
            || line.contains(|c| ('А'..='я').contains(&c))
    };
    assert_none(outlines().lines().filter(is_own).map(str::to_owned));
}
