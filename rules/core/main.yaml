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
