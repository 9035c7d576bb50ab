# Checked once after a build, so that the class-data archive holds what short commands load.
name: warm-up
domains: ["*.example.com"]
rules:
  - type: enforce_max_validity
    mode: soft
    values: {max_days: 30}
