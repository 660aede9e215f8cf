//! The reports in a folder, and whether a compliance file has what its inventory lists.

use std::path::{Path, PathBuf};

use super::text::squeezed;
use crate::job::pdf_file::Pdf;
use crate::locale::Message;

const INVENTORY: &str = "_inventory.pdf";

/// The reports, and the inventories. A register is neither.
pub fn pdfs(folder: &Path) -> Result<(Vec<PathBuf>, Vec<PathBuf>), walkdir::Error> {
    let all = walkdir::WalkDir::new(folder).sort_by_file_name().into_iter().collect::<Result<Vec<_>, _>>()?;
    let is_pdf = |path: &PathBuf| path.is_file() && path.extension().is_some_and(|own| own.eq_ignore_ascii_case("pdf"));
    let pdfs = all
        .into_iter()
        .map(walkdir::DirEntry::into_path)
        .filter(|path| is_pdf(path) && !path.ends_with("register.pdf"));
    Ok(pdfs.partition(|path| !path.to_string_lossy().ends_with(INVENTORY)))
}

/// `reports` are the names and fingerprints of those beside it.
pub fn against_inventory(inventory: &[u8], reports: &[(String, Option<&str>)]) -> Vec<Message> {
    let Some(text) = Pdf::open(inventory).map(|pdf| squeezed(&pdf.texts().concat())) else {
        return vec![Message::new("verify-not-pdf")];
    };
    // Each row begins with a file's name, and the fingerprint follows before the next name.
    let (rows, mut all) = (Vec::from_iter(text.split(".pdf")), Vec::new());
    let mut is_found = vec![false; rows.len() - 1];
    for (name, fingerprint) in reports {
        let stem = squeezed(name.trim_end_matches(".pdf"));
        match rows[..rows.len() - 1].iter().position(|row| row.ends_with(&stem)) {
            Some(row) => {
                is_found[row] = true;
                let is_same = fingerprint.is_some_and(|own| rows[row + 1].contains(&squeezed(own)));
                all.extend((!is_same).then(|| Message::new("inventory-other-report").with("name", name)));
            }
            None => all.push(Message::new("inventory-unlisted").with("name", name)),
        }
    }
    all.extend(
        (1_usize..)
            .zip(is_found)
            .filter(|own| !own.1)
            .map(|(row, _)| Message::new("inventory-missing").with("row", row)),
    );
    all
}
