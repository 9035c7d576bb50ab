package dev.assay.ports.in.policy;

import dev.assay.domain.policy.Policy;
import dev.assay.ports.out.store.PolicyVersion;

/** A policy in force, with the version that it is. */
public record ActivePolicy(Policy policy, PolicyVersion version) {}
