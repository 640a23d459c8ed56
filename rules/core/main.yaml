rules:
  - id: pipe-rating
    title:
      en: Each segment is rated for its working pressure
      es: Cada tramo resiste su presión de trabajo
    clause:
      en: The main and surge
      es: La línea y el golpe de ariete
    severity: error
    severity_if_unknown: warning
    for: segment
    when: given(segment.pressure_rating)
    require: segment.pressure_rating >= segment.working_pressure
    remedy:
      en: Use a stronger class of pipe.
      es: Use una clase de tubería más resistente.
    examples:
      given: {force_main.segments: [{head_loss: 0 m, at_flow: 1 L/s}]}
      pass: {segment.pressure_rating: 10 bar}
      pass_at_limit: {segment.pressure_rating: 10 m}
      fail: {segment.pressure_rating: 0.5 bar}
      undetermined: {segment.pressure_rating: 10 bar, force_main.outlet: null}
      not_applicable: {}

  - id: up-surge
    title:
      en: A sudden stop keeps each segment within its rating
      es: Un paro súbito no rebasa la clase de ningún tramo
    clause:
      en: The main and surge
      es: La línea y el golpe de ariete
    severity: warning
    for: segment
    when: given(segment.pressure_rating) and given(segment.highest_pressure)
    require: segment.pressure_rating >= segment.highest_pressure
    interpretation:
      en: No allowance for occasional surge is added to the rating.
      es: No se suma a la clase ninguna tolerancia por sobrepresión ocasional.
    remedy:
      en: Have the transients studied, and add surge control or a stronger pipe.
      es: Encargue un estudio de transitorios, y agregue control del golpe de ariete o un tubo más resistente.
    examples:
      given: {segment.wave_speed: 400 m/s}
      pass: {segment.pressure_rating: 10 bar}
      pass_at_limit: {segment.pressure_rating: 6 bar, force_main.surge_study.highest_pressure: 6 bar}
      fail: {segment.pressure_rating: 3 bar}
      not_applicable: {}

  - id: down-surge
    title:
      en: A sudden stop does not pull a vacuum in the main
      es: Un paro súbito no provoca vacío en la línea
    clause:
      en: The main and surge
      es: La línea y el golpe de ariete
    severity: warning
    when: given(surge.lowest_pressure)
    require: surge.lowest_pressure > site.vacuum + surge.screen_margin
    interpretation:
      en: This is a screen, at the highest point and with no surge devices. pumpcheck does no transient analysis.
      es: >-
        Es una revisión preliminar, en el punto más alto y sin dispositivos de control. pumpcheck no analiza
        transitorios.
    remedy:
      en: >-
        Have the transients studied, enter its highest and lowest pressures, and add air valves or a vessel where
        they call for it.
      es: >-
        Encargue un estudio de transitorios, indique sus resultados y agregue válvulas de
        aire o una cámara donde los pida.
    examples:
      given: {site.air_pressure: 100 kPa}
      pass:
        - {segment.wave_speed: 80 m/s}
        - {segment.wave_speed: 400 m/s, force_main.surge_study.lowest_pressure: -20 kPa}
      fail_at_limit: {force_main.surge_study.lowest_pressure: -97.661 kPa}
      fail: {segment.wave_speed: 400 m/s}
      not_applicable: {}

  - id: shutoff-pressure
    title:
      en: Each segment would stand the pumps against a closed valve
      es: Cada tramo resiste a las bombas contra válvula cerrada
    clause:
      en: The main and surge
      es: La línea y el golpe de ariete
    severity: warning
    for: segment
    when: given(segment.pressure_rating) and given(segment.shutoff_pressure)
    require: segment.pressure_rating >= segment.shutoff_pressure
    remedy:
      en: Use a stronger class of pipe, or a relief valve.
      es: Use una clase de tubería más resistente, o una válvula de alivio.
    examples:
      given: {pump.curve: [[0 L/s, 20 m], [75 L/s, 13 m], [120 L/s, 5 m]]}
      pass: {segment.pressure_rating: 10 bar}
      pass_at_limit: {segment.pressure_rating: 22 m}
      fail: {segment.pressure_rating: 15 m}
      not_applicable: {}

  - id: main-drains
    title:
      en: The main stays full at rest
      es: La línea queda llena en reposo
    clause:
      en: The main and surge
      es: La línea y el golpe de ariete
    severity: warning
    when: given(force_main.outlet) and (given(force_main.high_point) or given(force_main.profile))
    require: force_main.pressure_at_rest >= 0
    remedy:
      en: Past its crest the main drains after each stop. Fit air valves, or end it at the crest and go on by gravity.
      es: >-
        Después del punto alto la línea se vacía en cada paro. Instale válvulas de aire, o termínela en el punto alto
        y siga por gravedad.
    examples:
      pass: {force_main.high_point: 21 m, force_main.outlet_pressure: 3 m}
      pass_at_limit: {force_main.high_point: 20 m}
      fail:
        - {force_main.high_point: 21 m}
        - {force_main.profile: [[0 m, 10 m], [200 m, 21 m], [500 m, 20 m]]}
      not_applicable: {}

  - id: main-runs-full
    title:
      en: The grade line clears the pipe while it runs
      es: La línea piezométrica libra la tubería en operación
    clause:
      en: The main and surge
      es: La línea y el golpe de ariete
    severity: warning
    when: given(force_main.least_pressure)
    require: force_main.least_pressure >= 0
    remedy:
      en: There the main runs as a siphon or part full, and gathers air. Lower the crest, or fit air valves.
      es: >-
        Ahí la línea trabaja en sifón o a tubo parcialmente lleno, y acumula aire. Baje el punto alto o instale
        válvulas de aire.
    examples:
      given: {force_main.high_point_distance: 250 m, force_main.segments: [{head_loss: 2 m, at_flow: 75 L/s, length: 500 m}]}
      pass: {force_main.high_point: 20.5 m}
      pass_at_limit: {force_main.high_point: 21 m}
      fail: {force_main.high_point: 23 m}
      not_applicable: {}

  - id: profile-fits
    title:
      en: The profile is no longer than the main
      es: El perfil no es más largo que la línea
    clause:
      en: The main and surge
      es: La línea y el golpe de ariete
    severity: error
    when: given(force_main.profile_length) and given(force_main.length)
    limits: {most: 105 %}
    require: force_main.profile_length <= most * force_main.length
    remedy:
      en: Correct the distances, or add the segments that are missing.
      es: Corrija los cadenamientos o agregue los tramos que faltan.
    examples:
      pass: {force_main.profile: [[0 m, 10 m], [500 m, 20 m]]}
      pass_at_limit: {force_main.profile: [[0 m, 10 m], [525 m, 20 m]]}
      fail: {force_main.profile: [[0 m, 10 m], [900 m, 20 m]]}
      not_applicable: {}

  - id: profile-reaches
    title:
      en: The profile runs the length of the main
      es: El perfil cubre toda la línea
    clause:
      en: The main and surge
      es: La línea y el golpe de ariete
    severity: warning
    when: given(force_main.profile_length) and given(force_main.length)
    limits: {least: 90 %}
    require: force_main.profile_length >= least * force_main.length
    remedy:
      en: Check the unit of the distances, or give the rest of the profile. No crest past its end is checked.
      es: Revise la unidad de los cadenamientos o complete el perfil. Después de su final no se revisa ningún punto alto.
    examples:
      pass: {force_main.profile: [[0 m, 10 m], [500 m, 20 m]]}
      pass_at_limit: {force_main.profile: [[0 m, 10 m], [450 m, 20 m]]}
      fail: {force_main.profile: [[0 m, 10 m], [100 m, 12 m]]}
      not_applicable: {}

  - id: study-highest
    title:
      en: The transient study's highest pressure agrees with the working pressure
      es: La presión máxima del estudio de transitorios concuerda con la de trabajo
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    when: given(force_main.surge_study.highest_pressure) and given(force_main.working_head)
    limits: {share: 60 %}
    require: all(force_main.surge_study.highest_pressure >= share * segment.working_pressure)
    interpretation:
      en: The margin allows for a pipe that lies higher than the stop level, from which the working pressure is taken.
      es: El margen admite un tubo más alto que el nivel de paro, desde el que se toma la presión de trabajo.
    remedy:
      en: Check the unit. Give the whole pressure, and not its rise over the working one.
      es: Revise la unidad. Indique la presión total, y no su aumento sobre la de trabajo.
    examples:
      given: {force_main.segments: [{head_loss: 0 m, at_flow: 1 L/s}]}
      pass: {force_main.surge_study.highest_pressure: 25 m}
      pass_at_limit: {force_main.surge_study.highest_pressure: 6 m}
      fail: {force_main.surge_study.highest_pressure: 2 m}
      not_applicable: {}

  - id: study-lowest
    title:
      en: The transient study's lowest pressure is under the working pressure
      es: La presión mínima del estudio de transitorios es menor que la de trabajo
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    when: given(force_main.surge_study.lowest_pressure) and given(force_main.working_head) and force_main.exists
    require: any(force_main.surge_study.lowest_pressure <= segment.working_pressure)
    remedy:
      en: Check the sign and the unit. A pressure under the atmosphere's is negative.
      es: Revise el signo y la unidad. Una presión menor que la atmosférica es negativa.
    examples:
      given: {force_main.segments: [{head_loss: 0 m, at_flow: 1 L/s}]}
      pass: {force_main.surge_study.lowest_pressure: -3 m}
      pass_at_limit: {force_main.surge_study.lowest_pressure: 10 m}
      fail: {force_main.surge_study.lowest_pressure: 3 bar}
      not_applicable: {}

  - id: study-in-order
    title:
      en: The transient study's lowest pressure is under its highest
      es: La presión mínima del estudio de transitorios es menor que la máxima
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    when: given(force_main.surge_study.lowest_pressure) and given(force_main.surge_study.highest_pressure)
    require: force_main.surge_study.lowest_pressure <= force_main.surge_study.highest_pressure
    remedy:
      en: Check the sign and the unit of each.
      es: Revise el signo y la unidad de cada una.
    examples:
      given: {force_main.surge_study.highest_pressure: 1 bar}
      pass: {force_main.surge_study.lowest_pressure: -0.3 bar}
      pass_at_limit: {force_main.surge_study.lowest_pressure: 1 bar}
      fail: {force_main.surge_study.lowest_pressure: 3 bar}
      not_applicable: {}
