//! The method's workbook, read into a [`Network`] and its [`Readings`].

mod climate;
pub mod earlier;
pub mod fields;
mod logged;
mod own_norms;
mod readings;
mod register;
mod ring;
mod seasons;
mod sections;
mod terms;

use fields::*;
use ring::Layout;

use super::input::{Ambient, Around, Network, Period, Readings, Section};
use super::rules::Rules;
use super::units::HeatUnits;
use crate::document::cover::Work;
use crate::forms::cover;
use crate::forms::rules::{RULES, RuleSet};
use crate::locale::{Language, Message};
use crate::network::norms::{PERIODS, SHORT_YEAR_H, Scaling};
use crate::physics::PerLine;
use crate::problem::Findings;
use crate::problem::question::Question;
use crate::workbook::{Cell, Contents};

/// By how much typed annual figures may differ from the months' without a warning.
const TOLERANCE_C: f64 = 3.0;
const TOLERANCE_H: f64 = 48.0;

/// A folder that names no rules and has pipes newer than ЦЕ-0002's norms is asked for them.
fn rule_set(contents: &Contents, pairs: &[register::Pair], findings: &mut Findings) -> RuleSet {
    let (set, cell) = (RuleSet::read(contents, findings), contents.settings.get(&RULES));
    let years = Vec::from_iter(pairs.iter().map(|pair| pair.year(&mut Findings::default())));
    if set.is_order() || !cell.is_blank() || years.iter().all(|&year| year < Some(PERIODS[1])) {
        return set;
    }
    let labels = ["rules-ce-0002", "rules-order-511"];
    let is_likely = contents.language == Language::Russian && !years.contains(&None);
    let question = Question::new(Message::new("ask-rules"), &[], cell.place()).among_labels(&labels);
    let answer = findings.ask(question.proposing(Some(labels[usize::from(is_likely)])));
    if answer.as_deref() == Some(labels[1]) { RuleSet::Order511 } else { set }
}

/// Reads all but the ring and its readings.
fn read_network(contents: &Contents, work: Work, findings: &mut Findings) -> (Network, Vec<sections::SectionRow>) {
    let setting = |field| contents.settings.get(field);
    let (cover, has_ring) = (cover::read_of(work, contents, findings), work == Work::Test);
    let table = contents.required(if has_ring { &SECTIONS } else { &REGISTER }, findings);
    let pairs = table.map(|table| register::pairs(table.rows(findings), has_ring, findings)).unwrap_or_default();
    let rules = Rules::of(rule_set(contents, &pairs, findings));
    let (rows, kinds) = sections::read_rows(pairs, rules, findings);
    let needs = Ambient::from_fn(|around| match around {
        Around::Room => rows.iter().any(|row| row.needs_room(&kinds)),
        _ => kinds.iter().any(|kind| Around::of(kind.laying) == around),
    });
    let (periods, are_seasons_assumed) = climate::read(contents, needs, findings);

    let mut from_months = Vec::new();
    let mut annual = |field, is_needed: bool, of: &dyn Fn(&Period) -> Option<f64>| {
        let (cell, found) = (setting(field), climate::annual_mean(&periods, rules.is_weighted, of));
        let typed = climate::compared(contents, field, found, TOLERANCE_C, findings);
        match found.filter(|_| cell.is_blank()) {
            Some(mean) => {
                from_months.push(field);
                Some(mean)
            }
            None if is_needed => cell.required(findings, Cell::number),
            None => typed,
        }
    };
    let water = PerLine::from_fn(|line| annual(&ANNUAL_WATER[line], true, &|period| Some(period.water_c[line]))).both();
    let annual_ambient =
        Ambient::from_fn(|around| annual(&ANNUAL_AMBIENT[around], needs[around], &|period| period.ambient[around]));
    let water = water.and_then(|water| match water.back >= water.supply {
        true => setting(&ANNUAL_WATER.back).fail(Message::new("annual-return-not-colder"), findings),
        false => Some(water),
    });
    if let Some(water) = water.filter(|water| !(65.0..=110.0).contains(&water.supply) || water.back > 50.0)
        && rules.scaling == Scaling::Root
        && needs.soil
    {
        let field = if water.back > 50.0 { &ANNUAL_WATER.back } else { &ANNUAL_WATER.supply };
        findings.warn(setting(field).place(), Message::new("outside-formula-range"));
    }
    let hours = climate::hours_a_year(&periods);
    let typed_hours = climate::compared(contents, &HOURS, hours, TOLERANCE_H, findings);
    from_months.extend((typed_hours.is_none() && hours.is_some()).then_some(&HOURS));
    let hours_a_year = typed_hours.or(hours);
    let mut network = Network {
        cover,
        rules,
        kinds,
        ring: Vec::new(),
        nodes: Vec::new(),
        annual_ambient,
        from_months,
        periods,
        has_whole_year: hours.is_some(),
        are_seasons_assumed,
        terms: terms::read(contents, hours_a_year, findings),
        hours_a_year,
        currency: setting(&CURRENCY).text(findings).unwrap_or_default(),
        tariff: setting(&TARIFF).number(findings),
        units: if setting(&UNITS).choice(findings) == Some("heat-units-si") { HeatUnits::Si } else { HeatUnits::Kcal },
        annual_water_c: water.unwrap_or_default(),
        sections: Vec::new(),
    };
    let (own_norms, is_long_year) = (own_norms::read(contents, findings), hours_a_year > Some(SHORT_YEAR_H));
    let sections =
        Vec::from_iter(rows.iter().map(|row| row.complete(&network, is_long_year, water, &own_norms, findings)));
    // With errors, the sections that could be read still let the ring's names be checked.
    network.sections = sections.into_iter().collect::<Option<_>>().unwrap_or_default();
    let goes_by_hours = |own: &Section| own.norm.is_long_year().is_some();
    if hours_a_year.is_none() && setting(&HOURS).is_blank() && (!has_ring || network.sections.iter().any(goes_by_hours))
    {
        setting(&HOURS).fail::<()>(Message::new("hours-needed"), findings);
    }
    (network, rows)
}

/// The ring is left for [`Layout::close`], since the readings may end it.
fn read_with_ring(contents: &Contents, findings: &mut Findings) -> Option<(Network, Layout)> {
    let (network, rows) = read_network(contents, Work::Test, findings);
    Some((network, Layout::read(contents, &rows, findings)?))
}

/// The network, and the year that its norm is for.
pub fn read_norm(contents: &Contents, findings: &mut Findings) -> Option<(Network, i16)> {
    let (network, _) = read_network(contents, Work::Calculation, findings);
    let year = contents.settings.get(&NORM_YEAR).required(findings, Cell::number)?;
    for section in network.sections.iter().filter(|own| own.year > Some(year as i16)) {
        findings
            .error(section.place.clone(), Message::new("laid-after-norm-year").with("year", (year as i16).to_string()));
    }
    (!findings.has_errors() && !network.sections.is_empty()).then_some((network, year as i16))
}

/// The network, and the surroundings that are expected in its test.
pub fn read_plan(contents: &Contents, findings: &mut Findings) -> Option<(Network, Ambient)> {
    let (mut network, layout) = read_with_ring(contents, findings)?;
    layout.close(&[], &mut network, findings)?;
    let known = Ambient { room: network.annual_ambient.room, ..Ambient::default() };
    let expected = climate::ring_ambient(contents, &EXPECTED_AMBIENT, known, &network, findings);
    (!findings.has_errors()).then_some((network, expected))
}

pub fn read_test(contents: &Contents, findings: &mut Findings) -> Option<(Network, Readings)> {
    let Some((mut network, layout)) = read_with_ring(contents, findings) else {
        readings::check_cells(contents, findings);
        return None;
    };
    let readings = readings::read(contents, &mut network, &layout, findings)?;
    Some((network, readings))
}
