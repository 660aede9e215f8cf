## The front matter, the engineer’s own words, and the certificate

sheet-own-text = Text
    .also = Report text
    .title = Your own text and pictures for the report and the certificate
    .hint = An optional sheet. A row is a paragraph. Insert pictures on this sheet over the cells, one under another, and give each a row with its caption.
own-part = Part
    .hint = Where the text goes. It holds for the rows below too.
own-text = Text
    .hint = It is printed as typed. For a scheme or a picture it is the caption.
own-deadline = Deadline
    .also = Date
    .hint = For a measure only.
own-person = Responsible
    .also = Person
    .hint = For a measure only.
own-basis = Basis
    .also = Basis of the work
own-object = Description of the facility
    .also = Facility | Object
own-course = Course of the test
    .also = Course of the work
own-inspection = Findings of the inspection
    .also = Inspection
own-conclusion = Conclusion
    .also = Conclusions | Further conclusions
own-measure = Measure
    .also = Measures
own-scheme = Scheme
    .also = Diagram
own-picture = Picture
    .also = Photograph | Photo | Figure
own-act-number = Certificate number
own-text-unread = The sheet “{ $table }” is not read: it lacks the columns “Part” and “Text”.
    .hint = Take this sheet from a new blank workbook, or rename yours.
own-part-unknown = The part that this text goes to is not known.
    .hint = Choose one of: { $choices }.
own-text-formula = The cell holds an error or an uncalculated formula, not text.
    .hint = Type the text again; if it begins with “=” or “-”, put an apostrophe first.
own-deadline-unused = A deadline and a person are printed only with a measure.
    .hint = Choose the part “Measure”, or clear these cells.
own-pictures-differ = The sheet’s pictures ({ $pictures }) are not as many as their captions ({ $captions }).
    .hint = Each picture needs a row “Scheme” or “Picture” with its caption, in the same order. Place pictures over the cells, and save the workbook as xlsx.
own-picture-unreadable = The picture with this caption cannot be printed.
    .hint = Insert it as PNG or JPEG, and not as a metafile, a chart, a shape or a link.
setting-layout = Layout
    .hint = Strict: 14 pt, one and a half lines, and each part under a heading in capitals on a new page, after GOST 7.32 and DSTU 3008.
layout-usual = usual
layout-strict = strict
role-chairs = Chair of the commission
    .also = chair | chairman
role-member = Member of the commission
    .also = member
word-where = where
formula-cited = { "[" }1, { $count ->
        [1] formula
       *[other] formulas
    } { $numbers }]
heading-subject = Concerns
heading-remark = Remark
part-documents = Normative documents and sources
document-hydraulic = RD 153-34.1-20.526-00. Guidelines for testing water heating networks for hydraulic losses without disturbing their operation (the RD). In Russian.
document-thermal = TsE-0002. Method for hydraulic tests of heating networks and for thermal tests to determine heat losses. Kyiv: Ukrzaliznytsia, 2003. In Ukrainian.
document-jumper = { document-thermal }
document-norm = { document-thermal }
document-bare = { document-thermal }
document-balancing = Saprykin I. M. A method of checking the quality of balancing in heat supply systems. An article, in Russian.
document-retrofit = Aleksakhin O. O., Boblovskyi O. V., Zharyi K. O. et al. Thermal regimes of a heating network when buildings are insulated. An article, in Ukrainian.
document-regime = Kidun N. M. Heat Sources and Heat Supply Systems. A textbook. Gomel: Sukhoi State Technical University, 2023. In Russian.
document-insulation = { document-regime }
document-strength = { document-regime }
document-order-511 = Order No. 511 of the Russian Ministry of Energy of 14 May 2025, Rules for the technical operation of heat supply facilities and heat-consuming installations (Order No. 511).
document-order-325 = Order No. 325 of the Russian Ministry of Energy of 30 December 2008, Procedure for setting the norms of losses in the transmission of heat and heat carrier (Order No. 325).
part-symbols = Symbols and abbreviations
symbols-hydraulic = s, r – the supply and the return line; $D$~in~, $L$ – a pipe’s bore and length; $K$~e~ – equivalent roughness; $S$ – hydraulic resistance; λ – friction factor; Σξ – sum of the local loss coefficients; $H$, Δ$H$ – total head and its loss; $h$ – measured head loss over the calculated one; δ – loss of flow capacity; $P$ – confidence level; { symbols-code }
symbols-jumper = s, r – the supply and the return line; $G$ – water flow; $K$~e~ – equivalent roughness; $S$ – hydraulic resistance; λ – friction factor; β – the actual λ over the design one; Σξ – sum of the local loss coefficients; $H$, Δ$H$ – total head and its loss; $P$ – confidence level; { symbols-code }
symbols-norm = s, r – the supply and the return line; $d$, $L$ – a pipe’s diameter and length; $M$ – material characteristic, the outer diameter times the length; φ – share of the network’s material characteristic; $q$~n~, $Q$~n~ – normative loss of a metre and of a section; β – factor for local losses; $K$ – actual loss over the normative one; { symbols-code }
symbols-thermal = $G$ – water flow; $P$ – confidence level; { symbols-norm }
symbols-balancing = $q$~del~ – delivered load, as a share of the one required; $g$ – water flow over the design one; $p$, $f$ – a building’s heat loss and radiator surface over the design ones; τ~1~, τ~2~ – inlet and outlet water temperatures; $u$ – mixing ratio; $P$ – confidence level; { symbols-code }
symbols-bare = $q$, $Q$ – specific and total heat loss; $t$~1~, $t$~0~ – temperatures of the coolant and the surroundings; $R$ – thermal resistance; α – heat transfer coefficient; { symbols-code }
symbols-retrofit = s, r – the supply and the return line; μ – a building’s load after insulation over that before; β – the same ratio of the flows; $q$, $Q$ – specific and total heat loss; τ – water temperature; $G$ – its flow; { symbols-code }
symbols-regime = s, r – the supply and the return line; DHW – domestic hot water; $Q$ – heat load; $G$ – water flow; $H$ – head; τ~1~, τ~2~, τ~3~ – water temperatures in the supply and the return line and after mixing; $u$ – mixing ratio; { symbols-code }
symbols-insulation = $q$, $Q$ – heat loss of a metre of pipe and of a site; $R$ – thermal resistance; λ – conductivity; α – heat transfer coefficient; μ – factor for local losses; η – efficiency of the insulation; τ, $t$~0~ – temperatures of the coolant and the surroundings; { symbols-code }
symbols-strength = σ, [σ] – equivalent and allowable stress; τ – torsional stress; δ – wall thickness; $p$ – gauge pressure; $l$ – span between supports; $f$ – equivalent friction coefficient; { symbols-code }
symbols-code = control code – the code on the pages of the report’s original, which ties it to its input data.
part-introduction = Introduction
introduction-hydraulic = This report has the results of a test of a water heating network for hydraulic losses, made to [1] with the consumers connected. They serve to work out hydraulic regimes and to plan flushing and repairs.
introduction-jumper = This report has the results of hydraulic tests made with the consumers shut off. They serve to work out hydraulic regimes and to plan flushing and repairs.
introduction-thermal = This report has the results of a test of a water heating network for heat losses on a circulating ring. They serve to set the norm of losses and to plan repairs of the insulation.
introduction-norm = This calculation sets a year’s norm of heat and water losses. It serves for planning, and for comparison with the actual losses.
introduction-balancing = This report assesses the balancing of heating systems by the method of [1], and lists the work that they need.
introduction-bare = This report estimates the heat lost through defects of insulation by section 9 of [1], and ranks their repair.
introduction-retrofit = This calculation follows the method of [1]. It serves to choose the order in which buildings are insulated, and their regime afterwards.
introduction-regime = This calculation follows [1]. It serves to choose the pumps, the consumers’ connections and the throttling devices when a network is commissioned.
introduction-insulation = This estimate follows [1]. It serves to check existing insulation, and for a first choice of its thickness.
introduction-strength = This estimate follows [1]. It serves as a first check of pipes, spans and supports.
introduction-duty = Such tests are made once in five years.
introduction-duty-order = By cl. { $clause } of Order No. 511 such tests are made at least once in five years.
introduction-firm = The work was done by { $firm }.
introduction-firm-client = The work was done by { $firm } for { $client }.
introduction-basis = *Basis of the work.*
part-course-of-work = Course of the work
measures-planned = Table { REF("measures") } has the measures that are planned.
measures-recommended = Table { REF("measures") } has the recommended measures; the client sets their dates and assigns them.
table-measures = Measures
    .sheet = Measures
part-readings = The readings that were averaged
part-own-schemes = Schemes
part-own-pictures = Pictures and copies of documents
act-table-prefix = T.
act-title = Certificate No. { $number } of the test of a heating network { $kind }
act-place-and-date = *Place and date:* { $place }, { $date }
act-basis = *Basis:*
act-basis-usual = the periodic testing of the heating network.
act-basis-order = cl. { $clause } of the Rules approved by Order No. 511 of the Russian Ministry of Energy of 14 May 2025.
act-commission = *The commission, consisting of:*
act-tested = certifies that the heating network was tested { $kind } on { $date }.
act-how-hydraulic = The test was made in normal operation, with the consumers connected, on a network of { $sections } { $sections ->
        [one] section
       *[other] sections
    }. Pressure was read on { $gauges } { $gauges ->
        [one] gauge
       *[other] gauges
    }, and flow at { $meters } { $meters ->
        [one] point
       *[other] points
    }.
act-how-thermal = The test was made on the circulating ring { $ring }, { $length } m long, at a flow of { $flow } t/h with the supply line starting at { $supply } °C.
act-how-jumper = The test was made on a circulating ring from the source “{ $source }”, on a route of { $length } m, at flows of up to { $flow } m³/h.
act-method = The results are worked out to { $basis }.
act-forms-order = The results are set out in the forms of appendix { $appendix } to Order No. 511.
act-established = *The commission established:*
act-nothing-established = No reliable results were obtained.
act-conclusion = *Conclusion.*
act-reservations = *Coverage and reservations:*
act-measures = *Measures planned:*
act-deadline = (by { $deadline })
act-person = (responsible: { $person })
act-recommended = *The commission recommends:*
act-attachments = *Attachments.*
act-attachment = Attachment to the certificate
act-copies = The certificate is made in two copies.
no-certificate = Only a test of a network has a certificate.
    .hint = Take act and act-docx out of the formats. Nor is there a separate one where a firm’s template replaces it.
verify-certificate-alone = The file holds the test’s certificate alone.
web-get-docx = Word copy
web-get-act = Certificate (PDF)
web-get-act-docx = Certificate for Word
table-readings = Readings within the interval of averaging
    .sheet = Readings
readings-regime = Regime
readings-count = Number of readings
readings-unit = Unit
readings-values = Readings
readings-range = from { $least } to { $most }
readings-note = The readings are without the certificates’ corrections. Of more than 40 readings, the least and the greatest are given. The full logs are part of the input data.
