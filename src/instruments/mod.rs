//! What measured a test, and what it recorded.

pub mod inventory;
pub mod log;
