//! Holds the pages of another build to what the report says that they print, and that to our own calculation.

use std::collections::HashSet;

use super::text::{Pages, figures, squeezed};
use crate::document::printed::{CELLS, Part, Printed};
use crate::locale::{Language, Message};

fn quoted(text: &str) -> String {
    text.replace(CELLS, " ").chars().take(160).collect()
}

/// Each sentence and row must be on the pages, in its order.
pub fn on_pages<'a>(parts: impl Iterator<Item = &'a Part>, pages: &Pages) -> Vec<Message> {
    /// Room for a merged cell that a new page shows again.
    const GAP: usize = 400;
    let (text, mut from, mut all) = (pages.bodies.concat(), 0, Vec::new());
    let starts: HashSet<usize> =
        pages.bodies.iter().scan(0, |end, body| Some(std::mem::replace(end, *end + body.len()))).collect();
    for part in parts {
        let lines = match part {
            Part::Verdict(text) | Part::Text(text) => std::slice::from_ref(text),
            Part::Table { rows, .. } => rows,
        };
        for line in lines.iter().take_while(|_| all.len() < 100).collect::<Vec<_>>() {
            let whole = squeezed(line);
            let at_page_top = || {
                let start = *starts.iter().filter(|start| **start >= from).min()?;
                line.split(CELLS).map(squeezed).try_fold((start, 10 * GAP), |(at, gap), cell| {
                    Some((
                        at + text[at..].find(&cell).filter(|skipped| *skipped < gap)? + cell.len(),
                        if cell.is_empty() { gap } else { GAP },
                    ))
                })
            };
            let near = text[from..].find(&whole).map(|at| from + at + whole.len());
            let carried = line
                .split(CELLS)
                .any(str::is_empty)
                .then(|| near.is_none_or(|end| end - from > 10 * GAP).then(at_page_top))
                .flatten()
                .flatten();
            match carried.map(|own| own.0).or(near) {
                Some(end) => from = end,
                None => all.push(Message::new("differs-not-printed").with("text", quoted(line))),
            }
        }
    }
    all
}

/// The verdicts must be ours word for word; all else in its figures, since a build may word it otherwise.
pub fn against_ours(theirs: &Printed, ours: &Printed, language: Language) -> Vec<Message> {
    let [theirs, ours] = [theirs, ours].map(|own| Vec::from_iter(own.report.iter().chain(&own.certificate)));
    let stated = |text: &str| figures(text, language).into_iter().map(|own| own.value.to_bits());
    let mut differences = Vec::new();
    let mut differs = |printed: &str, found: &str| {
        differences.push(Message::new("differs-printed").with("printed", quoted(printed)).with("found", quoted(found)))
    };
    let [[their_verdicts, their_texts], [our_verdicts, our_texts]] = [&theirs, &ours].map(|parts| {
        [true, false].map(|is_verdict| {
            sentences(parts.iter().copied().filter(|own| matches!(own, Part::Verdict(_)) == is_verdict))
        })
    });
    if squeezed(&their_verdicts) != squeezed(&our_verdicts) {
        differs(&their_verdicts, &our_verdicts);
    }
    let known: HashSet<Vec<u64>> = our_texts.lines().map(|text| stated(text).collect()).collect();
    for text in their_texts
        .lines()
        .filter(|text| stated(text).next().is_some() && !known.contains(&Vec::from_iter(stated(text))))
    {
        let shared = |own: &&str| own.chars().zip(text.chars()).take_while(|(a, b)| a == b).count();
        differs(text, our_texts.lines().max_by_key(shared).unwrap_or_default());
    }
    let mut their_tables = Vec::from_iter(theirs.iter().filter(|own| matches!(own, Part::Table { .. })));
    for part in ours {
        let Part::Table { key, columns, rows } = part else { continue };
        let same = their_tables.iter().position(|own| matches!(own, Part::Table { key: other, .. } if other == key));
        let Some(Part::Table { columns: their_columns, rows: their_rows, .. }) = same.map(|at| their_tables.remove(at))
        else {
            differs("", key);
            continue;
        };
        if their_columns != columns || their_rows.len() != rows.len() {
            differs(
                &format!("{} × {}", their_columns.len(), their_rows.len()),
                &format!("{key}, {} × {}", columns.len(), rows.len()),
            );
        }
        their_rows
            .iter()
            .zip(rows)
            .filter(|(a, b)| a != b && !stated(a).eq(stated(b)))
            .for_each(|(a, b)| differs(a, b));
    }
    differences
}

/// Whether a page has the first sentence of these parts.
pub fn begins(parts: &[Part], page: &str) -> bool {
    matches!(parts.first(), Some(Part::Text(text)) if page.contains(&squeezed(text)))
}

/// A line for each paragraph.
pub fn sentences<'a>(parts: impl Iterator<Item = &'a Part>) -> String {
    let texts =
        parts.filter_map(|own| if let Part::Text(text) | Part::Verdict(text) = own { Some(&**text) } else { None });
    Vec::from_iter(texts).join("\n")
}
