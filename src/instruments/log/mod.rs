//! A raw log: each instrument's readings in time, from a column for each instrument or a row
//! for each reading.

pub mod annex;
mod archive;
mod captions;
pub mod clocks;
mod columns;
mod doubts;
pub mod figure;
mod form;
mod places;
pub mod preamble;
mod read;
mod readings;
mod series;
mod sites;
pub mod steady;
mod time;
mod unreadable;
mod whole;

pub use archive::LONG_PERIOD;
pub use captions::{is_about, is_surroundings};
pub use doubts::compare_with_typed;
pub use form::{DIFFERENTIAL, DIVISIONS, FLOW, HEAT_LOG, LOG, PRESSURE, RAW_LOG, SITE, TEMPERATURE, TIME, channels};
pub use readings::{HOUR, Reading, Span, at, between, by_moment, clock, mean, span, usual_step};
pub use series::Series;
pub use sites::Sites;
pub use time::Timeline;
pub use whole::{Log, read};
