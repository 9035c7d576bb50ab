paths:
  /api/v1/audit/verification:
    get:
      operationId: verifyAudit
      tags: [monitoring]
      summary: Check that the audit log is what was written
      x-permission: administer
      description: A long log is checked in legs. While next is set, ask again with it as after.
      parameters:
        - name: after
          in: query
          description: The next of the leg before.
          schema: {type: integer}
        - name: entries
          in: query
          description: How many entries a leg covers before it stops at a checkpoint.
          schema: {type: integer}
      responses:
        '200':
          description: The verdict, also when the log is broken.
          content: {application/json: {schema: {$ref: '#/components/schemas/AuditVerdict'}}}
        default: {$ref: '#/components/responses/Problem'}
  /metrics:
    get:
      operationId: getMetrics
      tags: [monitoring]
      summary: Read the metrics
      x-permission: oversee
      description: The addresses that assay.yaml lists under monitoring need no token.
      responses:
        '200':
          description: The metrics, in the text format of Prometheus.
          content: {text/plain: {}}
        default: {$ref: '#/components/responses/Problem'}
components:
  schemas:
    AuditVerdict:
      type: object
      required: [intact, checked_through, signed_through, first_bad_entry, problem, next]
      properties:
        intact: {type: boolean}
        checked_through: {type: integer, format: int64, description: The last entry that follows from those before it.}
        signed_through: {type: integer, format: int64, description: The last entry that a checkpoint vouches for.}
        first_bad_entry: {type: [integer, 'null'], format: int64}
        problem: {type: [string, 'null']}
        next: {type: [integer, 'null'], format: int64}
