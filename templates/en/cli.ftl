## Command line

cli-teplotest = Test reports for hot-water district heating networks, from Excel workbooks
cli-report = Calculate a workbook and write the PDF report, the results workbook and JSON
cli-check = List every error and warning in a workbook without making a report
cli-new = Create a blank workbook for a method
cli-plan = Draw up a test programme and a workbook for the readings
cli-book = An xlsx, xlsm, xlsb, xls or ods workbook, or a folder of CSV files
cli-method = Method
cli-output = Folder for the results; by default, the workbook’s own
cli-output-file = Name of the file to create
cli-format = Which files to write; by default, all three
cli-lang = Language; by default, that of the workbook’s headings
cli-templates = Folder with your organisation’s own wording, layout and logo
cli-roughness-from = Take the roughness from the results of an earlier test
cli-json = Print the list as JSON
cli-marked = Write a copy of the data with the cells marked
cli-check-plan = Check only what a test programme needs
cli-example = Fill the workbook with an example
cli-force = Replace an existing workbook, even if data have been entered in it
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
io-full = the disk is full
io-exists = the file already exists and may hold your data; rename it or add --force
io-folder = it is a folder, not a file
io-not-folder = there is a file where the folder should be
template-faulty = Could not apply the template { $file }: { $cause }.
    .hint = Correct the template or logo, or remove it from the templates folder.
spreadsheet-failed = Could not make the Excel workbook: { $cause }.
    .hint = Use --format pdf,json to get the other files.
