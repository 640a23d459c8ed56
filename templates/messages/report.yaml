# The words of a report, and the columns of a checklist.
title:
  en: "Compliance report: pumping design"
  es: "Informe de cumplimiento: proyecto de bombeo"
summary: {en: Summary of the submission, es: Resumen del expediente}
number: {en: No., es: N.º}
file: {en: File, es: Archivo}
station: {en: Station, es: Estación}
verdict: {en: Verdict, es: Dictamen}
failing: {en: Failing, es: No cumplen}
undetermined: {en: Undetermined, es: Indeterminados}
rule: {en: Rule, es: Regla}
clause: {en: Clause, es: Numeral}
requirement: {en: Requirement, es: Requisito}
finding: {en: Finding, es: Hallazgo}
subject: {en: Subject, es: Elemento}
outcome: {en: Outcome, es: Resultado}
severity: {en: Severity, es: Gravedad}
value: {en: Value, es: Valor}
limit: {en: Limit, es: Límite}
margin: {en: Margin, es: Margen}
detail: {en: Detail, es: Detalle}
source: {en: Source, es: Fuente}
line: {en: Line, es: Línea}
notes: {en: Notes, es: Notas}
checked_against: {en: Checked against, es: Revisado con}
date: {en: Date, es: Fecha}
failures: {en: What fails, es: Incumplimientos}
no_failures:
  en: No rule that could be decided fails without a waiver.
  es: Ninguna regla que se pudo revisar falla sin excepción autorizada.
claimed:
  en: printed {theirs}; recomputed {ours}
  es: dice {theirs}; se obtiene {ours}
against:
  en: "{value}; required: {limit}"
  es: "{value}; se requiere: {limit}"
to_supply: {en: Still to be supplied, es: Información por entregar}
supply_blocking:
  en: "For the verdict: {labels}."
  es: "Para el dictamen: {labels}."
supply_lesser:
  en: "For rules of lower severity: {labels}."
  es: "Para reglas de menor gravedad: {labels}."
questions:
  en: "{count} declarations, named in the checklist"
  es: "{count} declaraciones, señaladas en la lista de verificación"
no_waivers_used: {en: None applied., es: No se aplicó ninguna.}
waiver_of:
  en: "Waiver by {who}, for: {rule}."
  es: "Excepción autorizada por {who}, para: {rule}."
error:
  en: "{file}, line {line}: {message}"
  es: "{file}, línea {line}: {message}"
checklist: {en: Checklist, es: Lista de verificación}
from:
  en: "Source: {source}."
  es: "Fuente: {source}."
reading:
  en: "Our reading: {text}"
  es: "Interpretación: {text}"
not_applicable:
  en: "Not applicable to this station: {rules}."
  es: "No aplican a esta estación: {rules}."
claims: {en: The designer's figures against ours, es: Cifras del proyectista y su recálculo}
figure: {en: Quantity, es: Concepto}
designer: {en: Designer, es: Proyectista}
recomputed: {en: Recomputed, es: Recálculo}
difference: {en: Difference, es: Diferencia}
working: {en: Working, es: Memoria de cálculo}
formula:
  en: Formula, and the numbers put in
  es: Fórmula y sustitución
result: {en: Result, es: Resultado}
drawings: {en: Drawings, es: Figuras}
inputs: {en: Inputs, es: Datos de entrada}
as_written: {en: As written, es: Como se escribió}
input: {en: Input, es: Dato}
assumptions: {en: Assumptions, es: Supuestos}
steady:
  en: Flow is steady and pipes run full. The inputs and declarations are taken as the applicant gives them.
  es: El flujo es permanente y a tubo lleno. Los datos y las declaraciones se toman como los entrega el solicitante.
not_covered: {en: Clauses that no rule covers, es: Numerales que ninguna regla cubre}
record: {en: Record and signatures, es: Registro y firmas}
made:
  en: Made with pumpcheck {version} on {date}, from the file {file}.
  es: Elaborado con pumpcheck {version} el {date}, a partir del archivo {file}.
threshold_error:
  en: The verdict rests on errors; warnings and advice do not change it.
  es: El dictamen se basa en los errores; las advertencias y recomendaciones no lo cambian.
threshold_warning:
  en: The verdict rests on errors and warnings; advice does not change it.
  es: El dictamen se basa en errores y advertencias; las recomendaciones no lo cambian.
threshold_advice:
  en: The verdict rests on errors, warnings and advice alike.
  es: El dictamen se basa por igual en errores, advertencias y recomendaciones.
no_waivers:
  en: Any waivers in the spec were set aside.
  es: No se tomaron en cuenta las excepciones autorizadas de la ficha.
spec_digest: {en: SHA-256 of the spec, es: SHA-256 de la ficha}
disclaimer:
  en: This report is an aid to an engineer's review. It covers only the rules that it lists.
  es: Este informe es un apoyo para la revisión de un ingeniero. Solo abarca las reglas que enumera.
reviewed_by: {en: Reviewed by, es: Revisó}
approved_by: {en: Approved by, es: Autorizó}
signature: {en: Signature, es: Firma}
signer: {en: Name and licence number, es: Nombre y cédula profesional}
page: {en: Page, es: Página}
of: {en: of, es: de}
unmet:
  en: What is wrong
  es: Incumplimiento
waivers:
  en: Waivers and exemptions
  es: Excepciones autorizadas y exenciones
notices:
  en: Notices
  es: Avisos
service:
  en: Service
  es: Servicio
pumps:
  en: Pumps
  es: Bombas
units:
  en: "{duty} + {standby} standby"
  es: "{duty} + {standby} de reserva"
duty_units:
  en: "{duty} on duty"
  es: "{duty} en operación"
own_method:
  en: "Methods of pumpcheck: {clause}"
  es: "Métodos de pumpcheck: {clause}"
contents:
  en: Contents
  es: Contenido
pending:
  en: Not yet checked
  es: Por revisar
declared:
  en: Declared
  es: Declarado
declarations:
  en: "The applicant's declarations, which no calculation has checked:"
  es: "Declaraciones del solicitante, que ningún cálculo comprobó:"
core_passes:
  en: "Checks of consistency and physics that pass: {count}."
  es: "Comprobaciones de congruencia y de física que se cumplen: {count}."
other_definition:
  en: "It agrees under another definition: {label}."
  es: "Coincide con otra definición: {label}."
constants:
  en: g is gravity, 9.807 m/s²; ρg is the unit weight of water, 9.807 kN/m³.
  es: g es la gravedad, 9.807 m/s²; ρg es el peso específico del agua, 9.807 kN/m³.
numbered_figure:
  en: Figure {number}. {title}
  es: Figura {number}. {title}
