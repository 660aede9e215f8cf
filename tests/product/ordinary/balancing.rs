//! Surveys of sound and unbalanced quarters, with the supply on the chart or off it, and with slips in the readings.

use super::dice::{Dice, cell_if, jobs, tabulated};
use super::jobs::{assert_all_print, over_seeds};
use super::probes::assert_all_reached;
use crate::balancing::off_graph;
use crate::support::{Book, items};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Sound,
    Unbalanced,
    Cold,
    Hot,
    Slips,
}

const KINDS: [Kind; 5] = [Kind::Sound, Kind::Unbalanced, Kind::Cold, Kind::Hot, Kind::Slips];

/// Four buildings on the chart, and a source that cools its water half as much as they do.
fn with_a_bypass() -> Book {
    let mut book = Dice::new(0).blank("balancing", &[("Ведомость", 5)]);
    let [air, supply, back] = off_graph(-3.0, 0.0, [1.0; 3]).1;
    (0..4).for_each(|index| _ = book.sheet("Ведомость").push(&format!("Дом {index}|230|||1||{air}|{supply}|{back}")));
    book.setting("Температура наружного воздуха", air)
        .setting("Температура в подающем", supply)
        .setting("Температура в обратном", (supply + back) / 2.0)
        .setting("Доля тепловых потерь", 5.0)
        .setting("Погрешность термометров", 0.2);
    book
}

#[test]
fn a_source_that_gives_more_than_its_buildings_take_and_a_lost_minus_are_told() {
    crate::support::assert_prints(&with_a_bypass().report(), &["Найти причину лишнего расхода на источнике"]);
    let slip = with_a_bypass().with(|book| _ = book.sheet("Ведомость").rows.last_mut().map(|row| row[6] = 3.0.into()));
    assert_eq!(slip.results()["verdict"], "readings_doubtful");
}

/// With each building's true indoor temperature.
fn survey(seed: u64, kind: Kind) -> (Book, Vec<f64>) {
    let (mut dice, mut rooms) = (Dice::new(seed), Vec::new());
    let mut book = dice.blank("balancing", &[("Ведомость", 5)]);
    let (error, outdoor) = (dice.pick(&[0.1, 0.2, 0.5]), dice.within(-30.0, 0.0));
    book.setting("Погрешность термометров", error);
    if kind == Kind::Sound || !dice.one_in(4) {
        book.setting("Расчёт обеспеченной", "");
    }
    if dice.one_in(2) {
        book.setting("Дата обследования", "20.01.2026");
    }
    let excess = match kind {
        Kind::Cold => -dice.within(2.0, 12.0),
        Kind::Hot => dice.within(2.0, 12.0),
        _ => dice.within(-1.0, 0.5),
    };
    let read = |dice: &mut Dice, exact: [f64; 3]| exact.map(|exact| exact + dice.within(-error, error));
    for index in 0..dice.pick(&[1, 1, 3, 12]) {
        let is_right = kind == Kind::Sound || dice.one_in(2);
        let [flow, surface] = if is_right {
            [1.0; 2]
        } else {
            [dice.pick(&[0.6, 0.8, 1.5, 2.5, 5.5]), dice.pick(&[1.0, 1.0, 0.8, 1.1, 1.25])]
        };
        let (supplied, exact) = off_graph(outdoor, excess, [flow, 1.0, surface]);
        let [mut air, supply, mut back] = read(&mut dice, exact);
        back = back.min(supply - 0.1);
        match dice.below(3) {
            0 if kind == Kind::Slips => air = air.abs().min(14.0),
            1 if kind == Kind::Slips => back = supply - 0.1,
            _ => {}
        }
        let second = read(&mut dice, off_graph(5.0, 0.0, [flow.min(2.5), 1.0, surface]).1)
            .map(|cell| cell.to_string())
            .join("|");
        let (load, orifice, second) =
            (cell_if(!dice.one_in(8), 230), dice.maybe(8.0, 25.0), cell_if(dice.one_in(6), second));
        book.sheet("Ведомость")
            .push(&format!("Дом {index}|{load}|||{surface}|{orifice}|{air}|{supply}|{back}|{second}"));
        rooms.push(outdoor + supplied * (18.0 - outdoor));
    }
    if dice.one_in(2) {
        let [air, supply, back] =
            read(&mut dice, off_graph(outdoor, excess, [if kind == Kind::Sound { 1.0 } else { 1.6 }, 1.0, 1.0]).1);
        book.setting("Температура наружного воздуха при", air)
            .setting("Температура в подающем", supply)
            .setting("Доля тепловых потерь", 0.0);
        book.setting("Температура в обратном", if kind == Kind::Slips { supply - 0.1 } else { back });
    }
    (book, rooms)
}

fn any_kind(seed: u64) -> (Book, Vec<f64>) {
    survey(seed, KINDS[seed as usize % KINDS.len()])
}

#[test]
fn sound_quarters_are_balanced() {
    let verdicts = over_seeds(1000, |seed| survey(seed, Kind::Sound).0.results()["verdict"] == "balanced");
    let balanced = verdicts.iter().filter(|is_balanced| **is_balanced).count();
    println!("{balanced} of {} sound quarters are balanced", verdicts.len());
    assert!(20 * balanced >= 19 * verdicts.len());
}

#[test]
fn cold_or_hot_rooms_are_never_balanced_and_a_wrong_supply_sizes_no_orifice() {
    over_seeds(100, |seed| {
        let (book, rooms) = any_kind(seed);
        let results = tabulated(seed, &book);
        for (building, indoor) in items(&results, "buildings").iter().zip(rooms) {
            let work = items(&results, "works").iter().find(|work| work["name"] == building["name"]);
            assert!(work.is_some() || (indoor - 18.0).abs() < 2.0, "seed {seed}: {building}");
            let is_sound = building["supply"] == "on_chart" && building["standing"] == "established";
            assert!(is_sound || work.is_some_and(|work| work["orifice_mm"].is_null()), "seed {seed}: {building}");
        }
    });
}

#[test]
fn they_print() {
    assert_all_print(&jobs(0..5, |seed| any_kind(seed).0));
}

#[test]
fn they_reach_the_whole_outline() {
    assert_all_reached("balancing", &jobs(0..61, |seed| if seed < 60 { any_kind(seed).0 } else { with_a_bypass() }));
}
