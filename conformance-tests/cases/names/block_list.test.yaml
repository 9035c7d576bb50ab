proves: A name on the block list is refused with all below it, label by label and in any case
policies: []
blocklist: ../../settings/blocklist.yaml
cases:
  - name: the entry
    request: {sans: ["bank.example.com"]}
    expect: {outcome: denied, codes: [policy_forbidden]}
  - name: below it
    request: {sans: ["a.b.bank.example.com"]}
    expect: {outcome: denied, codes: [policy_forbidden]}
  - name: an entry of the administrator
    request: {sans: ["www.prizes.example.org"]}
    expect: {outcome: denied, codes: [policy_forbidden]}
  - name: its parent
    request: {sans: ["example.com"]}
    expect: allowed
  - name: the same letters inside a label
    request: {sans: ["mybank.example.com"]}
    expect: allowed
  - name: capitals
    request: {sans: ["BANK.Example.com"]}
    expect: {outcome: denied, codes: [policy_forbidden]}
  - name: a trailing dot
    request: {sans: ["bank.example.com."]}
    expect: {outcome: denied, codes: [name_ends_in_dot]}
  - name: in the Common Name
    request: {common_name: Bank.example.com, sans: [www.example.com]}
    expect: {outcome: denied, codes: [policy_forbidden]}
  - name: as the domain of a mailbox
    request: {sans: ["ops@BANK.example.com"]}
    expect: {outcome: denied, codes: [policy_forbidden]}
  - name: as the host of a URI
    request: {sans: ["https://bank.example.com/login"]}
    expect: {outcome: denied, codes: [policy_forbidden]}
---
proves: An exact entry blocks that name, and none below it
policies: []
blocklist: ../../settings/blocklist.yaml
cases:
  - name: the entry
    request: {sans: ["login.example.net"]}
    expect: {outcome: denied, codes: [policy_forbidden]}
  - name: below it
    request: {sans: ["eu.login.example.net"]}
    expect: allowed
  - name: a wildcard below it
    request: {sans: ["*.login.example.net"]}
    expect: allowed
---
proves: A wildcard may not cover a blocked name
policies: []
blocklist: ../../settings/blocklist.yaml
cases:
  - name: an exact entry
    request: {sans: ["*.example.net"]}
    expect: {outcome: denied, codes: [policy_forbidden]}
  - name: an entry with all below it
    request: {sans: ["*.example.com"]}
    expect: {outcome: denied, codes: [policy_forbidden]}
  - name: a wildcard below such an entry
    request: {sans: ["*.bank.example.com"]}
    expect: {outcome: denied, codes: [policy_forbidden]}
  - name: an entry two labels down is not covered
    request: {sans: ["*.example.co.uk"]}
    expect: allowed
---
proves: An address in a blocked network is refused
policies: []
blocklist: ../../settings/blocklist.yaml
cases:
  - name: just before
    request: {sans: ["45.77.15.255"]}
    expect: allowed
  - name: the first
    request: {sans: ["45.77.16.0"]}
    expect: {outcome: denied, codes: [policy_forbidden]}
  - name: the last
    request: {sans: ["45.77.31.255"]}
    expect: {outcome: denied, codes: [policy_forbidden]}
  - name: just after
    request: {sans: ["45.77.32.0"]}
    expect: allowed
  - name: IPv6
    request: {sans: ["2a0b:7c40:12::1"]}
    expect: {outcome: denied, codes: [policy_forbidden]}
