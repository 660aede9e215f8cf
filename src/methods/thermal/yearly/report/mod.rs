//! The norm's part of a report. Its tables are one chain of formulas, from a tabular value to the year's total.

pub mod conclusions;
mod ratios;
mod sections;
mod year;

use serde_json::{Value, json};

use super::YearlyNorm;
use super::insulation::{Month, heat_gcal};
use super::ratios::Group;
use crate::document::drawing::WHITE;
use crate::document::table::{ranges, reference};
use crate::document::{Figure, Table, graph, text_area};
use crate::drafting::inputs::Inputs;
use crate::drafting::words::Words;
use crate::locale::Locale;
use crate::methods::thermal::form::fields::{ANNUAL_AMBIENT, ANNUAL_WATER};
use crate::methods::thermal::input::{Around, Network, Section};
use crate::network::laying::Laying;
use crate::network::norms::report::Used;
use crate::network::norms::{Norm, Reading};
use crate::physics::Line;

const SECTIONS: &str = "norm-sections";

pub struct Chain<'a> {
    network: &'a Network,
    norm: &'a YearlyNorm,
    words: Words<'a>,
    pub inputs: Inputs,
    used: Used<'a>,
    /// Those of the table of sections: a row for each pair underground, and for each pipe above.
    rows: Vec<(usize, Option<Line>)>,
    /// By section.
    first_rows: Vec<usize>,
}

impl<'a> Chain<'a> {
    /// `conditions` has the mean-annual temperatures and the hours, which get their formulas here.
    pub fn new(network: &'a Network, norm: &'a YearlyNorm, conditions: &mut Table, words: Words<'a>) -> Self {
        let (sections, mut order) = (&network.sections, Vec::from_iter(0..network.sections.len()));
        order.sort_by_key(|&index| {
            (sections[index].class(), sections[index].kind, norm.insulation.sections[index].group)
        });
        let (mut rows, mut first_rows) = (Vec::new(), vec![0; order.len()]);
        for &index in &order {
            first_rows[index] = rows.len();
            rows.extend(lines(sections[index].laying).into_iter().map(|line| (index, line)));
        }
        let used = Used::of(order.iter().map(|&index| &sections[index].norm));
        let mut chain = Self { network, norm, words, inputs: Inputs::default(), used, rows, first_rows };
        chain.inputs = Inputs::of([&*conditions, &chain.terms()], words.locale);
        chain.link_to_months(conditions);
        chain
    }

    /// `measured` has, by sample of the report's own test, the formula of its loss on a line or on both.
    pub fn tables(&self, measured: &[[Option<String>; 2]]) -> Vec<Table> {
        let tabular = self.used.table(|norm, reading| Some(self.difference(norm, reading)), self.words);
        let mut all = vec![self.terms(), tabular, self.sections(), self.samples(measured), self.kinds()];
        all.extend([self.groups(), self.layings(), self.months()]);
        all.extend(self.norm.balance.iter().flat_map(|balance| [self.leaks(balance), self.balance(balance)]));
        all
    }

    pub fn facts(&self) -> Value {
        let (network, insulation) = (self.network, &self.norm.insulation);
        let by_months: f64 = insulation.months.iter().map(|month| month.loss_gcal).sum();
        let departure =
            self.norm.balance.as_ref().map_or(0.0, |own| (by_months / own.year.insulation_gcal - 1.0).abs());
        json!({
            "norms": self.used.facts(),
            "by_periods": network.rules.has_periods(),
            "months_differ": network.has_whole_year && departure > 1e-4,
            "seasons_assumed": network.has_whole_year && network.are_seasons_assumed,
            "all_heating": !network.has_whole_year && network.terms.heating_hours.is_none(),
            "relaid": insulation.sections.iter().any(|own| own.group == Group::Relaid),
            "from_climate": network.is_annual_from_climate(),
        })
    }

    /// A column's sum over some sections, or over one line of them.
    pub fn sum(&self, column: &str, is_counted: impl Fn(usize, Option<Line>) -> bool) -> String {
        let rows = (0..self.rows.len()).filter(|&row| is_counted(self.rows[row].0, self.rows[row].1));
        Some(ranges(SECTIONS, rows, column))
            .filter(|cells| !cells.is_empty())
            .map_or("0".into(), |own| format!("SUM({own})"))
    }

    pub fn cell(&self, section: usize, line: Option<Line>, column: &str) -> String {
        reference(SECTIONS, self.first_rows[section] + line.map_or(0, |line| line as usize), column)
    }

    /// A room that has a temperature of its own keeps it in its row of the sections.
    pub fn annual_ambient(&self, index: usize) -> String {
        let section: &Section = &self.network.sections[index];
        match Around::of(section.laying) {
            around if self.network.annual_ambient[around] == Some(section.annual_ambient_c) => {
                self.inputs.cell(&ANNUAL_AMBIENT[around])
            }
            _ => self.cell(index, None, "heading-room"),
        }
    }

    fn difference(&self, norm: &Norm, reading: &Reading) -> String {
        let water = |line| self.inputs.cell(&ANNUAL_WATER[line]);
        let first = self.network.sections.iter().position(|own| own.norm == *norm);
        let ambient = norm.ambient_c.and(first).map_or("0".to_owned(), |index| self.annual_ambient(index));
        match reading.line.filter(|_| !norm.laying.is_underground()) {
            Some(line) => format!("{}-{ambient}", water(line)),
            None => format!("{}+{}-2*{ambient}", water(Line::Supply), water(Line::Return)),
        }
    }
}

/// What has a K of its own.
fn lines(laying: Laying) -> Vec<Option<Line>> {
    if laying.is_underground() { vec![None] } else { Line::BOTH.map(Some).into() }
}

pub fn months_figure(network: &Network, norm: &YearlyNorm, locale: &Locale) -> Option<Figure> {
    let amount = network.units.amount();
    let bar = |month: i16| {
        let periods = Vec::from_iter(norm.insulation.months.iter().filter(|own| own.month == month));
        let part =
            |of: fn(&Month) -> f64| periods.iter().map(|own| heat_gcal(of(own), own.hours) * amount.factor).sum();
        let parts = vec![part(|own| own.underground_loss_kcal_h), part(|own| own.overhead_loss_kcal_h)];
        (!periods.is_empty()).then(|| (locale.label(&format!("month-{month}")).chars().take(3).collect(), parts))
    };
    let bars: Vec<(String, Vec<f64>)> = (1..=12).filter_map(bar).collect();
    let parts = [(locale.label("heading-underground"), 150), (locale.label("heading-overhead"), WHITE)];
    let title = Words { locale }.with_unit("heading-period-loss", amount.label);
    let drawing = graph::bars(&bars, &parts, &title, text_area(locale.language, false).0, locale);
    (bars.len() > 1).then(|| Figure { key: "monthly-losses", title: locale.label("figure-months"), drawing })
}
