//! What each column is taken for: the user's answers, and the questions where a caption leaves doubt.

use super::caption::{Match, UnitFound, caption_key};
use super::form::{Field, Kind, LINE};
use super::header::{Header, Heading};
use super::part::Part;
use super::sheet::SheetRow;
use super::units::PIECES;
use super::vocabulary::Phrase;
use super::{names, number, words};
use crate::locale::Message;
use crate::physics::Line;
use crate::physics::pipes::OUTER_MM;
use crate::problem::question::{Choice, Question, SKIP};
use crate::problem::{Findings, Place};

pub type Meaning = (&'static Field, Option<Line>);

pub fn id((field, line): Meaning) -> String {
    line.map_or_else(|| field.id.to_owned(), |line| format!("{} {}", field.id, line.id()))
}

impl Header {
    fn meanings(&self) -> Vec<Meaning> {
        let mut all = Vec::new();
        for field in self.form.fields() {
            let lines = Line::BOTH.map(Some).into_iter().filter(|_| field.is_per_line && field.unit != Some(PIECES));
            if !all.contains(&(field, None)) {
                all.extend([None].into_iter().chain(lines).map(|line| (field, line)));
            }
        }
        all
    }

    /// What like files have in common: a short hash of their captions.
    pub fn family(&self) -> String {
        let letters = self.headings.iter().flat_map(|heading| names::key(&heading.caption.text).into_bytes());
        format!("{:04x}", letters.fold(0_u16, |hash, byte| hash.wrapping_mul(263).wrapping_add(byte.into())))
    }

    /// «Канал 1» means a thing of its own in each make of logger, so a log's answers are its family's.
    pub fn question(&self, heading: &Heading, place: Place) -> Question {
        let table =
            if self.form.is_open { format!("{} {}", self.form.id, self.family()) } else { self.form.id.to_owned() };
        let message =
            Message::new("ask-column").with("caption", &heading.caption.text).with("table", Message::new(self.form.id));
        let choice = |(field, line): Meaning| {
            let on = |line: Line| Message::new(format!("choice-on-{}", line.id())).with("column", field.name());
            Choice { id: id((field, line)), text: line.map_or_else(|| field.name(), on) }
        };
        let question = Question::new(message, &[&table, &caption_key(&heading.caption.text)], place);
        question.among_labels(&[SKIP]).among(self.meanings().into_iter().map(choice))
    }

    /// Takes a column for what an answer or a proposal says.
    fn set(&mut self, index: usize, answer: &str) {
        let meaning = self.meanings().into_iter().find(|&meaning| id(meaning) == answer);
        let heading = &mut self.headings[index];
        heading.found = meaning.map(|(field, line)| Match::given(field, line, &heading.caption));
        heading.is_answered = true;
    }

    pub(super) fn take_answers(&mut self, findings: &Findings) {
        if findings.answers.typed.is_empty() {
            return;
        }
        for index in 0..self.headings.len() {
            let question = self.question(&self.headings[index], Place::default());
            if let Some(answer) =
                findings.answers.typed.get(&question.key).and_then(|typed| question.understand(&typed.text))
            {
                self.set(index, &answer);
            }
        }
        self.recount();
    }
}

impl Part<'_> {
    /// Whether the column's unit and values would do for a field.
    pub(super) fn fits(&self, heading: &Heading, field: &Field) -> bool {
        let (unit, has_figures) = (heading.caption.unit_for(field), self.holds_figures(heading.column));
        match field.kind {
            Kind::Number { .. } | Kind::Whole { .. } if field.unit.is_some() => {
                (has_figures || !field.usual.is_empty()) && matches!(unit, UnitFound::Known(_) | UnitFound::Absent)
            }
            Kind::Number { .. } | Kind::Whole { .. } => has_figures && heading.caption.units.is_empty(),
            _ => !has_figures && heading.caption.units.is_empty(),
        }
    }

    /// Of the fields that a vague caption may mean, the one whose usual values are all that the column holds.
    fn by_values(&self, heading: &Heading, vague: &'static Field) -> &'static Field {
        let numbers = Vec::from_iter(self.values(heading.column).filter_map(|value| value.as_number()));
        let has_all = |field: &&Field| !numbers.is_empty() && numbers.iter().all(|number| field.usual.contains(number));
        self.header.form.fields().filter(|field| field.unit == vague.unit).find(has_all).unwrap_or(vague)
    }

    /// The absent field that a column's texts alone show: «Т1» and «Т2» are lines, and `219х6` is a pipe.
    fn shown_by_values(&self, heading: &Heading) -> Option<&'static Field> {
        let all = |is: &dyn Fn(&str) -> bool| self.values(heading.column).all(|value| value.as_text().is_some_and(is));
        let is_pipe = |text: &str, field: &Field| {
            number::outer_and_wall(text).is_some_and(|(outer, _)| field.usual.contains(&outer))
        };
        let is_shown = |field: &&'static Field| match field.kind {
            Kind::Choice(lines) if *field == &LINE => all(&|text| lines.iter().any(|line| words::is(line, text))),
            _ => {
                field.usual == OUTER_MM
                    && self.values(heading.column).any(|value| value.as_text().is_some_and(|text| is_pipe(text, field)))
            }
        };
        self.header.form.fields().filter(|field| !self.header.has(field)).find(is_shown)
    }

    /// The field that a title or a note says the column is, against its caption: «длины в однотрубном исчислении».
    pub(super) fn noted_rival(&self, heading: &Heading) -> Option<&'static Field> {
        let rival = heading.found.as_ref()?.field.rival.filter(|rival| !heading.caption.rules_out(rival.id))?;
        let is_prose = |row: &&SheetRow| row.cells.len() <= 2 && !self.header.rows.contains(&row.index);
        let mut texts =
            self.sheet.rows.iter().filter(is_prose).flat_map(|row| &row.cells).filter_map(|(_, value)| value.as_text());

        (!self.header.has(rival) && texts.any(|text| Phrase::new(text).is_listed(rival.id, "noted"))).then_some(rival)
    }

    /// `Some` if the column calls for a question, with its proposal.
    fn doubt(&self, heading: &Heading) -> Option<Option<Meaning>> {
        let (header, caption) = (&self.header, &heading.caption);
        if let Some(found) = &heading.found {
            let noted = self.noted_rival(heading).map(|rival| Some((rival, None)));
            return noted.or(found.is_vague.then(|| Some((self.by_values(heading, found.field), found.line))));
        }
        if let Some(field) = self.shown_by_values(heading) {
            return Some(Some((field, caption.line().filter(|_| field.is_per_line))));
        }
        let line = |field: &Field| caption.line().filter(|_| field.is_per_line && field.unit != Some(PIECES));
        let is_absent = |field: &&'static Field| {
            header.matches().all(|(_, found)| {
                found.field != *field || line(field).is_some() && found.line == line(field).map(Line::other)
            })
        };
        let is_missing = |field: &&'static Field| {
            header.form.marks.iter().any(|any| any.contains(field) && header.missing.contains(&any[0]))
        };
        let wanted = header.form.fields().filter(is_absent);
        let similar = Vec::from_iter(wanted.filter(|field| caption.resembles(field)));
        let fitting = similar.iter().filter(|field| self.fits(heading, field));
        let is_allowed = |field: &&&'static Field| {
            !caption.rules_out(field.id) && !caption.text.split([' ', ',']).any(|word| words::is("word-absolute", word))
        };
        let closest =
            fitting.filter(is_allowed).max_by_key(|field| (caption.likeness(field), is_missing(field))).copied();
        let is_beside = |field: &&'static Field| caption.unit_for(field) != UnitFound::Absent || is_missing(field);
        if caption.is_clerical() && header.missing.is_empty()
            || caption.is_foreign_to(header.form.id) && closest.filter(is_beside).is_none()
        {
            return None;
        }
        let has_rival = |field: &&'static Field| {
            let mut others =
                header.headings.iter().filter(|other| other.column != heading.column && other.found.is_none());
            others.any(|other| {
                other.caption.resembles(field) && self.fits(other, field) && other.caption.line() == caption.line()
            })
        };
        let is_needed = header.form.fields().filter(is_missing).any(|field| self.fits(heading, field));
        let is_counted = caption.units == [PIECES] && !similar.is_empty();
        // Rows are named in their first column of text.
        let first = header.headings.iter().find(|other| !self.holds_figures(other.column));
        let is_first = first.is_some_and(|first| first.column == heading.column) && header.missing.len() == 1;
        let name = header.missing.iter().copied().find(|field| is_first && matches!(field.kind, Kind::Name));
        (closest.is_some() || is_needed || is_counted)
            .then(|| closest.filter(|field| !has_rival(field)).or(name).map(|field| (field, line(field))))
    }

    /// Notes what each filled column is taken for, and asks where that is in doubt.
    pub(super) fn settle_columns(&mut self, findings: &mut Findings) {
        for index in 0..self.header.headings.len() {
            let heading = &self.header.headings[index];
            if !self.has_data(heading.column) {
                continue;
            }
            let question = self.header.question(heading, self.sheet.place(heading.at));
            match (!heading.is_answered && !self.header.form.is_open).then(|| self.doubt(heading)).flatten() {
                Some(proposed) => {
                    let answer = findings.ask(question.proposing(proposed.map(id)));
                    self.header.set(index, answer.as_deref().unwrap_or(SKIP));
                    self.header.recount();
                }
                None => {
                    let taken = heading.found.as_ref().map_or(SKIP.to_owned(), |found| id((found.field, found.line)));
                    findings.ask(question.taken_as(taken));
                }
            }
        }
        self.header.recount();
    }
}
