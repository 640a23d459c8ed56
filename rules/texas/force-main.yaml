when: force_main.exists

declared:
  - id: rated_buried_joints
    ask:
      en: Buried joints are push-on or mechanical, and rated no lower than the pipe
      es: Las juntas enterradas son de empaque o mecánicas, de clase no menor que el tubo
  - id: restrained_exposed_joints
    ask:
      en: Exposed joints are flanged or flexible, and restrained
      es: Las juntas expuestas son bridadas o flexibles, y están sujetas
  - id: joint_standards
    ask:
      en: The specifications name national standards for the joints
      es: Las especificaciones citan normas nacionales para las juntas
  - id: warning_tape
    ask:
      en: Detectable tape marked PRESSURIZED WASTEWATER runs above the main
      es: Sobre la línea corre una cinta detectable con la leyenda PRESSURIZED WASTEWATER
  - id: tape_letter_height
    ask:
      en: Height of the tape's letters
      es: Altura de las letras de la cinta
    unit: in
  - id: small_main_approved
    ask:
      en: The pumps are grinders, and a smaller main is approved in writing
      es: Las bombas son trituradoras y hay aprobación escrita para una línea menor
  - id: flushes_twice_daily
    ask:
      en: All duty pumps run together at least twice a day
      es: Todas las bombas en operación trabajan juntas al menos dos veces al día
  - id: surge_certified
    ask:
      en: The engineering report certifies that a fast main withstands a sudden pump failure
      es: La memoria certifica que una línea de alta velocidad resiste el paro súbito de las bombas
  - id: detention_calculated
    ask:
      en: The engineering report gives the main's detention times over a day's range of flows
      es: La memoria da los tiempos de retención en la línea para los gastos de un día
  - id: surge_control
    ask:
      en: The main has effective surge control
      es: La línea tiene un control eficaz del golpe de ariete
  - id: ends_at_manhole
    ask:
      en: The main ends at a manhole, or at a plant's preliminary unit
      es: La línea termina en un pozo de visita o en el pretratamiento de una planta
  - id: restrained_outlet
    ask:
      en: An outlet in a manhole is restrained, and flows without turbulence
      es: La descarga en un pozo de visita está sujeta y fluye sin turbulencia
  - id: receiving_sewer_adequate
    ask:
      en: Any receiving sewer takes the greatest pumped flow without surcharge
      es: La red receptora, si la hay, admite el gasto máximo bombeado sin ahogarse

rules:
  - id: buried-joints
    title:
      en: Buried joints are push-on or mechanical, and rated no lower than the pipe
      es: Las juntas enterradas son de empaque o mecánicas, de clase no menor que el tubo
    clause: 217.65(a)
    severity: error
    require: declared.rated_buried_joints
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.rated_buried_joints: yes}
      fail: {declared.rated_buried_joints: no}
      undetermined: {declared.rated_buried_joints: null}
      not_applicable: {force_main.segments: []}

  - id: exposed-joints
    title:
      en: Exposed joints are flanged or flexible, and restrained
      es: Las juntas expuestas son bridadas o flexibles, y están sujetas
    clause: 217.65(b)
    severity: error
    require: declared.restrained_exposed_joints
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.restrained_exposed_joints: yes}
      fail: {declared.restrained_exposed_joints: no}
      undetermined: {declared.restrained_exposed_joints: null}

  - id: joint-standards
    title:
      en: The specifications name national standards for the joints
      es: Las especificaciones citan normas nacionales para las juntas
    clause: 217.65(c)
    severity: error
    require: declared.joint_standards
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.joint_standards: yes}
      fail: {declared.joint_standards: no}
      undetermined: {declared.joint_standards: null}

  - id: warning-tape
    title:
      en: Legible warning tape runs above the main
      es: Una cinta de advertencia legible corre sobre la línea
    clause: "217.66"
    severity: error
    limits: {least: 1.5 in}
    require: declared.warning_tape and declared.tape_letter_height >= least
    remedy:
      en: Specify detectable tape with larger letters.
      es: Especifique cinta detectable con letras más grandes.
    examples:
      given: {declared.warning_tape: yes}
      pass: {declared.tape_letter_height: 2 in}
      pass_at_limit: {declared.tape_letter_height: 1.5 in}
      fail: {declared.tape_letter_height: 1 in}
      undetermined: {}

  - id: main-diameter
    title:
      en: The force main is large enough
      es: La línea de impulsión tiene diámetro suficiente
    clause: 217.67(a)(1)
    severity: error
    for: segment
    limits: {least: 4 in}
    require: segment.size >= least or given(declared.small_main_approved) and declared.small_main_approved
    interpretation:
      en: The nominal size is judged where it is given, and the bore otherwise.
      es: Se revisa el diámetro nominal si se indica, y si no, el interior.
    remedy:
      en: Use a larger main; or, for grinder pumps, obtain approval and declare small_main_approved.
      es: Use una línea mayor; o, con bombas trituradoras, obtenga la aprobación y declare small_main_approved.
    examples:
      pass:
        - {}
        - {segment.diameter: 2 in, declared.small_main_approved: yes}
      pass_at_limit: {segment.diameter: 4 in}
      fail: {segment.diameter: 3 in}
      undetermined: {segment.diameter: null}

  - id: two-pump-velocity
    title:
      en: With two pumps, one alone keeps the main fast enough
      es: Con dos bombas, una sola da velocidad suficiente en la línea
    clause: 217.67(a)(2)
    severity: error
    when: station.units <= 2
    limits: {least: 3 ft/s}
    require: force_main.velocity_min >= least
    interpretation:
      en: The text gives no figure for a single pump, so we hold it to this one.
      es: El texto no da valor para una sola bomba, por lo que se le exige este.
    remedy:
      en: Use a narrower main, or larger pumps.
      es: Use una línea de menor diámetro o bombas de mayor gasto.
    examples:
      pass: {}
      pass_at_limit: {pump.flow: 470.1 gpm}
      fail: {pump.flow: 400 gpm}
      undetermined:
        - {pump.flow: null}
        - {pump.flow: 400 gpm, pump.standby: unknown}
      not_applicable: {pump.standby: 2}

  - id: smallest-pump-velocity
    title:
      en: With three pumps or more, the smallest keeps the main fast enough
      es: Con tres bombas o más, la menor da velocidad suficiente en la línea
    clause: 217.67(a)(3)(A)
    severity: error
    when: station.units >= 3
    limits: {least: 2 ft/s}
    require: force_main.velocity_one_pump >= least
    remedy:
      en: Use a narrower main, or larger pumps.
      es: Use una línea de menor diámetro o bombas de mayor gasto.
    examples:
      given: {pump.duty: 2}
      pass: {}
      pass_at_limit: {pump.flow: 313.4 gpm}
      fail: {pump.flow: 300 gpm}
      undetermined: {pump.flow: null}

  - id: flushing-velocity
    title:
      en: With three pumps or more, the main is flushed twice a day
      es: Con tres bombas o más, la línea se lava dos veces al día
    clause: 217.67(a)(3)(B)
    severity: error
    when: station.units >= 3
    limits: {least: 5 ft/s}
    require: force_main.velocity_flushing >= least and declared.flushes_twice_daily
    interpretation:
      en: The flush is that of all duty pumps, at the stop level, in the widest segment.
      es: El lavado es el de todas las bombas en operación, en el nivel de paro y en el tramo más ancho.
    remedy:
      en: Use a narrower main or larger pumps, and schedule the flush.
      es: Use una línea de menor diámetro o bombas mayores, y programe el lavado.
    examples:
      given: {pump.duty: 2, declared.flushes_twice_daily: yes}
      pass: {}
      pass_at_limit: {pump.flow: 391.7 gpm}
      fail: {pump.flow: 350 gpm}
      undetermined: {declared.flushes_twice_daily: null}

  - id: surge-certified
    title:
      en: The engineering report certifies that a fast main withstands a sudden pump failure
      es: La memoria certifica que una línea de alta velocidad resiste el paro súbito de las bombas
    clause: 217.67(a)(4)
    severity: error
    when: force_main.velocity_max > fast
    limits: {fast: 6 ft/s}
    require: declared.surge_certified
    interpretation:
      en: The velocity is a trigger, not a maximum.
      es: La velocidad activa el requisito; no es un máximo.
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {pump.flow: 1000 gpm}
      pass: {declared.surge_certified: yes}
      fail: {declared.surge_certified: no}
      undetermined: {declared.surge_certified: null}
      not_applicable: {pump.flow: 900 gpm}

  - id: detention-calculated
    title:
      en: The engineering report gives the main's detention times over a day's range of flows
      es: La memoria da los tiempos de retención en la línea para los gastos de un día
    clause: 217.67(b)
    severity: error
    require: declared.detention_calculated
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.detention_calculated: yes}
      fail: {declared.detention_calculated: no}
      undetermined: {declared.detention_calculated: null}

  - id: surge-control
    title:
      en: Water hammer is within the pipe's strength, or is controlled
      es: El golpe de ariete no rebasa la resistencia del tubo, o se controla
    clause: 217.67(c)
    severity: error
    for: segment
    require: segment.highest_pressure <= segment.pressure_rating or declared.surge_control
    interpretation:
      en: Water hammer is taken as Joukowsky's, for a sudden stop.
      es: Se toma el golpe de ariete de Joukowsky, para un paro súbito.
    remedy:
      en: Add surge control, or choose a higher pressure class.
      es: Agregue un control del golpe de ariete o elija una clase de presión mayor.
    examples:
      given: {segment.wave_speed: 1200 ft/s}
      pass:
        - {segment.pressure_rating: 150 psi}
        - {declared.surge_control: yes}
      pass_at_limit: {segment.pressure_rating: 69 psi}
      fail: {segment.pressure_rating: 50 psi, declared.surge_control: no}
      undetermined: {segment.pressure_rating: 50 psi}

  - id: main-ends
    title:
      en: The main ends at a manhole, or at a plant's preliminary unit
      es: La línea termina en un pozo de visita o en el pretratamiento de una planta
    clause: 217.67(d)(1)
    severity: error
    require: declared.ends_at_manhole
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.ends_at_manhole: yes}
      fail: {declared.ends_at_manhole: no}
      undetermined: {declared.ends_at_manhole: null}

  - id: restrained-outlet
    title:
      en: An outlet in a manhole is restrained, and flows without turbulence
      es: La descarga en un pozo de visita está sujeta y fluye sin turbulencia
    clause: 217.67(d)(2)
    severity: error
    require: declared.restrained_outlet
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.restrained_outlet: yes}
      fail: {declared.restrained_outlet: no}
      undetermined: {declared.restrained_outlet: null}

  - id: receiving-sewer
    title:
      en: Any receiving sewer takes the greatest pumped flow without surcharge
      es: La red receptora, si la hay, admite el gasto máximo bombeado sin ahogarse
    clause: 217.67(d)(3)
    severity: error
    require: declared.receiving_sewer_adequate
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.receiving_sewer_adequate: yes}
      fail: {declared.receiving_sewer_adequate: no}
      undetermined: {declared.receiving_sewer_adequate: null}
