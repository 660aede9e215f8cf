//! The method `norm`: a year's norm from the register, the climate and the K of earlier tests.

use serde::Serialize;
use serde_json::json;

use super::ratios::{Ratios, Use};
use super::report::{self, conclusions};
use super::{YearlyNorm, results};
use crate::document::Cover;
use crate::document::conclusions::Conclusions;
use crate::document::prose::Draft;
use crate::drafting::draft;
use crate::drafting::words::Words;
use crate::filing::digest::{Digest, Filed, Stored};
use crate::locale::{Digits, Locale, Message};
use crate::methods::method::{Earlier, Method, Outcome};
use crate::methods::thermal::form::fields::{ANNUAL_AMBIENT, HOURS};
use crate::methods::thermal::input::Network;
use crate::methods::thermal::report::network as tables;
use crate::methods::thermal::standing::Coverage;
use crate::methods::thermal::{checks, form};
use crate::problem::{Finding, Findings};
use crate::workbook::Contents;

pub static METHOD: Method = Method {
    form: &form::fields::NORM_FORM,
    run,
    plan: None,
    duty: None,
    examples: &[("report", &[include_str!("../examples/norm.txt")])],
};

struct Norm {
    year: i16,
    network: Network,
    coverage: Coverage,
    norm: YearlyNorm,
}

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "snake_case")]
enum Verdict {
    NormByTests,
    BareNorm,
}

#[derive(Serialize)]
struct Results {
    verdict: Verdict,
    year: i16,
    established_share: f64,
    #[serde(flatten)]
    norm: results::Results,
}

impl Filed for Results {
    fn digest(&self) -> Digest {
        Digest::without_term(self.verdict, self.norm.figures())
    }
}

fn run(contents: &Contents, earlier: &Earlier, findings: &mut Findings) -> Option<Box<dyn Outcome>> {
    let (network, year) = form::read_norm(contents, findings)?;
    let last_day = jiff::civil::date(year, 12, 31);
    let tests = form::earlier::read(contents, earlier, &network, Some(last_day), findings);
    let ratios = Ratios::of(&network, None, tests, Some(last_day));
    let coverage = Coverage::of(&network, &[], Some(&ratios));
    checks::norms(&network, Some(&ratios), findings);
    Some(Box::new(Norm { year, norm: YearlyNorm::of(&network, ratios, &coverage), network, coverage }))
}

impl Norm {
    fn has_tests(&self) -> bool {
        self.norm.ratios.used().next().is_some()
    }

    fn headline(&self, key: &str) -> Message {
        let (year, units) = (self.norm.balance.as_ref().map(|own| own.year).unwrap_or_default(), self.network.units);
        let message = Message::new(key).with("year", self.year.to_string()).fixed("water", year.total_m3, 0);
        message.with("heat", conclusions::amount(year.total_gcal, units.amount()))
    }
}

impl Outcome for Norm {
    fn results(&self) -> Stored {
        Stored::of(Results {
            verdict: if self.has_tests() { Verdict::NormByTests } else { Verdict::BareNorm },
            year: self.year,
            established_share: self.coverage.earlier_share,
            norm: results::Results::of(&self.network, &self.norm),
        })
    }

    fn cover(&self) -> Option<&Cover> {
        Some(&self.network.cover)
    }

    fn takes_ratios(&self) -> bool {
        true
    }

    fn verdict(&self) -> Message {
        self.headline("verdict-norm").then((!self.has_tests()).then(|| Message::new("norm-verdict-bare")))
    }

    fn conclusions(&self) -> Conclusions {
        let (network, norm, coverage) = (&self.network, &self.norm, &self.coverage);
        let basis = conclusions::tests(norm).unwrap_or(Message::new("norm-verdict-bare"));
        let mut actions = vec![Message::new("norm-action-approve").with("year", self.year.to_string())];
        if !coverage.absent.is_empty() {
            actions.push(Message::new("norm-action-test-kinds").first_of("kinds", coverage.absent.clone(), usize::MAX));
        }
        let lapsed = conclusions::subjects(norm, Use::Lapsed);
        actions.extend((!lapsed.is_empty()).then(|| Message::new("norm-action-retest").first_of("names", lapsed, 10)));
        actions.extend(coverage.is_too_little.then(|| Message::new("thermal-action-widen")));
        actions.extend((norm.insulation.excess_kcal_h > 0.0).then(|| Message::new("norm-action-repair")));
        let share = Message::new("norm-limit-share").fixed("percent", 100.0 * coverage.earlier_share, 0);
        let mut limits = Vec::from_iter(self.has_tests().then_some(share));
        limits.extend(conclusions::limits(network, norm));
        Conclusions {
            verdict: vec![self.headline("norm-verdict"), basis],
            results: conclusions::whole_loss(network, norm),
            limits,
            actions,
            passages: vec![("norm", vec![conclusions::of_insulation(network, norm)])],
            ..Conclusions::default()
        }
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        let (network, words) = (&self.network, Words { locale });
        let figures = tables::temperatures(network, Default::default(), &ANNUAL_AMBIENT, words);
        let figures = figures.chain([(HOURS.caption(locale), network.hours_a_year, Digits::UpTo(1))]);
        let mut conditions = words.figures("annual-conditions", figures);
        let chain = report::Chain::new(network, &self.norm, &mut conditions, words);
        let mut all = vec![conditions, tables::kinds(network, words)];
        all.extend(chain.tables(&[]));
        let facts = json!({"year": self.year.to_string(), "yearly": chain.facts()});
        let figures = Vec::from_iter(report::months_figure(network, &self.norm, locale));
        draft::draft("norm", &network.cover, facts, (all, figures), warnings, locale)
    }
}
