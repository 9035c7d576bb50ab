proves: A Common Name with a dot, colon or @ and no space is a name, and is checked like a SAN
policies: []
cases:
  - name: a DNS name
    request: {common_name: " WWW.example.com "}
    expect: {outcome: allowed, common_name: www.example.com, sans: [www.example.com]}
  - name: an address
    request: {common_name: "2a0b:7c41::1"}
    expect: {outcome: allowed, sans: ["ip:2a0b:7c41::1"]}
  - name: a mailbox
    request: {common_name: ops@mail.example.com}
    expect: {outcome: allowed, sans: ["email:ops@mail.example.com"]}
  - name: a bad name beside a good SAN
    request: {common_name: db.corp, sans: [www.example.com]}
    expect: {outcome: denied, codes: [non_public]}
  - name: free text
    request: {common_name: Example Ltd. Signing}
    expect: {outcome: allowed, common_name: Example Ltd. Signing, sans: []}
  - name: 64 characters stay
    request: {common_name: aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.example.com}
    expect: {outcome: allowed, common_name: aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.example.com}
  - name: 65 go in the SANs only
    request: {common_name: aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.example.com}
    expect: {outcome: allowed, common_name: [], sans: [aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.example.com]}
---
proves: What a request leaves open has a default, and what is not carried over is listed
policies: []
cases:
  - name: an EC key
    request: {sans: [www.example.com]}
    expect: {outcome: allowed, key_usage: [digitalSignature], extended_key_usage: [serverAuth], validity_days: 90, applied: []}
  - name: an RSA key
    request: {sans: [www.example.com], key_algorithm: rsa-2048}
    expect: {outcome: allowed, key_usage: [digitalSignature, keyEncipherment]}
  - name: encipherment on an EC key
    request: {sans: [www.example.com], key_usage: [digitalSignature, keyEncipherment]}
    expect: {outcome: allowed, key_usage: [digitalSignature], applied: [key_usage]}
  - name: another attribute and another extension
    request: {csr: ../../csrs/extras.csr}
    expect: {outcome: allowed, applied: [subject.emailAddress, extension.2.5.29.32]}
