paths:
  /healthz:
    get:
      operationId: getHealth
      tags: [public]
      summary: Say that the server runs, and what troubles it
      security: []
      responses:
        '200':
          description: The server runs.
          content: {application/json: {schema: {$ref: '#/components/schemas/Health'}}}
        default: {$ref: '#/components/responses/Problem'}
  /readyz:
    get:
      operationId: getReadiness
      tags: [public]
      summary: Say whether the server can issue
      security: []
      responses:
        '200':
          description: It can.
          content: {application/json: {schema: {$ref: '#/components/schemas/Health'}}}
        '503':
          description: It cannot.
          content: {application/json: {schema: {$ref: '#/components/schemas/Health'}}}
        default: {$ref: '#/components/responses/Problem'}
  /roots.pem:
    get:
      operationId: getRoots
      tags: [public]
      summary: Download the roots of the built-in CAs
      security: []
      responses:
        '200':
          description: The roots.
          content: {application/x-pem-file: {}}
        default: {$ref: '#/components/responses/Problem'}
  /openapi.json:
    get:
      operationId: getOpenApi
      tags: [public]
      summary: Download this document
      security: []
      responses:
        '200':
          description: The document.
          content: {application/json: {}}
        default: {$ref: '#/components/responses/Problem'}
  /download/courier.jar:
    get:
      operationId: downloadCourier
      tags: [public]
      summary: Download the courier that was built with this server
      security: []
      responses:
        '200':
          description: The courier.
          content: {application/java-archive: {}}
        default: {$ref: '#/components/responses/Problem'}
  /crl/{file}:
    parameters:
      - name: file
        in: path
        required: true
        description: The id of a CA's key, followed by .crl.
        schema: {type: string}
    get:
      operationId: getCrl
      tags: [public]
      summary: Download the complete CRL of a CA's key
      security: []
      responses:
        '200':
          description: The CRL, in DER.
          content: {application/pkix-crl: {}}
        default: {$ref: '#/components/responses/Problem'}
  /crl/{key}/{file}:
    parameters:
      - name: key
        in: path
        required: true
        description: The id of a CA's key.
        schema: {type: string}
      - name: file
        in: path
        required: true
        description: The number of the shard, followed by .crl.
        schema: {type: string}
    get:
      operationId: getCrlShard
      tags: [public]
      summary: Download the CRL shard that a certificate names
      security: []
      responses:
        '200':
          description: The CRL, in DER.
          content: {application/pkix-crl: {}}
        default: {$ref: '#/components/responses/Problem'}
  /ocsp:
    post:
      operationId: postOcsp
      tags: [public]
      summary: Ask for a certificate's status (RFC 6960)
      security: []
      requestBody:
        required: true
        content: {application/ocsp-request: {}}
      responses:
        '200':
          description: The response, in DER; also for a malformed request.
          content: {application/ocsp-response: {}}
        default: {$ref: '#/components/responses/Problem'}
  /ocsp/{request}:
    parameters:
      - name: request
        in: path
        required: true
        description: The OCSP request, in base64.
        schema: {type: string}
    get:
      operationId: getOcsp
      tags: [public]
      summary: Ask for a certificate's status (RFC 6960)
      security: []
      responses:
        '200':
          description: The response, in DER; also for a malformed request.
          content: {application/ocsp-response: {}}
        default: {$ref: '#/components/responses/Problem'}
components:
  schemas:
    Health:
      type: object
      required: [status, problems]
      properties:
        status: {type: string, enum: [ok, degraded, unavailable]}
        problems:
          type: object
          additionalProperties: {type: string}
          description: "What is wrong, by the part that it is wrong with."
