//! The results that a later release corrected. An older report that differs in these alone is not called a forgery.

/// What a report says of how it was made.
pub struct Made<'a> {
    pub version: &'a str,
    pub method: &'a str,
    pub is_plan: bool,
    pub has_earlier_roughness: bool,
}

pub struct Correction {
    /// Says what changed.
    pub label: &'static str,
    /// The last release without it.
    release: &'static str,
    applies: fn(&Made) -> bool,
    /// The keys of `results` that it touches; none for all that were calculated.
    keys: Option<&'static [&'static str]>,
}

const fn standing(applies: fn(&Made) -> bool, keys: &'static [&'static str]) -> Correction {
    Correction { label: "correction-standing", release: "0.1.0", applies, keys: Some(keys) }
}

static ALL: [Correction; 6] = [
    Correction { label: "correction-programme", release: "0.1.0", applies: |made| made.is_plan, keys: None },
    Correction {
        label: "correction-roughness",
        release: "0.1.0",
        applies: |made| made.has_earlier_roughness,
        keys: None,
    },
    standing(
        |made| made.method == "hydraulic",
        &[
            "verdict",
            "control_tests_due",
            "certified_share",
            "offshoots",
            "requirements",
            "lines",
            "ages",
            "branches",
            "sections",
            "previous",
        ],
    ),
    standing(
        |made| made.method == "jumper",
        &["verdict", "requirements", "stretches", "sections", "jumpers", "previous"],
    ),
    standing(
        |made| made.method == "thermal",
        &["verdict", "requirements", "kinds", "sections", "months", "repairs", "network", "previous"],
    ),
    standing(|made| made.method == "balancing", &["verdict", "works", "two_rounds"]),
];

/// The correction that accounts for a difference under this key of `results`.
pub fn touching(made: &Made, key: &str) -> Option<&'static Correction> {
    let release = made.version.split('+').next();
    ALL.iter().find(|own| {
        release == Some(own.release)
            && (own.applies)(made)
            && own.keys.map_or(key != "test", |keys| keys.contains(&key))
    })
}
