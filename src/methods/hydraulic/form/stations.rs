//! A pumping station that the register has as one node, and the gauges as «ПНС-1 всас» and «ПНС-1 нагн.».

use super::fields::{POINT, PRESSURE, PRESSURES};
use super::readings::pair_names;
use crate::instruments::gauge::Gauge;
use crate::instruments::instrument::{Instrument, Measures};
use crate::instruments::log::Series;
use crate::locale::Message;
use crate::network::Network;
use crate::physics::water::Water;
use crate::physics::{Ends, Line, PerLine};
use crate::problem::Findings;
use crate::workbook::{Contents, words};

/// The node of such a name, and whether it is on the pumps' discharge side.
pub fn side(network: &Network, name: &str) -> Option<(usize, bool)> {
    let (node, word) = name.trim_end_matches(')').rsplit_once([' ', ',', '('])?;
    let is_discharge = words::is("word-discharge", word);
    let node = (is_discharge || words::is("word-suction", word))
        .then(|| network.nodes.find(node.trim_end_matches([' ', ','])))??;
    (network.nodes.find(name).is_none() && node != network.source).then_some((node, is_discharge))
}

/// Makes each such node two, and returns the stations' pipes. The pumps are on the line where the pressure rises most.
pub fn split(contents: &Contents, network: &mut Network, log: &[Series], instruments: &[Instrument]) -> Vec<usize> {
    let quiet = &mut contents.quiet();
    let logged = log.iter().filter(|series| series.measures == Measures::Pressure);
    let mut readings = Vec::from_iter(logged.filter_map(|series| {
        Some((series.site.clone(), series.line?, series.readings[series.readings.len() / 2].value))
    }));
    let rows = contents.optional(&PRESSURES, quiet).map(|table| table.rows(quiet)).unwrap_or_default();
    for (row, name) in rows
        .iter()
        .zip(pair_names(&rows, &POINT))
        .filter_map(|(row, name)| Some((row, name.words()?)))
        .filter(|(_, name)| side(network, name).is_some())
    {
        for (line, row) in row.by_line(quiet) {
            readings.extend(row.get(&PRESSURE).number(quiet).map(|pressure| (name.to_owned(), line, pressure)));
        }
    }
    let names = readings.iter().map(|(name, ..)| name).chain(instruments.iter().filter_map(|own| own.site.as_ref()));
    let sides = Vec::from_iter(names.filter_map(|name| Some((name.clone(), side(network, name)?))));
    let mut nodes = Vec::from_iter(sides.iter().map(|(_, (node, _))| *node));
    nodes.sort_unstable();
    nodes.dedup();
    let mut stations = Vec::new();
    for node in nodes {
        let named =
            |is_discharge| sides.iter().filter(move |(_, own)| *own == (node, is_discharge)).map(|(name, _)| name);
        let pressure = |is_discharge, line| {
            readings.iter().find(|own| own.1 == line && named(is_discharge).any(|name| *name == own.0)).map(|own| own.2)
        };
        let rises =
            Line::BOTH.into_iter().filter_map(|line| Some((line, pressure(true, line)? - pressure(false, line)?)));
        let Some((line, _)) = rises.max_by(|a, b| a.1.total_cmp(&b.1)) else { continue };
        // On the return line the pumps draw from the far side.
        let is_far_discharge = line == Line::Supply;
        let Some(far_name) = named(is_far_discharge).next() else { continue };
        let (far, pipes) = network.split(node, far_name);
        named(is_far_discharge).for_each(|name| network.nodes.alias(name, far));
        named(!is_far_discharge).for_each(|name| network.nodes.alias(name, node));
        stations.extend(pipes[line]);
    }
    stations
}

/// A station's head is what its two gauges show.
pub fn measure(
    network: &mut Network,
    stations: &[usize],
    gauges: &[Gauge],
    water: &PerLine<Water>,
    findings: &mut Findings,
) {
    for &station in stations {
        let (ends, line) = (network.pipes[station].ends, network.pipes[station].line);
        let Some(Ends { from: near, to: far }) =
            ends.map(|node| gauges.iter().find(|gauge| gauge.node == node && gauge.line == line)).both()
        else {
            continue;
        };
        let head_m = line.direction() * (far.head_m(&water[line]) - near.head_m(&water[line]));
        network.pipes[station].pump_head_m = head_m.max(0.0);
        let message =
            Message::new("station-from-gauges").with("section", network.span_name(ends)).number("head", head_m, 2);
        findings.warn(far.place.clone(), message);
    }
}
