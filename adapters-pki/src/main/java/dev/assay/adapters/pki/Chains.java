package dev.assay.adapters.pki;

import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks and builds chains of certificates. Whether the last one deserves trust is for the caller to say. */
public final class Chains {
    private static final int MAX_LENGTH = 16;

    private Chains() {}

    /**
     * Checks that each DER certificate is signed by the next, and that the next is a CA.
     *
     * @throws InvalidInputException naming the first link that does not hold
     */
    public static void verify(List<Bytes> chain) {
        if (chain.isEmpty()) {
            throw new InvalidInputException("the chain holds no certificate");
        }
        List<X509> certificates = chain.stream().map(X509::of).toList();
        for (int i = 1; i < certificates.size(); i++) {
            X509 below = certificates.get(i - 1);
            X509 above = certificates.get(i);
            if (!below.isIssuedBy(above)) {
                throw new InvalidInputException("certificate %d of the chain, %s, is not signed by the next, %s"
                        .formatted(i, below.name(), above.name()));
            }
            requireAuthority(above);
        }
    }

    /** Those that are not the issuer of another among them, going by names alone. Repeats count once. */
    public static List<ParsedCertificate> leaves(List<ParsedCertificate> certificates) {
        Set<String> issuers = new HashSet<>();
        for (ParsedCertificate certificate : certificates) {
            if (!certificate.issuerName().equals(subjectName(certificate))) {
                issuers.add(certificate.issuerName());
            }
        }
        return certificates.stream()
                .filter(each -> !each.content().usages().ca() || !issuers.contains(subjectName(each)))
                .distinct()
                .toList();
    }

    private static String subjectName(ParsedCertificate certificate) {
        return X509.displayName(X509.of(certificate.der()).subjectBytes());
    }

    /** The certificate, then its issuers from among the others, up to a self-signed root. */
    static List<X509> build(X509 first, List<X509> others) {
        List<X509> chain = new ArrayList<>(List.of(first));
        for (X509 last = first; !last.isIssuedBy(last); last = chain.get(chain.size() - 1)) {
            X509 below = last;
            if (chain.size() == MAX_LENGTH) {
                throw new InvalidInputException("the chain is longer than the limit of " + MAX_LENGTH);
            }
            chain.add(others.stream()
                    .filter(other -> !chain.contains(other) && below.isIssuedBy(other))
                    .max(preference())
                    .orElseThrow(() -> new InvalidInputException(
                            "the chain is broken: no certificate given has signed %s; add its issuer %s, and so on up to the root"
                                    .formatted(
                                            below.name(),
                                            Printable.quoted(below.parsed().issuerName())))));
        }
        return chain;
    }

    /** Among several certificates for one key: the one that lasts longest. */
    static Comparator<X509> preference() {
        return Comparator.comparing(
                certificate -> certificate.parsed().validity().notAfter());
    }

    /** How many more CAs the path lengths allow below the first; negative when they do not allow even that one. */
    static int room(List<X509> chain) {
        int room = Integer.MAX_VALUE;
        for (int i = 0; i < chain.size(); i++) {
            room = Math.min(room, chain.get(i).pathLength() - i);
        }
        return room;
    }

    static void requireAuthority(X509 certificate) {
        if (!certificate.maySignCertificates()) {
            throw new InvalidInputException(
                    "the certificate " + certificate.name() + " is not a CA: it needs CA:TRUE and keyCertSign");
        }
    }
}
