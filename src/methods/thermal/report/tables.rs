//! The tables of the test's results. The losses and each K carry their spreadsheet formulas.

use super::network;
use crate::document::table::reference;
use crate::document::{Cell, Column, Table};
use crate::drafting::words::{Words, span_on_line};
use crate::forms::settings::money_column;
use crate::instruments::log::HOUR;
use crate::locale::{Digits, Message};
use crate::methods::thermal::calculation::Calculation;
use crate::methods::thermal::form::fields::{ANNUAL_WATER, FLOW, HOURS, MAKEUP, METER_ERROR, TARIFF, TEST_AMBIENT};
use crate::methods::thermal::input::{Around, Point, Section};
use crate::methods::thermal::losses::{HIGHEST_K, Ratio, Stretch, exceeds, makeup_share};
use crate::methods::thermal::repairs::Repair;
use crate::methods::thermal::yearly::report::Chain;
use crate::physics::{Ends, Line};

/// A stretch's row for one line, with the stretch's position.
type OfLine<'a> = (usize, &'a Stretch, Line);
/// The same for one K.
type OfRatio<'a> = (usize, &'a Stretch, Ratio);

pub fn by_line(test: &Calculation) -> impl Iterator<Item = OfLine<'_>> {
    test.stretches.iter().enumerate().flat_map(|(index, own)| Line::BOTH.map(|line| (index, own, line)))
}

pub fn by_ratio(test: &Calculation) -> impl Iterator<Item = OfRatio<'_>> {
    let stretches = test.stretches.iter().enumerate();
    stretches.flat_map(|(index, own)| own.ratios.iter().map(move |&ratio| (index, own, ratio)))
}

pub fn conditions(Calculation { network, readings, .. }: &Calculation, words: Words) -> Table {
    let figures = [
        (FLOW.caption(words.locale), Some(readings.flow_t_h)),
        (MAKEUP.caption(words.locale), Some(readings.makeup_t_h)),
        (words.locale.label("fact-thermometer-error"), readings.greatest_error_c()),
        (METER_ERROR.caption(words.locale), Some(readings.flow_error.class)),
        (HOURS.caption(words.locale), network.hours_a_year),
    ];
    let figures = figures.map(|(name, value)| (name, value, Digits::UpTo(2)));
    words.figures("conditions", network::temperatures(network, readings.ambient, &TEST_AMBIENT, words).chain(figures))
}

pub fn of_results(test: &Calculation, chain: &Chain, words: Words) -> Vec<Table> {
    let temperatures = temperatures(test, words);
    let losses = losses(test, chain, &temperatures, words);
    let comparison = comparison(test, chain, &losses, words);
    let mut all = vec![temperatures, losses, comparison, ratios(test, words), repairs(test, chain, words)];
    all.extend(chain.tables(&shares(test, chain)));
    all
}

/// The cell of the comparison for a stretch's K.
pub fn compared(test: &Calculation, stretch: usize, line: Option<Line>, column: &str) -> Option<String> {
    let row = by_ratio(test).position(|(index, _, ratio)| index == stretch && ratio.line == line)?;
    Some(reference("comparison", row, column))
}

/// Each tested section's part of its stretch's loss. Sections in like surroundings share it as their norms do.
fn shares(test: &Calculation, chain: &Chain) -> Vec<[Option<String>; 2]> {
    let established = test.stretches.iter().enumerate().filter(|(_, own)| own.standing.is_established());
    let of_stretch = |(index, stretch): (usize, &Stretch)| {
        let of_section = |section: usize| {
            Line::BOTH.map(|line| {
                let line = test.network.sections[section].own_line(line);
                surroundings(test, stretch)?;
                let (k, norm) =
                    (compared(test, index, line, "heading-k")?, chain.cell(section, line, "heading-normative-loss"));
                Some(format!("{k}*{norm}"))
            })
        };
        Vec::from_iter(typical(test, stretch).map(of_section))
    };
    established.flat_map(of_stretch).collect()
}

/// The positions of the sections that a stretch's K is of.
pub fn typical<'a>(test: &'a Calculation, stretch: &'a Stretch) -> impl Iterator<Item = usize> + Clone {
    test.network.ring[stretch.ends.from..]
        .iter()
        .zip(&stretch.sections)
        .filter_map(|(&index, share)| share.and(Some(index)))
}

/// The kinds of those sections, as markup.
pub fn kinds(Calculation { network, .. }: &Calculation, stretch: &Stretch, words: Words) -> String {
    let kinds = std::collections::BTreeSet::from_iter(stretch.typical(network).map(|section| section.kind));
    Vec::from_iter(kinds.iter().map(|&kind| words.locale.markup(&network.kinds[kind].name()))).join("; ")
}

/// One of those sections, if all have the same surroundings.
fn surroundings(test: &Calculation, stretch: &Stretch) -> Option<usize> {
    let around = |index: usize| {
        let own: &Section = &test.network.sections[index];
        (Around::of(own.laying), own.ambient(&test.readings.ambient), own.annual_ambient_c)
    };
    typical(test, stretch).next().filter(|&first| typical(test, stretch).all(|other| around(other) == around(first)))
}

fn temperatures(Calculation { network, readings, .. }: &Calculation, words: Words) -> Table {
    let time = |point: &Point, line| {
        let Some(track) = readings.track(point, line) else { return Cell::NOTHING };
        Cell::number(track.time / HOUR).marked(if track.measured_time.is_none() { "*" } else { "" })
    };
    let calculated = |point: &Point, line| Some(readings.track(point, line)?.calculated_time / HOUR);
    words
        .listing("temperatures", &readings.points)
        .name("observation-point", |point| &network.nodes[point.node])
        .fixed("heading-supply", 2, |point| point.temperatures.supply.value_c)
        .named(Line::Supply.id())
        .fixed("heading-return", 2, |point| point.temperatures.back.value_c)
        .named(Line::Return.id())
        .under("group-water-temperature", 2)
        .column("heading-supply", words.fixed("heading-supply", 2), |point| time(point, Line::Supply))
        .column("heading-return", words.fixed("heading-return", 2), |point| time(point, Line::Return))
        .under("group-travel-time", 2)
        .fixed("heading-supply", 2, |point| calculated(point, Line::Supply))
        .fixed("heading-return", 2, |point| calculated(point, Line::Return))
        .under("group-calculated-time", 2)
        .only_if(readings.log.is_some(), 4)
        .note("*", "note-calculated-time")
        .done()
}

/// (27) and (28).
fn losses(test: &Calculation, chain: &Chain, temperatures: &Table, words: Words) -> Table {
    let (flow, makeup, rate) = (test.readings.flow_t_h, test.readings.makeup_t_h, test.network.units.thousands());
    let cells = |&(index, _, line): &OfLine| {
        Ends::new(index, index + 1).downstream(line).map(|point| temperatures.reference(point, line.id()))
    };
    words
        .listing("heat-losses", by_line(test))
        .name("group-section", |&(_, own, _)| &own.name)
        .once(|&(.., line)| line == Line::Supply)
        .line(|&(.., line)| line)
        .fixed("heading-line-flow", 2, |&(.., line)| flow - makeup_share(line) * makeup)
        .formula_of(|&(.., line)| {
            Some(format!("{}-{}*{}", chain.inputs.cell(&FLOW), makeup_share(line), chain.inputs.cell(&MAKEUP)))
        })
        .fixed("heading-inlet", 2, |&(_, own, line)| own.water_c.downstream(line).from[line])
        .formula_of(|row| Some(cells(row).from))
        .fixed("heading-outlet", 2, |&(_, own, line)| own.water_c.downstream(line).to[line])
        .formula_of(|row| Some(cells(row).to))
        .fixed("heading-drop", 2, |&(_, own, line)| own.drops_c[line])
        .formula("[heading-inlet]-[heading-outlet]")
        .under("group-water-temperature", 3)
        .in_unit("heading-test-loss", rate, 1, |&(_, own, line)| own.losses[line])
        .formula(&rate.times("[heading-line-flow]*[heading-drop]*1000".into()))
        .done()
}

/// A row for each stretch, and above ground for each line.
fn comparison(test: &Calculation, chain: &Chain, losses: &Table, words: Words) -> Table {
    let (network, rate, specific) = (&test.network, test.network.units.thousands(), test.network.units.specific());
    let norms = |(_, own, ratio): &OfRatio| {
        let norms = own.typical(network).map(|section| section.norm.loss.of(ratio.line) * specific.factor);
        let mut norms = Vec::from_iter(norms.map(|norm| words.locale.number(norm, Digits::Fixed(1))));
        norms.dedup();
        Cell::markup(if norms.len() > 6 {
            format!("{} … {}", norms[0], norms[norms.len() - 1])
        } else {
            norms.join("; ")
        })
    };
    let atypical =
        |(_, own, Ratio { line, .. }): &OfRatio| (own.losses.of(*line) - own.typical_losses.of(*line)) * rate.factor;
    let in_test = |row @ &(index, _, ratio): &OfRatio| {
        (atypical(row) == 0.0).then(|| over_lines(ratio, |line| loss_cell(losses, index, line, "heading-test-loss")))
    };
    let normative = |&(_, own, ratio): &OfRatio| {
        let is_counted =
            |index, line| ratio.line.is_none_or(|own| line == Some(own)) && typical(test, own).any(|own| own == index);
        Some(chain.sum("heading-normative-loss", is_counted))
    };
    words
        .listing("comparison", by_ratio(test))
        .name("group-section", |&(_, own, _)| &own.name)
        .once(|(.., ratio)| ratio.line.is_none())
        .cells("heading-kind", |(_, own, _)| Cell::markup(kinds(test, own, words)))
        .once(|(.., ratio)| ratio.line.is_none())
        .centred("column-line", |(.., ratio)| words.line_or_both(ratio.line))
        .fixed("heading-in-test", 1, |(_, own, ratio)| own.typical_losses.of(ratio.line) * rate.factor)
        .formula_of(in_test)
        .marked("*", "note-atypical", |row| atypical(row) > 0.0)
        .fixed("heading-annual", 1, |(_, own, ratio)| own.whole.annual.of(ratio.line) * rate.factor)
        .formula_of(|row| annual_formula(test, chain, losses, row))
        .under_caption(words.with_unit("group-actual-loss", rate.label), 2)
        .column(
            "heading-specific-norm",
            Column::centred(words.with_unit("heading-specific-norm", specific.label)),
            norms,
        )
        .in_unit("heading-normative-loss", rate, 1, |(_, own, ratio)| own.whole.norm.of(ratio.line))
        .formula_of(normative)
        .fixed("heading-k", 2, |(.., ratio)| ratio.k)
        .formula("[heading-annual]/[heading-normative-loss]")
        .graded(|(.., ratio)| ratio.grade)
        .bold(|(.., ratio)| ratio.is_excess())
        .done()
}

fn loss_cell(losses: &Table, stretch: usize, line: Line, column: &str) -> String {
    losses.reference(2 * stretch + line as usize, column)
}

/// A formula that sums a term for each line that the K is of.
fn over_lines(ratio: Ratio, term: impl Fn(Line) -> String) -> String {
    ratio.line.map_or_else(|| Line::BOTH.map(&term).join("+"), &term)
}

/// (29)–(31) as a spreadsheet's formula, for a stretch whose sections all have the same surroundings.
fn annual_formula(
    test: &Calculation,
    chain: &Chain,
    losses: &Table,
    &(index, stretch, ratio): &OfRatio,
) -> Option<String> {
    let first = surroundings(test, stretch).filter(|_| stretch.sections.iter().all(Option::is_some))?;
    let section = Some(&test.network.sections[first]).filter(|own| own.own_test_ambient_c.is_none())?;
    let (in_test, annual) = (chain.inputs.cell(&TEST_AMBIENT[Around::of(section.laying)]), chain.annual_ambient(first));
    let at = |line, column| loss_cell(losses, index, line, column);
    Some(over_lines(ratio, |line| {
        let (first, last) = if section.laying.is_underground() { (Line::Supply, Line::Return) } else { (line, line) };
        let mean = format!("AVERAGE({}:{})", at(first, "heading-inlet"), at(last, "heading-outlet"));
        let (loss, water) = (at(line, "heading-test-loss"), chain.inputs.cell(&ANNUAL_WATER[line]));
        format!("{loss}*({water}-{annual})/({mean}-{in_test})")
    }))
}

fn ratios(test: &Calculation, words: Words) -> Table {
    let state = |(_, own, ratio): &OfRatio| match () {
        () if !own.standing.is_established() => own.standing.message(),
        () if ratio.is_excess() => Message::new("k-above"),
        () if exceeds(ratio.k) => Message::new("k-above-within-error"),
        () if ratio.is_borderline() => Message::new("k-borderline").with("state", Message::new("k-within")),
        () => Message::new("k-within"),
    };
    let assessment = |&(index, own, ratio): &OfRatio| {
        ratio.interval.filter(|_| own.standing.is_established())?;
        let row = by_ratio(test).position(|other| (other.0, other.2.line) == (index, ratio.line))?;
        let [k, low, high] =
            ["heading-k", "heading-low", "heading-high"].map(|column| reference("heat-ratios", row, column));
        let borderline = Message::new("k-borderline").with("state", Message::new("k-within"));
        let [above, unproven, borderline, within] =
            [Message::new("k-above"), Message::new("k-above-within-error"), borderline, Message::new("k-within")]
                .map(|state| words.locale.text(&state).replace('"', "\"\""));
        Some(format!(
            r#"IF(ROUND({k},2)>{HIGHEST_K},IF({low}>{HIGHEST_K},"{above}","{unproven}"),IF(AND({low}<={HIGHEST_K},{high}>={HIGHEST_K}),"{borderline}","{within}"))"#
        ))
    };
    words
        .listing("heat-ratios", by_ratio(test))
        .name("group-section", |&(_, own, _)| &own.name)
        .once(|(.., ratio)| ratio.line.is_none())
        .centred("column-line", |(.., ratio)| words.line_or_both(ratio.line))
        .fixed("heading-k", 2, |(.., ratio)| ratio.k)
        .formula_of(|&(index, _, ratio)| compared(test, index, ratio.line, "heading-k"))
        .graded(|(.., ratio)| ratio.grade)
        .bold(|(.., ratio)| ratio.is_excess())
        .interval("group-interval", Digits::Fixed(2), |(.., ratio)| ratio.interval)
        .say("heading-state", state)
        .styled(|row, cell| Cell { formula: assessment(row), ..cell })
        .bold(|(.., ratio)| ratio.is_excess())
        .done()
}

fn repairs(test: &Calculation, chain: &Chain, words: Words) -> Table {
    let network = &test.network;
    let stretch = |own: &Repair| test.stretches.iter().position(|stretch| stretch.name == own.name());
    let excess = |own: &&Repair| {
        let index = stretch(own)?;
        let of = |line| {
            let [actual, norm] =
                ["heading-annual", "heading-normative-loss"].map(|column| compared(test, index, line, column));
            Some(format!("MAX({}-{},0)", actual?, norm?))
        };
        of(Some(Line::Supply)).zip(of(Some(Line::Return))).map(|(supply, back)| format!("{supply}+{back}")).or(of(None))
    };
    let name = |own: &&Repair| match own.ratio.line {
        Some(line) => words.say(&span_on_line(own.name(), line)),
        None => Cell::text(&own.name()),
    };
    let cost = money_column("heading-yearly-cost", &network.currency, words.locale);
    words
        .listing("repairs", &test.repairs)
        .numbered()
        .cells("group-section", name)
        .fixed("heading-k", 2, |own| own.ratio.k)
        .formula_of(|own| compared(test, stretch(own)?, own.ratio.line, "heading-k"))
        .marked("*", "note-uncertain-repair", |own| !own.certain)
        .in_unit("heading-excess", network.units.thousands(), 1, |own| own.excess.excess_kcal_h)
        .formula_of(excess)
        .in_unit("heading-yearly-excess", network.units.amount(), 0, |own| own.excess.yearly_excess_gcal)
        .formula(&chain.over_hours("[heading-excess]", &chain.inputs.cell(&HOURS)))
        .if_any(1)
        .column("heading-yearly-cost", cost, |own| Cell::number(own.excess.yearly_cost))
        .formula(&format!("[heading-yearly-excess]*{}/{}", chain.inputs.cell(&TARIFF), network.units.amount().factor))
        .if_any(1)
        .done()
}
