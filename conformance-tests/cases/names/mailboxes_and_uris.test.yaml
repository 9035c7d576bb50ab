proves: A mailbox is a bare ASCII address at a valid domain that is not kept for examples
policies: []
cases:
  - name: plain
    request: {sans: ["ops+tls@mail.example.com"]}
    expect: allowed
  - name: only its domain is folded
    request: {sans: [Ops@MAIL.example.com]}
    expect: {outcome: allowed, sans: [Ops@mail.example.com]}
  - name: no @
    request: {sans: ["email:ops"]}
    expect: {outcome: denied, codes: [email_unparseable]}
  - name: a display name
    request: {sans: ["Ops <ops@mail.example.com>"]}
    expect: {outcome: denied, codes: [email_unparseable]}
  - name: outside ASCII
    request: {sans: ["jörg@mail.example.com"]}
    expect: {outcome: denied, codes: [email_unparseable]}
  - name: no public suffix
    request: {sans: ["ops@mail.corp"]}
    expect: {outcome: denied, codes: [email_domain_invalid]}
  - name: a wildcard
    request: {sans: ["ops@*.example.com"]}
    expect: {outcome: denied, codes: [email_domain_invalid]}
  - name: example.com
    request: {sans: ["ops@example.com"]}
    expect: {outcome: denied, codes: [email_forbidden_domain]}
  - name: example.net
    request: {sans: ["ops@EXAMPLE.net"]}
    expect: {outcome: denied, codes: [email_forbidden_domain]}
  - name: example.org
    request: {sans: ["ops@example.org"]}
    expect: {outcome: denied, codes: [email_forbidden_domain]}
---
proves: A URI has a scheme and a host, and nothing that two programs would read differently
policies: []
cases:
  - name: a SPIFFE id
    request: {sans: ["spiffe://example.org/web"]}
    expect: allowed
  - name: no scheme
    request: {sans: ["uri:example.org/web"]}
    expect: {outcome: denied, codes: [invalid_uri]}
  - name: no host
    request: {sans: ["uri:urn:example:web"]}
    expect: {outcome: denied, codes: [invalid_uri]}
  - name: userinfo
    request: {sans: ["https://example.org@example.net/"]}
    expect: {outcome: denied, codes: [invalid_uri]}
  - name: a percent-escape
    request: {sans: ["spiffe://example.org/%77eb"]}
    expect: {outcome: denied, codes: [invalid_uri]}
  - name: a dot segment
    request: {sans: ["spiffe://example.org/web/../admin"]}
    expect: {outcome: denied, codes: [invalid_uri]}
