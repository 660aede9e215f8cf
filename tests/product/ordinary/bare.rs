//! Lists of bare surfaces of every kind.

use std::f64::consts::PI;

use super::dice::{Dice, cell_if, jobs, tabulated};
use super::jobs::{assert_all_print, over_seeds};
use super::probes::assert_all_reached;
use crate::support::{Book, assert_share, items, named, number};

/// With the loss of each defect that goes by a formula, kcal/h.
fn generated(seed: u64) -> (Book, Vec<(String, f64)>) {
    let (mut dice, mut truths) = (Dice::new(seed), Vec::new());
    let mut book = dice.blank("bare", &[("Дефекты", 4)]);
    if dice.one_in(2) {
        book.setting("Тариф", "");
    }
    if dice.one_in(2) {
        book.setting("Валюта", "");
    }
    for index in 0..dice.pick(&[1, 1, 2, 7, 30]) {
        let (name, (bore, outer)) =
            (format!("Место {index}"), dice.pick(&[(100.0, 108.0), (150.0, 159.0), (207.0, 219.0), (309.0, 325.0)]));
        let (length, water, ambient) =
            (dice.pick(&[0.2, 3.0, 120.0]), dice.within(101.0, 150.0), dice.within(-20.0, 30.0));
        let (wind, depth) = (dice.within(0.0, 8.0), dice.within(0.6, 2.0));
        let film = |transfer: f64| 1000.0 / (transfer * PI * outer);
        let (cells, resistance) = match dice.below(7) {
            0 => (format!("труба|{bore}||{length}|||{water}||{ambient}||||"), None),
            1 => (format!("плоская стенка||||{length}||{water}||{ambient}||||"), None),
            2 => (format!("задвижка или вентиль||{outer}|||2|{water}||{ambient}||||"), None),
            3 => (format!("компенсатор||{outer}|||1|{water}||{ambient}||||"), None),
            4 => (
                format!("труба на воздухе||{outer}|{length}|||{water}||{ambient}|{wind}|||"),
                Some(film(8.0 + 0.04 * water + 6.0 * wind.sqrt())),
            ),
            5 => (
                format!("труба в грунте||{outer}|{length}|||{water}||{ambient}||{depth}|влажный|"),
                Some((4000.0 * depth / outer).ln() / (2.0 * PI * 1.5)),
            ),
            _ => (
                format!("труба в канале|{bore}|{outer}|{length}|||{water}||{ambient}||||12"),
                Some(film(12.0) + (outer / bore).ln() / (2.0 * PI * 43.0)),
            ),
        };
        book.sheet("Дефекты").push(&format!(
            "{name}|{cells}|{}|{}",
            dice.maybe(2000.0, 8400.0),
            cell_if(dice.one_in(3), 15_000)
        ));
        truths.extend(resistance.map(|resistance| (name, length * (water - ambient) / resistance)));
    }
    if dice.one_in(4) {
        book.sheet("Дефекты").push("Тёплая задвижка|задвижка или вентиль|100||||1|70||10");
    }
    if dice.one_in(4) {
        book.sheet("Дефекты").push("Длинная труба|труба|250||150|||150|140|10");
        book.sheet("Дефекты").push("Паровая задвижка|задвижка или вентиль|100||||1|350||10");
    }
    (book, truths)
}

#[test]
fn their_losses_are_the_true_ones() {
    over_seeds(40, |seed| {
        let (book, truths) = generated(seed);
        let results = tabulated(seed, &book);
        truths
            .iter()
            .for_each(|(name, loss)| assert_share(&named(&results, "defects", name)["loss_kcal_h"], *loss, 1e-6));
        let sum = items(&results, "defects").iter().map(|defect| number(&defect["yearly_loss_gcal"])).sum();
        assert_share(&results["yearly_loss_gcal"], sum, 1e-9);
    });
}

#[test]
fn they_print() {
    assert_all_print(&jobs(0..4, |seed| generated(seed).0));
}

#[test]
fn they_reach_the_whole_outline() {
    assert_all_reached("bare", &jobs(0..40, |seed| generated(seed).0));
}
