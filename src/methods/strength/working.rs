//! A pipeline's working, step by step, with that of its fixed supports.

use super::form::{Pipeline, Project, Support};
use super::formulas::{STEEL_KG_M3, WATER_KG_M3};
use crate::document::Table;
use crate::drafting::words::Words;
use crate::drafting::working::Working;
use crate::physics::GRAVITY;

const MEGA: f64 = 1e6;

pub fn table(project: &Project, index: usize, words: Words) -> Table {
    let (pipeline, mut w) = (&project.pipelines[index], Working::new(words));
    let factors = pipeline.factors;
    w.given([
        ("p", pipeline.pressure / MEGA),
        ("d", pipeline.bore()),
        ("d_outer", pipeline.outer),
        ("D", pipeline.jacket()),
        ("δ", pipeline.wall),
        ("[σ]", pipeline.allowed / MEGA),
    ]);
    w.given([
        ("σ_5", pipeline.thermal_bending / MEGA),
        ("τ", pipeline.torsion / MEGA),
        ("β", factors.bending),
        ("g", GRAVITY),
        ("w", pipeline.wind_m_s),
        ("k", factors.drag),
    ]);
    w.given([
        ("ρ_steel", STEEL_KG_M3),
        ("ρ", WATER_KG_M3),
        ("ρ_insulation", pipeline.insulation_density),
        ("ρ_air", factors.air_density),
    ]);
    w.step(
        "axial-stress",
        "(6.4)",
        if pipeline.packing.is_some() { "σ_1" } else { "σ_1={p}*{d}/(4*{δ}*(1+{δ}/{d}))" },
        pipeline.axial_stress() / MEGA,
    );
    w.step("hoop-stress", "(6.5)", "σ_2={p}*{d}/(2*{δ})", pipeline.hoop_stress() / MEGA);
    w.step(
        "pressure-stress",
        if pipeline.packing.is_some() { "(6.7)" } else { "(6.6)" },
        "σ_p=SQRT({σ_1}^2+{σ_2}^2-{σ_1}*{σ_2})",
        pipeline.pressure_stress() / MEGA,
    );
    w.step(
        "weight",
        "",
        "q_vertical={g}*PI()/4*({ρ_steel}*({d_outer}^2-{d}^2)+{ρ}*{d}^2+{ρ_insulation}*({D}^2-{d_outer}^2))",
        pipeline.weight(),
    );
    w.step("wind-load", "(6.11)", "q_wind={k}*{ρ_air}*{w}^2/2*{D}", pipeline.wind_load()).step(
        "span-load",
        "(6.10)",
        "q=SQRT({q_vertical}^2+{q_wind}^2)",
        pipeline.load(),
    );
    w.step(
        "section-modulus",
        "(6.16)",
        "W=0.1*({d_outer}^4-{d}^4)/{d_outer}*1000000",
        pipeline.section_modulus() * MEGA,
    )
    .given([("σ_4", 0.0)]);
    if let Some((stress, span)) = pipeline.allowed_bending().zip(pipeline.allowed_span()) {
        let (clause, equation) = if pipeline.spare_stress() > Some(stress) {
            ("(6.15)", "σ_max={β}*{[σ]}")
        } else {
            ("(6.1)", "σ_max=SQRT({[σ]}^2-{σ_p}^2-{σ_5}^2-3*{τ}^2)")
        };
        w.step("allowed-bending", clause, equation, stress / MEGA).step(
            "allowed-span",
            "(6.14)",
            "l_max=SQRT(12*{σ_max}*{W}/{q})",
            span,
        );
    }
    span(&mut w, pipeline);
    w.step("reduced-stress", "(6.1)", "σ=SQRT({σ_p}^2+{σ_4}^2+{σ_5}^2+3*{τ}^2)", pipeline.reduced_stress() / MEGA);
    let (clause, equation) = match pipeline.support {
        Support::Sliding { .. } => ("(6.17)", "f"),
        Support::Roller { friction, radius, journal, arm } => {
            w.given([("μ", friction), ("R", 1000.0 * radius), ("r", 1000.0 * journal), ("s", 1000.0 * arm)]);
            ("(6.19)", "f=({s}+{μ}*{r})/{R}")
        }
        Support::Rolling { radius, arm } => {
            w.given([("R", 1000.0 * radius), ("s", 1000.0 * arm)]);
            ("(6.21)", "f=({s}+{s})/(2*{R})")
        }
    };
    w.step("support-friction", clause, equation, pipeline.support.friction());
    if let Some(reaction) = pipeline.horizontal_reaction() {
        w.step("horizontal-reaction", clause, "N={f}*{q_vertical}*{l}/1000", reaction / 1000.0);
    }
    if let Some((height, friction)) = pipeline.packing.zip(pipeline.gland_friction()) {
        w.given([("b", height / pipeline.outer), ("α", factors.packing_pressure), ("μ", factors.packing_friction)]);
        w.step("gland-friction", "(6.23)", "S=PI()*{d_outer}^2*{b}*{p}*{α}*{μ}*1000", friction / 1000.0);
    }
    for anchor in project.anchors.iter().filter(|anchor| anchor.pipeline == index) {
        let forces = anchor.forces(pipeline);
        w.given([
            ("a", f64::from(anchor.is_loaded)),
            ("Δl", (anchor.lengths[0] - anchor.lengths[1]).abs()),
            ("ΔS", forces[2] / 1000.0),
        ]);
        let equation = "N={a}*{p}*PI()*{d}^2/4*1000+{f}*{q_vertical}*{Δl}/1000+{ΔS}";
        w.step("anchor-load", &format!("[{}] (6.22)", anchor.name), equation, forces.iter().sum::<f64>() / 1000.0);
    }
    w.table("pipeline-working", Some(&pipeline.name))
}

fn span(w: &mut Working, pipeline: &Pipeline) {
    let Some(((span, moment), stress)) = pipeline.span().zip(pipeline.support_moment()).zip(pipeline.bending_stress())
    else {
        return;
    };
    w.step("span", "", "l", span).step("support-moment", "(6.10)", "M_0={q}*{l}^2/12", moment).step(
        "middle-moment",
        "(6.12)",
        "M={q}*{l}^2/24",
        moment / 2.0,
    );
    w.step("bending-stress", "(6.13)", "σ_4={M_0}/{W}", stress / MEGA);
}
