- id: pumpcheck
  name: pumpcheck
  description: Checks the pumping-station specs of a commit. Other YAML is left alone.
  entry: pumpcheck check --only-specs
  language: python
  files: '(?i)\.ya?ml$'
  require_serial: true

- id: pumpcheck-all
  name: pumpcheck (every spec, when rules change)
  description: Checks every spec of the repository when a local pack or the project's defaults change.
  entry: pumpcheck check --if-rules-changed
  language: python
  files: '(?i)\.ya?ml$|(^|/)(pumpcheck|pyproject)\.toml$'
  require_serial: true
  verbose: true
