//! The working: of one consumer for each way of finding a load, of one pipe, and of the source.

use std::mem::discriminant;

use crate::document::Table;
use crate::drafting::words::Words;
use crate::drafting::working::Working;
use crate::methods::regime::calculation::{Calculation, Section};
use crate::methods::regime::heads::held_back_m;
use crate::methods::regime::input::{Consumer, Heating, HotWater, Project, Ventilation};
use crate::methods::regime::losses::{Zone, has_usual_fittings, zone};
use crate::physics::heating::HEAT_CAPACITY;
use crate::physics::{GRAVITY, Line};

pub fn all(calculation: &Calculation, words: Words) -> Vec<Table> {
    let mut shown = Vec::new();
    let is_new_way = |consumer: &&Consumer| {
        let way = (discriminant(&consumer.loads.heating), discriminant(&consumer.loads.ventilation));
        !shown.contains(&way) && {
            shown.push(way);
            shown.len() <= 4
        }
    };
    let of_loads = calculation
        .project
        .consumers
        .iter()
        .filter(is_new_way)
        .map(|consumer| loads(&calculation.project, consumer, words));
    of_loads
        .chain(pipe(calculation, words))
        .chain([source(calculation, words)])
        .chain(ageing(calculation, words))
        .collect()
}

fn loads(project: &Project, consumer: &Consumer, words: Words) -> Table {
    let (climate, loads, mut w) = (&project.climate, &consumer.loads, Working::new(words));
    let (heating, ventilation, hot_water) =
        (loads.heating_kw(climate), loads.ventilation_kw(climate), loads.hot_water_kw(climate));
    let (mean, yearly) = (loads.mean(climate), loads.yearly_mwh(climate));
    w.given([
        ("t_indoor", loads.indoor_c),
        ("t_outdoor", climate.design.outdoor_c),
        ("t_vent", climate.ventilation_c),
        ("t_mean", climate.mean_c),
        ("c", HEAT_CAPACITY),
        ("t_cold", climate.winter_water_c),
        ("t_summer", climate.summer_water_c),
        ("n_heating", climate.season_h),
        ("n", climate.hot_water_h),
        ("φ", climate.summer_draw),
        ("χ_week", climate.weekly_factor),
        ("χ_day", climate.daily_factor),
        ("τ_1", climate.supply_c),
        ("τ_2", climate.design.return_c),
        ("Δt", project.hot_water_drop_c),
    ]);
    match loads.heating {
        Heating::Typed { .. } => w.step("heating", "", "Q_heating", heating),
        Heating::Volume { volume_m3, index_w_m3_k, build_factor, infiltration, gains_kw } => {
            w.given([
                ("V", volume_m3),
                ("q_heating", index_w_m3_k),
                ("μ", infiltration),
                ("Q_gains", gains_kw),
                ("aφ", build_factor.unwrap_or(0.0)),
            ]);
            if build_factor.is_some() {
                w.step("heating-index", "(2.6)", "q_heating={aφ}/{V}^(1/6)", index_w_m3_k);
            }
            let equation = "Q_heating=(1+{μ})*{q_heating}*{V}*({t_indoor}-{t_outdoor})/1000-{Q_gains}";
            w.step("heating", "(2.1), (2.5)", equation, heating)
        }
        Heating::Envelope { conductance_w_k, infiltration, gains_kw } => {
            w.given([("ΣkF", conductance_w_k), ("μ", infiltration), ("Q_gains", gains_kw)]).step(
                "heating",
                "(2.1), (2.2)",
                "Q_heating=(1+{μ})*{ΣkF}*({t_indoor}-{t_outdoor})/1000-{Q_gains}",
                heating,
            )
        }
        Heating::Area { area_m2, index_w_m2, k1 } => w.given([("A", area_m2), ("q", index_w_m2), ("k_1", k1)]).step(
            "heating",
            "(2.7), (2.8)",
            "Q_heating={q}*{A}*(1+{k_1})/1000",
            heating,
        ),
    };
    let is_plain = |design_c: f64| (design_c..loads.indoor_c).contains(&climate.mean_c);
    let equation =
        match (is_plain(climate.design.outdoor_c) && !loads.is_heated_by_gains(climate), loads.gains_kw() > 0.0) {
            (true, true) => "Q_mean=({Q_heating}+{Q_gains})*({t_indoor}-{t_mean})/({t_indoor}-{t_outdoor})-{Q_gains}",
            (true, false) => "Q_mean={Q_heating}*({t_indoor}-{t_mean})/({t_indoor}-{t_outdoor})",
            (false, _) => "Q_mean",
        };
    w.step("mean-heating", "(2.10)", equation, mean.heating)
        .step("yearly-heating", "(2.9)", "Q_year={Q_mean}*{n_heating}/1000", yearly.heating)
        .given([("Q_vent", 0.0)]);
    if ventilation > 0.0 {
        match loads.ventilation {
            Ventilation::Typed { .. } => w.step("ventilation", "", "Q_vent", ventilation),
            Ventilation::Volume { volume_m3, index_w_m3_k } => w
                .given([("V", volume_m3), ("q_vent", index_w_m3_k)])
                .step("ventilation", "(2.13)", "Q_vent={q_vent}*{V}*({t_indoor}-{t_vent})/1000", ventilation),
            Ventilation::AirChanges { volume_m3, changes_per_h } => w
                .given([("V", volume_m3), ("m", changes_per_h)])
                .step("ventilation", "(2.11)", "Q_vent={m}*{V}*1.26*({t_indoor}-{t_vent})/3600", ventilation),
            Ventilation::Area { k2, .. } => {
                w.given([("k_2", k2)]).step("ventilation", "(2.14)", "Q_vent={q}*{A}*{k_1}*{k_2}/1000", ventilation)
            }
        };
        let equation = if is_plain(climate.ventilation_c) {
            "Q_mean={Q_vent}*({t_indoor}-{t_mean})/({t_indoor}-{t_vent})"
        } else {
            "Q_mean"
        };
        w.step("mean-ventilation", "(2.16)", equation, mean.ventilation);
        w.step("yearly-ventilation", "(2.15)", "Q_year={Q_mean}*0.75*{n_heating}/1000", yearly.ventilation);
    }
    if hot_water > 0.0 {
        match loads.hot_water {
            HotWater::Typed { .. } => w.step("hot-water", "", "Q_hot", hot_water),
            HotWater::People { people, home_l_day, public_l_day } => w
                .given([("m", people), ("a", home_l_day), ("b", public_l_day)])
                .step("hot-water", "(2.17)", "Q_hot=1.2*{m}*({a}+{b})*(55-{t_cold})*{c}/86400", hot_water),
        };
        w.step("peak-hot-water", "(2.19)", "Q_max={χ_week}*{χ_day}*{Q_hot}", loads.peak_hot_water_kw(climate));
        let equation = "Q_year={Q_hot}*({n_heating}+{φ}*(55-{t_summer})/(55-{t_cold})*({n}-{n_heating}))/1000";
        w.step("yearly-hot-water", "", equation, yearly.hot_water);
    }
    if !consumer.flows.is_typed {
        let equation = match consumer.isolated {
            Some(_) => "G_heating=3.6/{c}*({Q_heating}/({τ_1}-{τ_2}-{δt})+{Q_vent}/({τ_1}-{τ_2}))",
            None => "G_heating=3.6*({Q_heating}+{Q_vent})/({c}*({τ_1}-{τ_2}))",
        };
        w.given([("δt", project.approach_c)]);
        w.step("heating-flow", "", equation, consumer.flows.heating_t_h + consumer.flows.ventilation_t_h);
        if hot_water > 0.0 {
            let equation =
                if project.is_by_peak { "G_hot=3.6*{Q_max}/({c}*{Δt})" } else { "G_hot=3.6*{Q_hot}/({c}*{Δt})" };
            w.step("hot-water-flow", "", equation, consumer.flows.hot_water_t_h);
        }
    }
    w.table("load-working", Some(&consumer.name))
}

/// The first sized pipe, or else the first off the rings that has a bore and a flow.
fn pipe(calculation: &Calculation, words: Words) -> Option<Table> {
    let (project, sizing, mut w) = (&calculation.project, &calculation.sizing, Working::new(words));
    let (mut flowing, sized) = (calculation.sections(), sizing.by_pipe());
    let is_on_ring =
        |own: &Section| project.network.solvers[own.line].as_ref().is_some_and(|solver| solver.on_ring[own.pipe]);
    flowing.retain(|section| section.friction_factor.is_some() && !is_on_ring(section));
    let &Section { pipe: index, nodes, .. } =
        flowing.iter().find(|section| sized.contains_key(&section.pipe)).or(flowing.first())?;
    let (pipe, checked) = (&project.network.pipes[index], &calculation.losses.pipes[index]);
    let (geometry, water) = (pipe.geometry()?, &project.water[pipe.line]);
    w.given([
        ("α", project.local_share),
        ("g", GRAVITY),
        ("ρ_back", project.water.back.density_kg_m3),
        ("ρ_mean", sizing.density_kg_m3),
        ("R_design", sizing.gradient_pa_m),
    ]);
    if let Some(sized) = sized.get(&index) {
        if let Some(budget) = sizing.budget {
            w.given([("ΔH", budget.head_m), ("L", budget.length_m)]);
            w.step("design-gradient", "(3.14)", "R_design={ρ_back}*{g}*{ΔH}/(2*{L}*(1+{α}))", sizing.gradient_pa_m);
        }
        w.given([("k_design", project.design_roughness_mm / 1000.0), ("G_equivalent", sized.flow_t_h / 3.6)]);
        let equation = "d=(8/PI()^2*0.11*{k_design}^0.25*{G_equivalent}^2/({ρ_mean}*{R_design}))^(1/5.25)";
        w.step("preliminary-bore", "(3.10), (3.15)", equation, sized.preliminary_mm / 1000.0);
    }
    w.step("bore", "", "d", geometry.bore_m).step("flow", "", "G", checked.flow_t_h / 3.6);
    w.given([
        ("ρ", water.density_kg_m3),
        ("ν", water.viscosity_m2_s),
        ("k", pipe.roughness_mm / 1000.0),
        ("l", geometry.length_m),
        ("Σξ", geometry.local_sum),
        ("f", geometry.linear_factor),
    ]);
    w.step("velocity", "", "w=4*{G}/(PI()*{ρ}*{d}^2)", checked.velocity_m_s);
    w.step("reynolds", "", "Re={w}*{d}/{ν}", checked.reynolds);
    let (clause, equation) = match zone(pipe.roughness_mm / 1000.0, geometry.bore_m, checked.reynolds) {
        Zone::Laminar => ("(3.6)", "λ=64/{Re}"),
        Zone::Transitional => ("(3.7)", "λ=0.11*({k}/{d}+68/{Re})^0.25"),
        Zone::Rough => ("(3.8)", "λ=0.11*({k}/{d})^0.25"),
    };
    w.step("friction", clause, equation, checked.friction_factor);
    w.step("gradient", "(3.5)", "R={λ}*{ρ}*{w}^2/(2*{d})", checked.gradient_pa_m);
    let (clause, equation) = match (has_usual_fittings(pipe), geometry.linear_factor == 1.0) {
        (true, _) => ("(3.13)", "l_equivalent={α}*{l}"),
        (_, true) => ("(3.12)", "l_equivalent={Σξ}*{d}/{λ}"),
        _ => ("(3.12)", "l_equivalent={Σξ}*{d}/{λ}+({f}-1)*{l}"),
    };
    w.step("equivalent-length", clause, equation, checked.equivalent_m);
    w.step("pressure-loss", "(3.18), (3.19)", "Δp={R}*({l}+{l_equivalent})", checked.loss_pa);
    Some(w.table("pipe-working", Some(&project.network.span_name(nodes))))
}

fn source(calculation: &Calculation, words: Words) -> Table {
    let (project, heads, losses, mut w) =
        (&calculation.project, &calculation.heads, &calculation.losses, Working::new(words));
    let (critical, farthest) = (&project.consumers[heads.critical], &project.consumers[heads.farthest]);
    w.given([
        ("ΔH_supply", losses.lost_m.supply[critical.node]),
        ("ΔH_back", losses.lost_m.back[critical.node]),
        ("ΔH_consumer", critical.needed_head_m + held_back_m(project, critical, losses)),
        ("ΔH_source", project.source_loss_m),
        ("z", project.ground_m[project.network.source]),
        ("h", project.margin_m),
        ("g", GRAVITY),
        ("ρ", project.water.back.density_kg_m3),
    ]);
    let is_found = project.source_head_m.is_none() && heads.source_head_m > 0.0;
    let equation = if is_found { "ΔH={ΔH_supply}+{ΔH_back}+{ΔH_consumer}" } else { "ΔH" };
    w.step("source-head", "(3.21)", equation, heads.source_head_m);
    w.step("pump-head", "", "H_pump={ΔH}+{ΔH_source}", heads.network_pump_head_m);
    w.step("static-level", "", "H_rest", heads.static_level_m).step("return-level", "", "H_back", heads.return_level_m);
    let equation =
        if heads.static_level_m >= heads.return_level_m { "H_makeup={H_rest}-{z}" } else { "H_makeup={H_back}-{z}" };
    w.step("makeup-head", "", equation, heads.makeup_pump_head_m);
    let drawn_t_h = project.flow_t_h(Line::Supply) - project.flow_t_h(Line::Return);
    w.step("water-volume", "", "V", heads.water_volume_m3).given([("a", project.makeup_share), ("G_hot", drawn_t_h)]);
    w.step("makeup-flow", "", "G_makeup={a}*{V}*{ρ}/1000+{G_hot}", heads.makeup_flow_t_h);
    w.given([("p_boiling", (heads.boiling_head_m - project.margin_m) * project.water.back.density_kg_m3 * GRAVITY)]);
    w.step("boiling-head", "", "H_boiling={p_boiling}/({ρ}*{g})+{h}", heads.boiling_head_m);
    if let Some(stability) = calculation.inlets[heads.farthest].stability {
        w.given([
            ("ΔH_consumer", calculation.inlets[heads.farthest].available_m),
            ("ΔH_network", losses.lost_to(farthest.node).max(0.0)),
        ]);
        w.step("stability", "(3.20), (4.6)", "y=SQRT({ΔH_consumer}/({ΔH_consumer}+{ΔH_network}))", stability);
    }
    if let Some(hammer) = &calculation.pressures.hammer {
        w.given([("w", hammer.velocity_m_s)]).step("surge", "", "Δh=1000*{w}/{g}", hammer.surge_m);
    }
    w.table("source-working", None)
}

fn ageing(calculation: &Calculation, words: Words) -> Option<Table> {
    let (project, ageing, mut w) = (
        &calculation.project,
        calculation.ageing.as_ref().filter(|ageing| ageing.extra_kw > 0.0)?,
        Working::new(words),
    );
    w.step("design-head", "", "ΔH_design", ageing.design_head_m);
    w.step("measured-head", "", "ΔH_actual", ageing.measured_head_m);
    w.given([
        ("G", project.flow_t_h(Line::Supply)),
        ("g", GRAVITY),
        ("η", project.pump_efficiency),
        ("n_heating", project.climate.season_h),
    ]);
    w.step("extra-power", "", "N={G}*{g}*({ΔH_actual}-{ΔH_design})/(3600*{η})", ageing.extra_kw);
    w.step("extra-energy", "", "E={N}*{n_heating}", ageing.extra_kwh);
    if let Some((price, cost)) = project.power_price.zip(ageing.extra_cost) {
        w.given([("T", price)]).step("extra-cost", "", "C={E}*{T}", cost);
    }
    Some(w.table("ageing-working", None))
}
