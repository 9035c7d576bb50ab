proves: A certificate may last as many days as the maximum, and no more
cases:
  - name: 398 of 398
    rules: [{type: enforce_max_validity, values: {max_days: 398}}]
    request: {sans: [www.example.com], validity_days: 398}
    expect: {outcome: allowed, validity_days: 398}
  - name: 399 of 398
    rules: [{type: enforce_max_validity, values: {max_days: 398}}]
    request: {sans: [www.example.com], validity_days: 399}
    expect: {outcome: denied, codes: [enforce_max_validity], messages: ["399", "398"]}
  - name: 365 of 365
    rules: [{type: enforce_max_validity, values: {max_days: 365}}]
    request: {sans: [www.example.com], validity_days: 365}
    expect: allowed
  - name: 366 of 365
    rules: [{type: enforce_max_validity, values: {max_days: 365}}]
    request: {sans: [www.example.com], validity_days: 366}
    expect: {outcome: denied, codes: [enforce_max_validity]}
  - name: 90 of 90
    rules: [{type: enforce_max_validity, values: {max_days: 90}}]
    request: {sans: [www.example.com], validity_days: 90}
    expect: allowed
  - name: 91 of 90
    rules: [{type: enforce_max_validity, values: {max_days: 90}}]
    request: {sans: [www.example.com], validity_days: 91}
    expect: {outcome: denied, codes: [enforce_max_validity]}
  - name: a soft rule warns, and shortens nothing
    rules: [{type: enforce_max_validity, mode: soft, values: {max_days: 90}}]
    request: {sans: [www.example.com], validity_days: 91}
    expect: {outcome: warned, codes: [enforce_max_validity], validity_days: 91}
---
proves: The default of 90 days moves under a hard maximum, but not under a soft one
cases:
  - name: hard
    rules: [{type: enforce_max_validity, values: {max_days: 30}}]
    request: {sans: [www.example.com]}
    expect: {outcome: allowed, validity_days: 30, applied: [validity_days]}
  - name: soft
    rules: [{type: enforce_max_validity, mode: soft, values: {max_days: 30}}]
    request: {sans: [www.example.com]}
    expect: {outcome: warned, codes: [enforce_max_validity], validity_days: 90}
---
proves: The rule sees the validity as cut to the life of the CA
cases:
  - name: a year from a CA with ten days left
    rules: [{type: enforce_max_validity, values: {max_days: 30}}]
    certificate_authorities: [{name: ageing, days_left: 10}]
    request: {sans: [www.example.com], validity_days: 365}
    expect: {outcome: allowed, validity_days: 10}
