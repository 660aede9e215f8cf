//! Tables 1 to 6 of appendix 9 of Order 511.

use std::collections::BTreeSet;

use super::network::period_name;
use super::tables::{by_line, by_ratio, compared, kinds};
use crate::document::table::reference;
use crate::document::{Cell, Table};
use crate::drafting::draft::filled;
use crate::drafting::listing::Listing;
use crate::drafting::words::{Words, span_on_line};
use crate::locale::Digits;
use crate::methods::thermal::calculation::Calculation;
use crate::methods::thermal::form::fields::PASSPORT;
use crate::methods::thermal::input::{Network, Period, Section, material_m2, mean_by_material};
use crate::methods::thermal::losses::Stretch;
use crate::physics::Line;

/// Tables 1 to 4: the network, its summary, the ring and the climate.
pub fn of_network(network: &Network, words: Words) -> Vec<Table> {
    let described = |listing: Listing<'_, &Section>, has_volume: bool| {
        listing
            .cells("group-section", |section| Cell::optional_text(&section.name()))
            .say("heading-kind", |section| network.kinds[section.kind].construction())
            .number("heading-commissioned", Digits::UpTo(0), |section| section.year.map(f64::from))
            .fixed("heading-outer-m", 3, |section| section.outer_mm / 1000.0)
            .fixed("heading-pipe-length", 0, |section| section.length_m)
            .fixed("heading-volume", 1, |section| has_volume.then_some(2.0 * section.volume_m3))
            .if_any(1)
            .fixed("heading-material", 1, |section| section.material_m2())
            .formula("[heading-outer-m]*[heading-pipe-length]")
            .with_totals(&["heading-pipe-length", "heading-volume", "heading-material"])
    };
    let sum = |kind: usize, of: fn(&Section) -> f64| {
        network.sections.iter().filter(|section| section.kind == kind).map(of).sum::<f64>()
    };
    let total = material_m2(&network.sections);
    let kinds = words
        .listing("order-kinds", network.kinds.iter().enumerate())
        .numbered()
        .centred("heading-design-period", |(_, kind)| kind.period_name().map_or(Cell::NOTHING, |name| words.say(&name)))
        .cells("pipe-laying", |(_, kind)| words.cell(kind.laying.label()))
        .name("pipe-insulation", |&(_, kind)| &kind.insulation)
        .fixed("heading-pipe-length", 0, |&(kind, _)| sum(kind, |section| section.length_m))
        .fixed("heading-material", 1, |&(kind, _)| sum(kind, Section::material_m2))
        .fixed("heading-material-share", 3, |&(kind, _)| sum(kind, Section::material_m2) / total)
        .with_totals(&["heading-pipe-length", "heading-material", "heading-material-share"]);
    let all =
        words.listing("order-network", &network.sections).cells(PASSPORT.id, |own| Cell::optional_text(&own.passport));
    let ring = words.listing("order-ring", network.on_ring()).numbered();
    filled([described(all, false), kinds, described(ring, true), climate(network, words)])
}

fn climate(network: &Network, words: Words) -> Table {
    let seasons = |own: &Period| [own.heating_hours, own.hours - own.heating_hours];
    let months = network.periods.iter().map(|own| (period_name(own, words), seasons(own), own.ambient, own.water_c));
    let hours = match (network.has_whole_year, network.terms.heating_hours, network.hours_a_year) {
        (true, ..) => [0, 1].map(|season| network.periods.iter().map(|own| seasons(own)[season]).sum()),
        (false, heating, Some(all)) => [heating.unwrap_or(all), all - heating.unwrap_or(all)],
        _ => [0.0; 2],
    };
    let year = (words.cell("row-annual").bold_if(true), hours, network.annual_ambient, network.annual_water_c);
    words
        .listing("order-climate", months.chain([year]))
        .cells("climate-month", |(name, ..)| name.clone())
        .fixed("heading-heating-season", 0, |&(_, [hours, _], ..)| (hours > 0.0).then_some(hours))
        .fixed("heading-off-season", 0, |&(_, [_, hours], ..)| (hours > 0.0).then_some(hours))
        .under("group-working-hours", 2)
        .fixed("climate-soil", 1, |(_, _, ambient, _)| ambient.soil)
        .fixed("climate-air", 1, |(_, _, ambient, _)| ambient.air)
        .fixed("heading-supply", 1, |(.., water)| water.supply)
        .fixed("heading-return", 1, |(.., water)| water.back)
        .under("group-temperature", 4)
        .done()
}

/// Tables 5 and 6, which are attached to the certificate.
pub fn of_results(test: &Calculation, words: Words) -> [Table; 2] {
    let (network, readings, rate) = (&test.network, &test.readings, test.network.units.thousands());
    let name = |own: &Stretch, line: Option<Line>| {
        line.map_or_else(|| Cell::text(&own.name), |line| words.say(&span_on_line(own.name.clone(), line)))
    };
    let years = |own: &Stretch| {
        let years = BTreeSet::from_iter(own.typical(network).filter_map(|section| section.year));
        Cell::optional_text(&years.iter().map(i16::to_string).reduce(|all, year| format!("{all}, {year}")))
    };
    let constructions = |own: &Stretch| {
        let names = own.typical(network).map(|own| words.locale.markup(&network.kinds[own.kind].construction()));
        Cell::markup(Vec::from_iter(BTreeSet::from_iter(names)).join("; "))
    };
    let of_losses = |&(index, _, line): &(usize, &Stretch, Line), column| {
        Some(reference("heat-losses", 2 * index + line as usize, column))
    };
    let around = |own: &Stretch| mean_by_material(own.typical(network), |section| section.ambient(&readings.ambient));
    let measured = words
        .listing("order-losses", by_line(test))
        .cells("group-section", |&(_, own, line)| name(own, Some(line)))
        .cells("heading-kind-and-period", |(_, own, _)| Cell::markup(kinds(test, own, words)))
        .once(|&(.., line)| line == Line::Supply)
        .fixed("heading-network-flow", 1, |_| readings.flow_t_h)
        .fixed("heading-makeup-flow", 2, |_| readings.makeup_t_h)
        .fixed("heading-inlet", 2, |&(_, own, line)| own.water_c.downstream(line).from[line])
        .formula_of(|row| of_losses(row, "heading-inlet"))
        .fixed("heading-outlet", 2, |&(_, own, line)| own.water_c.downstream(line).to[line])
        .formula_of(|row| of_losses(row, "heading-outlet"))
        .fixed("heading-test-ambient", 1, |(_, own, _)| around(own))
        .under("group-temperature", 3)
        .in_unit("heading-test-loss", rate, 1, |&(_, own, line)| own.losses[line])
        .formula_of(|row| of_losses(row, "heading-test-loss"))
        .in_unit("heading-typical-loss", rate, 1, |&(_, own, line)| own.typical_losses[line])
        .done();
    let compared = words
        .listing("order-comparison", by_ratio(test).filter(|(_, own, ratio)| own.is_overhead == ratio.line.is_some()))
        .cells("group-section", |&(_, own, ratio)| name(own, ratio.line))
        .cells("heading-kind", |(_, own, _)| constructions(own))
        .centred("pipe-year", |(_, own, _)| years(own))
        .in_unit("heading-annual-loss", rate, 1, |(_, own, ratio)| own.whole.annual.of(ratio.line))
        .formula_of(|&(index, _, ratio)| compared(test, index, ratio.line, "heading-annual"))
        .in_unit("heading-normative-loss", rate, 1, |(_, own, ratio)| own.whole.norm.of(ratio.line))
        .formula_of(|&(index, _, ratio)| compared(test, index, ratio.line, "heading-normative-loss"))
        .fixed("heading-k", 2, |(.., ratio)| ratio.k)
        .formula("[heading-annual-loss]/[heading-normative-loss]")
        .graded(|(.., ratio)| ratio.grade)
        .bold(|(.., ratio)| ratio.is_excess())
        .done();
    [measured, compared]
}
