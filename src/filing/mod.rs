//! What outlives a test, in a register and beside the next test.

pub mod comparison;
pub mod digest;
