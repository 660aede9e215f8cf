//! From files to tables of located cells, and from forms to blank workbooks.

pub mod answers;
pub mod blank;
pub mod caption;
mod cell;
pub mod columns;
pub mod date;
mod entry;
pub mod find;
pub mod form;
mod header;
mod letters;
pub mod marked;
pub mod names;
pub mod narrative;
pub mod number;
pub mod open;
mod part;
#[cfg(test)]
mod properties;
pub mod prose;
mod settings;
pub mod sheet;
mod table;
mod turned;
pub mod units;
mod unread;
mod vocabulary;
pub mod words;
pub mod writer;

pub use cell::{Cell, Flow};
pub use find::Contents;
pub use settings::{MethodCell, language_by_letters};
pub use table::{OtherColumn, Row, Table};
