## Conclusions

bare-verdict-loss-cost = *{ $yearly } Gcal a year is lost through insulation defects* (at a cost of { $cost }).
bare-verdict-loss = *{ $yearly } Gcal a year is lost through insulation defects*.
bare-verdict-parts = Of this, { $excess } Gcal is in excess of the loss allowed through insulation (by the tables of TsE-0002), and { $whole } Gcal is the whole loss of bare pipes (by its formulas).
bare-verdict-count = The inspection found { $defects } { $defects ->
        [one] defect
       *[other] defects
    }.
bare-verdict-left-out = The total leaves out these defects, for which TsE-0002 gives no loss, and which should be repaired too: { $names }.
bare-left-out = { $name } ({ $kind }, { $size })
bare-size-with-diameter = diameter { $diameter } mm, { $size }
bare-action-restore = Restore the insulation in the order of Table { REF("ranked-defects") }, starting with defect 1 ({ $name }), where { $yearly } Gcal a year is lost.
bare-action-first = Repair defects 1–{ $main_count } first: they account for { $percent } % of the losses.
bare-action-payback = Include the work whose cost is known ({ $price } in all) in the repair plan; its overall payback period is { $years } years.

## Report

bare-inspected-on = An inspection on { $test_date } found pipes and equipment without thermal insulation.
bare-inspected = An inspection found pipes and equipment without thermal insulation.
bare-inspected-basis = Their heat losses were determined in accordance with section 9 of TsE-0002.
part-defects-found = Defects found
bare-defects = The defects are listed in Table { REF("defects") } and numbered in descending order of loss. The diameter is the bore or nominal diameter where the loss is taken from the tables, and the outside diameter where it is calculated from the formulas. Where the temperature was measured at the start and end of a pipe, the mean by formula (55) of TsE-0002 is given.
part-calculation-losses = Calculation of the losses
bare-basis = The calculation follows section 9 of TsE-0002 (Ukrzaliznytsia, 2003). The annual loss is the hourly loss times the operating time.
bare-by-tables = The losses in excess of those allowed through insulation, kcal/h, are given in Table { REF("by-tables") } and found from the formulas
bare-table-symbols = where $q$~1~ and $q$~2~ are the losses of a metre of pipe, a square metre of wall or one fitting without and with insulation, interpolated linearly in temperature and diameter; $L$ is the length, area or quantity; $t$~1~ and $t$~0~ are the fluid and ambient temperatures, °C.
bare-by-formulas = The whole loss of a bare pipe, kcal/h, is given in Table { REF("by-formulas") } and found from the formula
bare-formula-symbols = where $t$~1~ and $t$~0~ are the fluid and ambient temperatures, °C; $L$ is the length, m; Σ$R$ is the thermal resistance, which depends on the outside radius $r$, m.
bare-in-air = In air, with a wind speed $V$, m/s, and a heat transfer coefficient α, kcal/(m²·h·°C),
bare-in-soil = In soil of thermal conductivity λ~soil~, kcal/(m·h·°C), at a depth $a$, m,
bare-in-channel = In a duct, for a steel pipe of inside radius $r$~in~, m,
bare-corrections = *Corrections to TsE-0002.* The following is corrected in the copy used.
bare-correction-mean = Formula (55) of TsE-0002 takes half the sum of the temperatures, not half their difference.
bare-correction-wall = The last column of Table 6 of TsE-0002 is taken to be for a flat wall.
bare-correction-pipe = The value 1280/40 in Table 6 of TsE-0002 is read as 1280/140.
bare-correction-fitting = The value without a separator in Table 7 of TsE-0002 is read as 2740/1030.
bare-correction-air = A superfluous radius is removed from the numerator of formula (56) of TsE-0002.
bare-correction-soil = A superfluous radius is removed from the numerator of formula (63) of TsE-0002.
bare-correction-channel = The first term of formula (67) of TsE-0002 is taken from its formula (65).
bare-correction-tables = Tables 6 and 7 of TsE-0002 are headed with an ambient temperature of +5 °C, but its formula (54) converts them from 25 °C; 25 °C is taken, as it agrees better with formula (59).
bare-correction-formulas = Only then are the examples of clause 9.4 of TsE-0002 reproduced.
part-annual-losses = Annual losses
bare-yearly-cost-drawn = The annual losses and their cost at a tariff of { $tariff } per Gcal are given in Table { REF("ranked-defects") }, and the largest are shown in Figure { REF("defect-losses") }.
bare-yearly-cost = The annual losses and their cost at a tariff of { $tariff } per Gcal are given in Table { REF("ranked-defects") }.
bare-yearly-drawn = The annual losses are given in Table { REF("ranked-defects") }, and the largest are shown in Figure { REF("defect-losses") }.
bare-yearly = The annual losses are given in Table { REF("ranked-defects") }.
