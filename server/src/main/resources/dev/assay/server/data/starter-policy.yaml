name: starter
description: Warns about unusual requests and denies none. Replace it with your own.
domains: ["*"]
rules:
  - type: enforce_max_validity
    mode: soft
    values: {max_days: 398}
  - type: enforce_minimum_key_size
    mode: soft
    values: {minimum_bits: 2048}
  - type: enforce_digest
    mode: soft
    values: {digest: sha256}
  - type: enforce_max_san_count
    mode: soft
    values: {max_count: 100}
