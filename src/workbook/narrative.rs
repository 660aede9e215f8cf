//! The sheet of the engineer's own words. It is known by its name and read as it stands, since prose could pass for any table.

use super::form::{Field, Kind, TableForm};
use super::sheet::Sheet;
use super::words;

pub static PARTS: [&str; 9] = [
    "own-basis",
    "own-object",
    "own-course",
    "own-inspection",
    "own-conclusion",
    "own-measure",
    "own-scheme",
    "own-picture",
    "own-act-number",
];
pub static PART: Field = Field::new("own-part", Kind::Choice(&PARTS));
pub static TEXT: Field = Field::new("own-text", Kind::Text);
static DEADLINE: Field = Field::new("own-deadline", Kind::Text);
static PERSON: Field = Field::new("own-person", Kind::Text);
pub static NARRATIVE: TableForm = TableForm::new("sheet-own-text", &[&PART, &TEXT, &DEADLINE, &PERSON], &[]);

pub fn is_its_name(title: &str) -> bool {
    words::is(NARRATIVE.id, title)
}

/// The row of its captions and the column under each, if this is that sheet.
pub fn captions(sheet: &Sheet) -> Option<(u32, [Option<u32>; 4])> {
    let find = |field: &Field| sheet.texts().take(20).find(|(_, text)| words::is(field.id, text)).map(|(at, _)| at);
    let top = is_its_name(&sheet.title).then(|| find(&PART))??.row;
    let column = |field: &Field| {
        let mut row = sheet.texts().take(20).filter(|(at, _)| at.row == top);
        row.find(|(_, text)| words::is(field.id, text)).map(|(at, _)| at.column)
    };
    Some((top, [&PART, &TEXT, &DEADLINE, &PERSON].map(column)))
}
