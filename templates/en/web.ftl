## The browser page. The web-… labels have no variables: the page receives them ready-made.

web-title = teplotest: heating network tests and calculations
web-private = Everything is calculated on this computer; no internet connection is needed. Save your results: they are not kept after you quit.
web-language = Page language
web-quit = Quit
web-stopped = The program has stopped. You can close this page.
web-unreachable = The program is not responding. Start teplotest again.
web-choose-again = The file has changed or did not arrive. Choose it again.
web-tab-forms = Blank forms
web-tab-book = Workbook report
web-tab-district = District
web-tab-verify = Verify a report
web-forms-lead = Choose a method, download its blank form and fill it in with Excel. The example shows how.
web-blank = Blank form
web-example = Example
web-profile = Firm’s profile
web-profile-use = Your firm’s name, logo and signatories, for all reports.
web-drop-book = Drag an Excel workbook here, or click to choose one
web-drop-district = Drag all the district’s workbooks here, or click to choose them
web-drop-report = Drag a PDF report here, or click to choose one
web-district-lead = You will get a report for each workbook, a register of all the tests and a compliance file for each facility.
web-verify-lead = The program recalculates the workbook attached to the report and compares the results and the pages.
web-make = What to prepare
web-make-report = report
web-make-plan = test programme
web-options = More options
web-report-language = Report language
web-as-workbook = same as the workbook
web-draft = Mark as a draft
web-logo = Logo
web-roughness = Report to take the roughness from
web-previous = Earlier report to compare with
web-clear = Clear
web-working = Calculating…
web-problems = Errors and warnings
web-page = Page
web-page-of = of
web-earlier-page = Previous
web-later-page = Next
web-workbook = Workbook
web-outcome = Result
web-get-report = Report (PDF)
web-get-results = Results (XLSX)
web-get-programme = Test programme (PDF)
web-get-readings = Workbook for the readings (XLSX)
web-get-json = Data (JSON)
web-get-marked = Copy with the cells marked
web-get-archive = Reports and register (ZIP)

## Which method to choose

use-hydraulic = Find the resistance and roughness of the pipes without disconnecting the subscribers.
    .title = RD 153-34.1-20.526-00, hydraulic test in normal operation
use-jumper = Find the friction losses and blockages in a main, with the subscribers disconnected and a bypass at the far end.
use-thermal = Measure the heat losses on a circulation ring and get the loss norm for the year.
use-balancing = Find underheated and overheated buildings from the water temperatures at their connections, and size the orifice plates.
use-bare = Estimate the heat and money lost where insulation is missing.
use-retrofit = See how insulating buildings will change the network’s losses, and which buildings to start with.
use-regime = Calculate the loads, pipe sizes, piezometric graph, pumps and control schedules.
use-insulation = Calculate the heat losses and cooling of insulated pipes, and select the insulation thickness.
use-strength = Check the strength of the pipes, the spans and the loads on the supports.

## The program’s replies

serve-started = The program’s page is open at { $address }
serve-how-to-stop = Keep this window open while you use the page. To quit, use the button on the page or press Ctrl+C.
serve-cannot-listen = Could not open the program’s page: { $cause }.
    .hint = Give another port, or leave out --port.
serve-busy = The program is busy with other calculations. Wait for them to finish and try again.
serve-too-large = There are too many files, or they are too large: the limit is { $files } files and { $megabytes } MB at a time.
serve-bad-upload = The files could not be received. Choose them again.
serve-one-book = This tab takes one workbook or one set of CSV files. For several workbooks, open the “District” tab.
serve-no-books = None of the chosen files is a workbook.
serve-logo-wanted = The profile names the logo “{ $name }”, but its file has not been chosen.
    .hint = Choose it under “More options”.
serve-more-problems = Not all errors and warnings are shown; the rest ({ $count }) are listed in the copy with the cells marked.
serve-district-done = Reports made: { $made }; workbooks that gave no report: { $failed }.
serve-signature-inside = The file holds an electronic signature. It is NOT CHECKED here; check it with your own signature software.
serve-signature-outside = There is no electronic signature inside the file. A signature in a separate file is not checked here.

serve-many-profiles = These workbooks have different firms’ profiles, and here one profile serves them all.
    .hint = Drop each firm’s workbooks separately, or choose one profile under “More options”.
serve-own-results = This is a results file that the program itself made.
    .hint = Choose the workbook with the input data.
serve-try-plan = The data are enough for a test programme. If the test is still to come, choose “test programme” above.
