proves: sha256 is met by itself and by both stronger digests
rules: [{type: enforce_digest, values: {digest: SHA256}}]
cases:
  - name: sha256
    request: {sans: [www.example.com], digest: sha256}
    expect: allowed
  - name: sha384
    request: {sans: [www.example.com], digest: sha384}
    expect: allowed
  - name: sha512
    request: {sans: [www.example.com], digest: sha512}
    expect: allowed
  - name: a CSR signed with SHA-1
    request: {csr: ../../csrs/sha1.csr}
    expect: {outcome: denied, codes: [enforce_digest], messages: [sha1, sha256]}
  - name: a soft rule warns of SHA-1
    rules: [{type: enforce_digest, mode: soft, values: {digest: sha256}}]
    request: {csr: ../../csrs/sha1.csr}
    expect: {outcome: warned, codes: [enforce_digest]}
---
proves: sha384 lies between the other two; the order's digest counts, or else the CSR's
rules: [{type: enforce_digest, values: {digest: sha384}}]
cases:
  - name: sha256
    request: {sans: [www.example.com]}
    expect: {outcome: denied, codes: [enforce_digest]}
  - name: sha384
    request: {sans: [www.example.com], digest: sha384}
    expect: allowed
  - name: sha512
    request: {sans: [www.example.com], digest: sha512}
    expect: allowed
  - name: a CSR signed with RSA-PSS and SHA-384
    request: {csr: ../../csrs/pss-sha384.csr}
    expect: {outcome: allowed, digest: sha384}
  - name: the order asks for less than its CSR
    request: {csr: ../../csrs/pss-sha384.csr, digest: sha256}
    expect: {outcome: denied, codes: [enforce_digest]}
  - name: the order asks for more than its CSR
    request: {csr: ../../csrs/sha1.csr, digest: sha384}
    expect: {outcome: allowed, digest: sha384}
---
proves: sha512 is met only by itself
rules: [{type: enforce_digest, values: {digest: sha512}}]
cases:
  - name: sha384
    request: {csr: ../../csrs/pss-sha384.csr}
    expect: {outcome: denied, codes: [enforce_digest]}
  - name: sha512
    request: {sans: [www.example.com], digest: sha512}
    expect: allowed
  - name: Ed25519 counts as sha512
    request: {sans: [www.example.com], key_algorithm: ed25519}
    expect: allowed
