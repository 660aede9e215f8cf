//! `teplotest import`.

use std::path::Path;

use clap::ArgMatches;
use serde_json::json;

use super::arguments::{options, path};
use super::console::Console;
use super::progress;
use super::status::INPUT_HAS_ERRORS;
use crate::import::{self, Imported, Location, Request};
use crate::job::dossier::Dossier;
use crate::job::error::Error;
use crate::job::options::Task;
use crate::job::output;
use crate::locale::Message;
use crate::problem::Problem;
use crate::problem::question::Question;
use crate::workbook::open::limits::Refusal;
use crate::workbook::open::{Folder, JOB_NAME};

pub fn run(call: &ArgMatches, console: &mut Console) -> Result<u8, Error> {
    let root = path(call, "job").unwrap_or(Path::new(""));
    let folder = match Folder::read(root) {
        Ok(folder) => folder,
        Err(Refusal::Unreadable(path, source)) => return Err(Error::reading(&path)(source)),
        Err(Refusal::Unusable(message)) => {
            console.complain(&message);
            return Ok(INPUT_HAS_ERRORS);
        }
    };
    let dossier = Dossier::without_book(&options(call).with_nearest_profile(root))?;
    let request = Request {
        method: call.get_one::<String>("method").map(String::as_str),
        task: if call.get_flag("plan") { Task::Plan } else { Task::Report },
        answers: Default::default(),
        accepts_proposals: call.get_flag("yes"),
    };
    let imported =
        progress::shown("progress-calculating", &console.locale, || import::import(&dossier, folder, request))?;
    console.locale = imported.run.locale.clone();
    let mut files = vec![(root.join(JOB_NAME), imported.workbook.clone())];
    if let Some(file) = path(call, "save-profile") {
        files.push((file.to_owned(), imported.profile()?));
        output::keep_users_file(file, &files[1].1, call.get_flag("force"))?;
    }
    output::write_all(&files)?;

    let open = Vec::from_iter(imported.asked().filter(|question| question.is_open()));
    let accepted = Vec::from_iter(imported.asked().filter(|question| imported.accepted.contains(&question.key)));
    let mut errors = imported.run.problems();
    errors.retain(|problem| problem.is_error() && open.is_empty());
    if call.get_flag("json") {
        let listed =
            |questions: &[&Question]| Vec::from_iter(questions.iter().map(|question| as_json(question, &imported)));
        let all = json!({"questions": listed(&open), "accepted": listed(&accepted), "problems": errors});
        console.say(&format!("{all:#}"));
    } else {
        tell(&imported, &accepted, &open, &errors, console);
        files.iter().for_each(|(path, _)| console.written(path));
        let done = if errors.is_empty() { "import-done" } else { "import-has-errors" };
        let summary = if open.is_empty() { done } else { "import-open" };
        console.tell(&Message::new(summary).with("count", open.len()).with("name", JOB_NAME));
    }
    Ok(if errors.is_empty() { 0 } else { INPUT_HAS_ERRORS })
}

fn as_json(question: &Question, imported: &Imported) -> serde_json::Value {
    let (locale, Location { file, sheet, cell }) =
        (&imported.run.locale, Location::of(&question.place, &imported.run.book));
    json!({
        "file": file, "sheet": sheet, "cell": cell,
        "text": locale.text(&question.message),
        "choices": Vec::from_iter(question.choices.iter().map(|choice| locale.text(&choice.text))),
        "proposed": question.proposed.as_ref().map(|id| question.shown(id, locale)),
    })
}

fn tell(imported: &Imported, accepted: &[&Question], open: &[&Question], errors: &[Problem], console: &Console) {
    let locale = &console.locale;
    for said in &imported.said {
        let message = Message::new("import-said").with("column", said.field.name());
        console.tell(&message.with("value", said.entry.shown(locale)).with("place", said.place.shown()));
    }
    for (label, question) in
        accepted.iter().map(|own| ("import-accepted", own)).chain(open.iter().map(|own| ("import-question", own)))
    {
        let proposed = question.proposed.as_ref().map(|id| question.shown(id, locale));
        let message =
            Message::new(label).with("place", question.place.shown()).with("question", question.message.clone());
        console.tell(&message.list("answer", proposed.clone()));
        if question.is_open() {
            let choices = question.choices.iter().map(|choice| choice.text.clone());
            let choices =
                (!question.choices.is_empty()).then(|| Message::new("import-choices").list("choices", choices));
            let proposed = proposed.map(|answer| Message::new("import-proposed").with("answer", answer));
            choices.iter().chain(&proposed).for_each(|line| console.say(&format!("    {}", locale.text(line))));
        }
    }
    console.problems(errors);
}
