package dev.assay.adapters.http.portal.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.access.Party;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.decision.Explanation;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.order.Order;
import dev.assay.domain.request.San;
import dev.assay.domain.rule.Mode;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Printable;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts values into words for pages. The templates escape whatever it returns. */
public final class Show {
    private static final DateTimeFormatter DATE = format("d MMM yyyy");
    private static final DateTimeFormatter DAY = format("d MMM");
    private static final DateTimeFormatter MOMENT = format("d MMM yyyy, HH:mm:ss 'UTC'");
    private static final Set<String> ACRONYMS =
            Set.of("ca", "san", "ip", "id", "pki", "acme", "arn", "jwks", "dns", "uri", "csr");

    private static final int PASSED = 2;

    private Show() {}

    public static String date(Instant time) {
        return DATE.format(time);
    }

    public static String day(LocalDate date) {
        return DAY.format(date);
    }

    public static String moment(Instant time) {
        return MOMENT.format(time);
    }

    /** As in "3 hours ago" or "in 12 days". */
    public static String relative(Instant now, Instant time) {
        Duration gap = Duration.between(now, time).abs();
        if (gap.toMinutes() == 0) {
            return time.isAfter(now) ? "in under a minute" : "just now";
        }
        String amount;
        if (gap.toHours() == 0) {
            amount = count(gap.toMinutes(), "minute");
        } else if (gap.toDays() < 2) {
            amount = count(gap.toHours(), "hour");
        } else {
            amount = gap.toDays() < 730 ? count(gap.toDays(), "day") : count(Math.round(gap.toDays() / 365.0), "year");
        }
        return time.isAfter(now) ? "in " + amount : amount + " ago";
    }

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    public static String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** A wire name as a label: {@code enforce_max_san_count} reads "Enforce max SAN count". */
    public static String label(Object keyword) {
        return capitalised(Stream.of(
                        keyword.toString().replaceAll("([a-z])([A-Z])", "$1_$2").split("_"))
                .map(Ascii::fold)
                .map(word -> ACRONYMS.contains(word) ? word.toUpperCase(Locale.ROOT) : word)
                .collect(Collectors.joining(" ")));
    }

    /** The options of a select: each value by its wire name, with its label. */
    public static Map<String, String> options(Object[] values, Function<Object, String> label) {
        Map<String, String> options = new LinkedHashMap<>();
        Stream.of(values).forEach(value -> options.put(value.toString(), label.apply(value)));
        return options;
    }

    /** A message as a sentence. A first word that is an identifier keeps its case. */
    public static String sentence(String message) {
        String text = message.matches("(?s)[a-z]+('s)?,? .*") ? capitalised(message) : message;
        return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
    }

    /** A requester's text, with nothing in it that could hide or reorder its neighbours. */
    public static String name(San name) {
        return Printable.of(name.value());
    }

    /** What to call a certificate or an order. */
    public static String title(List<San> names, String subject) {
        if (names.isEmpty()) {
            return subject.isEmpty() ? "No name" : Printable.of(subject);
        }
        return name(names.get(0));
    }

    public static String title(IssuedCertificate certificate) {
        return title(certificate.names(), certificate.subject());
    }

    public static String title(Order order) {
        return title(order.ruling().names(), order.submission().csr().subject().toString());
    }

    /** The rules that an order broke, or else why it failed. */
    public static String reasons(Order order) {
        return Objects.requireNonNullElseGet(
                order.error(),
                () -> order.decision().violations().stream()
                        .map(violation -> label(violation.code()))
                        .distinct()
                        .collect(Collectors.joining(", ")));
    }

    public static String meaning(Outcome outcome) {
        return switch (outcome) {
            case ALLOWED -> "The request keeps every rule.";
            case WARNED -> "It breaks only soft rules, which warn and do not stop it.";
            case DENIED -> "It breaks a hard rule, so nothing is signed.";
        };
    }

    /** The policies that deny, then those that warn, then the rest. */
    public static List<Explanation.AppliedPolicy> worstFirst(Explanation explanation) {
        return explanation.policies().stream()
                .sorted(Comparator.comparingInt(policy ->
                        policy.rules().stream().mapToInt(Show::rank).min().orElse(PASSED)))
                .toList();
    }

    public static List<Explanation.RuleResult> worstFirst(Explanation.AppliedPolicy policy) {
        return policy.rules().stream()
                .sorted(Comparator.comparingInt(Show::rank))
                .toList();
    }

    public static String kind(Party party) {
        return party.kind() == Party.Kind.ACME ? "ACME client" : label(party.kind());
    }

    /** A rule's values on one line. */
    public static String values(Map<String, List<String>> values) {
        return new TreeMap<>(values)
                .entrySet().stream()
                        .filter(value -> !value.getValue().isEmpty())
                        .map(value -> value.getKey() + ": " + String.join(", ", value.getValue()))
                        .collect(Collectors.joining("; "));
    }

    /** The colour that goes with a state. */
    public static String tone(Object state) {
        return switch (state.toString()) {
            case "valid", "allowed", "complete", "passed", "enabled", "online", "delivered", "default" -> "good";
            case "warned", "warning", "overdue", "offline", "invited", "open" -> "warn";
            case "denied", "failed", "revoked", "error" -> "bad";
            default -> "plain";
        };
    }

    /** Text as one segment of a path, or one value of a query. */
    public static String escaped(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private static int rank(Explanation.RuleResult rule) {
        if (rule.violations().isEmpty()) {
            return PASSED;
        }
        return rule.mode() == Mode.HARD ? 0 : 1;
    }

    private static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private static DateTimeFormatter format(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).withZone(ZoneOffset.UTC);
    }
}
