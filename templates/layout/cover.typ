// The title page and the signature blocks.
#import "common.typ": data, rich, blank, or-blank

#let cover = data.cover
#let labels = data.labels

#let bold(value) = if value != none { strong(value) }

#let name-width(person) = if person.name == none { 0pt } else { measure(text(person.name)).width }

#let approval(people) = for person in people {
  block(below: 1.4em, stack(
    spacing: 0.75em,
    strong(upper(person.role)),
    or-blank(person.post, labels.sign-post),
    // A name that is too long to stand beside the signature goes under it.
    layout(area => if name-width(person) > area.width - 30mm {
      stack(spacing: 12pt, blank(labels.sign-signature, width: 27mm), person.name)
    } else {
      grid(
        columns: (27mm, 1fr), column-gutter: 3mm, align: horizon,
        blank(labels.sign-signature), or-blank(person.name, labels.sign-name),
      )
    }),
    pad(top: 4pt, cover.blank_date),
  ))
}

#let title-parts = {
  let top = {
    if data.logo != none { block(below: 4mm, image(data.logo, height: 18mm, width: 70mm, fit: "contain")) }
    or-blank(bold(cover.firm), labels.cover-firm, width: 130mm)
    v(12mm)
    grid(columns: (1fr, 1fr), column-gutter: 14mm, align: left, approval(cover.agrees), approval(cover.approves))
  }
  let middle = {
    block(text(size: 1.5em, strong(upper(rich(data.title)))))
    block(above: 1.1em, text(size: 1.17em, rich(data.subtitle)))
    block(above: 1.4em)[#labels.cover-number #or-blank(cover.number, none, width: 30mm) #cover.report_date]
    block(above: 2.2em, text(size: 1.17em, or-blank(bold(cover.object), labels.cover-object, width: 130mm)))
    if cover.district != none { block(above: 1em, cover.district) }
    v(10mm)
    align(left, {
      block[#labels.cover-client: #or-blank(cover.client, none, width: 1fr)]
      block(above: 1.1em, cover.test_date)
    })
  }
  let bottom = [#or-blank(cover.town, labels.cover-town, width: 50mm), #or-blank(cover.year, none, width: 12mm)]
  (top, middle, bottom).map(part => block(width: 100%, align(center, { set par(justify: false); part })))
}

// Long names and many signatories shrink the type rather than spill onto a second page.
#let title-page = layout(area => {
  let fits(size) = measure(text(size: size, stack(..title-parts)), width: area.width).height < area.height - 10mm
  set text(size: ((12pt, 10pt, 8pt).filter(fits) + (6pt,)).first())
  block(height: 100%, stack(spacing: 1fr, ..title-parts))
})

#let signed-by(people) = context {
  set par(justify: false, leading: 0.55em)
  let names = calc.min(calc.max(49mm, ..people.map(name-width)) + 1pt, 75mm)
  // Many signatories are set smaller, to keep a certificate on one page.
  let is_crowded = people.len() > 4
  set text(size: 10pt) if is_crowded
  for (index, person) in people.enumerate() {
    block(above: if is_crowded { 0.7em } else { 1.2em }, breakable: false, {
      if index == 0 or people.at(index - 1).role != person.role { block(below: 0.65em, person.role) }
      // The line to sign on is level with a post's last line.
      let typed(value, hint) = if value == none { blank(hint) } else { pad(bottom: 8pt, value) }
      grid(
        columns: (1fr, 30mm, names), column-gutter: 6mm, align: bottom,
        typed(person.post, labels.sign-post), blank(labels.sign-signature), typed(person.name, labels.sign-name),
      )
    })
  }
}

#let signatures = signed-by(cover.signs)
