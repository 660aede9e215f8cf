//! The losses between neighbouring gauges, and the friction that they show: (5) to (13).

use serde::{Deserialize, Serialize};

use super::input::{DESIGN_ROUGHNESS, Ring, Run, Tapping, Test};
use super::rules::Rules;
use super::standing::Standing;
use crate::drafting::words::span_on_line;
use crate::instruments::gauge::HeightOrigin;
use crate::locale::Message;
use crate::network::Pipe;
use crate::physics::friction::{self, DARCY};
use crate::physics::roots::solve_rising;
use crate::physics::uncertainty::{self, DRAWS, Estimate, Interval};
use crate::physics::{Ends, Line};
use crate::workbook::names;

/// Up to this β a stretch is as designed; the limit is that of РД 153-34.1-20.526-00.
pub const HIGHEST_BETA: f64 = 1.15;
/// The Order's limit on the departure from (4), in per cent; ЦЕ-0002 sets none, and takes the same.
pub const SQUARE_LAW_PERCENT: f64 = 10.0;
/// How far a gauge may hang from its node's elevation, where that stands for its height.
pub const NODE_HEIGHT_ERROR_M: f64 = 1.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum State {
    AsDesigned,
    AboveDesign,
    Blockage,
    /// It is not established.
    Inconclusive,
    /// β is over its limit by less than its error.
    WithinError,
}

/// What a stretch loses in one regime, m.
#[derive(Clone, Copy, Debug)]
pub struct Losses {
    /// In its first pipe.
    pub flow: f64,
    /// Between the gauges, with what pumps add, less the orifices.
    pub total: f64,
    pub orifices: f64,
    pub local: f64,
    /// The linear loss of new pipes.
    pub design: f64,
}

impl Losses {
    /// (10).
    pub fn linear(&self) -> f64 {
        self.total - self.local
    }

    /// λ measured over λ design, 5.4.
    pub fn beta(&self) -> f64 {
        self.linear() / self.design
    }

    pub fn resistance(&self) -> f64 {
        self.total / self.flow.powi(2)
    }

    /// The flow that the same head drives, as a share of the design one.
    pub fn capacity(&self) -> Option<f64> {
        (self.total > 0.0).then(|| ((self.local + self.design) / self.total).sqrt())
    }
}

pub struct Stretch {
    pub line: Line,
    /// The node nearer the source first.
    pub ends: Ends,
    /// Those that carry water, from the source out, each with its flow in the full regime.
    pub pipes: Vec<(usize, f64)>,
    pub full: Losses,
    pub reduced: Option<Losses>,
    pub beta_interval: Option<Interval>,
    pub standing: Standing,
    pub state: State,
    /// Its friction is above the design one, but not surely above what the Order expects at its age.
    pub is_usual_for_age: bool,
    /// It departs from (4) by more than the limit and the instruments' errors.
    pub breaks_square_law: bool,
}

/// ΔHм = Σξ·G²/(1.57·10⁸·D⁴), (9); all the loss of a pipe that is given by its resistance.
pub fn local_loss_m(pipe: &Pipe, flow: f64) -> f64 {
    let of_fittings = || pipe.geometry().map_or(0.0, |geometry| friction::resistance(&geometry, 0.0));
    friction::head_loss(pipe.given_resistance.unwrap_or_else(of_fittings), flow)
}

/// ΔHл = λ·L·G²/(1.57·10⁸·D⁵), which is (11) and (12); λ is a function of the bore.
pub fn linear_loss_m(pipe: &Pipe, flow: f64, friction_factor: impl Fn(f64) -> f64) -> f64 {
    let geometry = pipe.geometry().filter(|_| pipe.given_resistance.is_none());
    geometry.map_or(0.0, |pipe| {
        DARCY * friction_factor(pipe.bore_m) * pipe.length_m * pipe.linear_factor * flow * flow / pipe.bore_m.powi(5)
    })
}

/// At the roughness of the Order's table 6; a pipe of unknown age counts as new.
pub fn usual_loss_m(ring: &Ring, pipe: usize, flow: f64) -> f64 {
    let own = &ring.network.pipes[pipe];
    let usual = ring.age(pipe).and_then(|age| Rules::usual_roughness_mm(age, own.line));
    let roughness = usual.map_or(DESIGN_ROUGHNESS, |usual| usual / 1000.0);
    linear_loss_m(own, flow, |bore| friction::nikuradse(roughness.min(bore / 4.0), bore))
}

impl Stretch {
    /// In the direction of the water.
    pub fn tappings(&self) -> Ends<Tapping> {
        self.ends.downstream(self.line).map(|node| Tapping::new(node, self.line))
    }

    pub fn name(&self, ring: &Ring) -> Message {
        span_on_line(ring.network.span_name(self.ends), self.line)
    }

    pub fn each<'a>(&'a self, ring: &'a Ring) -> impl Iterator<Item = (&'a Pipe, f64)> {
        self.pipes.iter().map(|&(pipe, flow)| (&ring.network.pipes[pipe], flow))
    }

    pub fn length_m(&self, ring: &Ring) -> f64 {
        self.each(ring).filter(|(pipe, _)| pipe.given_resistance.is_none()).filter_map(|(pipe, _)| pipe.length_m).sum()
    }

    /// Its bore, if it is plain pipe of one bore and one flow, so that the formulas hold as printed.
    pub fn plain_bore_mm(&self, ring: &Ring) -> Option<f64> {
        let (first, flow) = self.each(ring).next()?;
        let is_alike = |(pipe, own): (&Pipe, f64)| {
            (pipe.bore_mm, own, pipe.linear_factor, pipe.given_resistance) == (first.bore_mm, flow, 1.0, None)
        };
        first.bore_mm.filter(|_| self.each(ring).all(is_alike))
    }

    /// R, mm/m, (11).
    pub fn specific_loss(&self, ring: &Ring) -> f64 {
        1000.0 * self.full.linear() / self.length_m(ring)
    }

    pub fn linear_loss_m(&self, ring: &Ring, friction_factor: impl Fn(f64) -> f64) -> f64 {
        self.each(ring).map(|(pipe, flow)| linear_loss_m(pipe, flow, &friction_factor)).sum()
    }

    /// λ at a β, by (12). Over several bores it is their mean, weighted as their losses are.
    pub fn friction_factor(&self, ring: &Ring, beta: f64) -> Option<f64> {
        (beta > 0.0).then(|| beta * self.full.design / self.linear_loss_m(ring, |_| 1.0))
    }

    /// The one K, mm, with which (13) gives this β. None unless it lies between 0.1 µm and the radius.
    pub fn roughness_mm(&self, ring: &Ring, beta: f64) -> Option<f64> {
        let radius = self.each(ring).filter_map(|(pipe, _)| pipe.bore_mm).fold(f64::MAX, f64::min) / 2000.0;
        let loss = |logarithm: f64| self.linear_loss_m(ring, |bore| friction::nikuradse(logarithm.exp(), bore));
        solve_rising(loss, beta * self.full.design, (1e-7_f64.ln(), radius.ln()))
            .map(|logarithm| 1000.0 * logarithm.exp())
    }

    /// K at the measured β.
    pub fn found_roughness_mm(&self, ring: &Ring) -> Option<f64> {
        self.roughness_mm(ring, self.full.beta())
    }

    /// β with its interval, as far as they are above zero.
    pub fn beta(&self) -> Estimate {
        Estimate::new(self.full.beta(), self.beta_interval).and_then(|beta| (beta > 0.0).then_some(beta))
    }

    /// By what share the two regimes' losses depart from (4).
    pub fn square_law_departure(&self) -> Option<f64> {
        let (full, reduced) = (self.full, self.reduced.filter(|reduced| reduced.total > 0.0)?);
        Some(full.total / reduced.total / ((full.local + full.design) / (reduced.local + reduced.design)) - 1.0)
    }

    pub fn departure_percent(&self) -> Option<f64> {
        Some(100.0 * self.square_law_departure()?)
    }
}

pub fn greatest_departure_percent(stretches: &[Stretch]) -> Option<f64> {
    stretches.iter().filter_map(Stretch::departure_percent).map(f64::abs).reduce(f64::max)
}

/// `flows` are by pipe.
fn losses(ring: &Ring, pipes: &[(usize, f64)], drop_m: f64, run: &Run, flows: &[f64]) -> Losses {
    let each = || pipes.iter().map(|&(pipe, _)| (&ring.network.pipes[pipe], flows[pipe]));
    // An orifice loses head whether or not it was read.
    let plates = ring.plates.iter().filter_map(|plate| {
        let pipe = ring.pipe_of(plate).filter(|edge| pipes.iter().any(|(pipe, _)| pipe == edge))?;
        Some(plate.orifice.loss_at_m(flows[pipe], run.water.density_kg_m3))
    });
    let when_new = |bore| friction::nikuradse(DESIGN_ROUGHNESS, bore);
    let orifices = plates.fold(0.0, |sum, loss| sum + loss);
    Losses {
        flow: flows[pipes[0].0],
        total: drop_m + each().map(|(pipe, _)| pipe.pump_head_m).sum::<f64>() - orifices,
        orifices,
        local: each().map(|(pipe, flow)| local_loss_m(pipe, flow)).sum(),
        design: each().map(|(pipe, flow)| linear_loss_m(pipe, flow, when_new)).sum(),
    }
}

/// By line, from the source out.
pub fn work_out(ring: &Ring, test: &Test) -> Vec<Stretch> {
    let flows = test.full.pipe_flows(ring, |_| 1.0);
    let reduced = test.reduced.as_ref().map(|run| (run, run.pipe_flows(ring, |_| 1.0)));
    let mut stretches = Vec::new();
    for line in Line::BOTH {
        let tree = ring.tree_by_name(line);
        let has_gauge = |node: usize| test.gauges.contains_key(&Tapping::new(node, line));
        let stretch = |&far: &usize| {
            let steps = tree.climb(far).position(|(_, link)| has_gauge(link.node))? + 1;
            let links = Vec::from_iter(tree.climb(far).take(steps).map(|(_, link)| link));
            let pipes = Vec::from_iter(
                links.iter().rev().map(|link| (link.edge, flows[link.edge])).filter(|(_, flow)| *flow > 0.0),
            );
            pipes.first()?;
            let ends = Ends::new(links[steps - 1].node, far);
            let tappings = ends.downstream(line).map(|node| Tapping::new(node, line));
            let of = |run, flows: &[f64]| Some(losses(ring, &pipes, test.drop_m(run, tappings)?, run, flows));
            let full = of(&test.full, &flows).filter(|full| full.design > 0.0)?;
            let reduced = reduced.as_ref().and_then(|(run, flows)| of(run, flows));
            Some(Stretch {
                line,
                ends,
                pipes,
                full,
                reduced,
                beta_interval: None,
                standing: Standing::ESTABLISHED,
                state: State::Inconclusive,
                is_usual_for_age: false,
                breaks_square_law: false,
            })
        };
        stretches.extend(tree.order.iter().filter(|&&node| has_gauge(node)).filter_map(stretch));
    }
    set_intervals(ring, test, &mut stretches);

    stretches
}

/// The error of a gauge's full head in each draw: of its reading, and of the static readings that gave its height.
fn head_errors(ring: &Ring, test: &Test, at: Tapping) -> Vec<f64> {
    let mut sums = vec![0.0; DRAWS];
    if test.gauges[&at].height_origin == HeightOrigin::NodeElevation {
        let errors =
            uncertainty::errors(&format!("height {} {}", at.line.id(), names::key(ring.network.name(at.node))), DRAWS);
        sums = errors.into_iter().map(|error| NODE_HEIGHT_ERROR_M * f64::from(error)).collect();
    }
    let mut add = |at: Tapping, run: &Run, weight: f64| {
        let unread = || run.water.head_m(test.general.gauge_error(None));
        let limit_m = test.gauges.get(&at).map_or_else(unread, |gauge| gauge.error_m(&run.water));
        let name = format!("{} {} {}", run.regime.label(), at.line.id(), names::key(ring.network.name(at.node)));
        let errors = uncertainty::errors(&name, DRAWS);
        sums.iter_mut().zip(errors).for_each(|(sum, error)| *sum += weight * limit_m * f64::from(error));
    };
    add(at, &test.full, 1.0);
    let is_static = test.gauges[&at].height_origin == HeightOrigin::Static;
    let statics =
        Vec::from_iter(test.statics.iter().filter(|run| is_static && run.static_height_m(test.datum, at).is_some()));
    for run in &statics {
        add(test.datum, run, 1.0 / statics.len() as f64);
        add(at, run, -1.0 / statics.len() as f64);
    }
    sums
}

fn set_intervals(ring: &Ring, test: &Test, stretches: &mut [Stretch]) {
    let run = &test.full;
    let errors = |site| uncertainty::errors(&format!("flow {}", names::key(&ring.site_name(site))), DRAWS);
    let meters = Vec::from_iter(run.meters.iter().map(|meter| errors(meter.site)));
    let drops = Vec::from_iter(stretches.iter().map(|stretch| {
        let Ends { from: upstream, to: downstream } = stretch.tappings().map(|at| head_errors(ring, test, at));
        let drop = test.drop_m(run, stretch.tappings()).unwrap_or(0.0);
        Vec::from_iter(upstream.iter().zip(downstream).map(|(upstream, downstream)| drop + upstream - downstream))
    }));
    let mut betas = vec![Vec::with_capacity(DRAWS); stretches.len()];
    for draw in 0..DRAWS {
        let factor = |meter: usize| uncertainty::true_flow(1.0, run.meters[meter].accuracy.class, meters[meter][draw]);
        let flows = run.pipe_flows(ring, factor);
        for ((stretch, drops), betas) in stretches.iter().zip(&drops).zip(&mut betas) {
            betas.push(losses(ring, &stretch.pipes, drops[draw], run, &flows).beta());
        }
    }
    stretches.iter_mut().zip(betas).for_each(|(stretch, betas)| stretch.beta_interval = Interval::of(betas));
}
