//! The table or formula that a defect's row falls under.

use super::fields::*;
use crate::locale::Message;
use crate::methods::bare::input::{Around, Basis, DefectKind};
use crate::methods::bare::tables::{FITTINGS, LossTable, PIPES, WALLS};
use crate::physics::pipes;
use crate::problem::{Findings, Place};
use crate::workbook::{Cell, Row};

/// α in a channel, as the worked example takes it.
const USUAL_TRANSFER: f64 = 10.0;

#[derive(Clone, Copy, Default)]
struct Diameters {
    bore_mm: f64,
    outer_mm: f64,
}

/// Each from the other where only one is given.
fn diameters(row: &Row, findings: &mut Findings) -> Option<Diameters> {
    let (bore, outer) = (row.get(&BORE), row.get(&OUTER));
    let (typed, wall) = (!outer.is_blank()).then(|| outer.outer_and_wall(findings)).flatten().unzip();
    let inner = if outer.is_blank() { bore.required(findings, Cell::number) } else { bore.number(findings) };
    match (inner.or(typed.zip(wall.flatten()).map(|(outer, wall)| outer - 2.0 * wall)), typed) {
        (Some(inner), Some(outer)) if inner >= outer => bore.fail(Message::new("bore-not-within-pipe"), findings),
        (Some(bore_mm), outer_mm) => {
            if outer_mm.is_some_and(|outer| (outer - bore_mm) / 2.0 > (0.08 * outer).max(7.0)) {
                findings.warn(bore.place(), Message::new("diameters-of-two-pipes"));
            }
            let outer_mm = outer_mm.unwrap_or(pipes::usual_outer_mm(bore_mm));
            // A nominal size is no true bore.
            let named = pipes::of_nominal(bore_mm).filter(|pipe| pipe.outer_mm == outer_mm);
            Some(Diameters { bore_mm: named.map_or(bore_mm, |pipe| pipe.bore_mm()), outer_mm })
        }
        (None, outer) => {
            outer.map(|outer_mm| Diameters { bore_mm: outer_mm - 2.0 * pipes::usual_wall_mm(outer_mm), outer_mm })
        }
    }
}

fn range_of(table: &LossTable, code: &str) -> Message {
    let ([coldest, .., hottest], sizes) = (table.temperatures_c, table.sizes_mm) else { return Message::new(code) };
    Message::new(code)
        .number("coldest", *coldest, 0)
        .number("hottest", *hottest, 0)
        .number("least", sizes[0], 0)
        .number("most", sizes[sizes.len() - 1], 0)
}

/// Where, and why, the source has no loss for a row.
pub type Unpriced = (Place, Message);

pub fn read(
    row: &Row,
    kind: DefectKind,
    water_c: Option<f64>,
    findings: &mut Findings,
) -> Option<Result<Basis, Unpriced>> {
    let unused = [
        (&BORE, kind == DefectKind::Wall),
        (&OUTER, kind == DefectKind::Wall),
        (&WIND, matches!(kind, DefectKind::PipeInSoil | DefectKind::PipeInChannel)),
        (&DEPTH, kind != DefectKind::PipeInSoil),
        (&SOIL, kind != DefectKind::PipeInSoil),
        (&TRANSFER, kind != DefectKind::PipeInChannel),
    ];
    for (field, _) in unused.into_iter().filter(|&(field, is_unused)| is_unused && !row.get(field).is_blank()) {
        let message = Message::new("input-of-other-kind").with("column", field.name());
        findings.warn(row.get(field).place(), message.with("kind", Message::new(kind.label())));
    }
    let sizes = if kind == DefectKind::Wall { Some(Diameters::default()) } else { diameters(row, findings) };
    let required = |field, findings: &mut Findings| row.get(field).required(findings, Cell::number);
    let by_formula = |around| Some(Ok(Basis::Formula { around, outer_mm: sizes?.outer_mm }));
    let table = match kind {
        DefectKind::Pipe => &PIPES,
        DefectKind::Wall => &WALLS,
        DefectKind::Valve | DefectKind::Joint => &FITTINGS,
        DefectKind::PipeInAir => return by_formula(Around::Air { wind_m_s: required(&WIND, findings)? }),
        DefectKind::PipeInSoil => {
            let soil = row.get(&SOIL).required(findings, Cell::choice);
            let depth_m = required(&DEPTH, findings)?;
            if depth_m <= sizes?.outer_mm / 2000.0 {
                return row.get(&DEPTH).fail(Message::new("pipe-not-buried"), findings);
            }
            let conductivity_kcal_m_h_k = match soil? {
                "soil-wet" => 1.5,
                "soil-dry" => 0.5,
                _ => 1.0,
            };
            return by_formula(Around::Soil { depth_m, conductivity_kcal_m_h_k });
        }
        DefectKind::PipeInChannel => {
            let transfer_kcal_m2_h_k = row.get(&TRANSFER).number(findings).unwrap_or(USUAL_TRANSFER);
            return by_formula(Around::Channel { inner_radius_m: sizes?.bore_mm / 2000.0, transfer_kcal_m2_h_k });
        }
    };
    let (water_c, Diameters { bore_mm: bore, outer_mm: outer }) = (water_c?, sizes?);
    // The tables' sizes are nominal.
    let bore = pipes::of_outer(outer).map_or(bore, |pipe| pipe.nominal);
    let is_size_at_fault = table.at(water_c, table.sizes_mm[0]).is_some();
    let at_fault = row.get(if !is_size_at_fault {
        &WATER
    } else if row.get(&BORE).is_blank() {
        &OUTER
    } else {
        &BORE
    });
    match (table.at(water_c, bore), kind) {
        (Some(losses), _) => {
            if losses.is_doubtful {
                findings.warn(row.get(&WATER).place(), Message::new("table-cell-doubtful"));
            }
            if row.get(&WIND).number(findings) > Some(0.0) {
                findings.warn(row.get(&WIND).place(), Message::new("wind-not-in-table"));
            }
            Some(Ok(Basis::Table { losses, bore_mm: (kind != DefectKind::Wall).then_some(bore) }))
        }
        (None, DefectKind::Pipe) => {
            let wind_m_s = row.get(&WIND).number(findings).unwrap_or(0.0);
            findings.warn(at_fault.place(), range_of(table, "pipe-outside-table").number("wind", wind_m_s, 1));
            by_formula(Around::Air { wind_m_s })
        }
        (None, DefectKind::Wall) => Some(Err((at_fault.place(), range_of(table, "wall-outside-table")))),
        (None, _) => Some(Err((at_fault.place(), range_of(table, "fitting-outside-table")))),
    }
}
