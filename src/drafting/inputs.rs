//! The cells of a report's settings, so that a spreadsheet's formulas refer to them and hold no figures.

use std::collections::HashMap;

use crate::document::Table;
use crate::document::table::Content;
use crate::locale::Locale;
use crate::workbook::form::Field;

#[derive(Default)]
pub struct Inputs {
    /// By caption.
    cells: HashMap<String, String>,
    locale: Option<Locale>,
}

impl Inputs {
    /// From lists of names and values.
    pub fn of<'a>(tables: impl IntoIterator<Item = &'a Table>, locale: &Locale) -> Self {
        let mut cells = HashMap::new();
        for table in tables {
            for (index, row) in table.rows.iter().enumerate() {
                let Content::Text(caption) = &row[0].content else { continue };
                cells.insert(caption.clone(), table.reference(index, "column-value"));
            }
        }
        Self { cells, locale: Some(locale.clone()) }
    }

    /// A formula that names a setting which no table lists is left out.
    pub fn cell(&self, field: &Field) -> String {
        let cell = self.locale.as_ref().and_then(|locale| self.cells.get(&field.caption(locale)));
        cell.map_or("{}", String::as_str).to_owned()
    }

    /// Gives a setting that was worked out its formula.
    pub fn compute(&self, table: &mut Table, field: &Field, formula: String) {
        let own = self.cell(field);
        if let Some(index) = (0..table.rows.len()).find(|&index| table.reference(index, "column-value") == own) {
            table.rows[index][1].formula = Some(formula);
        }
    }
}

/// The cell in the formula's own row of another table, which lists the same items.
pub fn beside(key: &str, column: &str) -> String {
    format!("{{{key}::{column}}}")
}
