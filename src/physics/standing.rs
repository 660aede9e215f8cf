//! How far a result may be relied on. Only an established one enters a verdict, a mean, a norm,
//! advice or another test; the rest are printed with a mark and their reason.

use serde::{Deserialize, Serialize};

/// The best first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Grade {
    #[default]
    Established,
    /// It was measured, but an error or a broken condition leaves it in doubt.
    Provisional,
    /// The measurements say nothing of it.
    NotDetermined,
}

/// Flattened into a result's JSON. `Reason` is a method's own enum.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Standing<Reason> {
    #[serde(rename = "standing", default)]
    pub grade: Grade,
    #[serde(rename = "standing_reason")]
    pub reason: Option<Reason>,
}

impl<Reason> Standing<Reason> {
    pub const ESTABLISHED: Self = Self { grade: Grade::Established, reason: None };

    pub fn is_established(&self) -> bool {
        self.grade == Grade::Established
    }

    /// That of a result which rests on both: the worse one, or the first of two alike.
    pub fn and(self, other: Self) -> Self {
        if other.grade > self.grade { other } else { self }
    }

    pub fn provisional_if(self, is_doubtful: bool, reason: Reason) -> Self {
        self.lowered_if(is_doubtful, Grade::Provisional, reason)
    }

    pub fn not_determined_if(self, is_unknown: bool, reason: Reason) -> Self {
        self.lowered_if(is_unknown, Grade::NotDetermined, reason)
    }

    fn lowered_if(self, holds: bool, grade: Grade, reason: Reason) -> Self {
        if holds { self.and(Self { grade, reason: Some(reason) }) } else { self }
    }
}
