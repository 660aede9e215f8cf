//! Equations in one unknown.

/// Where a rising function takes a value, between two bounds; none if it does not.
pub fn solve_rising(function: impl Fn(f64) -> f64, target: f64, (mut low, mut high): (f64, f64)) -> Option<f64> {
    if !(function(low)..=function(high)).contains(&target) {
        return None;
    }
    for _ in 0..70 {
        let middle = (low + high) / 2.0;
        *(if function(middle) < target { &mut low } else { &mut high }) = middle;
    }
    Some((low + high) / 2.0)
}
