package dev.assay.domain.audit;

/** An event with its place in the log. */
public record AuditEntry(long sequence, AuditEvent event) {}
