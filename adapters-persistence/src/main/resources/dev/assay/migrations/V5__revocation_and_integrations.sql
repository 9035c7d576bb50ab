INSERT INTO revision (topic, counter) VALUES ('REVOCATIONS', 0), ('COMPROMISED_KEYS', 0);

-- What CRLs are made from. It repeats two columns of the certificate, so that issuing pays for no index on them.
CREATE TABLE revocation (
    serial     VARCHAR NOT NULL PRIMARY KEY,
    issuer_id  VARCHAR NOT NULL,
    shard      INTEGER NOT NULL,
    revoked_at BIGINT  NOT NULL,
    reason     INTEGER NOT NULL,
    not_after  BIGINT  NOT NULL
);
CREATE INDEX revocation_by_shard ON revocation (issuer_id, shard);

-- Earlier certificates name no shard, so they appear on the complete CRL alone.
INSERT INTO revocation (serial, issuer_id, shard, revoked_at, reason, not_after)
SELECT serial, issuer_id, -1, revoked_at, revocation_reason, not_after FROM certificate WHERE revoked_at IS NOT NULL;

CREATE TABLE compromised_key (
    key_fingerprint VARCHAR NOT NULL PRIMARY KEY
);

CREATE TABLE revocation_address (
    url VARCHAR NOT NULL PRIMARY KEY
);

CREATE TABLE retired_key (
    issuer_id    VARCHAR NOT NULL PRIMARY KEY REFERENCES issuer_key (id),
    authority_id VARCHAR NOT NULL REFERENCES authority (id),
    retired_at   BIGINT  NOT NULL
);

-- An order that waits on CT logs or an upstream CA. While a node holds it, due_at is the end of that node's lease.
CREATE TABLE order_job (
    order_id     UUID    NOT NULL PRIMARY KEY,
    ca_id        VARCHAR NOT NULL,
    profile      BYTEA   NOT NULL,
    serial       VARCHAR,
    csr          BYTEA,
    upstream_url VARCHAR UNIQUE,
    attempts     INTEGER NOT NULL,
    holder       UUID,
    due_at       BIGINT  NOT NULL
);

CREATE TABLE upstream_account (
    directory  VARCHAR NOT NULL,
    ca_id      VARCHAR NOT NULL,
    public_key BYTEA   NOT NULL,
    sealed_key BYTEA   NOT NULL,
    PRIMARY KEY (directory, ca_id)
);

CREATE TABLE upstream_chain (
    issuer_id VARCHAR NOT NULL PRIMARY KEY,
    pem       VARCHAR NOT NULL
);

-- Revocations that the upstream CA has not yet accepted.
CREATE TABLE upstream_revocation (
    serial   VARCHAR NOT NULL PRIMARY KEY,
    attempts INTEGER NOT NULL,
    due_at   BIGINT  NOT NULL
);
