name: every rule
description: One of each, with keywords in any case and numbers quoted or not.
domains: ["*.Example.com", 10.0.0.0/8]
rules:
  - {type: enforce_values, values: {organization: "123", organizational_unit: Web, country: NO, state: Oslo, locality: Oslo}}
  - {type: enforce_key_usage, values: {key_usage: [DigitalSignature], extended_key_usage: serverAuth}}
  - {type: Disable_Wildcard, mode: Soft}
  - {type: block_subdomains, values: {}}
  - {type: block_other_domains}
  - {type: enforce_domain_suffix, values: {suffix: .example.com}}
  - {type: enforce_common_name_pattern, values: {pattern: '^(www|api)\.example\.com$'}}
  - {type: enforce_minimum_key_size, values: {minimum_bits: 2048}}
  - {type: enforce_algorithm, values: {algorithm: any}}
  - {type: enforce_digest, values: {digest: SHA256}}
  - {type: enforce_max_validity, values: {max_days: "90"}}
  - {type: enforce_min_validity, values: {min_days: 7}}
  - {type: enforce_renewal_window, values: {days_before_expiry: 30}}
  - {type: require_san}
  - {type: enforce_max_san_count, values: {max_count: 10}}
  - {type: block_ip_in_san}
  - {type: block_email_in_san}
  - {type: enforce_certificate_purpose, values: {purpose: server}}
  - {type: block_ca_flag}
  - {type: require_certificate_transparency}
  - {type: enforce_integration_ca, values: {integration_ca: Main}}
  - {type: set_certificate_authority, values: {certificate_authority_id: ca-1}}
  - {type: rate_limit_per_domain, values: {max_certificates: 5, period_days: 7, per: registered_domain}}
