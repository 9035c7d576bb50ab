proves: A plain domain is that name alone
policies: [{name: pay, domains: [" Pay.Example.com. "]}]
cases:
  - name: that name
    request: {sans: [PAY.example.com]}
    expect: {outcome: allowed, policies: [pay]}
  - name: below it
    request: {sans: [eu.pay.example.com]}
    expect: {outcome: allowed, policies: []}
  - name: one name of several
    request: {sans: [www.example.net, pay.example.com]}
    expect: {outcome: allowed, policies: [pay]}
  - name: in the Common Name
    request: {common_name: pay.example.com, sans: [www.example.net]}
    expect: {outcome: allowed, policies: [pay]}
  - name: a wildcard that covers it
    request: {sans: ["*.example.com"]}
    expect: {outcome: allowed, policies: [pay]}
  - name: a wildcard below it
    request: {sans: ["*.pay.example.com"]}
    expect: {outcome: allowed, policies: []}
---
proves: A domain with *. is the apex and all below it; a network is its addresses; * is every request
policies: [{name: web, domains: ["*.example.com"]}, {name: net, domains: [81.2.69.0/24]}, {name: all, domains: ["*"]}]
cases:
  - name: the apex
    request: {sans: [example.com]}
    expect: {outcome: allowed, policies: [web, all]}
  - name: far below
    request: {sans: [a.b.c.example.com]}
    expect: {outcome: allowed, policies: [web, all]}
  - name: the same letters inside a label
    request: {sans: [badexample.com]}
    expect: {outcome: allowed, policies: [all]}
  - name: a mailbox
    request: {sans: [ops@mail.example.com]}
    expect: {outcome: allowed, policies: [web, all]}
  - name: a URI
    request: {sans: ["spiffe://example.com/web"]}
    expect: {outcome: allowed, policies: [web, all]}
  - name: the last address
    request: {sans: [81.2.69.255]}
    expect: {outcome: allowed, policies: [net, all]}
  - name: the next address
    request: {sans: [81.2.70.0]}
    expect: {outcome: allowed, policies: [all]}
  - name: free text
    request: {common_name: Build Agent}
    expect: {outcome: allowed, policies: [all]}
---
proves: Every rule of every policy runs, and one hard violation denies
policies:
  - {name: a, domains: ["*.example.com"], rules: [{type: disable_wildcard, mode: soft}]}
  - {name: b, domains: ["*"], rules: [{type: enforce_max_validity, values: {max_days: 90}}, {type: block_ip_in_san, mode: soft}]}
  - {name: c, domains: ["*"], enabled: false, rules: [{type: require_certificate_transparency}]}
cases:
  - name: none is broken, and a disabled policy does not count
    request: {sans: [www.example.com]}
    expect: {outcome: allowed, policies: [a, b]}
  - name: two soft rules
    request: {sans: ["*.example.com", 81.2.69.17]}
    expect: {outcome: warned, codes: [disable_wildcard, block_ip_in_san]}
  - name: soft and hard rules, and the baseline
    request: {sans: ["*.example.com", db.corp], validity_days: 91}
    expect: {outcome: denied, codes: [disable_wildcard, enforce_max_validity, non_public]}
---
proves: A policy applies to its actions, and a renewal passes today's policies
cases:
  - name: a rule that was tightened since
    history: [{days_left: 5}]
    rules: [{type: disable_wildcard}]
    request: {sans: ["*.example.com"]}
    expect: {outcome: denied, codes: [disable_wildcard], action: certificate.renew}
  - name: a policy for renewals skips a new issuance
    policies: [{name: again, domains: ["*"], actions: [certificate.renew]}]
    request: {sans: [www.example.com]}
    expect: {outcome: allowed, policies: []}
  - name: a policy for renewals meets a renewal
    history: [{days_left: 5}]
    policies: [{name: again, domains: ["*"], actions: [certificate.renew]}, {name: first, domains: ["*"], actions: [certificate.generate]}]
    request: {sans: [www.example.com]}
    expect: {outcome: allowed, policies: [again]}
---
proves: With require_policy, every name lies wholly inside a policy's scope
config: ../../settings/narrow.yaml
policies: [{name: pay, domains: [pay.example.com]}]
cases:
  - name: inside
    request: {sans: [pay.example.com]}
    expect: allowed
  - name: outside
    request: {sans: [www.example.com]}
    expect: {outcome: denied, codes: [no_policy], messages: [require_policy]}
  - name: one of two outside
    request: {sans: [pay.example.com, www.example.com]}
    expect: {outcome: denied, codes: [no_policy]}
  - name: a wildcard that is only partly inside
    request: {sans: ["*.example.com"]}
    expect: {outcome: denied, codes: [no_policy]}
