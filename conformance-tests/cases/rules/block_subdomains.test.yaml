proves: Under the policy's domains, only those very names are issued
policies: [{name: apex, domains: [example.com], rules: [{type: block_subdomains}]}]
cases:
  - name: the domain itself
    request: {sans: [example.com]}
    expect: {outcome: allowed, policies: [apex]}
  - name: www below it
    request: {sans: [www.example.com]}
    expect: {outcome: denied, codes: [block_subdomains], policies: [apex]}
  - name: api below it
    request: {sans: [api.example.com]}
    expect: {outcome: denied, codes: [block_subdomains]}
  - name: two labels below it
    request: {sans: [a.b.example.com]}
    expect: {outcome: denied, codes: [block_subdomains]}
  - name: a wildcard below it
    request: {sans: ["*.example.com"]}
    expect: {outcome: denied, codes: [block_subdomains]}
  - name: below it, in the Common Name
    request: {common_name: www.example.com, sans: [example.com]}
    expect: {outcome: denied, codes: [block_subdomains]}
  - name: an unrelated name beside it
    request: {sans: [example.com, www.example.net]}
    expect: allowed
  - name: a name that only ends in the same letters
    request: {sans: [example.com, badexample.com]}
    expect: allowed
  - name: a subdomain that is listed itself
    policies: [{name: two, domains: [example.com, www.example.com], rules: [{type: block_subdomains}]}]
    request: {sans: [www.example.com]}
    expect: allowed
  - name: a scope with *. leaves its apex
    policies: [{name: all, domains: ["*.example.com"], rules: [{type: block_subdomains}]}]
    request: {sans: [example.com]}
    expect: allowed
  - name: a scope with *. leaves nothing below
    policies: [{name: all, domains: ["*.example.com"], rules: [{type: block_subdomains}]}]
    request: {sans: [www.example.com]}
    expect: {outcome: denied, codes: [block_subdomains]}
  - name: a soft rule warns
    policies: [{name: apex, domains: [example.com], rules: [{type: block_subdomains, mode: soft}]}]
    request: {sans: [www.example.com]}
    expect: {outcome: warned, codes: [block_subdomains]}
