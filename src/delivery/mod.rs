//! Puts a report's files in their folder, signed if asked. No signed report is ever lost.

mod program;
pub mod signing;

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use signing::{Program, Signed};

use crate::job::error::Error;
use crate::job::options::Task;
use crate::job::output::{self, appended};
use crate::job::report::{Format, Report};

/// By their names on the command line.
pub const NAMED_FORMATS: [(&str, Format); 6] = [
    ("pdf", Format::Pdf),
    ("xlsx", Format::Xlsx),
    ("json", Format::Json),
    ("docx", Format::Docx),
    ("act", Format::Act),
    ("act-docx", Format::ActDocx),
];
/// Those that are made unless others are asked for.
pub const ALL_FORMATS: [Format; 3] = [Format::Pdf, Format::Xlsx, Format::Json];

pub struct Delivery<'a> {
    pub folder: &'a Path,
    pub stem: &'a OsStr,
    pub formats: &'a [Format],
    pub signer: Option<&'a Program>,
    /// Whether a report that is already signed is signed anew, the old one being kept.
    pub signs_again: bool,
}

#[derive(Default)]
pub struct Delivered {
    /// Each file with its bytes.
    pub written: Vec<(PathBuf, Vec<u8>)>,
    /// A signed report that is this very one.
    pub left_alone: Option<PathBuf>,
    /// Where a different signed report was moved to.
    pub set_aside: Option<PathBuf>,
    /// Where the Word copies that the user had edited are now.
    pub edited: Vec<PathBuf>,
}

pub fn ending(task: Task, format: Format) -> &'static str {
    match (task, format) {
        (Task::Report, Format::Pdf) => ".report.pdf",
        (Task::Report, Format::Xlsx) => ".results.xlsx",
        (Task::Report, Format::Json) => ".results.json",
        (Task::Report, Format::Docx) => ".report.docx",
        (_, Format::Act) => ".act.pdf",
        (_, Format::ActDocx) => ".act.docx",
        (Task::Plan, Format::Docx) => ".programme.docx",
        (Task::Plan, Format::Pdf) => ".programme.pdf",
        (Task::Plan, Format::Xlsx) => ".readings.xlsx",
        (Task::Plan, Format::Json) => ".plan.json",
    }
}

/// Saves a Word copy that the user has worked on under a name of its own, before a new one takes its place.
pub fn keep_edited(copy: &Path) -> Result<Option<PathBuf>, Error> {
    let Some(old) = std::fs::read(copy).ok().filter(|old| !crate::render::docx::is_untouched(old)) else {
        return Ok(None);
    };
    let kept = copy.with_extension(format!("edited-{}.docx", &crate::job::hash::hex_digest([&old[..]])[..8]));
    output::write_all(&[(kept.clone(), old)])?;
    Ok(Some(kept))
}

impl Delivery<'_> {
    pub fn path(&self, task: Task, format: Format) -> PathBuf {
        appended(&self.folder.join(self.stem), ending(task, format))
    }

    /// Writes all the outputs or none of them.
    pub fn make(&self, report: &Report) -> Result<Delivered, Error> {
        report.prepare(self.formats)?;
        let file = |&format: &Format| Ok((self.path(report.task, format), report.render(format)?));
        let mut files: Vec<(PathBuf, Vec<u8>)> = self.formats.par_iter().map(file).collect::<Result<_, Error>>()?;
        let (mut delivered, mut replaced) = (Delivered::default(), Vec::new());
        for path in [Format::Act, Format::Pdf].map(|format| self.path(report.task, format)) {
            let Some(index) = files.iter().position(|(other, _)| *other == path) else { continue };
            let (_, pdf) = files.remove(index);
            let old = Signed::read(&path).ok().filter(Signed::has_signature);
            let is_due = self.signer.is_some() && self.signs_again;
            if !is_due && old.as_ref().is_some_and(|old| old.signs(&pdf)) {
                delivered.left_alone = Some(path.clone());
            } else {
                let new = match self.signer {
                    Some(program) => signing::sign(pdf, &path, program)?,
                    None => Signed { pdf, detached: Vec::new() },
                };
                files.splice(0..0, new.files(&path));
                replaced.push((path, old));
            }
        }
        let staged = output::stage(&files)?;
        for (path, old) in replaced {
            delivered.set_aside = signing::make_way(&path, old)?.or(delivered.set_aside);
        }
        for (path, _) in files.iter().filter(|(path, _)| path.extension().is_some_and(|own| own == "docx")) {
            delivered.edited.extend(keep_edited(path)?);
        }
        staged.move_in()?;
        Ok(Delivered { written: files, ..delivered })
    }
}
