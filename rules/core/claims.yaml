rules:
  - id: claim
    title:
      en: The designer's figure agrees with the recomputed one
      es: La cifra del proyectista coincide con la recalculada
    clause:
      en: Designer's figures
      es: Cifras del proyectista
    severity: warning
    for: claim
    limits: {tolerance: 1 %, rounding: 16 %}
    require: >-
      abs(claim.stated - claim.computed) <= max(tolerance * abs(claim.computed), min(claim.last_digit / 2, rounding *
      abs(claim.computed)))
    interpretation:
      en: Agreement is within 1 %, or half of the last typed digit if that is wider, but never past 16 %.
      es: Se admite una diferencia de 1 %, o de medio último dígito escrito si es mayor, sin pasar de 16 %.
    remedy:
      en: Correct the figure and what rests on it, or the inputs.
      es: Corrija la cifra y lo que dependa de ella, o los datos de entrada.
    examples:
      pass:
        - {claims.head.static: 10.05 m}
        - {claims.cycle.max_starts: 3/h}
      pass_at_limit: {claims.head.static: 10.10 m}
      fail: [{claims.head.static: 11.00 m}, {claims.force_main.length: 1 km}]
      undetermined: {claims.pumps.A.npsh_available: 8 m}
