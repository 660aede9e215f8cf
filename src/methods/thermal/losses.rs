//! Each stretch's actual losses against its norm: 6.8 and 6.9.

use super::input::{Network, Readings, Section};
use super::norms;
use crate::physics::uncertainty::{self, Interval};
use crate::physics::{Line, PerLine};
use crate::workbook::names;

/// Above this K a stretch needs repair (6.9).
pub const HIGHEST_K: f64 = 1.1;
/// 6.8 allows this heat capacity of water up to 100 °C, kcal/(kg·°C).
const HEAT_CAPACITY: f64 = 1.0;
const DRAWS: usize = 2000;

/// K is judged as it is printed.
pub fn exceeds(k: f64) -> bool {
    (k * 100.0).round() > (HIGHEST_K * 100.0).round()
}

/// Q = c·(G − share·Gп)·(tн − tк)·10³, (27) and (28): the make-up leaks away evenly round the ring.
pub fn actual_loss(line: Line, flow_t_h: f64, makeup_t_h: f64, drop_c: f64) -> f64 {
    HEAT_CAPACITY * (flow_t_h - makeup_share(line) * makeup_t_h) * drop_c * 1000.0
}

pub fn makeup_share(line: Line) -> f64 {
    if line == Line::Supply { 0.25 } else { 0.75 }
}

/// Losses brought to mean-annual conditions: each pipe over its own mean temperature above
/// ground, (30) and (31), and over the pair's underground, (29).
pub fn annual_loss(
    loss: PerLine<f64>,
    is_underground: bool,
    test: (PerLine<f64>, f64),
    annual: (PerLine<f64>, f64),
) -> PerLine<f64> {
    let water = |line| if is_underground { (test.0.supply + test.0.back) / 2.0 } else { test.0[line] };
    PerLine::from_fn(|line| loss[line] * (annual.0[line] - annual.1) / (water(line) - test.1))
}

/// An actual loss under mean-annual conditions, and its norm.
#[derive(Clone, Copy, Debug, Default)]
pub struct Against {
    pub annual: PerLine<f64>,
    pub norm: PerLine<f64>,
}

impl Against {
    pub fn add(&mut self, other: &Self) {
        for line in Line::BOTH {
            self.annual[line] += other.annual[line];
            self.norm[line] += other.norm[line];
        }
    }

    /// K of both lines, (38), or of one, (39) and (40).
    pub fn k(&self, line: Option<Line>) -> f64 {
        line.map_or_else(|| self.annual.sum() / self.norm.sum(), |line| self.annual[line] / self.norm[line])
    }
}

/// The ring between two neighbouring observation points.
#[derive(Clone, Debug)]
pub struct Stretch {
    pub ends: [usize; 2],
    pub drops_c: PerLine<f64>,
    /// In the test.
    pub losses: PerLine<f64>,
    /// The same less the norms of its atypical pieces.
    pub typical_losses: PerLine<f64>,
    /// Each of its sections' share, in the ring's order; an atypical piece has none.
    pub sections: Vec<Option<Against>>,
    pub whole: Against,
    /// All of it is above ground, so that each line has a K.
    pub is_overhead: bool,
    /// Of the whole, the supply line and the return line.
    pub intervals: [Option<Interval>; 3],
}

impl Stretch {
    /// The sections that its K is of.
    pub fn typical<'a>(&'a self, network: &'a Network) -> impl Iterator<Item = &'a Section> {
        network.between(self.ends).zip(&self.sections).filter_map(|(section, share)| share.and(Some(section)))
    }

    /// Each K that is judged, with its interval: of the whole, and above ground of each line.
    pub fn ratios(&self) -> impl Iterator<Item = (Option<Line>, f64, Option<Interval>)> {
        let lines = [None, Some(Line::Supply), Some(Line::Return)].into_iter().zip(self.intervals);
        lines.take(if self.is_overhead { 3 } else { 1 }).map(|(line, interval)| (line, self.whole.k(line), interval))
    }
}

pub fn work_out(network: &Network, readings: &Readings) -> Vec<Stretch> {
    let thermometer = |point: &super::input::Point, line: Line| {
        let line = if point.has_one_thermometer { Line::Supply } else { line };
        uncertainty::errors(&format!("{} {}", line.id(), names::key(&network.nodes[point.node])), DRAWS)
    };
    let meters = ["flow", "make-up"].map(|meter| uncertainty::errors(meter, DRAWS));
    let stretch = |pair: &[super::input::Point]| {
        let ends = [pair[0].node, pair[1].node];
        let errors = [0, 1].map(|end| PerLine::from_fn(|line| thermometer(&pair[end], line)));
        let with_errors = |draw: Option<usize>| {
            let error = |errors: &[f32]| draw.map_or(0.0, |draw| f64::from(errors[draw]));
            let at = |end: usize| {
                PerLine::from_fn(|line| {
                    pair[end].temperatures[line].value_c
                        + pair[end].temperatures[line].error_c * error(&errors[end][line])
                })
            };
            let [flow, makeup] = [(readings.flow_t_h, 0), (readings.makeup_t_h, 1)]
                .map(|(flow, meter)| flow / (1.0 + readings.flow_error_percent / 100.0 * error(&meters[meter])));
            one_stretch(network, readings, ends, [at(0), at(1)], flow, makeup)
        };
        let draws: Vec<Against> = (0..DRAWS).map(|draw| with_errors(Some(draw)).whole).collect();
        let intervals = [None, Some(Line::Supply), Some(Line::Return)]
            .map(|line| Interval::of(draws.iter().map(|draw| draw.k(line)).collect()));
        Stretch { intervals, ..with_errors(None) }
    };
    readings.points.windows(2).map(stretch).collect()
}

fn one_stretch(
    network: &Network,
    readings: &Readings,
    ends: [usize; 2],
    [near, far]: [PerLine<f64>; 2],
    flow: f64,
    makeup: f64,
) -> Stretch {
    let drops_c = PerLine::from_fn(|line| line.direction() * (near[line] - far[line]));
    let losses = PerLine::from_fn(|line| actual_loss(line, flow, makeup, drops_c[line]));
    let water = PerLine::from_fn(|line| (near[line] + far[line]) / 2.0);
    let conditions = |section: &Section| {
        ((water, network.ambient(section, &readings.ambient)), (network.annual_water_c, section.annual_ambient_c))
    };
    // Unlike sections share the measured loss as their norms would under the test's conditions.
    let expected =
        |section: &Section| norms::under(section.normative_loss(), conditions(section).1, conditions(section).0);
    let are_typical = network.are_typical(ends);
    let part = |is_typical: bool| {
        network.between(ends).zip(&are_typical).filter(move |(_, own)| **own == is_typical).map(|(section, _)| section)
    };
    let [all_expected, atypical] = [true, false].map(|is_typical| {
        PerLine::from_fn(|line| part(is_typical).map(|section| expected(section)[line]).sum::<f64>())
    });
    let typical_losses = PerLine::from_fn(|line| losses[line] - atypical[line]);
    let share = |section: &Section| {
        let own = PerLine::from_fn(|line| typical_losses[line] * expected(section)[line] / all_expected[line]);
        let (test, annual) = conditions(section);
        Against {
            annual: annual_loss(own, network.laying(section).is_underground(), test, annual),
            norm: section.normative_loss(),
        }
    };
    let sections = Vec::from_iter(
        network.between(ends).zip(&are_typical).map(|(section, is_typical)| is_typical.then(|| share(section))),
    );
    let mut whole = Against::default();
    sections.iter().flatten().for_each(|section| whole.add(section));
    let is_overhead = part(true).all(|section| !network.laying(section).is_underground());
    Stretch { ends, drops_c, losses, typical_losses, sections, whole, is_overhead, intervals: [None; 3] }
}
