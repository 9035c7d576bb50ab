package dev.assay.domain.decision;

import dev.assay.domain.rule.Mode;
import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with a request.
 *
 * @param code the rule's type, or one of {@link BaselineCode#all()}
 * @param policy the policy that holds the rule; null for the baseline
 */
public record Violation(String code, @Nullable String policy, Mode mode, String field, String message) {}
