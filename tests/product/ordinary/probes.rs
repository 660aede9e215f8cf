//! Which branches of the outlines, and which sentences, a set of jobs reaches.
//!
//! A copy of an outline, with a mark in each branch, is laid over the built-in one as a firm's would be. It hands its
//! whole text to `say`, whose complaint about so odd a label brings the marks back.

use std::collections::BTreeSet;
use std::fs;

use rayon::prelude::*;
use teplotest::{Error, Format, Language};

use super::jobs::Job;
use crate::support::in_language;

pub struct Probed {
    pub templates: tempfile::TempDir,
    marks: BTreeSet<String>,
}

fn marks(text: &str) -> impl Iterator<Item = String> {
    text.split('⟦').skip(1).filter_map(|rest| Some(rest.split_once('⟧')?.0.to_owned()))
}

/// An `if` without an `else` is given one, since leaving a passage out is a branch too.
fn probed_outline(name: &str) -> String {
    let (mut text, mut has_else) = (format!("⟦{name}.j2⟧\n"), Vec::new());
    for (number, line) in (1..).zip(fs::read_to_string(format!("templates/outlines/{name}.j2")).unwrap().lines()) {
        let mark = format!("⟦{name}.j2:{number}⟧");
        let word = line.strip_prefix("% ").and_then(|statement| statement.split(' ').next());
        has_else.extend((word == Some("if")).then_some(false));
        has_else.last_mut().into_iter().for_each(|has| *has |= word == Some("else"));
        text += &match word {
            Some("block" | "endblock") => String::new(),
            Some("if" | "elif" | "else" | "for") => format!("{line}\n{mark}\n"),
            Some("endif") if !has_else.pop().unwrap() => format!("% else\n{mark}\n{line}\n"),
            _ => format!("{line}\n"),
        };
    }
    text
}

impl Probed {
    /// `sentences` is a file of messages.
    pub fn new(name: &str, sentences: Option<&str>) -> Self {
        let (templates, whole) = (tempfile::tempdir().unwrap(), probed_outline(name));
        let built_in = fs::read_to_string(format!("templates/outlines/{name}.j2")).unwrap();
        let block = built_in.lines().find(|line| line.starts_with("% block")).unwrap();
        let outline = format!("{block}\n% set whole\n{whole}% endset\n{{{{ say(whole) }}}}\n% endblock\n");
        let mut messages = String::new();
        if let Some(file) = sentences {
            for line in fs::read_to_string(format!("templates/en/{file}.ftl")).unwrap().lines() {
                let message = line.split_once(" =").filter(|_| line.starts_with(char::is_alphabetic));
                messages += &message.map_or(format!("{line}\n"), |(key, rest)| format!("{key} = ⟦{key}⟧{rest}\n"));
            }
        }
        for (file, text) in [(format!("outlines/{name}.j2"), &outline), ("en/probed.ftl".to_owned(), &messages)] {
            let path = templates.path().join(file);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
        Self { marks: marks(&outline).chain(marks(&messages)).collect(), templates }
    }

    fn complaint(&self, job: &Job) -> String {
        let mut options = in_language(Language::English);
        options.templates = Some(self.templates.path().to_owned());
        match job.run(options).and_then(|report| report.render(Format::Pdf)) {
            Err(Error::Template { cause, .. }) if cause.contains('⟦') => cause,
            other => panic!("{:?}", other.map(drop)),
        }
    }

    pub fn unreached(&self, complaints: &[String]) -> BTreeSet<String> {
        &self.marks - &complaints.iter().flat_map(|text| marks(text)).collect()
    }
}

/// The jobs reach every branch of a method's report and programme, and every sentence of its `-text.ftl`.
pub fn assert_all_reached(method: &str, jobs: &[Job]) {
    let (plan, sentences) = (format!("{method}-plan"), format!("{method}-text"));
    let has_plan = fs::exists(format!("templates/outlines/{plan}.j2")).unwrap();
    let probed = Vec::from_iter(
        [method].into_iter().chain(has_plan.then_some(&*plan)).map(|name| Probed::new(name, Some(&sentences))),
    );
    let complaints: Vec<String> = jobs.par_iter().map(|job| probed[usize::from(job.is_plan)].complaint(job)).collect();
    assert_eq!(BTreeSet::from_iter(probed.iter().flat_map(|own| own.unreached(&complaints))), BTreeSet::new());
}

/// The same for an outline that follows each job's own.
pub fn assert_closing_reached(name: &str, jobs: &[Job]) {
    let probed = Probed::new(name, None);
    let complaints: Vec<String> = jobs.par_iter().map(|job| probed.complaint(job)).collect();
    assert_eq!(probed.unreached(&complaints), BTreeSet::new());
}
