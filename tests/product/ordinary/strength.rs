//! Pipelines on every kind of support, sound and corroded, with and without anchors.

use super::dice::{Dice, cell_if, jobs, tabulated};
use super::jobs::{assert_all_print, over_seeds};
use super::probes::assert_all_reached;
use crate::support::{Book, assert_share, items};

/// With each pipeline's hoop stress, MPa.
fn generated(seed: u64) -> (Book, Vec<f64>) {
    const ANCHORS: &str = "Неподвижные опоры";
    let (mut dice, mut truths) = (Dice::new(seed), Vec::new());
    let mut book = dice.blank("strength", &[("Трубопроводы", 4), (ANCHORS, 4)]);
    for index in 0..dice.pick(&[1, 1, 2, 5, 22]) {
        let (outer, wall) =
            dice.pick(&[(57.0, 3.5), (108.0, 4.0), (219.0, 6.0), (426.0, 9.0), (720.0, 8.0), (530.0, 2.5)]);
        let (pressure, has_glands) = (dice.pick(&[0.6, 1.0, 1.6]), dice.one_in(2));
        let insulation = dice.pick(&["|", "60|200", "100|80"]);
        let [wind, span, thermal, torsion] =
            [(0.0, 30.0), (2.0, 20.0), (0.0, 90.0), (0.0, 15.0)].map(|(low, high)| dice.maybe(low, high));
        let joints = if has_glands { "сальниковые|120" } else { "гибкие|" };
        let supports = dice.pick(&["скользящие", "роликовые|0.1|50|20", "катковые||50"]);
        book.sheet("Трубопроводы").push(&format!(
            "Т{index}|{outer}|{wall}|{pressure}|117|{insulation}|{wind}|{span}|{thermal}|{torsion}|{joints}|{supports}"
        ));
        if dice.one_in(2) {
            let (loaded, after) = (dice.pick(&["да", "нет"]), dice.pick(&[0, 35, 60]));
            let thrusts = [!has_glands, !has_glands && after > 0].map(|has_thrust| cell_if(has_thrust, 4.2)).join("|");
            book.sheet(ANCHORS).push(&format!("Н{index}|Т{index}|{loaded}|60|{after}|{thrusts}"));
        }
        truths.push(pressure * (outer - 2.0 * wall) / (2.0 * wall));
    }
    if dice.one_in(4) {
        book.remove(ANCHORS);
    }
    (book, truths)
}

#[test]
fn their_stresses_are_the_true_ones() {
    over_seeds(40, |seed| {
        let (book, truths) = generated(seed);
        let results = tabulated(seed, &book);
        assert_eq!(items(&results, "pipelines").len(), truths.len());
        for (pipeline, hoop) in items(&results, "pipelines").iter().zip(truths) {
            assert_share(&pipeline["hoop_stress_mpa"], hoop, 1e-9);
            assert!(hoop < 1.2 * 117.0 || results["verdict"] == "overstressed", "seed {seed}");
        }
    });
}

#[test]
fn they_print() {
    assert_all_print(&jobs(0..4, |seed| generated(seed).0));
}

#[test]
fn they_reach_the_whole_outline() {
    assert_all_reached("strength", &jobs(0..20, |seed| generated(seed).0));
}
