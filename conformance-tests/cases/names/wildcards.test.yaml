proves: A name has at most one *
policies: []
cases:
  - name: one
    request: {sans: ["*.example.com"]}
    expect: allowed
  - name: two
    request: {sans: ["*.*.example.com"]}
    expect: {outcome: denied, codes: [too_many_wildcards]}
---
proves: The * is the whole leftmost label
policies: []
cases:
  - name: in a later label
    request: {sans: ["www.*.example.com"]}
    expect: {outcome: denied, codes: [malformed_wildcard]}
  - name: after letters
    request: {sans: ["www*.example.com"]}
    expect: {outcome: denied, codes: [malformed_wildcard]}
  - name: before letters
    request: {sans: ["*www.example.com"]}
    expect: {outcome: denied, codes: [malformed_wildcard]}
  - name: alone
    request: {sans: ["*"]}
    expect: {outcome: denied, codes: [malformed_wildcard]}
---
proves: The * does not stand directly on a public suffix
policies: []
cases:
  - name: on com
    request: {sans: ["*.com"]}
    expect: {outcome: denied, codes: [icann_tld_wildcard]}
  - name: on co.uk
    request: {sans: ["*.co.uk"]}
    expect: {outcome: denied, codes: [icann_tld_wildcard]}
  - name: one label further down
    request: {sans: ["*.example.co.uk"]}
    expect: allowed
  - name: a wildcard rule of the list
    request: {sans: ["*.sch.uk"]}
    expect: {outcome: denied, codes: [icann_tld_wildcard]}
---
proves: Only a DNS name can be a wildcard
policies: []
cases:
  - name: an address
    identifiers: ["ip:*.2.69.17"]
    expect: {outcome: denied, codes: [ip_invalid]}
  - name: another type
    identifiers: ["phone:*.example.com"]
    expect: {outcome: denied, codes: [unsupported_identifier]}
---
proves: What follows the * must pass as a DNS name, and the * counts towards the limits
policies: []
cases:
  - name: an underscore
    request: {sans: ["*.a_b.example.com"]}
    expect: {outcome: denied, codes: [invalid_dns_character]}
  - name: no public suffix
    request: {sans: ["*.db.corp"]}
    expect: {outcome: denied, codes: [non_public]}
  - name: a trailing dot
    request: {sans: ["*.example.com."]}
    expect: {outcome: denied, codes: [name_ends_in_dot]}
  - name: ten labels
    request: {sans: ["*.b.c.d.e.f.g.h.example.com"]}
    expect: allowed
  - name: eleven labels
    request: {sans: ["*.a.b.c.d.e.f.g.h.example.com"]}
    expect: {outcome: denied, codes: [too_many_labels]}
  - name: 253 characters
    request: {sans: ["*.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.com"]}
    expect: allowed
  - name: 254 characters
    request: {sans: ["*.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.com"]}
    expect: {outcome: denied, codes: [name_too_long]}
