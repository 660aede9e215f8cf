//! Lines through tabulated and measured points.

use faer::prelude::SolveLstsq;
use faer::{Col, Mat};

/// The line through the two points nearest to `x`, of two or more in rising order.
pub fn on_line(points: &[(f64, f64)], x: f64) -> f64 {
    let next = points.partition_point(|point| point.0 < x).clamp(1, points.len() - 1);
    let (a, b) = (points[next - 1], points[next]);
    a.1 + (b.1 - a.1) * (x - a.0) / (b.0 - a.0)
}

/// a + b·x + c·x², of which some terms may be absent.
#[derive(Clone, Copy, Debug, Default)]
pub struct Parabola(pub [f64; 3]);

impl Parabola {
    /// By least squares, with the terms of these powers. None if the points have fewer distinct x than that.
    pub fn fit(points: &[(f64, f64)], powers: &[usize]) -> Option<Self> {
        let mut distinct =
            Vec::from_iter(points.iter().map(|point| point.0).filter(|&x| x != 0.0 || powers.contains(&0)));
        distinct.sort_by(f64::total_cmp);
        distinct.dedup();
        let scale = distinct.iter().fold(1e-9_f64, |most, x| most.max(x.abs()));
        if distinct.len() < powers.len() {
            return None;
        }
        let terms =
            Mat::from_fn(points.len(), powers.len(), |row, column| (points[row].0 / scale).powi(powers[column] as i32));
        let solved = terms.qr().solve_lstsq(Col::from_fn(points.len(), |row| points[row].1));
        let mut parabola = Self::default();
        for (column, &power) in powers.iter().enumerate() {
            parabola.0[power] = solved[column] / scale.powi(power as i32);
        }
        parabola.0.iter().all(|term| term.is_finite()).then_some(parabola)
    }

    pub fn at(&self, x: f64) -> f64 {
        self.0[0] + x * (self.0[1] + x * self.0[2])
    }
}

/// A function's points at even steps from one x to another.
pub fn sampled((from, to): (f64, f64), function: impl Fn(f64) -> f64) -> Vec<(f64, f64)> {
    const STEPS: u8 = 40;
    (0..=STEPS).map(|step| from + (to - from) * f64::from(step) / f64::from(STEPS)).map(|x| (x, function(x))).collect()
}
