proves: The request must ask for Certificate Transparency
rules: [{type: require_certificate_transparency}]
cases:
  - name: it asks
    request: {sans: [www.example.com], certificate_transparency: true}
    expect: allowed
  - name: it does not
    request: {sans: [www.example.com]}
    expect: {outcome: denied, codes: [require_certificate_transparency]}
  - name: a soft rule warns
    rules: [{type: require_certificate_transparency, mode: soft}]
    request: {sans: [www.example.com]}
    expect: {outcome: warned, codes: [require_certificate_transparency]}
