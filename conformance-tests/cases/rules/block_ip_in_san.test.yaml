proves: No SAN may be an IPv4 or IPv6 address
rules: [{type: block_ip_in_san}]
cases:
  - name: DNS names
    request: {sans: [www.example.com, 81.2.69.17.example.com]}
    expect: allowed
  - name: IPv4, after a DNS name
    request: {sans: [www.example.com, 81.2.69.17]}
    expect: {outcome: denied, codes: [block_ip_in_san], messages: [81.2.69.17]}
  - name: IPv6
    request: {sans: ["2a0b:7c41::1"]}
    expect: {outcome: denied, codes: [block_ip_in_san]}
  - name: an address in the Common Name, which would become a SAN
    request: {common_name: 81.2.69.17, sans: [www.example.com]}
    expect: {outcome: denied, codes: [block_ip_in_san]}
  - name: an address disguised as a DNS name
    request: {sans: ["dns:81.2.69.17"]}
    expect: {outcome: denied, codes: [block_ip_in_san, ip_address_in_dns]}
  - name: a soft rule warns
    rules: [{type: block_ip_in_san, mode: soft}]
    request: {sans: [81.2.69.17]}
    expect: {outcome: warned, codes: [block_ip_in_san]}
