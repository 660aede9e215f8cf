//! The results as JSON, always in kcal/h and Gcal; `docs/thermal.md` describes the keys.

use serde_json::{Value, json};

use super::Results;
use super::input::Network;
use super::log::HOUR;
use super::losses::Stretch;
use super::network_norm::{Group, heat_gcal};
use crate::drafting::requirements;
use crate::instruments::log;
use crate::physics::Line;

/// Table 4's sums.
pub fn kinds(network: &Network) -> Vec<Value> {
    let materials = network.materials();
    let total: f64 = materials.iter().map(|[all, _]| all).sum();
    let kind = |(kind, [all, on_ring]): (&super::input::Kind, [f64; 2])| json!({"laying": kind.laying, "insulation": kind.insulation, "material_m2": all, "share": all / total, "must_be_tested": network.rules.must_test(all / total), "designed_from": kind.period.map(|(first, _)| first), "ring_material_m2": on_ring});
    network.kinds.iter().zip(materials).map(kind).collect()
}

pub fn results(results: &Results) -> Value {
    let (network, readings, norm) = (&results.network, &results.readings, &results.norm);
    let yearly = |loss: f64| network.hours_a_year.map(|hours| heat_gcal(loss, hours));
    let mut kinds = kinds(network);
    for ((about, tested), kind) in kinds.iter_mut().zip(&norm.kinds).zip(&network.kinds) {
        about["k"] = tested.map(|tested| tested.k(None)).into();
        for line in Line::BOTH {
            about[format!("{}_k", line.id())] =
                tested.filter(|_| !kind.laying.is_underground()).map(|tested| tested.k(Some(line))).into();
        }
    }
    let thermometers = Line::BOTH.into_iter().flat_map(|line| readings.points.iter().map(move |point| (point, line)));
    let point = |(point, line): (&super::input::Point, Line)| {
        let track = readings
            .log
            .iter()
            .flat_map(|log| &log.tracks)
            .find(|track| track.node == point.node && (track.line == line || point.has_one_thermometer));
        json!({
            "name": network.nodes[point.node],
            "line": line,
            "temperature_c": point.temperatures[line].value_c,
            "travel_time_h": track.map(|track| track.time / HOUR),
            "calculated_travel_time_h": track.map(|track| track.calculated_time / HOUR),
            "wave_seen": track.map(|track| track.measured_time.is_some()),
        })
    };
    let section = |(section, (group, loss)): (&super::input::Section, &(Group, f64))| {
        let is_overhead = !network.laying(section).is_underground();
        json!({
            "from": section.names.as_ref().map(|names| &names[0]),
            "to": section.names.as_ref().map(|names| &names[1]),
            "laying": network.laying(section),
            "insulation": network.kinds[section.kind].insulation,
            "outer_diameter_mm": section.outer_mm,
            "length_m": section.length_m,
            "norm_kcal_m_h": section.norm.sum(),
            "supply_norm_kcal_m_h": is_overhead.then_some(section.norm.supply),
            "return_norm_kcal_m_h": is_overhead.then_some(section.norm.back),
            "norm_origin": section.norm_origin,
            "beta": section.local_factor,
            "normative_loss_kcal_h": section.normative_loss().sum(),
            "group": group,
            "annual_loss_kcal_h": loss,
        })
    };
    let period = |(period, losses): (&super::input::Period, &[f64; 2])| json!({"month": period.month, "hours": period.hours, "underground_loss_kcal_h": losses[0], "overhead_loss_kcal_h": losses[1], "loss_gcal": heat_gcal(losses[0] + losses[1], period.hours)});
    let repair = |repair: &super::network_norm::Repair| {
        let [from, to] = results.stretches[repair.stretch].ends.map(|node| &network.nodes[node]);
        let cost = yearly(repair.excess_kcal_h).zip(network.tariff.as_ref()).map(|(heat, (price, _))| heat * price);
        json!({"from": from, "to": to, "excess_kcal_h": repair.excess_kcal_h, "yearly_excess_gcal": yearly(repair.excess_kcal_h), "yearly_cost": cost, "certain": repair.is_certain})
    };
    let log = readings.log.as_ref().map(|log| {
        let (start, end) = log.window.span();
        json!({"window_start": log::clock(start), "window_end": log::clock(end), "readings": log.window.count(), "wave_height_c": log.wave.map(|wave| wave.height_c)})
    });
    json!({
        "verdict": if norm.repairs.is_empty() { "within_norm" } else { "above_norm" },
        "rules": network.rules.set,
        "heat_units": if network.is_si { "si" } else { "kcal" },
        "flow_t_h": readings.flow_t_h,
        "makeup_t_h": readings.makeup_t_h,
        "annual": {"supply_c": network.annual_water_c.supply, "return_c": network.annual_water_c.back, "soil_c": network.annual_ambient.soil, "air_c": network.annual_ambient.air},
        "log": log,
        "requirements": requirements::json(&results.requirements),
        "points": Vec::from_iter(thermometers.filter(|(point, line)| *line == Line::Supply || !point.has_one_thermometer).map(point)),
        "stretches": Vec::from_iter(results.stretches.iter().map(|one| stretch(network, one))),
        "kinds": kinds,
        "sections": Vec::from_iter(network.sections.iter().zip(&norm.sections).map(section)),
        "months": Vec::from_iter(network.periods.iter().zip(&norm.periods).map(period)),
        "repairs": Vec::from_iter(norm.repairs.iter().map(repair)),
        "network": {"annual_loss_kcal_h": norm.annual_kcal_h(), "hours": network.hours_a_year, "yearly_loss_gcal": yearly(norm.annual_kcal_h()), "valid_years": norm.valid_years()},
    })
}

fn stretch(network: &Network, stretch: &Stretch) -> Value {
    let mut about = json!({
        "from": network.nodes[stretch.ends[0]],
        "to": network.nodes[stretch.ends[1]],
        "supply_loss_kcal_h": stretch.losses.supply,
        "return_loss_kcal_h": stretch.losses.back,
        "atypical_loss_kcal_h": stretch.losses.sum() - stretch.typical_losses.sum(),
    });
    for (line, interval) in [None, Some(Line::Supply), Some(Line::Return)].into_iter().zip(stretch.intervals) {
        let prefix = line.map(|line| format!("{}_", line.id())).unwrap_or_default();
        let [annual, norm] =
            [stretch.whole.annual, stretch.whole.norm].map(|loss| line.map_or(loss.sum(), |line| loss[line]));
        let values = [
            Some(annual),
            Some(norm),
            Some(stretch.whole.k(line)),
            interval.map(|interval| interval.low),
            interval.map(|interval| interval.high),
        ];
        for (key, value) in
            ["annual_loss_kcal_h", "normative_loss_kcal_h", "k", "k_low", "k_high"].into_iter().zip(values)
        {
            about[format!("{prefix}{key}")] = value.filter(|_| line.is_none() || stretch.is_overhead).into();
        }
    }
    about
}
