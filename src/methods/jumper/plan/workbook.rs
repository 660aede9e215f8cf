//! The workbook for a planned test's readings.

use super::Plan;
use crate::drafting::words::line_label;
use crate::forms::cover;
use crate::instruments::{inventory, log};
use crate::methods::jumper::form::fields::*;
use crate::methods::jumper::input::Regime;
use crate::network::form::SECTIONS;
use crate::network::tables::section_entries;
use crate::workbook::Contents;
use crate::workbook::blank::{Entry, Filling};
use crate::workbook::form::LINE;

/// The workbook as it is, with the planned jumpers and orifices, and a log with a column for each instrument.
pub fn filling(contents: &Contents, plan: &Plan) -> Filling {
    let (ring, network) = (&plan.ring, &plan.ring.network);
    let mut filling = Filling::copied(contents, &FORM, &[&PUMPS, &inventory::WITH_SCALES, &cover::SIGNATORIES]);
    let name = |node| Entry::Text(network.name(node).clone());
    let jumpers = ring.jumpers.iter().zip(&plan.chosen.bores_mm).map(|(jumper, &bore)| {
        vec![
            (&JUMPER, name(jumper.node)),
            (&JUMPER_BORE, Entry::Number(bore)),
            (&JUMPER_LENGTH, jumper.length_m.into()),
            (&JUMPER_LOCAL, jumper.local_sum.into()),
        ]
    });
    let plates = ring.plates.iter().map(|plate| {
        let sizes = [
            (&PLATE_BORE, plate.orifice.bore_mm),
            (&PLATE_PIPE, plate.orifice.pipe_mm),
            (&LIQUID, plate.orifice.liquid_kg_m3),
        ];
        let place =
            [(&PLATE_SITE, Entry::Text(ring.site_name(plate.site))), (&LINE, Entry::Label(line_label(plate.line)))];
        place.into_iter().chain(sizes.map(|(field, size)| (field, Entry::Number(size)))).collect()
    });
    filling.tables.extend([
        (SECTIONS.id, network.pipes.iter().map(|pipe| section_entries(network, pipe)).collect()),
        (JUMPERS.id, jumpers.collect()),
        (PLATES.id, plates.collect()),
        (REGIMES.id, Regime::ALL.map(|regime| vec![(&REGIME, Entry::Label(regime.label()))]).into()),
    ]);
    let mut columns = Vec::from([&log::TIME, &MAKEUP].map(|field| [Entry::Caption(field), Entry::Blank, Entry::Blank]));
    for (plate, _) in plan.meters.iter().filter(|(plate, exists)| !exists || plan.serves(plate)) {
        let field = if plan.serves(plate) { &log::DIFFERENTIAL } else { &log::FLOW };
        columns.push([
            Entry::Caption(field),
            Entry::Text(ring.site_name(plate.site)),
            Entry::Label(line_label(plate.line)),
        ]);
    }
    columns.extend(
        plan.tappings()
            .map(|(node, line)| [Entry::Caption(&log::PRESSURE), name(node), Entry::Label(line_label(line))]),
    );
    filling.wide_log = (0..3).map(|row| columns.iter().map(|column| column[row].clone()).collect()).collect();
    filling
}
