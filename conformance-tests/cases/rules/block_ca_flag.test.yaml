proves: A certificate may have neither the CA flag nor keyCertSign
rules: [{type: block_ca_flag}]
cases:
  - name: a leaf
    request: {sans: [www.example.com]}
    expect: allowed
  - name: the flag
    request: {common_name: www.example.com, sans: [www.example.com], is_ca: true}
    expect: {outcome: denied, codes: [block_ca_flag]}
  - name: keyCertSign without the flag
    request: {common_name: www.example.com, sans: [www.example.com], key_usage: [digitalSignature, keyCertSign]}
    expect: {outcome: denied, codes: [block_ca_flag]}
  - name: cRLSign alone is not its business
    request: {sans: [www.example.com], key_usage: [cRLSign]}
    expect: allowed
  - name: a soft rule warns
    rules: [{type: block_ca_flag, mode: soft}]
    request: {common_name: www.example.com, sans: [www.example.com], is_ca: true}
    expect: {outcome: warned, codes: [block_ca_flag]}
