cases:
  - name: a service gets a week, and the organization
    request: {sans: [billing.mesh.example.net], extended_key_usage: [serverAuth, clientAuth]}
    expect: {outcome: allowed, policies: [internal-mtls], validity_days: 7, organization: Example Ltd}
  - name: a certificate that cannot be a client is refused
    request: {sans: [billing.mesh.example.net]}
    expect: {outcome: denied, codes: [enforce_key_usage]}
  - name: an RSA key is refused
    request: {sans: [billing.mesh.example.net], extended_key_usage: [serverAuth, clientAuth], key_algorithm: rsa-2048}
    expect: {outcome: denied, codes: [enforce_algorithm]}
  - name: no service may stand for all the others
    request: {sans: ["*.mesh.example.net"], extended_key_usage: [serverAuth, clientAuth]}
    expect: {outcome: denied, codes: [disable_wildcard]}
