## The hydraulic test workbook, and what may be wrong in it

method-hydraulic = RD 153-34.1-20.526-00
    .also = 20.526 | without disturbing normal operation
example-hydraulic = Heating network of an industrial plant (example from Annex D of the standard)
    .names =
        кт.=CP | т.=N | т.7/2а=N7/2a | т.10а=N10a | т.10/1а=N10/1a | т.10/7а=N10/7a | МТИ=MTI
        ЦТП=Substation | Боксы=Bays | Гараж=Garage | Гелевая=Gel room | Павильон=Pavilion | Ангар=Hangar
        РММ=Repair shop | НТЦ=R&D centre | ГРП=Gas house | ГСУ=GSU | УПЧУ=UPChU | УВИ=UVI
        Куз.цех=Forge | Кузн. цех=Forge shop | Автокл.=Autocl. | Автоклав.=Autoclave
        Ц.склад=Store | Цент. склад=Central store | Стр.цех=Bldg shop | Строй. цех=Building shop
        Насосн.=Pumps | Насосная=Pump house | Инж.кор.=Eng. block | Инж. корпус=Engineering block
        Прох.2=Gate 2 | Проход. 2=Gatehouse 2 | Лаб.к.=Lab block | Лаб. корпус=Laboratory block
        Заг.цех=Prep. shop | Загот. цех=Preparation shop | Лаб.вг=VNIIG | Лаб. ВНИИГ=VNIIG lab
        Маст.=Shop | Мастерск.=Workshop | Серооч.=Desulph. | Сероочист.=Desulphuriser
example-hydraulic-log = The network of annex D with an invented log (training example)
example-hydraulic-stage-2 = The network of annex D with invented stage 2 readings (training example)
example-ultrasonic = ultrasonic
example-electromagnetic = electromagnetic

setting-supply-temperature = Supply line water temperature
    .match = supply temperature | flow temperature | t 1
    .extra = network pipe mean average test
    .hint = Required unless the log has temperatures. The mean over the test.
setting-return-temperature = Return line water temperature
    .match = return temperature | t 2
    .extra = network pipe mean average test
    .hint = Required unless the log has temperatures. The mean over the test.
setting-draw = Draw-off
    .match = draw off
    .extra = dhw hot water line from
    .hint = For an open system: the line that domestic hot water is drawn from. The default is both.
draw-both = from both lines
    .also = both | both lines | from both | mixed
draw-supply = from the supply line
    .also = from supply | supply | supply line | S
draw-return = from the return line
    .also = from return | return | return line | R
setting-hot-water-temperature = Domestic hot water temperature
    .match = dhw temperature | hws temperature | hot water temperature
    .hint = For an open system with draw-off from both lines.
setting-static-temperature = Water temperature under static conditions
    .match = static temperature
    .hint = If the height corrections are found from static pressures.
setting-interval-start = Start of averaging interval
    .said = stable #1
    .match = start interval | averaging start
    .extra = steady state period time
    .hint = A time in the log. If left empty, the program finds the steady interval itself.
setting-interval-end = End of averaging interval
    .said = stable #2
    .match = end interval | averaging end
    .extra = steady state period time
    .hint = Given together with the start of the interval.
setting-graphs = Number of piezometric graphs
    .match = graphs
    .extra = maximum no count
    .hint = The largest number of graphs in the report, counting that of the main. The default is 8.
setting-hours = Annual operating time
    .match = operating | running | hours operation
    .extra = hours year network pump
    .hint = With the pump efficiency, it gives an estimate of the excess electricity use.
setting-flushing-price = Cost of flushing 1 m of pipe
    .match = cost flushing | price flushing
    .extra = metre
    .hint = For a metre of one pipe. With the electricity price, it gives the payback of flushing.
setting-valve-price = Cost of overhauling a valve or clearing a blockage
    .match = cost valve | cost blockage
    .extra = repair
    .hint = For one place. With the electricity price, it gives the payback.
setting-gauge-count = Number of gauges
    .match = gauge count | gauges available | no gauges
    .extra = pressure
    .hint = For the test programme: how many gauges are available. Each point needs one per line.
setting-expected-supply-pressure = Expected supply line pressure at the source
    .match = supply pressure | flow pressure
    .hint = For the test programme: the gauge ranges are chosen from it.

sheet-points = Control points
    .unless = Sys
    .also = Corrections | D.3
    .title = Table D.3 – Corrections for the differences in gauge height
    .hint = One of the three is enough for each gauge: a correction, a static pressure or an elevation.
point-static-pressure = Static pressure
    .match = pressure static conditions
    .extra = p pst under
    .hint = The reading with the circulation stopped.
point-elevation = Gauge elevation
    .match = elevation | level
    .extra = centre center geodetic z sensor axis
    .hint = The surveyed elevation of the centre of the gauge.

sheet-pressures = Pressures
    .unless = Sys
    .also = D.4
    .title = Table D.4 – Pressures measured at the control points
    .hint = Averaged gauge readings. Leave empty if the readings are in the log.
point-pressure = Pressure
    .match = gauge reading | p
    .extra = measured mean average averaged water test actual
    .hint = The mean gauge reading, without corrections. You may change the unit in the heading, for example to MPa.

sheet-flows = Flows
    .unless = Sys
    .also = D.5
    .title = Table D.5 – Averaged flow measurements
    .hint = The flow at the source is required. Leave empty if the readings are in the log.
meter-site = Measuring point (subscriber or section)
    .match = point | location | site | place | subscriber | consumer
    .extra = measurement flowmeter meter flow
    .hint = The source node, a subscriber, or a section written as “TK-1 – TK-2”.
meter-flow = Flow
    .match = flowrate
    .extra = rate water network measured mean average averaged actual test v g q section
    .symbol = g | v | q
    .hint = The mean flowmeter reading. You may change the unit in the heading, for example to t/h.

sheet-stage-2 = Stage 2
    .also = Second stage
    .title = Measurements on individual sections (stage 2)
    .hint = One row of mean values per section, or its timed readings, every 2 min for at least 20 min.
direct-start-pressure = Pressure at start node
    .match = pressure start | pressure beginning
    .extra = section p
    .vague = p 1
    .symbol = p start
    .hint = The gauge reading at the node entered as the start.
direct-end-pressure = Pressure at end node
    .match = pressure end
    .extra = section p
    .vague = p 2
    .symbol = p end
    .hint = The gauge reading at the node entered as the end.
direct-start-correction = Height correction at start node
    .match = correction start | correction beginning | gauge elevation start | gauge height start
    .extra = section
    .vague = δh 1
    .hint = The gauge’s height above any common datum. If both corrections are empty, those of stage 1 or the node elevations are used.
direct-end-correction = Height correction at end node
    .match = correction end | gauge elevation end | gauge height end
    .extra = section
    .vague = δh 2
    .hint = The gauge’s height above the same datum.
direct-temperature = Water temperature
    .match = temperature
    .hint = If it differs from the temperature at stage 1.
direct-class = Gauge accuracy class
    .match = class
    .hint = If it differs from that on the general sheet.
direct-range = Gauge measuring range
    .match = range
    .hint = If it differs from that on the general sheet.

sheet-chambers = Chambers
    .title = Chambers where gauges can be installed
    .hint = For the test programme only. If the list is empty, a gauge may be placed at any node.
chamber-name = Chamber with gauge tappings
    .match = chamber tappings | chamber gauges | possible points
    .extra = pressure
    .hint = The name of a node or subscriber.

height-given = given
height-static = from static pressure
height-gauge-elevation = from gauge elevation
height-node-elevation = from node elevation

## Pressures

too-few-gauges = Neither line has two gauges, so no head loss can be found.
    .hint = In the “{ $table }” table or the log, enter the pressures at the source and at one or more points of the network.
planned-ring-open = The network has rings that are not split (cl. 1.4 of the standard); their sections’ characteristics could not be established.
    .hint = Mark the sections that the programme names as closed, and draw it up again.
offshoots-without-gauges = Large offshoots are left without gauges, and out of the test: { $names }.
    .hint = If they are wanted, add chambers or gauges, or use more accurate gauges.
expected-no-head = The expected pressures cannot drive the design flow: at subscriber “{ $name }” the return head is { $lack } m above the supply head.
    .hint = Check the pressures at the source, the flows and the bores; at a lower flow the branches will lose less than the programme says.
expected-boiling = By the calculation, the water would boil at “{ $name }” ({ $line }).
    .hint = Raise the pressure at the source, or test at a lower temperature.
substation-counted-once = The load of “{ $name }” matches that of the subscribers behind it, and is counted once, as theirs.
    .hint = If it is a consumer of its own, give it its own inlet section.
no-branch = There is no branch between the gauges on which a loss could be found.
    .hint = Add the pressure at the source, or at another point on the water’s way to one of the gauges.
lapsed-meter-skipped = The reading of the flowmeter at “{ $name }” is not used: its verification had lapsed. The flow is found as for an unmetered subscriber.
    .hint = If the meter was verified, correct the date on the sheet of instruments.
source-pressure-missing = There is no pressure at the source “{ $source }” ({ $line }), so the sections up to the first gauge are untested.
    .hint = The source is the first control point (cl. 2.6.1 of the standard). Enter its pressure or check the “Source node” parameter.
line-not-tested = The { $line } was not tested: it has fewer than two gauges.
    .hint = A test of one line only is allowed (cl. 1.4 of the standard). If measurements were made, enter them.
range-assumed = The gauge measuring range is not given; { $range } kgf/cm² is assumed.
    .hint = Enter it on the general sheet: the accuracy estimate depends on it.
height-unknown = The height of the gauge at “{ $name }” ({ $line }) is unknown.
    .hint = On the control points sheet, enter its correction, or the static pressures or elevations of both this gauge and the one at the source.
heights-disagree = The height correction at “{ $name }” ({ $line }) comes out in two ways: { $taken } m ({ $origin }) and { $other } m ({ $other-origin }); the first is used.
    .hint = Check the sign of the correction: a gauge that reads higher under static conditions is mounted lower, and its correction is negative.
return-warmer = The water in the return line ({ $back } °C) is warmer than in the supply line ({ $supply } °C).
    .hint = Check whether the temperatures have been swapped.
roughness-unphysical = The roughness comes out at more than a tenth of the bore on: { $sections }. The state of the pipe wall alone cannot explain such losses.
    .hint = Check the readings, bores and local resistances; look for a blockage or a partly closed valve.

## Flows

system-assumed = The type of heating system is not given; a closed system is assumed.
    .hint = Enter it on the general sheet.
hot-water-outside = The domestic hot water temperature is not between the temperatures of the lines; the whole draw-off is assumed to come from the { $line }.
    .hint = Check the temperatures or set the “Draw-off” parameter.
meter-site-unknown = “{ $name }” is not the source, a subscriber or a section of the network.
    .hint = { $nearest }A section is written as two adjacent nodes: “TK-1 – TK-2”.
meter-site-ambiguous = It is not clear from “{ $name }” which flow was measured.
    .hint = Give a subscriber’s name, or the meter’s section as two adjacent nodes. { $sections }
meter-out-of-service = A flow was measured at “{ $name }”, but the { $line } is closed or absent there.
    .hint = Check the line and the state of the sections.
source-flow-missing = There is no flow reading at the source “{ $source }” ({ $line }).
    .hint = Add a row with the name of the source node. An open system needs the flows in both lines.
meters-exceed-source = The flow at “{ $name }” ({ $line }), { $flow } m³/h, is less than the sum of the flows measured beyond it, { $inside } m³/h.
    .hint = Check this reading, those of the meters beyond it, and the units.
flow-unexplained = The flow at “{ $name }” ({ $line }) is { $flow } m³/h, but only { $inside } m³/h is measured beyond it, and no other subscriber there has a flow.
    .hint = Check the readings, the list of subscribers and their design flows.
meters-differ = The flow at “{ $name }” ({ $line }), { $flow } m³/h, differs from the sum of the readings beyond it, { $inside } m³/h, but is within the meters’ error; the sum is used.
    .hint = Nothing needs correcting if the readings were entered correctly.
draw-negative = At “{ $name }” the draw-off left for the unmetered subscribers is negative; it is taken as zero.
    .hint = Check the flows in both lines and the type of system.
return-flow-above-supply = At “{ $name }” the return flow ({ $back } m³/h) exceeds the supply flow ({ $supply } m³/h), in terms of mass, by more than the meters’ error.
    .hint = Check the readings, and whether the lines have been swapped.
water-lost = At “{ $name }” the return flow ({ $back } m³/h) is markedly less than the supply flow ({ $supply } m³/h), although the system is closed.
    .hint = Check the readings and the type of system, and look for leaks.
flow-far-from-design = The flows of the unmetered subscribers come out far from their design flows: the ratio is { $factor }.
    .hint = Check the flow at the source, the design flows and their units.
meter-on-ring = The flowmeter on section { $name } is in a ring and is not used in distributing the flows: it measured { $flow } m³/h against a calculated { $calculated } m³/h.
    .hint = A large difference suggests that the resistances of the ring’s sections are wrong.

## Log

no-stable-interval = The log has no steady interval: at “{ $name }” ({ $line }) the readings changed by { $change } % between { $from } and { $to }, and the limit is 2 %.
    .hint = Repeat the measurements (cl. 3.5 of the standard), flag the faulty readings, or set the averaging interval yourself.
log-pause = The log has no steady interval: at “{ $name }” ({ $line }) there are no readings from { $from } to { $to }.
    .hint = Check the times of the entries and the clock correction.
log-too-short = The log has no interval in which every gauge has three readings: at “{ $name }” ({ $line }) the entries run from { $from } to { $to }.
    .hint = Check the times of the entries and the clock correction; a single mean value belongs on the pressures sheet.
no-readings-in-interval = There are no readings for “{ $name }” ({ $line }) in the averaging interval.
    .hint = Check the times of the entries and the clock correction.
interval-unsteady = In the given averaging interval the pressure changes by { $change } %, and the limit is 2 %.
    .hint = Clear the start and end of the interval to let the program find steady conditions itself.
log-temperature-skipped = A temperature with no measuring point or line is not used.
    .hint = If it is the temperature of the network water, give its point and line.

## Stage 2

section-unknown = { $section } ({ $line }) does not identify a single open section of the network.
    .hint = Give two adjacent nodes and the line as they are on the sections sheet.
direct-flow-zero = The flow in the section is zero, so its resistance cannot be found.
    .hint = Enter the measured flow.
direct-stable-too-short = Conditions in section { $section } were steady for less than 10 min.
    .hint = Repeat the series of measurements (cl. 4.3 of the standard).
direct-heights-unknown = The heights of the gauges on section { $section } are unknown.
    .hint = Enter the height corrections at both nodes.
direct-heights-from-nodes = The heights of the gauges on section { $section } are taken from the node elevations.
    .hint = Enter the height corrections: any error in height passes in full into the head loss.
direct-head-rises = The head loss along the flow in section { $section } is not positive: { $loss } m.
    .hint = Check the readings, the corrections, and which node each pressure belongs to.
direct-loss-small = The head loss in section { $section }, { $loss } m, is less than five times the gauge error ({ $error } m).
    .hint = Repeat the measurements at a higher flow or with more accurate gauges.
stages-disagree = The head loss on branch { $branch } at stage 1 differs from the sum of stage 2’s losses by { $difference } m.
    .hint = Check the readings and corrections of both stages.

## Test programme

too-few-gauges-to-plan = There are too few gauges for two control points: { $count }.
    .hint = Each point needs one gauge on each line.
no-control-point = Apart from the source, there is no node where gauges can be installed.
    .hint = Add to the list of chambers.
planned-branch-weak = The head loss is under seven times the gauge error, and the result may stay provisional, on these branches: { $branches }.
    .hint = Use gauges with a smaller range or a better class, or raise the flow.
station-without-gauges = No suction and discharge gauges are planned for the pumping station on section { $section } (cl. 2.6.4 of the standard).
    .hint = Add its nodes to the list of chambers, or increase the number of gauges.
expected-pressure-negative = The calculated pressure at “{ $name }” ({ $line }) is not above atmospheric.
    .hint = Check the expected pressures at the source, the elevations and the bores.
price-without-hours = The electricity price was not used: the operating time and the pump efficiency are not given.
    .hint = Enter them to get the electricity saved and the payback.
