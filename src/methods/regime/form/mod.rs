//! Reads the method's workbook.

mod buildings;
pub mod fields;

use fields::*;

use super::input::{Climate, Consumer, Project, Setting};
use super::loads::{HOT_WATER_C, Uses};
use crate::document::cover::Work;
use crate::drafting::words::line_name;
use crate::forms::cover;
use crate::forms::settings::{
    self, CURRENCY, DESIGN_INDOOR, DESIGN_OUTDOOR, DESIGN_RADIATOR, DESIGN_RETURN, DESIGN_SUPPLY, POWER_PRICE,
    PUMP_EFFICIENCY, SOURCE_LOSS, SYSTEM,
};
use crate::locale::Message;
use crate::methods::method::Earlier;
use crate::network::form::{LOADS, MAIN_END};
use crate::network::{self, Needs, Network, RoughnessOrigin};
use crate::physics::heating::{self, Design};
use crate::physics::units::Pressure;
use crate::physics::water::Water;
use crate::physics::{Line, PerLine};
use crate::problem::{Findings, Place};
use crate::workbook::form::Field;
use crate::workbook::{Cell, Contents};

/// Reads settings, and remembers them for the report.
struct Reader<'a> {
    contents: &'a Contents<'a>,
    read: Vec<Setting>,
}

impl Reader<'_> {
    fn optional(&mut self, field: &'static Field, findings: &mut Findings) -> Option<f64> {
        let value = self.contents.settings.get(field).number(findings)?;
        self.read.push(Setting { field, value, is_usual: false });
        Some(value)
    }

    fn or(&mut self, field: &'static Field, usual: f64, findings: &mut Findings) -> f64 {
        self.optional(field, findings).unwrap_or_else(|| {
            self.read.push(Setting { field, value: usual, is_usual: true });
            usual
        })
    }
}

fn climate(reader: &mut Reader, findings: &mut Findings) -> Option<Climate> {
    let contents = reader.contents;
    let fields = [&DESIGN_SUPPLY, &DESIGN_RETURN, &DESIGN_INDOOR, &MEAN_OUTDOOR, &DESIGN_OUTDOOR];
    let (temperatures, season_h) =
        (settings::falling(contents, fields, findings), settings::required(contents, &SEASON, findings));
    let ([supply_c, back, indoor, mean_c, outdoor], season_h) = temperatures.zip(season_h)?;
    let typed = fields.into_iter().zip(temperatures?).chain([(&SEASON, season_h)]);
    reader.read.extend(typed.map(|(field, value)| Setting { field, value, is_usual: false }));
    let supply = reader.or(&DESIGN_RADIATOR, if back < 90.0 { supply_c.min(95.0) } else { supply_c }, findings);
    if supply > supply_c || supply <= back {
        return contents.settings.get(&DESIGN_RADIATOR).fail(Message::new("radiator-outside-graph"), findings);
    }
    let ventilation_c = reader.or(&VENTILATION_OUTDOOR, outdoor, findings);
    let hot_water_h = reader.or(&HOT_WATER_HOURS, season_h.max(8400.0), findings);
    if hot_water_h < season_h {
        return contents.settings.get(&HOT_WATER_HOURS).fail(Message::new("year-shorter-than-season"), findings);
    }
    let cut_off_c = reader.optional(&CUT_OFF, findings);
    if cut_off_c > Some(supply_c) {
        return contents
            .settings
            .get(&CUT_OFF)
            .fail(Message::new("not-below").with("other", DESIGN_SUPPLY.name()), findings);
    }
    Some(Climate {
        cut_off_c,
        break_c: None,
        process_h: 0.0,
        design: Design { supply_c: supply, return_c: back, indoor_c: indoor, outdoor_c: outdoor },
        supply_c,
        ventilation_c,
        mean_c,
        season_h,
        hot_water_h,
        winter_water_c: reader.or(&WINTER_WATER, 5.0, findings),
        summer_water_c: reader.or(&SUMMER_WATER, 15.0, findings),
        summer_draw: reader.or(&SUMMER_DRAW, 0.8, findings),
        weekly_factor: reader.or(&WEEKLY_FACTOR, 1.2, findings),
        daily_factor: reader.or(&DAILY_FACTOR, 2.0, findings),
    })
}

fn ground(network: &Network, findings: &mut Findings) -> Vec<f64> {
    let trees = || network.lines().map(|(_, solver)| &solver.tree);
    let nearest = trees().flat_map(|tree| &tree.order).find_map(|&node| network.elevations_m[node]);
    let mut known = network.elevations_m.clone();
    known[network.source] = known[network.source].or(nearest);
    trees().flat_map(|tree| tree.links()).for_each(|(node, link)| known[node] = known[node].or(known[link.node]));
    let missing = network.elevations_m.iter().filter(|elevation| elevation.is_none()).count();
    if missing > 0 {
        findings.warn(Place::default(), Message::new("elevations-inherited").with("count", missing));
    }
    known.into_iter().map(Option::unwrap_or_default).collect()
}

pub fn read(contents: &Contents, earlier: &Earlier, findings: &mut Findings) -> Option<Project> {
    let setting = |field| contents.settings.get(field);
    let (cover, reader) =
        (cover::read_of(Work::Calculation, contents, findings), &mut Reader { contents, read: Vec::new() });
    let climate = climate(reader, findings);
    let is_open = setting(&SYSTEM).required(findings, Cell::choice) == Some("system-open");
    let is_by_peak = setting(&HOT_WATER_BASIS).choice(findings) != Some("basis-mean");
    let rows = contents.required(&CONSUMERS, findings).map(|table| table.rows(findings)).unwrap_or_default();
    let (named, rows): (Vec<_>, Vec<_>) =
        rows.iter().filter_map(|row| Some((network::read_subscriber(row, false, findings)?, row))).unzip();
    let needs = Needs { bores: false, roughness: false, local_resistances: false };
    let (mut network, soundness) = Network::read_with(contents, needs, |_, _, _| named, findings)?;
    let main_end =
        setting(&MAIN_END).text(findings).and_then(|name| network.point(&name, &setting(&MAIN_END).place(), findings));
    let indoor = climate.as_ref().map_or(18.0, |climate| climate.design.indoor_c);
    let loads = Vec::from_iter(
        network
            .subscribers
            .iter()
            .zip(&rows)
            .map(|(subscriber, row)| buildings::loads(row, subscriber, indoor, findings)),
    );
    let mut climate = climate.filter(|_| soundness.shape)?;
    if let Some(line) = Line::BOTH.into_iter().find(|&line| network.solvers[line].is_none()) {
        findings.error(network.pipes[0].row.clone(), Message::new("line-missing").with("line", line_name(line)));
        return None;
    }

    let water = PerLine {
        supply: Water::at(climate.supply_c, Pressure::KgfCm2(8.0)),
        back: Water::at(climate.design.return_c, Pressure::KgfCm2(3.0)),
    };
    let hot_water_drop_c =
        if is_open { HOT_WATER_C - climate.winter_water_c } else { reader.or(&HEATER_DROP, 40.0, findings) };
    let [margin_m, usual_loss_m, elevator_factor, heater_head_m, approach_c] =
        [(&MARGIN, 5.0), (&SYSTEM_LOSS, 1.0), (&ELEVATOR_FACTOR, 1.4), (&HEATER_HEAD, 5.0), (&APPROACH, 5.0)]
            .map(|(field, usual)| reader.or(field, usual, findings));
    if climate.supply_c - climate.design.return_c <= approach_c {
        return setting(&APPROACH).fail(Message::new("approach-too-large"), findings);
    }
    let usual_head = reader.or(&INLET_HEAD, climate.elevator_head_m(elevator_factor, usual_loss_m), findings);
    let usual_height = reader.or(&USUAL_HEIGHT, 15.0, findings);
    let has_process = loads.iter().flatten().any(|own| own.process_kw > 0.0);
    let process_drop_c = if has_process { reader.or(&PROCESS_DROP, 40.0, findings) } else { f64::MAX };
    climate.process_h = if has_process { reader.or(&PROCESS_HOURS, climate.hot_water_h, findings) } else { 0.0 };
    let mut consumers = Vec::new();
    for ((subscriber, row), loads) in network.subscribers.iter().zip(&rows).zip(loads) {
        let (Some(loads), name, place) = (loads, subscriber.name.clone(), subscriber.place.clone()) else { continue };
        let Some(node) = network.served_node(subscriber) else {
            findings.warn(place, Message::new("subscribers-cut-off").list("names", [name]));
            continue;
        };
        let hot_water = if is_by_peak { loads.peak_hot_water_kw(&climate) } else { loads.hot_water_kw(&climate) };
        let drop_c = climate.supply_c - climate.design.return_c;
        let by_loads_t_h = Uses {
            heating: heating::flow_t_h(loads.heating_kw(&climate), drop_c),
            ventilation: heating::flow_t_h(loads.ventilation_kw(&climate), drop_c),
            hot_water: heating::flow_t_h(hot_water, hot_water_drop_c),
            process: heating::flow_t_h(loads.process_kw, process_drop_c),
        };
        let flows = buildings::flows(row, by_loads_t_h, &water.back, findings);
        if loads.heating_kw(&climate) < 0.0 {
            row.get(&GAINS).fail::<()>(Message::new("gains-exceed-losses"), findings);
        } else if flows.heating_t_h + flows.ventilation_t_h + flows.hot_water_t_h + flows.process_t_h <= 0.0 {
            findings.error(
                if row.column(&LOADS.heating).is_some() { row.get(&LOADS.heating).place() } else { place.clone() },
                Message::new("consumer-without-load").with("name", &name),
            );
        }
        let [height, head, loss] = [&HEIGHT, &OWN_HEAD, &OWN_SYSTEM_LOSS].map(|field| row.get(field).number(findings));
        // A system that loses more than the usual needs more than the usual head.
        let for_loss =
            loss.filter(|_| setting(&INLET_HEAD).is_blank()).map(|own| climate.elevator_head_m(elevator_factor, own));
        let (needed_head_m, system_loss_m) = (head.or(for_loss).unwrap_or(usual_head), loss.unwrap_or(usual_loss_m));
        let height_m = height.unwrap_or(usual_height);
        consumers.push(Consumer {
            name,
            node,
            loads,
            flows,
            height_m,
            needed_head_m,
            system_loss_m,
            direct_loss_m: loss.or(head).unwrap_or(usual_loss_m),
            isolated: None,
            place,
        });
    }
    // 4.1 asks for 60 °C; a closed system's heaters need more.
    let usual_break = climate.hottest_c().min(if is_open { 60.0 } else { 70.0 });
    climate.break_c = match consumers.iter().any(|own| own.flows.hot_water_t_h + own.flows.process_t_h > 0.0) {
        true => Some(reader.or(&BREAK, usual_break, findings)),
        false => reader.optional(&BREAK, findings),
    };
    if climate.break_c > Some(climate.hottest_c()) {
        let other = if climate.cut_off_c.is_some() { &CUT_OFF } else { &DESIGN_SUPPLY };
        setting(&BREAK).fail::<()>(Message::new("not-below").with("other", other.name()), findings);
    }
    if let Some(row) = rows.iter().find(|row| row.get(&HEIGHT).is_blank()).filter(|_| setting(&USUAL_HEIGHT).is_blank())
    {
        findings.warn(row.get(&HEIGHT).place(), Message::new("heights-assumed").number("height", usual_height, 1));
    }
    if consumers.is_empty() && !findings.has_errors() {
        findings.error(Place::default(), Message::new("no-design-flow"));
    }

    let design_roughness_mm = reader.or(&DESIGN_ROUGHNESS, network::DEFAULT_ROUGHNESS_MM, findings);
    network
        .pipes
        .iter_mut()
        .filter(|pipe| pipe.roughness_origin == RoughnessOrigin::Default)
        .for_each(|pipe| pipe.roughness_mm = design_roughness_mm);
    if let Some(earlier) = &earlier.roughness {
        earlier.apply(&mut network, |own| own.by_altshul_mm.or(own.by_shifrinson_mm), cover.report_date, findings);
    }
    let head_m = |kgf_cm2| water.back.head_m(Pressure::KgfCm2(kgf_cm2));
    Some(Project {
        ground_m: ground(&network, findings),
        gradient_pa_m: reader.or(&GRADIENT, 30.0, findings),
        local_share: reader.or(&LOCAL_SHARE, 0.4, findings),
        source_head_m: reader.optional(&SOURCE_HEAD, findings),
        source_loss_m: reader.or(&SOURCE_LOSS, 20.0, findings),
        return_head_m: reader.optional(&RETURN_PRESSURE, findings).map(head_m),
        static_head_m: reader.optional(&STATIC_PRESSURE, findings).map(head_m),
        pipe_limit_m: head_m(reader.or(&PIPE_LIMIT, 16.0, findings)),
        radiator_limit_m: head_m(reader.or(&RADIATOR_LIMIT, 6.0, findings)),
        has_return_pumps: setting(&HIGH_RETURN).choice(findings) == Some("high-return-pump"),
        makeup_share: reader.or(&MAKEUP, 0.75, findings) / 100.0,
        system_m3_mw: reader.or(&SYSTEM_VOLUME, 26.0, findings),
        flow_power: reader.or(&FLOW_POWER, 0.33, findings),
        pump_efficiency: reader.or(&PUMP_EFFICIENCY, 70.0, findings) / 100.0,
        power_price: reader.optional(&POWER_PRICE, findings),
        currency: setting(&CURRENCY).text(findings).unwrap_or_default(),
        settings: std::mem::take(&mut reader.read),
        cover,
        network,
        main_end,
        consumers,
        climate,
        water,
        is_open,
        is_by_peak,
        hot_water_drop_c,
        design_roughness_mm,
        margin_m,
        elevator_factor,
        heater_head_m,
        approach_c,
    })
    .filter(|_| !findings.has_errors())
}
