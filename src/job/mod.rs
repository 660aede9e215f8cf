//! One job: all that it is made from, its way through a method, and the files that come of it.

pub mod attachments;
pub mod dossier;
pub mod error;
mod framing;
pub mod hash;
pub mod options;
pub mod output;
pub mod pdf_file;
pub mod pipeline;
pub mod report;
