rules:
  - id: waiver-current
    title:
      en: The waiver has not expired
      es: La excepción autorizada sigue vigente
    clause:
      en: Waivers
      es: Excepciones autorizadas
    severity: warning
    for: waiver
    require: not waiver.expired
    remedy:
      en: Have the waiver renewed, or mend the failure and remove it.
      es: Tramite su renovación, o corrija el incumplimiento y quítela.
    examples:
      pass: {waivers: {rule: core/plausible-bore, reason: A tunnel, approved_by: Permit office, expires: 2030-01-01}}
      fail: {waivers: {rule: core/plausible-bore, reason: A tunnel, approved_by: Permit office, expires: 2029-12-31}}
      not_applicable: {}

  - id: waiver-used
    title:
      en: The waiver matches a failure
      es: La excepción autorizada corresponde a un incumplimiento
    clause:
      en: Waivers
      es: Excepciones autorizadas
    severity: warning
    for: waiver
    require: waiver.used
    remedy:
      en: Check the waiver's rule and subject, or remove it.
      es: Revise la regla y el elemento de la excepción autorizada, o quítela.
    examples:
      given: {waivers: {rule: core/plausible-bore, reason: A tunnel, approved_by: Permit office}}
      pass: {segment.diameter: 7 m}
      fail: {}
      not_applicable: {waivers: null}

  - id: waiver-allowed
    title:
      en: The waiver is of a rule that can be waived
      es: La excepción autorizada es de una regla que la admite
    clause:
      en: Waivers
      es: Excepciones autorizadas
    severity: warning
    for: waiver
    require: waiver.allowed
    remedy:
      en: Mend the failure. The spec's own consistency and the physics of the station cannot be waived.
      es: Corrija el incumplimiento. La congruencia de los datos y la física de la estación no admiten excepción.
    examples:
      pass: {waivers: {rule: core/plausible-bore, reason: A tunnel, approved_by: Permit office}}
      fail: {waivers: {rule: core/keeps-up, reason: Storage upstream, approved_by: Permit office}}
      not_applicable: {}

  - id: waiver-bound
    title:
      en: The failure is within the waiver's bound
      es: El incumplimiento queda dentro del límite de la excepción autorizada
    clause:
      en: Waivers
      es: Excepciones autorizadas
    severity: warning
    for: waiver
    require: not waiver.exceeded
    remedy:
      en: Bring the figure within the bound, or have a new waiver granted.
      es: Lleve el valor dentro del límite, o tramite una nueva excepción.
    examples:
      given: {waivers: {rule: core/plausible-bore, up_to: 7 m, reason: A tunnel, approved_by: Permit office}}
      pass: {segment.diameter: 7 m}
      fail: {segment.diameter: 8 m}
      not_applicable: {waivers: null}
