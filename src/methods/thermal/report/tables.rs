//! The tables of the test's results. The losses and each K carry their spreadsheet formulas.

use super::{HeatUnits, network};
use crate::document::table::reference;
use crate::document::{Cell, Column, Table};
use crate::drafting::words::{Words, label_of, line_name};
use crate::forms::settings;
use crate::locale::{Digits, Message};
use crate::methods::thermal::Results;
use crate::methods::thermal::form::fields::{FLOW, HOURS, MAKEUP, METER_ERROR, TEST_AMBIENT};
use crate::methods::thermal::log::HOUR;
use crate::methods::thermal::losses::{self, Stretch};
use crate::methods::thermal::network_norm::{Group, heat_gcal};
use crate::physics::Line;

pub fn conditions(results: &Results, words: Words) -> Table {
    let (readings, locale) = (&results.readings, words.locale);
    let error = readings
        .points
        .iter()
        .flat_map(|point| Line::BOTH.map(|line| point.temperatures[line].error_c))
        .reduce(f64::max);
    let figures = [
        (FLOW.caption(locale), Some(readings.flow_t_h)),
        (MAKEUP.caption(locale), Some(readings.makeup_t_h)),
        (locale.label("fact-thermometer-error"), error),
        (METER_ERROR.caption(locale), Some(readings.flow_error_percent)),
        (HOURS.caption(locale), results.network.hours_a_year),
    ];
    let figures =
        figures.map(|(name, value)| (name, value.map(|value| Cell::number(value).with_digits(Digits::UpTo(2)))));
    words.facts(
        "conditions",
        network::temperature_facts(&results.network, &readings.ambient, &TEST_AMBIENT, words)
            .into_iter()
            .chain(figures),
    )
}

pub fn temperatures(results: &Results, words: Words) -> Table {
    let readings = &results.readings;
    let lines = |group| words.group(group, [words.fixed("heading-supply", 2), words.fixed("heading-return", 2)]);
    let times = if readings.log.is_some() {
        [lines("group-travel-time"), lines("group-calculated-time")].concat()
    } else {
        Vec::new()
    };
    let mut table =
        words.table("temperatures", [vec![words.text("observation-point")], lines("group-water-temperature"), times]);
    for point in &readings.points {
        let mut row = vec![Cell::text(&results.network.nodes[point.node])];
        row.extend(Line::BOTH.map(|line| Cell::number(point.temperatures[line].value_c)));
        if let Some(log) = &readings.log {
            let tracks = Line::BOTH.map(|line| {
                log.tracks
                    .iter()
                    .find(|track| track.node == point.node && (track.line == line || point.has_one_thermometer))
            });
            row.extend(tracks.map(|track| {
                Cell::number(track.map(|track| track.time / HOUR))
                    .marked(if track.is_some_and(|track| track.measured_time.is_none()) { "*" } else { "" })
            }));
            row.extend(tracks.map(|track| Cell::number(track.map(|track| track.calculated_time / HOUR))));
        }
        table.rows.push(row);
    }
    table.notes.extend(
        table
            .rows
            .iter()
            .flatten()
            .any(|cell| !cell.mark.is_empty())
            .then(|| words.locale.label("note-calculated-time")),
    );
    table
}

fn name_cell(results: &Results, stretch: &Stretch) -> Cell {
    Cell::text(&results.network.span_name(stretch.ends))
}

/// (27) and (28), a row for each line of each stretch.
pub fn losses(results: &Results, words: Words) -> Table {
    let (readings, rate) = (&results.readings, HeatUnits::of(&results.network).rate);
    let columns = [
        vec![words.text("group-section"), words.centred("column-line"), words.fixed("heading-line-flow", 2)],
        words.group(
            "group-water-temperature",
            [words.fixed("heading-inlet", 2), words.fixed("heading-outlet", 2), words.fixed("heading-drop", 2)],
        ),
        vec![rate.column("heading-test-loss", 0, words)],
    ];
    let mut table = words.table("heat-losses", columns);
    for (index, line) in (0..results.stretches.len()).flat_map(|index| Line::BOTH.map(|line| (index, line))) {
        let (stretch, row) = (&results.stretches[index], table.rows.len());
        let at = |column| reference("heat-losses", row, column);
        let points = if line == Line::Supply { [index, index + 1] } else { [index + 1, index] };
        let [inlet, outlet] = points.map(|point| {
            Cell::number(readings.points[point].temperatures[line].value_c).computed_by(reference(
                "temperatures",
                point,
                1 + line as usize,
            ))
        });
        let share = losses::makeup_share(line);
        table.rows.push(vec![
            if line == Line::Supply { name_cell(results, stretch) } else { Cell::ABOVE },
            words.line(line),
            Cell::number(readings.flow_t_h - share * readings.makeup_t_h)
                .computed_by(format!("{}-{share}*{}", readings.flow_t_h, readings.makeup_t_h)),
            inlet,
            outlet,
            Cell::number(stretch.drops_c[line]).computed_by(format!("{}-{}", at(3), at(4))),
            rate.cell(stretch.losses[line]).computed_by(format!("{}*{}*1000*{}", at(2), at(5), rate.1)),
        ]);
    }
    table
}

/// Table 5, turned so that any number of stretches fits: a row for each, and above ground for each line.
pub fn comparison(results: &Results, words: Words) -> Table {
    let (network, units) = (&results.network, HeatUnits::of(&results.network));
    let columns = [
        vec![words.text("group-section"), words.text("heading-kind"), words.centred("column-line")],
        [words.fixed("heading-in-test", 0), words.fixed("heading-annual", 0)]
            .map(|column| column.under(&words.with_unit("group-actual-loss", units.rate.0)))
            .into(),
        vec![
            Column::centred(words.with_unit("heading-specific-norm", units.specific.0)),
            units.rate.column("heading-normative-loss", 0, words),
            words.fixed("heading-k", 2),
        ],
    ];
    let mut table = words.table("comparison", columns);
    for (index, stretch) in results.stretches.iter().enumerate() {
        let mut kinds: Vec<usize> = stretch.typical(network).map(|section| section.kind).collect();
        kinds.sort_unstable();
        kinds.dedup();
        let kind = Cell::markup(
            Vec::from_iter(kinds.iter().map(|&kind| words.locale.markup(&network.kinds[kind].name()))).join("; "),
        );
        for (line, k, _) in stretch.ratios() {
            let of = |loss: crate::physics::PerLine<f64>| line.map_or(loss.sum(), |line| loss[line]);
            let mut norms: Vec<String> = stretch
                .typical(network)
                .map(|section| words.locale.number(of(section.norm) * units.specific.1, Digits::Fixed(1)))
                .collect();
            norms.dedup();
            let (row, lines) =
                (table.rows.len(), Line::BOTH.into_iter().filter(|&own| line.is_none_or(|line| line == own)));
            let in_test =
                Vec::from_iter(lines.clone().map(|line| reference("heat-losses", 2 * index + line as usize, 6)))
                    .join("+");
            let atypical = (of(stretch.losses) - of(stretch.typical_losses)) * units.rate.1;
            let (in_test, mark) = if atypical > 0.0 { (format!("{in_test}-{atypical}"), "*") } else { (in_test, "") };
            let annual = units.rate.cell(of(stretch.whole.annual));
            let annual = annual_formula(results, index, lines).into_iter().fold(annual, Cell::computed_by);
            let names = if line.is_none() { [name_cell(results, stretch), kind.clone()] } else { [Cell::ABOVE; 2] };
            let cells = vec![
                line.map_or_else(|| words.cell("line-both"), |line| words.line(line)),
                units.rate.cell(of(stretch.typical_losses)).computed_by(in_test).marked(mark),
                annual,
                Cell::markup(if norms.len() > 6 {
                    format!("{} … {}", norms[0], norms[norms.len() - 1])
                } else {
                    norms.join("; ")
                }),
                units.rate.cell(of(stretch.whole.norm)),
                Cell::number(k)
                    .computed_by(format!("{}/{}", reference("comparison", row, 4), reference("comparison", row, 6)))
                    .bold_if(losses::exceeds(k)),
            ];
            table.rows.push([names.into(), cells].concat());
        }
    }
    table
        .notes
        .extend(table.rows.iter().any(|row| !row[3].mark.is_empty()).then(|| words.locale.label("note-atypical")));
    table
}

/// (29)–(31) as a spreadsheet's formula, for a stretch whose sections all have the same surroundings.
fn annual_formula(results: &Results, index: usize, lines: impl Iterator<Item = Line>) -> Option<String> {
    let network = &results.network;
    let around = |section| {
        (
            network.laying(section).is_underground(),
            network.ambient(section, &results.readings.ambient),
            section.annual_ambient_c,
        )
    };
    if results.stretches[index].sections.iter().any(Option::is_none) {
        return None;
    }
    let mut all = network.between(results.stretches[index].ends).map(around);
    let (is_underground, in_test, annual) = all.next().filter(|first| all.all(|other| other == *first))?;
    let at = |line: Line, column| reference("heat-losses", 2 * index + line as usize, column);
    let term = |line: Line| {
        let (first, last) = if is_underground { (Line::Supply, Line::Return) } else { (line, line) };
        format!(
            "{}*({}-({annual}))/(AVERAGE({}:{})-({in_test}))",
            at(line, 6),
            network.annual_water_c[line],
            at(first, 3),
            at(last, 4)
        )
    };
    Some(Vec::from_iter(lines.map(term)).join("+"))
}

pub fn ratios(results: &Results, words: Words) -> Table {
    let columns = [
        vec![words.text("group-section"), words.centred("column-line"), words.fixed("heading-k", 2)],
        words.interval("group-interval", Digits::Fixed(2)),
        vec![words.text("heading-state")],
    ];
    let mut table = words.table("heat-ratios", columns);
    for (stretch, (line, k, interval)) in
        results.stretches.iter().flat_map(|stretch| stretch.ratios().map(move |ratio| (stretch, ratio)))
    {
        let is_near = interval.is_some_and(|interval| (interval.low..=interval.high).contains(&losses::HIGHEST_K));
        let state = Message::new(if losses::exceeds(k) { "k-above" } else { "k-within" });
        let state = if is_near { Message::new("k-borderline").with("state", state) } else { state };
        table.rows.push(vec![
            if line.is_none() { name_cell(results, stretch) } else { Cell::ABOVE },
            line.map_or_else(|| words.cell("line-both"), |line| words.line(line)),
            Cell::number(k).bold_if(losses::exceeds(k)),
            Cell::number(interval.map(|interval| interval.low)),
            Cell::number(interval.map(|interval| interval.high)),
            words.say(&state).bold_if(losses::exceeds(k)),
        ]);
    }
    table
}

/// Section 7's groups, kind by kind.
pub fn groups(results: &Results, words: Words) -> Table {
    let (network, norm, rate) = (&results.network, &results.norm, HeatUnits::of(&results.network).rate);
    let columns = vec![
        words.text("heading-group"),
        words.text("heading-kind"),
        words.fixed("heading-material", 0),
        rate.column("heading-normative-loss", 0, words),
        words.fixed("heading-k", 2),
        rate.column("heading-operating-loss", 0, words),
    ];
    let mut table = words.table("groups", [columns]);
    let sums = |is_counted: &dyn Fn(Group, usize) -> bool| {
        let counted = network
            .sections
            .iter()
            .zip(&norm.sections)
            .filter(|(section, (group, _))| is_counted(*group, section.kind));
        let [material, normative, operating] = counted.fold([0.0; 3], |sums, (section, (_, loss))| {
            [sums[0] + section.material_m2(), sums[1] + section.normative_loss().sum(), sums[2] + loss]
        });
        (material > 0.0).then(|| {
            vec![
                Cell::number(material),
                rate.cell(normative),
                Cell::number(operating / normative),
                rate.cell(operating),
            ]
        })
    };
    for group in [Group::Tested, Group::Similar, Group::Other] {
        let rows = network
            .kinds
            .iter()
            .enumerate()
            .filter_map(|(index, kind)| Some((kind, sums(&|own, kind| own == group && kind == index)?)));
        for (turn, (kind, figures)) in rows.enumerate() {
            let name = if turn == 0 { words.cell(&label_of("norm-group", group)) } else { Cell::ABOVE };
            table.rows.push([vec![name, words.say(&kind.name())], figures].concat());
        }
    }
    let total = [vec![words.cell("row-total"), Cell::BLANK], sums(&|_, _| true).unwrap_or_default()].concat();
    table.rows.push(total.into_iter().map(|cell| cell.bold_if(true)).collect());
    table
}

pub fn months(results: &Results, words: Words) -> Table {
    let (network, units) = (&results.network, HeatUnits::of(&results.network));
    let columns = [
        vec![words.text("climate-month"), words.typed("heading-hours", 1)],
        words.group(
            "group-temperature",
            ["heading-supply-short", "heading-return-short", "climate-soil", "climate-air"]
                .map(|label| words.fixed(label, 1)),
        ),
        ["heading-underground", "heading-overhead"]
            .map(|label| words.fixed(label, 0).under(&words.with_unit("group-hourly-loss", units.rate.0)))
            .into(),
        vec![units.amount.column("heading-period-loss", 1, words)],
    ];
    let mut table = words.table("months", columns);
    let mut total = 0.0;
    for (row, (period, losses)) in network.periods.iter().zip(&results.norm.periods).enumerate() {
        let at = |column| reference("months", row, column);
        let name = if period.name.is_empty() {
            words.cell(&format!("month-{}", period.month))
        } else {
            Cell::text(&period.name)
        };
        let figures = [
            Some(period.hours),
            Some(period.water_c.supply),
            Some(period.water_c.back),
            period.ambient.soil,
            period.ambient.air,
        ]
        .map(Cell::number);
        let heat = heat_gcal(losses[0] + losses[1], period.hours);
        let formula = format!("({}+{})*{}*{:E}", at(6), at(7), at(1), units.amount.1 / units.rate.1 / 1e6);
        table.rows.push(
            [
                vec![name],
                figures.into(),
                losses.map(|loss| units.rate.cell(loss)).into(),
                vec![units.amount.cell(heat).computed_by(formula)],
            ]
            .concat(),
        );
        total += heat;
    }
    if network.periods.len() > 1 {
        let hours = Cell::number(network.periods.iter().map(|period| period.hours).sum::<f64>());
        let cells =
            [vec![words.cell("row-total"), hours], vec![Cell::BLANK; 6], vec![units.amount.cell(total)]].concat();
        table.rows.push(cells.into_iter().map(|cell| cell.bold_if(true)).collect());
    }
    table
}

pub fn repairs(results: &Results, words: Words) -> Table {
    let (network, units) = (&results.network, HeatUnits::of(&results.network));
    let mut columns = vec![
        words.fixed("heading-rank", 0),
        words.text("group-section"),
        words.fixed("heading-k", 2),
        units.rate.column("heading-excess", 0, words),
    ];
    columns.extend(network.hours_a_year.map(|_| units.amount.column("heading-yearly-excess", 0, words)));
    let tariff = network.tariff.as_ref().filter(|_| network.hours_a_year.is_some());
    columns.extend(tariff.map(|(_, currency)| settings::money_column("heading-yearly-cost", currency, words.locale)));
    let mut table = words.table("repairs", [columns]);
    for (rank, repair) in results.norm.repairs.iter().enumerate() {
        let stretch = &results.stretches[repair.stretch];
        let (line, k) = stretch.ratios().find(|(_, k, _)| losses::exceeds(*k)).map(|(line, k, _)| (line, k)).unzip();
        let on_line = |line| {
            Message::new("span-on-line").with("span", network.span_name(stretch.ends)).with("line", line_name(line))
        };
        let mut row = vec![
            Cell::number((rank + 1) as f64),
            line.flatten().map_or_else(|| name_cell(results, stretch), |line| words.say(&on_line(line))),
            Cell::number(k).marked(if repair.is_certain { "" } else { "*" }),
            units.rate.cell(repair.excess_kcal_h),
        ];
        let heat = network.hours_a_year.map(|hours| heat_gcal(repair.excess_kcal_h, hours));
        row.extend(heat.map(|heat| units.amount.cell(heat)));
        row.extend(heat.zip(tariff).map(|(heat, (price, _))| Cell::number(heat * price)));
        table.rows.push(row);
    }
    table.notes.extend(
        results
            .norm
            .repairs
            .iter()
            .any(|repair| !repair.is_certain)
            .then(|| words.locale.label("note-uncertain-repair")),
    );
    table
}
