//! The settings that a folder's titles and notes give: «График 115/70, система закрытая».

use std::collections::HashSet;

use super::caption::{Caption, UnitFound};
use super::cell::{Cell, Flow};
use super::entry::Entry;
use super::find::Contents;
use super::form::{Field, Kind, METHOD};
use super::letters::word_key;
use super::open::JOB_NAME;
use super::part::Role;
use super::sheet::{Sheet, SheetRow, Value};
use super::units::Unit;
use super::{date, number, words};
use crate::locale::{Locale, alternatives};
use crate::problem::{Address, Findings, Place};

#[derive(Clone)]
pub struct Said {
    pub field: &'static Field,
    pub entry: Entry,
    pub place: Place,
}

/// Each setting that the files give one value for. A meter's preamble speaks only of its own meter.
pub fn settings(contents: &Contents) -> Vec<Said> {
    let (mut all, quiet) = (Vec::<Said>::new(), &mut contents.quiet());
    for sheet in contents.book.sheets.iter().filter(|sheet| &*sheet.file != JOB_NAME && !sheet.is_hidden) {
        let tables = Vec::from_iter(
            contents.parts.iter().filter(|part| part.sheet.file == sheet.file && part.header.missing.is_empty()),
        );
        if !tables.is_empty() && tables.iter().all(|part| part.header.form.is_open) {
            continue;
        }
        let own = tables.iter().filter(|part| part.sheet.name == sheet.name);
        let mut taken = HashSet::new();
        for part in own {
            taken.extend(part.rows.iter().filter(|(_, role)| *role == Role::Data).map(|(row, _)| row.index));
            taken.extend(part.header.rows.clone());
        }
        for row in sheet.rows.iter().filter(|row| !taken.contains(&row.index) && row.cells.len() <= 4).take(200) {
            match listed(sheet, row, contents, quiet) {
                Some(said) => all.push(said),
                None => all.extend(in_sentences(sheet, row, contents)),
            }
        }
    }
    let of_field = |field: &'static Field| {
        let given = contents.settings.get(field);
        if !given.is_blank() {
            return copied(&given, field, quiet).map(|entry| Said { field, entry, place: given.place() });
        }
        let mut own = all.iter().filter(|said| said.field == field);
        let first = own.next()?;
        own.all(|other| other.entry == first.entry).then(|| first.clone())
    };
    contents.form.settings().filter(|field| *field != &METHOD).filter_map(of_field).collect()
}

/// A flow cannot change between volume and mass on its way to the general sheet.
fn copied(cell: &Cell, field: &Field, quiet: &mut Findings) -> Option<Entry> {
    let is_mass = |flow| matches!(flow, Flow::TonnesAnHour(_));
    let keeps_kind = cell.flow(quiet).is_none_or(|flow| is_mass(flow) == (field.unit == Some(super::units::T_H)));
    Some(Entry::of(cell, field, quiet)).filter(|entry| keeps_kind && *entry != Entry::Blank)
}

/// A setting's caption, and its value in the next cell.
fn listed(sheet: &Sheet, row: &SheetRow, contents: &Contents, quiet: &mut Findings) -> Option<Said> {
    let [(caption_column, Value::Text(text)), (column, value), rest @ ..] = &row.cells[..] else { return None };
    let unit = rest.iter().filter_map(|(_, value)| value.as_text()).find(|text| Unit::parse(text).is_some());
    let found =
        Caption::new(&Vec::from_iter([&**text].into_iter().chain(unit)), false).best(contents.form.settings())?;
    // A stranger's header is words beside words, too.
    if !rest.is_empty() && unit.is_none() || matches!(found.unit, UnitFound::Unknown(_)) {
        return None;
    }
    let at = |column| Address { row: row.index, column };
    let cell = Cell::new(sheet, at(*column), Some(value), found.field, at(*caption_column), found.unit);
    Some(Said { field: found.field, entry: copied(&cell, found.field, quiet)?, place: cell.place() })
}

fn line(row: &SheetRow) -> String {
    Vec::from_iter(row.cells.iter().map(|(_, value)| value.shown())).join(" ")
}

fn in_sentences(sheet: &Sheet, row: &SheetRow, contents: &Contents) -> Vec<Said> {
    let text = line(row);
    let all = Vec::from_iter(text.split_whitespace().take(300));
    let sentences = all
        .chunk_by(|word, next| !(word.ends_with(';') || word.ends_with('.') && next.starts_with(char::is_uppercase)));
    let place = Place::new(&sheet.name, row.index, row.cells[0].0);
    let said = |sentence: &[&str], field| Some(Said { field, entry: value_in(sentence, field)?, place: place.clone() });
    sentences.flat_map(|sentence| contents.form.settings().filter_map(move |field| said(sentence, field))).collect()
}

/// A field's `.said` lists the stems that announce it. `-stem` must be absent, and `#2` means the second of a pair.
fn value_in(sentence: &[&str], field: &Field) -> Option<Entry> {
    let lists = Vec::from_iter(Locale::all().filter_map(|locale| locale.attribute(field.id, "said")));
    lists.iter().flat_map(|list| alternatives(list)).find_map(|set| {
        let (stems, turn) =
            set.split_once(" #").map_or((set.as_str(), None), |(stems, turn)| (stems, turn.parse::<usize>().ok()));
        let position = |stem: &str| sentence.iter().position(|word| word_key(word).starts_with(&word_key(stem)));
        let is_met = |stem: &str| position(stem).is_some() != stem.starts_with('-');
        let start = position(stems.split(' ').next()?).filter(|_| stems.split(' ').all(is_met))?;
        let after =
            Vec::from_iter(sentence[start + 1..].iter().map(|word| word.trim_matches([',', '.', ':', ';', '(', ')'])));
        match field.kind {
            Kind::Choice(choices) => {
                let near = sentence[start.saturating_sub(1)..].iter().take(5);
                near.filter_map(|word| choices.iter().find(|choice| words::is(choice, word)))
                    .next()
                    .map(|choice| Entry::Label(choice))
            }
            Kind::Date => date::in_text(&sentence.join(" ")).first().copied().map(Entry::Date),
            Kind::Moment => {
                let pieces = after.iter().flat_map(|word| word.split(['-', '–']));
                let clocks = Vec::from_iter(pieces.filter(|piece| matches!(date::parse(piece), Ok(Value::Clock(_)))));
                (clocks.len() == 2).then(|| clocks.get(turn? - 1).map(|clock| Entry::Text((*clock).to_owned())))?
            }
            _ => figure(&after, field, turn)
                .filter(|value| field.range().is_some_and(|(least, most)| (least..=most).contains(value)))
                .map(Entry::Number),
        }
    })
}

/// The first figure in a field's unit among a sheet's titles.
pub fn figure_on(sheet: &Sheet, field: &Field) -> Option<f64> {
    let titles = sheet.rows.iter().filter(|row| row.cells.len() <= 3).map(line);
    let in_range = |value: &f64| field.range().is_none_or(|(least, most)| (least..=most).contains(value));
    titles.take(10).find_map(|text| measured(&Vec::from_iter(text.split(' ')), field).filter(in_range))
}

fn with_unit(all: &[&str], index: usize) -> Option<(f64, Option<Unit>)> {
    let word = all[index].rsplit('=').next()?;
    let (digits, suffix) =
        number::split_suffix(word).unwrap_or((word, all.get(index + 1).copied().unwrap_or_default()));
    Some((number::parse(digits)?, Unit::parse(suffix)))
}

fn measured(all: &[&str], field: &Field) -> Option<f64> {
    (0..all.len()).filter_map(|index| with_unit(all, index)).find_map(|(value, unit)| {
        unit.zip(field.unit)
            .filter(|(unit, wanted)| unit.quantity == wanted.quantity)
            .map(|(unit, wanted)| unit.convert(value, wanted))
    })
}

/// The first figure in the field's unit, or else the one that follows at once with no unit at all.
fn figure(after: &[&str], field: &Field, turn: Option<usize>) -> Option<f64> {
    if let Some(turn) = turn {
        let pair = after.iter().take(4).map(|word| {
            Vec::from_iter(word.trim_end_matches(['°', 'C', 'С']).split(['/', '-', '–']).map(number::parse))
        });
        return *pair.into_iter().find(|pair| pair.len() >= 2 && pair.iter().all(Option::is_some))?.get(turn - 1)?;
    }
    let bare = || (0..after.len().min(4)).filter_map(|index| with_unit(after, index)).find(|(_, unit)| unit.is_none());
    // A caption may end in its unit, with the figure in the next cell.
    let last = || match after {
        [.., unit, figure]
            if Unit::parse(unit)
                .zip(field.unit)
                .is_some_and(|(unit, wanted)| unit.serves_for(wanted) && unit.convert(1.0, wanted) == 1.0) =>
        {
            number::parse(figure)
        }
        _ => None,
    };
    measured(after, field).or_else(last).or_else(|| Some(bare()?.0))
}
