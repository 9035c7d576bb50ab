paths:
  /api/v1/acme-accounts:
    post:
      operationId: addAcmeAccount
      tags: [acme_accounts]
      summary: Create an external account binding
      x-permission: manage_pki
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewAcmeAccount'}}}
      responses:
        '201':
          description: The account, with its key.
          content: {application/json: {schema: {$ref: '#/components/schemas/AcmeAccountWithKey'}}}
        default: {$ref: '#/components/responses/Problem'}
    get:
      operationId: listAcmeAccounts
      tags: [acme_accounts]
      summary: List ACME accounts
      x-permission: manage_pki
      parameters:
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Cursor'}
      responses:
        '200':
          description: A page of accounts.
          content:
            application/json:
              schema:
                type: object
                required: [items, next_cursor]
                properties:
                  items: {type: array, items: {$ref: '#/components/schemas/AcmeAccount'}}
                  next_cursor: {$ref: '#/components/schemas/NextCursor'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/acme-accounts/{account}:
    parameters: [{$ref: '#/components/parameters/AcmeAccount'}]
    get:
      operationId: getAcmeAccount
      tags: [acme_accounts]
      summary: Show an ACME account
      x-permission: manage_pki
      responses:
        '200':
          description: The account.
          content: {application/json: {schema: {$ref: '#/components/schemas/AcmeAccount'}}}
        default: {$ref: '#/components/responses/Problem'}
    patch:
      operationId: updateAcmeAccount
      tags: [acme_accounts]
      summary: Change an ACME account
      x-permission: manage_pki
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/AcmeAccountChanges'}}}
      responses:
        '200':
          description: The account as it now is.
          content: {application/json: {schema: {$ref: '#/components/schemas/AcmeAccount'}}}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deleteAcmeAccount
      tags: [acme_accounts]
      summary: Delete an ACME account
      x-permission: manage_pki
      responses:
        '204':
          description: It is deleted.
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/acme-accounts/{account}/rotate-key:
    parameters: [{$ref: '#/components/parameters/AcmeAccount'}]
    post:
      operationId: rotateAcmeAccountKey
      tags: [acme_accounts]
      summary: Give an ACME account a new binding key
      x-permission: manage_pki
      responses:
        '200':
          description: The account, with the new key.
          content: {application/json: {schema: {$ref: '#/components/schemas/AcmeAccountWithKey'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/acme-registrations:
    get:
      operationId: listAcmeRegistrations
      tags: [acme_accounts]
      summary: List the ACME clients that have registered
      x-permission: manage_pki
      parameters:
        - name: account
          in: query
          description: Only those of this account.
          schema: {type: string}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/Cursor'}
      responses:
        '200':
          description: A page of registrations.
          content:
            application/json:
              schema:
                type: object
                required: [items, next_cursor]
                properties:
                  items: {type: array, items: {$ref: '#/components/schemas/AcmeRegistration'}}
                  next_cursor: {$ref: '#/components/schemas/NextCursor'}
        default: {$ref: '#/components/responses/Problem'}
  /api/v1/acme-registrations/{id}/deactivate:
    parameters:
      - name: id
        in: path
        required: true
        description: The id of the registration.
        schema: {type: string}
    post:
      operationId: deactivateAcmeRegistration
      tags: [acme_accounts]
      summary: Shut one ACME client out
      x-permission: manage_pki
      responses:
        '200':
          description: The registration.
          content: {application/json: {schema: {$ref: '#/components/schemas/AcmeRegistration'}}}
        default: {$ref: '#/components/responses/Problem'}
components:
  parameters:
    AcmeAccount:
      name: account
      in: path
      required: true
      description: Its name or key id.
      schema: {type: string}
  schemas:
    AcmeTerms:
      type: object
      properties:
        grants: {$ref: '#/components/schemas/Grants'}
        challenges:
          type: boolean
          description: "True for a new account unless given. When false, the grants are the proof."
        validity_days: {type: integer, minimum: 0, description: Zero stands for the default.}
        certificate_authority: {type: string, description: Empty stands for the default.}
        certificate_transparency: {type: boolean}
    NewAcmeAccount:
      allOf: [{$ref: '#/components/schemas/AcmeTerms'}]
      unevaluatedProperties: false
      required: [name, grants]
      properties:
        name: {type: string}
    AcmeAccountChanges:
      description: What is left out stays as it is.
      allOf: [{$ref: '#/components/schemas/AcmeTerms'}]
      unevaluatedProperties: false
      properties:
        enabled: {type: boolean}
    AcmeAccount:
      type: object
      required: [name, directory, key_id, grants, challenges, validity_days, certificate_authority,
        certificate_transparency, enabled, created_at]
      properties:
        name: {type: string}
        directory: {type: string, format: uri}
        key_id: {type: string, format: uuid}
        grants: {$ref: '#/components/schemas/Grants'}
        challenges: {type: boolean}
        validity_days: {type: [integer, 'null']}
        certificate_authority: {type: [string, 'null']}
        certificate_transparency: {type: boolean}
        enabled: {type: boolean}
        created_at: {type: string, format: date-time}
    AcmeAccountWithKey:
      allOf: [{$ref: '#/components/schemas/AcmeAccount'}]
      required: [hmac_key]
      properties:
        hmac_key: {type: string, description: In base64url.}
    AcmeRegistration:
      type: object
      required: [id, account, status, contacts, thumbprint, created_at]
      properties:
        id: {type: string, format: uuid}
        account: {type: [string, 'null'], description: Null for a client that registered with no binding.}
        status: {type: string, enum: [valid, deactivated]}
        contacts: {type: array, items: {type: string}}
        thumbprint: {type: string, description: "Of the client's key, as in RFC 7638."}
        created_at: {type: string, format: date-time}
