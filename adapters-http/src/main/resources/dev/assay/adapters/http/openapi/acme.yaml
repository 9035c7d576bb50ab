# RFC 8555 and RFC 9773 define these messages, so they are only listed.
paths:
  /acme/directory:
    get:
      operationId: getAcmeDirectory
      tags: [acme]
      summary: Find the other resources
      security: []
      responses: {default: {$ref: '#/components/responses/Acme'}}
    head:
      operationId: headAcmeDirectory
      tags: [acme]
      summary: Find the other resources (headers only)
      security: []
      responses: {default: {$ref: '#/components/responses/Acme'}}
    post:
      operationId: postAcmeDirectory
      tags: [acme]
      summary: Find the other resources
      security: []
      requestBody: {$ref: '#/components/requestBodies/Jws'}
      responses: {default: {$ref: '#/components/responses/Acme'}}
  /acme/new-nonce:
    get:
      operationId: getAcmeNonce
      tags: [acme]
      summary: Get a nonce
      security: []
      responses: {default: {$ref: '#/components/responses/Acme'}}
    head:
      operationId: headAcmeNonce
      tags: [acme]
      summary: Get a nonce (headers only)
      security: []
      responses: {default: {$ref: '#/components/responses/Acme'}}
    post:
      operationId: postAcmeNonce
      tags: [acme]
      summary: Get a nonce
      security: []
      requestBody: {$ref: '#/components/requestBodies/Jws'}
      responses: {default: {$ref: '#/components/responses/Acme'}}
  /acme/renewal-info/{certificate}:
    parameters:
      - {name: certificate, in: path, required: true, schema: {type: string}}
    get:
      operationId: getAcmeRenewalInfo
      tags: [acme]
      summary: Learn when to renew
      security: []
      responses: {default: {$ref: '#/components/responses/Acme'}}
    head:
      operationId: headAcmeRenewalInfo
      tags: [acme]
      summary: Learn when to renew (headers only)
      security: []
      responses: {default: {$ref: '#/components/responses/Acme'}}
    post:
      operationId: postAcmeRenewalInfo
      tags: [acme]
      summary: Learn when to renew
      security: []
      requestBody: {$ref: '#/components/requestBodies/Jws'}
      responses: {default: {$ref: '#/components/responses/Acme'}}
  /acme/new-account:
    post:
      operationId: postAcmeNewAccount
      tags: [acme]
      summary: Register
      security: []
      requestBody: {$ref: '#/components/requestBodies/Jws'}
      responses: {default: {$ref: '#/components/responses/Acme'}}
  /acme/account/{id}:
    parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
    post:
      operationId: postAcmeAccount
      tags: [acme]
      summary: Read, change or deactivate a registration
      security: []
      requestBody: {$ref: '#/components/requestBodies/Jws'}
      responses: {default: {$ref: '#/components/responses/Acme'}}
  /acme/account/{id}/orders:
    parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
    post:
      operationId: postAcmeOrders
      tags: [acme]
      summary: List a registration's orders
      security: []
      requestBody: {$ref: '#/components/requestBodies/Jws'}
      responses: {default: {$ref: '#/components/responses/Acme'}}
  /acme/key-change:
    post:
      operationId: postAcmeKeyChange
      tags: [acme]
      summary: Replace a registration's key
      security: []
      requestBody: {$ref: '#/components/requestBodies/Jws'}
      responses: {default: {$ref: '#/components/responses/Acme'}}
  /acme/new-order:
    post:
      operationId: postAcmeNewOrder
      tags: [acme]
      summary: Open an order
      security: []
      requestBody: {$ref: '#/components/requestBodies/Jws'}
      responses: {default: {$ref: '#/components/responses/Acme'}}
  /acme/order/{id}:
    parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
    post:
      operationId: postAcmeOrder
      tags: [acme]
      summary: Read an order
      security: []
      requestBody: {$ref: '#/components/requestBodies/Jws'}
      responses: {default: {$ref: '#/components/responses/Acme'}}
  /acme/order/{id}/finalize:
    parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
    post:
      operationId: postAcmeFinalize
      tags: [acme]
      summary: Send the CSR
      security: []
      requestBody: {$ref: '#/components/requestBodies/Jws'}
      responses: {default: {$ref: '#/components/responses/Acme'}}
  /acme/authz/{order}/{index}:
    parameters:
      - {name: order, in: path, required: true, schema: {type: string}}
      - {name: index, in: path, required: true, schema: {type: string}}
    post:
      operationId: postAcmeAuthorization
      tags: [acme]
      summary: Read or deactivate an authorization
      security: []
      requestBody: {$ref: '#/components/requestBodies/Jws'}
      responses: {default: {$ref: '#/components/responses/Acme'}}
  /acme/challenge/{order}/{index}/{type}:
    parameters:
      - {name: order, in: path, required: true, schema: {type: string}}
      - {name: index, in: path, required: true, schema: {type: string}}
      - {name: type, in: path, required: true, schema: {type: string}}
    post:
      operationId: postAcmeChallenge
      tags: [acme]
      summary: Read or answer a challenge
      security: []
      requestBody: {$ref: '#/components/requestBodies/Jws'}
      responses: {default: {$ref: '#/components/responses/Acme'}}
  /acme/cert/{serial}:
    parameters:
      - {name: serial, in: path, required: true, schema: {type: string}}
    post:
      operationId: postAcmeCertificate
      tags: [acme]
      summary: Download a certificate
      security: []
      requestBody: {$ref: '#/components/requestBodies/Jws'}
      responses: {default: {$ref: '#/components/responses/Acme'}}
  /acme/revoke-cert:
    post:
      operationId: postAcmeRevocation
      tags: [acme]
      summary: Revoke a certificate
      security: []
      requestBody: {$ref: '#/components/requestBodies/Jws'}
      responses: {default: {$ref: '#/components/responses/Acme'}}
components:
  requestBodies:
    Jws:
      description: A signed request (RFC 8555, section 6.2).
      required: true
      content: {application/jose+json: {}}
  responses:
    Acme:
      description: The resource, or a problem whose type starts with urn:ietf:params:acme:error (RFC 8555, section 6.7).
