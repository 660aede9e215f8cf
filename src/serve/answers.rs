//! A workbook's report or programme, and a report's verification, as the page shows them.

use serde::Serialize;

use super::problems::{self, SheetProblems};
use super::reading::Reading;
use super::upload::{File, Upload};
use crate::delivery::{ending, signing};
use crate::job::error::Error;
use crate::job::options::{Options, Task};
use crate::job::output;
use crate::job::pipeline::Run;
use crate::job::report::Format;
use crate::locale::{Locale, Message};
use crate::render::pdf::Pages;
use crate::verify;
use crate::workbook::open::Source;

#[derive(Serialize)]
pub struct Download {
    /// The key of its button's words.
    pub label: &'static str,
    pub name: String,
    #[serde(skip)]
    pub bytes: axum::body::Bytes,
}

#[derive(Serialize)]
pub struct Outcome {
    pub workbook: String,
    pub is_good: bool,
    pub text: String,
}

#[derive(Default, Serialize)]
pub struct Answer {
    /// Whether the work was done, or the report passed; not what the test found.
    pub is_good: bool,
    /// A later release corrected the report that was verified.
    pub is_corrected: bool,
    pub can_sign: bool,
    pub verdict: String,
    pub notes: Vec<String>,
    pub problems: Vec<SheetProblems>,
    pub workbooks: Vec<Outcome>,
    pub downloads: Vec<Download>,
    pub page_count: usize,
    pub reading: Option<Reading>,
    #[serde(skip)]
    pub pages: Option<Pages>,
}

impl Answer {
    pub fn refusal(message: &Message, locale: &Locale) -> Self {
        Self { verdict: locale.text(message), notes: Vec::from_iter(locale.plain_hint(message)), ..Self::default() }
    }
}

/// One spreadsheet, or the CSV files of one workbook. A logo may have been dropped with it.
fn one_book(files: &[File]) -> Option<(&File, Source)> {
    let is = |file: &File, kinds: &[&str]| kinds.contains(&file.stem_and_extension().1.to_lowercase().as_str());
    match Vec::from_iter(files.iter().filter(|file| files.len() == 1 || !is(file, &["png", "jpg", "jpeg", "svg"])))[..]
    {
        [only] => Some((only, only.source())),
        ref all @ [first, ..] if all.iter().all(|file| is(file, &["csv"])) => {
            let texts = all.iter().map(|file| (file.own_name().to_owned(), file.bytes.clone()));
            let texts = std::collections::BTreeMap::from_iter(texts);
            (texts.len() == all.len()).then_some((first, Source::Texts(texts)))
        }
        _ => None,
    }
}

pub fn of_book(upload: &Upload, task: Task, options: &Options, locale: &Locale) -> Result<Answer, Error> {
    let Some((file, book)) = one_book(&upload.files) else {
        let key = if upload.files.is_empty() { "serve-no-books" } else { "serve-one-book" };
        return Ok(Answer::refusal(&Message::new(key), locale));
    };
    if file.name.contains(".results") {
        return Ok(Answer::refusal(&Message::new("serve-own-results"), locale));
    }
    let folder = file.name.rsplit('/').nth(1).filter(|_| matches!(book, Source::Texts(_)));
    let stem = output::safe_name(folder.unwrap_or(file.stem_and_extension().0));
    of_run(Run::new(crate::job::dossier::Dossier { book, ..upload.dossier(options)? }, task)?, &stem, task, locale)
}

pub fn of_run(run: Run, stem: &str, task: Task, locale: &Locale) -> Result<Answer, Error> {
    let download =
        |label, ending: &str, bytes: Vec<u8>| Download { label, name: format!("{stem}{ending}"), bytes: bytes.into() };
    let (problems, left_out) = problems::by_sheet(&run, locale);
    let notes = (left_out > 0).then(|| locale.text(&Message::new("serve-more-problems").with("count", left_out)));
    let mut answer = Answer { problems, notes: Vec::from_iter(notes), ..Answer::default() };
    if !run.findings.is_empty() && !run.book.sheets.is_empty() && !run.book.is_job {
        answer.downloads.push(download("web-get-marked", ".marked.xlsx", run.marked_copy()?));
    }
    let may_be_plan = task == Task::Report && run.done.is_none() && run.would_plan();
    answer.notes.extend(may_be_plan.then(|| locale.text(&Message::new("serve-try-plan"))));
    let report = match run.into_report() {
        Err(error @ Error::Input(_)) => return Ok(Answer { verdict: locale.text(&error.message()), ..answer }),
        made => made?,
    };
    let (pdf, pages) = report.pdf_with_pages()?;
    let [of_pdf, of_xlsx] = match task {
        Task::Report => ["web-get-report", "web-get-results"],
        Task::Plan => ["web-get-programme", "web-get-readings"],
    };
    let made = [
        download(of_pdf, ending(task, Format::Pdf), pdf),
        download(of_xlsx, ending(task, Format::Xlsx), report.render(Format::Xlsx)?),
        download("web-get-json", ending(task, Format::Json), report.render(Format::Json)?),
    ];
    let mut copies = vec![("web-get-docx", Format::Docx)];
    if report.certificate().is_ok() {
        copies.extend([("web-get-act", Format::Act), ("web-get-act-docx", Format::ActDocx)]);
    }
    let copies =
        copies.into_iter().map(|(label, format)| Ok(download(label, ending(task, format), report.render(format)?)));
    answer.downloads.splice(0..0, made.into_iter().chain(copies.collect::<Result<Vec<_>, Error>>()?));
    let verdict = locale.text(&report.outcome.verdict());
    Ok(Answer { is_good: true, verdict, page_count: pages.count(), pages: Some(pages), ..answer })
}

/// Its media type and its bytes.
pub fn signed(
    file: &Download,
    signer: &signing::Program,
    scratch: &std::path::Path,
) -> Result<(&'static str, Vec<u8>), Error> {
    let folder = output::scratch_folder(&scratch.join("signed"))?;
    let path = folder.path().join(&file.name);
    let signed = signing::sign(file.bytes.to_vec(), &path, signer)?;
    if signed.detached.is_empty() {
        return Ok(("application/pdf", signed.pdf));
    }
    output::write_all(&signed.files(&path))?;
    Ok(("application/zip", output::archive(folder.path()).map_err(Error::reading(&path))?))
}

pub fn of_report(upload: &Upload, locale: &Locale) -> Answer {
    let [file] = &upload.files[..] else { return Answer::refusal(&Message::new("verify-not-pdf"), locale) };
    let mut found = verify::verify(&file.bytes);
    let signature = if found.has_signature { "serve-signature-inside" } else { "serve-signature-outside" };
    found.notes.extend(found.language.map(|_| Message::new(signature)));
    Answer {
        is_good: found.outcome(false) == verify::Outcome::Passed,
        is_corrected: found.outcome(false) == verify::Outcome::Corrected,
        verdict: locale.text(&found.verdict(false)),
        notes: found.lines().map(|message| locale.text(&message)).collect(),
        ..Answer::default()
    }
}
