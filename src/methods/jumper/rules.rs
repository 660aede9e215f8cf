//! All that section 5 of ЦЕ-0002 and appendix 11 of Order 511 differ in.

use crate::forms::rules::{Clauses, RuleSet};
use crate::physics::{Bounds, Line, PerLine};

/// What a regime's log needs: so many readings by hand over so many minutes, or so many by a logger.
#[derive(Clone, Copy)]
pub struct LeastRecord {
    pub by_hand: usize,
    pub minutes: f64,
    pub logged: usize,
}

pub struct RoughnessUnit {
    pub label: &'static str,
    pub size_mm: f64,
    pub decimals: u8,
}

const fn both(supply: f64, back: f64) -> PerLine<f64> {
    PerLine { supply, back }
}

pub struct Rules {
    pub set: RuleSet,
    pub clauses: Clauses,
    /// How many steady readings in a row are averaged.
    pub averaged: usize,
    pub least_record: LeastRecord,
    /// The reduced regime's flow in per cent of the full, and the share that is planned.
    pub reduced_percent: Bounds,
    pub planned_reduction: f64,
    /// What a stretch has to lose, in mm/m and in m; 0 where there is no such rule.
    pub least_specific_loss: f64,
    pub least_loss_m: f64,
    /// A jumper that loses more is planned larger.
    pub most_jumper_loss_m: f64,
    pub most_gauge_spacing_m: f64,
    pub thermometer_error_c: f64,
    /// Up to each age in years, the supply and return pipes' preliminary roughness, mm.
    roughness_by_age: &'static [(i16, PerLine<f64>)],
    pub roughness_unit: RoughnessUnit,
    /// Our tables that stand for the rules' forms, with those forms' numbers.
    pub forms: &'static [(&'static str, &'static str)],
}

static CE_0002: Rules = Rules {
    set: RuleSet::Ce0002,
    clauses: Clauses {
        label: "clause",
        adopted: &[("square-law", "clause-limit-adopted"), ("record", "clause-logger-adopted")],
        numbers: &[
            ("verification", "5.1"),
            ("thermometer-division", "5.1"),
            ("gauge-scale", "5.2"),
            ("orifice-reading", "5.2"),
            ("static-regimes", "5.3"),
            ("static-step", "5.3"),
            ("static-record", "5.3"),
            ("makeup-share", "5.3"),
            ("specific-loss", "5.3"),
            ("reduced-flow", "5.3"),
            ("record", "5.3"),
            ("square-law", "5.3"),
            ("pump-points", "5.3"),
            ("equipment-points", "5.3"),
            ("reading-count", "5.4"),
        ],
    },
    averaged: 10,
    least_record: LeastRecord { by_hand: 15, minutes: 70.0, logged: 15 },
    reduced_percent: Bounds::new(70.0, 80.0),
    planned_reduction: 0.75,
    least_specific_loss: 15.0,
    least_loss_m: 0.0,
    most_jumper_loss_m: f64::INFINITY,
    most_gauge_spacing_m: 200.0,
    thermometer_error_c: 1.0,
    roughness_by_age: &[],
    roughness_unit: RoughnessUnit { label: "unit-mm", size_mm: 1.0, decimals: 2 },
    forms: &[],
};

static ORDER_511: Rules = Rules {
    set: RuleSet::Order511,
    clauses: Clauses {
        label: "clause-of-appendix-11",
        adopted: &[("reduced-flow", "clause-of-appendix-11-range-adopted")],
        numbers: &[
            ("age-bands", "3"),
            ("stretch-loss", "12"),
            ("verification", "18"),
            ("gauge-accuracy", "18"),
            ("gauge-scale", "18"),
            ("flow-accuracy", "18"),
            ("thermometer-division", "18"),
            ("static-regimes", "20"),
            ("least-pressure", "21"),
            ("makeup-share", "21"),
            ("record", "26"),
            ("reduced-flow", "31"),
            ("square-law", "31"),
            ("reading-count", "32"),
        ],
    },
    averaged: 20,
    least_record: LeastRecord { by_hand: 13, minutes: 60.0, logged: 30 },
    // The Order says about 80 %.
    reduced_percent: Bounds::new(75.0, 85.0),
    planned_reduction: 0.8,
    least_specific_loss: 0.0,
    least_loss_m: 10.0,
    most_jumper_loss_m: 20.0,
    most_gauge_spacing_m: f64::INFINITY,
    thermometer_error_c: 0.5,
    roughness_by_age: &[
        (5, both(1.5, 1.0)),
        (10, both(3.0, 2.0)),
        (15, both(5.0, 3.5)),
        (20, both(6.0, 4.0)),
        (i16::MAX, both(10.0, 8.0)),
    ],
    roughness_unit: RoughnessUnit { label: "unit-m", size_mm: 1000.0, decimals: 5 },
    forms: &[
        ("age-bands", "1"),
        ("ring-pipes", "1–3"),
        ("log-sheet", "8"),
        ("square-law", "9"),
        ("stretch-readings", "10"),
        ("stretch-heads", "11"),
        ("stretch-results", "13"),
    ],
};

impl Rules {
    pub fn of(set: RuleSet) -> &'static Self {
        [&CE_0002, &ORDER_511][set as usize]
    }

    /// What the Order's table 6 expects of a pipe, under either rule set.
    pub fn usual_roughness_mm(age: i16, line: Line) -> Option<f64> {
        ORDER_511.preliminary_roughness_mm(age, line)
    }

    pub fn has_roughness_by_age(&self) -> bool {
        !self.roughness_by_age.is_empty()
    }

    pub fn preliminary_roughness_mm(&self, age: i16, line: Line) -> Option<f64> {
        self.roughness_by_age.iter().find(|(most, _)| age <= *most).map(|(_, both)| both[line])
    }
}

#[cfg(test)]
mod tests {
    use crate::methods::jumper::input::Jumper;

    #[test]
    fn a_jumper_of_dn_100_has_the_resistance_of_the_orders_table_5() {
        let jumper = Jumper::at(0, Default::default());
        assert!((jumper.resistance(100.0) / 0.323e-3 - 1.0).abs() < 0.03);
    }
}
