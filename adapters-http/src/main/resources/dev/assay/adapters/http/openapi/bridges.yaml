paths:
  /api/v1/bridges:
    post:
      operationId: addBridge
      tags: [bridges]
      summary: Register a Bridge
      x-permission: manage_pki
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewBridge'}}}
      responses:
        '201':
          description: The Bridge, with its token.
          content: {application/json: {schema: {$ref: '#/components/schemas/BridgeWithToken'}}}
        default: {$ref: '#/components/responses/Problem'}
    get:
      operationId: listBridges
      tags: [bridges]
      summary: List Bridges
      x-permission: manage_pki
      parameters:
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Cursor'}
      responses:
        '200':
          description: A page of Bridges.
          content:
            application/json:
              schema:
                type: object
                required: [items, next_cursor]
                properties:
                  items: {type: array, items: {$ref: '#/components/schemas/Bridge'}}
                  next_cursor: {$ref: '#/components/schemas/NextCursor'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/bridges/{name}:
    parameters:
      - name: name
        in: path
        required: true
        description: The name of the Bridge.
        schema: {type: string}
    get:
      operationId: getBridge
      tags: [bridges]
      summary: Show a Bridge
      x-permission: manage_pki
      responses:
        '200':
          description: The Bridge.
          content: {application/json: {schema: {$ref: '#/components/schemas/Bridge'}}}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deleteBridge
      tags: [bridges]
      summary: Delete a Bridge
      x-permission: manage_pki
      responses:
        '204':
          description: It is deleted.
        default: {$ref: '#/components/responses/Problem'}
  /bridge/tunnel:
    get:
      operationId: openTunnel
      tags: [bridges]
      summary: Open a tunnel for a courier's TLS; called by a Bridge
      security: [{bridge: []}]
      responses:
        '101':
          description: The connection now carries the courier's own TLS.
        default: {$ref: '#/components/responses/Problem'}
  /bridge/heartbeat:
    post:
      operationId: sendHeartbeat
      tags: [bridges]
      summary: Say that a Bridge is alive; called by a Bridge
      security: [{bridge: []}]
      responses:
        '200':
          description: Who the Bridge is, and where the server is.
          content: {application/json: {schema: {$ref: '#/components/schemas/Heartbeat'}}}
        default: {$ref: '#/components/responses/Problem'}
components:
  securitySchemes:
    bridge:
      type: http
      scheme: bearer
      description: A Bridge's token, which opens only the routes below /bridge.
  schemas:
    NewBridge:
      type: object
      additionalProperties: false
      required: [name]
      properties:
        name: {type: string}
    Bridge:
      type: object
      required: [id, name, alive, created_at, last_seen]
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        alive: {type: boolean}
        created_at: {type: string, format: date-time}
        last_seen: {type: [string, 'null'], format: date-time}
    BridgeWithToken:
      allOf: [{$ref: '#/components/schemas/Bridge'}]
      required: [token, config]
      properties:
        token: {type: string}
        config: {type: string, description: The text of its bridge.yaml.}
    Heartbeat:
      type: object
      required: [name, public_url]
      properties:
        name: {type: string}
        public_url: {type: string, format: uri}
