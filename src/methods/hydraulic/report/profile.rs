//! Piezometric graphs (3.7): calculated heads along a route, with the measured ones, over a table of both.

use std::collections::HashMap;

use super::{cells, constants};
use crate::document::drawing::{BLACK, Marker, Pen, SHADE, WHITE};
use crate::document::legend::Sample;
use crate::document::plot::{LABEL_SIZE, Scale, Strip};
use crate::document::table::{Align, Chart, reference};
use crate::document::{Cell, Drawing, Figure, Table, legend, plot, text_area};
use crate::drafting::words::{Words, line_name};
use crate::locale::{Digits, Locale, Message};
use crate::methods::hydraulic::calculation::Calculation;
use crate::methods::hydraulic::input::Test;
use crate::methods::hydraulic::sections;
use crate::physics::{Ends, Line, PerLine};

const PENS: PerLine<&[Pen]> = PerLine { supply: &[Pen::solid(1.1)], back: &[Pen::solid(1.1).dashed(&[5.0, 2.0])] };
const MARKERS: PerLine<Marker> = PerLine { supply: Marker::Circle(BLACK), back: Marker::Circle(WHITE) };
const JOINED: Pen = Pen::solid(0.6).dashed(&[1.0, 1.5]);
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
    fn has_gauge(&self) -> bool {
        self.measured_m.supply.or(self.measured_m.back).is_some()
    }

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

/// How far the graphs' heads, which count from the elevations' zero, are above those of the tables.
pub fn offset_m(done: &Calculation) -> f64 {
    match tie(done) {
        (_, Tie::None) => 0.0,
        (elevation, _) => elevation - done.test.gauges[done.test.heights.datum].height_m,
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
    let offset = offset_m(done);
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

    /// The stations that the table has room for: the ends, then the gauges, then others, evenly.
    fn columns(&self, room: usize) -> Vec<usize> {
        let nodes = Vec::from_iter((0..self.stations.len()).filter(|&at| self.stations[at].pump_head_m.is_none()));
        let rank = |at: &usize| match [nodes.first(), nodes.last()].contains(&Some(at)) {
            true => 0,
            false => 2 - usize::from(self.stations[*at].has_gauge()),
        };
        let mut shown = Vec::new();
        for wanted in 0..3 {
            let alike = Vec::from_iter(nodes.iter().copied().filter(|at| rank(at) == wanted));
            let count = alike.len().min(room - shown.len());
            shown.extend((0..count).map(|turn| alike[(2 * turn + 1) * alike.len() / (2 * count)]));
        }
        shown.sort();
        shown
    }

    fn strips(&self, columns: &[usize], done: &Calculation, locale: &Locale) -> Vec<Strip> {
        let at_nodes = |caption, decimals, of: &dyn Fn(&Station) -> Option<f64>| {
            let cell = |&at: &usize| of(&self.stations[at]).map(|value| locale.number(value, Digits::Fixed(decimals)));
            Strip { caption, cells: columns.iter().map(cell).map(Vec::from_iter).collect() }
        };
        // Over several sections, the first value and the last.
        let between = |caption, line: Line, digits, of: &dyn Fn(usize) -> Option<f64>| {
            let value = |own: &Station| {
                own.calculated_m[line].filter(|_| own.pump_head_m.is_none())?;
                Some(locale.number(of(done.lines[line].as_ref()?.tree.parent[own.node]?.edge)?, digits))
            };
            let cell = |pair: &[usize]| {
                let mut values = self.stations[pair[0] + 1..=pair[1]].iter().filter_map(value);
                match (values.next(), values.next_back()) {
                    (Some(first), Some(last)) if first != last => vec![first, format!("…{last}")],
                    (first, _) => Vec::from_iter(first),
                }
            };
            Strip { caption, cells: columns.windows(2).map(cell).collect() }
        };
        let on = |message: Message, line| locale.markup(&message.with("line", line_name(line)));
        let mut strips = vec![
            at_nodes(locale.label("heading-distance"), 1, &|own| Some(own.distance_m)),
            at_nodes(locale.label("strip-elevation"), 2, &|own| own.ground_m),
        ];
        for line in Line::BOTH {
            strips.push(at_nodes(on(Message::new("strip-calculated"), line), 2, &|own| own.calculated_m[line]));
            strips.push(at_nodes(on(Message::new("strip-measured"), line), 2, &|own| own.measured_m[line]));
        }
        let bore = |pipe: usize| done.test.network.pipes[pipe].bore_mm;
        match Line::BOTH.map(|line| between(on(Message::new("strip-bore"), line), line, Digits::Fixed(0), &bore)) {
            [supply, back] if supply.cells == back.cells => {
                strips.push(Strip { caption: locale.label("heading-bore"), ..supply })
            }
            bores => strips.extend(bores),
        }
        strips.extend(done.lines().map(|(line, state)| {
            between(on(Message::new("strip-flow"), line), line, Digits::Fixed(1), &|pipe| Some(state.flows[pipe].abs()))
        }));
        strips
    }

    pub fn figure(&self, done: &Calculation, locale: &Locale) -> Figure {
        let (width, height) = text_area(locale.language, true);
        let (left, right, top) = (172.0, width - 1.0, 4.0);
        let length = self.stations.last().map_or(0.0, |station| station.distance_m).max(1.0);
        let x = Scale::exact(0.0, length, left + plot::COLUMN_PITCH / 2.0, right - plot::COLUMN_PITCH / 2.0);
        let columns = self.columns(((right - left) / plot::COLUMN_PITCH) as usize);
        let places = Vec::from_iter(columns.iter().map(|&at| &self.stations[at]).map(|station| {
            (x.at(station.distance_m), done.test.network.name(station.node).as_str(), station.has_gauge())
        }));
        let strips = self.strips(&columns, done, locale);
        let mut table = plot::table_of_places(&places, &locale.label("heading-node"), &strips, (left, right));
        let datum = match offset_m(done) {
            0.0 => Message::new("note-same-datum"),
            offset => Message::new("note-datum").fixed("offset", offset, 2),
        };
        table.text(&locale.markup(&datum), (0.0, table.height + 8.0), 8.0, Align::Left);
        table.height += 14.0;
        // The annex's heading and the caption share the page.
        let bottom = height - 90.0 - table.height;
        let mut drawing = Drawing::new(width, bottom);

        let scale = |(least, most): (f64, f64), from, to| {
            let margin = (most - least).max(1.0) * 0.08;
            Scale::exact(least - margin, most + margin, from, to)
        };
        let heads = plot::bounds(self.stations.iter().flat_map(|own| own.levels().into_iter().skip(1).flatten()));
        let grounds = Vec::from_iter(self.stations.iter().filter_map(|own| own.ground_m));
        let (lowest, highest) = plot::bounds(grounds.iter().copied());
        // Ground far below the heads gets a scale of its own, or it would flatten them.
        let is_apart = grounds.len() > 1 && heads.0 - highest > (heads.1 - heads.0) / 3.0;
        let floor = if is_apart { bottom - 34.0 } else { bottom };
        let among_heads = grounds.iter().copied().filter(|_| !is_apart && grounds.len() > 1);
        let y = scale(plot::bounds(among_heads.chain([heads.0, heads.1])), floor, top);
        let ground_y = if is_apart { scale((lowest.floor() - 1.0, highest.ceil()), bottom, floor + 8.0) } else { y };
        let points = |y: &Scale, of: &dyn Fn(&Station) -> Option<f64>| {
            Vec::from_iter(
                self.stations.iter().filter_map(|station| Some((x.at(station.distance_m), y.at(of(station)?)))),
            )
        };

        let mut key = Vec::new();
        let ground = points(&ground_y, &|station| station.ground_m);
        if let [first, .., last] = ground[..] {
            drawing.polygon([vec![(first.0, bottom)], ground.clone(), vec![(last.0, bottom)]].concat(), None, SHADE);
        }
        plot::vertical_axis(&mut drawing, &y, (left, right), locale);
        for &(along, ..) in &places {
            drawing.line([(along, top), (along, bottom)], Pen::GRID);
        }
        plot::frame(&mut drawing, (left, top), (right, floor));
        if is_apart {
            plot::vertical_axis(&mut drawing, &ground_y, (left, right), locale);
            plot::frame(&mut drawing, (left, floor + 5.0), (right, bottom));
        }
        let middle = (left - 34.0, (top + bottom) / 2.0);
        drawing.upright_text(&locale.label(self.level_label()), middle, LABEL_SIZE, Align::Centre);
        for line in Line::BOTH {
            let (calculated, measured) =
                (points(&y, &|station| station.calculated_m[line]), points(&y, &|station| station.measured_m[line]));
            key.extend(
                (!calculated.is_empty())
                    .then(|| (Sample::Line(PENS[line]), locale.label(&format!("key-calculated-{}", line.id())))),
            );
            key.extend(
                (!measured.is_empty())
                    .then(|| (Sample::Marker(MARKERS[line]), locale.label(&format!("key-measured-{}", line.id())))),
            );
            drawing.line(calculated, PENS[line][0]);
            drawing.line(measured.clone(), JOINED);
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
        findings.iter().for_each(|&(marker, line, at)| drawing.tag(marker, at, 19.0 * line.direction(), (top, floor)));
        key.extend(findings.first().map(|_| (Sample::Marker(Marker::Finding(0)), locale.label("key-finding"))));
        key.extend(self.has_pump().then(|| (Sample::Marker(Marker::Pump), locale.label("key-pump"))));
        // The key stands beside the graph, over the table's captions.
        let mut beside = Drawing::new(0.0, top);
        legend::append(&mut beside, &key);
        drawing.shapes.append(&mut beside.shapes);
        drawing.append(table, 0.0);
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
        let heads = cells::head_cells(done);
        let source = |own: &Station, index: usize| {
            let line = Line::BOTH[index.checked_sub(1)? % 2];
            let head = match index {
                1 | 2 => heads.get(&(own.node, line))?.clone(),
                _ => reference("pressures", done.test.gauge_index(own.node, line)?, "heading-full-head"),
            };
            own.pump_head_m.is_none().then(|| format!("{head}+{}", constants::offset()))
        };
        for (index, label) in LEVELS.into_iter().enumerate() {
            listing = listing
                .column(label, words.fixed(label, 2), |own| own.levels()[index].map_or(Cell::BLANK, Cell::number))
                .formula_of(|own| source(own, index));
        }
        let (lines, dots) = LEVELS.split_at(3);
        let chart =
            Chart { x_column: "heading-distance", y_title: words.locale.label(self.level_label()), lines, dots };
        Table { title: self.title(done, words.locale), chart: Some(chart), ..listing.done() }
    }
}
