//! A section's local resistances: as coefficients with counts, or by their names in annex В.

use super::catalogue::{ALL, Fitting};
use super::coefficients::Meaning;
use super::form::{COEFFICIENT, COUNT as PIECE_COUNT, FITTINGS, LINEAR_FACTOR, LOCAL_SUM};
use super::pipe::Fitted;
use crate::locale::Message;
use crate::problem::Findings;
use crate::problem::question::Choice;
use crate::workbook::caption::{Caption, UnitFound};
use crate::workbook::units::{PIECES, Unit};
use crate::workbook::{Cell, Row};

pub struct Local {
    pub items: Vec<Fitted>,
    /// None if the row says nothing of local resistances.
    pub sum: Option<f64>,
    pub linear_factor: f64,
}

/// Reads rows, remembering the names that it has met.
pub struct Reader {
    meaning: Meaning,
    /// One of the annex's, or else the coefficient that the user gave for it.
    by_name: std::collections::HashMap<String, Option<Result<&'static Fitting, f64>>>,
    /// Fittings whose coefficient was taken from a range, which is said once.
    told: Vec<&'static str>,
}

impl Reader {
    pub fn new(rows: &[Row], findings: &mut Findings) -> Self {
        Self { meaning: Meaning::of(rows, findings), by_name: Default::default(), told: Vec::new() }
    }

    pub fn read(&mut self, row: &Row, section: &str, findings: &mut Findings) -> Local {
        let sum_cell = row.get(&LOCAL_SUM);
        let mut stated = sum_cell.number(findings);
        let mut factor_cell = row.get(&LINEAR_FACTOR);
        let mut items = Vec::new();
        match self.meaning {
            Meaning::Items => self.read_pairs(row, stated.is_some(), &mut items, findings),
            Meaning::Sum => items.extend(row.get(&COEFFICIENT).number(findings).map(|coefficient| Fitted {
                name: None,
                coefficient,
                count: 1.0,
            })),
            Meaning::Multiplier => factor_cell = row.get(&COEFFICIENT),
        }
        let has_columns = row.has_any(|field| field.id.starts_with("fitting-"));
        for fitting in ALL.iter().filter(|_| has_columns) {
            for cell in row.all(&fitting.field) {
                let count = cell.number(findings);
                items.extend(count.map(|count| Fitted {
                    name: Some(fitting.field.name()),
                    coefficient: cell.caption_figure().unwrap_or_else(|| self.coefficient(fitting, &cell, findings)),
                    count,
                }));
            }
        }
        let listed = row.get(&FITTINGS);
        let mut list = listed.text(findings);
        if let Some(column) = row.column(&FITTINGS).filter(|_| stated.is_none() && listed.raw_number().is_some()) {
            let message = Message::new("column-vague").with("caption", &column.caption().text);
            findings.remark(column.place(), message.with("column", LOCAL_SUM.name()));
            (stated, list) = (listed.read_as(&LOCAL_SUM, UnitFound::Absent, &listed).number(findings), None);
        }
        // ZuluThermo lists counts such as `0;0;2;0;1` by a catalogue of its own, and gives their sum too.
        if let Some(counts) = list.take_if(|list| !list.contains(char::is_alphabetic))
            && stated.is_none()
            && counts.contains(|digit| matches!(digit, '1'..='9'))
        {
            listed.fail::<()>(Message::new("fittings-unnamed"), findings);
        }
        for item in list
            .map(|list| list.replace(", R", " R"))
            .iter()
            .flat_map(|list| items_of(list))
            .filter(|item| !item.trim().is_empty())
        {
            let (name, count) = name_and_count(item.trim());
            items.extend(self.named(name, &listed, findings).map(|coefficient| Fitted {
                name: Some(as_typed(name)),
                coefficient,
                count,
            }));
        }
        let summed = (!items.is_empty()).then(|| items.iter().map(|item| item.coefficient * item.count).sum::<f64>());
        if let Some((stated, summed)) = stated.zip(summed).filter(|(stated, summed)| (stated - summed).abs() > 0.051) {
            findings.warn(
                sum_cell.place(),
                Message::new("local-sum-differs")
                    .with("section", section)
                    .number("stated", stated, 2)
                    .number("sum", summed, 2),
            );
        }
        // An export has 0 where no multiplier is set.
        let linear_factor = match factor_cell.number(findings).filter(|&factor| factor != 0.0) {
            Some(factor) if !(1.0..=10.0).contains(&factor) => {
                factor_cell.fail(Message::new("linear-factor-range"), findings)
            }
            factor => factor,
        };
        Local {
            items,
            sum: stated.or(summed).or(linear_factor.map(|_| 0.0)),
            linear_factor: linear_factor.unwrap_or(1.0),
        }
    }

    fn read_pairs(&mut self, row: &Row, has_sum: bool, items: &mut Vec<Fitted>, findings: &mut Findings) {
        let mut counts = row.all(&PIECE_COUNT);
        for cell in row.all(&COEFFICIENT) {
            let count_cell = counts.next();
            let count = count_cell.as_ref().and_then(|cell| cell.number(findings));
            let coefficient = match cell.words() {
                Some(name) => self.named(name, &cell, findings),
                None => cell.number(findings),
            };
            if !has_sum && cell.is_blank() && count.is_some_and(|count| count > 0.0) {
                cell.fail::<()>(Message::new("count-without-coefficient"), findings);
            } else if !has_sum && coefficient.is_some() && count_cell.is_none_or(|cell| cell.is_blank()) {
                findings.warn(cell.place(), Message::new("count-assumed"));
            }
            items.extend(coefficient.map(|coefficient| Fitted {
                name: cell.words().map(as_typed),
                coefficient,
                count: count.unwrap_or(1.0),
            }));
        }
    }

    fn named(&mut self, name: &str, cell: &Cell, findings: &mut Findings) -> Option<f64> {
        if let Some(known) = self.by_name.get(name).copied().flatten() {
            return Some(known.map_or_else(|own| own, |fitting| self.coefficient(fitting, cell, findings)));
        }
        let caption = || Caption::new(&[name], false);
        let find = || {
            let fields = || ALL.iter().map(|fitting| &fitting.field);
            let found = caption().best(fields());
            let likely = found.as_ref().map(|found| found.field).or_else(|| {
                fields().filter(|field| caption().resembles(field)).max_by_key(|field| caption().likeness(field))
            });
            let question = cell.ask_word(name, name).among(fields().map(|field| Choice::label(field.id))).free();
            let question = question.proposing(likely.map(|field| field.id));
            let answer =
                if found.as_ref().is_some_and(|found| !found.is_vague) { None } else { findings.ask(question) };
            let id = answer.as_deref().or(found.map(|found| found.field.id))?;
            ALL.iter()
                .find(|fitting| fitting.field.id == id)
                .map(Ok)
                .or_else(|| crate::workbook::number::parse(id).filter(|own| *own >= 0.0).map(Err))
        };
        match caption().figure.map(Err).or_else(|| *self.by_name.entry(name.to_owned()).or_insert_with(find)) {
            Some(Err(coefficient)) => Some(coefficient),
            Some(Ok(fitting)) => Some(self.coefficient(fitting, cell, findings)),
            None => {
                let caption = caption();
                let similar =
                    ALL.iter().filter(|fitting| caption.mentions(&fitting.field)).map(|fitting| fitting.field.name());
                let similar: Vec<Message> = similar.collect();
                let offer = if similar.is_empty() {
                    Message::new("no-nearest-name")
                } else {
                    Message::new("similar-fittings").list("names", similar)
                };
                cell.fail(Message::new("fitting-unknown").with("name", name).with("nearest", offer), findings)
            }
        }
    }

    /// The middle of the annex's range.
    fn coefficient(&mut self, fitting: &'static Fitting, cell: &Cell, findings: &mut Findings) -> f64 {
        let middle = (fitting.least + fitting.most) / 2.0;
        if fitting.least < fitting.most && !self.told.contains(&fitting.field.id) {
            self.told.push(fitting.field.id);
            let message = Message::new("fitting-range").with("name", fitting.field.name()).number("value", middle, 3);
            findings.warn(cell.place(), message.number("least", fitting.least, 2).number("most", fitting.most, 2));
        }
        middle
    }
}

fn as_typed(name: &str) -> Message {
    Message::new("bare-amount").with("value", name)
}

/// A comma between digits is a decimal mark, as in `R=1,5D`.
fn items_of(list: &str) -> Vec<&str> {
    let is_decimal = |at: usize| {
        list[..at].ends_with(|c: char| c.is_ascii_digit())
            && list[at + 1..].starts_with(|c: char| c.is_ascii_digit())
            && list[..at].rsplit(' ').next().is_some_and(|word| word.contains(['=', '(']))
    };
    let ends = list.match_indices([';', ',', '+']).map(|(at, _)| at).filter(|&at| !is_decimal(at)).chain([list.len()]);
    let mut start = 0;
    ends.map(|end| &list[std::mem::replace(&mut start, end + 1)..end]).collect()
}

/// Parts `2 задвижки`, `задвижка – 2 шт.`, `задвижка ×2` or `задвижка (2)`. A last number that
/// is a bend's angle belongs to the name.
fn name_and_count(item: &str) -> (&str, f64) {
    let is_separator = |c: char| " -–—:×*=(".contains(c);
    let digits = item.len() - item.trim_start_matches(|c: char| c.is_ascii_digit()).len();
    if let Ok(count) = item[..digits].parse() {
        let name = item[digits..].trim_start_matches(is_separator);
        let after_unit =
            name.split_once(' ').filter(|(word, _)| ["x", "х"].contains(word) || Unit::parse(word) == Some(PIECES));
        return (after_unit.map_or(name, |(_, rest)| rest), count);
    }
    let item = item.trim_end_matches([')', '.']);
    let before_unit = item.trim_end_matches(char::is_alphabetic);
    let is_counted = Unit::parse(&item[before_unit.len()..]) == Some(PIECES);
    let rest = if is_counted { before_unit.trim_end() } else { item };
    let name = rest.trim_end_matches(|c: char| c.is_ascii_digit());
    match rest[name.len()..].parse::<u16>() {
        Ok(count) if is_counted || ![30, 45, 60, 90].contains(&count) => {
            let name = [" x", " х", " x ", " х "].iter().find_map(|times| name.strip_suffix(times)).unwrap_or(name);
            (name.trim_end_matches(is_separator), count.into())
        }
        _ => (item, 1.0),
    }
}
