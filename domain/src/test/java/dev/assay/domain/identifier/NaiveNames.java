package dev.assay.domain.identifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.text.Ascii;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The DNS checks as the manual states them, one row after another and with no thought for speed. */
record NaiveNames(NameSettings settings, List<String> subtrees, List<String> exact) {
    /** The ICANN rules as they are written, in A-labels. */
    static final Set<String> RULES = readRules();

    private static final String OCTET = "(0|[1-9][0-9]?|1[0-9][0-9]|2[0-4][0-9]|25[0-5])";
    static final String IPV4 = OCTET + "(\\." + OCTET + "){3}";

    String check(String name) {
        String code = name.isEmpty() ? "empty_identifier" : name.contains("*") ? wildcard(name) : host(name, "");
        if (!code.equals("ok")) {
            return code;
        }
        if (!settings.identifierTypes().contains(IdentifierType.DNS)) {
            return "identifier_type_disabled";
        }
        boolean below = subtrees.stream().anyMatch(entry -> ("." + name).endsWith("." + entry));
        boolean covered = Stream.concat(subtrees.stream(), exact.stream())
                .anyMatch(entry -> name.equals(entry) || name.equals(entry.replaceFirst("^[^.]+", "*")));
        return below || covered ? "policy_forbidden" : "ok";
    }

    private String wildcard(String name) {
        if (name.chars().filter(c -> c == '*').count() > 1) {
            return "too_many_wildcards";
        }
        if (!name.startsWith("*.")) {
            return "malformed_wildcard";
        }
        if (name.endsWith(".")) {
            return "name_ends_in_dot";
        }
        String base = name.substring(2);
        if (suffix(base) == null) {
            return "non_public";
        }
        return base.equals(suffix(base)) || RULES.contains(name) ? "icann_tld_wildcard" : host(base, "*.");
    }

    private String host(String name, String star) {
        List<String> labels = labels(name);
        boolean single = labels.size() == 1;
        if (!name.matches("[A-Za-z0-9.-]*")) {
            return "invalid_dns_character";
        }
        if ((star + name).length() > 253) {
            return "name_too_long";
        }
        if (name.matches(IPV4)) {
            return "ip_address_in_dns";
        }
        if (name.endsWith(".")) {
            return "name_ends_in_dot";
        }
        if (labels(star + name).size() > settings.maxLabels()) {
            return "too_many_labels";
        }
        if (single && !settings.allowSingleLabel()) {
            return "too_few_labels";
        }
        for (String label : labels) {
            if (!label(label).equals("ok")) {
                return label(label);
            }
        }
        if (suffix(name) == null && !single) {
            return "non_public";
        }
        if (name.equals(suffix(name))) {
            return "icann_tld";
        }
        boolean internal = settings.internalSuffixes().stream().anyMatch(suffix -> name.endsWith("." + suffix));
        return !internal && name.matches("(.*\\.)?(onion|arpa)") ? "special_use_name" : "ok";
    }

    private String label(String label) {
        if (label.isEmpty()) {
            return "label_too_short";
        }
        if (label.length() > 63) {
            return "label_too_long";
        }
        if (label.matches(".*[A-Z].*|-.*|.*-")) {
            return "invalid_dns_character";
        }
        if (!label.startsWith("xn--")) {
            return label.matches("..--.*") ? "invalid_rldh" : "ok";
        }
        if (!settings.allowIdn()) {
            return "idn_disabled";
        }
        return isValidPunycode(label.substring(4)) ? "ok" : "malformed_idn";
    }

    private static boolean isValidPunycode(String encoded) {
        List<Integer> decoded = decode(encoded);
        if (decoded == null || decoded.stream().anyMatch(c -> c >= 0xD800 && c <= 0xDFFF)) {
            return false;
        }
        String text = decoded.stream().map(Character::toString).collect(Collectors.joining());
        return Normalizer.isNormalized(text, Normalizer.Form.NFC)
                && Punycode.encode(text).equals(encoded)
                && text.matches("(?!\\p{M})([^\\p{Cc}\\p{Cf}\\p{Co}\\p{Lu}]|\\x{200C}|\\x{200D})*")
                && text.chars()
                        .noneMatch(c ->
                                List.of(0x2024, 0x3002, 0xFE52, 0xFF0E, 0xFF61).contains(c));
    }

    /** Lenient on purpose, so that it is the round trip that refuses a stray delimiter. Doubles cannot overflow. */
    private static List<Integer> decode(String encoded) {
        int delimiter = encoded.lastIndexOf('-');
        List<Integer> text = new ArrayList<>(
                encoded.substring(0, Math.max(delimiter, 0)).chars().boxed().toList());
        Iterator<Integer> digits = encoded.substring(delimiter + 1)
                .chars()
                .map("abcdefghijklmnopqrstuvwxyz0123456789"::indexOf)
                .boxed()
                .iterator();
        int codePoint = 128;
        int position = 0;
        int bias = 72;
        for (int divisor = 700; digits.hasNext(); divisor = 2) {
            double step = 0;
            double weight = 1;
            boolean more = true;
            for (int k = 36; more; k += 36) {
                if (!digits.hasNext()) {
                    return null;
                }
                int digit = digits.next();
                int threshold = k <= bias ? 1 : k >= bias + 26 ? 26 : k - bias;
                step += digit * weight;
                weight *= 36 - threshold;
                more = digit >= threshold;
            }
            int places = text.size() + 1;
            if (codePoint + Math.floor((position + step) / places) > 0x10FFFF) {
                return null;
            }
            codePoint += (position + (int) step) / places;
            position = (position + (int) step) % places;
            text.add(position++, codePoint);
            int delta = (int) step / divisor + (int) step / divisor / places;
            for (bias = 0; delta > 455; bias += 36) {
                delta /= 35;
            }
            bias += 36 * delta / (delta + 38);
        }
        return text;
    }

    String suffix(String name) {
        List<String> labels = labels(name);
        List<String> tails = IntStream.rangeClosed(0, labels.size())
                .mapToObj(i -> String.join(".", labels.subList(i, labels.size())))
                .toList();
        for (int i = 0; i < labels.size(); i++) {
            if (RULES.contains("!" + tails.get(i))) {
                return tails.get(i + 1);
            }
        }
        for (int i = 0; i < labels.size(); i++) {
            String tail = tails.get(i);
            if (RULES.contains(tail)
                    || RULES.contains("*." + tails.get(i + 1))
                    || settings.internalSuffixes().contains(tail)) {
                return tail;
            }
        }
        return null;
    }

    private static List<String> labels(String name) {
        return List.of(name.split("\\.", -1));
    }

    private static Set<String> readRules() {
        try (InputStream list = PublicSuffixList.class.getResourceAsStream("effective_tld_names.dat")) {
            return new String(list.readAllBytes(), UTF_8)
                    .lines()
                    .takeWhile(line -> !line.contains("END ICANN"))
                    .filter(line -> !line.isBlank() && !line.startsWith("//"))
                    .map(rule -> Ascii.isAscii(rule) ? rule : java.net.IDN.toASCII(rule, java.net.IDN.ALLOW_UNASSIGNED))
                    .collect(Collectors.toCollection(TreeSet::new));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
