//! Says where two results, or two sets of pages, differ.

use serde_json::Value;

use crate::job::pdf_file::{Page, Pdf};
use crate::locale::Message;

/// Machines differ in the last bits of a power or a logarithm, and the solver passes that on.
const SHARE: f64 = 1e-7;
const LEAST: f64 = 1e-12;

/// Each value of `attached` that `found` does not have. Keys that only `found` has count unless
/// `allows_more`, for a later version adds keys.
pub fn of_results(attached: &Value, found: &Value, path: &str, allows_more: bool, all: &mut Vec<Message>) {
    match (attached, found) {
        (Value::Object(old), Value::Object(new)) => {
            let added = new.keys().filter(|key| !allows_more && !old.contains_key(*key));
            for key in old.keys().chain(added) {
                let path = format!("{path}.{key}");
                of_results(&attached[key], &found[key], path.trim_start_matches('.'), allows_more, all);
            }
        }
        // A later version may judge more requirements.
        (Value::Array(old), Value::Array(new))
            if allows_more && path.ends_with("requirements") && old.len() < new.len() =>
        {
            let known = new.iter().filter(|own| old.iter().any(|other| other["name"] == own["name"]));
            of_results(attached, &known.cloned().collect(), path, false, all);
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            for (index, (old, new)) in old.iter().zip(new).enumerate() {
                let names =
                    Vec::from_iter(["name", "from", "to", "line"].into_iter().filter_map(|key| new[key].as_str()));
                let name = if names.is_empty() { (index + 1).to_string() } else { names.join(", ") };
                of_results(old, new, &format!("{path}[{name}]"), allows_more, all);
            }
        }
        _ => {
            let numbers = attached.as_f64().zip(found.as_f64());
            if attached != found && !numbers.is_some_and(|(old, new)| (old - new).abs() <= SHARE * new.abs() + LEAST) {
                let shown = |value: &Value| match value {
                    Value::Array(items) => format!("[{}]", items.len()),
                    Value::Object(_) => "{…}".to_owned(),
                    _ => value.to_string(),
                };
                let message = Message::new("differs-result").with("key", path);
                all.push(message.with("attached", shown(attached)).with("found", shown(found)));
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
