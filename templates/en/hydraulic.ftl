## Hydraulic test report

title-hydraulic = Technical report
    .subtitle = on the head loss test of a hot-water district heating network

verdict-stage-2-required = Stage 2 of the test is required on { $count ->
        [1] branch
       *[other] branches:
    } { $branches }.
verdict-control-tests-required = Head losses are within limits; control tests are required on representative sections.
verdict-stage-2-done = Stage 2 has been carried out; no further tests are required.
verdict-control-tests-remain = Stage 2 has been carried out; control tests are still required on representative sections.
verdict-control-tests-too = { $verdict } There are too few metering units, so control tests of representative sections are needed too.
verdict-stage-2-not-required = Head losses are within limits; stage 2 of the test is not required.
verdict-inconclusive = The head losses were not measured reliably enough; the network’s characteristics are not established.
verdict-incomplete = Part of the network needs further measurements.
verdict-planned = Control points: { $points }; gauges: { $gauges }.

fork-without-gauge = There is no gauge at the junction “{ $fork }” (cl. 2.6.2 of the standard), so branch { $branch } shares sections with another branch. The losses before and beyond the junction cannot be told apart, and the characteristics of this branch’s sections beyond it are provisional.
    .hint = Measure the pressure at the junction.

fact-source = Heat source node
fact-sections = Number of sections (supply / return line)
fact-length = Length of pipework (supply / return line), m
fact-known-length = Length of pipework (supply / return line), m, without the sections whose length is not given ({ $count } in all)
fact-bores = Bores, mm
fact-subscribers = Number of subscriber connections
fact-load = Design heat load, Gcal/h
fact-design-flow = Design water flow, m³/h
fact-source-flow = Measured flow at the source (supply / return line), m³/h
fact-temperature = Water temperature (supply / return line), °C
fact-density = Water density (supply / return line), kg/m³
fact-viscosity = Kinematic viscosity (supply / return line), m²/s
fact-draw-share = Share of the draw-off taken from the supply line
fact-gauge-range = Gauge measuring range, kgf/cm²
fact-meter-error = Flowmeter error, %

requirement-gauge-class = Gauge accuracy class { $limit } or better (cl. 1.2.2 of the standard)
found-typed-pumps = { $count ->
        [0] on all tested branches
       *[other] not measured on { $count } { $count ->
            [one] branch
           *[other] branches
        }
    }
requirement-pump-gauges = Suction and discharge pressures measured at pumping stations (cl. 2.6.4 of the standard)
requirement-direct-gauge-class = Stage 2 gauge accuracy class { $limit } or better (section 6 of the standard)
found-line-unread = no reading ({ $line })
requirement-source-gauge = Pressure measured at the source (cl. 2.6.1 of the standard)
requirement-supply-drift = Supply temperature constant (cl. 3.1 of the standard), taken as within { $limit } °C
requirement-coarse-gauge-class = Gauge accuracy class { $limit } or better, where the pressure changes much (section 6 of the standard)
requirement-meter-error = Flowmeter error at most { $limit } % (cl. 1.2.1 of the standard)
requirement-thermometer-error = Thermometer error at most { $limit } °C (cl. 1.2.2 of the standard)
requirement-rings-shut = Rings split by closed valves (cl. 1.4 of the standard)
requirement-loss-to-error = Loss on a branch at least five times the gauge error (cl. 2.6.2 of the standard)
requirement-log-duration = Readings logged for at least { $limit } min (cl. 3.3 of the standard)
requirement-log-step = Readings at most { $limit } min apart (cl. 3.3 of the standard)
requirement-log-stability = Pressure change over three successive readings at most { $limit } % (cl. 3.5 of the standard)
requirement-direct-duration = Stage 2 measurements lasting at least { $limit } min (cl. 4.3 of the standard)
requirement-direct-step = Stage 2 readings at most { $limit } min apart (cl. 4.3 of the standard)
requirement-direct-stability = Steady conditions at stage 2 for at least { $limit } min (cl. 4.3 of the standard)
requirement-stage-1-verification = Verification of the stage 1 instruments valid on the day of the test
requirement-direct-verification = Verification of the stage 2 instruments valid on the day of measurement
found-listed-verified = listed instruments verified ({ $count } in all)
found-rings =
    { $count ->
        [0] no rings
        [one] { $count } ring
       *[other] { $count } { $count ->
            [one] ring
           *[other] rings
        }
    }
found-weak =
    { $count ->
        [0] on all branches
       *[other] not met on { $count } of { $total }
    }

## Measurements

table-corrections = Corrections for the differences in gauge height (after Table D.3 of the standard)
    .sheet = D.3 Corrections
table-pressures = Pressures measured at the control points (after Table D.4 of the standard)
    .sheet = D.4 Pressures
table-flows = Averaged flow measurements (after Table D.5 of the standard)
    .sheet = D.5 Flows
table-stage-2 = Measurements on individual sections (stage 2)
    .sheet = Stage 2
heading-static-pressure = Static pressure $p$~st~, kgf/cm²
heading-static-head = Head $H$, m
heading-height-correction = Correction Δ$H$~z~, m
heading-pressure-head = Pressure head $H$~p~ = $p$·10⁴/ρ, m
heading-gauge-correction = Gauge height correction Δ$H$~z~, m
note-static-density = The water density is taken as { $density } kg/m³ at a temperature of { $temperature } °C.
note-instrument-corrections = The pressures include the instrument corrections.
figure-log = Instrument readings and the averaging interval
axis-pressure-departure = Pressure deviation, %
axis-flow-departure = Flow deviation, %

## Calculation forms

table-subscriber-flows = Subscribers’ water flows during the test (the standard, Annex G, form 1)
    .sheet = G.1 Subscriber flows
heading-design-flow = Design water flow, m³/h
heading-test-flow = Water flow during the test, m³/h
flow-basis-measured = measured
flow-basis-zone = from a section’s flowmeter
flow-basis-source = from the source flow
flow-basis-other-line = from the other line’s flow
flow-basis-cut-off = disconnected

table-supply-calculation = Hydraulic calculation of the supply line at the actual water flows (after Table D.7 of the standard)
    .sheet = D.7 Supply line
table-return-calculation = Hydraulic calculation of the return line at the actual water flows (after Table D.8 of the standard)
    .sheet = D.8 Return line
heading-section-resistance = Hydraulic resistance $S$~sec~, (m·h²)/m⁶
heading-section-flow = Water flow in the section $V$~sec~, m³/h
note-source-head = The total head at node { $source } is { $head } m. The start node is the one nearer the source.
note-no-source-head = No heads were determined: the { $line } was not tested.
note-reversed = \* In this section of a ring the water flows against the usual direction for the line.

table-distribution = Distribution of the head losses among the network sections (the standard, Annex G, form 2)
    .sheet = G.2 Head losses
heading-branch-ends = Control points of the branch: start – end
heading-branch-calculated = Calculated head loss on the branch Δ$H$^c^, m
heading-branch-measured = Head loss in the test Δ$H$^t^, m
heading-ratio = $h$ = Δ$H$^t^/Δ$H$^c^
group-branch-section = Section of the branch
heading-section-calculated = Calculated head loss in the section Δ$H$~sec~^c^, m
heading-section-measured = Head loss in the test Δ$H$~sec~^t^ = Δ$H$~sec~^c^·$h$, m
note-ratio-rounded = The ratio $h$ is found from unrounded losses, and is rounded to two decimals before it is compared with the limits 0.95 to 1.15.
note-shared = § Sections shared with another branch; their losses in the test are shown under that branch.
note-reversed-loss = Negative losses belong to sections of a ring where the water flows against the direction of the branch.

table-characteristics = Hydraulic characteristics of the sections found by the test (the standard, Annex G, form 3)
    .sheet = G.3 Characteristics
group-network-section = Network section
heading-local-sum = Sum of local resistance coefficients Σξ
heading-water-flow = Water flow $V$, m³/h
heading-friction = Friction factor λ
heading-roughness = Equivalent roughness $K$~e~, mm
note-basis-assumed = \* The loss on the branch is smaller than the measurement error; the calculated values are kept.
note-basis-provisional = \*\* A provisional value; no conclusion rests on it. The reason is in the status of its branch or stage 2 measurement.
note-basis-stage-2 = † From direct measurements on the section (stage 2).
note-basis-remainder = ‡ From the loss on the branch, less the sections measured at stage 2.
note-adopted = ◊ Not determined by the test; the calculated value is adopted (cl. 1.3.3 of the standard).
note-too-rough = \# Over 0.1$D$~in~, which roughness alone cannot explain; calculations should use the resistance $S$.
bound-over-bore = \> $D$~in~
note-over-bore = \> $D$~in~: the bound exceeds the bore, so the measurements set no upper limit on the roughness.
note-gap-no-flow = There is no flow in the section.
note-gap-no-loss = The measured head loss on the branch is not positive.
note-gap-no-geometry = The section is given by its resistance; its dimensions are unknown.
note-gap-local-losses = The measured loss does not exceed the loss in the local resistances, so λ is not positive.
note-gap-smooth = The measured loss does not exceed that of a hydraulically smooth pipe.

## Analysis

table-branches = Measured and calculated head losses on the branches
    .sheet = Branches
table-remainders = Head losses on the branches, less the sections measured at stage 2
    .sheet = Branches after stage 2
group-branch = Branch
heading-calculated = calculated
heading-measured = measured
heading-h = $h$
group-ratio-interval = Confidence interval of $h$ ($P$ = 0.95)
heading-status = Status
status-accepted = within limits
status-stage-2 = stage 2
status-stage-2-done = stage 2 done
status-below-accuracy = too small to measure
note-sum-of-meters = sum of the measured flows
doubt-awaits-stage-2 = awaits stage 2
doubt-weak-loss = loss too small
doubt-gauge-suspected = a gauge is suspect
doubt-meter-suspected = a flowmeter is probably wrong
doubt-flow-suspected = the flow is probably not as taken
doubt-obstructed = a blockage, a partly closed valve or a wrong bore is likely
note-obstructed = †\*\* From direct measurements; a blockage, a partly closed valve or a wrong bore is likely, so the value is provisional and enters no mean.
doubt-fork-without-gauge = junction without a gauge
doubt-stages-disagree = the stages disagree
doubt-open-ring = ring not split
doubt-unverified = verification lapsed
doubt-unsteady = unsteady conditions
doubt-pump-not-measured = pump head not measured
doubt-below-accuracy = loss below the gauge error
doubt-on-no-branch = on no tested branch
note-weak = \* The loss is less than five times the gauge error (cl. 2.6.2 of the standard), so the result is less reliable.

table-metering = Coverage of the offshoots by certified metering units
    .sheet = Metering units
heading-junction = Node on the main
heading-subscriber-count = Number of connections
heading-design-load = Design load, Gcal/h
heading-with-meters = metered
heading-metered-share = Metered share, %
heading-over-60 = Over 60 %

table-means = Mean equivalent roughness by line
    .sheet = Mean roughness
table-ages = Mean equivalent roughness by age of the pipes
    .sheet = Roughness by age
group-established = Established values
group-with-provisional = Including provisional values
heading-section-count = Number of sections
heading-mean-assumed = $K$~e~ assumed, mm
heading-mean-found = $K$~e~ from the test, mm
age-over = over { $years }
age-unknown = no data

table-constants = Constants of the calculation
    .sheet = Constants
constant-lowest-ratio = Lower limit of $h$ (cl. 3.8 of the standard)
constant-highest-ratio = Upper limit of $h$ (cl. 3.8 of the standard)
constant-offset = Elevation of the level that total heads count from, m
constant-density = Water density ρ, kg/m³: { $place }
constant-viscosity = Kinematic viscosity ν, m²/s: { $place }
constant-error = Joint error of the gauges, m: { $place }
note-live = Heads, losses, $h$, the branches’ statuses and the sections’ characteristics are recalculated by formulas. The sections’ flows, resistances by Altshul’s formula, confidence intervals, marks and the diagnosis are not.
table-outliers = Causes and remedies by section
heading-cause = Probable cause
heading-remedy = Recommendation
cause-age = corrosion and deposits with age
cause-blockage = deposits on the walls
table-gains = What mending the faults would give
table-stage-2-points = Sections proposed for stage 2
    .sheet = Sections of stage 2
heading-finding-number = Finding
heading-worst-served = Worst served subscriber affected
group-available-head = Its available head, m
heading-head-now = now
heading-head-regained = regained
heading-head-spared = Pump head spared, m
group-yearly-energy = Electricity, kWh a year
heading-energy-lost = lost in the fault
heading-energy-saved = saved
heading-work-cost = Cost of the work
group-gauges-at = Gauges at the nodes
heading-sound-loss = Loss if sound, m
cause-obstruction = blockage or partly closed valve
cause-overstated = Σξ or assumed roughness overstated
remedy-check-data = check the input data
remedy-measure = measure the loss in the section
remedy-inspect-and-measure = inspect the valves; measure the loss in the section
remedy-inspect-and-clean = inspect the valves; open up and clean
remedy-flush = air-and-water flushing
remedy-clean-or-relay = open up and clean, or replace

table-multipliers = Overall condition of the branches
    .sheet = Branch condition
heading-multiplier = Multiplier of the assumed $K$~e~
heading-capacity-loss = Loss of flow capacity δ, % (minus is a gain)
heading-finding = Head loss
finding-excess = too high
finding-shortfall = too low
finding-uncertain = to be confirmed
finding-within-limits = within limits
table-intervals = Hydraulic characteristics of the sections: confidence intervals ($P$ = 0.95)
    .sheet = Intervals

## Figures

table-profile = Piezometric graph
    .sheet = Piezometric graph
figure-offshoot-profile = Piezometric graph of the offshoot { $span }
strip-elevation = Elevation, m
strip-calculated = Calculated head, m ({ $line })
strip-measured = Measured head, m ({ $line })
strip-bore = Bore $D$~in~, mm ({ $line })
strip-flow = Flow, m³/h ({ $line })
note-datum = Heads count from the zero of the elevations: head on the graph = total head in the tables of pressures and of the hydraulic calculation + { $offset } m.
note-same-datum = Heads count from the same level as in the tables of pressures and of the hydraulic calculation.
pump-step = +{ $head } m
key-calculated-supply = supply, calculated
key-calculated-return = return, calculated
key-measured-supply = supply, measured
key-measured-return = return, measured
figure-ratios = Ratio of measured to calculated head loss
figure-worst-ratios = Ratio of measured to calculated head loss: the branches that deviate most ({ $count } of { $total })
axis-ratio = $h$ = Δ$H$^t^/Δ$H$^c^
key-limits = limits of cl. 3.8 of the standard
key-accepted = result accepted
key-stage-2 = provisional values
key-unmeasured = loss not measurable
key-not-established = not established
key-stage-2-due = stage 2 required
key-direct = measured at stage 2
key-untested = not tested

## Test programme

title-hydraulic-plan = Programme
    .subtitle = for the head loss test of a hot-water district heating network (stage 1)
table-planned-points = Control points and gauges
table-planned-branches = Branches of the network under test
table-planned-meters = Flow measuring points
heading-reason = Purpose of the point
heading-gauge-error = Gauge error, m
heading-loss-to-error = Ratio of loss to error
heading-loss-from-source = Loss from the source to the end node, m
reason-source = source outlet (cl. 2.6.1 of the standard)
reason-pumping-station = pumping station (cl. 2.6.4 of the standard)
reason-main-end = end of the main (cl. 2.6.2 of the standard)
reason-junction = major offshoot (cl. 2.6.2 of the standard)
reason-farthest-inlet = far point of an offshoot (cl. 2.6.3 of the standard)
reason-spacing = intermediate point (cl. 2.6.2 of the standard)
meter-at-source = permanent or ultrasonic flowmeter
meter-portable = portable ultrasonic flowmeter
meter-certified = certified metering unit
meter-logged = certified metering unit; logger’s archive, no observer
key-to-test = to be tested
key-not-to-test = not to be tested
work-survey = Check the network diagram and section data against the network as it stands
work-nipples = Inspect and blow through the tappings at the control points, and fit any that are missing
work-gauges = Install verified gauges ({ $count } in all) and thermometers
work-levels = Survey the elevations of the gauge centres, or measure the static pressures
work-meters = Check the metering units and prepare the places for portable flowmeters
work-valves = Check that the valves on the cross-connections shut tight
work-logs = Choose a time of steady operation from the source’s daily records
duty-agrees-supplier = Agreed the programme for the heat supplier
duty-agrees-dispatcher = Agreed the programme for the control room
heading-logged-pressure-supply = Supply line pressure, kgf/cm²
heading-logged-pressure-return = Return line pressure, kgf/cm²
heading-logged-flow-supply = Supply line flow, m³/h
heading-logged-flow-return = Return line flow, m³/h
log-sheet-static = Static pressure, kgf/cm²: supply ____________ return ____________
log-sheet-temperatures = Temperature before / after the readings, °C: supply _______ / _______ return _______ / _______
