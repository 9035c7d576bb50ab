names:
  internal_suffixes: [corp, cluster.local, home.arpa]
  private_networks: [10.1.0.0/16]
  allow_single_label: true
keys:
  minimum_rsa_bits: 1024
