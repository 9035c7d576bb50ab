-- The id is the key id of the external account binding.
CREATE TABLE acme_account (
    id                       UUID    NOT NULL PRIMARY KEY,
    name                     VARCHAR NOT NULL UNIQUE,
    grants                   VARCHAR NOT NULL,
    challenges               BOOLEAN NOT NULL,
    validity_days            INTEGER,
    certificate_authority    VARCHAR,
    certificate_transparency BOOLEAN NOT NULL,
    enabled                  BOOLEAN NOT NULL,
    sealed_key               BYTEA   NOT NULL,
    created_at               BIGINT  NOT NULL
);

-- A registration with no account came through open registration.
CREATE TABLE acme_registration (
    registration_id UUID    NOT NULL PRIMARY KEY,
    account_id      UUID    REFERENCES acme_account (id) ON DELETE CASCADE,
    jwk             VARCHAR NOT NULL,
    thumbprint      VARCHAR NOT NULL UNIQUE,
    fingerprint     VARCHAR NOT NULL,
    contacts        VARCHAR NOT NULL,
    active          BOOLEAN NOT NULL,
    registered_at   BIGINT  NOT NULL
);

-- One row holds an order with all its authorizations. Once finalized, it names a certificate_order.
CREATE TABLE acme_order (
    id              UUID    NOT NULL PRIMARY KEY,
    registration_id UUID    NOT NULL,
    expires_at      BIGINT  NOT NULL,
    keep_until      BIGINT  NOT NULL,
    authorizations  VARCHAR NOT NULL,
    replaces        VARCHAR,
    placed_id       UUID
);
CREATE INDEX acme_order_by_registration ON acme_order (registration_id, id DESC);

-- The one order that may replace a certificate (RFC 9773).
CREATE TABLE acme_replacement (
    serial   VARCHAR NOT NULL PRIMARY KEY,
    order_id UUID    NOT NULL UNIQUE REFERENCES acme_order (id) ON DELETE CASCADE
);

CREATE TABLE acme_nonce_key (
    id         INTEGER NOT NULL PRIMARY KEY,
    sealed_key BYTEA   NOT NULL
);

-- Nonces that were used. Each begins with the time at which it was handed out.
CREATE TABLE acme_spent_nonce (
    nonce BIGINT NOT NULL PRIMARY KEY
);
