//! Finds a form's tables in a book by their captions, wherever they are.

mod header;
mod headless;
mod parts;
mod rows;
mod shape;
mod totals;

use std::collections::HashSet;
use std::sync::Arc;

use super::form::{Form, Kind, TableForm};
use super::header::Heading;
use super::part::Part;
use super::settings::{MethodCell, Settings};
use super::sheet::{Book, Sheet, SheetRow};
use super::table::Table;
use super::{answers, names, words};
use crate::locale::{Language, Message};
use crate::problem::question::{Answers, Question, SKIP};
use crate::problem::{Findings, Place};

/// What a book holds of a form.
pub struct Contents<'a> {
    pub settings: Settings<'a>,
    pub language: Language,
    pub answers: Arc<Answers>,
    pub form: &'static Form,
    pub book: &'a Book,
    pub(super) parts: Vec<Part<'a>>,
    /// The tables that are none of the form's.
    strangers: Vec<Part<'a>>,
}

impl<'a> Contents<'a> {
    pub fn find(book: &'a Book, form: &'static Form, method: MethodCell<'a>, findings: &mut Findings) -> Self {
        let (mut parts, mut strangers, mut general) = (Vec::<Part>::new(), Vec::new(), Vec::new());
        for sheet in book.sheets.iter().filter(|sheet| !answers::is_ours(sheet)) {
            let (first_part, first_list) = (parts.len(), general.len());
            let mut parts_of = |sheet| parts::of_sheet(sheet, form.tables, &method, &mut general, findings);
            let mut found = parts_of(sheet);
            found.extend(sheet.by_months().into_iter().flat_map(&mut parts_of));
            let turned = found.iter().filter(|part| part.sheet.is_turned && !part.is_stranger());
            let turned = Vec::from_iter(turned.map(|part| part.header.headings[0].column));
            found.retain(|part| part.sheet.is_turned || !turned.iter().any(|row| part.header.rows.contains(row)));
            let is_unread =
                book.is_job && found.iter().all(|part| part.is_stranger() || !part.header.missing.is_empty());
            if let Some(both) = is_unread.then(|| sheet.by_times()).flatten() {
                found = both.iter().flat_map(parts_of).filter(|part| !part.is_stranger()).collect();
            }
            let (foreign, own): (Vec<_>, Vec<_>) = found.into_iter().partition(Part::is_stranger);
            parts.extend(own);
            // A near miss gets a message of its own, which names the missing column.
            let is_told = |part: &Part| part.header.missing.is_empty() || !part.rows.is_empty();
            let has_settings = sheet.name == method.sheet.name || book.is_job && general.len() > first_list;
            if has_settings || parts[first_part..].iter().any(is_told) {
                let unread = foreign.iter().filter(|part| !part.rows.is_empty() && !sheet.is_hidden);
                unread.for_each(|part| findings.remark(part.place(), Message::new("table-unread")));
            } else if let Some(part) = headless::continuation(sheet, &parts) {
                parts.push(part);
            } else if book.is_job || headless::shows_figures(sheet) {
                headless::report_unread(sheet, findings);
            }
            strangers.extend(foreign);
        }
        headless::report_unopened(book, findings);
        totals::restore_names(&mut parts, findings);
        let mut settings = Settings::read(form, &method, &parts, findings);
        for (sheet, header) in general.iter().filter(|(sheet, _)| book.is_job && sheet.name != method.sheet.name) {
            if let Some(list) = MethodCell::of_list(sheet, header) {
                settings.add(Settings::read(form, &list, &parts, findings), findings);
            }
        }
        settings.take_answers(form, book, findings);
        let in_tables = || parts.iter().filter(|_| !book.is_job).flat_map(|part| part.header.matches());
        let matches = || settings.matches().chain(in_tables().map(|(_, found)| found));
        let votes = |&language: &Language| matches().map(|found| found.votes[language as usize]).sum::<u32>();
        let language = Language::ALL.into_iter().rev().max_by_key(votes).unwrap_or(Language::Russian);
        Self { settings, language, answers: findings.answers.clone(), form, book, parts, strangers }
    }

    /// For reading again what has been read, without saying anything twice.
    pub fn quiet(&self) -> Findings {
        Findings::with(self.answers.clone())
    }

    /// The sheets that something is read from.
    pub fn sheets(&self) -> impl Iterator<Item = &'a Sheet> {
        let is_used = |sheet: &&Sheet| {
            sheet.name == self.settings.sheet.name || self.parts.iter().any(|part| part.sheet.name == sheet.name)
        };
        self.book.sheets.iter().filter(is_used)
    }

    /// A table that the method cannot do without.
    pub fn required(&self, form: &'static TableForm, findings: &mut Findings) -> Option<Table<'_>> {
        let (table, is_clean) = findings.clean(|findings| self.table(form, true, findings));
        match &table {
            None => {
                self.ask_for(form, findings);
                if is_clean {
                    findings.error(Place::default(), describe("table-missing", form));
                }
            }
            Some(table) if table.is_empty() => {
                findings.error(table.place(), Message::new("table-empty").with("table", Message::new(form.id)));
                return None;
            }
            _ => {}
        }
        table
    }

    /// Proposes the unread table that is most like a missing one.
    pub fn ask_for(&self, form: &'static TableForm, findings: &mut Findings) {
        if !self.answers.can_ask || findings.questions().iter().any(|own| own.is_open() && own.proposed.is_none()) {
            return;
        }
        let unread = self.strangers.iter().chain(self.parts.iter().filter(|part| !part.header.missing.is_empty()));
        let candidates = unread.filter(|part| !self.answers.typed.contains_key(&part.question(&[]).key)).map(|part| {
            let mut taken = part.taken_for(form);
            taken.rows.clone_from(&part.rows);
            taken
        });
        let could_serve = |part: &Part| {
            let unknown = || part.header.headings.iter().filter(|heading| heading.found.is_none());
            let mut missing = form.marks.iter().filter(|any| part.header.missing.contains(&any[0]));
            missing.all(|any| any.iter().any(|field| unknown().any(|heading| part.fits(heading, field))))
        };
        let merit = |part: &Part| (part.header.field_count, part.rows.len());
        if let Some(best) = candidates.filter(|part| !part.sheet.is_hidden && could_serve(part)).max_by_key(merit) {
            findings.ask(best.question(self.form.tables).proposing(Some(form.id)));
        }
    }

    /// A table that may be absent or have no rows.
    pub fn optional(&self, form: &'static TableForm, findings: &mut Findings) -> Option<Table<'_>> {
        self.table(form, false, findings).filter(|table| !table.is_empty())
    }

    fn is_left_out(&self, sheet: &Sheet) -> bool {
        let is_read = |part: &Part| part.sheet.name == sheet.name && part.header.missing.is_empty();
        sheet.name != self.settings.sheet.name && !self.parts.iter().any(is_read) && headless::shows_figures(sheet)
    }

    fn table(&self, form: &'static TableForm, is_required: bool, findings: &mut Findings) -> Option<Table<'_>> {
        let is_named = |sheet: &Sheet| words::is(form.id, &sheet.title);
        let own = self.parts.iter().filter(|part| part.header.form.id == form.id);
        let (mut whole, partial): (Vec<&Part>, Vec<&Part>) = own.partition(|part| part.header.missing.is_empty());
        if whole.iter().any(|part| !part.rows.is_empty()) {
            whole.retain(|part| !part.rows.is_empty());
        }
        if let Some(visible) = whole.iter().copied().find(|part| form.is_open && !part.sheet.is_hidden) {
            for hidden in whole.extract_if(.., |part| part.sheet.is_hidden) {
                let message = Message::new("hidden-log-skipped").with("sheet", &*visible.sheet.name);
                findings.remark(hidden.place(), message);
            }
        }
        // A log may have a sheet for each instrument.
        let sheets = if form.is_open {
            Vec::from_iter(whole.iter().map(|part| part.sheet))
        } else {
            choose_sheets(&whole, form, findings)
        };
        let sheet = sheets.first();
        for part in partial.iter().filter(|part| !part.rows.is_empty()) {
            let is_ours = sheet.map_or(is_required || is_named(part.sheet), |sheet| sheet.name == part.sheet.name);
            if is_ours {
                for field in &part.header.missing {
                    findings.error(Place::sheet(&part.sheet.name), part.missing_column(field));
                }
                part.warn_of_unread_columns(|_| false, findings);
            } else if part.header.field_count >= 3 || self.is_left_out(part.sheet) {
                let message = Message::new("table-skipped")
                    .with("table", Message::new(form.id))
                    .with("column", part.header.missing[0].name());
                findings.remark(part.place(), message);
            }
        }
        if sheet.is_none() {
            let has_no_table = |sheet: &&Sheet| {
                let is_skipped = |part: &Part| {
                    part.sheet.name == sheet.name && self.answers.typed.contains_key(&part.question(&[]).key)
                };
                self.parts.iter().all(|part| part.sheet.name != sheet.name) && !self.strangers.iter().any(is_skipped)
            };
            if let Some(sheet) =
                self.book.sheets.iter().filter(has_no_table).find(|sheet| is_named(sheet) && sheet.rows.len() > 1)
            {
                self.ask_for(form, findings);
                findings.error(Place::sheet(&sheet.name), describe("header-not-found", form));
            }
            return None;
        }
        whole.retain(|part| sheets.iter().any(|sheet| sheet.name == part.sheet.name) || part.is_continuation());
        Some(Table::new(whole, findings))
    }
}

fn describe(key: &str, form: &TableForm) -> Message {
    Message::new(key).with("table", Message::new(form.id)).list("columns", form.marks.iter().map(|any| any[0].name()))
}

/// What a table's rows are about: their names, or else their figures.
fn subjects(part: &Part) -> HashSet<String> {
    let has_names = part.header.matches().any(|(_, found)| matches!(found.field.kind, Kind::Name));
    let keys = || part.header.matches().filter(|(_, found)| !has_names || matches!(found.field.kind, Kind::Name));
    let key = |row: &SheetRow, heading: &Heading| Some(names::key(&row.get(heading.column)?.shown()));
    let rows = part.rows.iter().map(|(row, _)| keys().filter_map(|(heading, _)| key(row, heading)));
    rows.map(|cells| Vec::from_iter(cells).join("|")).filter(|subject| !subject.is_empty()).collect()
}

/// Of several sheets with the same table, the one that is plainly meant, and those that add to it.
fn choose_sheets<'a>(parts: &[&Part<'a>], form: &TableForm, findings: &mut Findings) -> Vec<&'a Sheet> {
    let mut rivals: Vec<&Part> = parts.iter().copied().filter(|part| !part.is_continuation()).collect();
    rivals.dedup_by_key(|part| part.sheet.name.clone());
    let merit = |part: &Part| (!part.sheet.is_hidden, words::is(form.id, &part.sheet.title));
    rivals.sort_by_key(|part| std::cmp::Reverse(merit(part)));
    let Some(&chosen) = rivals.first().or(parts.first()) else { return Vec::new() };
    let mut sheets = vec![chosen.sheet];
    for rival in rivals.iter().skip(1) {
        let about = |key, other: &Part| {
            Message::new(key).with("table", Message::new(form.id)).with("sheet", &*other.sheet.name)
        };
        let message = |key| about(key, chosen);
        let is_new = subjects(rival).is_disjoint(&subjects(chosen));
        let question = Question::new(message("ask-second-table"), &[&rival.sheet.name, form.id], rival.place());
        let question =
            question.among_labels(&["choice-add", "choice-instead", SKIP]).proposing(is_new.then_some("choice-add"));
        match (!rival.sheet.is_hidden).then(|| findings.ask(question)).flatten().as_deref() {
            Some("choice-add") => sheets.push(rival.sheet),
            Some("choice-instead") => {
                findings.remark(chosen.place(), about("table-copy-skipped", rival));
                sheets[0] = rival.sheet;
            }
            None if merit(rival) == merit(chosen) && !findings.answers.can_ask => {
                findings.error(rival.place(), message("table-twice"))
            }
            _ => findings.remark(rival.place(), message("table-copy-skipped")),
        }
    }
    sheets
}
