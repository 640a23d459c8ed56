# The state of operation that governs a figure.
stop: {en: the stop level, es: el nivel de paro}
start: {en: the start level, es: el nivel de arranque}
cut_in: {en: the cut-in, es: la presión de arranque}
cut_out: {en: the cut-out, es: la presión de paro}
of_stage: {en: "{level} of stage {stage}", es: "{level} de la etapa {stage}"}
running: {en: "Worst with {units} at {level}.", es: "Caso más desfavorable: {units} en {level}."}
called:
  en: Worst with {units} at {level}, once a standby has started.
  es: "Caso más desfavorable: {units} en {level}, con la reserva en operación."
outage:
  en: "Worst with one unit of {out} out: {units}."
  es: "Caso más desfavorable: una unidad de {out} fuera de servicio; quedan {units}."
cycling: {en: "Worst with {units} starting and stopping.", es: "Caso más desfavorable: {units} en arranque y paro."}
cycling_beside:
  en: Worst with {units} starting and stopping beside {others}.
  es: "Caso más desfavorable: {units} en arranque y paro, con {others} en operación."
too_many:
  en: These models can run in too many combinations to check them all. Give like pumps as one entry.
  es: Estos modelos admiten demasiadas combinaciones para revisarlas todas. Indique las bombas iguales en una entrada.
when_new:
  en: "{level}, on new pipe"
  es: "{level}, con tubería nueva"
when_aged:
  en: "{level}, on aged pipe or with the allowance on head"
  es: "{level}, con tubería envejecida o con el margen sobre la carga"
when_slowed:
  en: "{level}, at the least speed"
  es: "{level}, a velocidad mínima"
when_alone:
  en: "{level}, alone on the main"
  es: "{level}, sola en la línea"
when_sharing:
  en: "{level}, sharing the main"
  es: "{level}, con la línea compartida"
