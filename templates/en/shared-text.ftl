## Any report

part-summary = Summary
text-facility = Facility: { $object }.
text-results = *Results*
text-limits = *Coverage, and compliance with the method*
limit-not-met = The requirement “{ $rule }” was not met. Found: { $found }.
limit-no-data = There are no data to check the { $count ->
        [1] requirement
       *[other] requirements
    } { $rules }.
text-actions = *Recommendations*
part-facility-test-conditions = Facility and test conditions
text-instruments = The instruments used are listed in Table { REF("instruments") }.
part-method-analysis = Method of analysis
part-measurements = Measurements
part-conclusions-recommendations = Conclusions and recommendations
part-network-diagram = Network diagram
part-facility-scope-test = Facility and scope of the test
text-line-letters = In the tables, “S” stands for the supply line and “R” for the return line.
text-plan-warnings = The warnings that arose in preparing the programme are listed in Table { REF("warnings") }.
part-preparatory-work = Preparatory work
text-preparation = The work listed in Table { REF("preparation") } is to be completed before the test.
part-safety-requirements = Safety requirements
text-safety-permit = Work in chambers and on pipework is carried out under a permit to work and the organisation’s current health and safety rules.
text-safety-chambers = Before entry, a chamber is ventilated and tested for gas; open manholes are guarded. No one may work in a chamber alone.
part-responsibilities-approvals = Responsibilities and approvals
text-prepared-by = Programme prepared by:
part-observers-logs = Observers’ logs
text-requirements = Compliance with the requirements of the method is shown in Table { REF("requirements") }.
text-requirements-no-data = The status “no data” means that the input data hold nothing against which the requirement can be checked.
part-warnings = Warnings
text-test-warnings = The warnings that arose in analysing the data are listed in Table { REF("warnings") }.
text-recommendations = Recommendations:
part-operating-conditions = Operating conditions
part-test-procedure = Test procedure
text-safety-stop = In the event of a leak, a sharp rise in make-up or any danger to people, the test is stopped.
text-people = Table { REF("people") } names those who are responsible for preparing and conducting the test.
text-heat-sections = Table { REF("heat-sections") } lists all the network’s sections.
part-order-forms = Input data in the forms of Order No. 511
text-facility-line = *Facility:* { $object }
part-facility-input-data = Facility and input data
part-method = Method
part-results = Results
text-survey-warnings = The warnings raised in processing the data are listed in Table { REF("warnings") }.
text-calculation-warnings = The warnings raised in the calculation are listed in Table { REF("warnings") }.
part-calculation-section = Calculation by section
part-worked-calculations = Worked calculations
part-conclusions = Conclusions
text-range = from { $least } to { $most }

## Working-programme

part-working-programme = Working programme
working-programme-initial-state = *Initial state.* { $state } The pressure at the source is ________ kgf/cm² in the supply line and ________ kgf/cm² in the return line; equipment in service: ______________________________.
working-programme-operations = *The operations before the test* are carried out in the order of Table { REF("operations") }.
working-programme-measurements = *Measurements, and action on deviations.*
working-programme-briefing = *Briefing.* The test manager briefs each observer on their point, the instruments, the recording procedure, communications and the safety requirements; the observer signs in Table { REF("shift") }.
working-programme-timetable = *The timetable* is given in Table { REF("timetable") }. Only the test manager may change it or the operating conditions, by agreement with the heat source; every change is entered in the log.
working-programme-afterwards = *After the test*, the bypasses are closed, the temporary instruments are removed, the offshoots and subscribers are reconnected one at a time and normal operation is restored.
working-programme-diagrams = *Diagrams and graphs* are given in the technical programme.

## Closing

part-comparison-with-last-test = Comparison with the last test
closing-compared-date-number = The results are compared with those of the last test on { $date } (report no. { $number }).
closing-compared-date = The results are compared with those of the last test on { $date }.
closing-compared-number = The results are compared with those of the last test (report no. { $number }).
closing-compared = The results are compared with those of the last test.
closing-changes = A change counts as established if both values are established and their 95 % intervals do not overlap. Of the rows of Table { REF("changes") }:
closing-no-changes = The sections are the same, and neither test gave values to compare.
part-certificate = Certificate of the heating network’s test for { $kind }
closing-firm = *Testing organisation:* { $firm }
closing-client = *Client:* { $client }
closing-report-number = Technical report No. { $number } on this test; the tables and figures that are cited are its own.
closing-report = The technical report on this test; the tables and figures that are cited are its own.
closing-unfinished = *The test is unfinished, and sets no date for the next.* What remains:
closing-due-date = The next test is due by { $next_due }.
closing-due-in-five-years = The next test is due within five years.
closing-attached-documents = The technical and the working programme, the observers’ logs and the instruments’ archives.
closing-attached-tables = The results in the Order’s forms (tables { REF("order-losses") } and { REF("order-comparison") }).
closing-firm-blank = *Testing organisation:* __________________________________________
closing-facility-blank = *Facility:* ________________________________________________________

## Register

register-summary = On { $today } the register has { $tests } { $tests ->
        [one] report
       *[other] reports
    } on { $objects } { $objects ->
        [one] facility
       *[other] facilities
    }. Each kind of test is repeated every five years; an unfinished test has no term.
register-failed = *{ $failed } input { $failed ->
        [one] file
       *[other] files
    } gave no report* (Table { REF("failed") }); in such cases the register counts only earlier reports that were kept.
register-duties = The tests that need attention are in Table { REF("duties") }:
register-so-many = { $standing } in { $count } { $count ->
        [one] case
       *[other] cases
    }
register-never-done = “Never done” means that the register has no report of that kind.
register-nothing-due = No test is due within a year.
register-tests = Table { REF("tests") } lists all the tests, surveys and calculations. It shows only whether a report has an electronic signature, not whether that is valid.
register-worst = Table { REF("worst") } gives the stretches with the highest ratio of actual to calculated or normative losses, up to ten for each kind of test in a district. For head losses it is the ratio $h$ of stage 1 or, in a bypass test, the factor β.
register-firm = *Organisation:* { $firm }
register-compiled-by = Compiled by: ______________________________ { blank-date }
register-approved-by = Approved by: ______________________________ { blank-date }

## Inventory

inventory-district = *District:* { $district }
inventory-reports = This file holds the reports of Table { REF("inventory") }. Each shows its control code at the foot of every page.
inventory-duty-due = Test for { $kind }: the next is due by { $next_due }.
inventory-duty-unfinished = Test for { $kind }: unfinished.
inventory-duty-undated = Test for { $kind }: undated, so the next one’s date is unknown.
inventory-duty-never-done = Test for { $kind }: no report.
inventory-compiled-by = Compiled by: ______________________________ { blank-date }
part-norms-used = The norms of losses that are used
norms-table = Table { REF("tabular-norms") } has the tabular specific losses $q$, kcal/(m·h), and the way from them to each norm. Δ$t$ is the water’s excess over its surroundings, and underground the sum of both lines’. Between and beyond two tabular values a norm is linear in Δ$t$, and between diameters in the diameter.
norms-of-order = The tables of Order No. 325 of the Russian Ministry of Energy of 30 December 2008 go by nominal diameter; where they give the two underground pipes apart, their norms are added.
norms-surroundings = The tables for pipes of 1990 and later are assumed to be for air and soil at +5 °C, as those of 1959 are.
norms-indoors = The norms for rooms and tunnels go by the water’s temperature alone, which the columns of Δ$t$ then show.
norms-factors = The factor is for a tunnel (0.85), or for polyurethane foam, phenolic foam or polymer concrete (the Order’s table 2.4).
norms-single-copy = The values with an asterisk should be checked against the Order’s official text.
