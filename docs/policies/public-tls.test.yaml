cases:
  - name: an ordinary server is allowed
    request: {sans: [example.com, www.example.com]}
    expect: {outcome: allowed, policies: [public-tls], validity_days: 90}
  - name: a wildcard is issued with a warning
    request: {sans: ["*.example.com"]}
    expect: {outcome: warned, codes: [disable_wildcard]}
  - name: a year is too long
    request: {sans: [www.example.com], validity_days: 365}
    expect: {outcome: denied, codes: [enforce_max_validity]}
  - name: a Common Name alone is not enough
    request: {common_name: www.example.com}
    expect: {outcome: denied, codes: [require_san]}
  - name: another owner's name cannot ride along
    request: {sans: [www.example.com, www.wikipedia.org]}
    expect: {outcome: denied, codes: [block_other_domains]}
  - name: the sixth certificate in a week is refused
    request: {sans: [www.example.com]}
    history: [{days_ago: 1}, {days_ago: 2}, {days_ago: 3}, {days_ago: 4}, {days_ago: 5}]
    expect: {outcome: denied, codes: [rate_limit_per_domain]}
