//! Intervals by simulation: every instrument errs evenly within its limit, independently of the
//! others, and the calculation is repeated. No linearity is assumed, which matters where a
//! result goes as a fourth power. The draws depend on names alone, so a run is repeatable and
//! the order of a workbook's rows changes nothing.

/// Enough to settle an interval's ends.
pub const DRAWS: usize = 2000;

/// A 95 % interval.
pub type Interval = super::Bounds;

impl Interval {
    /// The 2.5 % and 97.5 % points of the finite samples; none if over 2.5 % are not finite.
    pub fn of(mut samples: Vec<f64>) -> Option<Self> {
        let count = samples.len();
        samples.retain(|sample| sample.is_finite());
        if samples.is_empty() || (count - samples.len()) * 40 > count {
            return None;
        }
        let (tail, last) = (samples.len() / 40, samples.len() - 1);
        let mut nth = |index: usize| *samples.select_nth_unstable_by(index, f64::total_cmp).1;
        Some(Self { low: nth(tail), high: nth(last - tail) })
    }
}

/// A value and the ends of its interval, any of which may be unknown.
#[derive(Clone, Copy, Debug)]
pub struct Estimate {
    pub value: Option<f64>,
    pub low: Option<f64>,
    pub high: Option<f64>,
}

impl Estimate {
    pub fn new(value: impl Into<Option<f64>>, interval: Option<Interval>) -> Self {
        Self { value: value.into(), low: interval.map(|own| own.low), high: interval.map(|own| own.high) }
    }

    /// The estimate of a function that rises with its argument.
    pub fn and_then(self, rising: impl Fn(f64) -> Option<f64>) -> Self {
        Self { value: self.value.and_then(&rising), low: self.low.and_then(&rising), high: self.high.and_then(&rising) }
    }
}

/// What flowed, had the meter erred by this share of its limit in per cent.
pub fn true_flow(reading: f64, limit_percent: f64, error: f32) -> f64 {
    reading / (1.0 + limit_percent / 100.0 * f64::from(error))
}

/// One instrument's error in each draw, as a share of its limit: from −1 to 1, evenly covered.
pub fn errors(instrument: &str, draws: usize) -> Vec<f32> {
    let seed = instrument
        .bytes()
        .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3));
    let mut errors: Vec<f32> = (0..draws).map(|step| (2 * step + 1) as f32 / draws as f32 - 1.0).collect();
    let mut random = fastrand::Rng::with_seed(seed);
    // Not `shuffle`, whose draws depend on the width of `usize`.
    (1..draws).for_each(|index| errors.swap(index, random.u32(..=index as u32) as usize));
    errors
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sum_of_two_even_errors_has_the_triangular_interval() {
        let sums = errors("a", 20_000).into_iter().zip(errors("b", 20_000)).map(|(a, b)| f64::from(a + b));
        let interval = Interval::of(sums.collect()).unwrap();
        let exact = 2.0 * (1.0 - 0.05_f64.sqrt());
        assert!((interval.high - exact).abs() < 0.02 && (interval.low + exact).abs() < 0.02, "{interval:?}");
    }
}
