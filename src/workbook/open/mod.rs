//! Opens a workbook of any kind, telling the kind from the content.

mod archive;
mod biff;
mod builder;
mod dbase;
mod drawings;
mod encoding;
mod excel;
mod excel_2003;
mod folder;
mod html;
mod kind;
pub mod limits;
mod ods;
mod source;
mod styles;
#[cfg(test)]
mod tests;
mod text;
mod xlsb;
mod xlsx;
mod xml;

pub use archive::Archive;
pub use folder::{Folder, JOB_NAME, PROFILE_NAME, SPREADSHEETS, extension, slashed};
pub use source::Source;
pub use xml::attribute;
