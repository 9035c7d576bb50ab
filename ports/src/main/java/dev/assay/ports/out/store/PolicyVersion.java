package dev.assay.ports.out.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One version of a policy.
 *
 * @param revision the revision of all policies that this version was part of
 * @param source the policy in YAML; null for the version that deleted it
 */
public record PolicyVersion(
        String name, int version, long revision, @Nullable String source, String author, Instant createdAt) {}
