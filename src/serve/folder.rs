//! A job's folder on the page, which keeps the answers and sends them with the files each time.

use std::convert::Infallible;

use super::answers::{self, Answer, Download};
use super::reading::reading;
use super::upload::Upload;
use crate::import::{self, Request};
use crate::job::error::Error;
use crate::job::options::{Options, Task};
use crate::job::output;
use crate::locale::{Locale, Message};
use crate::workbook::open::{Folder, JOB_NAME, PROFILE_NAME};

/// The dropped folder's name, and its files by their paths within it.
fn folder_of(upload: &Upload) -> (&str, Folder) {
    let first = upload.files.first().and_then(|file| file.name.split_inclusive('/').next());
    let root = first.filter(|root| root.ends_with('/') && upload.files.iter().all(|file| file.name.starts_with(root)));
    let mut folder = Folder::default();
    for file in &upload.files {
        let Ok(()) = folder.add(&file.name[root.map_or(0, str::len)..], || Ok::<_, Infallible>(file.bytes.clone()));
    }
    (root.map_or("teplotest", |root| root.trim_end_matches('/')), folder)
}

pub fn answer(upload: &Upload, task: Task, options: &Options, locale: &Locale) -> Result<Answer, Error> {
    let (name, folder) = folder_of(upload);
    // A folder that is a job already knows its method.
    let method = upload.method.as_deref().filter(|_| !folder.files.contains_key(JOB_NAME));
    if method.is_none() && !folder.files.contains_key(JOB_NAME) {
        return Ok(Answer::refusal(&Message::new("serve-choose-method"), locale));
    }
    let request = Request { method, task, answers: upload.answers.clone(), accepts_proposals: false };
    let imported = match import::import(&upload.dossier(options)?, folder, request) {
        Err(Error::Input(problems)) => {
            let verdict = String::from_iter(problems.iter().map(|problem| problem.message.as_str()));
            let notes = problems.into_iter().map(|problem| problem.hint).collect();
            return Ok(Answer { verdict, notes, ..Answer::default() });
        }
        imported => imported?,
    };
    let (reading, open) = (reading(&imported, locale), imported.asked().filter(|own| own.is_open()).count());
    let download = |label, name: &str, bytes: Vec<u8>| Download { label, name: name.to_owned(), bytes: bytes.into() };
    let kept = [
        download("web-get-job", JOB_NAME, imported.workbook.clone()),
        download("web-get-profile", PROFILE_NAME, imported.profile()?),
    ];
    let mut run = imported.run;
    run.findings.retain(|finding| finding.message.key != "question-open");
    let mut answer = answers::of_run(run, &output::safe_name(name), task, locale)?;
    if open > 0 {
        answer.verdict = locale.text(&Message::new("serve-questions").with("count", open));
    }
    answer.downloads.extend(kept);
    Ok(Answer { reading: Some(reading), ..answer })
}
