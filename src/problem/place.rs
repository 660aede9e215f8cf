//! Where in a workbook something is.

use std::fmt;
use std::sync::Arc;

/// A cell's zero-based position; it prints as `F30`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Address {
    pub row: u32,
    pub column: u32,
}

impl Address {
    /// Of its column.
    pub fn letters(self) -> String {
        let mut letters = String::new();
        let mut rest = self.column + 1;
        while rest > 0 {
            letters.insert(0, char::from(b'A' + ((rest - 1) % 26) as u8));
            rest = (rest - 1) / 26;
        }
        letters
    }
}

impl fmt::Display for Address {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}{}", self.letters(), self.row + 1)
    }
}

/// Where a problem is. The default is the file as a whole.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Place {
    pub sheet: Option<Arc<str>>,
    pub cell: Option<Address>,
}

impl Place {
    /// As «Участки, B7».
    pub fn shown(&self) -> String {
        Vec::from_iter(self.sheet.iter().map(ToString::to_string).chain(self.cell.map(|cell| cell.to_string())))
            .join(", ")
    }

    pub fn new(sheet: &Arc<str>, row: u32, column: u32) -> Self {
        Self { sheet: Some(sheet.clone()), cell: Some(Address { row, column }) }
    }

    pub fn sheet(sheet: &Arc<str>) -> Self {
        Self { sheet: Some(sheet.clone()), cell: None }
    }

    /// The cell's address, for a message about another cell.
    pub fn address(&self) -> String {
        self.cell.map(|cell| cell.to_string()).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn addresses_read_as_in_a_spreadsheet() {
        let name = |row, column| Address { row, column }.to_string();
        assert_eq!([name(29, 5), name(0, 26), name(1_048_575, 16_383)], ["F30", "AA1", "XFD1048576"]);
    }
}
