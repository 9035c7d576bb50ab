proves: A subject field that is filled in must be exactly the policy's value, and an empty one is given that value
rules: [{type: enforce_values, values: {organization: Example Ltd, organizational_unit: Web, country: GB, state: Kent, locality: Dover}}]
cases:
  - name: all five fields agree
    request: {sans: [www.example.com], organization: Example Ltd, organizational_unit: Web, country: GB, state: Kent, locality: Dover}
    expect: {outcome: allowed, applied: []}
  - name: all five are empty
    request: {sans: [www.example.com]}
    expect: {outcome: allowed, organization: Example Ltd, organizational_unit: Web, country: GB, state: Kent, locality: Dover}
  - name: only the empty one is listed as applied
    request: {sans: [www.example.com], organization: Example Ltd, organizational_unit: Web, country: GB, state: Kent}
    expect: {outcome: allowed, applied: [subject.locality]}
  - name: another organization
    request: {sans: [www.example.com], organization: Rival Ltd}
    expect: {outcome: denied, codes: [enforce_values], messages: [Rival Ltd, Example Ltd]}
  - name: another unit
    request: {sans: [www.example.com], organizational_unit: Sales}
    expect: {outcome: denied, codes: [enforce_values]}
  - name: another country
    request: {sans: [www.example.com], country: FR}
    expect: {outcome: denied, codes: [enforce_values]}
  - name: another state
    request: {sans: [www.example.com], state: Essex}
    expect: {outcome: denied, codes: [enforce_values]}
  - name: another locality
    request: {sans: [www.example.com], locality: Deal}
    expect: {outcome: denied, codes: [enforce_values]}
  - name: the same letters in another case
    request: {sans: [www.example.com], organization: example ltd}
    expect: {outcome: denied, codes: [enforce_values]}
  - name: a second value that differs
    request: {sans: [www.example.com], organizational_unit: [Web, Sales]}
    expect: {outcome: denied, codes: [enforce_values]}
---
proves: Fields that the rule leaves out are free
rules: [{type: enforce_values, values: {country: NO}}]
cases:
  - name: an unquoted NO is Norway, and the organization is the requester's
    request: {sans: [www.example.com], organization: Anyone}
    expect: {outcome: allowed, country: NO, organization: Anyone, state: []}
---
proves: A soft rule warns of a difference, and still fills what is empty
rules: [{type: enforce_values, mode: soft, values: {organization: Example Ltd, country: GB}}]
cases:
  - name: one differs and one is empty
    request: {sans: [www.example.com], organization: Rival Ltd}
    expect: {outcome: warned, codes: [enforce_values], organization: Rival Ltd, country: GB}
---
proves: When policies disagree, a hard rule fills first, and then the policy first by name
cases:
  - name: the hard rule of the later policy
    policies: [{name: a, domains: "*", rules: [{type: enforce_values, mode: soft, values: {organization: Soft}}]}, {name: b, domains: "*", rules: [{type: enforce_values, values: {organization: Hard}}]}]
    request: {sans: [www.example.com]}
    expect: {outcome: warned, codes: [enforce_values], organization: Hard}
  - name: two soft rules, the later name written first
    policies: [{name: b, domains: "*", rules: [{type: enforce_values, mode: soft, values: {organization: Second}}]}, {name: a, domains: "*", rules: [{type: enforce_values, mode: soft, values: {organization: First}}]}]
    request: {sans: [www.example.com]}
    expect: {outcome: warned, codes: [enforce_values], organization: First}
