//! Many workbooks as a batch, in a folder that lasts only until its outputs are in an archive.

use std::collections::HashSet;
use std::path::PathBuf;
use std::thread;

use super::answers::{Answer, Download, Outcome};
use super::jobs::Job;
use super::shared::Shared;
use super::upload::{File, Upload};
use crate::batch::{self, Batch, Failed, Filed};
use crate::job::error::Error;
use crate::job::output;
use crate::locale::{Locale, Message};
use crate::workbook::open::{JOB_NAME, SPREADSHEETS};

const MOST_FOLDERS_DEEP: usize = 4;

/// Where an upload goes within the folder; none for what a batch would pass over anyway.
fn place(file: &File, jobs: &[&str], taken: &mut HashSet<String>) -> Option<PathBuf> {
    // A job's answers know its files by their paths.
    if jobs.iter().any(|job| file.name.starts_with(job)) {
        let parts = file.name.split('/').take(MOST_FOLDERS_DEEP * 4);
        let path = PathBuf::from_iter(parts.filter(|part| !part.starts_with(['.', '~'])).map(output::safe_name));
        let is_whole = path.iter().count() == file.name.split('/').count();
        return (is_whole && taken.insert(path.to_string_lossy().to_lowercase())).then_some(path);
    }
    let (stem, extension) = file.stem_and_extension();
    let extension = extension.to_lowercase();
    let is_hidden = |name: &str| name.starts_with("~$") || name.starts_with('.') && name != "..";
    if extension != "csv" && !SPREADSHEETS.contains(&extension.as_str()) || file.name.split(['/', '\\']).any(is_hidden)
    {
        return None;
    }
    let mut folders =
        Vec::from_iter(file.name.rsplit(['/', '\\']).skip(1).take(MOST_FOLDERS_DEEP).map(output::safe_name));
    folders.reverse();
    // CSV files make a workbook only in a folder of their own.
    folders.extend((extension == "csv" && folders.is_empty()).then(|| "csv".to_owned()));
    let named = |turn: usize| {
        let number = if turn > 1 { format!(" ({turn})") } else { String::new() };
        PathBuf::from_iter(&folders).join(format!("{}{number}.{extension}", output::safe_name(stem)))
    };
    (1..).map(named).find(|path| taken.insert(path.to_string_lossy().to_lowercase()))
}

/// Without the batch's own records.
pub fn answer(upload: &Upload, shared: &Shared, job: &Job, locale: &Locale) -> Result<Answer, Error> {
    let scratch = output::scratch_folder(&shared.scratch.path().join("district"))?;
    let (root, out, mut taken) = (scratch.path().join("in"), scratch.path().join("out"), HashSet::new());
    let jobs = upload.files.iter().filter_map(|file| file.name.strip_suffix(JOB_NAME));
    let jobs = Vec::from_iter(jobs.filter(|folder| folder.ends_with('/')));
    for file in &upload.files {
        if let Some(place) = place(file, &jobs, &mut taken) {
            output::write_all(&[(root.join(place), file.bytes.clone())])?;
        }
    }
    let no_books = || Answer::refusal(&Message::new("serve-no-books"), locale);
    if taken.is_empty() {
        return Ok(no_books());
    }
    let batch = Batch {
        root,
        out,
        options: upload.options(&shared.options),
        given: Some(upload.dossier(&shared.options)?),
        signer: None,
        has_word_copies: true,
        jobs: thread::available_parallelism().map_or(1, Into::into),
        today: batch::today(),
        shard: None,
        worker_call: None,
    };
    let finished = batch.run(&|done, total, _| job.advance(done, total))?;
    if finished.filed.is_empty() && finished.failed.is_empty() {
        return Ok(no_books());
    }
    let failed = |one: &Failed| Outcome {
        workbook: one.workbook.clone(),
        is_good: false,
        text: String::from_iter(one.errors.first().map(|error| error.worded(locale).headline(locale))),
    };
    let filed = |one: &Filed| Outcome {
        workbook: one.workbook.clone(),
        is_good: true,
        text: locale.text(&one.entry.digest.verdict()),
    };
    let verdict = Message::new("serve-district-done").with("made", finished.filed.len());
    let bytes = output::archive(&batch.out).map_err(Error::reading(&batch.out))?.into();
    Ok(Answer {
        is_good: finished.failed.is_empty(),
        verdict: locale.text(&verdict.with("failed", finished.failed.len())),
        workbooks: finished.failed.iter().map(failed).chain(finished.filed.iter().map(filed)).collect(),
        downloads: vec![Download { label: "web-get-archive", name: format!("teplotest-{}.zip", batch.today), bytes }],
        ..Answer::default()
    })
}
