# What each kind of quantity is called.
number: {en: a plain number, es: un número sin unidad}
percent: {en: a percentage, es: un porcentaje}
money: {en: an amount of money, es: un importe}
length: {en: a length, es: una longitud}
level: {en: a level, es: una cota}
head: {en: a head, es: una carga}
area: {en: an area, es: un área}
volume: {en: a volume, es: un volumen}
flow: {en: a flow, es: un gasto}
velocity: {en: a velocity, es: una velocidad}
time: {en: a time, es: un tiempo}
rate: {en: a count an hour, es: una frecuencia por hora}
pressure: {en: a gauge pressure, es: una presión manométrica}
absolute_pressure: {en: an absolute pressure, es: una presión absoluta}
stress: {en: a stress, es: un esfuerzo}
power: {en: a power, es: una potencia}
energy: {en: an energy, es: una energía}
apparent_power: {en: an apparent power, es: una potencia aparente}
current: {en: a current, es: una corriente}
voltage: {en: a voltage, es: un voltaje}
force: {en: a force, es: una fuerza}
line_force: {en: a force for each length, es: una fuerza por longitud}
line_power: {en: a power for each length, es: una potencia por longitud}
temperature: {en: a temperature, es: una temperatura}
viscosity: {en: a kinematic viscosity, es: una viscosidad cinemática}
angle: {en: an angle, es: un ángulo}
speed: {en: a speed of rotation, es: una velocidad de giro}
whole: {en: a whole number, es: un número entero}
date: {en: a date, es: una fecha}
text: {en: text, es: texto}
frequency:
  en: a frequency
  es: una frecuencia
unit_weight:
  en: a unit weight
  es: un peso volumétrico
specific_energy:
  en: an energy for a volume
  es: una energía por volumen
