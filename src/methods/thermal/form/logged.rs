//! Sorts a log's series into the ring's thermometers, flows and surroundings, and averages them.

use super::ring::Layout;
use crate::drafting::words::line_name;
use crate::instruments::instrument::{Installed, Instrument, Measures};
use crate::instruments::log as common_log;
use crate::instruments::log::{HOUR, Series, Span, is_about};
use crate::locale::Message;
use crate::methods::thermal::input::{Ambient, Around, Network, water_at};
use crate::methods::thermal::log::{self, Processed, Track, travel_time_h};
use crate::physics::Line;
use crate::problem::{Findings, Place};
use crate::workbook::{Contents, Flow};

const AROUND: Ambient<&str> = Ambient { soil: "word-soil", air: "word-air", room: "word-room" };

/// One thermometer's mean, at a node of the layout. At the jumper it may have no line.
pub struct Mean {
    pub node: usize,
    pub line: Option<Line>,
    pub value_c: f64,
    pub place: Place,
}

#[derive(Default)]
pub struct Sorted {
    /// With their nodes in the layout.
    pub thermometers: Vec<(usize, Series)>,
    pub flow: Option<Series>,
    pub makeup: Option<Series>,
    pub ambient: Ambient<Option<Series>>,
    pub first_day: Option<jiff::civil::Date>,
}

/// The test's means, as far as they are known.
pub struct Averaged {
    pub means: Vec<Mean>,
    pub flow: Option<Flow>,
    pub makeup: Option<Flow>,
    pub ambient: Ambient,
    pub log: Option<Processed>,
}

pub fn is_site(layout: &Layout, name: &str) -> bool {
    layout.find(name).is_some() || common_log::is_surroundings(name)
}

pub fn read(
    contents: &Contents,
    layout: &Layout,
    (instruments, installed): (&[Instrument], &Installed<usize>),
    findings: &mut Findings,
) -> Sorted {
    let sites = common_log::Sites {
        gazetteer: &layout.gazetteer,
        is_site: &|name| is_site(layout, name),
        is_jumper: &|name| layout.find(name).is_some_and(|node| layout.is_leaf(node)),
        source: layout.start(),
        instruments,
    };
    let whole = common_log::read(contents, &common_log::HEAT_LOG, sites, findings);
    let (mut all, first_day) = (whole.series, whole.timeline.day(0.0));
    common_log::clocks::settle(&mut Vec::from_iter(&mut all), findings);
    // One flow goes round the whole ring, and the source's supply meter is the one that 6.6 prescribes.
    let is_ring_flow = |series: &Series| series.measures == Measures::Flow && !is_about(&series.site, "word-makeup");
    let is_away =
        |series: &Series| layout.find(&series.site).is_some_and(|node| Some(node) != layout.find(layout.start()));
    let has_own =
        all.iter().any(|series| is_ring_flow(series) && series.line != Some(Line::Return) && !is_away(series));
    let mut sorted = Sorted { first_day, ..Sorted::default() };
    for mut series in all {
        let is_around =
            |&around: &Around| layout.find(&series.site).is_none() && is_about(&series.site, AROUND[around]);
        let around = Around::ALL.into_iter().rfind(is_around);
        let slot = match (series.measures, around) {
            (Measures::Pressure, _) => continue,
            (Measures::Flow, _) if is_about(&series.site, "word-makeup") => &mut sorted.makeup,
            // The return line's flow is the supply's less the make-up, and is not used.
            (Measures::Flow, _) if series.line == Some(Line::Return) || has_own && is_away(&series) => {
                findings.remark(series.place, Message::new("ring-flow-unused"));
                continue;
            }
            (Measures::Flow, _) => &mut sorted.flow,
            (Measures::Temperature, Some(Around::Soil)) => &mut sorted.ambient.soil,
            (Measures::Temperature, Some(Around::Air)) => &mut sorted.ambient.air,
            (Measures::Temperature, Some(Around::Room)) => &mut sorted.ambient.room,
            (Measures::Temperature, None) => {
                if let Some(node) = layout.node(&series.site, &series.place, findings) {
                    let line = series.line.unwrap_or(Line::Supply);
                    series.shift(installed.clock_shift(Measures::Temperature, node, line));
                    sorted.thermometers.push((node, series));
                }
                continue;
            }
        };
        match slot {
            Some(earlier) => {
                findings.error(series.place, Message::new("given-twice").with("cell", earlier.place.address()))
            }
            None => *slot = Some(series),
        }
    }
    sorted
}

/// Over a span, or over the whole of a series that has nothing in it.
fn mean_flow(series: &Option<Series>, span: Span) -> Option<Flow> {
    let series = series.as_ref()?;
    let within = common_log::mean(common_log::between(&series.readings, span));
    Some(series.flow(within.or_else(|| common_log::mean(&series.readings))?))
}

impl Sorted {
    /// The log's flows beside typed temperatures.
    pub fn with_typed(&self, means: Vec<Mean>) -> Averaged {
        let [flow, makeup] = [&self.flow, &self.makeup].map(|series| mean_flow(series, Span::ALWAYS));
        Averaged { means, flow, makeup, ambient: Ambient::default(), log: None }
    }

    pub fn process(
        &mut self,
        network: &Network,
        positions: &[Option<usize>],
        typed_flow: Option<Flow>,
        findings: &mut Findings,
    ) -> Option<Averaged> {
        let end = network.ring.len();
        let mut ordered = Vec::from_iter(self.thermometers.iter().map(|(node, series)| (*node, series)));
        let along = |&(node, series): &(usize, &Series)| {
            positions[node].map(|at| if series.line == Some(Line::Return) { 2 * end + 1 - at } else { at })
        };
        ordered.sort_by_key(along);
        let series = Vec::from_iter(ordered.iter().map(|&(_, series)| series));
        let place = |index: usize| series[index].place.clone();
        let fail = |index, message, findings: &mut Findings| {
            findings.error(place(index), message);
            None
        };
        if let Some(index) = ordered.iter().position(|&(node, own)| own.line.is_none() && positions[node] != Some(end))
        {
            return fail(index, Message::new("log-site-missing"), findings);
        }
        let source = series[0];
        if along(&ordered[0]) != Some(0) {
            let message = Message::new("temperature-missing").with("name", &network.nodes[0]);
            return fail(0, message.with("line", line_name(Line::Supply)), findings);
        }
        let level = common_log::mean(&source.readings)?;
        let flow_t_h = mean_flow(&self.flow, Span::ALWAYS).or(typed_flow)?.mass_t_h(&water_at(level));
        if flow_t_h <= 0.0 {
            findings.error(self.flow.as_ref()?.place.clone(), Message::new("source-flow-zero"));
            return None;
        }
        let density = water_at(common_log::mean(&series[series.len() / 2].readings)?).density_kg_m3;
        let track = |&(node, series): &(usize, &Series)| {
            let (node, line) = (positions[node].unwrap_or(0), series.line.unwrap_or(Line::Supply));
            let calculated_time = travel_time_h(network.volume_to(node, line), density, flow_t_h) * HOUR;
            Track { node, line, readings: series.readings.clone(), calculated_time, measured_time: None, time: 0.0 }
        };
        let mut tracks: Vec<Track> = ordered.iter().map(track).collect();
        let wave = log::find_wave(&source.readings);
        log::time_tracks(&mut tracks, wave.as_ref());
        let window = log::steadiest_window(&tracks, wave.as_ref());
        let is_sound = window.as_ref().is_some_and(|own| own.count() >= log::LEAST_READINGS && own.is_steady());
        if let Some(index) =
            (!is_sound && tracks.len() > 3).then(|| log::faulty_track(&tracks, wave.as_ref())).flatten()
        {
            let message = Message::new("thermometer-left-out").with("name", &network.nodes[tracks[index].node]);
            findings.warn(place(index), message.with("line", line_name(tracks[index].line)));
            let lost = place(index);
            self.thermometers.retain(|(_, series)| series.place != lost);
            return self.process(network, positions, typed_flow, findings);
        }
        let Some(window) = window else {
            let hours = tracks[tracks.len() - 1].time / HOUR;
            return fail(0, Message::new("log-shorter-than-ring").number("hours", hours, 1), findings);
        };
        let about = |code: &str, track: &Track| {
            Message::new(code).with("name", &network.nodes[track.node]).with("line", line_name(track.line))
        };
        let worst = (0..tracks.len()).max_by(|&a, &b| window.range(a).total_cmp(&window.range(b)))?;
        if window.range(worst) > log::WIDEST_RANGE_C {
            let clocks = window.span().map(|moment| common_log::clock(moment + tracks[worst].time));
            let message = about("no-steady-state", &tracks[worst]).with("from", clocks.from).with("to", clocks.to);
            return fail(worst, message.number("change", window.range(worst), 1), findings);
        }
        for (index, track) in tracks.iter().enumerate().filter(|_| wave.is_some()) {
            match track.measured_time {
                None => findings.warn(place(index), about("wave-not-seen", track)),
                Some(time) if (time - track.calculated_time).abs() > 0.25 * track.calculated_time + 0.25 * HOUR => {
                    let message = about("travel-time-differs", track).number("measured", time / HOUR, 1);
                    findings.warn(place(index), message.number("calculated", track.calculated_time / HOUR, 1));
                }
                Some(_) => {}
            }
        }
        if wave.is_none() {
            findings.warn(place(0), Message::new("no-wave"));
        }

        let mean = |(index, &(node, series)): (usize, &(usize, &Series))| Mean {
            node,
            line: series.line,
            value_c: window.mean(index),
            place: place(index),
        };
        let means = ordered.iter().enumerate().map(mean).collect();
        let log = Processed::new(tracks, wave, window, self.flow.as_ref().map(|flow| &flow.readings[..]));
        let [flow, makeup] = [&self.flow, &self.makeup].map(|series| mean_flow(series, log.on_its_way));
        let ambient = Ambient::from_fn(|around| mean_flow(&self.ambient[around], log.on_its_way).map(Flow::figure));
        Some(Averaged { means, flow, makeup, ambient, log: Some(log) })
    }
}
