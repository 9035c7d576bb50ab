paths:
  /api/v1/auth/token:
    post:
      operationId: createToken
      tags: [authentication]
      summary: Exchange a courier's proof of identity for a token
      security: []
      description: Every failure is the same 401, or 429 once there are many. The reason goes to the audit log.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/Proof'}}}
      responses:
        '200':
          description: The token.
          content: {application/json: {schema: {$ref: '#/components/schemas/AccessToken'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/auth/nonce:
    post:
      operationId: createNonce
      tags: [authentication]
      summary: Get a nonce for the method certificate
      security: []
      responses:
        '200':
          description: The nonce.
          content: {application/json: {schema: {$ref: '#/components/schemas/Nonce'}}}
        default: {$ref: '#/components/responses/Problem'}
components:
  schemas:
    AuthMethod:
      type: string
      enum: [spiffe, azure_jwt, azure_arc, aws_oidc, oidc_jwt, certificate, client_secret]
    Proof:
      type: object
      required: [uuid, method]
      properties:
        uuid: {type: string, format: uuid}
        method: {$ref: '#/components/schemas/AuthMethod'}
        client_id: {type: string, description: For client_secret.}
        client_secret: {type: string, format: password, description: For client_secret.}
        token: {type: string, maxLength: 16384, description: The JWT of a federated method.}
        role_arn: {type: string, description: For aws_oidc.}
        certificate: {type: string, description: "For certificate, in PEM."}
        nonce: {type: string, description: For certificate.}
        signature: {type: string, description: "For certificate: over the nonce, the UUID and the server's URL."}
    AccessToken:
      type: object
      required: [access_token, token_type, expires_in]
      properties:
        access_token: {type: string}
        token_type: {type: string, const: Bearer}
        expires_in: {type: integer, description: In seconds.}
    Nonce:
      type: object
      required: [nonce, expires_in]
      properties:
        nonce: {type: string}
        expires_in: {type: integer, description: In seconds.}
