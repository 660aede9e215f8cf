//! Formulas and solvers that know nothing of files, words or methods.

pub mod curves;
pub mod friction;
pub mod graph;
pub mod heating;
pub mod network;
pub mod orifice;
pub mod pipes;
pub mod roots;
pub mod standing;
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
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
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

    /// One line's, or else both lines' together.
    pub fn of(&self, line: Option<Line>) -> f64 {
        line.map_or(self.sum(), |line| self[line])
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

/// A value for each end of a pipe, a route or a time; by default, their nodes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Ends<T = usize> {
    pub from: T,
    pub to: T,
}

impl<T> Ends<T> {
    pub const fn new(from: T, to: T) -> Self {
        Self { from, to }
    }

    pub fn map<U>(self, mut change: impl FnMut(T) -> U) -> Ends<U> {
        Ends::new(change(self.from), change(self.to))
    }

    pub fn as_ref(&self) -> Ends<&T> {
        Ends::new(&self.from, &self.to)
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        [&self.from, &self.to].into_iter()
    }

    pub fn contains(&self, end: &T) -> bool
    where
        T: PartialEq,
    {
        self.from == *end || self.to == *end
    }

    pub fn reversed(self) -> Self {
        Self::new(self.to, self.from)
    }

    pub fn sorted(self) -> Self
    where
        T: Ord,
    {
        if self.from <= self.to { self } else { self.reversed() }
    }

    /// Ends that run away from the source, as this line's water passes them.
    pub fn downstream(self, line: Line) -> Self {
        if line == Line::Supply { self } else { self.reversed() }
    }
}

impl<T> Ends<Option<T>> {
    pub fn both(self) -> Option<Ends<T>> {
        Some(Ends::new(self.from?, self.to?))
    }
}

impl<T> From<[T; 2]> for Ends<T> {
    fn from([from, to]: [T; 2]) -> Self {
        Self { from, to }
    }
}

impl<T> IntoIterator for Ends<T> {
    type Item = T;
    type IntoIter = std::array::IntoIter<T, 2>;

    fn into_iter(self) -> Self::IntoIter {
        [self.from, self.to].into_iter()
    }
}

/// The least and the greatest of something.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Bounds<T = f64> {
    pub low: T,
    pub high: T,
}

impl<T> Bounds<T> {
    pub const fn new(low: T, high: T) -> Self {
        Self { low, high }
    }

    /// The bounds of a function that rises with its argument.
    pub fn map<U>(self, mut rising: impl FnMut(T) -> U) -> Bounds<U> {
        Bounds::new(rising(self.low), rising(self.high))
    }

    pub fn contains(&self, value: T) -> bool
    where
        T: PartialOrd,
    {
        self.low <= value && value <= self.high
    }
}
