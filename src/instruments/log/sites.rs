//! How a method knows the places that a log names.

use crate::instruments::instrument::Instrument;
use crate::instruments::inventory;
use crate::network::Network;
use crate::network::gazetteer::{Gazetteer, IsSite};
use crate::problem::Findings;

/// How a method knows its places.
#[derive(Clone, Copy)]
pub struct Sites<'a> {
    pub gazetteer: &'a Gazetteer,
    pub is_site: IsSite<'a>,
    /// Where the lines meet, so that a thermometer is on neither.
    pub is_jumper: IsSite<'a>,
    pub source: &'a str,
    pub instruments: &'a [Instrument],
}

impl<'a> Sites<'a> {
    /// By its name, or by a control point's own label.
    pub(super) fn knows(self, name: &str) -> bool {
        (self.is_site)(name) || self.gazetteer.label(name).is_some()
    }

    /// Those of a network of two lines, with the instruments' sites spelt as it has them.
    pub fn of_network(
        network: &'a Network,
        is_site: IsSite<'a>,
        instruments: &'a mut Vec<Instrument>,
        findings: &mut Findings,
    ) -> Self {
        inventory::place(instruments, &network.gazetteer, is_site, findings);
        let source = network.name(network.source);
        Self { gazetteer: &network.gazetteer, is_site, is_jumper: &|_| false, source, instruments }
    }
}
