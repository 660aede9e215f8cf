//! Water and steam pipes in every laying, with their thicknesses given or to be chosen.

use std::f64::consts::PI;

use super::dice::{Dice, cell_if, jobs, tabulated};
use super::jobs::{assert_all_print, over_seeds};
use super::probes::assert_all_reached;
use crate::support::{Book, assert_share, items};

/// With the loss of each water pipe of a given thickness in air of a given α, W/m.
fn generated(seed: u64) -> (Book, Vec<Option<f64>>) {
    let (mut dice, mut truths) = (Dice::new(seed), Vec::new());
    let mut book = dice.blank("insulation", &[("Прокладка", 4), ("Трубы", 4)]);
    for index in 0..dice.pick(&[1, 1, 1, 2, 4, 21]) {
        let (laying, ambient, cells) = dice.pick(&[
            ("надземная", -24.0, "4||||||||"),
            ("в помещении", 20.0, "|11|||||||"),
            ("в тоннеле", 35.0, "|11|||||||"),
            ("подземная канальная", 5.0, "||1.8|1.7||1.6|0.9|0.1|"),
            ("подземная бесканальная", 5.0, "||1.4|1.7|0.9||||"),
        ]);
        let (length, local, stop) = (dice.pick(&[0.5, 40.0, 900.0]), dice.maybe(0.1, 0.3), dice.maybe(2.0, 48.0));
        book.sheet("Прокладка").push(&format!("Участок {index}|{laying}|{length}|{local}|{ambient}|{cells}|{stop}"));
        for pipe in 1..=dice.pick(&[1, 2]) {
            let (outer, conductivity) = dice.pick(&[(57.0, 0.04), (159.0, 0.06), (273.0, 0.05), (25.0, 0.2)]);
            let (water, thickness) = (dice.within(60.0, 150.0), dice.pick(&[0.0, 20.0, 60.0, 60.0]));
            let is_chosen = dice.one_in(4) && conductivity < 0.1;
            let most_loss = cell_if(is_chosen || dice.one_in(4), dice.pick(&[150, 220]));
            let surface = cell_if(dice.one_in(5) && !laying.starts_with("подземная"), 55);
            let (coolant, state) = match dice.below(6) {
                0 => ("насыщенный пар", format!("|{}|0.5|", dice.maybe(20.0, 30.0))),
                1 => ("перегретый пар", format!("250|{}|0.9|0.8", dice.maybe(20.0, 30.0))),
                _ => ("вода", format!("{water}|{}||", dice.maybe(30.0, 200.0))),
            };
            let typed = cell_if(!is_chosen, thickness);
            book.sheet("Трубы").push(&format!(
                "Участок {index}|Т{pipe}|{coolant}|{outer}|{typed}|{conductivity}|{state}|{most_loss}|{surface}"
            ));
            let jacket: f64 = outer + 2.0 * thickness;
            let resistance = (jacket / outer).ln() / (2.0 * PI * conductivity) + 1000.0 / (11.0 * PI * jacket);
            truths.push(
                (coolant == "вода" && !is_chosen && cells.starts_with("|11")).then_some((water - ambient) / resistance),
            );
        }
    }
    if dice.one_in(5) {
        book.sheet("Прокладка").push("Резерв|в помещении|10||20");
    }
    (book, truths)
}

#[test]
fn their_losses_are_the_true_ones() {
    over_seeds(40, |seed| {
        let (book, truths) = generated(seed);
        let results = tabulated(seed, &book);
        assert_eq!(items(&results, "pipes").len(), truths.len());
        for (pipe, truth) in items(&results, "pipes").iter().zip(truths) {
            truth.into_iter().for_each(|loss| assert_share(&pipe["loss_w_m"], loss, 1e-6));
        }
    });
}

#[test]
fn they_print() {
    assert_all_print(&jobs(0..4, |seed| generated(seed).0));
}

#[test]
fn they_reach_the_whole_outline() {
    let mut all = jobs(0..30, |seed| generated(seed).0);
    all.push(super::jobs::Job::report(crate::insulation::to_the_norm()));
    let mut out_of_reach = generated(0).0;
    out_of_reach.sheet("Прокладка").push("Цех|в помещении|10||20");
    out_of_reach.sheet("Трубы").push("Цех|Т1|вода|273|40|0.06|130||||10");
    all.push(super::jobs::Job::report(out_of_reach));
    assert_all_reached("insulation", &all);
}
