//! What holds for every network, tried on seeded ones.

use std::collections::HashMap;

use fastrand::Rng;
use rayon::prelude::*;

use crate::support::simulation::simulate;
use crate::support::*;

/// A simulated network, with some rings closed in every other one.
fn network(seed: u64) -> Book {
    let mut book = simulate(seed, 14, 1.0).book;
    for ring in 0..seed % 2 * 3 {
        for line in ["п", "о"] {
            book.sheet(SECTIONS).push(&format!("У{}|У{}|{line}|{}|70|0.5|1", ring * 2, 13 - ring, 150 + seed));
        }
    }
    book
}

#[test]
fn flows_balance_at_every_node() {
    for seed in 0..40 {
        let results = network(seed).results();
        for line in ["supply", "return"] {
            let mut balance: HashMap<&str, f64> = HashMap::new();
            for section in items(&results, "sections").iter().filter(|section| section["line"] == line) {
                let flow = number(&section["flow_m3h"]) * if section["reversed"] == true { -1.0 } else { 1.0 };
                *balance.entry(section["from"].as_str().unwrap()).or_default() -= flow;
                *balance.entry(section["to"].as_str().unwrap()).or_default() += flow;
            }
            for subscriber in items(&results, "subscribers") {
                *balance.get_mut(subscriber["node"].as_str().unwrap()).unwrap() -=
                    number(&subscriber[format!("{line}_flow_m3h")]);
            }
            assert!(balance.iter().all(|(node, rest)| *node == "У0" || rest.abs() < 1e-8), "seed {seed}: {balance:?}");
        }
    }
}

#[test]
fn the_order_of_rows_and_of_a_rows_nodes_changes_nothing() {
    for seed in 0..40 {
        let (mut book, mut chance) = (network(seed), Rng::with_seed(seed));
        let expected = book.results();
        book.0[1..].iter_mut().for_each(|sheet| chance.shuffle(&mut sheet.rows[1..]));
        book.sheet(SECTIONS).rows[1..].iter_mut().filter(|_| chance.bool()).for_each(|row| row.swap(0, 1));
        assert_same(&book.results(), &expected);
    }
}

#[test]
fn exact_readings_give_back_the_true_roughness() {
    for seed in 0..30 {
        let truth = simulate(seed, 10, 0.0);
        let results = truth.book.results();
        truth
            .ratios
            .iter()
            .for_each(|ratio| assert_share(&span(&results, "branches", ratio.key())["ratio"], ratio.value, 0.001));
        for roughness in &truth.roughness {
            let section = span(&results, "sections", roughness.key());
            if section["basis"] != "assumed" {
                assert_share(&section["roughness_mm"], roughness.value, 0.005);
            }
        }
    }
}

#[test]
fn the_true_values_fall_inside_their_intervals_95_times_in_100() {
    let one_test = |seed| {
        let truth = simulate(seed, 8, 1.0);
        let results = truth.book.results();
        let hits = |truths: &[simulation::Truth], list, [low, high]: [&str; 2]| -> Vec<bool> {
            let judged = truths
                .iter()
                .map(|truth| (truth.value, span(&results, list, truth.key())))
                .filter(|(_, found)| found["basis"] != "assumed");
            judged
                .map(|(value, found)| {
                    found[low]
                        .as_f64()
                        .zip(found[high].as_f64())
                        .is_some_and(|(low, high)| (low..=high).contains(&value))
                })
                .collect()
        };
        [
            hits(&truth.ratios, "branches", ["ratio_low", "ratio_high"]),
            hits(&truth.roughness, "sections", ["roughness_low_mm", "roughness_high_mm"]),
        ]
    };
    let tests: Vec<[Vec<bool>; 2]> = (0..1000).into_par_iter().map(one_test).collect();
    for (index, what) in ["h", "K"].into_iter().enumerate() {
        let hits: Vec<bool> = tests.iter().flat_map(|test| test[index].clone()).collect();
        let share = hits.iter().filter(|&&hit| hit).count() as f64 / hits.len() as f64;
        println!("{what}: {:.1} % of {}", share * 100.0, hits.len());
        assert!((0.93..=0.97).contains(&share), "{what}: {share}");
    }
}
