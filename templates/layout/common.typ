#let data = json("/data.json")
#let indent = 12.5mm

#let margins(sides) = sides.pairs().map(((side, points)) => (side, points * 1pt)).to-dict()

#let compound = regex("\\S+[/–][\\p{L}\\d(]\\S*|\\p{Lu}\\p{L}{1,2}-\\d+")

// Text arrives as styled spans of plain strings, so nothing in it is ever run as markup.
#let rich(spans) = for span in spans {
  let body = text(span.text)
  // A unit or a range stays on one line. A box, unlike a joiner, adds nothing to the PDF's text.
  if span.text.contains(compound) {
    body = { show compound: word => if word.text.clusters().len() <= 14 { box(word) } else { word }; body }
  }
  if span.subscript { body = sub(typographic: false, size: 0.72em, baseline: 0.15em, body) }
  if span.superscript { body = super(typographic: false, size: 0.72em, baseline: -0.35em, body) }
  if span.italic { body = text(style: "italic", body) }
  if span.bold { body = text(weight: "bold", body) }
  body
}

// A line to write on, with what belongs there named under it.
#let blank(hint, width: 100%) = box(width: width, baseline: 8pt, {
  v(13pt)
  block(width: 100%, above: 0pt, stroke: (top: 0.5pt), inset: (top: 2.5pt), align(center, text(size: 8pt, hint)))
})

#let rule(width) = box(width: width, height: 0pt, baseline: 1.5pt, stroke: (bottom: 0.5pt))

#let or-blank(value, hint, width: 100%) = if value == none {
  if hint == none { rule(width) } else { blank(hint, width: width) }
} else { value }
