//! What every test's programme has.

use super::words::Words;
use crate::document::{Cell, Table};
use crate::locale::Message;

/// A ring test's programme leaves these two to be filled in: its preparatory works, and its people.
pub fn works_and_people(works: &[&str], words: Words) -> [Table; 2] {
    let duties = ["duty-lead", "duty-source", "duty-network", "duty-instruments", "duty-safety"];
    let texts = |labels: &[&str]| labels.iter().map(|&label| Message::new(label)).collect();
    [
        to_fill_in("preparation", ["heading-work", "heading-deadline", "heading-performer"], texts(works), words),
        to_fill_in("people", ["heading-duty", "heading-post-and-name", "heading-signature"], texts(&duties), words),
    ]
}

/// A table of these texts, with empty columns to fill in by hand.
pub fn to_fill_in(key: &str, captions: [&str; 3], texts: Vec<Message>, words: Words) -> Table {
    let row = |text: &Message| vec![words.say(text), Cell::BLANK, Cell::BLANK];
    Table {
        rows: texts.iter().map(row).collect(),
        is_for_handwriting: true,
        ..words.table(key, [captions.map(|caption| words.text(caption)).into()])
    }
}
