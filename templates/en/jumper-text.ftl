## Conclusions

jumper-verdict-blockage = *There are signs of a blockage or faulty valves* on { $count ->
        [1] section
       *[other] these sections:
    } { $names }.
jumper-verdict-others-rough = Friction is also high on { $count ->
        [1] section
       *[other] these sections:
    } { $names }.
jumper-verdict-above-design = *Friction is above the design value*: allowing for its error, the factor β exceeds 1.15 on { $count ->
        [1] section
       *[other] sections:
    } { $names }. The sections whose characteristics are established show no sign of a blockage.
jumper-verdict-within-error = *No excess over the design friction has been established*: where the factor β is over 1.15, the difference is within the error of measurement.
jumper-verdict-as-designed = *Friction in the pipes is as designed*: on the sections where it is established, the factor β is at most 1.15.
jumper-verdict-inconclusive = *The pipes’ characteristics have not been established* on any section.
jumper-verdict-unfinished = *The test is not finished.*
jumper-limit-share = Of the { $whole } m of pipe in the network as entered (each line counted), { $tested } m, or { $tested_percent } %, was tested; characteristics are established for { $established_percent } % of the network’s length.
jumper-limit-doubted = The conclusions leave out the result for { $count ->
        [1] section
       *[other] sections:
    } { $names } ({ $standing }).
jumper-result-beta = The factor β, the ratio of the actual to the design friction factor, is { $beta } (Table { REF("stretch-friction") }).
jumper-result-roughness = Where there is no sign of a blockage, the equivalent roughness is { $roughness } mm, against a design value of 0.5 mm.
jumper-result-capacity = The ratio of the sections’ flow capacity to the design value is { $capacity }.
jumper-result-square-law = The largest departure from the square law is { $departure_percent } %.
jumper-result-pump-below = The head of the pump “{ $name }” is on average { $percent } % below its rated head.
jumper-result-pump-above = The head of the pump “{ $name }” is on average { $percent } % above its rated head.
jumper-result-equipment = The hydraulic resistance of “{ $name }” is { $resistance } h²/m⁵, which at { $flow } m³/h is a head loss of { $loss } m.
jumper-action-open = On the { $count ->
        [1] section
       *[other] sections
    } with signs of a blockage, check that the valves are open and sound and that the assumed local resistances are correct; if the cause lies elsewhere, open up and clean the pipe, then repeat the measurements.
jumper-action-use-beta = In calculating the hydraulic regime, multiply a section’s design friction loss by its factor β where that is established.
jumper-action-stop-leak = Stop the leak, so that the make-up is at most 1 % of the flow, and repeat the test.
jumper-action-recheck = Check the instruments and the input data, vent the pipes, and repeat both runs on { $count ->
        [1] section
       *[other] sections:
    } { $names }.
jumper-action-raise-pressure = Raise the return line pressure and repeat the measurements on { $count ->
        [1] section
       *[other] sections:
    } { $names }.
jumper-action-change-orifice = Change the orifice plate or the manometer’s liquid, so that the differential is at least 50 mm, and repeat the measurements.
jumper-action-measure = Measure the head loss on { $count ->
        [1] section
       *[other] these sections:
    } { $names }.
jumper-action-repeat-static = Check the gauges and their heights, and repeat the measurements, static runs included, on { $count ->
        [1] section
       *[other] these sections:
    } { $names }.
jumper-action-reduced-run = Carry out the reduced-flow run: without it the square law has not been checked.
jumper-action-verify = Repeat the measurements with instruments whose verification is valid.
jumper-action-check-instrument = Once the instruments are checked, repeat the measurements on { $count ->
        [1] the stretch
       *[other] the stretches
    } { $names }.
jumper-spoils = The results for { $count ->
        [1] the stretch
       *[other] the stretches
    } { $names } are therefore not established.
jumper-gain = At the test’s flow the excess loss is about { $head } m; in operation it goes as the square of the flow.
jumper-action-test-cleaned = Test the blocked sections again once they are cleaned.
jumper-action-repeat = Repeat the measurements at a higher flow or with more accurate gauges on { $count ->
        [1] section
       *[other] these sections:
    } { $names }.
jumper-action-pump = Inspect the impeller and seals of the pump “{ $name }”: its head is more than 5 % below the rated head.

## Report

jumper-tested-on = The heating network was tested for hydraulic losses on { $test_date } by the circulating-ring method, with the subscribers disconnected.
jumper-tested = The heating network was tested for hydraulic losses by the circulating-ring method, with the subscribers disconnected.
jumper-set-out-order = The results are set out in the forms of Appendix 11 to Order No. 511 of the Russian Ministry of Energy of 14 May 2025.
jumper-set-out = The results were analysed in accordance with section 5 of TsE-0002.
jumper-route = The route tested is { $length_m } m long and has { $stretches } { $stretches ->
        [one] section
       *[other] sections
    } between gauges; the maximum flow was { $flow } m³/h.
jumper-purpose = The purpose of the test is to determine the actual friction factors and equivalent roughness of the pipes and to locate places of increased resistance. The water flowed from the source “{ $source }” along the supply line, through the { $count ->
        [1] bypass at node
       *[other] bypasses at nodes
    } { $jumpers } and back along the return line ({ $figures ->
        [1] Figure
       *[other] Figures
    } { REF("scheme") }, Table { REF("ring-pipes") }). In the tables, “S” stands for the supply line and “R” for the return line; a section’s name begins with the node nearer the source.
jumper-ages = The shares of pipes of different ages, by which representative sections are chosen, are given in Table { REF("age-bands") }.
jumper-instruments = The instruments used are listed in Table { REF("instruments") }.
jumper-basis = The results were analysed in accordance with section 5 of the standard TsE-0002 (Ukrzaliznytsia, 2003).
jumper-basis-order = The test requirements and the forms of the tables follow Appendix 11 to Order No. 511 of the Russian Ministry of Energy of 14 May 2025. The calculation uses the formulas of the same method as given in section 5 of TsE-0002 (Ukrzaliznytsia, 2003); they have not been checked against the Order’s own.
jumper-averaged = The steadiest successive readings were averaged: up to { $averaged } in each run with circulation and up to 10 in each static run.
jumper-given-means = The readings were given as averages, so the steadiness of the conditions was not checked.
jumper-instrument-corrections-divisions = The corrections from the verification certificates were added to the mean readings, and the scale divisions were then converted to pressure.
jumper-instrument-corrections = The corrections from the verification certificates were added to the mean readings.
jumper-height = The height of a gauge above the datum, which is the supply line gauge at the source, was found as the mean over the static runs:
jumper-height-other-datum = The gauge at “{ $name }” ({ $line }) was taken as the datum. The height of a gauge above it was found as the mean over the static runs:
jumper-height-symbols = where $p$~0~ and $p$~st~ are the pressures at the datum and at the given point, kgf/cm², and ρ is the density of the water at its temperature, kg/m³.
jumper-orifice = The flow through an orifice plate $G$, m³/h, and the head loss across it Δ$h$, m, are
jumper-orifice-symbols = where α is the flow coefficient from Figure 2 of TsE-0002; $d$ and $D$ are the diameters of the orifice and the pipe, mm; $h$ is the manometer differential, mm. The numbers $A$ = 0.04435 and 12.6 apply to mercury; for any other liquid, the differential was converted according to its density. The loss across a plate that lies between gauges was subtracted from the loss in the section.
jumper-loss = The total heads and the total head loss in a section, m, are
jumper-loss-symbols = where $p$ is the pressure, kgf/cm²; $h$~z~ is the gauge height, m; “start” and “end” denote the ends of the section in the direction of flow. The loss in local resistances, specific friction loss, friction factor and roughness were found from
jumper-friction-symbols = where $C$ = 8/(π²·$g$·3600²) = 6.378·10^−9^; Σξ is the sum of the local resistance coefficients; $D$~in~, $r$ and $L$ are the bore, radius and length of the pipe, m.
jumper-mixed-pipes = Where a section consists of different pipes, they were given the one roughness at which their losses add up to the measured loss; its λ is the mean weighted by loss.
jumper-beta = The correction factor and the relative flow capacity are
jumper-beta-symbols = where $S$ = Δ$H$/$G$² is the hydraulic resistance; the index “act” denotes the actual value and “d” the design value, at a roughness of 0.5 mm.
jumper-accuracy = The confidence intervals ($P$ = 0.95) were obtained by the Monte Carlo method: the calculation was repeated many times with random errors of the gauges in each run and of the flowmeters, uniformly distributed within their limits. The intervals do not include errors in the bores, lengths or local resistance coefficients.
jumper-standing = A section’s result is not determined if the interval of β reaches zero. It is provisional if its error is over half of β and no excess is proved, if the square law is broken, an instrument’s verification is not valid, a gauge contradicts its neighbours, the make-up is over 1 %, the pressure or the orifice differential is too low, or the result is implausible. A departure from the square law is a breach only where instrument error does not explain it. The conclusions rest on established results alone.
jumper-limits = TsE-0002 sets no limits for the assessment, so the contractor has adopted the following. Friction is high if the whole interval of β lies above 1.15. A blockage is indicated by a resistance in one line that the diagnosis establishes, or by a roughness that is surely over 20 mm. The diagnosis compares the losses of both runs with those expected of pipes of that age (Table 6 of Appendix 11 to Order No. 511 of Russia’s Ministry of Energy).
jumper-square-law-limit = The permissible departure from the square law was taken by the contractor as 10 %.
jumper-corrections = *Corrections to TsE-0002.* The copy of TsE-0002 that was used gives the density in kgf/cm³; it is taken in kg/m³. In formula (13) of TsE-0002 the logarithm is taken of the ratio $r$/$K$~e~. The constants 1.53·10⁸ and 1.57·10⁸ in its formulas (9) and (12) are replaced by the one exact value 1/$C$.
jumper-correction-orifice = In formula (2) of TsE-0002 the whole ratio $d$/$D$ is squared.
jumper-correction-alpha = The flow coefficient at $m$ = 0.65 is taken as 0.768 instead of 0.798, in line with the adjacent values.
jumper-readings = The runs are described in Table { REF("regimes") }. The gauge heights are given in Table { REF("gauge-heights") }, and the pressures and flows, with the instrument corrections, in Tables { REF("ring-pressures") } and { REF("ring-flows") }.
part-hydraulic-characteristics-network = Hydraulic characteristics of the network
jumper-full-flow = The characteristics were determined from the run at maximum flow.
jumper-heads-ring-heads = The data for the sections are collected in Table { REF("stretch-readings") }; the head losses are calculated in Table { REF("stretch-heads") } and shown in { $figures ->
        [1] Figure
       *[other] Figures
    } { REF("ring-heads") }.
jumper-heads = The data for the sections are collected in Table { REF("stretch-readings") }; the head losses are calculated in Table { REF("stretch-heads") }.
jumper-friction = The friction factors are calculated in Table { REF("stretch-friction") }. The sections are assessed in Table { REF("stretch-results") }, and the accuracy of the assessment is shown in Table { REF("stretch-intervals") } and Figure { REF("beta") }.
jumper-square-law = The losses at maximum flow (index 1) and reduced flow (index 2) should follow the relation
jumper-square-law-table = This is checked in Table { REF("square-law") }.
jumper-jumpers = The losses in the bypasses are given in Table { REF("jumpers") }. The calculated resistance is that with the valve fully open.
part-source-equipment = Source equipment
jumper-pumps = The head and efficiency of a pump at each point (Table { REF("pump-runs") }) were found from
jumper-pump-symbols = where the indices 1 and 2 denote the inlet and outlet; Δ$z$ is the difference in gauge height, m; $w$ is the velocity in the pump’s branch, m/s, if the bores of the branches are given; $N$ is the motor’s power multiplied by its efficiency, kW. Parabolas of head and power were fitted by least squares to the points for both rising and falling flow ({ $count ->
        [1] Figure
       *[other] Figures
    } { REF("pump-curves") }).
jumper-pump-comparison = Table { REF("pump-comparison") } compares them with the rated values.
jumper-equipment = The head losses in the heaters and circuits of the source, allowing for the gauge heights and the pump head, are given in Table { REF("equipment-losses") }. The resistances in Table { REF("equipment") } were found from them by least squares.

## Programme

jumper-plan-purpose = The test is to be carried out to section 5 of the standard TsE-0002, with the subscribers disconnected. Its purpose is to determine the actual friction factors and roughness of the pipes, the characteristics of the pumps and the resistance of the source equipment. Proposed date: { $test_date }
jumper-plan-basis-order = The forms and limits follow Appendix 11 to Order No. 511 of the Russian Ministry of Energy of 14 May 2025, and the formulas follow TsE-0002. The programme is approved by the technical manager of the operating organisation and agreed by the technical manager of the heat source; the working programme is given in Annex { REF("annex-working") }.
jumper-plan-route = The route under test runs for { $length_m } m from the source “{ $source }”, with { $count ->
        [1] a bypass at node
       *[other] bypasses at nodes
    } { $jumpers } ({ $figures ->
        [1] Figure
       *[other] Figures
    } { REF("scheme") }, Table { REF("ring-pipes") }).
jumper-plan-ages = The shares of pipes of different ages are given in Table { REF("age-bands") }.
jumper-plan-regime = The test is run at a flow of *{ $flow } m³/h* with a head of *{ $head } m* across the headers (Table { REF("regime") }, Figure { REF("duty-point") }).
jumper-plan-highest-pressures = The network’s pressure must not exceed what its equipment allows (taken as { $rating } kgf/cm²): if the losses prove greater than expected, the flow is reduced. At the pumps’ discharge, before the control valve, it will reach { $running } kgf/cm², and { $shut } kgf/cm² with the valve shut; before the test, make sure that the source’s equipment is rated for that.
jumper-plan-enough = This is enough to give { $rule }.
jumper-plan-not-enough-limited = *This is not enough to give { $rule }*: no greater flow is possible with these pumps at a water velocity of up to 3.5 m/s.
jumper-plan-not-enough = *This is not enough to give { $rule }*: no greater flow is possible at a water velocity of up to 3.5 m/s.
jumper-plan-preliminary-ring-heads = The preliminary calculation (Table { REF("preliminary") }, { $figures ->
        [1] Figure
       *[other] Figures
    } { REF("ring-heads") }) uses formulas (9)–(13) of TsE-0002; in (13) the logarithm is taken of the ratio $r$/$K$~e~.
jumper-plan-roughness-by-age = Where the input data give no roughness, it is taken according to the age of the pipes (Table 6 of Appendix 11 to Order No. 511).
jumper-plan-jumpers = The bypasses are listed in Table { REF("planned-jumpers") }. Each is fitted with a valve of the same size, by which its flow is set.
part-measuring-points-instruments = Measuring points and instruments
jumper-plan-gauges-order = The gauges, { $gauges } in all, are installed at the source, at the bypasses and where the bore or flow changes (Table { REF("planned-gauges") }).
jumper-plan-gauges = The gauges, { $gauges } in all, are installed at the source, at the bypasses and where the bore or flow changes, and on long sections at least every 200 m where there is a node for one (Table { REF("planned-gauges") }).
jumper-plan-ranges = Their ranges are chosen so that the pressure does not exceed 2/3 of the scale.
jumper-plan-errors = The error must not exceed 0.5 % for gauges, 2.5 % for flowmeters and 0.5 °C for thermometers.
jumper-plan-class = The gauges must be of accuracy class { $gauge_class } or better.
jumper-plan-source-gauges = For the tests of the source equipment, gauges are also installed before and after the pumps and each heater.
jumper-plan-orifices = The flows are measured at the places given in Table { REF("planned-orifices") } and in the make-up line. An orifice plate is suitable if the differential by formula (1) of TsE-0002 is within 50–600 mm in both runs; new plates are sized for a mercury manometer, with $m$ = ($d$/$D$)². An ultrasonic flowmeter may be used instead of a plate.
jumper-plan-lighter-liquid = A plate whose differential is too small may be kept if the manometer is filled with a lighter liquid.
jumper-plan-readings = Readings are taken simultaneously at all the points every 5 min and entered in logs of the form given in Annex { REF("annex-logs") }.
jumper-plan-static-runs = Two static runs of 10 readings each: the network pumps are stopped, the bypasses are open, and the pressure in the return header is { $first } and { $second } kgf/cm². The make-up must be close to zero.
jumper-plan-trial-run = A trial run, to check the instruments and that the head losses are large enough. If they are too small, the flow is increased.
jumper-plan-greatest-flow = The bypass valves are set to the flows in Table { REF("planned-jumpers") }, and no higher. If the pipes prove rougher and the head falls short, the greatest flow reached is taken as the maximum, each bypass keeping its share.
jumper-plan-main-runs = Maximum flow, then a reduced flow of { $reduced_percent } % of it: at least { $averaged } readings each. If the make-up exceeds 1 % of the flow, the test is stopped until the leak is repaired.
jumper-plan-pump-runs = Pumps: at least five readings of flow, pressures and power as the discharge valve is opened, and as many as it is closed.
jumper-plan-heater-runs = Each heater separately, and the source from header to header: a static run and at least five readings in each run with circulation.
jumper-plan-safety-notice = Consumers are given advance notice of the disconnection. Valves are opened and closed slowly to avoid water hammer.
jumper-plan-logs = The forms in Tables { REF("log-sheet") } are to be copied for each point and run.
jumper-plan-rule-order = a head loss of at least 10 m in each section
jumper-plan-rule = a specific head loss of at least 15 mm/m in each pipe
