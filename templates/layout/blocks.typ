// Each kind of block in a report's body.
#import "common.typ": data, rich, indent
#import "cover.typ" as cover-file: approval, signatures
#import "formulas.typ": formulas

// The program paints tables and figures where these marks land.
#let mark(item, part) = metadata((item.slot, part))

#let capitals(body) = if data.is_strict { upper(body) } else { body }

#let show-table(item, next) = {
  // On the first page the caption takes the room that the header keeps for «Продолжение таблицы».
  block(sticky: true, above: 1.2em, below: 0pt, inset: (bottom: 7pt - item.continuation * 1pt), par(justify: false, rich(item.caption)))
  block(above: 0pt, below: 1.2em, sticky: next.kind == "signatures", grid(
    columns: 100%,
    rows: item.heights.map(height => height * 1pt),
    grid.header(mark(item, 0)),
    // Not `mark`: each call would hash the whole item, and the time would grow as the square of the rows.
    ..for part in range(1, item.heights.len()) { (metadata((item.slot, part)),) },
  ))
}

#let show-figure(item) = block(breakable: false, width: 100%, above: 1.1em, below: 1.2em, {
  align(center, grid(columns: item.width * 1pt, rows: item.height * 1pt, align: top + left, mark(item, 0)))
  align(center, par(justify: false, rich(item.caption)))
})

#let show-annex(item) = if item.letter == "" {
  // A certificate has its own heading, under the approval; this one is for the contents.
  show heading: none
  heading(rich(item.text))
} else {
  let name = [#data.labels.annex #item.letter]
  show heading: align(center, block(sticky: true, below: 1em, par(justify: false, text(size: 14pt, strong[#capitals(name) \ #rich(item.text)]))))
  heading[#name. #rich(item.text)]
}

// A line for each equation; `quad` parts two of them.
#let show-formula(item, next) = {
  let lines = ((),)
  let body = formulas.at(item.id).body
  for child in body.fields().at("children", default: (body,)) {
    if child.func() == h and child.amount == 1em { lines.push(()) } else { lines.at(-1).push(child) }
  }
  for (index, (line, number)) in lines.zip(item.numbers).enumerate() {
    let goes-on = index + 1 < lines.len() or next.kind == "formula" or "lines" in next
    let end = if index + 1 == lines.len() and goes-on [,]
    let formula = math.equation(block: true, line.join() + end)
    block(above: 0.9em, below: 0.9em, breakable: false, sticky: goes-on, grid(columns: (1fr, auto), align: horizon, formula, number))
  }
}

#let show-block(item, next) = {
  let kind = item.kind
  if "lines" in item {
    let body = item.lines.map(rich).join(linebreak())
    block(sticky: next.kind == "formula", width: 100%, par(justify: false, body))
  } else if kind == "paragraph" {
    let body = par(first-line-indent: (amount: if item.indented { indent } else { 0pt }, all: true), rich(item.text))
    // A sentence that leads into a formula or a list, or comes last before the signatures, stays with them.
    let is-short = item.text.map(span => span.text.clusters().len()).sum() < 170
    if next.kind in ("formula", "list", "signatures") or is-short and next.kind == "table" or item.text.last().text.ends-with(":") { block(sticky: true, width: 100%, body) } else { body }
  } else if kind == "heading" and item.number == none {
    align(center, heading(capitals(rich(item.text))))
  } else if kind == "heading" {
    show heading: body => block(sticky: true, inset: (left: indent), body.body)
    heading(level: item.level)[#item.number #rich(item.text)]
  } else if kind == "list" {
    let listed(items) = list(marker: [–], indent: indent / 2, spacing: if data.is_strict { auto } else { 0.7em }, ..items.map(rich))
    if next.kind == "signatures" {
      listed(item.items.slice(0, -1))
      block(sticky: true, width: 100%, above: 0.7em, listed(item.items.slice(-1)))
    } else { listed(item.items) }
  } else if kind == "verdict" {
    block(width: 100%, stroke: 1pt, inset: 8pt, above: 1em, below: 1em, breakable: false, par(rich(item.text)))
  } else if kind == "formula" {
    show-formula(item, next)
  } else if kind == "table" {
    show-table(item, next)
    if item.own_page and next.kind == "table" { colbreak(weak: true) }
  } else if kind == "figure" {
    show-figure(item)
  } else if kind == "annex" {
    show-annex(item)
  } else if kind == "contents" {
    align(center, heading(outlined: false, bookmarked: true, capitals(data.labels.contents)))
    outline(title: none, indent: 1.5em)
  } else if kind == "approval" {
    set par(justify: false, leading: 0.62em)
    // Several people who approve stand side by side, to keep the certificate on one page.
    grid(columns: (1fr, 1fr), column-gutter: 14mm, row-gutter: 1em, ..if calc.odd(data.cover.approves.len()) { ([],) }, ..data.cover.approves.map(person => approval((person,))))
    v(0.6em)
  } else if kind == "signatures" {
    // A firm's title page may have no lines for a commission.
    let lines = dictionary(cover-file).at("signed-by", default: _ => signatures)
    let is-commission = "commission" in item
    let people = if is-commission { data.cover.commission } else { data.cover.signs }
    block(breakable: people.len() > 6, width: 100%, above: 1.6em, if is-commission { lines(people) } else { signatures })
  } else if kind == "page" {
    colbreak(weak: true)
  }
}
