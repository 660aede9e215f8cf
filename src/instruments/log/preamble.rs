//! What a file says of its log apart from the captions: the place, the line, the unit and the date.

use jiff::civil::Date;

use super::captions::{line_among, line_of};
use super::sites::Sites;
use crate::instruments::instrument::Instrument;
use crate::network::gazetteer::Confidence;
use crate::physics::Line;
use crate::workbook::open::JOB_NAME;
use crate::workbook::sheet::{Book, Value};
use crate::workbook::units::Unit;
use crate::workbook::{Contents, Table, date, names, words};

const MOST_ROWS: usize = 40;

/// The cells of the rows over the header, back to any earlier log's readings.
fn rows(table: &Table) -> Vec<Vec<String>> {
    let (sheet, top) = (table.sheet(), *table.header().rows.start());
    let above = sheet.rows[..sheet.rows.partition_point(|row| row.index < top)].iter().rev().take(MOST_ROWS);
    let is_preamble = |cells: &&Vec<(u32, Value)>| {
        cells.iter().filter(|(_, value)| value.as_number().is_some()).count() * 2 <= cells.len()
            && cells[0].1.as_text().is_some_and(|text| date::loosely(text).is_none())
    };
    let own = above.map(|row| &row.cells).take_while(is_preamble);
    let mut rows = Vec::from_iter(own.map(|cells| Vec::from_iter(cells.iter().map(|(_, value)| value.shown()))));
    rows.reverse();
    rows
}

pub fn lines(table: &Table) -> Vec<String> {
    rows(table).iter().map(|cells| cells.join(" ")).collect()
}

pub fn dates(table: &Table) -> Vec<Date> {
    let mut all =
        Vec::from_iter(lines(table).iter().map(String::as_str).chain([&*table.sheet().title]).flat_map(date::in_text));
    all.dedup();
    all
}

/// The only unit of these that the preamble names, and whether it says that the readings are in it.
pub fn unit(table: &Table, units: &[Unit]) -> Option<(Unit, bool)> {
    let mut found = Vec::new();
    for line in lines(table) {
        let all = Vec::from_iter(line.split([' ', ',', '(', '[', ':']).filter(|word| !word.is_empty()));
        for (index, length) in (0..all.len()).flat_map(|index| [(index, 1), (index, 3)]) {
            let unit = all
                .get(index..index + length)
                .and_then(|run| Unit::parse(&run.join(" ")))
                .filter(|unit| units.contains(unit) && all[index].chars().count() * length > 1);
            // After a figure it is that of a range or of some other reading.
            found.extend(unit.map(|unit| (unit, index == 0 || !all[index - 1].contains(|c: char| c.is_ascii_digit()))));
        }
    }
    let is_any_stated = found.iter().any(|(_, is_stated)| *is_stated);
    found.retain(|(_, is_stated)| *is_stated == is_any_stated);
    found.first().copied().filter(|first| found.iter().all(|other| other == first))
}

/// Where a logger or a meter stood.
#[derive(Clone, Default)]
pub struct Origin {
    pub site: Option<String>,
    pub is_sure: bool,
    pub line: Option<Line>,
    /// Tells a sheet's later tables from its first.
    pub cell: String,
}

/// «ЦТП-1» of «Абонент: ЦТП-1   Договор: 17», in one cell or in several.
fn labelled(cells: &[String]) -> Option<String> {
    let text = cells.join("\t");
    let (label, rest) = text.split_once([':', '\t', '='])?;
    let rest = rest.trim_start_matches([':', '\t', ' ']).split('\t').next()?;
    let value = rest
        .split_once(':')
        .map_or(rest, |(before, _)| before.trim_end().rsplit_once(' ').map_or("", |(value, _)| value));
    label
        .split(' ')
        .any(|word| words::is("word-place-label", word))
        .then(|| value.trim().to_owned())
        .filter(|value| !value.is_empty())
}

/// A text without a line's name at either end.
fn without_line(text: &str) -> (&str, Option<Line>) {
    let at_end = text.rsplit_once([' ', '_']).and_then(|(name, last)| Some((name, Some(line_of(last)?))));
    at_end
        .or_else(|| text.split_once([' ', '_']).and_then(|(first, name)| Some((name, Some(line_of(first)?)))))
        .unwrap_or((text, None))
}

/// Numbers long enough to be serial, without leading zeros. A date is none.
fn serials(text: &str) -> impl Iterator<Item = String> {
    let words = text.split([' ', '_']).filter(|word| date::in_text(word).is_empty());
    let runs = words.flat_map(|word| word.split(|c: char| !c.is_ascii_digit())).filter(|digits| digits.len() >= 3);
    runs.map(|digits| digits.trim_start_matches('0').to_owned()).filter(|digits| !digits.is_empty())
}

/// The numbers that may be the instrument's: the labelled ones, and those in the last text, which is the file's name.
fn own_serials(texts: &[String]) -> Vec<String> {
    let numbered = texts.iter().filter(|text| {
        text.contains(['№', '#']) || text.split([' ', ':', '.']).any(|word| words::is("word-serial", word))
    });
    numbered.chain(texts.last()).flat_map(|text| serials(text)).collect()
}

/// The texts of the rows in which another file has one of these numbers: a list of consumers, or a note.
fn rows_with_serial<'a>(known: &[String], file: &str, book: &'a Book) -> Vec<Vec<&'a str>> {
    const SHORTEST: usize = 6;
    let has = |text: &str| {
        known
            .iter()
            .any(|own| own.len() >= SHORTEST && text.contains(own.as_str()) && serials(text).any(|other| other == *own))
    };
    let sheets = book.sheets.iter().filter(|sheet| ![file, JOB_NAME].contains(&&*sheet.file));
    let rows = sheets.flat_map(|sheet| sheet.rows.iter().take(2000)).filter(|row| {
        row.cells.iter().any(|(_, value)| match value.as_text() {
            Some(text) => has(text),
            None => value
                .as_number()
                .is_some_and(|figure| figure >= 1e5 && figure.fract() == 0.0 && has(&figure.to_string())),
        })
    });
    rows.map(|row| row.cells.iter().filter_map(|(_, value)| value.as_text()).collect()).collect()
}

/// The instruments, all of one place, that have one of these serial numbers.
fn by_serial<'a>(known: &[String], instruments: &'a [Instrument]) -> Vec<&'a Instrument> {
    let having = |number: &String| {
        let has = |own: &&Instrument| {
            own.serial.iter().chain(&own.model).flat_map(|text| serials(text)).any(|own| own == *number)
        };
        Vec::from_iter(instruments.iter().filter(|own| own.site.is_some()).filter(has))
    };
    let of_one_place =
        |found: &Vec<&Instrument>| found.first().is_some_and(|first| found.iter().all(|own| own.site == first.site));
    // A model's number is shared with other places, or is shorter.
    known
        .iter()
        .map(|number| (number.len(), having(number)))
        .filter(|(_, found)| of_one_place(found))
        .max_by_key(|(length, _)| *length)
        .map(|(_, found)| found)
        .unwrap_or_default()
}

/// It is sure only where all that speak of it agree.
pub fn origin(table: &Table, contents: &Contents, Sites { gazetteer, is_site, instruments, .. }: Sites) -> Origin {
    let (sheet, rows) = (table.sheet(), rows(table));
    let mut path = sheet.file.rsplit('/');
    let stem = path.next().map_or("", |name| name.rsplit_once('.').map_or(name, |(stem, _)| stem));
    let is_alone = contents.book.sheets.iter().filter(|other| other.file == sheet.file).count() == 1;
    let texts = Vec::from_iter(lines(table).into_iter().chain([format!(
        "{} {}",
        sheet.title,
        if is_alone { stem } else { "" }
    )]));
    let known = own_serials(&texts);
    let listed = by_serial(&known, instruments);

    let named = rows
        .iter()
        .filter_map(|cells| labelled(cells))
        .chain([sheet.title.to_string()])
        .chain(is_alone.then(|| stem.to_owned()));
    let others = rows.iter().flatten().cloned().chain(path.next().map(str::to_owned));
    let mut line = listed.first().and_then(|first| first.line).filter(|_| listed.len() == 1);
    let mut guesses =
        Vec::from_iter(listed.first().and_then(|own| own.site.clone()).map(|site| (Confidence::Sure, site)));
    for (text, is_telling) in named.map(|text| (text, true)).chain(others.map(|text| (text, false))) {
        let (name, own_line) = if is_site(&text) { (text.as_str(), None) } else { without_line(&text) };
        let guess = gazetteer.guess(name, is_site);
        line = line.or(own_line.or_else(|| line_among(&text)).filter(|_| is_telling));
        guesses.extend(guess.map(|(confidence, site)| match confidence {
            Confidence::Within if is_telling => (Confidence::Sure, site),
            Confidence::Sure if !is_telling => (Confidence::Within, site),
            Confidence::Within => (Confidence::Likely, site),
            _ => (confidence, site),
        }));
    }
    if guesses.iter().all(|(confidence, _)| *confidence < Confidence::Sure) {
        for row in rows_with_serial(&known, &sheet.file, contents.book) {
            let sure = row.iter().find_map(|text| gazetteer.sure(text, is_site)).map(|site| (Confidence::Sure, site));
            let likely = || row.iter().find_map(|text| Some((Confidence::Likely, gazetteer.guess(text, is_site)?.1)));
            line = line.or(row.iter().find_map(|text| line_of(text)).filter(|_| sure.is_some()));
            guesses.extend(sure.or_else(likely));
        }
    }
    let best = guesses.iter().map(|(confidence, _)| *confidence).max();
    guesses.retain(|(confidence, _)| Some(*confidence) == best);
    let agree = guesses.iter().all(|(_, site)| names::pieces(site) == names::pieces(&guesses[0].1));
    let site = guesses.into_iter().next().map(|(_, site)| site).filter(|_| agree || best == Some(Confidence::Likely));
    Origin { is_sure: site.is_some() && best > Some(Confidence::Likely), site, line, cell: String::new() }
}
