proves: The Common Name and every SAN must end in the suffix, at a label boundary
rules: [{type: enforce_domain_suffix, values: {suffix: .internal.example.com}}]
cases:
  - name: names below the suffix
    request: {common_name: db.internal.example.com, sans: [a.b.internal.example.com, "*.internal.example.com"]}
    expect: allowed
  - name: one SAN outside
    request: {sans: [db.internal.example.com, www.example.com]}
    expect: {outcome: denied, codes: [enforce_domain_suffix], messages: [www.example.com, internal.example.com]}
  - name: the Common Name outside
    request: {common_name: www.example.com, sans: [db.internal.example.com]}
    expect: {outcome: denied, codes: [enforce_domain_suffix]}
  - name: with a leading dot the apex fails
    request: {sans: [internal.example.com]}
    expect: {outcome: denied, codes: [enforce_domain_suffix]}
  - name: the suffix in the middle of a name
    request: {sans: [db.internal.example.com.example.net]}
    expect: {outcome: denied, codes: [enforce_domain_suffix]}
  - name: capitals
    request: {sans: [DB.Internal.Example.COM]}
    expect: allowed
  - name: a mailbox and a URI count by their domains
    request: {sans: [ops@mail.internal.example.com, "spiffe://mesh.internal.example.com/web"]}
    expect: allowed
  - name: a mailbox elsewhere
    request: {sans: [ops@mail.example.net]}
    expect: {outcome: denied, codes: [enforce_domain_suffix]}
  - name: a URI with the suffix only in its path
    request: {sans: ["https://example.net/db.internal.example.com"]}
    expect: {outcome: denied, codes: [enforce_domain_suffix]}
  - name: an address
    request: {sans: [db.internal.example.com, 81.2.69.17]}
    expect: {outcome: denied, codes: [enforce_domain_suffix]}
  - name: a Common Name that is free text
    request: {common_name: Build Agent, sans: [db.internal.example.com]}
    expect: {outcome: denied, codes: [enforce_domain_suffix]}
  - name: without a leading dot the apex passes
    rules: [{type: enforce_domain_suffix, values: {suffix: example.com}}]
    request: {sans: [example.com]}
    expect: allowed
  - name: the same letters inside a label
    rules: [{type: enforce_domain_suffix, values: {suffix: example.com}}]
    request: {sans: [badexample.com]}
    expect: {outcome: denied, codes: [enforce_domain_suffix]}
  - name: a soft rule warns
    rules: [{type: enforce_domain_suffix, mode: soft, values: {suffix: .example.net}}]
    request: {sans: [www.example.com]}
    expect: {outcome: warned, codes: [enforce_domain_suffix]}
