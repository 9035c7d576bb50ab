paths:
  /api/v1/policies/lint:
    post:
      operationId: lintPolicies
      tags: [workbench]
      summary: Find contradictions among policies
      x-permission: oversee
      requestBody: {$ref: '#/components/requestBodies/OptionalDraft'}
      responses:
        '200':
          description: The findings.
          content:
            application/json:
              schema:
                type: object
                required: [items, next_cursor]
                properties:
                  items: {type: array, items: {$ref: '#/components/schemas/Finding'}}
                  next_cursor: {$ref: '#/components/schemas/NextCursor'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/policies/test:
    post:
      operationId: testPolicies
      tags: [workbench]
      summary: Run test cases
      x-permission: oversee
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/TestRequest'}}}
      responses:
        '200':
          description: The results, also when cases fail.
          content: {application/json: {schema: {$ref: '#/components/schemas/TestReport'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/policies/replay:
    post:
      operationId: replayOrders
      tags: [workbench]
      summary: Find the past orders whose outcome a draft would change
      x-permission: oversee
      requestBody: {$ref: '#/components/requestBodies/PolicyFile'}
      responses:
        '200': {$ref: '#/components/responses/Replay'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/policies/compliance:
    post:
      operationId: checkCompliance
      tags: [workbench]
      summary: Find the live certificates that break the policies
      x-permission: oversee
      requestBody: {$ref: '#/components/requestBodies/OptionalDraft'}
      responses:
        '200': {$ref: '#/components/responses/Replay'}
        default: {$ref: '#/components/responses/Problem'}
components:
  requestBodies:
    OptionalDraft:
      description: A policy file to lay over today's policies. Without one, the question is about those alone.
      content:
        application/json: {schema: {$ref: '#/components/schemas/PolicyFile'}}
        application/yaml: {schema: {$ref: '#/components/schemas/PolicyFile'}}
  responses:
    Replay:
      description: Lines of JSON, each of this schema, sent as they are found. A whole answer ends in a summary.
      content: {application/x-ndjson: {schema: {$ref: '#/components/schemas/ReplayLine'}}}
  schemas:
    Severity: {type: string, enum: [error, warning]}
    Finding:
      type: object
      required: [severity, code, policies, message]
      properties:
        severity: {$ref: '#/components/schemas/Severity'}
        code: {type: string}
        policies: {type: array, items: {type: string}}
        message: {type: string}
    TestRequest:
      type: object
      additionalProperties: false
      required: [cases]
      properties:
        cases: {type: string, description: "The text of a file of up to 1,000 cases, which may name no other file."}
        policies: {type: string, description: The text of a draft.}
    TestReport:
      type: object
      required: [passed, failed, cases]
      properties:
        passed: {type: integer}
        failed: {type: integer}
        cases:
          type: array
          items:
            type: object
            required: [name, line, passed, differences, decision]
            properties:
              name: {type: string}
              line: {type: integer}
              passed: {type: boolean}
              differences: {type: array, items: {type: string}}
              decision: {oneOf: [{$ref: '#/components/schemas/Decision'}, {type: 'null'}]}
    ReplayLine:
      oneOf:
        - {$ref: '#/components/schemas/ReplayProgress'}
        - {$ref: '#/components/schemas/ReplayHit'}
        - {$ref: '#/components/schemas/ReplaySummary'}
    ReplayProgress:
      type: object
      required: [type, examined, total]
      properties:
        type: {type: string, const: progress}
        examined: {type: integer, format: int64}
        total: {type: [integer, 'null'], format: int64}
    ReplayHit:
      type: object
      required: [type, id, at, requested_by, names, before, after, violations]
      properties:
        type: {type: string, enum: [order, certificate]}
        id: {type: string, description: "The id of the order, or the serial."}
        at: {type: string, format: date-time}
        requested_by: {$ref: '#/components/schemas/Party'}
        names: {type: array, items: {type: string}}
        before: {oneOf: [{$ref: '#/components/schemas/Outcome'}, {type: 'null'}]}
        after: {$ref: '#/components/schemas/Outcome'}
        violations: {type: array, items: {$ref: '#/components/schemas/Violation'}}
    ReplaySummary:
      type: object
      required: [type, examined, found, groups]
      properties:
        type: {type: string, const: summary}
        examined: {type: integer, format: int64}
        found: {type: integer, format: int64}
        groups:
          type: array
          items:
            type: object
            required: [requested_by, policy, code, before, after, count]
            properties:
              requested_by: {$ref: '#/components/schemas/Party'}
              policy: {type: [string, 'null']}
              code: {type: string}
              before: {oneOf: [{$ref: '#/components/schemas/Outcome'}, {type: 'null'}]}
              after: {$ref: '#/components/schemas/Outcome'}
              count: {type: integer, format: int64}
