proves: No SAN may be an e-mail address
rules: [{type: block_email_in_san}]
cases:
  - name: DNS names
    request: {sans: [mail.example.com]}
    expect: allowed
  - name: a mailbox, after a DNS name
    request: {sans: [www.example.com, ops@mail.example.com]}
    expect: {outcome: denied, codes: [block_email_in_san], messages: [ops@mail.example.com]}
  - name: a mailbox in the Common Name, which would become a SAN
    request: {common_name: ops@mail.example.com, sans: [www.example.com]}
    expect: {outcome: denied, codes: [block_email_in_san]}
  - name: a mailbox disguised as a DNS name
    request: {sans: ["dns:ops@mail.example.com"]}
    expect: {outcome: denied, codes: [block_email_in_san, invalid_dns_character]}
  - name: a soft rule warns
    rules: [{type: block_email_in_san, mode: soft}]
    request: {sans: [ops@mail.example.com]}
    expect: {outcome: warned, codes: [block_email_in_san]}
