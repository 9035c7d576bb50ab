proves: The policy's CA signs a request that names none, and a request that names one must name that
rules: [{type: set_certificate_authority, values: {certificate_authority_id: internal}}]
cases:
  - name: none is named
    request: {sans: [www.example.com]}
    expect: {outcome: allowed, certificate_authority: internal, applied: [certificate_authority]}
  - name: the same is named
    request: {sans: [www.example.com], certificate_authority: internal}
    expect: {outcome: allowed, applied: []}
  - name: another is named
    request: {sans: [www.example.com], certificate_authority: public}
    expect: {outcome: denied, codes: [set_certificate_authority], messages: [public, internal]}
  - name: a soft rule warns, and the request's choice stands
    rules: [{type: set_certificate_authority, mode: soft, values: {certificate_authority_id: internal}}]
    request: {sans: [www.example.com], certificate_authority: public}
    expect: {outcome: warned, codes: [set_certificate_authority], certificate_authority: public}
  - name: a soft rule fills in too
    rules: [{type: set_certificate_authority, mode: soft, values: {certificate_authority_id: internal}}]
    request: {sans: [www.example.com]}
    expect: {outcome: allowed, certificate_authority: internal}
  - name: an earlier policy chose another
    policies: [{name: b, domains: "*", rules: [{type: set_certificate_authority, values: {certificate_authority_id: internal}}]}, {name: a, domains: "*", rules: [{type: set_certificate_authority, values: {certificate_authority_id: public}}]}]
    request: {sans: [www.example.com]}
    expect: {outcome: denied, codes: [set_certificate_authority], certificate_authority: public}
