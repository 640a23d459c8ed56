// The report arrives as JSON, so its text is never read as markup.
#let report = json(bytes(sys.inputs.report))
#let navy = rgb("1d3d57")
#let (good, bad, open) = (rgb("14592c"), rgb("9c1414"), rgb("6f4600"))
#let ink = (
  pass: good, fail: bad, error: bad, invalid: bad, undetermined: navy, declared: navy, incomplete: open, unchecked: open,
  waived: open, warning: open,
)
#let tint = (
  fail: rgb("fae7e5"), invalid: rgb("fae7e5"),
  incomplete: rgb("fcf3dc"), unchecked: rgb("fcf3dc"), waived: rgb("fcf3dc"),
)
#let small(body) = text(size: 8.5pt, weight: "regular", fill: luma(60), body)
#let picture(svg, ..options) = image(bytes(svg), format: "svg", ..options)

// A long report is typeset in parts, and only the last can know how many pages there are.
#let (before, continues) = (report.at("pages_before", default: 0), report.at("continues", default: false))

#set document(title: (report.title, report.subject).filter(part => part != "").join(": "))
#set text(font: "Libertinus Serif", size: 10pt, lang: report.lang, hyphenate: false, ligatures: false)
#set par(leading: 0.5em, spacing: 0.75em)
#set page(
  paper: if report.paper == "a4" { "a4" } else { "us-letter" },
  margin: (x: 17mm, top: 18mm, bottom: 19mm),
  header: context {
    let stations = query(<running>).filter(each => each.location().page() <= here().page())
    if stations.len() > 0 and before + here().page() > 1 { align(right, small(stations.last().value)) }
  },
  footer: context small[
    #report.footer #h(1fr) #report.page #(before + here().page())
    #if not continues [#report.of #(before + counter(page).final().first())]
  ],
)
#show heading.where(level: 1): set text(size: 17pt)
#show heading.where(level: 2): set text(size: 12.5pt, fill: navy)
#show heading: set block(above: 13pt, below: 7pt)
// A word too long for its column may break anywhere, so that it is never clipped.
#let breakable(string) = for (index, word) in string.split(" ").enumerate() {
  if index > 0 { " " }
  if word.clusters().len() > 16 { word.clusters().map(box).join() } else { word }
}
#let lines(notes) = notes.map(note => small(breakable(note))).join(linebreak())

#let draw-cell(each, ..options) = table.cell(fill: tint.at(each.mark, default: none), ..options, {
  let weight = if each.mark in ("", "pass", "advice", "formula", "declared", "undetermined") { "regular" } else { "bold" }
  let is-formula = each.mark == "formula"
  show regex("\\^(\\([\\d/]+\\)|\\d+([.,]\\d+)?)"): power => if is-formula {
    super(typographic: false, power.text.slice(1).trim("(").trim(")"))
  } else { power }
  text(fill: ink.at(each.mark, default: black), weight: weight, if is-formula { each.text } else { breakable(each.text) })
  if each.text != "" and each.notes.len() > 0 { linebreak() }
  if is-formula { each.notes.map(small).join(linebreak()) } else { lines(each.notes) }
})

#let draw-table(each) = {
  set text(size: 9pt)
  let widths = each.columns.map(column => column.width * 1%)
  let inset = (x: 4pt, y: 3.2pt)
  // A row stays on one page with the rows that continue it and with its notes.
  let groups = ()
  for row in each.rows {
    if row.continues { groups.last().push(row) } else { groups.push((row,)) }
  }
  let draw-row(row) = row.cells.map(draw-cell) + if row.notes.len() > 0 {
    (table.cell(colspan: widths.len(), pad(left: 10%, lines(row.notes))),)
  }
  let short(group) = json.encode(group, pretty: false).len() < 3000
  table(
    columns: 100%, inset: 0pt, stroke: (_, y) => if y > 0 { (bottom: 0.4pt + luma(175)) },
    table.header(table(
      columns: widths, inset: inset, stroke: none, fill: rgb("e9edf1"),
      ..each.columns.map(column => strong(column.title)),
    )),
    ..groups.map(group => table.cell(
      breakable: not short(group),
      table(columns: widths, inset: inset, stroke: none, ..group.map(draw-row).flatten()),
    )),
  )
}

#let letterhead = block(width: 100%, stroke: (bottom: 1.5pt + navy), inset: (bottom: 7pt), grid(
  columns: (1fr, auto), align: horizon, column-gutter: 1em,
  text(size: 12pt, fill: navy, {
    if report.agency != "" { strong(breakable(report.agency)); linebreak() }
    report.title
  }),
  if report.logo != "" { picture(report.logo, height: 40pt) },
))
#if before == 0 { letterhead }

#for (index, each) in report.blocks.enumerate() {
  if each.type == "heading" {
    if each.new_page { pagebreak(weak: true) }
    if each.running != "" [#metadata(each.running) <running>]
    heading(level: each.level, breakable(each.text))
  } else if each.type == "paragraph" {
    let leads = report.blocks.at(index + 1, default: each).type in ("table", "fields", "signatures")
    block(sticky: leads, if each.small { small(breakable(each.text)) } else { breakable(each.text) })
  } else if each.type == "list" {
    text(size: 9.5pt, list(..each.lines.map(breakable)))
  } else if each.type == "fields" and each.beside != "" {
    let rows = each.rows.map(((label, string)) => (text(fill: luma(60), label), string)).flatten()
    block(breakable: false, grid(
      columns: (1fr, 92mm), column-gutter: 8pt,
      text(size: 9.5pt, grid(columns: (1fr, auto), column-gutter: 6pt, row-gutter: 5pt, ..rows)),
      picture(each.beside, width: 100%),
    ))
  } else if each.type == "fields" {
    let value(string) = if each.code { text(font: "DejaVu Sans Mono", size: 7.5pt, string) } else { breakable(string) }
    block(sticky: each.code, grid(
      columns: (if each.code { 38% } else { auto }, 1fr), column-gutter: 10pt, row-gutter: 5pt,
      align: if each.code { bottom } else { top },
      ..each.rows.map(((label, string)) => (text(fill: luma(60), breakable(label)), value(string))).flatten(),
    ))
  } else if each.type == "verdict" {
    let colour = ink.at(each.verdict)
    block(
      width: 100%, inset: 9pt, above: 11pt, stroke: (left: 4pt + colour),
      fill: tint.at(each.verdict, default: rgb("e6f3e9")),
      { text(size: 15pt, weight: "bold", fill: colour, each.text); linebreak(); each.detail },
    )
  } else if each.type == "table" {
    draw-table(each)
  } else if each.type == "figure" {
    block(breakable: false, below: 14pt, { picture(each.svg, width: 165mm); small[*#each.title.* #each.note] })
  } else if each.type == "signatures" {
    block(breakable: false, above: 16pt, grid(
      columns: each.roles.map(_ => 1fr), column-gutter: 30pt,
      ..each.roles.map(role => {
        strong(role)
        for label in each.lines {
          block(above: 27pt, width: 100%, stroke: (top: 0.6pt), inset: (top: 3pt), small(label))
        }
      }),
    ))
  }
}
