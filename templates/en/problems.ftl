## Errors and warnings shared by the methods. A message’s name is its code; .hint says what to do.

nearest-name = Did you mean “{ $name }”?{ " " }
no-nearest-name = { "" }
similar-fittings = Similar names: { $names }.{ " " }

## File

file-damaged = The file is damaged or was not saved in full.
    .hint = Open it in Excel and save it again, or use another copy.
file-empty = The file or folder holds no data.
    .hint = Give a filled-in workbook. Read a folder of one job’s files with the import command first; for a folder of many workbooks, use the District tab or the batch command.
file-password = The workbook is enciphered: it has a password, or is protected from changes.
    .hint = Open it in Excel, remove the password and the workbook's protection, and save a copy.
file-not-a-workbook = The file is not a workbook or a table of a kind that the program reads.
    .hint = Save the data as xlsx, xlsm, xlsb, xls, ods or CSV. If it is an archive, unpack it first.
file-document = This is a document (Word, PDF or the like), and tables are not read from documents.
    .hint = Copy its table into a workbook, or export the data again as xlsx, CSV or text.
file-picture = This is a picture, and figures are not read from pictures.
    .hint = Type the figures into a workbook, or export the data as xlsx, CSV or text.
file-too-large = The workbook is too large: the limits are { $rows } rows on a sheet, { $cells } filled cells, { $sheets } sheets and { $megabytes } MB unpacked.
    .hint = Delete the sheets and rows that are not needed; save an xls workbook as xlsx.
not-earlier-results = Roughness can be taken only from the results of a hydraulic test.
    .hint = Give the file ending in .results.json from the earlier test.
letter-without-font = The report’s fonts lack the characters { $codes }; the PDF shows “□” in their place.
    .hint = Replace these characters with Latin or Cyrillic letters.
nothing-calculated = No calculation could be made from these data.
    .hint = Compare the workbook with this method’s example.

## Sheets and columns

method-missing = The workbook has no “Method” row.
    .hint = Put your own files in a folder, and read it with the import command. Or write “Method” on the general sheet and, to its right, one of: { $methods }.
method-unknown = The method “{ $text }” is unknown.
    .hint = Enter one of: { $methods }.
method-has-no-plan = This method has no test programme.
    .hint = Make a report from this workbook instead.
table-missing = The workbook has no “{ $table }” table.
    .hint = Add a table with these columns: { $columns }. The method’s blank workbook shows the layout.
header-not-found = The header of the “{ $table }” table was not found on the sheet.
    .hint = These column headings must stand above the data: { $columns }.
table-empty = The “{ $table }” table has no data.
    .hint = Fill in the rows under the header.
table-twice = The “{ $table }” table is both on this sheet and on sheet “{ $sheet }”.
    .hint = Delete the extra copy, or name the right sheet “{ $table }”. If this is a continuation, write “Continued” above it.
table-copy-skipped = A second “{ $table }” table was not read: the data are taken from sheet “{ $sheet }”.
    .hint = If this is a continuation, write “Continued” above it.
table-skipped = This table looks like “{ $table }” but was not read: it has no “{ $column }” column.
    .hint = If the calculation needs the table, correct its header.
sheet-unread = A sheet with numbers was not read: it has no header of any of the method’s tables.
    .hint = If the calculation needs it, put the blank workbook’s captions over the data, and “Table continued” over a continuation.
continuation-unread = A continued table was not read: it is not clear what its columns hold.
    .hint = Repeat the table’s header under this row.
column-missing = The “{ $table }” table has no “{ $column }” column.
    .hint = Add the column or correct its heading.
column-twice = The “{ $column }” column occurs twice; the first is in cell { $cell }.
    .hint = Delete or rename the extra column.
column-skipped = The column “{ $caption }” was not read, although it looks like “{ $column }”.
    .hint = If it is that column, name it as in the blank workbook.
column-unread = The column “{ $caption }” was not read: its caption is not known.
    .hint = If the calculation needs it, name it as in the blank workbook.
column-without-caption = A column of numbers was not read: it has no caption.
    .hint = If the calculation needs it, name it as in the blank workbook.
column-vague = The column “{ $caption }” was read as “{ $column }”.
    .hint = If that is right, make the heading more exact; if not, add the proper column.
setting-missing = The “{ $column }” parameter is not given.
    .hint = Add a row with this parameter to the general sheet.
setting-twice = The “{ $column }” parameter is already given in cell { $cell }.
    .hint = Keep only one value.
setting-skipped = The parameter “{ $caption }” was not read, although it looks like “{ $column }”.
    .hint = If it is that parameter, name it as in the blank workbook.
setting-assumed = The “{ $column }” parameter is not given; { $value } is assumed.
    .hint = Enter it on the general sheet.
rows-hidden = Hidden rows are included in the calculation: { $rows }.
    .hint = If they are not needed, delete them.
row-skipped = A row that holds only the text “{ $text }” was skipped.
    .hint = If it is a row of data, fill in its other cells.
row-taken-for-total = The row “{ $text }” was taken for totals and skipped.
    .hint = If it is data, change the name or take that word out of the row.
total-differs = The total, { $stated }, is not the sum of its parts, { $sum }.
    .hint = Check the parts and the total: a row may be missing or a figure mistyped.
given-twice = These data are already given in cell { $cell }.
    .hint = Keep only one entry, or correct the place and line.
more-alike = The same as in cell { $cell } holds for { $count } more cells of this column, beginning with { $cells }.
    .hint = Treat them in the same way as cell { $cell }.

## Cells

unit-unknown = The heading “{ $column }” has an unsuitable unit, “{ $text }”.
    .hint = Convert the values and give one of these units: { $units }. If a CSV file has “?” for ² or ³, save it as “CSV UTF-8”.
unit-missing = The heading “{ $column }” has no unit.
    .hint = Add a comma and one of these units: { $units }.
unit-several = The heading “{ $column }” has more than one unit.
    .hint = Keep the one that the values are in: { $units }.
unit-assumed = The heading “{ $column }” has no unit; { $unit } is assumed.
    .hint = Add a comma and the unit to the heading.
cell-blank = “{ $column }” is not filled in.
    .hint = Enter a value.
cell-error = The cell holds the formula error { $text }.
    .hint = Correct the formula, or type in the value of “{ $column }”.
cell-uncalculated = The cell holds a formula whose result is not saved in the file.
    .hint = Open the workbook in Excel or LibreOffice, recalculate it and save it.
cell-merged = The value of “{ $column }” is in a cell merged over several rows; it is not clear which row it belongs to.
    .hint = Unmerge the cell and enter a value in each row.
not-a-number = “{ $text }” is not a number, and “{ $column }” must be one.
    .hint = Enter a number, such as 12.5.
not-whole = “{ $column }” must be a whole number, not { $text }.
    .hint = Enter a whole number.
number-ambiguous = The comma in “{ $text }” could mark either decimals or thousands: other numbers on the sheet have a decimal point.
    .hint = Write the number with a decimal point, or without the thousands separator.
number-doubtful = The text “{ $text }” was read as { $value }, although the numbers around it are far larger.
    .hint = If { $other } was meant, type it without the thousands separator.
number-became-date = The cell holds a date or time ({ $text }) instead of a number: Excel may take an entry such as 1.5 for a date.
    .hint = Format the cell as a number and enter the number again.
name-became-date = The cell holds a date or time ({ $text }) instead of a name: Excel takes a name such as 10/1 for a date.
    .hint = Format the cell as text, or begin the name with an apostrophe: '10/1.
out-of-range = { $text } is not a possible value of “{ $column }”.
    .hint = Expected { $least } to { $most }{ $unit }. Check the number, its sign and the unit in the heading.
not-a-choice = “{ $text }” is not a valid entry for “{ $column }”.
    .hint = Enter one of: { $choices }.
not-a-date = “{ $text }” could not be read as a date or time for “{ $column }”.
    .hint = Write a date as 2026-10-06 and a time as 10:05.
date-ambiguous = In the date “{ $text }” it is not clear which is the day and which the month.
    .hint = Write the date as 2026-10-06 or 6 October 2026.
text-too-long = The text is longer than { $most } characters.
    .hint = Shorten it.

## Instruments and the log

correction-of-other-kind = “{ $column }” does not apply to a { $kind }.
    .hint = Move the correction to the column for this kind of instrument.
readings-dropped =
    { $count ->
        [one] One reading flagged as unreliable is
       *[other] { $count } readings flagged as unreliable are
    } left out of the calculation.
    .hint = If a reading is correct, remove its flag.
log-units-mixed = The flow at one place is logged in both volume and mass units.
    .hint = Enter all the readings of an instrument in the same unit.
log-column-twice = The column “{ $caption }” is for the same instrument as the column at { $cell }.
    .hint = Correct the place or the line in the caption, or delete the spare column.
log-overlaps = “{ $name }” has other readings for the same moments on the sheet “{ $sheet }”.
    .hint = Delete or hide the spare copy of the log; if it is another day, give the dates.
hidden-log-skipped = A log on a hidden sheet was not read; the readings come from “{ $sheet }” and any other visible sheets.
    .hint = If the calculation needs it, unhide the sheet.
log-row-untimed = A row without a time at the end of the log was taken for a summary and skipped.
    .hint = If it holds readings, give its time.
twelve-hour-clock = From this row the time goes back 12 hours; it was read by a 12-hour clock, so that 01:00 after 12:55 is 13:00.
    .hint = Use the 24-hour clock, or add AM and PM.
log-quantity-unknown = It is not clear from “{ $text }” what was measured, or in which unit.
    .hint = Give the quantity with its unit, such as “Pressure, kgf/cm²”.
log-site-missing = These readings have no measuring point or no line.
    .hint = Give the point and line in the column’s heading, or in the “Measuring point” and “Line” columns.

## Heating network

node-unknown = Node “{ $name }” is not on the sections sheet.
    .hint = { $nearest }Write the name as it is on the sections sheet.
node-misspelt = Node “{ $name }” occurs nowhere else, and the line is broken here; on the other line this node is called “{ $meant }”.
    .hint = If it is the same node, write “{ $meant }”.
node-not-on-line = The { $line } does not reach node “{ $name }”.
    .hint = Check the line or add the missing section; make sure that it is not marked as closed.
island =
    Node “{ $name }” is not connected to the source “{ $source }” ({ $line }); { $count ->
        [one] one section is
       *[other] { $count } sections are
    } cut off.
    .hint = { $nearest }Correct the node’s name or add the missing section.
section-loops = The section starts and ends at the same node, “{ $text }”.
    .hint = Correct the name of one of the nodes.
section-twice = Section { $section } of this line is already in cell { $cell }; it is calculated as two pipes in parallel.
    .hint = If there is only one pipe, delete the repeated row or correct the line.
subscriber-twice = Subscriber “{ $name }” is already in cell { $cell }.
    .hint = Delete the repeated row, or give the connections different names.
subscriber-node-unknown = Node “{ $name }”, which the subscriber is connected to, is not on the sections sheet.
    .hint = { $nearest }Enter the node’s name in the “Connection node” column.
subscribers-cut-off = Subscribers beyond closed sections are taken to be disconnected: { $names }.
    .hint = If they were in service, check the “State” column.
design-flow-missing = Subscriber “{ $name }” has a load but no design flow; without a flowmeter, its flow is taken as zero.
    .hint = Enter the design flow, or 0 if the subscriber is disconnected.
no-design-flow = No subscriber has a design flow.
    .hint = Fill in the design water flows.
ring-open =
    The { $line } has { $count ->
        [one] a ring that has
       *[other] { $count } rings that have
    } not been split; the sections involved are: { $sections }. Their flows are calculated from the assumed roughness.
    .hint = Rings need splitting only for a test. If a valve is closed, enter “closed” in the “State” column.
ring-unsolved = The flow distribution could not be found in the ring that includes section { $section }.
    .hint = Check the lengths, bores and resistances of the ring’s sections, or split the ring.
pump-on-ring = The pumping station on section { $section } is in a ring, and the direction in which it pumps is unknown.
    .hint = Split the ring: mark its closed section in the “State” column.
elevations-differ = Node “{ $name }” is given two elevations, { $taken } and { $other } m; the first is used.
    .hint = An elevation belongs to the node in the “End node” column. Check it and the order of the nodes.
bore-jumps = The bore of section { $section } ({ $bore } mm) differs sharply from that of the adjacent section ({ $neighbour } mm).
    .hint = Check that the bore is not mistyped.
velocity-too-high = The water velocity in section { $section } is implausibly high: { $velocity } m/s.
    .hint = Check the section’s bore, the flows and their units.
roughness-assumed =
    No roughness is given for { $count ->
        [one] one section
       *[other] { $count } sections
    }; 0.5 mm is assumed.
    .hint = Enter the roughness if it is known.
roughness-from-earlier = Roughness is taken from the earlier test for { $count } of { $total } sections, and corrected for age on { $aged }.
    .hint = Only established values are taken, for pipes with the same nodes, line and bore that were not relaid since. The correction needs the year of laying and both tests’ dates.
roughness-exceeds-bore = A roughness of { $text } is not less than the radius of a pipe of { $bore } mm bore.
    .hint = Check the value and its unit.
deposit-exceeds-bore = A deposit of { $text } would block a pipe of { $bore } mm bore.
    .hint = Enter the thickness of the layer of deposits on the wall.
wall-missing = An outside diameter is given without a wall thickness.
    .hint = Write it as 219x6, add a “Wall thickness, mm” column, or give the bore.
resistance-differs = The given resistance S differs from that calculated from the section’s dimensions (ratio { $ratio }); the given one is used.
    .hint = To calculate from the dimensions, clear this cell.
local-sum-assumed =
    No local resistances are given for { $count ->
        [one] one section
       *[other] { $count } sections
    }; they are taken as zero.
    .hint = Enter the coefficients or their sum; if there are no local resistances, enter 0.
local-sum-differs = On section { $section } the stated sum of the local resistance coefficients is { $stated }, but they add up to { $sum }; { $stated } is used.
    .hint = Correct the sum or the coefficients.
linear-factor-range = The friction loss multiplier must be from 1 to 10, not { $text }.
    .hint = In a table with both pipes in one row, this column is a multiplier, such as 1.15. Put the sum of the coefficients in a column headed “Sum of local resistance coefficients”.
count-without-coefficient = A number of local resistances is given without their coefficient.
    .hint = Enter the coefficient, or a name from Annex V of the standard.
count-assumed = The number of local resistances is not given; one is assumed.
    .hint = Enter the number, or the sum of the coefficients.
count-applied = The coefficients under “{ $other }” were multiplied by the numbers under “{ $caption }”.
    .hint = If that is right, name the column “Number of local resistances”; if not, name the coefficients “Sum of coefficients”.
count-not-applied = The column “{ $caption }” is the same in every row and was not read; “{ $other }” was taken for the sum of the coefficients.
    .hint = If the coefficients are to be multiplied by it, name it “Number of local resistances”.
read-as-local-sum = The column “{ $caption }” was read as the sum of local loss coefficients, although its numbers could also be a friction loss multiplier.
    .hint = Name it “Sum of coefficients” or “Friction loss multiplier”.
read-as-multiplier = The column “{ $caption }” was read as a friction loss multiplier, as in ZuluThermo.
    .hint = Name it “Friction loss multiplier” or, if it is a sum, “Sum of coefficients”.
fitting-unknown = The local resistance “{ $name }” is not in Annex V of the standard.
    .hint = { $nearest }Enter a name from Annex V, or the coefficient as a number.
fittings-unnamed = The list “{ $text }” has numbers but no names of local resistances.
    .hint = Add a column “Sum of coefficients”, or give the fittings by name.
fitting-range = The coefficient of “{ $name }” is taken as { $value }, the middle of the range { $least } to { $most } in Annex V of the standard.
    .hint = If the coefficient is known more exactly, enter it as a number.
source-flow-zero = The flow at the source is zero.
    .hint = Enter the measured flow, or delete the row if it was not measured.
average-and-log = This instrument has both a mean value and entries in the log; the log is used.
    .hint = Keep only one of them.

## Looks that could mislead

struck-read = The entry is struck through, but was read like any other.
    .hint = If it is not to count, delete it; otherwise remove the strike.
setting-two-values = Two different numbers stand beside “{ $column }”; the one in cell { $cell } was taken.
    .hint = Keep one column of values for the parameters.

not-below = The value of “{ $column }” ({ $text }) must be less than “{ $other }”.
    .hint = Check both values and their signs.

roughness-not-needed = This calculation takes no roughness from an earlier report.
    .hint = Leave that report out. It serves the test in normal operation, the programme of a jumper test, and the regime calculation.

insulation-too-thin = An insulation thickness of { $text } is under 3 mm.
    .hint = Give it in millimetres, or 0 for a bare pipe.

## The engineer’s own files

file-unread = The file is not used. { $cause }
    .hint = If it holds data for the calculation, save them as a table: xlsx or csv.
sheet-unused = The sheet has none of the method’s tables; at most, general settings were taken from it.
    .hint = Read it yourself: the program does not follow notes on clocks, hoses and regimes.
table-unread = The table is not read: it is like none of the method’s.
    .hint = If it is needed, say what it is after teplotest import, or caption its columns as the blank workbook does.
setting-differs = “{ $column }” is “{ $text }” here, and something else in the cell { $cell } of teplotest-job.xlsx.
    .hint = Correct or clear one of the two cells.
number-with-note = The figure of “{ $text }” is used, and the note in brackets is not.
    .hint = Check that the note does not cancel the figure.
name-read-as = “{ $text }” is read as “{ $meant }”.
    .hint = If they are two places, spell the name as the sections sheet does.
name-skipped = The data of “{ $text }” are not used.
    .hint = If they are needed, say which place in the network it is.
ends-unclear = “{ $text }” cannot be parted into a start node and an end node.
    .hint = Put a dash between spaces: “A-1 – A-2”.
nominal-unknown = No usual steel pipe has the nominal size { $text }.
    .hint = Check the figure, or give the outside diameter and the wall: 219x6.
bore-from-nominal = The bores are assumed from nominal sizes, as those of the usual steel pipes; such pipes: { $count }.
    .hint = An error of 1 % in a bore changes the calculated loss by 5 %. Give the walls if they are known.
wall-assumed = The walls are assumed to be those usual for these outside diameters; such pipes: { $count }.
    .hint = Give the walls if they are known.
outer-from-nominal = The outside diameters are assumed from nominal sizes, as those of the usual steel pipes; such sections: { $count }.
    .hint = Give the outside diameters if they are known.
flows-from-loads = The design flows are worked out from the loads and the schedule { $supply }/{ $back } °C; such subscribers: { $count }.
    .hint = Give the design flows if they are known.
inlets-idle = These subscribers are entered at chambers but are taken at the ends of their inlet pipes, which would otherwise carry nothing: { $names }.
    .hint = Clear their connection nodes, or remove inlet pipes that do not exist.
load-far-from-meter = The design flow of “{ $name }” is { $design } m³/h, and { $flow } m³/h was measured.
    .hint = Check the load, the units, and whose archive it is: the metered share is judged by the loads.
point-unread = The instrument at “{ $name }” has no readings, and takes no part in the calculation.
    .hint = If it was read, add its file or sheet.
line-unread = The instrument at “{ $name }” ({ $line }) has no readings, and takes no part in the calculation.
    .hint = If it was read, add its file or sheet.
station-from-gauges = The head of the pumping station { $section } is taken from its gauges: { $head } m.
    .hint = The losses within the station are part of this head, and are not found apart.
rows-doubled = All the rows come in like pairs, so a row may stand for one pipe or for two.
    .hint = Add a column “Line” with “supply” and “return”, or with “both”.
ring-pipes-differ = A section of the ring needs a supply pipe and a return pipe of one diameter.
    .hint = Check the diameters, and put the two pipes’ rows together: the norms are for a pair of like pipes.
pipe-as-half-pair = The pipe has no twin of its diameter, and is counted as a pair of half its length.
    .hint = The norms are for a pair of like pipes. Check the diameters.

## Archives and loggers

readings-skipped = These readings are not used.
    .hint = If they are needed, say where the instrument stood; a meter needs two records at least.
gauge-unconnected = Zero pressures are taken for the time when the gauge was not connected, and are dropped; in all: { $count }.
    .hint = Check that its cock was open during the test.
log-second-skipped = These readings are not used: those of “{ $sheet }” are taken for the same place.
    .hint = The choice can be changed in teplotest-job.xlsx.
archive-pressure-skipped = The archive’s pressures are not used: means of half an hour or more cannot show that the regime was stable.
    .hint = If its sensors are good enough for the test, export the archive of minutes.
ring-flow-unused = This flow is not used: the calculation goes by the supply line’s flow at the source.
    .hint = The index 1 means the supply line, and 2 the return.
archive-step-long = The archives ({ $name }) have a step of { $step } min, and no step lies wholly within the averaging interval ({ $interval } min); the means include time outside it.
    .hint = A stamp is taken as its step’s end. Export a finer archive, or type the mean flow over the interval.
sheet-of-days = The sheet is not read: its rows have dates but no running time of day, as in a daily archive.
    .hint = A test needs an hourly archive or a finer one.
column-noted = The column “{ $caption }” is read as the route’s length, though a note on the sheet suggests “{ $column }”.
    .hint = Say in the caption itself which length it is.
pressure-absolute = The absolute pressure is made a gauge pressure with an atmosphere of 101.325 kPa.
    .hint = Each kilopascal of difference changes the head by 0.1 m; it can be entered as the gauge’s correction.
meters-taken-as-certified = The meters whose archives are used count as certified; such subscribers: { $count }.
    .hint = Whether control tests are due depends on it (cl. 3.12 of the standard).
flows-from-own-schedules = Design flows are found from the subscribers’ loads and own schedules; such subscribers: { $count }.
    .hint = Give the flows if they are known.
not-a-schedule = The subscriber’s temperature schedule cannot be read.
    .hint = It takes two temperatures, the supply’s and the return’s, such as 130/70.
zeros-dropped = From { $from } the flows at “{ $name }” include zeros ({ $count } in all), which are taken for the meter’s fault and dropped.
    .hint = If the flow did stop, choose an averaging interval without that time.
log-far-from-typed = The mean is typed as { $typed }, and the instrument’s log gives { $logged }; the log is used.
    .hint = Check the log’s unit, line and times.
log-not-on-test-date = There are no readings on the test’s date; those of { $day } are used.
    .hint = Correct the test’s date, or export the archives of the right day.
log-of-other-day = The readings are from { $from } to { $to }, and the test was on { $day }.
    .hint = Export the archive of the test’s day, or remove this sheet.
other-day-skipped = The readings from { $from } to { $to } are not used: the test was on { $day }.
    .hint = Export the archive of the test’s day.
clock-differs = A change of regime is recorded here at { $own }, and by the other instruments at { $others }.
    .hint = If its clock is wrong, give a clock correction of { $minutes } min on the sheet of instruments.
clock-not-minutes = The clock correction “{ $text }” is not a number.
    .hint = Type minutes in teplotest-job.xlsx, with a minus for a clock that is fast.
not-a-span = “{ $text }” cannot be read as a regime’s times.
    .hint = Type its beginning and its end in teplotest-job.xlsx: 10:30–12:30.
first-day-taken = A verification is dated by its quarter or month; here and in like cells its first day is taken.
    .hint = If that decides whether it held, enter the exact date.
