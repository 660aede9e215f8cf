//! Gives the water pipes of a site that has a year the loss limits of Order 325.

use super::fields::YEAR;
use crate::locale::Message;
use crate::methods::insulation::input::{Coolant, Pipe, Site};
use crate::network::laying::INSULATION;
use crate::network::norms::{Conditions, Design, Norm};
use crate::physics::units::W_PER_KCAL_H;
use crate::physics::{Line, PerLine};
use crate::problem::Findings;
use crate::workbook::Row;

/// The tables end here.
const HOTTEST_C: f64 = 150.0;

/// A limit that is typed stands.
pub fn is_covered(pipe: &Pipe) -> bool {
    matches!(pipe.coolant, Coolant::Water) && pipe.temperature_c <= HOTTEST_C && pipe.targets.most_loss_w_m.is_none()
}

pub fn set_targets(row: &Row, site: &mut Site, is_long_year: bool, findings: &mut Findings) {
    let Some(year) = row.get(&YEAR).number(findings) else { return };
    let (name, laying, ambient_c) =
        (row.get(&INSULATION).text(findings).unwrap_or_default(), site.laying, site.ambient_c);
    let design = Design { year: year as i16, is_long_year, insulation: &name };
    let covered =
        Vec::from_iter(site.pipes.iter().filter(|pipe| is_covered(pipe)).map(|own| (own.outer_mm, own.temperature_c)));
    let of_pair = match covered[..] {
        [(outer_mm, a), (other_mm, b)] if outer_mm == other_mm => Norm::by_order(
            design,
            laying,
            outer_mm,
            Conditions { water_c: PerLine { supply: a.max(b), back: a.min(b) }, ambient_c },
        ),
        _ => None,
    };
    for pipe in site.pipes.iter_mut().filter(|pipe| pipe.targets.most_loss_w_m.is_none()) {
        let of_pipe = || {
            let by_order = |at| Norm::by_order(design, laying, pipe.outer_mm, at);
            Some(Norm::of_one_pipe(Line::Supply, (pipe.temperature_c, ambient_c), laying, by_order)?.0)
        };
        let norm = if laying.is_underground() { of_pair.clone() } else { of_pipe() };
        let Some(mut norm) = norm.filter(|norm| is_covered(pipe) && norm.loss.supply > 0.0) else {
            let is_aimless = pipe.is_chosen && !pipe.targets.any();
            let tell = if is_aimless { Findings::error } else { Findings::warn };
            tell(findings, pipe.place.clone(), Message::new("no-norm-for-pipe"));
            continue;
        };
        if laying.is_underground() {
            pipe.targets.most_pair_loss_w_m = Some(W_PER_KCAL_H * norm.loss.sum());
        } else {
            pipe.targets.most_loss_w_m = Some(W_PER_KCAL_H * norm.loss.supply);
            norm.readings[0].line = None;
        }
        norm.tell_gaps(&pipe.place, findings);
        pipe.norm = Some(norm);
    }
}
