CREATE TABLE local_user (
    id            UUID    NOT NULL PRIMARY KEY,
    name          VARCHAR NOT NULL UNIQUE,
    role          VARCHAR NOT NULL,
    grants        VARCHAR NOT NULL,
    enabled       BOOLEAN NOT NULL,
    password_hash VARCHAR,
    created_at    BIGINT  NOT NULL,
    last_sign_in  BIGINT
);

-- Portal sessions and one-time links.
CREATE TABLE user_ticket (
    hash       VARCHAR NOT NULL PRIMARY KEY,
    kind       VARCHAR NOT NULL,
    user_id    UUID    NOT NULL REFERENCES local_user (id) ON DELETE CASCADE,
    expires_at BIGINT  NOT NULL
);

-- The account is a hash of the name that was typed.
CREATE TABLE password_guess (
    account  VARCHAR NOT NULL,
    source   VARCHAR NOT NULL,
    tried_at BIGINT  NOT NULL
);
CREATE INDEX password_guess_by_account ON password_guess (account);
CREATE INDEX password_guess_by_source ON password_guess (source);
