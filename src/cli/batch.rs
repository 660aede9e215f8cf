//! `teplotest batch`.

use std::ffi::OsString;
use std::io::{Write, stderr};
use std::num::NonZeroUsize;

use clap::ArgMatches;

use super::arguments::{options, path};
use super::console::Console;
use super::status::INPUT_HAS_ERRORS;
use crate::batch::{Batch, Failed, Filed, today, worker};
use crate::job::error::Error;
use crate::locale::Message;

/// This very call, with `--worker` after the command's name.
fn worker_call() -> Option<Vec<OsString>> {
    let mut words = Vec::from_iter(std::env::args_os());
    *words.first_mut()? = std::env::current_exe().ok()?.into();
    words.insert(words.iter().position(|word| word == "batch")? + 1, "--worker".into());
    Some(words)
}

pub fn run(call: &ArgMatches, console: &mut Console) -> Result<u8, Error> {
    let jobs = call.get_one::<NonZeroUsize>("jobs").copied().or_else(|| std::thread::available_parallelism().ok());
    let batch = Batch {
        root: path(call, "folder").map(Into::into).unwrap_or_default(),
        out: path(call, "output").map(Into::into).unwrap_or_default(),
        options: options(call),
        given: None,
        signer: call.get_one("sign-with").cloned(),
        has_word_copies: call.get_many::<String>("format").into_iter().flatten().any(|own| own == "docx"),
        jobs: jobs.map_or(1, NonZeroUsize::get),
        today: call.get_one("today").copied().unwrap_or_else(today),
        shard: call.get_one("shard").copied(),
        worker_call: worker_call(),
    };
    if call.get_flag("worker") {
        worker::serve(&batch);
        return Ok(0);
    }
    let progress = |done: usize, total: usize, outcome: &Result<Filed, Failed>| {
        let (sign, name) = match outcome {
            Ok(filed) if !filed.is_new => return,
            Ok(filed) => ("+", &filed.workbook),
            Err(failed) => ("!", &failed.workbook),
        };
        let _ = writeln!(stderr(), "[{done}/{total}] {sign} {name}");
    };
    let finished = batch.run(&progress)?;
    console.locale = finished.locale;
    for failed in &finished.failed {
        for error in failed.errors.iter().take(1) {
            let _ = writeln!(stderr(), "{}: {}", failed.workbook, console.worded(&error.worded(&console.locale)));
        }
    }
    if finished.filed.is_empty() && finished.failed.is_empty() && batch.shard.is_none() {
        console.complain(&Message::new("batch-empty").with("path", batch.root.display().to_string()));
    }
    let made = finished.filed.iter().filter(|filed| filed.is_new).count();
    let summary = Message::new("batch-summary").with("made", made).with("kept", finished.filed.len() - made);
    console.tell(&summary.with("failed", finished.failed.len()));
    finished.register.iter().for_each(|path| console.written(path));
    Ok(if finished.failed.is_empty() { 0 } else { INPUT_HAS_ERRORS })
}
