//! The tables of the network, which the programme and the report share.

use super::HeatUnits;
use crate::document::{Cell, Table};
use crate::drafting::words::Words;
use crate::locale::Message;
use crate::methods::thermal::input::{Network, Section};

fn bold(cells: Vec<Cell>) -> Vec<Cell> {
    cells.into_iter().map(|cell| cell.bold_if(true)).collect()
}

/// Which kinds have to be tested (6.3).
pub fn kinds(network: &Network, words: Words) -> Table {
    let columns = vec![
        words.text("heading-kind"),
        words.fixed("heading-material", 0),
        words.fixed("heading-material-share", 3),
        words.centred("heading-must-test"),
        words.fixed("heading-ring-material", 0),
    ];
    let materials = network.materials();
    let [total, on_ring] = [0, 1].map(|index| materials.iter().map(|material| material[index]).sum::<f64>());
    let mut table = words.table("kinds", [columns]);
    for (kind, [all, on_ring]) in network.kinds.iter().zip(materials) {
        let must = words.cell(if network.rules.must_test(all / total) { "word-yes" } else { "word-no" });
        table.rows.push(vec![
            words.say(&kind.name()),
            Cell::number(all),
            Cell::number(all / total),
            must,
            Cell::number(Some(on_ring).filter(|&area| area > 0.0)),
        ]);
    }
    table.rows.push(bold(vec![
        words.cell("row-total"),
        Cell::number(total),
        Cell::number(1.0),
        Cell::BLANK,
        Cell::number(on_ring),
    ]));
    if network.rules.least_kind_share.is_none() {
        table.columns.remove(3);
        table.rows.iter_mut().for_each(|row| drop(row.remove(3)));
    }
    table
}

/// Table 4, with each section's norm.
pub fn sections(network: &Network, words: Words) -> Table {
    let units = HeatUnits::of(network);
    let columns = vec![
        words.text("heading-kind"),
        words.typed("heading-outer", 1),
        words.typed("heading-pipe-length", 1),
        words.fixed("heading-material", 0),
        words.fixed("heading-beta", 2),
        units.specific.column("heading-pair-norm", 1, words),
        units.rate.column("heading-normative-loss", 0, words),
    ];
    let mut table = words.table("heat-sections", [columns]);
    let total = |label: Cell, sections: &[&Section]| {
        let sum = |of: fn(&Section) -> f64| sections.iter().map(|section| of(section)).sum::<f64>();
        let [length, material] = [sum(|section| section.length_m), sum(Section::material_m2)].map(Cell::number);
        bold(vec![
            label,
            Cell::BLANK,
            length,
            material,
            Cell::BLANK,
            Cell::BLANK,
            units.rate.cell(sum(|section| section.normative_loss().sum())),
        ])
    };
    for (index, kind) in network.kinds.iter().enumerate() {
        let sections: Vec<&Section> = network.sections.iter().filter(|section| section.kind == index).collect();
        for (turn, section) in sections.iter().enumerate() {
            let figures =
                [section.outer_mm, section.length_m, section.material_m2(), section.local_factor].map(Cell::number);
            let norm =
                units.specific.cell(section.norm.sum()).marked(if section.norm_origin.is_some() { "*" } else { "" });
            let name = if turn == 0 { words.say(&kind.name()) } else { Cell::ABOVE };
            table.rows.push(
                [vec![name], figures.into(), vec![norm, units.rate.cell(section.normative_loss().sum())]].concat(),
            );
        }
        table.rows.push(total(words.cell("row-subtotal"), &sections));
    }
    table.rows.push(total(words.cell("row-network-total"), &Vec::from_iter(&network.sections)));
    let origins: std::collections::BTreeSet<&String> =
        network.sections.iter().filter_map(|section| section.norm_origin.as_ref()).collect();
    table.notes.extend(
        (!origins.is_empty())
            .then(|| words.locale.markup(&Message::new("note-own-norms").list("origins", origins.iter().copied()))),
    );
    table
}

/// Table 4's part on the ring.
pub fn ring(network: &Network, words: Words) -> Table {
    let columns = [
        words.group("group-section", [words.text("heading-start"), words.text("heading-end")]),
        vec![
            words.text("heading-kind"),
            words.typed("heading-outer", 1),
            words.typed("heading-pipe-length", 1),
            words.fixed("heading-material", 0),
            words.fixed("heading-volume", 1),
        ],
    ];
    let mut table = words.table("ring", columns);
    let sections = || network.between(network.whole_ring());
    for (section, names) in sections().zip(network.nodes.windows(2)) {
        let figures = [section.outer_mm, section.length_m, section.material_m2()].map(Cell::number);
        let volume = Cell::number(2.0 * section.volume_m3).marked(if section.is_volume_given { "" } else { "*" });
        table.rows.push(
            [
                vec![Cell::text(&names[0]), Cell::text(&names[1]), words.say(&network.kinds[section.kind].name())],
                figures.into(),
                vec![volume],
            ]
            .concat(),
        );
    }
    let sums =
        [|section: &Section| section.length_m, Section::material_m2, |section: &Section| 2.0 * section.volume_m3]
            .map(|of| Cell::number(sections().map(of).sum::<f64>()));
    table.rows.push(bold([vec![words.cell("row-total")], vec![Cell::BLANK; 3], sums.into()].concat()));
    table.notes.extend(sections().any(|section| !section.is_volume_given).then(|| words.locale.label("note-volume")));
    table
}

/// The mean-annual temperatures, and those around the ring under other conditions, as rows of facts.
pub fn temperature_facts(
    network: &Network,
    other: &crate::methods::thermal::input::Ambient,
    other_fields: &[crate::workbook::form::Field; 3],
    words: Words,
) -> Vec<(String, Option<Cell>)> {
    use crate::methods::thermal::form::fields::{ANNUAL_AMBIENT, ANNUAL_WATER};
    let annual = &network.annual_ambient;
    let values = [
        Some(network.annual_water_c.supply),
        Some(network.annual_water_c.back),
        annual.soil,
        annual.air,
        annual.indoor,
        other.soil,
        other.air,
        other.indoor,
    ];
    let fields = ANNUAL_WATER.iter().chain(&ANNUAL_AMBIENT).chain(other_fields);
    fields
        .zip(values)
        .map(|(field, value)| {
            (
                field.caption(words.locale),
                value.map(|value| Cell::number(value).with_digits(crate::locale::Digits::UpTo(1))),
            )
        })
        .collect()
}
