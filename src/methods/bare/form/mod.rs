//! Reads the method's workbook: a row for each defect.

mod basis;
pub mod fields;

use basis::Unpriced;
use fields::*;

use super::input::{Defect, DefectKind, LeftOut, Survey};
use crate::document::cover::Work;
use crate::forms::cover;
use crate::forms::settings::{CURRENCY, HOURS, TARIFF};
use crate::locale::Message;
use crate::problem::Findings;
use crate::workbook::{Cell, Contents, Row};

/// A longer pipe has its temperature measured at both ends, m.
const LONG_PIPE_M: f64 = 100.0;

/// A plain pipe is the kind that its other cells describe.
fn kind(row: &Row, label: &str, findings: &mut Findings) -> Option<DefectKind> {
    let typed = DefectKind::ALL.into_iter().find(|kind| kind.label() == label)?;
    let kind = match [&DEPTH, &SOIL, &TRANSFER].map(|field| !row.get(field).is_blank()) {
        [true, true, _] if typed == DefectKind::Pipe => DefectKind::PipeInSoil,
        [_, false, true] if typed == DefectKind::Pipe => DefectKind::PipeInChannel,
        _ => return Some(typed),
    };
    findings.warn(row.get(&KIND).place(), Message::new("kind-by-cells").with("kind", Message::new(kind.label())));
    Some(kind)
}

fn defect(row: &Row, contents: &Contents, findings: &mut Findings) -> Option<Result<Defect, (LeftOut, Unpriced)>> {
    let name = row.get(&NAME).required(findings, Cell::text);
    let label = row.get(&KIND).required(findings, Cell::choice);
    let [start, ambient_c] = [&WATER, &AMBIENT].map(|field| row.get(field).required(findings, Cell::number));
    let (end, repair_price) = (row.get(&END_WATER).number(findings), row.get(&PRICE).number(findings));
    let own_hours = row.get(&OWN_HOURS);
    let hours =
        if own_hours.is_blank() { contents.settings.get(&HOURS) } else { own_hours }.required(findings, Cell::number);
    let kind = kind(row, label?, findings)?;
    let amount = row.get(kind.amount()).required(findings, Cell::number);
    // Three pipes of ten metres would otherwise pass for one.
    let others = [&LENGTH, &AREA, &COUNT].into_iter().filter(|field| *field != kind.amount());
    for cell in others.map(|field| row.get(field)).filter(|cell| !cell.is_blank()) {
        if cell.number(findings).is_some_and(|other| other != 1.0) {
            cell.fail::<()>(
                Message::new("amount-of-other-kind")
                    .with("kind", Message::new(kind.label()))
                    .with("other", kind.amount().name()),
                findings,
            );
        }
    }
    if *kind.amount() == LENGTH && amount > Some(LONG_PIPE_M) && end.is_none() {
        findings.warn(row.get(&WATER).place(), Message::new("long-pipe-one-temperature"));
    }
    // (55).
    let water_c = start.map(|start| (start + end.unwrap_or(start)) / 2.0);
    if let Some((water, ambient)) = water_c.zip(ambient_c).filter(|(water, ambient)| *water < ambient + 5.0) {
        return row
            .get(&AMBIENT)
            .fail(Message::new("water-not-warmer").number("water", water, 1).number("ambient", ambient, 1), findings);
    }
    let basis = match basis::read(row, kind, water_c, findings)? {
        Ok(basis) => basis,
        Err(why) => {
            let diameter_mm =
                [&BORE, &OUTER].into_iter().find_map(|field| row.get(field).number(&mut Findings::default()));
            return Some(Err((LeftOut { name: name?, kind, diameter_mm, amount: amount? }, why)));
        }
    };
    Some(Ok(Defect {
        ends_c: start.zip(end),
        name: name?,
        kind,
        amount: amount?,
        water_c: water_c?,
        ambient_c: ambient_c?,
        hours: hours?,
        repair_price,
        basis,
    }))
}

pub fn read(contents: &Contents, findings: &mut Findings) -> Option<Survey> {
    let cover = cover::read_of(Work::Survey, contents, findings);
    let tariff = contents.settings.get(&TARIFF).number(findings);
    let currency = contents.settings.get(&CURRENCY).text(findings).unwrap_or_default();
    let rows = contents.required(&DEFECTS, findings)?.rows(findings);
    let (mut defects, mut unpriced) = (Vec::new(), Vec::new());
    for read in rows.iter().filter_map(|row| defect(row, contents, findings)) {
        match read {
            Ok(defect) => defects.push(defect),
            Err(own) => unpriced.push(own),
        }
    }
    let tell = |(left_out, (place, why))| {
        if defects.is_empty() {
            findings.error(place, why)
        } else {
            findings.warn(place, why)
        };
        left_out
    };
    let left_out = unpriced.into_iter().map(tell).collect();
    if contents.settings.get(&TARIFF).is_blank() {
        findings.warn(contents.settings.get(&TARIFF).place(), Message::new("tariff-unknown"));
    }
    (!defects.is_empty()).then_some(Survey { cover, tariff, currency, defects, left_out })
}
