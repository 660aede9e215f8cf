## The yearly norm: text

norm-purpose = The norm of losses for { $year } is worked out from that year’s network and conditions, without a new test.
norm-verdict = *The norm of losses for { $year } is { $heat } of heat and { $water } m³ of network water.*
norm-verdict-bare = No test results enter the norm: the losses through the insulation are the norms without correction.
norm-rests-on = The norm takes in the results of the tests { $tests }.
norm-whole-loss = The whole yearly loss by the norm is { $total } of heat: { $insulation } through the insulation, { $leakage } with the leak, and { $refills } on filling and tests. The loss of network water is { $water } m³.
norm-by-seasons = The heating season accounts for { $heating }, and the rest of the year for { $rest }.
norm-excess = All the sections of the kinds found to be above the norm lose { $yearly } a year over their normative losses.
norm-excess-cost = That heat costs { $cost } a year.
norm-reservations = *Reservations:*
norm-limit-share = The tests that are used cover { $percent } % of the network’s material characteristic.
norm-limit-lapsed = Values of $K$ whose term has ended, or ends within the period of the norm, are not used: { $names }.
norm-limit-no-pipes = Values of $K$ for which the network has no pipes with an insulation of that name are not used: { $names }.
norm-limit-other-norms = Values of $K$ that are against other norms are not used: { $names }.
norm-limit-relaid = Sections laid or relaid since the tests ({ $length } m) have their norms without correction.
norm-limit-capped = A $K$ above the cap enters the norm as the cap; those sections really lose more than their norm.
norm-action-approve = Approve the norm of losses for { $year }.
norm-action-test-kinds = Test the kinds that have no $K$ in force: { $kinds } (TsE-0002, cl. 6.3 of TsE-0002).
norm-action-repair = Bring down to the norm the sections that table { REF("norm-sections") } shows to lose more: their $K$ holds for two years at most (TsE-0002, section 7).
norm-network = Table { REF("kinds") } shows what the network consists of, and annex { REF("annex-norm") } its sections. Table { REF("annual-conditions") } has its mean-annual conditions.
norm-weighted-means = The mean-annual temperatures are the means of the monthly ones, weighted by the network’s hours.
norm-plain-means = The mean-annual temperatures are the plain means over the network’s working months.
norm-basis = The norm follows section 7 of TsE-0002. The specific losses are from its tables 1 and 2, and the factors β for local losses from its table 3.
norm-basis-order = The specific losses are taken by design period from the tables of Order No. 325 of the Russian Ministry of Energy of 30 December 2008, and the factors β for local losses from cl. 10 of appendix 9 to its Order No. 511 of 14 May 2025. The use of $K$ and its terms follow section 7 of TsE-0002. The caps on $K$ and the filing forms of Order No. 325 are not reproduced.
norm-rule = A tested section’s normative loss is multiplied by its $K$, the ratio of the actual loss to the normative one, and the loss of a section of the same kind by the kind’s $K$. Other sections, and those laid since the tests, are not corrected. A $K$ holds for five years from its test, or for two where an excess was established. Table { REF("groups") } has the sums.
part-whole-loss = Yearly losses of heat and network water
norm-layings = Table { REF("layings") } has the yearly losses through the insulation by laying; annex { REF("annex-norm") } works them out by section.
norm-leak = The heat lost with the normative leak, Gcal, is
norm-leak-symbols = where $a$ is the normative leak, % of the volume an hour; $V$ the volume of water in the network, m³; $n$ the operating time, h; ρ the water’s density, kg/m³; $c$ = 1 kcal/(kg·°C) its heat capacity; $b$ the share of the leak from the supply line; $t$~s~, $t$~r~ and $t$~cw~ the temperatures of the supply, the return and the cold water, °C.
norm-refills = The water for filling and tests is counted off season. Table { REF("norm-terms") } has the data, and table { REF("leaks") } the leak.
norm-seasons-assumed = The heating season is not given. It is taken to turn in the months that have two regimes, or else to be the months whose air is at 8 °C or below.
norm-all-heating = The length of the heating season is not given, so the cold water is taken at its winter temperature all year.
norm-balance = Table { REF("balance") } brings all the parts of the norm together.
norm-seasons-parted = The yearly loss through the insulation is that under mean-annual conditions, so it differs a little from the months’ sum; the seasons share it as their months do.
part-norm-by-section = The norm of losses by section
norm-samples = Table { REF("norm-samples") } has the results of the tests.
norm-kinds = A kind’s $K$ (table { REF("norm-kinds") }) is the sum of its actual losses over the sum of its normative ones.
norm-sections = In table { REF("norm-sections") } a section’s normative loss is $Q$~n~ = β·$q$~n~·$L$, and its operating norm is $K$·$Q$~n~.
norm-action-retest = Test again for heat losses: { $names }.
