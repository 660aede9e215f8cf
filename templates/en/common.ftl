## Common words

and-more = and { $count } more
amount = { $value } { $unit }
two-sentences = { $first } { $next }
bare-amount = { $value }
quoted = “{ $text }”
after-number = { " " }{ $unit }
caption-under = { $group }: { $caption }
span-on-line = { $span } ({ $line })
line-name-supply = supply line
line-name-return = return line
row-total = Total

## Report layout

page = Page
page-of = of
contents = Contents
annex = Annex
annex-letters = A | B | C | D | E | F | G | H | J | K | L | M | N | P
table-number = Table { $number }
table-continues = Table { $number } (continued)
table-ends = Table { $number } (concluded)
figure-number = Figure { $number }
cover-firm = name of organisation
cover-client = Client
cover-number = No.
cover-object = name of facility
cover-town = town
cover-district = District: { $district }
cover-report-date = dated { $date }
cover-test-date = Test date: { $date }
blank-date = ____ ____________ 20___
sign-post = position
sign-signature = signature
sign-name = name
# Subscripts in formulas: name=subscript.
formula-subscripts =
    leak=leak | supply=s | back=r | design=d | test=t | metered=m | hot=hw | heating=h | equivalent=e | inner=in
    section=sec | calculated=c | height=z | rest=st | start=start | end=end | pump=ps
    network=w | makeup=mu | annual=yr | monthly=mo | soil=soil | air=air | ambient=amb | mean=mean | norm=n | tabulated=tab
    local=loc | linear=lin | actual=act | current=cur | supplied=del | outdoor=o | indoor=i | installed=inst | corrected=cor | source=src | losses=loss | group=gr | inlet=inl
    vent=v | cold=cw | summer=summer | week=wk | day=day | gains=gain | year=yr | max=max | consumer=con | boiling=boil
    insulation=ins | surface=surf | channel=duct | bare=bare | condensate=cond | outer=out | steel=steel | vertical=vert | wind=wind

## Column headings shared by the methods

heading-start = start
heading-end = end
heading-low = from
heading-high = to
heading-value = value
heading-all = total
heading-node = Node
heading-notes = Remarks
heading-correction = Correction
heading-sheet-and-cell = Sheet, cell
heading-requirement = Requirement
heading-found = Actual
heading-state = Status
heading-work = Task
heading-deadline = Due date
heading-performer = Assigned to
heading-duty = Responsibility
heading-post-and-name = Position and name
heading-signature = Signature
group-interval = 95 % confidence interval

table-conditions = Facility details and test conditions
    .sheet = Conditions
table-warnings = Warnings about the input data and results
    .sheet = Warnings
table-all-warnings = All warnings about the input data and results
    .sheet = All warnings
note-more-warnings = The other remarks of these kinds ({ $count }) are in the spreadsheet that goes with the report.
table-instruments = Measuring instruments
    .sheet = Instruments
table-requirements = Compliance with the requirements of the method
    .sheet = Requirements
table-preparation = Preparatory work
table-people = Responsibilities and approvals
state-met = met
state-not-met = not met
state-no-data = no data
requirement-verification = Instrument verification valid on the day of the test
found-verified = all instruments verified ({ $count })
found-lapsed = verification not valid: { $instruments }
instrument-numbered = no. { $serial }
instrument-placed = ({ $site })

## Heating network

table-network-sections = Characteristics of the network sections (after form 1 in Annex B of the standard)
    .sheet = B.1 Sections
table-network-subscribers = Characteristics of the subscriber connections (after form 2 in Annex B of the standard)
    .sheet = B.2 Subscribers
table-network-fittings = Local resistances of the sections
    .sheet = Local resistances
heading-fitting = Local resistance
note-default-roughness = \* No roughness was given; 0.5 mm is assumed.
note-earlier-roughness = \# Roughness taken from the results of an earlier test.
note-many-fittings = Where a section has more than four kinds of local resistance, only the sum is shown.
figure-scheme = Network diagram, { $line }
figure-scheme-part = Network diagram, { $line } (sheet { $part } of { $parts })
key-source = heat source
key-gauge = gauge
key-flowmeter = flowmeter
key-subscriber = subscriber
key-metered-subscriber = subscriber with measured flow
key-pump = pumping station
key-ring = section closing a ring
key-bore-and-length = – bore, mm / length, m
key-resistance = – given resistance, (m·h²)/m⁶
key-design-flow = – subscriber’s design flow, m³/h
key-folded = – number of subscribers on offshoots not shown
key-joined = – total length of several sections, m
key-connector = diagram continues at the same number
key-interval-95 = confidence interval ($P$ = 0.95)

## Graphs and test programmes

key-other-points = other points
key-interval = averaging interval
heading-distance = Distance, m
work-briefing = Brief the observers, test communications and synchronise watches
duty-lead = Directs the test
duty-source = Responsible for the operation of the heat source
duty-network = Responsible for valve operations in the network
duty-instruments = Responsible for the instruments and for recording the readings
duty-safety = Responsible for safety at work
table-log-sheet = Observer’s log
log-sheet-title = Observer’s log: { $name }
log-sheet-instruments = Instrument models and serial numbers: __________________________________________________
log-sheet-observer = Date ______________ Observer ______________________________ Signature ______________

table-summary = Summary
    .sheet = Summary
summary-live = Cells with formulas on the other sheets recalculate when their inputs change. This sheet, the words of the verdict and the confidence intervals do not: for those, make the report again.
summary-index = Sheets

## Rules for the ring tests

setting-rules = Rules
    .extra = test applicable
    .hint = The default is TsE-0002. In Russia, Order No. 511 of the Ministry of Energy has applied since September 2025.
rules-ce-0002 = TsE-0002
rules-order-511 = Order No. 511
    .also = 511 | No. 511 | Order 511 | Ministry of Energy Order No. 511 | Minenergo Order No. 511
rule-and-clause = { $rule } ({ $clause })
clause = cl. { $number } of TsE-0002
clause-of-appendix-9 = cl. { $number } of Appendix 9 to Order No. 511
clause-of-appendix-11 = cl. { $number } of Appendix 11 to Order No. 511
clause-of-appendix-11-range-adopted = cl. { $number } of Appendix 11 to Order No. 511; the tolerance is the contractor’s own
clause-logger-adopted = cl. { $number } of TsE-0002; the number of logger records is the contractor’s own
clause-rule-adopted = the contractor’s own addition to cl. { $number } of TsE-0002
clause-limit-adopted = cl. { $number } of TsE-0002; the limit is the contractor’s own
test-basis-order = the forms of Order No. 511 of the Russian Ministry of Energy
requirement-flow-accuracy = Flowmeter error at most { $limit } %
years-between = { $first }–{ $last }
years-from = from { $first }
line-name-both = supply and return lines
figure-worst-of = (largest deviations: { $count } of { $total })
title-technical-programme-thermal = Technical programme
    .subtitle = for the heat loss test of a hot-water district heating network
title-technical-programme-jumper = Technical programme
    .subtitle = for the hydraulic loss test of a hot-water district heating network
table-operations = Operations before the test
table-timetable = Test timetable
table-shift = Operational responsibilities and approvals
heading-begins = Start: date, time
heading-ends = End: date, time
operation-open-jumper = Open the valves on the circulation bypasses
stage-restore = Return to normal operation
duty-observer = Observer; briefing received
duty-agrees-source = Agreed the programme for the heat source (technical manager)

## Surveys and calculations

cover-survey-date = Survey date: { $date }
role-leads-work = Work manager
table-inputs = Input data
    .sheet = Input data
heading-tau-1 = τ~1~
heading-tau-2 = τ~2~
heading-tau-3 = τ~3~
heading-outdoor = $t$~o~
heading-design-kw = $Q$~d~, kW
heading-consumer = Consumer
axis-outdoor = Outdoor temperature, °C

## Worked calculations: formula, figures, result

heading-quantity = Quantity and formula number
heading-formula = Formula
heading-figures = Calculation
heading-result = Result
heading-pipeline = Pipeline
title-of-item = { $title }: { $name }
working-given = Given values
example-trestle = Pipe rack
example-channel = Ducted section
