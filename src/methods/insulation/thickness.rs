//! The thickness of insulation that meets a pipe's targets: 5.4.

use super::input::{Pipe, Site, Targets};
use super::{along, heat};
use crate::locale::Message;
use crate::problem::Findings;

const STEP_MM: f64 = 10.0;
const MOST_STEPS: u8 = 40;

/// The site's pipes, with one of them at this thickness.
pub fn with(site: &Site, index: usize, thickness_mm: f64) -> Vec<Pipe> {
    let mut pipes = site.pipes.clone();
    pipes[index].thickness_mm = thickness_mm;
    pipes
}

pub fn meets(site: &Site, pipes: &[Pipe], index: usize, targets: Targets) -> bool {
    let all = heat::state(site, pipes).pipes;
    let pair = pipes.iter().zip(&all).filter(|(pipe, _)| pipe.targets.most_pair_loss_w_m.is_some());
    let (heat, pair_w_m) = (all[index], pair.map(|(_, heat)| heat.loss_w_m).sum::<f64>());
    let arrives =
        |limit| along::ends(site, pipes)[index].is_some_and(|end| !end.is_exhausted && end.temperature_c >= limit);
    targets.most_loss_w_m.is_none_or(|limit| heat.loss_w_m <= limit)
        && targets.most_pair_loss_w_m.is_none_or(|limit| pair_w_m <= limit)
        && targets.warmest_surface_c.is_none_or(|limit| heat.still_surface_c.unwrap_or(heat.surface_c) <= limit)
        && targets.coolest_end_c.is_none_or(arrives)
}

/// The least whole number of steps that fits and meets the targets, with the other pipes as they are.
pub fn least_mm(site: &Site, index: usize, targets: Targets) -> Option<f64> {
    let candidates = (0..=MOST_STEPS).map(|steps| with(site, index, STEP_MM * f64::from(steps)));
    candidates
        .take_while(|pipes| heat::fit(site, pipes))
        .find(|pipes| meets(site, pipes, index, targets))
        .map(|pipes| pipes[index].thickness_mm)
}

/// Fills in the blank thicknesses. Neighbours warm each other, so the choice goes round until it stands.
pub fn choose(site: &mut Site, findings: &mut Findings) -> Option<()> {
    const MOST_ROUNDS: usize = 40;
    if !heat::fit(site, &site.pipes) {
        findings.error(site.pipes[site.pipes.len() - 1].place.clone(), Message::new("pipes-do-not-fit"));
        return None;
    }
    let blank = Vec::from_iter((0..site.pipes.len()).filter(|&index| site.pipes[index].is_chosen));
    // They first grow together, or the first would take all the room beside its bare neighbours.
    for _ in 0..MOST_STEPS {
        let mut grown = site.pipes.clone();
        let failing = blank.iter().filter(|&&index| !meets(site, &site.pipes, index, site.pipes[index].targets));
        failing.for_each(|&index| grown[index].thickness_mm += STEP_MM);
        if heat::fit(site, &grown) {
            site.pipes = grown;
        }
    }
    let mut unmet = None;
    for round in 0..MOST_ROUNDS {
        let before = Vec::from_iter(site.pipes.iter().map(|pipe| pipe.thickness_mm));
        unmet = None;
        for &index in &blank {
            // If the choice swings, it is let only grow.
            let least = if round < MOST_ROUNDS / 2 { 0.0 } else { before[index] };
            match least_mm(site, index, site.pipes[index].targets) {
                Some(thickness) => site.pipes[index].thickness_mm = thickness.max(least),
                None => unmet = Some(index),
            }
        }
        if site.pipes.iter().zip(before).all(|(pipe, before)| pipe.thickness_mm == before) {
            break;
        }
    }
    let Some(index) = unmet else { return Some(()) };
    findings.error(site.pipes[index].place.clone(), Message::new("targets-out-of-reach"));
    None
}
