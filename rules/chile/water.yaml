when: service == "potable"

declared:
  - id: serves_all_floors
    ask:
      en: All that lacks pressure is served by the pumps
      es: Todo lo que carece de presión se abastece desde el sistema de elevación
  - id: draws_from_tank
    ask:
      en: The pumps draw from an open tank, with no bypass from the street
      es: Las bombas se surten de un estanque sin presión, sin by pass desde la red
  - id: pump_room_apart
    ask:
      en: The pump room is apart from the structure, and from stairs, lifts, windows and shafts
      es: La sala de bombas está aislada de la estructura y lejos de escalas, ascensores, ventanas y shafts
  - id: pump_room_height
    ask:
      en: Height of the pump room
      es: Altura de la sala de bombas
    unit: m
  - id: pump_room_clearance
    ask:
      en: Least clearance around the pumps
      es: Menor espacio libre alrededor de las bombas
    unit: m
  - id: pump_room_floor_grade
    ask:
      en: Grade of the pump room's waterproof floor
      es: Pendiente del piso impermeable de la sala de bombas
    unit: "%"
  - id: pump_room_finish
    ask:
      en: Its walls are smooth and waterproof, and its drains reach a soakaway or a pumped sump
      es: Sus paramentos son lisos e impermeables, y sus canaletas van a un pozo absorbente o con bomba sentina
  - id: pump_room_access
    ask:
      en: Width of the way into the pump room
      es: Ancho del acceso a la sala de bombas
    unit: m
  - id: pump_room_light_and_socket
    ask:
      en: There is lighting, and a covered 220 V socket by the panel, at least 1 m up
      es: Hay iluminación y un enchufe de 220 V con tapa junto al tablero, a 1 m del piso o más
  - id: plinth_height
    ask:
      en: Height of the anti-vibration plinths
      es: Altura de las fundaciones antivibratorias
    unit: m
  - id: pump_room_vents
    ask:
      en: Two screened vents of 300 cm² face each other high up, or the room is otherwise kept dry
      es: Hay dos ventilaciones altas y opuestas de 300 cm² con rejilla, u otro diseño que evite la humedad
  - id: backup_connection
    ask:
      en: A connection for standby power is provided, where it is needed
      es: Se considera la conexión a una fuente eléctrica de respaldo, si es necesaria
  - id: removable_joints
    ask:
      en: Standard joints let the pumps and valves come out easily
      es: Las uniones normalizadas permiten conectar y desconectar fácilmente
  - id: shutoff_and_check_valves
    ask:
      en: Each pump has shutoff valves on its suction and discharge, and a check valve
      es: Cada bomba tiene válvulas de corta en la aspiración y la impulsión, y de retención
  - id: header_shutoff_and_drain
    ask:
      en: The header has a shutoff before it leaves the room, and a drain before that
      es: La impulsión general tiene válvula de corta antes de salir de la sala y, antes, una de desagüe
  - id: isolating_supports
    ask:
      en: The discharge pipes hang on isolating supports, and can expand
      es: Las impulsiones se fijan con aislantes de vibraciones y pueden dilatarse
  - id: priming_device
    ask:
      en: A pump above its water has a foot valve or a priming device
      es: La aspiración con carga negativa tiene válvula de pie o sistema de cebado
  - id: protected_circuits
    ask:
      en: Each pump has its own protected circuit from the panel
      es: Cada equipo se alimenta desde el tablero con un circuito protegido
  - id: manual_control
    ask:
      en: At least one pump can be run by hand
      es: Al menos un equipo puede operarse con control manual
  - id: within_top_pressure
    ask:
      en: The highest pressure is within NCh 2485, with regulators if need be
      es: La presión máxima no excede la de la NCh 2485, con reguladores si hace falta
  - id: drawings_show_pressures
    ask:
      en: The drawings show the whole installation, and each pump's pressures
      es: Los planos muestran toda la instalación y las presiones de partida y detención de cada bomba
  - id: air_kept_in_tank
    ask:
      en: Air is kept out of the pipes
      es: Se evita la fuga de aire por las tuberías

rules:
  - id: all-floors
    title:
      en: All that lacks pressure is served by the pumps
      es: Todo lo que carece de presión se abastece desde el sistema de elevación
    clause:
      en: article 80
      es: artículo 80
    severity: error
    require: declared.serves_all_floors
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.serves_all_floors: yes}
      fail: {declared.serves_all_floors: no}
      undetermined: {}

  - id: break-tank
    title:
      en: The pumps draw from an open tank, with no bypass from the street
      es: Las bombas se surten de un estanque sin presión, sin by pass desde la red
    clause:
      en: article 81
      es: artículo 81
    severity: error
    require: declared.draws_from_tank
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.draws_from_tank: yes}
      fail: {declared.draws_from_tank: no}
      undetermined: {}

  - id: room-place
    title:
      en: The pump room is apart from the structure, and from stairs, lifts, windows and shafts
      es: La sala de bombas está aislada de la estructura y lejos de escalas, ascensores, ventanas y shafts
    clause:
      en: article 82
      es: artículo 82
    severity: error
    require: declared.pump_room_apart
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.pump_room_apart: yes}
      fail: {declared.pump_room_apart: no}
      undetermined: {}

  - id: room-height
    title:
      en: The pump room is high enough
      es: La sala de bombas tiene la altura mínima
    clause:
      en: article 82
      es: artículo 82
    severity: error
    limits: {least: 2 m}
    require: declared.pump_room_height >= least
    remedy:
      en: Correct it in the design, and then declare it.
      es: Corríjalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.pump_room_height: 2.4 m}
      pass_at_limit: {declared.pump_room_height: 2 m}
      fail: {declared.pump_room_height: 1.8 m}
      undetermined: {}

  - id: room-clearance
    title:
      en: There is room around the pumps
      es: Hay espacio libre alrededor de las bombas
    clause:
      en: article 82
      es: artículo 82
    severity: error
    limits: {least: 0.25 m}
    require: declared.pump_room_clearance >= least
    remedy:
      en: Correct it in the design, and then declare it.
      es: Corríjalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.pump_room_clearance: 0.5 m}
      pass_at_limit: {declared.pump_room_clearance: 0.25 m}
      fail: {declared.pump_room_clearance: 0.1 m}
      undetermined: {}

  - id: room-floor
    title:
      en: Its waterproof floor slopes to the drains
      es: El piso impermeable tiene pendiente hacia las canaletas
    clause:
      en: article 82
      es: artículo 82
    severity: error
    limits: {least: 1 %}
    require: declared.pump_room_floor_grade >= least
    remedy:
      en: Correct it in the design, and then declare it.
      es: Corríjalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.pump_room_floor_grade: 2 %}
      pass_at_limit: {declared.pump_room_floor_grade: 1 %}
      fail: {declared.pump_room_floor_grade: 0.5 %}
      undetermined: {}

  - id: room-finish
    title:
      en: Its walls are smooth and waterproof, and its drains reach a soakaway or a pumped sump
      es: Sus paramentos son lisos e impermeables, y sus canaletas van a un pozo absorbente o con bomba sentina
    clause:
      en: article 82
      es: artículo 82
    severity: error
    require: declared.pump_room_finish
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.pump_room_finish: yes}
      fail: {declared.pump_room_finish: no}
      undetermined: {}

  - id: room-access
    title:
      en: The way in is wide enough
      es: El acceso tiene el ancho mínimo
    clause:
      en: article 82
      es: artículo 82
    severity: error
    limits: {least: 1 m}
    require: declared.pump_room_access >= least
    remedy:
      en: Correct it in the design, and then declare it.
      es: Corríjalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.pump_room_access: 1.2 m}
      pass_at_limit: {declared.pump_room_access: 1 m}
      fail: {declared.pump_room_access: 0.8 m}
      undetermined: {}

  - id: room-power
    title:
      en: There is lighting, and a covered 220 V socket by the panel, at least 1 m up
      es: Hay iluminación y un enchufe de 220 V con tapa junto al tablero, a 1 m del piso o más
    clause:
      en: article 83
      es: artículo 83
    severity: error
    require: declared.pump_room_light_and_socket
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.pump_room_light_and_socket: yes}
      fail: {declared.pump_room_light_and_socket: no}
      undetermined: {}

  - id: plinth
    title:
      en: The pumps stand on plinths that absorb vibration
      es: Los equipos están sobre fundaciones que absorben las vibraciones
    clause:
      en: article 83
      es: artículo 83
    severity: error
    limits: {least: 0.10 m}
    require: declared.plinth_height >= least
    remedy:
      en: Correct it in the design, and then declare it.
      es: Corríjalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.plinth_height: 0.15 m}
      pass_at_limit: {declared.plinth_height: 0.10 m}
      fail: {declared.plinth_height: 0.05 m}
      undetermined: {}

  - id: room-vents
    title:
      en: Two screened vents of 300 cm² face each other high up, or the room is otherwise kept dry
      es: Hay dos ventilaciones altas y opuestas de 300 cm² con rejilla, u otro diseño que evite la humedad
    clause:
      en: article 83
      es: artículo 83
    severity: error
    require: declared.pump_room_vents
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.pump_room_vents: yes}
      fail: {declared.pump_room_vents: no}
      undetermined: {}

  - id: water-standby
    title:
      en: A standby equals the largest duty pump
      es: Hay un equipo de reserva igual al mayor de los básicos
    clause:
      en: article 84 a)
      es: artículo 84, letra a
    severity: error
    require: capacity.largest_standby >= capacity.largest_duty
    remedy:
      en: Add a standby like the largest pump.
      es: Agregue un equipo de reserva igual al mayor.
    examples:
      given: {service: potable}
      pass: {pumps: [{flow: 50 L/s}, {duty: 0, standby: 1, flow: 60 L/s}]}
      pass_at_limit: {}
      fail: {pump.standby: 0}
      undetermined: {pump.standby: unknown}

  - id: backup-power
    title:
      en: A connection for standby power is provided, where it is needed
      es: Se considera la conexión a una fuente eléctrica de respaldo, si es necesaria
    clause:
      en: article 84 a)
      es: artículo 84, letra a
    severity: error
    require: declared.backup_connection
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.backup_connection: yes}
      fail: {declared.backup_connection: no}
      undetermined: {}

  - id: water-flow
    title:
      en: The pumps deliver the design flow
      es: Los equipos suministran el caudal de diseño
    clause:
      en: article 84 b)
      es: artículo 84, letra b
    severity: error
    require: capacity.duty >= capacity.needed
    remedy:
      en: Choose larger pumps.
      es: Elija bombas mayores.
    examples:
      given: {service: potable}
      pass: {pump.flow: 70 L/s}
      pass_at_limit: {}
      fail: {pump.flow: 50 L/s}
      undetermined: {pump.flow: null}

  - id: water-pressure
    title:
      en: The pumps keep the least pressure that the system needs
      es: Los equipos mantienen la presión mínima requerida
    clause:
      en: article 84 b)
      es: artículo 84, letra b
    severity: error
    when: on_tank
    require: tank.lowest_cut_in >= demand.pressure
    remedy:
      en: Raise the start pressure.
      es: Suba la presión de partida.
    examples:
      given: {service: potable, system: hydropneumatic, tank: {volume: 500 L, precharge: 20 m, cut_in: 20 m,
          cut_out: 30 m, separator: yes}, building.worst_fixture: {losses: 3 m, pressure: 7 m}}
      pass: {building.worst_fixture.height: 5 m}
      pass_at_limit: {building.worst_fixture.height: 10 m}
      fail: {building.worst_fixture.height: 15 m}
      undetermined: {}

  - id: unions
    title:
      en: Standard joints let the pumps and valves come out easily
      es: Las uniones normalizadas permiten conectar y desconectar fácilmente
    clause:
      en: articles 84 c) and 85 c)
      es: artículos 84, letra c, y 85, letra c
    severity: error
    require: declared.removable_joints
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.removable_joints: yes}
      fail: {declared.removable_joints: no}
      undetermined: {}

  - id: water-valves
    title:
      en: Each pump has shutoff valves on its suction and discharge, and a check valve
      es: Cada bomba tiene válvulas de corta en la aspiración y la impulsión, y de retención
    clause:
      en: article 84 d)
      es: artículo 84, letra d
    severity: error
    require: declared.shutoff_and_check_valves
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.shutoff_and_check_valves: yes}
      fail: {declared.shutoff_and_check_valves: no}
      undetermined: {}

  - id: header
    title:
      en: The header has a shutoff before it leaves the room, and a drain before that
      es: La impulsión general tiene válvula de corta antes de salir de la sala y, antes, una de desagüe
    clause:
      en: article 84 e)
      es: artículo 84, letra e
    severity: error
    require: declared.header_shutoff_and_drain
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.header_shutoff_and_drain: yes}
      fail: {declared.header_shutoff_and_drain: no}
      undetermined: {}

  - id: supports
    title:
      en: The discharge pipes hang on isolating supports, and can expand
      es: Las impulsiones se fijan con aislantes de vibraciones y pueden dilatarse
    clause:
      en: article 84 f)
      es: artículo 84, letra f
    severity: error
    require: declared.isolating_supports
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.isolating_supports: yes}
      fail: {declared.isolating_supports: no}
      undetermined: {}

  - id: priming
    title:
      en: A pump above its water has a foot valve or a priming device
      es: La aspiración con carga negativa tiene válvula de pie o sistema de cebado
    clause:
      en: article 84 g)
      es: artículo 84, letra g
    severity: error
    when: lifts
    require: declared.priming_device
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable, pump.installation: suction_lift}
      pass: {declared.priming_device: yes}
      fail: {declared.priming_device: no}
      undetermined: {}

  - id: circuits
    title:
      en: Each pump has its own protected circuit from the panel
      es: Cada equipo se alimenta desde el tablero con un circuito protegido
    clause:
      en: article 84 h)
      es: artículo 84, letra h
    severity: error
    require: declared.protected_circuits
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.protected_circuits: yes}
      fail: {declared.protected_circuits: no}
      undetermined: {}

  - id: water-alternation
    title:
      en: The pumps take turns
      es: Las bombas funcionan en forma alternada
    clause:
      en: article 84 i)
      es: artículo 84, letra i
    severity: error
    require: control.alternating
    remedy:
      en: Add an alternator.
      es: Agregue un alternador.
    examples:
      given: {service: potable}
      pass: {}
      fail: {control.alternating: no}
      undetermined: {control.alternating: null}

  - id: manual-control
    title:
      en: At least one pump can be run by hand
      es: Al menos un equipo puede operarse con control manual
    clause:
      en: article 84 i)
      es: artículo 84, letra i
    severity: error
    require: declared.manual_control
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.manual_control: yes}
      fail: {declared.manual_control: no}
      undetermined: {}

  - id: dry-run-stop
    title:
      en: The pumps stop with water over the suction
      es: Las bombas se detienen con agua sobre el chupador
    clause:
      en: article 84 j)
      es: artículo 84, letra j
    severity: error
    for: pump
    limits: {least: 0.10 m}
    require: pump.intake_cover >= least
    interpretation:
      en: The figure is read as a minimum.
      es: La cifra se lee como mínimo.
    remedy:
      en: Raise the stop level.
      es: Suba el nivel de detención.
    examples:
      given: {service: potable}
      pass: {pump.intake: 9.5 m}
      pass_at_limit: {pump.intake: 9.9 m}
      fail: {pump.intake: 9.95 m}
      undetermined: {}

  - id: pressure-band
    title:
      en: The stop pressure is close enough to the start pressure
      es: La presión de detención no se aparta demasiado de la de partida
    clause:
      en: article 84 k)
      es: artículo 84, letra k
    severity: error
    when: on_tank
    limits: {most: 12 m}
    require: tank.widest_band <= most
    interpretation:
      en: With several stages, each pump's own band is judged.
      es: Con varias etapas se revisa el diferencial de cada bomba.
    remedy:
      en: Narrow the band, and enlarge the tank to make up for it.
      es: Reduzca el diferencial, y compénselo con un estanque mayor.
    examples:
      given: {service: potable, system: hydropneumatic, tank: {volume: 500 L, precharge: 20 m, cut_in: 20 m,
          cut_out: 30 m, separator: yes}}
      pass: {}
      pass_at_limit: {tank.cut_out: 32 m}
      fail: {tank.cut_out: 35 m}
      undetermined: {tank.cut_out: null}

  - id: top-pressure
    title:
      en: The highest pressure is within NCh 2485, with regulators if need be
      es: La presión máxima no excede la de la NCh 2485, con reguladores si hace falta
    clause:
      en: article 84 l)
      es: artículo 84, letra l
    severity: error
    require: declared.within_top_pressure
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.within_top_pressure: yes}
      fail: {declared.within_top_pressure: no}
      undetermined: {}

  - id: water-drawings
    title:
      en: The drawings show the whole installation, and each pump's pressures
      es: Los planos muestran toda la instalación y las presiones de partida y detención de cada bomba
    clause:
      en: article 84 m), n)
      es: artículo 84, letras m y n
    severity: error
    require: declared.drawings_show_pressures
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.drawings_show_pressures: yes}
      fail: {declared.drawings_show_pressures: no}
      undetermined: {}

  - id: starts
    title:
      en: The motors start no more often than their maker allows
      es: El intervalo entre partidas cumple lo que especifica el fabricante
    clause:
      en: article 85 a)
      es: artículo 85, letra a
    severity: error
    for: pump
    when: on_tank
    require: pump.max_starts <= pump.allowed_starts
    remedy:
      en: Enlarge the tank.
      es: Aumente el estanque hidroneumático.
    examples:
      given: {service: potable, system: hydropneumatic, tank: {volume: 500 L, precharge: 20 m, cut_in: 20 m,
          cut_out: 30 m, separator: yes}, control.alternating: no, pump.flow: 1 L/s, site.air_pressure: 10 m}
      pass: {pump.allowed_starts: 20/h}
      pass_at_limit: {pump.allowed_starts: 7.2/h}
      fail: {pump.allowed_starts: 5/h}
      undetermined: {}

  - id: air-escape
    title:
      en: Air is kept out of the pipes
      es: Se evita la fuga de aire por las tuberías
    clause:
      en: article 85 b)
      es: artículo 85, letra b
    severity: error
    when: on_tank
    require: declared.air_kept_in_tank
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable, system: hydropneumatic}
      pass: {declared.air_kept_in_tank: yes}
      fail: {declared.air_kept_in_tank: no}
      undetermined: {}
