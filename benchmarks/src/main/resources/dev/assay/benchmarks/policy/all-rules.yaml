# All 23 rules, in a policy that the benchmark's request passes.
name: all-rules
domains: [example.com, www.example.com, api.example.com]
rules:
  - {type: enforce_values, values: {organization: Example Ltd, country: GB}}
  - {type: enforce_key_usage, values: {key_usage: [digitalSignature], extended_key_usage: [serverAuth]}}
  - {type: disable_wildcard}
  - {type: block_subdomains}
  - {type: block_other_domains}
  - {type: enforce_domain_suffix, values: {suffix: example.com}}
  - {type: enforce_common_name_pattern, values: {pattern: '^[a-z0-9-]+\.example\.com$'}}
  - {type: enforce_minimum_key_size, values: {minimum_bits: 3072}}
  - {type: enforce_algorithm, values: {algorithm: ecdsa}}
  - {type: enforce_digest, values: {digest: sha256}}
  - {type: enforce_max_validity, values: {max_days: 200}}
  - {type: enforce_min_validity, values: {min_days: 7}}
  - {type: enforce_renewal_window, values: {days_before_expiry: 30}}
  - {type: require_san}
  - {type: enforce_max_san_count, values: {max_count: 10}}
  - {type: block_ip_in_san}
  - {type: block_email_in_san}
  - {type: enforce_certificate_purpose, values: {purpose: server}}
  - {type: block_ca_flag}
  - {type: require_certificate_transparency}
  - {type: enforce_integration_ca, values: {integration_ca: Issuing}}
  - {type: set_certificate_authority, values: {certificate_authority_id: issuing}}
  - {type: rate_limit_per_domain, values: {max_certificates: 50, period_days: 7}}
