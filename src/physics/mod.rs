//! Formulas and solvers that know nothing of files, words or methods.

pub mod curves;
pub mod friction;
pub mod graph;
pub mod heating;
pub mod network;
pub mod orifice;
pub mod pipes;
pub mod roots;
pub mod steam;
pub mod thermal;
pub mod uncertainty;
pub mod units;
pub mod water;

use serde::{Deserialize, Serialize};

/// Standard gravity, m/s².
pub const GRAVITY: f64 = 9.80665;

/// One of a two-pipe network's lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Line {
    Supply,
    Return,
}

impl Line {
    pub const BOTH: [Line; 2] = [Line::Supply, Line::Return];

    pub fn other(self) -> Self {
        match self {
            Self::Supply => Self::Return,
            Self::Return => Self::Supply,
        }
    }

    /// +1 where water runs away from the source, −1 where it runs back.
    pub fn direction(self) -> f64 {
        match self {
            Self::Supply => 1.0,
            Self::Return => -1.0,
        }
    }

    pub fn id(self) -> &'static str {
        match self {
            Self::Supply => "supply",
            Self::Return => "return",
        }
    }
}

/// A value for each line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct PerLine<T> {
    pub supply: T,
    #[serde(rename = "return")]
    pub back: T,
}

impl<T> PerLine<T> {
    pub fn from_fn(mut make: impl FnMut(Line) -> T) -> Self {
        Self { supply: make(Line::Supply), back: make(Line::Return) }
    }
}

impl PerLine<f64> {
    pub fn sum(&self) -> f64 {
        self.supply + self.back
    }
}

impl<T> PerLine<Option<T>> {
    pub fn both(self) -> Option<PerLine<T>> {
        Some(PerLine { supply: self.supply?, back: self.back? })
    }
}

impl<T> std::ops::Index<Line> for PerLine<T> {
    type Output = T;

    fn index(&self, line: Line) -> &T {
        match line {
            Line::Supply => &self.supply,
            Line::Return => &self.back,
        }
    }
}

impl<T> std::ops::IndexMut<Line> for PerLine<T> {
    fn index_mut(&mut self, line: Line) -> &mut T {
        match line {
            Line::Supply => &mut self.supply,
            Line::Return => &mut self.back,
        }
    }
}
