## Conclusions

balancing-verdict-works = *Balancing is needed at { $works } of { $buildings } { $buildings ->
        [one] consumer
       *[other] consumers
    }:* { $names }. The flow differs from the required one by more than the thermometer error can explain, or the required load cannot be delivered by changing the flow alone.
balancing-verdict-balanced = *No balancing is needed*: the flows of all consumers match the required flows within the measurement error.
balancing-verdict-cold = *The supply temperature is below the schedule at { $count } of { $buildings } { $buildings ->
        [one] consumer
       *[other] consumers
    }:* { $names }. The difference is { $gap } °C.
balancing-verdict-hot = *The supply temperature is above the schedule at { $count } of { $buildings } { $buildings ->
        [one] consumer
       *[other] consumers
    }:* { $names }. The difference is { $gap } °C.
balancing-verdict-supply-first = The temperature schedule must be restored first: orifices are no remedy for a departure from it.
balancing-verdict-doubtful = *The quality of balancing cannot be confirmed*: there are consumers whose measurements must be repeated.
balancing-verdict-source-flow = *The relative flow at the source is far above that of any surveyed consumer.*
balancing-verdict-established = Results are established for { $count } of { $buildings } { $buildings ->
        [one] consumer
       *[other] consumers
    }.
balancing-result-supplied = The delivered load is { $supplied }; the calculated indoor temperature is { $indoor } °C.
balancing-result-underheated = Underheated by more than the measurement error: { $names }.
balancing-result-overheated = Overheated by more than the measurement error: { $names }.
balancing-at-temperature = { $name } ({ $indoor } °C)
balancing-below-chart = { $name } ({ $supply } °C against { $chart } °C on the schedule)
balancing-result-flow-source = The relative water flow is { $flow }; at the source it is { $source_flow }.
balancing-result-flow = The relative water flow is { $flow }.
balancing-result-heat = The buildings use { $heat_kw } kW against a demand of { $needed_kw } kW.
balancing-result-rooms-right = Allowing for the thermometer error, no building’s indoor temperature is more than 1 °C from the design value.
balancing-result-established-only = These figures cover only the consumers whose results are established (Table { REF("ledger-intervals") }).
balancing-result-none = No result is established; the calculated values are given, with marks, in Table { REF("ledger") }.
balancing-action-works = Carry out the balancing in the order of Table { REF("works") }, starting at “{ $name }”. Repeat the measurements after the first jobs: replacing orifices changes the heads at the other consumers.
balancing-action-repeat = Repeat the measurements after changes to the network or the heating systems.
balancing-action-mix = Give buildings with excess heating surface their own temperature schedule by mixing in return water (Table { REF("remedies") }).
balancing-action-surface = In buildings where flow cannot make up the shortfall of heat, reduce the heat loss or increase the heating surface until $f$ = $p$.
balancing-action-source = Until balancing is complete, control the source by the mean water temperature (Table { REF("temperature-table") }).
balancing-action-bypass = Find the cause of the excess flow at the source: an open bypass, unsurveyed consumers or an error of its thermometers.
balancing-action-raise = Raise the supply temperature to the schedule (Table { REF("works") }): check the source’s control and, if that is right, the mixing units and the cooling of the water on its way to the consumers.
balancing-action-lower = Lower the supply temperature to the schedule (Table { REF("works") }): check the source’s control and the mixing units. If the source keeps it up for domestic hot water, lower it by mixing at the connections.
balancing-action-after-supply = Once the schedule is restored, repeat the measurements, and size these consumers’ orifices only from the new readings.
balancing-action-measure = Check the readings and repeat the measurements at: { $names }.
balancing-action-cool-supply = Find why the supply is below the schedule where the rooms are underheated and the flow needs no change: { $names }.

## Report

balancing-surveyed-on = The quality of balancing was assessed from the water temperatures at the inlets and outlets of the heating systems, measured on { $test_date }.
balancing-surveyed = The quality of balancing was assessed from the water temperatures at the inlets and outlets of the heating systems.
balancing-count = The survey covered { $buildings } heating { $buildings ->
        [one] system
       *[other] systems
    }.
balancing-purpose = The purpose of the survey is to establish whether each building receives the heat and the water flow that it needs. The general data are in Table { REF("inputs") }, and the characteristics of the heating systems in Table { REF("heating-systems") }. In the latter, $Q$~d~ and $G$~d~ are the design load and flow; $p$ and $f$ are the ratios of the building’s actual heat loss and radiator surface to their design values; $d$~inst~ is the diameter of the installed orifice.
balancing-basis = The calculation is an estimate, and follows I. M. Saprykin’s article “A method of checking the quality of balancing in heat supply systems” (“the article”). The method assumes steady conditions and simultaneous measurements. The delivered load $q$~del~ equals one when the rooms are at the design temperature. Whatever the flow, it is related to the mean water temperature by the equation
balancing-symbols = where $t$~o~ is the outdoor temperature; $q$~cur~ = ($t$~i,d~ − $t$~o~)/Δ$t$~d~ is the current load; $t$~i,d~ is the design indoor temperature; Δ$t$~d~ is its difference from the design outdoor temperature; θ~d~ is the design excess temperature of the radiators.
balancing-rough = Instead of its exact solution, this approximate formula was used:
balancing-exact = The equation was solved exactly.
balancing-flow = The relative flow $g$, the orifice diameter for the design flow, the indoor temperature and the heat use are
balancing-flow-symbols = where τ~1~ and τ~2~ are the inlet and outlet water temperatures, and Δτ~d~ is their design difference.
balancing-accuracy = The confidence intervals ($P$ = 0.95) were obtained by the Monte Carlo method, with the random errors of the three thermometers distributed uniformly within ±{ $error_c } °C. They do not allow for uncertainty in $p$ and $f$ or for unsteady conditions.
balancing-chart-rule = The supply temperature is taken to be off the schedule if, even at the required flow, the indoor temperature would differ from the design value by more than 1 °C beyond the error. A result is not established if the readings are implausible, or if the ends of the interval of $g$ differ more than twofold. These limits are additions to the article.
balancing-corrections = *Corrections to the article.* In the copy used, the article’s formula (12) lacks the factor $p$ that follows from its equations (2) and (6); it has been added.
balancing-correction-indoor-rough = The design indoor temperature is used in formulas (11) and (15) of the article.
balancing-correction-indoor = The design indoor temperature is used in formula (15) of the article.
balancing-ledger = The results are in Table { REF("ledger") } and their intervals in Table { REF("ledger-intervals") }. Figure { REF("load-and-flow") } shows that excess flow adds little heat, while a shortfall takes much away.
balancing-not-drawn = It shows only the established results.
balancing-clipped = Flows above 5 are plotted at $g$ = 5.
balancing-source = The relative flow at the source was found from the formula
balancing-source-symbols = where $q$~loss~ is the design share of heat lost in the network. The flow is { $flow } (confidence interval from { $ends } to { $source_ends }) at $q$~del~ = { $supplied }.
balancing-source-doubtful = The readings at the source are unreliable (Table { REF("warnings") }), so these figures are not used in the conclusions.
balancing-remedies = In a building whose $p$ or $f$ differs from one, the design flow does not give the design temperature. For the design outdoor temperature, Table { REF("remedies") } shows its conditions at $g$ = 1 and two ways to reach $q$~del~ = 1. The mixing ratio $u$ rises from the lower value at the design outdoor temperature to the higher at +8 °C. Temperatures are in °C; a dash means that the remedy is not applicable.
balancing-rounds = From two rounds of measurements, $p$ and $g$ were found together from the equations
balancing-rounds-symbols = written for each round at the same flow (Table { REF("two-rounds") }). The true design load is $p$·$Q$~d~. The article’s formulas (17) and (18) take $q$~del~ to be the same in both rounds and so pull $p$ towards one; their result is given for comparison. A dash means that the value cannot be determined with this thermometer error. The record uses the values of $p$ from the input data.
part-list-work = List of work
balancing-works = Table { REF("works") } ranks the work by the factor by which the flow differs from the required one; any restoring of the schedule comes first, and repeated measurements last. The required flow gives $q$~del~ = 1 at the scheduled water temperature; with $p$ = $f$ = 1 it equals the design flow. Where that flow cannot be set, the design flow is shown, with the remedy that takes the place of an orifice. Consumers whose deviation in flow is within the thermometers’ limits of error are not listed.
part-schedule = Temperature schedule and look-up table
balancing-graph = The schedule in Table { REF("temperature-table") } and Figure { REF("temperature-graph") } is calculated for $q$~del~ = $p$ = $f$ = 1 from the formulas
balancing-graph-use = At the design flow, this is the schedule for constant-flow temperature control. At any other flow, control is by the mean temperature τ~mean~, which does not depend on the flow.
balancing-look-up = Table { REF("look-up") } gives the delivered load of a building with $p$ = $f$ = 1 on site: find the measured mean water temperature in the row for the outdoor temperature.
