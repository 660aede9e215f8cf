## Bypass test report

title-jumper = Technical report
    .subtitle = on the hydraulic loss test of a hot-water district heating network with circulation through a bypass
verdict-jumper-as-designed = Friction in the tested pipes is as designed: β is at most 1.15.
verdict-jumper-above-design = Friction is above the design value (β exceeds 1.15) on: { $stretches }.
verdict-jumper-blockage = Head losses point to a blockage or faulty valves on: { $stretches }.
verdict-jumper-inconclusive = The pipes’ characteristics have not been established on any section.
verdict-jumper-within-error = No excess over the design friction has been established: β is over 1.15 only within its error on: { $stretches }.
verdict-jumper-usual-for-age = Such friction is usual for pipes of their age.
verdict-jumper-unjudged = The conclusion does not cover { $count } of the { $all } sections, whose characteristics are not established.
verdict-jumper-worn = The head is more than 5 % below the rated head at the { $count ->
        [1] pump
       *[other] pumps
    } { $names }.
verdict-jumper-source-only = The source’s equipment was tested; the network’s pipes were not.
verdict-jumper-planned = Test conditions: a flow of { $flow } m³/h with a head of { $head } m across the headers; bypasses at: { $jumpers }.
in-form-of-appendix-11 = (based on Table { $number } of Appendix 11 to Order No. 511)

requirement-age-bands = Pipes of every five-year age group with a share of 20 % or more tested
requirement-gauge-accuracy = Gauge error at most { $limit } %
requirement-gauge-scale = Pressure at most 2/3 of the gauge’s scale
requirement-orifice-reading = Manometer differential from { $least } to { $most } mm
requirement-static-regimes = At least { $limit } static runs
requirement-static-step = Pressures of the static runs { $least } to { $most } kgf/cm² apart
requirement-static-record = At least { $count } readings at 5 min intervals in each static run
requirement-least-pressure = Pressure at least 0.05 MPa at all the points
requirement-makeup-share = Make-up at most { $limit } % of the water flow
requirement-specific-loss = Specific head loss of at least { $limit } mm/m in each section
requirement-stretch-loss = Head loss of at least { $limit } m in each section
requirement-reduced-flow = Reduced flow { $least } to { $most } % of the maximum
requirement-record = At least { $count } readings at 5 min intervals, or { $logged } logger records, in each run with circulation
requirement-square-law = Losses in the two runs follow the square law to within { $limit } %
requirement-pump-points = At least { $limit } pump readings each with rising and with falling flow
requirement-equipment-points = At least { $limit } readings for each unit of the source
found-record = { $count } at { $step } min intervals
found-no-regime = no such run
found-within-errors = the departure cannot be told from instrument error
found-head-rises = at the reduced flow the head does not fall along the flow

## Ring and measurements

table-ring-pipes = Characteristics of the pipes under test
    .sheet = Pipes
group-elevation = Elevation, m
heading-fittings = Local resistances: ξ × number
heading-xi-sum = Σξ
table-age-bands = The network’s pipes by age
    .sheet = Pipe age
heading-all-pipes = Length of pipes, m
heading-bore-by-length = ΣDN·$L$, m²
years-over = over { $first }
heading-tested-pipes = Length in the ring, m
figure-route = Diagram of the circulation ring { $span }
table-regimes = Test runs
    .sheet = Runs
group-readings = Number of readings
heading-averaged = averaged
heading-density = Density ρ, kg/m³
heading-ring-flow = Flow $G$, m³/h
group-first-static = First static run
group-second-static = Second static run
group-full = Maximum flow
group-reduced = Reduced flow
table-gauge-heights = Corrections for the heights of the gauges
    .sheet = Gauge heights
heading-height = $h$~z~, m
heading-taken-height = Adopted $h$~z~, m
table-ring-pressures = Averaged pressures and total heads
    .sheet = Pressures
heading-divisions = Reading, div.
table-ring-flows = Averaged water flows
    .sheet = Flows
group-orifice = Orifice plate
heading-orifice-bore = Orifice $d$, mm
heading-area-ratio = $m$
heading-alpha = α
heading-differential = $h$, mm
heading-orifice-loss = Loss across the plate Δ$h$, m

## Results

table-stretch-readings = Measurements on the sections at maximum flow
    .sheet = Section measurements
note-mixed-stretch = \* The section’s pipes differ in bore, in flow or in how they are specified; the bore and flow are those of the pipe nearest the source.
table-stretch-heads = Heads and head losses in the sections
    .sheet = Heads
group-start-head = Head at the start, m
group-end-head = Head at the end, m
heading-start-piezometric = $p$·10⁴/ρ
heading-start-height = $h$~z~
heading-start-head = $H$~start~
heading-end-piezometric = $p$·10⁴/ρ
heading-end-height = $h$~z~
heading-end-full-head = $H$~end~
table-stretch-friction = Friction losses and friction factors
    .sheet = Friction
heading-whole = total
heading-local = local
heading-linear = friction
heading-specific-loss = Specific loss $R$, mm/m
group-friction = Friction factor
heading-lambda-found = λ
heading-lambda-design = λ~d~
table-stretch-results = Hydraulic characteristics of the sections
    .sheet = Characteristics
heading-k-equivalent = $K$~e~
heading-capacity = $G$~act~/$G$~d~
stretch-as-designed = as designed
stretch-above-design = high friction
stretch-blockage = signs of blockage
stretch-inconclusive = not assessed
stretch-within-error = excess within its error
stretch-usual-for-age = high, usual for its age
key-no-excess = no excess established
jumper-doubt-within-errors = the loss is within instrument error
jumper-doubt-wide-interval = the error is over half the value
jumper-doubt-square-law = the square law is broken
jumper-doubt-makeup = the make-up is over 1 % of the flow
jumper-doubt-low-pressure = the pressure is too low
jumper-doubt-small-differential = the orifice differential is under 50 mm
jumper-doubt-implausible = the friction or the velocity is implausible
jumper-doubt-unverified = an instrument’s verification is not valid
jumper-doubt-suspect-gauge = the gauge between adjacent sections is probably in error
jumper-doubt-static-heads = the gauges’ heads disagree in a static run
jumper-doubt-blockage = there are signs of a blockage
jumper-doubt-suspect-meter = a flowmeter is probably wrong
jumper-doubt-few-points = fewer than five readings
note-no-roughness = A dash in place of $K$~e~: no roughness between zero and the pipe’s radius corresponds to the measured friction.
table-stretch-intervals = Characteristics of the sections: confidence intervals ($P$ = 0.95)
    .sheet = Intervals
table-square-law = Comparison of the head losses at maximum and reduced flow
    .sheet = Two runs
heading-first-flow = max.
heading-second-flow = reduced
heading-first-loss = max.
heading-second-loss = reduced
heading-departure = Departure from the square law, %
table-jumpers = Circulation bypasses at maximum flow
    .sheet = Bypasses
heading-valve-open = calculated, valve open
figure-ring-heads = Head diagram of the ring { $span }
axis-head = Head above the datum, m
key-line-loss = { $line }, loss { $loss } m
key-jumper-loss = loss in the bypass
key-orifice-loss = loss across the orifice plate
figure-beta = Ratio of the actual to the design friction factor
axis-beta = β = λ/λ~d~
key-beta-limit = β at most 1.15

## Source

table-pump-runs = Results of the pump tests
    .sheet = Pumps
heading-pump-head = Head $H$, m
heading-pump-power = Power $N$, kW
heading-pump-efficiency = Efficiency η, %
note-whole-unit = \* For the whole pump set, including the motor.
table-pump-comparison = Comparison of the pumps’ tested and rated characteristics
    .sheet = Pumps against rating
heading-nameplate = rated
heading-tested = tested
figure-pump-curves = Characteristic curves of the pump
key-fitted = curve from the test
table-equipment-losses = Head losses in the source equipment
    .sheet = Losses in the source
table-equipment = Hydraulic resistance of the source equipment, with its confidence interval ($P$ = 0.95)
    .sheet = Equipment
own-pipework = { $value }: pipework without the heaters
title-jumper-source = Technical report
    .subtitle = on the test of a heat source’s equipment
source-tested = The test followed section 5 of TsE-0002. Date of the test: { $test_date }
source-result-pumps = The pumps’ characteristics are given in Table { REF("pump-runs") }.
source-result-equipment = The equipment’s resistance is given in Table { REF("equipment") }.
source-limit = This test does not replace the network’s test for hydraulic losses.
source-action-use = In calculating the hydraulic regime, use the equipment’s established characteristics.

## Test programme

title-jumper-plan = Programme
    .subtitle = for the hydraulic loss test of a hot-water district heating network with circulation through a bypass
fact-full-flow = Maximum water flow, m³/h
fact-reduced-flow = Reduced water flow, m³/h
fact-most-makeup = Highest permissible make-up, m³/h
fact-pump-head = Pump head at maximum flow, m
fact-needed-head = Head required across the headers, m
fact-spare-head = Excess head throttled by the valve at the source, m
fact-least-specific = Smallest specific head loss, mm/m
fact-least-loss = Smallest head loss between adjacent gauges, m
table-planned-jumpers = Circulation bypasses
heading-in-jumper = in the open bypass
heading-in-valve = throttled by the valve
table-planned-gauges = Gauges
heading-in-full = at maximum flow
heading-at-rest = in the second static run
table-planned-orifices = Measuring orifice plates
group-expected-differential = Differential at each flow, mm
orifice-serves = existing plate suitable
orifice-unfit = existing plate unsuitable
orifice-new = make a new plate
orifice-impossible = no plate will suit; a flowmeter is needed
figure-duty-point = Characteristic curves of the pumps and the ring
key-pump-curve = pumps
key-ring-curve = source and ring
heading-gauge-reading = Gauge
heading-meter-reading = Differential manometer or flowmeter
log-sheet-point = Measuring point ______________________ Unit ____________ Run ______________________
work-ring-survey = Check the sections’ lengths, bores and local resistances on site
work-jumpers = Install the bypasses, with valves of the same size
work-tappings = Fit and blow through the tappings; install verified gauges and thermometers
work-orifices = Install the orifice plates or flowmeters, and a make-up flowmeter
operation-vent = Fill the ring and vent the air at the high points
working-state-jumper = The network pumps are stopped and the make-up pumps maintain the pressure; offshoots and subscribers are isolated by the operations in the next table.
working-rules-jumper = All the instruments are read simultaneously: by hand every 5 min for at least 1 h, or by a logger for at least 30 records. If the make-up exceeds 1 % of the flow or the pressure at any point falls below 0.05 MPa, measurements stop until the cause is removed, and the run is repeated.
jumper-plan-preliminary = The preliminary calculation (Table { REF("preliminary") }) uses formulas (9)–(13) of TsE-0002; in (13) the logarithm is taken of the ratio $r$/$K$~e~.
