proves: server means serverAuth and nothing else
rules: [{type: enforce_certificate_purpose, values: {purpose: server}}]
cases:
  - name: serverAuth
    request: {sans: [www.example.com], extended_key_usage: [serverAuth]}
    expect: allowed
  - name: the default
    request: {sans: [www.example.com]}
    expect: allowed
  - name: clientAuth
    request: {sans: [www.example.com], extended_key_usage: [clientAuth]}
    expect: {outcome: denied, codes: [enforce_certificate_purpose]}
  - name: both
    request: {sans: [www.example.com], extended_key_usage: [serverAuth, clientAuth]}
    expect: {outcome: denied, codes: [enforce_certificate_purpose]}
  - name: a soft rule warns of two purposes
    rules: [{type: enforce_certificate_purpose, mode: soft, values: {purpose: server}}]
    request: {sans: [www.example.com], extended_key_usage: [serverAuth, clientAuth]}
    expect: {outcome: warned, codes: [enforce_certificate_purpose]}
---
proves: client means clientAuth and nothing else
rules: [{type: enforce_certificate_purpose, values: {purpose: client}}]
cases:
  - name: clientAuth
    request: {sans: [www.example.com], extended_key_usage: [clientAuth]}
    expect: allowed
  - name: the default is not changed to fit
    request: {sans: [www.example.com]}
    expect: {outcome: denied, codes: [enforce_certificate_purpose], extended_key_usage: [serverAuth]}
  - name: both
    request: {sans: [www.example.com], extended_key_usage: [serverAuth, clientAuth]}
    expect: {outcome: denied, codes: [enforce_certificate_purpose]}
---
proves: code_signing means codeSigning and nothing else
rules: [{type: enforce_certificate_purpose, values: {purpose: code_signing}}]
cases:
  - name: codeSigning
    request: {common_name: Release Signing, extended_key_usage: [codeSigning]}
    expect: allowed
  - name: with timeStamping
    request: {common_name: Release Signing, extended_key_usage: [codeSigning, timeStamping]}
    expect: {outcome: denied, codes: [enforce_certificate_purpose]}
---
proves: email means emailProtection and nothing else
rules: [{type: enforce_certificate_purpose, values: {purpose: email}}]
cases:
  - name: emailProtection
    request: {sans: [ops@mail.example.com], extended_key_usage: [emailProtection]}
    expect: allowed
  - name: with clientAuth
    request: {sans: [ops@mail.example.com], extended_key_usage: [emailProtection, clientAuth]}
    expect: {outcome: denied, codes: [enforce_certificate_purpose]}
