//! The workbook for a planned test's readings.

use super::forecast::Plan;
use super::meters::Candidate;
use crate::drafting::programme::log_heading;
use crate::drafting::words::line_label;
use crate::forms::cover;
use crate::instruments::instrument::{Instrument, Measures};
use crate::instruments::{inventory, log};
use crate::methods::jumper::form::fields::*;
use crate::methods::jumper::input::{Regime, Ring};
use crate::network::form::SECTIONS;
use crate::network::tables::section_rows;
use crate::physics::Line;
use crate::workbook::blank::{Entry, Filling};
use crate::workbook::form::LINE;
use crate::workbook::{Contents, names};

/// The workbook as it is, with the planned jumpers and orifices, and a log with a column for each instrument.
pub fn filling(contents: &Contents, ring: &Ring, bores_mm: &[f64], meters: &[Candidate], points: &[usize]) -> Filling {
    let network = &ring.network;
    let mut filling = Filling::copied(contents, &FORM, &[&PUMPS, &inventory::WITH_SCALES, &cover::SIGNATORIES]);
    let name = |node| Entry::Text(network.name(node).clone());
    let jumpers = ring.jumpers.iter().zip(bores_mm).map(|(jumper, &bore)| {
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
        (SECTIONS.id, section_rows(network)),
        (JUMPERS.id, jumpers.collect()),
        (PLATES.id, plates.collect()),
        (REGIMES.id, Regime::ALL.map(|regime| vec![(&REGIME, Entry::Label(regime.label()))]).into()),
    ]);
    let flows = meters.iter().filter(|own| !own.exists || own.serves()).map(|own| {
        (if own.serves() { &log::DIFFERENTIAL } else { &log::FLOW }, ring.site_name(own.plate.site), own.plate.line)
    });
    let gauges =
        points.iter().flat_map(|&node| Line::BOTH.map(|line| (&log::PRESSURE, network.name(node).clone(), line)));
    filling.wide_log = log_heading(&[&log::TIME, &MAKEUP], flows.chain(gauges));
    filling
}

/// Adds the planned instruments that the workbook does not list. A typed range stays if it is enough.
pub fn list_instruments(contents: &Contents, plan: &mut Plan) {
    let (ring, listed) = (&plan.ring, inventory::read(contents, Measures::Pressure, &mut contents.quiet()));
    let row = |measures: Measures, name: String, line| {
        let is_here = |own: &Instrument| {
            own.line.is_none_or(|own| own == line)
                && own.site.as_ref().is_some_and(|site| names::key(site) == names::key(&name))
        };
        let is_listed = listed.iter().any(|own| own.measures == measures && is_here(own));
        (!is_listed).then(|| {
            vec![
                (&inventory::KIND, Entry::Label(measures.label())),
                (&inventory::SITE, Entry::Text(name)),
                (&LINE, Entry::Label(line_label(line))),
            ]
        })
    };
    let gauges = plan.tappings().filter_map(|at| {
        let range = plan.gauge_range(at).kgf_cm2().max(plan.general.gauge_range.map_or(0.0, |own| own.kgf_cm2()));
        let figures = vec![
            (&inventory::CLASS, Entry::Number(plan.general.gauge_accuracy(None).class)),
            (&inventory::RANGE, Entry::Number(range)),
        ];
        Some([row(Measures::Pressure, ring.network.name(at.node).clone(), at.line)?, figures].concat())
    });
    let meters = plan.meters.iter().filter(|own| !own.exists || own.serves());
    let rows = Vec::from_iter(
        gauges.chain(meters.filter_map(|own| row(Measures::Flow, ring.site_name(own.plate.site), own.plate.line))),
    );
    plan.workbook.tables.entry(inventory::WITH_SCALES.id).or_default().extend(rows);
}
