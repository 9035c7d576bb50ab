paths:
  /api/v1/policies:
    post:
      operationId: applyPolicies
      tags: [policies]
      summary: Add or replace policies by name, all or nothing
      x-permission: manage_policies
      parameters:
        - name: dry_run
          in: query
          description: Change nothing.
          schema: {type: boolean}
      requestBody: {$ref: '#/components/requestBodies/PolicyFile'}
      responses:
        '200':
          description: What became of each policy.
          content:
            application/json:
              schema:
                type: object
                required: [items, next_cursor]
                properties:
                  items: {type: array, items: {$ref: '#/components/schemas/PolicyChange'}}
                  next_cursor: {$ref: '#/components/schemas/NextCursor'}
        default: {$ref: '#/components/responses/Problem'}
    get:
      operationId: listPolicies
      tags: [policies]
      summary: List policies
      x-permission: oversee
      parameters:
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Cursor'}
      responses:
        '200':
          description: A page of policies.
          content:
            application/json:
              schema:
                type: object
                required: [items, next_cursor]
                properties:
                  items: {type: array, items: {$ref: '#/components/schemas/StoredPolicy'}}
                  next_cursor: {$ref: '#/components/schemas/NextCursor'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/policies/{name}:
    parameters: [{$ref: '#/components/parameters/PolicyName'}]
    get:
      operationId: getPolicy
      tags: [policies]
      summary: Show a policy
      x-permission: oversee
      responses:
        '200':
          description: The policy.
          content: {application/json: {schema: {$ref: '#/components/schemas/StoredPolicy'}}}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: savePolicy
      tags: [policies]
      summary: Save one policy, unless it has changed since it was read
      x-permission: manage_policies
      parameters:
        - name: version
          in: query
          required: true
          description: The version that was edited, or 0 for a new policy. Any other is a 409.
          schema: {type: integer}
      requestBody: {$ref: '#/components/requestBodies/PolicyFile'}
      responses:
        '200':
          description: What became of it.
          content: {application/json: {schema: {$ref: '#/components/schemas/PolicyChange'}}}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deletePolicy
      tags: [policies]
      summary: Delete a policy, keeping its history
      x-permission: manage_policies
      responses:
        '204':
          description: It is deleted.
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/policies/{name}/history:
    parameters: [{$ref: '#/components/parameters/PolicyName'}]
    get:
      operationId: getPolicyHistory
      tags: [policies]
      summary: List the versions of a policy
      x-permission: oversee
      responses:
        '200':
          description: Every version.
          content:
            application/json:
              schema:
                type: object
                required: [items, next_cursor]
                properties:
                  items: {type: array, items: {$ref: '#/components/schemas/PolicyVersion'}}
                  next_cursor: {$ref: '#/components/schemas/NextCursor'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/policies/{name}/rollback:
    parameters: [{$ref: '#/components/parameters/PolicyName'}]
    post:
      operationId: rollBackPolicy
      tags: [policies]
      summary: Put an earlier version back, as a new one
      x-permission: manage_policies
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/RollbackRequest'}}}
      responses:
        '200':
          description: What became of it.
          content: {application/json: {schema: {$ref: '#/components/schemas/PolicyChange'}}}
        default: {$ref: '#/components/responses/Problem'}
components:
  parameters:
    PolicyName:
      name: name
      in: path
      required: true
      schema: {type: string}
  requestBodies:
    PolicyFile:
      description: A policy file of at most 32 MiB. In YAML it may hold several documents.
      required: true
      content:
        application/json: {schema: {$ref: '#/components/schemas/PolicyFile'}}
        application/yaml: {schema: {$ref: '#/components/schemas/PolicyFile'}}
  schemas:
    PolicyFile:
      oneOf:
        - {$ref: '#/components/schemas/Policy'}
        - {type: array, items: {$ref: '#/components/schemas/Policy'}}
    Policy:
      type: object
      required: [name, domains]
      properties:
        name: {type: string, maxLength: 100}
        description: {type: string}
        enabled: {type: boolean, default: true}
        domains:
          type: array
          items: {type: string}
          description: "The scope: names, wildcards, networks, or * for every request."
        actions: {type: array, minItems: 1, items: {$ref: '#/components/schemas/Action'}, description: Both by default.}
        rules: {type: array, items: {$ref: '#/components/schemas/Rule'}}
    Rule:
      type: object
      required: [type]
      properties:
        type:
          type: string
          examples: [enforce_max_validity]
          description: The manual lists the types and their values.
        mode: {$ref: '#/components/schemas/Mode'}
        values:
          type: object
          additionalProperties: {type: [string, integer, array], items: {type: string}}
    StoredPolicy:
      allOf: [{$ref: '#/components/schemas/Policy'}]
      required: [enabled, actions, rules, version, author, updated_at, yaml]
      properties:
        version: {type: integer}
        author: {type: string}
        updated_at: {type: string, format: date-time}
        yaml: {type: string, description: The policy as a file.}
    PolicyEffect: {type: string, enum: [created, updated, unchanged]}
    PolicyChange:
      type: object
      required: [name, effect]
      properties:
        name: {type: string}
        effect: {$ref: '#/components/schemas/PolicyEffect'}
    PolicyVersion:
      type: object
      required: [version, author, created_at, deleted, yaml, diff]
      properties:
        version: {type: integer}
        author: {type: string}
        created_at: {type: string, format: date-time}
        deleted: {type: boolean}
        yaml: {type: [string, 'null'], description: Null for a deletion.}
        diff: {type: array, items: {type: string}, description: The lines of a unified diff from the version before.}
    RollbackRequest:
      type: object
      additionalProperties: false
      properties:
        version: {type: integer, description: "By default, the one before the newest."}
