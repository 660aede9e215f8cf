//! The tables of the network, which the programme and the report share.

use crate::document::{Cell, Table};
use crate::drafting::listing::Listing;
use crate::drafting::words::Words;
use crate::locale::{Digits, Message};
use crate::methods::thermal::form::fields::{ANNUAL_AMBIENT, ANNUAL_WATER};
use crate::methods::thermal::input::{Ambient, Around, Network, Period, Section};
use crate::physics::{Ends, Line};
use crate::workbook::form::Field;

/// Which kinds have to be tested (6.3).
pub fn kinds(network: &Network, words: Words) -> Table {
    let shares = network.kind_shares();
    let mut table = words
        .listing("kinds", network.kinds.iter().zip(&shares))
        .say("heading-kind", |(kind, _)| kind.name())
        .fixed("heading-material", 0, |(_, own)| own.material_m2)
        .fixed("heading-material-share", 3, |(_, own)| own.share)
        .centred("heading-must-test", |(_, own)| words.cell(if own.must_be_tested { "word-yes" } else { "word-no" }))
        .only_if(network.rules.least_kind_share.is_some(), 1)
        .fixed("heading-ring-material", 0, |(_, own)| Some(own.ring_material_m2).filter(|&area| area > 0.0))
        .if_any(1)
        .done();
    table.rows.push(
        table.total_row(
            [
                ("heading-kind", words.cell("row-total")),
                ("heading-material", Cell::number(shares.iter().map(|own| own.material_m2).sum::<f64>())),
                ("heading-material-share", Cell::number(1.0)),
                ("heading-ring-material", Cell::number(shares.iter().map(|own| own.ring_material_m2).sum::<f64>())),
            ]
            .into_iter()
            .take(if network.ring.is_empty() { 3 } else { 4 }),
        ),
    );
    table
}

/// The columns of sections that each come with a position.
fn with_sizes<'a, 's>(
    listing: Listing<'a, (usize, &'s Section)>,
    has_marks: bool,
) -> Listing<'a, (usize, &'s Section)> {
    listing
        .number("heading-outer", Digits::UpTo(1), |(_, own)| own.outer_mm)
        .styled(|(_, own), cell| cell.marked(if has_marks && own.norm.own_origin().is_some() { "*" } else { "" }))
        .number("heading-pipe-length", Digits::UpTo(1), |(_, own)| own.length_m)
        .fixed("heading-material", 0, |(_, own)| own.material_m2())
        .formula("[heading-outer]/1000*[heading-pipe-length]")
        .fixed("heading-volume", 1, |(_, own)| 2.0 * own.volume_m3)
}

/// The totals of those columns.
fn size_totals<'a>(sections: impl Iterator<Item = &'a Section> + Clone) -> [(&'static str, Cell); 3] {
    let sum = |of: fn(&Section) -> f64| Cell::number(sections.clone().map(of).sum::<f64>());
    [
        ("heading-pipe-length", sum(|own| own.length_m)),
        ("heading-material", sum(Section::material_m2)),
        ("heading-volume", sum(|own| 2.0 * own.volume_m3)),
    ]
}

/// Table 4's part on the whole network.
pub fn sections(network: &Network, words: Words) -> Table {
    let of_kind = |kind| Vec::from_iter(network.sections.iter().filter(|section| section.kind == kind));
    let kinds = Vec::from_iter((0..network.kinds.len()).map(of_kind));
    let named = words
        .listing("heat-sections", kinds.iter().flat_map(|sections| sections.iter().copied().enumerate()))
        .say("heading-kind", |(_, own)| network.kinds[own.kind].name())
        .once(|&(turn, _)| turn == 0);
    let mut table = with_sizes(named, true).done();
    let total = |table: &Table, label, sections: &[&Section]| {
        table.total_row([("heading-kind", words.cell(label))].into_iter().chain(size_totals(sections.iter().copied())))
    };
    let mut rows = std::mem::take(&mut table.rows).into_iter();
    for sections in &kinds {
        table.rows.extend(rows.by_ref().take(sections.len()));
        table.rows.push(total(&table, "row-subtotal", sections));
    }
    table.rows.push(total(&table, "row-network-total", &Vec::from_iter(&network.sections)));
    let origins = network.own_norm_origins();
    if !origins.is_empty() {
        table.notes.push(words.locale.markup(&Message::new("note-own-norms").list("origins", origins)));
    }
    table
}

/// Table 4's part on the ring.
pub fn ring(network: &Network, words: Words) -> Table {
    let named = words
        .listing("ring", network.on_ring().enumerate())
        .ends("group-section", |&(node, _)| Ends::new(&network.nodes[node], &network.nodes[node + 1]))
        .say("heading-kind", |(_, own)| network.kinds[own.kind].name());
    let mut table = with_sizes(named, false).marked("*", "note-volume", |(_, own)| !own.is_volume_given).done();
    let cells = [("heading-start", words.cell("row-total"))];
    table.rows.push(table.total_row(cells.into_iter().chain(size_totals(network.on_ring()))));
    table
}

/// The mean-annual temperatures, and those around the ring under other conditions, for a list of figures.
pub fn temperatures(
    network: &Network,
    other: Ambient,
    fields: &'static Ambient<Field>,
    words: Words,
) -> impl Iterator<Item = (String, Option<f64>, Digits)> {
    let water = Line::BOTH.map(|line| (&ANNUAL_WATER[line], Some(network.annual_water_c[line])));
    let annual = Around::ALL.map(|around| (&ANNUAL_AMBIENT[around], network.annual_ambient[around]));
    let all = water.into_iter().chain(annual).chain(Around::ALL.map(|around| (&fields[around], other[around])));
    all.map(move |(field, value)| (field.caption(words.locale), value, Digits::UpTo(1)))
}

pub fn period_name(period: &Period, words: Words) -> Cell {
    if period.name.is_empty() { words.cell(&format!("month-{}", period.month)) } else { Cell::text(&period.name) }
}
