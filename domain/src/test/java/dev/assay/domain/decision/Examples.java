package dev.assay.domain.decision;

import dev.assay.domain.grant.Grants;
import dev.assay.domain.identifier.BlockList;
import dev.assay.domain.identifier.Cidr;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.identifier.NameSettings;
import dev.assay.domain.key.Curve;
import dev.assay.domain.key.KeyChecks;
import dev.assay.domain.key.KeySettings;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.policy.Action;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyIndex;
import dev.assay.domain.policy.PolicyRule;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.Issuer;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Usages;
import dev.assay.domain.rule.Mode;
import dev.assay.domain.rule.RuleCatalogue;
import dev.assay.domain.rule.RuleValues;
import dev.assay.domain.scope.Scope;
import dev.assay.domain.text.Bytes;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.ECGenParameterSpec;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Requests and policies in a shorthand that fits a table's cell. */
final class Examples {

    static final Instant NOW = Instant.parse("2030-06-01T12:00:00Z");
    static final Issuer MAIN = new Issuer("ca-1", "Main", inDays(5000));
    static final Issuers ISSUERS = new Issuers(
            List.of(
                    MAIN,
                    new Issuer("ca-2", "Other", inDays(5000)),
                    new Issuer("ca-3", "Ending", inDays(10).minusSeconds(61)),
                    new Issuer("ca-4", "Ended", NOW)),
            MAIN);
    static final IdentifierAuthority AUTHORITY = new IdentifierAuthority(
            NameSettings.DEFAULTS.withPrivateNetworks(List.of(Cidr.parse("10.0.0.0/8"), Cidr.parse("fd00::/8"))),
            IdentifierAuthority.withDefaults().publicSuffixes(),
            BlockList.builder().subtree("bank.example.net").build());

    private static final Bytes NO_BYTES = Bytes.of(new byte[0]);
    private static final Map<String, SubjectKey> KEYS = new ConcurrentHashMap<>();

    private Examples() {}

    static Instant inDays(int days) {
        return NOW.plus(days, ChronoUnit.DAYS);
    }

    static List<String> words(String text) {
        return text == null || text.isBlank() ? List.of() : List.of(text.strip().split(" +"));
    }

    /** As in {@code soft enforce_max_validity max_days=90}. */
    static PolicyRule rule(String text) {
        List<String> words = words(text.replaceFirst("^ *soft ", ""));
        Map<String, List<String>> values = new HashMap<>();
        for (String word : words.subList(1, words.size())) {
            String[] pair = word.split("=", 2);
            values.put(pair[0], List.of(pair[1]));
        }
        return new PolicyRule(
                RuleCatalogue.named(words.get(0)).read(RuleValues.of(values)),
                text.strip().startsWith("soft ") ? Mode.SOFT : Mode.HARD);
    }

    static Policy policy(String name, String domains, String... rules) {
        return policy(name, domains, EnumSet.allOf(Action.class), rules);
    }

    static Policy policy(String name, String domains, Set<Action> actions, String... rules) {
        return new Policy(
                name,
                "",
                true,
                Scope.parse(words(domains)),
                actions,
                Stream.of(rules).map(Examples::rule).toList());
    }

    static DecisionEngine engine(boolean requirePolicy, List<Policy> policies) {
        return new DecisionEngine(
                AUTHORITY, new KeyChecks(KeySettings.DEFAULTS), PolicyIndex.of(policies), requirePolicy);
    }

    static Circumstances circumstances(Grants grants) {
        return new Circumstances(NOW, "courier-1", grants, Set.of("CA.example.com", "localhost", "10.1.0.1"), ISSUERS);
    }

    static Draft draft(String request, Policy... policies) {
        return engine(false, List.of(policies)).draft(csr(request), options(request), circumstances(Grants.ALL));
    }

    static Evaluation decide(String request, Policy... policies) {
        return draft(request, policies).decide(History.NONE);
    }

    static List<String> codes(Evaluation evaluation) {
        return evaluation.decision().violations().stream().map(Violation::code).toList();
    }

    /** Words such as {@code dns:a.example.com CN=Two~words key=rsa ku=cRLSign eku=clientAuth CA:TRUE}; ~ is a space. */
    static Csr csr(String request) {
        List<San> sans = words(request).stream()
                .filter(word -> word.matches("(?s)(dns|ip|email|uri):.*"))
                .map(word -> San.parse(word.replace('~', ' ')))
                .toList();
        List<Subject.Attribute> subject = new ArrayList<>();
        for (SubjectField field : SubjectField.values()) {
            all(request, field.abbreviation()).forEach(value -> subject.add(new Subject.Attribute(field, value)));
        }
        Usages usages = new Usages(
                all(request, "ku").stream().map(KeyUsage::parse).collect(Collectors.toSet()),
                all(request, "eku").stream().map(ExtendedKeyUsage::parse).collect(Collectors.toSet()),
                words(request).contains("CA:TRUE"));
        return new Csr(
                new Subject(subject),
                sans,
                KEYS.computeIfAbsent(one(request, "key").orElse("P256"), Examples::key),
                usages,
                one(request, "signed").map(Digest::parse).orElse(Digest.SHA256),
                !words(request).contains("forged"),
                new Csr.Extras(all(request, "otherName"), all(request, "otherPurpose"), all(request, "extra")));
    }

    /** Words such as {@code days=30 ca=ca-2 digest=sha384 ct}. */
    static OrderOptions options(String request) {
        return new OrderOptions(
                one(request, "days").map(Integer::valueOf).orElse(null),
                one(request, "ca").orElse(null),
                one(request, "digest").map(Digest::parse).orElse(null),
                words(request).contains("ct"));
    }

    private static List<String> all(String request, String key) {
        return words(request).stream()
                .filter(word -> word.startsWith(key + "="))
                .map(word -> word.substring(key.length() + 1).replace('~', ' '))
                .toList();
    }

    private static Optional<String> one(String request, String key) {
        return all(request, key).stream().findFirst();
    }

    private static SubjectKey key(String kind) {
        try {
            return switch (kind) {
                case "dsa" -> new SubjectKey.Unsupported("the key is DSA", NO_BYTES);
                case "rsa" -> {
                    KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
                    generator.initialize(2048);
                    RSAPublicKey key =
                            (RSAPublicKey) generator.generateKeyPair().getPublic();
                    yield new SubjectKey.Rsa(key.getModulus(), key.getPublicExponent(), NO_BYTES);
                }
                case "ed25519" -> {
                    byte[] der = KeyPairGenerator.getInstance("Ed25519")
                            .generateKeyPair()
                            .getPublic()
                            .getEncoded();
                    yield new SubjectKey.Ed25519(
                            Bytes.of(Arrays.copyOfRange(der, der.length - 32, der.length)), NO_BYTES);
                }
                default -> {
                    Curve curve = Curve.valueOf(kind);
                    KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
                    generator.initialize(new ECGenParameterSpec(curve.standardName()));
                    ECPublicKey key = (ECPublicKey) generator.generateKeyPair().getPublic();
                    yield new SubjectKey.Ec(
                            curve, key.getW().getAffineX(), key.getW().getAffineY(), NO_BYTES);
                }
            };
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
