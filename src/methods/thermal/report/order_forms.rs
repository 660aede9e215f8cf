//! Tables 1 to 6 of appendix 9 of Order 511.

use super::HeatUnits;
use crate::document::{Cell, Table};
use crate::drafting::draft::filled;
use crate::drafting::words::Words;
use crate::methods::thermal::Results;
use crate::methods::thermal::form::fields::PASSPORT;
use crate::methods::thermal::input::{Kind, Network, Period, Section};
use crate::methods::thermal::losses::{self, Stretch};
use crate::physics::{Line, PerLine};

fn name(section: &&Section) -> Cell {
    Cell::optional_text(&section.names.as_ref().map(|names| names.join(" – ")))
}

/// Tables 1 to 4: the network, its summary, the ring and the climate.
pub fn of_network(network: &Network, words: Words) -> Vec<Table> {
    let described = |listing: crate::drafting::listing::Listing<'_, &Section>, has_volume: bool| {
        listing
            .cells("group-section", name)
            .say("heading-kind", |section| network.kinds[section.kind].construction())
            .number("pipe-year", crate::locale::Digits::UpTo(0), |section| section.year.map(f64::from))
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
    let total: f64 = network.sections.iter().map(Section::material_m2).sum();
    let kinds = words
        .listing("order-kinds", network.kinds.iter().enumerate())
        .numbered()
        .centred("heading-design-period", |(_, kind)| kind.period_name().map_or(Cell::NOTHING, |name| words.say(&name)))
        .cells("pipe-laying", |(_, kind)| words.cell(kind.laying.label()))
        .name("pipe-insulation", |(_, kind): &(_, &Kind)| kind.insulation.clone())
        .fixed("heading-pipe-length", 0, |&(kind, _)| sum(kind, |section| section.length_m))
        .fixed("heading-material", 1, |&(kind, _)| sum(kind, Section::material_m2))
        .fixed("heading-material-share", 3, |&(kind, _)| sum(kind, Section::material_m2) / total)
        .with_totals(&["heading-pipe-length", "heading-material", "heading-material-share"]);
    filled([
        described(
            words
                .listing("order-network", &network.sections)
                .cells(PASSPORT.id, |section| Cell::optional_text(&section.passport)),
            false,
        ),
        kinds,
        described(words.listing("order-ring", network.between(network.whole_ring())).numbered(), true),
        climate(network, words),
    ])
}

fn climate(network: &Network, words: Words) -> Table {
    let month = |period: &Period| {
        if period.name.is_empty() { words.cell(&format!("month-{}", period.month)) } else { Cell::text(&period.name) }
    };
    let months =
        network.periods.iter().map(|period| (month(period), Some(period.hours), period.ambient, period.water_c));
    let year =
        (words.cell("row-annual").bold_if(true), network.hours_a_year, network.annual_ambient, network.annual_water_c);
    words
        .listing("order-climate", months.chain([year]))
        .cells("climate-month", |row| row.0.clone())
        .fixed("heading-hours", 0, |row| row.1)
        .fixed("climate-soil", 1, |row| row.2.soil)
        .fixed("climate-air", 1, |row| row.2.air)
        .fixed("heading-supply", 1, |row| row.3.supply)
        .fixed("heading-return", 1, |row| row.3.back)
        .under("group-temperature", 4)
        .done()
}

/// Tables 5 and 6, which are attached to the certificate.
pub fn of_results(results: &Results, words: Words) -> [Table; 2] {
    let (network, readings, rate) = (&results.network, &results.readings, HeatUnits::of(&results.network).rate);
    let kinds = |stretch: &Stretch| {
        let mut names = Vec::from_iter(
            stretch.typical(network).map(|section| words.locale.markup(&network.kinds[section.kind].name())),
        );
        names.sort();
        names.dedup();
        Cell::markup(names.join("; "))
    };
    let around = |stretch: &Stretch| {
        let sums = stretch.typical(network).fold([0.0; 2], |[weighted, all], section| {
            [
                weighted + section.material_m2() * network.ambient(section, &readings.ambient),
                all + section.material_m2(),
            ]
        });
        sums[0] / sums[1]
    };
    let water = |index: usize, line: Line, is_end: bool| {
        readings.points[index + usize::from(is_end == (line == Line::Supply))].temperatures[line].value_c
    };
    let lines =
        results.stretches.iter().enumerate().flat_map(|(index, stretch)| Line::BOTH.map(|line| (index, stretch, line)));
    let once = |line: Line, cell: Cell| if line == Line::Supply { cell } else { Cell::ABOVE };
    let measured = words
        .listing("order-losses", lines)
        .cells("group-section", |&(_, stretch, line)| once(line, Cell::text(&network.span_name(stretch.ends))))
        .cells("heading-kind", |&(_, stretch, line)| once(line, kinds(stretch)))
        .centred("column-line", |&(.., line)| words.line(line))
        .fixed("heading-network-flow", 1, |_| readings.flow_t_h)
        .fixed("heading-makeup-flow", 2, |_| readings.makeup_t_h)
        .fixed("heading-inlet", 2, |&(index, _, line)| water(index, line, false))
        .fixed("heading-outlet", 2, |&(index, _, line)| water(index, line, true))
        .fixed("heading-surroundings", 1, |(_, stretch, _)| around(stretch))
        .under("group-temperature", 3)
        .column("heading-test-loss", rate.column("heading-test-loss", 0, words), |&(_, stretch, line)| {
            rate.cell(stretch.losses[line])
        })
        .column("heading-typical-loss", rate.column("heading-typical-loss", 0, words), |&(_, stretch, line)| {
            rate.cell(stretch.typical_losses[line])
        })
        .done();
    let ratios = results.stretches.iter().flat_map(|stretch| {
        stretch.ratios().skip(usize::from(stretch.is_overhead)).map(move |(line, k, _)| (stretch, line, k))
    });
    let of = |loss: PerLine<f64>, line: Option<Line>| rate.cell(line.map_or(loss.sum(), |line| loss[line]));
    let compared = words
        .listing("order-comparison", ratios)
        .name("group-section", |(stretch, ..)| network.span_name(stretch.ends))
        .cells("heading-kind", |(stretch, ..)| kinds(stretch))
        .centred("column-line", |(_, line, _)| line.map_or_else(|| words.cell("line-both"), |line| words.line(line)))
        .column("heading-annual-loss", rate.column("heading-annual-loss", 0, words), |&(stretch, line, _)| {
            of(stretch.whole.annual, line)
        })
        .column("heading-normative-loss", rate.column("heading-normative-loss", 0, words), |&(stretch, line, _)| {
            of(stretch.whole.norm, line)
        })
        .fixed("heading-k", 2, |&(.., k)| k)
        .formula("[heading-annual-loss]/[heading-normative-loss]")
        .styled(|&(.., k), cell| cell.bold_if(losses::exceeds(k)))
        .done();
    [measured, compared]
}
