//! A pipeline's working, step by step, with that of its fixed supports.

use crate::document::Table;
use crate::drafting::words::Words;
use crate::drafting::working::Working;
use crate::methods::strength::calculation::Calculation;
use crate::methods::strength::formulas::{STEEL_KG_M3, WATER_KG_M3};
use crate::methods::strength::input::{Pipeline, Support};
use crate::physics::GRAVITY;

const MEGA: f64 = 1e6;

pub fn table(calculation: &Calculation, index: usize, words: Words) -> Table {
    let (pipeline, mut w) = (&calculation.project.pipelines[index], Working::new(words));
    let factors = pipeline.factors;
    w.given([
        ("p", pipeline.pressure.mpa()),
        ("d", pipeline.bore_m()),
        ("d_outer", pipeline.outer_m),
        ("D", pipeline.jacket_m()),
        ("δ", pipeline.wall_m),
        ("[σ]", pipeline.allowed_stress_pa / MEGA),
        ("σ_5", pipeline.thermal_bending_pa / MEGA),
        ("τ", pipeline.torsion_pa / MEGA),
        ("β", factors.bending),
        ("g", GRAVITY),
        ("w", pipeline.wind_m_s),
        ("k", factors.drag),
        ("ρ_steel", STEEL_KG_M3),
        ("ρ", WATER_KG_M3),
        ("ρ_insulation", pipeline.insulation_density_kg_m3),
        ("ρ_air", factors.air_density_kg_m3),
    ]);
    let equation = if pipeline.packing_m.is_some() { "σ_1" } else { "σ_1={p}*{d}/(4*{δ}*(1+{δ}/{d}))" };
    w.step("axial-stress", "(6.4)", equation, pipeline.axial_stress_pa() / MEGA);
    w.step("hoop-stress", "(6.5)", "σ_2={p}*{d}/(2*{δ})", pipeline.hoop_stress_pa() / MEGA);
    let equation = "σ_p=SQRT({σ_1}^2+{σ_2}^2-{σ_1}*{σ_2})";
    w.step(
        "pressure-stress",
        if pipeline.packing_m.is_some() { "(6.7)" } else { "(6.6)" },
        equation,
        pipeline.pressure_stress_pa() / MEGA,
    );
    w.step("stress-imbalance", "", "Δσ={σ_2}-2*{σ_1}", pipeline.imbalance_pa() / MEGA);
    let equation = "q_vertical={g}*PI()/4*({ρ_steel}*({d_outer}^2-{d}^2)+{ρ}*{d}^2+{ρ_insulation}*({D}^2-{d_outer}^2))";
    w.step("weight", "", equation, pipeline.weight_n_m());
    w.step("wind-load", "(6.11)", "q_wind={k}*{ρ_air}*{w}^2/2*{D}", pipeline.wind_load_n_m());
    w.step("span-load", "(6.10)", "q=SQRT({q_vertical}^2+{q_wind}^2)", pipeline.load_n_m());
    let equation = "W=0.1*({d_outer}^4-{d}^4)/{d_outer}*1000000";
    w.step("section-modulus", "(6.16)", equation, pipeline.section_modulus_m3() * MEGA).given([("σ_4", 0.0)]);
    if let Some((stress, span)) = pipeline.allowed_bending_pa().zip(pipeline.allowed_span_m()) {
        let (clause, equation) = if pipeline.spare_stress_pa() > Some(stress) {
            ("(6.15)", "σ_max={β}*{[σ]}")
        } else {
            ("(6.1)", "σ_max=SQRT((SQRT({Δσ}^2+4*({[σ]}^2-{σ_p}^2-3*{τ}^2))-{Δσ})^2/4-{σ_5}^2)")
        };
        w.step("allowed-bending", clause, equation, stress / MEGA);
        w.step("allowed-span", "(6.14)", "l_max=SQRT(12*{σ_max}*{W}/{q})", span);
    }
    span(&mut w, pipeline);
    let equation = "σ=SQRT({σ_p}^2+{σ_4}^2+{σ_5}^2+{Δσ}*SQRT({σ_4}^2+{σ_5}^2)+3*{τ}^2)";
    w.step("reduced-stress", "(6.1)", equation, pipeline.reduced_stress_pa() / MEGA);
    let (clause, equation) = match pipeline.support {
        Support::Sliding { .. } => ("(6.17)", "f"),
        _ if pipeline.friction() == factors.least_rolling_friction => ("", "f"),
        Support::Roller { friction, radius_m, journal_m, arm_m } => {
            w.given([("μ", friction), ("R", 1000.0 * radius_m), ("r", 1000.0 * journal_m), ("s", 1000.0 * arm_m)]);
            ("(6.19)", "f=({s}+{μ}*{r})/{R}")
        }
        Support::Rolling { radius_m, arm_m } => {
            w.given([("R", 1000.0 * radius_m), ("s", 1000.0 * arm_m)]);
            ("(6.21)", "f=({s}+{s})/(2*{R})")
        }
    };
    w.step("support-friction", clause, equation, pipeline.friction());
    if let Some(reaction) = pipeline.horizontal_reaction_n() {
        w.step("horizontal-reaction", clause, "N={f}*{q_vertical}*{l}/1000", reaction / 1000.0);
    }
    if let Some((height, friction)) = pipeline.packing_m.zip(pipeline.gland_friction_n()) {
        w.given([
            ("b", height / pipeline.outer_m),
            ("α", factors.packing_pressure_ratio),
            ("μ", factors.packing_friction),
        ]);
        w.step("gland-friction", "(6.23)", "S=PI()*{d_outer}^2*{b}*{p}*{α}*{μ}*1000", friction / 1000.0);
    }
    for (anchor, forces) in calculation.anchors().filter(|(anchor, _)| anchor.pipeline == index) {
        w.given([
            ("a", f64::from(anchor.is_loaded)),
            ("Δl", anchor.unbalanced_length_m(pipeline)),
            ("ΔS", forces.joints_n / 1000.0),
        ]);
        let diameter = if pipeline.packing_m.is_some() { "{d_outer}" } else { "{d}" };
        let equation = &format!("N={{a}}*{{p}}*PI()*{diameter}^2/4*1000+{{f}}*{{q_vertical}}*{{Δl}}/1000+{{ΔS}}");
        w.step("anchor-load", &format!("[{}] (6.22)", anchor.name), equation, forces.load_n / 1000.0);
    }
    w.table("pipeline-working", Some(&pipeline.name))
}

fn span(w: &mut Working, pipeline: &Pipeline) {
    let Some(((span, moment), stress)) =
        pipeline.span_m().zip(pipeline.support_moment_n_m()).zip(pipeline.bending_stress_pa())
    else {
        return;
    };
    w.step("span", "", "l", span).step("support-moment", "(6.10)", "M_0={q}*{l}^2/12", moment);
    w.step("middle-moment", "(6.12)", "M={q}*{l}^2/24", moment / 2.0);
    w.step("bending-stress", "(6.13)", "σ_4={M_0}/{W}", stress / MEGA);
}
