//! Reads a network's sheets, and joins what they hold.

use super::model::Network;
use super::sections::Needs;
use super::subscribers::Unplaced;
use super::{form, plausibility, sections, spelling, subscribers, topology};
use crate::problem::Findings;
use crate::problem::question::Choice;
use crate::workbook::Contents;
use crate::workbook::names::Names;

/// How much of a network could be read.
#[derive(Clone, Copy)]
pub struct Soundness {
    /// Every name is known and everything is joined up.
    pub shape: bool,
    pub subscribers: bool,
}

impl Network {
    /// Reads as much as it can, so that the other sheets' names can still be checked.
    pub fn read(contents: &Contents, findings: &mut Findings) -> Option<(Self, Soundness)> {
        Self::read_with(contents, Needs::default(), subscribers::read, findings)
    }

    /// The same for a method that has no subscribers, or a sheet of its own for them.
    pub fn read_with(
        contents: &Contents,
        needs: Needs,
        subscribers: impl FnOnce(&Contents, Option<&Names>, &mut Findings) -> Vec<Unplaced>,
        findings: &mut Findings,
    ) -> Option<(Self, Soundness)> {
        let sections = sections::read(contents, needs, findings);
        let nodes = sections.as_ref().map(|sections| &sections.nodes);
        let (mut subscribers, are_subscribers_sound) =
            findings.clean(|findings| subscribers(contents, nodes, findings));
        let source_cell = contents.settings.get(&form::SOURCE);
        if let Some(sections) = sections.as_ref().filter(|_| source_cell.is_blank()) {
            let likely = spelling::likely_source(&sections.nodes, sections.pipes.iter().map(|pipe| pipe.ends));
            let nodes = likely.into_iter().chain(
                sections.nodes.all().iter().filter(|name| Some(*name) != likely).take(super::gazetteer::MOST_CHOICES),
            );
            findings.ask(source_cell.question().among(nodes.map(|name| Choice::name(name))).proposing(likely));
        }
        let source_name = source_cell.required(findings, crate::workbook::Cell::text);
        let source_elevation = contents.settings.get(&form::SOURCE_ELEVATION).number(findings);
        let sections = sections?;
        let names = Vec::from_iter(subscribers.iter().map(|own| own.subscriber.name.clone()));
        let mut network = Self::unjoined(sections.nodes, sections.pipes, &names);
        let source = source_name.and_then(|name| network.node(&name, &source_cell.place(), findings));
        network.source = source.unwrap_or(0);
        let is_traceable = source.is_some() && sections.is_whole;
        spelling::place_subscribers(&network, &mut subscribers, findings);
        let ((), is_joined) =
            findings.clean(|findings| topology::join(&mut network, subscribers, is_traceable, findings));
        plausibility::set_elevations(&mut network, source_elevation, findings);
        plausibility::add_surveyed(&mut network, contents, findings);
        let shape = is_traceable && is_joined;
        if shape {
            plausibility::check_shape(&network, findings);
        }
        Some((network, Soundness { shape, subscribers: are_subscribers_sound }))
    }
}
