//! The tables of the network, which the programme and the report share.

use crate::document::table::{ranges, reference};
use crate::document::{Cell, Column, Table};
use crate::drafting::words::Words;
use crate::locale::{Digits, Message, markup};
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

/// Table 4: the whole network by kinds, and then the ring by its stretches between these observation points.
pub fn sections(network: &Network, points: &[(usize, bool)], words: Words) -> Table {
    const KEY: &str = "heat-sections";
    const SUMMED: [&str; 3] = ["heading-pipe-length", "heading-material", "heading-volume"];
    let length = Column { digits: Digits::UpTo(1), ..words.fixed(SUMMED[0], 1) };
    let sizes = vec![words.fixed("heading-outer-m", 3), length, words.fixed(SUMMED[1], 0), words.fixed(SUMMED[2], 1)];
    let mut table = words.table(KEY, [vec![words.text("heading-kind")], sizes]);
    let name = |own: &Section| words.locale.markup(&network.kinds[own.kind].name());
    let of_kind = |kind| (String::new(), Vec::from_iter(network.sections.iter().filter(|own| own.kind == kind)));
    let mut bounds = Vec::from_iter([0].into_iter().chain(points.iter().map(|own| own.0)).chain([network.ring.len()]));
    bounds.dedup();
    let of_stretch = |pair: &[usize]| {
        let ends = Ends::new(pair[0], pair[1]);
        (format!("{}: ", markup::escape(&network.span_name(ends))), Vec::from_iter(network.between(ends)))
    };
    let parts = [
        ("row-whole-network", "row-network-total", Vec::from_iter((0..network.kinds.len()).map(of_kind))),
        ("row-tested-part", "row-ring-total", bounds.windows(2).map(of_stretch).collect()),
    ];
    let total = |table: &mut Table, label: &str, rows: &[(usize, &Section)]| {
        let sum = |(column, value): (&'static str, f64)| {
            let cells = ranges(KEY, rows.iter().map(|own| own.0), column);
            (column, Cell::number(value).computed_by(format!("SUM({cells})")))
        };
        let sums = size_totals(rows.iter().map(|own| own.1)).map(sum);
        table.rows.push(table.total_row(
            [("heading-kind", words.cell(label)), ("heading-outer-m", Cell::NOTHING)].into_iter().chain(sums),
        ));
    };
    for (heading, last, groups) in parts {
        table.rows.push(table.total_row([("heading-kind", words.cell(heading))]));
        let mut all = Vec::new();
        for (prefix, sections) in groups {
            let start = all.len();
            for (turn, &own) in sections.iter().enumerate() {
                let (row, is_new) = (table.rows.len(), turn == 0 || sections[turn - 1].kind != own.kind);
                let area = ["heading-outer-m", SUMMED[0]].map(|column| reference(KEY, row, column)).join("*");
                table.rows.push(vec![
                    if is_new { Cell::markup(format!("{prefix}{}", name(own))) } else { Cell::ABOVE },
                    Cell::number(own.outer_mm / 1000.0).marked(if own.norm.own_origin().is_some() { "*" } else { "" }),
                    Cell::number(own.length_m),
                    Cell::number(own.material_m2()).computed_by(area),
                    Cell::number(2.0 * own.volume_m3),
                ]);
                all.push((row, own));
            }
            total(&mut table, "row-total", &all[start..]);
        }
        total(&mut table, last, &all);
    }
    let origins = network.own_norm_origins();
    if !origins.is_empty() {
        table.notes.push(words.locale.markup(&Message::new("note-own-norms").list("origins", origins)));
    }
    table
}

fn size_totals<'a>(sections: impl Iterator<Item = &'a Section> + Clone) -> [(&'static str, f64); 3] {
    let sum = |of: fn(&Section) -> f64| sections.clone().map(of).sum::<f64>();
    [
        ("heading-pipe-length", sum(|own| own.length_m)),
        ("heading-material", sum(Section::material_m2)),
        ("heading-volume", sum(|own| 2.0 * own.volume_m3)),
    ]
}

/// The ring's sections, node by node.
pub fn ring(network: &Network, words: Words) -> Table {
    let mut table = words
        .listing("ring", network.on_ring().enumerate())
        .ends("group-section", |&(node, _)| Ends::new(&network.nodes[node], &network.nodes[node + 1]))
        .say("heading-kind", |(_, own)| network.kinds[own.kind].name())
        .number("heading-outer", Digits::UpTo(1), |(_, own)| own.outer_mm)
        .number("heading-pipe-length", Digits::UpTo(1), |(_, own)| own.length_m)
        .fixed("heading-material", 0, |(_, own)| own.material_m2())
        .formula("[heading-outer]/1000*[heading-pipe-length]")
        .fixed("heading-volume", 1, |(_, own)| 2.0 * own.volume_m3)
        .marked("*", "note-volume", |(_, own)| !own.is_volume_given)
        .done();
    let sums = size_totals(network.on_ring()).map(|(column, sum)| (column, Cell::number(sum)));
    table.rows.push(table.total_row([("heading-start", words.cell("row-total"))].into_iter().chain(sums)));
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
