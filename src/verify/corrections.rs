//! The results that a later release corrected. An older report that differs in these alone is not called a forgery.
//! `docs/corrections.md` describes them.

use super::differences::Difference;

/// What a report says of how it was made.
pub struct Made<'a> {
    pub release: &'a str,
    pub method: &'a str,
    pub is_plan: bool,
    pub has_earlier_roughness: bool,
    pub follows_order: bool,
}

pub struct Correction {
    /// Says what changed.
    pub label: &'static str,
    /// The last release without it.
    release: &'static str,
    applies: fn(&Made) -> bool,
    /// It has changed a report only if all these results differ: a cause and its effects.
    signs: &'static str,
    /// The results that it touches, each with all that lies under it; [`ALL_CALCULATED`] or a list.
    paths: &'static str,
    /// Up to this share it is no reason to make a report again.
    pub trifle: f64,
}

const ALL_CALCULATED: &str = "*";

const fn of(label: &'static str, applies: fn(&Made) -> bool, signs: &'static str, paths: &'static str) -> Correction {
    Correction { label, release: super::first_release::RELEASE, applies, signs, paths, trifle: 0.0 }
}

const STANDING: &str = "correction-standing";
const READING: &str = "correction-reading";
const SAFE_FORMS: &str = "correction-safe-forms";

pub static ALL: [Correction; 20] = [
    Correction {
        trifle: 0.04,
        ..of(
            "correction-intervals",
            |made| made.method == "thermal",
            "",
            "stretches.k_low stretches.k_high stretches.supply_k_low stretches.supply_k_high stretches.return_k_low \
             stretches.return_k_high previous",
        )
    },
    of("correction-programme", |made| made.is_plan, "", ALL_CALCULATED),
    of("correction-roughness", |made| made.has_earlier_roughness, "", ALL_CALCULATED),
    of(
        "correction-order-norms",
        |made| made.method == "thermal" && made.follows_order,
        "stretches.normative_loss_kcal_h stretches.k",
        ALL_CALCULATED,
    ),
    of(
        READING,
        |made| made.method == "thermal",
        "kinds.material_m2 sections network.annual_loss_kcal_h",
        ALL_CALCULATED,
    ),
    of(READING, |made| made.method == "hydraulic", "sections.flow_m3h sections.calculated_loss_m", ALL_CALCULATED),
    of(READING, |made| made.method == "jumper", "stretches.loss_m stretches.beta", ALL_CALCULATED),
    of(READING, |made| made.method == "jumper", "jumpers.resistance", "jumpers.resistance jumpers.loss_m"),
    of(STANDING, |made| made.method == "thermal", "", "verdict requirements repairs network.valid_years previous"),
    of(
        STANDING,
        |made| made.method == "thermal",
        "sections.group network.annual_loss_kcal_h",
        "kinds sections months network",
    ),
    of(
        STANDING,
        |made| made.method == "hydraulic",
        "",
        "verdict control_tests_due certified_share offshoots requirements ages previous branches.finding \
         branches.stage_2_due branches.capacity_loss branches.excess_energy_kwh pumping \
         sections.basis sections.cause sections.remedy lines.established_length_m \
         lines.mean_roughness_mm lines.mean_assumed_roughness_mm lines.mean_with_provisional_roughness_mm",
    ),
    // A pump's head that was not measured, or a measurement of stage 2 within its error.
    of(STANDING, |made| made.method == "hydraulic", "branches sections.calculated_head_m", "branches sections"),
    of(
        STANDING,
        |made| made.method == "hydraulic",
        "sections.basis sections.loss_m sections.resistance",
        "branches sections",
    ),
    of(STANDING, |made| made.method == "jumper", "", "verdict requirements stretches.state sections.basis previous"),
    of(STANDING, |made| made.method == "balancing", "", "verdict works two_rounds"),
    of(
        SAFE_FORMS,
        |made| made.method == "strength",
        "",
        "verdict fixed_supports pipelines.allowed_span_m pipelines.span_m pipelines.holds pipelines.utilisation \
         pipelines.reduced_stress_mpa pipelines.horizontal_reaction_n",
    ),
    of(SAFE_FORMS, |made| made.method == "insulation", "", "verdict loss_kw pipes"),
    of(SAFE_FORMS, |made| made.method == "bare", "defects.loss_kcal_h yearly_loss_gcal", ALL_CALCULATED),
    of(SAFE_FORMS, |made| made.method == "retrofit", "sections.before.loss_kw before.loss_kw", ALL_CALCULATED),
    of(SAFE_FORMS, |made| made.method == "regime", "", ALL_CALCULATED),
];

fn is_under(path: &str, above: &str) -> bool {
    path.strip_prefix(above).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

/// The corrections that have changed this report.
pub fn at_work(made: &Made, differences: &[Difference]) -> Vec<&'static Correction> {
    let is_seen = |sign: &str| differences.iter().any(|own| is_under(&own.path, sign));
    ALL.iter()
        .filter(|own| own.release == made.release && (own.applies)(made) && own.signs.split_whitespace().all(is_seen))
        .collect()
}

impl Correction {
    pub fn touches(&self, path: &str) -> bool {
        // The test's date and object were never calculated.
        self.paths == ALL_CALCULATED && !is_under(path, "test") || self.paths.split(' ').any(|own| is_under(path, own))
    }
}
