paths:
  /api/v1/orders:
    post:
      operationId: placeOrder
      tags: [orders]
      summary: Order a certificate
      parameters:
        - name: Idempotency-Key
          in: header
          description: A repeat gets the first order again. The same key with another request is a 409.
          schema: {type: string}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/OrderRequest'}}}
      responses:
        '201':
          description: The order, with its certificate.
          content: {application/json: {schema: {$ref: '#/components/schemas/Order'}}}
        '202':
          description: The order waits for a CT log or an upstream CA. Poll its Location.
          headers:
            Location: {description: The path of the order., required: true, schema: {type: string}}
          content: {application/json: {schema: {$ref: '#/components/schemas/Order'}}}
        '403':
          description: The request was denied. The order is kept, and its decision has every violation.
          content: {application/problem+json: {schema: {$ref: '#/components/schemas/FailedOrder'}}}
        '422':
          description: The request was allowed, but could not be carried out.
          content: {application/problem+json: {schema: {$ref: '#/components/schemas/FailedOrder'}}}
        default: {$ref: '#/components/responses/Problem'}
    get:
      operationId: listOrders
      tags: [orders]
      summary: List orders
      parameters:
        - name: status
          in: query
          description: Only orders with this status.
          schema: {$ref: '#/components/schemas/OrderStatus'}
        - name: outcome
          in: query
          description: Only orders with this outcome.
          schema: {$ref: '#/components/schemas/Outcome'}
        - {$ref: '#/components/parameters/Search'}
        - {$ref: '#/components/parameters/Requester'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Cursor'}
      responses:
        '200':
          description: A page of orders.
          content:
            application/json:
              schema:
                type: object
                required: [items, next_cursor]
                properties:
                  items: {type: array, items: {$ref: '#/components/schemas/Order'}}
                  next_cursor: {$ref: '#/components/schemas/NextCursor'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/orders/{id}:
    parameters: [{$ref: '#/components/parameters/OrderId'}]
    get:
      operationId: getOrder
      tags: [orders]
      summary: Show an order
      responses:
        '200':
          description: The order.
          content: {application/json: {schema: {$ref: '#/components/schemas/Order'}}}
        default: {$ref: '#/components/responses/Problem'}
components:
  parameters:
    OrderId:
      name: id
      in: path
      required: true
      schema: {type: string, format: uuid}
  schemas:
    OrderRequest:
      description: A CSR, or what a certificate for a key that the server makes is to hold. Not both.
      oneOf:
        - {$ref: '#/components/schemas/CsrRequest'}
        - {$ref: '#/components/schemas/PlatformKeyRequest'}
      unevaluatedProperties: false
    OrderOptions:
      type: object
      properties:
        validity_days:
          type: integer
          minimum: 1
          maximum: 36500
          description: "By default 90, or the nearest that the hard rules allow."
        certificate_authority: {type: string, description: The id or name of a CA.}
        digest: {$ref: '#/components/schemas/Digest'}
        certificate_transparency: {type: boolean, default: false}
        renews: {type: string, description: "A serial. It is only a note: the server decides what is a renewal."}
    CsrRequest:
      allOf: [{$ref: '#/components/schemas/OrderOptions'}]
      required: [csr]
      properties:
        csr: {type: string, description: In PEM or base64; at most 256 KiB.}
    PlatformKeyRequest:
      allOf: [{$ref: '#/components/schemas/OrderOptions'}]
      not: {required: [csr]}
      properties:
        recipient_key: {$ref: '#/components/schemas/RecipientKey'}
        names:
          type: array
          items: {type: string}
          maxItems: 1000
          description: "The form tells the kind of name, or a prefix does (dns:, ip:, email:, uri:)."
        subject:
          type: object
          additionalProperties: false
          properties:
            common_name: {$ref: '#/components/schemas/SubjectValue'}
            organization: {$ref: '#/components/schemas/SubjectValue'}
            organizational_unit: {$ref: '#/components/schemas/SubjectValue'}
            country: {$ref: '#/components/schemas/SubjectValue'}
            state: {$ref: '#/components/schemas/SubjectValue'}
            locality: {$ref: '#/components/schemas/SubjectValue'}
        key_algorithm: {$ref: '#/components/schemas/KeyAlgorithm'}
        key_usage: {type: array, items: {$ref: '#/components/schemas/KeyUsage'}}
        extended_key_usage: {type: array, items: {$ref: '#/components/schemas/ExtendedKeyUsage'}}
    RecipientKey:
      description: The public JWK to which the new key is encrypted. An order needs it; a decision does not.
      type: object
      additionalProperties: true
      required: [kty, crv, x, y]
      properties:
        kty: {type: string, const: EC}
        crv: {type: string, enum: [P-256, P-384, P-521]}
        x: {type: string}
        y: {type: string}
    SubjectValue: {type: [string, array], items: {type: string}}
    Digest: {type: string, enum: [sha1, sha256, sha384, sha512]}
    KeyUsage:
      type: string
      enum: [digitalSignature, nonRepudiation, keyEncipherment, dataEncipherment, keyAgreement, keyCertSign, cRLSign]
    ExtendedKeyUsage: {type: string, enum: [serverAuth, clientAuth, codeSigning, emailProtection, timeStamping]}
    OrderStatus: {type: string, enum: [pending, processing, complete, failed]}
    KeySource: {type: string, enum: [csr, platform]}
    Order:
      type: object
      required: [id, status, created_at, requested_by, bridge, key_source, action, names, decision, certificate, error,
        encrypted_key]
      properties:
        id: {type: string, format: uuid}
        status: {$ref: '#/components/schemas/OrderStatus'}
        created_at: {type: string, format: date-time}
        requested_by: {$ref: '#/components/schemas/Party'}
        bridge:
          description: The Bridge that it came through.
          type: [object, 'null']
          required: [id, name]
          properties:
            id: {type: string, format: uuid}
            name: {type: string}
        key_source: {$ref: '#/components/schemas/KeySource'}
        action: {$ref: '#/components/schemas/Action'}
        names: {type: array, items: {type: string}}
        decision: {$ref: '#/components/schemas/Decision'}
        certificate: {oneOf: [{$ref: '#/components/schemas/Certificate'}, {type: 'null'}]}
        error: {type: [string, 'null'], description: Why an order that was allowed failed.}
        encrypted_key:
          type: [string, 'null']
          description: "A platform key as a compact JWE. Only its orderer gets it, and never in a list."
    FailedOrder:
      description: A problem that is also the order, so its status is the word failed and not a number.
      allOf:
        - {$ref: '#/components/schemas/ProblemText'}
        - {$ref: '#/components/schemas/Order'}
