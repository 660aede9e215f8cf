//! Seeded jobs with known truth that are unlike the examples, taken all the way to their files.

mod balancing;
mod bare;
mod diagnosis;
mod dice;
mod filing;
pub mod hydraulic;
mod insulation;
pub mod jobs;
mod jumper;
mod jumper_faults;
mod planted;
pub mod probes;
mod regime;
mod retrofit;
mod simulated_main;
mod strength;
mod thermal;
mod town;
