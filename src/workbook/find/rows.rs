//! Tells a table's data from the totals, notes and column numbers among and under them.

use std::ops::{Range, RangeInclusive};

use super::totals::Label;
use crate::workbook::caption::Caption;
use crate::workbook::form::Kind;
use crate::workbook::header::Header;
use crate::workbook::part::Role;
use crate::workbook::sheet::{Sheet, SheetRow, Value};
use crate::workbook::{date, words};

/// The rows under a header that belong to its table.
pub fn classify<'a>(
    sheet: &'a Sheet,
    header: &Header,
    rows: Range<u32>,
    band: &RangeInclusive<u32>,
) -> Vec<(&'a SheetRow, Role)> {
    let first = sheet.rows.partition_point(|row| row.index < rows.start);
    let reads_all = header.form.is_open || !header.missing.is_empty() || header.field_count == 0;
    let read_headings = || header.headings.iter().filter(|heading| reads_all || heading.found.is_some());
    let is_read = |column: &u32| read_headings().any(|heading| heading.column == *column);
    let mut kept: Vec<(&SheetRow, Role)> = Vec::new();
    // Rows with no figure or choice that follow a gap are notes, unless data follow them.
    let mut notes_from = None;
    let mut previous = *header.rows.end();
    for row in sheet.rows[first..].iter().take_while(|row| row.index < rows.end) {
        let cells = row.within(band);
        let read: Vec<&Value> = cells.iter().filter(|(column, _)| is_read(column)).map(|(_, value)| value).collect();
        let is_filler = |value: &&Value| value.as_text().is_some_and(words::is_dash);
        if is_column_numbers(cells, kept.is_empty()) {
            previous += 1;
            continue;
        }
        if read.iter().all(is_filler) {
            continue;
        }
        let mut wordy = cells.iter().filter(|(_, value)| value.as_number().is_none());
        let first_text = wordy.find_map(|(_, value)| value.as_text()).unwrap_or_default();
        let follows_gap =
            row.index > previous + 1 || kept.last().is_some_and(|(_, role)| matches!(role, Role::Total | Role::Mean));
        previous = row.index;
        if let Some(label) = Label::of(row, header, band) {
            kept.push((row, if label.summary.is_mean { Role::Mean } else { Role::Total }));
            notes_from = None;
        } else if follows_gap
            && cells.len() == 2
            && first_text.contains(',')
            && !Caption::new(&[first_text], false).units.is_empty()
        {
            // «Температура горячей воды, °C | 60» under the table is a setting.
            notes_from = notes_from.or(Some(kept.len()));
        } else if has_figures(row, header) {
            kept.push((row, Role::Data));
            notes_from = None;
        } else if words::is_note(first_text) {
            notes_from = notes_from.or(Some(kept.len()));
        } else {
            // Where a name is all that a row needs, one word is no note.
            let is_name =
                matches!(header.form.marks, [[only]] if matches!(only.kind, Kind::Name)) && !first_text.contains(' ');
            notes_from = if is_name { None } else { notes_from.or(follows_gap.then_some(kept.len())) };
            kept.push((row, if read.len() == 1 { Role::Lone } else { Role::Data }));
        }
    }
    kept.truncate(notes_from.unwrap_or(kept.len()));
    kept
}

/// Whether some column of figures, times or choices holds one.
fn has_figures(row: &SheetRow, header: &Header) -> bool {
    header.matches().any(|(heading, found)| {
        row.get(heading.column).is_some_and(|value| match (&found.field.kind, value) {
            (Kind::Name | Kind::Text, _) => false,
            (Kind::Choice(choices), Value::Text(text)) => choices.iter().any(|choice| words::is(choice, text)),
            (Kind::Date, Value::Text(text)) => date::loosely(text).is_some(),
            (Kind::Moment, Value::Text(text)) => date::loosely(text).is_some() || date::parse_moment(text).is_ok(),
            (Kind::Number { .. } | Kind::Whole { .. }, Value::Moment(_)) => false,
            (_, Value::Text(_)) => value.as_number().is_some(),
            _ => true,
        })
    })
}

/// The official forms number their columns, and repeat the numbers on each page. Right under
/// the header the numbers may be in any order, since columns get moved.
pub fn is_column_numbers(cells: &[(u32, Value)], is_under_header: bool) -> bool {
    // A neighbouring column may have been filled down over its own number.
    let offset = |(column, value): &(u32, Value)| Some(value.as_number()? - f64::from(*column));
    let in_step = |first: f64| cells.iter().filter(|cell| offset(cell) == Some(first)).count();
    let is_overwritten =
        cells.iter().take(2).filter_map(offset).any(|first| first <= 1.0 && in_step(first) + 1 == cells.len());
    if is_under_header && cells.len() >= 4 && is_overwritten {
        return true;
    }
    let numbers = cells
        .iter()
        .map(|(_, value)| value.as_number().filter(|number| number.fract() == 0.0 && (1.0..200.0).contains(number)));
    let Some(mut numbers) = numbers.collect::<Option<Vec<f64>>>() else { return false };
    if is_under_header {
        numbers.sort_by(f64::total_cmp);
    }
    let widest_step = if is_under_header { 6.0 } else { 1.0 };
    numbers.len() >= 3
        && numbers[0] <= 2.0
        && numbers.windows(2).all(|pair| (1.0..=widest_step).contains(&(pair[1] - pair[0])))
}
