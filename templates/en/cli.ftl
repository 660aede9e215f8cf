## Command line

cli-teplotest = Test reports for hot-water district heating networks, from Excel workbooks
cli-report = Calculate a workbook and write the PDF report, the results workbook and JSON
cli-check = List every error and warning in a workbook without making a report
cli-import = Read a folder of the engineer’s own files, and ask about what is unclear
cli-job = A folder of workbooks, meters’ archives and loggers’ files
cli-yes = Accept the proposed answers
cli-save-profile = Write the firm’s profile with the answers about captions
cli-new = Create a blank workbook for a method
cli-plan = Draw up a test programme and a workbook for the readings
cli-book = An xlsx, xlsm, xlsb, xls or ods workbook, or a folder of CSV files
cli-method = Method
cli-output = Folder for the results; by default, the workbook’s own
cli-output-file = Name of the file to create
cli-format = Which files to write; by default pdf, xlsx and json. docx is a copy for Word, and act the certificate by itself
cli-format-batch = Also write copies of the reports and the register for Word
cli-edited-kept = The earlier copy had been changed in a word processor, and is kept as { $path }
cli-lang = Language; by default, that of the workbook’s headings
cli-templates = Folder with your organisation’s own wording, layout and logo
cli-roughness-from = Take the roughness from the results of an earlier test
cli-json = Print the list as JSON
cli-marked = Write a copy of the data with the cells marked
cli-check-plan = Check only what a test programme needs
cli-example = Fill the workbook with an example; some methods have several
cli-force = Replace an existing workbook, even if data have been entered in it
cli-serve = Open the program’s page in a browser
cli-serve-profile = The firm’s profile; by default, teplotest-profile.xlsx beside the program
cli-port = Port number; by default, any free port
cli-no-browser = Only show the address, without starting a browser
cli-completions = Print a completion script for a shell
cli-shell = Shell: bash, zsh, fish, powershell or elvish
cli-press-enter = Press Enter to close this window.
cli-help = Show help
cli-version = Show the version
cli-heading-usage = Usage
cli-heading-commands = Commands
cli-heading-arguments = Arguments
cli-heading-options = Options
cli-exit-status = Exit status: 0 done; 1 the input has errors; 2 incorrect usage; 3 a file could not be read or written.
cli-written = Wrote { $path }
cli-more-warnings =
    { $count ->
        [one] Run teplotest check to see one more warning.
       *[other] Run teplotest check to see { $count } more warnings.
    }

call-hint = For help, run teplotest --help
call-missing = Missing: { $name }.
    .hint = { call-hint }
call-no-command = No command was given.
    .hint = { call-hint }
call-bad-value = “{ $value }” is not a valid value for { $name }.
    .hint = { $valid }{ call-hint }
call-unknown = Unknown or unexpected argument: { $name }.
    .hint = { $valid }{ call-hint }
call-choices = Possible values: { $choices }.{ " " }
no-such-method = There is no method “{ $name }”.
    .hint = The methods are: { $methods }.
no-such-example = This method has no example “{ $name }”.
    .hint = The examples are: { $examples }.
marked-is-book = The marked copy cannot be written over the workbook itself.
    .hint = Give another file name after --marked.

check-clean = No errors or warnings.
check-summary = Errors: { $errors }; warnings: { $warnings }.
input-has-errors =
    No report was made: the input has { $count ->
        [one] an error
       *[other] { $count } errors
    }.
    .hint = Run teplotest check BOOK --marked COPY.xlsx to have the cells highlighted.
place-cell = sheet “{ $sheet }”, cell { $cell }
place-sheet = sheet “{ $sheet }”
place-book = whole workbook
severity-error = Error
severity-warning = Warning

cannot-read = Could not read { $path }: { $cause }.
cannot-write = Could not write { $path }: { $cause }.
io-not-found = there is no such file or folder; check the path
io-denied = access is denied; close the file if it is open, or choose another folder
io-busy = the file is open in Excel or another program; close it and try again
io-port-taken = another program is using this port
io-full = the disk is full
io-exists = the file already exists and may hold your data; rename it or add --force
io-folder = it is a folder, not a file
io-not-folder = there is a file where the folder should be
template-faulty = Could not apply the template { $file }: { $cause }.
    .hint = Correct the template or logo, or remove it from the templates folder.
spreadsheet-failed = Could not make the Excel workbook: { $cause }.
    .hint = Use --format pdf,json to get the other files.

## Signing, verifying and a district's batch

cli-batch = Calculate every workbook below a folder and make the register of tests
cli-verify = Check that a PDF report, or each one in a folder, follows from the workbook it carries
cli-verify-json = Print the outcome as JSON
cli-folder = Folder of workbooks, with its subfolders
cli-pdf = A report or programme as PDF
cli-output-batch = Folder for the reports, the register and the compliance files
cli-profile = The firm’s profile; by default teplotest-profile.xlsx in the workbook’s folder or above it
cli-draft = Mark every page as a draft
cli-pdf-standard = The part of PDF/A; only the default, a-3b, has attachments and can be verified
cli-sign-with = The signing program with its arguments; {"{"}pdf{"}"} becomes the report and {"{"}signature{"}"} the signature’s file
cli-check-with = The program that checks a signature, written as for --sign-with
cli-previous = Compare with the last test’s PDF report or JSON results
cli-k-from = Take the K of another heat loss test into the norm: its PDF report or JSON results; may be repeated
cli-extract = Save the report’s attachments in this folder
cli-jobs = How many workbooks to calculate at once; by default one for each core
cli-today = The register’s date, such as 2026-12-20; by default today
cli-shard = Do only part I of N, and make no register
cli-signed = Signed { $path }
cli-left-alone = The signed { $path } has not changed and was left as it is
cli-set-aside = The earlier signed report is kept as { $path }
batch-summary = Reports made: { $made }; unchanged: { $kept }; workbooks failed: { $failed }.

nothing-to-sign = Only the PDF is signed, and --format leaves it out.
    .hint = Add pdf to --format, or drop --sign-with.
not-signed = { $path } was not signed, and so was not written: { $cause }
    .hint = Check the command after --sign-with, the key and the certificate.
program-not-run = the program { $program } could not be started ({ $cause }).
program-failed = the program { $program } ended with status { $status }. { $said }
program-made-no-signature = the program { $program } made no signature.
program-changed-pages = the program { $program } changed the report’s pages.

verify-passed = Verified: the attached results and the printed pages follow from the attached workbook.
verify-held = Verified: the attached results follow from the attached workbook, and what was compared of the pages agrees with them.
verify-failed = Verification FAILED.
correction-roughness = Corrected in 0.2.0: an earlier test’s roughness is carried over at the same λ, and corrected for age.
correction-programme = Corrected in 0.2.0: programmes choose their points and conditions with a margin.
correction-standing = Corrected in 0.2.0: verdicts, means, norms and advice rest on established results alone.
correction-intervals = Corrected in 0.2.0: the intervals of K allow for the error of dividing the loss between the lines.
correction-order-norms = Corrected in 0.2.0: the norms under Order No. 511 come from the tables of Order No. 325, by nominal diameter.
correction-safe-forms = Corrected in 0.2.0: the source’s shortcuts that erred on the unsafe side are replaced, and every typed input is used.
verify-corrected = CORRECTED SINCE: the report’s results differ only in what a later release corrected. Go by the recalculated values, and make the report again.
verify-signature-failed = Verification FAILED: nothing differs from the attached workbook, but no signature was confirmed.
verify-not-pdf = This is not a PDF, or it is damaged.
verify-no-attachments = The file has no attachments. Only a teplotest report in PDF/A-3 can be verified, not a scan or a copy in PDF/A-1 or PDF/A-2.
verify-damaged = The attachments are damaged, or lack the workbook, the results or the settings.
verify-not-remade = The attached files give no report: { $cause }
verify-other-version = Another version of the program made the report ({ $theirs }; this is { $ours }). If that is the newer one and the report fails, verify it with the newer.
verify-compared = Compared: each page’s control code and number, the verdict, and the figures of every sentence and table row. Not compared: drawings, formulas, headings, added text and the other words.
verify-compared-first = Compared: each page’s control code and number, the verdict, the main figures of the summary and the certificate, and the rows of the tables of results. Not compared: drawings, the tables of input data and the rest of the text.
verify-compared-programme = Compared: each page’s control code and number. The programme’s text and tables were NOT COMPARED.
verify-unheld = The pages were set with the firm’s templates, and what follows was NOT FOUND on them; compare it yourself.
verify-inner-code = Note: the pages after the title page bear another control code ({ $code }), so the attachments were changed after they were set.
verify-recalculated = Recalculated verdict: { $verdict }
verify-figures = Recalculated main figures: { $figures }.
verify-both-verdicts = The report’s verdict: { $old }; after the corrections: { $new }.
verify-trifle = Here the difference is small, and no reason to make the report again.
verify-earlier = Besides the workbook, the report uses { $what } ({ $test }). They are taken as attached; verify that report too.
verify-input-roughness = the roughness values of an earlier test
verify-input-ratios = the K values of another thermal test
verify-input-previous = an earlier test’s results for comparison
verify-input-profile = Besides the workbook, the report uses the firm’s profile.
verify-no-reports = There are no PDF reports in { $path }.
verify-extract-one = { $path } is a folder, and attachments are saved from one report.
inventory-agrees = The inventory agrees with the folder.
inventory-unlisted = { $name } is NOT IN THE INVENTORY.
inventory-other-report = { $name } has ANOTHER CONTROL CODE than the inventory gives.
inventory-missing = The report in row { $row } of the inventory is NOT IN THE FOLDER.
differs-file = The attached file of results is empty, or not the one that the attached workbook gives.
differs-foreign-page = Page { $page } does not bear this report’s control code.
differs-page-number = Page { $page } bears another number, or another count of pages.
differs-not-printed = Not printed in its place: “{ $text }”.
differs-printed = The report has “{ $printed }”, and the calculation gives “{ $found }”.
differs-verdict = The printed verdict, or the attached one ({ $verdict }), does not follow from the attached results.
differs-unprinted = { $key }: the pages do not show the attached results ({ $values }).
differs-stray-figure = The summary has the figure { $value }, which is not among the attached results.
correction-reading = Corrected in 0.2.0: logs, archives, units and rows that were misread.
verify-own-templates = Note: the report was set with the firm’s own templates ({ $files }). A template can print any text and any number; hold the conclusions against the attached results.
verify-draft = The report is marked as a draft.
verify-stamped = Pages with a visible signature: { $pages }. What it shows was not checked; see that it covers no text.
differs-fingerprint = The title page does not show the attachments’ fingerprint { $code }: attachments or pages have been replaced.
differs-result = { $key }: the attached results have { $attached }, the calculation gives { $found }.
differs-page-count = Pages in the file: { $printed }; there should be { $found }.
differs-text = Page { $page }: “{ $printed }” is printed, but it should be “{ $found }”.
differs-looks = Page { $page }: a drawing, a font or the placing of text has been changed.
differs-annotation = Page { $page }: a note or a field has been laid over the text.
signature-none = There is no electronic signature in the file or beside it.
signature-not-checked = { $path } holds an electronic signature. It was NOT CHECKED; that needs --check-with.
signature-accepted = The program { $program } checked the signature in { $path } and reported success. { $said }
signature-refused = The signature in { $path } was not confirmed: { $cause }

progress-calculating = [1/2] Reading the workbook and calculating… { $seconds } s
progress-writing = [2/2] Setting the pages and writing the files… { $seconds } s
progress-verifying = Calculating again and comparing the pages… { $seconds } s

call-bad-command = The command after { $name } lacks {"{"}pdf{"}"}, or has an open quote.
    .hint = Give the program and its arguments as one quoted line; {"{"}pdf{"}"} becomes the report’s path.
batch-empty = No workbook was found below { $path }.
    .hint = Name the folder that holds the workbooks; for a single one, use report.
