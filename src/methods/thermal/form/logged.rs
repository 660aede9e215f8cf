//! Sorts a log's series into the ring's thermometers, flows and surroundings, and averages them.

use super::readings::{Mean, mass_t_h};
use super::ring::Layout;
use crate::drafting::words::line_name;
use crate::instruments::inventory::{Installed, Instrument, Measures};
use crate::instruments::log as common_log;
use crate::instruments::log::{Series, is_about};
use crate::locale::Message;
use crate::methods::thermal::input::{Ambient, Network};
use crate::methods::thermal::log::{self, HOUR, Processed, Track};
use crate::methods::thermal::plan::travel_time_h;
use crate::physics::Line;
use crate::physics::water::Water;
use crate::problem::Findings;
use crate::workbook::{Contents, Flow};

/// Readings that spread wider than this, °C, are of no steady state at all.
const WIDEST_RANGE_C: f64 = 3.0;

const AROUND: [&str; 3] = ["word-soil", "word-air", "word-room"];

#[derive(Default)]
pub struct Sorted {
    /// With their nodes in the layout.
    pub thermometers: Vec<(usize, Series)>,
    pub flow: Option<Series>,
    pub makeup: Option<Series>,
    /// The soil's, the air's and the rooms'.
    pub ambient: [Option<Series>; 3],
}

pub struct Averaged {
    pub means: Vec<Mean>,
    pub flows: [Option<Flow>; 2],
    pub ambient: Ambient,
    pub processed: Processed,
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
    let mut all = common_log::read(contents, &common_log::HEAT_LOG, sites, findings).series;
    common_log::clocks::settle(&mut Vec::from_iter(&mut all), findings);
    // One flow goes round the whole ring, and the source's supply meter is the one that 6.6 prescribes.
    let is_ring_flow = |series: &Series| series.measures == Measures::Flow && !is_about(&series.site, "word-makeup");
    let is_away =
        |series: &Series| layout.find(&series.site).is_some_and(|node| Some(node) != layout.find(layout.start()));
    let has_own =
        all.iter().any(|series| is_ring_flow(series) && series.line != Some(Line::Return) && !is_away(series));
    let mut sorted = Sorted::default();
    for mut series in all {
        let around =
            AROUND.into_iter().rposition(|label| layout.find(&series.site).is_none() && is_about(&series.site, label));
        let slot = match (series.measures, around) {
            (Measures::Pressure, _) => continue,
            (Measures::Flow, _) if is_about(&series.site, "word-makeup") => &mut sorted.makeup,
            // The return line's flow is the supply's less the make-up, and is not used.
            (Measures::Flow, _) if series.line == Some(Line::Return) || has_own && is_away(&series) => {
                findings.remark(series.place, Message::new("ring-flow-unused"));
                continue;
            }
            (Measures::Flow, _) => &mut sorted.flow,
            (Measures::Temperature, Some(index)) => &mut sorted.ambient[index],
            (Measures::Temperature, None) => {
                if let Some(node) = layout.node(&series.site, &series.place, findings) {
                    let shift = installed
                        .at(Measures::Temperature, node, series.line.unwrap_or(Line::Supply))
                        .map_or(0.0, |instrument| instrument.clock_minutes * 60.0);
                    series.shift(shift);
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

fn mean_flow(series: &Series, span: (f64, f64)) -> Option<Flow> {
    let mean =
        common_log::mean(common_log::between(&series.readings, span)).or_else(|| common_log::mean(&series.readings))?;
    Some(if series.is_mass { Flow::TonnesAnHour(mean) } else { Flow::CubicMetresAnHour(mean) })
}

impl Sorted {
    fn flows(&self, span: (f64, f64)) -> [Option<Flow>; 2] {
        [&self.flow, &self.makeup].map(|series| mean_flow(series.as_ref()?, span))
    }

    /// For a log of the flows alone.
    pub fn plain_flows(&self) -> [Option<Flow>; 2] {
        self.flows((f64::MIN, f64::MAX))
    }

    pub fn process(
        &self,
        network: &Network,
        positions: &[Option<usize>],
        typed_flow: Option<Flow>,
        findings: &mut Findings,
    ) -> Option<Averaged> {
        let end = network.ring.len();
        let along = |(node, series): &(usize, Series)| {
            positions[*node]
                .map(|position| if series.line == Some(Line::Return) { 2 * end + 1 - position } else { position })
        };
        let mut ordered: Vec<&(usize, Series)> = self.thermometers.iter().collect();
        ordered.sort_by_key(|thermometer| along(thermometer));
        if let Some((_, series)) =
            ordered.iter().find(|(node, series)| series.line.is_none() && positions[*node] != Some(end))
        {
            findings.error(series.place.clone(), Message::new("log-site-missing"));
            return None;
        }
        let source = &ordered[0].1;
        if along(ordered[0]) != Some(0) {
            findings.error(
                source.place.clone(),
                Message::new("temperature-missing")
                    .with("name", &network.nodes[0])
                    .with("line", line_name(Line::Supply)),
            );
            return None;
        }
        let level = common_log::mean(&source.readings)?;
        let flow_t_h =
            self.plain_flows()[0].or(typed_flow).map(|flow| mass_t_h(flow, level)).filter(|&flow| flow > 0.0);
        let flow_t_h = flow_t_h.or_else(|| {
            findings.error(self.flow.as_ref()?.place.clone(), Message::new("source-flow-zero"));
            None
        })?;
        let density = Water::at(common_log::mean(&ordered[ordered.len() / 2].1.readings)?, 5.0).density_kg_m3;
        let volume_to =
            |position: usize| network.between([0, position]).fold(0.0, |sum, section| sum + section.volume_m3);
        let track = |(node, series): &&(usize, Series)| {
            let (node, line) = (positions[*node].unwrap_or(0), series.line.unwrap_or(Line::Supply));
            let volume = if line == Line::Supply { volume_to(node) } else { 2.0 * volume_to(end) - volume_to(node) };
            Track {
                node,
                line,
                readings: series.readings.clone(),
                calculated_time: travel_time_h(volume, density, flow_t_h) * HOUR,
                measured_time: None,
                time: 0.0,
            }
        };
        let mut tracks: Vec<Track> = ordered.iter().map(track).collect();
        let wave = log::find_wave(&source.readings);
        log::time_tracks(&mut tracks, wave.as_ref());
        let ring_time = tracks[tracks.len() - 1].time;
        let Some(window) = log::steadiest_window(&tracks, wave.as_ref()) else {
            findings.error(
                source.place.clone(),
                Message::new("log-shorter-than-ring").number("hours", ring_time / HOUR, 1),
            );
            return None;
        };
        let about = |code: &str, index: usize| {
            Message::new(code)
                .with("name", &network.nodes[tracks[index].node])
                .with("line", line_name(tracks[index].line))
        };
        let worst = (0..tracks.len()).max_by(|&a, &b| window.range(a).total_cmp(&window.range(b)))?;
        if window.range(worst) > WIDEST_RANGE_C {
            let (from, to) = window.span();
            let message = about("no-steady-state", worst)
                .with("from", common_log::clock(from + tracks[worst].time))
                .with("to", common_log::clock(to + tracks[worst].time));
            findings.error(ordered[worst].1.place.clone(), message.number("change", window.range(worst), 1));
            return None;
        }
        for (index, track) in tracks.iter().enumerate().filter(|_| wave.is_some()) {
            match track.measured_time {
                None => findings.warn(ordered[index].1.place.clone(), about("wave-not-seen", index)),
                Some(time) if (time - track.calculated_time).abs() > 0.25 * track.calculated_time + 0.25 * HOUR => {
                    let message = about("travel-time-differs", index).number("measured", time / HOUR, 1);
                    findings.warn(
                        ordered[index].1.place.clone(),
                        message.number("calculated", track.calculated_time / HOUR, 1),
                    );
                }
                Some(_) => {}
            }
        }
        if wave.is_none() {
            findings.warn(source.place.clone(), Message::new("no-wave"));
        }

        let on_its_way = (window.span().0, window.span().1 + ring_time);
        let departure = |series: &Series| {
            let readings = common_log::between(&series.readings, on_its_way);
            let mean = common_log::mean(readings)?;
            Some(readings.iter().map(|reading| (reading.1 / mean - 1.0).abs()).fold(0.0, f64::max))
        };
        let [soil, air, indoor] =
            self.ambient.each_ref().map(|series| mean_flow(series.as_ref()?, on_its_way).map(Flow::figure));
        let mean = |(index, (node, series)): (usize, &&(usize, Series))| Mean {
            node: *node,
            line: series.line,
            value_c: window.mean(index),
            place: series.place.clone(),
        };
        let means = ordered.iter().enumerate().map(mean).collect();
        let later_wave = wave.filter(|wave| wave.rise > window.start);
        let until = later_wave.map_or(f64::MAX, |wave| wave.rise + ring_time - 0.75 * HOUR);
        let steady_duration = log::steady_duration(&tracks[tracks.len() - 1].readings, until);
        let middle = (window.span().0 + window.span().1) / 2.0;
        let flow_held = self.flow.as_ref().and_then(|flow| {
            let level = common_log::mean(common_log::between(&flow.readings, on_its_way))?;
            let before_wave =
                common_log::between(&flow.readings, (f64::MIN, later_wave.map_or(f64::MAX, |wave| wave.rise)));
            Some(log::held_duration(before_wave, middle, level, level * log::FLOW_TOLERANCE))
        });
        let source_held = log::held_duration(&source.readings, middle, window.mean(0), log::SOURCE_TOLERANCE_C);
        let main_duration = flow_held.into_iter().fold(steady_duration.min(source_held), f64::min);
        let processed = Processed {
            tracks,
            wave,
            window,
            flow_departure: self.flow.as_ref().and_then(departure),
            steady_duration,
            main_duration,
        };
        Some(Averaged { means, flows: self.flows(on_its_way), ambient: Ambient { soil, air, indoor }, processed })
    }
}
