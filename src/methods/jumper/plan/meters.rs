//! Where the flows are to be measured, and with which orifices.

use super::regime::Chosen;
use crate::methods::jumper::form::sites::bore_at;
use crate::methods::jumper::input::{Plate, Ring, Site};
use crate::methods::jumper::plan::regime::TRUE_LOSSES;
use crate::physics::Line;
use crate::physics::orifice::{AREA_RATIOS, Orifice, READINGS_MM};
use crate::physics::water::Water;
use crate::problem::Place;

/// What a new orifice is to read at the full flow, mm: enough for the reduced one, with little loss.
const NEW_READING_MM: f64 = 250.0;

/// An orifice that was looked at, with its readings at the full and the reduced flow.
pub struct Candidate {
    pub plate: Plate,
    /// Whether it is already there.
    pub exists: bool,
    pub full_mm: f64,
    pub reduced_mm: f64,
}

impl Candidate {
    pub fn serves(&self) -> bool {
        AREA_RATIOS.contains(&self.plate.orifice.area_ratio())
            && self.full_mm <= 0.95 * READINGS_MM.end()
            && !self.reads_too_little()
    }

    /// Rougher pipes would pass less water.
    pub fn reads_too_little(&self) -> bool {
        self.reduced_mm / TRUE_LOSSES.high < *READINGS_MM.start()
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
        Site::Jumper(node) => {
            let index = ring.jumpers.iter().position(|jumper| jumper.node == node);
            index.map_or(0.0, |index| chosen.flows.jumpers[index])
        }
    }
}

/// Keeps in the ring the orifices that serve, and adds new ones where a flow is needed.
pub fn choose(ring: &mut Ring, existing: &[Plate], chosen: &Chosen, water: &Water) -> Vec<Candidate> {
    let candidate = |plate: Plate, exists| {
        let reading =
            |share: f64| plate.orifice.reading_mm(share * flow_at(ring, chosen, plate.site), water.density_kg_m3);
        Candidate { exists, full_mm: reading(1.0), reduced_mm: reading(ring.rules.planned_reduction), plate }
    };
    let on_ring = existing.iter().filter(|plate| flow_at(ring, chosen, plate.site) > 0.0);
    let mut all = Vec::from_iter(on_ring.map(|plate| candidate(plate.clone(), true)));
    let first = ring.trees.supply.links().find(|(_, link)| chosen.flows.pipes[link.edge] > 0.0);
    let first = first.map(|(node, _)| Site::Before(node));
    for needed in meter_sites(ring, &chosen.flows.pipes) {
        let stands_there = |plate: &&Plate| plate.site == needed || needed == Site::Source && Some(plate.site) == first;
        if all.iter().any(|own| own.serves() && stands_there(&&own.plate)) {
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
        all.push(candidate(Plate { site, line, orifice, place: Place::default() }, false));
    }
    ring.plates = all.iter().filter(|own| own.serves()).map(|own| own.plate.clone()).collect();
    all
}
