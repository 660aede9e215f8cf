//! Drafts the report, with its tables and chart.

pub mod conclusions;
mod facts;

use super::calculation::Calculation;
use super::formulas;
use super::input::{Around, Basis, Defect, DefectKind, Survey};
use crate::document::drawing::WHITE;
use crate::document::prose::Draft;
use crate::document::table::reference;
use crate::document::{Cell, Figure, Table, graph, text_area};
use crate::drafting::draft;
use crate::drafting::inputs::Inputs;
use crate::drafting::listing::Listing;
use crate::drafting::words::Words;
use crate::forms::settings::{TARIFF, money_column};
use crate::locale::{Digits, Locale, Message};
use crate::problem::Finding;

const MOST_BARS: usize = 25;

/// A defect with its rank.
type Ranked<'a> = (usize, &'a Defect);

/// A defect's cell in the table of those found.
fn given(rank: usize, column: &str) -> String {
    reference("defects", rank - 1, column)
}

fn is_by_table(defect: &Defect) -> bool {
    defect.tabulated().is_some()
}

pub fn draft(calculation: &Calculation, locale: &Locale, warnings: &[Finding]) -> Draft {
    let (survey, words) = (&calculation.survey, Words { locale });
    let tariff = words.settings("inputs", [(&TARIFF, survey.tariff)]);
    let ranked = ranked(calculation, &Inputs::of([&tariff], locale), words);
    let tables = vec![found(survey, words), by_tables(survey, words), by_formulas(survey, words), ranked];
    let figures = Vec::from_iter(chart(survey, locale));
    let mut draft = draft::draft("bare", &survey.cover, facts::of(calculation), (tables, figures), warnings, locale);
    draft.workbook_tables.extend(draft::filled([tariff]));
    draft
}

fn listing<'a, 'd>(
    key: &str,
    survey: &'d Survey,
    is_wanted: fn(&Defect) -> bool,
    words: Words<'a>,
) -> Listing<'a, Ranked<'d>> {
    words
        .listing(key, (1..).zip(&survey.defects).filter(|(_, defect)| is_wanted(defect)))
        .fixed("heading-rank", 0, |(rank, _)| *rank as f64)
        .name("defect-place", |(_, defect)| &defect.name)
}

fn found(survey: &Survey, words: Words) -> Table {
    listing("defects", survey, |_| true, words)
        .cells("defect-kind", |(_, defect)| words.cell(defect.kind.label()))
        .number("heading-diameter", Digits::UpTo(1), |(_, defect)| match defect.basis {
            Basis::Table { bore_mm, .. } => bore_mm,
            Basis::Formula { outer_mm, .. } => Some(outer_mm),
        })
        .number("heading-amount", Digits::UpTo(2), |(_, defect)| defect.amount)
        .centred("heading-amount-unit", |(_, defect)| words.cell(defect.kind.amount().unit.map_or("", |unit| unit.id)))
        .number("heading-of-coolant", Digits::UpTo(1), |(_, defect)| defect.water_c)
        .number("heading-surroundings", Digits::UpTo(1), |(_, defect)| defect.ambient_c)
        .under("group-temperature", 2)
        .number("heading-start", Digits::UpTo(1), |(_, defect)| Some(defect.ends_c?.0))
        .number("heading-end", Digits::UpTo(1), |(_, defect)| Some(defect.ends_c?.1))
        .under("group-measured-water", 2)
        .if_any(2)
        .number("heading-hours", Digits::UpTo(0), |(_, defect)| defect.hours)
        .done()
}

fn by_tables(survey: &Survey, words: Words) -> Table {
    listing("by-tables", survey, is_by_table, words)
        .fixed("heading-q-bare", 0, |(_, defect)| Some(defect.tabulated()?.bare_kcal_h))
        .fixed("heading-q-insulated", 0, |(_, defect)| Some(defect.tabulated()?.insulated_kcal_h))
        .marked("*", "note-doubtful-cell", |(_, defect)| defect.tabulated().is_some_and(|losses| losses.is_doubtful))
        .under("group-unit-loss", 2)
        .fixed("heading-k", 3, |(_, defect)| formulas::ambient_factor(defect.water_c, defect.ambient_c))
        .formula_of(|&(rank, _)| {
            Some(format!("({}-{})/(25-{1})", given(rank, "heading-surroundings"), given(rank, "heading-of-coolant")))
        })
        .fixed("heading-hourly-loss", 0, |(_, defect)| defect.loss_kcal_h())
        .formula_of(|&(rank, _)| {
            Some(format!("([heading-q-bare]-[heading-q-insulated])*[heading-k]*{}", given(rank, "heading-amount")))
        })
        .done()
}

fn by_formulas(survey: &Survey, words: Words) -> Table {
    let around = |(_, defect): &Ranked| match defect.around() {
        Some(Around::Air { wind_m_s }) => Message::new("given-in-air").number("wind", wind_m_s, 1).number(
            "transfer",
            formulas::transfer_in_air(defect.water_c, wind_m_s),
            2,
        ),
        Some(Around::Soil { depth_m, conductivity_kcal_m_h_k }) => {
            Message::new("given-in-soil").number("depth", depth_m, 2).number("conductivity", conductivity_kcal_m_h_k, 1)
        }
        Some(Around::Channel { inner_radius_m, transfer_kcal_m2_h_k }) => Message::new("given-in-channel")
            .number("radius", inner_radius_m, 4)
            .number("transfer", transfer_kcal_m2_h_k, 1),
        None => Message::new("no-nearest-name"),
    };
    listing("by-formulas", survey, |defect| !is_by_table(defect), words)
        .marked("*", "note-outside-table", |(_, defect)| defect.kind == DefectKind::Pipe)
        .say("heading-given", around)
        .fixed("heading-thermal-resistance", 3, |(_, defect)| defect.resistance())
        .fixed("heading-hourly-loss", 0, |(_, defect)| defect.loss_kcal_h())
        .formula_of(|&(rank, _)| {
            let [water, ambient, length] =
                ["heading-of-coolant", "heading-surroundings", "heading-amount"].map(|column| given(rank, column));
            Some(format!("2*PI()*({water}-{ambient})*{length}/[heading-thermal-resistance]"))
        })
        .done()
}

fn ranked(calculation: &Calculation, inputs: &Inputs, words: Words) -> Table {
    let (survey, total) = (&calculation.survey, calculation.yearly_gcal);
    let money = |label| money_column(label, &survey.currency, words.locale);
    let mut counts = [0, 0];
    let worked_out = Vec::from_iter(survey.defects.iter().map(|defect| {
        let basis = usize::from(is_by_table(defect));
        counts[basis] += 1;
        reference(["by-formulas", "by-tables"][basis], counts[basis] - 1, "heading-hourly-loss")
    }));
    listing("ranked-defects", survey, |_| true, words)
        .fixed("heading-hourly-loss", 0, |(_, defect)| defect.loss_kcal_h())
        .formula_of(|(rank, _)| Some(worked_out[rank - 1].clone()))
        .fixed("heading-yearly-loss", 1, |(_, defect)| defect.yearly_gcal())
        .formula_of(|&(rank, _)| Some(format!("[heading-hourly-loss]*{}/1000000", given(rank, "heading-hours"))))
        .fixed("heading-band-share", 1, |(_, defect)| 100.0 * defect.yearly_gcal() / total)
        .column("heading-yearly-cost", money("heading-yearly-cost"), |(_, defect)| {
            Cell::number(calculation.cost(defect))
        })
        .formula(&format!("[heading-yearly-loss]*{}", inputs.cell(&TARIFF)))
        .if_any(1)
        .column("defect-price", money("defect-price"), |(_, defect)| Cell::number(defect.repair_price))
        .if_any(1)
        .fixed("heading-payback", 2, |(_, defect)| calculation.payback_years(defect))
        .formula("[defect-price]/[heading-yearly-cost]")
        .marked("*", "note-whole-loss", |(_, defect)| {
            calculation.payback_years(defect).is_some() && !is_by_table(defect)
        })
        .if_any(1)
        .with_totals(&[
            "heading-hourly-loss",
            "heading-yearly-loss",
            "heading-band-share",
            "heading-yearly-cost",
            "defect-price",
        ])
}

fn chart(survey: &Survey, locale: &Locale) -> Option<Figure> {
    let bar = |(rank, defect): Ranked| {
        (
            rank.to_string(),
            [true, false].map(|by_table| defect.yearly_gcal() * f64::from(is_by_table(defect) == by_table)).into(),
        )
    };
    let bars = Vec::from_iter((1..).zip(&survey.defects).take(MOST_BARS).map(bar));
    let parts = [(locale.label("key-excess-loss"), WHITE), (locale.label("key-whole-loss"), 150)];
    let drawing =
        graph::bars(&bars, &parts, &locale.label("heading-yearly-loss"), text_area(locale.language, false).0, locale);
    (bars.len() > 1).then(|| Figure { key: "defect-losses", title: locale.label("figure-defect-losses"), drawing })
}
