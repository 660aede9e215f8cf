//! Networks to be designed or checked: new, aged or smoother than designed, known only by their resistances, or with a ring.

use super::dice::{Dice, cell_if, jobs, tabulated};
use super::jobs::{assert_all_print, over_seeds};
use super::probes::assert_all_reached;
use crate::support::{Book, SECTIONS, SUBSCRIBERS, assert_share, items};

/// With the flow at the source if no building has an exchanger, and what each one's would add, t/h.
fn generated(seed: u64) -> (Book, f64, Vec<f64>) {
    let mut dice = Dice::new(seed);
    let mut book = dice.blank("regime", &[(SECTIONS, 5), (SUBSCRIBERS, 5)]);
    let (supply, is_open, is_by_peak, has_hot_water) =
        (dice.pick(&[95.0, 130.0, 150.0]), dice.one_in(2), dice.one_in(2), !dice.one_in(3));
    book.setting("Расчётная температура в подающем", supply)
        .setting("Система теплоснабжения", if is_open { "открытая" } else { "закрытая" })
        .setting("Расход на горячее", if is_by_peak { "максимальной" } else { "средней" });
    for (caption, low, high) in [
        ("Располагаемый напор", 5.0, 40.0),
        ("Давление в обратной", 0.5, 5.0),
        ("Статическое давление", 1.0, 6.0),
        ("Допустимое давление в трубопроводах", 4.0, 10.0),
    ] {
        if dice.one_in(3) {
            book.setting(caption, dice.within(low, high));
        }
    }
    if dice.one_in(2) {
        book.setting("Цена электроэнергии", "");
    }
    let (count, kind, roughness, slope) =
        (dice.pick(&[1, 1, 3, 8]), dice.below(5), dice.pick(&["", "0.2", "0.5", "3"]), dice.pick(&[0.0, 3.0, 25.0]));
    let (has_elevations, mut flow) = (!dice.one_in(4), 0.0);
    let (mut added, by_exchanger) = (Vec::new(), 1000.0 / (supply - 75.0) - 1000.0 / (supply - 70.0));
    for index in 0..count {
        let from = if index == 0 { "Котельная".to_owned() } else { format!("Дом {}", dice.below(index)) };
        let (ground, length) =
            (cell_if(has_elevations, 120.0 + dice.within(-slope, slope)), dice.pick(&[0.5, 80.0, 600.0]));
        let pipe = match if kind == 4 { dice.below(3) } else { kind } {
            0 => format!("{length}"),
            1 => "||||||||||||0.0002".to_owned(),
            _ => format!("{length}|{}|{roughness}|||||||||{}", dice.pick(&[125, 207]), dice.maybe(0.0, 9.0)),
        };
        for line in ["п", "о"] {
            book.sheet(SECTIONS).push(&format!("{from}|Дом {index}|{line}|{ground}||{pipe}"));
            if kind == 3 && index == 2 {
                book.sheet(SECTIONS).push(&format!("Котельная|Дом 2|{line}|{ground}||300|100|{roughness}"));
            }
        }
        let (heating, hot_water) = (dice.within(0.05, 0.8), if has_hot_water { dice.within(0.01, 0.1) } else { 0.0 });
        let [height, head] = [(3.0, 50.0), (2.0, 20.0)].map(|(low, high)| dice.maybe(low, high));
        book.sheet(SUBSCRIBERS)
            .push(&format!("Дом {index}||{height}|{head}|{heating}||{}", cell_if(has_hot_water, hot_water)));
        added.push(heating * by_exchanger);
        flow += 1000.0
            * (heating / (supply - 70.0)
                + hot_water * if is_by_peak { 2.4 } else { 1.0 } / if is_open { 50.0 } else { 40.0 });
    }
    if dice.one_in(4) {
        book.setting("Температура верхней срезки", supply - 10.0);
    }
    if dice.one_in(2) {
        book.setting("Схема при высоком давлении", "насос на обратной линии");
    }
    if dice.one_in(4) {
        book.sheet(SUBSCRIBERS).push("Сторожка|Дом 0|3||0.002");
        added.push(0.002 * by_exchanger);
        flow += 2.0 / (supply - 70.0);
    }
    (book, flow, added)
}

#[test]
fn their_flows_are_the_true_ones() {
    over_seeds(60, |seed| {
        let (book, flow, added) = generated(seed);
        let results = tabulated(seed, &book);
        let apart = items(&results, "consumers").iter().zip(added).filter(|(own, _)| own["scheme"] == "independent");
        assert_share(&results["flow_t_h"], flow + apart.map(|(_, added)| added).sum::<f64>(), 1e-3);
    });
}

#[test]
fn they_print() {
    assert_all_print(&jobs(0..4, |seed| generated(seed).0));
}

#[test]
fn they_reach_the_whole_outline() {
    let mut all = jobs(0..80, |seed| generated(seed).0);
    all.push(super::jobs::Job::report(crate::regime::sample()));
    assert_all_reached("regime", &all);
}
