//! What the programme and the report both say of the ring.

use serde_json::{Value, json};

use crate::document::{Cell, Table};
use crate::drafting::listing::Listing;
use crate::drafting::words::Words;
use crate::locale::{Digits, Message};
use crate::methods::jumper::input::Ring;
use crate::physics::Line;

/// A pipe with a flow: its index, and its nodes from the source out.
pub type Tested = (usize, [usize; 2]);

pub fn tested(ring: &Ring, flows: &[f64]) -> Vec<Tested> {
    let on_line = |line| {
        let mut tree = ring.trees[line].clone();
        tree.sort(|a, b| ring.network.name(a).cmp(ring.network.name(b)));
        Vec::from_iter(
            tree.links().filter(|(_, link)| flows[link.edge] > 0.0).map(|(node, link)| (link.edge, [link.node, node])),
        )
    };
    Line::BOTH.into_iter().flat_map(on_line).collect()
}

/// The columns that name each pipe of the ring.
pub fn listing<'a>(key: &str, ring: &Ring, flows: &[f64], words: Words<'a>) -> Listing<'a, Tested> {
    words
        .listing(key, tested(ring, flows))
        .name("group-section", |(_, ends)| ring.network.span_name(*ends))
        .centred("column-line", |(pipe, _)| words.line(ring.network.pipes[*pipe].line))
}

pub fn pipes(ring: &Ring, flows: &[f64], words: Words) -> Table {
    let (network, pipe) = (&ring.network, |(index, _): &Tested| &ring.network.pipes[*index]);
    let fittings = |row: &Tested| {
        let item = |&(coefficient, count): &(f64, f64)| {
            [coefficient, count].map(|value| words.locale.number(value, Digits::UpTo(2))).join("\u{a0}×\u{a0}")
        };
        Some(Vec::from_iter(pipe(row).fittings.iter().map(item)).join("; "))
            .filter(|text| !text.is_empty())
            .map_or(Cell::NOTHING, Cell::markup)
    };
    listing("ring-pipes", ring, flows, words)
        .number("section-year", Digits::UpTo(0), |row| pipe(row).year.map(f64::from))
        .if_any(1)
        .number("heading-length", Digits::UpTo(1), |row| pipe(row).length_m)
        .number("heading-bore", Digits::UpTo(1), |row| pipe(row).bore_mm)
        .fixed("heading-start", 1, |(_, ends)| network.elevations_m[ends[0]])
        .fixed("heading-end", 1, |(_, ends)| network.elevations_m[ends[1]])
        .under("group-elevation", 2)
        .if_any(2)
        .cells("heading-fittings", fittings)
        .if_any(1)
        .number("heading-xi-sum", Digits::UpTo(2), |row| pipe(row).local_sum)
        .number("heading-resistance", Digits::Scientific, |row| pipe(row).given_resistance)
        .if_any(1)
        .done()
}

/// Only where the rules choose the sections by their age.
pub fn age_bands(ring: &Ring, flows: &[f64], words: Words) -> Option<Table> {
    ring.rules.clauses.of("age-bands")?;
    let bands = ring.age_bands(flows)?;
    let total: f64 = bands.values().map(|[all, _]| all).sum();
    let table = words
        .listing("age-bands", bands)
        .say("heading-age", |(last, _)| {
            Message::new("years-between").with("first", (last - 5).to_string()).with("last", last.to_string())
        })
        .fixed("heading-all-pipes", 0, |(_, [all, _])| *all)
        .fixed("heading-band-share", 1, |(_, [all, _])| 100.0 * all / total)
        .fixed("heading-tested-pipes", 0, |(_, [_, tested])| *tested);
    Some(table.with_totals(&["heading-all-pipes", "heading-band-share", "heading-tested-pipes"]))
}

pub fn facts(ring: &Ring, flows: &[f64]) -> Value {
    let supply = ring.network.pipes.iter().zip(flows).filter(|(pipe, flow)| pipe.line == Line::Supply && **flow > 0.0);
    json!({
        "source": ring.network.name(ring.network.source),
        "jumpers": Vec::from_iter(ring.jumpers.iter().map(|jumper| ring.network.name(jumper.node))),
        "length_m": supply.filter_map(|(pipe, _)| pipe.length_m).sum::<f64>(),
    })
}
