paths:
  /api/v1/users:
    post:
      operationId: addUser
      tags: [users]
      summary: Add a user
      x-permission: administer
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewUser'}}}
      responses:
        '201':
          description: The user.
          content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}
        default: {$ref: '#/components/responses/Problem'}
    get:
      operationId: listUsers
      tags: [users]
      summary: List users
      x-permission: administer
      parameters:
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Cursor'}
      responses:
        '200':
          description: A page of users.
          content:
            application/json:
              schema:
                type: object
                required: [items, next_cursor]
                properties:
                  items: {type: array, items: {$ref: '#/components/schemas/User'}}
                  next_cursor: {$ref: '#/components/schemas/NextCursor'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/users/{user}:
    parameters: [{$ref: '#/components/parameters/User'}]
    get:
      operationId: getUser
      tags: [users]
      summary: Show a user
      x-permission: administer
      responses:
        '200':
          description: The user.
          content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}
        default: {$ref: '#/components/responses/Problem'}
    patch:
      operationId: updateUser
      tags: [users]
      summary: Change a user
      x-permission: administer
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/UserChanges'}}}
      responses:
        '200':
          description: The user as it now is.
          content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deleteUser
      tags: [users]
      summary: Delete a user
      x-permission: administer
      responses:
        '204':
          description: It is deleted.
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/users/{user}/link:
    parameters: [{$ref: '#/components/parameters/User'}]
    post:
      operationId: createUserLink
      tags: [users]
      summary: Make a one-time link with which a user sets a password
      x-permission: administer
      responses:
        '201':
          description: The link.
          content: {application/json: {schema: {$ref: '#/components/schemas/UserLink'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/users/{user}/token:
    parameters: [{$ref: '#/components/parameters/User'}]
    post:
      operationId: issueUserToken
      tags: [users]
      summary: Give a user an API token, in place of any earlier one
      x-permission: administer
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/TokenRequest'}}}
      responses:
        '201':
          description: The token.
          content: {application/json: {schema: {$ref: '#/components/schemas/UserToken'}}}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: revokeUserToken
      tags: [users]
      summary: Revoke a user's API token
      x-permission: administer
      responses:
        '204':
          description: It is revoked.
        default: {$ref: '#/components/responses/Problem'}
components:
  parameters:
    User:
      name: user
      in: path
      required: true
      description: The user's name.
      schema: {type: string}
  schemas:
    Role: {type: string, enum: [user, policy_admin, pki_admin, super_admin]}
    NewUser:
      type: object
      additionalProperties: false
      required: [name]
      properties:
        name: {type: string}
        role: {$ref: '#/components/schemas/Role'}
        grants: {$ref: '#/components/schemas/Grants'}
        password: {type: string, format: password, minLength: 12, maxLength: 1024}
    UserChanges:
      description: What is left out stays as it is.
      type: object
      additionalProperties: false
      properties:
        role: {$ref: '#/components/schemas/Role'}
        grants: {$ref: '#/components/schemas/Grants'}
        enabled: {type: boolean}
    User:
      type: object
      required: [id, name, role, grants, enabled, has_password, created_at, last_sign_in, token_expires_at]
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        role: {$ref: '#/components/schemas/Role'}
        grants: {$ref: '#/components/schemas/Grants'}
        enabled: {type: boolean}
        has_password: {type: boolean}
        created_at: {type: string, format: date-time}
        last_sign_in: {type: [string, 'null'], format: date-time}
        token_expires_at: {type: [string, 'null'], format: date-time}
    UserLink:
      type: object
      required: [link, expires_at]
      properties:
        link: {type: string, format: uri}
        expires_at: {type: string, format: date-time}
    TokenRequest:
      type: object
      additionalProperties: false
      properties:
        days: {type: integer, minimum: 1, maximum: 3650, default: 90, description: How long it lasts.}
    UserToken:
      type: object
      required: [token, expires_at]
      properties:
        token: {type: string}
        expires_at: {type: string, format: date-time}
