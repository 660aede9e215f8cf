//! Seeded jobs with known truth that are unlike the examples, taken all the way to their files.

mod filing;
pub mod hydraulic;
mod jobs;
mod jumper;
mod probes;
mod town;
