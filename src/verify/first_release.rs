//! Holds the pages of release 0.1.0, which do not say what they print, to the results that they carry.

use serde_json::Value;

use super::text::{Figure, Pages, figures, squeezed};
use crate::locale::{Language, Message};

pub const RELEASE: &str = "0.1.0";
const PRINTED: &str = include_str!("first-release.txt");
/// A result may be printed in per cent, or in a unit a thousand times larger or smaller; heat in watts or joules too.
const SCALES: [f64; 7] = [1.0, 100.0, 1e-3, 1e3, 1.163e-3, 1.163, 4.1868];
/// How many other figures may stand between two of a row.
const MOST_BETWEEN: usize = 6;

#[derive(Clone, Copy)]
struct Stated {
    value: f64,
    /// It may be printed without decimals, even as one digit.
    is_amount: bool,
}

fn shows(figure: &Figure, Stated { value, is_amount }: Stated) -> bool {
    let is_near = |scale: f64| (figure.value - value.abs() * scale).abs() <= 0.5001 * figure.unit;
    // Else a single digit is no sign of a value, for any page has some.
    is_near(1.0) && (figure.unit < 1.0 || figure.value == value.abs())
        || (is_amount || figure.value >= 9.99 * figure.unit) && SCALES.into_iter().any(is_near)
            && (figure.value > 0.0 || is_near(1.0))
}

/// The numbers at these paths, such as `stretches.k`. None if the results lack one.
fn results_at<'a>(value: &Value, paths: impl Iterator<Item = &'a str>) -> Option<Vec<Stated>> {
    let at = |path: &str| {
        let is_amount = ["_gcal", "_cost", "_kcal_h", "_n", "_pa", "length_m", "bore_mm"].iter().any(|ending| path.ends_with(ending));
        Some(Vec::from_iter(values(value, path)?.into_iter().map(|value| Stated { value, is_amount })))
    };
    Some(paths.map(at).collect::<Option<Vec<_>>>()?.concat())
}

fn values(value: &Value, path: &str) -> Option<Vec<f64>> {
    let (key, rest) = path.split_once('.').unwrap_or((path, ""));
    match value {
        Value::Array(items) => items.iter().map(|item| values(item, path)).collect::<Option<Vec<_>>>().map(|all| all.concat()),
        Value::Object(fields) => values(fields.get(key)?, rest),
        other => Some(Vec::from_iter(other.as_f64().filter(|value| *value != 0.0))),
    }
}

/// That release's verdict is a good one only if these results are.
fn is_verdict_possible(results: &Value) -> bool {
    let any = |list: &str, is_so: fn(&Value) -> bool| results[list].as_array().is_some_and(|all| all.iter().any(is_so));
    let most = |path| values(results, path).into_iter().flatten().fold(0.0, f64::max);
    match results["verdict"].as_str().unwrap_or_default() {
        "within_norm" => ["stretches.k", "stretches.supply_k", "stretches.return_k"].map(most).iter().all(|k| *k < 1.105),
        "as_designed" => !any("stretches", |own| own["state"] != "inconclusive" && own["beta"].as_f64() > Some(1.155)),
        "stage_2_not_required" | "control_tests_required" => !any("branches", |own| own["status"] == "out_of_limits"),
        "holds" => !any("pipelines", |own| own["holds"] == false),
        "balanced" => !any("works", |_| true),
        verdict => !verdict.is_empty(),
    }
}

pub fn on_pages(method: &str, results: &Value, pages: &Pages, language: Language) -> Vec<Message> {
    let claims = PRINTED.lines().filter_map(|line| line.strip_prefix(method)?.strip_prefix(' ')?.split_once(": "));
    let (verdicts, claims): (Vec<_>, Vec<_>) = claims.partition(|(place, _)| place.contains(" = "));
    let page = |place: &str| match place {
        "summary" => Some(1),
        _ => pages.bodies.iter().rposition(|body| ["Мы,нижеподписавшиеся", "Ми,щонижчепідписалися", "We,theundersigned"].iter().any(|own| body.contains(own))),
    };
    let verdict = results["verdict"].as_str().unwrap_or_default();
    let mut is_true = is_verdict_possible(results);
    for place in ["summary", "certificate"] {
        let phrases = verdicts.iter().filter_map(|(own, phrases)| Some((own.strip_prefix(place)?.strip_prefix(" = ")? == verdict, phrases)));
        let (own, others): (Vec<_>, Vec<_>) = phrases.partition(|(is_own, _)| *is_own);
        let has = |all: &[(bool, &&str)], text: &String| all.iter().flat_map(|own| own.1.split(" | ")).any(|phrase| text.contains(&squeezed(phrase)));
        is_true &= own.is_empty() || page(place).and_then(|page| pages.bodies.get(page)).is_some_and(|text| has(&own, text));
        is_true &= !has(&others, &pages.bodies.concat());
    }
    let mut all = Vec::from_iter((!is_true).then(|| Message::new("differs-verdict").with("verdict", verdict)));
    let by_page = Vec::from_iter(pages.raw.iter().map(|text| figures(text, language)));
    let whole = by_page.concat();
    let lacks = |key: String, values: &[Stated]| {
        Message::new("differs-unprinted").with("key", key).list("values", values.iter().map(|own| crate::locale::Arg::Number(own.value, crate::locale::Digits::UpTo(6))))
    };
    for (place, paths) in claims {
        if matches!(place, "summary" | "certificate") {
            let printed = page(place).and_then(|page| by_page.get(page)).map_or(&[][..], Vec::as_slice);
            for path in paths.split(' ') {
                let (how, paths) = path.split_once(':').unwrap_or(("", path));
                let found = results_at(results, paths.split('+'));
                let join = [("min", f64::min as fn(f64, f64) -> f64), ("max", f64::max), ("sum", |a, b| a + b)].into_iter().find(|own| own.0 == how);
                let found = found.map(|all| join.map_or(all.clone(), |join| Vec::from_iter(all.into_iter().reduce(|a, b| Stated { value: join.1(a.value, b.value), ..a }))));
                let is_printed = |all: &Vec<Stated>| all.iter().all(|value| printed.iter().any(|figure| shows(figure, *value)));
                all.extend((!found.as_ref().is_some_and(is_printed)).then(|| lacks(path.to_owned(), &found.unwrap_or_default())));
            }
            continue;
        }
        let (list, filter) = place.split_once(' ').unwrap_or((place, ""));
        let Some(items) = results[list].as_array() else {
            all.push(lacks(list.to_owned(), &[]));
            continue;
        };
        let is_listed = |item: &&Value| filter.split_once('=').is_none_or(|(key, kept)| kept.split(',').any(|kept| item[key] == kept));
        let mut from = 0;
        for item in items.iter().filter(is_listed) {
            let row = results_at(item, paths.split(' '));
            let begins_at = |row: &[Stated], start: usize| {
                let next = |at: usize, value: &Stated| Some(at + 1 + whole[at..].iter().take(MOST_BETWEEN + 1).position(|own| shows(own, *value))?);
                shows(&whole[start], row[0]) && row[1..].iter().try_fold(start + 1, next).is_some()
            };
            // Rows mostly follow one another.
            let find = |row: &Vec<Stated>| if row.is_empty() { Some(from) } else { (from..whole.len()).chain(0..from).find(|start| begins_at(row, *start)) };
            match row.as_ref().and_then(find) {
                Some(start) => from = start,
                None if all.len() > 100 => return all,
                None => all.push(lacks(format!("{list}[{}]: {paths}", super::differences::name(item).unwrap_or_default()), &row.unwrap_or_default())),
            }
        }
    }
    all
}
