proves: A grant of a name covers that name alone
policies: []
grants: [www.example.com]
cases:
  - name: that name
    request: {common_name: WWW.example.com}
    expect: allowed
  - name: below it
    request: {sans: [eu.www.example.com]}
    expect: {outcome: denied, codes: [not_granted]}
  - name: a wildcard over it
    request: {sans: ["*.example.com"]}
    expect: {outcome: denied, codes: [not_granted]}
  - name: a granted SAN does not carry a foreign Common Name
    request: {common_name: pay.example.net, sans: [www.example.com]}
    expect: {outcome: denied, codes: [not_granted], messages: [pay.example.net]}
  - name: no grants
    grants: []
    request: {sans: [www.example.com]}
    expect: {outcome: denied, codes: [not_granted]}
  - name: a renewal after the grant was taken away
    history: [{days_left: 5}]
    request: {sans: [api.example.com]}
    expect: {outcome: denied, codes: [not_granted], action: certificate.renew}
---
proves: A wildcard grant covers the DNS names below it, and nothing else
policies: []
grants: ["*.example.com"]
cases:
  - name: names and wildcards at any depth
    request: {sans: [www.example.com, a.b.example.com, "*.example.com", "*.b.example.com"]}
    expect: allowed
  - name: the apex
    request: {sans: [example.com]}
    expect: {outcome: denied, codes: [not_granted]}
  - name: the same letters inside a label
    request: {sans: [www.badexample.com]}
    expect: {outcome: denied, codes: [not_granted]}
  - name: a mailbox
    request: {sans: [a@mail.example.com]}
    expect: {outcome: denied, codes: [not_granted]}
  - name: a URI
    request: {sans: ["https://www.example.com/"]}
    expect: {outcome: denied, codes: [not_granted]}
  - name: free text
    request: {common_name: Build Agent, sans: [www.example.com]}
    expect: {outcome: denied, codes: [not_granted]}
---
proves: Addresses, mailboxes, URIs and free text have grants of their own
policies: []
grants: [81.2.69.0/24, "email:*@corp.example.com", "uri:spiffe://example.org/*", "cn:build-*"]
cases:
  - name: one of each
    request: {common_name: build-7, sans: [81.2.69.255, ops@corp.example.com, "spiffe://example.org/web/1"]}
    expect: allowed
  - name: the next address
    request: {sans: [81.2.70.0]}
    expect: {outcome: denied, codes: [not_granted]}
  - name: a mailbox further down
    request: {sans: [ops@eu.corp.example.com]}
    expect: {outcome: denied, codes: [not_granted]}
  - name: a longer trust domain
    request: {sans: ["spiffe://example.org.example.net/web"]}
    expect: {outcome: denied, codes: [not_granted]}
  - name: other free text
    request: {common_name: deploy-7}
    expect: {outcome: denied, codes: [not_granted]}
---
proves: Any purpose but server and client needs a grant
policies: []
grants: [www.example.com]
cases:
  - name: server and client
    request: {sans: [www.example.com], extended_key_usage: [serverAuth, clientAuth]}
    expect: allowed
  - name: code signing
    request: {sans: [www.example.com], extended_key_usage: [codeSigning]}
    expect: {outcome: denied, codes: [not_granted]}
  - name: e-mail
    request: {sans: [www.example.com], extended_key_usage: [emailProtection]}
    expect: {outcome: denied, codes: [not_granted]}
  - name: time stamping
    request: {sans: [www.example.com], extended_key_usage: [timeStamping]}
    expect: {outcome: denied, codes: [not_granted]}
  - name: the CA flag
    request: {common_name: www.example.com, sans: [www.example.com], is_ca: true}
    expect: {outcome: denied, codes: [not_granted]}
  - name: keyCertSign
    request: {common_name: www.example.com, sans: [www.example.com], key_usage: [keyCertSign]}
    expect: {outcome: denied, codes: [not_granted]}
  - name: cRLSign
    request: {sans: [www.example.com], key_usage: [cRLSign]}
    expect: {outcome: denied, codes: [not_granted]}
  - name: all three, granted
    grants: [www.example.com, "purpose:code_signing", "purpose:email", "purpose:time_stamping"]
    request: {sans: [www.example.com], extended_key_usage: [codeSigning, emailProtection, timeStamping]}
    expect: allowed
  - name: a CA, granted
    grants: [www.example.com, "purpose:ca"]
    request: {common_name: www.example.com, sans: [www.example.com], is_ca: true}
    expect: allowed
---
proves: Only a grant of exactly that name covers the server's own
policies: []
server_names: [ca.example.org]
grants: ["*.example.org"]
cases:
  - name: a neighbour
    request: {sans: [www.example.org]}
    expect: allowed
  - name: the server
    request: {sans: [CA.example.org]}
    expect: {outcome: denied, codes: [not_granted]}
  - name: a wildcard over the server
    request: {sans: ["*.example.org"]}
    expect: {outcome: denied, codes: [not_granted]}
  - name: the server, granted exactly
    grants: [ca.example.org]
    request: {sans: [ca.example.org]}
    expect: allowed
