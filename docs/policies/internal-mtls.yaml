# Services that prove themselves to each other. Put your own domain in place of mesh.example.net.
name: internal-mtls
description: Short-lived certificates that serve as both client and server
domains: ["*.mesh.example.net"]
rules:
  - type: enforce_key_usage
    values: {extended_key_usage: [serverAuth, clientAuth]}
  - type: enforce_algorithm
    values: {algorithm: ecdsa}
  - type: enforce_max_validity
    values: {max_days: 7}
  - type: enforce_domain_suffix
    values: {suffix: .mesh.example.net}
  - type: enforce_values
    values: {organization: Example Ltd}
  - type: disable_wildcard
  - type: block_ca_flag
