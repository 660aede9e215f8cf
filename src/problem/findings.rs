//! The problems and questions that a run collects.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use super::place::{Address, Place};
use super::question::{Answers, Question, Typed};
use super::worded::{Problem, Severity};
use crate::locale::{Locale, Message};

/// A problem before it is worded.
#[derive(Clone, Debug)]
pub struct Finding {
    pub severity: Severity,
    pub place: Place,
    pub message: Message,
    /// It only tells how a file was read, which is no matter for the client's report.
    pub is_remark: bool,
    /// What its cell's row is about, in the user's words.
    pub subject: Option<String>,
}

impl Finding {
    pub fn error(place: Place, message: Message) -> Self {
        Self { severity: Severity::Error, place, message, is_remark: false, subject: None }
    }

    pub fn worded(&self, locale: &Locale) -> Problem {
        Problem {
            severity: self.severity,
            code: self.message.key.clone(),
            sheet: self.place.sheet.as_deref().map(str::to_owned),
            cell: self.place.cell.map(|cell| cell.to_string()),
            message: locale.text(&self.message),
            hint: locale.plain_hint(&self.message).unwrap_or_default(),
        }
    }
}

/// More problems of one kind in one column are a habit, which a few examples show as well.
const MOST_ALIKE: usize = 20;
const EXAMPLES: usize = 3;

#[derive(Debug, PartialEq, Eq, Hash)]
struct Likeness {
    severity: Severity,
    code: String,
    column_top: Place,
}

fn likeness(severity: Severity, place: &Place, message: &Message) -> Option<Likeness> {
    // A warning about a named part of the network is a result, and the report lists each.
    let is_named = || message.args.iter().any(|(name, _)| ["name", "section", "branch"].contains(name));
    if severity == Severity::Warning && is_named() {
        return None;
    }
    let column_top = Place::new(place.sheet.as_ref()?, 0, place.cell?.column);
    Some(Likeness { severity, code: message.key.clone(), column_top })
}

/// All the findings of a run. A cell gets one error however often it is read.
#[derive(Debug, Default)]
pub struct Findings {
    list: Vec<Finding>,
    seen: HashSet<(Place, String)>,
    rows_alike: HashMap<Likeness, BTreeSet<u32>>,
    errors_met: usize,
    pub answers: Arc<Answers>,
    questions: Vec<Question>,
    asked: HashMap<(String, Place), usize>,
}

impl Findings {
    pub fn with(answers: Arc<Answers>) -> Self {
        Self { answers, ..Self::default() }
    }

    /// Notes a question or a reading. Returns its answer; or else, where it can be asked, its proposal, so
    /// that reading goes on and the later questions come in the same round.
    pub fn ask(&mut self, mut question: Question) -> Option<String> {
        if let Some(Typed { text, place }) = self.answers.typed.get(&question.key).cloned() {
            question.answer = question.understand(&text);
            if question.answer.is_none() && place.cell.is_some() {
                question.needs_answer = true;
                let choices = question.choices.iter().map(|choice| choice.text.clone());
                self.warn(place, Message::new("answer-unknown").with("text", text).list("choices", choices));
            }
        }
        let may_assume = self.answers.can_ask || !question.needs_answer;
        let outcome = question.answer.clone().or_else(|| question.proposed.clone().filter(|_| may_assume));
        if self.answers.can_ask {
            // A word or a name is asked about once, while each table keeps its own columns.
            let table =
                if Question::is_of_kind(&question.key, "column") { question.place.clone() } else { Place::default() };
            match *self.asked.entry((question.key.clone(), table)).or_insert(self.questions.len()) {
                known if known == self.questions.len() => self.questions.push(question),
                known if !self.questions[known].needs_answer => self.questions[known] = question,
                _ => {}
            }
        }
        outcome
    }

    pub fn questions(&self) -> &[Question] {
        &self.questions
    }

    /// Open questions become the errors; the others may only follow from them, and wait.
    pub fn close_questions(&mut self) {
        let mut keys = HashSet::new();
        let open = self.questions.iter().filter(|question| question.is_open() && keys.insert(&question.key));
        let message = |question: &Question| Message::new("question-open").with("question", question.message.clone());
        let open = Vec::from_iter(open.map(|question| Finding::error(question.place.clone(), message(question))));
        if !open.is_empty() {
            self.errors_met += open.len();
            self.list.retain(|finding| finding.is_remark || finding.message.key == "answer-unknown");
            self.list.extend(open);
        }
    }

    pub fn remark(&mut self, place: Place, message: Message) {
        let count = self.list.len();
        self.warn(place, message);
        self.list[count..].iter_mut().for_each(|finding| finding.is_remark = true);
    }

    pub fn error(&mut self, place: Place, message: Message) {
        self.errors_met += 1;
        self.add(Severity::Error, place, message);
    }

    pub fn warn(&mut self, place: Place, message: Message) {
        self.add(Severity::Warning, place, message);
    }

    fn add(&mut self, severity: Severity, place: Place, message: Message) {
        let alike = likeness(severity, &place, &message).zip(place.cell);
        if let Some((likeness, cell)) = &alike
            && let Some(rows) = self.rows_alike.get_mut(likeness).filter(|rows| rows.len() > MOST_ALIKE)
        {
            rows.insert(cell.row);
        } else if self.is_new(&place, &message, severity) {
            if let Some((likeness, cell)) = alike {
                self.rows_alike.entry(likeness).or_default().insert(cell.row);
            }
            self.list.push(Finding { severity, place, message, is_remark: false, subject: None });
        }
    }

    fn is_new(&mut self, place: &Place, message: &Message, severity: Severity) -> bool {
        let kind = match (place.cell, severity) {
            (Some(_), Severity::Error) => String::new(),
            (Some(_), Severity::Warning) => message.key.clone(),
            (None, _) => format!("{message:?}"),
        };
        self.seen.insert((place.clone(), kind))
    }

    pub fn has(&self, code: &str) -> bool {
        self.list.iter().any(|finding| finding.message.key == code)
    }

    pub fn has_errors(&self) -> bool {
        self.errors_met > 0
    }

    /// Runs a step and says whether it met no error.
    pub fn clean<T>(&mut self, step: impl FnOnce(&mut Self) -> T) -> (T, bool) {
        let before = self.errors_met;
        let value = step(self);
        (value, self.errors_met == before)
    }

    /// Errors first, then by sheet and cell. A habit is a few examples and a count of the rest.
    pub fn sorted(&self) -> Vec<Finding> {
        let mut all = self.list.clone();
        all.sort_by(|a, b| (a.severity, &a.place).cmp(&(b.severity, &b.place)));
        let mut shown: HashMap<Likeness, Vec<u32>> = HashMap::new();
        let mut list = Vec::new();
        for finding in all {
            let habit = likeness(finding.severity, &finding.place, &finding.message)
                .and_then(|likeness| Some((self.rows_alike.get(&likeness)?, likeness)))
                .filter(|(rows, _)| rows.len() > MOST_ALIKE);
            let Some(((rows, likeness), cell)) = habit.zip(finding.place.cell) else {
                list.push(finding);
                continue;
            };
            let shown = shown.entry(likeness).or_default();
            if shown.len() < EXAMPLES {
                list.push(finding);
            } else if shown.len() == EXAMPLES {
                let rest = rows.iter().filter(|row| !shown.contains(row)).take(MOST_ALIKE / 2);
                let message = Message::new("more-alike")
                    .with("cell", Address { row: shown[0], ..cell }.to_string())
                    .with("count", rows.len() - EXAMPLES)
                    .list("cells", rest.map(|&row| Address { row, ..cell }.to_string()));
                list.push(Finding { message, ..finding });
            }
            shown.push(cell.row);
        }
        list
    }
}
