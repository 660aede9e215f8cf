## Conclusions

bare-verdict-loss-cost = *{ $yearly } Gcal a year is lost through insulation defects* (at a cost of { $cost }).
bare-verdict-loss = *{ $yearly } Gcal a year is lost through insulation defects*.
bare-verdict-count = Defects found: { $defects }.
bare-verdict-left-out = The total leaves out these defects, for which TsE-0002 gives no loss, and which should be repaired too: { $names }.
bare-action-restore = Restore the insulation in the order of Table { REF("ranked-defects") }, starting at “{ $name }”, where { $yearly } Gcal a year is lost.
bare-action-first = Repair defects 1–{ $main_count } first: they account for at least 80 % of the losses.
bare-action-payback = Include the work whose cost is known ({ $price } in all) in the repair plan; its overall payback period is { $years } years.

## Report

bare-inspected-on = An inspection on { $test_date } found pipes and equipment without thermal insulation.
bare-inspected = An inspection found pipes and equipment without thermal insulation.
bare-inspected-basis = Their heat losses were determined in accordance with section 9 of TsE-0002.
part-defects-found = Defects found
bare-defects = The defects are listed in Table { REF("defects") } and numbered in descending order of loss. The diameter is the bore or nominal diameter where the loss is taken from the tables, and the outside diameter where it is calculated from the formulas. Where the temperature was measured at the start and end of a pipe, the mean (55) is given.
part-calculation-losses = Calculation of the losses
bare-basis = The formula numbers are those of the standard TsE-0002 (Ukrzaliznytsia, 2003). The annual loss is the hourly loss times the operating time.
bare-by-tables = The losses in excess of those allowed through insulation, kcal/h, are found in Table { REF("by-tables") } from the formulas
bare-table-symbols = where $q$~1~ and $q$~2~ are the losses of a metre of pipe, a square metre of wall or one fitting without and with insulation, interpolated linearly in temperature and diameter; $L$ is the length, area or quantity; $t$~1~ and $t$~0~ are the fluid and ambient temperatures, °C.
bare-by-formulas = The whole loss of a bare pipe, kcal/h, is found in Table { REF("by-formulas") } from the formula
bare-formula-symbols = where $t$~1~ and $t$~0~ are the fluid and ambient temperatures, °C; $L$ is the length, m; Σ$R$ is the thermal resistance, which depends on the outside radius $r$, m.
bare-in-air = In air, with a wind speed $V$, m/s, and a heat transfer coefficient α, kcal/(m²·h·°C),
bare-in-soil = In soil of thermal conductivity λ~soil~, kcal/(m·h·°C), at a depth $a$, m,
bare-in-channel = In a duct, for a steel pipe of inside radius $r$~in~, m,
bare-corrections = *Corrected misprints in TsE-0002.* Formula (55) uses half the sum of the temperatures, not half their difference.
bare-correction-tables = Tables 6 and 7 are headed with an ambient temperature of +5 °C, but formula (54) converts them from 25 °C; 25 °C is taken, as it agrees better with formula (59). The last column of Table 6 is taken to be for a flat wall; its cell 1280/40 is read as 1280/140, and the cell of Table 7 that lacks a separator as 2740/1030.
bare-correction-formulas = A superfluous radius is removed from the numerators of formulas (56) and (63), and the first term of formula (67) is taken from formula (65); only then are the examples of clause 9.4 reproduced.
part-annual-losses = Annual losses
bare-yearly-cost-drawn = The annual losses and their cost at a tariff of { $tariff } per Gcal are given in Table { REF("ranked-defects") }, and the largest are shown in Figure { REF("defect-losses") }.
bare-yearly-cost = The annual losses and their cost at a tariff of { $tariff } per Gcal are given in Table { REF("ranked-defects") }.
bare-yearly-drawn = The annual losses are given in Table { REF("ranked-defects") }, and the largest are shown in Figure { REF("defect-losses") }.
bare-yearly = The annual losses are given in Table { REF("ranked-defects") }.
