proves: An identifier must say that it is a DNS name or an IP address
policies: []
cases:
  - name: dns
    identifiers: ["dns:www.example.com"]
    expect: allowed
  - name: ip
    identifiers: ["ip:81.2.69.17"]
    expect: allowed
  - name: another type
    identifiers: ["phone:www.example.com"]
    expect: {outcome: denied, codes: [unsupported_identifier]}
  - name: no value
    identifiers: ["dns:"]
    expect: {outcome: denied, codes: [empty_identifier]}
---
proves: A DNS name holds only lower-case letters, digits, hyphens and dots
policies: []
cases:
  - name: all four
    request: {sans: ["a-1.example.com"]}
    expect: allowed
  - name: a digit first
    request: {sans: ["1a.example.com"]}
    expect: allowed
  - name: a space
    request: {sans: ["a b.example.com"]}
    expect: {outcome: denied, codes: [invalid_dns_character]}
  - name: a slash
    request: {sans: ["a/b.example.com"]}
    expect: {outcome: denied, codes: [invalid_dns_character]}
  - name: a NUL
    request: {sans: ["www.example.com\0.example.net"]}
    expect: {outcome: denied, codes: [invalid_dns_character]}
  - name: a letter outside ASCII
    request: {sans: ["münchen.de"]}
    expect: {outcome: denied, codes: [invalid_dns_character]}
  - name: the Kelvin sign, which is not folded to k
    request: {sans: ["\u212aite.example.com"]}
    expect: {outcome: denied, codes: [invalid_dns_character]}
  - name: a capital, given to the checks as it is
    identifiers: ["dns:WWW.example.com"]
    expect: {outcome: denied, codes: [invalid_dns_character]}
  - name: capitals in a request are folded first
    request: {sans: [WWW.Example.COM]}
    expect: {outcome: allowed, sans: [www.example.com]}
---
proves: A DNS name holds no underscore
policies: []
cases:
  - name: first in a label
    request: {sans: ["_acme.example.com"]}
    expect: {outcome: denied, codes: [invalid_dns_character]}
  - name: inside a label
    request: {sans: ["my_host.example.com"]}
    expect: {outcome: denied, codes: [invalid_dns_character]}
---
proves: A DNS name has at most ten labels, or as many as the settings say
policies: []
cases:
  - name: ten
    request: {sans: ["a.b.c.d.e.f.g.h.example.com"]}
    expect: allowed
  - name: eleven
    request: {sans: ["a.b.c.d.e.f.g.h.i.example.com"]}
    expect: {outcome: denied, codes: [too_many_labels]}
  - name: four of four
    config: ../../settings/narrow.yaml
    rules: []
    request: {sans: ["a.b.example.com"]}
    expect: allowed
  - name: five of four
    config: ../../settings/narrow.yaml
    rules: []
    request: {sans: ["a.b.c.example.com"]}
    expect: {outcome: denied, codes: [too_many_labels]}
---
proves: A DNS name keeps the host name syntax of RFC 1035 and RFC 2181
policies: []
cases:
  - name: a label of 63 characters
    request: {sans: ["aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.com"]}
    expect: allowed
  - name: a label of 64
    request: {sans: ["aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.com"]}
    expect: {outcome: denied, codes: [label_too_long]}
  - name: a label of one
    request: {sans: ["a.com"]}
    expect: allowed
  - name: an empty label
    request: {sans: ["www..example.com"]}
    expect: {outcome: denied, codes: [label_too_short]}
  - name: a leading dot
    request: {sans: [".example.com"]}
    expect: {outcome: denied, codes: [label_too_short]}
  - name: 253 characters
    request: {sans: ["aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.com"]}
    expect: allowed
  - name: 254 characters
    request: {sans: ["aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.com"]}
    expect: {outcome: denied, codes: [name_too_long]}
  - name: a trailing dot
    request: {sans: ["www.example.com."]}
    expect: {outcome: denied, codes: [name_ends_in_dot]}
  - name: a hyphen first
    request: {sans: ["-www.example.com"]}
    expect: {outcome: denied, codes: [invalid_dns_character]}
  - name: a hyphen last
    request: {sans: ["www-.example.com"]}
    expect: {outcome: denied, codes: [invalid_dns_character]}
  - name: hyphens third and fourth
    request: {sans: ["ab--cd.example.com"]}
    expect: {outcome: denied, codes: [invalid_rldh]}
  - name: hyphens fourth and fifth
    request: {sans: ["abc--d.example.com"]}
    expect: allowed
  - name: a single label
    request: {sans: ["buildbox"]}
    expect: {outcome: denied, codes: [too_few_labels]}
  - name: an empty name
    request: {sans: ["dns:"]}
    expect: {outcome: denied, codes: [empty_identifier]}
---
proves: An xn-- label must be sound Punycode, and the settings can forbid it altogether
policies: []
cases:
  - name: sound
    request: {sans: ["xn--mnchen-3ya.de"]}
    expect: allowed
  - name: cut short
    request: {sans: ["xn--mnchen-3y.de"]}
    expect: {outcome: denied, codes: [malformed_idn]}
  - name: not in normal form C
    request: {sans: ["xn--munchen-gie.de"]}
    expect: {outcome: denied, codes: [malformed_idn]}
  - name: forbidden
    config: ../../settings/narrow.yaml
    rules: []
    request: {sans: ["xn--mnchen-3ya.de"]}
    expect: {outcome: denied, codes: [idn_disabled]}
---
proves: A DNS name does not have the form of an IP address
policies: []
cases:
  - name: IPv4
    request: {sans: ["dns:81.2.69.17"]}
    expect: {outcome: denied, codes: [ip_address_in_dns]}
  - name: IPv6
    request: {sans: ["dns:2a0b:7c41::1"]}
    expect: {outcome: denied, codes: [invalid_dns_character]}
  - name: IPv4 with a leading zero
    request: {sans: ["dns:81.2.69.017"]}
    expect: {outcome: denied, codes: [non_public]}
---
proves: A DNS name ends in a public suffix
policies: []
cases:
  - name: a suffix of one label
    request: {sans: ["example.com"]}
    expect: allowed
  - name: an unlisted one
    request: {sans: ["db.corp"]}
    expect: {outcome: denied, codes: [non_public]}
  - name: a country that lists only its second level
    request: {sans: ["example.za"]}
    expect: {outcome: denied, codes: [non_public]}
  - name: a private entry of the list is no suffix
    request: {sans: ["github.io"]}
    expect: allowed
  - name: ".onion"
    request: {sans: ["example.onion"]}
    expect: {outcome: denied, codes: [special_use_name]}
  - name: ".arpa"
    request: {sans: ["printer.home.arpa"]}
    expect: {outcome: denied, codes: [special_use_name]}
---
proves: A DNS name has at least one label before its public suffix
policies: []
cases:
  - name: one more
    request: {sans: ["example.co.uk"]}
    expect: allowed
  - name: none
    request: {sans: ["co.uk"]}
    expect: {outcome: denied, codes: [icann_tld]}
  - name: none, under a wildcard rule of the list
    request: {sans: ["kent.sch.uk"]}
    expect: {outcome: denied, codes: [icann_tld]}
  - name: an exception to such a rule
    request: {sans: ["www.ck"]}
    expect: allowed
---
proves: Every identifier that fails is reported
policies: []
cases:
  - name: two of three identifiers
    identifiers: ["dns:a_b.example.com", "dns:www.example.com", "ip:10.0.0.1"]
    expect: {outcome: denied, codes: [invalid_dns_character, ip_reserved], messages: [a_b.example.com, 10.0.0.1]}
  - name: a malformed name does not hide a blocked one
    blocklist: ../../settings/blocklist.yaml
    request: {sans: [a_b.example.net, bank.example.com]}
    expect: {outcome: denied, codes: [invalid_dns_character, policy_forbidden]}
---
proves: The settings can admit private names
policies: []
config: ../../settings/private.yaml
blocklist: ../../settings/blocklist.yaml
cases:
  - name: under an internal suffix
    request: {sans: ["db.corp"]}
    expect: allowed
  - name: the suffix itself
    request: {sans: ["cluster.local"]}
    expect: {outcome: denied, codes: [icann_tld]}
  - name: a wildcard on it
    request: {sans: ["*.corp"]}
    expect: {outcome: denied, codes: [icann_tld_wildcard]}
  - name: an internal suffix under .arpa
    request: {sans: ["printer.home.arpa"]}
    expect: allowed
  - name: a single label
    request: {sans: ["buildbox"]}
    expect: allowed
  - name: a single label that is a suffix
    request: {sans: ["com"]}
    expect: {outcome: denied, codes: [icann_tld]}
  - name: a wildcard on a single label
    request: {sans: ["*.buildbox"]}
    expect: {outcome: denied, codes: [non_public]}
