//! The parts of a workbook that several methods have.

pub mod cover;
pub mod example;
pub mod narrative;
pub mod profile;
pub mod rules;
pub mod settings;
