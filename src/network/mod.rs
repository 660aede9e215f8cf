//! A two-pipe network with its subscribers, as forms Б.1 and Б.2 of РД 153-34.1-20.526-00 give it.

mod catalogue;
mod coefficients;
mod fittings;
pub mod form;
pub mod gazetteer;
pub mod laying;
mod model;
pub mod norms;
mod pipe;
mod plausibility;
mod read;
mod roughness;
pub mod scheme;
mod sections;
pub mod spelling;
mod state;
mod subscribers;
pub mod tables;
mod topology;

pub use model::Network;
pub use pipe::{DEFAULT_ROUGHNESS_MM, Pipe, RoughnessOrigin};
pub use plausibility::check_velocities;
pub use read::Soundness;
pub use roughness::{EarlierRoughness, Roughness};
pub use sections::{Needs, usual_pipe};
pub use state::LineState;
pub use subscribers::{Subscriber, read_row as read_subscriber};
