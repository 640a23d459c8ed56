# The words of the page.
skip: {en: Go to the results, es: Ir a los resultados}
new: {en: New station, es: Estación nueva}
open: {en: Open files, es: Abrir archivos}
examples: {en: Examples, es: Ejemplos}
open_example: {en: Open example, es: Abrir ejemplo}
units: {en: Units, es: Unidades}
si: {en: SI units, es: Unidades SI}
us: {en: US units, es: Unidades inglesas}
language: {en: Language, es: Idioma}
welcome: {en: Check a pumping station, es: Revise una estación de bombeo}
welcome_how:
  en: >-
    Drop a spec here, or several, or the folder of a whole submission. Or open an example, or choose New station and
    fill in the form.
  es: >-
    Arrastre aquí una ficha, varias, o la carpeta de todo un expediente. También puede abrir un ejemplo, o elegir
    Estación nueva y llenar el formulario.
welcome_private:
  en: Nothing leaves this computer. Your work stays in this browser until you close its spec.
  es: Nada sale de esta computadora. Su trabajo queda en este navegador hasta que cierre la ficha.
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
packs_own:
  en: These are the ones that the spec names. Tick others to apply your own choice to every open spec.
  es: Son las que indica la ficha. Marque otras para aplicar su elección a todas las fichas abiertas.
packs_chosen:
  en: Your choice applies to every open spec.
  es: Su elección se aplica a todas las fichas abiertas.
own_packs: {en: Use each spec's own, es: Usar las de cada ficha}
keep_packs: {en: Write it into this spec, es: Guardarla en esta ficha}
close:
  en: Close {name}
  es: Cerrar {name}
close_unsaved:
  en: "{name} has changes that you have not downloaded. Close it and lose them?"
  es: "{name} tiene cambios sin descargar. ¿Desea cerrarla y perderlos?"
none_found: {en: That folder holds no spec., es: Esa carpeta no contiene fichas.}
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
