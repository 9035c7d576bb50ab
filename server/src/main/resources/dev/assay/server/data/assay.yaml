# Assay's settings. A change takes effect at the next start. Commented values are the defaults or examples.

# Where the server listens.
# listen: 127.0.0.1:8443

# How clients reach it, if that differs. The host goes into the server's own certificate.
# public_url: https://ca.example.com:8443

# Where certificates say that CRLs and OCSP are. By default public_url with http, which the same port answers.
# revocation_url: http://pki.example.com

# A JDBC URL. By default, an H2 database in this directory.
# database: ${ASSAY_DATABASE}

# When true, every name of a request must lie inside the scope of some policy.
# require_policy: false

# Reverse proxies whose X-Forwarded-For, and perhaps whose client certificate header, is believed.
# trusted_proxies:
#   addresses: [10.0.0.5]
#   client_certificate: {format: nginx, header: X-Client-Cert}

# Where alerts are also sent, signed with the secret.
# webhook:
#   url: https://alerts.example.com/assay
#   secret: ${ASSAY_WEBHOOK_SECRET}

# How much one node takes on at once; see docs/monitoring.md.
# limits:
#   connections: 2000
#   requests: 256
#   requests_per_requester: 64

# The log, and who may read /metrics without a token.
# monitoring:
#   log_format: text
#   log_requests: false
#   metrics_from: [127.0.0.1]

names:
  # Private suffixes that count as public ones, so that db.internal can have a certificate.
  internal_suffixes: [internal]
  # Reserved ranges whose addresses may have certificates.
  # private_networks: [10.0.0.0/8]
  # identifier_types: [dns, ip]
  # allow_idn: true
  # allow_single_label: false
  # max_labels: 10

# keys:
#   minimum_rsa_bits: 2048

# Certificate Transparency logs, for the orders that ask for it. Two must answer, unless there is only one.
# ct_logs:
#   - url: https://ct.example.com/2027
#     key: ${CT_LOG_PUBLIC_KEY}
# ct_required_scts: 1

# Other CAs that Assay orders from by ACME; see docs/certificate-authorities.md.
# upstream_cas:
#   - id: public
#     directory: https://acme.example.com/directory
#     agree_to_terms: true
#     dns:
#       hook: /usr/local/bin/set-txt-record

# How ACME clients prove that they control a name.
# challenges:
#   types: [http-01, dns-01, tls-alpn-01, dns-account-01]
#   # A file that grants other types to single accounts; it is read again when it changes.
#   allow_list: challenge-allow-list.json
#   http_port: 80
#   tls_port: 443
#   # By default, the system's.
#   resolvers: [10.0.0.2, "10.0.0.3:5353"]
#   allow_loopback: false
#   # The domains by which CAA records name this CA. With none, CAA is not checked.
#   caa_identities: [ca.example.com]
#   # When true, anyone who can pass challenges may register, with no external account binding.
#   open_registration: false
