//! A network's heat losses before and after its buildings are insulated, by O. O. Aleksakhin and
//! others, «Теплові режими опалювальної мережі при утепленні будівель». Formula numbers are theirs.

mod form;
mod march;
mod order;
mod report;

use serde_json::json;

use super::method::{Earlier, Method, Outcome};
use crate::document::Cover;
use crate::document::prose::Draft;
use crate::filing::digest::{Digest, Filing, figures};
use crate::locale::{Locale, Message};
use crate::physics::Line;
use crate::problem::{Finding, Findings};
use crate::workbook::Contents;
use form::District;
use march::State;

pub static METHOD: Method = Method {
    form: &form::FORM,
    run,
    plan: None,
    filing: Filing::without_term(|results| {
        let loss = |when: &str| results[when]["loss_kw"].as_f64();
        Digest::without_term(results, figures([("loss_before_kw", loss("before")), ("loss_after_kw", loss("after"))]))
    }),
    examples: &[("report", &[include_str!("example.txt")])],
};

pub struct Results {
    district: District,
    before: State,
    after: State,
    steps: Vec<order::Step>,
    /// Ḡ of the main, (7).
    mean_flow: f64,
}

fn run(contents: &Contents, _: &Earlier, findings: &mut Findings) -> Option<Box<dyn Outcome>> {
    let district = form::read(contents, findings).filter(|_| !findings.has_errors())?;
    let [before, after] =
        [false, true].map(|is_insulated| march::solve(&district, &vec![is_insulated; district.buildings.len()]));
    for state in [&before, &after] {
        march::check(&district, state, findings);
    }
    let (steps, mean_flow) = (order::best(&district, &before), order::mean_flow(&district, &before));
    Some(Box::new(Results { district, before, after, steps, mean_flow }))
}

impl Results {
    /// The return line's and the whole network's losses, as shares of those before.
    fn shares(&self, losses: crate::physics::PerLine<f64>) -> [f64; 2] {
        [losses.back / self.before.losses_kw.back, losses.sum() / self.before.losses_kw.sum()]
    }

    /// μ of the whole group.
    fn group_ratio(&self) -> f64 {
        self.after.load_kw / self.before.load_kw
    }
}

impl Outcome for Results {
    fn results(&self) -> serde_json::Value {
        let (district, network, states) = (&self.district, &self.district.network, [&self.before, &self.after]);
        let whole = |state: &State| json!({"load_kw": state.load_kw, "source_heat_kw": state.source_heat_kw(district), "flow_t_h": state.source_flow_t_h(), "return_c": state.source_return_c(district), "supply_loss_kw": state.losses_kw.supply, "return_loss_kw": state.losses_kw.back, "loss_kw": state.losses_kw.sum()});
        let buildings = district.buildings.iter().enumerate().map(|(index, building)| {
            let [supply, back] = march::radiator_water(&district.design, building.ratio);
            let [before, after] = states.map(|state| json!({"supply_c": state.water_c.supply[building.node], "flow_t_h": 3.6 * state.draws[index]}));
            json!({"name": building.name, "mu": building.ratio, "radiator_supply_c": supply, "radiator_return_c": back, "network_return_c": back + district.approach_c, "nominal_flow_ratio": march::flow_ratio(district, building.ratio), "before": before, "after": after})
        });
        let sections = Line::BOTH.into_iter().flat_map(|line| district.trees[line].links().map(move |(node, link)| (line, node, link))).map(|(line, node, link)| {
            let [before, after] = states.map(|state| state.pipes[link.edge]).map(|pipe| json!({"flow_t_h": 3.6 * pipe.flow, "inlet_c": pipe.ends_c.map(|ends| ends[0]), "outlet_c": pipe.ends_c.map(|ends| ends[1]), "loss_kw": pipe.loss_kw}));
            json!({"from": network.name(link.node), "to": network.name(node), "line": line, "before": before, "after": after})
        });
        let point = |ratio: f64, losses: Option<_>| {
            let (shares, [back, whole]) =
                (losses.map(|losses| self.shares(losses)), order::estimates(ratio, self.mean_flow));
            json!({"group_mu": ratio, "return_ratio": shares.map(|shares| shares[0]), "network_ratio": shares.map(|shares| shares[1]), "estimated_return_ratio": back, "estimated_network_ratio": whole, "estimate_in_range": order::is_in_range(ratio, self.mean_flow)})
        };
        let steps = self.steps.iter().map(|step| {
            let mut about = point(step.group_ratio, step.losses_kw);
            about["name"] = district.buildings[step.building].name.as_str().into();
            about
        });
        json!({
            "verdict": "losses_compared",
            "before": whole(&self.before),
            "after": whole(&self.after),
            "mean_relative_flow": self.mean_flow,
            "change": point(self.group_ratio(), Some(self.after.losses_kw)),
            "buildings": Vec::from_iter(buildings),
            "sections": Vec::from_iter(sections),
            "order": Vec::from_iter(steps),
        })
    }

    fn cover(&self) -> Option<&Cover> {
        Some(&self.district.cover)
    }

    fn verdict(&self) -> Message {
        Message::new("verdict-retrofit").number("before", self.before.losses_kw.sum(), 1).number(
            "after",
            self.after.losses_kw.sum(),
            1,
        )
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        report::draft(self, locale, warnings)
    }
}
