package dev.assay.domain.decision;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.grant.Grants;
import dev.assay.domain.grant.Purpose;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.identifier.NameCode;
import dev.assay.domain.key.KeyChecks;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.rule.Field;
import dev.assay.domain.rule.Mode;
import dev.assay.domain.scope.Name;
import dev.assay.domain.scope.UriParts;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Printable;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The checks that hold under every policy and action: the key, the names, the subject and the grants. */
final class Baseline {

    private static final int MAX_NAMES = 1000;

    private final IdentifierAuthority authority;
    private final KeyChecks keyChecks;

    Baseline(IdentifierAuthority authority, KeyChecks keyChecks) {
        this.authority = authority;
        this.keyChecks = keyChecks;
    }

    List<Violation> check(Content content, Circumstances circumstances) {
        List<Violation> found = new ArrayList<>();
        checkKey(content.csr(), found);
        checkSubject(content, found);
        checkNames(content, found);
        checkGrants(content, circumstances, found);
        return found;
    }

    private void checkKey(Csr csr, List<Violation> found) {
        // The signature of an unsupported key cannot be checked, and such a key is always refused below.
        if (!csr.signatureValid() && !(csr.key() instanceof SubjectKey.Unsupported)) {
            found.add(
                    BaselineCode.BAD_CSR_SIGNATURE.at(
                            Field.CSR,
                            "the request's signature could not be verified with its own key; make it again, with SHA-256 or stronger"));
        }
        String weakness = keyChecks.weakness(csr.key());
        if (weakness != null) {
            found.add(BaselineCode.WEAK_KEY.at(Field.KEY, weakness));
        }
    }

    private static void checkSubject(Content content, List<Violation> found) {
        int commonNames = content.csr().subject().count(SubjectField.COMMON_NAME);
        if (commonNames > 1) {
            found.add(BaselineCode.MULTIPLE_COMMON_NAMES.at(
                    Field.COMMON_NAME,
                    "the subject has %d Common Names; keep one, and put other names in the SANs"
                            .formatted(commonNames)));
        }
        for (Subject.Attribute attribute : content.subject().attributes()) {
            String fault = attribute.field().faultIn(attribute.value());
            if (fault != null) {
                found.add(BaselineCode.INVALID_SUBJECT.at(Field.of(attribute.field()), fault));
            }
        }
    }

    private void checkNames(Content content, List<Violation> found) {
        for (String name : content.csr().extras().unsupportedNames()) {
            found.add(BaselineCode.UNSUPPORTED_NAME.at(
                    Field.SANS,
                    Printable.quoted(name) + " cannot be certified; only DNS, IP, e-mail and URI names can"));
        }
        if (content.names().isEmpty() && content.freeText() == null) {
            found.add(BaselineCode.NO_NAMES.at(
                    Field.SANS, "the request has neither a Common Name nor a subject alternative name"));
        }
        if (content.names().size() > MAX_NAMES) {
            found.add(BaselineCode.TOO_MANY_NAMES.at(
                    Field.SANS,
                    "the certificate would have %d names; the limit is %d"
                            .formatted(content.names().size(), MAX_NAMES)));
        }
        for (Name name : content.names()) {
            String fault = name.kind() == San.Kind.URI ? UriParts.faultIn(name.value()) : null;
            if (fault != null) {
                found.add(BaselineCode.INVALID_URI.at(Field.SANS, "the URI " + name.quoted() + " " + fault));
                continue;
            }
            NameCode code = codeOf(name);
            if (code != null) {
                found.add(new Violation(
                        code.toString(), null, Mode.HARD, content.fieldOf(name).toString(), messageOf(code, name)));
            }
        }
    }

    private static String messageOf(NameCode code, Name name) {
        return code == NameCode.EMAIL_UNPARSEABLE && !Ascii.isAscii(name.value())
                ? name.quoted() + " is not ASCII, which an e-mail address in a certificate must be"
                : code.message(name.value());
    }

    private @Nullable NameCode codeOf(Name name) {
        return switch (name.kind()) {
            case DNS -> authority.checkDns(name.value());
            case IP -> authority.checkIp(name.value());
            case EMAIL -> codeOfEmail(name);
            case URI -> {
                IpAddress address = name.address();
                yield address == null ? codeIfBlocked(name) : authority.checkIp(address.toString());
            }
        };
    }

    private @Nullable NameCode codeOfEmail(Name name) {
        NameCode code = Ascii.isAscii(name.value()) ? authority.checkEmail(name.value()) : NameCode.EMAIL_UNPARSEABLE;
        return code != null ? code : codeIfBlocked(name);
    }

    private @Nullable NameCode codeIfBlocked(Name name) {
        return authority.isBlocked(requireNonNull(name.domain())) ? NameCode.POLICY_FORBIDDEN : null;
    }

    private static void checkGrants(Content content, Circumstances circumstances, List<Violation> found) {
        Grants grants = circumstances.grants();
        Set<String> serverHosts = circumstances.serverHosts();
        for (Name name : content.names()) {
            if (!grants.covers(name, serverHosts)) {
                found.add(BaselineCode.NOT_GRANTED.at(
                        content.fieldOf(name),
                        Grants.reachesServer(name, serverHosts)
                                ? name.quoted()
                                        + " would be valid for this server itself, which only a grant of the server's exact name covers"
                                : notGranted(name.toString(), grants)));
            }
        }
        String freeText = content.freeText();
        if (freeText != null && !grants.coversFreeText(freeText, serverHosts)) {
            found.add(BaselineCode.NOT_GRANTED.at(Field.COMMON_NAME, notGranted("cn:" + freeText, grants)));
        }
        for (Purpose purpose : Purpose.of(content.usages())) {
            if (!grants.covers(purpose)) {
                found.add(BaselineCode.NOT_GRANTED.at(
                        purpose == Purpose.CA ? Field.BASIC_CONSTRAINTS : Field.EXTENDED_KEY_USAGE,
                        notGranted(purpose.toString(), grants)));
            }
        }
        for (String purpose : content.csr().extras().unsupportedPurposes()) {
            found.add(BaselineCode.NOT_GRANTED.at(
                    Field.EXTENDED_KEY_USAGE,
                    "the extended key usage %s cannot be granted; only %s can"
                            .formatted(Printable.quoted(purpose), List.of(ExtendedKeyUsage.values()))));
        }
    }

    private static String notGranted(String asked, Grants grants) {
        return "%s is not granted to this requester, who has %s"
                .formatted(
                        Printable.quoted(asked),
                        grants.equals(Grants.NONE) ? "no grants" : Printable.quoted(grants.toString()));
    }
}
