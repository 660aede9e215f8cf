//! `teplotest verify`.

use std::path::Path;

use clap::ArgMatches;
use serde_json::{Value, json};

use super::arguments::path;
use super::console::Console;
use super::status::INPUT_HAS_ERRORS;
use crate::delivery::signing::{self, Program};
use crate::job::error::Error;
use crate::job::{attachments, output};
use crate::locale::{Locale, Message};
use crate::verify::{self, Outcome, Verification, folder};

pub fn run(call: &ArgMatches, console: &mut Console) -> Result<u8, Error> {
    let given = path(call, "pdf").unwrap_or(Path::new(""));
    let outcome = if given.is_dir() { of_folder(given, call, console) } else { of_file(given, call, console) };
    Ok(match outcome? {
        Outcome::Passed => 0,
        Outcome::Corrected => super::status::CORRECTED,
        Outcome::Failed => INPUT_HAS_ERRORS,
    })
}

/// And whether a signature was refused.
fn checked(file: &Path, call: &ArgMatches, locale: &Locale) -> Result<(Verification, bool), Error> {
    let bytes = std::fs::read(file).map_err(Error::reading(file))?;
    let mut found = super::progress::shown("progress-verifying", locale, || verify::verify(&bytes));
    let mut signatures = Vec::from_iter(signing::beside(file).map(|(_, path)| path));
    signatures.extend(found.has_signature.then(|| file.to_owned()));
    let checker = call.get_one::<Program>("check-with");
    let mut is_refused = checker.is_some() && signatures.is_empty();
    found.notes.extend(signatures.is_empty().then(|| Message::new("signature-none")));
    for signature in &signatures {
        let message = match checker.map(|program| (program, program.run(file, signature))) {
            None => Message::new("signature-not-checked"),
            Some((program, Ok(said))) => {
                Message::new("signature-accepted").with("program", program.name()).with("said", said)
            }
            Some((_, Err(cause))) => {
                is_refused = true;
                Message::new("signature-refused").with("cause", cause)
            }
        };
        found.notes.push(message.with("path", signature.display().to_string()));
    }
    Ok((found, is_refused))
}

/// A file's own words must not steer the terminal.
fn say(text: &str, console: &Console) {
    console.say(&text.replace(char::is_control, " "));
}

fn listed(messages: &[Message], locale: &Locale) -> Value {
    messages.iter().map(|own| json!({"code": own.key.as_str(), "message": locale.text(own)})).collect()
}

fn as_json(file: &Path, found: &Verification, is_refused: bool, locale: &Locale) -> Value {
    json!({
        "file": file.to_string_lossy(),
        "outcome": found.outcome(is_refused),
        "message": locale.text(&found.verdict(is_refused)),
        "fingerprint": found.fingerprint,
        "version": found.version,
        "are_pages_identical": found.are_pages_the_same,
        "attached_verdict": found.attached_verdict,
        "recalculated": found.recalculated.as_ref().map(|own| json!({"verdict": own.verdict, "figures": own.figures})),
        "notes": listed(&[&found.notes[..], &found.headlines].concat(), locale),
        "differences": listed(&found.differences, locale),
        "corrected": listed(&found.corrected, locale),
    })
}

fn of_file(file: &Path, call: &ArgMatches, console: &mut Console) -> Result<Outcome, Error> {
    let (found, is_refused) = checked(file, call, &console.locale)?;
    if let Some(language) = found.language.filter(|_| !call.contains_id("lang")) {
        console.locale = Locale::built_in(language).clone();
    }
    let (outcome, is_json) = (found.outcome(is_refused), call.get_flag("json"));
    match is_json {
        true => console.say(&format!("{:#}", as_json(file, &found, is_refused, &console.locale))),
        false => {
            found.lines().chain([found.verdict(is_refused)]).for_each(|line| say(&console.locale.text(&line), console))
        }
    }
    if let Some(folder) = path(call, "extract") {
        let saved = |(name, bytes): (String, _)| (folder.join(attachments::path_of(&name)), bytes);
        let files = Vec::from_iter(found.attachments.0.into_iter().map(saved));
        files.iter().try_for_each(|(path, bytes)| output::keep_users_file(path, bytes, call.get_flag("force")))?;
        output::write_all(&files)?;
        files.iter().filter(|_| !is_json).for_each(|(path, _)| console.written(path));
    }
    Ok(outcome)
}

fn of_folder(root: &Path, call: &ArgMatches, console: &Console) -> Result<Outcome, Error> {
    let (reports, inventories) = folder::pdfs(root).map_err(|error| Error::reading(root)(error.into()))?;
    if reports.is_empty() && inventories.is_empty() || call.contains_id("extract") {
        let label = if call.contains_id("extract") { "verify-extract-one" } else { "verify-no-reports" };
        return Err(Error::refusal(Message::new(label).with("path", root.display().to_string())));
    }
    let (locale, is_json) = (&console.locale, call.get_flag("json"));
    let tell = |file: &Path, lines: &[Message]| {
        let lines = Vec::from_iter(lines.iter().map(|line| locale.text(line))).join(" ");
        (!is_json).then(|| say(&format!("{}: {lines}", file.strip_prefix(root).unwrap_or(file).display()), console))
    };
    let (mut worst, mut fingerprints, mut all) = (Outcome::Passed, Vec::new(), [Vec::new(), Vec::new()]);
    for file in &reports {
        let (found, is_refused) = checked(file, call, locale)?;
        worst = worst.max(found.outcome(is_refused));
        let details = found.differences.first().into_iter().chain(&found.headlines).cloned();
        tell(file, &Vec::from_iter([found.verdict(is_refused)].into_iter().chain(details)));
        all[0].push(as_json(file, &found, is_refused, locale));
        fingerprints.push(found.fingerprint);
    }
    for file in &inventories {
        let beside = reports.iter().zip(&fingerprints).filter(|(own, _)| own.parent() == file.parent());
        let beside = beside
            .map(|(own, code)| (own.file_name().unwrap_or_default().to_string_lossy().into_owned(), code.as_deref()));
        let faults =
            folder::against_inventory(&std::fs::read(file).map_err(Error::reading(file))?, &Vec::from_iter(beside));
        let outcome = if faults.is_empty() { Outcome::Passed } else { Outcome::Failed };
        worst = worst.max(outcome);
        all[1]
            .push(json!({"file": file.to_string_lossy(), "outcome": outcome, "differences": listed(&faults, locale)}));
        tell(file, &if faults.is_empty() { vec![Message::new("inventory-agrees")] } else { faults });
    }
    if is_json {
        console.say(&format!("{:#}", json!({"outcome": worst, "reports": all[0], "inventories": all[1]})));
    }
    Ok(worst)
}
