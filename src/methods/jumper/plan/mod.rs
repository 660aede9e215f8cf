//! Preparing a test by 5.2: the regime, the gauges and the orifices.

mod programme;
mod regime;
mod workbook;

use regime::{Chosen, Station, Supply};
use serde_json::json;

use super::checks::{LEAST_PRESSURE, untested_bands};
use super::form::fields::{EXPECTED_PRESSURE, EXPECTED_TEMPERATURE, SOURCE_LOSS};
use super::form::{self, bore_at};
use super::input::{Plate, Ring, Site, Tapping};
use crate::document::prose::Draft;
use crate::drafting::words::line_name;
use crate::forms::rules::RuleSet;
use crate::locale::{Locale, Message};
use crate::methods::method::{Earlier, Outcome};
use crate::network::{self, RoughnessOrigin};
use crate::physics::orifice::{AREA_RATIOS, Orifice, READINGS_MM};
use crate::physics::water::Water;
use crate::physics::{Line, pipes};
use crate::problem::{Finding, Findings, Place};
use crate::workbook::blank::Filling;
use crate::workbook::{Cell, Contents};

/// What a new orifice is to read at the full flow, mm: enough for the reduced one, with little loss.
const NEW_READING_MM: f64 = 250.0;
/// The second static regime is this much above the first, kgf/cm².
const STATIC_STEP: f64 = 1.0;
const USUAL_TEMPERATURE_C: f64 = 40.0;

pub struct Plan {
    ring: Ring,
    water: Water,
    temperature_c: f64,
    station: Station,
    source_loss_m: f64,
    chosen: Chosen,
    return_pressure: f64,
    points: Vec<usize>,
    /// Every orifice that was looked at, and whether it is already there.
    meters: Vec<(Plate, bool)>,
    workbook: Filling,
}

/// Under the Order a blank roughness goes by the pipe's age.
fn set_roughness(ring: &mut Ring, earlier: &Earlier, findings: &mut Findings) {
    if let Some(earlier) = &earlier.roughness {
        network::take_earlier_roughness(&mut ring.network, earlier, false, findings);
    }
    for index in (0..ring.network.pipes.len()).filter(|_| ring.rules.has_roughness_by_age()) {
        let (age, pipe) = (ring.age(index), &mut ring.network.pipes[index]);
        if pipe.roughness_origin == RoughnessOrigin::Default && pipe.geometry().is_some() {
            match age.and_then(|age| ring.rules.preliminary_roughness_mm(age, pipe.line)) {
                Some(roughness) => pipe.roughness_mm = roughness.min(pipe.bore_mm.unwrap_or(f64::MAX) / 4.0),
                None => findings.error(pipe.places[0].clone(), Message::new("pipe-age-unknown")),
            }
        }
    }
}

/// The source, and the section after each jumper on the way or fork, so that each jumper's flow is known.
fn meter_sites(ring: &Ring, flows: &[f64]) -> Vec<Site> {
    let tree = &ring.trees.supply;
    let mut has_outlet = vec![false; ring.network.node_count()];
    ring.jumpers.iter().for_each(|jumper| has_outlet[jumper.node] = true);
    let has_one_main = tree.links().filter(|(_, link)| link.node == tree.root && flows[link.edge] > 0.0).count() == 1;
    has_outlet[tree.root] = !has_one_main;
    let further =
        tree.links().filter(|(_, link)| flows[link.edge] > 0.0 && std::mem::replace(&mut has_outlet[link.node], true));
    has_one_main.then_some(Site::Source).into_iter().chain(further.map(|(node, _)| Site::Before(node))).collect()
}

fn flow_at(ring: &Ring, chosen: &Chosen, site: Site) -> f64 {
    match site {
        Site::Source => chosen.flows.total(),
        Site::Before(node) => ring.trees.supply.parent[node].map_or(0.0, |link| chosen.flows.pipes[link.edge]),
        Site::Jumper(node) => ring
            .jumpers
            .iter()
            .zip(&chosen.flows.jumpers)
            .find(|(jumper, _)| jumper.node == node)
            .map_or(0.0, |(_, flow)| *flow),
    }
}

/// At the full and the reduced flow, mm.
fn readings_mm(ring: &Ring, chosen: &Chosen, plate: &Plate, water: &Water) -> [f64; 2] {
    [1.0, ring.rules.planned_reduction]
        .map(|share| plate.orifice.reading_mm(share * flow_at(ring, chosen, plate.site), water.density_kg_m3))
}

fn serves(plate: &Plate, readings: [f64; 2]) -> bool {
    AREA_RATIOS.contains(&plate.orifice.area_ratio()) && readings.iter().all(|reading| READINGS_MM.contains(reading))
}

/// Keeps in the ring the orifices that serve, and adds new ones where a flow is needed.
fn choose_plates(ring: &mut Ring, existing: &[Plate], chosen: &Chosen, water: &Water) -> Vec<(Plate, bool)> {
    let mut all = Vec::from_iter(
        existing.iter().filter(|plate| flow_at(ring, chosen, plate.site) > 0.0).map(|plate| (plate.clone(), true)),
    );
    let mut kept =
        Vec::from_iter(existing.iter().filter(|plate| serves(plate, readings_mm(ring, chosen, plate, water))).cloned());
    let first = ring
        .trees
        .supply
        .links()
        .find(|(_, link)| chosen.flows.pipes[link.edge] > 0.0)
        .map(|(node, _)| Site::Before(node));
    for needed in meter_sites(ring, &chosen.flows.pipes) {
        let stands_there = |plate: &&Plate| plate.site == needed || needed == Site::Source && Some(plate.site) == first;
        if kept.iter().any(|plate| stands_there(&plate)) {
            continue;
        }
        let old = existing.iter().find(stands_there);
        let (site, line) = old.map_or((needed, Line::Supply), |old| (old.site, old.line));
        let pipe_mm = old
            .map(|old| old.orifice.pipe_mm)
            .or_else(|| bore_at(ring, site, line))
            .or_else(|| bore_at(ring, first?, line));
        let Some(pipe_mm) = pipe_mm else { continue };
        let orifice = Orifice::sized(pipe_mm, flow_at(ring, chosen, site), NEW_READING_MM, water.density_kg_m3);
        let plate = Plate { site, line, orifice, place: Place::default() };
        kept.extend(serves(&plate, readings_mm(ring, chosen, &plate, water)).then(|| plate.clone()));
        all.push((plate, false));
    }
    ring.plates = kept;
    all
}

/// The turning points, and between them the fewest nodes that keep within the rules' spacing.
fn gauge_points(ring: &Ring, flows: &[f64], findings: &mut Findings) -> Vec<usize> {
    let (tree, most) = (&ring.trees.supply, ring.rules.most_gauge_spacing_m);
    let mut has_gauge = regime::turning_points(ring, flows);
    let mut since = vec![0.0; has_gauge.len()];
    let mut long = Vec::new();
    for (node, link) in tree.links().filter(|(_, link)| flows[link.edge] > 0.0) {
        let length = ring.network.pipes[link.edge].length_m.unwrap_or(0.0);
        has_gauge[link.node] |= since[link.node] + length > most && ring.trees.back.reaches(link.node);
        since[node] = length + if has_gauge[link.node] { 0.0 } else { since[link.node] };
        long.extend((length > most).then_some(link.edge));
    }
    if let Some(&first) = long.first() {
        let message = Message::new("gauges-too-far-apart").with("count", long.len()).number("most", most, 0);
        findings.warn(ring.network.pipes[first].places[0].clone(), message);
    }
    tree.order.iter().copied().filter(|&node| has_gauge[node] && ring.trees.back.reaches(node)).collect()
}

pub fn run(contents: &Contents, earlier: &Earlier, findings: &mut Findings) -> Option<Box<dyn Outcome>> {
    let setting = |field| contents.settings.get(field);
    let return_pressure = setting(&EXPECTED_PRESSURE).required(findings, Cell::number);
    let temperature_c = setting(&EXPECTED_TEMPERATURE).number(findings).unwrap_or(USUAL_TEMPERATURE_C);
    let source_loss_m = setting(&SOURCE_LOSS).number(findings).unwrap_or_else(|| {
        findings.warn(
            setting(&SOURCE_LOSS).place(),
            Message::new("setting-assumed").with("column", SOURCE_LOSS.name()).number("value", 0.0, 0),
        );
        0.0
    });
    let mut ring = form::read_ring(contents, true, findings)?;
    set_roughness(&mut ring, earlier, findings);
    let (station, return_pressure) =
        Station::of(&ring, findings).zip(return_pressure).filter(|_| !findings.has_errors())?;

    // The orifices depend on the flows and take some of the head, so the choice is made again with them.
    let (water, named, existing) =
        (form::flows::water_at(temperature_c), ring.jumpers.clone(), std::mem::take(&mut ring.plates));
    let choose = |ring: &mut Ring| {
        ring.jumpers = named.clone();
        let at_source = ring
            .plates
            .iter()
            .filter(|plate| plate.site == Site::Source)
            .map(|plate| plate.orifice)
            .collect::<Vec<_>>();
        let in_plates = |flow| {
            at_source.iter().map(|orifice| orifice.loss_m(orifice.reading_mm(flow, water.density_kg_m3))).sum::<f64>()
        };
        regime::choose(
            ring,
            &Supply {
                head_m: &|flow| station.head_m(flow) - source_loss_m - in_plates(flow),
                density: water.density_kg_m3,
            },
        )
    };
    let first = choose(&mut ring);
    if first.flows.total() <= 0.0 {
        findings.error(setting(&SOURCE_LOSS).place(), Message::new("no-flow-possible"));
        return None;
    }
    choose_plates(&mut ring, &existing, &first, &water);
    let mut chosen = choose(&mut ring);
    let meters = choose_plates(&mut ring, &existing, &chosen, &water);
    chosen.flows = regime::Flows::new(&ring, chosen.flows.jumpers, water.density_kg_m3);
    for jumper in named.iter().filter(|named| ring.jumpers.iter().all(|jumper| jumper.node != named.node)) {
        findings
            .warn(jumper.place.clone(), Message::new("jumper-not-needed").with("name", ring.network.name(jumper.node)));
    }
    let points = gauge_points(&ring, &chosen.flows.pipes, findings);
    let mut plan = Plan {
        ring,
        water,
        temperature_c,
        station,
        source_loss_m,
        chosen,
        return_pressure,
        points,
        meters,
        workbook: Filling::default(),
    };
    plan.check(findings);
    plan.workbook = workbook::filling(contents, &plan);
    Some(Box::new(plan))
}

impl Plan {
    fn needed_head_m(&self) -> f64 {
        self.chosen.flows.needed_head_m(&self.ring, &self.chosen.bores_mm)
    }

    /// What the pumps have to spare, for a valve at the source to take.
    fn spare_head_m(&self) -> f64 {
        let plates = self.ring.plates.iter().filter(|plate| plate.site == Site::Source);
        let in_plates: f64 = plates.map(|plate| plate.orifice.loss_m(self.readings_mm(plate)[0])).sum();
        (self.station.head_m(self.chosen.flows.total()) - self.source_loss_m - in_plates - self.needed_head_m())
            .max(0.0)
    }

    fn readings_mm(&self, plate: &Plate) -> [f64; 2] {
        readings_mm(&self.ring, &self.chosen, plate, &self.water)
    }

    fn serves(&self, plate: &Plate) -> bool {
        serves(plate, self.readings_mm(plate))
    }

    /// Above the source; a node without an elevation is taken as level with it.
    fn ground_m(&self, node: usize) -> Option<f64> {
        let network = &self.ring.network;
        Some(network.elevations_m[node]? - network.elevations_m[network.source]?)
    }

    fn head_m(&self, (node, line): Tapping) -> f64 {
        let at_source =
            self.water.head_m(self.return_pressure) + if line == Line::Supply { self.needed_head_m() } else { 0.0 };
        at_source - line.direction() * self.chosen.flows.lost_m[line][node]
    }

    /// In the full regime, and in the lower static one.
    fn pressures(&self, at: Tapping) -> [f64; 2] {
        let heads = [self.head_m(at), self.water.head_m(self.return_pressure)];
        heads.map(|head| (head - self.ground_m(at.0).unwrap_or(0.0)) / self.water.head_m(1.0))
    }

    fn gauge_range(&self, at: Tapping) -> f64 {
        let [full, at_rest] = self.pressures(at);
        pipes::gauge_range(full.max(at_rest + STATIC_STEP))
    }

    fn tappings(&self) -> impl Iterator<Item = Tapping> {
        self.points.iter().flat_map(|&node| Line::BOTH.map(|line| (node, line)))
    }

    /// The least that a stretch between two gauges loses, m, and the least specific loss of a pipe, mm/m.
    fn least_losses(&self) -> [f64; 2] {
        let mut least = [f64::MAX; 2];
        for line in Line::BOTH {
            let mut since = vec![0.0; self.ring.network.node_count()];
            for (node, link) in
                self.ring.trees[line].links().filter(|(_, link)| self.chosen.flows.pipes[link.edge] > 0.0)
            {
                let (pipe, flow) = (&self.ring.network.pipes[link.edge], self.chosen.flows.pipes[link.edge]);
                since[node] = since[link.node] + regime::loss_m(pipe, flow);
                if let Some(length) = pipe.length_m.filter(|_| pipe.given_resistance.is_none()) {
                    least[1] = least[1].min(1000.0 * regime::linear_m(pipe, flow) / length);
                }
                if self.points.contains(&node) {
                    least[0] = least[0].min(std::mem::take(&mut since[node]));
                }
            }
        }
        least
    }

    fn is_enough(&self) -> bool {
        let [loss, specific] = self.least_losses();
        loss >= self.ring.rules.least_loss_m && specific >= self.ring.rules.least_specific_loss
    }

    fn check(&self, findings: &mut Findings) {
        let (network, [loss, specific]) = (&self.ring.network, self.least_losses());
        if !self.is_enough() {
            findings.warn(
                Place::default(),
                Message::new("planned-loss-small").number("loss", loss, 1).number("specific", specific, 1),
            );
        }
        if self.points.iter().any(|&node| self.ground_m(node).is_none()) {
            findings.warn(Place::default(), Message::new("elevations-unknown"));
        }
        let lowest = self
            .tappings()
            .flat_map(|at| self.pressures(at).map(|pressure| (at, pressure)))
            .min_by(|a, b| a.1.total_cmp(&b.1));
        if let Some(((node, line), pressure)) = lowest.filter(|(_, pressure)| *pressure < LEAST_PRESSURE) {
            let message =
                Message::new("planned-pressure-low").with("name", network.name(node)).with("line", line_name(line));
            findings.warn(
                Place::default(),
                message.number("pressure", pressure, 2).number("more", LEAST_PRESSURE - pressure, 2),
            );
        }
        let untested =
            self.ring.rules.clauses.of("age-bands").and(untested_bands(&self.ring, &self.chosen.flows.pipes));
        if let Some(count) = untested.filter(|&count| count > 0) {
            findings.warn(Place::default(), Message::new("age-bands-untested").with("count", count));
        }
    }
}

impl Outcome for Plan {
    fn results(&self) -> serde_json::Value {
        let (ring, flows) = (&self.ring, &self.chosen.flows);
        let jumpers = ring.jumpers.iter().zip(&flows.jumpers).zip(&self.chosen.bores_mm).map(|((jumper, flow), bore)| {
            json!({"name": ring.network.name(jumper.node), "flow_m3h": flow, "bore_mm": bore, "resistance": jumper.resistance(*bore), "available_head_m": self.needed_head_m() - flows.lost_to(jumper.node)})
        });
        let sections = super::report::ring::tested(ring, &flows.pipes).into_iter().map(|(index, ends)| {
            let (pipe, flow, [from, to]) = (&ring.network.pipes[index], flows.pipes[index], ends.map(|node| ring.network.name(node)));
            json!({"from": from, "to": to, "line": pipe.line, "roughness_mm": pipe.roughness_mm, "flow_m3h": flow, "loss_m": regime::loss_m(pipe, flow), "specific_loss_mm_m": pipe.length_m.map(|length| 1000.0 * regime::linear_m(pipe, flow) / length)})
        });
        let points = self.tappings().map(|at| json!({"name": ring.network.name(at.0), "line": at.1, "pressure_kgf_cm2": self.pressures(at)[0], "range_kgf_cm2": self.gauge_range(at)}));
        let orifices = self.meters.iter().map(|(plate, exists)| {
            let [full, reduced] = self.readings_mm(plate);
            json!({"name": ring.site_name(plate.site), "line": plate.line, "bore_mm": plate.orifice.bore_mm, "exists": exists, "serves": self.serves(plate), "reading_mm": full, "reduced_reading_mm": reduced})
        });
        json!({
            "rules": ring.rules.set,
            "flow_m3h": flows.total(),
            "reduced_flow_m3h": flows.total() * ring.rules.planned_reduction,
            "pump_head_m": self.station.head_m(flows.total()),
            "needed_head_m": self.needed_head_m(),
            "losses_suffice": self.is_enough(),
            "jumpers": Vec::from_iter(jumpers),
            "sections": Vec::from_iter(sections),
            "points": Vec::from_iter(points),
            "orifices": Vec::from_iter(orifices),
        })
    }

    fn follows_order(&self) -> bool {
        self.ring.rules.set == RuleSet::Order511
    }

    fn verdict(&self) -> Message {
        let jumpers = self.ring.jumpers.iter().map(|jumper| self.ring.network.name(jumper.node));
        Message::new("verdict-jumper-planned")
            .number("flow", self.chosen.flows.total(), 0)
            .number("head", self.needed_head_m(), 1)
            .list("jumpers", jumpers)
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        programme::draft(self, locale, warnings)
    }

    fn readings_workbook(&self) -> Option<&Filling> {
        Some(&self.workbook)
    }
}
