//! Makes a folder a job: reads it as a report would, and writes down what had to be asked.

mod location;
mod sheets;

use std::collections::{BTreeMap, HashMap, HashSet};

pub use location::Location;
use sheets::Job;

use crate::forms::profile;
use crate::job::dossier::Dossier;
use crate::job::error::{self, Error};
use crate::job::options::Task;
use crate::job::pipeline::{self, Run};
use crate::locale::{Language, Locale, Message};
use crate::methods;
use crate::problem::question::Question;
use crate::problem::{Finding, Findings, Place};
use crate::workbook::blank::Filling;
use crate::workbook::form::{Field, Form};
use crate::workbook::open::{Folder, JOB_NAME, Source};
use crate::workbook::prose::{self, Said};
use crate::workbook::sheet::Book;
use crate::workbook::{self, Contents, MethodCell, answers, words};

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

pub fn import(dossier: &Dossier, folder: Folder, request: Request) -> Result<Imported, Error> {
    let refusal = |message| {
        let spoken = Locale::built_in(dossier.language.unwrap_or_else(Language::of_system));
        Error::Input(vec![Finding::error(Place::default(), message).worded(spoken)])
    };
    let old = folder.files.get(JOB_NAME).map(|bytes| Source::of_file(JOB_NAME.as_ref(), bytes.clone()).open());
    let old = old.transpose().map_err(refusal)?;
    let form = form_of(request.method, old.as_ref()).map_err(refusal)?;
    let locale = locale_of(dossier, &folder, old.as_ref()).map_err(refusal)?;
    let Given { typed, asked, settings } = Given::gather(old.as_ref(), request.answers, form);
    let job = Job { form, locale, old: old.as_ref(), said: Vec::new(), set: Vec::new() };
    let mut trial = Trial { dossier, folder, task: request.task, job };
    trial.fill_settings(settings, &typed)?;
    let (last, first_asked) = trial.try_proposals(typed.clone())?;

    let mut accepted = HashSet::new();
    let settle = |found: &Question| {
        let mut question = match first_asked.get(&found.key) {
            Some(first) => Question { place: found.place.clone(), ..first.clone() },
            None => Question { needs_answer: found.needs_answer || asked.contains(&found.key), ..found.clone() },
        };
        let is_unanswered = question.is_open() && !typed.contains_key(&question.key);
        if request.accepts_proposals && is_unanswered && question.proposed.is_some() {
            question.answer.clone_from(&question.proposed);
            accepted.insert(question.key.clone());
        }
        question
    };
    let questions = Vec::from_iter(last.questions.iter().map(settle));
    let run = trial.run(&questions, &typed, &last.book)?;
    let workbook = trial.folder.files.remove(JOB_NAME).unwrap_or_default();
    Ok(Imported { workbook, run, questions, accepted, said: trial.job.said })
}

fn form_of(method: Option<&str>, old: Option<&Book>) -> Result<&'static Form, Message> {
    match (method.and_then(methods::named).map(|method| method.form), old.and_then(pipeline::form_of)) {
        (Some(wanted), Some(known)) if wanted.method != known.method => {
            Err(Message::new("import-other-method").with("method", known.method))
        }
        (wanted, known) => known.or(wanted).ok_or_else(|| Message::new("import-needs-method")),
    }
}

/// A job's workbook keeps the language that it was first written in.
fn locale_of(dossier: &Dossier, folder: &Folder, old: Option<&Book>) -> Result<&'static Locale, Message> {
    let of = |book: &Book| Locale::built_in(dossier.language.unwrap_or_else(|| workbook::language_by_letters(book)));
    let Some(old) = old else {
        return if folder.files.is_empty() { Err(Message::new("file-empty")) } else { Ok(of(&folder.open()?)) };
    };
    let is_own =
        |locale: &&Locale| old.sheets.first().is_some_and(|first| locale.label("sheet-general") == *first.title);
    Ok(Locale::all().find(is_own).unwrap_or_else(|| of(old)))
}

/// What the user has said, in the job's workbook and on the page.
#[derive(Default)]
struct Given {
    typed: BTreeMap<String, String>,
    /// The keys that stay on the sheet of questions once they are answered.
    asked: HashSet<String>,
    /// From the page; each goes into its own cell.
    settings: Vec<(&'static Field, String)>,
}

impl Given {
    fn gather(old: Option<&Book>, mut from_page: BTreeMap<String, String>, form: &Form) -> Self {
        let mut given = Self::default();
        for sheet in old.iter().flat_map(|old| &old.sheets) {
            for (key, typed) in answers::read(sheet) {
                given.asked.extend(words::is("sheet-questions", &sheet.title).then(|| key.clone()));
                given.typed.extend(typed.map(|typed| (key, typed.text)));
            }
        }
        for field in form.settings() {
            if let Some((key, text)) = from_page.remove_entry(&Question::key("setting", &[field.id])) {
                given.typed.remove(&key);
                given.settings.push((field, text));
            }
        }
        given.asked.extend(from_page.iter().filter(|(_, text)| !text.trim().is_empty()).map(|(key, _)| key.clone()));
        given.typed.extend(from_page);
        given.typed.retain(|_, text| !text.trim().is_empty());
        given
    }
}

/// A folder that is read again and again, each time with a new draft of its workbook.
struct Trial<'a> {
    dossier: &'a Dossier,
    folder: Folder,
    task: Task,
    job: Job<'a>,
}

impl Trial<'_> {
    fn run(&mut self, questions: &[Question], typed: &BTreeMap<String, String>, book: &Book) -> Result<Run, Error> {
        let bytes = self.job.write(questions, typed, book).map_err(error::of_spreadsheet)?;
        self.folder.files.insert(JOB_NAME.to_owned(), bytes);
        Run::new(Dossier { book: Source::Job(self.folder.clone()), ..self.dossier.clone() }, self.task)
    }

    /// With those from the page, and in a new job with those that its files give.
    fn fill_settings(
        &mut self,
        set: Vec<(&'static Field, String)>,
        typed: &BTreeMap<String, String>,
    ) -> Result<(), Error> {
        if self.job.old.is_some() && set.is_empty() {
            return Ok(());
        }
        let (run, job) = (self.run(&[], typed, &Book::default())?, &mut self.job);
        let Some(contents) = contents(&run, job.form) else { return Ok(()) };
        job.said = if job.old.is_none() { prose::settings(&contents) } else { Vec::new() };
        job.said.retain(|said| set.iter().all(|(field, _)| *field != said.field));
        for (field, text) in set {
            let (cell, general) = (contents.settings.get(field), Some(&contents.settings.sheet.name));
            let at = cell.place().cell.filter(|_| cell.place().sheet.as_ref() == general);
            job.set.extend(at.map(|at| (at, cell.question().shown(text.trim(), job.locale))));
        }
        Ok(())
    }

    /// So that the questions which would follow from proposals are asked at once. Returns the last run, and each
    /// question as it stood when it was first open.
    fn try_proposals(
        &mut self,
        mut tried: BTreeMap<String, String>,
    ) -> Result<(Run, HashMap<String, Question>), Error> {
        let (mut first_asked, mut rounds) = (HashMap::new(), 0);
        loop {
            let (run, count) = (self.run(&[], &tried, &Book::default())?, tried.len());
            for question in run.questions.iter().filter(|question| question.is_open()) {
                first_asked.entry(question.key.clone()).or_insert_with(|| question.clone());
                if let Some(proposed) = &question.proposed {
                    tried.entry(question.key.clone()).or_insert_with(|| proposed.clone());
                }
            }
            rounds += 1;
            if tried.len() == count || rounds == MOST_ROUNDS {
                return Ok((run, first_asked));
            }
        }
    }
}

fn contents<'a>(run: &'a Run, form: &'static Form) -> Option<Contents<'a>> {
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
        let kept = answers::given(&old).map(|(key, typed)| (key, typed.text)).collect();
        let wording = self
            .questions
            .iter()
            .filter(|question| question.answer.is_some() && Question::is_about_wording(&question.key));
        let wording = Vec::from_iter(wording.map(|question| Question {
            needs_answer: true,
            place: Place::default(),
            ..question.clone()
        }));
        sheets::profile(&profile::FORM, &filling, &wording, kept, Locale::built_in(self.run.locale.language))
            .map_err(error::of_spreadsheet)
    }
}
