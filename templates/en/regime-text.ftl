## Conclusions

regime-verdict-workable = *The regime is feasible*: every consumer receives the head it needs, and the steady pressures are within the allowable limits.
regime-verdict-short-and-breached = *The operating limits are not met*: not every consumer has enough head, and the pressures go outside the allowable range (Table { REF("warnings") }).
regime-verdict-short = *The operating limits are not met*: not every consumer has enough head (Table { REF("warnings") }).
regime-verdict-breached = *The operating limits are not met*: the pressures go outside the allowable range (Table { REF("warnings") }).
regime-verdict-not-met = *The operating limits are not met.*
regime-verdict-inlets = These connections cannot work: { $names } (Table { REF("warnings") }).
regime-verdict-hammer = A water hammer could raise the head to { $peak_m } m against an allowable { $limit_m } m, so protection from it is needed.
regime-verdict-cut-off = The cut-off leaves the buildings underheated below { $from_c } °C outdoors: at { $design_c } °C the rooms will be at { $indoor_c } °C.
regime-result-load = The design load, with domestic hot water at its mean, is { $load_kw } kW; the annual heat use is { $yearly_mwh } MWh, and the network water flow is { $flow_t_h } t/h.
regime-result-head-given = The available head at the source is given as { $source_head_m } m; the consumer that requires the most head is “{ $critical }”.
regime-result-head = The available head at the source must be at least { $source_head_m } m; the consumer that requires the most head is “{ $critical }”.
regime-result-ageing = The actual roughness requires { $extra_m } m more head than the design roughness.
regime-result-pumping-cost = The extra pumping takes { $extra_kwh } kWh per heating season, at a cost of { $cost }.
regime-result-pumping = The extra pumping takes { $extra_kwh } kWh per heating season.
regime-action-pumps = Select the network pumps for { $flow_t_h } t/h at { $pump_head_m } m, and the make-up pumps for { $makeup_t_h } t/h at { $makeup_head_m } m.
regime-action-breaches = First remove the pressure breaches of Table { REF("warnings") }, by changing the return or the static pressure or by zoning the network, and calculate again: the equipment below is for a regime that is not allowable.
regime-action-pipes = For the sections with no diameter given, use the pipes in Table { REF("sized") }.
regime-action-head = Provide enough head for: { $names }.
regime-action-indirect = Use an indirect connection for: { $names }.
regime-action-lower-return = Consider a lower return pressure with a greater head at the source, which may spare the heat exchangers of: { $names }.
regime-action-mixing = Fit mixing pumps at: { $names }.
regime-action-backpressure = Fit back-pressure regulators, without which the heating systems would empty, at: { $names }.
regime-action-return-pump = Fit pumps on the return line, without which the radiators would be over their pressure, at: { $names }.
regime-action-regulator = Fit flow regulators in place of orifices that are too small at: { $names }.
regime-action-inlets = Connect the buildings as in Table { REF("schemes") }, and keep the temperature schedule of Table { REF("chart") }.
regime-action-elevators = Fit the jet pumps and nozzles of Table { REF("elevators") }.
regime-action-orifices = Fit the orifice plates of Table { REF("throttles") }.
regime-action-hammer = Provide water hammer protection and slow-closing valves.
regime-control-quality = temperature
regime-control-mixed = combined temperature and flow

## Report

regime-purpose-open = This calculation gives the heat loads, hydraulic regime and control schedules of an open district heating system.
regime-purpose = This calculation gives the heat loads, hydraulic regime and control schedules of a closed district heating system.
regime-count = The network has { $consumers } { $consumers ->
        [one] consumer
       *[other] consumers
    }.
regime-basis = The calculation follows chapters 2–4 of N. M. Kidun’s textbook “Heat Sources and Heat Supply Systems” (Gomel, 2023). It is worked through in Annex { REF("annex-working") }. The network is shown in { $figures ->
        [1] Figure
       *[other] Figures
    } { REF("scheme") }, and the conditions of the calculation are in Table { REF("inputs") }.
regime-corrections = *Corrections to the textbook.* The following is corrected or refined in the copy used, whose formula numbers these are.
regime-correction-volume = Formula (2.3) uses the difference between the indoor and outdoor temperatures.
regime-correction-day = In formula (2.17) a day is taken as 86 400 s.
regime-correction-zone = Formula (3.7) is applied up to Re = 568·$d$/$k$.
regime-correction-flow = The equivalent flow (3.17) is the root mean square of the flows in the two lines.
regime-correction-summer = The annual heat use for domestic hot water allows for the lower draw-off and the warmer cold water in summer.
part-heat-loads = Heat loads
regime-loads = The design loads and water flows are in Table { REF("design-loads") }, and the mean loads and annual heat use in Table { REF("yearly-loads") }.
regime-hot-water-by-peak-open = The flow for domestic hot water (DHW) is found from its peak load; this water is drawn from the supply line and does not return to the network.
regime-hot-water-by-peak = The flow for domestic hot water (DHW) is found from its peak load.
regime-hot-water-open = The flow for domestic hot water (DHW) is found from its mean load; this water is drawn from the supply line and does not return to the network.
regime-hot-water = The flow for domestic hot water (DHW) is found from its mean load.
regime-duration = The durations of the outdoor temperatures in Table { REF("duration") } and Figure { REF("load-duration") } are found by Rossander’s formula, that is, from the design and mean temperatures of the heating season.
part-hydraulic-regime = Hydraulic regime
regime-sized = For each section with no diameter given, Table { REF("sized") } takes the nearest standard pipe. Where that pipe failed the check calculation, a larger one has been selected and is highlighted.
regime-checked = The check calculation of all the sections is in Annex { REF("annex-sections") }, and the piezometric graph in Figure { REF("piezometric") }. Heads are in metres of water at the return line temperature.
regime-rings = The flows in the rings were found by Newton’s method, so that parallel ways lose alike; their sections follow formula (3.7) of the textbook throughout.
regime-limits = The supply line must lie above the boiling limit and below the pipe limit. The return line must lie above the draining limit and, at directly connected buildings, below the radiator limit. The pipe limit is drawn only if it is near the lines. Buildings on offshoots stand at their own elevations, where the offshoots leave.
regime-inlets = The heads at the connections are in Table { REF("inlets") }; the required and the excess head are those of the heating. The connection types in Table { REF("schemes") } follow section 3.5 of the textbook, with a margin of head above each building.
regime-hammer = *Water hammer.* The worst case is an instantaneous stop of the flow in the section { $section }: by the Joukowsky formula the head would rise by { $surge_m } m to { $peak_m } m, against an allowable { $limit_m } m. This estimate ignores reflected waves and assumes a wave speed of 1000 m/s.
part-design-actual-roughness = Design and actual roughness
regime-ageing-head-given = Table { REF("ageing") } compares the heads at the connections for an available head at the source of { $source_head_m } m; the design roughness is { $roughness_mm } mm.
regime-ageing = Table { REF("ageing") } compares the heads at the connections for an available head at the source of { $source_head_m } m, which would be enough for pipes of the design roughness; the design roughness is { $roughness_mm } mm.
regime-actual-roughness = The actual roughness is that of the test report or, where there is none, that of the input data, even if it was not measured.
regime-ageing-short = With the actual roughness there is not enough head for: { $names }.
regime-ageing-enough = Every consumer has enough head even with the actual roughness.
part-control-heat-output = Control of the heat output
regime-stability-low = The network’s hydraulic stability by formula (4.6) of the textbook is { $stability }, which is not above 0.4, so *{ $regulation } control* is recommended.
regime-stability-high = The network’s hydraulic stability by formula (4.6) of the textbook is { $stability }, which is above 0.4, so *{ $regulation } control* is possible too, if the connections are given controllers.
regime-regulation = For each of the three methods, Table { REF("regulation") } and Figure { REF("regulation-graphs") } give the supply and return temperatures τ~1~ and τ~2~, °C, and the relative flow $g$. Under combined control, the relative flow is the relative load raised to the power { $flow_power }.
part-commissioning = Commissioning: schedule, jet pumps and orifices
regime-chart = The nozzles and orifices are for a constant flow, that is, for the temperature control of Table { REF("chart") }. The textbook has no formulas for them, so those usual in commissioning are taken.
regime-break = For hot water the supply is kept at { $break_c } °C or above; beyond the break point, buildings without their own control are overheated.
regime-cut-off = The schedule is cut off at { $cut_off_c } °C; beyond that point the rooms are colder than designed.
regime-elevators = In Table { REF("elevators") }, $G$ is the heating flow, $u$ the mixing ratio and $h$ the heating system’s loss. A jet pump needs a head of { $factor }·$h$·(1 + $u$)², and at least 15 m. Its throat is 8.5·($G$²·(1 + $u$)²/$h$)^0.25^, and its number that of the next smaller of 15, 20, 25, 30, 35, 47 and 59 mm; the nozzle is 9.6·($G$²/$H$)^0.25^. Where one is not enough, the flow is shared among several.
regime-orifices = Each system of a connection is throttled apart, on its own flow (Table { REF("throttles") }); the bore is 10·($G$²/$H$)^0.25^. An orifice goes on the supply line or, if the water would boil after it, on the return or on both, so that the radiators’ pressure stays allowable. Two go in series in place of one under 3 mm. A direct connection has all its head throttled but the heating system’s loss; a mixing pump or a heat exchanger is left the required head, for itself and its control valve.
regime-modes = The pressures at every node and at the network pumps’ discharge were checked in the regimes of Table { REF("modes") }, with the same head at the source’s outlets. Heads are above the ground. The static regime is for water no hotter than 100 °C.
regime-working = The loads are shown for one consumer for each way of calculating them, and the pressure loss for one section. The rest are calculated in the same way.
regime-working-loads = The loads are shown for one consumer for each way of calculating them. The rest are calculated in the same way.
