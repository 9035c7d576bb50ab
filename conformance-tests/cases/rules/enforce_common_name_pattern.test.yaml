proves: A pattern can ask for one host label under a domain, in any case
rules: [{type: enforce_common_name_pattern, values: {pattern: '^[a-z0-9-]+\.example\.com$'}}]
cases:
  - name: one label
    request: {common_name: web-01.example.com}
    expect: allowed
  - name: capitals in the name
    request: {common_name: WEB-01.Example.COM}
    expect: allowed
  - name: two labels
    request: {common_name: a.b.example.com}
    expect: {outcome: denied, codes: [enforce_common_name_pattern], messages: [a.b.example.com]}
  - name: the apex
    request: {common_name: example.com}
    expect: {outcome: denied, codes: [enforce_common_name_pattern]}
  - name: SANs are free when there is a Common Name
    request: {common_name: www.example.com, sans: [www.example.net]}
    expect: allowed
  - name: with no Common Name, every DNS name matches
    request: {sans: [www.example.com, api.example.com]}
    expect: allowed
  - name: with no Common Name, one does not
    request: {sans: [www.example.com, www.example.net]}
    expect: {outcome: denied, codes: [enforce_common_name_pattern]}
---
proves: A pattern can list the hosts
rules: [{type: enforce_common_name_pattern, values: {pattern: '^(www|api|mail)\.example\.com$'}}]
cases:
  - name: www
    request: {common_name: www.example.com}
    expect: allowed
  - name: api
    request: {common_name: api.example.com}
    expect: allowed
  - name: mail
    request: {common_name: mail.example.com}
    expect: allowed
  - name: any other
    request: {common_name: ftp.example.com}
    expect: {outcome: denied, codes: [enforce_common_name_pattern]}
---
proves: A pattern can ask for a prefix
rules: [{type: enforce_common_name_pattern, values: {pattern: '^prod-[a-z0-9]+\.example\.com$'}}]
cases:
  - name: with it
    request: {common_name: prod-db1.example.com}
    expect: allowed
  - name: with another
    request: {common_name: test-db1.example.com}
    expect: {outcome: denied, codes: [enforce_common_name_pattern]}
  - name: the prefix alone
    request: {common_name: prod-.example.com}
    expect: {outcome: denied, codes: [enforce_common_name_pattern, invalid_dns_character]}
  - name: a soft rule warns
    rules: [{type: enforce_common_name_pattern, mode: soft, values: {pattern: 'prod-.*'}}]
    request: {common_name: test-db1.example.com}
    expect: {outcome: warned, codes: [enforce_common_name_pattern]}
---
proves: A pattern must match the whole name, anchored or not, and ignores case
rules: [{type: enforce_common_name_pattern, values: {pattern: 'WWW\.example\.com'}}]
cases:
  - name: capitals in the pattern
    request: {common_name: www.example.com}
    expect: allowed
  - name: more in front
    request: {common_name: awww.example.com}
    expect: {outcome: denied, codes: [enforce_common_name_pattern]}
  - name: more behind
    request: {common_name: www.example.com.example.net}
    expect: {outcome: denied, codes: [enforce_common_name_pattern]}
  - name: free text is matched too
    rules: [{type: enforce_common_name_pattern, values: {pattern: 'build agent \d'}}]
    request: {common_name: Build Agent 7}
    expect: allowed
