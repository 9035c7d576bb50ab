-- The nodes that share the database, each with the block list that it has had since some moment.
CREATE TABLE node (
    id              VARCHAR NOT NULL PRIMARY KEY,
    address         VARCHAR NOT NULL,
    blocklist       BIGINT  NOT NULL,
    entries         INTEGER NOT NULL,
    blocklist_since BIGINT  NOT NULL,
    seen_at         BIGINT  NOT NULL
);
