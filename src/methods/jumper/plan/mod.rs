//! Preparing a test by 5.2: the regime, the gauges and the orifices.

mod forecast;
mod meters;
mod programme;
mod regime;
mod workbook;

use forecast::{Plan, USUAL_RATING};
use regime::{Station, Supply};
use serde_json::json;

use super::form;
use super::form::fields::{EXPECTED_PRESSURE, EXPECTED_TEMPERATURE, SOURCE_LOSS};
use super::input::Ring;
use super::report::ring::{Tested, tested};
use crate::document::prose::Draft;
use crate::filing::digest::Stored;
use crate::forms::settings;
use crate::locale::{Locale, Message};
use crate::methods::jumper::input::Plate;
use crate::methods::method::{Earlier, Outcome};
use crate::network::RoughnessOrigin;
use crate::physics::units::Pressure;
use crate::physics::water::Water;
use crate::problem::{Finding, Findings};
use crate::workbook::Contents;
use crate::workbook::blank::Filling;

/// The share of the pipes' rating that is planned for.
const RATING_USED: f64 = 0.9;

/// Under the Order a blank roughness goes by the pipe's age.
fn set_roughness(ring: &mut Ring, earlier: &Earlier, findings: &mut Findings) {
    if let Some(earlier) = &earlier.roughness {
        earlier.apply(
            &mut ring.network,
            |own| own.by_nikuradse_mm,
            ring.cover.test_date.or(ring.cover.report_date),
            findings,
        );
    }
    for index in (0..ring.network.pipes.len()).filter(|_| ring.rules.has_roughness_by_age()) {
        let (age, pipe) = (ring.age(index), &mut ring.network.pipes[index]);
        if pipe.roughness_origin == RoughnessOrigin::Default && pipe.geometry().is_some() {
            match age.and_then(|age| ring.rules.preliminary_roughness_mm(age, pipe.line)) {
                Some(roughness) => pipe.roughness_mm = roughness.min(pipe.bore_mm.unwrap_or(f64::MAX) / 4.0),
                None => findings.error(pipe.places.from.clone(), Message::new("pipe-age-unknown")),
            }
        }
    }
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
        findings.warn(ring.network.pipes[first].places.from.clone(), message);
    }
    tree.order.iter().copied().filter(|&node| has_gauge[node] && ring.trees.back.reaches(node)).collect()
}

pub fn run(contents: &Contents, earlier: &Earlier, findings: &mut Findings) -> Option<Box<dyn Outcome>> {
    let setting = |field| contents.settings.get(field);
    let return_pressure = settings::required(contents, &EXPECTED_PRESSURE, findings).map(Pressure::KgfCm2);
    let temperature_c = setting(&EXPECTED_TEMPERATURE).number(findings).unwrap_or(form::USUAL_TEMPERATURE_C);
    let general = form::read_general(contents, findings);
    let source_loss_m = setting(&SOURCE_LOSS).number(findings).unwrap_or_else(|| {
        settings::warn_assumed(contents, &SOURCE_LOSS, 0.0, findings);
        0.0
    });
    let mut ring = form::read_ring(contents, true, findings)?;
    set_roughness(&mut ring, earlier, findings);
    let (station, return_pressure) =
        Station::of(&ring, findings).zip(return_pressure).filter(|_| !findings.has_errors())?;

    // The orifices depend on the flows and take some of the head, so the choice is made again with them.
    let (water, named, existing) =
        (Water::usual(temperature_c), ring.jumpers.clone(), std::mem::take(&mut ring.plates));
    let available_m = |plates: &[Plate], flow| {
        station.head_m(flow) - source_loss_m - regime::source_plates_loss_m(plates, flow, &water)
    };
    let density = water.density_kg_m3;
    let lowest_m = (0..ring.network.node_count()).filter_map(|node| ring.ground_m(node)).fold(0.0, f64::min);
    let rated_head_m = water.head_m(Pressure::KgfCm2(RATING_USED * USUAL_RATING) - return_pressure) + lowest_m;
    let choose = |ring: &mut Ring| {
        ring.jumpers = named.clone();
        let plates = ring.plates.clone();
        regime::choose(ring, &Supply { head_m: &|flow| available_m(&plates, flow), density, rated_head_m })
    };
    let first = choose(&mut ring);
    if first.flows.total() <= 0.0 {
        findings.error(setting(&SOURCE_LOSS).place(), Message::new("no-flow-possible"));
        return None;
    }
    meters::choose(&mut ring, &existing, &first, &water);
    let mut chosen = choose(&mut ring);
    let mut meters = meters::choose(&mut ring, &existing, &chosen, &water);
    let supply = Supply { head_m: &|flow| available_m(&ring.plates, flow), density, rated_head_m };
    let share = regime::driven_share(&ring, &supply, &chosen.flows.jumpers, &chosen.bores_mm).min(1.0);
    chosen.flows = regime::Flows::new(&ring, chosen.flows.jumpers.iter().map(|flow| flow * share).collect(), density);
    for meter in &mut meters {
        (meter.full_mm, meter.reduced_mm) = (meter.full_mm * share * share, meter.reduced_mm * share * share);
    }
    for jumper in named.iter().filter(|named| !ring.has_jumper(named.node)) {
        findings
            .warn(jumper.place.clone(), Message::new("jumper-not-needed").with("name", ring.network.name(jumper.node)));
    }
    let points = gauge_points(&ring, &chosen.flows.pipes, findings);
    let workbook = workbook::filling(contents, &ring, &chosen.bores_mm, &meters, &points);
    let mut plan = Plan {
        ring,
        general,
        water,
        temperature_c,
        station,
        source_loss_m,
        chosen,
        return_pressure,
        points,
        meters,
        workbook,
    };
    workbook::list_instruments(contents, &mut plan);
    plan.check(findings);

    Some(Box::new(plan))
}

impl Outcome for Plan {
    fn results(&self) -> Stored {
        let (ring, flows) = (&self.ring, &self.chosen.flows);
        let jumpers =
            ring.jumpers.iter().zip(&flows.jumpers).zip(&self.chosen.bores_mm).map(|((jumper, flow), bore)| {
                json!({
                    "name": ring.network.name(jumper.node), "flow_m3h": flow, "bore_mm": bore,
                    "resistance": jumper.resistance(*bore),
                    "available_head_m": self.needed_head_m() - flows.lost_to(jumper.node),
                })
            });
        let sections = tested(ring, &flows.pipes).into_iter().map(|Tested { pipe, ends, flow }| {
            json!({
                "from": ring.network.name(ends.from), "to": ring.network.name(ends.to), "line": pipe.line,
                "roughness_mm": pipe.roughness_mm, "flow_m3h": flow, "loss_m": regime::loss_m(pipe, flow),
                "specific_loss_mm_m": regime::specific_loss(pipe, flow),
            })
        });
        let points = self.tappings().map(|at| {
            json!({
                "name": ring.network.name(at.node), "line": at.line,
                "pressure_kgf_cm2": self.full_pressure(at).kgf_cm2(), "range_kgf_cm2": self.gauge_range(at).kgf_cm2(),
            })
        });
        let orifices = self.meters.iter().map(|own| {
            json!({
                "name": ring.site_name(own.plate.site), "line": own.plate.line, "bore_mm": own.plate.orifice.bore_mm,
                "exists": own.exists, "serves": own.serves(),
                "reading_mm": own.full_mm, "reduced_reading_mm": own.reduced_mm,
            })
        });
        Stored::of_plan(json!({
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
        }))
    }

    fn follows_order(&self) -> bool {
        self.ring.rules.set.is_order()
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
