# The cases share a live server, so each counts names of its own.
proves: A name gets at most so many certificates in a rolling window
rules: [{type: rate_limit_per_domain, values: {max_certificates: 2, period_days: 7}}]
cases:
  - name: the first
    request: {sans: [www1.example.com]}
    expect: allowed
  - name: the second
    history: [{days_ago: 1}]
    request: {sans: [www2.example.com]}
    expect: allowed
  - name: the third
    history: [{days_ago: 1}, {days_ago: 2}]
    request: {sans: [www3.example.com]}
    expect: {outcome: denied, codes: [rate_limit_per_domain], messages: [www3.example.com, next]}
  - name: the oldest is still in the window
    history: [{days_ago: 1}, {days_ago: 6}]
    request: {sans: [www4.example.com]}
    expect: {outcome: denied, codes: [rate_limit_per_domain]}
  - name: the oldest has just left it
    history: [{days_ago: 1}, {days_ago: 7}]
    request: {sans: [www5.example.com]}
    expect: allowed
  - name: revoked certificates count
    history: [{revoked: true}, {revoked: true}]
    request: {sans: [www6.example.com]}
    expect: {outcome: denied, codes: [rate_limit_per_domain]}
  - name: a soft rule warns of unusual activity
    history: [{days_ago: 1}]
    rules: [{type: rate_limit_per_domain, mode: soft, values: {max_certificates: 1, period_days: 7}}]
    request: {sans: [www7.example.com]}
    expect: {outcome: warned, codes: [rate_limit_per_domain]}
---
proves: Each name in scope is counted by itself, unless the rule counts registered domains
rules: [{type: rate_limit_per_domain, values: {max_certificates: 1, period_days: 7}}]
cases:
  - name: a new name beside it does not reset the count
    history: [{request: {sans: [www8.example.com]}}]
    request: {sans: [www8.example.com, api8.example.com]}
    expect: {outcome: denied, codes: [rate_limit_per_domain]}
  - name: a sibling
    history: [{request: {sans: [www9.example.com]}}]
    request: {sans: [api9.example.com]}
    expect: allowed
  - name: a sibling, by registered domain
    history: [{request: {sans: [www.example10.co.uk]}}]
    rules: [{type: rate_limit_per_domain, values: {max_certificates: 1, period_days: 7, per: registered_domain}}]
    request: {sans: [api.example10.co.uk]}
    expect: {outcome: denied, codes: [rate_limit_per_domain]}
  - name: another domain under the same suffix
    history: [{request: {sans: [www.example11.co.uk]}}]
    rules: [{type: rate_limit_per_domain, values: {max_certificates: 1, period_days: 7, per: registered_domain}}]
    request: {sans: [api.sample.co.uk]}
    expect: allowed
  - name: a name outside the scope
    history: [{request: {sans: [www.example.net]}}]
    policies: [{name: own, domains: ["*.example.com"], rules: [{type: rate_limit_per_domain, values: {max_certificates: 1, period_days: 7}}]}]
    request: {sans: [www12.example.com, www.example.net]}
    expect: allowed
