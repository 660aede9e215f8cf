//! What the programme and the report both say of the ring.

use serde_json::{Value, json};

use crate::document::{Cell, Table};
use crate::drafting::listing::Listing;
use crate::drafting::words::Words;
use crate::locale::{Digits, Locale, Message};
use crate::methods::jumper::input::{self, Ring};
use crate::network::Pipe;
use crate::physics::{Ends, Line};

/// A pipe with a flow.
pub struct Tested<'a> {
    pub pipe: &'a Pipe,
    /// From the source out.
    pub ends: Ends,
    pub flow: f64,
}

pub fn tested<'a>(ring: &'a Ring, flows: &[f64]) -> Vec<Tested<'a>> {
    let links = Line::BOTH.into_iter().flat_map(|line| Vec::from_iter(ring.tree_by_name(line).links()));
    let all = links.map(|(node, link)| Tested {
        pipe: &ring.network.pipes[link.edge],
        ends: Ends::new(link.node, node),
        flow: flows[link.edge],
    });
    all.filter(|row| row.flow > 0.0).collect()
}

/// The columns that name each pipe of the ring.
pub fn listing<'a>(key: &str, ring: &'a Ring, flows: &[f64], words: Words<'a>) -> Listing<'a, Tested<'a>> {
    words
        .listing(key, tested(ring, flows))
        .name("group-section", |row| ring.network.span_name(row.ends))
        .line(|row| row.pipe.line)
}

pub fn pipes(ring: &Ring, flows: &[f64], words: Words) -> Table {
    let network = &ring.network;
    let fittings = |row: &Tested| {
        let items = row.pipe.fittings.iter().map(|own| {
            [own.coefficient, own.count].map(|value| words.locale.number(value, Digits::UpTo(2))).join("\u{a0}×\u{a0}")
        });
        Some(Vec::from_iter(items).join("; ")).filter(|text| !text.is_empty()).map_or(Cell::NOTHING, Cell::markup)
    };
    listing("ring-pipes", ring, flows, words)
        .number("heading-commissioned", Digits::UpTo(0), |row| row.pipe.year.map(f64::from))
        .if_any(1)
        .number("heading-length", Digits::UpTo(1), |row| row.pipe.length_m)
        .number("heading-bore", Digits::UpTo(1), |row| row.pipe.bore_mm)
        .fixed("heading-start", 1, |row| network.elevations_m[row.ends.from])
        .fixed("heading-end", 1, |row| network.elevations_m[row.ends.to])
        .under("group-elevation", 2)
        .if_any(2)
        .cells("heading-fittings", fittings)
        .if_any(1)
        .number("heading-xi-sum", Digits::UpTo(2), |row| row.pipe.local_sum)
        .number("heading-resistance", Digits::Scientific, |row| row.pipe.given_resistance)
        .if_any(1)
        .done()
}

/// Only where the rules choose the sections by their age.
pub fn age_bands(ring: &Ring, flows: &[f64], words: Words) -> Option<Table> {
    ring.rules.clauses.of("age-bands")?;
    let bands = ring.age_bands(flows)?;
    let total: f64 = bands.values().map(|band| band.weight_m2).sum();
    let table = words
        .listing("age-bands", bands)
        .say("heading-age", |(last, _)| match *last {
            input::OLDEST_BAND => Message::new("years-over").with("first", (last - 5).to_string()),
            _ => Message::new("years-between").with("first", (last - 5).to_string()).with("last", last.to_string()),
        })
        .fixed("heading-all-pipes", 0, |(_, band)| band.length_m)
        .fixed("heading-bore-by-length", 1, |(_, band)| band.weight_m2)
        .fixed("heading-band-share", 1, |(_, band)| 100.0 * band.weight_m2 / total)
        .fixed("heading-tested-pipes", 0, |(_, band)| band.on_ring_m);
    Some(table.with_totals(&[
        "heading-all-pipes",
        "heading-bore-by-length",
        "heading-band-share",
        "heading-tested-pipes",
    ]))
}

/// Says of each table that stands for a form of the rules which form that is.
pub fn name_forms(ring: &Ring, tables: &mut [Table], locale: &Locale) {
    for table in tables {
        if let Some((_, number)) = ring.rules.forms.iter().find(|(key, _)| *key == table.key) {
            let form = locale.markup(&Message::new("in-form-of-appendix-11").with("number", *number));
            table.title = format!("{} {form}", table.title);
        }
    }
}

pub fn facts(ring: &Ring, flows: &[f64]) -> Value {
    let supply = ring.network.pipes.iter().zip(flows).filter(|(pipe, flow)| pipe.line == Line::Supply && **flow > 0.0);
    json!({
        "source": ring.network.name(ring.network.source),
        "jumpers": Vec::from_iter(ring.jumpers.iter().map(|jumper| ring.network.name(jumper.node))),
        "length_m": supply.filter_map(|(pipe, _)| pipe.length_m).sum::<f64>(),
    })
}
