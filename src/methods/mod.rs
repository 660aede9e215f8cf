//! The methods. Each is a folder that reads its form, calculates, and drafts its report; none
//! uses another.

mod balancing;
mod bare;
mod hydraulic;
mod insulation;
mod jumper;
pub mod method;
#[cfg(test)]
mod reference;
mod regime;
mod retrofit;
mod strength;
mod thermal;

use method::Method;

pub const ALL: &[&Method] = &[
    &hydraulic::METHOD,
    &jumper::METHOD,
    &thermal::METHOD,
    &thermal::NORM,
    &balancing::METHOD,
    &bare::METHOD,
    &retrofit::METHOD,
    &regime::METHOD,
    &insulation::METHOD,
    &strength::METHOD,
];

pub fn named(name: &str) -> Option<&'static Method> {
    ALL.iter().copied().find(|method| method.form.method == name)
}
