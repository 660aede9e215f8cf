## Conclusions

strength-verdict-failing = *The strength criteria are not met by { $count } of { $pipelines } { $pipelines ->
        [one] pipeline
       *[other] pipelines
    }:* { $names }.
strength-verdict-met = *All the pipelines meet the strength criteria.*
strength-verdict-flat = These hold only if their expansion loops lie flat, since in an upright loop the bending stresses add up to more than is allowed: { $names }.
strength-result-stress = The highest equivalent stress is { $utilisation } times the allowable stress.
strength-result-walls = The wall cannot carry the loads even without bending under weight: { $names }. The pipes should be replaced or the pressure or thermal stresses reduced.
strength-result-spans = The allowable span is exceeded for: { $names }. Supports should be added in line with Table { REF("stresses") }.
strength-span-of = { $name } ({ $span } m against { $allowed } m allowed)
strength-result-pressure = Pressure alone takes over { $percent } % of the allowable stress, so that the wall is nearly used up, for: { $names }. The actual wall thickness should be measured and replacement planned: more supports will not add to this margin.
strength-result-anchor = The most heavily loaded anchor is “{ $name }”, at { $load_kn } kN. This estimates the axial force of one pipe, and is not enough to design the anchor by.

## Report

strength-purpose = This calculation gives the stresses in the pipes, the spans between supports and the loads on the supports for { $pipelines } { $pipelines ->
        [one] pipeline
       *[other] pipelines
    }.
strength-input = The pipelines are described in Table { REF("pipelines") }, where $d$~out~ is the outside diameter, δ the wall thickness and $p$ the gauge pressure. The coefficients common to all of them are in Table { REF("inputs") }.
strength-basis = The calculation follows sections 6.4 and 6.5 of N. M. Kidun’s textbook “Heat Sources and Heat Supply Systems” (Gomel, 2023) and is worked through in Annex { REF("annex-working") }. The equivalent stress σ combines the stresses from pressure σ~p~, from bending under weight and wind σ~4~, from thermal bending σ~5~ and from torsion τ; it must not exceed the allowable stress [σ]. A pipeline is treated as a continuous beam filled with water. The allowable span follows from two conditions: σ must not exceed [σ], and σ~4~ must not exceed a given fraction of [σ].
strength-limits = This is an estimate, and does not replace a strength calculation to the codes. The forces on an anchor are taken to act in the same direction. The allowable stress [σ] is that of the input data, and has not been checked against the steel grade and temperature. The stresses σ~5~ and τ and the reactions of flexible expansion joints are taken from the input data. Fatigue, buckling of the wall and local stresses in bends and tees have not been checked.
strength-corrections = *Corrections to the textbook.* The following is corrected or refined in the copy used, whose formula numbers these are.
strength-correction-formulas = The numerator of (6.4) is the pressure times the diameter, the denominator of (6.5) is twice the wall thickness, and the right-hand side of (6.14) is under a square root. In place of (6.9), the equivalent stress is on the safe side: that of the worse of the pipe’s stretched and compressed sides.
strength-correction-wind = In (6.11) the dynamic pressure is multiplied by the diameter.
strength-correction-anchor = For safety, the smaller force on an anchor is not subtracted in full.
strength-correction-rolling = For safety, the friction of rollers has a lower limit.
strength-correction-gland = For safety, a packed joint’s thrust goes by the outside diameter.
strength-stresses = The stresses and spans are in Table { REF("stresses") } and Figure { REF("utilisation") }, and the reactions of the movable supports in Table { REF("supports") }, where $f$ is the effective friction coefficient.
strength-anchors = The loads that one pipe puts on the anchors are in Table { REF("anchors") }, where Δ$l$ is the length of the longer side less the relieving share of the shorter. An anchor loaded by pressure gets no relief: beyond a closed valve the pipe is cold.
strength-working = Here $d$, $d$~out~ and $D$ are the pipe’s bore, its outside diameter and the diameter over the insulation, m. $k$ is the drag coefficient; β the share of [σ] for bending; $s$ the arm of rolling friction; μ the friction coefficient; $b$ the packing’s length over the diameter; α its pressure over the working pressure; $a$ = 1 for an anchor loaded by pressure.
strength-working-cut = Only the first { $worked } pipelines are shown; the rest are calculated in the same way.
