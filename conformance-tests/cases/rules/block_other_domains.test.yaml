proves: Every DNS name must lie wholly inside the policy's scope
policies: [{name: own, domains: ["*.example.com"], rules: [{type: block_other_domains}]}]
cases:
  - name: the apex, a host and a wildcard
    request: {sans: [example.com, www.example.com, "*.example.com"]}
    expect: allowed
  - name: a foreign SAN
    request: {sans: [www.example.com, www.example.net]}
    expect: {outcome: denied, codes: [block_other_domains], messages: [www.example.net]}
  - name: a foreign Common Name
    request: {common_name: www.example.net, sans: [www.example.com]}
    expect: {outcome: denied, codes: [block_other_domains]}
  - name: a name that only ends in the same letters
    request: {sans: [www.example.com, badexample.com]}
    expect: {outcome: denied, codes: [block_other_domains]}
  - name: an address is no domain
    request: {sans: [www.example.com, 81.2.69.17]}
    expect: allowed
  - name: a request wholly elsewhere meets no policy
    request: {sans: [www.example.net]}
    expect: {outcome: allowed, policies: []}
  - name: a wildcard that reaches beyond the scope
    policies: [{name: pay, domains: [pay.example.com], rules: [{type: block_other_domains}]}]
    request: {sans: ["*.example.com"]}
    expect: {outcome: denied, codes: [block_other_domains]}
  - name: a soft rule makes a certificate for several domains visible
    policies: [{name: own, domains: ["*.example.com"], rules: [{type: block_other_domains, mode: soft}]}]
    request: {sans: [www.example.com, www.example.net]}
    expect: {outcome: warned, codes: [block_other_domains]}
