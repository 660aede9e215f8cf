//! Turns a document into files. Nothing here knows any method.

pub mod pdf;
pub mod xlsx;
