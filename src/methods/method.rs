//! What a method gives the rest of the program.

use crate::document::Cover;
use crate::document::conclusions::Conclusions;
use crate::document::prose::Draft;
use crate::filing::digest::{Duty, Stored};
use crate::forms::example;
use crate::locale::{Locale, Message};
use crate::problem::{Finding, Findings};
use crate::workbook::Contents;
use crate::workbook::blank::Filling;
use crate::workbook::form::Form;

/// Reads and calculates. `None` only if an error was reported.
pub type Run = fn(&Contents, &Earlier, &mut Findings) -> Option<Box<dyn Outcome>>;

pub struct Method {
    pub form: &'static Form,
    pub run: Run,
    /// Prepares the test, if the method has a programme.
    pub plan: Option<Run>,
    /// The five-yearly test that it counts as.
    pub duty: Option<Duty>,
    /// Examples by name, the usual one first. Each is texts for `example`, laid one over another.
    pub examples: &'static [(&'static str, &'static [&'static str])],
}

impl Method {
    /// The example of this name, or the usual one for an empty name.
    pub fn example(&self, name: &str, locale: &Locale) -> Option<Filling> {
        let (_, texts) = self.examples.iter().find(|(known, _)| name.is_empty() || *known == name)?;
        Some(example::filling(self.form, texts, locale))
    }
}

/// What an earlier test hands on to this one.
#[derive(Default)]
pub struct Earlier {
    /// The roughness that is to be assumed.
    pub roughness: Option<crate::network::EarlierRoughness>,
    /// The JSON results of the thermal tests whose K enter a norm.
    pub ratios: Vec<serde_json::Value>,
}

/// A finished calculation.
pub trait Outcome: Send + Sync {
    fn results(&self) -> Stored;

    /// A test's title page as its workbook gives it; a plan has none to file.
    fn cover(&self) -> Option<&Cover> {
        None
    }

    /// The verdict in a line.
    fn verdict(&self) -> Message;

    /// A plan has none.
    fn conclusions(&self) -> Conclusions {
        Conclusions::default()
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft;

    /// Whether it follows Order 511, which has its own programmes and attachments to the certificate.
    fn follows_order(&self) -> bool {
        false
    }

    /// Whether it has a use for [`Earlier::ratios`].
    fn takes_ratios(&self) -> bool {
        false
    }

    /// For a plan: the workbook to enter the readings in.
    fn readings_workbook(&self) -> Option<&Filling> {
        None
    }
}
