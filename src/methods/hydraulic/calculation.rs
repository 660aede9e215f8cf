//! The steps of the calculation, in order.

use super::advice::{self, Advice};
use super::branches::{Branch, Deviation, Status};
use super::diagnosis::{self, Diagnosis};
use super::input::{Lines, Test};
use super::sections::Section;
use super::{assessment, branches, checks, direct, flows, intervals, sections};
use crate::diagnosis::Finding;
use crate::drafting::requirements::Requirement;
use crate::drafting::words::span_on_line;
use crate::locale::Message;
use crate::network::{LineState, Pipe};
use crate::physics::water::Water;
use crate::physics::{Ends, Line};
use crate::problem::{Findings, Place};

pub struct Calculation {
    pub test: Test,
    pub shares: flows::Shares,
    pub lines: Lines,
    pub branches: Vec<Branch>,
    pub diagnosis: Diagnosis,
    pub advice: Vec<Advice>,
    pub sections: Vec<Section>,
    pub assessment: assessment::Assessment,
    pub requirements: Vec<Requirement>,
}

pub fn run(mut test: Test, findings: &mut Findings) -> Option<Calculation> {
    let network = &test.network;
    let zones = flows::Zones::new(&test);
    let shares = zones.share(&test, &test.meters.iter().map(|meter| meter.flow_m3h).collect::<Vec<_>>());
    checks::flows(&test, &shares, findings);
    if findings.has_errors() {
        return None;
    }
    let mut lines = Lines::default();
    for (line, solver) in network.lines() {
        // The return line's main ends where the supply line's does.
        let main_end = test.main_end.or_else(|| lines.supply.as_ref()?.main(None).pop());
        let solved = network.solve(solver, &shares.draws(network, line), test.law, &test.water[line], main_end);
        lines[line] = Some(solved.map_err(|fault| network.unbalanced(&fault, findings)).ok()?);
    }
    branches::measure_pumps(&mut test, &lines, findings);
    let direct = direct::resistances(&test, &lines, findings)?;
    let mut branches = branches::find(&test, &lines, &direct);
    if branches.is_empty() {
        findings.error(Place::default(), Message::new("no-branch"));
        return None;
    }
    let direct_intervals = intervals::simulate(&test, &zones, &lines, &direct, &mut branches);
    let diagnosis = diagnosis::run(&test, &zones, &shares, &lines, &mut branches);
    branches.iter_mut().for_each(|branch| branch.explain(&test, &lines));
    let mut sections = sections::work_out(&test, &lines, &branches, &direct_intervals);
    diagnosis.doubt_obstructed(&test, &mut sections);
    let is_flow_known = |own: &Finding| diagnosis::is_flow_known(&test, &shares, &lines, own.first());
    let advice = advice::of_sections(&test, &sections, &diagnosis.findings, is_flow_known);
    let assessment = assessment::assess(&test, &lines, &branches, &sections);
    let requirements = checks::requirements(&test, &branches);
    Some(Calculation { test, shares, lines, branches, diagnosis, advice, sections, assessment, requirements })
}

impl Calculation {
    pub fn lines(&self) -> impl Iterator<Item = (Line, &LineState)> {
        Line::BOTH.into_iter().filter_map(|line| Some((line, self.lines[line].as_ref()?)))
    }

    pub fn names(&self, ends: Ends) -> Ends<&String> {
        self.test.network.names(ends)
    }

    pub fn pipe(&self, section: &Section) -> &Pipe {
        &self.test.network.pipes[section.pipe]
    }

    /// Its flow in stage 2, or else in stage 1, with that water.
    pub fn measured_at(&self, section: &Section) -> (f64, &Water) {
        section.measured_at(&self.test)
    }

    pub fn span_on_line(&self, ends: Ends, line: Line) -> Message {
        span_on_line(self.test.network.span_name(ends), line)
    }

    /// The worst first.
    pub fn branches_where(&self, is_listed: impl Fn(&Branch) -> bool) -> Vec<&Branch> {
        let mut listed = Vec::from_iter(self.branches.iter().filter(|branch| is_listed(branch)));
        listed.sort_by(|a, b| b.current().excess_m().abs().total_cmp(&a.current().excess_m().abs()));
        listed
    }

    /// Those that await stage 2 with this deviation, and that no wrong instrument explains.
    pub fn due(&self, wanted: Deviation) -> Vec<&Branch> {
        let is_spoiled = |own: &Branch| self.diagnosis.spoiled.iter().any(|all| all.binary_search(&own.index).is_ok());
        self.branches_where(|own| own.needs_stage_2() && own.current().deviation() == wanted && !is_spoiled(own))
    }

    /// The branches that stage 2 measured in part.
    pub fn with_remainders(&self) -> impl Iterator<Item = &Branch> {
        self.branches.iter().filter(|branch| branch.remainder.is_some() && !branch.is_all_measured())
    }

    pub fn branch_count(&self, status: Status) -> usize {
        self.branches.iter().filter(|branch| branch.whole.status == status).count()
    }

    pub fn section_count(&self, counts: impl Fn(&Section) -> bool) -> usize {
        self.sections.iter().filter(|section| counts(section)).count()
    }

    pub fn advised(&self, is_listed: impl Fn(&Advice) -> bool) -> Vec<&Section> {
        self.advice.iter().filter(|own| is_listed(own)).map(|own| &self.sections[own.section]).collect()
    }

    /// Whether the gauges, or else the flowmeters, leave some branch's deviation uncertain.
    pub fn is_limited_by(&self, gauges: bool) -> bool {
        self.due(Deviation::Uncertain)
            .iter()
            .any(|branch| intervals::is_limited_by_gauges(&self.test, &self.sections, branch) == gauges)
    }

    /// A year's pumping energy that the established faults of the pipes take.
    pub fn excess_energy_kwh(&self) -> Option<f64> {
        self.diagnosis.gains.iter().flatten().filter_map(|own| own.lost_energy_kwh).reduce(|a, b| a + b)
    }
}
