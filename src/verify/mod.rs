//! Whether a report follows from the workbook that it carries. Nothing that the file names is
//! opened or run; its templates run in engines that see no disk.

mod corrections;
mod differences;

use corrections::Made;
use serde_json::Value;

use crate::job::attachments::{Attachments, VERSION};
use crate::job::dossier::RESULTS;
use crate::job::error::Error;
use crate::job::options::Task;
use crate::job::pdf_file::Pdf;
use crate::job::pipeline::Run;
use crate::job::report::Format;
use crate::locale::{Language, Message};

#[derive(Default)]
pub struct Verification {
    pub language: Option<Language>,
    pub attachments: Attachments,
    pub has_signature: bool,
    /// What was and was not checked.
    pub notes: Vec<Message>,
    /// None if the report passes.
    pub differences: Vec<Message>,
    /// The differences that a later release's corrections account for.
    pub corrected: Vec<Message>,
    pub are_pages_compared: bool,
}

pub fn verify(bytes: &[u8]) -> Verification {
    let mut verification = Verification::default();
    if let Err(message) = verification.check(bytes) {
        verification.differences.push(message);
    }
    verification
}

/// Whether a signed copy still shows a PDF's pages.
pub fn looks_the_same(copy: &[u8], original: &[u8]) -> bool {
    Pdf::open(copy).zip(Pdf::open(original)).is_some_and(|(copy, original)| {
        let pages = copy.pages();
        differences::of_pages(&copy, &pages, &original).is_empty() && pages.iter().all(|page| !page.is_annotated)
    })
}

impl Verification {
    /// The notes, then the first of the differences.
    pub fn lines(&self) -> impl Iterator<Item = Message> {
        const MOST_DIFFERENCES: usize = 30;
        let all = || self.differences.iter().chain(&self.corrected);
        let more = all().count().checked_sub(MOST_DIFFERENCES).filter(|&more| more > 0);
        let more = more.map(|more| Message::new("and-more").with("count", more));
        self.notes.iter().chain(all().take(MOST_DIFFERENCES)).cloned().chain(more)
    }

    pub fn verdict(&self, is_signature_refused: bool) -> Message {
        Message::new(match (self.differences.is_empty(), is_signature_refused, self.are_pages_compared) {
            (false, ..) => "verify-failed",
            (_, true, _) => "verify-signature-failed",
            _ if !self.corrected.is_empty() => "verify-corrected",
            (.., true) => "verify-passed",
            (.., false) => "verify-numbers-passed",
        })
    }

    /// Leaves `found` with the attached values wherever a correction has changed them.
    fn set_corrected_aside(&mut self, made: &Made, attached: &Value, found: &mut Value) {
        for (key, old) in attached.as_object().into_iter().flatten() {
            let Some(correction) = corrections::touching(made, key) else { continue };
            let (before, new) = (self.corrected.len(), found[key].clone());
            correction.undo(old, &mut found[key]);
            differences::of_results(&found[key], &new, &format!("results.{key}"), true, &mut self.corrected);
            let note = Message::new(correction.label);
            if self.corrected.len() > before && !self.notes.contains(&note) {
                self.notes.push(note);
            }
        }
    }

    fn check(&mut self, bytes: &[u8]) -> Result<(), Message> {
        let pdf = Pdf::open(bytes).ok_or_else(|| Message::new("verify-not-pdf"))?;
        self.has_signature = pdf.has_signature();
        self.attachments = pdf.attachments().map(Attachments).ok_or_else(|| Message::new("verify-damaged"))?;
        let files = &self.attachments;
        let missing = || Message::new(if files.0.is_empty() { "verify-no-attachments" } else { "verify-damaged" });
        let (settings, dossier) = files.settings().zip(files.dossier()).ok_or_else(missing)?;
        self.language = dossier.language;
        let attached: Value =
            files.0.get(RESULTS).and_then(|json| serde_json::from_slice(json).ok()).ok_or_else(missing)?;
        let fingerprint = files.fingerprint();
        self.notes.push(Message::new("page-fingerprint").with("code", &fingerprint));
        self.notes.extend(settings.is_draft.then(|| Message::new("verify-draft")));
        let own_texts =
            Vec::from_iter(dossier.templates.files().map(|(path, _)| path).filter(|path| path.contains('/')));
        self.notes
            .extend((!own_texts.is_empty()).then(|| Message::new("verify-own-templates").list("files", own_texts)));
        let (pages, mut stamped) = (pdf.pages(), Vec::new());
        for (number, page) in (1_usize..).zip(&pages) {
            stamped.extend(page.is_stamped.then_some(number));
            self.differences.extend(page.is_annotated.then(|| Message::new("differs-annotation").with("page", number)));
        }
        self.notes.extend((!stamped.is_empty()).then(|| Message::new("verify-stamped").list("pages", stamped)));
        let is_marked = pdf.shows_fingerprint(&fingerprint);
        self.differences.extend((!is_marked).then(|| Message::new("differs-fingerprint").with("code", &fingerprint)));

        let not_remade = |error: Error| {
            let cause = match &error {
                Error::Input(problems) => problems.first().map(|problem| problem.message.clone().into()),
                _ => None,
            };
            Message::new("verify-not-remade")
                .with("cause", cause.unwrap_or_else(|| crate::locale::Arg::from(error.message())))
        };
        let task = if settings.is_plan { Task::Plan } else { Task::Report };
        let has_earlier_roughness = dossier.roughness.is_some();
        let report = Run::new(dossier, task).and_then(Run::into_report).map_err(not_remade)?;
        let mut found: Value =
            serde_json::from_slice(&report.render(Format::Json).map_err(not_remade)?).unwrap_or_default();
        let is_other_version = settings.version != VERSION;
        if is_other_version {
            // Versions word their warnings differently.
            found["problems"] = attached["problems"].clone();
            let made = Made {
                version: &settings.version,
                method: report.method(),
                is_plan: settings.is_plan,
                has_earlier_roughness,
                follows_order: report.outcome.follows_order(),
            };
            self.set_corrected_aside(&made, &attached["results"], &mut found["results"]);
        }
        differences::of_results(&attached, &found, "", is_other_version, &mut self.differences);
        if is_other_version {
            self.notes
                .push(Message::new("verify-other-version").with("theirs", settings.version).with("ours", VERSION));
            return Ok(());
        }
        let compare = |document: &crate::document::Document| {
            let made = report.pdf(document, &fingerprint, None).map_err(not_remade)?.0;
            Ok(differences::of_pages(&pdf, &pages, &Pdf::open(&made).ok_or_else(|| Message::new("verify-not-pdf"))?))
        };
        let mut unlike: Vec<Message> = compare(report.document().map_err(not_remade)?)?;
        if let Some(certificate) = report.certificate().ok().filter(|_| !unlike.is_empty()) {
            let of_certificate = compare(&certificate)?;
            self.notes.extend(of_certificate.is_empty().then(|| Message::new("verify-certificate-alone")));
            unlike = if of_certificate.len() < unlike.len() && pages.len() < 8 { of_certificate } else { unlike };
        }
        self.are_pages_compared = true;
        // With other attachments every page has another fingerprint, which has been said once.
        if is_marked {
            self.differences.extend(unlike);
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::job::dossier::Dossier;

    /// A report as a program would make it that edits these attachments before it prints their fingerprint.
    fn forged(edits: &[(&str, &str, &str)]) -> Verification {
        let dossier = Dossier::read("samples/thermal.xlsx".as_ref(), &Default::default()).unwrap();
        let report = Run::new(dossier, Task::Report).unwrap().into_report().unwrap();
        let mut files = report.attachments();
        for (name, old, new) in edits {
            let text = String::from_utf8(files.0[*name].clone()).unwrap();
            assert!(text.contains(old));
            files.0.insert(name.to_string(), text.replacen(old, new, 1).into_bytes());
        }
        verify(&report.pdf(report.document().unwrap(), &files.fingerprint(), Some(&files)).unwrap().0)
    }

    fn keys(messages: &[Message]) -> Vec<&str> {
        messages.iter().map(|message| message.key.as_str()).collect()
    }

    #[test]
    fn another_versions_numbers_are_checked_and_its_pages_are_not() {
        let (older, changed) = (("settings.json", VERSION, "0.0.1"), (RESULTS, "78.2", "70.2"));
        let whole = forged(&[older]);
        assert_eq!((keys(&whole.differences), whole.are_pages_compared), (vec![], false));
        assert!(keys(&whole.notes).contains(&"verify-other-version"));
        assert_eq!(keys(&forged(&[older, changed]).differences), ["differs-result"]);
        assert_eq!(keys(&forged(&[changed]).differences), ["differs-result"]);
    }

    #[test]
    fn a_correction_excuses_only_its_own_keys_in_its_own_release() {
        let (first, verdict) = (("settings.json", VERSION, "0.1.0+0"), (RESULTS, "within_norm", "above_norm"));
        let corrected = forged(&[first, verdict]);
        assert_eq!(
            (corrected.verdict(false).key.as_str(), keys(&corrected.corrected)),
            ("verify-corrected", vec!["differs-result"])
        );
        for edits in [&[first, verdict, (RESULTS, "78.2", "70.2")][..], &[verdict]] {
            assert_eq!(forged(edits).verdict(false).key, "verify-failed");
        }
    }
}
