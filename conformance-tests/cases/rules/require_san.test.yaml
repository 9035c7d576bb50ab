proves: The request itself must hold at least one SAN
rules: [{type: require_san}]
cases:
  - name: one DNS name
    request: {sans: [www.example.com]}
    expect: allowed
  - name: an address
    request: {common_name: www.example.com, sans: [81.2.69.17]}
    expect: allowed
  - name: a Common Name alone
    request: {common_name: www.example.com}
    expect: {outcome: denied, codes: [require_san]}
  - name: free text alone
    request: {common_name: Build Agent}
    expect: {outcome: denied, codes: [require_san]}
  - name: a soft rule warns, and the name still becomes a SAN
    rules: [{type: require_san, mode: soft}]
    request: {common_name: www.example.com}
    expect: {outcome: warned, codes: [require_san], sans: [www.example.com]}
