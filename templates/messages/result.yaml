# Verdicts, and the notices that go with them.
pass: {en: Complies, es: Cumple}
fail: {en: Does not comply, es: No cumple}
incomplete:
  en: "Incomplete: data is missing"
  es: "Incompleto: faltan datos"
unchecked:
  en: "Incomplete: no guideline rule applies; choose a pack for this kind of station"
  es: "Incompleto: no aplica ninguna regla de una norma; elija un paquete para este tipo de estación"
invalid: {en: Could not be read, es: No se pudo leer}
with_waivers:
  en: "waived failures: {count}"
  es: "incumplimientos con excepción autorizada: {count}"
with_exemptions:
  en: "exemptions: {count}"
  es: "exenciones: {count}"
exemption:
  en: "{ground}: {rules}."
  es: "{ground}: {rules}."
by_waiver:
  en: Not met, and waived by {who}
  es: No se cumple, con excepción autorizada por {who}
by_override:
  en: Checked as the pack “{pack}” overrides them, and not as published
  es: Se revisan como las modifica el paquete «{pack}», y no como se publicaron
by_statement:
  en: Exempt on the applicant's word (“{label}”, {answer})
  es: Exento por declaración del solicitante («{label}», {answer})
with_remarks:
  en: "remarks of lower severity: {count}"
  es: "observaciones de menor gravedad: {count}"
nothing_applies:
  en: No rule of the pack “{pack}” applies to this system, so it has checked nothing.
  es: Ninguna regla del paquete «{pack}» aplica a este sistema, por lo que no ha revisado nada.
partial:
  en: "The pack “{pack}” is partial. It leaves out: {left_out}."
  es: "El paquete «{pack}» es parcial. No cubre: {left_out}."
count_pass:
  en: "passed: {count}"
  es: "cumplen: {count}"
count_error:
  en: "errors: {count}"
  es: "errores: {count}"
count_warning:
  en: "warnings: {count}"
  es: "advertencias: {count}"
count_advice:
  en: "advice: {count}"
  es: "recomendaciones: {count}"
count_waived:
  en: "waived: {count}"
  es: "con excepción autorizada: {count}"
count_undetermined:
  en: "undetermined: {count}"
  es: "indeterminados: {count}"
specs:
  en: "{count} specs; {parts}"
  es: "{count} fichas; {parts}"
specs_pass:
  en: "complying: {count}"
  es: "cumplen: {count}"
specs_fail:
  en: "not complying: {count}"
  es: "no cumplen: {count}"
specs_incomplete:
  en: "incomplete: {count}"
  es: "incompletas: {count}"
specs_unchecked:
  en: "not checked: {count}"
  es: "sin revisar: {count}"
specs_invalid:
  en: "unreadable: {count}"
  es: "ilegibles: {count}"
others:
  en: and {count} more
  es: y {count} más
needed_by:
  en: "{label}. {reason} Needed by {rules}."
  es: "{label}. {reason} Hace falta para {rules}."
no_suggestions:
  en: "pumpcheck met a fault of its own while seeking what would pass, so it suggests nothing. The verdict and the findings stand. Please report this: {error}"
  es: "pumpcheck tuvo una falla propia al buscar con qué valores se cumpliría, por lo que no da sugerencias. El dictamen y los resultados siguen siendo válidos. Repórtela, por favor: {error}"
doubt:
  en: "Line {line}: {doubt}"
  es: "Línea {line}: {doubt}"
cut_short:
  en: "Line {line}: “{lost}” was taken for a comment, so the text reads “{kept}”. Put it in quotes to keep it whole."
  es: >-
    Línea {line}: «{lost}» se tomó como comentario, por lo que el texto queda «{kept}». Escríbalo entre comillas para
    conservarlo completo.
shared_cause:
  en: >-
    These {count} figures follow from one value. {label}: they rest on {theirs}, and the spec gives {ours}.
  es: "Estas {count} cifras salen de un mismo valor. {label}: parten de {theirs}, y los datos dan {ours}."
with_contradictions:
  en: "designer's figures contradicted: {count}"
  es: "cifras del proyectista que no coinciden: {count}"
in_no_phase:
  en: Every phase replaces {keys}, so the value at the top of the file is not checked.
  es: Todas las fases sustituyen {keys}, así que el valor general del archivo no se revisa.
phases:
  en: "Phases: {verdicts}. The worst is shown here: {shown}."
  es: "Fases: {verdicts}. Aquí se muestra la peor: {shown}."
by_study:
  en: Met on the applicant's transient study, which pumpcheck has not checked
  es: Se cumple según el estudio de transitorios del solicitante, que pumpcheck no revisó
basis:
  en: "{pack}. {scope} {basis}"
  es: "{pack}. {scope} {basis}"
missing_data:
  en: Missing data
  es: Datos faltantes
still_open:
  en: "Rules not decided: {count}."
  es: "Reglas sin decidir: {count}."
supply_these:
  en: "Supply: {items}."
  es: "Indique: {items}."
