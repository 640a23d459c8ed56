// The letter arrives as JSON, so its text is never read as markup.
#let letter = json(bytes(sys.inputs.report))
#let grey(body) = text(fill: luma(70), weight: "regular", body)
// A word too long for its line may break anywhere, so that it is never clipped.
#let breakable(string) = for (index, word) in string.split(" ").enumerate() {
  if index > 0 { " " }
  if word.clusters().len() > 40 { word.clusters().map(box).join() } else { word }
}

#set document(title: letter.title)
#set text(font: "Libertinus Serif", size: 10.5pt, lang: letter.lang, hyphenate: false, ligatures: false)
#set par(leading: 0.5em, spacing: 0.7em)
#set page(
  paper: if letter.paper == "a4" { "a4" } else { "us-letter" },
  margin: (x: 22mm, top: 17mm, bottom: 20mm),
  footer: context text(size: 8.5pt, grey[
    #letter.reference #h(1fr) #letter.page #counter(page).display() #letter.of #counter(page).final().first()
  ]),
)

#block(width: 100%, stroke: (bottom: 1.2pt + rgb("1d3d57")), inset: (bottom: 7pt), grid(
  columns: (1fr, auto), align: horizon,
  text(size: 14pt, weight: "bold", breakable(letter.agency)),
  if letter.logo != "" { image(bytes(letter.logo), format: "svg", height: 40pt) },
))
#align(right, {
  strong(letter.title)
  for part in (letter.reference, letter.file_number, letter.dateline) { if part != "" { linebreak(); breakable(part) } }
})
#block({ strong(breakable(letter.addressee)); linebreak(); letter.salutation })
#for part in letter.opening { par(breakable(part)) }
#par(strong(letter.verdict))

#for each in letter.observations {
  block(above: 10pt, breakable: json.encode(each).len() > 1500, grid(
    columns: (7mm, 1fr),
    strong(str(each.number) + "."),
    {
      strong(breakable(each.heading))
      if each.mark != "" { grey("  [" + each.mark + "]") }
      for (label, line) in each.lines {
        linebreak()
        if label != "" { emph(label + " ") }
        breakable(line)
      }
      if each.answer != "" {
        block(width: 100%, above: 6pt, inset: (bottom: 11pt), stroke: (bottom: (dash: "dotted")), grey(each.answer))
      }
    },
  ))
}
#v(4pt)
#for note in letter.notes { par(breakable(note)) }
#block(breakable: false, width: 100%, {
  par(letter.reply)
  align(center, {
    letter.closing
    v(26pt)
    line(length: 65mm, stroke: 0.6pt)
    breakable(letter.reviewer)
    linebreak()
    breakable(letter.agency)
  })
})
