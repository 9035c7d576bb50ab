paths:
  /api/v1/cas:
    get:
      operationId: listCas
      tags: [cas]
      summary: List the built-in and the upstream CAs
      x-permission: oversee
      responses:
        '200':
          description: All of them.
          content:
            application/json:
              schema:
                type: object
                required: [items, next_cursor]
                properties:
                  items: {type: array, items: {$ref: '#/components/schemas/Ca'}}
                  next_cursor: {$ref: '#/components/schemas/NextCursor'}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: addCa
      tags: [cas]
      summary: Create or import a CA
      x-permission: manage_pki
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewCa'}}}
      responses:
        '201':
          description: The CA.
          content: {application/json: {schema: {$ref: '#/components/schemas/BuiltInCa'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/cas/{id}:
    parameters: [{$ref: '#/components/parameters/CaId'}]
    get:
      operationId: getCa
      tags: [cas]
      summary: Show a CA
      x-permission: oversee
      responses:
        '200':
          description: The CA.
          content: {application/json: {schema: {$ref: '#/components/schemas/Ca'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/cas/{id}/rotate:
    parameters: [{$ref: '#/components/parameters/CaId'}]
    post:
      operationId: rotateCa
      tags: [cas]
      summary: Give a CA a new or an imported key
      x-permission: manage_pki
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/CaRotation'}}}
      responses:
        '200':
          description: The CA, with its old key among the retired ones.
          content: {application/json: {schema: {$ref: '#/components/schemas/BuiltInCa'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/cas/{id}/revoke:
    parameters: [{$ref: '#/components/parameters/CaId'}]
    post:
      operationId: revokeCa
      tags: [cas]
      summary: Revoke a CA's keys, and all that they issued
      x-permission: manage_pki
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [reason]
              properties:
                reason: {$ref: '#/components/schemas/RevocationReason'}
                key_id: {type: string, description: "One key of the CA. By default, all of them."}
      responses:
        '200':
          description: The CA. Its certificates are revoked in the background.
          content: {application/json: {schema: {$ref: '#/components/schemas/BuiltInCa'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/cas/{id}/make-default:
    parameters: [{$ref: '#/components/parameters/CaId'}]
    post:
      operationId: makeCaDefault
      tags: [cas]
      summary: Make a built-in CA the default
      x-permission: manage_pki
      responses:
        '200':
          description: The CA.
          content: {application/json: {schema: {$ref: '#/components/schemas/BuiltInCa'}}}
        default: {$ref: '#/components/responses/Problem'}
components:
  parameters:
    CaId:
      name: id
      in: path
      required: true
      schema: {type: string}
  schemas:
    GeneratedCaKey:
      type: object
      not: {required: [certificates]}
      properties:
        key_algorithm: {$ref: '#/components/schemas/KeyAlgorithm'}
        validity_days: {type: integer, minimum: 1}
    ImportedCaKey:
      type: object
      required: [certificates, private_key]
      properties:
        certificates: {type: string, description: "The CA's certificate and its issuers up to the root, in PEM."}
        private_key: {type: string, format: password, description: In PEM.}
        passphrase: {type: string, format: password}
    NewCa:
      type: object
      unevaluatedProperties: false
      required: [id]
      properties:
        id: {type: string}
        name: {type: string, description: "By default, the id."}
      oneOf:
        - allOf: [{$ref: '#/components/schemas/GeneratedCaKey'}]
          properties:
            own_root: {type: boolean, default: false, description: Make a new root for it.}
        - {$ref: '#/components/schemas/ImportedCaKey'}
    CaRotation:
      unevaluatedProperties: false
      oneOf:
        - {$ref: '#/components/schemas/GeneratedCaKey'}
        - {$ref: '#/components/schemas/ImportedCaKey'}
    Ca:
      oneOf:
        - {$ref: '#/components/schemas/BuiltInCa'}
        - {$ref: '#/components/schemas/UpstreamCa'}
    CaKey:
      type: object
      required: [key_id, subject, not_after, crl_url, parent_crl_url, revocation]
      properties:
        key_id: {type: string}
        subject: {type: string}
        not_after: {type: string, format: date-time}
        crl_url: {type: string, format: uri}
        parent_crl_url:
          type: [string, 'null']
          format: uri
          description: The CRL that lists this key once it is revoked. Null unless Assay holds the key above it.
        revocation:
          type: [object, 'null']
          required: [at, reason]
          properties:
            at: {type: string, format: date-time}
            reason: {$ref: '#/components/schemas/RevocationReason'}
    BuiltInCa:
      type: object
      allOf: [{$ref: '#/components/schemas/CaKey'}]
      required: [id, name, kind, is_default, chain_pem, root_pem, retired_keys]
      properties:
        id: {type: string}
        name: {type: string}
        kind: {type: string, const: built_in}
        is_default: {type: boolean}
        chain_pem: {type: string}
        root_pem: {type: string}
        retired_keys: {type: array, items: {$ref: '#/components/schemas/CaKey'}}
    UpstreamCa:
      description: Set in assay.yaml, and never through the API.
      type: object
      required: [id, name, kind, is_default, directory]
      properties:
        id: {type: string}
        name: {type: string}
        kind: {type: string, const: acme}
        is_default: {type: boolean}
        directory: {type: string, format: uri}
