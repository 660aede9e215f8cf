//! The test for hydraulic losses in normal operation, by РД 153-34.1-20.526-00.
//! Clause and formula numbers in this folder are that document's.

mod advice;
mod assessment;
mod branches;
mod checks;
mod filing;
mod flows;
mod form;
mod input;
mod intervals;
mod json;
mod plan;
mod report;
mod sections;

use input::Test;

use super::method::{Earlier, Method, Outcome};
use crate::document::prose::Draft;
use crate::drafting::requirements::Requirement;
use crate::drafting::words::line_name;
use crate::locale::{Locale, Message};
use crate::network::LineState;
use crate::physics::{Line, PerLine};
use crate::problem::{Finding, Findings};
use crate::workbook::Contents;

const ANNEX: &str = include_str!("examples/annex.txt");

pub static METHOD: Method = Method {
    form: &form::FORM,
    run,
    plan: Some(plan::run),
    filing: filing::FILING,
    examples: &[
        ("report", &[ANNEX]),
        ("plan", &[ANNEX, include_str!("examples/plan.txt")]),
        ("log", &[ANNEX, include_str!("examples/log.txt")]),
        ("stage-2", &[ANNEX, include_str!("examples/stage-2.txt")]),
    ],
};

pub struct Results {
    test: Test,
    shares: flows::Shares,
    lines: PerLine<Option<LineState>>,
    branches: Vec<branches::Branch>,
    sections: Vec<sections::Section>,
    assessment: assessment::Assessment,
    requirements: Vec<Requirement>,
}

fn run(contents: &Contents, earlier: &Earlier, findings: &mut Findings) -> Option<Box<dyn Outcome>> {
    let test = form::read(contents, earlier, findings)?;
    let network = &test.network;

    let zones = flows::Zones::new(&test);
    let shares = zones.share(&test, &test.meters.iter().map(|meter| meter.flow_m3h).collect::<Vec<_>>());
    checks::flows(&test, &shares, findings);
    if findings.has_errors() {
        return None;
    }
    let mut lines: PerLine<Option<LineState>> = PerLine::default();
    for (line, solver) in network.lines() {
        // The return line's main ends where the supply line's does.
        let main_end = test.main_end.or_else(|| lines.supply.as_ref()?.main(None).pop());
        let solved = network.solve(solver, &shares.draws(network, line), test.law, &test.water[line], main_end);
        lines[line] = Some(solved.map_err(|fault| network.unbalanced(&fault, findings)).ok()?);
    }
    let direct = sections::direct_resistances(&test, &lines, findings)?;
    let mut branches = branches::find(&test, &lines, &direct);
    let direct_intervals = intervals::simulate(&test, &zones, &lines, &direct, &mut branches);
    branches.iter_mut().for_each(|branch| branch.explain(&test, &lines));
    let sections = sections::work_out(&test, &lines, &branches, &direct, &direct_intervals);
    let assessment = assessment::assess(&test, &lines, &branches, &sections);
    let requirements = checks::requirements(&test, &branches);

    let results = Results { test, shares, lines, branches, sections, assessment, requirements };
    checks::results(&results, findings);
    Some(Box::new(results))
}

impl Results {
    fn lines(&self) -> impl Iterator<Item = (Line, &LineState)> {
        Line::BOTH.into_iter().filter_map(|line| Some((line, self.lines[line].as_ref()?)))
    }

    /// «кт.0 – т.2 (подающая линия)».
    fn span_on_line(&self, ends: [usize; 2], line: Line) -> Message {
        Message::new("span-on-line").with("span", self.test.network.span_name(ends)).with("line", line_name(line))
    }

    fn branch_name(&self, branch: &branches::Branch) -> Message {
        self.span_on_line(branch.ends, branch.line)
    }
}

impl Outcome for Results {
    fn results(&self) -> serde_json::Value {
        json::results(self)
    }

    fn cover(&self) -> Option<&crate::document::Cover> {
        Some(&self.test.cover)
    }

    fn verdict(&self) -> Message {
        if self.assessment.verdict == assessment::Verdict::Stage2Done && self.assessment.control_tests.are_due() {
            return Message::new("verdict-control-tests-remain");
        }
        let due = self.branches.iter().filter(|branch| branch.needs_stage_2()).map(|branch| self.branch_name(branch));
        let verdict =
            Message::new(format!("verdict-{}", self.assessment.verdict.id().replace('_', "-"))).list("branches", due);
        match self.assessment.verdict == assessment::Verdict::Stage2Required && self.assessment.control_tests.are_due()
        {
            true => Message::new("verdict-control-tests-too").with("verdict", verdict),
            false => verdict,
        }
    }

    fn draft(&self, locale: &Locale, warnings: &[Finding]) -> Draft {
        report::draft(self, locale, warnings)
    }
}
