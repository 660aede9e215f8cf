//! The method's workbook, read into a [`Project`].

use super::fields::*;
use super::loads::{self, Climate, HOT_WATER_C, Heating, HotWater, Loads, Ventilation};
use crate::document::Cover;
use crate::document::cover::Work;
use crate::locale::Message;
use crate::methods::Earlier;
use crate::methods::common::network::form::{FLOWS, LOADS, MAIN_END};
use crate::methods::common::network::{self, Needs, Network, RoughnessOrigin, Subscriber};
use crate::methods::common::print::line_name;
use crate::methods::common::{cover, settings};
use crate::physics::heating::Design;
use crate::physics::water::Water;
use crate::physics::{Line, PerLine};
use crate::problem::{Findings, Place};
use crate::workbook::form::Field;
use crate::workbook::{Cell, Contents, Row};

const KW_PER_GCAL_H: f64 = 1163.0;

pub struct Consumer {
    pub name: String,
    pub node: usize,
    pub loads: Loads,
    /// For heating with ventilation, and for hot water, t/h.
    pub flows: [f64; 2],
    pub is_flow_typed: bool,
    pub height_m: f64,
    pub needed_head_m: f64,
    pub place: Place,
}

/// Heads are in metres of the return line's water.
pub struct Project {
    pub cover: Cover,
    pub network: Network,
    pub main_end: Option<usize>,
    /// By node; one that has none takes that of the node before it.
    pub ground_m: Vec<f64>,
    pub consumers: Vec<Consumer>,
    pub climate: Climate,
    pub water: PerLine<Water>,
    pub is_open: bool,
    /// The hot water's flow is for its peak load.
    pub is_by_peak: bool,
    /// How much the network's water cools in giving hot water.
    pub hot_water_drop_c: f64,
    pub design_roughness_mm: f64,
    pub gradient_pa_m: f64,
    pub local_share: f64,
    pub source_head_m: Option<f64>,
    pub source_loss_m: f64,
    pub return_head_m: Option<f64>,
    pub static_head_m: Option<f64>,
    pub pipe_limit_m: f64,
    pub radiator_limit_m: f64,
    pub flow_power: f64,
    pub pump_efficiency: f64,
    pub power_price: Option<f64>,
    pub currency: String,
    /// Every figure of the general sheet that was used, and whether it is ours.
    pub settings: Vec<(&'static Field, f64, bool)>,
}

impl Consumer {
    /// An open system's hot water comes from the supply line and does not return, as in (3.17).
    pub fn flow_t_h(&self, line: Line, is_open: bool) -> f64 {
        self.flows[0] + if is_open && line == Line::Return { 0.0 } else { self.flows[1] }
    }
}

impl Project {
    pub fn flow_t_h(&self, line: Line) -> f64 {
        self.consumers.iter().map(|consumer| consumer.flow_t_h(line, self.is_open)).sum()
    }
}

/// Reads settings, and remembers them for the report.
struct Reader<'a> {
    contents: &'a Contents<'a>,
    read: Vec<(&'static Field, f64, bool)>,
}

impl Reader<'_> {
    fn optional(&mut self, field: &'static Field, findings: &mut Findings) -> Option<f64> {
        let value = self.contents.settings.get(field).number(findings)?;
        self.read.push((field, value, false));
        Some(value)
    }

    fn or(&mut self, field: &'static Field, usual: f64, findings: &mut Findings) -> f64 {
        self.optional(field, findings).unwrap_or_else(|| {
            self.read.push((field, usual, true));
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
    reader.read.extend(
        fields.into_iter().zip(temperatures?).chain([(&SEASON, season_h)]).map(|(field, value)| (field, value, false)),
    );
    let supply = reader.or(&DESIGN_RADIATOR, if back < 90.0 { supply_c.min(95.0) } else { supply_c }, findings);
    if supply > supply_c || supply <= back {
        return contents.settings.get(&DESIGN_RADIATOR).fail(Message::new("radiator-outside-graph"), findings);
    }
    let ventilation_c = reader.or(&VENTILATION_OUTDOOR, outdoor, findings);
    let hot_water_h = reader.or(&HOT_WATER_HOURS, season_h.max(8400.0), findings);
    if hot_water_h < season_h {
        return contents.settings.get(&HOT_WATER_HOURS).fail(Message::new("year-shorter-than-season"), findings);
    }
    Some(Climate {
        design: Design { supply, back, indoor, outdoor },
        supply_c,
        ventilation_c,
        mean_c,
        season_h,
        hot_water_h,
        cold_water_c: [reader.or(&COLD_WATER[0], 5.0, findings), reader.or(&COLD_WATER[1], 15.0, findings)],
        summer_draw: reader.or(&SUMMER_DRAW, 0.8, findings),
        unevenness: [reader.or(&UNEVENNESS[0], 1.2, findings), reader.or(&UNEVENNESS[1], 2.0, findings)],
    })
}

/// A typed load comes first, then the building's own data, then the aggregate indices.
fn loads(row: &Row, subscriber: &Subscriber, usual_indoor: f64, findings: &mut Findings) -> Option<Loads> {
    let number = |field, findings: &mut Findings| row.get(field).number(findings);
    let required = |field, findings: &mut Findings| row.get(field).required(findings, Cell::number);
    let [infiltration, gains, k1, k2, public_draw] =
        [&INFILTRATION, &GAINS, &PUBLIC[0], &PUBLIC[1], &DRAWS[1]].map(|field| number(field, findings).unwrap_or(0.0));
    let [index, build_factor, conductance, area, ventilation_index, changes, people] =
        [&HEATING_INDEX, &BUILD_FACTOR, &ENVELOPE, &AREA, &VENTILATION_INDEX, &AIR_CHANGES, &PEOPLE]
            .map(|field| number(field, findings));
    let [heating, ventilation, hot_water, total] =
        subscriber.loads_gcal_h.0.map(|load| load.map(|load| load * KW_PER_GCAL_H));
    let rest = total.map(|total| (total - ventilation.unwrap_or(0.0) - hot_water.unwrap_or(0.0)).max(0.0));
    let heating = match (heating.or(rest), conductance, area) {
        (Some(load), ..) => Heating::Typed(load),
        (_, Some(conductance), _) => Heating::Envelope { conductance, infiltration, gains },
        (.., Some(area)) if index.or(build_factor).is_none() => {
            Heating::Area { area, index: required(&AREA_INDEX, findings)?, public: k1 }
        }
        _ if index.or(build_factor).is_none() && row.get(&VOLUME).is_blank() => Heating::Typed(0.0),
        _ => {
            let volume = required(&VOLUME, findings)?;
            let from_factor = build_factor.filter(|_| index.is_none());
            let index = from_factor
                .map(|factor| loads::heating_index(factor, volume))
                .or_else(|| required(&HEATING_INDEX, findings))?;
            Heating::Volume { volume, index, build_factor: from_factor, infiltration, gains }
        }
    };
    let ventilation = match (ventilation.or(total.and(Some(0.0))), ventilation_index, changes, heating) {
        (Some(load), ..) => Ventilation::Typed(load),
        (_, Some(index), ..) => Ventilation::Volume { volume: required(&VOLUME, findings)?, index },
        (_, _, Some(changes), _) => Ventilation::AirChanges { volume: required(&VOLUME, findings)?, changes },
        (.., Heating::Area { area, index, .. }) if k1 * k2 > 0.0 => Ventilation::Area { area, index, public: [k1, k2] },
        _ => Ventilation::Typed(0.0),
    };
    let hot_water = match (hot_water.or(total.and(Some(0.0))), people) {
        (None, Some(people)) => HotWater::People { people, draws: [required(&DRAWS[0], findings)?, public_draw] },
        (load, _) => HotWater::Typed(load.unwrap_or(0.0)),
    };
    Some(Loads { indoor_c: number(&OWN_INDOOR, findings).unwrap_or(usual_indoor), heating, ventilation, hot_water })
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
    let indoor = climate.as_ref().map_or(18.0, |climate| climate.design.indoor);
    let loads = Vec::from_iter(
        network.subscribers.iter().zip(&rows).map(|(subscriber, row)| loads(row, subscriber, indoor, findings)),
    );
    let climate = climate.filter(|_| soundness.shape)?;
    if let Some(line) = Line::BOTH.into_iter().find(|&line| network.solvers[line].is_none()) {
        findings.error(network.pipes[0].row.clone(), Message::new("line-missing").with("line", line_name(line)));
        return None;
    }

    let water = PerLine { supply: Water::at(climate.supply_c, 8.0), back: Water::at(climate.design.back, 3.0) };
    let hot_water_drop_c =
        if is_open { HOT_WATER_C - climate.cold_water_c[0] } else { reader.or(&HEATER_DROP, 40.0, findings) };
    let [usual_head, usual_height] = [&INLET_HEAD, &USUAL_HEIGHT].map(|field| reader.or(field, 15.0, findings));
    let mut consumers = Vec::new();
    for ((subscriber, row), loads) in network.subscribers.iter().zip(&rows).zip(loads) {
        let (Some(loads), name, place) = (loads, subscriber.name.clone(), subscriber.place.clone()) else { continue };
        let Some(node) = network.served_node(subscriber) else {
            findings.warn(place, Message::new("subscribers-cut-off").list("names", [name]));
            continue;
        };
        let hot_water = if is_by_peak { loads.peak_hot_water_kw(&climate) } else { loads.hot_water_kw(&climate) };
        let heat = loads.heating_kw(&climate) + loads.ventilation_kw(&climate);
        let by_loads = [
            loads::flow_t_h(heat, climate.supply_c - climate.design.back),
            loads::flow_t_h(hot_water, hot_water_drop_c),
        ];
        let typed = network::Parts(
            FLOWS.each_ref().map(|field| row.get(field).flow(findings).map(|flow| flow.mass_t_h(&water.back))),
        );
        let [has_heat, has_hot_water] =
            [[0, 1, 3].as_slice(), &[2, 3]].map(|parts| parts.iter().any(|&part| typed.0[part].is_some()));
        let flows = [
            if has_heat { typed.heating() } else { by_loads[0] },
            if has_hot_water { typed.hot_water() } else { by_loads[1] },
        ];
        if loads.heating_kw(&climate) < 0.0 {
            row.get(&GAINS).fail::<()>(Message::new("gains-exceed-losses"), findings);
        } else if flows[0] + flows[1] <= 0.0 {
            findings.error(
                if row.column(&LOADS[0]).is_some() { row.get(&LOADS[0]).place() } else { place.clone() },
                Message::new("consumer-without-load").with("name", &name),
            );
        } else if has_heat && heat > 0.0 && (flows[0] / by_loads[0] - 1.0).abs() > 0.15 {
            findings.warn(
                place.clone(),
                Message::new("typed-flow-differs").number("given", flows[0], 2).number("expected", by_loads[0], 2),
            );
        }
        let (height_m, needed_head_m) = (
            row.get(&HEIGHT).number(findings).unwrap_or(usual_height),
            row.get(&OWN_HEAD).number(findings).unwrap_or(usual_head),
        );
        consumers.push(Consumer {
            name,
            node,
            loads,
            flows,
            is_flow_typed: has_heat || has_hot_water,
            height_m,
            needed_head_m,
            place,
        });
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
        network::take_earlier_roughness(&mut network, earlier, true, findings);
    }
    Some(Project {
        ground_m: ground(&network, findings),
        gradient_pa_m: reader.or(&GRADIENT, 30.0, findings),
        local_share: reader.or(&LOCAL_SHARE, 0.4, findings),
        source_head_m: reader.optional(&SOURCE_HEAD, findings),
        source_loss_m: reader.or(&SOURCE_LOSS, 20.0, findings),
        return_head_m: reader.optional(&RETURN_PRESSURE, findings).map(|pressure| water.back.head_m(pressure)),
        static_head_m: reader.optional(&STATIC_PRESSURE, findings).map(|pressure| water.back.head_m(pressure)),
        pipe_limit_m: water.back.head_m(reader.or(&PIPE_LIMIT, 16.0, findings)),
        radiator_limit_m: water.back.head_m(reader.or(&RADIATOR_LIMIT, 6.0, findings)),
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
    })
}
