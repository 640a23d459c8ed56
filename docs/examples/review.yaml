pumpcheck_review: 1
rules: [siapa]
lang: es
agency: Organismo operador
reviewer: Departamento de Factibilidades
addressee: Fraccionamiento de ejemplo
reference: 2026/014
reply_by: 2027-01-31
remarks:
  - {text: Entregue el plano de la caja de válvulas.}
