//! A batch's workbooks are made in copies of this program. Threads of one process would wait for
//! each other at Typst's cache, which is global.

use std::ffi::OsString;
use std::io::{BufRead, BufReader, Write, stdin, stdout};
use std::process::{Child, Command, Stdio};

use super::find::Found;
use super::job::{self, Filed};
use super::setup::Batch;

/// A running copy, which answers each line that names a workbook with a line.
pub struct Worker(Child);

impl Worker {
    /// `call` is this program and the arguments that make it [`serve`] the same batch.
    pub fn start(call: &[OsString]) -> Option<Self> {
        let (program, arguments) = call.split_first()?;
        let mut command = Command::new(program);
        command.args(arguments).env("RAYON_NUM_THREADS", "1").stdin(Stdio::piped()).stdout(Stdio::piped());
        command.spawn().ok().map(Self)
    }

    /// None if the workbook failed or the copy is gone. The caller then tries it, and learns why.
    pub fn make(&mut self, book: &Found) -> Option<Filed> {
        writeln!(self.0.stdin.as_mut()?, "{}", serde_json::to_string(book).ok()?).ok()?;
        let mut answer = String::new();
        BufReader::new(self.0.stdout.as_mut()?).read_line(&mut answer).ok()?;
        serde_json::from_str(&answer).ok()?
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        // Waiting closes its input, which ends it.
        let _ = self.0.wait();
    }
}

/// The copy's side. It ends with its input, so it outlives a killed batch by one workbook at most.
pub fn serve(batch: &Batch) {
    for line in stdin().lines().map_while(Result::ok) {
        let filed = serde_json::from_str(&line).ok().and_then(|book| job::run(batch, &book).ok());
        if writeln!(stdout(), "{}", serde_json::json!(filed)).is_err() {
            return;
        }
    }
}
