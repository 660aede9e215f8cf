//! Which stretches' K may be relied on, and how much of the network they cover.

use super::input::{Network, Readings, material_m2};
use super::log::Processed;
use super::losses::{Doubt, Stretch};
use super::suspects::Suspect;
use super::yearly::ratios::Ratios;
use crate::locale::Message;
use crate::physics::standing::Standing;
use crate::physics::{Bounds, Ends, Line};

/// A smaller drop on a stretch cannot be measured well (6.4), °C.
pub const LEAST_DROP_C: f64 = 2.0;
/// The make-up that 6.4 expects, as a share of the ring's volume an hour.
pub const MAKEUP_SHARE: f64 = 0.005;
/// A leak of this share of the flow moves K by a few per cent, wherever it is.
const SLIGHT_MAKEUP: f64 = 0.1;
/// Outside these a K tells of a mistake in the data.
pub const PLAUSIBLE_K: Bounds = Bounds::new(0.2, 4.0);

/// The least cooling that two thermometers with this sum of errors can measure: 6.4's 2 °C, less for finer
/// ones than 6.6's, and more where the errors would be over a quarter of it.
fn measurable_drop_c(errors_c: f64) -> f64 {
    LEAST_DROP_C.min(10.0 * errors_c).max(4.0 * errors_c)
}

/// The most make-up that is still the slight leak which (27) and (28) presume.
pub fn slight_makeup_t_h(network: &Network, readings: &Readings) -> f64 {
    (SLIGHT_MAKEUP * readings.flow_t_h).max(MAKEUP_SHARE * network.ring_volume_m3())
}

/// Gives each stretch and its ratios their standing.
pub fn assign(network: &Network, readings: &Readings, suspects: &[Suspect], stretches: &mut [Stretch]) {
    for (index, own) in stretches.iter_mut().enumerate() {
        let is_suspect = suspects.iter().any(|suspect| own.ends.contains(&suspect.node));
        own.standing = of(network, readings, own, index, is_suspect);
        own.ratios.iter_mut().for_each(|ratio| ratio.grade = own.standing.grade);
    }
}

fn of(network: &Network, readings: &Readings, own: &Stretch, index: usize, is_suspect: bool) -> Standing<Doubt> {
    let errors_c = |line: Line| {
        readings.points[index..=index + 1].iter().map(|point| point.temperatures[line].error_c).sum::<f64>()
    };
    let on_a_line = |holds: &dyn Fn(Line) -> bool| Line::BOTH.into_iter().any(holds);
    Standing::ESTABLISHED
        .not_determined_if(
            on_a_line(&|line| own.drops_c[line] <= errors_c(line) + 1e-9 || own.typical_losses[line] <= 0.0),
            Doubt::NoCooling,
        )
        .provisional_if(is_suspect, Doubt::SuspectThermometer)
        .provisional_if(readings.makeup_t_h > slight_makeup_t_h(network, readings), Doubt::LargeMakeup)
        .provisional_if(readings.log.as_ref().is_some_and(Processed::is_unsteady), Doubt::UnsteadyRegime)
        .provisional_if(readings.log.as_ref().is_some_and(Processed::is_short), Doubt::ShortLog)
        .provisional_if(
            on_a_line(&|line| own.drops_c[line] < measurable_drop_c(errors_c(line)) - 1e-9),
            Doubt::SmallCooling,
        )
        .provisional_if(!PLAUSIBLE_K.contains(own.whole.k(None)), Doubt::ImplausibleRatio)
}

/// What the stretches that are measured leave undone, in a test or in its plan.
pub struct Coverage {
    /// Their share of the network's M.
    pub share: f64,
    /// That of the other tests whose K enter the norm.
    pub earlier_share: f64,
    /// Together they are less than the rules ask.
    pub is_too_little: bool,
    /// The kinds that 6.3 wants tested: those that the ring lacks, and those on it that get no K.
    pub absent: Vec<Message>,
    pub unmeasured: Vec<Message>,
    /// The runs of the ring that are not measured, though 6.4 finds them large enough.
    pub to_repeat: Vec<Ends>,
    /// The stretches that seem to lose too much for any dry insulation.
    pub to_inspect: Vec<Ends>,
}

impl Coverage {
    /// `measured` is in the ring's order.
    pub fn of(network: &Network, measured: &[Ends], ratios: Option<&Ratios>) -> Self {
        let share =
            material_m2(measured.iter().flat_map(|&ends| network.between(ends))) / material_m2(&network.sections);
        let earlier_m2 = ratios.map_or(0.0, |own| own.earlier_m2);
        let earlier_share = (earlier_m2 / material_m2(&network.sections)).min(1.0 - share);
        let kinds = Vec::from_iter(measured.iter().filter_map(|&ends| network.measured_kind(ends)));
        let shares = network.kind_shares();
        let has_k = |kind: usize| kinds.contains(&kind) || ratios.is_some_and(|own| !own.of_kinds[kind].is_empty());
        let [absent, unmeasured] = [false, true].map(|is_on_ring| {
            let left = (0..shares.len()).filter(|&kind| shares[kind].must_be_tested && !has_k(kind));
            let left = left.filter(|&kind| (shares[kind].ring_material_m2 > 0.0) == is_on_ring);
            left.map(|kind| network.kinds[kind].name()).collect()
        });
        let starts = [0].into_iter().chain(measured.iter().map(|ends| ends.to));
        let gaps = starts
            .zip(measured.iter().map(|ends| ends.from).chain([network.ring.len()]))
            .map(|(from, to)| Ends::new(from, to));
        Self {
            share,
            earlier_share,
            is_too_little: network.rules.least_ring_share.is_some_and(|least| share + earlier_share < least),
            absent,
            unmeasured,
            to_repeat: gaps.filter(|&ends| network.is_measurable(ends)).collect(),
            to_inspect: Vec::new(),
        }
    }

    pub fn is_unfinished(&self) -> bool {
        self.is_too_little
            || !self.absent.is_empty()
            || !self.unmeasured.is_empty()
            || !self.to_repeat.is_empty()
            || !self.to_inspect.is_empty()
    }
}
