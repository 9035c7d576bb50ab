-- One dialect serves H2 and PostgreSQL. Times are milliseconds since the epoch.

CREATE TABLE revision (
    topic   VARCHAR NOT NULL PRIMARY KEY,
    counter BIGINT  NOT NULL
);
INSERT INTO revision (topic, counter) VALUES ('POLICIES', 0), ('AUTHORITIES', 0), ('ACCESS', 0);

-- A version with no source deleted the policy.
CREATE TABLE policy_version (
    name       VARCHAR NOT NULL,
    version    INTEGER NOT NULL,
    revision   BIGINT  NOT NULL,
    source     VARCHAR,
    author     VARCHAR NOT NULL,
    created_at BIGINT  NOT NULL,
    PRIMARY KEY (name, version)
);

CREATE TABLE courier (
    id         UUID    NOT NULL PRIMARY KEY,
    name       VARCHAR NOT NULL UNIQUE,
    grants     VARCHAR NOT NULL,
    method     VARCHAR NOT NULL,
    trust      VARCHAR NOT NULL,
    enabled    BOOLEAN NOT NULL,
    created_at BIGINT  NOT NULL,
    last_seen  BIGINT
);

CREATE TABLE access_token (
    hash       VARCHAR NOT NULL PRIMARY KEY,
    holder     VARCHAR NOT NULL,
    holder_id  VARCHAR NOT NULL,
    expires_at BIGINT
);
CREATE INDEX access_token_by_holder ON access_token (holder_id);

CREATE TABLE issuer_key (
    id         VARCHAR NOT NULL PRIMARY KEY,
    ordinal    INTEGER NOT NULL,
    subject    VARCHAR NOT NULL,
    chain      VARCHAR NOT NULL,
    sealed_key BYTEA   NOT NULL,
    not_after  BIGINT  NOT NULL
);

CREATE TABLE authority (
    id         VARCHAR NOT NULL PRIMARY KEY,
    name       VARCHAR NOT NULL UNIQUE,
    by_default BOOLEAN NOT NULL,
    issuer_id  VARCHAR NOT NULL REFERENCES issuer_key (id),
    created_at BIGINT  NOT NULL
);

-- Orders and certificates name their requester by value: they outlive it.
CREATE TABLE certificate_order (
    id              UUID    NOT NULL PRIMARY KEY,
    created_at      BIGINT  NOT NULL,
    requester       VARCHAR NOT NULL,
    requester_name  VARCHAR NOT NULL,
    submission      VARCHAR NOT NULL,
    names           VARCHAR NOT NULL,
    action          VARCHAR NOT NULL,
    outcome         VARCHAR NOT NULL,
    decision        VARCHAR NOT NULL,
    policy_revision BIGINT  NOT NULL,
    status          VARCHAR NOT NULL,
    serial          VARCHAR,
    error           VARCHAR
);
CREATE INDEX certificate_order_by_requester ON certificate_order (requester, id DESC);
CREATE INDEX certificate_order_by_status ON certificate_order (status, id DESC);

-- The hash covers the requester and its key.
CREATE TABLE idempotency_key (
    hash     VARCHAR NOT NULL PRIMARY KEY,
    order_id UUID    NOT NULL UNIQUE
);

CREATE TABLE certificate (
    serial            VARCHAR NOT NULL PRIMARY KEY,
    order_id          UUID,
    requester         VARCHAR NOT NULL,
    requester_name    VARCHAR NOT NULL,
    ca_id             VARCHAR NOT NULL,
    issuer_id         VARCHAR NOT NULL,
    subject           VARCHAR NOT NULL,
    names             VARCHAR NOT NULL,
    key_kind          VARCHAR NOT NULL,
    key_fingerprint   VARCHAR NOT NULL,
    not_before        BIGINT  NOT NULL,
    not_after         BIGINT  NOT NULL,
    der               BYTEA   NOT NULL,
    revoked_at        BIGINT,
    revocation_reason INTEGER
);
CREATE INDEX certificate_by_requester ON certificate (requester, serial DESC);

-- An unrevoked certificate has a LIVE mark for its profile, by which renewals are recognised. Every order that was not
-- refused has a SLOT mark for each of its names and registered domains, whether or not a rate limit asks today, so that
-- a limit added later counts what came before it.
CREATE TABLE history_mark (
    order_id    UUID    NOT NULL,
    kind        VARCHAR NOT NULL,
    fingerprint UUID    NOT NULL,
    moment      BIGINT  NOT NULL
);
CREATE INDEX history_mark_by_order ON history_mark (order_id);

CREATE TABLE audit_entry (
    seq         BIGINT  NOT NULL PRIMARY KEY,
    happened_at BIGINT  NOT NULL,
    actor       VARCHAR NOT NULL,
    action      VARCHAR NOT NULL,
    target      VARCHAR NOT NULL,
    detail      VARCHAR NOT NULL,
    hash        VARCHAR NOT NULL
);

-- The last link of the audit log's hash chain.
CREATE TABLE audit_head (
    seq  BIGINT  NOT NULL,
    hash VARCHAR NOT NULL
);
INSERT INTO audit_head (seq, hash) VALUES (0, '');
