# The text of --help. An option's entry is COMMAND_NAME, or else option_NAME.
usage:
  en: "Usage: pumpcheck {line}"
  es: "Uso: pumpcheck {line}"
any_command:
  en: COMMAND [OPTIONS]
  es: ORDEN [OPCIONES]
options: {en: OPTIONS, es: OPCIONES}
pumpcheck:
  en: Checks the design of water, sewage and storm pumping stations against guideline limits.
  es: >-
    Revisa el diseño de estaciones de bombeo de agua potable, aguas negras y pluviales contra los límites de una
    norma.
more:
  en: "pumpcheck COMMAND --help describes a command. Also: --version, --lang es."
  es: "pumpcheck ORDEN --help describe una orden. También: --version, --lang en."
exit_codes:
  en: "Exit codes: 0 complies; 1 a rule fails; 2 something could not be read; 3 data is missing."
  es: "Códigos de salida: 0 cumple; 1 no cumple; 2 algo no se pudo leer; 3 faltan datos."
check:
  en: Check specs, and cite the clause of each result.
  es: Revisa fichas y cita el numeral de cada resultado.
report:
  en: Write a compliance report, as HTML, PDF or Markdown.
  es: Escribe un informe de cumplimiento, en HTML, PDF o Markdown.
serve:
  en: Open a page in the browser, to check stations with no terminal.
  es: Abre una página en el navegador, para revisar estaciones sin terminal.
init: {en: Write a commented starter spec., es: Escribe una plantilla de ficha comentada.}
size:
  en: Size a station or a pressure tank, and write its spec.
  es: Predimensiona una estación o un hidroneumático y escribe su ficha.
import:
  en: Write a spec for each wet well of an EPA SWMM model.
  es: Escribe una ficha por cada cárcamo de un modelo de EPA SWMM.
diff:
  en: "Compare two specs: inputs, results, findings and cost. The exit code is that of the new one."
  es: "Compara dos fichas: datos, resultados, dictamen y costo. El código de salida es el de la nueva."
rules:
  en: List the rule packs, or the rules and questions of one.
  es: Muestra los paquetes de reglas, o las reglas y preguntas de uno.
explain:
  en: Explain a rule, a fact, a key or a question.
  es: Explica una regla, un resultado, una clave o una pregunta.
test-rules:
  en: Run the examples that a pack's rules carry.
  es: Prueba los ejemplos de las reglas de un paquete.
schema:
  en: Print the JSON Schema of a spec, for editors.
  es: Imprime el esquema JSON de la ficha, para editores.
option_paths:
  en: Files, folders, or - for standard input.
  es: Archivos, carpetas, o - para la entrada estándar.
option_rules:
  en: A built-in pack or a path; repeat it for more. It replaces the spec's own list.
  es: Un paquete incluido o una ruta; repítala para varios. Sustituye la lista de la ficha.
option_to: {en: Write to this file., es: Escribe en este archivo.}
option_lang:
  en: The language; that of the locale unless given.
  es: El idioma; el del sistema si no se indica.
option_units:
  en: The units in which figures are shown; si unless given.
  es: Las unidades en que se muestran las cifras; si (Sistema Internacional) por omisión.
option_fail_on:
  en: "The least severity that counts toward the verdict: error (the default), warning or advice."
  es: "La menor gravedad que cuenta en el dictamen: error (por omisión), warning o advice."
option_allow_incomplete:
  en: Exit with 0 where nothing fails but data is missing.
  es: Sale con 0 si nada falla pero faltan datos.
option_no_waivers: {en: Set the spec's waivers aside., es: No toma en cuenta las excepciones autorizadas de la ficha.}
option_pack:
  en: A built-in pack, or the path of one.
  es: Un paquete incluido, o la ruta de uno.
option_paper:
  en: The paper size; letter unless given.
  es: El tamaño del papel; letter (carta) si no se indica.
option_agency:
  en: The agency's name, for the report's heading.
  es: El nombre del organismo, para el encabezado del informe.
option_logo:
  en: "The agency's logo: PNG, JPEG or SVG."
  es: "El logotipo del organismo: PNG, JPEG o SVG."
option_templates:
  en: A folder whose templates take the place of the built-in ones.
  es: Una carpeta con plantillas que sustituyen a las incluidas.
check_format_name:
  en: text (the default), concise, json, sarif, junit, github or csv.
  es: text (por omisión), concise, json, sarif, junit, github o csv.
check_suggest:
  en: Say what would pass. Text for a single spec always does.
  es: Indica con qué cumpliría. El texto de una sola ficha siempre lo hace.
check_show_passes: {en: List the rules that pass., es: Muestra las reglas que cumplen.}
check_only_specs:
  en: Pass over the files that are not specs, as a hook must.
  es: Omite los archivos que no son fichas, como necesita un hook.
check_if_rules_changed:
  en: "Take the paths as changed files: if one is a pack or the project's defaults, check every spec under this folder."
  es: >-
    Toma las rutas como archivos modificados: si alguno es un paquete o los ajustes del proyecto, revisa todas las
    fichas de esta carpeta.
report_to:
  en: "The report to write: a name that ends in .html, .pdf or .md."
  es: "El informe por escribir: un nombre terminado en .html, .pdf o .md."
init_kind:
  en: sewage (the default), storm, combined, potable, existing, lift, hydropneumatic or constant-pressure.
  es: >-
    sewage (aguas negras, por omisión), storm (pluvial), combined, potable, existing (estación existente), lift
    (elevación), hydropneumatic o constant-pressure.
init_to:
  en: The new file; station.pump.yaml unless given, or - for standard output.
  es: El archivo nuevo; station.pump.yaml si no se indica, o - para la salida estándar.
init_rules:
  en: A pack that the spec will name; repeat it for more.
  es: Un paquete que nombrará la ficha; repítala para varios.
diff_old:
  en: The earlier spec, or the first alternative.
  es: La ficha anterior, o la primera alternativa.
diff_new:
  en: The later spec, or the second alternative.
  es: La ficha nueva, o la segunda alternativa.
diff_format_name: {en: text unless given., es: text si no se indica.}
explain_name:
  en: Such as siapa/retention or cycle.shortest; or facts, for the list of facts.
  es: Como siapa/retention o cycle.shortest; o facts, para la lista de resultados.
explain_rules: {en: A pack of your own to look in as well., es: Un paquete propio en el cual buscar también.}
import_model: {en: An EPA SWMM input file., es: Un archivo de entrada de EPA SWMM.}
import_to:
  en: The folder for the specs. No file in it is overwritten.
  es: La carpeta para las fichas. No se sobrescribe ningún archivo.
size_peak:
  en: The maximum inflow, or a building's peak demand, as "60 L/s".
  es: El gasto máximo, o la demanda pico de un edificio, como "60 L/s".
size_least: {en: The minimum inflow., es: El gasto mínimo.}
size_average: {en: The average inflow., es: El gasto medio.}
size_service:
  en: sewage (the default), storm, combined or potable.
  es: sewage (aguas negras, por omisión), storm (pluvial), combined o potable.
size_static_head:
  en: From the stop level to the outlet, or up to the tank.
  es: Del nivel de paro a la descarga, o hasta el tanque.
size_length: {en: The length of the force main., es: La longitud de la línea de impulsión.}
size_diameter:
  en: The bore of a force main that is already chosen.
  es: El diámetro interior de una línea ya elegida.
size_pipe:
  en: The series of the main's pipe, as PVC C900 DR18. A real size of it is chosen.
  es: La serie del tubo de la línea, como PEAD SDR 17. Se elige un diámetro comercial de ella.
size_hazen_williams: {en: The pipes' C; 130 unless given., es: La C de las tuberías; 130 si no se indica.}
size_efficiency:
  en: The pump's efficiency; 60 % unless given.
  es: La eficiencia de la bomba; 60 % si no se indica.
size_installation:
  en: submersible, vertical, flooded or suction_lift.
  es: submersible, vertical, flooded (con carga de succión) o suction_lift (con altura de succión).
size_altitude: {en: The altitude of the site., es: La altitud del sitio.}
size_cut_in:
  en: With --cut-out, sizes a hydropneumatic tank instead of a well.
  es: Con --cut-out, dimensiona un hidroneumático en vez de un cárcamo.
size_cut_out: {en: The pressure at which the pump stops., es: La presión de paro de la bomba.}
size_rules:
  en: A pack to satisfy; repeat it for more. siapa unless given, or buildings for a tank.
  es: Un paquete por cumplir; repítala para varios. siapa si no se indica, o buildings para un tanque.
size_to:
  en: A new file for the spec; standard output unless given.
  es: Un archivo nuevo para la ficha; la salida estándar si no se indica.
serve_port:
  en: The port on 127.0.0.1; 8765 unless given, or 0 for any free one.
  es: El puerto en 127.0.0.1; 8765 si no se indica, o 0 para cualquiera libre.
serve_rules:
  en: A pack to offer and select at the start; repeat it for more.
  es: Un paquete que se ofrece y queda elegido al inicio; repítala para varios.
serve_no_browser: {en: Do not open the browser., es: No abre el navegador.}
letter:
  en: Write a letter of observations, as Word or PDF, and record its round in the review.
  es: Escribe un oficio de observaciones, en Word o PDF, y lo registra en la revisión.
letter_to:
  en: The letter, ending in .docx or .pdf.
  es: El oficio, terminado en .docx o .pdf.
option_review_path:
  en: The agency's review. Only its packs and waivers count, and no folder is searched for defaults.
  es: La revisión del organismo. Solo cuentan sus paquetes y excepciones, y no se buscan valores predeterminados.
option_config_file:
  en: Read the defaults from this file.
  es: Lee los valores predeterminados de este archivo.
option_no_config:
  en: Read no file of defaults.
  es: No lee ningún archivo de valores predeterminados.
convert:
  en: Turn a spec into a workbook, or a workbook into a spec.
  es: Convierte una ficha en libro de cálculo, o un libro en ficha.
convert_spec:
  en: A spec or a workbook.
  es: Una ficha o un libro de cálculo.
convert_to:
  en: A new file, ending in .pump.yaml or .pump.xlsx.
  es: Un archivo nuevo, terminado en .pump.yaml o .pump.xlsx.
serve_listen:
  en: The address to listen on; 127.0.0.1 unless given.
  es: La dirección en la que escucha; 127.0.0.1 si no se indica.
serve_public_url:
  en: The address at which reviewers reach the page, through your proxy.
  es: La dirección por la que los revisores llegan a la página, a través de su proxy.
