-- The CA keys that are revoked. While sweep_at is set, what the key issued is still to be revoked, from that time on.
CREATE TABLE revoked_key (
    issuer_id  VARCHAR NOT NULL PRIMARY KEY REFERENCES issuer_key (id),
    revoked_at BIGINT  NOT NULL,
    reason     INTEGER NOT NULL,
    sweep_at   BIGINT
);
