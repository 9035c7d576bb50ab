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
