# Errors and notes of the command line.
unknown_command:
  en: There is no command {name}. {hint} pumpcheck --help lists them.
  es: No existe la orden {name}. {hint} pumpcheck --help las muestra.
unknown_option:
  en: There is no option {name}. {hint} See pumpcheck {command} --help.
  es: No existe la opción {name}. {hint} Vea pumpcheck {command} --help.
needs_value:
  en: "{name} is missing, or its value is not valid. See pumpcheck {command} --help."
  es: Falta {name}, o su valor no es válido. Vea pumpcheck {command} --help.
misuse:
  en: >-
    There are more arguments than the command takes. Put quotes around a value with spaces, and see pumpcheck
    {command} --help.
  es: Sobran argumentos. Ponga entre comillas los valores con espacios, y vea pumpcheck {command} --help.
bad_choice:
  en: "{name} cannot be {text}. Choose from: {options}. {hint}"
  es: "{name} no puede ser {text}. Elija entre: {options}. {hint}"
bad_value:
  en: "{name}: {problem}"
  es: "{name}: {problem}"
bad_epoch:
  en: SOURCE_DATE_EPOCH is {text}. Set it to whole seconds since 1970, or unset it.
  es: SOURCE_DATE_EPOCH vale {text}. Indique segundos enteros desde 1970, o quite la variable.
bad_toml:
  en: This is not valid TOML. Write each setting as key = "value".
  es: No es TOML válido. Escriba cada ajuste como clave = "valor".
config_text:
  en: "{key} takes text in quotes; rules takes a list of them."
  es: "{key} lleva un texto entre comillas; rules lleva una lista de ellos."
cannot_write:
  en: "{path} cannot be written: {cause}."
  es: "No se puede escribir {path}: {cause}."
standard_output:
  en: Standard output
  es: la salida estándar
would_overwrite:
  en: "{path} is an input, a spec, a pack or a model, and is left as it is. Choose another name for the output."
  es: "{path} es una entrada, una ficha, un paquete o un modelo, y no se modifica. Elija otro nombre para la salida."
exists:
  en: "{path} already exists, and is left as it is. Choose another name with --output."
  es: "{path} ya existe y no se modifica. Elija otro nombre con --output."
report_suffix:
  en: The name {path} does not say which kind of report to write. End it in .html, .pdf or .md.
  es: El nombre {path} no indica el tipo de informe. Termínelo en .html, .pdf o .md.
wrote:
  en: Wrote {path}.
  es: Se escribió {path}.
next_check:
  en: "Fill it in, and then run: pumpcheck check {path}"
  es: "Complétela y después ejecute: pumpcheck check {path}"
nothing_to_explain:
  en: "{name} is no rule, fact, key or question. {hint} See pumpcheck rules, and pumpcheck explain facts."
  es: >-
    {name} no es una regla, un resultado, una clave ni una pregunta. {hint} Vea pumpcheck rules y pumpcheck explain
    facts.
untested:
  en: "These rules have no examples, so they were not tested: {rules}."
  es: "Estas reglas no tienen ejemplos, así que no se probaron: {rules}."
examples:
  en: "{pack}: examples run: {count}; wrong: {wrong}."
  es: "{pack}: ejemplos probados: {count}; incorrectos: {wrong}."
unexpected:
  en: >-
    pumpcheck met a fault of its own, so this was not checked: {error}. Please report it; PUMPCHECK_DEBUG=1 shows the
    details.
  es: >-
    pumpcheck tuvo una falla interna, así que esto no se revisó: {error}. Le agradeceremos reportarla;
    PUMPCHECK_DEBUG=1 muestra los detalles.
needs_extra:
  en: >-
    This needs the {extra} extra. In pumpcheck's own folder, run: pip install ".[{extra}]" (or, where it is already
    installed: pip install {packages}).
  es: >-
    Hace falta el complemento {extra}. En la carpeta de pumpcheck, ejecute: pip install ".[{extra}]" (o, si ya está
    instalado: pip install {packages}).
bad_logo:
  en: The logo must be a PNG, JPEG or SVG file of up to {limit} MB.
  es: El logotipo debe ser un archivo PNG, JPEG o SVG de hasta {limit} MB.
no_templates:
  en: "There is no folder {path} with any of these templates: {names}."
  es: "No hay una carpeta {path} con alguna de estas plantillas: {names}."
bad_template:
  en: "This template cannot be used: {error}. Correct it, or remove it to use the built-in one."
  es: "No se puede usar esta plantilla: {error}. Corríjala, o quítela para usar la incluida."
port:
  en: "Port {port} cannot be used: {cause}. Choose another with --port."
  es: "No se puede usar el puerto {port}: {cause}. Elija otro con --port."
serving:
  en: The page is at {address} (only this computer can open it). Press Ctrl-C to stop.
  es: La página está en {address} (solo esta computadora puede abrirla). Oprima Ctrl-C para terminar.
defaults_read:
  en: Defaults were read from {path}.
  es: Se leyeron los valores predeterminados de {path}.
templates_read:
  en: "These templates took the place of the built-in ones: {paths}."
  es: "Estas plantillas sustituyeron a las incluidas: {paths}."
no_defaults:
  en: "{path} has no [tool.pumpcheck] table."
  es: "{path} no tiene la tabla [tool.pumpcheck]."
not_together:
  en: "{first} and {second} cannot be used together."
  es: "{first} y {second} no pueden usarse a la vez."
letter_suffix:
  en: "{path} must end in .docx or .pdf."
  es: "{path} debe terminar en .docx o .pdf."
round_recorded:
  en: Round {round} is recorded in {path}.
  es: La revisión {round} quedó registrada en {path}.
convert_suffix:
  en: "{path} must end in .pump.yaml or .pump.xlsx."
  es: "{path} debe terminar en .pump.yaml o .pump.xlsx."
no_login:
  en: pumpcheck has no login of its own. Keep it behind your proxy.
  es: pumpcheck no tiene control de acceso propio. Manténgalo detrás de su proxy.
bad_url:
  en: --public-url must be an address such as https://example.org/pumpcheck, and not “{text}”.
  es: --public-url debe ser una dirección como https://example.org/pumpcheck, y no «{text}».
bad_listen:
  en: --listen must be an address of this machine, such as 127.0.0.1, and not “{text}”.
  es: --listen debe ser una dirección de este equipo, como 127.0.0.1, y no «{text}».
needs_public_url:
  en: To listen on every address, give the one that reviewers will type with --public-url.
  es: Para escuchar en todas las direcciones, indique con --public-url la que escribirán los revisores.
worker_died:
  en: "This file was not checked: the process that had it was stopped, perhaps for lack of memory. Check it again."
  es: "Este archivo no se revisó: el proceso que lo tenía se detuvo, quizá por falta de memoria. Revíselo de nuevo."
pdf_too_long:
  en: A PDF holds up to {limit} stations, and these are {count}. Write several reports, or one in HTML.
  es: Un PDF admite hasta {limit} estaciones, y estas son {count}. Haga varios informes, o uno en HTML.
nested_defaults:
  en: "Warning: the hook does not read {path}. It reads only the defaults at the repository's root."
  es: "Aviso: el gancho no lee {path}. Solo lee los valores del proyecto en la raíz del repositorio."
