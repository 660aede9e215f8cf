//! Where a reading was taken.

use crate::instruments::instrument::Measures;
use crate::locale::Message;
use crate::methods::hydraulic::input::Site;
use crate::network::Network;
use crate::physics::{Ends, Line};
use crate::problem::question::{Choice, Question, SKIP};
use crate::problem::{Findings, Place};

#[derive(Clone, Copy)]
pub struct Sites<'a> {
    pub network: &'a Network,
    /// With a broken network, a name that is missing from it may be no mistake of its own.
    pub is_sound: bool,
}

impl Sites<'_> {
    pub fn is_known(self, name: &str) -> bool {
        self.network.find_point(name).is_some() || !self.network.spans_named(name).is_empty()
    }

    pub fn locate(self, measures: Measures, name: &str, place: &Place, findings: &mut Findings) -> Option<Site> {
        let network = self.network;
        if measures != Measures::Flow {
            return network.point(name, place, findings).map(Site::Node);
        }
        let name = &network.gazetteer.resolve(
            name,
            place,
            &|name| self.is_known(name) || network.subscriber_names.find(name).is_some(),
            findings,
        )?;
        let node = network.nodes.find(name);
        let on_node = || {
            Vec::from_iter(
                (0..network.subscribers.len())
                    .filter(|&index| node.is_some() && network.subscribers[index].node == node),
            )
        };
        if node == Some(network.source) {
            return Some(Site::Source);
        }
        let feeder =
            |node: usize| Some(Site::Span(Ends::new(network.lines().next()?.1.tree.parent[node]?.node, node).sorted()));
        if let Some(index) = network.subscriber_names.find(name) {
            let own = &network.subscribers[index];
            return if own.is_substation { feeder(own.node?) } else { Some(Site::Subscriber(index)) };
        }
        // Where one pipe comes in and one goes out, there is one flow to mean.
        if let Some(site) = node.filter(|&node| network.is_on_the_way(node) && on_node().is_empty()).and_then(feeder) {
            return Some(site);
        }
        let code = match (&on_node()[..], &network.spans_named(name)[..]) {
            // A chamber that also feeds others is no name for its one subscriber.
            ([only], _) if network.is_dead_end(network.subscribers[*only].node?) => {
                return Some(Site::Subscriber(*only));
            }
            (_, [ends]) if node.is_none() => return Some(Site::Span(*ends)),
            (_, []) if node.is_none() && !network.subscribers.is_empty() => {
                return network.unknown("meter-site-unknown", name, place, findings);
            }
            _ if !self.is_sound => return None,
            _ => "meter-site-ambiguous",
        };
        // A chamber has several pipes that a meter could be on.
        let mut pipes = Vec::from_iter(
            network
                .pipes
                .iter()
                .filter(|pipe| node.is_some_and(|node| pipe.ends.contains(&node)))
                .map(|pipe| network.span_name(pipe.ends)),
        );
        pipes.dedup();
        let choices = pipes
            .iter()
            .chain(on_node().into_iter().map(|index| &network.subscribers[index].name).filter(|own| *own != name));
        let question = Question::new(Message::new("ask-meter-pipe").with("name", name), &[name], place.clone());
        match findings.ask(question.among_labels(&[SKIP]).among(choices.map(|name| Choice::name(name)))) {
            Some(answer) if answer == SKIP => {
                findings.remark(place.clone(), Message::new("name-skipped").with("text", name))
            }
            Some(answer) => return self.locate(measures, &answer, place, findings),
            None => findings.error(place.clone(), Message::new(code).with("name", name).list("sections", &pipes)),
        }
        None
    }
}

/// One instrument's mean, with its certificate's correction.
pub struct Average {
    pub site: Site,
    pub line: Line,
    pub value: f64,
    pub is_mass: bool,
    pub note: Option<String>,
    pub site_place: Place,
    pub value_place: Place,
}
