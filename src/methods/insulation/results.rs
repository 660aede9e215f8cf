//! The results as the JSON file has them; `docs/insulation.md` describes the keys.

use serde::Serialize;

use super::calculation::{Calculation, SolvedPipe};
use crate::filing::digest::{Digest, Filed, figures};

#[derive(Serialize)]
pub struct Results {
    verdict: &'static str,
    loss_kw: f64,
    pipes: Vec<SolvedPipe>,
}

impl Results {
    pub fn of(calculation: &Calculation) -> Self {
        let verdict = if calculation.failing().is_empty() { "calculated" } else { "targets_missed" };
        Self { verdict, loss_kw: calculation.loss_kw(), pipes: calculation.pipes().cloned().collect() }
    }
}

impl Filed for Results {
    fn digest(&self) -> Digest {
        Digest::without_term(self.verdict, figures([("insulation_loss_kw", Some(self.loss_kw))]))
    }
}
