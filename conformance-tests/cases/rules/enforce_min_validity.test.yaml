proves: A certificate may last as few days as the minimum, and no fewer
rules: [{type: enforce_min_validity, values: {min_days: 30}}]
cases:
  - name: 30 of 30
    request: {sans: [www.example.com], validity_days: 30}
    expect: allowed
  - name: 29 of 30
    request: {sans: [www.example.com], validity_days: 29}
    expect: {outcome: denied, codes: [enforce_min_validity], messages: ["29", "30"]}
  - name: a soft rule points out a slip, and lengthens nothing
    rules: [{type: enforce_min_validity, mode: soft, values: {min_days: 30}}]
    request: {sans: [www.example.com], validity_days: 1}
    expect: {outcome: warned, codes: [enforce_min_validity], validity_days: 1}
  - name: the default moves up to a hard minimum
    rules: [{type: enforce_min_validity, values: {min_days: 120}}]
    request: {sans: [www.example.com]}
    expect: {outcome: allowed, validity_days: 120}
  - name: a CA with ten days left cannot meet it
    certificate_authorities: [{name: ageing, days_left: 10}]
    request: {sans: [www.example.com], validity_days: 90}
    expect: {outcome: denied, codes: [enforce_min_validity]}
