names:
  identifier_types: [dns]
  allow_idn: false
  max_labels: 4
require_policy: true
