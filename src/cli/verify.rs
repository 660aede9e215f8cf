//! `teplotest verify`.

use std::path::Path;

use clap::ArgMatches;

use super::arguments::path;
use super::console::Console;
use super::status::INPUT_HAS_ERRORS;
use crate::delivery::signing::{self, Program};
use crate::job::error::Error;
use crate::job::{attachments, output};
use crate::locale::{Locale, Message};
use crate::verify;

pub fn run(call: &ArgMatches, console: &mut Console) -> Result<u8, Error> {
    let file = path(call, "pdf").unwrap_or(Path::new(""));
    let bytes = std::fs::read(file).map_err(Error::reading(file))?;
    let mut found = super::progress::shown("progress-verifying", &console.locale, || verify::verify(&bytes));
    if let Some(language) = found.language.filter(|_| !call.contains_id("lang")) {
        console.locale = Locale::built_in(language).clone();
    }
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
    for message in found.lines().chain([found.verdict(is_refused)]) {
        // The file's own words must not steer the terminal.
        console.say(&console.locale.text(&message).replace(char::is_control, " "));
    }
    if let Some(folder) = path(call, "extract") {
        let saved = |(name, bytes): (String, _)| (folder.join(attachments::path_of(&name)), bytes);
        let files = Vec::from_iter(found.attachments.0.into_iter().map(saved));
        files.iter().try_for_each(|(path, bytes)| output::keep_users_file(path, bytes, call.get_flag("force")))?;
        output::write_all(&files)?;
        files.iter().for_each(|(path, _)| console.written(path));
    }
    Ok(match found.differences.is_empty() && !is_refused {
        true if found.corrected.is_empty() => 0,
        true => super::status::CORRECTED,
        false => INPUT_HAS_ERRORS,
    })
}
