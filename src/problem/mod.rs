//! What is wrong or doubtful in a workbook, where it is, and what to do about it.

mod findings;
mod place;
pub mod question;
mod worded;

pub use findings::{Finding, Findings};
pub use place::{Address, Place};
pub use worded::{Problem, Severity};
