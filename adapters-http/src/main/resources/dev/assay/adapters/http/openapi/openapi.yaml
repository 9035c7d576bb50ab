# The head of the document, and what all concepts share. OpenApiRoutes adds the other files of this directory to it.
openapi: 3.1.0
info:
  title: Assay
  version: '1'
  summary: A certificate authority with a policy gate
  description: |
    Later releases may add operations, optional request fields, and fields and enum values of answers. Ignore what you
    do not know. In a JSON request a null counts as absent. HEAD works wherever GET does.

    `x-permission` names what an operation needs besides a token. An operation without it serves any caller, who sees
    only its own records unless it has `oversee`.

    | Permission | Roles that have it |
    |---|---|
    | `oversee` | `policy_admin`, `pki_admin`, `super_admin` |
    | `manage_policies` | `policy_admin`, `super_admin` |
    | `manage_pki` | `pki_admin`, `super_admin` |
    | `administer` | `super_admin` |
  license: {name: Apache-2.0, identifier: Apache-2.0}
servers:
  - url: /
security:
  - bearer: []
components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      description: The content of admin.token, a user's API token, or a courier's access token.
  parameters:
    Limit:
      name: limit
      in: query
      description: The most items on a page.
      schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
    Cursor:
      name: cursor
      in: query
      description: The next_cursor of the page before.
      schema: {type: string}
    Requester:
      name: requester
      in: query
      description: Only this requester's, as TYPE:ID with the type and id of requested_by.
      schema: {type: string}
    Search:
      name: search
      in: query
      description: Part of a name or of a requester's name, in any case; for certificates also of a subject or a serial.
      schema: {type: string}
  responses:
    Problem:
      description: |
        400 wrong input, 401 no valid token, 403 not permitted, 404 not found, 409 conflict, 413 too large,
        429 throttled, 500 failed, 503 unavailable.
      headers:
        Retry-After:
          description: With 429 and 503, the seconds to wait.
          schema: {type: integer}
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
  schemas:
    ProblemText:
      type: object
      required: [type, title, detail]
      properties:
        type: {type: string}
        title: {type: string}
        detail: {type: string, description: The cause and its place.}
    Problem:
      description: An error, as in RFC 9457.
      allOf: [{$ref: '#/components/schemas/ProblemText'}]
      required: [status]
      properties:
        status: {type: integer}
    NextCursor: {type: [string, 'null'], description: Fetches the next page; null on the last.}
    Party:
      description: A requester. Its id never changes and is never reused, unlike its name.
      type: object
      required: [type, id, name]
      properties:
        type: {$ref: '#/components/schemas/PartyType'}
        id: {type: string}
        name: {type: string}
    PartyType: {type: string, enum: [courier, acme, user, server]}
    Grants: {type: array, items: {type: string}, description: The names that a requester may ask for.}
    KeyAlgorithm: {type: string, enum: [ec-p256, ec-p384, ec-p521, rsa-2048, rsa-3072, rsa-4096, ed25519]}
