# Small words, and the ways in which labels are joined.
"yes":
  en: "yes"
  es: sí
"no":
  en: "no"
  es: "no"
or: {en: or, es: o}
years: {en: years, es: años}
numbered:
  en: "{label} {tag}"
  es: "{label} {tag}"
within:
  en: "{outer} › {inner}"
  es: "{outer} › {inner}"
bracketed:
  en: ({text})
  es: ({text})
operation:
  en: "{first} {sign} {second}"
  es: "{first} {sign} {second}"
either:
  en: "{first} or {second}, as applies"
  es: "{first} o {second}, según el caso"
from_table:
  en: table {name} for {of}
  es: tabla {name} para {of}
function_min:
  en: least of {of}
  es: el menor de {of}
function_max:
  en: greatest of {of}
  es: el mayor de {of}
function_abs:
  en: size of {of}
  es: valor absoluto de {of}
schema_title:
  en: pumpcheck spec, format {format}
  es: Ficha de pumpcheck, formato {format}
quoted:
  en: “{text}”
  es: «{text}»
own_loss:
  en: "{name} (K = {loss})"
  es: "{name} (K = {loss})"
phases:
  en: "Phases: each with a name, and any keys that differ"
  es: "Fases: cada una con su nombre y los datos que cambian"
pumps:
  en: Pumps {tags}
  es: Bombas {tags}
months:
  en: months
  es: meses
