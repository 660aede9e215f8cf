//! The steps of the calculation, in order.

use super::advice::Outlier;
use super::branches::{Branch, Deviation, Status};
use super::input::{Lines, Test};
use super::sections::Section;
use super::{assessment, branches, checks, direct, flows, intervals, sections};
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
    branches.iter_mut().for_each(|branch| branch.explain(&test, &lines));
    let sections = sections::work_out(&test, &lines, &branches, &direct_intervals);
    let assessment = assessment::assess(&test, &lines, &branches, &sections);
    let requirements = checks::requirements(&test, &branches);
    Some(Calculation { test, shares, lines, branches, sections, assessment, requirements })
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

    /// Those that await stage 2 with this finding.
    pub fn due(&self, wanted: Deviation) -> Vec<&Branch> {
        self.branches_where(|branch| branch.needs_stage_2() && branch.current().deviation() == wanted)
    }

    pub fn branch_count(&self, status: Status) -> usize {
        self.branches.iter().filter(|branch| branch.whole.status == status).count()
    }

    pub fn section_count(&self, counts: impl Fn(&Section) -> bool) -> usize {
        self.sections.iter().filter(|section| counts(section)).count()
    }

    pub fn outliers_where(&self, is_listed: impl Fn(&Outlier) -> bool) -> Vec<&Section> {
        self.assessment
            .outliers
            .iter()
            .filter(|outlier| is_listed(outlier))
            .map(|outlier| &self.sections[outlier.section])
            .collect()
    }

    /// Whether the gauges, or else the flowmeters, leave some branch's deviation uncertain.
    pub fn is_limited_by(&self, gauges: bool) -> bool {
        self.due(Deviation::Uncertain)
            .iter()
            .any(|branch| intervals::is_limited_by_gauges(&self.test, &self.sections, branch) == gauges)
    }

    /// A year's pumping energy that the established excesses take.
    pub fn excess_energy_kwh(&self) -> Option<f64> {
        let counted = self.branches.iter().filter(|own| own.whole.deviation() == Deviation::Excess);
        counted.filter_map(|own| self.assessment.excess_energy_kwh[own.index]).reduce(|a, b| a + b)
    }
}
