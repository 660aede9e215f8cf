//! Every workbook below a folder, then the district's register and its objects' compliance files.

mod compliance;
mod district;
mod find;
mod job;
mod parallel;
mod record;
mod register;
mod setup;
pub mod worker;

use std::fs;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};

use district::District;
use jiff::civil::Date;
pub use job::{Failed, Filed};
use parallel::in_parallel;
pub use setup::{Batch, Shard};
use worker::Worker;

use crate::job::dossier::Dossier;
use crate::job::error::{self, Error};
use crate::job::hash::hex_digest;
use crate::job::output;
use crate::locale::{Language, Locale};

pub struct Finished {
    pub filed: Vec<Filed>,
    pub failed: Vec<Failed>,
    pub locale: Locale,
    pub register: Vec<PathBuf>,
}

/// Told of each workbook: how many are done, of how many, and how it went.
pub type Progress<'a> = &'a (dyn Fn(usize, usize, &Result<Filed, Failed>) + Sync);

/// In UTC: the hours by which it may be off do not matter to a term of years.
pub fn today() -> Date {
    jiff::Timestamp::now().to_zoned_datetime(jiff::tz::TimeZone::UTC).date()
}

impl Batch {
    pub fn run(&self, progress: Progress) -> Result<Finished, Error> {
        let shared = self.given.clone().map_or_else(|| Dossier::without_book(&self.options), Ok)?;
        let mut books = find::workbooks(&self.root, &self.out, self.options.profile.as_deref())?;
        if let Some(Shard { part, parts }) = self.shard {
            // By name alone, so that a workbook added meanwhile moves no other.
            let number = |name: &str| u64::from_str_radix(&hex_digest([name.as_bytes()])[..15], 16).unwrap_or_default();
            books.retain(|book| number(&book.name) % parts == part - 1);
        } else {
            self.sweep();
        }
        fs::create_dir_all(&self.out).map_err(Error::writing(&self.out))?;
        let (mut filed, mut failed) = (Vec::new(), Vec::new());
        let done = AtomicUsize::new(0);
        // A signing program may need the terminal, and must not be run twice for one report.
        let call = self.worker_call.as_deref().filter(|_| self.jobs > 1 && books.len() > 1 && self.signer.is_none());
        let run = |worker: &mut Option<Worker>, book: &find::Found| {
            let outcome = worker.as_mut().and_then(|worker| worker.make(book)).map_or_else(|| job::run(self, book), Ok);
            progress(done.fetch_add(1, Ordering::Relaxed) + 1, books.len(), &outcome);
            outcome
        };
        for outcome in in_parallel(&books, self.jobs, || call.and_then(Worker::start), run) {
            outcome.map_or_else(|one| failed.push(one), |one| filed.push(one));
        }
        let commonest = || {
            let count = |language: &Language| filed.iter().filter(|one| one.entry.language == language.code()).count();
            Language::ALL.into_iter().rev().max_by_key(count).filter(|_| !filed.is_empty())
        };
        let language = self.options.language.or_else(commonest).unwrap_or_else(Language::of_system);
        let locale = Locale::load(language, &shared.templates).map_err(error::of_template)?;
        let mut register = Vec::new();
        if self.shard.is_none() {
            let district = District::new(&filed, &failed, self.today);
            // The lists are the firm's whose profile is at the top of the folder.
            let at_top = || Dossier::without_book(&self.options.with_nearest_profile(&self.root)).ok()?.profile;
            let profile = if self.given.is_some() { shared.profile.clone() } else { at_top() };
            let shared = Dossier { profile, ..shared.clone() };
            register = register::write(&district, &self.out, self.has_word_copies, &shared, &locale)?;
            compliance::write(&district, &self.out, self.jobs, &shared, &locale)?;
        }
        Ok(Finished { filed, failed, locale, register })
    }

    /// Removes what a killed run left half written.
    fn sweep(&self) {
        let all = walkdir::WalkDir::new(&self.out).min_depth(1).into_iter().flatten();
        let left = all.filter(|entry| entry.file_name().to_string_lossy().starts_with(output::TEMPORARY_PREFIX));
        for entry in Vec::from_iter(left) {
            let path = entry.path();
            let _ = if entry.file_type().is_dir() { fs::remove_dir_all(path) } else { fs::remove_file(path) };
        }
    }
}
