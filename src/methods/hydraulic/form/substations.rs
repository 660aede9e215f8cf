//! A heat substation that is listed as a subscriber, with its houses listed behind it.

use crate::locale::Message;
use crate::network::Network;
use crate::problem::Findings;
use crate::workbook::words;

/// Its load is theirs if the two agree within this share.
const SAME_LOAD: f64 = 0.15;

/// Leaves the load to the houses.
pub fn count_once(network: &mut Network, findings: &mut Findings) {
    let Some((_, solver)) = network.lines().next() else { return };
    let own = network.draws(|_, subscriber| subscriber.design_flow());
    let with_beyond = solver.tree.accumulate(own.clone());
    for subscriber in &mut network.subscribers {
        let Some(beyond) = subscriber.node.map(|node| with_beyond[node] - own[node]) else { continue };
        let is_named =
            || subscriber.name.split(|c: char| !c.is_alphabetic()).any(|word| words::is("word-substation", word));
        if (beyond / subscriber.design_flow() - 1.0).abs() <= SAME_LOAD && is_named() {
            findings
                .warn(subscriber.place.clone(), Message::new("substation-counted-once").with("name", &subscriber.name));
            subscriber.pass_load_on();
        }
    }
}
