-- The networks from which a courier may call; none means any.
ALTER TABLE courier ADD COLUMN sources VARCHAR DEFAULT '[]' NOT NULL;

-- Only the settings that an administrator has set, each as JSON.
CREATE TABLE organisation_setting (
    name   VARCHAR NOT NULL PRIMARY KEY,
    chosen VARCHAR NOT NULL
);

-- One row. The key marks nonces, which are handed to anyone; it proves nothing about a courier.
CREATE TABLE auth_nonce_key (
    mac_key BYTEA NOT NULL
);

CREATE TABLE auth_spent_nonce (
    nonce      VARCHAR NOT NULL PRIMARY KEY,
    expires_at BIGINT  NOT NULL
);

-- The target is a courier's id, or empty for a UUID that names none.
CREATE TABLE auth_failure (
    target    VARCHAR NOT NULL,
    source    VARCHAR NOT NULL,
    failed_at BIGINT  NOT NULL
);
CREATE INDEX auth_failure_by_target ON auth_failure (target, failed_at);
