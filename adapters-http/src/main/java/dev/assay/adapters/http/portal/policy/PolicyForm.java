package dev.assay.adapters.http.portal.policy;

import dev.assay.adapters.http.portal.frame.Form;
import dev.assay.adapters.http.portal.frame.WrongFieldException;
import dev.assay.domain.policy.Action;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyRule;
import dev.assay.domain.rule.Mode;
import dev.assay.domain.rule.RuleCatalogue;
import dev.assay.domain.rule.RuleType;
import dev.assay.domain.rule.RuleValues;
import dev.assay.domain.scope.Scope;
import dev.assay.domain.text.InvalidInputException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A policy as the editor's fields. Each rule has a slot, a number that prefixes its fields and stays the same when others
 * are removed. Which fields a rule has comes from the catalogue.
 */
public record PolicyForm(Form form) {
    private static final String SLOTS = "slots";

    /** The place of one rule in the form. */
    public record Slot(int number, RuleType type) {
        public String field(String name) {
            return "rule." + number + "." + name;
        }

        public String valueField(String key) {
            return field("values." + key);
        }
    }

    /** Blank fields count as not given. */
    private record Values(Form form, Slot slot) implements RuleValues {
        @Override
        public Collection<String> keys() {
            return slot.type().keys().stream()
                    .filter(key -> text(key) != null || !list(key).isEmpty())
                    .toList();
        }

        @Override
        public @Nullable String text(String key) {
            return form.optional(slot.valueField(key), text -> text);
        }

        @Override
        public List<String> list(String key) {
            return form.ticked(slot.valueField(key)).stream()
                    .filter(value -> !value.isBlank())
                    .toList();
        }

        @Override
        public InvalidInputException invalid(@Nullable String key, String message) {
            return new WrongFieldException(key == null ? slot.field("type") : slot.valueField(key), message);
        }
    }

    public List<Slot> slots() {
        return form.ticked(SLOTS).stream()
                .map(Form::wholeNumber)
                .map(number -> new Slot(number, RuleCatalogue.named(form.text("rule." + number + ".type"))))
                .toList();
    }

    Policy read() {
        String name = form.required("name", Policy::checkName);
        Scope domains = form.entries("domains", Scope::parse);
        Set<Action> actions = form.about(
                "actions",
                () -> form.ticked("actions").stream().map(Action::parse).collect(Collectors.toSet()));
        if (actions.isEmpty()) {
            throw new WrongFieldException("actions", "a policy needs at least one action");
        }
        List<PolicyRule> rules = slots().stream()
                .map(slot -> new PolicyRule(
                        form.about(slot.field("type"), () -> slot.type().read(new Values(form, slot))),
                        form.required(slot.field("mode"), Mode::parse)))
                .toList();
        return new Policy(
                name, form.text("description").replace("\r\n", "\n"), form.flag("enabled"), domains, actions, rules);
    }

    void fill(Policy policy) {
        form.set("name", policy.name())
                .set("description", policy.description())
                .set("enabled", policy.enabled())
                .set("domains", String.join("\n", policy.domains().entries()))
                .set("actions", policy.actions())
                .set(SLOTS, null);
        int number = 0;
        for (PolicyRule held : policy.rules()) {
            Slot slot = add(new Slot(number++, held.rule().type()), held.mode());
            held.rule().values().forEach((key, values) -> form.set(slot.valueField(key), values));
        }
    }

    Slot add(RuleType type) {
        return add(new Slot(slots().stream().mapToInt(Slot::number).max().orElse(-1) + 1, type), Mode.HARD);
    }

    void remove(String number) {
        form.set(
                SLOTS,
                form.ticked(SLOTS).stream().filter(slot -> !slot.equals(number)).toList());
    }

    private Slot add(Slot slot, Mode mode) {
        form.set(
                        SLOTS,
                        Stream.concat(form.ticked(SLOTS).stream(), Stream.of(slot.number()))
                                .toList())
                .set(slot.field("type"), slot.type())
                .set(slot.field("mode"), mode);
        return slot;
    }
}
