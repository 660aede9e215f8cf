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
pub use ring::Layout;

use super::input::{Ambient, Laying, Network, Readings};
use super::rules::{Rules, Scaling};
use crate::forms::cover;
use crate::forms::rules::RuleSet;
use crate::locale::Message;
use crate::physics::PerLine;
use crate::problem::Findings;
use crate::workbook::form::Field;
use crate::workbook::{Cell, Contents};

/// By how much typed annual figures may differ from the months' without a warning.
const TOLERANCE_C: f64 = 3.0;
const TOLERANCE_H: f64 = 48.0;

/// Reads all but the readings. The ring is left for [`Layout::close`], since they may end it.
pub fn read_network(contents: &Contents, findings: &mut Findings) -> Option<(Network, Layout)> {
    let setting = |field| contents.settings.get(field);
    let cover = cover::read(contents, findings);
    let rules = Rules::of(RuleSet::read(contents, findings));
    let (rows, kinds) = sections::read_rows(contents, rules, findings);
    let needs = |layings: &[Laying]| kinds.iter().any(|kind| layings.contains(&kind.laying));
    let periods =
        climate::read(contents, [needs(&[Laying::Channel, Laying::Buried]), needs(&[Laying::Overhead])], findings);

    let mut is_annual_from_climate = false;
    let mut annual =
        |field, is_needed: bool, of: &dyn Fn(&super::input::Period) -> Option<f64>, findings: &mut Findings| {
            let cell: Cell = setting(field);
            let found = climate::annual_mean(&periods, rules.is_weighted, of);
            climate::compare(&cell, field, [cell.number(findings), found], TOLERANCE_C, findings);
            match found.filter(|_| cell.is_blank()) {
                Some(mean) => {
                    is_annual_from_climate = true;
                    Some(mean)
                }
                None if is_needed => cell.required(findings, Cell::number),
                None => cell.number(findings),
            }
        };
    let water = PerLine::from_fn(|line| {
        annual(&ANNUAL_WATER[line as usize], true, &|period| Some(period.water_c[line]), findings)
    })
    .both();
    let annual_ambient = Ambient {
        soil: annual(
            &ANNUAL_AMBIENT[0],
            needs(&[Laying::Channel, Laying::Buried]),
            &|period| period.ambient.soil,
            findings,
        ),
        air: annual(&ANNUAL_AMBIENT[1], needs(&[Laying::Overhead]), &|period| period.ambient.air, findings),
        indoor: annual(&ANNUAL_AMBIENT[2], rows.iter().any(|row| row.needs_room(&kinds)), &|_| None, findings),
    };
    let water = water.and_then(|water| match water.back >= water.supply {
        true => setting(&ANNUAL_WATER[1]).fail(Message::new("annual-return-not-colder"), findings),
        false => Some(water),
    });
    let own_norms = own_norms::read(contents, findings);
    let sections: Vec<_> =
        rows.iter().map(|row| row.complete(rules, &kinds, water, &annual_ambient, &own_norms, findings)).collect();
    let layout = Layout::read(contents, &rows, findings);
    if let Some(water) = water.filter(|water| {
        rules.scaling == Scaling::Root
            && needs(&[Laying::Channel, Laying::Buried])
            && (!(65.0..=110.0).contains(&water.supply) || water.back > 50.0)
    }) {
        findings.warn(
            setting(&ANNUAL_WATER[usize::from(water.back > 50.0)]).place(),
            Message::new("outside-formula-range"),
        );
    }
    let hours = [setting(&HOURS).number(findings), climate::hours_a_year(&periods)];
    climate::compare(&setting(&HOURS), &HOURS, hours, TOLERANCE_H, findings);
    let currency = setting(&CURRENCY).text(findings).unwrap_or_default();
    let network = Network {
        cover,
        rules,
        kinds,
        ring: Vec::new(),
        nodes: Vec::new(),
        annual_ambient,
        is_annual_from_climate,
        hours_a_year: hours[0].or(hours[1]),
        periods,
        tariff: setting(&TARIFF).number(findings).map(|price| (price, currency)),
        is_si: setting(&UNITS).choice(findings) == Some("heat-units-si"),
        annual_water_c: water.unwrap_or_default(),
        // With errors, the sections that could be read still let the ring's names be checked.
        sections: sections.into_iter().collect::<Option<_>>().unwrap_or_default(),
    };
    Some((network, layout?))
}

pub fn read_test(contents: &Contents, findings: &mut Findings) -> Option<(Network, Readings)> {
    let Some((mut network, layout)) = read_network(contents, findings) else {
        readings::check_cells(contents, findings);
        return None;
    };
    let readings = readings::read(contents, &mut network, &layout, findings)?;
    Some((network, readings))
}

/// The soil's, air's and rooms' temperatures that the ring's sections need. `known` ones need
/// not be typed.
pub fn ring_ambient(
    contents: &Contents,
    fields: &'static [Field; 3],
    known: Ambient,
    network: &Network,
    findings: &mut Findings,
) -> Ambient {
    let mut read = |index: usize, known: Option<f64>, layings: &[Laying]| {
        let cell = contents.settings.get(&fields[index]);
        let is_needed = network
            .between(network.whole_ring())
            .any(|section| layings.contains(&network.laying(section)) && section.own_test_ambient_c.is_none());
        if cell.is_blank() && (known.is_some() || !is_needed) { known } else { cell.required(findings, Cell::number) }
    };
    Ambient {
        soil: read(0, known.soil, &[Laying::Channel, Laying::Buried]),
        air: read(1, known.air, &[Laying::Overhead]),
        indoor: read(2, known.indoor, &[Laying::Indoor, Laying::Tunnel]),
    }
}
