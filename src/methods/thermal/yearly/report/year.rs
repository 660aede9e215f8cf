//! The norm by month and by season, with the leak, the filling and the tests.

use super::{Chain, SECTIONS};
use crate::document::table::{ranges, reference};
use crate::document::{Cell, Table};
use crate::locale::Digits;
use crate::methods::thermal::form::fields::*;
use crate::methods::thermal::input::{Around, Period, water_at};
use crate::methods::thermal::report::network::period_name;
use crate::methods::thermal::yearly::balance::{Balance, Loss};
use crate::network::laying::Laying;
use crate::physics::Line;

const MONTHS: &str = "months";
const LEAKS: &str = "leaks";
const WATER: [&str; 2] = ["heading-supply-short", "heading-return-short"];
/// A leak's columns in the heating season, and outside it.
const HOURS_OF: [&str; 2] = ["hours0", "hours1"];
const HEAT_OF: [&str; 2] = ["heat0", "heat1"];
const SEASONS: [&str; 3] = ["heading-heating-season", "heading-off-season", "row-annual"];

impl Chain<'_> {
    /// The settings that the norm rests on.
    pub(super) fn terms(&self) -> Table {
        let (terms, balance, locale) = (&self.network.terms, self.norm.balance.as_ref(), self.words.locale);
        let of_water = [
            (&NETWORK_VOLUME[0], balance.map(|own| own.volume_m3[0])),
            (&NETWORK_VOLUME[1], terms.volume_m3[1]),
            (&HEATING_HOURS, terms.heating_hours.filter(|_| !self.network.has_whole_year)),
            (&LEAK, Some(terms.leak_percent)),
            (&SUPPLY_SHARE, Some(terms.supply_share)),
            (&COLD[0], Some(terms.cold_c[0])),
            (&COLD[1], Some(terms.cold_c[1])),
            (&REFILLS[0], Some(terms.refills[0])),
            (&REFILLS[1], Some(terms.refills[1])),
            (&REFILL_WATER, Some(terms.refill_c)),
            (&REFILL_DENSITY, Some(water_at(terms.refill_c).density_kg_m3)),
        ];
        let others = [(&CAP, terms.cap), (&OVERHEAD_CAP, terms.overhead_cap), (&TARIFF, self.network.tariff)];
        let rows = of_water.into_iter().filter(|_| balance.is_some()).chain(others).map(|(field, value)| {
            (field.caption(locale), value, Digits::UpTo(if field != &TARIFF && value > Some(10.0) { 1 } else { 3 }))
        });
        let mut table = self.words.figures("norm-terms", rows);
        if terms.volume_m3[0].is_none() {
            self.inputs.compute(&mut table, &NETWORK_VOLUME[0], self.sum("heading-volume", |_, _| true));
        }
        table
    }

    /// Gives the mean-annual figures that were not typed their formulas.
    pub(super) fn link_to_months(&self, conditions: &mut Table) {
        let periods = &self.network.periods;
        let column = |rows: &[usize], name| ranges(MONTHS, rows.iter().copied(), name);
        let weighted = |rows: &[usize], name| match rows {
            [only] => reference(MONTHS, *only, name),
            _ => {
                let terms =
                    rows.iter().map(|&row| [name, "heading-hours"].map(|own| reference(MONTHS, row, own)).join("*"));
                format!("({})/SUM({})", Vec::from_iter(terms).join("+"), column(rows, "heading-hours"))
            }
        };
        let all = Vec::from_iter(0..periods.len());
        let months =
            (1..=12).map(|month| Vec::from_iter(all.iter().copied().filter(|&row| periods[row].month == month)));
        let months = Vec::from_iter(months.filter(|rows| !rows.is_empty()));
        let columns = [
            (&ANNUAL_WATER.supply, WATER[0]),
            (&ANNUAL_WATER.back, WATER[1]),
            (&ANNUAL_AMBIENT.soil, "climate-soil"),
            (&ANNUAL_AMBIENT.air, "climate-air"),
            (&HOURS, "heading-hours"),
        ];
        for (field, name) in columns.into_iter().filter(|(field, _)| self.network.from_months.contains(field)) {
            let (own, hours) = (column(&all, name), column(&all, "heading-hours"));
            let formula = match () {
                () if field == &HOURS => format!("SUM({hours})"),
                () if self.network.rules.is_weighted => format!("SUMPRODUCT({own},{hours})/SUM({hours})"),
                () => format!("AVERAGE({})", Vec::from_iter(months.iter().map(|rows| weighted(rows, name))).join(",")),
            };
            self.inputs.compute(conditions, field, formula);
        }
    }

    /// (43) and (44) for some layings.
    fn monthly(&self, row: usize, layings: &[Laying]) -> Option<String> {
        let water = WATER.map(|name| reference(MONTHS, row, name)).join("+");
        let annual = Line::BOTH.map(|line| self.inputs.cell(&ANNUAL_WATER[line])).join("+");
        let of_laying = |&laying: &Laying| {
            let rows = || (0..self.rows.len()).filter(|&row| self.network.sections[self.rows[row].0].laying == laying);
            let (losses, around) = (ranges(SECTIONS, rows(), "heading-operating-loss"), Around::of(laying));
            let (first, common) = (self.rows[rows().next()?].0, self.network.annual_ambient[around]);
            let is_alike = rows().all(|row| Some(self.network.sections[self.rows[row].0].annual_ambient_c) == common);
            let usual = if is_alike { self.annual_ambient(first) } else { ranges(SECTIONS, rows(), "heading-room") };
            let now = match around {
                Around::Soil => reference(MONTHS, row, "climate-soil"),
                Around::Air => reference(MONTHS, row, "climate-air"),
                Around::Room => usual.clone(),
            };
            Some(format!("SUMPRODUCT({losses}*({water}-2*{now})/({annual}-2*{usual}))"))
        };
        Some(Vec::from_iter(layings.iter().filter_map(of_laying)).join("+")).filter(|formula| !formula.is_empty())
    }

    pub(super) fn months(&self) -> Table {
        let (network, words, months) = (self.network, self.words, &self.norm.insulation.months);
        let (rate, amount) = (network.units.thousands(), network.units.amount());
        let period = |row: &usize| -> &Period { &network.periods[*row] };
        words
            .listing(MONTHS, 0..months.len())
            .cells("climate-month", |row| period_name(period(row), words))
            .number("heading-hours", Digits::UpTo(1), |row| period(row).hours)
            .fixed(WATER[0], 1, |row| period(row).water_c.supply)
            .fixed(WATER[1], 1, |row| period(row).water_c.back)
            .fixed("climate-soil", 1, |row| period(row).ambient.soil)
            .fixed("climate-air", 1, |row| period(row).ambient.air)
            .under("group-temperature", 4)
            .fixed("heading-underground", 1, |&row| months[row].underground_loss_kcal_h * rate.factor)
            .formula_of(|&row| self.monthly(row, &[Laying::Channel, Laying::Buried]))
            .fixed("heading-overhead", 1, |&row| months[row].overhead_loss_kcal_h * rate.factor)
            .formula_of(|&row| self.monthly(row, &[Laying::Overhead, Laying::Indoor, Laying::Tunnel]))
            .under_caption(words.with_unit("group-hourly-loss", rate.label), 2)
            .in_unit("heading-period-loss", amount, 1, |&row| months[row].loss_gcal)
            .formula(&self.over_hours("([heading-underground]+[heading-overhead])", "[heading-hours]"))
            .with_totals(&["heading-hours", "heading-period-loss"])
    }

    /// The water that leaks in an hour of a season.
    fn hourly_leak(&self, season: usize) -> String {
        let volume = &NETWORK_VOLUME[if self.network.terms.volume_m3[1].is_some() { season } else { 0 }];
        format!("{}/100*{}", self.inputs.cell(&LEAK), self.inputs.cell(volume))
    }

    pub(super) fn leaks(&self, Balance { leaks, .. }: &Balance) -> Table {
        let (network, words, amount) = (self.network, self.words, self.network.units.amount());
        let (by_months, share) = (network.has_whole_year, self.inputs.cell(&SUPPLY_SHARE));
        let of =
            |row: usize, name, field| if by_months { reference(MONTHS, row, name) } else { self.inputs.cell(field) };
        let heating = if network.terms.heating_hours.is_some() { &HEATING_HOURS } else { &HOURS };
        let mut listing = words
            .listing(LEAKS, 0..leaks.len())
            .cells("climate-month", |&row| {
                if by_months { period_name(&network.periods[row], words) } else { words.cell("row-annual") }
            })
            .number(SEASONS[0], Digits::UpTo(1), |&row| leaks[row].hours[0])
            .named(HOURS_OF[0])
            .formula_of(|_| (!by_months).then(|| self.inputs.cell(heating)))
            .number(SEASONS[1], Digits::UpTo(1), |&row| leaks[row].hours[1])
            .named(HOURS_OF[1])
            .formula_of(|&row| Some(format!("{}-[hours0]", of(row, "heading-hours", &HOURS))))
            .under("heading-hours", 2)
            .fixed("heading-leak-volume", 0, |&row| leaks[row].volume_m3.iter().sum::<f64>())
            .formula(&format!("{}*[hours0]+{}*[hours1]", self.hourly_leak(0), self.hourly_leak(1)))
            .fixed("heading-leak-water", 1, |&row| leaks[row].water_c)
            .formula_of(|&row| {
                let [supply, back] = Line::BOTH.map(|line| of(row, WATER[line as usize], &ANNUAL_WATER[line]));
                Some(format!("{share}*{supply}+(1-{share})*{back}"))
            })
            .fixed("heading-leak-density", 1, |&row| leaks[row].density_kg_m3);
        for season in 0..2 {
            let (leak, hours, cold) = (self.hourly_leak(season), HOURS_OF[season], self.inputs.cell(&COLD[season]));
            listing = listing
                .fixed(SEASONS[season], 1, |&row| leaks[row].heat_gcal[season] * amount.factor)
                .named(HEAT_OF[season])
                .formula(
                    &amount.times(format!("{leak}*[{hours}]*[heading-leak-density]*([heading-leak-water]-{cold})/1E6")),
                );
        }
        let insulation = |row: usize| self.norm.insulation.months.get(row).map_or(0.0, |own| own.loss_gcal);
        listing
            .under_caption(words.with_unit("group-leak-heat", amount.label), 2)
            .in_unit("heading-with-insulation", amount, 1, |&row| {
                insulation(row) + leaks[row].heat_gcal.iter().sum::<f64>()
            })
            .formula_of(|&row| Some(format!("{}+[heat0]+[heat1]", reference(MONTHS, row, "heading-period-loss"))))
            .only_if(by_months, 1)
            .with_totals(&[
                HOURS_OF[0],
                HOURS_OF[1],
                "heading-leak-volume",
                HEAT_OF[0],
                HEAT_OF[1],
                "heading-with-insulation",
            ])
    }

    pub(super) fn balance(&self, balance: &Balance) -> Table {
        let (words, amount) = (self.words, self.network.units.amount());
        let all = |key, name| ranges(key, 0..balance.leaks.len(), name);
        let yearly = self.over_hours(&self.sum("heading-operating-loss", |_, _| true), &self.inputs.cell(&HOURS));
        let refill =
            |turn: usize| format!("{}*{}", self.inputs.cell(&REFILLS[turn]), self.inputs.cell(&NETWORK_VOLUME[0]));
        let [density, warm, cold] = [&REFILL_DENSITY, &REFILL_WATER, &COLD[1]].map(|field| self.inputs.cell(field));
        // An item's heat and water in a season.
        let formulas = |item: usize, season: usize| match item {
            0 => {
                let rate = format!("{}+{}", all(MONTHS, "heading-underground"), all(MONTHS, "heading-overhead"));
                let over = |hours| format!("SUMPRODUCT({rate},{hours})");
                let share = format!("{}/{}", over(all(LEAKS, HOURS_OF[season])), over(all(MONTHS, "heading-hours")));
                [format!("{yearly}*{share}"), String::new()]
            }
            1 => [
                format!("SUM({})", all(LEAKS, HEAT_OF[season])),
                format!("{}*SUM({})", self.hourly_leak(season), all(LEAKS, HOURS_OF[season])),
            ],
            _ if season == 0 => ["0", "0"].map(str::to_owned),
            _ => [amount.times(format!("{}*{density}*({warm}-{cold})/1E6", refill(item - 2))), refill(item - 2)],
        };
        let figures = |own: Loss, item: usize| {
            let heat = [own.insulation_gcal, own.leakage_gcal, own.filling_gcal, own.tests_gcal][item] * amount.factor;
            [Some(heat), [None, Some(own.leakage_m3), Some(own.filling_m3), Some(own.tests_m3)][item]]
        };
        let names = [["heat0", "heat1", "heat"], ["water0", "water1", "water"]];
        let labels = ["loss-through-insulation", "loss-with-leak", "loss-on-filling", "loss-on-tests"];
        let mut listing =
            words.listing("balance", 0..labels.len()).cells("heading-loss-item", |&item| words.cell(labels[item]));
        let captions = [words.with_unit("group-heat-lost", amount.label), words.locale.label("group-water-lost")];
        for (of, caption) in captions.into_iter().enumerate() {
            let digits = u8::from(of == 0);
            for (season, loss) in balance.seasons.into_iter().flatten().enumerate() {
                listing = listing
                    .column(names[of][season], words.fixed(SEASONS[season], digits), |&item| {
                        Cell::number(figures(loss, item)[of].filter(|_| item < 2 || season == 1))
                    })
                    .formula_of(|&item| Some(formulas(item, season)[of].clone()));
            }
            listing = listing
                .column(names[of][2], words.fixed(SEASONS[2], digits), |&item| {
                    Cell::number(figures(balance.year, item)[of])
                })
                .formula_of(|&item| match item {
                    0 => Some(yearly.clone()),
                    1 => Some([0, 1].map(|season| formulas(item, season)[of].clone()).join("+")),
                    _ => Some(formulas(item, 1)[of].clone()),
                })
                .under_caption(caption, if balance.seasons.is_some() { 3 } else { 1 });
        }
        listing.with_totals(names.as_flattened())
    }
}
