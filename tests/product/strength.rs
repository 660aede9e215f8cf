//! 6.4 and 6.5 of Kidun, which has no worked examples. The figures come from a separate calculation.

use std::f64::consts::PI;
use std::path::Path;

use serde_json::Value;

use crate::balancing::filed;
use crate::insulation::assert_figures;
use crate::support::*;

const PIPELINES: &str = "Трубопроводы";
const ANCHORS: &str = "Неподвижные опоры";

/// A pipeline is: name, diameter, wall, pressure, [σ], insulation and its density, wind, span, σ₅, τ, joints,
/// packing, supports, friction, radius, journal, arm.
const FLEXIBLE: &str = "А|219|6|1.6|117|70|200|25|10|55|12|гибкие||скользящие";
const GLANDS: &str = "А|426|9|1.6|117|80|200||12|||сальниковые|120|роликовые|0.3|50|20";

/// A fixed support is: name, pipeline, whether the pressure loads it, two lengths, two thrusts. Both sheets'
/// rows begin on the fifth.
fn project(pipeline: &str, anchors: &[&str]) -> Book {
    Book::load(Path::new("samples/strength.xlsx")).with(|book| {
        book.sheet(PIPELINES).rows.truncate(4);
        book.sheet(PIPELINES).push(pipeline);
        let sheet = book.sheet(ANCHORS);
        sheet.rows.truncate(4);
        anchors.iter().for_each(|row| _ = sheet.push(row));
    })
}

fn worked(pipeline: &str) -> Value {
    project(pipeline, &[]).results()["pipelines"][0].clone()
}

fn fixed(pipeline: &str, anchor: &str) -> Value {
    project(pipeline, &[anchor]).results()["fixed_supports"][0].clone()
}

#[test]
fn the_wall_carries_the_pressure() {
    let pipe = worked(FLEXIBLE);
    // The ring of steel holds the thrust on the bore, and two walls hold that on the diameter.
    assert_share(&pipe["axial_stress_mpa"], 1.6 * 207.0 * 207.0 / (219.0 * 219.0 - 207.0 * 207.0), 1e-9);
    assert_share(&pipe["hoop_stress_mpa"], 1.6 * 207.0 / 12.0, 1e-9);
    assert_figures(&pipe, "pressure_stress_mpa=23.90546");
    // The book's short form of (6.6) rounds 4/√3 to 2.3.
    assert_share(&pipe["pressure_stress_mpa"], 1.6 * 207.0 / (2.3 * 6.0), 0.004);
}

#[test]
fn gland_joints_leave_only_the_hoop_stress() {
    let pipe = worked(GLANDS);
    assert_near(&pipe["axial_stress_mpa"], 0.0, 0.0);
    assert_share(&pipe["pressure_stress_mpa"], 1.6 * 408.0 / 18.0, 1e-9);
}

#[test]
fn weight_and_wind_bend_a_span_and_the_stresses_are_combined() {
    let pipe = worked(FLEXIBLE);
    assert_share(&pipe["wind_n_m"], 1.5 * 1.3 * 25.0 * 25.0 / 2.0 * 0.359, 1e-9);
    assert_figures(&pipe, "weight_n_m=763.7596 section_modulus_m3=0.0002119729 support_moment_n_m=6620.608");
    assert_figures(&pipe, "bending_stress_mpa=31.23327 reduced_stress_mpa=71.08560 allowed_span_m=12.24092");
    assert_share(&pipe["utilisation"], 71.0856003 / 117.0, 1e-8);
    assert_eq!(pipe["holds"], true);
}

#[test]
fn the_allowed_span_gives_exactly_the_allowed_stress() {
    // First (6.15) limits the span; then the other stresses leave less than that, and (6.2) does.
    for (row, span, key, stress) in [
        ("А|219|6|1.6|117|70|200|25|?|55||гибкие||скользящие", 12.240_924_141_7, "bending_stress_mpa", 0.4 * 117.0),
        ("А|219|6|1.6|117|70|200|25|?|100|20|гибкие||скользящие", 11.7079088789, "reduced_stress_mpa", 117.0),
    ] {
        let at = |metres: f64| worked(&row.replace('?', &metres.to_string()));
        assert_share(&at(span)["allowed_span_m"], span, 1e-9);
        assert_share(&at(span)[key], stress, 1e-9);
        assert_eq!(at(span - 0.001)["holds"], true);
        assert_eq!(at(span + 0.001)["holds"], false);

        let chosen = worked(&row.replace('?', ""));
        assert_near(&chosen["span_m"], f64::floor(span * 10.0) / 10.0, 1e-9);
        assert_eq!(chosen["holds"], true);
    }
}

#[test]
fn a_wall_that_the_pressure_overstresses_has_no_span() {
    let results = project("А|530|3|1.6|117|||||||сальниковые|120|скользящие", &[]).results();
    let pipe = &results["pipelines"][0];
    assert_share(&pipe["reduced_stress_mpa"], 1.6 * 524.0 / 6.0, 1e-9);
    assert!(pipe["allowed_span_m"].is_null() && pipe["span_m"].is_null() && pipe["vertical_reaction_n"].is_null());
    assert_eq!(results["verdict"], "overstressed");
}

#[test]
fn each_kind_of_support_has_its_own_friction() {
    for (support, share) in [
        ("скользящие", 0.3),
        ("скользящие|0.6", 0.6),
        ("роликовые||50|20", (0.5 + 0.3 * 20.0) / 50.0),
        ("роликовые|0.2|40|25|0.8", (0.8 + 0.2 * 25.0) / 40.0),
        // (6.21) gives only 0.01.
        ("катковые||50", 0.1),
        ("катковые||20||3", (3.0 + 3.0) / 40.0),
    ] {
        // The wind does not add to the weight on a support.
        let pipe = worked(&FLEXIBLE.replace("скользящие", support));
        assert_figures(&pipe, "vertical_reaction_n=7637.596");
        assert_share(&pipe["horizontal_reaction_n"], share * 7_637.596_497, 1e-9);
    }
}

#[test]
fn a_gland_rubs_over_the_area_of_its_packing() {
    assert_share(&worked(GLANDS)["gland_friction_n"], PI * 0.426 * 0.12 * 1.5 * 1.6e6 * 0.15, 1e-9);
    assert!(worked(FLEXIBLE)["gland_friction_n"].is_null());
}

#[test]
fn a_fixed_support_takes_what_is_unbalanced() {
    let (thrust, gland, friction) = (1.6e6 * PI * 0.426 * 0.426 / 4.0, 57_815.357_92, 0.13 * 2_439.202_879 * 80.0);
    assert_share(&fixed(GLANDS, "Н|А|нет|80|80")["load_n"], gland + 0.3 * friction, 1e-9);
    // At a closed valve, as at a blank end, one side alone pushes.
    for row in ["Н|А|да|80|80", "Н|А|да|80|0"] {
        assert_share(&fixed(GLANDS, row)["load_n"], thrust + friction + gland, 1e-9);
    }
    // 0.3·763.7596·(60 − 0.7·35) and 4200 − 0.7·2600, whichever side is the longer.
    for row in ["Н|А|нет|60|35|4.2|2.6", "Н|А|нет|35|60|2.6|4.2"] {
        assert_figures(&fixed(FLEXIBLE, row), "pressure_n=0.00 friction_n=8134.04 joints_n=2380.00 load_n=10514.04");
    }
}

#[test]
fn a_gland_pipe_is_judged_on_its_compressed_side() {
    let pipe = worked(GLANDS);
    let (hoop, bending) = (1.6 * 408.0 / 18.0, number(&pipe["bending_stress_mpa"]));
    assert_share(&pipe["reduced_stress_mpa"], f64::sqrt(hoop * hoop + bending * bending + hoop * bending), 1e-9);
}

#[test]
fn a_slim_margin_is_named() {
    // Pressure alone gives 0.87·1.6·522/8 = 90 of 105 MPa; and 48 + 100 MPa of bending would fail an upright loop.
    assert_prints(
        &project("А|530|4|1.6|105||||4|||гибкие||скользящие", &[]).report(),
        &["запас прочности стенки почти исчерпан"],
    );
    assert_prints(&project("А|219|6|1.6|117|70|200||12|100||гибкие||скользящие", &[]).report(), &["горизонтальной"]);
}

#[test]
fn the_common_factors_can_be_set() {
    let book = project("А|426|9|1.6|117|80|200|20|12|||сальниковые|120|скользящие", &[]).with(|book| {
        book.setting("Аэродинамический", 1.4).setting("Плотность воздуха", 1.2).setting("Доля допускаемого", 0.5);
        book.setting("Отношение давления", 2.0).setting("Коэффициент трения набивки", 0.1);
    });
    let (results, wind) = (book.results(), 1.4 * 1.2 * 200.0 * 0.586);
    let pipe = &results["pipelines"][0];
    assert_share(&pipe["wind_n_m"], wind, 1e-9);
    assert_share(&pipe["gland_friction_n"], PI * 0.426 * 0.12 * 2.0 * 1.6e6 * 0.1, 1e-9);
    let span = f64::sqrt(12.0 * 0.5 * 117.0 * 1_226.120_958 / f64::hypot(2_439.202_879, wind));
    assert_share(&pipe["allowed_span_m"], span, 1e-9);
}

#[test]
fn other_units_and_untidy_cells_give_the_same() {
    let plain = worked("А|219|6|1.569064|117.6798|70|200|25|10|55|12|гибкие||скользящие");
    for row in [
        "А|219х6||16 кгс/см²|1200 кгс/см²|7 см|200|25 м/с|10,0|55|12|П-образные||Скользящая",
        // A wall of its own is what corrosion has left of the one in the size.
        "А|219х8|6|1,569064|117,6798 МПа|70|200|25|10 м|55|12|самокомпенсация||скользящие",
    ] {
        assert_same(&worked(row), &plain);
    }
}

#[test]
fn mistakes_in_a_pipeline_name_their_cell() {
    for (row, error) in [
        ("А|Ду200|6|1.6|117|||||||гибкие||скользящие", "not-a-number Трубопроводы!B5"),
        ("А|219||1.6|117|||||||гибкие||скользящие", "cell-blank Трубопроводы!C5"),
        ("А|57|35|1.6|117|||||||гибкие||скользящие", "wall-too-thick Трубопроводы!C5"),
        ("А|219х6|8|1.6|117|||||||гибкие||скользящие", "wall-over-nominal Трубопроводы!C5"),
        ("А|219|6|1.6|117||200|||||гибкие||скользящие", "cell-blank Трубопроводы!F5"),
        ("А|219|6|16|117|||||||гибкие||скользящие", "out-of-range Трубопроводы!D5"),
        ("А|219|6|1.6|1170|||||||гибкие||скользящие", "out-of-range Трубопроводы!E5"),
        ("А|219|6|1.6|117|70||||||гибкие||скользящие", "cell-blank Трубопроводы!G5"),
        ("А|219|6|1.6|117||||6000|||гибкие||скользящие", "out-of-range Трубопроводы!I5"),
        ("А|219|6|1.6|117|||||||сильфонные||скользящие", "not-a-choice Трубопроводы!L5"),
        ("А|219|6|1.6|117|||||||сальниковые||скользящие", "cell-blank Трубопроводы!M5"),
        ("А|219|6|1.6|117|||||||гибкие||подвесные", "not-a-choice Трубопроводы!N5"),
        ("А|219|6|1.6|117|||||||гибкие||катковые", "cell-blank Трубопроводы!P5"),
        ("А|219|6|1.6|117|||||||гибкие||роликовые||20|50", "not-below Трубопроводы!Q5"),
    ] {
        assert_eq!(project(row, &[]).errors(), [error]);
    }
    let twice = project(FLEXIBLE, &[]).with(|book| _ = book.sheet(PIPELINES).push(GLANDS));
    assert_eq!(twice.errors(), ["given-twice Трубопроводы!A6"]);
}

#[test]
fn mistakes_in_a_fixed_support_name_their_cell() {
    for (pipeline, row, error) in [
        (GLANDS, "Н|Б|нет|80|80", "pipeline-unknown Неподвижные опоры!B5"),
        (GLANDS, "Н|А||80|80", "cell-blank Неподвижные опоры!C5"),
        (GLANDS, "Н|А|нет|80", "cell-blank Неподвижные опоры!E5"),
        (GLANDS, "Н|А|нет|80|80|4.2", "thrust-of-gland Неподвижные опоры!F5"),
        (FLEXIBLE, "Н|А|нет|50|0|5|5", "thrust-without-joint Неподвижные опоры!G5"),
        (FLEXIBLE, "Н|А|нет|60|35|4.2", "cell-blank Неподвижные опоры!G5"),
    ] {
        assert_eq!(project(pipeline, &[row]).errors(), [error]);
    }
}

#[test]
fn the_report_shows_its_working_under_the_books_numbers() {
    let report = project(GLANDS, &["Н|А|да|80|0"]).report();
    assert_prints(&report, &["(6.5)", "36,27", "(6.13)", "23,87", "(6.19)", "(6.23)", "57,82", "(6.22)", "311,2"]);
}

#[test]
fn it_is_filed_and_verified() {
    let row = filed("strength");
    assert_eq!(row["verdict"], "overstressed");
    // The corroded main: 530 × 3.8 mm, on a span of 14 m.
    assert_share(&row["figures"]["utilisation"], 148.12632234 / 117.0, 1e-9);
}
