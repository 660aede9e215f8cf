//! Signatures are made and checked by the firm's certified program; we only run it, and keep
//! each signature with the bytes that it signs.

use std::path::{Path, PathBuf};
use std::{fs, io};

pub use super::program::Program;
use crate::job::error::Error;
use crate::job::hash::hex_digest;
use crate::job::output::{self, appended};
use crate::job::pdf_file::Pdf;
use crate::locale::Message;

/// What certified programs add to a file's name for its detached signature.
const ENDINGS: [&str; 3] = [".sig", ".p7s", ".sgn"];

/// A PDF and its detached signatures, each by the ending that it adds to the PDF's name.
#[derive(Clone)]
pub struct Signed {
    pub pdf: Vec<u8>,
    pub detached: Vec<(&'static str, Vec<u8>)>,
}

/// The detached signatures beside a PDF.
pub fn beside(pdf: &Path) -> impl Iterator<Item = (&'static str, PathBuf)> {
    let is_there = |(_, path): &(_, PathBuf)| fs::metadata(path).is_ok_and(|file| file.is_file() && file.len() > 0);
    ENDINGS.map(|ending| (ending, appended(pdf, ending))).into_iter().filter(is_there)
}

/// Clears a PDF's name for a new report. Returns where the signed one that had it is now kept.
pub fn make_way(pdf: &Path, old: Option<Signed>) -> Result<Option<PathBuf>, Error> {
    let kept = old.map(|old| old.set_aside(pdf)).transpose()?;
    // The signatures of a report that is gone would pass for the next one's.
    for (_, orphan) in beside(pdf) {
        let bytes = fs::read(&orphan).map_err(Error::reading(&orphan))?;
        let renamed = appended(&orphan, &format!(".old-{}", &hex_digest([&bytes[..]])[..8]));
        fs::rename(&orphan, renamed).map_err(Error::writing(&orphan))?;
    }
    Ok(kept)
}

impl Signed {
    /// A PDF with whatever signatures it has.
    pub fn read(pdf: &Path) -> io::Result<Self> {
        let detached = beside(pdf).map(|(ending, path)| Ok((ending, fs::read(path)?))).collect::<io::Result<_>>()?;
        Ok(Self { pdf: fs::read(pdf)?, detached })
    }

    pub fn has_signature(&self) -> bool {
        !self.detached.is_empty() || Pdf::is_signed(&self.pdf)
    }

    /// Whether this is that PDF, or that PDF with a signature appended.
    pub fn signs(&self, pdf: &[u8]) -> bool {
        self.pdf == pdf || self.pdf.starts_with(pdf) && Pdf::is_signed(&self.pdf)
    }

    /// The PDF comes first, so that a run cut short leaves no signature beside other bytes.
    pub fn files(self, pdf: &Path) -> Vec<(PathBuf, Vec<u8>)> {
        let detached = self.detached.into_iter().map(|(ending, bytes)| (appended(pdf, ending), bytes));
        [(pdf.to_owned(), self.pdf)].into_iter().chain(detached).collect()
    }

    /// Copies a signed report to a name of its own, and takes its signatures off the usual name.
    /// The name comes from the bytes, so doing it twice makes no second copy.
    fn set_aside(self, pdf: &Path) -> Result<PathBuf, Error> {
        let digest =
            hex_digest([self.pdf.as_slice()].into_iter().chain(self.detached.iter().map(|(_, bytes)| &bytes[..])));
        let kept = pdf.with_extension(format!("signed-{}.pdf", &digest[..8]));
        output::write_all(&self.files(&kept))?;
        beside(pdf).try_for_each(|(_, path)| fs::remove_file(&path).map_err(Error::writing(&path)))?;
        Ok(kept)
    }
}

/// Signs a PDF that is to become this file, in a folder of its own that is then removed.
pub fn sign(pdf: Vec<u8>, destination: &Path, program: &Program) -> Result<Signed, Error> {
    let work = output::scratch_folder(destination)?;
    let file = work.path().join(destination.file_name().unwrap_or_default());
    fs::write(&file, &pdf).map_err(Error::writing(&file))?;
    let failed = |cause: Message| {
        Error::refusal(
            Message::new("not-signed")
                .with("path", destination.file_name().unwrap_or_default().to_string_lossy().into_owned())
                .with("cause", cause),
        )
    };
    program.run(&file, &appended(&file, ENDINGS[0])).map_err(failed)?;
    let mut signed = Signed::read(&file).map_err(Error::reading(&file))?;
    // For PAdES, the program's output is the signed PDF itself.
    if let Some(index) = signed.detached.iter().position(|(_, bytes)| bytes.starts_with(b"%PDF")) {
        signed.pdf = signed.detached.remove(index).1;
    }
    let is_whole = signed.pdf == pdf || Pdf::is_signed(&signed.pdf) && crate::verify::looks_the_same(&signed.pdf, &pdf);
    match (signed.has_signature(), is_whole) {
        (true, true) => Ok(signed),
        (false, _) => Err(failed(Message::new("program-made-no-signature").with("program", program.name()))),
        (_, false) => Err(failed(Message::new("program-changed-pages").with("program", program.name()))),
    }
}
