proves: An IP identifier is an IPv4 or IPv6 address in canonical form
policies: []
cases:
  - name: IPv4
    request: {sans: ["81.2.69.17"]}
    expect: allowed
  - name: IPv6
    request: {sans: ["2a0b:7c41::1"]}
    expect: allowed
  - name: empty
    identifiers: ["ip:"]
    expect: {outcome: denied, codes: [empty_identifier]}
  - name: a host name
    identifiers: ["ip:www.example.com"]
    expect: {outcome: denied, codes: [ip_invalid]}
  - name: three parts
    identifiers: ["ip:81.2.69"]
    expect: {outcome: denied, codes: [ip_invalid]}
  - name: "255"
    identifiers: ["ip:81.2.69.255"]
    expect: allowed
  - name: "256"
    identifiers: ["ip:81.2.69.256"]
    expect: {outcome: denied, codes: [ip_invalid]}
  - name: a leading zero
    identifiers: ["ip:81.2.69.017"]
    expect: {outcome: denied, codes: [ip_invalid]}
  - name: zeros not shortened
    identifiers: ["ip:2a0b:7c41:0:0:0:0:0:1"]
    expect: {outcome: denied, codes: [ip_invalid]}
  - name: a port, in the Common Name
    request: {common_name: "81.2.69.17:443"}
    expect: {outcome: denied, codes: [ip_invalid]}
---
proves: An address has no scope zone
policies: []
cases:
  - name: as an identifier
    identifiers: ["ip:2a0b:7c41::1%eth0"]
    expect: {outcome: denied, codes: [ip_invalid]}
  - name: in the Common Name
    request: {common_name: "2a0b:7c41::1%eth0"}
    expect: {outcome: denied, codes: [ip_invalid]}
---
proves: An address lies in no special-purpose range
policies: []
cases:
  - name: just before a private network
    request: {sans: ["172.15.255.255"]}
    expect: allowed
  - name: its first
    request: {sans: ["172.16.0.0"]}
    expect: {outcome: denied, codes: [ip_reserved]}
  - name: its last
    request: {sans: ["172.31.255.255"]}
    expect: {outcome: denied, codes: [ip_reserved]}
  - name: just after it
    request: {sans: ["172.32.0.0"]}
    expect: allowed
  - name: loopback
    request: {sans: ["127.0.0.2"]}
    expect: {outcome: denied, codes: [ip_reserved]}
  - name: documentation
    request: {sans: ["192.0.2.1"]}
    expect: {outcome: denied, codes: [ip_reserved]}
  - name: multicast
    request: {sans: ["224.0.0.1"]}
    expect: {outcome: denied, codes: [ip_reserved]}
  - name: IPv6 documentation
    request: {sans: ["2001:db8::1"]}
    expect: {outcome: denied, codes: [ip_reserved]}
  - name: unique local
    request: {sans: ["fd00::1"]}
    expect: {outcome: denied, codes: [ip_reserved]}
  - name: IPv4 mapped into IPv6
    request: {sans: ["::ffff:81.2.69.17"]}
    expect: {outcome: denied, codes: [ip_reserved]}
---
proves: The settings can admit private networks, which the block list still narrows
policies: []
config: ../../settings/private.yaml
blocklist: ../../settings/blocklist.yaml
cases:
  - name: inside
    request: {sans: ["10.1.2.3"]}
    expect: allowed
  - name: outside
    request: {sans: ["10.2.0.0"]}
    expect: {outcome: denied, codes: [ip_reserved]}
  - name: inside, but blocked
    request: {sans: ["10.1.66.1"]}
    expect: {outcome: denied, codes: [policy_forbidden]}
---
proves: A type of identifier can be switched off
rules: []
config: ../../settings/narrow.yaml
cases:
  - name: dns is on
    request: {sans: ["www.example.com"]}
    expect: allowed
  - name: ip is off
    request: {sans: ["81.2.69.17"]}
    expect: {outcome: denied, codes: [identifier_type_disabled]}
