# Web servers that browsers reach. Put your own domains in place of example.com.
name: public-tls
description: A baseline for public TLS servers
domains: ["*.example.com"]
rules:
  - type: enforce_certificate_purpose
    values: {purpose: server}
  - type: enforce_max_validity
    values: {max_days: 90}
  - type: enforce_minimum_key_size
    values: {minimum_bits: 2048}
  - type: enforce_digest
    values: {digest: sha256}
  - type: require_san
  - type: block_ca_flag
  - type: block_other_domains
  - type: block_ip_in_san
  - type: block_email_in_san
  - type: disable_wildcard
    mode: soft
  - type: rate_limit_per_domain
    values: {max_certificates: 5, period_days: 7}
