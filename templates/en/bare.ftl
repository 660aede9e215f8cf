## The bare surfaces survey workbook

method-bare = TsE-0002, bare surfaces
    .also = bare surfaces | uninsulated | missing insulation | TsE-0002 section 9
example-bare = Insulation defects (three examples from clause 9.4 of TsE-0002 and four invented ones)
    .names = ТК-=TK-
example-in-soil = Road crossing
example-in-channel = Duct by the store
example-collector = Boiler house header
example-tank = Deaerator tank

sheet-defects = Defects
    .also = Insulation defects | Defect list
    .title = Sections and equipment without thermal insulation
    .hint = One row per defect. Fill in only the columns that apply to its kind.
defect-place = Location
    .match = name | place | section | address
    .extra = defect
    .hint = Where the defect was found.
defect-kind = Kind
    .match = type | element | component
    .extra = defect surface
    .hint = A plain “pipe”, walls and fittings are calculated from Tables 6 and 7, from 100 °C up; pipes in air, in soil and in a duct from the formulas, at any temperature.
defect-pipe = pipe
    .also = pipeline | indoor pipe | pipe indoors | pipe by table
defect-wall = flat wall
    .also = wall | flat surface
defect-valve = gate or globe valve
    .also = gate valve | globe valve | valve
defect-joint = expansion joint
    .also = compensator
defect-pipe-in-air = pipe in air
    .also = pipe in the open air | outdoor pipe | above ground | above-ground pipe
defect-pipe-in-soil = pipe in soil
    .also = in soil | buried pipe | direct-buried
defect-pipe-in-channel = pipe in a duct
    .also = pipe in duct | in a duct | ducted
defect-bore = Bore or nominal diameter
    .match = bore | internal diameter | inner diameter | inside diameter | nominal diameter | nominal size | dn | di
    .hint = Used to take the losses from the tables. One of the two diameters is enough: the other is taken as for a standard pipe.
defect-outer = Outside diameter
    .match = outer diameter | external diameter | od | d out
    .vague = diameter
    .hint = Used in the formulas. It may be written with the wall thickness: 219x6.
defect-length = Length
    .match = l
    .extra = pipe bare uninsulated without insulation
    .hint = For pipes: the total length without insulation.
defect-area = Area
    .extra = surface wall
    .hint = For flat walls.
defect-count = Quantity
    .match = qty | count
    .hint = For valves and expansion joints.
defect-water = Fluid temperature
    .match = surface temperature | water temperature | start temperature
    .extra = mean average pipe
    .hint = The mean over the operating time; for a long pipe, at its start.
defect-end-water = Temperature at the end
    .match = end temperature
    .extra = fluid surface water pipe
    .hint = For a pipe longer than 100 m; the mean of the two temperatures is used.
defect-ambient = Ambient temperature
    .match = air temperature | soil temperature | ground temperature
    .hint = Of the air, the soil or the air in the duct, averaged over the operating time.
defect-wind = Wind speed
    .match = wind
    .extra = velocity
    .hint = For a pipe in air; 0 indoors.
defect-depth = Burial depth
    .match = depth
    .extra = axis laying
    .hint = For a pipe in soil: from ground level to the axis.
defect-soil = Soil
    .match = soil moisture | soil type
    .hint = For a pipe in soil: dry, moderately moist or wet.
soil-dry = dry
soil-medium = moderately moist
    .also = medium
soil-wet = wet
    .also = saturated
defect-transfer = Heat transfer coefficient
    .match = heat transfer | α
    .hint = For a pipe in a duct, from 5 to 10. The default is 10.
defect-hours = Annual operating time
    .match = operating time | operating hours | running hours
    .extra = year
    .hint = If it differs from that on the general sheet.
defect-price = Repair cost
    .match = cost | repair price
    .extra = insulation reinstatement rub uah kzt currency units
    .hint = In the same currency and units as the tariff. The payback period is calculated from it.

## Errors and warnings

bore-not-within-pipe = The bore { $text } is not less than the outside diameter.
    .hint = Check both diameters, or leave only one.
pipe-not-buried = At a depth of { $text } the pipe is not covered by soil.
    .hint = Enter the depth to the pipe axis in metres.
table-cell-doubtful = The result rests on a value in Table 6 or 7 of TsE-0002 that is out of line with its neighbours and is probably wrong.
    .hint = The value is taken as printed. For a pipe, it can be checked by choosing the kind “pipe in air”.
wind-not-in-table = Tables 6 and 7 of TsE-0002 do not allow for wind, so it has been ignored; in wind the losses are several times higher.
    .hint = For an outdoor pipe, choose the kind “pipe in air”.
input-of-other-kind = “{ $column }” is not used for the kind “{ $kind }”.
    .hint = Check the kind of defect, or clear the cell.
kind-by-cells = From the data given, the pipe is calculated as “{ $kind }”.
    .hint = Choose that kind, or clear the cells that do not apply.
diameters-of-two-pipes = The bore and the outside diameter seem to be of different pipes; a standard pipe is known by the outside one.
    .hint = Correct one of them. The outside diameter is without insulation.
pipe-outside-table = Table 6 of TsE-0002 covers { $coldest }…{ $hottest } °C and bores of { $least }…{ $most } mm, so the pipe is calculated from its formulas (58) and (59) with a wind of { $wind } m/s.
    .hint = If the pipe is in the open air, enter the wind speed.
wall-outside-table = Table 6 of TsE-0002 gives the losses of a flat wall only for { $coldest }…{ $hottest } °C, and the standard has no formula for it.
    .hint = Check the temperature. A cylindrical vessel can be entered as a pipe in air; otherwise the row is left out of the total.
fitting-outside-table = Table 7 of TsE-0002 covers only { $coldest }…{ $hottest } °C and nominal diameters of { $least }…{ $most } mm, and the standard has no formula for fittings.
    .hint = Check the temperature and the diameter. A fitting can be entered as a pipe in air with its equivalent length; otherwise the row is left out of the total.
amount-of-other-kind = “{ $column }” does not apply to the kind “{ $kind }”, whose size is given only by the “{ $other }” column.
    .hint = Clear the cell and enter the total size of all such defects.
long-pipe-one-temperature = A pipe longer than 100 m has only one temperature; it is taken as the mean.
    .hint = Measure the temperature at the start and at the end of the pipe.
tariff-unknown = No tariff is given, so the cost of the losses and the payback of repairs are not calculated.
    .hint = Enter the tariff per Gcal on the general sheet.

## Report

title-bare = Technical report
    .subtitle = on heat losses due to missing or damaged thermal insulation
verdict-bare = The heat lost through { $count } insulation { $count ->
        [one] defect
       *[other] defects
    } is { $loss } Gcal a year.
table-defects = Defects found
    .sheet = Defects
heading-diameter = Diameter, mm
heading-amount = Quantity $L$
heading-amount-unit = Unit
heading-of-coolant = fluid $t$~1~
group-measured-water = Measured, °C
table-by-tables = Losses found from Tables 6 and 7 of TsE-0002
    .sheet = From tables
group-unit-loss = Loss per unit of size, kcal/h
heading-q-bare = bare $q$~1~
heading-q-insulated = insulated $q$~2~
heading-hourly-loss = Loss $Q$, kcal/h
note-doubtful-cell = \* The value in the copy of TsE-0002 used is probably wrong; it is taken uncorrected.
table-by-formulas = Losses found from the formulas
    .sheet = From formulas
heading-thermal-resistance = Σ$R$, m·h·°C/kcal
given-in-air = in air: $V$ = { $wind } m/s, α = { $transfer }
given-in-soil = in soil: $a$ = { $depth } m, λ~soil~ = { $conductivity }
given-in-channel = in a duct: α = { $transfer }, $r$~in~ = { $radius } m
note-outside-table = \* The temperature or diameter is outside Table 6 of TsE-0002, so the formula is used.
table-ranked-defects = Defects in descending order of annual loss
    .sheet = Losses and payback
heading-yearly-loss = Annual loss, Gcal
note-whole-loss = \* Based on the whole loss; a small part of it will remain after the repair, so the period will be somewhat longer.
figure-defect-losses = Annual losses by defect number
key-excess-loss = from tables, above the insulated loss
key-whole-loss = from formulas, whole loss
