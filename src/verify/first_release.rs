//! Holds the pages of release 0.1.0, which do not say what they print, to the results that they carry.

use serde_json::Value;

use super::text::{Figure, Pages, figures, squeezed};
use crate::locale::{Language, Message};

pub const RELEASE: &str = "0.1.0";
const PRINTED: &str = include_str!("first-release.txt");
/// How many other figures may stand between two of a row.
const MOST_BETWEEN: usize = 6;

/// By a key's ending: the factors to the other units that it may be printed in, and whether as a whole number.
const UNITS: [(&str, &[f64], bool); 11] = [
    ("_kcal_h", &[1.163e-3], true),
    ("_kcal_m_h", &[1.163], false),
    ("_gcal", &[4.1868, 1.163], true),
    ("_cost", &[], true),
    ("length_m", &[], true),
    ("_n", &[1e-3], true),
    ("_pa", &[1e-3], true),
    ("roughness_mm", &[1e-3], false),
    ("share", &[100.0], false),
    ("utilisation", &[100.0], false),
    ("_load", &[100.0], false),
];

#[derive(Clone, Copy)]
struct Stated {
    value: f64,
    factors: &'static [f64],
    is_whole: bool,
}

fn shows(figure: &Figure, Stated { value, factors, is_whole }: Stated) -> bool {
    let is_near = |factor: &f64| (figure.value - value.abs() * factor).abs() <= 0.5001 * figure.unit;
    // A single digit is as a rule no sign of a value, for any page has some.
    let is_telling = is_whole || figure.unit < 1.0 || figure.value >= 10.0 || figure.value == value.abs();
    is_telling && (is_near(&1.0) || figure.value > 0.0 && factors.iter().any(is_near))
}

/// The numbers at these paths, such as `stretches.k`. None if the results lack one.
fn results_at<'a>(value: &Value, paths: impl Iterator<Item = &'a str>) -> Option<Vec<Stated>> {
    let at = |path: &str| {
        let (_, factors, is_whole) = UNITS.into_iter().find(|own| path.ends_with(own.0)).unwrap_or_default();
        Some(Vec::from_iter(values(value, path)?.into_iter().map(|value| Stated { value, factors, is_whole })))
    };
    Some(paths.map(at).collect::<Option<Vec<_>>>()?.concat())
}

fn values(value: &Value, path: &str) -> Option<Vec<f64>> {
    let (key, rest) = path.split_once('.').unwrap_or((path, ""));
    match value {
        Value::Array(items) => {
            items.iter().map(|item| values(item, path)).collect::<Option<Vec<_>>>().map(|all| all.concat())
        }
        Value::Object(fields) => values(fields.get(key)?, rest),
        other => Some(Vec::from_iter(other.as_f64().filter(|value| *value != 0.0))),
    }
}

/// That release's verdict is a good one only if these results are.
fn is_verdict_possible(results: &Value) -> bool {
    let any = |list: &str, is_so: fn(&Value) -> bool| results[list].as_array().is_some_and(|all| all.iter().any(is_so));
    let most = |path| values(results, path).into_iter().flatten().fold(0.0, f64::max);
    match results["verdict"].as_str().unwrap_or_default() {
        "within_norm" => {
            ["stretches.k", "stretches.supply_k", "stretches.return_k"].map(most).iter().all(|k| *k < 1.105)
        }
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
        _ => pages.bodies.iter().rposition(|body| {
            ["Мы,нижеподписавшиеся", "Ми,щонижчепідписалися", "We,theundersigned"].iter().any(|own| body.contains(own))
        }),
    };
    let verdict = results["verdict"].as_str().unwrap_or_default();
    let mut is_true = is_verdict_possible(results);
    for place in ["summary", "certificate"] {
        let phrases = verdicts
            .iter()
            .filter_map(|(own, phrases)| Some((own.strip_prefix(place)?.strip_prefix(" = ")? == verdict, phrases)));
        let (own, others): (Vec<_>, Vec<_>) = phrases.partition(|(is_own, _)| *is_own);
        let has = |all: &[(bool, &&str)], text: &String| {
            all.iter().flat_map(|own| own.1.split(" | ")).any(|phrase| text.contains(&squeezed(phrase)))
        };
        is_true &=
            own.is_empty() || page(place).and_then(|page| pages.bodies.get(page)).is_some_and(|text| has(&own, text));
        is_true &= !has(&others, &pages.bodies.concat());
    }
    let mut all = Vec::from_iter((!is_true).then(|| Message::new("differs-verdict").with("verdict", verdict)));
    let by_page = Vec::from_iter(pages.raw.iter().map(|text| figures(text, language)));
    let whole = by_page.concat();
    let lacks = |key: String, values: &[Stated]| {
        Message::new("differs-unprinted").with("key", key).list(
            "values",
            values.iter().map(|own| crate::locale::Arg::Number(own.value, crate::locale::Digits::UpTo(6))),
        )
    };
    for (place, paths) in claims {
        if matches!(place, "summary" | "certificate") {
            let printed = page(place).and_then(|page| by_page.get(page)).map_or(&[][..], Vec::as_slice);
            for path in paths.split(' ') {
                let (how, paths) = path.split_once(':').unwrap_or(("", path));
                let found = results_at(results, paths.split('+'));
                let join = [("min", f64::min as fn(f64, f64) -> f64), ("max", f64::max), ("sum", |a, b| a + b)]
                    .into_iter()
                    .find(|own| own.0 == how);
                let found = found.map(|all| {
                    join.map_or(all.clone(), |join| {
                        Vec::from_iter(all.into_iter().reduce(|a, b| Stated { value: join.1(a.value, b.value), ..a }))
                    })
                });
                let is_printed =
                    |all: &Vec<Stated>| all.iter().all(|value| printed.iter().any(|figure| shows(figure, *value)));
                all.extend(
                    (!found.as_ref().is_some_and(is_printed))
                        .then(|| lacks(path.to_owned(), &found.unwrap_or_default())),
                );
            }
            continue;
        }
        let (list, filter) = place.split_once(' ').unwrap_or((place, ""));
        let Some(items) = results[list].as_array() else {
            all.push(lacks(list.to_owned(), &[]));
            continue;
        };
        let is_listed = |item: &&Value| {
            filter.split_once('=').is_none_or(|(key, kept)| kept.split(',').any(|kept| item[key] == kept))
        };
        let mut from = 0;
        for item in items.iter().filter(is_listed) {
            let row = results_at(item, paths.split(' '));
            let begins_at = |row: &[Stated], start: usize| {
                let next = |at: usize, value: &Stated| {
                    Some(at + 1 + whole[at..].iter().take(MOST_BETWEEN + 1).position(|own| shows(own, *value))?)
                };
                shows(&whole[start], row[0]) && row[1..].iter().try_fold(start + 1, next).is_some()
            };
            // Rows mostly follow one another.
            let find = |row: &Vec<Stated>| {
                if row.is_empty() {
                    Some(from)
                } else {
                    (from..whole.len()).chain(0..from).find(|start| begins_at(row, *start))
                }
            };
            match row.as_ref().and_then(find) {
                Some(start) => from = start,
                None if all.len() > 100 => return all,
                None => all.push(lacks(
                    format!("{list}[{}]: {paths}", super::differences::name(item).unwrap_or_default()),
                    &row.unwrap_or_default(),
                )),
            }
        }
    }
    all
}
