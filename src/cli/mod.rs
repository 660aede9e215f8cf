//! The command line. It is public only so that the binary can call it.

mod arguments;
mod batch;
mod console;
mod desktop;
mod import;
mod progress;
mod serve;
mod status;
mod verify;

use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use arguments::{options, path};
use clap::ArgMatches;
use console::Console;
use status::{FILE_FAILED, INPUT_HAS_ERRORS, WRONG_CALL};

use crate::delivery::{Delivery, NAMED_FORMATS};
use crate::job::dossier::Dossier;
use crate::job::error::Error;
use crate::job::options::Task;
use crate::job::output;
use crate::job::pipeline::{self, Run};
use crate::job::report::Format;
use crate::locale::{Language, Locale, Message};
use crate::workbook::open::PROFILE_NAME;

/// Runs the program with the process's arguments.
pub fn main() -> ExitCode {
    let words: Vec<OsString> = std::env::args_os().collect();
    let locale = Locale::built_in(arguments::language(&words).unwrap_or_else(Language::of_system));
    let command = arguments::command(locale);
    let (mut status, mut console) = (0, Console { locale: locale.clone() });
    let calls = desktop::calls(words, |word| command.find_subcommand(word).is_some());
    let is_page = calls.iter().all(|call| call.get(1).is_some_and(|word| word == "serve"));
    for call in calls {
        console.locale = locale.clone();
        status = status.max(match command.clone().try_get_matches_from(call) {
            Ok(matches) => obey(&matches, &mut console),
            Err(error) => console.wrong_call(&error),
        });
    }
    if desktop::has_own_window() && !(is_page && status == 0) {
        console.tell(&Message::new("cli-press-enter"));
        let _ = io::stdin().read_line(&mut String::new());
    }
    ExitCode::from(status)
}

/// Returns the exit status.
fn obey(matches: &ArgMatches, console: &mut Console) -> u8 {
    let done = match matches.subcommand() {
        Some(("report", call)) => make(call, Task::Report, console),
        Some(("plan", call)) => make(call, Task::Plan, console),
        Some(("check", call)) => check(call, console),
        Some(("import", call)) => import::run(call, console),
        Some(("batch", call)) => batch::run(call, console),
        Some(("verify", call)) => verify::run(call, console),
        Some(("new", call)) => new(call, console),
        Some(("serve", call)) => serve::run(call, console),
        Some(("completions", call)) => Ok(completions(call, console)),
        _ => Ok(WRONG_CALL),
    };
    done.unwrap_or_else(|error| {
        console.failure(&error);
        match error {
            Error::Input(_) | Error::Template { .. } => INPUT_HAS_ERRORS,
            Error::UnknownMethod(_) => WRONG_CALL,
            Error::File { .. } | Error::Spreadsheet(_) | Error::Signing(_) => FILE_FAILED,
        }
    })
}

/// Reads the call's workbook; from here on the console speaks its language.
fn run<'a>(call: &'a ArgMatches, task: Task, console: &mut Console) -> Result<(&'a Path, Run), Error> {
    let book = path(call, "book").unwrap_or(Path::new(""));
    let dossier = Dossier::read(book, &options(call).with_nearest_profile(book))?;
    let run = progress::shown("progress-calculating", &console.locale, || Run::new(dossier, task))?;
    console.locale = run.locale.clone();
    Ok((book, run))
}

fn make(call: &ArgMatches, task: Task, console: &mut Console) -> Result<u8, Error> {
    let (book, run) = run(call, task, console)?;
    let report = run.into_report()?;
    let wanted: Vec<&String> = call.get_many("format").into_iter().flatten().collect();
    let all = NAMED_FORMATS.into_iter();
    let formats: Vec<Format> =
        all.filter(|(name, _)| wanted.iter().any(|wanted| wanted == name)).map(|(_, format)| format).collect();
    let signer = call.get_one("sign-with");
    if signer.is_some() && !formats.contains(&Format::Pdf) && !formats.contains(&Format::Act) {
        console.complain(&Message::new("nothing-to-sign"));
        return Ok(WRONG_CALL);
    }
    // A folder may be named as `.`, and its name may hold dots.
    let named = if book.file_name().is_none() {
        std::fs::canonicalize(book).map_err(Error::reading(book))?
    } else {
        book.to_owned()
    };
    let stem = if named.is_dir() { named.file_name() } else { named.file_stem() }.unwrap_or_default();
    let folder = path(call, "output").or(named.parent()).unwrap_or(Path::new(""));
    let delivery = Delivery { folder, stem, formats: &formats, signer, signs_again: true };
    if task == Task::Plan && formats.contains(&Format::Xlsx) {
        output::keep_users_file(
            &delivery.path(task, Format::Xlsx),
            &report.render(Format::Xlsx)?,
            call.get_flag("force"),
        )?;
    }
    // A signing program may need the terminal for its PIN.
    let delivered = if signer.is_some() {
        delivery.make(&report)
    } else {
        progress::shown("progress-writing", &console.locale, || delivery.make(&report))
    }?;
    console.problems(report.problems());
    console.say(&report.verdict());
    delivered.written.iter().for_each(|(path, _)| console.written(path));
    let signed =
        signer.map(|_| delivery.path(task, if formats.contains(&Format::Pdf) { Format::Pdf } else { Format::Act }));
    let edited = delivered.edited.into_iter().map(|path| ("cli-edited-kept", Some(path)));
    for (key, path) in
        [("cli-signed", signed), ("cli-left-alone", delivered.left_alone), ("cli-set-aside", delivered.set_aside)]
            .into_iter()
            .chain(edited)
    {
        path.iter().for_each(|path| console.tell(&Message::new(key).with("path", path.display().to_string())));
    }
    Ok(0)
}

fn check(call: &ArgMatches, console: &mut Console) -> Result<u8, Error> {
    let (book, run) = run(call, if call.get_flag("plan") { Task::Plan } else { Task::Report }, console)?;
    let marked = path(call, "marked");
    if let Some(marked) = marked {
        if output::is_same_file(marked, book) {
            console.complain(&Message::new("marked-is-book"));
            return Ok(WRONG_CALL);
        }
        output::write_all(&[(marked.to_owned(), run.marked_copy()?)])?;
    }
    let problems = run.problems();
    let errors = problems.iter().filter(|problem| problem.is_error()).count();
    if call.get_flag("json") {
        console.say(&format!("{:#}", serde_json::json!({"problems": problems})));
    } else {
        problems.iter().for_each(|problem| console.say(&console.worded(problem)));
        let summary = Message::new(if problems.is_empty() { "check-clean" } else { "check-summary" });
        console.tell(&summary.with("errors", errors).with("warnings", problems.len() - errors));
        marked.into_iter().for_each(|path| console.written(path));
    }
    Ok(if errors > 0 { INPUT_HAS_ERRORS } else { 0 })
}

fn new(call: &ArgMatches, console: &Console) -> Result<u8, Error> {
    let method = call.get_one::<String>("method").map_or("", String::as_str);
    let example = call.get_one::<String>("example").map(String::as_str);
    if let Some((method, name)) = crate::methods::named(method).zip(example)
        && method.example(name, &console.locale).is_none()
    {
        let names = method.examples.iter().map(|(name, _)| *name);
        console.complain(&Message::new("no-such-example").with("name", name).list("examples", names));
        return Ok(WRONG_CALL);
    }
    let bytes = pipeline::new_workbook(method, console.locale.language, example)?;
    let usual = if method == "profile" { PROFILE_NAME.to_owned() } else { format!("{method}.xlsx") };
    let file = path(call, "output").map_or(PathBuf::from(usual), Path::to_owned);
    output::keep_users_file(&file, &bytes, call.get_flag("force"))?;
    output::write_all(&[(file.clone(), bytes)])?;
    console.written(&file);
    Ok(0)
}

fn completions(call: &ArgMatches, console: &Console) -> u8 {
    let Some(&shell) = call.get_one::<clap_complete::Shell>("shell") else { return WRONG_CALL };
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut arguments::command(&console.locale), "teplotest", &mut script);
    console.say(&String::from_utf8_lossy(&script));
    0
}
