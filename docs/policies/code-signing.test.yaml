grants: ["*.signing.example.org", "purpose:code_signing"]
cases:
  - name: a signer is allowed, under the company's name
    request: {common_name: release.signing.example.org, extended_key_usage: [codeSigning]}
    expect: {outcome: allowed, policies: [code-signing], organization: Example Ltd, country: GB}
  - name: a signer's certificate cannot also serve TLS
    request: {common_name: release.signing.example.org, extended_key_usage: [codeSigning, serverAuth]}
    expect: {outcome: denied, codes: [enforce_certificate_purpose]}
  - name: RSA of 2048 bits is too weak
    request: {common_name: release.signing.example.org, extended_key_usage: [codeSigning], key_algorithm: rsa-2048}
    expect: {outcome: denied, codes: [enforce_minimum_key_size]}
  - name: a free-text name does not slip past the policy
    request: {common_name: Some Other Company, extended_key_usage: [codeSigning]}
    expect: {outcome: denied, codes: [not_granted]}
