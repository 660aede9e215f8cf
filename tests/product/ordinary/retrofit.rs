//! Districts of one building to many, of which one, some or all are insulated.

use super::dice::{Dice, cell_if, jobs, tabulated};
use super::jobs::{assert_all_print, over_seeds};
use super::probes::assert_all_reached;
use crate::support::{Book, assert_share, number};

/// The buildings' load before and after, and the loss of pipes whose water did not cool, where each pipe's is typed; kW.
struct Truth {
    loads: [f64; 2],
    supply_loss: Option<f64>,
}

fn district(seed: u64, count: Option<usize>) -> (Book, Truth) {
    let mut dice = Dice::new(seed);
    let mut book = dice.blank("retrofit", &[("Участки", 5), ("Здания", 4)]);
    let (is_typed, is_chain, is_whole) =
        (dice.one_in(2), count.is_none() && dice.one_in(2), count.is_some() || dice.one_in(2));
    let mut truth = Truth { loads: [0.0; 2], supply_loss: is_typed.then_some(0.0) };
    for index in 0..count.unwrap_or_else(|| dice.pick(&[1, 2, 5, 9])) {
        let from = match index {
            0 => "ЦТП".to_owned(),
            _ => format!("Дом {}", if is_chain { index - 1 } else { dice.below(index) }),
        };
        let (length, bore, specific) =
            (dice.pick(&[0.5, 40.0, 40.0, 150.0]), dice.pick(&[82, 125, 207]), dice.within(30.0, 90.0));
        for line in ["п", "о"] {
            book.sheet("Участки").push(&format!(
                "{from}|Дом {index}|{line}|{length}|{bore}|{}",
                cell_if(is_typed, format!("{specific}|100"))
            ));
        }
        let (load, ratio) = (
            dice.within(300.0, 1500.0),
            if index == 0 || is_whole || dice.one_in(2) { dice.within(0.5, 0.95) } else { 1.0 },
        );
        book.sheet("Здания").push(&format!("Дом {index}||{load}|{}", cell_if(ratio < 1.0, ratio)));
        truth.loads = [truth.loads[0] + load, truth.loads[1] + load * ratio];
        truth.supply_loss = truth.supply_loss.map(|loss| loss + 1.15 * specific * length / 1000.0);
    }
    if !is_typed && dice.one_in(3) {
        ["п", "о"].iter().for_each(|line| _ = book.sheet("Участки").push(&format!("ЦТП|Резерв|{line}|20|800")));
    }
    (book, truth)
}

#[test]
fn their_heat_balances() {
    over_seeds(40, |seed| {
        let (book, truth) = district(seed, None);
        let results = tabulated(seed, &book);
        for (state, load) in [&results["before"], &results["after"]].into_iter().zip(truth.loads) {
            assert_share(&state["source_heat_kw"], load + number(&state["loss_kw"]), 1e-6);
            // No water here cools by 2 of its 100 °C over the soil.
            truth.supply_loss.into_iter().for_each(|loss| assert_share(&state["supply_loss_kw"], loss, 0.02));
        }
    });
}

#[test]
fn they_print() {
    assert_all_print(&jobs(0..4, |seed| district(seed, None).0));
}

#[test]
fn they_reach_the_whole_outline() {
    assert_all_reached("retrofit", &jobs(0..30, |seed| district(seed, (seed == 0).then_some(175)).0));
}
