paths:
  /api/v1/decisions:
    post:
      operationId: decide
      tags: [decisions]
      summary: Decide on a request, signing and storing nothing
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/OrderRequest'}}}
      responses:
        '200':
          description: The decision, also when it is a denial.
          content: {application/json: {schema: {$ref: '#/components/schemas/Decision'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/decisions/explanation:
    post:
      operationId: explainRequest
      tags: [decisions]
      summary: Decide on a CSR, with the result of every rule
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/CsrRequest'}}}
      responses:
        '200':
          description: The decision and how it came about.
          content: {application/json: {schema: {$ref: '#/components/schemas/ExplainedDecision'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/orders/{id}/explanation:
    parameters: [{$ref: '#/components/parameters/OrderId'}]
    get:
      operationId: explainOrder
      tags: [decisions]
      summary: Explain the decision of a past order
      responses:
        '200':
          description: The decision and how it came about.
          content: {application/json: {schema: {$ref: '#/components/schemas/ExplainedDecision'}}}
        default: {$ref: '#/components/responses/Problem'}
components:
  schemas:
    Outcome: {type: string, enum: [allowed, warned, denied]}
    Mode: {type: string, enum: [hard, soft]}
    Action: {type: string, enum: [certificate.generate, certificate.renew]}
    Applied:
      type: object
      additionalProperties: {type: string}
      description: "By field, what was filled in, changed or dropped."
    Violation:
      type: object
      required: [code, policy, mode, field, message]
      properties:
        code: {type: string, description: "The type of the rule, or a code of the baseline."}
        policy: {type: [string, 'null'], description: Null for the baseline.}
        mode: {$ref: '#/components/schemas/Mode'}
        field: {type: string}
        message: {type: string}
    Decision:
      type: object
      required: [outcome, policies, violations, applied]
      properties:
        outcome: {$ref: '#/components/schemas/Outcome'}
        policies: {type: array, items: {type: string}, description: The policies that applied.}
        violations: {type: array, items: {$ref: '#/components/schemas/Violation'}}
        applied: {$ref: '#/components/schemas/Applied'}
    ExplainedDecision:
      type: object
      required: [decision, explanation, policy_versions]
      properties:
        decision: {$ref: '#/components/schemas/Decision'}
        explanation:
          type: object
          required: [action, policies, applied]
          properties:
            action: {$ref: '#/components/schemas/Action'}
            policies: {type: array, items: {$ref: '#/components/schemas/AppliedPolicy'}}
            applied: {$ref: '#/components/schemas/Applied'}
        policy_versions: {type: object, additionalProperties: {type: integer}}
    AppliedPolicy:
      type: object
      required: [name, through, rules]
      properties:
        name: {type: string}
        through: {type: array, items: {type: string}, description: The names that brought the policy in.}
        rules: {type: array, items: {$ref: '#/components/schemas/RuleResult'}}
    RuleResult:
      description: A rule passed if it has no violations.
      type: object
      required: [type, mode, values, violations]
      properties:
        type: {type: string}
        mode: {$ref: '#/components/schemas/Mode'}
        values: {type: object, additionalProperties: {type: array, items: {type: string}}}
        violations: {type: array, items: {$ref: '#/components/schemas/Violation'}}
