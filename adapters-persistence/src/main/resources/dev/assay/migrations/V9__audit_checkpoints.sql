-- The one key that signs checkpoints, encrypted under the master key.
CREATE TABLE audit_key (
    id         BIGINT NOT NULL PRIMARY KEY,
    sealed_key BYTEA  NOT NULL
);

-- Signed links of the audit log's hash chain.
CREATE TABLE audit_checkpoint (
    seq       BIGINT  NOT NULL PRIMARY KEY,
    hash      VARCHAR NOT NULL,
    signed_at BIGINT  NOT NULL,
    signature BYTEA   NOT NULL
);
