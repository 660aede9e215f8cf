//! The tables of the test's results. The losses and each K carry their spreadsheet formulas.

use super::network;
use crate::document::{Cell, Column, Table};
use crate::drafting::words::{Words, label_of, span_on_line};
use crate::forms::settings::money_column;
use crate::instruments::log::HOUR;
use crate::locale::{Digits, Message};
use crate::methods::thermal::calculation::Calculation;
use crate::methods::thermal::form::fields::{FLOW, HOURS, MAKEUP, METER_ERROR, TEST_AMBIENT};
use crate::methods::thermal::input::{Point, Section, material_m2};
use crate::methods::thermal::losses::{Ratio, Stretch, exceeds, makeup_share};
use crate::methods::thermal::network_norm::{Group, Repair};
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

pub fn line_cell(ratio: &Ratio, words: Words) -> Cell {
    ratio.line.map_or_else(|| words.cell("line-both"), |line| words.line(line))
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

pub fn of_results(test: &Calculation, words: Words) -> Vec<Table> {
    let temperatures = temperatures(test, words);
    let losses = losses(test, &temperatures, words);
    let comparison = comparison(test, &losses, words);
    let rest = [ratios, groups, months, repairs].map(|table| table(test, words));
    [temperatures, losses, comparison].into_iter().chain(rest).collect()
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
fn losses(test: &Calculation, temperatures: &Table, words: Words) -> Table {
    let (flow, makeup, rate) = (test.readings.flow_t_h, test.readings.makeup_t_h, test.network.units.rate());
    let cells = |&(index, _, line): &OfLine| {
        Ends::new(index, index + 1).downstream(line).map(|point| temperatures.reference(point, line.id()))
    };
    words
        .listing("heat-losses", by_line(test))
        .name("group-section", |&(_, own, _)| &own.name)
        .once(|&(.., line)| line == Line::Supply)
        .line(|&(.., line)| line)
        .fixed("heading-line-flow", 2, |&(.., line)| flow - makeup_share(line) * makeup)
        .formula_of(|&(.., line)| Some(format!("{flow}-{}*{makeup}", makeup_share(line))))
        .fixed("heading-inlet", 2, |&(_, own, line)| own.water_c.downstream(line).from[line])
        .formula_of(|row| Some(cells(row).from))
        .fixed("heading-outlet", 2, |&(_, own, line)| own.water_c.downstream(line).to[line])
        .formula_of(|row| Some(cells(row).to))
        .fixed("heading-drop", 2, |&(_, own, line)| own.drops_c[line])
        .formula("[heading-inlet]-[heading-outlet]")
        .under("group-water-temperature", 3)
        .in_unit("heading-test-loss", rate, 0, |&(_, own, line)| own.losses[line])
        .formula(&format!("[heading-line-flow]*[heading-drop]*1000*{}", rate.factor))
        .done()
}

/// Table 5, turned so that any number of stretches fits: a row for each, and above ground for each line.
fn comparison(test: &Calculation, losses: &Table, words: Words) -> Table {
    let (network, rate, specific) = (&test.network, test.network.units.rate(), test.network.units.specific());
    let kinds = |(_, own, _): &OfRatio| {
        let kinds = std::collections::BTreeSet::from_iter(own.typical(network).map(|section| section.kind));
        Cell::markup(
            Vec::from_iter(kinds.iter().map(|&kind| words.locale.markup(&network.kinds[kind].name()))).join("; "),
        )
    };
    let norms = |(_, own, ratio): &OfRatio| {
        let norms = own.typical(network).map(|section| section.norm.of(ratio.line) * specific.factor);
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
        let sum = over_lines(ratio, |line| loss_cell(losses, index, line, "heading-test-loss"));
        Some(if atypical(row) > 0.0 { format!("{sum}-{}", atypical(row)) } else { sum })
    };
    words
        .listing("comparison", by_ratio(test))
        .name("group-section", |&(_, own, _)| &own.name)
        .once(|(.., ratio)| ratio.line.is_none())
        .cells("heading-kind", kinds)
        .once(|(.., ratio)| ratio.line.is_none())
        .centred("column-line", |(.., ratio)| line_cell(ratio, words))
        .fixed("heading-in-test", 0, |(_, own, ratio)| own.typical_losses.of(ratio.line) * rate.factor)
        .formula_of(in_test)
        .marked("*", "note-atypical", |row| atypical(row) > 0.0)
        .fixed("heading-annual", 0, |(_, own, ratio)| own.whole.annual.of(ratio.line) * rate.factor)
        .formula_of(|row| annual_formula(test, losses, row))
        .under_caption(words.with_unit("group-actual-loss", rate.label), 2)
        .column(
            "heading-specific-norm",
            Column::centred(words.with_unit("heading-specific-norm", specific.label)),
            norms,
        )
        .in_unit("heading-normative-loss", rate, 0, |(_, own, ratio)| own.whole.norm.of(ratio.line))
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
fn annual_formula(test: &Calculation, losses: &Table, &(index, stretch, ratio): &OfRatio) -> Option<String> {
    if stretch.sections.iter().any(Option::is_none) {
        return None;
    }
    let around =
        |own: &Section| (own.laying.is_underground(), own.ambient(&test.readings.ambient), own.annual_ambient_c);
    let mut all = test.network.between(stretch.ends).map(around);
    let (is_underground, in_test, annual) = all.next().filter(|first| all.all(|other| other == *first))?;
    let at = |line, column| loss_cell(losses, index, line, column);
    Some(over_lines(ratio, |line| {
        let (first, last) = if is_underground { (Line::Supply, Line::Return) } else { (line, line) };
        let mean = format!("AVERAGE({}:{})", at(first, "heading-inlet"), at(last, "heading-outlet"));
        let (loss, water) = (at(line, "heading-test-loss"), test.network.annual_water_c[line]);
        format!("{loss}*({water}-({annual}))/({mean}-({in_test}))")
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
    words
        .listing("heat-ratios", by_ratio(test))
        .name("group-section", |&(_, own, _)| &own.name)
        .once(|(.., ratio)| ratio.line.is_none())
        .centred("column-line", |(.., ratio)| line_cell(ratio, words))
        .fixed("heading-k", 2, |(.., ratio)| ratio.k)
        .graded(|(.., ratio)| ratio.grade)
        .bold(|(.., ratio)| ratio.is_excess())
        .interval("group-interval", Digits::Fixed(2), |(.., ratio)| ratio.interval)
        .say("heading-state", state)
        .bold(|(.., ratio)| ratio.is_excess())
        .done()
}

/// Section 7's groups, kind by kind.
fn groups(Calculation { network, norm, .. }: &Calculation, words: Words) -> Table {
    let rate = network.units.rate();
    let columns = vec![
        words.text("heading-group"),
        words.text("heading-kind"),
        words.fixed("heading-material", 0),
        words.in_unit("heading-normative-loss", rate.label, 0),
        words.fixed("heading-k", 2),
        words.in_unit("heading-operating-loss", rate.label, 0),
    ];
    let mut table = words.table("groups", [columns]);
    let sums = |is_counted: &dyn Fn(Group, usize) -> bool| {
        let all = network.sections.iter().zip(&norm.sections);
        let counted = all.filter(|(section, own)| is_counted(own.group, section.kind));
        let material = material_m2(counted.clone().map(|(section, _)| section));
        let normative: f64 = counted.clone().map(|(section, _)| section.normative_loss().sum()).sum();
        let operating: f64 = counted.map(|(_, own)| own.annual_loss_kcal_h).sum();
        let cells =
            [Cell::number(material), rate.cell(normative), Cell::number(operating / normative), rate.cell(operating)];
        (material > 0.0).then(|| cells.to_vec())
    };
    for group in [Group::Tested, Group::Similar, Group::Other] {
        let mut name = Some(words.cell(&label_of("norm-group", group)));
        for (index, kind) in network.kinds.iter().enumerate() {
            let Some(figures) = sums(&|own, kind| own == group && kind == index) else { continue };
            table.rows.push([vec![name.take().unwrap_or(Cell::ABOVE), words.say(&kind.name())], figures].concat());
        }
    }
    let total = [vec![words.cell("row-total"), Cell::BLANK], sums(&|_, _| true).unwrap_or_default()].concat();
    table.rows.push(total.into_iter().map(|cell| cell.bold_if(true)).collect());
    table
}

fn months(Calculation { network, norm, .. }: &Calculation, words: Words) -> Table {
    let (rate, amount) = (network.units.rate(), network.units.amount());
    let factor = amount.factor / rate.factor / 1e6;
    let mut table = words
        .listing("months", network.periods.iter().zip(&norm.months))
        .cells("climate-month", |(period, _)| network::period_name(period, words))
        .number("heading-hours", Digits::UpTo(1), |(period, _)| period.hours)
        .fixed("heading-supply-short", 1, |(period, _)| period.water_c.supply)
        .fixed("heading-return-short", 1, |(period, _)| period.water_c.back)
        .fixed("climate-soil", 1, |(period, _)| period.ambient.soil)
        .fixed("climate-air", 1, |(period, _)| period.ambient.air)
        .under("group-temperature", 4)
        .fixed("heading-underground", 0, |(_, own)| own.underground_loss_kcal_h * rate.factor)
        .fixed("heading-overhead", 0, |(_, own)| own.overhead_loss_kcal_h * rate.factor)
        .under_caption(words.with_unit("group-hourly-loss", rate.label), 2)
        .in_unit("heading-period-loss", amount, 1, |(_, own)| own.loss_gcal)
        .formula(&format!("([heading-underground]+[heading-overhead])*[heading-hours]*{factor:E}"))
        .done();
    if norm.months.len() > 1 {
        table.rows.push(table.total_row([
            ("climate-month", words.cell("row-total")),
            ("heading-hours", Cell::number(norm.months.iter().map(|own| own.hours).sum::<f64>())),
            ("heading-period-loss", amount.cell(norm.months.iter().map(|own| own.loss_gcal).sum::<f64>())),
        ]));
    }
    table
}

fn repairs(Calculation { network, norm, .. }: &Calculation, words: Words) -> Table {
    let name = |own: &&Repair| match own.ratio.line {
        Some(line) => words.say(&span_on_line(own.name(), line)),
        None => Cell::text(&own.name()),
    };
    let cost = money_column("heading-yearly-cost", &network.currency, words.locale);
    words
        .listing("repairs", &norm.repairs)
        .numbered()
        .cells("group-section", name)
        .fixed("heading-k", 2, |own| own.ratio.k)
        .marked("*", "note-uncertain-repair", |own| !own.certain)
        .in_unit("heading-excess", network.units.rate(), 0, |own| own.excess.excess_kcal_h)
        .in_unit("heading-yearly-excess", network.units.amount(), 0, |own| own.excess.yearly_excess_gcal)
        .if_any(1)
        .column("heading-yearly-cost", cost, |own| Cell::number(own.excess.yearly_cost))
        .if_any(1)
        .done()
}
