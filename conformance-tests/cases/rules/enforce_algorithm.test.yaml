proves: rsa admits RSA keys alone
rules: [{type: enforce_algorithm, values: {algorithm: rsa}}]
cases:
  - name: RSA
    request: {sans: [www.example.com], key_algorithm: rsa-2048}
    expect: allowed
  - name: ECDSA
    request: {sans: [www.example.com], key_algorithm: ec-p256}
    expect: {outcome: denied, codes: [enforce_algorithm]}
  - name: Ed25519
    request: {sans: [www.example.com], key_algorithm: ed25519}
    expect: {outcome: denied, codes: [enforce_algorithm]}
---
proves: ecdsa admits keys on the three NIST curves alone
rules: [{type: enforce_algorithm, values: {algorithm: ECDSA}}]
cases:
  - name: P-256
    request: {sans: [www.example.com], key_algorithm: ec-p256}
    expect: allowed
  - name: P-521
    request: {sans: [www.example.com], key_algorithm: ec-p521}
    expect: allowed
  - name: RSA
    request: {sans: [www.example.com], key_algorithm: rsa-2048}
    expect: {outcome: denied, codes: [enforce_algorithm]}
  - name: Ed25519
    request: {sans: [www.example.com], key_algorithm: ed25519}
    expect: {outcome: denied, codes: [enforce_algorithm]}
  - name: a soft rule warns
    rules: [{type: enforce_algorithm, mode: soft, values: {algorithm: ecdsa}}]
    request: {sans: [www.example.com], key_algorithm: rsa-2048}
    expect: {outcome: warned, codes: [enforce_algorithm]}
---
proves: any restricts nothing
rules: [{type: enforce_algorithm, values: {algorithm: any}}]
cases:
  - name: RSA
    request: {sans: [www.example.com], key_algorithm: rsa-2048}
    expect: allowed
  - name: ECDSA
    request: {sans: [www.example.com], key_algorithm: ec-p384}
    expect: allowed
  - name: Ed25519
    request: {sans: [www.example.com], key_algorithm: ed25519}
    expect: allowed
