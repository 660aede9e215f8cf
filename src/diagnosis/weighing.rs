//! The odds of each explanation, and the choice of those that together explain the readings.

use std::collections::HashMap;

use rayon::prelude::*;

use super::finding::Candidate;
use super::fit::Fit;
use crate::physics::uncertainty;

const MOST_CHOSEN: usize = 30;
/// Under odds of 1, since its rivals add to them.
const LEAST_LOG_ODDS: f64 = -0.5;
/// A candidate whose odds are this far, in logarithms, behind the best, or behind 1, is not worked out exactly.
const BEHIND: f64 = 5.0;
/// Random residuals that tell roughly how well each candidate would show.
const PROBES: usize = 24;
/// How far the friction of a fouled span's part may be from the span's, as a share of the assumed.
const UNEVENNESS: f64 = 0.3;

/// What the readings say of a candidate's size s: its likelihood goes as exp(pull·s − weight·s²/2).
#[derive(Clone, Copy)]
struct Evidence {
    pull: f64,
    weight: f64,
}

/// The logarithm of a candidate's odds: its likelihood ratio, averaged over sizes that double from its least.
fn log_odds(candidate: &Candidate, Evidence { pull, weight }: Evidence) -> f64 {
    const DOUBLINGS: i32 = 9;
    /// Each size is this much less likely than the one before.
    const RARER: f64 = 0.7;
    let signs: &[f64] = if candidate.has_either_sign { &[1.0, -1.0] } else { &[1.0] };
    let term = |size: f64, share: f64| {
        let spread = (0.3 * size).powi(2);
        let exponent =
            (pull * size - weight * size * size / 2.0 + pull * pull * spread / 2.0) / (1.0 + weight * spread);
        exponent + (share / (1.0 + weight * spread).sqrt()).ln()
    };
    let sizes = (0..DOUBLINGS).map(|step| (1.4 * candidate.least * 2_f64.powi(step), (1.0 - RARER) * RARER.powi(step)));
    let terms =
        sizes.flat_map(|(size, share)| signs.iter().map(move |sign| term(sign * size, share / signs.len() as f64)));
    candidate.prior.ln() + terms.fold(f64::MIN, log_sum)
}

pub fn log_sum(a: f64, b: f64) -> f64 {
    a.max(b) + (-(a - b).abs()).exp().ln_1p()
}

/// A candidate that could stand in a chosen one's place.
pub struct Rival {
    pub candidate: usize,
    pub log_odds: f64,
    pub size: f64,
}

pub struct Scales<'a> {
    fit: &'a Fit,
    candidates: &'a [Candidate],
    rows: Vec<Vec<(usize, f64)>>,
    /// With none chosen. A weight that is not exact is too low, which flatters its candidate.
    alone: Vec<Evidence>,
    is_exact: Vec<bool>,
    /// For each that has been chosen, how much of every candidate's effect it would explain.
    overlaps: HashMap<usize, Vec<f64>>,
}

fn dot(rows: &[(usize, f64)], values: &[f64]) -> f64 {
    rows.iter().map(|&(row, shift)| shift * values[row]).sum()
}

impl<'a> Scales<'a> {
    pub fn new(fit: &'a Fit, candidates: &'a [Candidate]) -> Self {
        let rows = Vec::from_iter(candidates.iter().map(|own| fit.scaled(&own.rows)));
        let probe = |number: usize| {
            let mut values =
                Vec::from_iter(uncertainty::errors(&number.to_string(), fit.row_count()).into_iter().map(f64::from));
            fit.explain(&mut values);
            Vec::from_iter(rows.iter().map(|own| 3.0 * dot(own, &values).powi(2)))
        };
        let probes: Vec<Vec<f64>> = (0..PROBES).into_par_iter().map(probe).collect();
        let (_, residuals) = fit.solve(&[]);
        let evidence = |(index, own): (usize, &Vec<_>)| Evidence {
            pull: dot(own, &residuals),
            weight: 0.45 * probes.iter().map(|probe| probe[index]).sum::<f64>() / PROBES as f64,
        };
        let alone = rows.iter().enumerate().map(evidence).collect();
        Self { fit, candidates, alone, is_exact: vec![false; rows.len()], rows, overlaps: HashMap::new() }
    }

    /// What of a candidate's effect no state of a sound network could mimic.
    fn trace(&self, candidate: usize) -> Vec<f64> {
        let mut values = vec![0.0; self.fit.row_count()];
        self.rows[candidate].iter().for_each(|&(row, shift)| values[row] += shift);
        self.fit.explain(&mut values);
        values
    }

    fn overlap(&mut self, candidate: usize) -> &[f64] {
        if !self.overlaps.contains_key(&candidate) {
            let trace = self.trace(candidate);
            self.overlaps.insert(candidate, self.rows.iter().map(|own| dot(own, &trace)).collect());
        }
        &self.overlaps[&candidate]
    }

    /// What the chosen, with their sizes free, take from each candidate's evidence; by Gram and Schmidt.
    fn taken_by(&mut self, chosen: &[usize]) -> Vec<Evidence> {
        let candidates = self.candidates;
        let parts = chosen.iter().flat_map(|&own| &candidates[own].parts).map(|&part| (part, UNEVENNESS));
        let mut taken = vec![Evidence { pull: 0.0, weight: 0.0 }; candidates.len()];
        let mut basis: Vec<Vec<f64>> = Vec::new();
        for (freed, spread) in chosen.iter().map(|&own| (own, 1e3 * candidates[own].least)).chain(parts) {
            let mut column = self.overlap(freed).to_vec();
            let slight = 1e-3 * column[freed].max(0.0).sqrt();
            for earlier in basis.iter().filter(|earlier| earlier[freed].abs() > slight) {
                column.iter_mut().zip(earlier).for_each(|(own, other)| *own -= earlier[freed] * other);
            }
            let length = (column[freed].max(0.0) + spread.powi(-2)).sqrt();
            let pull = (self.alone[freed].pull - taken[freed].pull) / length;
            for (own, taken) in column.iter_mut().zip(&mut taken) {
                *own /= length;
                *taken = Evidence { pull: taken.pull + *own * pull, weight: taken.weight + *own * *own };
            }
            basis.push(column);
        }
        taken
    }

    /// The best of the wanted candidates beside the chosen, the likeliest first.
    fn ranked(&mut self, chosen: &[usize], is_wanted: impl Fn(usize) -> bool) -> Vec<Rival> {
        let taken = self.taken_by(chosen);
        let rival = |scales: &Self, candidate: usize| {
            let (own, alone) = (&scales.candidates[candidate], scales.alone[candidate]);
            let pull = alone.pull - taken[candidate].pull;
            // The floor stands for the rounding, and for an estimate that the chosen have used up.
            let floor = if scales.is_exact[candidate] { 1e-7 * alone.weight } else { 0.01 * alone.weight };
            let weight = (alone.weight - taken[candidate].weight).max(floor).max(1e-12 / own.least.powi(2));
            let has_hope = pull * pull / weight / 2.0 + own.prior.ln() > -BEHIND;
            let log_odds = has_hope.then(|| log_odds(own, Evidence { pull, weight }))?;
            // Rounded, so that like explanations tie whatever the order of the workbook's rows.
            Some(Rival { candidate, log_odds: (log_odds * 1e4).round() / 1e4, size: pull / weight })
        };
        let wanted = (0..self.candidates.len()).filter(|own| !chosen.contains(own) && is_wanted(*own));
        let mut all = Vec::from_iter(wanted.filter_map(|own| rival(self, own)));
        loop {
            all.sort_by(|a, b| b.log_odds.total_cmp(&a.log_odds).then(a.candidate.cmp(&b.candidate)));
            let best = all.iter().find(|own| self.is_exact[own.candidate]).map_or(0.0, |own| own.log_odds.max(0.0));
            let close = all.partition_point(|own| own.log_odds > best - BEHIND);
            let rough = all[..close].iter().map(|own| own.candidate).filter(|&own| !self.is_exact[own]);
            let rough = Vec::from_iter(rough.take(8));
            if rough.is_empty() {
                all.truncate(close);
                return all;
            }
            let weights: Vec<f64> = rough.par_iter().map(|&own| dot(&self.rows[own], &self.trace(own))).collect();
            for (&own, weight) in rough.iter().zip(weights) {
                (self.alone[own].weight, self.is_exact[own]) = (weight, true);
            }
            all.retain(|own| !rough.contains(&own.candidate));
            all.extend(rough.into_iter().filter_map(|own| rival(self, own)));
        }
    }

    fn best(&mut self, chosen: &[usize]) -> Option<usize> {
        self.ranked(chosen, |_| true).first().filter(|own| own.log_odds > LEAST_LOG_ODDS).map(|own| own.candidate)
    }

    /// Those that could take the place of one of the chosen, itself among them.
    fn rivals(&mut self, chosen: &[usize], place: usize) -> Vec<Rival> {
        let own = chosen[place];
        // In a large network most of the others have no bearing on it.
        let mut bears = |other: &usize| {
            let (shared, weight) = (self.overlap(own)[*other], self.overlap(own)[own] * self.overlap(*other)[*other]);
            *other != own && (chosen.len() < 6 || shared * shared > 1e-5 * weight)
        };
        let others = Vec::from_iter(chosen.iter().copied().filter(|other| bears(other)));
        let [without, with] = [&others, &[&others[..], &[own]].concat()].map(|all| self.taken_by(all));
        let pulls = Vec::from_iter(self.alone.iter().map(|own| own.pull));
        let is_alike = |other: usize| {
            let [left, before] = [&with, &without].map(|taken| (pulls[other] - taken[other].pull).abs());
            other == own || left < 0.6 * before && !chosen.contains(&other)
        };
        self.ranked(&others, is_alike)
    }

    /// Adds the likeliest while there is one, and then chooses each again with the others free. Returns each one's rivals.
    pub fn choose(mut self) -> Vec<Vec<Rival>> {
        let mut chosen = Vec::new();
        for _ in 0..4 {
            let before = chosen.clone();
            while chosen.len() < MOST_CHOSEN
                && let Some(best) = self.best(&chosen)
            {
                chosen.push(best);
            }
            for place in (0..chosen.len()).rev() {
                match self.rivals(&chosen, place).first().filter(|own| own.log_odds > LEAST_LOG_ODDS) {
                    Some(best) => chosen[place] = best.candidate,
                    None => _ = chosen.remove(place),
                }
            }
            if chosen == before {
                break;
            }
        }
        (0..chosen.len()).map(|place| self.rivals(&chosen, place)).filter(|rivals| !rivals.is_empty()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagnosis::{Cause, Kind};

    #[test]
    fn readings_that_say_nothing_leave_the_odds_as_they_were() {
        let candidate =
            Candidate { prior: 0.02, ..Candidate::new(Cause::new(Kind::Gauge, None, vec![0]), 1.0, vec![]) };
        let odds = log_odds(&candidate, Evidence { pull: 0.0, weight: 0.0 }).exp();
        assert!((odds - 0.02 * (1.0 - 0.7_f64.powi(9))).abs() < 1e-12);
    }
}
