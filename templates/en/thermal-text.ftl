## Conclusions

thermal-verdict-within-norm = *The heat losses of the tested sections are within the norm* (cl. 6.9 of TsE-0002). The ratio of actual to normative losses nowhere exceeds 1.1.
thermal-verdict-no-excess = *No excess of heat losses over the norm has been established* (cl. 6.9 of TsE-0002). Where the losses are established, their ratio to the normative ones does not exceed 1.1 by more than the instrument error.
thermal-verdict-not-confirmed = *The heat losses have not been shown to meet the norm* (cl. 6.9 of TsE-0002).
thermal-verdict-provisional = A provisional $K$ above 1.1, which has yet to be checked, was found on { $count ->
        [1] section
       *[other] sections
    } { $names }.
thermal-verdict-not-determined = *The actual heat losses have not been determined*: the measurements gave no reliable result on any section.
thermal-verdict-unfinished = The test is not finished.
thermal-limit-share = The ring covers { $ring_percent } % of the network’s material characteristic; the losses are established for { $percent } %.
thermal-limit-share-with-others = The ring covers { $ring_percent } % of the network’s material characteristic; with the other tests that are used, the losses are established for { $percent } %.
thermal-limit-not-established = The conclusions and the norm leave out the $K$ of { $count ->
        [1] section
       *[other] sections
    } { $names } ({ $standing }).
thermal-limit-unread = The losses of section { $name } are not determined: the water temperature at one end is missing.
thermal-limit-thermometer = The thermometer at { $name } ({ $line }) disagrees with the others; every thermometer at that point should be checked.
thermal-reads-high = The water cools too little on one side of the point and as much too much on the other: one of its thermometers reads about { $error } °C high.
thermal-reads-low = The water cools too much on one side of the point and as much too little on the other: one of its thermometers reads about { $error } °C low.
thermal-limit-old-norms = Pipes of 1990 or later are given the norms of 1959; they were not checked against the stricter norms of their own period.
thermal-norm-bare = This norm is the normative losses, with no correction from the test (section 7 of TsE-0002).
thermal-norm-yearly = The operating norm for the network’s heat losses under annual mean conditions is { $rate }, or { $yearly } a year for { $hours } h of operation.
thermal-norm = The operating norm for the network’s heat losses under annual mean conditions is { $rate }.
thermal-excess-yearly-cost = The excess losses on { $count ->
        [1] this section
       *[other] these sections
    } are { $rate }, or { $yearly } a year (costing { $cost }).
thermal-excess-yearly = The excess losses on { $count ->
        [1] this section
       *[other] these sections
    } are { $rate }, or { $yearly } a year.
thermal-excess = The excess losses on { $count ->
        [1] this section
       *[other] these sections
    } are { $rate }.
thermal-action-repair = Draw up a programme of work and bring the losses of the { $count ->
        [1] section
       *[other] sections
    } { $names } down to the norm (cl. 6.9 of TsE-0002). Before the work begins, compare the thermometers that stood at the sections’ ends with one another: a difference between them looks like an excess loss.
thermal-action-two-years = Approve the operating norm for the duration of this work, but for no more than two years (section 7 of TsE-0002). This does not change the date of the next test.
thermal-action-survey = Survey the insulation of the other sections of the same construction: they take the same $K$, and count towards the whole network’s excess losses.
thermal-action-five-years = Approve the operating norm for five years, until the next test (section 7 of TsE-0002).
thermal-action-interim-norm = Use the operating norm as an interim one until the test is finished.
thermal-action-inspect = Inspect { $count ->
        [1] section
       *[other] sections
    } { $names }: losses so high may come from a flooded duct, or from wet or ruined insulation.
thermal-action-repeat = Remove the causes of doubt and repeat the measurements on { $count ->
        [1] section
       *[other] sections
    } { $names }.
thermal-action-measure-kinds = Measure, on sections of their own, the losses of the constructions that have no established $K$: { $kinds } (cl. 6.3 of TsE-0002).
thermal-action-widen = Bring the sections with established losses up to 20 % of the network’s material characteristic (cl. 4 of Appendix 9 to Order No. 511).
thermal-action-other-ring = Use another ring to test the constructions that this one left out: { $uncovered } (cl. 6.3 of TsE-0002).
thermal-action-borderline-more = Bear in mind that instrument error could change the assessment of { $count ->
        [1] section
       *[other] these sections:
    } { $names } and { $more } more; if necessary, repeat the measurements with more accurate instruments.
thermal-action-borderline = Bear in mind that instrument error could change the assessment of { $count ->
        [1] section
       *[other] these sections:
    } { $names }; if necessary, repeat the measurements with more accurate instruments.
thermal-result-stretches = The losses are established for { $stretches } { $stretches ->
        [one] section
       *[other] sections
    }, making up { $ring_percent } % of the network’s material characteristic.
thermal-result-k-range = The ratio $K$ of actual to normative losses for both lines together is from { $least } to { $most } (Table { REF("comparison") }).
thermal-result-k = The ratio $K$ of actual to normative losses for both lines together is { $most } (Table { REF("comparison") }).
thermal-finding-k = The ratio of actual to normative losses for both lines together is established for { $count ->
        [1] the stretch
       *[other] the stretches
    } { $names }.
thermal-result-excess-yearly = The excess losses on the sections in need of repair are { $rate }, or { $yearly } a year.
thermal-result-excess = The excess losses on the sections in need of repair are { $rate }.
thermal-finding-requirements = In judging the results, it should be borne in mind that not all the requirements of the method were met (Table { REF("requirements") }).
thermal-verdict-above-norm = *The heat losses are above the norm* (cl. 6.9 of TsE-0002). The ratio of actual to normative losses exceeds 1.1 on { $count ->
        [1] section
       *[other] these sections:
    } { $names }.
thermal-stretch-k = { $name } ($K$ = { $k })
thermal-line-k = { $name } ({ $line }, $K$ = { $k })

## Report

thermal-tested-on = The heating network was tested for heat losses on { $test_date } by the circulating-ring method, on the route { $ring }, which is { $ring_length_m } m long.
thermal-tested = The heating network was tested for heat losses by the circulating-ring method, on the route { $ring }, which is { $ring_length_m } m long.
thermal-set-out-order = The results are set out in the forms of Appendix 9 to Order No. 511 of the Russian Ministry of Energy of 14 May 2025.
thermal-set-out = The results were analysed in accordance with sections 6 and 7 of TsE-0002.
thermal-purpose = The purpose of the test is to determine the actual heat losses through the insulation, compare them with the normative losses and set an operating norm for the losses of the whole network. The composition of the network is shown in Table { REF("kinds") }, and by diameter in Annex { REF("annex-network") }.
thermal-share-by-order = Under Order No. 511, the sections tested must make up at least 20 % of the network’s material characteristic; the tables in its forms are given in Annex { REF("annex-forms") }.
thermal-share = A construction must be tested if its share of the network’s material characteristic is 0.15 or more (cl. 6.3 of TsE-0002).
thermal-ring = The water circulated round the ring { $ring }: from the source along the supply line to the bypass at the end node, and back along the return line ({ $figures ->
        [1] Figure
       *[other] Figures
    } { REF("ring-scheme") }, Table { REF("ring") }).
thermal-conditions = The test conditions and the network’s annual mean operating conditions are given in Table { REF("conditions") }.
thermal-from-climate-order = Annual mean temperatures that were not given were found by averaging the monthly means, weighted by the network’s operating hours (cl. 6 of Appendix 9 to Order No. 511).
thermal-from-climate = Annual mean temperatures that were not given were found by averaging the monthly means over the months of operation (cl. 6.2 of TsE-0002).
thermal-basis = The results were analysed in accordance with sections 6 and 7 of the standard TsE-0002 (Ukrzaliznytsia, 2003).
thermal-basis-order = The test requirements, the factors β, the rules for choosing the norms and the forms of the tables follow Appendix 9 to Order No. 511 of the Russian Ministry of Energy of 14 May 2025. The calculation uses the formulas of the same method as given in sections 6 and 7 of TsE-0002 (Ukrzaliznytsia, 2003); they have not been checked against the Order’s own. The contractor has adopted the limit $K$ = 1.1 and the norm’s period of validity from TsE-0002.
thermal-duration-order = For the least duration of the main stage (cl. 28 of Appendix 9 to Order No. 511) the contractor has adopted that of clause 6.7 of TsE-0002: the water’s travel time round the ring plus 8 h.
thermal-si-units = The formulas are written in the units of TsE-0002; the results are converted using 1 kcal/h = 1.163 W and 1 Gcal = 4.1868 GJ.
thermal-losses = The heat losses in the supply and return lines of a section, kcal/h, were found from the drop in water temperature:
thermal-loss-symbols = where $c$ = 1 kcal/(kg·°C) is the specific heat capacity of water; $G$~w~ and $G$~mu~ are the flows of network water and make-up water, t/h; $t$ is the water temperature, °C. The indices “s” and “r” denote the supply and return lines, “start” and “end” the ends of a line in the direction of flow, “t” the test conditions and “yr” the annual mean conditions.
thermal-underground = For underground sections, the losses of both lines were converted to annual mean conditions together:
thermal-underground-symbols = where $t$~soil~ is the soil temperature and $t$~mean~ the mean of the four water temperatures at the ends of the section.
thermal-underground-norm-order = The norm for the two pipes $q$~n~, kcal/(m·h), is interpolated or extrapolated linearly from the tables of Order No. 325 by the difference between the water and the soil (cl. 11 and 12 of Appendix 9 to Order No. 511; table { REF("tabular-norms") }).
thermal-underground-norm = The norm for both pipes $q$~n~, kcal/(m·h), was obtained from the tabulated norm $q$~tab~ (Table 2 of TsE-0002):
thermal-overhead = For above-ground sections, the losses of each line were converted to annual mean conditions separately:
thermal-overhead-symbols = where $t$~air~ is the air’s temperature.
thermal-overhead-norm = Each pipe’s norm is interpolated linearly in table 1 of TsE-0002 by the mean-annual difference between the water and the air (its formulas (36) and (37)).
thermal-indoors = The losses of pipes indoors and in tunnels are converted likewise, at the temperature of the air around them.
thermal-own-norms = The pipes marked in table { REF("heat-sections") } take their norms from: { $own_norms }.
thermal-action-until = Approve the operating norm until { $date }, when the term of a $K$ from the other tests ends (TsE-0002, section 7).
thermal-ratio = The normative losses of a section, and the ratio of the actual losses to them, are
thermal-ratio-symbols-order = where β is a factor allowing for valves, supports and expansion joints (cl. 10 of Appendix 9 to Order No. 511) and $L$ is the length, m.
thermal-ratio-symbols = where β is a factor allowing for valves, supports and expansion joints (Table 3 of TsE-0002) and $L$ is the length, m.
thermal-ratio-by-line = For above-ground sections, $K$ was also found for each line (formulas (39) and (40) of TsE-0002). The norms for diameters that are not in the tables were interpolated.
thermal-atypical = Lengths of another construction that make up less than 20 % of a section’s material characteristic count as atypical: their normative losses under the test conditions were subtracted from the measured losses (cl. 33 of Appendix 9 to Order No. 511).
thermal-mixed = Where the laying method or insulation changes within a section, its losses were divided among its parts in proportion to their norms under the test conditions.
thermal-accuracy = The confidence interval ($P$ = 0.95) for $K$ was obtained by the Monte Carlo method: the calculation was repeated many times with random thermometer and flowmeter errors, uniformly distributed within their limits. The interval does not include errors in the lengths, the ambient temperatures or the norms themselves. Losses are held to be above the norm only if the whole interval lies above 1.1.
thermal-standing = A value of $K$ is established if the water cools enough for the thermometers used, the conditions are steady and the leak is slight. TsE-0002 sets no limits for the leak or for the departure from mean annual conditions. The contractor has adopted a make-up of up to 10 % of the flow or 0.5 % of the ring’s volume an hour, and a departure of up to 25 % in the difference between the water and ambient temperatures.
thermal-corrections = *Corrections to TsE-0002.* In the copy of TsE-0002 that was used, Table 4 gives the material characteristic as $d$²·$L$; $M$ = $d$·$L$ is used here, as in its clause 6.3 and in the totals of that table.
thermal-correction-overhead = Formulas (36) and (37) of that copy have the sum of the water temperatures in the two lines; the difference between the annual mean water and air temperatures is used instead, as only this reproduces the example in clause 8.3 of TsE-0002.
thermal-wave = The water’s travel time to the observation points was determined from a temperature wave of { $wave_c } °C; the water travels round the whole ring in { $ring_hours } h.
thermal-no-wave = The log has no temperature wave, so the water’s travel time was calculated from the pipe volume and the flow (formula (26) of TsE-0002); for the whole ring it is { $ring_hours } h.
thermal-averaged = The readings at each point were shifted by the travel time so that they refer to the same water (Figure { REF("log") }). At each point { $readings } { $readings ->
        [one] reading was
       *[other] readings were
    } averaged, over the period of steady conditions in which the water left the source between { $from } and { $to }.
thermal-given-means = The temperatures and flows were given as averages, so the steadiness of the conditions was not checked.
thermal-temperatures = The mean water temperatures are given in Table { REF("temperatures") } and Figure { REF("ring-temperatures") }.
part-heat-losses-tested-sections = Heat losses of the tested sections
thermal-measured-losses = The losses during the test are calculated in Table { REF("heat-losses") }; the flow in each line is net of leakage. In the tables, “S” stands for the supply line and “R” for the return line.
thermal-compared = In Table { REF("comparison") } the losses are converted to annual mean conditions and compared with the normative losses.
thermal-assessed = The sections are assessed, with allowance for instrument error, in Table { REF("heat-ratios") } and Figure { REF("k") }.
thermal-form-5 = The results are set out in the form of Table 5 of TsE-0002 in { $tables ->
        [1] Table
       *[other] Tables
    } { REF("form-5") }.
thermal-repairs = { $count ->
        [1] The section with an established excess over the norm is given in Table { REF("repairs") }.
       *[other] The sections with an established excess over the norm are listed in Table { REF("repairs") } in descending order of excess losses.
    }
part-operating-norm-heat-losses = Operating norm for heat losses
thermal-norm-rule = Under section 7 of TsE-0002, the norm for the tested sections is their actual losses. For sections with the same laying method and insulation, the normative losses are multiplied by the $K$ of that construction, that is, by the ratio of its total actual losses to its total normative losses. For the other sections, the normative losses are used without correction (Table { REF("groups") }).
thermal-norm-established = A section whose losses are not established counts as untested. A construction’s $K$ comes only from sections in which it has at least 80 % of the material characteristic.
thermal-months-monthly-losses = The losses for a month (Table { REF("months") }, Figure { REF("monthly-losses") }) are the operating time multiplied by the hourly losses at the monthly mean temperatures:
thermal-months = The losses for a month (Table { REF("months") }) are the operating time multiplied by the hourly losses at the monthly mean temperatures:
thermal-month-symbols = where $t$~amb~ is the soil temperature for underground sections and the air temperature for above-ground ones; the index “mo” denotes monthly mean conditions.
thermal-months-differ = The sum over the months may differ slightly from the annual norm given by formula (41) of TsE-0002, because the annual mean temperatures are not weighted by operating time.
part-characteristics-network = Characteristics of the network
thermal-order-forms = The network, the ring and the network’s operating conditions are described in Tables { REF("order-network") }–{ REF("order-climate") }. The tables in forms 5 and 6 of Appendix 9 to Order No. 511 are attached to the certificate.

## Programme

thermal-plan-purpose = The test is to be carried out to section 6 of the standard TsE-0002. The purpose of the test is to determine the actual heat losses through the insulation and set an operating norm for the losses. Proposed start date: { $test_date }
thermal-plan-basis-order = The forms and limits follow Appendix 9 to Order No. 511 of the Russian Ministry of Energy of 14 May 2025, and the formulas follow TsE-0002. The programme is approved by the technical manager of the operating organisation and agreed by the technical manager of the heat source; the working programme is given in Annex { REF("annex-working") }. The ring must cover at least 20 % of the network’s material characteristic (Table { REF("kinds") }; by diameter, Annexes { REF("annex-network") } and { REF("annex-forms") }).
thermal-plan-share = A construction must be tested if its share of the network’s material characteristic is 0.15 or more (cl. 6.3 of TsE-0002, Table { REF("kinds") }; by diameter, Annex { REF("annex-network") }).
thermal-plan-uncovered = Of such constructions, the chosen ring leaves out: { $uncovered }. Another ring is needed to test them.
thermal-plan-covered = The chosen ring includes all such constructions.
thermal-plan-unmeasured = Too short on this ring to be measured separately: { $kinds }. They must be tested on a ring with longer runs of them.
thermal-plan-ring = The circulation ring { $ring } is { $ring_length_m } m long and covers { $ring_percent } % of the network’s material characteristic ({ $figures ->
        [1] Figure
       *[other] Figures
    } { REF("ring-scheme") }, Table { REF("ring") }).
thermal-plan-regime = The conditions (Table { REF("regime") }) are chosen under clause 6.4 of TsE-0002 so that the difference between the water and ambient temperatures is close to its annual mean. At the source, the supply temperature is held at *{ $supply_c } °C* to within ±0.5 °C, the flow at *{ $flow_t_h } t/h* to within ±2 % and the return pressure at ________ kgf/cm².
thermal-plan-pressure = The pump must cover the head loss round the ring, about { $head_m } m at a pipe roughness of 0.5 mm. The return pressure is held constant, and chosen so that the gauge pressure at every point of the ring, including the highest, is at least *{ $least_pressure } kgf/cm²*; the water then cannot boil even in the temperature wave, at { $wave_c } °C.
thermal-plan-flow = The water flow is found from the expected losses (Table { REF("expected-losses") }), which are calculated from the norms at the test temperatures. The make-up is taken as 0.5 % of the ring’s volume per hour.
thermal-plan-own-norms = For the pipes marked in Table { REF("heat-sections") }, the norms are taken from: { $own_norms }.
part-observation-points-instruments = Observation points and instruments
thermal-plan-points = The observation points (Table { REF("observation-points") }) are at the source, at the bypass and where the construction changes. Small sections are combined with adjacent ones where possible, and their losses are not measured separately (cl. 6.4 of TsE-0002).
thermal-plan-thermometers-order = There are { $points } points, which need { $thermometers } thermometers accurate to within { $thermometer_c } °C: one on each line, and a single one at the bypass (cl. 22 of Appendix 9 to Order No. 511).
thermal-plan-thermometers = There are { $points } points, which need { $thermometers } thermometers graduated in steps of { $thermometer_c } °C: one on each line, and a single one at the bypass (cl. 6.6 of TsE-0002).
thermal-plan-other-readings = The flows of network water and make-up water are also measured at the source. The soil and air temperatures are recorded during the test.
thermal-plan-observers = Each shift has at least { $points } observers, one to a point.
thermal-plan-mounting = The thermometers are calibrated before they are fitted, and their pockets reach the pipe’s axis. The return thermometer at the source is upstream of the make-up connection. The flow is measured at least 50 pipe diameters from the pump, by an ultrasonic flowmeter or an orifice plate. A plate is sized for the test flow and a differential of about 400 mmHg; if its bore would be under 0.22 of the pipe’s, it goes into a narrower length of pipe (cl. 6.6 of TsE-0002).
thermal-plan-preparation = The work listed in Table { REF("preparation") } is to be completed before the test. All offshoots and subscriber connections are isolated from the ring, and the circulation bypass at node { $end } is opened.
thermal-plan-jumper = It is sized for a head loss of 1–2 m at { $flow_t_h } t/h. The jet-pump bypasses of the connections at the end of the ring may serve, with their nozzles removed (cl. 6.5 of TsE-0002).
ring-plan-shut-off-blank = Offshoots and connections to be isolated: ________________________________________
ring-plan-shut-off = For the test, all subscriber connections are isolated from the ring, and so { $count ->
        [1] is the offshoot
       *[other] are the offshoots
    } { $names }.
thermal-plan-stages = The test has three stages (cl. 6.7 of TsE-0002, Table { REF("stages") }). Readings are taken simultaneously at all the points and entered in the logs given in Annex { REF("annex-logs") }.
thermal-plan-warm-up = The warm-up ends when the return temperature at the source has been steady for 4–6 h.
thermal-plan-trim-flow = The water is expected to cool by { $drop_c } °C round the ring. If the cooling is outside 8–20 °C, or under 2 °C in a section, the flow, to which it is inversely proportional, is adjusted and the warm-up continued.
thermal-plan-main-run = The main run lasts 8–10 h longer than the water takes to travel round the ring. The flow and temperature at the source are held constant.
thermal-plan-wave = For the temperature wave, the water is heated by a further 10–20 °C over 20–40 min, held there for 1 h and cooled just as quickly to its previous temperature. The flow is held constant. Readings continue until the wave returns to the source.
thermal-plan-safety-notice = Consumers are given advance notice of the disconnection, and observers of the start of the temperature wave.
thermal-plan-safety-shifts = Observers work in shifts and must be in constant contact with the test manager.
ring-plan-safety-crew = Work in a chamber is done by a crew of three with safety belts and lifelines; two stay outside and keep constant watch on the third (cl. 10.2 of TsE-0002).
part-network-and-corrections = Characteristics of the network and corrections to the formulas
thermal-plan-corrections = The formulas in the copy of TsE-0002 that was used are corrected so as to reproduce the example in its section 8: in formulas (20) and (21) the last factor is taken outside the brackets, and (21) uses the temperature of the return line; in (23) a quarter of the temperature drop is added to the return water temperature; in (25) the losses are divided by the temperature drop; in Table 4, $M$ = $d$·$L$ is used.
thermal-plan-order-forms = The network, the ring and the network’s operating conditions are described in Tables { REF("order-network") }–{ REF("order-climate") }.
thermal-plan-logs = The forms in Tables { REF("log-sheet") } are to be copied for each shift.
