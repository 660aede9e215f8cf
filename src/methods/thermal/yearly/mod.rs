//! A network's norm of losses for a year, by section 7: part of a test's report, and a document of its own.

pub mod balance;
pub mod document;
pub mod insulation;
pub mod ratios;
pub mod report;
pub mod results;

use super::input::Network;
use super::standing::Coverage;

pub struct YearlyNorm {
    pub ratios: ratios::Ratios,
    pub insulation: insulation::Insulation,
    /// None while the network's hours are unknown.
    pub balance: Option<balance::Balance>,
    /// How long it may be approved for; 0 if only until the testing is finished.
    pub valid_years: i16,
}

impl YearlyNorm {
    pub fn of(network: &Network, ratios: ratios::Ratios, coverage: &Coverage) -> Self {
        let insulation = insulation::work_out(network, &ratios);
        let valid_years = match coverage.is_unfinished() {
            true => 0,
            false => ratios.used().map(|(_, sample)| sample.valid_years()).min().unwrap_or(ratios::LONG_TERM_YEARS),
        };
        Self { balance: balance::work_out(network, &insulation), ratios, insulation, valid_years }
    }
}
