# The agency's review.
not_a_review:
  en: "This is no review: it must have the line \"pumpcheck_review: 1\"."
  es: "Esto no es una revisión: debe tener la línea \"pumpcheck_review: 1\"."
request:
  en: The applicant requests a waiver of “{rule}” ({reason}). It is not granted.
  es: El solicitante pide una excepción a «{rule}» ({reason}). No está autorizada.
request_granted:
  en: The applicant requests a waiver of “{rule}” ({reason}). It is granted.
  es: El solicitante pide una excepción a «{rule}» ({reason}). Está autorizada.
unknown_rule:
  en: a requirement that is no part of this review
  es: un requisito ajeno a esta revisión
of_others:
  en: "The earlier letters of this review were about {names}. Check that it is this station's."
  es: "Los oficios anteriores de esta revisión trataron de {names}. Confirme que corresponde a esta estación."
