//! What several methods read, work out or print in the same way.

pub mod comparison;
pub mod cover;
pub mod example;
pub mod filing;
pub mod gazetteer;
pub mod instruments;
pub mod laying;
pub mod listing;
pub mod log;
pub mod network;
pub mod norms;
pub mod print;
pub mod profile;
pub mod requirements;
pub mod rules;
pub mod settings;
pub mod working;
