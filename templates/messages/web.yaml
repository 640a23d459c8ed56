# The words of the page.
skip: {en: Go to the results, es: Ir a los resultados}
new: {en: New station, es: Estación nueva}
examples: {en: Examples, es: Ejemplos}
open_example: {en: Open example, es: Abrir ejemplo}
units: {en: Units, es: Unidades}
si: {en: SI units, es: Unidades SI}
us: {en: US units, es: Unidades inglesas}
language: {en: Language, es: Idioma}
welcome: {en: Check a pumping station, es: Revise una estación de bombeo}
submission: {en: Submission, es: Expediente}
data: {en: The station's data, es: Datos de la estación}
form: {en: Form, es: Formulario}
text: {en: Text (YAML), es: Texto (YAML)}
results: {en: Results, es: Resultados}
get_pdf: {en: PDF report, es: Informe PDF}
get_html: {en: HTML report, es: Informe HTML}
get_spec: {en: Download the spec, es: Descargar la ficha}
paper: {en: Paper, es: Papel}
letter: {en: Letter, es: Carta}
whole: {en: Report on all open specs, es: Informe de todas las fichas abiertas}
apply_waivers: {en: Apply waivers, es: Aplicar excepciones autorizadas}
file_name: {en: station.pump.yaml, es: estacion.pump.yaml}
packs: {en: Rules to apply, es: Reglas por aplicar}
close:
  en: Close {name}
  es: Cerrar {name}
close_unsaved:
  en: "{name} has changes that you have not downloaded. Close it and lose them?"
  es: "{name} tiene cambios sin descargar. ¿Desea cerrarla y perderlos?"
not_saved:
  en: This browser cannot keep your work across a reload. Download your specs before you leave.
  es: Este navegador no puede conservar su trabajo al recargar. Descargue sus fichas antes de salir.
stopped:
  en: pumpcheck is not answering. Start it again and reload; your work is kept.
  es: pumpcheck no responde. Inícielo de nuevo y recargue; su trabajo se conserva.
several: {en: Separate several with ;, es: Separe varios con ;}
add_item:
  en: "Add: {label}"
  es: "Agregar: {label}"
remove_item:
  en: "Remove: {label}"
  es: "Quitar: {label}"
add_row: {en: Add a row, es: Agregar una fila}
no_main: {en: There is no force main, es: No hay línea de impulsión}
has_no_main:
  en: "There is no force main: each pump discharges on its own."
  es: "No hay línea de impulsión: cada bomba descarga por separado."
main_unknown: {en: Undo that, es: Deshacer}
paste:
  en: "Paste from a spreadsheet, with headings or in this order: {columns}"
  es: "Pegue desde una hoja de cálculo, con encabezados o en este orden: {columns}"
use_pasted: {en: Use this table, es: Usar esta tabla}
pump: {en: Pump, es: Bomba}
which_figure: {en: The figure to enter, es: La cifra por capturar}
add_figure: {en: Add this figure, es: Agregar esta cifra}
needed: {en: Needed, es: Hace falta}
needed_for:
  en: "Needed to check: {rules}."
  es: "Hace falta para revisar: {rules}."
to_fill:
  en: "to fill in: {count}"
  es: "por llenar: {count}"
to_correct:
  en: "to correct: {count}"
  es: "por corregir: {count}"
line:
  en: Line {line}
  es: Línea {line}
errors: {en: To correct, es: Por corregir}
failures: {en: Not met, es: Incumplimientos}
to_supply: {en: To supply, es: Por indicar}
drawings: {en: Drawings, es: Figuras}
assumptions: {en: Assumptions, es: Supuestos}
passes: {en: Passed, es: Cumplen}
cannot_edit:
  en: The form cannot make that change in this file without risk to the rest. Make it in the Text tab.
  es: El formulario no puede hacer ese cambio en este archivo sin arriesgar lo demás. Hágalo en la pestaña Texto.
bad_table:
  en: Paste 2 to {limit} rows, each with a cell for each column.
  es: Pegue de 2 a {limit} filas, cada una con una celda por columna.
unknown_column:
  en: "The heading {name} is none of: {names}. Rename that column, or leave it out."
  es: "El encabezado {name} no es ninguno de estos: {names}. Cambie su nombre u omita esa columna."
too_large:
  en: That is more than {limit} MB at once. Close some specs, and try again.
  es: Son más de {limit} MB a la vez. Cierre algunas fichas e intente de nuevo.
bad_request:
  en: The request was not understood, or holds too many specs. Reload the page.
  es: No se entendió la solicitud, o contiene demasiadas fichas. Recargue la página.
foreign:
  en: Only pumpcheck's own page may ask this. Open the address that pumpcheck serve printed.
  es: Solo la página de pumpcheck puede hacer esta solicitud. Abra la dirección que mostró pumpcheck serve.
open:
  en: Open files
  es: Abrir archivos
welcome_how:
  en: >-
    Drop the submission here: its PDF or workbook opens beside the form, and you click each number in turn. A spec, a
    review or an SWMM model opens too.
  es: >-
    Suelte aquí la entrega: su PDF o su libro de cálculo se abre junto al formulario, y usted señala cada número.
    También abre una ficha, una revisión o un modelo de SWMM.
welcome_private:
  en: The server keeps nothing. Your work stays in this browser until you download it.
  es: El servidor no guarda nada. Su trabajo queda en este navegador hasta que lo descargue.
none_found:
  en: That folder has no spec.
  es: Esa carpeta no tiene ninguna ficha.
to_be_corrected:
  en: No verdict until the marked values are corrected
  es: Sin dictamen hasta corregir los datos señalados
correct_first:
  en: Correct the marked values first.
  es: Corrija primero los datos señalados.
cannot_open:
  en: "{name} was not opened. {why}"
  es: No se abrió {name}. {why}
other_file:
  en: Save it as a PDF, a workbook (xlsx, xls, ods) or a picture (PNG, JPEG), and open it again.
  es: Guárdelo como PDF, libro de cálculo (xlsx, xls, ods) o imagen (PNG, JPEG), y ábralo de nuevo.
large_file:
  en: It is over {limit} MB. Save only the pages that you need.
  es: Pesa más de {limit} MB. Guarde solo las páginas que necesita.
many_pages:
  en: It has over {limit} pages. Save only those that you need.
  es: Tiene más de {limit} páginas. Guarde solo las que necesita.
many_numbers:
  en: It has over {limit} figures or cells. Save only the part that you need.
  es: Tiene más de {limit} cifras o celdas. Guarde solo la parte que necesita.
many_stations:
  en: It has over {limit} stations. Import it with the command line.
  es: Tiene más de {limit} estaciones. Impórtelo desde la terminal.
locked_pdf:
  en: The PDF has a password. Ask for a copy without one.
  es: El PDF tiene contraseña. Pida una copia sin ella.
damaged_pdf:
  en: The PDF is damaged. Ask for it again.
  es: El PDF está dañado. Pídalo de nuevo.
too_slow:
  en: That took over {seconds} seconds, and was stopped. Try with fewer stations or pages.
  es: La tarea pasó de {seconds} segundos y se detuvo. Intente con menos estaciones o páginas.
too_heavy:
  en: That could not be finished within {megabytes} MB of memory. Try with fewer stations or pages.
  es: La tarea no pudo terminarse con {megabytes} MB de memoria. Intente con menos estaciones o páginas.
undo:
  en: Undo
  es: Deshacer
redo:
  en: Redo
  es: Rehacer
duplicate:
  en: Duplicate
  es: Duplicar
resubmission:
  en: Open a resubmission
  es: Abrir nueva entrega
copy_of:
  en: "{name} (copy)"
  es: "{name} (copia)"
changes:
  en: Since the earlier submission
  es: Respecto a la entrega anterior
more:
  en: More data
  es: Más datos
search:
  en: Search for a field
  es: Buscar un dato
no_match:
  en: No field has those words.
  es: Ningún dato tiene esas palabras.
figures:
  en: Our figures, and the designer's
  es: Cifras recalculadas y del proyectista
ours:
  en: Recomputed
  es: Recalculado
theirs:
  en: Designer
  es: Proyectista
figure:
  en: Figure
  es: Concepto
theirs_of:
  en: "{label}, by the designer"
  es: "{label}, según el proyectista"
differs:
  en: It differs
  es: No coincide
agrees:
  en: It agrees
  es: Coincide
unit_of:
  en: Unit of {label}
  es: Unidad de {label}
taken_from:
  en: From {source}
  es: De {source}
rules_in_use:
  en: "Rules: {packs}"
  es: "Normas: {packs}"
own_fittings:
  en: These fittings have their own wording or coefficients. Change them in the text.
  es: Estas piezas tienen nombres o coeficientes propios. Cámbielas en el texto.
answer_all:
  en: Mark the unanswered ones as yes
  es: Marcar «sí» en las que faltan
document:
  en: Submission
  es: Documento entregado
previous:
  en: Previous page
  es: Página anterior
next:
  en: Next page
  es: Página siguiente
page_of:
  en: Page {page} of {count}
  es: Página {page} de {count}
close_document:
  en: Close the document
  es: Cerrar el documento
zoom:
  en: Enlarge
  es: Ampliar
pointing:
  en: "Click the value for: {label}"
  es: "Señale el valor de: {label}"
choose_field:
  en: Click a field of the form, and then its number here.
  es: Elija un dato del formulario y después señale aquí su número.
skip_field:
  en: Skip this one
  es: Saltar este dato
likely_on:
  en: "Likely on page:"
  es: "Probable en la página:"
no_numbers:
  en: This page is a picture, with no numbers to click. A curve can still be traced on it.
  es: Esta página es una imagen, sin números que señalar. Aun así puede trazar una curva sobre ella.
unfit:
  en: "{value} is no value for “{label}”."
  es: "{value} no es un valor para «{label}»."
page_cited:
  en: "{name}, p. {page}"
  es: "{name}, p. {page}"
trace:
  en: Trace a curve
  es: Trazar una curva
trace_0:
  en: Click a mark of the flow axis, near its start.
  es: Señale una marca del eje de gasto, cerca del inicio.
trace_1:
  en: Click another mark of the flow axis, near its end.
  es: Señale otra marca del eje de gasto, cerca del final.
trace_2:
  en: Click a mark of the head axis, near its start.
  es: Señale una marca del eje de carga, cerca del inicio.
trace_3:
  en: Click another mark of the head axis, near its end.
  es: Señale otra marca del eje de carga, cerca del final.
trace_4:
  en: "Check the four values, and click points along the curve. Points: {count}"
  es: "Revise los cuatro valores y señale puntos sobre la curva. Puntos: {count}"
trace_flow:
  en: Flow {n}
  es: Gasto {n}
trace_head:
  en: Head {n}
  es: Carga {n}
trace_use:
  en: Use the curve
  es: Usar la curva
trace_back:
  en: Remove the last
  es: Quitar el último
trace_bad:
  en: The axes need two different values each, and the curve at least two points.
  es: Cada eje necesita dos valores distintos, y la curva al menos dos puntos.
cancel:
  en: Cancel
  es: Cancelar
save:
  en: Save
  es: Guardar
review:
  en: Review and letter
  es: Revisión y oficio
review_agency:
  en: Agency
  es: Organismo
review_reviewer:
  en: Signed by
  es: Firma
review_addressee:
  en: Addressee
  es: Destinatario
review_reference:
  en: Reference
  es: Número de oficio
review_reply_by:
  en: Reply by
  es: Fecha límite de respuesta
review_help:
  en: With a review, only its rules and waivers count. Download it, and open it with the next submission.
  es: Con una revisión solo cuentan sus normas y excepciones. Descárguela y ábrala con la siguiente entrega.
get_letter:
  en: Letter (Word)
  es: Oficio (Word)
get_letter_pdf:
  en: Letter (PDF)
  es: Oficio (PDF)
get_review:
  en: Download the review
  es: Descargar la revisión
letter_name:
  en: letter
  es: oficio
review_name:
  en: review
  es: revision
rounds:
  en: "Letters recorded: {count}"
  es: "Oficios registrados: {count}"
grant:
  en: Grant a waiver
  es: Autorizar excepción
grant_reason:
  en: Reason
  es: Motivo
grant_approved_by:
  en: Approved by
  es: Autoriza
grant_up_to:
  en: Up to this figure
  es: Hasta este valor
remark:
  en: Add a remark
  es: Agregar observación
remark_text:
  en: Remark
  es: Observación
remove:
  en: Remove
  es: Quitar
resolved:
  en: Resolved
  es: Resuelta
granted:
  en: "Waiver: {reason} ({who})"
  es: "Excepción: {reason} ({who})"
review_alone:
  en: Open the station first, and then its review.
  es: Abra primero la estación y después su revisión.
try:
  en: "Try {label}: {value}"
  es: "Probar {label}: {value}"
pointed_figure:
  en: Value
  es: Valor
pointed_unit:
  en: Unit
  es: Unidad
pointed_in:
  en: The document says “{excerpt}”. Confirm the value and its unit.
  es: El documento dice «{excerpt}». Confirme el valor y su unidad.
tried:
  en: This result has a value that you tried, and is not that of the design as submitted.
  es: Este resultado lleva un valor de prueba, y no es el del proyecto entregado.
tried_confirm:
  en: >-
    The station has a value that you tried, and the document would give it as the applicant's. Go on only if the
    applicant has adopted it.
  es: >-
    La estación lleva un valor de prueba, y el documento lo presentaría como del solicitante. Continúe solo si el
    solicitante lo adoptó.
drop_tried:
  en: "Go back to it"
  es: "Volver al entregado"
tried_name:
  en: "trial"
  es: "prueba"
own_waivers:
  en: "These waivers are the applicant's own. Under a review, and so in a letter, they are only requests."
  es: >-
    Estas excepciones vienen del propio solicitante. En una revisión, y por tanto en el oficio, son solo peticiones.
withdraw:
  en: "Withdraw the last letter"
  es: "Retirar el último oficio"
withdraw_confirm:
  en: "The review will forget its last letter. Go on only if that letter was not sent."
  es: "La revisión olvidará su último oficio. Continúe solo si ese oficio no se envió."
column_twice:
  en: "Two columns could be “{name}”. Paste only the one that applies."
  es: "Dos columnas pueden ser «{name}». Pegue solo la que corresponde."
