package dev.assay.domain.policy;

import dev.assay.domain.rule.Mode;
import dev.assay.domain.rule.Rule;

/** A rule as a policy holds it. */
public record PolicyRule(Rule rule, Mode mode) {}
