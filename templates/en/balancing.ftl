## The balancing survey workbook

method-balancing = Balancing quality check
    .also = balancing quality | balancing check | balancing survey | Saprykin
example-balancing = Heating system of a boiler house (example from Table 5 of the article)
    .names = Потребитель=Consumer | Дом=House
example-balancing-quarter = Housing estate (invented example)
setting-solution = Calculation of the delivered load
    .extra = method
    .hint = The default is exact, from equation (10). Approximate uses formula (11), as in Table 5 of the article.
solution-exact = exact
    .also = exactly
solution-rough = approximate
    .also = approx. | approximately
setting-survey-thermometer = Thermometer error
    .match = thermometer accuracy | temperature measurement error
    .hint = The intervals are calculated from it. The default is 0.5 °C.
setting-outdoor = Outdoor temperature during the measurements
    .match = outdoor temperature | outside temperature
    .extra = air actual current test survey
    .hint = For the source, and for rows of the record that do not give it.
setting-source-supply = Supply temperature at the source
    .match = flow temperature source | supply temperature boiler house
    .extra = water line pipe
    .hint = Optional. The two temperatures at the source give the relative flow of the whole network.
setting-source-return = Return temperature at the source
    .match = return temperature boiler house
    .extra = water line pipe
    .hint = Measured at the same time as the supply temperature.
setting-loss-share = Share of heat lost in the network
    .match = loss share | loss fraction
    .extra = design
    .hint = At the design outdoor temperature. Needed together with the temperatures at the source.

sheet-ledger = Record
    .also = Table 5 | Balancing record
    .title = Balancing quality record
    .hint = One row per heating system. Measure the temperatures on the system itself, after the mixing unit, under steady conditions.
group-heating-system = Heating system data
ledger-load = Design load Qd
    .match = qd | load
    .extra = heat q
    .hint = Needed for the actual heat use and the true load.
ledger-flow = Design flow Gd
    .match = gd | flow
    .extra = rate water g
    .hint = If not given, it is calculated from the load.
ledger-p = Heat loss parameter p
    .match = p | heat loss
    .extra = factor coefficient
    .hint = The ratio of the building’s actual heat loss to the design value. The default is 1.
ledger-f = Heating surface parameter f
    .match = f | heating surface
    .extra = factor coefficient
    .hint = The ratio of the actual radiator surface to the design value. The default is 1.
ledger-orifice = Diameter of the installed orifice
    .match = dinst | d inst | orifice | restrictor
    .extra = bore plate throttling
    .hint = The diameter of the hole. If there is no orifice plate, leave empty or write “none”.
ledger-outdoor = Outdoor temperature
    .match = t o | t out | outdoor | outside
    .extra = air
    .hint = At the time of the measurement. It may be given once, on the general sheet.
group-coolant = Water temperature
    .extra = pipe line first round measurements
ledger-supply = inlet τ1
    .match = τ 1 | t 1 | supply | flow temperature | inlet
    .hint = At the inlet of the heating system.
ledger-return = outlet τ2
    .match = τ 2 | t 2 | return | outlet
    .hint = At the outlet of the heating system.
group-second-round = Second round of measurements
    .extra = temperature water air reading
second-outdoor = outdoor
    .match = second t o | second outdoor | second outside
    .hint = Optional. To find p, a second round is needed in markedly different weather, at the same flow.
second-supply = inlet τ1
    .match = second τ 1 | second t 1 | second supply | second flow temperature | second inlet
    .hint = At the inlet of the heating system in the second round.
second-return = outlet τ2
    .match = second τ 2 | second t 2 | second return | second outlet
    .hint = At the outlet of the heating system in the second round.

## Errors and warnings

return-not-colder = The water at the outlet ({ $back } °C) is no colder than at the inlet ({ $supply } °C).
    .hint = Check that the temperatures are not swapped. If they are equal, measure again with a more accurate thermometer.
outdoor-too-warm = At an outdoor temperature of { $outdoor } °C heating is hardly needed and cannot be assessed.
    .hint = Check the sign of the temperature; measurements are taken in the heating season.
design-flow-differs = The design flow is given as { $given } t/h, but the load and the temperature schedule give { $expected } t/h.
    .hint = Check the load, the flow and their units. The design temperatures on the general sheet must be those of the heating systems themselves.
water-too-cold-to-heat = Water with a mean temperature of { $water } °C is too cold for the delivered load to be found.
    .hint = Check the temperatures. The approximate calculation needs water warmer than the design indoor temperature; the exact one does not.
supplied-unlikely = These readings imply a delivered load of { $supplied }; it is rarely so far from 1.
    .hint = Check the three temperatures, the sign of the outdoor one, and that the water was not measured before the mixing unit.
drop-within-error = The temperature drop of { $drop } °C is comparable to the thermometer error, so the flow is unreliable and no orifice is prescribed.
    .hint = Check the readings. If they are right, partly close the valve at the connection and measure again.
orifice-would-clog = The consumer “{ $name }” needs an orifice smaller than 3 mm, which would clog.
    .hint = Check the readings, or fit two orifice plates in series.
indoor-unlikely = These readings imply { $indoor } °C indoors with return water at { $back } °C, which is implausible.
    .hint = Check the three temperatures, the sign of the outdoor one, and that the water was not measured before the mixing unit.
weather-unlike-others = This row’s outdoor temperature is { $own } °C, while others with the same supply temperature have { $usual } °C.
    .hint = Check its sign and value.
needed-flow-too-low = The consumer “{ $name }” needs a relative flow of { $flow }, but below 0.7 the water is shared unevenly among the risers.
    .hint = Mix in return water instead of fitting a smaller orifice.
losses-not-determined = The two rounds of measurements at “{ $name }” do not determine the parameter p: the thermometer error allows almost any value.
    .hint = More accurate thermometers are needed, and rounds in markedly different weather at the same flow.

## Report

title-balancing = Technical report
    .subtitle = on the balancing quality of a district heating system (an estimate)
verdict-balanced = The flows of all consumers ({ $total }) match the required flows within the measurement error.
verdict-needs-adjustment = Balancing is needed at { $count } of { $total } { $total ->
        [one] consumer
       *[other] consumers
    }.
verdict-supply-off-chart = The temperature schedule must be restored first; the supply is off it at { $count } of { $total } { $total ->
        [one] consumer
       *[other] consumers
    }.
verdict-readings-doubtful = The quality of balancing is not confirmed; measure again at { $count } of { $total } { $total ->
        [one] consumer
       *[other] consumers
    }.
survey-doubt-unlikely-readings = the readings are implausible
survey-doubt-drop-within-error = the drop is comparable to the error
survey-doubt-rounds-within-error = the error allows almost any value
table-heating-systems = Characteristics of the heating systems
    .sheet = Heating systems
heading-design-t-h = $G$~d~, t/h
heading-p = $p$
heading-installed-orifice = $d$~inst~, mm
group-second-temperatures = Second-round temperatures, °C
table-ledger = Balancing quality record (after Table 5 of the article)
    .sheet = Record
heading-tau-mean = τ~mean~
heading-current-load = $q$~cur~
heading-supplied = $q$~del~
heading-indoor = $t$~i~, °C
heading-corrected-orifice = $d$~cor~, mm
group-worked-out = Calculated results
table-ledger-intervals = Confidence intervals ($P$ = 0.95) of the results in the record
    .sheet = Intervals
figure-load-and-flow = Delivered load and relative flow of the consumers
axis-supplied = Delivered load $q$~del~
key-designed-building = building with $p$ = $f$ = 1 at the scheduled τ~1~
key-needs-work = balancing needed
key-needs-none = flow needs no change
table-works = List of balancing work
    .sheet = Work list
heading-now = actual
heading-needed = required
group-supply-c = τ~1~, °C
heading-needed-t-h = Required flow, t/h
action-change-orifice = replace the orifice plate
action-fit-orifice = measure the available head and fit an orifice plate
action-find-obstruction = no orifice plate: check the valves, the strainer and the head at the connection
action-mix = mix in return water
action-add-surface = insulate the building or add radiators
action-raise-supply = raise the supply temperature and measure again
action-lower-supply = lower the supply temperature and measure again
action-check-readings = check the readings and measure again
table-remedies = Operating conditions of buildings with off-design heat loss or heating surface (after Tables 2–4 of the article)
    .sheet = Off-design buildings
group-at-design-flow = At $g$ = 1
group-by-flow = By changing the flow
group-by-mixing = By mixing, at $g$ = 1
note-orifice-for-design-flow = \* From formula (13) of the article, for the design flow. This building needs a different flow, so fit the orifice given in the list of work.
action-measure-again = restrict the flow and measure again
note-flow-too-low = \* With $g$ below 0.7 the water is shared unevenly among the risers; such a flow must not be set.
table-two-rounds = Heat losses of the buildings from two rounds of measurements, with their confidence intervals ($P$ = 0.95)
    .sheet = Two rounds
heading-true-load = True load, kW
heading-article-p = $p$ by (17) and (18) of the article
table-temperature-table = Temperature schedule, °C
    .sheet = Temperature schedule
group-at-source-flow = At the actual source flow
figure-temperature-graph = Temperature schedule
key-design-flow-graph = τ~1~ and τ~2~ at $g$ = 1
key-source-flow-graph = τ~1~ and τ~2~ at $g$ = { $flow }
key-mean-water = τ~mean~ at any flow
table-look-up = Mean water temperature τ~mean~, °C (after Table 1 of the article)
    .sheet = Table 1
heading-current-percent = $q$~cur~, %
group-supplied-percent = Delivered load $q$~del~, %
