//! Tables that run across the sheet, as the same cells running down.

use super::sheet::{Sheet, SheetRow, Value};
use super::{date, words};
use crate::locale::{Language, Locale};
use crate::problem::Address;

fn caption(label: &str) -> Value {
    Value::Text(Locale::built_in(Language::English).label(label).into())
}

impl Sheet {
    fn with_rows(&self, rows: Vec<SheetRow>, is_turned: bool) -> Self {
        let (name, title, file) = (self.name.clone(), self.title.clone(), self.file.clone());
        Self { name, title, file, rows, is_hidden: self.is_hidden, is_turned, ..Self::default() }
    }

    /// A table that has its months across, as one that has them down.
    pub fn by_months(&self) -> Option<&Sheet> {
        let turn = || {
            let is_month = |(_, value): &&(u32, Value)| {
                value.as_text().is_some_and(|text| words::month(text).is_some() || words::roman_month(text).is_some())
            };
            let top = self.rows.iter().take(60).position(|row| row.cells.iter().filter(is_month).count() >= 5)?;
            let first = self.rows[top].cells.iter().find(is_month)?.0;
            let block = self.rows[top..].chunk_by(|upper, lower| upper.index + 1 == lower.index).next()?;
            let mut columns = std::collections::BTreeMap::<u32, Vec<(u32, Value)>>::new();
            for (row, (column, value)) in
                block.iter().flat_map(|row| row.cells.iter().map(move |cell| (row.index, cell)))
            {
                let is_caption = *column < first && row != block[0].index && value.as_number().is_none();
                let is_of_month = block[0].cells.iter().filter(is_month).any(|(own, _)| own == column);
                columns.entry(*column).or_default().extend((is_caption || is_of_month).then(|| (row, value.clone())));
            }
            columns.retain(|_, cells| !cells.is_empty());
            columns.values_mut().next()?.insert(0, (block[0].index, caption("climate-month")));
            let rows = columns.into_iter().map(|(index, cells)| SheetRow { index, cells }).collect();
            Some(Box::new(self.with_rows(rows, true)))
        };
        self.turned.get_or_init(turn).as_deref()
    }

    /// A hand log with its times across and a row for each gauge: the log, and the columns on its left, which may
    /// be a table of the gauges' heights.
    pub fn by_times(&self) -> Option<&[Sheet; 2]> {
        let turn = || {
            let is_time = |(_, value): &&(u32, Value)| match value {
                Value::Text(text) => text.contains(':') && matches!(date::parse_moment(text), Ok(Value::Clock(_))),
                value => matches!(value, Value::Clock(_)),
            };
            let is_header = |row: &SheetRow| {
                row.cells.iter().filter(is_time).count() >= 4
                    && row.cells.iter().all(|(_, value)| value.as_number().is_none())
            };
            let top = self.rows.iter().take(60).position(is_header)?;
            let block = self.rows[top..].chunk_by(|upper, lower| upper.index + 1 == lower.index).next()?;
            let times = Vec::from_iter(block[0].cells.iter().filter(is_time).map(|(column, _)| *column));
            let left = 0..times[0];
            let mut names =
                SheetRow { index: times[0].checked_sub(1)?, cells: vec![(block[0].index, caption("log-time"))] };
            let mut above: Option<&Value> = None;
            for row in &block[1..] {
                let cell = |column| self.get(self.origin(Address { row: row.index, column }));
                let mut texts =
                    Vec::from_iter(left.clone().filter_map(cell).filter(|value| value.as_number().is_none()));
                // The second row of a pair may name only its line.
                match texts[..] {
                    [only] if only.as_text().is_some_and(|text| words::is("line-return", text)) => {
                        texts.splice(0..0, above).for_each(drop)
                    }
                    _ => above = texts.first().copied(),
                }
                names.cells.push((
                    row.index,
                    Value::Text(Vec::from_iter(texts.iter().map(|value| value.shown())).join(" ").into()),
                ));
            }
            let readings = times.iter().map(|&index| SheetRow {
                index,
                cells: block.iter().filter_map(|row| Some((row.index, row.get(index)?.clone()))).collect(),
            });
            let beside =
                block.iter().map(|row| SheetRow { index: row.index, cells: row.within(&(0..=left.end - 1)).to_vec() });
            let beside = Self {
                covered: self.covered.clone(),
                ..self.with_rows(beside.filter(|row| !row.cells.is_empty()).collect(), false)
            };
            Some(Box::new([self.with_rows([names].into_iter().chain(readings).collect(), true), beside]))
        };
        self.timed.get_or_init(turn).as_deref()
    }
}
