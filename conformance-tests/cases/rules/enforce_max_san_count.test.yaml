proves: The certificate may have as many SANs as the maximum, of all kinds together
rules: [{type: enforce_max_san_count, values: {max_count: 2}}]
cases:
  - name: two of two
    request: {sans: [a.example.com, b.example.com]}
    expect: allowed
  - name: three of two
    request: {sans: [a.example.com, b.example.com, c.example.com]}
    expect: {outcome: denied, codes: [enforce_max_san_count], messages: ["3", "2"]}
  - name: three kinds
    request: {sans: [a.example.com, 81.2.69.17, ops@mail.example.com]}
    expect: {outcome: denied, codes: [enforce_max_san_count]}
  - name: a Common Name that is added counts
    request: {common_name: c.example.com, sans: [a.example.com, b.example.com]}
    expect: {outcome: denied, codes: [enforce_max_san_count]}
  - name: a repeat counts once
    request: {common_name: a.example.com, sans: [a.example.com, A.example.com, b.example.com]}
    expect: allowed
  - name: a soft rule warns
    rules: [{type: enforce_max_san_count, mode: soft, values: {max_count: 1}}]
    request: {sans: [a.example.com, b.example.com]}
    expect: {outcome: warned, codes: [enforce_max_san_count]}
