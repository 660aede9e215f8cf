## A firm's profile

method-profile = Firm’s profile
setting-logo = Logo file
    .match = logo
    .hint = The name of an SVG, PNG or JPEG file beside the profile.
in-profile = The firm’s profile ({ $place }): { $problem }
    .hint = Correct the profile’s file, or fill in a blank one anew.
logo-format = The logo { $path } is of a kind that cannot be printed.
    .hint = Save it as SVG, PNG or JPEG.

## Marks on the pages, and the certificate

page-fingerprint = Control code: { $code }
page-draft = DRAFT
test-kind-hydraulic = hydraulic losses
test-kind-thermal = heat losses
test-basis-hydraulic = RD 153-34.1-20.526-00
test-basis-thermal = TsE-0002
short-verdict-stage-2-required = stage 2 required
short-verdict-control-tests-required = control tests required
short-verdict-stage-2-done = stage 2 done
short-verdict-stage-2-not-required = head losses within limits
short-verdict-inconclusive = inconclusive
short-verdict-incomplete = further measurements needed
short-verdict-within-norm = losses within the norm
short-verdict-above-norm = losses above the norm
short-verdict-excess-not-confirmed = losses may be above the norm
short-verdict-losses-not-determined = losses not determined
key-figure-supply-roughness-mm = mean roughness of the supply line { $value } mm
key-figure-return-roughness-mm = mean roughness of the return line { $value } mm
key-figure-tested-percent = only { $value } % of the network was tested
key-figure-highest-k = highest established K of both lines together { $value }
key-figure-annual-loss-kcal-h = mean-annual operating norm { $value } kcal/h
key-figure-annual-loss-w = mean-annual operating norm { $value } W
key-figure-yearly-loss-gj = yearly norm { $value } GJ
key-figure-yearly-loss-gcal = yearly norm { $value } Gcal
test-kind-norm = yearly norm of losses
test-basis-norm = TsE-0002, section 7
short-verdict-norm-by-tests = norm based on tests
short-verdict-bare-norm = norm without tests

## Comparison with the last test

not-a-report = The file { $path } holds no results of a test.
    .hint = Give an earlier test’s PDF/A-3 report, or its file ending in .results.json.
previous-other-method = The earlier report is of another kind of test.
    .hint = Compare with a report made by the same method, or leave it out.
previous-other-object = The earlier report names another facility: “{ $name }”.
    .hint = Check that the right report was taken for comparison.
previous-is-later = The test given as the earlier one is dated after this one.
    .hint = Check the dates, and the report taken for comparison.
table-changes = Comparison with the last test
    .sheet = Comparison
table-changes-hydraulic = Equivalent roughness, mm, with its 95 % interval, in the last test and in this one
table-changes-thermal = The loss ratio $K$, with its 95 % interval, in the last test and in this one
group-then = Last test
group-now = This test
heading-change = Change
change-grew = rose
change-fell = fell
change-within-intervals = within the intervals
change-unknown = not comparable
change-added = added
change-removed = removed

## The register, and a facility's compliance file

title-register = Register
    .subtitle = of heating network tests
title-inventory = Inventory
    .subtitle = of a heating network’s test reports
table-duties = Tests that need attention
    .sheet = Due
table-tests = Work carried out
    .sheet = Tests
table-worst = The stretches that deviate most
    .sheet = Worst stretches
table-failed = Input files that gave no report
    .sheet = Failures
table-inventory = Reports in order of date
heading-test-kind = Kind of test or work
heading-last-test = Last test
heading-next-due = Next due
heading-standing = Standing
heading-verdict = Verdict
heading-key-figures = Key figures
heading-signed = Signed
heading-loss-ratio = Loss ratio
heading-workbook = Input file
heading-file = File
heading-fingerprint = Control code
heading-number-and-code = Report number; control code
standing-overdue = overdue
standing-due-within-year = due within a year
standing-unfinished = unfinished
standing-never-done = never done
standing-undated = undated
standing-postdated = dated after the register
standing-valid = valid
standing-superseded = superseded

## Bypass tests in the register

test-kind-jumper = hydraulic losses with a bypass
test-basis-jumper = TsE-0002
short-verdict-as-designed = friction as designed
short-verdict-above-design = friction above the design value
short-verdict-blockage = signs of blockage
short-verdict-within-error = no excess friction established
short-verdict-source-only = only the source’s equipment tested
key-figure-highest-beta = highest β = { $value }
key-figure-least-capacity = lowest flow capacity { $value } of the design value
table-changes-jumper = The factor β, with its 95 % interval, in the last test and in this one

## Surveys and calculations in the register

standing-no-term = no set interval
previous-not-compared = Reports made by this method are not compared with each other.
    .hint = Leave the previous report out.
test-kind-balancing = balancing quality
test-basis-balancing = I. M. Saprykin, “A method of checking the quality of balancing in heat supply systems”
short-verdict-balanced = no balancing needed
short-verdict-needs-adjustment = balancing needed
short-verdict-supply-off-chart = supply temperature off the schedule
short-verdict-readings-doubtful = measurements to be repeated
key-figure-least-supplied = lowest delivered load { $value }
key-figure-most-supplied = highest delivered load { $value }
key-figure-work-count = consumers on the work list { $value }
key-figure-doubtful-count = consumers with no established result { $value }
test-kind-bare = bare surfaces
test-basis-bare = TsE-0002, section 9
short-verdict-losses-found = losses estimated
key-figure-bare-loss-gcal = losses { $value } Gcal a year
test-kind-retrofit = building insulation
test-basis-retrofit = A. A. Aleksakhin et al., article on the thermal conditions of a heating network when buildings are insulated
short-verdict-losses-compared = losses compared
key-figure-loss-before-kw = network losses before insulation { $value } kW
key-figure-loss-after-kw = network losses after insulation { $value } kW
test-kind-regime = network regime
test-basis-regime = N. M. Kidun, “Heat Sources and Heat Supply Systems”, chapters 2–4
short-verdict-workable = regime feasible
short-verdict-limits-broken = operating limits not met
key-figure-design-flow-t-h = flow { $value } t/h
key-figure-pump-head-m = pump head { $value } m
test-kind-insulation = thermal insulation
test-basis-insulation = N. M. Kidun, “Heat Sources and Heat Supply Systems”, chapter 5
short-verdict-calculated = losses calculated
short-verdict-targets-missed = requirements not met
key-figure-insulation-loss-kw = losses { $value } kW
test-kind-strength = strength
test-basis-strength = N. M. Kidun, “Heat Sources and Heat Supply Systems”, sections 6.4 and 6.5
short-verdict-holds = strength adequate
short-verdict-overstressed = strength inadequate
key-figure-utilisation = highest fraction of the allowable stress { $value }
