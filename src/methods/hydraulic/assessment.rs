//! What the results mean: the verdict of 3.12, and the analysis of section 5.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};

use super::branches::Branch;
use super::doubts::Doubt;
use super::input::{Lines, Pumping, Site, Test};
use super::sections::{Basis, Section};
use crate::network::{LineState, Pipe};
use crate::physics::standing::Grade;
use crate::physics::{Ends, GRAVITY, Line, PerLine};

/// 3.12 waives stage 2 above this share of metered load.
pub const LEAST_METERED_SHARE: f64 = 0.6;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    #[serde(rename = "stage_2_required")]
    Stage2Required,
    /// Every h is within its limits, but too little of the load is metered.
    ControlTestsRequired,
    #[serde(rename = "stage_2_done")]
    Stage2Done,
    #[serde(rename = "stage_2_not_required")]
    Stage2NotRequired,
    /// The method was broken on some branches.
    Incomplete,
    /// Nothing is established.
    Inconclusive,
}

/// All that leaves the main at one node.
#[derive(Clone, Debug)]
pub struct Offshoot {
    pub junction: usize,
    pub subscribers: usize,
    /// Heat load, or design flow where some load is not given.
    pub load: f64,
    pub certified_load: f64,
    /// Its control point with the largest calculated loss from the source.
    pub far_gauge: Option<usize>,
    /// Stage 2 measured one of its sections.
    pub is_controlled: bool,
    /// Or else its subscribers are right on the main, with no section to test.
    pub has_pipes: bool,
}

impl Verdict {
    pub fn is_final(self) -> bool {
        matches!(self, Self::Stage2Done | Self::Stage2NotRequired)
    }
}

impl Offshoot {
    pub fn certified_share(&self) -> Option<f64> {
        (self.load > 0.0).then(|| self.certified_load / self.load)
    }

    pub fn is_well_metered(&self) -> bool {
        self.certified_share().is_none_or(|share| share > LEAST_METERED_SHARE + 1e-9)
    }
}

/// Where the control tests that 3.12 asks of a poorly metered network are still to be made.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct ControlTests {
    pub main: bool,
    pub offshoots: bool,
}

impl ControlTests {
    fn due(controlled: &[Ends], main: &[usize], offshoots: &[Offshoot]) -> Self {
        let poor = || offshoots.iter().filter(|offshoot| !offshoot.is_well_metered());
        let is_needed = poor().next().is_some();
        let is_main_measured = controlled.iter().any(|ends| ends.iter().all(|end| main.contains(end)));
        Self {
            main: is_needed && !is_main_measured,
            offshoots: poor().any(|own| own.has_pipes) && !poor().any(|own| own.is_controlled),
        }
    }

    pub fn are_due(self) -> bool {
        self.main || self.offshoots
    }
}

/// Means weighted by length, over the sections that have a K.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mean {
    pub count: usize,
    pub length_m: f64,
    pub assumed_mm: Option<f64>,
    pub roughness_mm: Option<f64>,
}

#[derive(Clone, Copy, Debug)]
pub struct Means {
    pub established: Mean,
    pub with_provisional: Mean,
}

impl Means {
    pub fn has_provisional(&self) -> bool {
        self.with_provisional.count > self.established.count
    }
}

#[derive(Clone, Debug)]
pub struct AgeGroup {
    /// Years in service or, if the test has no date, years of laying. None if the year is not given.
    pub span: Option<(i16, Option<i16>)>,
    pub line: Line,
    pub means: Means,
}

pub struct Assessment {
    pub verdict: Verdict,
    /// The line that the main was traced on.
    pub main_line: Line,
    pub main: Vec<usize>,
    pub offshoots: Vec<Offshoot>,
    pub control_tests: ControlTests,
    /// Of the pipes in service, by length.
    pub tested_share: f64,
    pub established_share: f64,
    /// Under half of the main, or a fifth of the network, lies between control points (2.6.2, 2.6.3).
    pub is_too_little: bool,
    pub is_load_known: bool,
    pub certified_share: Option<f64>,
    /// With the load behind portable meters too, as annex Д counts it.
    pub measured_share: Option<f64>,
    pub means: PerLine<Means>,
    /// Without the sections that are rougher than a wall can be.
    pub plausible_means: PerLine<Means>,
    pub ages: Vec<AgeGroup>,
    /// By branch, over the sections that take its h.
    pub excess_energy_kwh: Vec<Option<f64>>,
}

impl Assessment {
    pub fn lines_with_means(&self) -> impl Iterator<Item = Line> {
        Line::BOTH.into_iter().filter(|&line| self.means[line].with_provisional.count > 0)
    }

    pub fn is_unfinished(&self) -> bool {
        !self.verdict.is_final() || self.control_tests.are_due() || self.is_too_little
    }

    pub fn loaded_offshoots(&self) -> impl Iterator<Item = &Offshoot> {
        self.offshoots.iter().filter(|own| own.load > 0.0)
    }

    pub fn poorly_metered(&self) -> usize {
        self.offshoots.iter().filter(|offshoot| !offshoot.is_well_metered()).count()
    }
}

/// The pumps' energy for a head over a flow: ρ·g·V·ΔH·T/η, kW·h.
pub fn pumping_energy_kwh(density_kg_m3: f64, flow_m3h: f64, head_m: f64, pumping: Pumping) -> f64 {
    density_kg_m3 * GRAVITY * flow_m3h * head_m * pumping.hours_a_year / (3.6e6 * pumping.efficiency)
}

pub fn assess(test: &Test, lines: &Lines, branches: &[Branch], sections: &[Section]) -> Assessment {
    let network = &test.network;
    let merit =
        |&line: &Line| (branches.iter().any(|own| own.line == line), test.gauge(network.source, line).is_some());
    let main_line = [Line::Return, Line::Supply].into_iter().max_by_key(merit).unwrap_or(Line::Supply);
    // A meter counts only if it was read.
    let mut is_certified = vec![false; network.subscribers.len()];
    for meter in test.meters.iter().filter(|meter| !test.is_lapsed(meter.site, meter.line)) {
        if let Site::Subscriber(index) = meter.site {
            is_certified[index] = network.subscribers[index].is_certified();
        }
    }
    let controlled = Vec::from_iter(sections.iter().filter(|own| own.basis == Basis::Stage2).map(|own| own.ends));
    // By length; a network that is given by resistances alone goes by their number.
    let has_lengths = sections.iter().any(|own| network.pipes[own.pipe].length_m.is_some());
    let extent = |counts: &dyn Fn(&Section) -> bool| -> f64 {
        let pipes = sections.iter().filter(|own| counts(own)).map(|own| &network.pipes[own.pipe]);
        pipes.map(|pipe| if has_lengths { pipe.length_m.unwrap_or(0.0) } else { 1.0 }).fold(0.0, |sum, own| sum + own)
    };
    let is_load_known = network
        .subscribers
        .iter()
        .all(|subscriber| subscriber.loads_gcal_h.total().is_some() || subscriber.design_flow() == 0.0);
    let load = |index: usize| {
        let subscriber = &network.subscribers[index];
        if is_load_known { subscriber.loads_gcal_h.total().unwrap_or(0.0) } else { subscriber.design_flow() }
    };
    let main = lines[main_line].as_ref().map(|state| state.main(test.main_end)).unwrap_or_default();
    let offshoots = lines[main_line]
        .as_ref()
        .map(|state| offshoots(test, main_line, state, &main, load, &is_certified, &controlled))
        .unwrap_or_default();
    let share = |counts: &dyn Fn(usize) -> bool| {
        let sum = |counts: &dyn Fn(usize) -> bool| {
            network.draws(|index, _| if counts(index) { load(index) } else { 0.0 }).iter().sum::<f64>()
        };
        Some(sum(counts) / sum(&|_| true)).filter(|share| share.is_finite())
    };
    let is_measured = measured_subscribers(test);
    let main_nodes: HashSet<usize> = main.iter().copied().collect();
    let is_on_main = |own: &Section| own.line == main_line && own.ends.iter().all(|end| main_nodes.contains(end));
    let is_tested = |own: &Section| own.branch.or(own.direct).is_some();
    let is_too_little = 2.0 * extent(&|own| is_on_main(own) && is_tested(own)) < extent(&is_on_main)
        || 5.0 * extent(&is_tested) < extent(&|_| true);
    let verdict = match () {
        () if branches.iter().any(Branch::needs_stage_2) => Verdict::Stage2Required,
        () if !sections.iter().any(|own| own.is_established() || own.standing.reason == Some(Doubt::Obstructed)) => {
            Verdict::Inconclusive
        }
        () if branches.iter().any(|own| own.whole.is_breached() || own.hides_excess()) => Verdict::Incomplete,
        () if test.lines_without_source_gauge().next().is_some() => Verdict::Incomplete,
        () if !controlled.is_empty() => Verdict::Stage2Done,
        () if offshoots.iter().all(Offshoot::is_well_metered) => Verdict::Stage2NotRequired,
        () => Verdict::ControlTestsRequired,
    };
    Assessment {
        verdict,
        control_tests: ControlTests::due(&controlled, &main, &offshoots),
        main_line,
        main,
        offshoots,
        tested_share: extent(&is_tested) / extent(&|_| true),
        established_share: extent(&Section::is_established) / extent(&|_| true),
        is_too_little,
        is_load_known,
        certified_share: share(&|index| is_certified[index]),
        measured_share: share(&|index| is_measured[index]),
        means: PerLine::from_fn(|line| {
            means(test, &Vec::from_iter(sections.iter().filter(|section| section.line == line)))
        }),
        plausible_means: PerLine::from_fn(|line| {
            let counts =
                |section: &&Section| section.line == line && !section.is_implausible(&network.pipes[section.pipe]);
            means(test, &Vec::from_iter(sections.iter().filter(counts)))
        }),
        ages: ages(test, sections),
        excess_energy_kwh: excess_energy(test, branches.len(), sections),
    }
}

/// Who has a meter of their own, or is behind one on a section.
fn measured_subscribers(test: &Test) -> Vec<bool> {
    let network = &test.network;
    let mut is_measured = vec![false; network.subscribers.len()];
    let mut is_metered = vec![false; network.pipes.len()];
    for meter in &test.meters {
        match (meter.site, meter.pipe) {
            (Site::Subscriber(index), _) => is_measured[index] = true,
            (_, Some(pipe)) => is_metered[pipe] = true,
            _ => {}
        }
    }
    for (_, solver) in network.lines() {
        let mut is_behind = vec![false; network.node_count()];
        solver.tree.links().for_each(|(node, link)| {
            is_behind[node] = is_behind[link.node] || is_metered[link.edge] && !solver.on_ring[link.edge]
        });
        network
            .subscribers
            .iter()
            .zip(&mut is_measured)
            .for_each(|(subscriber, is_measured)| *is_measured |= subscriber.node.is_some_and(|node| is_behind[node]));
    }
    is_measured
}

fn offshoots(
    test: &Test,
    line: Line,
    state: &LineState,
    main: &[usize],
    load: impl Fn(usize) -> f64,
    is_certified: &[bool],
    controlled: &[Ends],
) -> Vec<Offshoot> {
    let network = &test.network;
    let mut offshoots: Vec<Offshoot> = main
        .iter()
        .map(|&junction| Offshoot {
            junction,
            subscribers: 0,
            load: 0.0,
            certified_load: 0.0,
            far_gauge: None,
            is_controlled: false,
            has_pipes: false,
        })
        .collect();
    let mut owner = vec![usize::MAX; network.node_count()];
    main.iter().enumerate().for_each(|(index, &node)| owner[node] = index);
    for (node, link) in state.tree.links() {
        owner[node] = if owner[node] == usize::MAX { owner[link.node] } else { owner[node] };
    }
    for (index, subscriber) in network.subscribers.iter().enumerate() {
        // The subscriber at the main's very end is on the main.
        if let Some(node) = network.served_node(subscriber).filter(|node| main.last() != Some(node)) {
            let offshoot = &mut offshoots[owner[node]];
            offshoot.has_pipes |= node != offshoot.junction;
            offshoot.subscribers += 1;
            offshoot.load += load(index);
            offshoot.certified_load += if is_certified[index] { load(index) } else { 0.0 };
        }
    }
    let losses = state.losses_to(network);
    for gauge in test.gauges.iter().filter(|gauge| gauge.line == line) {
        let offshoot = &mut offshoots[owner[gauge.node]];
        if gauge.node != offshoot.junction && offshoot.far_gauge.is_none_or(|far| losses[gauge.node] > losses[far]) {
            offshoot.far_gauge = Some(gauge.node);
        }
    }
    for node in controlled.iter().copied().flatten() {
        if let Some(offshoot) = offshoots.get_mut(owner[node]) {
            offshoot.is_controlled |= node != offshoot.junction;
        }
    }
    offshoots.retain(|offshoot| offshoot.subscribers > 0 || offshoot.far_gauge.is_some());
    offshoots
}

fn means(test: &Test, sections: &[&Section]) -> Means {
    let over = |counts: fn(&Section) -> bool| {
        let value = |section: &&&Section| {
            let pipe = &test.network.pipes[section.pipe];
            Some((pipe.length_m?, pipe.roughness_mm, section.values.roughness_mm?))
        };
        let values: Vec<_> =
            sections.iter().filter(|section| counts(section)).filter_map(|section| value(&section)).collect();
        let length_m: f64 = values.iter().map(|value| value.0).sum();
        let mean = |of: fn(&(f64, f64, f64)) -> f64| {
            (length_m > 0.0).then(|| values.iter().map(|value| value.0 * of(value)).sum::<f64>() / length_m)
        };
        Mean {
            count: values.len(),
            length_m: length_m.abs(),
            assumed_mm: mean(|value| value.1),
            roughness_mm: mean(|value| value.2),
        }
    };
    Means {
        established: over(Section::is_established),
        with_provisional: over(|own| own.standing.grade != Grade::NotDetermined),
    }
}

fn ages(test: &Test, sections: &[Section]) -> Vec<AgeGroup> {
    const BANDS: [(i16, Option<i16>); 6] =
        [(0, Some(5)), (6, Some(10)), (11, Some(15)), (16, Some(20)), (21, Some(30)), (31, None)];
    let span = |pipe: &Pipe| match test.age(pipe) {
        Some(age) => BANDS.into_iter().rfind(|band| age >= band.0),
        None => pipe.year.map(|year| (year - year % 5, Some(year - year % 5 + 4))),
    };
    let mut groups = std::collections::BTreeMap::<_, Vec<&Section>>::new();
    for section in sections
        .iter()
        .filter(|section| section.standing.grade != Grade::NotDetermined && section.values.roughness_mm.is_some())
    {
        let span = span(&test.network.pipes[section.pipe]);
        groups.entry((section.line, span.is_none(), span)).or_default().push(section);
    }
    groups
        .into_iter()
        .map(|((line, _, span), sections)| AgeGroup { span, line, means: means(test, &sections) })
        .collect()
}

fn excess_energy(test: &Test, branch_count: usize, sections: &[Section]) -> Vec<Option<f64>> {
    let mut energy = vec![None; branch_count];
    let Some(pumping) = test.pumping else { return energy };
    for section in sections.iter().filter(|section| section.basis.is_measured()) {
        if let Some((branch, loss)) = section.branch.zip(section.loss_m()) {
            let density = test.water[section.line].density_kg_m3;
            *energy[branch].get_or_insert(0.0) +=
                pumping_energy_kwh(density, section.flow_m3h, loss - section.calculated_loss_m(), pumping);
        }
    }
    energy.into_iter().map(|energy| energy.map(|energy: f64| energy.max(0.0))).collect()
}
