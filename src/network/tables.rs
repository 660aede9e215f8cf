//! Forms Б.1 and Б.2 as a report prints them, and as a new workbook is filled with them.

use super::form::*;
use super::model::Network;
use super::pipe::{Fitted, Pipe, RoughnessOrigin};
use super::subscribers::Subscriber;
use crate::document::{Cell, Column, Table};
use crate::drafting::words::{Words, line_label};
use crate::locale::{Digits, Locale};
use crate::physics::Line;
use crate::workbook::blank::{self, Entries, Entry};
use crate::workbook::form::{Field, Kind, LINE};

/// The official form has three pairs of columns, and annex Д four.
const MOST_PAIRS: usize = 4;

/// A table with a form's own captions.
fn table_of(key: &str, fields: &[&'static Field], rows: &[Entries], locale: &Locale) -> Table {
    let column = |(field, (group, caption)): (&&Field, (Option<String>, String))| {
        let values = || {
            rows.iter()
                .flatten()
                .filter(|(filled, _)| filled == field)
                .filter_map(|(_, entry)| if let Entry::Number(value) = entry { Some(*value) } else { None })
        };
        // As many decimals as the column's figures were typed with, so that they line up.
        let needs = |decimals: &i32| {
            values()
                .all(|value| ((value * 10_f64.powi(*decimals)).round() - value * 10_f64.powi(*decimals)).abs() < 1e-6)
        };
        let most = if field.group == LOADS.heating.group { 4 } else { 2 };
        let column = match field.kind {
            Kind::Name => Column::text(caption),
            Kind::Number { .. } if *field == &GIVEN_RESISTANCE => Column::number(caption, Digits::Scientific),
            Kind::Number { .. } | Kind::Whole { .. } => {
                Column::number(caption, Digits::Fixed((0..most).find(needs).unwrap_or(most) as u8))
            }
            _ => Column::centred(caption),
        };
        Column { group, ..column.named(field.id) }
    };
    let cells = |row: &Entries| {
        let cell = |(index, field): (usize, &&Field)| {
            let turn = fields[..index].iter().filter(|earlier| *earlier == field).count();
            match row.iter().filter(|(filled, _)| filled == field).nth(turn).map(|(_, entry)| entry) {
                Some(Entry::Text(text)) => Cell::text(text),
                Some(Entry::Number(value)) => Cell::number(*value),
                Some(Entry::Label(label)) => Words { locale }.cell(label),
                _ => Cell::NOTHING,
            }
        };
        fields.iter().enumerate().map(cell).collect()
    };
    let columns = fields.iter().zip(blank::captions(fields, locale)).map(column).collect();
    Table { rows: rows.iter().map(cells).collect(), ..Table::new(locale, key, columns) }
}

fn is_used(field: &Field, rows: &[Entries]) -> bool {
    rows.iter().flatten().any(|(filled, entry)| *filled == field && !matches!(entry, Entry::Blank))
}

pub fn section_rows(network: &Network) -> Vec<Entries> {
    network.pipes.iter().map(|pipe| section_entries(network, pipe)).collect()
}

pub fn subscriber_rows(network: &Network) -> Vec<Entries> {
    network.subscribers.iter().map(|subscriber| subscriber_entries(network, subscriber)).collect()
}

fn section_entries(network: &Network, pipe: &Pipe) -> Entries {
    let has_geometry = pipe.geometry().is_some() || pipe.length_m.is_some() && pipe.given_resistance.is_none();
    let mut entries: Entries = vec![
        (&FROM, Entry::Text(network.name(pipe.ends.from).clone())),
        (&TO, Entry::Text(network.name(pipe.ends.to).clone())),
        (&LINE, Entry::Label(line_label(pipe.line))),
        (&ELEVATION, pipe.end_elevation_m.into()),
        (&YEAR, pipe.year.map(f64::from).into()),
        (&LENGTH, pipe.length_m.into()),
        (&BORE, pipe.bore_mm.into()),
        (&ROUGHNESS, has_geometry.then_some(pipe.roughness_mm).into()),
        (&LOCAL_SUM, has_geometry.then_some(pipe.local_sum).into()),
        (&GIVEN_RESISTANCE, pipe.given_resistance.into()),
        (&LINEAR_FACTOR, Some(pipe.linear_factor).filter(|&factor| factor != 1.0).into()),
        (&PUMP_HEAD, Some(pipe.pump_head_m).filter(|&head| head > 0.0).into()),
        (&STATE, if pipe.is_shut { Entry::Label("state-shut") } else { Entry::Blank }),
    ];
    if pipe.fittings.len() <= MOST_PAIRS {
        entries.extend(pipe.fittings.iter().flat_map(|&Fitted { coefficient, count, .. }| {
            [(&COEFFICIENT, Entry::Number(coefficient)), (&COUNT, Entry::Number(count))]
        }));
    }
    entries
}

pub fn sections(network: &Network, locale: &Locale) -> Table {
    let rows = section_rows(network);
    let pairs =
        network.pipes.iter().map(|pipe| pipe.fittings.len()).filter(|&count| count <= MOST_PAIRS).fold(3, usize::max);
    let mut fields: Vec<&Field> = vec![&FROM, &TO, &LINE, &ELEVATION, &YEAR, &LENGTH, &BORE, &ROUGHNESS];
    fields.extend([&COEFFICIENT, &COUNT].repeat(pairs));
    fields.push(&LOCAL_SUM);
    fields.extend(
        [&GIVEN_RESISTANCE, &LINEAR_FACTOR, &PUMP_HEAD, &STATE].into_iter().filter(|field| is_used(field, &rows)),
    );
    let mut table = table_of("network-sections", &fields, &rows, locale);
    let roughness = table.position(ROUGHNESS.id);
    for (origin, mark, note) in [
        (RoughnessOrigin::Default, "*", "note-default-roughness"),
        (RoughnessOrigin::EarlierTest, "#", "note-earlier-roughness"),
    ] {
        let mut marked = table
            .rows
            .iter_mut()
            .zip(&network.pipes)
            .filter(|(_, pipe)| pipe.roughness_origin == origin && pipe.geometry().is_some())
            .peekable();
        if marked.peek().is_some() {
            marked.for_each(|(row, _)| row[roughness].mark = mark);
            table.notes.push(locale.label(note));
        }
    }
    if network.pipes.iter().any(|pipe| pipe.fittings.len() > MOST_PAIRS) {
        table.notes.push(locale.label("note-many-fittings"));
    }
    table
}

/// The local resistances of the sections where the workbook named some, so that their ξ can be checked.
pub fn fittings(network: &Network, locale: &Locale) -> Table {
    let words = Words { locale };
    let named = network.pipes.iter().filter(|pipe| pipe.fittings.iter().any(|own| own.name.is_some()));
    words
        .listing("network-fittings", named.flat_map(|pipe| pipe.fittings.iter().map(move |own| (pipe, own))))
        .ends("group-section", |(pipe, _)| network.names(pipe.ends))
        .line(|(pipe, _)| pipe.line)
        .cells("heading-fitting", |(_, own)| own.name.as_ref().map_or(Cell::NOTHING, |name| words.say(name)))
        .typed(&COEFFICIENT, 3, |(_, own)| own.coefficient)
        .typed(&COUNT, 0, |(_, own)| own.count)
        .done()
}

fn subscriber_entries(network: &Network, subscriber: &Subscriber) -> Entries {
    let with_total = |parts: &Parts| Parts { all: parts.total(), ..*parts }.each().map(|&part| Entry::from(part));
    let yes = |has| if has { Entry::Label("word-yes") } else { Entry::Blank };
    let node = subscriber.node.map(|node| network.name(node).clone()).filter(|node| *node != subscriber.name);
    let mut entries: Entries = vec![(&NAME, Entry::Text(subscriber.name.clone())), (&NODE, node.into())];
    entries.extend(LOADS.each().into_iter().zip(with_total(&subscriber.loads_gcal_h)));
    entries.extend(FLOWS.each().into_iter().zip(with_total(&subscriber.flows_m3h)));
    entries.push((&LOGGER, yes(subscriber.has_logger)));
    for line in Line::BOTH {
        entries.push((&METERS[line], yes(subscriber.has_meter[line])));
        entries.push((&GAUGES[line], subscriber.gauge_types[line].clone().into()));
    }
    entries
}

pub fn subscribers(network: &Network, locale: &Locale) -> Table {
    let mut rows = subscriber_rows(network);
    let sum = |field: &'static Field| {
        let values = rows
            .iter()
            .flatten()
            .filter(|(filled, _)| *filled == field)
            .filter_map(|(_, entry)| if let Entry::Number(value) = entry { Some(*value) } else { None });
        (field, Entry::from(values.reduce(|a, b| a + b)))
    };
    let total =
        LOADS.each().into_iter().chain(FLOWS.each()).map(sum).chain([(&NAME, Entry::Label("row-total"))]).collect();
    rows.push(total);
    let fields: Vec<&Field> =
        SUBSCRIBERS.columns.iter().copied().filter(|field| *field != &NODE || is_used(field, &rows)).collect();
    let mut table = table_of("network-subscribers", &fields, &rows, locale);
    table.rows.last_mut().into_iter().flatten().for_each(|cell| cell.is_bold = true);
    table
}
