# Outcomes and severities.
pass: {en: Pass, es: Cumple}
fail: {en: Fail, es: No cumple}
undetermined: {en: Undetermined, es: Indeterminado}
not_applicable: {en: Not applicable, es: No aplica}
waived:
  en: Fail, waived
  es: No cumple, con excepción autorizada
error: {en: error, es: error}
warning: {en: warning, es: advertencia}
advice: {en: advice, es: recomendación}
