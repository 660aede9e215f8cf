//! Finds by their shape the tables that no caption of ours gives away: rows of words over rows of figures.

use std::ops::RangeInclusive;

use jiff::civil::Time;

use super::header::{self, is_wordy};
use crate::workbook::caption::{Caption, Match};
use crate::workbook::form::{GENERAL, Kind, TableForm};
use crate::workbook::header::Header;
use crate::workbook::sheet::{Sheet, SheetRow, Value};
use crate::workbook::{date, words};

/// The form of a table that is none of the method's.
pub static STRANGER: TableForm =
    TableForm { id: crate::problem::question::SKIP, columns: &[], extra: &[], marks: &[], is_open: false };
const MOST_ROWS: usize = 4;

/// Adds the strangers to a band's headers, in order.
pub fn complete(
    sheet: &Sheet,
    band: &RangeInclusive<u32>,
    known: Vec<Header>,
    forms: &[&'static TableForm],
) -> Vec<Header> {
    let rows: Vec<&SheetRow> = sheet.rows.iter().filter(|row| !row.within(band).is_empty()).collect();
    let cells = |position: usize| rows[position].within(band);
    let (mut all, mut known) = (Vec::<Header>::new(), known.into_iter().peekable());
    // Whether the table above has had a row of figures.
    let mut has_rows = false;
    for position in 0..rows.len() {
        if let Some(header) = known.next_if(|header| *header.rows.start() <= rows[position].index) {
            all.push(header);
            has_rows = false;
        }
        let floor = all.last().map_or(0, |above| above.rows.end() + 1);
        if rows[position].index < floor || is_wordy(cells(position)) || cells(position).len() < 2 {
            continue;
        }
        let (left, has_had_rows) = (cells(position)[0].0, std::mem::replace(&mut has_rows, true));
        let is_title = |upper: &usize| matches!(cells(*upper), [(column, _)] if *column <= left);
        let upward = (0..position).rev().take_while(|&upper| rows[upper].index >= floor && is_wordy(cells(upper)));
        let mut upward = upward.take(MOST_ROWS + 2).skip_while(is_title);
        let Some(bottom) = upward.next().filter(|_| all.is_empty() || has_had_rows) else { continue };
        let belongs = |upper: usize, top: usize| {
            let is_preamble =
                cells(upper).iter().any(|(_, value)| value.as_text().is_some_and(|text| text.ends_with(':')));
            let is_wide = cells(upper).last().is_some_and(|(column, _)| *column > left + 1) && !is_preamble;
            rows[top].index - rows[upper].index <= 2
                && (is_wide || (top..=bottom).all(|lower| cells(lower)[0].0 > left))
                && !is_title(&upper)
        };
        let top = upward
            .take(MOST_ROWS - 1)
            .fold(bottom, |top, upper| if upper + 1 == top && belongs(upper, top) { upper } else { top });
        let follows_gap = (top.saturating_sub(2).max(1)..=top).any(|row| rows[row].index > rows[row - 1].index + 1);
        let is_new = all.last().is_none_or(|above| begins_anew(cells(top), above, follows_gap, forms));
        let header = header::taken_for(&STRANGER, sheet, band, rows[top].index..=rows[bottom].index);
        if is_new && header.headings.len() >= 2 {
            all.push(header);
        }
    }
    all.extend(known);
    all
}

/// Whether a row of words among a table's rows is another table's header, and not a row without figures.
fn begins_anew(cells: &[(u32, Value)], above: &Header, follows_gap: bool, forms: &[&'static TableForm]) -> bool {
    let texts = Vec::from_iter(cells.iter().filter_map(|(column, value)| Some((*column, value.as_text()?))));
    let is_caption = |text: &str| {
        let caption = Caption::new(&[text], false);
        !caption.units.is_empty() || forms.iter().flat_map(|form| form.fields()).any(|field| caption.may_name(field))
    };
    let in_figures = texts.iter().filter(|(column, text)| {
        matches!(above.kind(*column), Some(Kind::Number { .. } | Kind::Whole { .. }))
            && !words::is_nothing(text)
            && !text.contains(|c: char| c.is_ascii_digit())
    });
    match () {
        () if above.form.id == GENERAL.id => false,
        () if above.form.id == STRANGER.id => {
            follows_gap || texts.len() == above.headings.len() && texts[0].1 == above.headings[0].cells[0]
        }
        () if above.form.is_open
            && texts.len() >= 2
            && matches!(above.kind(texts[0].0), Some(Kind::Moment | Kind::Date)) =>
        {
            date::parse_moment(texts[0].1).is_err() && words::summary(texts[0].1).is_none()
        }
        () => {
            follows_gap
                && (texts[0].1.starts_with('№')
                    || in_figures.count() >= 2
                    || texts.iter().filter(|(_, text)| is_caption(text)).count() >= 2)
        }
    }
}

/// Gives a log the columns of dates and times that their captions did not. Returns whether it has times.
pub fn find_times(header: &mut Header, sheet: &Sheet, end: u32) -> bool {
    const SAMPLE: usize = 60;
    let first = sheet.rows.partition_point(|row| row.index <= *header.rows.end());
    let rows = Vec::from_iter(sheet.rows[first..].iter().take_while(|row| row.index < end).take(SAMPLE));
    let moments = |column: u32| {
        Vec::from_iter(rows.iter().filter_map(|row| match row.get(column)? {
            Value::Text(text) => date::loosely(text),
            value => Some(value.clone()).filter(|value| matches!(value, Value::Moment(_) | Value::Clock(_))),
        }))
    };
    let has_clock = |value: &Value| !matches!(value, Value::Moment(moment) if moment.time() == Time::MIN);
    // Running hours are written as times too, but they do not go on.
    let is_timed = |column: u32| {
        let mut times = moments(column);
        times.dedup();
        times.len() >= 3 && times.len() * 2 >= rows.len() && times.iter().any(has_clock)
    };
    let is_dated =
        |column: u32| Some(moments(column)).is_some_and(|days| !days.is_empty() && !days.iter().any(has_clock));
    let [time, day] = [0, 1].map(|index| header.form.marks[0][index]);
    let column_of = |header: &Header, field| header.heading_of(field).map(|heading| heading.column);
    let has_times = |header: &Header| column_of(header, time).is_some() || column_of(header, day).is_some_and(is_timed);
    // Of a period's beginning and end, the end is the stamp.
    for (field, is_missing, fits) in [
        (time, !has_times(header), &is_timed as &dyn Fn(u32) -> bool),
        (day, column_of(header, day).is_none(), &is_dated),
    ] {
        let free = header.headings.iter_mut().rfind(|heading| heading.found.is_none() && fits(heading.column));
        if let Some(heading) = free.filter(|_| is_missing) {
            heading.found = Some(Match::given(field, None, &heading.caption));
        }
    }
    header.recount();
    has_times(header)
}
