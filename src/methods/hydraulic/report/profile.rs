//! Piezometric graphs (3.7): calculated heads along a route, with the measured ones as points.

use std::collections::HashMap;

use crate::document::drawing::{BLACK, Marker, Pen, SHADE, WHITE};
use crate::document::legend::Sample;
use crate::document::plot::{LABEL_SIZE, Scale};
use crate::document::table::{Align, Chart};
use crate::document::{Cell, Drawing, Figure, Table, legend, plot, text_area};
use crate::drafting::words::Words;
use crate::locale::{Digits, Locale, Message};
use crate::methods::hydraulic::calculation::Calculation;
use crate::methods::hydraulic::input::Test;
use crate::methods::hydraulic::sections;
use crate::physics::{Ends, Line, PerLine};

const PENS: PerLine<&[Pen]> = PerLine { supply: &[Pen::solid(1.1)], back: &[Pen::solid(1.1).dashed(&[5.0, 2.0])] };
const MARKERS: PerLine<Marker> = PerLine { supply: Marker::Circle(BLACK), back: Marker::Circle(WHITE) };
const GROUND: &[Pen] = &[Pen::solid(0.6)];

struct Station {
    node: usize,
    distance_m: f64,
    ground_m: Option<f64>,
    calculated_m: PerLine<Option<f64>>,
    measured_m: PerLine<Option<f64>>,
    /// Only on the top of a pumping station's step, which is no node of the network.
    pump_head_m: Option<f64>,
}

static LEVELS: [&str; 5] =
    ["key-ground", "key-calculated-supply", "key-calculated-return", "key-measured-supply", "key-measured-return"];

impl Station {
    /// In the order of [`LEVELS`].
    fn levels(&self) -> [Option<f64>; 5] {
        [self.ground_m, self.calculated_m.supply, self.calculated_m.back, self.measured_m.supply, self.measured_m.back]
    }
}

pub struct Profile {
    is_main: bool,
    /// By distance. A node that only one line passes has no head on the other.
    stations: Vec<Station>,
}

/// How heads above the datum gauge are tied to elevations.
#[derive(Clone, Copy, PartialEq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Tie {
    /// The datum gauge's own elevation is given.
    Gauge,
    /// The datum gauge is taken to be at the source's elevation.
    Source,
    /// That elevation is assumed from the nearest node that has one.
    Assumed,
    /// No elevation is known: heads stay relative, and there is no ground.
    None,
}

/// The datum gauge's elevation, and how it is known.
pub fn tie(done: &Calculation) -> (f64, Tie) {
    let (test, network) = (&done.test, &done.test.network);
    let nearest = done.lines().flat_map(|(_, state)| &state.tree.order).find_map(|&node| network.elevations_m[node]);
    match (test.heights.datum_elevation_m, network.elevations_m[network.source], nearest) {
        (Some(elevation), ..) => (elevation, Tie::Gauge),
        (_, Some(elevation), _) => (elevation, Tie::Source),
        (.., Some(elevation)) => (elevation, Tie::Assumed),
        _ => (0.0, Tie::None),
    }
}

/// The main, then the tested offshoots. If there are too many, those with the largest excess loss.
pub fn chosen(done: &Calculation) -> Vec<Profile> {
    let (test, assessment) = (&done.test, &done.assessment);
    let heads = PerLine::from_fn(|line| sections::heads(test, line, done.lines[line].as_ref()?));
    let measured: HashMap<(usize, Line), f64> =
        test.gauges.iter().map(|gauge| ((gauge.node, gauge.line), gauge.head_m(&test.water[gauge.line]))).collect();
    let line = assessment.main_line;
    let departure = |node: usize| {
        heads[line].as_ref().zip(measured.get(&(node, line))).map_or(0.0, |(heads, measured)| measured - heads[node])
    };
    let mut routes: Vec<(usize, Ends)> = assessment
        .offshoots
        .iter()
        .filter_map(|offshoot| Some(Ends::new(offshoot.junction, offshoot.far_gauge?)))
        .enumerate()
        .collect();
    let excess = |ends: Ends| (departure(ends.to) - departure(ends.from)).abs();
    routes.sort_by(|a, b| excess(b.1).total_cmp(&excess(a.1)));
    routes.truncate(test.most_graphs.saturating_sub(1));
    routes.sort();
    // Calculated heads begin at the source's gauge.
    routes.retain(|_| heads[line].is_some());
    let main = assessment
        .main
        .first()
        .zip(assessment.main.last())
        .map(|(&first, &last)| (true, Ends::new(first, last)))
        .filter(|_| test.most_graphs > 0 && heads[line].is_some() && assessment.main.len() > 1);
    let level = tie(done);
    let offset = if level.1 == Tie::None { 0.0 } else { level.0 - test.gauges[test.heights.datum].height_m };
    let profile = |(is_main, ends)| {
        let station = |(node, distance_m, is_on): (usize, f64, PerLine<bool>)| Station {
            node,
            distance_m,
            pump_head_m: None,
            ground_m: test.network.elevations_m[node]
                .or(Some(level.0).filter(|_| node == test.network.source && level.1 == Tie::Assumed)),
            calculated_m: PerLine::from_fn(|line| {
                heads[line].as_ref().filter(|_| is_on[line]).map(|heads| heads[node] + offset)
            }),
            measured_m: PerLine::from_fn(|line| {
                measured.get(&(node, line)).filter(|_| is_on[line]).map(|head| head + offset)
            }),
        };
        Profile { is_main, stations: with_pumps(done, route(done, ends).into_iter().map(station).collect()) }
    };
    main.into_iter().chain(routes.into_iter().map(|(_, ends)| (false, ends))).map(profile).collect()
}

/// Adds a step for each pumping station, where the water enters its section.
fn with_pumps(done: &Calculation, mut stations: Vec<Station>) -> Vec<Station> {
    for (line, state) in done.lines() {
        let on_line: Vec<usize> = (0..stations.len()).filter(|&at| stations[at].calculated_m[line].is_some()).collect();
        for pair in on_line.windows(2).rev() {
            let link = state.tree.parent[stations[pair[1]].node];
            let head = link.map_or(0.0, |link| done.test.network.pipes[link.edge].pump_head_m);
            let (inlet, at) = if line == Line::Supply { (pair[0], pair[0] + 1) } else { (pair[1], pair[1]) };
            if head > 0.0 {
                let inlet = &stations[inlet];
                let top = inlet.calculated_m[line].map(|level| level + head);
                let step = Station {
                    calculated_m: PerLine::from_fn(|own| top.filter(|_| own == line)),
                    measured_m: PerLine::default(),
                    pump_head_m: Some(head),
                    ..*inlet
                };
                stations.insert(at, step);
            }
        }
    }
    stations
}

/// The nodes of both lines on the way to an end, with their distances along the main's line.
fn route(done: &Calculation, Ends { from: start, to: end }: Ends) -> Vec<(usize, f64, PerLine<bool>)> {
    let test: &Test = &done.test;
    let first = done.assessment.main_line;
    let path = |line: Line| {
        let Some(state) = done.lines[line].as_ref().filter(|state| state.tree.reaches(end)) else {
            return Vec::new();
        };
        let mut steps: Vec<(usize, f64)> = state
            .tree
            .climb(end)
            .map(|(node, link)| (node, test.network.pipes[link.edge].length_m.unwrap_or(0.0)))
            .collect();
        steps.push((state.tree.root, 0.0));
        let reach = |distance: &mut f64, (node, length): (usize, f64)| {
            *distance += length;
            Some((node, *distance))
        };
        steps.into_iter().rev().scan(0.0, reach).collect()
    };
    let (leading, other) = (path(first), path(first.other()));
    let distances: HashMap<usize, f64> = leading.iter().copied().collect();
    let on_other: HashMap<usize, f64> = other.iter().copied().collect();
    let origin = distances.get(&start).copied().unwrap_or(0.0);
    let on_route = leading.iter().skip_while(|(node, _)| *node != start);
    let mut route: Vec<_> = on_route
        .map(|&(node, distance)| {
            (node, distance - origin, PerLine::from_fn(|line| line == first || on_other.contains_key(&node)))
        })
        .collect();
    // Where the other line takes its own way, its nodes are spaced between the two common ones.
    let common: Vec<usize> = (0..other.len()).filter(|&index| distances.contains_key(&other[index].0)).collect();
    for pair in common.windows(2) {
        let ((from, own_from), (to, own_to)) = (other[pair[0]], other[pair[1]]);
        for &(node, own) in &other[pair[0] + 1..pair[1]] {
            let share = (own - own_from) / (own_to - own_from).max(1e-9);
            let distance = distances[&from] + share * (distances[&to] - distances[&from]) - origin;
            // A gauge just before the start is still the one that the other line's branch begins at.
            if distances[&to] > origin {
                route.push((node, distance.max(0.0), PerLine::from_fn(|line| line != first)));
            }
        }
    }
    route.sort_by(|a, b| a.1.total_cmp(&b.1));
    route
}

impl Profile {
    pub fn has_pump(&self) -> bool {
        self.stations.iter().any(|station| station.pump_head_m.is_some())
    }

    /// Whether the ground stops short of an end of the graph.
    pub fn lacks_ground(&self) -> bool {
        [self.stations.first(), self.stations.last()].into_iter().flatten().any(|station| station.ground_m.is_none())
    }

    fn title(&self, done: &Calculation, locale: &Locale) -> String {
        let on_route = |station: &&Station| station.calculated_m[done.assessment.main_line].is_some();
        let ends = [self.stations.iter().find(on_route), self.stations.iter().rfind(on_route)]
            .map(|station| station.map_or(0, |station| station.node));
        let key = if self.is_main { "figure-main-profile" } else { "figure-offshoot-profile" };
        locale.markup(&Message::new(key).with("span", done.test.network.span_name(ends)))
    }

    fn level_label(&self) -> &'static str {
        if self.stations.iter().any(|station| station.ground_m.is_some()) { "axis-level" } else { "heading-full-head" }
    }

    pub fn figure(&self, done: &Calculation, locale: &Locale) -> Figure {
        let (left, top, bottom) = (46.0, 28.0, 205.0);
        let mut drawing = Drawing::new(text_area(locale.language, false).0, bottom);
        let right = drawing.width - 16.0;
        let levels = self.stations.iter().flat_map(Station::levels);
        let (least, most) = plot::bounds(levels.flatten());
        let margin = (most - least).max(1.0) * 0.1;
        let y = Scale::exact(least - margin, most + margin, bottom, top);
        let x = Scale::exact(
            0.0,
            self.stations.last().map_or(0.0, |station| station.distance_m).max(1.0),
            left + 12.0,
            right - 12.0,
        );
        let points = |of: &dyn Fn(&Station) -> Option<f64>| {
            Vec::from_iter(
                self.stations.iter().filter_map(|station| Some((x.at(station.distance_m), y.at(of(station)?)))),
            )
        };

        let mut key = Vec::new();
        let ground = points(&|station| station.ground_m);
        if let [first, .., last] = ground[..] {
            drawing.polygon([vec![(first.0, bottom)], ground.clone(), vec![(last.0, bottom)]].concat(), None, SHADE);
        }
        plot::vertical_axis(&mut drawing, &y, (left, right), locale);
        let has_gauge = |station: &Station| station.measured_m.supply.or(station.measured_m.back).is_some();
        for station in self.stations.iter().filter(|station| has_gauge(station)) {
            drawing.line([(x.at(station.distance_m), top), (x.at(station.distance_m), bottom)], Pen::GRID);
        }
        plot::frame(&mut drawing, (left, top), (right, bottom));
        plot::horizontal_axis(&mut drawing, x.ticks(locale), top, -1.0);
        drawing.text(&locale.label("heading-distance"), ((left + right) / 2.0, 6.0), LABEL_SIZE, Align::Centre);
        drawing.upright_text(&locale.label(self.level_label()), (6.0, (top + bottom) / 2.0), LABEL_SIZE, Align::Centre);
        for line in Line::BOTH {
            let (calculated, measured) =
                (points(&|station| station.calculated_m[line]), points(&|station| station.measured_m[line]));
            key.extend(
                (!calculated.is_empty())
                    .then(|| (Sample::Line(PENS[line]), locale.label(&format!("key-calculated-{}", line.id())))),
            );
            key.extend(
                (!measured.is_empty())
                    .then(|| (Sample::Marker(MARKERS[line]), locale.label(&format!("key-measured-{}", line.id())))),
            );
            drawing.line(calculated, PENS[line][0]);
            measured.into_iter().for_each(|point| drawing.marker(MARKERS[line], point));
        }
        if ground.len() > 1 {
            drawing.line(ground, GROUND[0]);
            key.push((Sample::Fill(SHADE), locale.label("key-ground")));
        }
        for station in &self.stations {
            let Some((head, level)) =
                station.pump_head_m.zip(station.calculated_m.supply.or(station.calculated_m.back))
            else {
                continue;
            };
            let (along, middle) = (x.at(station.distance_m), y.at(level - head / 2.0));
            drawing.marker(Marker::Pump, (along, middle));
            let places =
                [(22.0, 0.0), (-22.0, 0.0), (22.0, -10.0), (-22.0, -10.0)].map(|(dx, dy)| (along + dx, middle + dy));
            let places =
                Vec::from_iter(places.into_iter().filter(|place| (left + 14.0..right - 14.0).contains(&place.0)));
            drawing.text_if_free(&locale.markup(&Message::new("pump-step").number("head", head, 1)), &places, 8.0);
        }
        let level = |node, line| {
            let own = self.stations.iter().find(|own| own.node == node && own.pump_head_m.is_none())?;
            Some((x.at(own.distance_m), y.at(own.measured_m[line].or(own.calculated_m[line])?)))
        };
        let findings = crate::diagnosis::report::on_graph(&done.diagnosis.findings, level);
        // Between the two lines, where no value is written.
        findings.iter().for_each(|&(marker, line, at)| drawing.tag(marker, at, 19.0 * line.direction(), (top, bottom)));
        key.extend(findings.first().map(|_| (Sample::Marker(Marker::Finding(0)), locale.label("key-finding"))));
        key.extend(self.has_pump().then(|| (Sample::Marker(Marker::Pump), locale.label("key-pump"))));
        for (line, station) in
            Line::BOTH.into_iter().flat_map(|line| self.stations.iter().map(move |station| (line, station)))
        {
            let Some(head) = station.measured_m[line] else { continue };
            // On the point's far side from its calculated line, and else on the side away from the other line.
            let (point, gap) = (y.at(head), y.at(head) - y.at(station.calculated_m[line].unwrap_or(head)));
            let side = if gap.abs() > 1.0 { gap.signum() } else { -line.direction() };
            // If that place is taken, the label goes across the line only if the point is on it; else beside the point.
            let (along, clear) = (x.at(station.distance_m), f64::max(6.0 - gap.abs(), 0.0));
            let (across, beside) = ([(0.0, -9.0 - gap.abs())], [(-15.0, clear), (15.0, clear)]);
            let others = if gap.abs() < 4.0 { [&across[..], &beside] } else { [&beside[..], &across] }.concat();
            let places = ([(0.0, 9.0)].into_iter().chain(others))
                .map(|(dx, dy)| (along + dx, (point + dy * side).clamp(top + 5.0, bottom - 5.0)));
            let places = Vec::from_iter(places.filter(|place| (left + 10.0..right - 10.0).contains(&place.0)));
            drawing.text_if_free(&locale.number(head, Digits::Fixed(1)), &places, 8.0);
        }
        let names: Vec<_> = self
            .stations
            .iter()
            .filter(|station| station.pump_head_m.is_none())
            .map(|station| {
                (x.at(station.distance_m), done.test.network.name(station.node).as_str(), has_gauge(station))
            })
            .collect();
        drawing.height += plot::name_places(&mut drawing, &names, (left, right), bottom);
        legend::append(&mut drawing, &key);
        Figure {
            key: if self.is_main { "main-profile" } else { "offshoot-profiles" },
            title: self.title(done, locale),
            drawing,
        }
    }

    /// The graph's data, for the workbook's own chart.
    pub fn table(&self, done: &Calculation, words: Words) -> Table {
        let name = |own: &&Station| {
            if own.pump_head_m.is_some() {
                words.cell("key-pump")
            } else {
                Cell::text(done.test.network.name(own.node))
            }
        };
        let mut listing =
            words
                .listing("profile", &self.stations)
                .cells("heading-node", name)
                .fixed("heading-distance", 2, |own| own.distance_m);
        for (index, label) in LEVELS.into_iter().enumerate() {
            listing = listing
                .column(label, words.fixed(label, 2), |own| own.levels()[index].map_or(Cell::BLANK, Cell::number));
        }
        let (lines, dots) = LEVELS.split_at(3);
        let chart =
            Chart { x_column: "heading-distance", y_title: words.locale.label(self.level_label()), lines, dots };
        Table { title: self.title(done, words.locale), chart: Some(chart), ..listing.done() }
    }
}
