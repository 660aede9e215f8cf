//! What measured a test, and what it recorded.

pub mod accuracy;
pub mod gauge;
pub mod instrument;
pub mod inventory;
pub mod log;
pub mod verification;
