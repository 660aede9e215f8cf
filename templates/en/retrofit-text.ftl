## Conclusions

retrofit-verdict = *Once the buildings are insulated, the network’s heat losses { $whole }*: from { $before_kw } to { $after_kw } kW at the design outdoor temperature.
retrofit-result-lines = The return line losses { $back }, and the supply line losses { $supply }.
retrofit-result-load = The buildings’ total load will be { $group_ratio } of its former value, and the network water flow will fall by { $flow } %.
retrofit-action-order = To cut the network’s losses most, insulate the buildings in the order of Table { REF("insulation-order") }, starting with: { $names }.
retrofit-action-regulate = After insulating each building, lower the water temperature in its heating system and its network water flow as in Table { REF("insulated-buildings") }.
retrofit-fall = fall by { $percent } %

## Report

retrofit-purpose = This calculation shows how insulating the buildings will change the heating network’s heat losses. Insulation is planned for { $insulated } of { $buildings } { $buildings ->
        [one] building
       *[other] buildings
    }.
retrofit-network = The network is shown in { $figures ->
        [1] Figure
       *[other] Figures
    } { REF("scheme") }, and the conditions of the calculation are in Table { REF("inputs") }. All buildings are taken to be connected through heat exchangers; the water flow in the heating systems themselves does not change after insulation.
retrofit-basis = The calculation follows the article by A. A. Aleksakhin et al. on the thermal conditions of a heating network when buildings are insulated (“the article”). The loss of a section is
retrofit-symbols = where $q$ is the specific loss at a water-to-ambient temperature difference Δ$t$; $l$ is the length; $k$ is the local loss factor; $t$~inl~ and $t$~amb~ are the inlet water and ambient temperatures.
retrofit-norms = Specific losses that are not given are the norms (annex { REF("annex-norms") }): those of its own period for a pipe whose year is known, and those of 1959 for the rest.
retrofit-march = The temperatures are found section by section: along the supply line from the source, and along the return line from the buildings, with the flows mixing at the nodes.
retrofit-insulated = If a building’s load after insulation is a fraction μ of its former load (the article’s formula (3)), the inlet and outlet temperatures of its heating system, τ~3~ and τ~2~, and the relative flow of network water β are
retrofit-insulated-symbols = where a prime denotes the state after insulation; $t$~i~ is the indoor temperature; τ~1~ is the network water temperature at the connection, allowing for cooling on the way; Δτ is the heat exchanger’s approach temperature. The flows and temperatures were iterated until each building received its load.
retrofit-corrections = *Corrections to the article.* In the copy used, the second term of the article’s formula (4) lacks a factor of 0.5; it has been added, since only then does it yield the article’s value of 53.36 °C. An uninsulated building is also taken to return water to the network with the approach Δτ.
retrofit-tables = The buildings’ operating conditions are in Table { REF("insulated-buildings") }, the network’s balance in Table { REF("heat-balance") }, and the calculation by section in Annex { REF("annex-sections") }.
retrofit-order-exhaustive = Each step of Table { REF("insulation-order") } takes the building whose insulation reduces the network’s losses most.
retrofit-order-ranked = In Table { REF("insulation-order") } the buildings are ranked by how much each cools the return pipes on its route; the network is too large for an exhaustive search.
retrofit-estimates = The heat saved in the buildings themselves and the cost of the work do not affect the order. Figure { REF("loss-curve") } shows the losses against μ~gr~, the ratio of the load of the whole group of buildings to its former value. Approximate estimates for the return line and the whole network are given beside the full calculation:
retrofit-mean-flow = The flow averaged over the length of the main, relative to the flow at its start (the article’s formula (7)), is $Ḡ$ = { $mean_flow }.
retrofit-estimates-gap = Within their range of validity, the estimates differ from the full calculation by at most { $gap_percent } %.
retrofit-estimates-invalid = No step lies within the range of validity of these estimates.
retrofit-marched = In Table { REF("marched") }, “S” is the supply line and “R” the return line; inlet and outlet follow the direction of flow.
