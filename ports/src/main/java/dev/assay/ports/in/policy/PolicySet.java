package dev.assay.ports.in.policy;

import dev.assay.domain.policy.PolicyIndex;
import java.util.SortedMap;

/** All policies at one revision, by name and indexed for deciding. */
public record PolicySet(long revision, SortedMap<String, ActivePolicy> byName, PolicyIndex index) {}
