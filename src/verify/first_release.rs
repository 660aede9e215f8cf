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
    ("_kcal_h", &[1.163, 1.163e-3], true),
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

/// Lines of `first-release.txt`, as what stands before the colon and after it.
fn claims(method: &str) -> impl Iterator<Item = (&'static str, &'static str)> {
    PRINTED.lines().filter_map(move |line| line.strip_prefix(method)?.strip_prefix(' ')?.split_once(": "))
}

/// The index of the summary's page or the certificate's.
fn page(place: &str, pages: &Pages) -> Option<usize> {
    const OPENINGS: [&str; 3] = ["Мы,нижеподписавшиеся", "Ми,щонижчепідписалися", "We,theundersigned"];
    match place {
        "summary" => Some(1),
        _ => pages.bodies.iter().rposition(|body| OPENINGS.iter().any(|own| body.contains(own))),
    }
}

/// The verdict's words are in their places, and no other verdict's are anywhere.
fn is_verdict_printed(method: &str, results: &Value, pages: &Pages) -> bool {
    let (whole, works) = (pages.bodies.concat(), results["works"].as_array().map_or(0, Vec::len));
    // The conclusions repeat the summary's verdict.
    [("summary", 2), ("certificate", 1)].into_iter().all(|(place, times)| {
        let phrases = |is_own: bool| {
            let all = claims(method).filter(|(own, _)| {
                own.split_once(" = ")
                    .is_some_and(|(at, verdict)| at == place && (results["verdict"] == verdict) == is_own)
            });
            Vec::from_iter(
                all.flat_map(|own| own.1.split(" | ")).map(|own| squeezed(&own.replace("{works}", &works.to_string()))),
            )
        };
        let text = page(place, pages).and_then(|page| pages.bodies.get(page)).map_or("", String::as_str);
        let (own, is_there) =
            (phrases(true), |phrase: &String| text.contains(phrase) && whole.matches(phrase).count() >= times);
        (own.is_empty() || own.iter().any(is_there)) && !phrases(false).iter().any(|phrase| whole.contains(phrase))
    })
}

fn is_among(figure: &Figure, value: &Value) -> bool {
    match value {
        Value::Array(items) => items.iter().any(|item| is_among(figure, item)),
        Value::Object(fields) => fields.values().any(|field| is_among(figure, field)),
        other => other.as_f64().is_some_and(|value| shows(figure, Stated { value, factors: &[], is_whole: false })),
    }
}

/// `ours` is the text that this release gives the report, which has its dates, names and clauses.
pub fn on_pages(method: &str, results: &Value, pages: &Pages, ours: &str, language: Language) -> Vec<Message> {
    let is_true = is_verdict_possible(results) && is_verdict_printed(method, results, pages);
    let verdict = results["verdict"].as_str().unwrap_or_default();
    let mut all = Vec::from_iter((!is_true).then(|| Message::new("differs-verdict").with("verdict", verdict)));
    let (claims, page) = (claims(method).filter(|(place, _)| !place.contains(" = ")), |place| page(place, pages));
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
                if path == "only" {
                    let known = figures(ours, language);
                    let odd = printed.iter().filter(|own| {
                        (0.005..0.05).contains(&own.unit) && !known.contains(own) && !is_among(own, results)
                    });
                    all.extend(odd.map(|own| Message::new("differs-stray-figure").number("value", own.value, 2)));
                    continue;
                }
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
