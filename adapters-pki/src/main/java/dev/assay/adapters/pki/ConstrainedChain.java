package dev.assay.adapters.pki;

import dev.assay.domain.decision.BaselineCode;
import dev.assay.domain.decision.Violation;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.rule.Field;
import dev.assay.domain.text.Printable;
import dev.assay.ports.out.pki.ChainConstraints;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralSubtree;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.NameConstraintValidatorException;
import org.bouncycastle.asn1.x509.NameConstraints;
import org.bouncycastle.asn1.x509.PKIXNameConstraintValidator;

/**
 * Holds a request against each CA of a chain that has name constraints (RFC 5280, section 4.2.1.10) or extended key
 * usages. Like OpenSSL, it counts those of the root too.
 */
final class ConstrainedChain implements ChainConstraints {
    /** What OpenSSL takes for a DNS name when it is the Common Name of a certificate that has no other. */
    private static final Pattern HOST = Pattern.compile("[\\w-]+(\\.[\\w-]+)+");

    private final List<X509> constrained;

    private ConstrainedChain(List<X509> constrained) {
        this.constrained = constrained;
    }

    static Optional<ChainConstraints> of(List<X509> chain) {
        List<X509> constrained = chain.stream()
                .filter(ca -> ca.extension(Extension.nameConstraints) != null
                        || ca.extension(Extension.extendedKeyUsage) != null)
                .toList();
        return constrained.isEmpty() ? Optional.empty() : Optional.of(new ConstrainedChain(constrained));
    }

    @Override
    public Optional<Violation> check(CertificateRequest request) {
        return constrained.stream().flatMap(ca -> check(ca, request).stream()).findFirst();
    }

    private static Optional<Violation> check(X509 ca, CertificateRequest request) {
        try {
            return checkPurposes(ca, request).or(() -> checkNames(ca, request));
        } catch (RuntimeException unreadable) {
            // Bouncy Castle has no one exception for a malformed extension, or for a kind of subtree that it lacks.
            return denial(
                    Field.CERTIFICATE_AUTHORITY,
                    "the constraints of the CA " + ca.name() + " cannot be applied to this request; choose another CA");
        }
    }

    private static Optional<Violation> checkPurposes(X509 ca, CertificateRequest request) {
        byte[] extension = ca.extension(Extension.extendedKeyUsage);
        if (extension == null) {
            return Optional.empty();
        }
        var allowed = org.bouncycastle.asn1.x509.ExtendedKeyUsage.getInstance(Der.parse(extension));
        for (ExtendedKeyUsage usage : request.usages().extended()) {
            if (!allowed.hasKeyPurposeId(UsageCodes.purpose(usage))
                    && !allowed.hasKeyPurposeId(KeyPurposeId.anyExtendedKeyUsage)) {
                return denial(
                        Field.EXTENDED_KEY_USAGE,
                        usage + " is not among the extended key usages of the CA " + ca.name());
            }
        }
        return Optional.empty();
    }

    private static Optional<Violation> checkNames(X509 ca, CertificateRequest request) {
        byte[] extension = ca.extension(Extension.nameConstraints);
        if (extension == null) {
            return Optional.empty();
        }
        PKIXNameConstraintValidator validator = validator(NameConstraints.getInstance(Der.parse(extension)));
        for (San name : request.sans()) {
            if (!admits(validator, Sans.encode(name))) {
                return outside(Field.SANS, Printable.quoted(name.value()), ca);
            }
        }
        Subject subject = request.subject();
        String commonName = subject.commonName();
        if (commonName != null
                && request.sans().stream().noneMatch(name -> name.kind() == San.Kind.DNS)
                && HOST.matcher(commonName).matches()
                && !admits(validator, Sans.encode(San.dns(commonName)))) {
            return outside(Field.COMMON_NAME, "the Common Name " + Printable.quoted(commonName), ca);
        }
        if (!subject.attributes().isEmpty()
                && !admits(validator, new GeneralName(X500Name.getInstance(Subjects.encode(subject))))) {
            return outside(Field.CSR, "the subject " + Printable.quoted(subject.toString()), ca);
        }
        return Optional.empty();
    }

    private static PKIXNameConstraintValidator validator(NameConstraints constraints) {
        PKIXNameConstraintValidator validator = new PKIXNameConstraintValidator();
        if (constraints.getPermittedSubtrees() != null) {
            validator.intersectPermittedSubtree(constraints.getPermittedSubtrees());
        }
        if (constraints.getExcludedSubtrees() != null) {
            for (GeneralSubtree subtree : constraints.getExcludedSubtrees()) {
                validator.addExcludedSubtree(subtree);
            }
        }
        return validator;
    }

    private static boolean admits(PKIXNameConstraintValidator validator, GeneralName name) {
        try {
            validator.checkPermitted(name);
            validator.checkExcluded(name);
            return true;
        } catch (NameConstraintValidatorException outside) {
            return false;
        }
    }

    private static Optional<Violation> outside(Field field, String what, X509 ca) {
        return denial(field, what + " is outside the name constraints of the CA " + ca.name());
    }

    private static Optional<Violation> denial(Field field, String message) {
        return Optional.of(BaselineCode.OUTSIDE_CA_CONSTRAINTS.at(field, message));
    }
}
