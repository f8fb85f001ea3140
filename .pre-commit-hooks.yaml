- id: ramify
  name: ramify certify
  description: Fails unless every function has a polynomial bound.
  entry: ramify certify
  language: system
  # XTC files end in .xml, like much else: add your own folder with `files`.
  files: '\.(sr|ari|trs)$'
  # ramify uses every core by itself.
  require_serial: true
