//! Names what is wrong with a network or its instruments, by weighing explanations of the readings against each other.
//! None of this is in the standards; `docs/diagnosis.md` has the method.

mod causes;
mod finding;
pub mod fit;
pub mod report;
pub mod spans;
mod weighing;

pub use causes::diagnose;
pub use finding::{Candidate, Cause, Finding, Kind};
