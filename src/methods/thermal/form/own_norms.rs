//! Reads the sheet of norms that replace tables 1 and 2.

use super::fields::*;
use crate::locale::Message;
use crate::network::laying::Laying;
use crate::network::norms::{OwnNorm, Point};
use crate::physics::Ends;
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
        let years =
            Ends::new(&FIRST_YEAR, &LAST_YEAR).map(|field| row.get(field).number(findings).map(|year| year as i16));
        let [outer_mm, water, ambient, loss] = [&OUTER, &NORM_WATER.supply, &NORM_AMBIENT, &NORM_LOSS]
            .map(|field| row.get(field).required(findings, Cell::number));
        let second = row.get(&NORM_WATER.back);
        let second = match laying {
            Some(laying) if laying.is_underground() => {
                second.required(findings, Cell::number).zip(ambient).map(|(water, ambient)| water - ambient)
            }
            Some(_) if !second.is_blank() => second.fail(Message::new("norm-is-for-one-pipe"), findings),
            _ => Some(0.0),
        };
        let (Some(laying), Some(outer_mm), Some(loss)) = (laying, outer_mm, loss) else { continue };
        let (Some(water), Some(ambient), Some(second)) = (water, ambient, second) else { continue };
        let (difference_c, cell) = (water - ambient + second, row.get(&NORM_LOSS));
        let is_before =
            |a: Ends<Option<i16>>, b: Ends<Option<i16>>| a.to.zip(b.from).is_some_and(|(end, start)| end < start);
        let clashes = |other: &OwnNorm| {
            let overlaps = !is_before(other.years, years) && !is_before(years, other.years);
            let is_same_pipe = other.laying == laying && other.outer_mm == outer_mm;
            is_same_pipe && overlaps && (other.years != years || other.point.difference_c == difference_c)
        };
        if let Some((_, place)) = norms.iter().find(|(other, _)| clashes(other)) {
            cell.fail::<()>(Message::new("norm-twice").with("cell", place.address()), findings);
        } else if difference_c < 5.0 {
            let message = Message::new("water-not-warmer").number("water", water, 1).number("ambient", ambient, 1);
            cell.fail::<()>(message, findings);
        } else {
            let origin = origin.clone().unwrap_or_default();
            let return_c = laying.is_underground().then_some(second + ambient);
            let point = Point { water_c: water, return_c, difference_c, loss, is_single_copy: false };
            norms.push((OwnNorm { laying, years, outer_mm, point, origin }, cell.place()));
        }
    }
    norms.into_iter().map(|(norm, _)| norm).collect()
}
