//! Where a job has no sheet of regimes or of jumpers: what its log shows of them, put as questions.

use crate::instruments::instrument::Measures;
use crate::instruments::log::{self, Log, Reading, Series, Span};
use crate::locale::Message;
use crate::methods::jumper::input::Regime;
use crate::network::Network;
use crate::physics::Line;
use crate::problem::question::{Choice, Question};
use crate::problem::{Findings, Place};
use crate::workbook::date::{self, SECONDS_A_DAY};
use crate::workbook::open::JOB_NAME;
use crate::workbook::{Contents, names, words};

const NOT_HELD: &str = "choice-not-held";
/// A regime keeps its pressure within this share, for this many seconds at least.
const STEADY: f64 = 0.04;
const SHORTEST: f64 = 600.0;
const AT_REST: f64 = 0.15;

/// A time of steady pressure at the source, and how far the supply line's stood above the return's, as a share.
struct Plateau {
    span: Span,
    level: f64,
    lift: f64,
    /// The greatest of the flows that were logged then.
    flow: Option<f64>,
}

fn plateaus(supply: &Series, back: &Series, all: &[Series]) -> Vec<Plateau> {
    let pause = 3.5 * log::usual_step(&supply.readings).unwrap_or(0.0);
    let mut runs: Vec<Vec<Reading>> = Vec::new();
    for &reading in &supply.readings {
        let goes_on = |run: &&mut Vec<Reading>| {
            reading.moment - log::span(run).to <= pause
                && (reading.value / run[run.len() / 2].value - 1.0).abs() <= STEADY
        };
        match runs.last_mut().filter(goes_on) {
            Some(run) => run.push(reading),
            None => runs.push(vec![reading]),
        }
    }
    let plateau = |run: &Vec<Reading>| {
        let (span, level) = (log::span(run), log::mean(run)?);
        let lift = 1.0 - log::mean(log::between(&back.readings, span))? / level;
        let meters = all.iter().filter(|series| series.measures == Measures::Flow);
        let flow = meters.filter_map(|series| log::mean(log::between(&series.readings, span))).reduce(f64::max);
        (run.len() >= 3 && span.length() >= SHORTEST).then_some(Plateau { span, level, lift, flow })
    };
    runs.iter().filter_map(plateau).collect()
}

/// At rest both lines have one pressure; where no flow was logged, it is taken to grow as they part.
fn likely(all: &[Plateau], regime: Regime) -> Option<&Plateau> {
    let (resting, mut moving): (Vec<&Plateau>, Vec<&Plateau>) = all.iter().partition(|own| own.lift < AT_REST);
    let longest = |own: &&Plateau| (own.span.length()) as i64;
    let is_metered = moving.iter().all(|own| own.flow.is_some());
    let drive = |own: &Plateau| own.flow.filter(|_| is_metered).unwrap_or(own.level * own.lift);
    let top = moving.iter().map(|own| drive(own)).fold(0.0, f64::max);
    moving.retain(|own| (drive(own) > 0.9 * top) == (regime == Regime::Full));
    match regime {
        Regime::Full | Regime::Reduced => moving.into_iter().max_by_key(longest),
        _ if regime == Regime::ALL[0] => resting.first().copied(),
        _ => resting.iter().find(|own| (own.level / resting[0].level - 1.0).abs() > STEADY).copied(),
    }
}

/// Each regime that was held, with its times and the cell where it begins.
pub fn ask_regimes(logged: &mut Log, source: &str, findings: &mut Findings) -> Vec<(Regime, Span, Place)> {
    let gauge = |line| {
        logged.series.iter().find(|series| {
            series.measures == Measures::Pressure
                && series.line == Some(line)
                && names::key(&series.site) == names::key(source)
        })
    };
    let gauges = gauge(Line::Supply).zip(gauge(Line::Return)).filter(|(supply, back)| !supply.is_raw && !back.is_raw);
    let all = gauges.map(|(supply, back)| plateaus(supply, back, &logged.series)).unwrap_or_default();
    let first = gauge(Line::Supply).or(logged.series.first()).cloned();
    let Some(first) = first else { return Vec::new() };
    let whole = log::span(&first.readings);
    let timeline = &mut logged.timeline;
    let shown = |own: &Plateau| {
        let day = timeline
            .day(own.span.from)
            .filter(|_| whole.length() > SECONDS_A_DAY / 2.0)
            .map(|day| day.strftime("%d.%m.%Y ").to_string());
        day.unwrap_or_default() + &own.span.clocks()
    };
    // A run that no regime would take may be the greatest, unless the flows show otherwise.
    let taken = Vec::from_iter(Regime::ALL.into_iter().filter_map(|regime| Some(likely(&all, regime)?.span)));
    let is_doubted = all.iter().any(|own| own.lift >= AT_REST && own.flow.is_none() && !taken.contains(&own.span))
        && likely(&all, Regime::Reduced).is_none();
    let questions = Regime::ALL.map(|regime| {
        let place = likely(&all, regime).map_or(first.place.clone(), |own| first.place_at(own.span.from));
        let message = Message::new("ask-regime").with("regime", Message::new(regime.label()));
        let question = Question::new(message, &[regime.label()], place);
        let proposed = likely(&all, regime)
            .map(shown)
            .or_else(|| (!all.is_empty() && regime != Regime::Full).then(|| NOT_HELD.to_owned()));
        let question = question.among(all.iter().map(|own| Choice::name(&shown(own)))).among_labels(&[NOT_HELD]);
        (regime, question.free().proposing(proposed.filter(|_| regime.is_static() || !is_doubted)))
    });
    let mut regimes = Vec::new();
    for (regime, question) in questions {
        let place = question.place.clone();
        let Some(answer) = findings.ask(question).filter(|answer| answer != NOT_HELD) else { continue };
        let mut span = || {
            let (from, to) = answer.split_once(['–', '—']).or_else(|| answer.rsplit_once('-'))?;
            let [from, to] = [from, to].map(|text| timeline.seconds(&date::parse_moment(text.trim()).ok()?, None));
            let from = from?.near(Some(whole.middle()));
            Some(Span::new(from, to?.near(Some(from)))).filter(|span| span.from < span.to)
        };
        match span() {
            Some(span) => regimes.push((regime, span, place)),
            None => findings.error(place, Message::new("not-a-span").with("text", answer)),
        }
    }
    regimes
}

/// A ring ends at its jumpers, so the last gauges stand there. One on the way is known only from a note.
pub fn ask_jumpers(
    contents: &Contents,
    network: &Network,
    gauged: &[usize],
    findings: &mut Findings,
) -> Vec<(usize, Place)> {
    let Some(tree) = network.solvers.supply.as_ref().map(|solver| &solver.tree) else { return Vec::new() };
    let is_last = |node: &&usize| {
        **node != network.source && gauged.iter().all(|&other| tree.climb(other).all(|(_, link)| link.node != **node))
    };
    let last = Vec::from_iter(gauged.iter().filter(is_last).map(|&node| network.name(node)));
    let texts = contents.book.sheets.iter().filter(|sheet| &*sheet.file != JOB_NAME).flat_map(|sheet| sheet.texts());
    let notes =
        texts.filter(|(_, text)| text.split(|c: char| !c.is_alphabetic()).any(|word| words::is("word-jumper", word)));
    let noted = Vec::from_iter(notes.map(|(_, text)| network.gazetteer.inside(text)));
    let is_doubted = noted.iter().flatten().any(|name| !last.contains(name));
    let listed =
        noted.iter().filter(|names| last.iter().all(|name| names.contains(name))).max_by_key(|names| names.len());
    let likely = if is_doubted { listed.filter(|names| names.len() > last.len()) } else { Some(&last) };
    let proposed = likely
        .filter(|_| !last.is_empty())
        .map(|names| Vec::from_iter(names.iter().map(|name| name.as_str())).join("; "));
    let place = Place { cell: None, ..network.pipes[0].row.clone() };
    let question =
        Question::new(Message::new("ask-jumpers"), &[], place.clone()).among(proposed.as_deref().map(Choice::name));
    let answer = findings.ask(question.free().proposing(proposed)).unwrap_or_default();
    let names = answer.split(';').map(str::trim).filter(|name| !name.is_empty());
    names.filter_map(|name| Some((network.node(name, &place, findings)?, place.clone()))).collect()
}
