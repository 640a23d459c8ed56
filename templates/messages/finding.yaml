# The sentences of a finding.
compared:
  en: "{label}: {value}; required: {limit}."
  es: "{label}: {value}; se requiere: {limit}."
or_else:
  en: Or else, {sentence}
  es: O bien, {sentence}
below:
  en: less than {limit}
  es: menos de {limit}
at_most:
  en: at most {limit}
  es: como máximo {limit}
above:
  en: more than {limit}
  es: más de {limit}
at_least:
  en: at least {limit}
  es: al menos {limit}
equal:
  en: "{limit}"
  es: "{limit}"
unequal:
  en: other than {limit}
  es: distinto de {limit}
other_than:
  en: other than {options}
  es: distinto de {options}
given: {en: given, es: indicado}
not_given: {en: not given, es: no indicado}
not_applicable: {en: The rule does not apply here., es: La regla no aplica en este caso.}
missing:
  en: "Missing: {keys}."
  es: "Falta: {keys}."
claim:
  en: "The designer gives {theirs}; recomputed, it is {ours}. Difference: {difference}."
  es: "El proyectista da {theirs}; el recálculo da {ours}. Diferencia: {difference}."
working:
  en: "Working: {formula} = {numbers}."
  es: "Cálculo: {formula} = {numbers}."
slip_feet:
  en: The ratio suggests feet taken for metres, or the reverse.
  es: La proporción sugiere pies tomados por metros, o al revés.
slip_inches:
  en: The ratio suggests inches confused with centimetres or millimetres.
  es: La proporción sugiere pulgadas confundidas con centímetros o milímetros.
slip_horsepower:
  en: The ratio suggests HP (745.7 W) confused with CV (735.5 W).
  es: La proporción sugiere HP (745.7 W) confundidos con CV (735.5 W).
slip_kilowatts:
  en: The ratio suggests HP confused with kW.
  es: La proporción sugiere HP confundidos con kW.
slip_gallons:
  en: The ratio suggests gallons confused with litres.
  es: La proporción sugiere galones confundidos con litros.
slip_sixty:
  en: The ratio of 60 suggests a slip between seconds, minutes and hours.
  es: La proporción de 60 sugiere una confusión entre segundos, minutos y horas.
slip_hours:
  en: The ratio suggests L/s confused with m³/h.
  es: La proporción sugiere L/s confundidos con m³/h.
slip_ten:
  en: "The ratio is a power of ten ({factor}): check the decimal mark and the unit."
  es: "La proporción es una potencia de diez ({factor}): revise el separador decimal y la unidad."
range:
  en: "{low} to {high}"
  es: de {low} a {high}
suggestion:
  en: "{label}, {wanted}; now {now}."
  es: "{label}, {wanted}; ahora {now}."
conflict:
  en: "{label}: no value works, as this rule then conflicts with {rules}."
  es: "{label}: ningún valor sirve, pues esta regla entra en conflicto con {rules}."
until:
  en: ", until {date}"
  es: ", hasta el {date}"
waived:
  en: "Waived by {who}{up_to}{until}: {reason}"
  es: "Excepción autorizada por {who}{up_to}{until}: {reason}"
claim_stated: {en: The designer's figure, es: Cifra del proyectista}
claim_computed: {en: The recomputed figure, es: Cifra recalculada}
claim_last_digit: {en: The last typed digit, es: Último dígito escrito}
waiver_expired: {en: The waiver has expired, es: La excepción autorizada está vencida}
waiver_used: {en: The waiver matches a failure, es: La excepción autorizada corresponde a un incumplimiento}
waiver_allowed: {en: The rule can be waived, es: La regla admite excepción}
waiver_exceeded: {en: The figure is past the waiver's bound, es: El valor rebasa el límite de la excepción autorizada}
up_to:
  en: ", up to {bound}"
  es: ", hasta {bound}"
waits_for:
  en: Cannot be checked until {failure} is mended.
  es: No se puede revisar mientras no se corrija {failure}.
headline_fail:
  en: "Not met: {requirement}"
  es: "No se cumple: {requirement}"
headline_undetermined:
  en: "Undetermined: {requirement}"
  es: "Indeterminado: {requirement}"
headline_pass:
  en: "{requirement}"
  es: "{requirement}"
would_pass:
  en: "Would pass with: {change}"
  es: "Cumpliría con: {change}"
not_declared: {en: Not declared., es: Sin declarar.}
with_nominal_size:
  en: "{wanted}, with its nominal size to match"
  es: "{wanted}, con el diámetro nominal que le corresponde"
but_breaks:
  en: It would then no longer meet {rules}.
  es: Dejaría entonces de cumplir {rules}.
drowns:
  en: "{label}: it would have to be above the inlet's invert, and would drown the sewer."
  es: "{label}: tendría que quedar sobre la plantilla de llegada, y ahogaría el colector."
gave_up:
  en: The search stopped at its limit of work, so other changes may pass too.
  es: La búsqueda se detuvo en su límite de trabajo, así que puede haber otros cambios que cumplan.
found_nothing:
  en: No change of a single dimension was found to pass.
  es: No se encontró ningún cambio de una sola dimensión con el que se cumpla.
doubt_harmless:
  en: No reading of it would change a result
  es: Ninguna de sus lecturas cambiaría un resultado
other_definition:
  en: >-
    Stated {theirs}, which agrees with {fact} ({label}). Under this name we compute {ours}: a difference of
    definition, not a mistake.
  es: >-
    Indica {theirs}, que coincide con {fact} ({label}). Con este nombre calculamos {ours}: es una diferencia de
    definición, no un error.
shared_cause:
  en: "It shares its cause with other figures: see the notice."
  es: "Comparte su causa con otras cifras: vea el aviso."
claim_differs:
  en: The designer's figure differs from the recomputed one
  es: La cifra del proyectista difiere de la recalculada
cannot_work:
  en: The design cannot work as it stands
  es: El diseño no puede funcionar como está
too_low:
  en: "{label}: under the limit"
  es: "{label}: por debajo del límite"
too_high:
  en: "{label}: over the limit"
  es: "{label}: por encima del límite"
requirement:
  en: "Requirement: {requirement}."
  es: "Requisito: {requirement}."
