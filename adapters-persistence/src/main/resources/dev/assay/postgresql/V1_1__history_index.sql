-- On H2 this index is kept in memory instead; MemoryMarkIndex says why.
CREATE INDEX history_mark_by_fingerprint ON history_mark (fingerprint, moment DESC);
