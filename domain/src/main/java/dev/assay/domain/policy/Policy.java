package dev.assay.domain.policy;

import dev.assay.domain.rule.BlockSubdomains;
import dev.assay.domain.scope.Name;
import dev.assay.domain.scope.Scope;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A named set of rules for some domains and actions. */
public record Policy(
        String name, String description, boolean enabled, Scope domains, Set<Action> actions, List<PolicyRule> rules) {

    public static final int MAX_NAME_LENGTH = 100;

    public Policy {
        checkName(name);
        if (actions.isEmpty()) {
            throw new InvalidInputException("a policy needs at least one action");
        }
        actions = Collections.unmodifiableSet(EnumSet.copyOf(actions));
        rules = List.copyOf(rules);
    }

    /**
     * Returns the name if a policy may have it. It must survive as one segment of a URL's path.
     *
     * @throws InvalidInputException otherwise
     */
    public static String checkName(String name) {
        if (name.isBlank() || name.length() > MAX_NAME_LENGTH) {
            throw new InvalidInputException("a policy's name needs 1 to %d characters".formatted(MAX_NAME_LENGTH));
        }
        if (name.chars().anyMatch(c -> "/\\%".indexOf(c) >= 0)
                || !Printable.of(name).equals(name)
                || !name.strip().equals(name)
                || name.equals(".")
                || name.equals("..")) {
            throw new InvalidInputException(
                    Printable.quoted(name)
                            + " cannot name a policy: a name has no /, \\, %, control character or outer space, and is not . or ..");
        }
        return name;
    }

    /** Whether this name makes the policy apply to a request, its actions and {@code enabled} aside. */
    public boolean appliesThrough(Name name) {
        return domains.overlaps(name) || (blocksSubdomains() && domains.liesAbove(name));
    }

    boolean blocksSubdomains() {
        return rules.stream().anyMatch(held -> held.rule() instanceof BlockSubdomains);
    }
}
