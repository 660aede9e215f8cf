//! One workbook of a batch: left as it is, made anew, or failed.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;

use super::find::Found;
use super::record::{self, Entry, Record};
use super::setup::Batch;
use crate::delivery::signing::Signed;
use crate::delivery::{ALL_FORMATS, Delivery};
use crate::filing::digest::Test;
use crate::job::attachments::VERSION;
use crate::job::dossier::Dossier;
use crate::job::error::Error;
use crate::job::hash::hex_digest;
use crate::job::options::Task;
use crate::job::pdf_file::Pdf;
use crate::job::pipeline::Run;
use crate::job::report::Format;
use crate::locale::Message;
use crate::problem::{Finding, Severity};
use crate::workbook::open::slashed;

#[derive(serde::Serialize, serde::Deserialize)]
pub struct Filed {
    pub workbook: String,
    pub entry: Entry,
    pub is_signed: bool,
    pub is_new: bool,
}

/// Why a workbook has no report; worded only when the register's language is known.
pub struct Failed {
    pub workbook: String,
    pub errors: Vec<Finding>,
    /// Its last report, if that still stands.
    pub earlier: Option<Box<Filed>>,
}

enum Cause {
    Input(Vec<Finding>),
    Other(Error),
}

impl From<Error> for Cause {
    fn from(error: Error) -> Self {
        Self::Other(error)
    }
}

pub fn run(batch: &Batch, book: &Found) -> Result<Filed, Failed> {
    let old: Option<Record> = record::read(&batch.out, &book.name);
    let done = catch_unwind(AssertUnwindSafe(|| make(batch, book, old.as_ref())));
    let whole_book = |message| vec![Finding::error(Default::default(), message)];
    let errors = match done {
        Ok(Ok(filed)) => return Ok(filed),
        Ok(Err(Cause::Input(errors))) => {
            old.iter().for_each(|old| withdraw(batch, book, old));
            errors
        }
        Ok(Err(Cause::Other(error))) => whole_book(error.message()),
        Err(_) => whole_book(Message::new("nothing-calculated")),
    };
    let earlier = old.and_then(|old| {
        let is_signed = standing_report(batch, &old)?;
        Some(Box::new(Filed { workbook: book.name.clone(), entry: old.entry, is_signed, is_new: false }))
    });
    Err(Failed { workbook: book.name.clone(), errors, earlier })
}

/// Whether a record's report is signed; `None` if the file is no longer that report.
fn standing_report(batch: &Batch, record: &Record) -> Option<bool> {
    let report = Signed::read(&batch.out.join(&record.entry.report)).ok()?;
    let is_intact = record.written.get(&record.entry.report) == Some(&hex_digest([&report.pdf[..]]));
    // A PAdES signature added by hand changes the bytes.
    let is_signed_since = || {
        Pdf::open(&report.pdf)
            .is_some_and(|pdf| pdf.has_signature() && pdf.shows_fingerprint(&record.entry.fingerprint))
    };
    (is_intact || is_signed_since()).then(|| report.has_signature())
}

/// The outputs of a workbook that now has errors would pass for its results. Signed ones stay.
fn withdraw(batch: &Batch, book: &Found, old: &Record) {
    if !Signed::read(&batch.out.join(&old.entry.report)).is_ok_and(|pdf| pdf.has_signature()) {
        old.written.iter().for_each(|(name, digest)| record::remove_own(&batch.out, name, digest));
        record::forget(&batch.out, &book.name);
    }
}

fn make(batch: &Batch, book: &Found, old: Option<&Record>) -> Result<Filed, Cause> {
    let dossier = match &batch.given {
        Some(given) => given.clone().with_book(&book.path),
        None => Dossier::read(&book.path, &batch.options.with_nearest_profile(&book.path)),
    }?;
    let input = dossier.digest();
    let folder = batch.out.join(&book.folder);
    let formats = Vec::from_iter(ALL_FORMATS.into_iter().chain(batch.has_word_copies.then_some(Format::Docx)));
    let delivery = Delivery {
        folder: &folder,
        stem: &book.stem,
        formats: &formats,
        signer: batch.signer.as_ref(),
        signs_again: false,
    };
    let path = |format| delivery.path(Task::Report, format);
    let name = |format| slashed(path(format).strip_prefix(&batch.out).unwrap_or(&path(format)));
    let filed = |entry, is_signed, is_new| Filed { workbook: book.name.clone(), entry, is_signed, is_new };

    let mut kept = None;
    if let Some(old) = old.filter(|old| old.input == input) {
        let is_intact = |format| {
            record::file_digest(&path(format)).is_some_and(|digest| old.written.get(&name(format)) == Some(&digest))
        };
        // An edited copy is as good as ours.
        let has_copy = old.written.contains_key(&name(Format::Docx)) && path(Format::Docx).exists();
        let standing = standing_report(batch, old);
        // A signed report outlives our version.
        kept = Some(old).filter(|_| standing == Some(true));
        let is_current = kept.is_some() || standing.is_some() && batch.signer.is_none() && old.version == VERSION;
        if is_current && is_intact(Format::Xlsx) && is_intact(Format::Json) && (!batch.has_word_copies || has_copy) {
            return Ok(filed(old.entry.clone(), kept.is_some(), false));
        }
    }
    let run = Run::new(dossier, Task::Report)?;
    if run.done.is_none() {
        return Err(Cause::Input(
            run.findings.into_iter().filter(|finding| finding.severity == Severity::Error).collect(),
        ));
    }
    let report = run.into_report()?;
    // The PDF comes first.
    let formats = &formats[usize::from(kept.is_some())..];
    let delivered = Delivery { formats, ..delivery }.make(&report)?;
    let entry = kept.map(|old| old.entry.clone()).unwrap_or_else(|| Entry {
        method: report.method().to_owned(),
        language: report.language().code().to_owned(),
        test: Test::in_results(&report.results.json),
        digest: report.results.filed.as_ref().map(|filed| filed.digest()).unwrap_or_default(),
        warnings: report.problems().len(),
        is_draft: batch.options.draft,
        report: name(Format::Pdf),
        fingerprint: report.fingerprint().to_owned(),
    });
    // Only a signed report that was left alone is not in memory.
    let digest = |path: PathBuf| match delivered.written.iter().find(|(written, _)| *written == path) {
        Some((_, bytes)) => Some(hex_digest([&bytes[..]])),
        None => record::file_digest(&path),
    };
    let written = delivery.formats.iter().filter_map(|&format| Some((name(format), digest(path(format))?))).collect();
    let version = kept.map_or(VERSION, |old| &old.version).to_owned();
    record::write(&batch.out, &book.name, &Record { input, version, written, entry: entry.clone() })?;
    Ok(filed(entry, kept.is_some() || delivered.left_alone.is_some() || batch.signer.is_some(), true))
}
