proves: A renewal may come only in the last days of the newest certificate
rules: [{type: enforce_renewal_window, values: {days_before_expiry: 30}}]
cases:
  - name: 30 days are left
    history: [{days_left: 30}]
    request: {sans: [www.example.com]}
    expect: {outcome: allowed, action: certificate.renew}
  - name: 31 days are left
    history: [{days_left: 31}]
    request: {sans: [www.example.com]}
    expect: {outcome: denied, codes: [enforce_renewal_window], action: certificate.renew, messages: [from]}
  - name: an older certificate is due, but a newer one is not
    history: [{days_ago: 85}, {days_ago: 5}]
    request: {sans: [www.example.com]}
    expect: {outcome: denied, codes: [enforce_renewal_window]}
  - name: a soft rule warns of an early renewal
    history: [{days_left: 80}]
    rules: [{type: enforce_renewal_window, mode: soft, values: {days_before_expiry: 30}}]
    request: {sans: [www.example.com]}
    expect: {outcome: warned, codes: [enforce_renewal_window]}
---
proves: A new issuance is not held back
rules: [{type: enforce_renewal_window, values: {days_before_expiry: 30}}]
cases:
  - name: the first certificate
    request: {sans: [www.example.com]}
    expect: {outcome: allowed, action: certificate.generate}
  - name: the earlier one was revoked
    history: [{days_left: 80, revoked: true}]
    request: {sans: [www.example.com]}
    expect: {outcome: allowed, action: certificate.generate}
  - name: the earlier one has expired
    history: [{days_ago: 100}]
    request: {sans: [www.example.com]}
    expect: {outcome: allowed, action: certificate.generate}
  - name: other names
    history: [{request: {sans: [www.example.com]}}]
    request: {sans: [www.example.com, api.example.com]}
    expect: {outcome: allowed, action: certificate.generate}
  - name: another subject
    history: [{request: {sans: [www.example.com]}}]
    request: {sans: [www.example.com], organization: Example Ltd}
    expect: {outcome: allowed, action: certificate.generate}
  - name: other usages
    history: [{request: {sans: [www.example.com]}}]
    request: {sans: [www.example.com], extended_key_usage: [clientAuth]}
    expect: {outcome: allowed, action: certificate.generate}
  - name: another kind of key
    history: [{request: {sans: [www.example.com]}}]
    request: {sans: [www.example.com], key_algorithm: ec-p384}
    expect: {outcome: allowed, action: certificate.generate}
  - name: another CA
    history: [{request: {sans: [www.example.com]}}]
    request: {sans: [www.example.com], certificate_authority: public}
    expect: {outcome: allowed, action: certificate.generate}
---
proves: Neither the order of names, their case nor the days make a renewal new
rules: [{type: enforce_renewal_window, values: {days_before_expiry: 30}}]
cases:
  - name: the same names written otherwise
    history: [{request: {sans: [api.example.com, www.example.com]}}]
    request: {sans: [WWW.example.com, api.example.com], validity_days: 7}
    expect: {outcome: denied, codes: [enforce_renewal_window]}
