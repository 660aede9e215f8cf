## Heat loss test report

title-thermal = Technical report
    .subtitle = on the heat loss test of a hot-water district heating network

verdict-within-norm = The heat losses of the tested sections are within the norm: K is at most 1.1.
verdict-above-norm = Heat losses are above the norm (K exceeds 1.1) on: { $stretches }.
verdict-no-excess-established = No excess of heat losses over the norm has been established.
verdict-excess-not-confirmed = The heat losses have not been shown to meet the norm: provisional results suggest an excess.
verdict-losses-not-determined = The actual heat losses have not been determined.
verdict-ring-unfinished = { $verdict } The test is not finished.
verdict-ring-planned = Test conditions: { $temperature } °C in the supply line and a flow of { $flow } t/h; the water travels round the ring in { $hours } h.

kind-name = { $laying }, { $insulation }
row-network-total = Network total
unit-thousand-kcal-h = Mcal/h
row-ring-total = Total for the sections under test
row-tested-part = The sections under test
row-whole-network = All sections of the network
fact-thermometer-error = Largest thermometer error, °C

requirement-kinds-covered = All constructions with a share of 0.15 or more in the material characteristic tested
requirement-makeup-slight = A slight leak only: make-up at most { $limit } t/h
requirement-regime-near-annual = Difference between the water and ambient temperatures within { $limit } % of its annual mean
requirement-ring-drop = Temperature drop of 8 to 20 °C round the ring
requirement-stretch-drop = Temperature drop of at least { $limit } °C in each section
requirement-thermometer-division = Temperature measured to within { $limit } °C
requirement-supply-steady = Supply temperature steady to within ±{ $limit } °C
requirement-flow-steady = Water flow steady to within ±{ $limit } %
requirement-return-steady = Return temperature steady for at least { $limit } h
requirement-main-stage = Steady conditions lasting 8 h longer than the water’s travel time
requirement-main-stage-borrowed = Steady conditions lasting 8 h longer than the water’s travel time; the contractor has adopted the value of cl. 6.7 of TsE-0002
requirement-reading-step = Readings at most { $limit } min apart
requirement-reading-count = At least { $limit } readings averaged
requirement-wave = Temperature wave of 10 to 20 °C traced through all the points
found-main-stage = { $hours } h against { $needed } h required
found-return-trend = changes by { $rate } °C an hour
found-wave-missed = not seen at { $count } { $count ->
        [one] point
       *[other] points
    }
found-no-wave = no wave

## Network

table-kinds = Material characteristic of the network by laying method and type of insulation
    .sheet = Constructions
heading-kind = Laying method and insulation
heading-material = Material characteristic $M$, m²
heading-material-share = Share of the network φ
heading-must-test = Must be tested
heading-ring-material = $M$ in the ring, m²
table-heat-sections = The network (in the form of table 4 of TsE-0002)
    .sheet = Table 4 Network
heading-pipe-length = Length $L$, m
heading-normative-loss = Normative losses $Q$~n~
note-own-norms = \* Norm taken from: { $origins }.
table-ring = Sections of the circulation ring
    .sheet = Ring
heading-volume = Capacity of the pipes $V$, m³
note-volume = \* Volume calculated from the diameter and length.
figure-ring = Diagram of the circulation ring
key-thermometer = thermometer
key-ring-heater = – heater or boiler
key-ring-pump = pump
sign-makeup = make-up
sign-heater = H
sign-source = Heat source
figure-ring-part = (part { $part } of { $parts })
key-outer-and-length = – outside diameter, mm / length, m

## Measurements

table-temperatures = Averaged measurements
    .sheet = Temperatures
heading-supply = supply line
heading-return = return line
group-travel-time = Travel time used, h
group-calculated-time = Calculated travel time, h
note-calculated-time = \* Time calculated rather than measured by the temperature wave.
figure-heat-log = Water temperature at the observation points, as logged and shifted by the travel time
axis-logged = As logged, °C
axis-day = day { $number }
axis-shifted = Shifted, °C
figure-ring-temperatures = Water temperature along the ring

## Results

table-heat-losses = Heat losses during the test
    .sheet = Losses
heading-drop = drop
heading-test-loss = Losses $Q$~t~
table-comparison = Heat losses under annual mean conditions, and their ratio to the normative losses
    .sheet = Comparison
group-actual-loss = Actual losses
heading-in-test = during the test
heading-annual = annual mean
heading-specific-norm = Norm $q$~n~
table-form-5 = Actual and normative heat losses compared (in the form of Table 5 of TsE-0002)
    .sheet = Form 5 of TsE-0002
heading-quantity-symbol = Quantity
norm-at-diameter = { $norm } at $d$ = { $outer } mm
note-form-5 = Indices: “s” and “r” are the supply and return lines; “t” the losses in the test; “n.t” the same under annual mean conditions; “n” the normative losses.
row-q-supply-test = $Q$~s.t~
row-q-return-test = $Q$~r.t~
row-q-annual = $Q$~n.t~
row-q-supply-annual = $Q$~s.n.t~
row-q-return-annual = $Q$~r.n.t~
row-specific = $q$~n~
row-specific-supply = $q$~s.n~
row-specific-return = $q$~r.n~
row-q-norm = $Q$~n~
row-q-supply-norm = $Q$~s.n~
row-q-return-norm = $Q$~r.n~
row-k = $K$
row-k-supply = $K$~s~
row-k-return = $K$~r~
table-heat-ratios = Assessment of the tested sections
    .sheet = Assessment
k-within = within the norm
k-above = above the norm
k-borderline = { $state }, but the interval includes 1.1
k-above-within-error = excess within instrument error
k-not-judged = assessment not established
ring-doubt-no-cooling = no cooling of the water was detected
ring-doubt-small-cooling = the water cools too little to be measured accurately
ring-doubt-suspect-thermometer = a thermometer at the end of the section is in doubt
ring-doubt-large-makeup = the ring leaks too much
ring-doubt-unsteady-regime = the conditions were not steady
ring-doubt-short-log = the main stage is too short or the readings too few
ring-doubt-implausible-ratio = the value is implausible
figure-k = Ratio of actual to normative heat losses
figure-worst-k = Highest ratios of actual to normative heat losses ({ $count } of { $total })
axis-k = Loss ratio $K$
key-k-limit = limit $K$ = 1.1
table-groups = Annual mean operating heat losses of the network
    .sheet = Network norm
heading-group = Sections
heading-operating-loss = Operating norm
norm-group-tested = tested
norm-group-similar = similar to those tested
norm-group-other = other
table-months = Operating norm of heat losses by month
    .sheet = By month
group-hourly-loss = Hourly losses
heading-underground = underground sections
heading-overhead = above-ground sections
heading-period-loss = Losses for the month
figure-months = Operating norm of the network's heat losses by month
table-repairs = Sections whose insulation should be repaired
    .sheet = Repairs
heading-excess = Excess losses
heading-yearly-excess = Annual excess
note-uncertain-repair = \* The interval of $K$ includes 1.1: the excess may be due to instrument error.

## Test programme

title-thermal-plan = Programme
    .subtitle = for the heat loss test of a hot-water district heating network
fact-ring-drop = Water temperature drop round the ring by formula (14) of TsE-0002, °C
fact-mean-ambient = Ambient temperature during the test, averaged over the ring by formula (17) of TsE-0002, °C
fact-mean-annual-ambient = Annual mean ambient temperature, averaged over the ring by formula (18) of TsE-0002, °C
fact-ring-supply = Supply line water temperature at the source by formula (15) of TsE-0002, °C
fact-ring-return = Return line water temperature at the source by formula (16) of TsE-0002, °C
fact-mean-supply = Mean water temperature in the supply line by formula (22) of TsE-0002, °C
fact-mean-return = Mean water temperature in the return line by formula (23) of TsE-0002, °C
fact-expected-loss = Expected heat losses of the ring by formula (19) of TsE-0002
fact-ring-flow = Network water flow by formula (25) of TsE-0002, t/h
fact-ring-makeup = Expected make-up, t/h
fact-ring-head-needed = Expected head loss round the ring, m
fact-ring-fastest = Highest water velocity, m/s
fact-ring-time = Travel time of the water round the ring by formula (26) of TsE-0002, h
table-expected-losses = Expected heat losses
    .sheet = Expected losses
group-specific-loss = Specific losses
heading-both = both lines
heading-expected-loss = Losses
table-observation-points = Observation points
    .sheet = Observation points
heading-stretch-share = Share of the preceding section in the ring’s material characteristic
table-stages = Stages of the test
    .sheet = Stages
group-duration = Duration, h
heading-reading-step = Interval between readings, min
stage-warm-up = Warming up the soil and reaching steady conditions
stage-main = Main run
stage-wave = Temperature wave
work-insulation = Inspect the ring and repair any damaged insulation
work-chambers = Dry out the chambers and ducts, and check the drains
work-jumper = Install the circulation bypass at the end of the ring
work-wells = Install and clean the thermometer pockets, and fill them with oil
work-ring-meters = Install verified flowmeters for the network water and the make-up water
heading-jumper-temperature = Water temperature, °C
group-ambient = Ambient temperature, °C

## Order No. 511

kind-of-period = { $kind }, { $period }
requirement-ring-share = Ring covering at least { $limit } % of the network’s material characteristic
requirement-ring-makeup = Hourly make-up at most { $limit } % of the ring’s volume
note-atypical = \* Less the normative losses of the atypical lengths.
operation-set-regime = Set the flow, temperature and pressure at the source according to the technical programme
table-order-network = Material characteristic of the hot-water network (in the form of Table 1 of Appendix 9 to Order No. 511)
    .sheet = App. 9, Table 1
table-order-kinds = Summary material characteristic (in the form of Table 2 of Appendix 9 to Order No. 511)
    .sheet = App. 9, Table 2
table-order-ring = Material characteristic of the sections under test (in the form of Table 3 of Appendix 9 to Order No. 511)
    .sheet = App. 9, Table 3
table-order-climate = Monthly and annual mean temperatures (in the form of Table 4 of Appendix 9 to Order No. 511)
    .sheet = App. 9, Table 4
table-order-losses = Results of the heat loss calculation (in the form of Table 5 of Appendix 9 to Order No. 511)
    .sheet = App. 9, Table 5
table-order-comparison = Results of the heat loss comparison (in the form of Table 6 of Appendix 9 to Order No. 511)
    .sheet = App. 9, Table 6
heading-outer-m = Outside diameter $d$, m
heading-design-period = Design period
heading-test-ambient = surroundings
group-working-hours = Hours of operation
heading-commissioned = Year of commissioning
heading-kind-and-period = Laying method, insulation and design period
row-annual = Year
heading-network-flow = $G$~w~, t/h
heading-makeup-flow = $G$~mu~, t/h
heading-typical-loss = Same, less atypical lengths
heading-annual-loss = Actual losses under annual mean conditions
working-state-thermal = The water temperature and flow at the source are those of normal operation; offshoots and subscribers are isolated by the operations in the next table.
working-rules-thermal = Temperatures and flows are recorded simultaneously at all the points: every 10–30 min during the warm-up, and at least every 10 min during the main run and the temperature wave. If the flow deviates by more than 2 % or the supply temperature by more than 0.5 °C, the conditions are restored and the main run is timed afresh. If the make-up exceeds 0.5 % of the ring’s volume per hour, the leak is traced and repaired.
