//! Subscribers' flows from the meters' readings: 3.6, formulas (1)–(9).
//!
//! A meter on a section opens a zone, and zones nest. What a zone's metered subscribers and inner
//! zones leave of its flow is shared among the others.

use serde::{Deserialize, Serialize};

use super::input::{Site, Test};
use crate::network::Network;
use crate::physics::water::Water;
use crate::physics::{Line, PerLine};

/// One line's zones, each after the zone that holds it; the first is the source's.
struct Zoning {
    /// Each zone's meter and outer zone.
    zones: Vec<(Option<usize>, usize)>,
    /// By subscriber; none for one who is cut off.
    zone_of: Vec<Option<usize>>,
}

pub struct Zones {
    by_line: PerLine<Zoning>,
    /// Zones metered on both lines, where the hot-water draw is known, with their return meters.
    paired: (Zoning, Vec<Option<usize>>),
    /// At one pressure, so that lines of one temperature have equal volumes.
    densities: PerLine<f64>,
    /// Each subscriber's meters.
    own_meters: Vec<PerLine<Option<usize>>>,
}

/// A zone whose readings do not add up.
#[derive(Clone, Debug)]
pub struct Imbalance {
    pub meter: usize,
    /// The zone's flow less that of the meters inside it.
    pub rest: f64,
    pub has_unmetered: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum FlowBasis {
    Measured,
    /// Shared out of a section meter's flow.
    Zone,
    /// Shared out of the source's flow.
    Source,
    /// Equal by mass to the flow in the other line.
    OtherLine,
    CutOff,
}

pub struct Shares {
    pub flows: PerLine<Vec<f64>>,
    pub bases: PerLine<Vec<FlowBasis>>,
    pub imbalances: Vec<Imbalance>,
    /// The source zone's Aп, or in an open system A.
    pub factor: Option<f64>,
    /// Its Aо, or B.
    pub second_factor: Option<f64>,
    /// Meters of zones whose return exceeds their supply in an open system.
    pub negative_draws: Vec<usize>,
}

impl Shares {
    pub fn draws(&self, network: &Network, line: Line) -> Vec<f64> {
        network.draws(|index, _| self.flows[line][index])
    }
}

impl Zoning {
    /// A meter on a ring bounds nothing, so it opens no zone.
    fn new(test: &Test, line: Line, opens_zone: impl Fn(usize) -> bool) -> Self {
        let network = &test.network;
        let on_line = || (0..test.meters.len()).filter(|&meter| test.meters[meter].line == line && opens_zone(meter));
        let mut zones = vec![(on_line().find(|&meter| test.meters[meter].site == Site::Source), 0)];
        let mut node_zones = vec![0; network.node_count()];
        if let Some(solver) = &network.solvers[line] {
            let mut meter_on = vec![None; network.pipes.len()];
            on_line()
                .for_each(|meter| test.meters[meter].pipe.into_iter().for_each(|pipe| meter_on[pipe] = Some(meter)));
            for (node, link) in solver.tree.links() {
                node_zones[node] = node_zones[link.node];
                if meter_on[link.edge].is_some() && !solver.on_ring[link.edge] {
                    zones.push((meter_on[link.edge], node_zones[node]));
                    node_zones[node] = zones.len() - 1;
                }
            }
        }
        let zone_of =
            network.subscribers.iter().map(|subscriber| Some(node_zones[network.served_node(subscriber)?])).collect();
        Self { zones, zone_of }
    }

    /// Gives each subscriber `fixed + factor·weight`, with one factor for each zone such that the
    /// zone's total is met: formulas (2), (4), (8) and (9). A zone with no total has the factor 1.
    /// Returns the flows, the source zone's factor, and what each zone had left to share.
    fn share(
        &self,
        total: impl Fn(usize) -> Option<f64>,
        parts: &[(f64, f64)],
    ) -> (Vec<f64>, Option<f64>, Vec<(f64, bool)>) {
        let mut sums = vec![(0.0, 0.0); self.zones.len()];
        for (zone, (fixed, weight)) in self.zone_of.iter().zip(parts).filter_map(|(zone, part)| Some(((*zone)?, part)))
        {
            sums[zone] = (sums[zone].0 + fixed, sums[zone].1 + weight);
        }
        let mut factors = vec![0.0; self.zones.len()];
        let mut rests = vec![(0.0, false); self.zones.len()];
        for zone in (0..self.zones.len()).rev() {
            let (fixed, weight) = sums[zone];
            let rest = total(zone).map_or(weight, |total| total - fixed);
            let has_unmetered = weight.abs() > 1e-12;
            factors[zone] = if has_unmetered { (rest / weight).max(0.0) } else { 0.0 };
            rests[zone] = (rest, has_unmetered && weight > 0.0);
            sums[self.zones[zone].1].0 += fixed + factors[zone] * weight;
        }
        let flow = |(zone, (fixed, weight)): (&Option<usize>, &(f64, f64))| {
            zone.map_or(0.0, |zone| fixed + factors[zone] * weight)
        };
        (self.zone_of.iter().zip(parts).map(flow).collect(), rests[0].1.then_some(factors[0]), rests)
    }
}

impl Zones {
    pub fn new(test: &Test) -> Self {
        let mut own_meters = vec![PerLine::default(); test.network.subscribers.len()];
        let mut returns = std::collections::HashMap::new();
        for (index, meter) in test.meters.iter().enumerate() {
            match meter.site {
                Site::Subscriber(subscriber) => own_meters[subscriber][meter.line] = Some(index),
                site if meter.line == Line::Return => drop(returns.insert(site, index)),
                _ => {}
            }
        }
        let twin = |meter: usize| returns.get(&test.meters[meter].site).copied();
        let paired = Zoning::new(test, Line::Supply, |meter| twin(meter).is_some());
        let twins = paired.zones.iter().map(|(meter, _)| twin((*meter)?)).collect();
        Self {
            by_line: PerLine::from_fn(|line| Zoning::new(test, line, |_| true)),
            paired: (paired, twins),
            densities: PerLine::from_fn(|line| Water::usual(test.temperatures_c[line]).density_kg_m3),
            own_meters,
        }
    }

    /// `readings` are the meters' flows, which the simulation of errors varies.
    pub fn share(&self, test: &Test, readings: &[f64]) -> Shares {
        let subscribers = &test.network.subscribers;
        let own = |index: usize, line: Line| self.own_meters[index][line].map(|meter| readings[meter]);
        let first = if self.by_line.supply.zones[0].0.is_some() { Line::Supply } else { Line::Return };
        let second = first.other();
        let by_mass = self.densities[first] / self.densities[second];
        let mut imbalances = Vec::new();
        let mut share_line = |line: Line, part: &dyn Fn(usize) -> (f64, f64)| {
            let zoning = &self.by_line[line];
            let parts: Vec<_> = (0..subscribers.len())
                .map(|index| own(index, line).map_or_else(|| part(index), |flow| (flow, 0.0)))
                .collect();
            let (flows, factor, rests) = zoning.share(|zone| Some(readings[zoning.zones[zone].0?]), &parts);
            let unbalanced =
                zoning.zones.iter().zip(rests).filter(
                    |(_, (rest, has_unmetered))| if *has_unmetered { *rest < -1e-9 } else { rest.abs() > 1e-9 },
                );
            imbalances.extend(unbalanced.filter_map(|((meter, _), (rest, has_unmetered))| {
                Some(Imbalance { meter: (*meter)?, rest, has_unmetered })
            }));
            (flows, factor)
        };
        let mut flows = PerLine::default();
        let (factor, second_factor, negative_draws);
        if let Some(from_supply) = test.draw_from_supply {
            let (draws, draw_factor, negative) = self.hot_water_draws(test, readings);
            let (supply, heating_factor) = share_line(Line::Supply, &|index| {
                (draws[index] * from_supply, subscribers[index].flows_m3h.without_hot_water())
            });
            flows = PerLine { back: share_line(Line::Return, &|index| (0.0, supply[index] - draws[index])).0, supply };
            (factor, second_factor, negative_draws) = (heating_factor, draw_factor, negative);
        } else {
            let unmetered = |index| {
                own(index, second).map_or((0.0, subscribers[index].design_flow()), |flow| (flow / by_mass, 0.0))
            };
            let (leading, first_factor) = share_line(first, &unmetered);
            let (following, following_factor) = share_line(second, &|index| (0.0, leading[index] * by_mass));
            (flows[first], flows[second]) = (leading, following);
            (factor, second_factor, negative_draws) =
                (first_factor, following_factor.map(|own| own * by_mass), Vec::new());
        }
        Shares {
            flows,
            bases: PerLine::from_fn(|line| self.bases(test, line)),
            imbalances,
            factor,
            second_factor,
            negative_draws,
        }
    }

    /// Each subscriber's draw B·Vг, by (5) and (8).
    fn hot_water_draws(&self, test: &Test, readings: &[f64]) -> (Vec<f64>, Option<f64>, Vec<usize>) {
        let (zoning, twins) = &self.paired;
        let part = |(meters, subscriber): (&PerLine<Option<usize>>, &crate::network::Subscriber)| {
            meters.both().map_or((0.0, subscriber.flows_m3h.hot_water.unwrap_or(0.0)), |meters| {
                (readings[meters.supply] - readings[meters.back], 0.0)
            })
        };
        let parts: Vec<_> = self.own_meters.iter().zip(&test.network.subscribers).map(part).collect();
        let (draws, factor, rests) =
            zoning.share(|zone| Some(readings[zoning.zones[zone].0?] - readings[twins[zone]?]), &parts);
        let negative = twins
            .iter()
            .zip(rests)
            .filter(|(_, (rest, has_unmetered))| *has_unmetered && *rest < 0.0)
            .filter_map(|(twin, _)| *twin);
        (draws, factor, negative.collect())
    }

    fn bases(&self, test: &Test, line: Line) -> Vec<FlowBasis> {
        let zoning = &self.by_line[line];
        let basis = |(zone, meters): (&Option<usize>, &PerLine<Option<usize>>)| match *zone {
            None => FlowBasis::CutOff,
            _ if meters[line].is_some() => FlowBasis::Measured,
            _ if line == Line::Supply && meters.back.is_some() && test.draw_from_supply.is_none() => {
                FlowBasis::OtherLine
            }
            Some(0) if zoning.zones[0].0.is_none() => FlowBasis::OtherLine,
            Some(0) => FlowBasis::Source,
            Some(_) => FlowBasis::Zone,
        };
        zoning.zone_of.iter().zip(&self.own_meters).map(basis).collect()
    }
}
