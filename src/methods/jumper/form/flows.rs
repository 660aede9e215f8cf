//! A regime's flows: each meter's, and from them each jumper's.

use std::collections::BTreeMap;

use super::regimes::Means;
use super::sites::site;
use crate::instruments::instrument::{Installed, Measures};
use crate::locale::Message;
use crate::methods::jumper::input::{Differential, General, Mean, Meter, Ring, Run, Site, Tapping};
use crate::physics::Line;
use crate::physics::water::Water;
use crate::problem::Findings;

pub fn complete(
    ring: &Ring,
    means: Means,
    pressures: BTreeMap<Tapping, Mean>,
    accuracy: (&Installed<Site>, General),
    findings: &mut Findings,
) -> Run {
    let Means { regime, temperature_c, .. } = means;
    let record = means.record.clone();
    let water = Water::usual(temperature_c);
    let makeup = means.makeup.map(|flow| flow.volume_m3h(&water));
    let mut run =
        Run { regime, temperature_c, water, makeup, pressures, meters: Vec::new(), balances: Vec::new(), record };
    if !regime.is_static() {
        let is_clean;
        (run.meters, is_clean) = findings.clean(|findings| meters(ring, &means, &water, accuracy, findings));
        if is_clean {
            run.balances = balances(ring, &run, &means, findings);
        }
    }
    run
}

/// In order of site, the supply line's first.
fn meters(
    ring: &Ring,
    means: &Means,
    water: &Water,
    (installed, general): (&Installed<Site>, General),
    findings: &mut Findings,
) -> Vec<Meter> {
    let mut meters: Vec<Meter> = Vec::new();
    for series in means.series.iter().filter(|series| series.measures == Measures::Flow) {
        let place = series.place.clone();
        let site = if series.site.is_empty() { Some(Site::Source) } else { site(ring, &series.site, &place, findings) };
        let Some(site) = site else { continue };
        let plates = Vec::from_iter(
            ring.plates.iter().filter(|plate| plate.site == site && series.line.is_none_or(|line| line == plate.line)),
        );
        let (mut reading, density) = (series.readings[0].value, water.density_kg_m3);
        if let [plate] = plates[..]
            && series.is_of_mercury
            && (plate.orifice.weight() - 1.0).abs() > 0.01
        {
            reading /= plate.orifice.weight();
            findings.warn(place.clone(), Message::new("differential-of-mercury").number("reading", reading, 0));
        }
        let (flow, line) = match (series.is_raw, &plates[..]) {
            (false, _) => (series.flow(reading).volume_m3h(water), series.line.unwrap_or(Line::Supply)),
            (true, [plate]) => (plate.orifice.flow(reading, density), plate.line),
            (true, _) => {
                findings.error(place, Message::new("orifice-unknown").with("name", ring.site_name(site)));
                continue;
            }
        };
        let flow = installed.corrected(Measures::Flow, site, line, flow);
        let accuracy = general.meter_accuracy(installed.at(Measures::Flow, site, line));
        let orifice =
            series.is_raw.then(|| Differential { reading_mm: reading, loss_m: plates[0].orifice.loss_m(reading) });
        meters.push(Meter { site, line, flow, orifice, accuracy, place });
    }
    meters.sort_by_key(|meter| (meter.site, meter.line));
    meters
}

/// A meter measures all the jumpers beyond it. Less the meters inside its zone, it must leave one.
fn balances(ring: &Ring, run: &Run, means: &Means, findings: &mut Findings) -> Vec<Vec<(usize, f64)>> {
    let (tree, meters) = (&ring.trees.supply, &run.meters);
    let at = |site| meters.iter().position(|meter| meter.site == site);
    let in_regime = |code| Message::new(code).with("regime", Message::new(run.regime.label()));
    let mut zones = vec![at(Site::Source); ring.network.node_count()];
    let mut inner: Vec<Vec<usize>> = vec![Vec::new(); meters.len()];
    let mut nest = |outer: Option<usize>, meter: Option<usize>| {
        outer.zip(meter).into_iter().for_each(|(outer, meter)| inner[outer].push(meter))
    };
    for (node, link) in tree.links() {
        nest(zones[link.node], at(Site::Before(node)));
        zones[node] = at(Site::Before(node)).or(zones[link.node]);
    }
    ring.jumpers.iter().for_each(|jumper| nest(zones[jumper.node], at(Site::Jumper(jumper.node))));

    let mut is_spent = vec![false; meters.len()];
    let mut balances = Vec::new();
    for jumper in &ring.jumpers {
        let name = ring.network.name(jumper.node);
        let Some(meter) = at(Site::Jumper(jumper.node)).or(zones[jumper.node]) else {
            findings.error(means.place.clone(), in_regime("jumper-flow-missing").with("name", name));
            continue;
        };
        if std::mem::replace(&mut is_spent[meter], true) {
            findings.error(jumper.place.clone(), in_regime("jumper-flows-joined").with("name", name));
        }
        let terms = Vec::from_iter([(meter, 1.0)].into_iter().chain(inner[meter].iter().map(|&inner| (inner, -1.0))));
        let flow: f64 = terms.iter().map(|&(meter, sign)| sign * meters[meter].flow).sum();
        if flow <= 0.0 {
            let message = in_regime("jumper-flow-not-positive").with("name", name).number("flow", flow, 1);
            findings.error(meters[meter].place.clone(), message);
        }
        balances.push(terms);
    }
    // A meter that no jumper needs is a check on the others.
    for (index, meter) in meters.iter().enumerate().filter(|(index, _)| !is_spent[*index]) {
        let twin = at(meter.site).filter(|&first| first != index);
        let others: f64 =
            twin.map_or_else(|| inner[index].iter().map(|&inner| meters[inner].flow).sum(), |twin| meters[twin].flow);
        let allowed = 2.0 * meter.accuracy.class / 100.0 * meter.flow.max(others) + run.makeup.unwrap_or(0.0);
        if (meter.flow - others).abs() > allowed {
            let message =
                in_regime("flows-disagree").with("name", ring.site_name(meter.site)).number("flow", meter.flow, 1);
            findings.error(meter.place.clone(), message.number("other", others, 1));
        }
    }
    balances
}
