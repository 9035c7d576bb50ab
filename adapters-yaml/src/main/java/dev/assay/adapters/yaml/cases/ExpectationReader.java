package dev.assay.adapters.yaml.cases;

import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.decision.BaselineCode;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.policy.Action;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.rule.RuleCatalogue;
import dev.assay.domain.rule.RuleType;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Keywords;
import dev.assay.ports.in.cases.Aspect;
import dev.assay.ports.in.cases.Expectation;
import dev.assay.ports.in.cases.Question;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the {@code expect} of a case: an outcome alone, or keys with values. */
final class ExpectationReader {

    private static final String MESSAGES = "messages";
    private static final List<String> KEYS = Stream.concat(
                    Stream.of(Aspect.values()).map(String::valueOf), Stream.of(MESSAGES))
            .toList();
    private static final List<String> CODES = Stream.concat(
                    BaselineCode.all().stream(), RuleCatalogue.types().stream().map(RuleType::name))
            .toList();

    private ExpectationReader() {}

    static Expectation read(YamlNode node, Question question) {
        if (node.isScalar()) {
            return new Expectation(Map.of(Aspect.OUTCOME, Set.of(word(Aspect.OUTCOME, node))), List.of());
        }
        node.allowOnly(question instanceof Question.Identifiers ? List.of("outcome", "codes", MESSAGES) : KEYS);
        node.required("outcome").word();
        Map<Aspect, Set<String>> aspects = new EnumMap<>(Aspect.class);
        node.entries().forEach((key, value) -> {
            // Left unchecked, a key without a value would let the case pass whatever the answer.
            if (value.isAbsent()) {
                throw value.error("has no value; write [] to expect none");
            }
            if (!key.equals(MESSAGES)) {
                Aspect aspect = Keywords.parse(Aspect.class, "key", key);
                aspects.put(
                        aspect,
                        value.list().stream().map(item -> word(aspect, item)).collect(Collectors.toUnmodifiableSet()));
            }
        });
        return new Expectation(
                aspects, node.get(MESSAGES).list().stream().map(YamlNode::word).toList());
    }

    /** The value as an answer would spell it. */
    private static String word(Aspect aspect, YamlNode node) {
        Object value = switch (aspect) {
            case OUTCOME -> node.keyword(Outcome.class, "outcome");
            case CODES -> node.parse(ExpectationReader::code);
            case ACTION -> node.parse(Action::parse);
            case SANS -> node.parse(RequestReader::san);
            case KEY_USAGE -> node.parse(KeyUsage::parse);
            case EXTENDED_KEY_USAGE -> node.parse(ExtendedKeyUsage::parse);
            case VALIDITY_DAYS -> node.integer();
            case DIGEST -> node.parse(Digest::parse);
            default -> node.text();
        };
        return value.toString();
    }

    private static String code(String word) {
        String code = Ascii.fold(word.strip());
        if (!CODES.contains(code)) {
            throw new InvalidInputException(Keywords.unknown("code", word, CODES));
        }
        return code;
    }
}
