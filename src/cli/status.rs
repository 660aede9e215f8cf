//! The exit statuses other than success.

pub const INPUT_HAS_ERRORS: u8 = 1;
pub const WRONG_CALL: u8 = 2;
pub const FILE_FAILED: u8 = 3;

/// `verify`: a later release corrected the report's results.
pub const CORRECTED: u8 = 4;
