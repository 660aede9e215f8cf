//! The test in a register, and beside the next one.

use serde_json::Value;

use crate::filing::digest::{Digest, Filing, Measured, figures, items};

pub const FILING: Filing = Filing { duty: Some("hydraulic"), digest, measured: Some(measured) };
/// The test is repeated every five years.
const VALID_YEARS: i16 = 5;

fn digest(results: &Value) -> Digest {
    let mean = |line: &str| items(results, "lines").find(|item| item["line"] == line)?["mean_roughness_mm"].as_f64();
    let over = items(results, "branches").filter(|branch| branch["status"] == "stage_2");
    let worst = over.map(|branch| Measured::of(branch, ["ratio", "ratio_low", "ratio_high"]));
    let is_due = |part: &str| !matches!(&results["control_tests_due"][part], Value::Null | Value::Bool(false));
    let verdict = match results["verdict"].as_str().unwrap_or_default() {
        "stage_2_done" if is_due("main") || is_due("offshoots") => "control_tests_required",
        verdict => verdict,
    };
    Digest {
        verdict: verdict.to_owned(),
        valid_years: VALID_YEARS,
        figures: figures([("supply_roughness_mm", mean("supply")), ("return_roughness_mm", mean("return"))]),
        worst: worst.filter(|branch| branch.value > Some(1.0)).collect(),
    }
}

/// An assumed roughness is no measurement, and is not compared.
fn measured(results: &Value) -> Vec<Measured> {
    let section = |section: &Value| {
        let one = Measured::of(section, ["roughness_mm", "roughness_low_mm", "roughness_high_mm"]);
        let is_assumed = section["basis"] == "assumed" || section["basis"] == "untested";
        if is_assumed { Measured { value: None, interval: None, ..one } } else { one }
    };
    items(results, "sections").map(section).collect()
}
