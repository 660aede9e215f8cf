//! A site's working, step by step.

use crate::document::Table;
use crate::drafting::words::Words;
use crate::drafting::working::Working;
use crate::methods::insulation::along::{self, End};
use crate::methods::insulation::calculation::{Entry, SolvedSite};
use crate::methods::insulation::input::{Channel, Coolant, Surroundings};
use crate::physics::heating::HEAT_CAPACITY;
use crate::physics::{steam, thermal};

const SOIL: &str = "R_soil=LN(2*{h}/{D}+SQRT((2*{h}/{D})^2-1))/(2*PI()*{λ_soil})";

/// Each pipe's resistances first, then what the pipes share, then each pipe's results. Where there are
/// several, a pipe's steps carry its number.
pub fn table(solved: &SolvedSite, words: Words) -> Table {
    let (site, mut w) = (&solved.site, Working::new(words));
    w.given([("t_0", site.ambient_c), ("l", site.length_m), ("μ", site.local_share), ("c", 1000.0 * HEAT_CAPACITY)]);
    match site.surroundings {
        Surroundings::Air { transfer_w_m2_k, wind_m_s: Some(wind) } => {
            w.given([("w", wind)]).step("transfer", "", "α=11.6+7*SQRT({w})", transfer_w_m2_k)
        }
        Surroundings::Air { transfer_w_m2_k, .. } => w.step("transfer", "", "α", transfer_w_m2_k),
        Surroundings::Channel(Channel { transfer_w_m2_k, depth_m, soil_w_m_k, .. }) => {
            w.given([("h", depth_m), ("λ_soil", soil_w_m_k)]).step("transfer", "", "α", transfer_w_m2_k)
        }
        Surroundings::Soil { depth_m, soil_w_m_k, .. } => w.given([("h", depth_m), ("λ_soil", soil_w_m_k)]),
    };
    let count = site.pipes.len();
    let mark = |number: usize, clause: &str| if count > 1 { format!("{number}: {clause}") } else { clause.to_owned() };
    for (number, entry) in (1..).zip(solved.entries()) {
        w.given([
            ("d", entry.pipe.outer_mm / 1000.0),
            ("D", entry.pipe.jacket_m()),
            ("λ", entry.pipe.conductivity_w_m_k),
            (&format!("τ_{number}"), entry.pipe.temperature_c),
        ]);
        let equation = "R_insulation=LN({D}/{d})/(2*PI()*{λ})";
        w.step("insulation-resistance", &mark(number, "(5.29)"), equation, entry.solved.heat.insulation_m_k_w);
        let (name, clause, equation, symbol) = match site.surroundings {
            Surroundings::Soil { .. } => ("soil-resistance", "", SOIL, "R_soil"),
            _ => ("surface-resistance", "(5.29)", "R_surface=1/(PI()*{α}*{D})", "R_surface"),
        };
        w.step(name, &mark(number, clause), equation, entry.solved.heat.outer_m_k_w);
        let equation = &format!("R_{number}={{R_insulation}}+{{{symbol}}}");
        w.step("pipe-resistance", &mark(number, ""), equation, entry.solved.heat.resistance());
    }
    if let Surroundings::Channel(channel) = site.surroundings {
        w.given([
            ("a", channel.width_m),
            ("b", channel.height_m),
            ("δ", channel.wall_m),
            ("λ_channel", channel.wall_w_m_k),
        ]);
        w.step("channel-inner", "", "d=2*{a}*{b}/({a}+{b})", channel.inner_m());
        w.step("channel-outer", "", "D=2*({a}+2*{δ})*({b}+2*{δ})/({a}+{b}+4*{δ})", channel.outer_m());
        w.step("soil-resistance", "", SOIL, channel.soil_resistance());
        let equation = "R_channel=1/(PI()*{α}*{d})+LN({D}/{d})/(2*PI()*{λ_channel})+{R_soil}";
        w.step("channel-resistance", "(5.6)", equation, channel.resistance());
        let sum = |term: &dyn Fn(usize) -> String| String::from_iter((1..=count).map(|number| term(number) + "+"));
        let (above, below) =
            (sum(&|number| format!("{{τ_{number}}}/{{R_{number}}}")), sum(&|number| format!("1/{{R_{number}}}")));
        let equation = &format!("t_channel=({above}{{t_0}}/{{R_channel}})/({below}1/{{R_channel}})");
        w.step("channel-air", "(5.8)", equation, solved.channel_air_c.unwrap_or(0.0));
    }
    let mutual = match site.surroundings {
        Surroundings::Soil { depth_m, soil_w_m_k, spacing_m: Some(spacing_m) } if count == 2 => {
            w.given([("b", spacing_m)]);
            Some(thermal::mutual(depth_m, spacing_m, soil_w_m_k))
        }
        _ => None,
    };
    if let Some(mutual) = mutual {
        w.step("mutual-resistance", "(5.10)", "R_0=LN(SQRT(1+(2*{h}/{b})^2))/(2*PI()*{λ_soil})", mutual);
    }
    for (number, entry) in (1..).zip(solved.entries()) {
        w.given([
            ("τ", entry.pipe.temperature_c),
            ("R", entry.solved.heat.resistance()),
            ("R_insulation", entry.solved.heat.insulation_m_k_w),
        ]);
        let (clause, equation) = match (mutual, entry.solved.channel_air_c, number) {
            (Some(_), _, 1) => ("(5.11)", "q=(({τ_1}-{t_0})*{R_2}-({τ_2}-{t_0})*{R_0})/({R_1}*{R_2}-{R_0}^2)"),
            (Some(_), ..) => ("(5.12)", "q=(({τ_2}-{t_0})*{R_1}-({τ_1}-{t_0})*{R_0})/({R_1}*{R_2}-{R_0}^2)"),
            (_, Some(_), _) => ("(5.7)", "q=({τ}-{t_channel})/{R}"),
            _ => ("", "q=({τ}-{t_0})/{R}"),
        };
        w.step("specific-loss", &mark(number, clause), equation, entry.solved.heat.loss_w_m);
        outcome(&mut w, entry, &|clause| mark(number, clause));
    }
    w.table("site-working", Some(&site.name))
}

fn outcome(w: &mut Working, entry: Entry, mark: &dyn Fn(&str) -> String) {
    let Entry { site, pipe, solved } = entry;
    w.step("surface-temperature", &mark(""), "t_surface={τ}-{q}*{R_insulation}", solved.heat.surface_c);
    if let Some((transfer, surface_c)) = site.still_w_m2_k.zip(solved.heat.still_surface_c) {
        w.given([("α_0", transfer), ("D", pipe.jacket_m())]);
        let equation = "t_surface={t_0}+({τ}-{t_0})/(1+PI()*{α_0}*{D}*{R_insulation})";
        w.step("still-surface", &mark(""), equation, surface_c);
    }
    if entry.given_up_kw().is_none() {
        w.step("heat-loss", &mark("(5.17)"), "Q={q}*{l}*(1+{μ})/1000", solved.loss_kw);
    }
    if let Some(efficiency) = solved.efficiency {
        w.given([("q_bare", solved.bare_w_m)]);
        w.step("insulation-efficiency", &mark("(5.18)"), "η=1-{q}/{q_bare}", efficiency);
    }
    w.given([
        ("t_ambient", solved.end.map_or(solved.heat.sink_c, |end| end.sink_c)),
        ("G", pipe.flow_kg_s.unwrap_or(0.0)),
    ]);
    match (pipe.coolant, solved.end) {
        (Coolant::Water, Some(end)) => {
            let equation = "τ_end={t_ambient}+({τ}-{t_ambient})/EXP({l}*(1+{μ})/({R}*{G}*{c}))";
            w.step("end-temperature", &mark("(5.22)"), equation, end.temperature_c);
            w.given([("Δτ", pipe.temperature_c - end.temperature_c)]);
            w.step("heat-loss", &mark("(5.19)"), "Q={G}*{c}*{Δτ}/1000", solved.loss_kw);
        }
        (Coolant::Saturated(pressure), Some(End { condensate_kg_h: Some(condensate), .. })) if condensate > 0.0 => {
            w.given([("r", steam::latent_heat(pressure))]);
            w.step("condensate", &mark("(5.25)"), "G_condensate=3600*{Q}/{r}", condensate);
        }
        (_, Some(End { enthalpies: Some(enthalpies), temperature_c, .. })) => {
            w.step("start-enthalpy", &mark(""), "h_1", enthalpies.start_kj_kg);
            w.step("end-enthalpy", &mark("(5.21)"), "h_2", enthalpies.end_kj_kg);
            w.step("end-temperature", &mark(""), "τ_end", temperature_c);
            w.step("heat-loss", &mark("(5.21)"), "Q={G}*({h_1}-{h_2})", solved.loss_kw);
        }
        _ => {}
    }
    if !matches!((site.surroundings, pipe.coolant), (Surroundings::Air { .. }, Coolant::Water)) {
        return;
    }
    let coldest = along::at_colder_end(pipe, solved.end);
    w.given([("τ_end", coldest.temperature_c), ("m", along::water_kg_m(&coldest)), ("Z", site.stop_h.unwrap_or(0.0))]);
    if let Some(temperature) = solved.stopped.temperature_c.filter(|&temperature| temperature > 0.0) {
        let equation = "τ_Z={t_0}+({τ_end}-{t_0})/EXP(3600*{Z}/({R}*{m}*{c}))";
        w.step("stopped-temperature", &mark("(5.28)"), equation, temperature);
    }
    if let Some(hours) = solved.stopped.hours_to_freezing {
        w.step("freezing-time", &mark("(5.28)"), "Z_0={R}*{m}*{c}/3600*LN(1-{τ_end}/{t_0})", hours);
    }
}
