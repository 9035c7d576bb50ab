proves: Every listed usage must be there, and further ones do no harm
rules: [{type: enforce_key_usage, values: {key_usage: [digitalSignature], extended_key_usage: [serverAuth]}}]
cases:
  - name: exactly those
    request: {sans: [www.example.com], key_usage: [digitalSignature], extended_key_usage: [serverAuth]}
    expect: allowed
  - name: the defaults satisfy it
    request: {sans: [www.example.com]}
    expect: allowed
  - name: more than those
    request: {sans: [www.example.com], key_usage: [digitalSignature, keyAgreement], extended_key_usage: [serverAuth, clientAuth]}
    expect: allowed
  - name: the key usage is missing
    request: {sans: [www.example.com], key_usage: [keyAgreement]}
    expect: {outcome: denied, codes: [enforce_key_usage], messages: [digitalSignature]}
  - name: the extended key usage is missing
    request: {sans: [www.example.com], extended_key_usage: [clientAuth]}
    expect: {outcome: denied, codes: [enforce_key_usage], messages: [serverAuth]}
  - name: a soft rule warns, and adds nothing
    rules: [{type: enforce_key_usage, mode: soft, values: {extended_key_usage: [clientAuth]}}]
    request: {sans: [www.example.com]}
    expect: {outcome: warned, codes: [enforce_key_usage], extended_key_usage: [serverAuth]}
  - name: one of two is not enough
    rules: [{type: enforce_key_usage, values: {extended_key_usage: [clientAuth, serverAuth]}}]
    request: {sans: [www.example.com], extended_key_usage: [clientAuth]}
    expect: {outcome: denied, codes: [enforce_key_usage]}
---
proves: Each of the seven key usages and five extended key usages can be required
cases:
  - name: keyEncipherment is there
    rules: [{type: enforce_key_usage, values: {key_usage: [keyEncipherment]}}]
    request: {sans: [www.example.com], key_algorithm: rsa-2048, key_usage: [keyEncipherment]}
    expect: allowed
  - name: keyEncipherment is missing
    rules: [{type: enforce_key_usage, values: {key_usage: [keyEncipherment]}}]
    request: {sans: [www.example.com], key_algorithm: rsa-2048, key_usage: [digitalSignature]}
    expect: {outcome: denied, codes: [enforce_key_usage]}
  - name: keyEncipherment was dropped from an EC key
    rules: [{type: enforce_key_usage, values: {key_usage: [keyEncipherment]}}]
    request: {sans: [www.example.com], key_usage: [digitalSignature, keyEncipherment]}
    expect: {outcome: denied, codes: [enforce_key_usage]}
  - name: nonRepudiation is there
    rules: [{type: enforce_key_usage, values: {key_usage: [nonRepudiation]}}]
    request: {sans: [www.example.com], key_usage: [nonRepudiation]}
    expect: allowed
  - name: nonRepudiation is missing
    rules: [{type: enforce_key_usage, values: {key_usage: [nonRepudiation]}}]
    request: {sans: [www.example.com]}
    expect: {outcome: denied, codes: [enforce_key_usage]}
  - name: dataEncipherment is there
    rules: [{type: enforce_key_usage, values: {key_usage: [dataEncipherment]}}]
    request: {sans: [www.example.com], key_algorithm: rsa-2048, key_usage: [dataEncipherment]}
    expect: allowed
  - name: dataEncipherment is missing
    rules: [{type: enforce_key_usage, values: {key_usage: [dataEncipherment]}}]
    request: {sans: [www.example.com], key_algorithm: rsa-2048}
    expect: {outcome: denied, codes: [enforce_key_usage]}
  - name: keyAgreement is there
    rules: [{type: enforce_key_usage, values: {key_usage: [keyAgreement]}}]
    request: {sans: [www.example.com], key_usage: [keyAgreement]}
    expect: allowed
  - name: keyAgreement is missing
    rules: [{type: enforce_key_usage, values: {key_usage: [keyAgreement]}}]
    request: {sans: [www.example.com]}
    expect: {outcome: denied, codes: [enforce_key_usage]}
  - name: keyCertSign is there
    rules: [{type: enforce_key_usage, values: {key_usage: [keyCertSign]}}]
    request: {common_name: www.example.com, sans: [www.example.com], is_ca: true, key_usage: [keyCertSign]}
    expect: allowed
  - name: keyCertSign is missing
    rules: [{type: enforce_key_usage, values: {key_usage: [keyCertSign]}}]
    request: {sans: [www.example.com]}
    expect: {outcome: denied, codes: [enforce_key_usage]}
  - name: cRLSign is there
    rules: [{type: enforce_key_usage, values: {key_usage: [cRLSign]}}]
    request: {sans: [www.example.com], key_usage: [cRLSign]}
    expect: allowed
  - name: cRLSign is missing
    rules: [{type: enforce_key_usage, values: {key_usage: [cRLSign]}}]
    request: {sans: [www.example.com]}
    expect: {outcome: denied, codes: [enforce_key_usage]}
  - name: clientAuth is there
    rules: [{type: enforce_key_usage, values: {extended_key_usage: [clientAuth]}}]
    request: {sans: [www.example.com], extended_key_usage: [clientAuth]}
    expect: allowed
  - name: codeSigning is there
    rules: [{type: enforce_key_usage, values: {extended_key_usage: [codeSigning]}}]
    request: {sans: [www.example.com], extended_key_usage: [codeSigning]}
    expect: allowed
  - name: codeSigning is missing
    rules: [{type: enforce_key_usage, values: {extended_key_usage: [codeSigning]}}]
    request: {sans: [www.example.com]}
    expect: {outcome: denied, codes: [enforce_key_usage]}
  - name: emailProtection is there
    rules: [{type: enforce_key_usage, values: {extended_key_usage: [emailProtection]}}]
    request: {sans: [www.example.com], extended_key_usage: [emailProtection]}
    expect: allowed
  - name: emailProtection is missing
    rules: [{type: enforce_key_usage, values: {extended_key_usage: [emailProtection]}}]
    request: {sans: [www.example.com]}
    expect: {outcome: denied, codes: [enforce_key_usage]}
  - name: timeStamping is there
    rules: [{type: enforce_key_usage, values: {extended_key_usage: [timeStamping]}}]
    request: {sans: [www.example.com], extended_key_usage: [timeStamping]}
    expect: allowed
  - name: timeStamping is missing
    rules: [{type: enforce_key_usage, values: {extended_key_usage: [timeStamping]}}]
    request: {sans: [www.example.com]}
    expect: {outcome: denied, codes: [enforce_key_usage]}
