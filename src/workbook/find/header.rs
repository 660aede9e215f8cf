//! Recognises a table's header: one to eight rows, merged or not.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use crate::problem::Address;
use crate::workbook::caption::{Caption, UnitFound};
use crate::workbook::date;
use crate::workbook::form::{Field, Kind, TableForm};
use crate::workbook::header::{Header, Heading};
use crate::workbook::sheet::{Sheet, SheetRow, Value};
use crate::workbook::units::{Quantity, Unit};

const MOST_ROWS: usize = 8;
/// A log's header is as tall as it can be, so it must not reach far into a preamble.
const MOST_LOG_ROWS: usize = 5;
/// A text that has led to no header this often is a value in some list.
const MOST_TRIES: u8 = 12;

impl Header {
    fn is_enough(&self) -> bool {
        if self.form.is_open {
            let mut units = self.headings.iter().flat_map(|heading| &heading.caption.units);
            let has_units = units.any(|unit| unit.quantity != Quantity::Duration);
            // A missing unit is then an error, and no reason to pass the table over.
            let has_quantities = || {
                let mut measured = self.form.fields().filter(|field| field.unit.is_some());
                measured.any(|field| self.headings.iter().any(|heading| heading.caption.mentions(field)))
            };
            let is_low = ((self.rows.end() - self.rows.start()) as usize) < MOST_LOG_ROWS;
            return is_low && self.missing.is_empty() && (has_units || self.field_count >= 4 || has_quantities());
        }
        self.field_count >= self.form.marks.len().min(2) && self.missing.len() * 2 <= self.form.marks.len()
    }

    fn is_ruled_out(&self) -> bool {
        self.headings.iter().any(|heading| heading.found.is_none() && heading.caption.rules_out(self.form.id))
    }

    /// A log may keep its times in a column of dates, but dates alone make no log.
    fn has_times(&self, below: &[&SheetRow]) -> bool {
        let is_time = |value: &Value| match value {
            Value::Moment(moment) => moment.time() != jiff::civil::Time::MIN,
            Value::Text(text) => date::loosely(text).is_some_and(|value| {
                text.contains(':') || matches!(value, Value::Moment(moment) if moment.hour() != 0)
            }),
            value => matches!(value, Value::Clock(_)),
        };
        self.matches().any(|(heading, found)| match found.field.kind {
            Kind::Date => below.iter().take(MOST_ROWS).filter_map(|row| row.get(heading.column)).any(is_time),
            _ => self.form.marks[0].contains(&found.field),
        })
    }

    fn merit(&self) -> impl Ord + use<> {
        let units = self.matches().filter(|(_, found)| matches!(found.unit, UnitFound::Known(_))).count();
        let vague = self.matches().filter(|(_, found)| found.is_vague).count();
        let names =
            self.matches().filter(|(_, found)| matches!(found.field.kind, Kind::Name) && !found.field.is_repeated);
        let names = Vec::from_iter(names.map(|(_, found)| found.field.id));
        let is_named_twice = (1..names.len()).any(|index| names[..index].contains(&names[index]));
        let height = (self.rows.end() - self.rows.start()) as i64;
        // An open table's header goes on for as long as it can: its lower rows name the gauges.
        (
            self.missing.is_empty(),
            (2 * self.field_count).saturating_sub(vague + usize::from(is_named_twice)),
            units,
            if self.form.is_open { height } else { -height },
        )
    }
}

/// A row without numbers or dates.
pub fn is_wordy(cells: &[(u32, Value)]) -> bool {
    let is_figure = |text: &str| text.starts_with(|c: char| c.is_ascii_digit()) && date::loosely(text).is_some();
    cells.iter().all(|(_, value)| value.as_text().is_some_and(|text| value.as_number().is_none() && !is_figure(text)))
}

/// Every header in a band of columns, top to bottom. `named` is the form whose name the sheet has.
pub fn all(
    sheet: &Sheet,
    band: &RangeInclusive<u32>,
    forms: &[&'static TableForm],
    named: Option<&str>,
) -> Vec<Header> {
    let rows: Vec<&SheetRow> = sheet.rows.iter().filter(|row| !row.within(band).is_empty()).collect();
    let mut marks: Vec<&'static Field> = forms.iter().flat_map(|form| form.marks).copied().flatten().copied().collect();
    marks.sort_by_key(|field| field.id);
    marks.dedup();
    let mut tries_left = HashMap::new();
    let mut headers = Vec::new();
    let (mut position, mut floor) = (0, 0);
    while position < rows.len() {
        let cells = rows[position].within(band);
        // A stray number may stand beside a header, so only most of the row has to be words.
        let is_header_like = |row: &SheetRow| {
            let cells = row.within(band);
            let figures = cells.chunks(1).filter(|cell| !is_wordy(cell)).take(2).count();
            figures == 0 || figures == 1 && cells.len() > 5 && is_wordy(&cells[..cells.len() - 1])
        };
        let is_wordy_row = is_header_like(rows[position]);
        let texts = cells.iter().filter_map(|(_, value)| value.as_text()).filter(|text| text.len() < 300);
        let anchor = texts.filter(|_| is_wordy_row).find(|text| {
            let tries = tries_left.entry(*text).or_insert_with(|| {
                let caption = Caption::new(&[text], false);
                if marks.iter().any(|field| caption.may_name(field)) { MOST_TRIES } else { 0 }
            });
            *tries > 0
        });
        let mut best: Option<(usize, Header)> = None;
        let mut best_closed: Option<(usize, Header)> = None;
        if anchor.is_some() {
            let adjoins = |upper: usize| rows[upper + 1].index - rows[upper].index <= 2;
            let upper = (floor..position).rev().take(MOST_ROWS - 1);
            let above = upper.take_while(|&upper| adjoins(upper) && is_header_like(rows[upper])).count();
            let lower = (position + 1..rows.len()).take(MOST_ROWS - 1);
            let below = lower.take_while(|&lower| adjoins(lower - 1) && is_header_like(rows[lower])).count();
            // A long text alone on its row is a title.
            let is_title =
                |top: usize| matches!(rows[top].within(band), [(_, Value::Text(text))] if text.chars().count() > 60);
            // The row that caught the eye may be only a title over the header.
            for top in (position - above..=position + below).rev() {
                let bottoms = (position.max(top)..=position + below).take_while(|bottom| bottom - top < MOST_ROWS);
                for bottom in bottoms.filter(|&bottom| top == bottom || !is_title(top)) {
                    let columns = columns(sheet, &rows[top..=bottom], band);
                    for form in forms.iter().filter(|form| is_possible(form, &columns)) {
                        let header = recognise(form, &columns, rows[top].index..=rows[bottom].index);
                        let merit = |header: &Header| (header.merit(), named == Some(header.form.id));
                        let is_better = |best: &Option<(usize, Header)>| {
                            best.as_ref().is_none_or(|(_, best)| merit(&header) > merit(best))
                        };
                        if !header.is_enough()
                            || named != Some(form.id) && header.is_ruled_out()
                            || form.is_open && !header.has_times(&rows[bottom + 1..])
                        {
                            continue;
                        }
                        if !form.is_open && is_better(&best_closed) {
                            best_closed = Some((bottom, header.clone()));
                        }
                        if is_better(&best) {
                            best = Some((bottom, header));
                        }
                    }
                }
            }
        }
        // A time and a unit make any table a log, even one that is all but another table.
        let is_fuller = |(_, closed): &(usize, Header)| {
            best.as_ref().is_some_and(|(_, open)| open.form.is_open && closed.certain() >= open.field_count + 2)
        };
        let best = best_closed.filter(is_fuller).or(best);
        if let Some(tries) = anchor.and_then(|text| tries_left.get_mut(text)) {
            *tries = if best.is_some() { MOST_TRIES } else { *tries - 1 };
        }
        position += 1;
        if let Some((mut bottom, mut header)) = best {
            if header.form.is_open {
                // Gauges may be named by numbers, so the header also takes the rows that have no time.
                let times = || header.matches().filter(|(_, found)| header.form.marks[0].contains(&found.field));
                let is_blank = |row: &SheetRow| times().all(|(heading, _)| row.get(heading.column).is_none());
                let top = rows.partition_point(|row| row.index < *header.rows.start());
                bottom += rows[bottom + 1..].iter().take(2).take_while(|row| is_blank(row)).count();
                // The lower rows may carry a title over the captions, which is then left out.
                let form = header.form;
                let mut lengthened = (top..=bottom).map(|top| {
                    recognise(form, &columns(sheet, &rows[top..=bottom], band), rows[top].index..=rows[bottom].index)
                });
                header = lengthened.find(|header| header.missing.is_empty()).unwrap_or(header);
            }
            headers.push(header);
            (position, floor) = (bottom + 1, bottom + 1);
        }
    }
    headers
}

/// A column's caption, and the same without the groups above it, which may be foreign to it.
struct Column {
    column: u32,
    at: Address,
    cells: Vec<String>,
    readings: Vec<Caption>,
}

fn columns(sheet: &Sheet, rows: &[&SheetRow], band: &RangeInclusive<u32>) -> Vec<Column> {
    let mut numbers: Vec<u32> = rows.iter().flat_map(|row| row.within(band)).map(|(column, _)| *column).collect();
    numbers.sort_unstable();
    numbers.dedup();
    let own = |depth: usize, column: u32| {
        let at = sheet.origin(Address { row: rows[depth].index, column });
        sheet.get(at).map(|_| at)
    };
    let has_lower = |depth: usize, column: u32| {
        (depth + 1..rows.len()).any(|lower| own(lower, column).is_some_and(|at| at.row > rows[depth].index))
    };
    // Without merges a group's caption stands over its first column only, and is carried right.
    let mut grid: Vec<Vec<Option<Address>>> = Vec::new();
    for (index, &column) in numbers.iter().enumerate() {
        let mut path: Vec<Option<Address>> = Vec::new();
        for depth in 0..rows.len() {
            let carried = index.checked_sub(1).filter(|&left| {
                numbers[left] + 1 == column
                    && has_lower(depth, numbers[left])
                    && has_lower(depth, column)
                    && grid[left][..depth] == path[..]
            });
            path.push(
                own(depth, column).or_else(|| grid[carried?][depth].filter(|at| !sheet.covered.contains_key(at))),
            );
        }
        grid.push(path);
    }
    let last_row = rows[rows.len() - 1];
    let is_unit_row = last_row.within(band).iter().any(|(_, value)| value.as_text().and_then(Unit::parse).is_some());
    let column = |(index, path): (usize, &Vec<Option<Address>>)| {
        let mut places: Vec<Address> = path.iter().flatten().copied().collect();
        places.dedup();
        let at = *places.last()?;
        let shown: Vec<String> = places.iter().filter_map(|at| sheet.get(*at)).map(Value::shown).collect();
        let cells: Vec<&str> = shown.iter().map(String::as_str).collect();
        let is_group = |at: &Address| {
            [index.wrapping_sub(1), index + 1]
                .iter()
                .any(|&other| grid.get(other).is_some_and(|path| path.contains(&Some(*at))))
        };
        let groups = places[..places.len() - 1].iter().take_while(|at| is_group(at)).count();
        let last_is_unit = is_unit_row && at.row == last_row.index;
        let mut readings: Vec<_> = (0..=groups).map(|dropped| Caption::new(&cells[dropped..], last_is_unit)).collect();
        // A group's unit holds for its columns even when its words mean nothing to us.
        let units = readings[0].units.clone();
        for reading in readings.iter_mut().filter(|reading| reading.units.is_empty()) {
            reading.units.clone_from(&units);
        }
        Some(Column { column: numbers[index], at, cells: shown, readings })
    };
    grid.iter().enumerate().filter_map(column).collect()
}

/// These rows as the header of this form, however little they are like it.
pub fn taken_for(
    form: &'static TableForm,
    sheet: &Sheet,
    band: &RangeInclusive<u32>,
    rows: RangeInclusive<u32>,
) -> Header {
    let filled = Vec::from_iter(rows.clone().filter_map(|index| sheet.row(index)));
    recognise(form, &columns(sheet, &filled, band), rows)
}

fn is_possible(form: &TableForm, columns: &[Column]) -> bool {
    let is_named = |any: &&&[&'static Field]| {
        let mut readings = columns.iter().flat_map(|column| &column.readings);
        readings.any(|reading| any.iter().any(|field| reading.names(field).is_some()))
    };
    form.marks.iter().filter(is_named).count() * 2 >= form.marks.len()
}

fn recognise(form: &'static TableForm, columns: &[Column], rows: RangeInclusive<u32>) -> Header {
    let ranked = |Column { column, at, cells, readings }: &Column| {
        // In an open table a group's caption names the gauge, so it is never foreign.
        let tried = if form.is_open { &readings[..1] } else { &readings[..] };
        let found =
            tried.iter().enumerate().find_map(|(dropped, caption)| Some((dropped, caption.best(form.fields())?)));
        let rank = found
            .as_ref()
            .map(|(dropped, found)| (!matches!(found.unit, UnitFound::Unknown(_)), !found.is_vague, *dropped == 0));
        let (found, caption) = (found.map(|(_, found)| found), readings[0].clone());
        (Heading { column: *column, at: *at, cells: cells.clone(), caption, found, is_answered: false }, rank)
    };
    let (mut headings, ranks): (Vec<_>, Vec<_>) = columns.iter().map(ranked).unzip();
    // A column that fits a field well displaces one that fits it poorly.
    let slot = |heading: &Heading| heading.found.as_ref().map(|found| (found.field.id, found.line));
    let mut best_ranks = HashMap::new();
    for (heading, &rank) in headings.iter().zip(&ranks) {
        let best = best_ranks.entry(slot(heading)).or_insert(rank);
        *best = rank.max(*best);
    }
    for (heading, rank) in headings.iter_mut().zip(ranks) {
        let is_displaced = best_ranks[&slot(heading)] > rank;
        heading.found.take_if(|found| is_displaced && !found.field.is_repeated);
    }
    let mut header = Header { form, rows, headings, missing: Vec::new(), field_count: 0 };
    header.recount();
    header
}
