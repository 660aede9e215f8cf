//! The stable interval of a log: РД 153-34.1-20.526-00, 3.5.

use super::readings::{Reading, Span, between, span, usual_step};

/// Any three readings in a row differ by no more than this share of their mean.
pub const MOST_CHANGE: f64 = 0.02;
/// A pause of more than this many usual steps says nothing of stability, and ends an interval.
const LONGEST_PAUSE: f64 = 3.5;

/// Three readings of one series that break the rule, or a pause in it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Upset {
    pub series: usize,
    pub from: f64,
    pub to: f64,
    /// As a share; none for a pause.
    pub change: Option<f64>,
}

fn change(readings: &[Reading]) -> f64 {
    let (least, most) = readings
        .iter()
        .fold((f64::MAX, f64::MIN), |(least, most), reading| (least.min(reading.value), most.max(reading.value)));
    let mean = super::readings::mean(readings).unwrap_or(0.0).abs();
    if most == least { 0.0 } else { (most - least) / mean.max(1e-6) }
}

pub fn upsets(series: &[&[Reading]]) -> Vec<Upset> {
    let mut upsets = Vec::new();
    for (index, readings) in series.iter().enumerate() {
        let upset = |run: &[Reading], change| Upset {
            series: index,
            from: run[0].moment,
            to: run[run.len() - 1].moment,
            change,
        };
        upsets.extend(
            readings
                .windows(3)
                .filter(|three| change(three) > MOST_CHANGE + 1e-12)
                .map(|three| upset(three, Some(change(three)))),
        );
        let longest = (usual_step(readings).unwrap_or(0.0) * LONGEST_PAUSE).max(300.0);
        upsets.extend(
            readings.windows(2).filter(|pair| pair[1].moment - pair[0].moment > longest).map(|pair| upset(pair, None)),
        );
    }
    upsets
}

/// The greatest change among three readings in a row, over all series within an interval.
pub fn greatest_change(series: &[&[Reading]], interval: Span) -> f64 {
    series.iter().flat_map(|readings| between(readings, interval).windows(3)).map(change).fold(0.0, f64::max)
}

/// The longest interval that holds no upset whole, and at least three readings of every series.
/// Instruments need not have been read at the same moments.
pub fn longest_interval(series: &[&[Reading]]) -> Option<Span> {
    let mut moments: Vec<f64> =
        series.iter().flat_map(|readings| readings.iter().map(|reading| reading.moment)).collect();
    moments.sort_by(f64::total_cmp);
    moments.dedup();
    // The interval stays where every series was being read, give or take less than its step.
    let slack = |readings: &[Reading]| usual_step(readings).unwrap_or(0.0) * 0.99;
    let first =
        series.iter().filter_map(|readings| Some(readings.first()?.moment - slack(readings))).reduce(f64::max)?;
    let last = series.iter().filter_map(|readings| Some(readings.last()?.moment + slack(readings))).reduce(f64::min)?;
    moments.retain(|moment| (first..=last).contains(moment));

    let mut upsets = upsets(series);
    upsets.sort_by(|a, b| a.from.total_cmp(&b.from));
    // From the last start backwards, the earliest end of an upset that begins no earlier.
    let mut barrier = f64::INFINITY;
    let mut candidates: Vec<Span> = Vec::new();
    for &start in moments.iter().rev() {
        while let Some(upset) = upsets.pop_if(|upset| upset.from >= start) {
            barrier = barrier.min(upset.to);
        }
        let end = moments[moments.partition_point(|&moment| moment < barrier).max(1) - 1];
        candidates.pop_if(|later| later.to == end);
        candidates.push(Span::new(start, end));
    }
    candidates.sort_by(|a, b| b.length().total_cmp(&a.length()).then(a.from.total_cmp(&b.from)));
    candidates.into_iter().find(|&interval| series.iter().all(|readings| between(readings, interval).len() >= 3))
}

/// How far on either side of a stable interval no gauge saw a change. One gauge's pause does not end it.
pub fn calm_around(series: &[&[Reading]], interval: Span) -> Span {
    let watched = series.iter().map(|readings| span(readings)).fold(interval, Span::joined);
    let changes = upsets(series).into_iter().filter(|upset| upset.change.is_some());
    changes.fold(watched, |calm, upset| match upset.from < interval.from {
        true => Span::new(calm.from.max(upset.to.min(interval.from)), calm.to),
        false => Span::new(calm.from, calm.to.min(upset.from.max(interval.to))),
    })
}

/// The series most to blame for there being no stable interval, and its worst upset.
pub fn culprit(series: &[&[Reading]]) -> Option<Upset> {
    let upsets = upsets(series);
    let mut counts = vec![0; series.len()];
    upsets.iter().for_each(|upset| counts[upset.series] += 1);
    upsets.into_iter().max_by(|a, b| {
        counts[a.series].cmp(&counts[b.series]).then(a.change.unwrap_or(0.0).total_cmp(&b.change.unwrap_or(0.0)))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn every_five_minutes(start: f64, values: &[f64]) -> Vec<Reading> {
        (0..).zip(values).map(|(step, &value)| Reading { moment: start + 300.0 * f64::from(step), value }).collect()
    }

    #[test]
    fn the_interval_leaves_out_the_start_up_and_a_later_jump() {
        let gauge = every_five_minutes(0.0, &[5.0, 6.0, 6.01, 6.0, 6.02, 6.0, 6.5, 6.5, 6.5]);
        assert_eq!(longest_interval(&[&gauge]), Some(Span::new(300.0, 1500.0)));
    }

    #[test]
    fn gauges_read_at_other_moments_share_one_interval() {
        let early = every_five_minutes(0.0, &[5.0, 6.0, 6.0, 6.0, 6.0, 6.0]);
        let late = every_five_minutes(120.0, &[3.0, 4.0, 4.0, 4.0, 4.0, 4.4]);
        assert_eq!(longest_interval(&[&early, &late]), Some(Span::new(300.0, 1500.0)));
    }

    #[test]
    fn a_swinging_gauge_is_blamed() {
        let (calm, swinging) =
            (every_five_minutes(0.0, &[6.0; 6]), every_five_minutes(0.0, &[4.0, 4.2, 4.0, 4.2, 4.0, 4.6]));
        assert_eq!(longest_interval(&[&calm, &swinging]), None);
        assert_eq!(culprit(&[&calm, &swinging]).map(|upset| (upset.series, upset.to)), Some((1, 1500.0)));
    }
}
