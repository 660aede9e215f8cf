//! What a table's one column of «коэффициент местного сопротивления» means. Engineers keep Σξ
//! under that caption, and ZuluThermo a multiplier of the linear loss.

use super::form::{COEFFICIENT, COUNT, FITTINGS, LINEAR_FACTOR, LOCAL_SUM};
use crate::locale::Message;
use crate::physics::Line;
use crate::problem::Findings;
use crate::workbook::form::Field;
use crate::workbook::{Cell, Row};

/// Multipliers in use lie within this; a network's sums do not.
const MULTIPLIERS: std::ops::RangeInclusive<f64> = 1.0..=2.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    /// Coefficients or names, each with its count.
    Items,
    Sum,
    Multiplier,
}

impl Meaning {
    /// Judges by the whole column, and says how it is read where it could be read otherwise.
    pub fn of(rows: &[Row], findings: &mut Findings) -> Self {
        let pipes = || rows.iter().flat_map(|row| Line::BOTH.map(|line| row.of_line(line)));
        let cells = |field: &'static Field| pipes().flat_map(move |row| row.all(field)).filter(|cell| !cell.is_blank());
        let numbers = |field| cells(field).filter_map(|cell: Cell| cell.raw_number());
        let Some((first, column)) = rows.iter().find_map(|row| Some((row, row.column(&COEFFICIENT)?))) else {
            return Self::Items;
        };
        let is_single = |field| pipes().all(|row| row.all(field).count() <= 1);
        if !is_single(&COEFFICIENT) || cells(&COEFFICIENT).any(|cell| cell.words().is_some()) {
            return Self::Items;
        }
        let is_used = numbers(&COEFFICIENT).any(|value| value != 0.0);
        let caption = &column.caption().text;
        if let Some(counts) = first.column(&COUNT) {
            if !is_used || counts.caption().mentions(&FITTINGS) || numbers(&COUNT).all(|count| count == 1.0) {
                return Self::Items;
            }
            // The same count all the way down is that of the pipes, or of something else.
            let first_count = numbers(&COUNT).next();
            let is_foreign = rows.len() > 4 && numbers(&COUNT).all(|count| Some(count) == first_count);
            let message = Message::new(if is_foreign { "count-not-applied" } else { "count-applied" });
            findings.remark(counts.place(), message.with("caption", &counts.caption().text).with("other", caption));
            return if is_foreign { Self::Sum } else { Self::Items };
        }
        let may_multiply = first.column(&LINEAR_FACTOR).is_none()
            && numbers(&COEFFICIENT).all(|value| value == 0.0 || MULTIPLIERS.contains(&value));
        let has_sums = first.column(&LOCAL_SUM).is_some();
        let (meaning, is_certain) = match (first.is_paired(), has_sums) {
            (true, true) if may_multiply => (Self::Multiplier, true),
            (true, false) | (false, true) if may_multiply => (Self::Multiplier, false),
            (_, true) => (Self::Items, true),
            (_, false) => (Self::Sum, !may_multiply),
        };
        if is_used && !is_certain {
            let code = if meaning == Self::Sum { "read-as-local-sum" } else { "read-as-multiplier" };
            findings.remark(column.place(), Message::new(code).with("caption", caption));
        }
        meaning
    }
}
