//! What a batch remembers between runs: a small file for each workbook, written after its outputs.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::filing::digest::{Digest, Test};
use crate::job::error::Error;
use crate::job::hash::hex_digest;
use crate::job::output;

pub const FOLDER: &str = ".teplotest";

/// Files from the output folder, each with its digest.
pub type Written = BTreeMap<String, String>;

#[derive(Clone, Serialize, Deserialize)]
pub struct Record {
    pub input: String,
    pub version: String,
    pub written: Written,
    pub entry: Entry,
}

/// A workbook's line in the register.
#[derive(Clone, Serialize, Deserialize)]
pub struct Entry {
    pub method: String,
    pub language: String,
    pub test: Test,
    pub digest: Digest,
    pub warnings: usize,
    pub is_draft: bool,
    /// From the output folder.
    pub report: String,
    pub fingerprint: String,
}

fn path(out: &Path, name: &str) -> PathBuf {
    out.join(FOLDER).join(format!("{}.json", &hex_digest([name.as_bytes()])[..32]))
}

/// A record that cannot be read only means that the work is done again.
pub fn read<T: DeserializeOwned>(out: &Path, name: &str) -> Option<T> {
    serde_json::from_slice(&fs::read(path(out, name)).ok()?).ok()
}

pub fn write(out: &Path, name: &str, record: &impl Serialize) -> Result<(), Error> {
    output::write_changed(vec![(path(out, name), serde_json::json!(record).to_string().into_bytes())])
}

pub fn forget(out: &Path, name: &str) {
    let _ = fs::remove_file(path(out, name));
}

pub fn file_digest(path: &Path) -> Option<String> {
    fs::read(path).ok().map(|bytes| hex_digest([&bytes[..]]))
}

/// Removes a file that we wrote, unless it has been changed since.
pub fn remove_own(out: &Path, name: &str, digest: &str) {
    let path = out.join(name);
    let is_within = Path::new(name).components().all(|part| matches!(part, std::path::Component::Normal(_)));
    if is_within && file_digest(&path).is_some_and(|found| found == digest) && fs::remove_file(&path).is_ok() {
        path.ancestors().skip(1).take_while(|folder| *folder != out && fs::remove_dir(folder).is_ok()).for_each(drop);
    }
}
