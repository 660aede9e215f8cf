//! Each section's norm, and the sums by group and by laying.

use super::{Chain, SECTIONS};
use crate::document::table::reference;
use crate::document::{Cell, Table};
use crate::drafting::words::label_of;
use crate::forms::settings::{HOURS, TARIFF, money_column};
use crate::locale::Digits;
use crate::methods::thermal::form::fields::{CAP, OVERHEAD_CAP};
use crate::methods::thermal::input::Section;
use crate::methods::thermal::repairs::Excess;
use crate::methods::thermal::yearly::insulation::heat_gcal;
use crate::methods::thermal::yearly::ratios::Group;
use crate::methods::thermal::yearly::results::{Class, classes};
use crate::physics::Line;

type Row = (usize, Option<Line>);

impl Chain<'_> {
    pub(super) fn sections(&self) -> Table {
        let (network, words, terms) = (self.network, self.words, &self.network.terms);
        let (rate, specific) = (network.units.thousands(), network.units.specific());
        let (own, operating) = (|row: &Row| &network.sections[row.0], |row: &Row| self.norm.insulation.sections[row.0]);
        let (is_first, first) =
            (|row: &Row| row.1 != Some(Line::Return), |row: &Row, name| self.cell(row.0, None, name));
        let k = |row: &Row| operating(row).k[row.1.unwrap_or(Line::Supply)];
        let has_k = |row: &Row| matches!(operating(row).group, Group::Tested | Group::Similar);
        let taken = |row: &Row| k(row).min(terms.cap(own(row).laying).unwrap_or(f64::MAX));
        let normative = |row: &Row| own(row).normative_loss().of(row.1);
        let listing = words.listing(SECTIONS, self.rows.iter().copied());
        let has_cap = terms.cap.or(terms.overhead_cap).is_some();
        let is_own_room = |row: &Row| network.annual_ambient.room != Some(own(row).annual_ambient_c);
        let has_rooms = listing.has(|row| own(row).laying.is_indoor() && is_own_room(row));
        let [has_names, has_years] =
            [listing.has(|row| own(row).names.is_some()), listing.has(|row| own(row).year.is_some())];
        listing
            .cells("group-section", |row| Cell::optional_text(&own(row).name()))
            .once(is_first)
            .only_if(has_names, 1)
            .say("heading-kind", |row| network.kinds[own(row).kind].construction())
            .once(is_first)
            .fixed("heading-year", 0, |row| own(row).year.map(f64::from))
            .once(is_first)
            .only_if(has_years, 1)
            .number("heading-outer-short", Digits::UpTo(1), |row| own(row).outer_mm)
            .once(is_first)
            .number("heading-pipe-length", Digits::UpTo(1), |row| own(row).length_m)
            .once(is_first)
            .fixed("heading-volume", 1, |row| 2.0 * own(row).volume_m3)
            .once(is_first)
            .fixed("heading-room", 1, |row| own(row).laying.is_indoor().then_some(own(row).annual_ambient_c))
            .formula_of(|row| (!is_own_room(row)).then(|| self.annual_ambient(row.0)))
            .only_if(has_rooms, 1)
            .fixed("heading-norm-number", 0, |row| self.used.number(&own(row).norm))
            .once(is_first)
            .centred("column-line", |row| words.line_or_both(row.1))
            .in_unit("heading-specific-norm", specific, 1, |row| own(row).norm.loss.of(row.1))
            .formula_of(|row| {
                let cells = self.used.cells(&own(row).norm);
                Some(specific.times(row.1.map_or_else(|| cells.join("+"), |line| cells[line as usize].clone())))
            })
            .fixed("heading-beta", 2, |row| own(row).local_factor)
            .in_unit("heading-normative-loss", rate, 1, normative)
            .formula_of(|row| {
                Some(format!("[heading-beta]*[heading-specific-norm]*{}/1000", first(row, "heading-pipe-length")))
            })
            .fixed("heading-k", 2, |row| has_k(row).then(|| k(row)))
            .formula_of(|row| has_k(row).then(|| self.ratio_cell(row.0, row.1))?)
            .marked("*", "note-relaid", |row| operating(row).group == Group::Relaid)
            .fixed("heading-k-taken", 2, |row| has_k(row).then(|| taken(row)))
            .formula_of(|row| {
                let is_overhead = terms.overhead_cap.is_some() && row.1.is_some();
                let cap = terms
                    .cap(own(row).laying)
                    .map(|_| self.inputs.cell(if is_overhead { &OVERHEAD_CAP } else { &CAP }));
                Some(cap.map_or("[heading-k]".into(), |cap| format!("MIN([heading-k],{cap})")))
            })
            .only_if(has_cap, 1)
            .in_unit("heading-operating-loss", rate, 1, |row| taken(row) * normative(row))
            .formula_of(|row| {
                let k = if has_cap { "*[heading-k-taken]" } else { "*[heading-k]" };
                Some(format!("[heading-normative-loss]{}", if has_k(row) { k } else { "" }))
            })
            .in_unit("heading-excess", rate, 1, |row| {
                operating(row).is_above_norm.then(|| (k(row) - 1.0).max(0.0) * normative(row))
            })
            .formula("MAX([heading-k]-1,0)*[heading-normative-loss]")
            .if_any(1)
            .with_totals(&[
                "heading-pipe-length",
                "heading-volume",
                "heading-normative-loss",
                "heading-operating-loss",
                "heading-excess",
            ])
    }

    /// Section 7's groups, kind by kind.
    pub(super) fn groups(&self) -> Table {
        let (network, words, rate) = (self.network, self.words, self.network.units.thousands());
        let operating = &self.norm.insulation.sections;
        let key = |index: usize| (operating[index].group, network.sections[index].kind);
        let rows = Vec::from_iter(std::collections::BTreeSet::from_iter((0..operating.len()).map(key)));
        let sum = |row: &(Group, usize), of: &dyn Fn(usize, &Section) -> f64| -> f64 {
            network
                .sections
                .iter()
                .enumerate()
                .filter(|(index, _)| key(*index) == *row)
                .map(|(index, own)| of(index, own))
                .sum()
        };
        let normative = |row: &_| sum(row, &|_, own| own.normative_loss().sum());
        let loss = |row: &_| sum(row, &|index, _| operating[index].annual_loss_kcal_h);
        words
            .listing("groups", rows.iter().copied())
            .cells("heading-group", |(group, _)| words.cell(&label_of("norm-group", group)))
            .once(|row| rows.iter().find(|other| other.0 == row.0) == Some(row))
            .say("heading-kind", |&(_, kind)| network.kinds[kind].name())
            .fixed("heading-material", 0, |row| sum(row, &|_, own| own.material_m2()))
            .in_unit("heading-normative-loss", rate, 1, normative)
            .formula_of(|row| Some(self.sum("heading-normative-loss", |index, _| key(index) == *row)))
            .fixed("heading-k", 2, |row| loss(row) / normative(row))
            .formula_of(|row| {
                let at = rows.iter().position(|other| other == row)?;
                Some(format!("{}/[heading-normative-loss]", reference("groups", at, "heading-operating-loss")))
            })
            .in_unit("heading-operating-loss", rate, 1, loss)
            .formula_of(|row| Some(self.sum("heading-operating-loss", |index, _| key(index) == *row)))
            .with_totals(&["heading-material", "heading-normative-loss", "heading-operating-loss"])
    }

    pub(super) fn layings(&self) -> Table {
        let (network, words, operating) = (self.network, self.words, &self.norm.insulation.sections);
        let amount = network.units.amount();
        let yearly = |rate: f64| network.hours_a_year.map(|hours| heat_gcal(rate, hours));
        let sum = |class: &Class, column| {
            self.sum(column, |index, _| network.sections[index].class() == (class.laying, class.period))
        };
        let of_year = |class: &Class, column| Some(self.over_hours(&sum(class, column), &self.inputs.cell(&HOURS)));
        let excess = |class: &Class| {
            Some(class.sum(|index| operating[index].excess_kcal_h))
                .filter(|&own| own > 0.0)
                .map(|own| Excess::of(network, own))
        };
        let cost = money_column("heading-yearly-cost", &network.currency, words.locale);
        words
            .listing("layings", classes(network).into_iter().filter(|_| network.hours_a_year.is_some()))
            .cells("pipe-laying", |class| words.cell(class.laying.label()))
            .centred("heading-design-period", |class| class.period.map_or(Cell::NOTHING, |own| words.say(&own.name())))
            .if_any(1)
            .fixed("heading-pipe-length", 0, |class| class.sum(|index| network.sections[index].length_m))
            .formula_of(|class| Some(sum(class, "heading-pipe-length")))
            .fixed("heading-by-tables", 1, |class| {
                Some(amount.factor * yearly(class.sum(|index| network.sections[index].normative_loss().sum()))?)
            })
            .formula_of(|class| of_year(class, "heading-normative-loss"))
            .fixed("heading-with-k", 1, |class| {
                Some(amount.factor * yearly(class.sum(|index| operating[index].annual_loss_kcal_h))?)
            })
            .formula_of(|class| of_year(class, "heading-operating-loss"))
            .under_caption(words.with_unit("group-yearly-loss", amount.label), 2)
            .in_unit("heading-excess", amount, 1, |class| excess(class)?.yearly_excess_gcal)
            .formula_of(|class| of_year(class, "heading-excess"))
            .if_any(1)
            .column("heading-yearly-cost", cost, |class| Cell::number(excess(class).and_then(|own| own.yearly_cost)))
            .formula(&format!("[heading-excess]*{}/{}", self.inputs.cell(&TARIFF), amount.factor))
            .if_any(1)
            .with_totals(&[
                "heading-pipe-length",
                "heading-by-tables",
                "heading-with-k",
                "heading-excess",
                "heading-yearly-cost",
            ])
    }

    /// (41) and (42) in the report's units.
    pub fn over_hours(&self, rate: &str, hours: &str) -> String {
        format!("{rate}*{hours}*{:E}", self.network.units.amount().factor / self.network.units.thousands().factor / 1e6)
    }
}
