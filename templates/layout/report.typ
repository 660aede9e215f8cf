// The pages of every report. All words and figures come from data.json.
#import "common.typ": data, rich, margins
#import "cover.typ": title-page
#import "blocks.typ": show-block

#set document(title: data.file_title)
#let strict = data.is_strict
#let size = if strict { 14pt } else { 12pt }
#set text(font: ("Liberation Serif", "New Computer Modern Math"), size: size, lang: data.language, hyphenate: false)
// The strict leading gives Word's one and a half lines.
#let (leading, spacing) = if strict { (1.07em, 1.07em) } else { (0.62em, 0.8em) }
#set par(justify: true, leading: leading, spacing: spacing)
// Letters and figures in formulas are the text's own, so that a symbol looks as it does in its legend.
#show math.equation: it => {
  // The first font gives the measures of indices and fractions, and a box keeps its letters from giving their own.
  set text(font: "New Computer Modern Math")
  show [ ].func(): none
  show regex("^[\p{Cyrillic}A-Za-z\p{Greek}0-9][\p{Cyrillic}A-Za-z0-9.,]*$"): own => {
    let style = if own.text.contains(regex("^[A-Za-z]$")) { "italic" } else { "normal" }
    math.class("normal", box(text(font: "Liberation Serif", style: style, top-edge: "bounds", bottom-edge: "bounds", own)))
  }
  it
}
#show heading: set text(size: size)
#show heading: set par(justify: false)
#show heading: set block(above: 1.4em, below: calc.max(0.9em, spacing))
#show heading.where(level: 1): set text(size: 14pt)
#set outline.entry(fill: repeat(gap: 0.15em)[.])
#show outline.entry: set block(above: if strict { leading } else { 0.7em })

#let page-number = context if strict { text(size: 12pt, counter(page).display()) } else {
  text(size: 10pt)[#data.labels.page #counter(page).display() #data.labels.page-of #counter(page).final().first()]
}
// ДСТУ 3008 puts the page number at the top right.
#let is-on-top = data.language == "uk"

#set page(paper: "a4", margin: margins(data.margins))
#if not data.is_list and not data.is_sheet {
  set par(leading: 0.62em, spacing: 0.8em)
  title-page
}
#set page(
  header: if is-on-top { align(right, page-number) },
  footer: if not is-on-top { align(center, page-number) },
)

#let parts = ((wide: data.is_list, blocks: ()),)
#for item in data.blocks {
  if item.kind == "annex" { parts.push((wide: item.wide, blocks: ())) }
  parts.at(-1).blocks.push(item)
}
#for (number, part) in parts.enumerate() {
  page(flipped: part.wide, margin: margins(if part.wide { data.wide_margins } else { data.margins }), {
    // The program asks for this where it saves a page that would be nearly empty.
    set par(leading: 0.52em, spacing: 0.62em) if number in data.tight_parts and not strict
    if data.is_list and number == 0 {
      align(center, block(below: 1.2em, text(size: 14pt, strong[#rich(data.title) #rich(data.subtitle)])))
    }
    let blocks = part.blocks
    let contents = blocks.position(item => item.kind == "contents")
    let shown(from, to, leads: false) = for index in range(from, to) {
      let item = blocks.at(index)
      let is-structural = item.kind == "heading" and item.number == none
      let opens-body = item.kind == "heading" and item.number == "1"
      if index > 0 and number == 0 and not data.is_sheet and (item.kind == "contents" or strict and (is-structural or opens-body)) {
        colbreak(weak: true)
      }
      // The summary is meant for one page.
      set par(leading: 0.52em, spacing: 0.62em) if contents != none and index < contents and not strict
      // What stands before the contents is not listed in them, and a certificate is listed once.
      set heading(outlined: false) if is-structural and (number > 0 or contents != none and index < contents)
      show-block(item, if leads and index + 1 == to and item.kind == "list" { (kind: "signatures") } else { blocks.at(index + 1, default: (kind: none)) })
    }
    // Signatures take the end of the text with them: the most of it that fills under half a page.
    let end = blocks.position(item => item.kind == "signatures")
    if end == none { shown(0, blocks.len()) } else {
      let area = if part.wide { (257mm, 165mm) } else { (165mm, 257mm) }
      let first = calc.max(end - 14, if contents == none { 0 } else { contents + 1 }, ..range(end).filter(index => (
        blocks.at(index).kind in ("heading", "annex", "page", "approval")
      )).map(index => index + int(blocks.at(index).kind != "heading")))
      shown(0, first)
      context {
        let fits(start) = measure(shown(start, end + 1), width: area.at(0)).height < 0.55 * area.at(1)
        let start = range(first, end).find(fits)
        if start == none { shown(first, end + 1) } else {
          // A list that is too long to go along gives its last item.
          shown(first, start, leads: true)
          block(breakable: false, width: 100%, above: if blocks.at(start).kind == "heading" { 1.4em } else { spacing }, shown(start, end + 1))
        }
      }
      shown(end + 1, blocks.len())
    }
    place(metadata((-1, number)))
  })
}
