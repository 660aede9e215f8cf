//! Sparse weighted least squares, in which readings, the laws of flow and assumptions are all rows.

use faer::prelude::Solve;
use faer::sparse::linalg::solvers::Llt;
use faer::sparse::{SparseColMat, Triplet};
use faer::{Col, Side};

/// The standard error of an instrument that errs evenly within a limit of 1.
pub const EVEN: f64 = 0.577_35;

/// Each row is divided by its standard error.
#[derive(Default)]
pub struct Model {
    unknowns: usize,
    /// Row, unknown and factor, by row.
    terms: Vec<(u32, u32, f64)>,
    values: Vec<f64>,
    errors: Vec<f64>,
}

impl Model {
    /// Adds so many unknowns, and returns the first.
    pub fn unknowns(&mut self, count: usize) -> usize {
        self.unknowns += count;
        self.unknowns - count
    }

    /// States that a sum of unknowns, each times a factor, is this value. Returns the row.
    pub fn state(&mut self, terms: impl IntoIterator<Item = (usize, f64)>, value: f64, error: f64) -> usize {
        let row = self.values.len();
        let terms = terms.into_iter().filter(|(_, factor)| *factor != 0.0);
        self.terms.extend(terms.map(|(unknown, factor)| (row as u32, unknown as u32, factor / error)));
        self.values.push(value / error);
        self.errors.push(error);
        row
    }

    /// A new unknown that is taken to be about this value, with the row that says so.
    pub fn assume(&mut self, value: f64, error: f64) -> (usize, usize) {
        let unknown = self.unknowns(1);
        (unknown, self.state([(unknown, 1.0)], value, error))
    }

    pub fn fit(self) -> Option<Fit> {
        // An unknown that no row has is left at zero.
        let mut entries = Vec::from_iter((0..self.unknowns).map(|unknown| Triplet::new(unknown, unknown, 1e-14)));
        for row in self.terms.chunk_by(|a, b| a.0 == b.0) {
            for &(_, first, one) in row {
                let lower = row.iter().filter(|(_, second, _)| *second <= first);
                entries.extend(
                    lower.map(|&(_, second, other)| Triplet::new(first as usize, second as usize, one * other)),
                );
            }
        }
        let normal = SparseColMat::try_new_from_triplets(self.unknowns, self.unknowns, &entries).ok()?;
        Some(Fit { factors: normal.sp_cholesky(Side::Lower).ok()?, model: self })
    }
}

pub struct Fit {
    model: Model,
    factors: Llt<usize, f64>,
}

impl Fit {
    pub fn row_count(&self) -> usize {
        self.model.values.len()
    }

    /// In standard errors.
    pub fn scaled(&self, shifts: &[(usize, f64)]) -> Vec<(usize, f64)> {
        shifts.iter().map(|&(row, shift)| (row, shift / self.model.errors[row])).collect()
    }

    /// Takes from the rows' scaled values all that the unknowns can explain, and returns those.
    pub fn explain(&self, values: &mut [f64]) -> Col<f64> {
        let mut unknowns = Col::<f64>::zeros(self.model.unknowns);
        let terms = || self.model.terms.iter().map(|&(row, unknown, factor)| (row as usize, unknown as usize, factor));
        terms().for_each(|(row, unknown, factor)| unknowns[unknown] += factor * values[row]);
        self.factors.solve_in_place(&mut unknowns);
        terms().for_each(|(row, unknown, factor)| values[row] -= factor * unknowns[unknown]);
        unknowns
    }

    /// The best unknowns and the scaled residuals, once these shifts are taken from the rows' values.
    pub fn solve(&self, shifts: &[(usize, f64)]) -> (Vec<f64>, Vec<f64>) {
        let mut values = self.model.values.clone();
        self.scaled(shifts).into_iter().for_each(|(row, shift)| values[row] -= shift);
        // Heads of a hundred metres are held to millimetres, so the rounding of one pass needs a second.
        let unknowns = self.explain(&mut values) + self.explain(&mut values);
        (unknowns.iter().copied().collect(), values)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_readings_give_their_weighted_mean() {
        let mut model = Model::default();
        let (unknown, _) = model.assume(10.0, 1.0);
        let second = model.state([(unknown, 1.0)], 20.0, 2.0);
        let fit = model.fit().unwrap();
        assert!((fit.solve(&[]).0[0] - 12.0).abs() < 1e-9);
        assert!((fit.solve(&[(second, 10.0)]).0[0] - 10.0).abs() < 1e-9);
    }
}
