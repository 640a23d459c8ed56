rules:
  - id: waiver-current
    title:
      en: The waiver has not expired
      es: La dispensa sigue vigente
    clause:
      en: Waivers
      es: Dispensas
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
      es: La dispensa corresponde a un incumplimiento
    clause:
      en: Waivers
      es: Dispensas
    severity: warning
    for: waiver
    require: waiver.used
    remedy:
      en: Check the waiver's rule and subject, or remove it.
      es: Revise la regla y el elemento de la dispensa, o quítela.
    examples:
      given: {waivers: {rule: core/plausible-bore, reason: A tunnel, approved_by: Permit office}}
      pass: {segment.diameter: 7 m}
      fail: {}
      not_applicable: {waivers: null}

  - id: waiver-allowed
    title:
      en: The waiver is of a rule that can be waived
      es: La dispensa es de una regla que la admite
    clause:
      en: Waivers
      es: Dispensas
    severity: warning
    for: waiver
    require: waiver.allowed
    remedy:
      en: Mend the failure. The spec's own consistency and the physics of the station cannot be waived.
      es: Corrija el incumplimiento. La congruencia de los datos y la física de la estación no admiten dispensa.
    examples:
      pass: {waivers: {rule: core/plausible-bore, reason: A tunnel, approved_by: Permit office}}
      fail: {waivers: {rule: core/keeps-up, reason: Storage upstream, approved_by: Permit office}}
      not_applicable: {}

  - id: waiver-bound
    title:
      en: The failure is within the waiver's bound
      es: El incumplimiento queda dentro del límite de la dispensa
    clause:
      en: Waivers
      es: Dispensas
    severity: warning
    for: waiver
    require: not waiver.exceeded
    remedy:
      en: Bring the figure within the bound, or have a new waiver granted.
      es: Lleve el valor dentro del límite, o tramite una nueva dispensa.
    examples:
      given: {waivers: {rule: core/plausible-bore, up_to: 7 m, reason: A tunnel, approved_by: Permit office}}
      pass: {segment.diameter: 7 m}
      fail: {segment.diameter: 8 m}
      not_applicable: {waivers: null}
