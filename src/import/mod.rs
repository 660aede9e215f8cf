//! Makes a folder a job: reads it as a report would, and writes down what had to be asked.

mod location;
mod sheets;

use std::collections::{BTreeMap, HashMap, HashSet};

use crate::forms::profile;
use crate::job::dossier::Dossier;
use crate::job::error::{self, Error};
use crate::job::options::Task;
use crate::job::pipeline::{self, Run};
use crate::locale::{Locale, Message};
use crate::methods;
use crate::problem::question::Question;
use crate::problem::{Findings, Place};
use crate::workbook::blank::Filling;
use crate::workbook::open::{Folder, JOB_NAME, Source};
use crate::workbook::prose::{self, Said};
use crate::workbook::sheet::Book;
use crate::workbook::{self, Contents, MethodCell, answers, words};
pub use location::Location;
use sheets::Job;

/// An answer can open a table whose columns then raise questions, but such chains are short.
const MOST_ROUNDS: usize = 6;

pub struct Request<'a> {
    /// None for a folder that is a job already.
    pub method: Option<&'a str>,
    pub task: Task,
    /// Answers from the page, by key. An empty one withdraws the earlier.
    pub answers: BTreeMap<String, String>,
    pub accepts_proposals: bool,
}

pub struct Imported {
    pub workbook: Vec<u8>,
    /// Of the folder with that workbook in it.
    pub run: Run,
    /// The questions and the readings. Like files' columns stand once for each file.
    pub questions: Vec<Question>,
    /// The keys of the questions whose proposals were accepted now.
    pub accepted: HashSet<String>,
    /// The settings that were found in the files now.
    pub said: Vec<Said>,
}

pub fn import(dossier: &Dossier, mut folder: Folder, request: Request) -> Result<Imported, Error> {
    let spoken = Locale::built_in(dossier.language.unwrap_or_else(crate::locale::Language::of_system));
    let refusal = |message| {
        let mut findings = Findings::default();
        findings.error(Place::default(), message);
        Error::Input(findings.sorted().iter().map(|finding| finding.worded(spoken)).collect())
    };
    let old = folder.files.get(JOB_NAME).map(|bytes| Source::of_file(JOB_NAME.as_ref(), bytes.clone()).open());
    let old = old.transpose().map_err(refusal)?;
    let form = match (
        request.method.and_then(methods::named).map(|method| method.form),
        old.as_ref().and_then(pipeline::form_of),
    ) {
        (Some(wanted), Some(known)) if wanted.method != known.method => {
            return Err(refusal(Message::new("import-other-method").with("method", known.method)));
        }
        (wanted, known) => known.or(wanted).ok_or_else(|| refusal(Message::new("import-needs-method")))?,
    };
    let book = match &old {
        Some(_) => None,
        None if folder.files.is_empty() => return Err(refusal(Message::new("file-empty"))),
        None => Some(folder.open().map_err(refusal)?),
    };
    let general = old.iter().flat_map(|old| old.sheets.first()).map(|sheet| &*sheet.title);
    let own_language =
        general.flat_map(|title| Locale::all().find(|locale| locale.label("sheet-general") == title)).next();
    let by_letters = || workbook::language_by_letters(book.as_ref().or(old.as_ref()).unwrap_or(&Book::default()));
    let locale = own_language.unwrap_or_else(|| Locale::built_in(dossier.language.unwrap_or_else(by_letters)));

    let (mut typed, mut asked) = (BTreeMap::new(), HashSet::new());
    for sheet in old.iter().flat_map(|old| &old.sheets) {
        for (key, answer, _) in answers::read(sheet) {
            asked.extend(words::is("sheet-questions", &sheet.title).then(|| key.clone()));
            typed.extend(answer.map(|answer| (key, answer)));
        }
    }
    // From the page, a setting goes into its own cell.
    let mut answers = request.answers;
    let set = Vec::from_iter(form.settings().filter_map(|field| {
        let key = Question::key("setting", &[field.id]);
        Some((field, answers.remove(&key).inspect(|_| _ = typed.remove(&key))?))
    }));
    asked.extend(answers.iter().filter(|(_, answer)| !answer.trim().is_empty()).map(|(key, _)| key.clone()));
    typed.extend(answers);
    typed.retain(|_, answer| !answer.trim().is_empty());
    let mut job = Job { form, locale, old: old.as_ref(), said: Vec::new(), set: Vec::new() };
    let mut run_with = |job: &Job, questions: &[Question], typed: &BTreeMap<String, String>, book: &Book| {
        let bytes = job.write(questions, typed, book).map_err(error::of_spreadsheet)?;
        folder.files.insert(JOB_NAME.to_owned(), bytes.clone());
        Ok::<_, Error>((
            bytes,
            Run::new(Dossier { book: Source::Job(folder.clone()), ..dossier.clone() }, request.task)?,
        ))
    };
    if old.is_none() || !set.is_empty() {
        let run = run_with(&job, &[], &typed, &Book::default())?.1;
        if let Some(contents) = contents(&run, form) {
            job.said = if old.is_none() { prose::settings(&contents) } else { Vec::new() };
            job.said.retain(|(said, ..)| set.iter().all(|(field, _)| field != said));
            let placed = |(field, text): (_, String)| {
                let (cell, general) = (contents.settings.get(field), Some(&contents.settings.sheet.name));
                let at = cell.place().cell.filter(|_| cell.place().sheet.as_ref() == general)?;
                Some((at, cell.question().shown(text.trim(), locale)))
            };
            job.set = set.into_iter().filter_map(placed).collect();
        }
    }

    // Proposals are tried out, so that the questions which would follow from them are asked at once.
    let (mut tried, mut first_asked) = (typed.clone(), HashMap::new());
    let mut rounds = 0;
    let last = loop {
        let run = run_with(&job, &[], &tried, &Book::default())?.1;
        let count = tried.len();
        for question in run.questions.iter().filter(|question| question.is_open()) {
            first_asked.entry(question.key.clone()).or_insert_with(|| question.clone());
            question
                .proposed
                .iter()
                .for_each(|proposed| _ = tried.entry(question.key.clone()).or_insert(proposed.clone()));
        }
        rounds += 1;
        if tried.len() == count || rounds == MOST_ROUNDS {
            break run;
        }
    };
    let mut accepted = HashSet::new();
    let settle = |found: &Question| {
        let mut question = match first_asked.get(&found.key) {
            Some(first) => Question { place: found.place.clone(), ..first.clone() },
            None => Question { needs_answer: found.needs_answer || asked.contains(&found.key), ..found.clone() },
        };
        if request.accepts_proposals
            && question.is_open()
            && question.proposed.is_some()
            && !typed.contains_key(&question.key)
        {
            question.answer.clone_from(&question.proposed);
            accepted.insert(question.key.clone());
        }
        question
    };
    let questions = Vec::from_iter(last.questions.iter().map(settle));
    let (workbook, run) = run_with(&job, &questions, &typed, &last.book)?;
    Ok(Imported { workbook, run, questions, accepted, said: job.said })
}

fn contents<'a>(run: &'a Run, form: &'static workbook::form::Form) -> Option<Contents<'a>> {
    let quiet = &mut Findings::with(run.answers.clone());
    Some(Contents::find(&run.book, form, MethodCell::find(&run.book, &[form], quiet)?.0, quiet))
}

impl Imported {
    /// Each question once.
    pub fn asked(&self) -> impl Iterator<Item = &Question> {
        let mut keys = HashSet::new();
        self.questions.iter().filter(move |question| question.needs_answer && keys.insert(&question.key))
    }

    /// Every general setting as a question, answered by what its cell holds.
    pub fn settings(&self) -> Vec<Question> {
        let Some((form, contents)) =
            pipeline::form_of(&self.run.book).and_then(|form| Some((form, contents(&self.run, form)?)))
        else {
            return Vec::new();
        };
        let setting = |field| {
            let cell = contents.settings.get(field);
            let (place, mut question) = (cell.place(), cell.question());
            let value = self.run.book.sheet(&place).zip(place.cell).and_then(|(sheet, at)| sheet.get(at));
            question.message.key = "setting-with-unit".into();
            Question { answer: value.map(|value| value.shown()), needs_answer: false, ..question }
        };
        form.settings().skip(1).map(setting).collect()
    }

    /// The firm's profile, or a blank one, with the answers about captions and words added.
    pub fn profile(&self) -> Result<Vec<u8>, Error> {
        let old = self.run.dossier.profile.as_ref().and_then(|source| source.open().ok()).unwrap_or_default();
        let quiet = &mut Findings::default();
        let contents = MethodCell::find(&old, &[&profile::FORM], quiet)
            .map(|(cell, form)| Contents::find(&old, form, cell, quiet));
        let filling = contents
            .map(|contents| Filling::copied(&contents, &profile::FORM, profile::FORM.tables))
            .unwrap_or_default();
        let kept = answers::given(&old).map(|(key, (answer, _))| (key, answer)).collect();
        let wording = self
            .questions
            .iter()
            .filter(|question| question.answer.is_some() && Question::is_about_wording(&question.key));
        let wording = Vec::from_iter(wording.map(|question| Question {
            needs_answer: true,
            place: Place::default(),
            ..question.clone()
        }));
        sheets::profile(&profile::FORM, &filling, &wording, &kept, Locale::built_in(self.run.locale.language))
            .map_err(error::of_spreadsheet)
    }
}
