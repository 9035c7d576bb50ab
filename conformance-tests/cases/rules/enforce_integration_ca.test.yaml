proves: The CA that would sign must have exactly this name
rules: [{type: enforce_integration_ca, values: {integration_ca: internal}}]
cases:
  - name: that CA is asked for
    request: {sans: [www.example.com], certificate_authority: internal}
    expect: allowed
  - name: another is
    request: {sans: [www.example.com], certificate_authority: public}
    expect: {outcome: denied, codes: [enforce_integration_ca], messages: [public, internal]}
  - name: none is, and the rule chooses none
    request: {sans: [www.example.com]}
    expect: {outcome: denied, codes: [enforce_integration_ca]}
  - name: none is, and it is the default
    certificate_authorities: [internal, public]
    request: {sans: [www.example.com]}
    expect: allowed
  - name: another rule chooses it
    rules: [{type: enforce_integration_ca, values: {integration_ca: internal}}, {type: set_certificate_authority, values: {certificate_authority_id: internal}}]
    request: {sans: [www.example.com]}
    expect: allowed
  - name: the name in another case
    rules: [{type: enforce_integration_ca, values: {integration_ca: Internal}}]
    request: {sans: [www.example.com], certificate_authority: internal}
    expect: {outcome: denied, codes: [enforce_integration_ca]}
  - name: a soft rule warns
    rules: [{type: enforce_integration_ca, mode: soft, values: {integration_ca: internal}}]
    request: {sans: [www.example.com], certificate_authority: public}
    expect: {outcome: warned, codes: [enforce_integration_ca], certificate_authority: public}
