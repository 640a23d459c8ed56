# Faults of one key or one value.
did_you_mean:
  en: Did you mean {name}?
  es: ¿Quiso decir {name}?
keys_here:
  en: "The keys here are: {names}."
  es: "Las claves válidas aquí son: {names}."
unknown_key:
  en: Unknown key {key}. {hint}
  es: "Clave desconocida: {key}. {hint}"
misplaced_key:
  en: The key {key} belongs under {section}. Move it there, and indent it.
  es: La clave {key} va dentro de {section}. Muévala ahí, con sangría.
unknown_question:
  en: No pack asks {key}. {hint} pumpcheck rules PACK lists a pack's questions.
  es: Ningún paquete pregunta {key}. {hint} pumpcheck rules PAQUETE muestra las preguntas de un paquete.
unknown_fact:
  en: There is no numeric fact {key}. {hint} pumpcheck explain facts lists them.
  es: No existe el resultado numérico {key}. {hint} pumpcheck explain facts los muestra todos.
required:
  en: The key {key} is required here. Add it.
  es: Aquí falta la clave {key}. Agréguela.
empty:
  en: This item is empty. Give it a value, or remove it.
  es: Este elemento está vacío. Déle un valor o quítelo.
single:
  en: One value is expected here, not a list or a section.
  es: Aquí se espera un solo valor, no una lista ni una sección.
section:
  en: "A section is expected here: keys with their values, indented or in braces, with a space after each colon."
  es: >-
    Aquí se espera una sección: claves con sus valores, con sangría o entre llaves, y un espacio tras los dos puntos.
list:
  en: A list of sections is expected here, each beginning with a dash.
  es: Aquí se espera una lista de secciones, cada una precedida de un guion.
one_of:
  en: "Give only one of these: {names}."
  es: "Indique solo una de estas claves: {names}."
bound_kind:
  en: "This bound does not fit {rule}, whose figure is of another kind: {kind}. Correct its unit."
  es: "Este límite no corresponde a {rule}, cuyo valor es de otro tipo: {kind}. Corrija la unidad."
too_many:
  en: This list has more than {limit} items, which is the limit. Shorten it.
  es: Esta lista supera el límite de {limit} elementos. Acórtela.
too_long:
  en: This text has more than {limit} characters, which is the limit. Shorten it.
  es: Este texto supera el límite de {limit} caracteres. Acórtelo.
too_many_pumps:
  en: A spec holds up to {models} models of pump and {units} duty units. Split the station into several specs.
  es: >-
    Una ficha admite hasta {models} modelos de bomba y {units} unidades en operación. Divida la estación en varias
    fichas.
not_a_number:
  en: "{text} is not a number. Write it as 12.5, followed by its unit if it has one."
  es: "{text} no es un número. Escríbalo como 12.5, seguido de su unidad si la lleva."
ambiguous:
  en: >-
    {text} may mean {large} or {small}. Write one of those, or add decimal_mark: point or decimal_mark: comma to the
    file.
  es: >-
    {text} puede ser {large} o {small}. Escriba una de esas formas, o agregue al archivo decimal_mark: point o
    decimal_mark: comma.
out_of_range:
  en: "{text} is too large or too small for any station. Check the number and its unit."
  es: "{text} es demasiado grande o pequeño para cualquier estación. Revise el número y su unidad."
no_unit:
  en: "{text} needs a unit, such as {units}."
  es: A {text} le falta su unidad, por ejemplo {units}.
unknown_unit:
  en: "{unit} is not a known unit. Use one such as m, L/s or min."
  es: "{unit} no es una unidad conocida. Use una como m, L/s o min."
wrong_unit:
  en: "{text} is not {kind}. Use a unit such as {units}."
  es: "{text} no es {kind}. Use una unidad como {units}."
plain_number:
  en: "{text} must be {kind}. Remove {unit}."
  es: "{text} debe ser {kind}. Quite {unit}."
percent:
  en: "{text} is more than the whole. For a percentage, write {text} %."
  es: "{text} es más que el total. Si es un porcentaje, escriba {text} %."
positive:
  en: "{text} must be greater than zero. Leave the key out if the value is unknown."
  es: "{text} debe ser mayor que cero. Omita la clave si no conoce el valor."
at_least:
  en: "{text} must be at least {limit}."
  es: "{text} debe ser al menos {limit}."
at_most:
  en: "{text} must be at most {limit}."
  es: "{text} debe ser como máximo {limit}."
whole:
  en: "{text} must be a whole number from {least} to {most}."
  es: "{text} debe ser un número entero de {least} a {most}."
yes_or_no:
  en: "{text} is neither yes nor no. Write one of those."
  es: "{text} no es sí ni no. Escriba una de las dos."
choice:
  en: "{text} is not one of: {options}. {hint}"
  es: "{text} no es una de estas opciones: {options}. {hint}"
peaking:
  en: "{text} is not harmon, harmon_bounded or a number. Write one of those."
  es: "{text} no es harmon, harmon_bounded ni un número. Escriba uno de ellos."
date:
  en: "{text} is not a date. Write year, month and day, as 2030-01-31."
  es: "{text} no es una fecha. Escriba año, mes y día, como 2030-01-31."
ambiguous_date:
  en: "{text} may mean {one} or {other}. Write one of those."
  es: "{text} puede ser {one} o {other}. Escriba una de esas formas."
duplicate_id:
  en: The id {id} is used twice. Give each its own.
  es: El identificador {id} se repite. Use uno distinto en cada caso.
short_curve:
  en: A curve needs two points or more. For one point, give flow and head instead.
  es: Una curva necesita al menos dos puntos. Si solo tiene uno, indique flow y head.
no_units:
  en: This entry has no units. Give it a duty or a standby unit, or remove it.
  es: Esta entrada no tiene unidades. Indique una en operación o de reserva, o quítela.
no_duty:
  en: No pump is on duty. List a pump, with duty 1 or more.
  es: No hay ninguna bomba en operación. Indique una bomba con duty de 1 o más.
building_service:
  en: "A building's system carries drinking water. Use service: potable, or system: wet_well."
  es: "El sistema de un edificio conduce agua potable. Use service: potable, o system: wet_well."
doubt:
  en: "{text} may mean {first} or {last}, so it is taken as missing. Write one of those."
  es: "{text} puede ser {first} o {last}, por lo que se toma como faltante. Escriba una de esas formas."
doubt_of_mark:
  en: >-
    {text} may mean {first} or {last}, so it is taken as missing. Write one of those, or add decimal_mark: point or
    decimal_mark: comma to the file.
  es: >-
    {text} puede ser {first} o {last}, por lo que se toma como faltante. Escriba una de esas formas, o agregue al
    archivo decimal_mark: point o decimal_mark: comma.
remark:
  en: In {text}, the remark ({remark}) seems to change the value. Write the value itself.
  es: En {text}, la nota ({remark}) parece cambiar el valor. Escriba el valor mismo.
fitting:
  en: A fitting is a name, or a section with name, and count or k.
  es: Una pieza especial es un nombre, o una sección con name, y count o k.
unknown_fitting:
  en: "{text} is not one of: {options}. {hint} For any other piece, add its K after its name, as in “K = 0.5”."
  es: >-
    {text} no es una de estas piezas: {options}. {hint} Para cualquier otra, agregue su K tras el nombre, como en «K =
    0.5».
phase_name:
  en: "Give each phase a name of its own, as in \"- name: First year\"."
  es: "Dé a cada fase un nombre distinto, como \"- name: Primer año\"."
not_in_a_phase:
  en: "{key} holds for the whole file. Move it out of the phase."
  es: "{key} vale para todo el archivo. Sáquelo de la fase."
least_speed:
  en: "\"{text}\" is not a least speed. Write it as 30 Hz, 900 rpm or 50 %."
  es: "\"{text}\" no es una velocidad mínima. Escríbala como 30 Hz, 900 rpm o 50 %."
not_computed:
  en: >-
    Its cell holds an error, or a formula with no saved result, so it is taken as missing. Recalculate and save the
    workbook, or type the value.
  es: >-
    Su celda tiene un error, o una fórmula sin resultado guardado, por lo que se toma como faltante. Recalcule y
    guarde el libro, o escriba el valor.
