# Faults in a pipe's description.
material:
  en: >-
    {text} does not name one material that we have tables for: PVC, polyethylene, steel or ductile iron. Give the
    diameter instead.
  es: >-
    {text} no indica un solo material del que haya tablas: PVC, polietileno, acero o hierro dúctil. Indique el
    diámetro interior en su lugar.
no_unit:
  en: "In {text}, {size} needs its unit: mm or in."
  es: "En {text}, a {size} le falta la unidad: mm o pulg."
odd_ratio:
  en: No pipe has the dimension ratio of {text}. Check it.
  es: Ningún tubo tiene la relación de dimensiones de {text}. Revísela.
schedule:
  en: "{text} is not of a schedule that we have: {names}. Give the diameter and the wall instead."
  es: "{text} no es de una de las cédulas disponibles: {names}. Indique el diámetro interior y el espesor en su lugar."
unread:
  en: In {text}, {part} could not be read. Give the material, the size, and a ratio, class or schedule.
  es: En {text} no se pudo leer {part}. Indique el material, el diámetro, y la relación, la clase o la cédula.
size:
  en: "{text} is not a size of its series. Check it, or give the diameter instead."
  es: "{text} no es un diámetro de su serie. Revíselo, o indique el diámetro interior en su lugar."
wall:
  en: The wall in {text} is not that of its series. Check it, or give the diameter and the wall instead.
  es: El espesor de {text} no es el de su serie. Revíselo, o indique el diámetro interior y el espesor en su lugar.
inside:
  en: “{text}” gives an inside diameter, and a pipe is named by its nominal size. Write the bore under diameter.
  es: «{text}» da un diámetro interior, y un tubo se nombra por su diámetro nominal. Escriba el interior en diameter.
