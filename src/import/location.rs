//! A place as the user finds it in a folder.

use crate::problem::Place;
use crate::workbook::sheet::Book;

pub struct Location {
    pub file: Option<String>,
    /// The sheet's own name.
    pub sheet: Option<String>,
    pub cell: Option<String>,
}

impl Location {
    pub fn of(place: &Place, book: &Book) -> Self {
        let (file, sheet) = book.sheet(place).map(|sheet| (sheet.file.to_string(), sheet.title.to_string())).unzip();
        let file = file.or(place.sheet.as_deref().map(str::to_owned));
        Self { file, sheet, cell: place.cell.map(|cell| cell.to_string()) }
    }
}
