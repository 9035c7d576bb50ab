paths:
  /api/v1/settings:
    get:
      operationId: getSettings
      tags: [administration]
      summary: Show the organisation's settings
      x-permission: administer
      responses:
        '200':
          description: Every setting.
          content: {application/json: {schema: {$ref: '#/components/schemas/Settings'}}}
        default: {$ref: '#/components/responses/Problem'}
    patch:
      operationId: changeSettings
      tags: [administration]
      summary: Change the settings that are given
      x-permission: administer
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/Settings'}}}
      responses:
        '200':
          description: Every setting.
          content: {application/json: {schema: {$ref: '#/components/schemas/Settings'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/audit:
    get:
      operationId: listAuditEntries
      tags: [administration]
      summary: Read the audit log
      x-permission: administer
      parameters:
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Cursor'}
      responses:
        '200':
          description: A page of entries.
          content:
            application/json:
              schema:
                type: object
                required: [items, next_cursor]
                properties:
                  items: {type: array, items: {$ref: '#/components/schemas/AuditEntry'}}
                  next_cursor: {$ref: '#/components/schemas/NextCursor'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/backup:
    post:
      operationId: takeBackup
      tags: [administration]
      summary: Take a backup
      x-permission: administer
      responses:
        '200':
          description: The backup, for assay restore.
          content: {application/zip: {}}
        default: {$ref: '#/components/responses/Problem'}
components:
  schemas:
    Settings:
      type: object
      properties:
        certificate_authentication: {type: boolean, description: Couriers may authenticate with an X.509 certificate.}
        client_secret_authentication:
          type: boolean
          description: Couriers may authenticate with a client id and secret.
    AuditEntry:
      type: object
      required: [sequence, at, actor, action, target, detail]
      properties:
        sequence: {type: integer, format: int64}
        at: {type: string, format: date-time}
        actor: {type: string}
        action: {type: string}
        target: {type: string}
        detail: {type: string}
