// The pages of every report. All words and figures come from data.json.
#import "common.typ": data, rich, margins
#import "cover.typ": title-page
#import "blocks.typ": show-block

#set document(title: data.file_title)
#set text(font: ("Liberation Serif", "New Computer Modern Math"), size: 12pt, lang: data.language, hyphenate: false)
#set par(justify: true, leading: 0.62em, spacing: 0.8em)
#show math.equation: set text(font: ((name: "Liberation Serif", covers: regex("\p{Cyrillic}")), "New Computer Modern Math"))
#show heading: set text(size: 12pt)
#show heading: set par(justify: false)
#show heading: set block(above: 1.4em, below: 0.9em)
#show heading.where(level: 1): set text(size: 14pt)
#set outline.entry(fill: repeat(gap: 0.15em)[.])
#show outline.entry: set block(above: 0.75em)

#let page-number = context text(size: 10pt)[
  #data.labels.page #counter(page).display() #data.labels.page-of #counter(page).final().first()
]
// ДСТУ 3008 puts the page number at the top right.
#let is-on-top = data.language == "uk"

#set page(paper: "a4", margin: margins(data.margins))
#if not data.is_list { title-page }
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
    set par(leading: 0.52em, spacing: 0.62em) if number in data.tight_parts
    if data.is_list and number == 0 {
      align(center, block(below: 1.2em, text(size: 14pt, strong[#rich(data.title) #rich(data.subtitle)])))
    }
    for (index, item) in part.blocks.enumerate() {
      show-block(item, part.blocks.at(index + 1, default: (kind: none)))
    }
    place(metadata((-1, number)))
  })
}
