//! The builders of a report's tables and draft.

pub mod draft;
pub mod inputs;
pub mod listing;
pub mod programme;
pub mod requirements;
pub mod standing;
pub mod summary;
pub mod words;
pub mod working;
