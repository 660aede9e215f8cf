## Conclusions

insulation-verdict-loss = *The heat losses of all the pipes total { $loss_kw } kW.*
insulation-verdict-failing = The requirements are not met for: { $names }.
insulation-verdict-met = All the requirements are met.
insulation-result-losses = The pipe “{ $name }” loses most: { $loss_kw } kW (Table { REF("pipe-losses") }).
insulation-result-chosen = The insulation thickness selected for { $chosen } { $chosen ->
        [one] pipe
       *[other] pipes
    } should be adopted: { $names } (Table { REF("insulated-pipes") }).
insulation-result-thicken = To meet the requirements, the insulation must be thicker: { $names } (Table { REF("thicknesses") }).
insulation-thickness-of = { $name } – { $thickness } mm
insulation-no-thickness = { $name } – no thickness is enough
insulation-result-condensate = The steam lines form { $condensate_kg_h } kg/h of condensate, which must be drained.
insulation-result-freezing = If circulation stops, the water in the pipe “{ $name }” will be the first to cool to 0 °C, after { $hours } h. Circulation must be restored or the water drained within that time.
insulation-result-critical = The diameter is below the critical diameter, so a thin layer of insulation increases the losses, for: { $names }.

## Report

insulation-purpose = This is a thermal calculation of { $pipes } insulated { $pipes ->
        [one] pipeline
       *[other] pipelines
    } in { $sites } { $sites ->
        [one] section
       *[other] sections
    }.
insulation-input = The laying conditions are in Table { REF("sites") }, and the pipes in Table { REF("insulated-pipes") }. In these tables μ is the local loss factor; $t$~0~ and τ are the ambient and fluid temperatures; $h$ is the depth of the axis; α is the heat transfer coefficient, W/(m²·°C); λ is the thermal conductivity, W/(m·°C).
insulation-basis = The calculation follows chapter 5 of N. M. Kidun’s textbook “Heat Sources and Heat Supply Systems” (Gomel, 2023) and is worked through in Annex { REF("annex-working") }. The loss is the temperature difference divided by the sum of the thermal resistances; those of the pipe wall and its inner surface are small and are neglected. The air temperature in a duct is found from its heat balance, and the interaction of two buried pipes by E. P. Shubin’s method. The steam properties are those of IAPWS-IF97. The soil resistance is found from Forchheimer’s formula, and the heat transfer coefficient at a wind speed $w$, m/s, is 11.6 + 7√$w$; the textbook gives neither. Where the flow is given, a section’s loss is the heat that the fluid gives up, and cooling after a shutdown begins from the temperature at the section’s end.
insulation-cooling-and-thickness = The cooling after a shutdown is calculated without the heat stored in the steel, the insulation and the soil, so in practice the water cools more slowly. The insulation thickness selected is the smallest, in steps of 10 mm, that meets all the requirements. The surface temperature is checked in still air, and indoors and in tunnels it is limited for safety. A duct’s air and the soil follow the pipes as they cool along their length. This is an estimate, and does not replace an insulation design.
insulation-corrections = *Corrections to the textbook.* The following is corrected or refined in the copy used, whose formula numbers these are.
insulation-correction-channel = The right-hand side of (5.7) uses the temperature difference between the duct air and the soil.
insulation-correction-pair = In (5.10) the logarithm is of √(1 + (2$h$/$b$)²).
insulation-correction-end = The denominator of (5.22) is an exponential.
insulation-correction-stop = Formulas (5.26) and (5.28) use the mass of water in 1 m of pipe instead of the flow.
insulation-losses = In Table { REF("pipe-losses") }, $q$ is the loss per 1 m of pipe and $Q$ the loss over the whole section, including local losses. The efficiency η is the share of the bare pipe’s loss that the insulation saves. For the pipes with the highest losses, Figure { REF("loss-and-thickness") } shows how the loss depends on the insulation thickness.
insulation-cooling = The cooling of the fluid is given in Table { REF("cooling") }.
insulation-thicknesses = Table { REF("thicknesses") } gives the smallest insulation thickness for each requirement, with the insulation of the neighbouring pipes unchanged.
insulation-working = A number before a colon is the pipe’s number within its section; $d$ and $D$ are the inside and outside diameters of the insulation. In the textbook’s (5.22) a pipe cools towards the air, the duct’s air, or the soil as its neighbour warms it.
insulation-working-cut = Only the first { $worked } sections are shown; the rest are calculated in the same way.
