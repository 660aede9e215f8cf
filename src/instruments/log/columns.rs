//! Which of a log's columns are readings: of what, in which unit, where, and on which line.

use super::captions::{self, Named, is_surroundings};
use super::form::{AMOUNTS, Channel, FLOW, PRESSURE, READING, RUNNING, channels};
use super::preamble;
use super::sites::Sites;
use crate::drafting::words::line_label;
use crate::instruments::instrument::Measures;
use crate::locale::{Language, Locale, Message};
use crate::physics::Line;
use crate::problem::Findings;
use crate::problem::question::{Choice, Question, SKIP};
use crate::workbook::caption::{Caption, UnitFound};
use crate::workbook::units::{self, Quantity, Unit};
use crate::workbook::{OtherColumn, Table, names, words};

#[derive(Clone)]
pub struct Column<'a> {
    pub column: OtherColumn<'a>,
    pub channel: Channel,
    pub unit: UnitFound,
    /// Empty where the row or nothing names it.
    pub site: String,
    pub line: Option<Line>,
}

/// One header's readings.
pub struct Layout<'a> {
    pub table: Table<'a>,
    pub columns: Vec<Column<'a>>,
    /// Differences, cold water and the like, which need no remark.
    pub passed: Vec<OtherColumn<'a>>,
}

impl Channel {
    fn units(self) -> Vec<Unit> {
        let own = self.field.unit.into_iter();
        match self.is_amount() {
            true => own
                .flat_map(|own| units::AMOUNTS.into_iter().filter(move |unit| unit.quantity == own.quantity))
                .collect(),
            false => own.flat_map(Unit::alternatives).collect(),
        }
    }
}

/// A ring's thermometers are what a test without gauges places.
pub fn is_placed(measures: Measures, table: &Table) -> bool {
    (measures == Measures::Temperature) != table.header().form.columns.contains(&&PRESSURE)
}

/// A column of figures whose caption does not say what they are.
struct Nameless<'a> {
    column: OtherColumn<'a>,
    site: String,
    line: Option<Line>,
}

/// What a column's caption makes of it.
enum Sorted<'a> {
    Readings(Column<'a>),
    Nameless(Nameless<'a>),
    Passed,
}

pub fn lay_out<'a>(table: Table<'a>, sites: Sites, findings: &mut Findings) -> Layout<'a> {
    let all = [channels(table.header().form), AMOUNTS.to_vec()].concat();
    let (mut columns, mut passed, mut nameless) = (Vec::new(), Vec::new(), Vec::new());
    for column in table.columns() {
        match sort(column, &table, &all, sites, findings) {
            Some(Sorted::Readings(own)) => columns.push(own),
            Some(Sorted::Nameless(own)) => nameless.push(own),
            Some(Sorted::Passed) => passed.push(column),
            None => {}
        }
    }
    // A flowmeter's totaliser only repeats its rate.
    let rated = Vec::from_iter(columns.iter().filter(|own| own.channel.field == &FLOW).map(|own| own.site.clone()));
    let totalisers =
        columns.extract_if(.., |own| own.channel.is_amount() && own.line.is_none() && rated.contains(&own.site));
    passed.extend(totalisers.map(|own| own.column));
    settle_units(&table, &all, &mut columns, findings);
    tell_makeup(&mut columns);
    if findings.answers.can_ask {
        drop_descriptions(&mut columns, sites);
    }
    let mut layout = Layout { table, columns, passed };
    layout.settle_nameless(nameless, &all, sites, findings);
    layout.settle_sites(sites, findings);
    layout
}

/// None for a column that is no reading's, or is left to be remarked on.
fn sort<'a>(
    column: OtherColumn<'a>,
    table: &Table<'a>,
    all: &[Channel],
    sites: Sites,
    findings: &mut Findings,
) -> Option<Sorted<'a>> {
    let (form, is_site) = (table.header().form, |name: &str| sites.knows(name));
    // «tн» is the hours that a meter ran, or the air outside.
    let has_unit = all.iter().any(|channel| matches!(column.caption().unit_for(channel.field), UnitFound::Known(_)));
    let found = column.found().filter(|found| found.field != &RUNNING || column.is_answered() || !has_unit);
    let given = found.map(|found| all.iter().copied().find(|channel| channel.field == found.field));
    if given.map_or(column.is_answered(), |channel| channel.is_none()) {
        return None;
    }
    let caption = column.caption();
    let by_caption = given.flatten().map(|channel| (channel, caption.unit_for(channel.field)));
    // Beside "Return", "Flow" is a pipe and no quantity.
    let is_pipe = |own: &OtherColumn, line| own.cells().last().is_some_and(|cell| words::is(line_label(line), cell));
    let is_supply_pipe =
        is_pipe(&column, Line::Supply) && table.columns().iter().any(|other| is_pipe(other, Line::Return));
    let by_caption = by_caption.or_else(|| captions::quantity(caption, all)).filter(|(channel, unit)| {
        !is_supply_pipe
            || column.is_answered()
            || *unit != UnitFound::Absent
            || channel.measures != Measures::Flow
            || column.cells().iter().rev().skip(1).any(|cell| Caption::new(&[cell], false).resembles(channel.field))
    });
    let Named { mut site, cells, line, measures, amount } =
        captions::read(&column, by_caption.as_ref().is_some_and(|(channel, _)| channel.is_raw), &is_site);
    let line = column.found().and_then(|found| found.line).or(line);
    let is_aside = is_surroundings(&site) || site.split(' ').any(|word| words::is("word-log-other", word));
    let is_foreign =
        is_aside || captions::is_difference(&site) || caption.is_foreign_to(form.id) || caption.is_clerical();
    if given.is_none() && !is_site(&site) && is_foreign {
        return (line.is_none() || is_aside).then_some(Sorted::Passed);
    }
    // A caption over many places, such as «Показания без поправок», is asked about once.
    if let Some(own) = cells
        .iter()
        .rposition(|cell| sites.gazetteer.sure(cell, &is_site).is_some())
        .filter(|&own| own > 0 && !is_site(&site))
    {
        let group = cells[..own].join(" ");
        let mut question = Question::new(Message::new("ask-group").with("caption", &group), &[], column.place());
        question.key = Question::key("word", &[form.id, &names::key(&group)]);
        match findings
            .ask(question.among_labels(&["choice-readings", SKIP]).proposing(Some("choice-readings")))
            .as_deref()
        {
            Some(SKIP) => return None,
            Some(_) => site = cells[own..].join(" "),
            None => {}
        }
    }
    let by_amount = amount
        .and_then(|unit| Some((AMOUNTS.into_iter().find(|own| own.units().contains(&unit))?, UnitFound::Known(unit))));
    let by_symbol =
        || Some((all.iter().copied().find(|channel| Some(channel.measures) == measures)?, UnitFound::Absent));
    let has_figures = column.values().filter(|value| value.as_number().is_some()).count() * 2 > column.values().count();
    let is_amount = !column.is_answered() || given.flatten().is_some_and(Channel::is_amount);
    match by_amount.filter(|_| is_amount).or(by_caption) {
        Some((channel, unit)) => Some(Sorted::Readings(Column { column, channel, unit, site, line })),
        None if !caption.units.is_empty() || captions::is_other_unit(caption) => Some(Sorted::Passed),
        None => has_figures.then(|| match by_symbol() {
            Some((channel, unit)) => Sorted::Readings(Column { column, channel, unit, site, line }),
            None => Sorted::Nameless(Nameless { column, site, line }),
        }),
    }
}

impl<'a> Layout<'a> {
    fn settle_nameless(
        &mut self,
        mut nameless: Vec<Nameless<'a>>,
        all: &[Channel],
        sites: Sites,
        findings: &mut Findings,
    ) {
        let is_site = |name: &str| sites.knows(name);
        if !self.columns.is_empty() || self.table.has(&READING) {
            let may_be_site = |site: &str| site.is_empty() || sites.gazetteer.guess(site, &is_site).is_some();
            nameless.retain(|own| own.line.is_some() && may_be_site(&own.site));
        }
        let columns = Vec::from_iter(nameless.iter().map(|own| own.column));
        if let Some((channel, unit)) = ask_quantity(&self.table, all, &columns, findings) {
            for Nameless { column, site, line } in nameless {
                let site = if is_site(&site) || !words::is("word-reading", &site) { site } else { String::new() };
                self.columns.push(Column { column, channel, unit: UnitFound::Known(unit), site, line });
            }
        } else if findings.answers.can_ask {
            // The question names them.
            self.passed.extend(columns);
        }
    }

    /// Spells each column's site as the method does, and passes over those that it has no use for.
    fn settle_sites(&mut self, sites: Sites, findings: &mut Findings) {
        let has_gauges = is_placed(Measures::Pressure, &self.table);
        let unwanted = self.columns.extract_if(.., |own| own.channel.measures == Measures::Pressure && !has_gauges);
        self.passed.extend(unwanted.map(|own| own.column));
        self.columns.retain_mut(|own| {
            let is_flow = own.channel.measures == Measures::Flow;
            if !own.site.is_empty() && (is_placed(own.channel.measures, &self.table) || is_flow) {
                let is_ring_flow = !has_gauges && is_flow && !findings.answers.can_ask;
                match sites.gazetteer.resolve(&own.site, &own.column.place(), sites.is_site, findings) {
                    _ if is_ring_flow => {}
                    Some(site) => own.site = site,
                    None => {
                        self.passed.push(own.column);
                        return false;
                    }
                }
            } else if !own.site.is_empty() {
                own.site = sites.gazetteer.sure(&own.site, sites.is_site).unwrap_or(own.site.clone());
            }
            true
        });
    }
}

/// Beside «M1», «Mп» is the make-up and not the supply.
fn tell_makeup(columns: &mut [Column]) {
    for index in 0..columns.len() {
        let own = &columns[index];
        let has_letter = |own: &Column| {
            own.column.caption().bare.split([' ', ',']).filter_map(captions::symbol).any(|(_, index)| index == "п")
        };
        let is_twin = |other: &Column| {
            (other.channel.field, &other.site, other.line) == (own.channel.field, &own.site, own.line)
                && !has_letter(other)
        };
        if own.channel.measures == Measures::Flow && has_letter(own) && columns.iter().any(is_twin) {
            (columns[index].site, columns[index].line) =
                (Locale::built_in(Language::Russian).label("word-makeup"), None);
        }
    }
}

/// Where no caption is like any place, and the lines tell the columns apart, the other words are the maker's own.
fn drop_descriptions(columns: &mut [Column], sites: Sites) {
    let is_described = |own: &Column| !own.site.is_empty() && !is_surroundings(&own.site);
    let line = |own: &Column| own.line.or_else(|| captions::line_among(&own.site));
    if columns.iter().any(|own| is_described(own) && sites.gazetteer.guess(&own.site, sites.is_site).is_some()) {
        return;
    }
    let slots = Vec::from_iter(columns.iter().map(|own| (own.channel.field, line(own))));
    for (own, slot) in columns.iter_mut().zip(&slots) {
        if is_described(own) && slot.1.is_some() && slots.iter().filter(|other| *other == slot).count() == 1 {
            (own.site, own.line) = (String::new(), slot.1);
        }
    }
}

/// Gives a unit to the columns whose captions have none: the preamble's, or else an answer's.
fn settle_units<'a>(table: &Table<'a>, all: &[Channel], columns: &mut Vec<Column<'a>>, findings: &mut Findings) {
    for measures in [Measures::Pressure, Measures::Flow] {
        let lacks =
            |own: &Column| own.channel.measures == measures && !own.channel.is_raw && own.unit == UnitFound::Absent;
        let bare = Vec::from_iter(columns.iter().filter(|own| lacks(own)).map(|own| own.column));
        let is_wanted = measures == Measures::Flow || is_placed(measures, table);
        let channels =
            Vec::from_iter(all.iter().copied().filter(|channel| channel.measures == measures && !channel.is_raw));
        let settled = is_wanted.then(|| ask_quantity(table, &channels, &bare, findings)).flatten();
        match settled {
            Some((channel, unit)) => columns
                .iter_mut()
                .filter(|own| lacks(own))
                .for_each(|own| (own.channel, own.unit) = (channel, UnitFound::Known(unit))),
            None if findings.answers.can_ask => columns.retain(|own| !lacks(own)),
            None => {}
        }
    }
}

/// One question for all such columns of all like files. Bar and kgf/cm² look alike, so figures propose no unit of pressure.
fn ask_quantity(
    table: &Table,
    channels: &[Channel],
    columns: &[OtherColumn],
    findings: &mut Findings,
) -> Option<(Channel, Unit)> {
    const WARM_WATER_C: std::ops::RangeInclusive<f64> = 25.0..=160.0;
    let first = columns.first()?;
    let is_wanted = |channel: &&Channel| {
        !channel.is_raw && (channel.measures != Measures::Pressure || is_placed(Measures::Pressure, table))
    };
    let options = Vec::from_iter(
        channels
            .iter()
            .filter(is_wanted)
            .flat_map(|&channel| channel.units().into_iter().map(move |unit| (channel, unit))),
    );
    let choice = |(channel, unit): &(Channel, Unit)| Choice {
        id: unit.id.to_owned(),
        text: Message::new("choice-quantity").with("column", channel.field.name()).with("unit", Message::new(unit.id)),
    };
    let mut figures = columns.iter().flat_map(OtherColumn::values).filter_map(|value| value.as_number());
    let is_warm = is_placed(Measures::Temperature, table) && figures.all(|figure| WARM_WATER_C.contains(&figure));
    let units = Vec::from_iter(options.iter().map(|(_, unit)| *unit));
    let by_figures = || units.iter().copied().find(|unit| is_warm && unit.quantity == Quantity::Temperature);
    let noted = preamble::unit(table, &units);
    let proposed = noted.map(|(unit, _)| unit).or_else(by_figures);
    let message = Message::new("ask-unit-of-log").list("captions", columns.iter().map(|column| &column.caption().text));
    let mut question =
        Question::new(message, &[], first.place()).among_labels(&[SKIP]).among(options.iter().map(choice));
    question.key = Question::key("unit", &[&table.header().family(), &names::key(&first.caption().text)]);
    let question = match noted {
        // Like files may each state a unit of their own.
        Some((unit, true)) => Question {
            key: Question::key("stated-unit", &[&table.sheet().name, &first.place().address()]),
            ..question.taken_as(unit.id)
        },
        _ => question.proposing(proposed.map(|unit| unit.id)),
    };
    let answer = findings.ask(question)?;
    options.into_iter().find(|(_, unit)| unit.id == answer)
}
