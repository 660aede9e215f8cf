//! Preparing a test: the observation points and the regime, 6.3 and 6.4.

mod programme;

use serde_json::json;

use super::checks::{self, LEAST_DROP_C, RING_DROP_C};
use super::form::fields::{CLIMATE, EXPECTED_AMBIENT, FLOW, FORM, MAKEUP, NORMS, POINT, SECTIONS, TEMPERATURES};
use super::input::{Ambient, Network};
use super::{form, norms};
use crate::document::prose::Draft;
use crate::drafting::words::line_label;
use crate::forms::cover;
use crate::instruments::{inventory, log};
use crate::locale::{Locale, Message};
use crate::methods::method::{Earlier, Outcome};
use crate::physics::water::Water;
use crate::physics::{Line, PerLine};
use crate::problem::{Finding, Findings};
use crate::workbook::Contents;
use crate::workbook::blank::{Entry, Filling};

/// A stretch with less of both lines' M is not measured by itself (6.4).
const LEAST_STRETCH_SHARE: f64 = 0.1;
/// Of the ring's volume, an hour.
const MAKEUP_SHARE: f64 = 0.005;

pub struct Plan {
    network: Network,
    expected: Ambient,
    points: Vec<usize>,
    drop_c: f64,
    /// (17) and (18).
    mean_ambient_c: [f64; 2],
    /// At the source.
    water_c: PerLine<f64>,
    /// Along each line, (22) and (23).
    mean_water_c: PerLine<f64>,
    /// Each of the ring's sections' expected specific loss.
    specific: Vec<PerLine<f64>>,
    loss_kcal_h: f64,
    flow_t_h: f64,
    volume_m3: f64,
    density_kg_m3: f64,
    workbook: Filling,
}

/// r = V·ρ·10⁻³/G, (26).
pub fn travel_time_h(volume_m3: f64, density_kg_m3: f64, flow_t_h: f64) -> f64 {
    volume_m3 * density_kg_m3 / 1000.0 / flow_t_h
}

/// Δt by (14) for the smallest stretch's share, to a whole degree as in 8.2, within 6.4's limits.
fn ring_drop_c(least_share: f64) -> f64 {
    (LEAST_DROP_C / least_share).round().clamp(RING_DROP_C.0, RING_DROP_C.1)
}

/// The supply temperature that keeps the mean-annual difference from the surroundings, (15).
fn supply_temperature_c(
    annual_water_c: PerLine<f64>,
    drop_c: f64,
    [test_ambient_c, annual_ambient_c]: [f64; 2],
) -> f64 {
    annual_water_c.sum() / 2.0 + drop_c / 2.0 + test_ambient_c - annual_ambient_c
}

/// One line's M between two nodes, over both lines' M of the whole ring.
fn share(network: &Network, ends: [usize; 2]) -> f64 {
    let material = |ends| network.between(ends).map(|section| section.material_m2()).sum::<f64>();
    material(ends) / (2.0 * material(network.whole_ring()))
}

/// A point wherever the kind changes. A stretch too small to measure joins its smaller neighbour
/// of the same surroundings, if it has one.
fn observation_points(network: &Network) -> Vec<usize> {
    let section = |position: usize| &network.sections[network.ring[position]];
    let end = network.ring.len();
    let mut points: Vec<usize> =
        (0..=end).filter(|&node| node == 0 || node == end || section(node - 1).kind != section(node).kind).collect();
    let is_underground = |position| network.laying(section(position)).is_underground();
    loop {
        let sides = |index: usize| {
            [[points[index - 1], points[index]], [points[index], points[index + 1]]].map(|ends| share(network, ends))
        };
        let is_spare = |&index: &usize| {
            is_underground(points[index] - 1) == is_underground(points[index])
                && sides(index).iter().any(|&side| side < LEAST_STRETCH_SHARE)
        };
        let spare = (1..points.len() - 1)
            .filter(is_spare)
            .min_by(|&a, &b| sides(a).iter().sum::<f64>().total_cmp(&sides(b).iter().sum()));
        let Some(spare) = spare else { return points };
        points.remove(spare);
    }
}

pub fn run(contents: &Contents, _: &Earlier, findings: &mut Findings) -> Option<Box<dyn Outcome>> {
    let (mut network, layout) = form::read_network(contents, findings)?;
    layout.close(&[], &mut network, findings)?;
    let expected = form::ring_ambient(
        contents,
        &EXPECTED_AMBIENT,
        Ambient { indoor: network.annual_ambient.indoor, ..Ambient::default() },
        &network,
        findings,
    );
    if findings.has_errors() {
        return None;
    }
    let points = observation_points(&network);
    let shares: Vec<f64> = points.windows(2).map(|pair| share(&network, [pair[0], pair[1]])).collect();
    let drop_c = ring_drop_c(shares.iter().map(|share| share.max(LEAST_STRETCH_SHARE)).fold(1.0, f64::min));
    for (pair, _) in points.windows(2).zip(&shares).filter(|(_, share)| **share < LEAST_STRETCH_SHARE) {
        findings.warn(
            network.sections[network.ring[pair[0]]].place.clone(),
            Message::new("stretch-too-small").with("stretch", network.span_name([pair[0], pair[1]])),
        );
    }
    checks::coverage(&network, findings);
    let ring = || network.between(network.whole_ring());
    let by_material = |of: &dyn Fn(&super::input::Section) -> f64| {
        ring().map(|section| of(section) * section.material_m2()).sum::<f64>()
            / ring().map(|section| section.material_m2()).sum::<f64>()
    };
    let mean_ambient_c =
        [by_material(&|section| network.ambient(section, &expected)), by_material(&|section| section.annual_ambient_c)];
    let supply = supply_temperature_c(network.annual_water_c, drop_c, mean_ambient_c);
    let water_c = PerLine { supply, back: supply - drop_c };
    let mean_water_c = PerLine::from_fn(|line| water_c[line] - line.direction() * drop_c / 4.0);
    let expected_norm = |section: &super::input::Section| {
        norms::under(
            section.norm,
            (network.annual_water_c, section.annual_ambient_c),
            (mean_water_c, network.ambient(section, &expected)),
        )
    };
    let specific: Vec<PerLine<f64>> = ring().map(expected_norm).collect();
    let loss_kcal_h: f64 =
        ring().zip(&specific).map(|(section, norm)| norm.sum() * section.local_factor * section.length_m).sum();
    let volume_m3 = 2.0 * ring().map(|section| section.volume_m3).sum::<f64>();
    let workbook = workbook(contents, &network, &points);
    let (flow_t_h, density_kg_m3) = (loss_kcal_h / drop_c / 1000.0, Water::at(water_c.sum() / 2.0, 5.0).density_kg_m3);
    Some(Box::new(Plan {
        network,
        expected,
        points,
        drop_c,
        mean_ambient_c,
        water_c,
        mean_water_c,
        specific,
        loss_kcal_h,
        flow_t_h,
        volume_m3,
        density_kg_m3,
        workbook,
    }))
}

/// The workbook as it is, with a row for each point's means and a log with a column for each instrument.
fn workbook(contents: &Contents, network: &Network, points: &[usize]) -> Filling {
    let mut filling =
        Filling::copied(contents, &FORM, &[&SECTIONS, &CLIMATE, &NORMS, &inventory::INSTRUMENTS, &cover::SIGNATORIES]);
    let name = |node: usize| Entry::Text(network.nodes[node].clone());
    filling.tables.insert(TEMPERATURES.id, points.iter().map(|&node| vec![(&POINT, name(node))]).collect());
    let thermometers = points
        .iter()
        .map(|&node| (node, Line::Supply))
        .chain(points.iter().rev().skip(1).map(|&node| (node, Line::Return)));
    let mut columns: Vec<[Entry; 3]> =
        [&log::TIME, &FLOW, &MAKEUP].map(|field| [Entry::Caption(field), Entry::Blank, Entry::Blank]).into();
    columns.extend(
        thermometers
            .map(|(node, line)| [Entry::Caption(&log::TEMPERATURE), name(node), Entry::Label(line_label(line))]),
    );
    filling.wide_log = (0..3).map(|row| columns.iter().map(|column| column[row].clone()).collect()).collect();
    filling
}

impl Plan {
    fn makeup_t_h(&self) -> f64 {
        MAKEUP_SHARE * self.volume_m3
    }

    fn ring_time_h(&self) -> f64 {
        travel_time_h(self.volume_m3, self.density_kg_m3, self.flow_t_h)
    }

    /// The least and greatest hours of warming up, of the main stage and of the wave (6.7).
    fn stages_h(&self) -> [(&'static str, [f64; 2]); 3] {
        let time = self.ring_time_h();
        [("warm_up", [6.0 * time, 8.0 * time]), ("main", [time + 8.0, time + 10.0]), ("wave", [time + 2.0, time + 2.0])]
    }
}

impl Outcome for Plan {
    fn results(&self) -> serde_json::Value {
        let network = &self.network;
        let section = |((section, norm), names): ((&super::input::Section, &PerLine<f64>), &[String])| {
            let by_line = |line| (!network.laying(section).is_underground()).then_some(norm[line]);
            json!({"from": names[0], "to": names[1], "loss_kcal_m_h": norm.sum(), "supply_loss_kcal_m_h": by_line(Line::Supply), "return_loss_kcal_m_h": by_line(Line::Return), "volume_m3": section.volume_m3})
        };
        json!({
            "rules": network.rules.set,
            "kinds": super::json::kinds(network),
            "points": Vec::from_iter(self.points.iter().map(|&node| json!({"name": network.nodes[node]}))),
            "drop_c": self.drop_c,
            "ambient_c": self.mean_ambient_c[0],
            "annual_ambient_c": self.mean_ambient_c[1],
            "supply_c": self.water_c.supply,
            "return_c": self.water_c.back,
            "mean_supply_c": self.mean_water_c.supply,
            "mean_return_c": self.mean_water_c.back,
            "sections": Vec::from_iter(network.between(network.whole_ring()).zip(&self.specific).zip(network.nodes.windows(2)).map(section)),
            "loss_kcal_h": self.loss_kcal_h,
            "flow_t_h": self.flow_t_h,
            "makeup_t_h": self.makeup_t_h(),
            "volume_m3": self.volume_m3,
            "travel_time_h": self.ring_time_h(),
            "stages": self.stages_h().map(|(name, [least, most])| json!({"name": name, "least_h": least, "most_h": most})),
        })
    }

    fn follows_order(&self) -> bool {
        self.network.rules.set == crate::forms::rules::RuleSet::Order511
    }

    fn verdict(&self) -> Message {
        Message::new("verdict-ring-planned")
            .number("temperature", self.water_c.supply, 0)
            .number("flow", self.flow_t_h, 1)
            .number("hours", self.ring_time_h(), 1)
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        programme::draft(self, locale, warnings)
    }

    fn readings_workbook(&self) -> Option<&Filling> {
        Some(&self.workbook)
    }
}
