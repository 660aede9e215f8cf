//! Reads the sheet of norms that replace tables 1 and 2.

use super::fields::*;
use crate::locale::Message;
use crate::methods::thermal::norms::OwnNorm;
use crate::network::laying::Laying;
use crate::problem::{Findings, Place};
use crate::workbook::{Cell, Contents};

pub fn read(contents: &Contents, findings: &mut Findings) -> Vec<OwnNorm> {
    let Some(table) = contents.optional(&NORMS, findings) else { return Vec::new() };
    let mut norms: Vec<(OwnNorm, Place)> = Vec::new();
    let mut origin = None;
    for row in table.rows(findings) {
        // The origin is typed once, and holds for the rows under it.
        if origin.is_none() || !row.get(&NORM_ORIGIN).is_blank() {
            origin = Some(row.get(&NORM_ORIGIN).required(findings, Cell::text).unwrap_or_default());
        }
        let laying = Laying::read(&row, findings);
        let years = NORM_YEARS.each_ref().map(|field| row.get(field).number(findings).map(|year| year as i16));
        let [outer_mm, water, ambient, loss] = [&OUTER, &NORM_WATER[0], &NORM_AMBIENT, &NORM_LOSS]
            .map(|field| row.get(field).required(findings, Cell::number));
        let second = row.get(&NORM_WATER[1]);
        let second = match laying {
            Some(laying) if laying.is_underground() => {
                second.required(findings, Cell::number).zip(ambient).map(|(water, ambient)| water - ambient)
            }
            Some(_) if !second.is_blank() => second.fail(Message::new("norm-is-for-one-pipe"), findings),
            _ => Some(0.0),
        };
        let read = || {
            Some(OwnNorm {
                laying: laying?,
                years,
                outer_mm: outer_mm?,
                difference_c: water? - ambient? + second?,
                loss: loss?,
                origin: origin.clone()?,
            })
        };
        let (Some(norm), cell) = (read(), row.get(&NORM_LOSS)) else { continue };
        let overlaps = |other: &OwnNorm| {
            let is_before =
                |a: &OwnNorm, b: &OwnNorm| a.years[1].zip(b.years[0]).is_some_and(|(end, start)| end < start);
            other.laying == norm.laying
                && other.outer_mm == norm.outer_mm
                && !is_before(other, &norm)
                && !is_before(&norm, other)
        };
        match norms.iter().find(|(other, _)| {
            overlaps(other) && (other.years != norm.years || other.difference_c == norm.difference_c)
        }) {
            Some((_, place)) => _ = cell.fail::<()>(Message::new("norm-twice").with("cell", place.address()), findings),
            None if norm.difference_c < 5.0 => {
                _ = cell.fail::<()>(
                    Message::new("water-not-warmer").number("water", water.unwrap_or(0.0), 1).number(
                        "ambient",
                        ambient.unwrap_or(0.0),
                        1,
                    ),
                    findings,
                )
            }
            None => norms.push((norm, cell.place())),
        }
    }
    norms.into_iter().map(|(norm, _)| norm).collect()
}
