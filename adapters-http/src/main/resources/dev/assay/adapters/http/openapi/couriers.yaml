paths:
  /api/v1/couriers:
    post:
      operationId: addCourier
      tags: [couriers]
      summary: Register a courier
      x-permission: manage_pki
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewCourier'}}}
      responses:
        '201':
          description: The courier, with its secret if its method has one.
          content: {application/json: {schema: {$ref: '#/components/schemas/CourierWithConfig'}}}
        default: {$ref: '#/components/responses/Problem'}
    get:
      operationId: listCouriers
      tags: [couriers]
      summary: List couriers
      x-permission: manage_pki
      parameters:
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Cursor'}
      responses:
        '200':
          description: A page of couriers.
          content:
            application/json:
              schema:
                type: object
                required: [items, next_cursor]
                properties:
                  items: {type: array, items: {$ref: '#/components/schemas/Courier'}}
                  next_cursor: {$ref: '#/components/schemas/NextCursor'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/couriers/{courier}:
    parameters: [{$ref: '#/components/parameters/Courier'}]
    get:
      operationId: getCourier
      tags: [couriers]
      summary: Show a courier
      x-permission: manage_pki
      responses:
        '200':
          description: The courier.
          content: {application/json: {schema: {$ref: '#/components/schemas/Courier'}}}
        default: {$ref: '#/components/responses/Problem'}
    patch:
      operationId: updateCourier
      tags: [couriers]
      summary: Change a courier
      x-permission: manage_pki
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/CourierChanges'}}}
      responses:
        '200':
          description: The courier as it now is.
          content: {application/json: {schema: {$ref: '#/components/schemas/CourierWithConfig'}}}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deleteCourier
      tags: [couriers]
      summary: Delete a courier
      x-permission: manage_pki
      responses:
        '204':
          description: It is deleted.
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/couriers/{courier}/rotate-secret:
    parameters: [{$ref: '#/components/parameters/Courier'}]
    post:
      operationId: rotateCourierSecret
      tags: [couriers]
      summary: Give a courier a new secret
      x-permission: manage_pki
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/SecretRotation'}}}
      responses:
        '200':
          description: The courier, with the new secret.
          content: {application/json: {schema: {$ref: '#/components/schemas/Courier'}}}
        default: {$ref: '#/components/responses/Problem'}
components:
  parameters:
    Courier:
      name: courier
      in: path
      required: true
      description: Its name or UUID.
      schema: {type: string}
  schemas:
    Pins:
      description: The values that pin an identity. Each method takes its own.
      type: object
      properties:
        issuer: {type: string}
        subject: {type: string}
        audience: {type: string}
        jwks: {type: string, description: "The URL of a key set, or the key set itself."}
        tenant: {type: string}
        object_id: {type: string}
        role_arn: {type: string}
        region: {type: string}
        provider: {type: string, description: The identity provider that STS must name.}
        certificate: {type: string, description: In PEM.}
    CourierTerms:
      allOf: [{$ref: '#/components/schemas/Pins'}]
      properties:
        grants: {$ref: '#/components/schemas/Grants'}
        method: {$ref: '#/components/schemas/AuthMethod'}
        sources:
          type: array
          items: {type: string}
          description: "The networks that it may authenticate from; when empty, any."
        enabled: {type: boolean}
        names: {type: array, items: {type: string}, description: The names to write into config. They are not stored.}
    NewCourier:
      allOf: [{$ref: '#/components/schemas/CourierTerms'}]
      unevaluatedProperties: false
      required: [name, grants]
      properties:
        name: {type: string}
    CourierChanges:
      description: What is left out stays as it is.
      allOf: [{$ref: '#/components/schemas/CourierTerms'}]
      unevaluatedProperties: false
    SecretRotation:
      type: object
      additionalProperties: false
      properties:
        overlap_hours: {type: integer, minimum: 0, maximum: 2160, default: 24, description: How long the old secret still works.}
    Courier:
      type: object
      required: [uuid, name, method, trust, sources, grants, enabled, created_at, last_seen]
      properties:
        uuid: {type: string, format: uuid}
        name: {type: string}
        method: {$ref: '#/components/schemas/AuthMethod'}
        trust:
          allOf: [{$ref: '#/components/schemas/Pins'}]
          properties:
            key_fingerprint: {type: string, description: For the method certificate.}
        sources: {type: array, items: {type: string}}
        grants: {$ref: '#/components/schemas/Grants'}
        enabled: {type: boolean}
        client_id: {type: string, description: For the method client_secret.}
        client_secret: {type: string, description: Only in the answer that made it.}
        created_at: {type: string, format: date-time}
        last_seen: {type: [string, 'null'], format: date-time}
    CourierWithConfig:
      allOf: [{$ref: '#/components/schemas/Courier'}]
      required: [config, warnings]
      properties:
        config: {type: string, description: The text of its config.yaml.}
        warnings: {type: array, items: {type: string}, description: A line for each name that the grants do not cover.}
