//! Each stretch's actual losses against its norm: 6.8 and 6.9.

use super::input::{Conditions, Network, Point, Readings, Section, under};
use crate::drafting::words::label_of;
use crate::physics::standing::{Grade, Standing};
use crate::physics::uncertainty::{self, DRAWS, Interval, true_flow};
use crate::physics::{Ends, Line, PerLine};
use crate::workbook::names;

/// Above this K a stretch needs repair (6.9).
pub const HIGHEST_K: f64 = 1.1;
/// 6.8 allows this heat capacity of water up to 100 °C, kcal/(kg·°C).
const HEAT_CAPACITY: f64 = 1.0;

/// K is judged as it is printed.
pub fn exceeds(k: f64) -> bool {
    (k * 100.0).round() > (HIGHEST_K * 100.0).round()
}

/// An excess is a finding only if the instruments' errors cannot account for it.
pub fn is_excess(k: f64, low: Option<f64>) -> bool {
    exceeds(k) && low.is_some_and(|low| low > HIGHEST_K)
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
fn annual_loss(loss: PerLine<f64>, is_underground: bool, test: Conditions, annual: Conditions) -> PerLine<f64> {
    let water = |line| if is_underground { test.water_c.sum() / 2.0 } else { test.water_c[line] };
    PerLine::from_fn(|line| loss[line] * annual.difference(line) / (water(line) - test.ambient_c))
}

/// The same for two like pipes underground as they really lose: together, in proportion to their mean excess.
fn annual_loss_of_pair(loss: PerLine<f64>, test: Conditions, annual: Conditions) -> PerLine<f64> {
    let excess = |own: Conditions| own.water_c.sum() - 2.0 * own.ambient_c;
    PerLine::from_fn(|line| loss[line] * excess(annual) / excess(test))
}

/// An actual loss under mean-annual conditions, and its norm.
#[derive(Clone, Copy, Debug, Default, serde::Serialize, serde::Deserialize)]
pub struct Against {
    #[serde(rename = "annual_loss_kcal_h")]
    pub annual: PerLine<f64>,
    #[serde(rename = "normative_loss_kcal_h")]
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
        self.annual.of(line) / self.norm.of(line)
    }
}

/// A K that is judged: of one line, or of both.
#[derive(Clone, Copy, Debug, Default)]
pub struct Ratio {
    pub line: Option<Line>,
    pub k: f64,
    pub interval: Option<Interval>,
    /// Its stretch's.
    pub grade: Grade,
}

impl Ratio {
    pub fn is_borderline(self) -> bool {
        self.grade == Grade::Established && self.interval.is_some_and(|interval| interval.contains(HIGHEST_K))
    }

    pub fn is_excess(self) -> bool {
        self.grade == Grade::Established && is_excess(self.k, self.interval.map(|interval| interval.low))
    }
}

/// Why a stretch's K is not established.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Doubt {
    NoCooling,
    SmallCooling,
    SuspectThermometer,
    LargeMakeup,
    UnsteadyRegime,
    ShortLog,
    ImplausibleRatio,
}

impl crate::drafting::standing::Reason for Doubt {
    fn label(self) -> String {
        label_of("ring-doubt", self)
    }
}

/// The ring between two neighbouring observation points.
#[derive(Clone, Debug)]
pub struct Stretch {
    pub ends: Ends,
    pub name: String,
    pub water_c: Ends<PerLine<f64>>,
    pub drops_c: PerLine<f64>,
    /// In the test.
    pub losses: PerLine<f64>,
    /// The same less the norms of its atypical pieces.
    pub typical_losses: PerLine<f64>,
    /// What those would be at the norms.
    pub expected_losses: PerLine<f64>,
    /// Each of its sections' share, in the ring's order; an atypical piece has none.
    pub sections: Vec<Option<Against>>,
    pub whole: Against,
    /// All of it is above ground, so that each line has a K.
    pub is_overhead: bool,
    /// Of the whole, and above ground of each line.
    pub ratios: Vec<Ratio>,
    pub standing: Standing<Doubt>,
}

impl Stretch {
    /// Its K is provisional, and the instruments' errors cannot account for its excess.
    pub fn seems_excessive(&self) -> bool {
        self.standing.grade == Grade::Provisional && Ratio { grade: Grade::Established, ..self.ratios[0] }.is_excess()
    }

    /// The sections that its K is of.
    pub fn typical<'a>(&'a self, network: &'a Network) -> impl Iterator<Item = &'a Section> + Clone {
        network.between(self.ends).zip(&self.sections).filter_map(|(section, share)| share.and(Some(section)))
    }

    /// A section of another kind than the first, among those that its K is of.
    pub fn unlike<'a>(&'a self, network: &'a Network) -> Option<&'a Section> {
        let mut typical = self.typical(network);
        let first = typical.next()?;
        typical.find(|section| section.kind != first.kind)
    }
}

pub fn work_out(network: &Network, readings: &Readings) -> Vec<Stretch> {
    let thermometer = |point: &Point, line: Line| {
        let line = if point.has_one_thermometer { Line::Supply } else { line };
        uncertainty::errors(&format!("{} {}", line.id(), names::key(&network.nodes[point.node])), DRAWS)
    };
    let [flow_errors, makeup_errors] = ["flow", "make-up"].map(|meter| uncertainty::errors(meter, DRAWS));
    let stretch = |pair: &[Point]| {
        let points = Ends::new(&pair[0], &pair[1]);
        let ends = points.map(|point| point.node);
        let with_thermometers = points.map(|point| (point, PerLine::from_fn(|line| thermometer(point, line))));
        let with_errors = |draw: Option<usize>| {
            let error = |errors: &[f32]| draw.map_or(0.0, |draw| errors[draw]);
            let water_c = with_thermometers.as_ref().map(|(Point { temperatures: read, .. }, errors)| {
                PerLine::from_fn(|line| read[line].value_c + read[line].error_c * f64::from(error(&errors[line])))
            });
            let flow = true_flow(readings.flow_t_h, readings.flow_error.class, error(&flow_errors));
            let makeup = true_flow(readings.makeup_t_h, readings.flow_error.class, error(&makeup_errors));
            // (29) errs too, by up to 3 %: so half of the draws do without it.
            let is_by_formula = draw.is_none_or(|draw| draw % 2 == 0);
            one_stretch(network, readings, ends, water_c, [flow, makeup], is_by_formula)
        };
        let (stretch, draws) =
            (with_errors(None), Vec::from_iter((0..DRAWS).map(|draw| with_errors(Some(draw)).whole)));
        let ratio = |line| {
            let interval = Interval::of(draws.iter().map(|draw| draw.k(line)).collect());
            Ratio { line, k: stretch.whole.k(line), interval, grade: Grade::Established }
        };
        let lines = Line::BOTH.map(Some).into_iter().filter(|_| stretch.is_overhead);
        Stretch {
            name: network.span_name(ends),
            ratios: [None].into_iter().chain(lines).map(ratio).collect(),
            ..stretch
        }
    };
    readings.points.windows(2).map(stretch).collect()
}

/// One draw, which needs no name and no ratios.
fn one_stretch(
    network: &Network,
    readings: &Readings,
    ends: Ends,
    water_c: Ends<PerLine<f64>>,
    [flow, makeup]: [f64; 2],
    is_by_formula: bool,
) -> Stretch {
    let drops_c = PerLine::from_fn(|line| line.direction() * (water_c.from[line] - water_c.to[line]));
    let losses = PerLine::from_fn(|line| actual_loss(line, flow, makeup, drops_c[line]));
    let mean_c = PerLine::from_fn(|line| (water_c.from[line] + water_c.to[line]) / 2.0);
    let in_test = |section: &Section| Conditions { water_c: mean_c, ambient_c: section.ambient(&readings.ambient) };
    // Unlike sections share the measured loss as their norms would under the test's conditions.
    let expected = |section: &Section| under(section.normative_loss(), network.annual(section), in_test(section));
    let materials = network.typical_materials(ends);
    let is_typical = |section: &Section| materials[section.kind] > 0.0;
    let part = |wanted: bool| network.between(ends).filter(move |section| is_typical(section) == wanted);
    let [all_expected, atypical] = [true, false]
        .map(|wanted| PerLine::from_fn(|line| part(wanted).map(|section| expected(section)[line]).sum::<f64>()));
    let typical_losses = PerLine::from_fn(|line| losses[line] - atypical[line]);
    let share = |section: &Section| {
        let own = PerLine::from_fn(|line| typical_losses[line] * expected(section)[line] / all_expected[line]);
        let (is_underground, test, annual) =
            (section.laying.is_underground(), in_test(section), network.annual(section));
        let annual = if is_underground && !is_by_formula {
            annual_loss_of_pair(own, test, annual)
        } else {
            annual_loss(own, is_underground, test, annual)
        };
        Against { annual, norm: section.normative_loss() }
    };
    let sections = Vec::from_iter(network.between(ends).map(|section| is_typical(section).then(|| share(section))));
    let mut whole = Against::default();
    sections.iter().flatten().for_each(|section| whole.add(section));
    let is_overhead = part(true).all(|section| !section.laying.is_underground());
    let (name, ratios) = Default::default();
    Stretch {
        ends,
        name,
        water_c,
        drops_c,
        losses,
        typical_losses,
        expected_losses: all_expected,
        sections,
        whole,
        is_overhead,
        ratios,
        standing: Standing::ESTABLISHED,
    }
}
