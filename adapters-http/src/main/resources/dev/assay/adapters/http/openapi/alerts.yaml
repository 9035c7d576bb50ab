paths:
  /api/v1/overview:
    get:
      operationId: getOverview
      tags: [alerts]
      summary: Show what needs attention
      x-permission: oversee
      parameters:
        - name: days
          in: query
          description: How many days to count, ending with today.
          schema: {type: integer, minimum: 1, maximum: 366, default: 30}
      responses:
        '200':
          description: The overview.
          content: {application/json: {schema: {$ref: '#/components/schemas/Overview'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/alerts:
    get:
      operationId: listAlerts
      tags: [alerts]
      summary: List alerts
      x-permission: oversee
      parameters:
        - name: open
          in: query
          description: Only those that nobody has acknowledged.
          schema: {type: boolean}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Cursor'}
      responses:
        '200':
          description: A page of alerts.
          content:
            application/json:
              schema:
                type: object
                required: [items, next_cursor]
                properties:
                  items: {type: array, items: {$ref: '#/components/schemas/Alert'}}
                  next_cursor: {$ref: '#/components/schemas/NextCursor'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/alerts/acknowledge:
    post:
      operationId: acknowledgeAlerts
      tags: [alerts]
      summary: Acknowledge an alert and all older ones
      x-permission: oversee
      parameters:
        - name: through
          in: query
          required: true
          description: The id of the newest alert to acknowledge.
          schema: {type: integer}
      responses:
        '200':
          description: How many were acknowledged.
          content: {application/json: {schema: {$ref: '#/components/schemas/Acknowledged'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/alerts/{id}/acknowledge:
    parameters:
      - name: id
        in: path
        required: true
        description: The id of the alert.
        schema: {type: integer}
    post:
      operationId: acknowledgeAlert
      tags: [alerts]
      summary: Acknowledge an alert
      x-permission: oversee
      responses:
        '200':
          description: The alert.
          content: {application/json: {schema: {$ref: '#/components/schemas/Alert'}}}
        default: {$ref: '#/components/responses/Problem'}
components:
  schemas:
    Delivery:
      type: string
      enum: [none, pending, delivered, failed]
      description: Where an alert stands with the webhook.
    Alert:
      type: object
      required: [id, kind, raised_at, message, order_id, acknowledged_at, acknowledged_by, delivery, attempts,
        delivery_error]
      properties:
        id: {type: integer, format: int64}
        kind: {type: string, examples: [soft_failure]}
        raised_at: {type: string, format: date-time}
        message: {type: string}
        order_id: {type: [string, 'null'], format: uuid}
        acknowledged_at: {type: [string, 'null'], format: date-time}
        acknowledged_by: {type: [string, 'null']}
        delivery: {$ref: '#/components/schemas/Delivery'}
        attempts: {type: integer}
        delivery_error: {type: [string, 'null']}
    Acknowledged:
      type: object
      required: [acknowledged]
      properties:
        acknowledged: {type: integer}
    Trouble: {type: string, enum: [failed, overdue]}
    Overview:
      type: object
      required: [expiring, more_expiring, days, broken_rules, couriers, open_alerts]
      properties:
        expiring:
          description: The first live certificates to expire, less those that have been renewed.
          type: array
          items:
            type: object
            required: [serial, not_after, requested_by, names]
            properties:
              serial: {type: string}
              not_after: {type: string, format: date-time}
              requested_by: {$ref: '#/components/schemas/Party'}
              names: {type: array, items: {type: string}}
        more_expiring: {type: boolean}
        days:
          description: The orders of each day in UTC, oldest first. No order counts twice.
          type: array
          items:
            type: object
            required: [date, issued, warned, denied]
            properties:
              date: {type: string, format: date}
              issued: {type: integer, format: int64}
              warned: {type: integer, format: int64}
              denied: {type: integer, format: int64}
        broken_rules:
          type: array
          items:
            type: object
            required: [policy, code, orders]
            properties:
              policy: {type: [string, 'null'], description: Null for the baseline.}
              code: {type: string}
              orders: {type: integer, format: int64}
        couriers:
          type: array
          items:
            type: object
            required: [id, name, trouble, detail, last_seen, order_id]
            properties:
              id: {type: string, format: uuid}
              name: {type: string}
              trouble: {$ref: '#/components/schemas/Trouble'}
              detail: {type: string}
              last_seen: {type: [string, 'null'], format: date-time}
              order_id: {type: [string, 'null'], format: uuid}
        open_alerts: {type: integer, format: int64}
