## Conclusions

hydraulic-verdict-stage-2-required = *Stage 2 of the test is required* (cl. 3.12 of the standard). The ratio of measured to calculated head loss is outside the range 0.95 to 1.15 on { $count ->
        [1] branch
       *[other] these branches:
    } { $names }.
hydraulic-verdict-control-tests-too = On { $poor } of { $offshoots } { $offshoots ->
        [one] offshoot
       *[other] offshoots
    } metering units cover no more than 60 % of the load, so stage 2 should also include control tests on representative sections of { $places }.
hydraulic-verdict-control-tests-required = *Control tests of representative sections are required* (cl. 3.12 of the standard). The head losses are within limits on every branch where they could be measured, but on { $poor } of { $offshoots } { $offshoots ->
        [one] offshoot
       *[other] offshoots
    } metering units cover no more than 60 % of the load.
hydraulic-verdict-control-tests-remain = *Stage 2 of the test has been carried out; control tests are still required on representative sections of { $places }* (cl. 3.12 of the standard).
hydraulic-verdict-not-controlled-both = No branch is left with an unexplained deviation in head loss, but not every offshoot has more than 60 % of its load covered by metering units, and no direct measurements were made on the main or on such offshoots.
hydraulic-verdict-not-controlled-main = No branch is left with an unexplained deviation in head loss, but not every offshoot has more than 60 % of its load covered by metering units, and no direct measurements were made on the main.
hydraulic-verdict-not-controlled-offshoots = No branch is left with an unexplained deviation in head loss, but not every offshoot has more than 60 % of its load covered by metering units, and no direct measurements were made on such offshoots.
hydraulic-verdict-stage-2-done = *Stage 2 of the test has been carried out; no further tests are required.* The characteristics of the sections have been refined by direct measurement, and no branch is left with an unexplained deviation in head loss.
hydraulic-verdict-counts-as-control = There are too few metering units, so the measurements on the main and on at least one poorly metered offshoot count as the control tests (cl. 3.12 of the standard).
hydraulic-verdict-stage-2-not-required = *Stage 2 of the test is not required* (cl. 3.12 of the standard).
hydraulic-verdict-within-limits-offshoots = The head losses are within limits on every branch where they could be measured, and every offshoot has more than 60 % of its load covered by metering units.
hydraulic-verdict-within-limits = The head losses are within limits on every branch where they could be measured.
hydraulic-verdict-inconclusive = *The hydraulic characteristics of the network have not been established.* On no branch was the head loss measured reliably enough.
hydraulic-means-not-established = The mean equivalent roughness has not been established: there are only provisional values.
hydraulic-result-established-provisional = The hydraulic characteristics are established for { $established } { $established ->
        [one] section
       *[other] sections
    } and provisional for { $provisional } { $provisional ->
        [one] section
       *[other] sections
    } (Table { REF("characteristics") }).
hydraulic-result-established = The hydraulic characteristics are established for { $established } { $established ->
        [one] section
       *[other] sections
    } (Table { REF("characteristics") }).
hydraulic-result-provisional = The hydraulic characteristics are only provisional, for { $provisional } { $provisional ->
        [one] section
       *[other] sections
    } (Table { REF("characteristics") }).
hydraulic-result-metered = Certified metering units cover { $certified_percent } % of the load, and all flow measurements together { $measured_percent } %.
hydraulic-result-uncertified = There are no certified metering units; flow measurements cover { $measured_percent } % of the load.
hydraulic-result-energy = The established faults of the pipes take about { $energy_kwh } kWh of electricity a year; Table { REF("gains") } estimates what could be saved.
hydraulic-action-control-tests = Carry out control tests on representative sections of { $places }.
hydraulic-action-use-established = Use the established hydraulic resistances when planning the network’s operating conditions.
hydraulic-action-use-calculated = Use the calculated characteristics of the sections until established values are available.
hydraulic-action-relay = Check the bore on site, and that the valves are open; if they are not the cause, open up and clean, or replace: { $names }. The roughness there is over 5 mm, and flushing is unlikely to be enough.
hydraulic-action-flow-first = First measure the flow in { $span }: it is known only as a share, and a greater one would give the same losses. If it is confirmed, flush the pipes.
hydraulic-spoils = The results for { $count ->
        [1] the branch
       *[other] the branches
    } { $names } are therefore provisional.
hydraulic-gain-head = Once it is mended, { $name }, the worst served of those affected, regains { $head } m of head.
hydraulic-gain-energy = Or else the pumps’ head can be lowered by { $head } m, which saves about { $energy_kwh } kWh a year.
hydraulic-gain-no-energy = That saves no electricity, since another subscriber sets the pumps’ head.
hydraulic-gain-payback = The work pays back in about { $years } years.
hydraulic-gains = Table { REF("gains") } estimates what mending each fault of a pipe would give on its own, at the flows of the test; the head of a subscriber without gauges is calculated. Electricity is saved only if the network pumps’ head is lowered by as much as the least available head in the network rises.
hydraulic-stage-2-points = For stage 2, the sections in Table { REF("stage-2-points") } are proposed: the pressure at both ends, and the flow. The faulty one is that which loses markedly more than is shown; a loss under five times a gauge’s error needs a finer gauge or a greater flow.
hydraulic-finding-fork = The offshoot { $name } leaves a junction that had no gauge; by difference its $h$ is about { $ratio }, which needs checking.
hydraulic-finding-stages = On branch { $name } stage 1 gave a loss of { $first } m, and stage 2 { $second } m at the same flow; instrument error does not explain the difference, and the characteristics of its sections remain provisional.
hydraulic-finding-stages-part = On branch { $name } stage 1 gave a loss of { $first } m, of which the sections measured at stage 2 would take { $second } m at the same flow; that leaves implausibly little for the rest, and the branch’s characteristics remain provisional.
hydraulic-remains-repeat = Repeat the test at a higher flow, on longer branches or with more accurate gauges.
hydraulic-remains-fork = Repeat the measurements with a gauge at the junction (cl. 2.6.2 of the standard), or carry out stage 2, on { $count ->
        [1] branch
       *[other] branches
    } { $names }.
hydraulic-remains-stages = Find why stages 1 and 2 disagree on { $count ->
        [1] branch
       *[other] branches
    } { $names }, and repeat the measurements.
hydraulic-remains-ring = Split the rings (cl. 1.4 of the standard) and repeat the measurements on { $count ->
        [1] branch
       *[other] branches
    } { $names }.
hydraulic-remains-verify = Repeat the measurements on { $count ->
        [1] branch
       *[other] branches
    } { $names } with verified instruments (cl. 1.2.2 of the standard).
hydraulic-remains-pump = Measure the suction and discharge pressures of the pumping station (cl. 2.6.4 of the standard) on { $count ->
        [1] branch
       *[other] branches
    } { $names }: its head was not measured, so the loss is not determined.
hydraulic-remains-steady = Repeat the measurements with steady pressures and a steady supply temperature (cl. 3.1 and 3.5 of the standard).
hydraulic-remains-source = Measure the pressure at the source (cl. 2.6.1 of the standard), and test the network’s first sections.
hydraulic-remains-main = Set up more control points (clauses 2.6.2 and 2.6.3 of the standard), and test at least half of the main and a fifth of the network.
hydraulic-remains-stage-2 = Check the input data and the readings and, if no errors are found, carry out stage 2 of the test on { $count ->
        [1] branch
       *[other] branches
    } { $names }.
hydraulic-verdict-incomplete = *The test is unfinished*: part of the network needs further measurements. The established characteristics of the other sections may be used.
hydraulic-share = The test covered { $tested } % of the network’s pipes by length, and established the characteristics of { $established } %.
hydraulic-finding-excess = On { $count ->
        [1] branch
       *[other] branches
    } { $names }, instrument error does not explain the excess head loss.
hydraulic-finding-worst-excess = { $count ->
        [1] The excess is
       *[other] The largest excess is
    } { $excess_m } m, which reduces the flow capacity of the branch by { $capacity_loss_percent } %.
hydraulic-finding-shortfall = On { $count ->
        [1] branch
       *[other] branches
    } { $names }, the head loss falls short of the calculated value by more than the instrument error. The bores, local resistances, assumed roughness, height corrections and subscribers’ flows should be checked.
hydraulic-finding-uncertain = On { $count ->
        [1] branch
       *[other] branches
    } { $names }, instrument error may explain the deviation, and there are as yet no grounds for flushing or replacement.
hydraulic-finding-limited-by-both = Gauge error prevails on some of these branches and flowmeter error on others, so stage 2 needs more accurate measurements of both pressure and flow.
hydraulic-finding-limited-by-gauges = Gauge error prevails. Stage 2 needs gauges with a smaller range or a better accuracy class, or a higher water flow.
hydraulic-finding-limited-by-meters = Stage 2 needs, above all, a more accurate measurement of the water flow in the sections themselves.
hydraulic-finding-below-accuracy = On { $count ->
        [1] branch
       *[other] branches
    } { $names }, the head loss is too small to measure; { $count ->
        [1] its
       *[other] their
    } sections keep their calculated characteristics.
hydraulic-finding-use-established = The established hydraulic resistances of the sections (Table { REF("characteristics") }) should be used in planning hydraulic operating conditions, scheduling repairs and justifying the electricity used for pumping.
hydraulic-finding-use-calculated = The calculated characteristics of the sections should be used until established values are available.
hydraulic-branch-ratio = { $span } ({ $line }, $h$ = { $ratio })
hydraulic-rest-of = { $span } less its sections of stage 2
hydraulic-places-both = the main and the offshoots
hydraulic-places-main = the main
hydraulic-places-offshoots = the offshoots
hydraulic-mean = { $line } { $found_mm } mm against an assumed { $assumed_mm } mm
hydraulic-mean-not-established = { $line } not established
hydraulic-means-established = Mean equivalent roughness, from the established values: { $means }.
hydraulic-plausible-mean = { $line } { $found_mm } mm
hydraulic-plausible-means = Without the sections whose roughness is implausible, at over a tenth of the bore, the mean is: { $means }.
hydraulic-result-branches = { $count } { $count ->
        [one] branch was
       *[other] branches were
    } tested. The head loss is { $kinds }.
hydraulic-result-branches-stage-1 = { $count } { $count ->
        [one] branch was
       *[other] branches were
    } tested. At stage 1 the head loss was { $kinds }.
hydraulic-branches-within = within limits on { $count }
hydraulic-branches-outside = outside the limits on { $count }
hydraulic-branches-unmeasurable = not reliably measured on { $count }
hydraulic-two-kinds = { $first } and { $second }
hydraulic-three-kinds = { $first }, { $second } and { $third }

## Report

hydraulic-tested-on = The heating network was tested for head losses on { $test_date } in accordance with RD 153-34.1-20.526-00, in normal operation and without disconnecting any subscribers.
hydraulic-tested = The heating network was tested for head losses in accordance with RD 153-34.1-20.526-00, in normal operation and without disconnecting any subscribers.
hydraulic-one-line = Only the { $line } was tested.
hydraulic-scope = *Scope of the test*
hydraulic-scope-network = The network model has { $sections } { $sections ->
        [one] section
       *[other] sections
    } and { $subscribers } { $subscribers ->
        [one] subscriber connection
       *[other] subscriber connections
    }.
hydraulic-scope-measurements-direct = Pressures were read at { $points } { $points ->
        [one] control point
       *[other] control points
    } with { $gauges } { $gauges ->
        [one] gauge
       *[other] gauges
    }, and { $meters } { $meters ->
        [one] flow was
       *[other] flows were
    } measured; stage 2 measured { $direct } { $direct ->
        [one] section
       *[other] sections
    }.
hydraulic-scope-measurements = Pressures were read at { $points } { $points ->
        [one] control point
       *[other] control points
    } with { $gauges } { $gauges ->
        [one] gauge
       *[other] gauges
    }, and { $meters } { $meters ->
        [one] flow was
       *[other] flows were
    } measured.
hydraulic-purpose = The purpose of the test is to determine the actual hydraulic resistances and equivalent roughness of the pipes of the heating network. The facility and the test conditions are described in Table { REF("conditions") }. The network diagram is given in Annex { REF("annex-scheme") }, and the characteristics of the sections and subscriber connections in Annex { REF("annex-input") }.
hydraulic-requirements = Table { REF("requirements") } shows whether the requirements of the method were met. The status “no data” means that the input data hold nothing by which the requirement could be checked.
hydraulic-basis = The results were analysed in accordance with RD 153-34.1-20.526-00, the guidelines for testing hot-water heating networks for hydraulic losses without disturbing normal operation (“the standard”). The Cyrillic letters of its first five annexes, and so of their forms and formulas, are transliterated as A, B, V, G and D; the annexes of this report are lettered independently. The corrections made to the formulas are listed in Annex { REF("annex-corrections") }.
part-water-flows = Water flows
hydraulic-flows-open = Measured flows are used for the source and for the connections that have flowmeters (cl. 3.6.1 of the standard). The heating system is open, so for the other connections the total draw-off is found first (cl. 3.6.3 of the standard):
hydraulic-flows-open-lines = and then the flows of each connection in the supply and return lines:
hydraulic-flows-open-symbols = where $V$~s~^t^ and $V$~r~^t^ are the flows measured at the source in the test; $V$~s~^m^ and $V$~r~^m^ are the sums of the connections’ measured flows; $V$~h~^d^ and $V$~hw~^d^ are the design flows for heating with ventilation and for domestic hot water, m³/h; $t$~1~, $t$~2~ and $t$~hw~ are the temperatures of the supply water, the return water and the domestic hot water. The summations are over the connections without flowmeters.
hydraulic-flows-open-factors = This gives $A$ = { $a } and $B$ = { $b }.
hydraulic-flows-closed = Measured flows are used for the source and for the connections that have flowmeters (cl. 3.6.1 of the standard). The rest of the flow is shared among the connections without flowmeters in proportion to their design flows (cl. 3.6.2 of the standard):
hydraulic-flows-closed-symbols = where $V$^t^ is the flow measured at the source in the test, $V$^m^ the sum of the measured flows and $V$^d^ the design flow of a connection without a flowmeter, m³/h; the subscripts “s” and “r” refer to the supply and return lines.
hydraulic-flows-no-return = The return flow at the source was not measured and is taken to equal the supply flow by mass.
hydraulic-flows-no-supply = The supply flow at the source was not measured: the return flow is shared out, and the supply flow is taken to equal it by mass.
hydraulic-flows-zones = The flow through each flowmeter installed on a section is shared out beyond it in the same way, separately from the rest of the network.
hydraulic-annex-a = A
part-hydraulic-calculation = Hydraulic calculation
hydraulic-calculation = The supply and return lines are calculated as separate networks, using these flows and the assumed roughness (cl. 3.7 of the standard):
hydraulic-calculation-symbols = where λ is the friction factor; $K$~e~ the equivalent roughness, m; $D$~in~ the bore, m; $L$ the length, m; Σξ the sum of the local resistance coefficients; $V$ the flow, m³/h; $S$ the hydraulic resistance, (m·h²)/m⁶; and $C$ = 8/(π²·$g$·3600²) = 6.378·10^−9^.
hydraulic-reynolds = Re is the Reynolds number; in laminar flow λ = 64/Re.
hydraulic-linear-factors = Where a section has a friction loss multiplier, its length $L$ is multiplied by it.
hydraulic-rings = The network has rings that were not split. Their flows are found by Newton’s method from the condition that parallel paths have equal head losses. Branches are traced through the rings from the source along the sections with the largest flow; the sections that close the rings belong to no branch, and their characteristics were not determined.
part-head-losses-on-branches = Head losses on the branches
hydraulic-static-correction = A gauge’s height correction is found from its pressure $p$~st~ and the pressure $p$~0~ at the reference gauge under static conditions:
hydraulic-head = The total head at a control point, m, is found from the pressure $p$, kgf/cm², the water density ρ, kg/m³, and the gauge height correction:
hydraulic-branch = A branch is a chain of sections of one line between adjacent control points. Its head loss is the difference between the total heads at its start and end, in the direction of flow, plus the head of any pumping station on it. This loss is compared with the calculated one (cl. 3.8 of the standard):
hydraulic-branch-symbols = where Δ$H$^t^ and Δ$H$^c^ are the branch’s head loss in the test and as calculated, $H$~start~^t^ and $H$~end~^t^ the total heads at its start and end in the test, and Δ$H$~ps~ the head of the pumping station, m.
hydraulic-acceptance = The result is accepted if $h$, rounded to two decimal places, is in the range 0.95 to 1.15. Otherwise the branch is to be tested at stage 2, and the characteristics of its sections are provisional. If both the calculated and the measured loss are smaller than the combined error of the two gauges (the root sum of squares), the sections of the branch keep their calculated characteristics.
hydraulic-standing = A value is established if the loss on its branch or section is at least five times the gauge error, its junction had a gauge (cl. 2.6.2 of the standard), any pumping station’s head was measured (cl. 2.6.4 of the standard), the rings were split (cl. 1.4 of the standard), conditions were steady (cl. 3.1 and 3.5 of the standard) and no instrument’s verification had lapsed (cl. 1.2.2 of the standard). Other values are given with a mark; no mean, conclusion or recommendation rests on them.
part-characteristics-sections = Characteristics of the sections
hydraulic-sharing = The loss on a branch is shared among its sections in proportion to their calculated losses, which gives the resistance, friction factor and roughness of each section (cl. 3.9–3.11 of the standard):
hydraulic-slow-flow = At water velocities below 0.5 m/s the kinematic viscosity ν, m²/s, is taken into account:
hydraulic-direct-method = For the sections measured at stage 2, their own loss and flow are used in the standard’s formulas (14)–(17) (cl. 4.5 of the standard). The losses in these sections at the stage 1 flow are subtracted from the loss on the branch, and the ratio $h$ is found afresh for its remaining sections.
part-accuracy-estimate = Accuracy estimate
hydraulic-accuracy = The standard has no estimate of accuracy, so one has been added. The calculation was repeated many times with the gauge and flowmeter readings varied randomly and independently within their errors; confidence intervals ($P$ = 0.95) are given.
hydraulic-accuracy-omits-pumps = They do not allow for errors in the lengths, bores, local resistances, given height corrections, pumping station heads and temperatures, for unmetered subscribers’ flows departing from the assumed distribution, or for uneven fouling within a branch.
hydraulic-accuracy-omits = They do not allow for errors in the lengths, bores, local resistances, given height corrections and temperatures, for unmetered subscribers’ flows departing from the assumed distribution, or for uneven fouling within a branch.
hydraulic-averaged-given = The instrument readings are averaged over the given interval, from { $from } to { $to } ({ $minutes } min).
hydraulic-averaged = The instrument readings are averaged over the longest steady interval (cl. 3.5 of the standard), from { $from } to { $to } ({ $minutes } min).
hydraulic-steadiness = The largest pressure change over three successive readings in this interval is { $change_percent } %. Figure { REF("log") } shows how the readings of each instrument deviate from their mean.
hydraulic-readings = The gauge height corrections are given in Table { REF("corrections") }, the averaged pressures and total heads in Table { REF("pressures") }, and the measured flows in Table { REF("flows") }. In the tables, “S” stands for the supply line and “R” for the return line.
hydraulic-direct-readings = The direct measurements of stage 2 are given in Table { REF("stage-2") }.
part-test-results = Test results
part-comparison-head-losses = Comparison of head losses
hydraulic-annexes = The hydraulic calculation is given in Annex { REF("annex-calculation") }; the subscribers’ water flows, the distribution of the head losses and the characteristics of the sections are in Annex { REF("annex-forms") }.
hydraulic-compared-ratios = The measured and calculated head losses are compared in Table { REF("branches") } and Figure { REF("ratios") }.
hydraulic-compared = The measured and calculated head losses are compared in Table { REF("branches") }.
hydraulic-remainders = Table { REF("remainders") } makes the same comparison for the parts of the branches that stage 2 did not cover.
part-piezometric-graphs = Piezometric graphs
hydraulic-main-profile = The piezometric graph of the main { $source } – { $main_end } is shown in Figure { REF("main-profile") }.
hydraulic-offshoot-profiles = The tested offshoots are shown in { $figures ->
        [1] Figure
       *[other] Figures
    } { REF("offshoot-profiles") }.
hydraulic-chosen-profiles = Of the tested offshoots ({ $count } in all), only those whose measured losses differ most from the calculated ones are drawn.
hydraulic-profile-curves = The curves are calculated from the heads measured at the source; the measured heads are points joined by a dotted line. The values and their datum are given under each graph.
hydraulic-profile-pumps = A pumping station’s head is drawn nominally as a step where the water enters its section.
hydraulic-profile-ground = The route profile is shown only between nodes whose elevations are given.
part-need-stage-2 = Need for stage 2
hydraulic-metering-rule = Under clause 3.12 of the standard, stage 2 may be omitted if the losses on all branches are within limits and, on every offshoot, the connections with certified metering units account for more than 60 % of its design load.
hydraulic-offshoot = Everything that leaves the main at one node counts as one offshoot.
hydraulic-metering-met-everywhere = The metering condition is met for every offshoot (Table { REF("metering") }).
hydraulic-metering-met = The metering condition is met (Table { REF("metering") }).
hydraulic-metering-not-met = The metering condition is not met for the only offshoot (Table { REF("metering") }).
hydraulic-metering-met-nowhere = The metering condition is not met for any offshoot (Table { REF("metering") }).
hydraulic-metering-met-partly = The metering condition is not met for { $poor } of the { $offshoots } offshoots (Table { REF("metering") }).
hydraulic-no-offshoots = The network has no offshoots.
hydraulic-metered-shares = Over the whole network, metering units cover { $certified_percent } % of the load, and all flow measurements, including the flowmeters on sections, cover { $measured_percent } %. The standard’s example uses the latter figure, but it is not the condition of clause 3.12 of the standard.
hydraulic-shares-by-flow = Loads are not given for every connection, so the shares are found from the design flows.
part-pipe-roughness = Pipe roughness
hydraulic-means-ages = The mean equivalent roughness, weighted by section length, is given by line in Table { REF("means") } and by age of the pipes in Table { REF("ages") }.
hydraulic-means = The mean equivalent roughness, weighted by section length, is given by line in Table { REF("means") }.
hydraulic-means-omit = The means leave out the sections that keep their calculated values or whose roughness was not determined.
part-condition-branches = Condition of the branches
hydraulic-roughness-is-coarse-intervals = Roughness varies as the fourth power of λ, so for a single section, especially a short one, it can be found only approximately (Table { REF("intervals") }).
hydraulic-roughness-is-coarse = Roughness varies as the fourth power of λ, so for a single section, especially a short one, it can be found only approximately.
hydraulic-multipliers = An assessment of the whole branch is more reliable: Table { REF("multipliers") } gives the single multiplier of the assumed roughness of its sections that makes the calculated loss equal the measured one. It also gives the loss of flow capacity at the same head loss:
hydraulic-energy = The electricity lost follows from the section’s flow and excess loss, and that saved from the source’s flow and the pump head spared:
hydraulic-energy-symbols = where $T$ = { $hours } h is the annual operating time and η = { $efficiency_percent } % is the pump set efficiency.
part-warnings-assumptions = Warnings and assumptions
hydraulic-warnings = The warnings that arose in processing the data are listed in Table { REF("warnings") }.
hydraulic-no-warnings = There are no warnings about the input data.
hydraulic-assumptions = The analysis rests on the following assumptions:
hydraulic-assumed-water = the density and viscosity of water are taken from IAPWS-IF97 at the mean temperature and pressure of each line; $g$ = 9.80665 m/s²;
hydraulic-assumed-datum = heads are measured from the level at which the height correction is zero; the reference gauge is at { $datum };
hydraulic-assumed-elevation = the source elevation is not given; on the piezometric graphs the reference gauge is placed nominally at the elevation of the nearest node, { $elevation_m } m, which does not affect the head losses;
hydraulic-assumed-source-elevation = on the piezometric graphs the reference gauge is placed at the source elevation, { $elevation_m } m;
hydraulic-assumed-no-elevations = no elevations are given, so the piezometric graphs have no route profile;
hydraulic-assumed-main = the main is the path from the source that follows the largest design flow at each junction;
hydraulic-assumed-resistances = sections with a given hydraulic resistance ({ $given_resistances } in all) are calculated from it, not from their dimensions;
hydraulic-assumed-shut = closed sections ({ $shut } in all) are left out of the calculation;
hydraulic-assumed-unrounded = intermediate results are not rounded, so recalculating from the printed figures may give a different last digit and, for the roughness of short sections, a noticeably different value.
hydraulic-scheme = The network is shown, not to scale, in { $figures ->
        [1] Figure
       *[other] Figures
    } { REF("scheme") }.
part-input-data = Input data
hydraulic-input-instruments = The characteristics of the sections are given in Table { REF("network-sections") } and those of the subscriber connections in Table { REF("network-subscribers") }; the instruments are listed in Table { REF("instruments") }.
hydraulic-input-fittings = The local resistances are listed in Table { REF("network-fittings") }.
hydraulic-annex-calculation = The calculation uses the flows observed during the test and the assumed roughness.
hydraulic-supply-calculation = The results for the supply line are given in Table { REF("supply-calculation") }.
hydraulic-return-calculation = The results for the return line are given in Table { REF("return-calculation") }.
part-analysis-test-results = Analysis of the test results
hydraulic-forms = The subscribers’ water flows are given in Table { REF("subscriber-flows") }, the distribution of the head losses in Table { REF("distribution") }, and the hydraulic characteristics of the sections in Table { REF("characteristics") }.
hydraulic-intervals = Their confidence intervals are given in Table { REF("intervals") }; an interval that starts at zero means that its lower bound is not determined.
part-main-profile = Piezometric graph of the main
part-offshoot-profiles = Piezometric graphs of the offshoots
part-corrections = Corrections to the formulas of the standard
hydraulic-corrections = The copy of the standard that was used has discrepancies between its formulas, and rounded values. Those that bear on this calculation are listed below.
hydraulic-correction-draw = *Formula (6) of the standard.* The domestic hot water flow is multiplied by the share of the draw-off taken from the supply line, ($t$~hw~ − $t$~2~)/($t$~1~ − $t$~2~). Without this factor the flows of the connections do not add up to the flow at the source, from which its formulas (7)–(9) are derived.
hydraulic-correction-branch-loss = *Formula (11) of the standard.* The copy used subtracts the difference in elevation a second time from the difference in total head, and gives the pumping station’s head a minus sign. The total head already includes the height (formula (A.2)), and a pumping station raises the head. The loss is therefore found as the difference in total head plus the station’s head, which agrees with formula (A.3) and with the example in Annex D of the standard.
hydraulic-correction-friction = *Formula (15) of the standard.* The copy used gives the factor as 157·10^8^; formula (A.6) and Table D.10 of the standard imply 1.57·10^8^. The calculation uses its exact value, 1/$C$.
hydraulic-correction-constant = *Formulas (A.6), (A.11) and (A.12) of the standard.* The rounded coefficient 6.35·10^−9^ is replaced by $C$ = 8/(π²·$g$·3600²) = 6.378·10^−9^. This value reproduces the resistances in Table D.7 of the standard.
hydraulic-correction-shifrinson = *Formulas (A.9) and (A.10) of the standard.* The copy used gives the coefficient as 6.985·10^−9^. It is the product 0.11·$C$, and so a tenth as large: 7.02·10^−10^.
hydraulic-correction-static = *Table D.3 of the standard.* The copy used gives a positive correction to a gauge with a higher static pressure. Such a gauge is below the reference gauge, so in this calculation its correction is negative.

## Programme

hydraulic-plan-purpose = The test is to be carried out to RD 153-34.1-20.526-00 (“the standard”) in normal operation, without disconnecting any subscribers. Its purpose is to determine the actual hydraulic resistances and equivalent roughness of the pipes. This programme follows clause 2.8 of the standard.
hydraulic-plan-network = The network starts at node { $source } and has { $sections } { $sections ->
        [one] section
       *[other] sections
    } and { $subscribers } { $subscribers ->
        [one] subscriber connection
       *[other] subscriber connections
    }; its design water flow is { $design_flow_m3h } m³/h. The network diagram is given in Annex { REF("annex-scheme") }, and the preliminary hydraulic calculation (cl. 2.5 of the standard) in Annex { REF("annex-calculation") }.
hydraulic-plan-date = Proposed test date: { $test_date }; time: from ________ to ________. The period chosen should be that of the steadiest flow, preferably in autumn or spring, when the water flows are highest (cl. 1.5 and 2.7 of the standard).
part-control-points-instruments = Control points and instruments
hydraulic-plan-points = There are { $points } control points, which need { $gauges } gauges of accuracy class { $class } (Table { REF("planned-points") }).
hydraulic-plan-ranges = The measuring ranges are chosen so that the expected pressure does not exceed two thirds of full scale; the static pressure must also stay within the scale.
hydraulic-plan-ranges-unknown = Expected pressures were not given for every line, so the measuring ranges must be checked against the actual pressures.
hydraulic-plan-branches = The points divide the network into branches (Table { REF("planned-branches") }). Under clause 2.6.2 of the standard the head loss on a branch should be 5 to 7 times the gauge error; a higher ratio improves the accuracy. Offshoots with no gauge at their junction are outside the scope of the test.
hydraulic-plan-meters = Flows are measured at the places listed in Table { REF("planned-meters") }, with instruments whose error is at most 2.5 %. The water temperature is measured to within 1 °C in both lines, at the source and at the farthest control point.
part-valves-and-conditions = Valve operations and operating conditions
hydraulic-plan-nothing-shut = No section or subscriber is to be shut off.
hydraulic-plan-before = Before the test:
hydraulic-plan-shut = close the valves on these sections: { $shut };
hydraulic-plan-split-rings = split the rings (cl. 1.4 of the standard) by closing the sections with the least flow: { $rings }; mark them as closed in the input data and draw up the programme again;
hydraulic-plan-cross-connections = close the valves on the cross-connections to other mains (cl. 3.2 of the standard).
hydraulic-plan-during = During the measurements (cl. 3.1 of the standard):
hydraulic-plan-keep-valves = do not operate valves in the network or disconnect subscribers;
hydraulic-plan-keep-pumps-stations = do not change the number of pumps running at the source or at the pumping stations;
hydraulic-plan-keep-pumps = do not change the number of pumps running at the source;
hydraulic-plan-keep-source = at the source, hold the supply pressure at ________ kgf/cm², the return pressure at ________ kgf/cm² and the supply temperature at ________ °C.
hydraulic-plan-keep-pressures = at the source, hold the supply pressure at { $supply } kgf/cm², the return pressure at { $back } kgf/cm² and the supply temperature at ________ °C.
part-measurement-procedure = Measurement procedure
hydraulic-plan-readings = All instruments are read simultaneously for at least an hour (cl. 3.3 of the standard). With automatic logging, the interval must not exceed 5 min. Every 5 min, observers take three readings 30 s apart and enter them in the logs given in Annex { REF("annex-logs") }. The water temperature is measured before and after the readings are taken (cl. 3.4 of the standard).
hydraulic-plan-observers = Taking the readings by hand needs { $count } { $count ->
        [one] observer
       *[other] observers
    }.
hydraulic-plan-steadiness = Conditions count as steady if, at every control point, the pressure changes by no more than 2 % over any three successive reading times (cl. 3.5 of the standard). If there is no such interval, the network is stabilised, for example by switching off the domestic hot water controllers of large subscribers, and the measurements are repeated.
hydraulic-plan-safety-gauges = Gauges are fitted and removed with the gauge cock closed; tappings are blown through away from people.
hydraulic-plan-safety-contact = Observers must be in constant contact with the test manager.
hydraulic-plan-safety-stop = In the event of a leak, an unacceptable change in pressure or any danger to people, the test is stopped and the network is returned to its normal configuration.
hydraulic-plan-people = Table { REF("people") } names those who are responsible for preparing and conducting the test and those who have agreed the programme.
hydraulic-plan-scheme = The network and the positions of the instruments are shown, not to scale, in { $figures ->
        [1] Figure
       *[other] Figures
    } { REF("scheme") }.
part-preliminary-hydraulic-calculation = Preliminary hydraulic calculation
hydraulic-plan-preliminary = The calculation in Table { REF("preliminary") } uses the design water flows and the assumed roughness.
hydraulic-plan-logs = Three readings, taken 30 s apart, are entered in columns 1, 2 and 3 of Tables { REF("log-sheet") }.
