//! The method's workbook, read into a [`Network`] and its [`Readings`].

mod climate;
pub mod fields;
mod logged;
mod own_norms;
mod readings;
mod register;
mod ring;
mod sections;

use fields::*;
use ring::Layout;

use super::input::{Ambient, Around, Network, Period, Readings};
use super::rules::{Rules, Scaling};
use super::units::HeatUnits;
use crate::forms::cover;
use crate::forms::rules::RuleSet;
use crate::locale::Message;
use crate::physics::PerLine;
use crate::problem::Findings;
use crate::workbook::{Cell, Contents};

/// By how much typed annual figures may differ from the months' without a warning.
const TOLERANCE_C: f64 = 3.0;
const TOLERANCE_H: f64 = 48.0;

/// Reads all but the readings. The ring is left for [`Layout::close`], since they may end it.
fn read_network(contents: &Contents, findings: &mut Findings) -> Option<(Network, Layout)> {
    let setting = |field| contents.settings.get(field);
    let cover = cover::read(contents, findings);
    let rules = Rules::of(RuleSet::read(contents, findings));
    let (rows, kinds) = sections::read_rows(contents, rules, findings);
    let needs = Ambient::from_fn(|around| match around {
        Around::Room => rows.iter().any(|row| row.needs_room(&kinds)),
        _ => kinds.iter().any(|kind| Around::of(kind.laying) == around),
    });
    let periods = climate::read(contents, needs, findings);

    let mut is_annual_from_climate = false;
    let mut annual = |field, is_needed: bool, of: &dyn Fn(&Period) -> Option<f64>| {
        let (cell, found) = (setting(field), climate::annual_mean(&periods, rules.is_weighted, of));
        let typed = climate::compared(contents, field, found, TOLERANCE_C, findings);
        match found.filter(|_| cell.is_blank()) {
            Some(mean) => {
                is_annual_from_climate = true;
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
    let own_norms = own_norms::read(contents, findings);
    let sections: Vec<_> =
        rows.iter().map(|row| row.complete(rules, &kinds, water, &annual_ambient, &own_norms, findings)).collect();
    let layout = Layout::read(contents, &rows, findings);
    if let Some(water) = water.filter(|water| !(65.0..=110.0).contains(&water.supply) || water.back > 50.0)
        && rules.scaling == Scaling::Root
        && needs.soil
    {
        let field = if water.back > 50.0 { &ANNUAL_WATER.back } else { &ANNUAL_WATER.supply };
        findings.warn(setting(field).place(), Message::new("outside-formula-range"));
    }
    let hours = climate::hours_a_year(&periods);
    let network = Network {
        cover,
        rules,
        kinds,
        ring: Vec::new(),
        nodes: Vec::new(),
        annual_ambient,
        is_annual_from_climate,
        periods,
        hours_a_year: climate::compared(contents, &HOURS, hours, TOLERANCE_H, findings).or(hours),
        currency: setting(&CURRENCY).text(findings).unwrap_or_default(),
        tariff: setting(&TARIFF).number(findings),
        units: if setting(&UNITS).choice(findings) == Some("heat-units-si") { HeatUnits::Si } else { HeatUnits::Kcal },
        annual_water_c: water.unwrap_or_default(),
        // With errors, the sections that could be read still let the ring's names be checked.
        sections: sections.into_iter().collect::<Option<_>>().unwrap_or_default(),
    };
    Some((network, layout?))
}

/// The network, and the surroundings that are expected in its test.
pub fn read_plan(contents: &Contents, findings: &mut Findings) -> Option<(Network, Ambient)> {
    let (mut network, layout) = read_network(contents, findings)?;
    layout.close(&[], &mut network, findings)?;
    let known = Ambient { room: network.annual_ambient.room, ..Ambient::default() };
    let expected = climate::ring_ambient(contents, &EXPECTED_AMBIENT, known, &network, findings);
    (!findings.has_errors()).then_some((network, expected))
}

pub fn read_test(contents: &Contents, findings: &mut Findings) -> Option<(Network, Readings)> {
    let Some((mut network, layout)) = read_network(contents, findings) else {
        readings::check_cells(contents, findings);
        return None;
    };
    let readings = readings::read(contents, &mut network, &layout, findings)?;
    Some((network, readings))
}
