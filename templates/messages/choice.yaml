# The options of keys, facts and built-in questions, in words.
sewage: {en: sewage, es: aguas negras}
storm: {en: storm water, es: pluvial}
combined: {en: combined, es: combinado}
potable: {en: drinking water, es: agua potable}
wet_well: {en: wet well, es: cárcamo}
lift: {en: lift to an elevated tank, es: elevación a tanque}
hydropneumatic: {en: hydropneumatic, es: hidroneumático}
constant_pressure: {en: constant pressure, es: presión constante}
submersible: {en: submersible, es: sumergible}
vertical: {en: vertical, es: vertical}
flooded: {en: dry well with flooded suction, es: con carga de succión}
suction_lift: {en: suction lift, es: con altura de succión}
screw: {en: screw, es: de tornillo}
radial: {en: radial, es: radial}
mixed: {en: mixed flow, es: de flujo mixto}
axial: {en: axial, es: axial}
manual: {en: manual, es: manual}
mechanical: {en: mechanical, es: mecánica}
basket: {en: basket, es: canastilla}
grinder: {en: grinder, es: triturador}
none: {en: none, es: ninguna}
point: {en: point, es: punto}
comma: {en: comma, es: coma}
pole: {en: pole, es: de poste}
floor: {en: floor, es: de piso}
hotel: {en: hotel, es: hotel}
apartments: {en: apartments, es: departamentos}
hospital: {en: hospital, es: hospital}
offices: {en: offices, es: oficinas}
commercial: {en: commercial, es: comercial}
harmon: {en: Harmon, es: Harmon}
harmon_bounded:
  en: Harmon, bounded
  es: Harmon acotado
measured: {en: measured, es: aforado}
curve: {en: curve, es: curva}
rated: {en: rated, es: nominal}
plain: {en: plain, es: sin precarga}
precharged: {en: precharged with no separator, es: precargado sin separador}
separated: {en: with a separator, es: con separador}
entrance: {en: entrance, es: entrada}
exit: {en: exit, es: salida}
elbow_90: {en: 90° elbow, es: codo de 90°}
elbow_90_medium: {en: medium-radius 90° elbow, es: codo de 90° de radio medio}
elbow_90_long: {en: long-radius 90° elbow, es: codo de 90° de radio largo}
elbow_45: {en: 45° elbow, es: codo de 45°}
return_bend: {en: return bend, es: curva de retorno}
tee_run:
  en: tee, through the run
  es: te de paso directo
tee_branch:
  en: tee, through the branch
  es: te de salida lateral
gate_valve: {en: gate valve, es: válvula de compuerta}
check_valve: {en: check valve, es: válvula de retención}
angle_valve: {en: angle valve, es: válvula de ángulo}
globe_valve: {en: globe valve, es: válvula de globo}
fence: {en: fence, es: cerca}
enclosure: {en: enclosure, es: recinto cerrado}
wood: {en: wood, es: madera}
concrete: {en: concrete, es: concreto}
masonry: {en: masonry, es: mampostería}
metal: {en: metal, es: metal}
other_approved:
  en: other, approved in writing
  es: otro, aprobado por escrito
other: {en: other, es: otro}
bubbler: {en: bubbler, es: burbujeo}
electronic: {en: electronic, es: electrónico}
floats: {en: floats, es: flotadores}
unknown: {en: unknown, es: desconocido}
each_cycle: {en: each time that all have stopped, es: cada vez que paran todas}
first_on_first_off: {en: "first on, first off", es: la primera en arrancar para primero}
foot_valve:
  en: foot valve
  es: válvula de pie
strainer:
  en: strainer
  es: colador
reducer:
  en: gradual reducer
  es: reducción gradual
increaser:
  en: gradual increaser
  es: ampliación gradual
wye:
  en: wye
  es: yee
butterfly_valve:
  en: butterfly valve
  es: válvula de mariposa
straight:
  en: straight lines
  es: rectas
smooth:
  en: smooth curve
  es: curva suave
sewer:
  en: sewer
  es: alcantarillado
water_body:
  en: body of water
  es: cuerpo de agua
plant:
  en: treatment plant
  es: planta de tratamiento
trench:
  en: trench
  es: con canal
confined_cells:
  en: confined cells
  es: celdas confinadas
ordinary:
  en: ordinary
  es: sencillo
