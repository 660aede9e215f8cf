//! Whether a report follows from the workbook that it carries. Nothing that the file names is
//! opened or run; its templates run in engines that see no disk.

mod corrections;
mod differences;
mod first_release;
pub mod folder;
mod held;
#[cfg(test)]
mod tests;
mod text;

use corrections::Made;
use serde_json::Value;

use crate::document::printed::Printed;
use crate::filing::digest::Digest;
use crate::job::attachments::{Attachments, PRINTED, Settings, VERSION};
use crate::job::dossier::{Dossier, RESULTS};
use crate::job::error::Error;
use crate::job::options::Task;
use crate::job::pdf_file::{Page, Pdf};
use crate::job::pipeline::Run;
use crate::job::report::{Format, Report};
use crate::locale::{Language, Locale, Message};

#[derive(Default)]
pub struct Verification {
    pub language: Option<Language>,
    pub attachments: Attachments,
    pub has_signature: bool,
    /// The recalculated verdict, and what else must be known even of one report among many.
    pub headlines: Vec<Message>,
    /// What was and was not checked.
    pub notes: Vec<Message>,
    /// None if the report passes.
    pub differences: Vec<Message>,
    /// The differences that a later release's corrections account for.
    pub corrected: Vec<Message>,
    pub fingerprint: Option<String>,
    pub version: Option<String>,
    /// What the workbook gives now, and the verdict of the attached results.
    pub recalculated: Option<Digest>,
    pub attached_verdict: Option<String>,
    /// They are those that this build sets, to the last stroke.
    pub are_pages_the_same: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Outcome {
    Passed,
    Corrected,
    Failed,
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
        self.notes.iter().chain(&self.headlines).chain(all().take(MOST_DIFFERENCES)).cloned().chain(more)
    }

    pub fn outcome(&self, is_signature_refused: bool) -> Outcome {
        match () {
            () if is_signature_refused || !self.differences.is_empty() => Outcome::Failed,
            () if self.corrected.is_empty() => Outcome::Passed,
            () => Outcome::Corrected,
        }
    }

    pub fn verdict(&self, is_signature_refused: bool) -> Message {
        Message::new(match self.outcome(is_signature_refused) {
            Outcome::Failed if self.differences.is_empty() => "verify-signature-failed",
            Outcome::Failed => "verify-failed",
            Outcome::Corrected => "verify-corrected",
            Outcome::Passed if self.are_pages_the_same => "verify-passed",
            Outcome::Passed => "verify-held",
        })
    }

    fn check(&mut self, bytes: &[u8]) -> Result<(), Message> {
        let pdf = Pdf::open(bytes).ok_or_else(|| Message::new("verify-not-pdf"))?;
        self.has_signature = pdf.has_signature();
        self.attachments = pdf.attachments().map(Attachments).ok_or_else(damaged)?;
        let files = &self.attachments;
        let missing = || if files.0.is_empty() { Message::new("verify-no-attachments") } else { damaged() };
        let (settings, dossier) = files.settings().zip(files.dossier()).ok_or_else(missing)?;
        let attached: Value =
            files.0.get(RESULTS).and_then(|json| serde_json::from_slice(json).ok()).ok_or_else(missing)?;
        let fingerprint = files.fingerprint();
        (self.language, self.fingerprint) = (dossier.language, Some(fingerprint.clone()));
        self.version = Some(settings.version.clone());
        self.notes.push(Message::new("page-fingerprint").with("code", &fingerprint));
        self.headlines.extend(settings.is_draft.then(|| Message::new("verify-draft")));
        self.headlines.extend(other_inputs(&dossier));
        let (pages, mut stamped) = (pdf.pages(), Vec::new());
        for (number, page) in (1_usize..).zip(&pages) {
            stamped.extend(page.is_stamped.then_some(number));
            self.differences.extend(page.is_annotated.then(|| Message::new("differs-annotation").with("page", number)));
        }
        self.notes.extend((!stamped.is_empty()).then(|| Message::new("verify-stamped").list("pages", stamped)));
        let is_marked = pdf.shows_fingerprint(&fingerprint);
        self.differences.extend((!is_marked).then(|| Message::new("differs-fingerprint").with("code", &fingerprint)));

        let task = if settings.is_plan { Task::Plan } else { Task::Report };
        let report = Run::new(dossier, task).and_then(Run::into_report).map_err(not_remade)?;
        self.hold_results(&attached, &report, &settings)?;
        // With other attachments every page has another fingerprint, which has been said once.
        if !is_marked {
            return Ok(());
        }
        if release(&settings) != first_release::RELEASE {
            let unlike = self.unlike_ours(&pdf, &pages, &report, &fingerprint)?;
            self.are_pages_the_same = unlike.is_empty();
            if settings.version == VERSION || unlike.is_empty() {
                self.differences.extend(unlike);
                return Ok(());
            }
        }
        self.hold_pages(&pdf, &attached, &report, &settings, &fingerprint)
    }

    fn hold_results(&mut self, attached: &Value, report: &Report, settings: &Settings) -> Result<(), Message> {
        let found: Value =
            serde_json::from_slice(&report.render(Format::Json).map_err(not_remade)?).unwrap_or_default();
        self.attached_verdict = attached["results"]["verdict"].as_str().map(str::to_owned);
        self.recalculated = report.results.filed.as_ref().map(|filed| filed.digest());
        self.headlines.push(Message::new("verify-recalculated").with("verdict", report.outcome.verdict()));
        let figures = Vec::from_iter(self.recalculated.iter().flat_map(Digest::figures));
        self.headlines.extend((!figures.is_empty()).then(|| Message::new("verify-figures").list("figures", figures)));
        // Builds word their warnings differently.
        let same = ["format", "method"].into_iter().chain((settings.version == VERSION).then_some("problems"));
        let has_results = attached["results"].as_object().is_some_and(|own| !own.is_empty());
        if !has_results
            || same.into_iter().any(|key| {
                attached[key] != found[key] && (key != "problems" || attached["results"] == found["results"])
            })
        {
            self.differences.push(Message::new("differs-file"));
        }
        let all = differences::of_results(
            &attached["results"],
            &found["results"],
            release(settings) == first_release::RELEASE,
        );
        let made = Made {
            release: release(settings),
            method: report.method(),
            is_plan: settings.is_plan,
            has_earlier_roughness: report.dossier.roughness.is_some(),
            follows_order: report.outcome.follows_order(),
        };
        let corrections = corrections::at_work(&made, &all);
        for difference in all {
            let Some(correction) = corrections.iter().find(|own| own.touches(&difference.path)) else {
                self.differences.push(difference.message);
                continue;
            };
            let is_trifle = difference.share <= correction.trifle;
            self.corrected.extend((!is_trifle).then_some(difference.message));
            let note = Message::new(correction.label).then(is_trifle.then(|| Message::new("verify-trifle")));
            self.notes.extend((!self.notes.contains(&note)).then_some(note));
        }
        if let Some((old, new)) =
            self.attached_verdict.as_ref().zip(self.recalculated.as_ref()).filter(|_| !self.corrected.is_empty())
        {
            let label = format!("short-verdict-{}", old.replace('_', "-"));
            let old = if report.locale.strictly(&label, &[]).is_ok() {
                Message::new(label).into()
            } else {
                crate::locale::Arg::from(old)
            };
            self.notes.push(Message::new("verify-both-verdicts").with("old", old).with("new", new.verdict()));
        }
        Ok(())
    }

    /// How the pages differ from those that this build sets for the report, or for its certificate alone.
    fn unlike_ours(
        &mut self,
        pdf: &Pdf,
        pages: &[Page],
        report: &Report,
        fingerprint: &str,
    ) -> Result<Vec<Message>, Message> {
        let compare = |document: &crate::document::Document| {
            let made = report.pdf(document, fingerprint, None).map_err(not_remade)?.0;
            Ok(differences::of_pages(pdf, pages, &Pdf::open(&made).ok_or_else(damaged)?))
        };
        let unlike: Vec<Message> = compare(report.document().map_err(not_remade)?)?;
        let Some(certificate) = report.certificate().ok().filter(|_| !unlike.is_empty()) else { return Ok(unlike) };
        let of_certificate = compare(&certificate)?;
        self.notes.extend(of_certificate.is_empty().then(|| Message::new("verify-certificate-alone")));
        Ok(if of_certificate.len() < unlike.len() && pages.len() < 8 { of_certificate } else { unlike })
    }

    /// The pages of another build are held to the results by their words and figures.
    fn hold_pages(
        &mut self,
        pdf: &Pdf,
        attached: &Value,
        report: &Report,
        settings: &Settings,
        fingerprint: &str,
    ) -> Result<(), Message> {
        let (language, is_first) = (report.language(), release(settings) == first_release::RELEASE);
        let locale = if is_first { Locale::built_in(language) } else { &report.locale };
        // That release vouched for its first page's code alone. The other pages must still be of one report.
        let inner = text::code(&pdf.words(2)).filter(|code| is_first && code != fingerprint);
        self.notes.extend(inner.as_ref().map(|code| Message::new("verify-inner-code").with("code", code)));
        let pages = text::Pages::read(pdf, inner.as_deref().unwrap_or(fingerprint), locale, &mut self.differences);
        self.notes.push(Message::new("verify-other-version").with("theirs", &settings.version).with("ours", VERSION));
        let (unheld, compared) = if is_first && settings.is_plan {
            (Vec::new(), "verify-compared-programme")
        } else if is_first {
            let ours = Printed::of(report.document().map_err(not_remade)?, locale);
            let ours = held::sentences(ours.report.iter().chain(&ours.certificate));
            (
                first_release::on_pages(report.method(), &attached["results"], &pages, &ours, language),
                "verify-compared-first",
            )
        } else {
            let theirs: Printed = self
                .attachments
                .0
                .get(PRINTED)
                .and_then(|json| serde_json::from_slice(json).ok())
                .ok_or_else(damaged)?;
            self.differences.extend(held::against_ours(
                &theirs,
                &Printed::of(report.document().map_err(not_remade)?, locale),
                language,
            ));
            // A report's first page is its title page.
            let is_alone = !theirs.certificate.is_empty()
                && pages.bodies.first().is_some_and(|own| held::begins(&theirs.certificate, own));
            self.notes.extend(is_alone.then(|| Message::new("verify-certificate-alone")));
            (
                held::on_pages(theirs.report.iter().filter(|_| !is_alone).chain(&theirs.certificate), &pages),
                "verify-compared",
            )
        };
        self.notes.push(Message::new(compared));
        // A firm's templates may leave out or reword what ours print.
        match report.dossier.templates.files().any(|(path, _)| path.contains('/')) {
            true if !unheld.is_empty() => {
                self.notes.extend([Message::new("verify-unheld")].into_iter().chain(unheld.into_iter().take(10)))
            }
            _ => self.differences.extend(unheld),
        }
        Ok(())
    }
}

fn release(settings: &Settings) -> &str {
    settings.version.split('+').next().unwrap_or_default()
}

fn damaged() -> Message {
    Message::new("verify-damaged")
}

fn not_remade(error: Error) -> Message {
    let cause = match &error {
        Error::Input(problems) => problems.first().map(|problem| problem.message.clone().into()),
        _ => None,
    };
    Message::new("verify-not-remade").with("cause", cause.unwrap_or_else(|| crate::locale::Arg::from(error.message())))
}

/// All that a report rests on besides its workbook. Earlier results are taken as they were attached.
fn other_inputs(dossier: &Dossier) -> Vec<Message> {
    let earlier = |label, json: &Vec<u8>| {
        let file: Value = serde_json::from_slice(json).unwrap_or_default();
        let test = ["object", "number", "date"].map(|key| file["results"]["test"][key].as_str().unwrap_or("–"));
        Message::new("verify-earlier").with("what", Message::new(label)).with("test", test.join("; "))
    };
    let texts = Vec::from_iter(dossier.templates.files().map(|(path, _)| path).filter(|path| path.contains('/')));
    (dossier.roughness.iter().map(|json| earlier("verify-input-roughness", json)))
        .chain(dossier.ratios.iter().map(|json| earlier("verify-input-ratios", json)))
        .chain(dossier.previous.iter().map(|json| earlier("verify-input-previous", json)))
        .chain(dossier.profile.as_ref().map(|_| Message::new("verify-input-profile")))
        .chain((!texts.is_empty()).then(|| Message::new("verify-own-templates").list("files", texts)))
        .collect()
}
