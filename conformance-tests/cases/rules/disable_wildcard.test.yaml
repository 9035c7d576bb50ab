proves: Neither the Common Name nor any SAN may hold a wildcard
rules: [{type: disable_wildcard}]
cases:
  - name: plain host names
    request: {common_name: example.com, sans: [www.example.com]}
    expect: allowed
  - name: in the Common Name alone
    request: {common_name: "*.example.com", sans: [www.example.com]}
    expect: {outcome: denied, codes: [disable_wildcard]}
  - name: in the last of the SANs
    request: {sans: [example.com, www.example.com, "*.example.com"]}
    expect: {outcome: denied, codes: [disable_wildcard], messages: ["*.example.com"]}
  - name: in a Common Name that is free text
    request: {common_name: "any * host", sans: [www.example.com]}
    expect: {outcome: denied, codes: [disable_wildcard]}
  - name: a soft rule warns
    rules: [{type: disable_wildcard, mode: soft}]
    request: {sans: ["*.example.com"]}
    expect: {outcome: warned, codes: [disable_wildcard]}
  - name: without the rule a wildcard is issued
    rules: []
    request: {sans: ["*.example.com"]}
    expect: allowed
