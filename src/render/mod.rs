//! Turns a document into files. Nothing here knows any method.

pub mod docx;
pub mod pdf;
mod table_layout;
pub mod xlsx;
