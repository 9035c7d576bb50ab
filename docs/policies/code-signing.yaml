# A policy applies through a name, so each signer carries one under signing.example.org. Grant signers only that
# domain and purpose:code_signing, with no cn: grant, and none of their requests can miss this policy.
name: code-signing
description: Certificates that sign releases
domains: ["*.signing.example.org"]
rules:
  - type: enforce_certificate_purpose
    values: {purpose: code_signing}
  - type: enforce_minimum_key_size
    values: {minimum_bits: 3072}
  - type: enforce_max_validity
    values: {max_days: 365}
  - type: enforce_values
    values: {organization: Example Ltd, country: GB}
  - type: disable_wildcard
  - type: block_ca_flag
