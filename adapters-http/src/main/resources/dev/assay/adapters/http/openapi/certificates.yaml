paths:
  /api/v1/certificates:
    get:
      operationId: listCertificates
      tags: [certificates]
      summary: List certificates
      description: The server's own are listed only with requester=server:assay.
      parameters:
        - name: status
          in: query
          description: Only certificates with this status.
          schema: {$ref: '#/components/schemas/CertificateStatus'}
        - name: expires_within_days
          in: query
          description: Only certificates that end within so many days, or have ended. Add status=valid to leave those out.
          schema: {type: integer}
        - {$ref: '#/components/parameters/Search'}
        - {$ref: '#/components/parameters/Requester'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Cursor'}
      responses:
        '200':
          description: A page of certificates.
          content:
            application/json:
              schema:
                type: object
                required: [items, next_cursor]
                properties:
                  items: {type: array, items: {$ref: '#/components/schemas/Certificate'}}
                  next_cursor: {$ref: '#/components/schemas/NextCursor'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/certificates/{serial}:
    parameters: [{$ref: '#/components/parameters/Serial'}]
    get:
      operationId: getCertificate
      tags: [certificates]
      summary: Show a certificate
      responses:
        '200':
          description: The certificate.
          content: {application/json: {schema: {$ref: '#/components/schemas/Certificate'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/certificates/{serial}/revoke:
    parameters: [{$ref: '#/components/parameters/Serial'}]
    post:
      operationId: revokeCertificate
      tags: [certificates]
      summary: Revoke a certificate
      description: Revoking another requester's needs manage_pki.
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/RevocationRequest'}}}
      responses:
        '200':
          description: The revoked certificate.
          content: {application/json: {schema: {$ref: '#/components/schemas/Certificate'}}}
        default: {$ref: '#/components/responses/Problem'}
components:
  parameters:
    Serial:
      name: serial
      in: path
      required: true
      description: In hex; capitals, colons and leading zeros are accepted.
      schema: {type: string}
  schemas:
    CertificateStatus: {type: string, enum: [valid, expired, revoked]}
    RevocationReason:
      type: string
      enum: [unspecified, keyCompromise, affiliationChanged, superseded, cessationOfOperation, privilegeWithdrawn]
    RevocationRequest:
      type: object
      additionalProperties: false
      properties:
        reason: {$ref: '#/components/schemas/RevocationReason'}
    Certificate:
      type: object
      required: [serial, status, subject, names, key_algorithm, certificate_authority, order_id, requested_by,
        not_before, not_after, revocation, precertificate, pem, chain_pem]
      properties:
        serial: {type: string, pattern: '^([0-9a-f]{2})+$'}
        status: {$ref: '#/components/schemas/CertificateStatus'}
        subject: {type: string}
        names: {type: array, items: {type: string}}
        key_algorithm: {type: string}
        certificate_authority: {type: string, description: The id of the CA.}
        order_id: {type: [string, 'null'], format: uuid}
        requested_by: {$ref: '#/components/schemas/Party'}
        not_before: {type: string, format: date-time}
        not_after: {type: string, format: date-time}
        revocation:
          type: [object, 'null']
          required: [at, reason]
          properties:
            at: {type: string, format: date-time}
            reason: {$ref: '#/components/schemas/RevocationReason'}
        precertificate: {type: boolean, description: Whether only the precertificate for the CT logs was made.}
        pem: {type: string}
        chain_pem: {type: string, description: "The issuers, without leaf or root."}
