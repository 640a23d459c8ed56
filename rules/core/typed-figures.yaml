# A typed figure is a claim. Where the rest of the spec gives the same quantity, the two are compared.

rules:
  - id: stated-average
    title:
      en: The stated average inflow is not clearly under what the population gives
      es: El gasto medio indicado no es claramente menor que el que da la población
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    severity_if_unknown: warning
    when: given(inflow.population.people)
    limits: {share: 90 %}
    require: inflow.average >= share * inflow.population_average
    remedy:
      en: Correct the average inflow, or the population.
      es: Corrija el gasto medio o la población.
    examples:
      given: {inflow.population: {people: 12960, supply: 250 L/day, return_factor: 0.8, peaking: 2}}
      pass: {}
      pass_at_limit: {inflow.average: 27 L/s}
      fail: {inflow.average: 20 L/s}
      undetermined: {inflow.population.supply: null}
      not_applicable: {inflow.population: null}

  - id: stated-peak
    title:
      en: The stated design flow is not clearly under what the population and the rain give
      es: El gasto de diseño indicado no es claramente menor que el que dan la población y la lluvia
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    when: given(inflow.population.peaking) or given(inflow.runoff)
    limits: {share: 90 %}
    require: inflow.max >= share * inflow.derived_max
    remedy:
      en: Raise the maximum inflow, or leave it out so that it is derived.
      es: Aumente el gasto máximo, u omítalo para que se calcule.
    examples:
      given: {inflow.population: {people: 12960, supply: 250 L/day, return_factor: 0.8, peaking: 2}}
      pass: {}
      pass_at_limit: {inflow.max: 54 L/s}
      fail: {inflow.max: 50 L/s}
      undetermined: {inflow.runoff: {area: 1 ha}}
      not_applicable: {inflow.population: null}

  - id: gauged-inflow
    title:
      en: The design flow is not clearly under the gauged inflow
      es: El gasto de diseño no es claramente menor que el aforado
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    when: given(inflow.measured) and given(inflow.max)
    limits: {share: 90 %}
    require: inflow.max >= share * inflow.measured
    remedy:
      en: Raise the maximum inflow, or check the gauging.
      es: Aumente el gasto máximo, o revise el aforo.
    examples:
      given: {inflow.gauging: {rise: 1 m, time: 200 s}}
      pass: {}
      pass_at_limit: {inflow.max: 45 L/s}
      fail: {inflow.max: 40 L/s}
      not_applicable: {inflow.gauging: null}

  - id: gauged-minimum
    title:
      en: The minimum inflow is not clearly over the gauged inflow
      es: El gasto mínimo no es claramente mayor que el aforado
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: warning
    when: given(inflow.measured) and given(inflow.min)
    limits: {share: 90 %}
    require: inflow.measured >= share * inflow.min
    interpretation:
      en: The design minimum may be that of a later year, so this only warns.
      es: El mínimo de diseño puede ser el de un año futuro, por lo que solo se advierte.
    remedy:
      en: Check the retention at today's minimum inflow too.
      es: Revise la retención también con el gasto mínimo actual.
    examples:
      given: {inflow.gauging: {rise: 1 m, time: 200 s}}
      pass: {}
      pass_at_limit: {inflow.gauging.time: 740.7 s}
      fail: {inflow.gauging.time: 1000 s}
      not_applicable: {inflow.gauging: null}

  - id: stated-volume-fits
    title:
      en: The well can hold its stated useful volume
      es: El volumen útil declarado cabe en el cárcamo
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    when: given(wet_well.stated_volume) and given(wet_well.greatest_volume)
    limits: {share: 110 %}
    require: wet_well.stated_volume <= share * wet_well.greatest_volume
    remedy:
      en: Correct the volume, or the well's size and levels.
      es: Corrija el volumen, o las dimensiones y los niveles del cárcamo.
    examples:
      given: {control.start: null}
      pass: {wet_well.useful_volume: 20 m3}
      pass_at_limit: {wet_well.useful_volume: 27.5 m3}
      fail: {wet_well.useful_volume: 30 m3}
      not_applicable: {}

  - id: stated-demand
    title:
      en: The stated peak demand is not clearly under what the fixtures give
      es: La demanda pico indicada no es claramente menor que la que dan los muebles
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    when: given(building.peak_demand) and given(building.fixtures)
    limits: {share: 80 %}
    require: building.peak_demand >= share * demand.derived_peak
    interpretation:
      en: A designer may leave out the allowance for a large building, which is up to a fifth of the whole.
      es: El proyectista puede omitir el aumento por tamaño del edificio, que llega a la quinta parte del total.
    remedy:
      en: Raise the peak demand, or leave it out so that it is derived.
      es: Aumente la demanda pico, u omítala para que se calcule.
    examples:
      given: {building: {use: hotel, fixtures: 100, peak_demand: 302 L/min}}
      pass: {}
      pass_at_limit: {building.peak_demand: 241.6 L/min}
      fail: {building.peak_demand: 200 L/min}
      undetermined: {building.use: null}
      not_applicable: {building: null}

  - id: stated-daily-use
    title:
      en: The stated daily use is not clearly under what the occupants give
      es: El consumo diario indicado no es claramente menor que el que dan los ocupantes
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    when: given(building.daily_use) and given(building.occupants) and given(building.supply)
    limits: {share: 90 %}
    require: demand.per_person >= share * building.supply
    remedy:
      en: Correct the daily use, or the occupants and their supply.
      es: Corrija el consumo diario, o los ocupantes y su dotación.
    examples:
      given: {building: {occupants: 100, supply: 200 L/day, daily_use: 20 m3}}
      pass: {}
      pass_at_limit: {building.daily_use: 18 m3}
      fail: {building.daily_use: 10 m3}
      not_applicable: {building: null}

  - id: stated-losses
    title:
      en: The stated losses to the worst fixture are not clearly under those of the pipes
      es: Las pérdidas indicadas hasta el mueble más desfavorable no son claramente menores que las de los tramos
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    when: >-
      system in ["hydropneumatic", "constant_pressure"] and given(building.worst_fixture.losses) and
      any(given(segment.length) or given(segment.head_loss))
    limits: {share: 80 %}
    require: building.worst_fixture.losses >= share * demand.pipe_losses
    remedy:
      en: Correct the losses, or leave them out so that they are computed.
      es: Corrija las pérdidas, u omítalas para que se calculen.
    examples:
      given: {service: potable, system: hydropneumatic, building.peak_demand: 75 L/s}
      pass: {building.worst_fixture.losses: 2 m}
      pass_at_limit: {building.worst_fixture.losses: 1.3145 m}
      fail: {building.worst_fixture.losses: 1 m}
      not_applicable: {}

  - id: stated-air-pressure
    title:
      en: The stated air pressure suits the altitude
      es: La presión atmosférica indicada corresponde a la altitud
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    when: given(site.altitude)
    limits: {least: 90 %, most: 105 %}
    require: least * site.standard_air_pressure <= site.air_pressure <= most * site.standard_air_pressure
    remedy:
      en: Give the site's own pressure, not the one reduced to sea level, or leave it out.
      es: Indique la presión del sitio, no la reducida al nivel del mar, u omítala.
    examples:
      given: {site.altitude: 0 m}
      pass: {site.air_pressure: 1 bar}
      pass_at_limit: {site.air_pressure: 106.39 kPa}
      fail: {site: {altitude: 2240 m, air_pressure: 1 atm}}
      not_applicable: {site: null}

  - id: stated-wave-speed
    title:
      en: The stated wave speed is not clearly under what the wall gives
      es: La celeridad indicada no es claramente menor que la que da la pared del tubo
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    for: segment
    when: given(segment.elastic_wave_speed)
    limits: {share: 90 %}
    require: segment.wave_speed >= share * segment.elastic_wave_speed
    remedy:
      en: Correct the wave speed, or leave it out so that it is computed.
      es: Corrija la celeridad, u omítala para que se calcule.
    examples:
      given: {segment.wall_thickness: 10 mm, segment.elastic_modulus: 65.7 GPa}
      pass: {segment.wave_speed: 1100 m/s}
      pass_at_limit: {segment.wave_speed: 943 m/s}
      fail: {segment.wave_speed: 400 m/s}
      not_applicable: {segment.wall_thickness: null}

  - id: pump-pipe-sizes
    title:
      en: The bores of the pump's pipes suit their nominal sizes
      es: Los diámetros interiores de las tuberías de la bomba corresponden a los nominales
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    for: pump
    when: given(pump.suction_bore_share) or given(pump.discharge_bore_share)
    limits: {least: 80 %, most: 140 %}
    require: >-
      (not given(pump.suction_bore_share) or least <= pump.suction_bore_share <= most) and (not
      given(pump.discharge_bore_share) or least <= pump.discharge_bore_share <= most)
    remedy:
      en: Correct the bore or the nominal size. For a very thick pipe, give its wall too.
      es: Corrija el diámetro interior o el nominal. Si el tubo es muy grueso, indique también su espesor.
    examples:
      given: {pump.discharge.nominal_size: 150 mm}
      pass: {pump.discharge.diameter: 154 mm}
      pass_at_limit: {pump.discharge.diameter: 120 mm}
      fail: {pump.discharge.diameter: 100 mm}
      not_applicable: {pump.discharge: null}

  - id: segment-size
    title:
      en: The segment's bore suits its nominal size
      es: El diámetro interior del tramo corresponde al nominal
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    for: segment
    when: given(segment.bore_share)
    limits: {least: 80 %, most: 140 %}
    require: least <= segment.bore_share <= most
    remedy:
      en: Correct the bore or the nominal size. For a very thick pipe, give its wall too.
      es: Corrija el diámetro interior o el nominal. Si el tubo es muy grueso, indique también su espesor.
    examples:
      pass:
        - {segment.nominal_size: 12 in}
        - {segment.nominal_size: 400 mm, segment.wall_thickness: 50 mm}
      pass_at_limit: {segment.nominal_size: 375 mm}
      fail:
        - {segment.nominal_size: 16 in}
        - {segment.nominal_size: 8 in}
      not_applicable: {}

  - id: supply
    title:
      en: The electrical supply can run the duty pumps together
      es: El suministro eléctrico puede mover a la vez las bombas en operación
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    severity_if_unknown: warning
    when: given(electrical.units_at_once) or given(electrical.capacity)
    require: >-
      (not given(electrical.units_at_once) or electrical.units_at_once >= station.duty_units) and (not
      given(electrical.capacity) or electrical.capacity >= electrical.least_demand)
    remedy:
      en: Enlarge the supply, or meet the flow with fewer pumps.
      es: Amplíe el suministro, o cubra el gasto con menos bombas.
    examples:
      given: {pump.efficiency: 75 %}
      pass: {electrical.capacity: 20 kVA}
      pass_at_limit: {electrical.units_at_once: 1}
      fail:
        - {electrical.units_at_once: 1, pump.duty: 2}
        - {electrical.capacity: 10 kVA}
      undetermined: {electrical.capacity: 20 kVA, pump.efficiency: null}
      not_applicable: {}

  - id: named-pipe
    title:
      en: The figures stated for a segment agree with the pipe that it names
      es: Los datos del tramo corresponden al tubo que indica
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    for: segment
    when: given(segment.pipe)
    limits: {narrowest: 90 %, widest: 103 %, thickest: 115 %, strongest: 105 %, softest: 65 %}
    require: >-
      (not given(segment.described_bore) or narrowest * segment.described_bore <= segment.diameter <= widest *
      segment.described_bore) and (not given(segment.described_wall) or segment.wall_thickness <= thickest *
      segment.described_wall) and (not given(segment.described_rating) or segment.pressure_rating <= strongest *
      segment.described_rating) and (not given(segment.described_modulus) or segment.elastic_modulus >= softest *
      segment.described_modulus)
    remedy:
      en: Correct the figure, or leave it out so that the pipe's own is used.
      es: Corrija el dato, u omítalo para que se use el del tubo.
    examples:
      given: {segment.pipe: PVC C-10 250 mm, segment.diameter: null}
      pass:
        - {}
        - {segment.diameter: 226.2 mm, segment.pressure_rating: 10 bar}
      pass_at_limit: {segment.diameter: 232.98 mm}
      fail:
        - {segment.diameter: 250 mm}
        - {segment.pressure_rating: 16 bar}
      not_applicable: {segment.pipe: null}

  - id: named-pump-pipes
    title:
      en: The bores stated for the pump's pipes agree with the pipes that they name
      es: Los diámetros de las tuberías de la bomba corresponden a los tubos que indican
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    for: pump
    when: given(pump.suction.pipe) or given(pump.discharge.pipe)
    limits: {narrowest: 90 %, widest: 103 %}
    require: >-
      (not given(pump.described_suction_bore) or narrowest * pump.described_suction_bore <= pump.suction.diameter <=
      widest * pump.described_suction_bore) and (not given(pump.described_discharge_bore) or narrowest *
      pump.described_discharge_bore <= pump.discharge.diameter <= widest * pump.described_discharge_bore)
    remedy:
      en: Correct the bore, or leave it out so that the pipe's own is used.
      es: Corrija el diámetro, u omítalo para que se use el del tubo.
    examples:
      given: {pump.discharge.pipe: PVC C-10 250 mm}
      pass: {}
      pass_at_limit: {pump.discharge.diameter: 232.98 mm}
      fail: {pump.discharge.diameter: 250 mm}
      not_applicable: {pump.discharge: null}

  - id: clear-value
    title:
      en: A value that matters can be read only one way
      es: Los datos que influyen tienen una sola lectura
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    for: doubt
    require: doubt.harmless
    remedy:
      en: Write the value so that it has one reading.
      es: Escriba el dato de modo que tenga una sola lectura.
    examples:
      pass: {pump.nameplate.voltage: 230/460 V}
      undetermined:
        - {inflow.max: 8.640 m3/d}
        - {force_main.outlet_pressure: 2 a 9 m}
      not_applicable: {}
