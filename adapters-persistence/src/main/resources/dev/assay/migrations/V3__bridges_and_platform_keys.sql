CREATE TABLE bridge (
    id         UUID    NOT NULL PRIMARY KEY,
    name       VARCHAR NOT NULL UNIQUE,
    token_hash VARCHAR NOT NULL UNIQUE,
    created_at BIGINT  NOT NULL,
    last_seen  BIGINT
);

-- A key that the server made, as a JWE that only its orderer can open. It is stored before its order is, and so is
-- found by the fingerprint of its public half.
CREATE TABLE platform_key (
    fingerprint VARCHAR NOT NULL PRIMARY KEY,
    requester   VARCHAR NOT NULL,
    recipient   VARCHAR NOT NULL,
    jwe         VARCHAR NOT NULL,
    created_at  BIGINT  NOT NULL
);
CREATE INDEX platform_key_by_age ON platform_key (created_at);
