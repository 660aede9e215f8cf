//! What outlives a test: its line in a register, and the values that the next test is compared
//! with. Both are taken from the JSON results, which later versions keep readable.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::document::Cover;
use crate::drafting::words::id_of;
use crate::locale::{Arg, Digits, Locale, Message};
use crate::network::Roughness;
use crate::physics::standing::Grade;
use crate::physics::uncertainty::Estimate;
use crate::physics::{Ends, Line};

/// Every test is repeated after so many years.
const TERM_YEARS: i16 = 5;

/// A method's results as its JSON file has them, whether just calculated or read from an earlier report.
pub trait Filed: Send + Sync {
    fn digest(&self) -> Digest;

    /// What the next test is compared with.
    fn measured(&self) -> Vec<Measured> {
        Vec::new()
    }

    /// What `--roughness-from` takes, if the method measures it.
    fn roughness(&self) -> Option<Vec<Roughness>> {
        None
    }
}

/// A calculation's `results`, and what is filed of them.
pub struct Stored {
    pub json: Value,
    /// None for a plan.
    pub filed: Option<Box<dyn Filed>>,
}

impl Stored {
    pub fn of(results: impl Filed + Serialize + 'static) -> Self {
        Self { json: json!(results), filed: Some(Box::new(results)) }
    }

    pub fn of_plan(json: Value) -> Self {
        Self { json, filed: None }
    }
}

/// A test that is repeated every five years.
pub struct Duty {
    /// That of its first method.
    pub name: &'static str,
    /// Reads an earlier report's results.
    pub read: fn(&Value) -> Option<Box<dyn Filed>>,
}

impl Duty {
    pub const fn of<Results: Filed + serde::de::DeserializeOwned + 'static>(name: &'static str) -> Option<Self> {
        Some(Self { name, read: |results| Some(Box::new(Results::deserialize(results).ok()?)) })
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Digest {
    /// Worded by the label `short-verdict-<verdict>`.
    pub verdict: String,
    /// Something remains to be measured, so the test has no term.
    #[serde(default)]
    pub is_unfinished: bool,
    /// Each is worded by the label `key-figure-<key>`.
    pub figures: serde_json::Map<String, Value>,
    /// The stretches whose losses are over the limit, with the ratio to the calculated or normative ones.
    pub worst: Vec<Measured>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Measured {
    pub from: String,
    pub to: String,
    pub line: Option<String>,
    pub value: Option<f64>,
    pub interval: Option<[f64; 2]>,
    #[serde(default)]
    pub grade: Grade,
}

impl Measured {
    pub fn new(ends: &Ends<String>, line: Option<Line>, Estimate { value, low, high }: Estimate, grade: Grade) -> Self {
        let (Ends { from, to }, line) = (ends.clone(), line.map(|line| line.id().to_owned()));
        Self { from, to, line, value, interval: low.zip(high).map(Into::into), grade }
    }

    pub fn name(&self) -> Arg {
        let span = format!("{} – {}", self.from, self.to);
        match &self.line {
            Some(line) => Message::new("span-on-line")
                .with("span", span)
                .with("line", Message::new(format!("line-name-{line}")))
                .into(),
            None => span.into(),
        }
    }
}

/// The figures that have a value.
pub fn figures<const N: usize>(all: [(&str, Option<f64>); N]) -> serde_json::Map<String, Value> {
    all.into_iter().filter_map(|(key, value)| Some((key.to_owned(), value?.into()))).collect()
}

impl Digest {
    /// Of a survey or a calculation.
    pub fn without_term(verdict: impl Serialize, figures: serde_json::Map<String, Value>) -> Self {
        Self { verdict: id_of(verdict), is_unfinished: false, figures, worst: Vec::new() }
    }

    pub fn verdict(&self) -> Message {
        Message::new(format!("short-verdict-{}", self.verdict.replace('_', "-")))
    }

    pub fn figures(&self) -> impl Iterator<Item = Message> {
        self.figures.iter().map(|(key, value)| {
            let value = value.as_f64().unwrap_or_default();
            let digits = Digits::Fixed(if value.abs() < 100.0 && !key.ends_with("count") && key != "tested_percent" {
                2
            } else {
                0
            });
            Message::new(format!("key-figure-{}", key.replace('_', "-"))).with("value", Arg::Number(value, digits))
        })
    }

    /// A test of the source's pumps and heaters alone is not the network's five-yearly one.
    pub fn is_of_network(&self) -> bool {
        self.verdict != "source_only"
    }

    /// The first release's records tell it by their verdict alone.
    pub fn is_finished(&self) -> bool {
        !self.is_unfinished && !["stage_2_required", "control_tests_required", "inconclusive"].contains(&&*self.verdict)
    }

    pub fn next_due(&self, test: jiff::civil::Date) -> Option<jiff::civil::Date> {
        self.is_finished().then(|| test.saturating_add(jiff::Span::new().years(TERM_YEARS)))
    }

    /// For the prose of the certificate.
    pub fn facts(&self, cover: &Cover, locale: &Locale) -> Value {
        let next_due = cover.test_date.and_then(|date| self.next_due(date)).map(|date| locale.date(date));
        json!({
            "figures": Vec::from_iter(self.figures().map(|figure| locale.text(&figure))),
            "valid_years": TERM_YEARS,
            "is_finished": self.is_finished(),
            // A firm's certificate that knows no unfinished tests must not print a term for one.
            "next_due": if self.is_finished() { next_due } else { Some(locale.text(&Message::new("blank-date"))) },
            "number": cover.number,
        })
    }
}

/// The `test` of the JSON results.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Test {
    pub object: Option<String>,
    pub district: Option<String>,
    pub number: Option<String>,
    pub date: Option<String>,
}

impl Test {
    pub fn of(cover: &Cover) -> Self {
        let Cover { object, district, number, .. } = cover.clone();
        let test_date =
            if cover.work == crate::document::cover::Work::Calculation { cover.report_date } else { cover.test_date };
        Self { object, district, number, date: test_date.map(|date| date.to_string()) }
    }

    pub fn in_results(results: &Value) -> Self {
        Self::deserialize(&results["test"]).unwrap_or_default()
    }

    pub fn date(&self) -> Option<jiff::civil::Date> {
        self.date.as_ref()?.parse().ok()
    }
}
