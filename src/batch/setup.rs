//! What a batch is to do, and how.

use std::ffi::OsString;
use std::path::PathBuf;

use jiff::civil::Date;

use crate::delivery::signing::Program;
use crate::job::dossier::Dossier;
use crate::job::options::Options;

pub struct Batch {
    pub root: PathBuf,
    pub out: PathBuf,
    pub options: Options,
    /// All that the workbooks share, if it is not to be read from the disk.
    pub given: Option<Dossier>,
    pub signer: Option<Program>,
    /// Besides the three files that are always written.
    pub has_word_copies: bool,
    pub jobs: usize,
    pub today: Date,
    /// A part makes no register.
    pub shard: Option<Shard>,
    /// The call that starts a worker; without one, the jobs are threads.
    pub worker_call: Option<Vec<OsString>>,
}

#[derive(Clone, Copy)]
pub struct Shard {
    /// From 1.
    pub part: u64,
    pub parts: u64,
}
