# What commands print on a terminal.
clause:
  en: "Clause: {citation}"
  es: "Numeral: {citation}"
help:
  en: "What to do: {remedy}"
  es: "Qué hacer: {remedy}"
same_cause:
  en: "Until this is mended, these cannot be checked: {rules}."
  es: "Mientras no se corrija, no se pueden revisar: {rules}."
passes:
  en: "Passed:"
  es: "Cumplen:"
to_supply:
  en: "To supply:"
  es: "Por indicar:"
to_declare:
  en: "To answer under declared (pumpcheck rules PACK shows the questions):"
  es: "Por responder en declared (pumpcheck rules PAQUETE muestra las preguntas):"
assumed:
  en: "Assumed: {assumptions}"
  es: "Supuestos: {assumptions}"
packs:
  en: "packs: {packs}"
  es: "paquetes: {packs}"
partial: {en: partial, es: parcial}
rule_count:
  en: "Rules: {count}. Source: {document}"
  es: "Reglas: {count}. Fuente: {document}"
more_of_packs:
  en: pumpcheck rules PACK lists a pack's rules and questions; pumpcheck explain RULE explains one.
  es: pumpcheck rules PAQUETE muestra sus reglas y preguntas; pumpcheck explain REGLA explica una.
questions:
  en: Questions, answered under declared
  es: Preguntas, que se responden en declared
all_facts:
  en: what rules and claims can name. In a claim, write pumps.ID for pump, and force_main.segments[0] for segment.
  es: >-
    lo que pueden nombrar reglas y cifras. En claims, escriba pumps.CLAVE en vez de pump, y force_main.segments[0] en
    vez de segment.
answer: {en: Answer, es: Respuesta}
field_source: {en: Source, es: Fuente}
field_severity: {en: Severity, es: Gravedad}
field_each: {en: For each, es: Para cada}
field_when: {en: Applies when, es: Aplica si}
field_requires: {en: Requires, es: Exige}
field_limits: {en: Limits, es: Límites}
field_where: {en: Where, es: Donde}
field_why: {en: Why, es: Motivo}
field_reading: {en: Our reading, es: Interpretación}
field_remedy: {en: What to do, es: Qué hacer}
field_help: {en: Note, es: Nota}
field_value: {en: Value, es: Valor}
field_formula: {en: Formula, es: Fórmula}
field_used_by: {en: Used by, es: Lo usan}
old:
  en: "Old: {path}:"
  es: "Anterior: {path}:"
new:
  en: "New: {path}:"
  es: "Nueva: {path}:"
inputs_changed: {en: Inputs changed, es: Datos modificados}
facts_moved: {en: Results that moved, es: Resultados que cambian}
energy_and_cost: {en: Energy and cost, es: Energía y costo}
same_inputs: {en: The inputs are the same., es: Los datos son los mismos.}
findings_newly_failing: {en: Newly failing, es: Nuevos incumplimientos}
findings_still_failing: {en: Still failing, es: Siguen sin cumplirse}
findings_newly_waived:
  en: Failing, and now waived
  es: No se cumplen, y ahora tienen excepción autorizada
findings_now_undetermined: {en: Now undetermined, es: Ahora indeterminados}
findings_no_longer_checked:
  en: No longer checked, which is not the same as fixed
  es: Ya no se revisan, que no es lo mismo que corregidos
findings_data_removed:
  en: Pass only because data was removed, which is not the same as fixed
  es: Solo cumplen porque se quitaron datos, que no es lo mismo que corregidos
findings_limit_loosened:
  en: Pass only under a looser limit, which is not the same as fixed
  es: Solo cumplen con un límite menos estricto, que no es lo mismo que corregidos
findings_fixed: {en: Fixed, es: Corregidos}
findings_settled:
  en: Were undetermined, and now pass
  es: Eran indeterminados y ahora cumplen
coverage:
  en: "Computed: {computed}. Asked: {asked}. Not covered: {left}."
  es: "Calculadas: {computed}. Por declarar: {asked}. No cubiertas: {left}."
field_in_words:
  en: In words
  es: En palabras
field_applies:
  en: For
  es: Se aplica a
word_at_least:
  en: is at least
  es: es al menos
word_at_most:
  en: is at most
  es: es como máximo
word_over:
  en: is over
  es: es mayor que
word_under:
  en: is under
  es: es menor que
word_is:
  en: is
  es: es
word_is_not:
  en: is not
  es: no es
word_and:
  en: and
  es: y
word_or:
  en: or
  es: o
word_not:
  en: not
  es: no
word_in:
  en: is among
  es: está entre
word_if:
  en: if
  es: si
word_else:
  en: or else
  es: y si no,
word_given:
  en: is given
  es: se indica
word_any:
  en: for some
  es: para alguna
word_all:
  en: for all
  es: para todas
word_declared:
  en: the answer to “{name}”
  es: la respuesta a «{name}»
