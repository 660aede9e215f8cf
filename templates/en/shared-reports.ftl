## Report labels that several methods share

heading-f = $f$
heading-g = $g$
heading-heat-use = $Q$, kW
axis-relative-flow = Relative flow $g$
group-orifice-mm = Orifice diameter, mm
heading-given = Conditions
heading-height-origin = Basis of the correction
heading-pressure = Pressure $p$, kgf/cm²
heading-full-head = Total head $H$, m
heading-flow = Flow, m³/h
heading-interval = Averaging interval
heading-loss = Head loss Δ$H$, m
heading-end-head = Total head at the end node $H$, m
note-pump = \*\* Including the head of the pumping station.
heading-length = Length $L$, m
heading-bore = Bore $D$~in~, mm
heading-velocity = Velocity $w$, m/s
heading-total-loss = Total head loss Δ$H$, m
heading-resistance = Hydraulic resistance $S$, (m·h²)/m⁶
group-branch-loss = Head loss, m
heading-age = Age, years
heading-found-roughness = from the test
figure-main-profile = Piezometric graph of the main { $span }
axis-level = Elevation and total head, m
key-ground = route profile
table-preliminary = Preliminary hydraulic calculation
heading-expected-pressure = Expected pressure, kgf/cm²
heading-gauge-range = Measuring range, kgf/cm²
heading-band-share = Share, %
heading-water = $t$, °C
heading-lambda = λ
heading-k-mm = $K$~e~, mm
heading-nominal = Nominal size, mm
heading-mu = μ
heading-specific-w = $q$, W/m
heading-mass-flow = $G$, t/h
found-uncovered =
    { $count ->
        [0] all tested
       *[other] { $count } not tested
    }
heading-outer = Outside diameter $d$, mm
heading-beta = β
key-jumper = circulation bypass
heading-supply-short = supply
heading-return-short = return
group-water-temperature = Water temperature, °C
heading-line-flow = Water flow, t/h
heading-inlet = inlet
heading-outlet = outlet
heading-k = $K$
heading-hours = Operating time, h
group-temperature = Temperature, °C
heading-rank = No.
heading-yearly-cost = Annual cost
table-regime = Operating conditions for the test
    .sheet = Operating conditions
heading-stage = Stage
work-shut-off = Check that the valves on offshoots, cross-connections and subscriber connections shut tight
heading-surroundings = ambient
