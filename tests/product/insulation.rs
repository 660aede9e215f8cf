//! Chapter 5 of Kidun, which has no worked examples. The figures come from a separate calculation
//! that solves a site's pipes as one linear system, and their cooling by its matrix exponential.

use std::f64::consts::{PI, TAU};
use std::path::Path;

use serde_json::Value;

use crate::balancing::filed;
use crate::support::*;

const SITES: &str = "Прокладка";
const PIPES: &str = "Трубы";

/// A site is: name, laying, length, μ, surroundings, wind, α, depth, soil, spacing, the channel's width, height,
/// wall and its λ, hours of the stop.
const AIR: &str = "А|надземная|1000|0.25|-20|4|||||||||12";
const ROOM: &str = "А|в помещении|100|0.25|25";
const CHANNEL: &str = "А|подземная канальная|1000|0.2|5|||1.5|1.7||1.2|0.6|0.1||48";
const SOIL: &str = "А|подземная бесканальная|1000|0.2|5|||1.2|1.7|0.55|||||48";

/// A pipe is: site, name, coolant, diameter, thickness, λ, temperature, flow, the pressures at the start and the
/// end, and the targets for the loss, the surface and the end.
const SUPPLY: &str = "А|Т1||219|50|0.05|130";
const RETURN: &str = "|Т2||159|30|0.04|70";

/// Both sheets' rows begin on the fifth.
fn laid(site: &str, pipes: &[&str]) -> Book {
    Book::load(Path::new("samples/insulation.xlsx")).with(|book| {
        book.sheet(SITES).rows.truncate(4);
        book.sheet(SITES).push(site);
        let sheet = book.sheet(PIPES);
        sheet.rows.truncate(4);
        pipes.iter().for_each(|row| _ = sheet.push(row));
    })
}

fn solved(site: &str, pipes: &[&str]) -> Vec<Value> {
    items(&laid(site, pipes).results(), "pipes").to_vec()
}

fn alone(site: &str, pipe: &str) -> Value {
    solved(site, &[pipe]).remove(0)
}

/// Each `key=figure` is right to half a unit of its last digit.
#[track_caller]
pub fn assert_figures(found: &Value, figures: &str) {
    for (key, figure) in figures.split_whitespace().map(|pair| pair.split_once('=').unwrap()) {
        let decimals = figure.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        let error = number(&found[key]) - figure.parse::<f64>().unwrap();
        assert!(error.abs() <= 0.5 / 10_f64.powi(decimals as i32), "{key}: {}, expected {figure}", found[key]);
    }
}

#[test]
fn a_pipe_in_the_air_loses_through_its_layer_and_its_surface() {
    let pipe = alone(AIR, SUPPLY);
    assert_figures(&pipe, "insulation_resistance=1.19723 outer_resistance=0.03898 loss_w_m=121.3393");
    assert_figures(&pipe, "loss_kw=151.6741 surface_c=-15.2704 efficiency=0.95407 critical_diameter_mm=3.90625");
    // What crosses the layer leaves the surface, at α = 11.6 + 7·√4.
    assert_share(&pipe["loss_w_m"], 25.6 * PI * 0.319 * (number(&pipe["surface_c"]) + 20.0), 1e-9);
    assert!(pipe["channel_air_c"].is_null() && pipe["end_c"].is_null());
}

#[test]
fn blank_coefficients_take_their_usual_values() {
    for (site, transfer) in [(ROOM, 10.5), (CHANNEL, 8.0), ("А|надземная|1000|0.25|-20|4|29", 29.0)] {
        assert_share(&alone(site, SUPPLY)["outer_resistance"], 1.0 / (PI * transfer * 0.319), 1e-9);
    }
    assert_figures(&alone("А|надземная|1000||-20|4", SUPPLY), "loss_kw=151.6741");
}

#[test]
fn a_pipe_loses_most_at_the_critical_diameter() {
    // 2·0.5/10 m is 100 mm, which 34 mm of insulation make of a 32 mm pipe.
    let site = "А|в помещении|100|0.25|25||10";
    let pipes = solved(site, &["А|1||32|30|0.5|95", "|2||32|34|0.5|95", "|3||32|38|0.5|95"]);
    assert_near(&pipes[1]["critical_diameter_mm"], 100.0, 1e-9);
    let loss = |index: usize| number(&pipes[index]["loss_w_m"]);
    assert!(loss(1) > loss(0) && loss(1) > loss(2));
    assert!(number(&pipes[1]["efficiency"]) < 0.0);
}

#[test]
fn a_channel_passes_to_the_soil_what_its_pipes_give_it() {
    let rows = ["А|Т1||273|70|0.06|130", "|Т2||273|40|0.06|70", "|Т3||57|30|0.05|20"];
    assert_figures(&alone(CHANNEL, rows[0]), "channel_air_c=25.8096 loss_w_m=87.2291 efficiency=0.73182");
    let pair = solved(CHANNEL, &rows[..2]);
    assert_figures(&pair[0], "channel_air_c=34.6563 loss_w_m=79.8226 surface_c=42.3464 efficiency=0.76108");
    assert_figures(&pair[1], "loss_w_m=44.4900 surface_c=39.6710 efficiency=0.65307");

    // (5.6), with the equivalent diameters of 1.2 × 0.6 and 1.4 × 0.8 m.
    let (inner, outer) = (0.8_f64, 4.0 * 1.4 * 0.8 / 4.4_f64);
    let soil = (3.0 / outer + ((3.0 / outer).powi(2) - 1.0).sqrt()).ln() / (TAU * 1.7);
    let resistance = 1.0 / (PI * 8.0 * inner) + (outer / inner).ln() / (TAU * 1.5) + soil;
    for count in 1..=3 {
        let pipes = solved(CHANNEL, &rows[..count]);
        let given: f64 = pipes.iter().map(|pipe| number(&pipe["loss_w_m"])).sum();
        assert_share(&pipes[0]["channel_air_c"], 5.0 + given * resistance, 1e-9);
    }
    // The third is cooler than the air round it.
    let warmed = solved(CHANNEL, &rows).remove(2);
    assert!(number(&warmed["loss_w_m"]) < 0.0 && warmed["efficiency"].is_null());
}

#[test]
fn a_buried_pair_follows_shubin() {
    let pair = solved(SOIL, &[SUPPLY, RETURN]);
    assert_figures(&pair[0], "outer_resistance=0.25341 loss_w_m=82.8656 surface_c=30.7912 efficiency=0.80791");
    assert_figures(&pair[1], "outer_resistance=0.28884 loss_w_m=34.1525 surface_c=26.4929 efficiency=0.80291");
    // Each pipe's excess over the soil is made by its own loss and by its neighbour's.
    let mutual = (1.0 + (2.4_f64 / 0.55).powi(2)).sqrt().ln() / (TAU * 1.7);
    for (own, other, excess) in [(&pair[0], &pair[1], 125.0), (&pair[1], &pair[0], 65.0)] {
        let resistance = number(&own["insulation_resistance"]) + number(&own["outer_resistance"]);
        assert_share(&own["loss_w_m"], (excess - mutual * number(&other["loss_w_m"])) / resistance, 1e-9);
    }
}

#[test]
fn a_buried_pair_far_apart_is_two_single_pipes() {
    let apart = solved(&SOIL.replace("0.55", "1000"), &[SUPPLY, RETURN]);
    let singles = [alone(SOIL, SUPPLY), alone(SOIL, "А|Т2||159|30|0.04|70")];
    assert_figures(&singles[0], "loss_w_m=86.169");
    for (pipe, single) in apart.iter().zip(&singles) {
        assert_share(&pipe["loss_w_m"], number(&single["loss_w_m"]), 1e-6);
    }
}

#[test]
fn water_cools_along_its_line() {
    assert_figures(&alone(AIR, "А|Т1||57|30|0.05|95|0.5"), "end_c=26.8781");
    // With a small drop (5.22) is the balance (5.19), but for half the exponent of 8.7·10⁻⁵.
    let drop = 121.33928 * 1250.0 / (10_000.0 / 3.6 * 4187.0);
    assert_near(&alone(AIR, "А|Т1||219|50|0.05|130|10000")["end_c"], 130.0 - drop, drop * 5e-5);
}

#[test]
fn saturated_steam_pays_for_its_loss_in_condensate() {
    let pipe = alone(AIR, "А|Т7|насыщенный пар|108|60|0.06||2|0.5");
    assert_figures(&pipe, "start_c=158.9187 end_c=158.9187 loss_kw=109.8155 condensate_kg_h=189.577");
    assert!(pipe["after_stop_c"].is_null() && pipe["hours_to_freezing"].is_null());
}

#[test]
fn superheated_steam_cools_is_throttled_and_then_condenses() {
    // (5.21) integrated with another IF97 library. The standard's backward equations are good to 0.01 K.
    for (row, end_c, condensate) in [
        ("А|Т7|перегретый пар|159|50|0.06|250|6|0.9", 192.362, 0.0),
        ("А|Т7|перегретый пар|159|50|0.06|250|6|0.9|0.75", 188.769, 0.0),
        ("А|Т7|перегретый пар|159|50|0.06|250|1|0.9", 179.943, 261.808),
    ] {
        let pipe = alone(AIR, row);
        assert_near(&pipe["end_c"], end_c, 0.01);
        assert_near(&pipe["condensate_kg_h"], condensate, 0.01);
    }
}

#[test]
fn standing_water_cools_and_freezes() {
    assert_figures(&alone(AIR, SUPPLY), "after_stop_c=95.053 hours_to_freezing=91.156");
    // Stopped for just that long, it is at freezing point.
    assert_near(&alone(&AIR.replace("|12", "|91.156"), SUPPLY)["after_stop_c"], 0.0, 1e-3);

    let channel = solved(CHANNEL, &["А|Т1||273|70|0.06|130", "|Т2||273|40|0.06|70"]);
    assert_figures(&channel[0], "after_stop_c=78.177");
    assert_figures(&channel[1], "after_stop_c=42.626");
    assert!(channel[0]["hours_to_freezing"].is_null());
    let buried = solved(SOIL, &[SUPPLY, RETURN]);
    assert_figures(&buried[0], "after_stop_c=57.053");
    assert_figures(&buried[1], "after_stop_c=24.588");
    let frozen = solved(&CHANNEL.replace("|5|", "|-3|"), &["А|Т1||108|30|0.05|95", "|Т2||57|30|0.05|60"]);
    assert_share(&frozen[0]["hours_to_freezing"], 58.415, 1e-4);
    assert_share(&frozen[1]["hours_to_freezing"], 33.328, 1e-4);
}

#[test]
fn a_chosen_thickness_meets_its_target_and_the_next_thinner_does_not() {
    for (site, row, key, thickness, met, missed) in [
        (AIR, "А|Т1||219|?|0.05|130|10|||100", "thickness_for_loss_mm", 70_u8, "loss_w_m=93.290", "loss_w_m=105.081"),
        (ROOM, "А|Т1||219|?|0.05|150|||||40", "thickness_for_surface_mm", 40, "surface_c=36.600", "surface_c=40.44"),
        (AIR, "А|Т1||219|?|0.05|130|10|||||122", "thickness_for_end_mm", 100, "end_c=122.498", "end_c=121.919"),
    ] {
        let chosen = alone(site, &row.replace('?', ""));
        assert_figures(&chosen, met);
        assert_near(&chosen["thickness_mm"], f64::from(thickness), 0.0);
        assert_eq!(chosen["meets_targets"], true);

        let thinner = laid(site, &[row.replace('?', &(thickness - 10).to_string()).as_str()]).results();
        assert_figures(&thinner["pipes"][0], missed);
        assert_near(&thinner["pipes"][0][key], f64::from(thickness), 0.0);
        assert_eq!(thinner["pipes"][0]["meets_targets"], false);
        assert_eq!(thinner["verdict"], "targets_missed");
    }
}

#[test]
fn the_strictest_target_decides_and_neighbours_are_chosen_together() {
    let pipe = alone(AIR, "А|Т1||219||0.05|130|10|||100|45|122");
    assert_figures(&pipe, "thickness_for_loss_mm=70 thickness_for_surface_mm=10 thickness_mm=100");
    // With 90 mm the first would lose 61.04 W/m; with 70 mm the second, 31.14.
    let pair = solved(CHANNEL, &["А|Т1||273||0.05|130||||60", "|Т2||273||0.05|70||||30"]);
    assert_figures(&pair[0], "thickness_mm=100 loss_w_m=57.033");
    assert_figures(&pair[1], "thickness_mm=80 loss_w_m=28.573");
}

#[test]
fn other_units_and_untidy_cells_give_the_same() {
    for (plain, untidy) in [
        ("А|Т1||219|50|0.05815|130|36", " а |Т1|Вода|219х6|5 см|0,05 ккал/(м·ч·°C)|130 °C|10 кг/с"),
        ("А|Т7|насыщенный пар|108|60|0.06||2|0.588399", "А|Т7|насыщенный пар|108|60 мм|0,06||2|6 кгс/см²"),
    ] {
        assert_same(&alone("А|надземная|1 км|0,25|-20|4 м/с|||||||||12", untidy), &alone(AIR, plain));
    }
}

#[test]
fn mistakes_in_a_site_name_their_cell() {
    for (site, error) in [
        ("А|надземная|1000|0.25|-20", "cell-blank Прокладка!F5"),
        ("А|надземная|1000|1.25|-20|4", "out-of-range Прокладка!D5"),
        ("А|подводная|1000|0.25|-20|4", "not-a-choice Прокладка!B5"),
        ("А|подземная бесканальная|1000|0.2|5|||1.2|1.7", "cell-blank Прокладка!J5"),
        ("А|подземная бесканальная|1000|0.2|5|||1.2|1.7|0.2", "pipes-do-not-fit Трубы!E6"),
        ("А|подземная канальная|1000|0.2|5|||0.4|1.7||1.2|0.6|0.1", "channel-not-buried Прокладка!H5"),
        ("А|подземная канальная|1000|0.2|5|||1.5|1.7||1200|0.6|0.1", "out-of-range Прокладка!K5"),
        ("А|подземная канальная|1000|0.2|5|||1.5|1.7||0.6|0.3|0.1", "pipes-do-not-fit Трубы!E6"),
    ] {
        assert_eq!(laid(site, &[SUPPLY, RETURN]).errors(), [error]);
    }
    assert_eq!(laid(SOIL, &[SUPPLY, RETURN, "А|Т3||57|30|0.04|60"]).errors(), ["too-many-pipes Трубы!A7"]);
    let unused = laid(AIR, &[SUPPLY]).with(|book| _ = book.sheet(SITES).push("Б|в помещении|100|0.25|25"));
    unused.assert_warns("site-without-pipes Прокладка!A6");
}

#[test]
fn mistakes_in_a_pipe_name_their_cell() {
    for (row, error) in [
        ("Б|Т1||219|50|0.05|130", "site-unknown Трубы!A5"),
        ("А|Т1|пар|219|50|0.05|180||0.9", "not-a-choice Трубы!C5"),
        ("А|Т1||0.219|50|0.05|130", "out-of-range Трубы!D5"),
        ("А|Т1||219||0.05|130||||5", "targets-out-of-reach Трубы!E5"),
        ("А|Т1||219|50|50|130", "out-of-range Трубы!F5"),
        ("А|Т1||219|50|0.05|130/70", "not-a-number Трубы!G5"),
        ("А|Т1||219|50|0.05|250", "water-too-hot Трубы!G5"),
        ("А|Т1||219|50|0.05|20", "coolant-not-warmer Трубы!G5"),
        ("А|Т1||219||0.05|130||||||120", "cell-blank Трубы!H5"),
        ("А|Т7|насыщенный пар|219|50|0.05|200||0.5", "steam-not-saturated Трубы!G5"),
        ("А|Т7|насыщенный пар|219|50|0.05||5 м³/ч|0.5", "steam-flow-by-volume Трубы!H5"),
        ("А|Т7|насыщенный пар|219|50|0.05||0.01|0.5", "coolant-does-not-arrive Трубы!E5"),
        ("А|Т7|насыщенный пар|219|50|0.05", "cell-blank Трубы!I5"),
        ("А|Т1||219|0.05|0.05|130", "insulation-too-thin Трубы!E5"),
        ("А|Т7||219|50|0.05|180|10|0.9", "steam-pressure-of-water Трубы!I5"),
        ("А|Т7|насыщенный пар|219|50|0.05||10|0.9|0.3", "saturated-end-pressure Трубы!J5"),
        ("А|Т7|перегретый пар|219|50|0.05|170|6|0.9", "steam-not-superheated Трубы!G5"),
        ("А|Т7|перегретый пар|219|50|0.05|250|6|0.9|1.2", "not-below Трубы!J5"),
    ] {
        assert_eq!(laid(ROOM, &[row]).errors(), [error]);
    }
    assert_eq!(laid(AIR, &["А|Т1||219||0.05|130"]).errors(), ["thickness-without-target Трубы!E5"]);
}

#[test]
fn the_report_shows_its_working_under_the_books_numbers() {
    assert_prints(&laid(AIR, &[SUPPLY]).report(), &["(5.29)", "(5.17)", "(5.18)", "121,3", "151,7"]);
    assert_prints(&laid(SOIL, &[SUPPLY, RETURN]).report(), &["(5.11)", "(5.12)", "82,87", "34,15"]);
    assert_prints(&laid(CHANNEL, &["А|Т1||273|70|0.06|130"]).report(), &["(5.6)", "(5.8)", "25,81"]);
}

#[test]
fn it_is_summed_filed_and_verified() {
    let results = results_of(Path::new("samples/insulation.xlsx"));
    let total: f64 = items(&results, "pipes").iter().map(|pipe| number(&pipe["loss_kw"])).sum();
    assert_share(&results["loss_kw"], total, 1e-9);
    let row = filed("insulation");
    assert_eq!(row["verdict"], "calculated");
    assert_share(&row["figures"]["insulation_loss_kw"], total, 1e-9);
}

#[test]
fn a_line_that_cools_much_loses_what_its_water_gives_up_and_freezes_from_its_far_end() {
    let pipe = alone(AIR, "А|1||57|30|0.05|95|0.5");
    let end_c = number(&pipe["end_c"]);
    assert_share(&pipe["loss_kw"], 0.5 / 3.6 * 4.187 * (95.0 - end_c), 1e-9);
    let standing = alone(AIR, &format!("А|1||57|30|0.05|{end_c}"));
    assert_share(&pipe["hours_to_freezing"], number(&standing["hours_to_freezing"]), 1e-9);
}

#[test]
fn neighbours_that_both_need_insulation_share_the_room() {
    let pipes = solved(CHANNEL, &["А|1||273||0.05|130|100||||45", "|2||273||0.05|70|100||||45"]);
    assert!(pipes.iter().all(|pipe| number(&pipe["surface_c"]) <= 45.0));
}

#[test]
fn a_surface_is_judged_in_still_air_and_indoors_by_the_books_limit() {
    let calm = |jacket: f64| 20.0 + 130.0 / (1.0 + 11.6 * jacket * (jacket / 0.219).ln() / 0.1);
    let pipe = alone("А|надземная|100|0.25|20|10", "А|Т1||219||0.05|150|||||55");
    assert!(calm(0.239) > 55.0 && calm(0.259) < 55.0);
    assert_figures(&pipe, "thickness_mm=20");
    assert_share(&pipe["still_surface_c"], calm(0.259), 1e-9);

    assert_eq!(laid(ROOM, &["А|Т1||219|10|0.05|150"]).results()["verdict"], "targets_missed");
    assert_figures(&alone(ROOM, "А|Т1||219||0.05|150"), "thickness_mm=40");
    let tunnel = laid("А|в тоннеле|100|0.25|40", &["А|Т1||219|0|0.05|130"]);
    tunnel.assert_warns("indoor-limit-out-of-reach");
    assert_eq!(tunnel.results()["verdict"], "targets_missed");
}

#[test]
fn a_channels_air_cools_with_its_pipe() {
    // Alone in a channel, it cools towards the soil through its own resistance and the channel's.
    let pipe = alone(CHANNEL, "А|Т1||273|70|0.06|130|1");
    let resistance = 125.0 / number(&pipe["loss_w_m"]);
    assert_share(&pipe["end_c"], 5.0 + 125.0 * f64::exp(-1200.0 * 3.6 / (resistance * 4187.0)), 1e-5);
}

/// A channel of 2010 whose two pipes are to be insulated to their norm.
pub fn to_the_norm() -> Book {
    laid(&format!("{CHANNEL}|2010"), &["А|Т1||219||0.04|90", "|Т2||219||0.04|50"])
}

#[test]
fn a_sites_year_gives_its_pipes_their_norm_and_underground_that_of_the_pair() {
    // Table 4.1 for DN 200 at 150 °C over the air, and table 4.3 at 90/50 °C.
    let overhead = alone(&format!("{AIR}|2010"), SUPPLY);
    assert_share(&overhead["loss_limit_w_m"], 1.163 * (62.0 + 19.0 * 5.0 / 50.0), 1e-12);
    assert_eq!(overhead["meets_targets"], false);
    let pair = to_the_norm().results();
    let loss: f64 = items(&pair, "pipes").iter().map(|own| number(&own["loss_w_m"])).sum();
    assert!((0.93..=1.0).contains(&(loss / (1.163 * 52.0))), "{loss}");
    laid(&format!("{SOIL}|2010"), &[SUPPLY, RETURN]).assert_warns("no-norm-for-pipe");
}
