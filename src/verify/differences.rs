//! Says where two results, or two sets of pages, differ.

use serde_json::Value;

use crate::job::pdf_file::{Page, Pdf};
use crate::locale::Message;

/// Machines differ in the last bits of a power or a logarithm, and the solver passes that on.
const SHARE: f64 = 1e-7;
const LEAST: f64 = 1e-12;
/// An interval's end is one of many random draws, and a last bit may put its neighbour in its place.
const SHARE_OF_INTERVAL: f64 = 1e-3;

pub struct Difference {
    /// Such as `stretches.k`.
    pub path: String,
    /// How far apart two numbers are.
    pub share: f64,
    pub message: Message,
}

/// What a list's item is called.
pub fn name(item: &Value) -> Option<String> {
    let names = Vec::from_iter(["name", "from", "to", "line"].into_iter().filter_map(|key| item[key].as_str()));
    (!names.is_empty()).then(|| names.join(", "))
}

/// Each value of `attached` that `found` does not have. Keys that only `found` has count unless
/// `allows_more`, for a later release adds keys.
pub fn of_results(attached: &Value, found: &Value, allows_more: bool) -> Vec<Difference> {
    let mut all = Vec::new();
    compare(attached, found, ("", "results"), allows_more, &mut all);
    all
}

fn compare(attached: &Value, found: &Value, (path, shown): (&str, &str), allows_more: bool, all: &mut Vec<Difference>) {
    match (attached, found) {
        _ if attached == found => {}
        (Value::Object(old), Value::Object(new)) => {
            let added = new.keys().filter(|key| !allows_more && !old.contains_key(*key));
            for key in old.keys().chain(added) {
                let (path, shown) = (format!("{path}.{key}"), format!("{shown}.{key}"));
                compare(&attached[key], &found[key], (path.trim_start_matches('.'), &shown), allows_more, all);
            }
        }
        // A later release may judge more requirements.
        (Value::Array(old), Value::Array(new)) if allows_more && path == "requirements" && old.len() < new.len() => {
            let known = new.iter().filter(|own| old.iter().any(|other| other["name"] == own["name"]));
            compare(attached, &known.cloned().collect(), (path, shown), false, all);
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            for (number, (old, new)) in (1..).zip(old.iter().zip(new)) {
                let shown = format!("{shown}[{}]", name(new).unwrap_or_else(|| format!("{number}")));
                compare(old, new, (path, &shown), allows_more, all);
            }
        }
        _ => {
            let numbers = attached.as_f64().zip(found.as_f64());
            let share = numbers.map_or(f64::INFINITY, |(old, new)| ((old - new).abs() - LEAST) / new.abs());
            if share > if path.contains("_low") || path.contains("_high") { SHARE_OF_INTERVAL } else { SHARE } {
                let text = |value: &Value| match value {
                    Value::Array(items) => format!("[{}]", items.len()),
                    Value::Object(_) => "{…}".to_owned(),
                    _ => value.to_string(),
                };
                let message = Message::new("differs-result").with("key", shown).with("attached", text(attached));
                all.push(Difference { path: path.to_owned(), share, message: message.with("found", text(found)) });
            }
        }
    }
}

pub fn of_pages(given: &Pdf, given_pages: &[Page], made: &Pdf) -> Vec<Message> {
    let made_pages = made.pages();
    let mut all = Vec::new();
    if given_pages.len() != made_pages.len() {
        all.push(Message::new("differs-page-count").with("printed", given_pages.len()).with("found", made_pages.len()));
    }
    for (page, (one, other)) in (1_usize..).zip(given_pages.iter().zip(&made_pages)) {
        if !one.shows_the_same(other) {
            all.push(of_words(&given.words(page), &made.words(page)).with("page", page));
        }
    }
    all
}

/// The first words that differ, with a word before and after them.
fn of_words(a: &[String], b: &[String]) -> Message {
    const MOST_WORDS: usize = 12;
    let head = a.iter().zip(b).take_while(|(a, b)| a == b).count();
    let tail = a[head..].iter().rev().zip(b[head..].iter().rev()).take_while(|(a, b)| a == b).count();
    let start = head.saturating_sub(1);
    let shown =
        |words: &[String]| words[start..(words.len() - tail.saturating_sub(1)).min(start + MOST_WORDS)].join(" ");
    match a == b {
        true => Message::new("differs-looks"),
        false => Message::new("differs-text").with("printed", shown(a)).with("found", shown(b)),
    }
}
