//! The results that a later release corrected. An older report that differs in these alone is not called a forgery.

use serde_json::Value;

/// What a report says of how it was made.
pub struct Made<'a> {
    pub version: &'a str,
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
    /// The keys of `results` that it touches; none for all that were calculated.
    keys: Option<&'static [&'static str]>,
    /// Under those keys it touches only the names that end so; all, if there are none.
    endings: &'static [&'static str],
}

impl Correction {
    /// Puts the old values in place of those that it may have changed.
    pub fn undo(&self, old: &Value, new: &mut Value) {
        match (old, new) {
            (_, new) if self.endings.is_empty() => *new = old.clone(),
            (Value::Array(old), Value::Array(new)) => old.iter().zip(new).for_each(|(old, new)| self.undo(old, new)),
            (Value::Object(old), Value::Object(new)) => {
                let is_touched = |key: &str| self.endings.iter().any(|ending| key.ends_with(ending));
                new.extend(old.iter().filter(|(key, _)| is_touched(key)).map(|(key, old)| (key.clone(), old.clone())));
            }
            _ => {}
        }
    }
}

const fn of_all(label: &'static str, applies: fn(&Made) -> bool) -> Correction {
    Correction { label, release: "0.1.0", applies, keys: None, endings: &[] }
}

const fn standing(applies: fn(&Made) -> bool, keys: &'static [&'static str]) -> Correction {
    Correction { keys: Some(keys), ..of_all("correction-standing", applies) }
}

static ALL: [Correction; 9] = [
    of_all("correction-programme", |made| made.is_plan),
    of_all("correction-roughness", |made| made.has_earlier_roughness),
    of_all("correction-safe-forms", |made| {
        ["regime", "insulation", "strength", "bare", "retrofit"].contains(&made.method)
    }),
    Correction {
        keys: Some(&["stretches"]),
        ..of_all("correction-order-norms", |made| made.method == "thermal" && made.follows_order)
    },
    Correction {
        keys: Some(&["stretches"]),
        endings: &["_low", "_high"],
        ..of_all("correction-intervals", |made| made.method == "thermal")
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
