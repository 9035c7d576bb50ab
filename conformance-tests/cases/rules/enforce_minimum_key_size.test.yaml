proves: An RSA key counts by the bits of its modulus, and the minimum itself passes
cases:
  - name: 2048 meets 2048
    rules: [{type: enforce_minimum_key_size, values: {minimum_bits: 2048}}]
    request: {sans: [www.example.com], key_algorithm: rsa-2048}
    expect: allowed
  - name: 2048 misses 2049
    rules: [{type: enforce_minimum_key_size, values: {minimum_bits: 2049}}]
    request: {sans: [www.example.com], key_algorithm: rsa-2048}
    expect: {outcome: denied, codes: [enforce_minimum_key_size]}
  - name: 2048 misses 3072
    rules: [{type: enforce_minimum_key_size, values: {minimum_bits: 3072}}]
    request: {sans: [www.example.com], key_algorithm: rsa-2048}
    expect: {outcome: denied, codes: [enforce_minimum_key_size], messages: ["2048", "3072"]}
  - name: 3072 meets 3072
    rules: [{type: enforce_minimum_key_size, values: {minimum_bits: 3072}}]
    request: {csr: ../../csrs/rsa-3072.csr}
    expect: allowed
  - name: 3072 misses 4096
    rules: [{type: enforce_minimum_key_size, values: {minimum_bits: 4096}}]
    request: {csr: ../../csrs/rsa-3072.csr}
    expect: {outcome: denied, codes: [enforce_minimum_key_size]}
  - name: 4096 meets 4096
    rules: [{type: enforce_minimum_key_size, values: {minimum_bits: "4096"}}]
    request: {csr: ../../csrs/rsa-4096.csr}
    expect: allowed
  - name: a soft rule warns of 1024 bits where the settings let them in
    config: ../../settings/private.yaml
    blocklist: ../../settings/blocklist.yaml
    rules: [{type: enforce_minimum_key_size, mode: soft, values: {minimum_bits: 2048}}]
    request: {csr: ../../csrs/rsa-1024.csr}
    expect: {outcome: warned, codes: [enforce_minimum_key_size]}
---
proves: An elliptic-curve key counts as the RSA key of the same strength
cases:
  - name: P-256 meets 3072
    rules: [{type: enforce_minimum_key_size, values: {minimum_bits: 3072}}]
    request: {sans: [www.example.com], key_algorithm: ec-p256}
    expect: allowed
  - name: P-256 misses 3073
    rules: [{type: enforce_minimum_key_size, values: {minimum_bits: 3073}}]
    request: {sans: [www.example.com], key_algorithm: ec-p256}
    expect: {outcome: denied, codes: [enforce_minimum_key_size]}
  - name: P-384 meets 7680
    rules: [{type: enforce_minimum_key_size, values: {minimum_bits: 7680}}]
    request: {sans: [www.example.com], key_algorithm: ec-p384}
    expect: allowed
  - name: P-384 misses 7681
    rules: [{type: enforce_minimum_key_size, values: {minimum_bits: 7681}}]
    request: {sans: [www.example.com], key_algorithm: ec-p384}
    expect: {outcome: denied, codes: [enforce_minimum_key_size]}
  - name: P-521 meets 15360
    rules: [{type: enforce_minimum_key_size, values: {minimum_bits: 15360}}]
    request: {sans: [www.example.com], key_algorithm: ec-p521}
    expect: allowed
  - name: Ed25519 meets 3072
    rules: [{type: enforce_minimum_key_size, values: {minimum_bits: 3072}}]
    request: {sans: [www.example.com], key_algorithm: ed25519}
    expect: allowed
  - name: Ed25519 misses 3073
    rules: [{type: enforce_minimum_key_size, values: {minimum_bits: 3073}}]
    request: {sans: [www.example.com], key_algorithm: ed25519}
    expect: {outcome: denied, codes: [enforce_minimum_key_size]}
