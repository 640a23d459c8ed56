# Faults of a file as a whole, and of its YAML.
cannot_open:
  en: "The file cannot be opened: {cause}."
  es: "No se puede abrir el archivo: {cause}."
cause_absent:
  en: there is no such file or folder; check the path
  es: no existe el archivo o la carpeta; revise la ruta
cause_denied: {en: permission is denied; check who may use it, es: no hay permiso; revise quién puede usarlo}
cause_folder: {en: it is a folder; name a file, es: es una carpeta; indique un archivo}
cause_full: {en: the disk is full; free some space, es: el disco está lleno; libere espacio}
cause_in_use: {en: it is already in use, es: ya está en uso}
not_a_file:
  en: This is not an ordinary file. Name a YAML file, a folder, or - for standard input.
  es: No es un archivo común. Indique un archivo YAML, una carpeta, o - para la entrada estándar.
pdf:
  en: >-
    This is a PDF, not a text file. Copy its figures into a spec: pumpcheck init writes a starter, and pumpcheck serve
    has a form.
  es: >-
    Es un PDF, no un archivo de texto. Capture sus datos en una ficha: pumpcheck init crea una plantilla y pumpcheck
    serve ofrece un formulario.
office:
  en: >-
    This is a workbook, a word-processor document or an archive, not a text file. Copy its figures into a spec:
    pumpcheck init writes a starter, and pumpcheck serve has a form.
  es: >-
    Es un libro de cálculo, un documento o un archivo comprimido, no un archivo de texto. Capture sus datos en una
    ficha: pumpcheck init crea una plantilla y pumpcheck serve ofrece un formulario.
too_large:
  en: The file is larger than {limit} MB, which is the limit. Check that it is the right file.
  es: El archivo supera el límite de {limit} MB. Revise que sea el archivo correcto.
encoding:
  en: This is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.
  es: No es texto en UTF-8, UTF-16 ni Windows-1252. Guárdelo como UTF-8.
control:
  en: There is an invisible control character here. Delete it, or type the line again.
  es: Aquí hay un carácter de control invisible. Bórrelo o vuelva a escribir la línea.
syntax:
  en: "This is not valid YAML. Each line is key: value; put quotes around text that begins with a sign."
  es: "No es YAML válido. Cada línea es clave: valor; ponga entre comillas el texto que empiece con un signo."
tabs:
  en: This line is indented with a tab. Use spaces.
  es: Esta línea tiene sangría con tabulador. Use espacios.
open_quote:
  en: The quote that opens here is not closed properly. Close it; inside double quotes, write a backslash twice.
  es: >-
    Las comillas que abren aquí no cierran bien. Ciérrelas; entre comillas dobles, escriba dos veces la barra
    invertida.
open_bracket:
  en: The bracket or brace that opens here is not closed, or a comma is missing inside it.
  es: El corchete o la llave que abre aquí no se cierra, o falta una coma en su interior.
no_colon:
  en: This line needs a colon and a space after its key.
  es: A esta línea le faltan los dos puntos y un espacio después de la clave.
stray_colon:
  en: >-
    A colon is out of place. Check this line and the one above: indent alike keys alike, follow each key with a colon
    and a space, and quote text that holds a colon.
  es: >-
    Hay dos puntos fuera de lugar. Revise esta línea y la anterior: alinee las claves de una misma sección, ponga dos
    puntos y un espacio tras cada clave, y entrecomille el texto que lleve dos puntos.
indentation:
  en: >-
    This line does not line up with those above it, or has text after a closing quote or bracket. Indent the keys of
    one section alike.
  es: >-
    Esta línea no está alineada con las anteriores, o tiene texto tras unas comillas o un corchete de cierre. Dé la
    misma sangría a las claves de una sección.
several_documents:
  en: A second document begins here. Keep one station in each file.
  es: Aquí empieza un segundo documento. Deje una sola estación por archivo.
too_many:
  en: The file holds more than {limit} values, with each alias counted in full. Check that it is the right file.
  es: El archivo contiene más de {limit} valores, contando completo cada alias. Revise que sea el archivo correcto.
too_deep:
  en: Sections are nested more than {limit} deep. Check the brackets and the indentation.
  es: Hay más de {limit} niveles de secciones anidadas. Revise los corchetes y la sangría.
tag:
  en: YAML tags are not read. Remove the ! or put the text in quotes.
  es: No se admiten etiquetas de YAML. Quite el signo ! o ponga el texto entre comillas.
alias:
  en: No anchor named {name} is complete above this line. Define it first, or put the text in quotes.
  es: No hay un ancla {name} completa antes de esta línea. Defínala primero o ponga el texto entre comillas.
comma_splits:
  en: >-
    Inside brackets or braces, YAML splits {text} at the comma. Use a decimal point, put the value in quotes, or leave
    a space after a comma that parts two items.
  es: >-
    Entre corchetes o llaves, YAML parte {text} en la coma. Use punto decimal, ponga el valor entre comillas, o deje
    un espacio tras la coma que separa dos elementos.
odd_key:
  en: A key must be a plain word. Put quotes around text that has braces or brackets.
  es: Una clave debe ser una palabra. Ponga entre comillas el texto con llaves o corchetes.
duplicate_key:
  en: The key {key} is already given on line {line}. Keep one of the two.
  es: La clave {key} ya aparece en la línea {line}. Deje solo una.
merge:
  en: A merge (<<) takes the alias of a section, or a list of them.
  es: Una fusión (<<) lleva el alias de una sección, o una lista de ellos.
empty:
  en: The file is empty. pumpcheck init writes a starter.
  es: El archivo está vacío. pumpcheck init crea una plantilla.
not_a_spec:
  en: "This is not a spec: it must be a set of keys that includes pumpcheck: 1. pumpcheck init writes a starter."
  es: "No es una ficha: debe ser un conjunto de claves que incluya pumpcheck: 1. pumpcheck init crea una plantilla."
newer_format:
  en: This file is in format {version}, and this pumpcheck reads up to format {known}. Upgrade pumpcheck.
  es: Este archivo usa el formato {version}, y este pumpcheck lee hasta el {known}. Actualice pumpcheck.
no_spec:
  en: No spec was found. A spec is a YAML file with a top-level pumpcheck key, or one named *.pump.yaml.
  es: >-
    No se encontró ninguna ficha. Una ficha es un archivo YAML con la clave pumpcheck en el primer nivel, o con nombre
    *.pump.yaml.
in_cell:
  en: "{cell}: {what}"
  es: "{cell}: {what}"
large_workbook:
  en: >-
    The workbook is too large. It may have {sheets} sheets of {rows} rows and {columns} columns, and {limit} MB once
    unpacked.
  es: >-
    El libro es demasiado grande. Puede tener {sheets} hojas de {rows} filas y {columns} columnas, y {limit} MB
    descomprimido.
bad_workbook:
  en: >-
    This is no workbook that can be opened: it is damaged, has a password, or is another kind of document. Save it
    again as xlsx or ods, with no password.
  es: >-
    No se puede abrir como libro de cálculo: está dañado, tiene contraseña o es otro tipo de documento. Guárdelo de
    nuevo como xlsx u ods, sin contraseña.
no_key:
  en: >-
    This value has no key in the last column, so it cannot be placed. Copy a row that has one, or move the value out
    of this column.
  es: >-
    Este valor no tiene clave en la última columna, así que no se sabe qué dato es. Copie una fila que la tenga, o
    saque el valor de esta columna.
key_twice:
  en: "{key} has a value in another row too. Keep one."
  es: "{key} tiene valor también en otra fila. Deje solo uno."
value_in_unit:
  en: "This value is empty, and its unit's cell holds “{text}”. Move that into this cell."
  es: "Este valor está vacío y la celda de su unidad dice «{text}». Páselo a esta celda."
two_units:
  en: "Its heading says {label}, and its unit's cell says {unit}. Write the right one in the unit's cell."
  es: "Su encabezado dice {label} y la celda de su unidad dice {unit}. Escriba la correcta en la celda de la unidad."
