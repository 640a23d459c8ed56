# The letter of observations.
title:
  en: Letter of observations
  es: Oficio de observaciones
reference:
  en: Reference {reference}
  es: Oficio {reference}
file_number:
  en: File {number}
  es: Expediente {number}
date:
  en: "{day} {month} {year}"
  es: "{day} de {month} de {year}"
months:
  en: January February March April May June July August September October November December
  es: enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre
salutation:
  en: For your attention
  es: Presente
opening:
  en: We have reviewed the pumping design “{names}” against {documents}, with the data as you gave them.
  es: Se revisó el proyecto de bombeo «{names}» con base en {documents}, con los datos tal como fueron entregados.
opening_again:
  en: >-
    We have reviewed the corrected design “{names}” against {documents}. This is review {round}, and each observation
    keeps its number.
  es: >-
    Se revisó el proyecto corregido «{names}» con base en {documents}. Esta es la revisión {round}, y cada observación
    conserva su número.
verdict_pass:
  en: "Verdict: it complies with the requirements reviewed."
  es: "Dictamen: cumple con los requisitos revisados."
verdict_pending:
  en: >-
    Verdict: it complies with the mandatory requirements reviewed, and the observations that follow await your answer.
  es: "Dictamen: cumple con los requisitos obligatorios revisados, y quedan por atender las observaciones siguientes."
verdict_fail:
  en: "Verdict: it does not comply."
  es: "Dictamen: no cumple."
verdict_incomplete:
  en: "Verdict: incomplete, for want of information."
  es: "Dictamen: incompleto, por falta de información."
verdict_unchecked:
  en: "Verdict: incomplete, since no requirement of those documents applies to this kind of station."
  es: "Dictamen: incompleto, pues ningún requisito de esos documentos aplica a este tipo de estación."
state_new:
  en: New
  es: Nueva
state_open:
  en: Still open
  es: Persiste
state_resolved:
  en: Resolved
  es: Resuelta
state_waived:
  en: Waived
  es: Con excepción autorizada
state_withdrawn:
  en: Withdrawn
  es: Retirada
lesser:
  en: warning
  es: advertencia
ground:
  en: "Ground:"
  es: "Fundamento:"
action:
  en: "What to do:"
  es: "Se solicita:"
answer:
  en: "Applicant's answer:"
  es: "Respuesta del solicitante:"
remark:
  en: The reviewer's remark
  es: Observación del revisor
claims:
  en: Some of the design's figures differ from those recomputed
  es: Hay cifras del proyecto que difieren de las recalculadas
correct:
  en: Correct the design.
  es: Corrija el diseño.
missing:
  en: Information is missing
  es: Falta información para dictaminar
data:
  en: "Data: {labels}."
  es: "Datos: {labels}."
declarations:
  en: "State in writing whether, or how much: {labels}."
  es: "Indique por escrito si se cumple lo siguiente, o su valor: {labels}."
supply:
  en: Send it with the corrected design.
  es: Entréguela con el proyecto corregido.
taken_from:
  en: "Taken from: {sources}."
  es: "Tomado de: {sources}."
advised:
  en: "These recommendations, which are not mandatory, are not met: {titles}."
  es: "No se cumplen estas recomendaciones, que no son obligatorias: {titles}."
not_resubmitted:
  en: This station is not in the new submission.
  es: Esta estación no viene en la nueva entrega.
now_undetermined:
  en: It can no longer be checked, for want of data. That does not correct it.
  es: Ya no se puede revisar, por falta de datos. Eso no la corrige.
no_longer_checked:
  en: With the new data the requirement no longer applies. Justify that change.
  es: Con los nuevos datos el requisito deja de aplicar. Justifique ese cambio.
data_removed:
  en: It is met only because data were taken out. Justify that change.
  es: Solo se cumple porque se retiraron datos. Justifique ese cambio.
changed:
  en: "{label}. Before: {old}; now: {new}."
  es: "{label}. Antes: {old}; ahora: {new}."
limit_loosened:
  en: It is met only under a looser limit.
  es: Solo se cumple con un límite menos estricto.
reply_by:
  en: Please answer each open observation, with the corrected design, by {date}.
  es: Se le solicita responder cada observación pendiente, con el proyecto corregido, a más tardar el {date}.
reply:
  en: Please answer each open observation, with the corrected design.
  es: Se le solicita responder cada observación pendiente, con el proyecto corregido.
closing:
  en: Yours faithfully
  es: Atentamente
verdict_unjustified:
  en: "Verdict: incomplete, until the observations that are still open are justified."
  es: "Dictamen: incompleto, hasta que se justifiquen las observaciones que persisten."
with_waivers:
  en: "Waived requirements, which do not count toward this verdict: {count}."
  es: "Requisitos con excepción autorizada, que no cuentan en este dictamen: {count}."
past_waiver:
  en: The waiver granted, up to {bound}, does not cover this result.
  es: La excepción autorizada, hasta {bound}, no cubre este resultado.
figure_removed:
  en: "A figure was taken out, and not corrected: {label}. Give its right value."
  es: "Se retiró una cifra, en lugar de corregirla: {label}. Indique su valor correcto."
