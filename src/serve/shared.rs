//! What the requests share.

use tokio::sync::Notify;

use super::jobs::Jobs;
use crate::job::options::Options;

pub struct Shared {
    pub port: u16,
    /// The profile and the templates that the program was started with.
    pub options: Options,
    /// Only ever from the command line.
    pub signer: Option<crate::delivery::signing::Program>,
    pub jobs: Jobs,
    /// Only a district's work touches the disk, and only here.
    pub scratch: tempfile::TempDir,
    pub stop: Notify,
}
