//! The one way through: workbook → form → calculation. [`Report`] takes it on to the files.

use std::sync::Arc;

use serde_json::Value;

use super::dossier::{Dossier, earlier_results};
use super::error::{self, Error};
use super::options::Task;
use super::report::Report;
use crate::document::picture::Picture;
use crate::document::{Cover, type_set};
use crate::filing::comparison::Comparison;
use crate::filing::digest::{Filed, Stored, Test};
use crate::forms::narrative::{self, Narrative};
use crate::forms::profile;
use crate::locale::{Language, Locale, Message};
use crate::methods;
use crate::methods::method::{Earlier, Method, Outcome};
use crate::network::EarlierRoughness;
use crate::physics::Ends;
use crate::problem::question::{Answers, Question, Typed};
use crate::problem::{Finding, Findings, Place, Problem};
use crate::workbook::form::Form;
use crate::workbook::sheet::Book;
use crate::workbook::{self, Contents, MethodCell};

/// A workbook that has been read and, unless it has errors, calculated.
pub struct Run {
    pub task: Task,
    pub book: Book,
    pub locale: Locale,
    pub dossier: Dossier,
    pub findings: Vec<Finding>,
    pub answers: Arc<Answers>,
    /// A job's questions and readings.
    pub questions: Vec<Question>,
    pub done: Option<Done>,
}

pub struct Done {
    pub method: &'static Method,
    pub outcome: Box<dyn Outcome>,
    pub results: Stored,
    pub comparison: Option<Comparison>,
    pub profile: Cover,
    pub narrative: Narrative,
}

impl Run {
    pub fn new(dossier: Dossier, task: Task) -> Result<Self, Error> {
        let mut findings = Findings::default();
        dossier.faults.iter().for_each(|fault| findings.error(Place::default(), fault.clone()));
        let [roughness, previous] =
            [&dossier.roughness, &dossier.previous].map(|bytes| bytes.as_deref().and_then(earlier_results));
        let established = |all: &Value| {
            Some(EarlierRoughness {
                sections: read_earlier(all)?.roughness()?,
                date: Test::in_results(&all["results"]).date(),
            })
        };
        let ratios = dossier.ratios.iter().filter_map(|bytes| earlier_results(bytes)).collect();
        let earlier = Earlier { roughness: roughness.as_ref().and_then(established), ratios };
        if roughness.is_some() && earlier.roughness.is_none() {
            findings.error(Place::default(), Message::new("not-earlier-results"));
        }
        if let Some((name, _)) = dossier.templates.logo().filter(|(_, bytes)| Picture::of_logo(bytes).is_none()) {
            findings.error(Place::default(), Message::new("logo-format").with("path", name));
        }
        let profile = dossier.profile.as_ref().map(|source| profile::read(source, &mut findings)).unwrap_or_default();
        let (book, (language, calculated)) = match dossier.book.open() {
            Ok(book) => {
                findings.answers = answers(&book, &dossier);
                let calculated = calculate(&book, &earlier, task, &mut findings);
                (book, calculated)
            }
            Err(message) => {
                if dossier.faults.is_empty() {
                    findings.error(Place::default(), message);
                }
                (Book::default(), (Language::of_system(), None))
            }
        };
        let narrative = narrative::read(&book, &mut findings);
        let language = dossier.language.unwrap_or(language);
        let has_own_labels = dossier.templates.files().next().is_some();
        let locale = match has_own_labels {
            true => Locale::load(language, &dossier.templates).map_err(error::of_template)?,
            false => Locale::built_in(language).clone(),
        };
        let done = calculated.map(|(method, outcome)| {
            let mut results = outcome.results();
            if let Some(cover) = outcome.cover() {
                results.json["test"] = serde_json::json!(Test::of(cover));
            }
            let comparison = previous.and_then(|previous| compare(&previous, method, &results, &mut findings));
            if let Some(comparison) = &comparison {
                results.json["previous"] = comparison.json();
            }
            Done { method, outcome, results, comparison, profile, narrative }
        });
        if earlier.roughness.is_some() && done.is_some() && !findings.has("roughness-from-earlier") {
            findings.error(Place::default(), Message::new("roughness-not-needed"));
        }
        if !earlier.ratios.is_empty() && done.as_ref().is_some_and(|done| !done.outcome.takes_ratios()) {
            findings.error(Place::default(), Message::new("k-not-needed"));
        }
        findings.close_questions();
        if done.is_none() && !findings.has_errors() {
            findings.error(Place::default(), Message::new("nothing-calculated"));
        }
        let done = done.filter(|_| !findings.has_errors());
        let (answers, questions) = (findings.answers.clone(), findings.questions().to_vec());
        Ok(Self { task, book, locale, dossier, findings: findings.sorted(), answers, questions, done })
    }

    pub fn problems(&self) -> Vec<Problem> {
        self.findings.iter().map(|finding| finding.worded(&self.locale)).collect()
    }

    /// Whether the workbook has all that a programme needs.
    pub fn would_plan(&self) -> bool {
        let mut findings = Findings::with(self.answers.clone());
        calculate(&self.book, &Earlier::default(), Task::Plan, &mut findings).1.is_some() && !findings.has_errors()
    }

    /// The workbook's data with its problems marked, as XLSX.
    pub fn marked_copy(&self) -> Result<Vec<u8>, Error> {
        workbook::marked::write(&self.book, &self.findings, &self.locale).map_err(error::of_spreadsheet)
    }

    pub fn into_report(mut self) -> Result<Report, Error> {
        let problems = self.problems();
        let Some(Done { method, outcome, results, comparison, profile, narrative }) = self.done else {
            return Err(Error::Input(problems));
        };
        super::framing::name_subjects(&mut self.findings, &self.book);
        Ok(Report {
            task: self.task,
            method,
            outcome,
            results,
            comparison,
            profile,
            narrative,
            problems,
            findings: self.findings,
            locale: self.locale,
            dossier: self.dossier,
            document: Default::default(),
            json: Default::default(),
            fingerprint: Default::default(),
        })
    }
}

fn read_earlier(file: &Value) -> Option<Box<dyn Filed>> {
    (methods::named(file["method"].as_str()?)?.duty.as_ref()?.read)(&file["results"])
}

fn compare(previous: &Value, method: &Method, results: &Stored, findings: &mut Findings) -> Option<Comparison> {
    let fault = match (read_earlier(previous), &results.filed) {
        _ if previous["method"] != method.form.method => "previous-other-method",
        (Some(then), Some(now)) => {
            let tests = Ends::new(&previous["results"], &results.json).map(Test::in_results);
            return Some(Comparison::new(tests, Ends::new(then.measured(), now.measured()), findings));
        }
        (None, Some(_)) if method.duty.is_some() => "not-earlier-results",
        _ => "previous-not-compared",
    };
    findings.error(Place::default(), Message::new(fault));
    None
}

/// A profile answers for captions and words, where the job itself does not.
fn answers(book: &Book, dossier: &Dossier) -> Arc<Answers> {
    let profile = dossier.profile.as_ref().and_then(|source| source.open().ok()).unwrap_or_default();
    let of_firm = workbook::answers::given(&profile).filter(|(key, _)| Question::is_about_wording(key));
    let typed = of_firm
        .map(|(key, typed)| (key, Typed { place: Place::default(), ..typed }))
        .chain(workbook::answers::given(book));
    Arc::new(Answers { typed: typed.collect(), can_ask: book.is_job })
}

/// That of the method which the book names.
pub fn form_of(book: &Book) -> Option<&'static Form> {
    let forms: Vec<_> = methods::ALL.iter().map(|method| method.form).collect();
    MethodCell::find(book, &forms, &mut Findings::default()).map(|(_, form)| form)
}

pub fn names_a_method(path: &std::path::Path) -> bool {
    let book = workbook::open::Source::read(path).ok().and_then(|source| source.open().ok());
    book.as_ref().and_then(form_of).is_some()
}

type Calculated = Option<(&'static Method, Box<dyn Outcome>)>;

fn calculate(book: &Book, earlier: &Earlier, task: Task, findings: &mut Findings) -> (Language, Calculated) {
    let forms: Vec<_> = methods::ALL.iter().map(|method| method.form).collect();
    let found =
        MethodCell::find(book, &forms, findings).and_then(|(cell, form)| Some((cell, methods::named(form.method)?)));
    let Some((cell, method)) = found else { return (workbook::language_by_letters(book), None) };
    let place = cell.sheet.place(cell.value);
    let contents = Contents::find(book, method.form, cell, findings);
    warn_of_missing_letters(&contents, findings);
    for sheet in contents.sheets() {
        sheet.struck.iter().for_each(|&at| findings.remark(sheet.place(at), Message::new("struck-read")));
    }
    let outcome = match (task, method.plan) {
        (Task::Report, _) => (method.run)(&contents, earlier, findings),
        (Task::Plan, Some(plan)) => plan(&contents, earlier, findings),
        (Task::Plan, None) => {
            findings.error(place, Message::new("method-has-no-plan"));
            None
        }
    };
    (contents.language, outcome.map(|outcome| (method, outcome)))
}

/// Each character that the report's fonts lack, at the first cell that has it.
fn warn_of_missing_letters(contents: &Contents, findings: &mut Findings) {
    let mut told = std::collections::HashSet::from(['\n']);
    let own_words = contents.book.sheets.iter().filter(|sheet| workbook::narrative::captions(sheet).is_some());
    for sheet in contents.sheets().chain(own_words) {
        for (at, text) in sheet.texts() {
            let missing: String =
                text.chars().filter(|&letter| !type_set::is_printable(letter) && told.insert(letter)).collect();
            if !missing.is_empty() {
                findings.warn(
                    sheet.place(at),
                    Message::new("letter-without-font")
                        .list("codes", missing.chars().map(|letter| format!("U+{:04X}", letter as u32))),
                );
            }
        }
    }
}

pub fn new_workbook(name: &str, language: Language, example: Option<&str>) -> Result<Vec<u8>, Error> {
    let locale = Locale::built_in(language);
    if name == profile::FORM.method {
        return workbook::blank::write(&profile::FORM, &Default::default(), locale).map_err(error::of_spreadsheet);
    }
    let method = methods::named(name).ok_or_else(|| Error::UnknownMethod(name.to_owned()))?;
    let filling = example.map_or(Some(Default::default()), |example| method.example(example, locale));
    let filling =
        filling.ok_or_else(|| Error::UnknownMethod(format!("{name} --example={}", example.unwrap_or_default())))?;
    workbook::blank::write(method.form, &filling, locale).map_err(error::of_spreadsheet)
}
