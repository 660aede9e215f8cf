//! A finished calculation, and the files that are made of it.

use std::sync::OnceLock;

use serde::Serialize;
use serde_json::{Value, json};

use super::attachments::{Attachments, PRINTED};
use super::dossier::Dossier;
use super::error::{self, Error};
use super::options::Task;
use crate::document::printed::Printed;
use crate::document::{Cover, Document};
use crate::drafting::draft::cover_facts;
use crate::drafting::summary::summary;
use crate::filing::comparison::Comparison;
use crate::filing::digest::Stored;
use crate::locale::{Language, Locale};
use crate::methods::method::{Method, Outcome};
use crate::problem::{Finding, Problem};
use crate::render::pdf::{Archival, Pages, PdfStandard};
use crate::{render, workbook};

/// The version of the JSON results' layout.
const RESULTS_FORMAT: u32 = 1;

/// A kind of output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The report to sign, or a plan's programme.
    Pdf,
    /// The results workbook, or a plan's workbook for the readings.
    Xlsx,
    /// The unrounded results.
    Json,
    /// A test's certificate (акт) as a PDF of its own.
    Act,
    /// A Word copy of the report or the programme, which can be edited and has no control code.
    Docx,
    /// The same of the certificate.
    ActDocx,
}

/// A workbook's results. The same workbook and options always give the same bytes.
pub struct Report {
    pub(crate) task: Task,
    pub(crate) method: &'static Method,
    pub(crate) outcome: Box<dyn Outcome>,
    pub(crate) problems: Vec<Problem>,
    pub(crate) findings: Vec<Finding>,
    pub(crate) locale: Locale,
    pub(crate) dossier: Dossier,
    pub(crate) results: Stored,
    pub(crate) comparison: Option<Comparison>,
    pub(crate) profile: Cover,
    pub(crate) narrative: crate::forms::narrative::Narrative,
    pub(crate) json: OnceLock<Vec<u8>>,
    pub(crate) document: OnceLock<Document>,
    pub(crate) fingerprint: OnceLock<String>,
}

impl std::fmt::Debug for Report {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.debug_struct("Report")
            .field("method", &self.method())
            .field("problems", &self.problems)
            .finish_non_exhaustive()
    }
}

impl Report {
    /// The method's name, such as `hydraulic`.
    pub fn method(&self) -> &str {
        self.method.form.method
    }

    /// The language that the report is in.
    pub fn language(&self) -> Language {
        self.locale.language
    }

    /// The workbook's warnings.
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// The verdict in one line.
    pub fn verdict(&self) -> String {
        self.locale.text(&self.outcome.verdict())
    }

    /// One output's bytes.
    ///
    /// # Errors
    /// [`Error::Template`] if a firm's template is faulty; [`Error::Spreadsheet`]; [`Error::Input`] for the certificate
    /// of what is not a test.
    pub fn render(&self, format: Format) -> Result<Vec<u8>, Error> {
        match (format, self.outcome.readings_workbook()) {
            (Format::Pdf, _) => Ok(self.pdf_with_pages()?.0),
            (Format::Xlsx, Some(filling)) => {
                workbook::blank::write(self.method.form, filling, Locale::built_in(self.language()))
                    .map_err(error::of_spreadsheet)
            }
            (Format::Xlsx, None) => render::xlsx::render(self.document()?, Some(self.fingerprint()), &self.locale)
                .map_err(error::of_spreadsheet),
            (Format::Json, _) => Ok(self.json().to_vec()),
            (Format::Act, _) => Ok(self.filed_pdf(&self.certificate()?)?.0),
            (Format::Docx, _) => self.docx(self.document()?),
            (Format::ActDocx, _) => self.docx(&self.certificate()?),
        }
    }

    fn json(&self) -> &[u8] {
        #[derive(Serialize)]
        struct File<'a> {
            format: u32,
            method: &'a str,
            problems: &'a [Problem],
            results: &'a Value,
        }
        self.json.get_or_init(|| {
            let file = File {
                format: RESULTS_FORMAT,
                method: self.method(),
                problems: &self.problems,
                results: &self.results.json,
            };
            let mut bytes = serde_json::to_vec_pretty(&file).unwrap_or_default();
            bytes.push(b'\n');
            bytes
        })
    }

    pub(crate) fn attachments(&self) -> Attachments {
        let mut files = self.dossier.attachments(self.language(), self.task == Task::Plan, self.json());
        let printed = self.document().ok().and_then(|own| serde_json::to_vec(&Printed::of(own, &self.locale)).ok());
        files.0.extend(printed.map(|json| (PRINTED.to_owned(), json)));
        files
    }

    pub(crate) fn fingerprint(&self) -> &str {
        self.fingerprint.get_or_init(|| self.attachments().fingerprint())
    }

    pub(crate) fn certificate(&self) -> Result<Document, Error> {
        let none =
            || Finding::error(Default::default(), crate::locale::Message::new("no-certificate")).worded(&self.locale);
        self.document()?.certificate().ok_or_else(|| Error::Input(vec![none()]))
    }

    fn docx(&self, document: &Document) -> Result<Vec<u8>, Error> {
        render::docx::render(document, self.dossier.is_draft, &self.locale, &self.dossier.templates)
            .map_err(error::of_template)
    }

    pub(crate) fn pdf_with_pages(&self) -> Result<(Vec<u8>, Pages), Error> {
        self.filed_pdf(self.document()?)
    }

    /// A certificate by itself carries the same files as its report, and so the same control code.
    fn filed_pdf(&self, document: &Document) -> Result<(Vec<u8>, Pages), Error> {
        let files = self.attachments();
        let fingerprint = self.fingerprint.get_or_init(|| files.fingerprint());
        self.pdf(document, fingerprint, Some(&files).filter(|_| self.dossier.standard == PdfStandard::A3b))
    }

    pub(crate) fn pdf(
        &self,
        document: &Document,
        fingerprint: &str,
        files: Option<&Attachments>,
    ) -> Result<(Vec<u8>, Pages), Error> {
        let archival = Archival {
            standard: self.dossier.standard,
            is_draft: self.dossier.is_draft,
            fingerprint: Some(fingerprint),
            files: files.map(|files| &files.0),
        };
        render::pdf::render(document, &archival, &self.locale, &self.dossier.templates).map_err(error::of_template)
    }

    /// Does once what these formats share, so that they can be rendered side by side.
    pub(crate) fn prepare(&self, formats: &[Format]) -> Result<(), Error> {
        let wants_more_than = |only| formats.iter().any(|format| *format != only);
        let (document, _) = rayon::join(|| wants_more_than(Format::Json).then(|| self.document()), || self.json());
        document.transpose().map(drop)
    }

    pub(crate) fn document(&self) -> Result<&Document, Error> {
        if let Some(document) = self.document.get() {
            return Ok(document);
        }
        let warnings = Vec::from_iter(self.findings.iter().filter(|finding| !finding.is_remark).cloned());
        let mut draft = self.outcome.draft(&self.locale, &warnings);
        draft.cover.complete(&self.profile);
        draft.facts["cover"] = cover_facts(&draft.cover, &self.locale);
        let is_order = self.outcome.follows_order();
        draft.facts["method"] = self.method().into();
        draft.facts["order"] = is_order.into();
        let digest = self.results.filed.as_ref().map(|filed| filed.digest());
        let closing = if self.task == Task::Report {
            let is_of_network = digest.as_ref().is_some_and(|digest| digest.is_of_network());
            self.method.duty.as_ref().and(is_of_network.then_some("closing"))
        } else {
            is_order.then_some("working-programme")
        };
        if let Some(digest) = digest {
            let basis = if is_order { "test-basis-order".to_owned() } else { format!("test-basis-{}", self.method()) };
            draft.facts["certificate"] = digest.facts(&draft.cover, &self.locale);
            draft.facts["certificate"]["method"] = self.method().into();
            draft.facts["certificate"]["basis"] = basis.clone().into();
            draft.facts["certificate"]["verdict"] = self.verdict().into();
            draft.workbook_tables.push(summary(
                &basis,
                &draft.cover,
                &self.outcome.verdict(),
                digest.figures(),
                &self.locale,
            ));
            draft.facts["previous"] = json!(self.comparison.as_ref().map(|comparison| comparison.facts(&self.locale)));
            draft
                .tables
                .extend(self.comparison.as_ref().and_then(|comparison| comparison.table(self.method(), &self.locale)));
        }
        let conclusions = self.outcome.conclusions();
        (draft.facts["work"], draft.facts["is_plan"]) = (json!(draft.cover.work), json!(self.task == Task::Plan));
        super::framing::add(&mut draft, &self.narrative, &conclusions, &self.locale);
        let document = draft
            .into_document(&conclusions, closing, &self.locale, &self.dossier.templates)
            .map_err(error::of_template)?;
        Ok(self.document.get_or_init(|| document))
    }
}
