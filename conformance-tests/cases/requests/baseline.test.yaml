proves: A request needs a sound key, and that key's signature
policies: []
cases:
  - name: a signature that was altered
    request: {csr: ../../csrs/bad-signature.csr}
    expect: {outcome: denied, codes: [bad_csr_signature]}
  - name: RSA of 1024 bits
    request: {csr: ../../csrs/rsa-1024.csr}
    expect: {outcome: denied, codes: [weak_key], messages: [keys.minimum_rsa_bits]}
  - name: RSA of 2047 bits
    request: {csr: ../../csrs/rsa-2047.csr}
    expect: {outcome: denied, codes: [weak_key]}
  - name: RSA of 2048 bits
    request: {sans: [www.example.com], key_algorithm: rsa-2048}
    expect: allowed
  - name: RSA with exponent 3
    request: {csr: ../../csrs/rsa-exponent-3.csr}
    expect: {outcome: denied, codes: [weak_key]}
  - name: another curve
    request: {csr: ../../csrs/secp256k1.csr}
    expect: {outcome: denied, codes: [weak_key]}
  - name: SHA-1 is read, though nothing is signed with it
    request: {csr: ../../csrs/sha1.csr}
    expect: allowed
---
proves: A request names from one to a thousand things, each of a kind that is checked
policies: []
cases:
  - name: nothing
    request: {organization: Example Ltd}
    expect: {outcome: denied, codes: [no_names]}
  - name: a thousand
    request: {csr: ../../csrs/1000-names.csr}
    expect: allowed
  - name: a thousand, and another in the Common Name
    request: {csr: ../../csrs/1001-names.csr}
    expect: {outcome: denied, codes: [too_many_names]}
  - name: a second Common Name is not left unchecked
    request: {common_name: [a.example.com, b.example.net]}
    expect: {outcome: denied, codes: [multiple_common_names]}
  - name: a user principal name is not copied through
    request: {csr: ../../csrs/upn.csr}
    expect: {outcome: denied, codes: [unsupported_name]}
  - name: an unknown extended key usage is not copied through
    request: {csr: ../../csrs/ocsp-signing.csr}
    expect: {outcome: denied, codes: [not_granted]}
---
proves: Subject values keep the bounds of RFC 5280
policies: []
cases:
  - name: an organization of 64 characters
    request: {sans: [www.example.com], organization: oooooooooooooooooooooooooooooooooooooooooooooooooooooooooooooooo}
    expect: allowed
  - name: an organization of 65
    request: {sans: [www.example.com], organization: ooooooooooooooooooooooooooooooooooooooooooooooooooooooooooooooooo}
    expect: {outcome: denied, codes: [invalid_subject]}
  - name: a country of three letters
    request: {sans: [www.example.com], country: GBR}
    expect: {outcome: denied, codes: [invalid_subject]}
  - name: a CA with no subject
    request: {sans: [www.example.com], is_ca: true}
    expect: {outcome: denied, codes: [invalid_subject]}
  - name: a CA whose subject a policy fills in
    rules: [{type: enforce_values, values: {organization: Example Ltd}}]
    request: {sans: [www.example.com], is_ca: true}
    expect: allowed
  - name: a line break
    request: {sans: [www.example.com], locality: "Dover\nCN=pay.example.net"}
    expect: {outcome: denied, codes: [invalid_subject]}
---
proves: The CA must exist and be valid, and a certificate does not outlive it
policies: []
cases:
  - name: an unknown CA
    certificate_authorities: [internal]
    request: {sans: [www.example.com], certificate_authority: elsewhere}
    expect: {outcome: denied, codes: [unknown_certificate_authority]}
  - name: an expired CA
    certificate_authorities: [{name: retired, days_left: 0}]
    request: {sans: [www.example.com]}
    expect: {outcome: denied, codes: [expired_certificate_authority]}
  - name: a CA below one of path length 0
    certificate_authorities: [{name: last, signs_cas: false}]
    request: {common_name: www.example.com, is_ca: true}
    expect: {outcome: denied, codes: [path_length_exceeded]}
  - name: keyCertSign below one of path length 0
    certificate_authorities: [{name: last, signs_cas: false}]
    request: {common_name: www.example.com, key_usage: [keyCertSign]}
    expect: {outcome: denied, codes: [path_length_exceeded]}
  - name: a leaf below one of path length 0
    certificate_authorities: [{name: last, signs_cas: false}]
    request: {sans: [www.example.com]}
    expect: allowed
  - name: ten days are left, and the decision says so
    certificate_authorities: [{name: ageing, days_left: 10}]
    request: {sans: [www.example.com]}
    expect: {outcome: allowed, validity_days: 10, applied: [validity_days]}
  - name: nine days fit
    certificate_authorities: [{name: ageing, days_left: 10}]
    request: {sans: [www.example.com], validity_days: 9}
    expect: {outcome: allowed, validity_days: 9, applied: []}
