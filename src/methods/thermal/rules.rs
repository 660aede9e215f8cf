//! All that ЦЕ-0002 and appendix 9 of Order 511 differ in.

use crate::forms::rules::{Clauses, RuleSet};
use crate::network::laying::Laying;
use crate::network::norms::{DesignPeriod, Scaling};

pub struct Rules {
    pub set: RuleSet,
    pub clauses: Clauses,
    /// β in the order of [`Laying::ALL`]: under DN 150, and from it.
    local_factors: [[f64; 2]; 5],
    pub scaling: Scaling,
    /// Pipes take the norms of Order 325 for their design period, and not all those of 1959.
    has_periods: bool,
    /// Mean-annual temperatures weigh each month by its hours.
    pub is_weighted: bool,
    /// A kind with less of a stretch's M is taken out of it at its norm.
    pub atypical_share: f64,
    /// A kind with this share of the network's M has to be tested.
    pub least_kind_share: Option<f64>,
    /// The ring has to have this share of it.
    pub least_ring_share: Option<f64>,
    pub thermometer_error_c: f64,
}

static CE_0002: Rules = Rules {
    set: RuleSet::Ce0002,
    clauses: Clauses {
        label: "clause",
        adopted: &[
            ("makeup-slight", "clause-limit-adopted"),
            ("regime-near-annual", "clause-limit-adopted"),
            ("verification", "clause-rule-adopted"),
        ],
        numbers: &[
            ("kinds-covered", "6.3"),
            ("makeup-slight", "6.3"),
            ("regime-near-annual", "6.4"),
            ("ring-drop", "6.4"),
            ("stretch-drop", "6.4"),
            ("thermometer-division", "6.6"),
            ("verification", "6.6"),
            ("supply-steady", "6.7"),
            ("flow-steady", "6.7"),
            ("return-steady", "6.7"),
            ("main-stage", "6.7"),
            ("reading-step", "6.7"),
            ("reading-count", "6.8"),
            ("wave", "6.7"),
        ],
    },
    local_factors: [[1.25; 2], [1.25; 2], [1.2; 2], [1.15; 2], [1.2; 2]],
    scaling: Scaling::Root,
    has_periods: false,
    is_weighted: false,
    atypical_share: 0.0,
    least_kind_share: Some(0.15),
    least_ring_share: None,
    thermometer_error_c: 0.1,
};

static ORDER_511: Rules = Rules {
    set: RuleSet::Order511,
    clauses: Clauses {
        label: "clause-of-appendix-9",
        adopted: &[],
        numbers: &[
            ("ring-share", "4"),
            ("ring-drop", "9"),
            ("stretch-drop", "9"),
            ("ring-makeup", "14"),
            ("thermometer-division", "22"),
            ("flow-accuracy", "22"),
            ("verification", "22"),
            ("supply-steady", "25"),
            ("flow-steady", "25"),
            ("return-steady", "27"),
            ("main-stage", "28"),
            ("reading-step", "28"),
            ("reading-count", "31"),
            ("wave", "29"),
        ],
    },
    local_factors: [[1.2, 1.15], [1.2, 1.15], [1.2, 1.15], [1.15; 2], [1.2, 1.15]],
    scaling: Scaling::Linear,
    has_periods: true,
    is_weighted: true,
    atypical_share: 0.2,
    least_kind_share: None,
    least_ring_share: Some(0.2),
    thermometer_error_c: 0.05,
};

impl Rules {
    pub fn of(set: RuleSet) -> &'static Self {
        [&CE_0002, &ORDER_511][set as usize]
    }

    /// A pipe of DN 150 is 159 mm outside, or 152 at the least.
    pub fn local_factor(&self, laying: Laying, outer_mm: f64) -> f64 {
        self.local_factors[laying as usize][usize::from(outer_mm >= 150.0)]
    }

    pub fn has_periods(&self) -> bool {
        self.has_periods
    }

    pub fn period(&self, year: i16) -> Option<DesignPeriod> {
        self.has_periods.then(|| DesignPeriod::of(year))
    }
}
