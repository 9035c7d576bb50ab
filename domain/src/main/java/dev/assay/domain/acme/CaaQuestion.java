package dev.assay.domain.acme;

import dev.assay.domain.challenge.ChallengeType;
import dev.assay.domain.text.Ascii;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Asks a name's CAA records whether this CA may issue (RFC 8659 and RFC 8657).
 *
 * @param identities the domains that stand for this CA, in lower case
 * @param method the challenge that proved the name; null when a grant did
 */
public record CaaQuestion(
        List<String> identities,
        boolean wildcard,
        String accountUrl,
        @Nullable ChallengeType method) {

    private static final Set<String> KNOWN_TAGS =
            Set.of("issue", "issuewild", "iodef", "issuemail", "issuevmc", "contactemail", "contactphone");

    /** Judges the record set that is relevant to the name, which may be empty. */
    public boolean isAllowedBy(List<CaaRecord> records) {
        if (records.stream().anyMatch(record -> record.isCritical() && !KNOWN_TAGS.contains(record.tag()))) {
            return false;
        }
        List<String> forWildcards = wildcard ? values(records, "issuewild") : List.of();
        List<String> values = forWildcards.isEmpty() ? values(records, "issue") : forWildcards;
        return values.isEmpty() || values.stream().anyMatch(this::isAuthorizedBy);
    }

    private static List<String> values(List<CaaRecord> records, String tag) {
        return records.stream()
                .filter(record -> record.tag().equals(tag))
                .map(CaaRecord::value)
                .toList();
    }

    /** A value that is malformed, or repeats a parameter that narrows it, authorizes nobody. */
    private boolean isAuthorizedBy(String value) {
        String[] parts = value.split(";", -1);
        if (!identities.contains(Ascii.fold(parts[0].strip()))) {
            return false;
        }
        if (parts.length == 2 && parts[1].isBlank()) {
            return true;
        }
        Set<String> seen = new HashSet<>();
        for (int i = 1; i < parts.length; i++) {
            String[] parameter = parts[i].split("=", 2);
            String tag = Ascii.fold(parameter[0].strip());
            if (parameter.length < 2 || !tag.matches("[a-z0-9]([a-z0-9-]*[a-z0-9])?")) {
                return false;
            }
            String given = parameter[1].strip();
            boolean met = switch (tag) {
                case "accounturi" -> seen.add(tag) && given.equals(accountUrl);
                case "validationmethods" ->
                    seen.add(tag)
                            && method != null
                            && List.of(given.split(",", -1)).contains(method.toString());
                default -> given.matches("[!-~]*");
            };
            if (!met) {
                return false;
            }
        }
        return true;
    }
}
