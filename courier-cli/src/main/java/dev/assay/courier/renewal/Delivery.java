package dev.assay.courier.renewal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.pki.Chains;
import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.courier.api.Order;
import dev.assay.courier.config.Wanted;
import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Pem;
import dev.assay.domain.text.Secret;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A certificate and its issuers as the server sent them, checked before anything is installed. */
record Delivery(ParsedCertificate leaf, List<ParsedCertificate> issuers) {
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);

    /**
     * Checks the key, the names, the dates and the chain.
     *
     * @param rootsPem is asked only for a certificate that comes without issuers
     * @throws InvalidInputException naming the first fault
     */
    static Delivery checked(Order order, Secret keyPem, Wanted wanted, Instant now, Supplier<String> rootsPem) {
        Delivery delivery =
                new Delivery(read(order.pem()).get(0), order.chainPem().isBlank() ? List.of() : read(order.chainPem()));
        Csr content = delivery.leaf.content();
        if (!content.key()
                .equals(PrivateKeys.publicKeyOf(PrivateKeys.read(keyPem.reveal().getBytes(UTF_8))))) {
            throw new InvalidInputException("it is for another key");
        }
        checkNames(content, wanted);
        delivery.checkDates(now);
        Chains.verify(delivery.chain().map(ParsedCertificate::der).toList());
        if (delivery.issuers.isEmpty() && read(rootsPem.get()).stream().noneMatch(delivery::isSignedBy)) {
            throw new InvalidInputException("it came without a chain, and none of the server's roots has signed it");
        }
        return delivery;
    }

    String pem() {
        return Pem.certificates(List.of(leaf.der()));
    }

    String chainPem() {
        return Pem.certificates(issuers.stream().map(ParsedCertificate::der).toList());
    }

    private static void checkNames(Csr content, Wanted wanted) {
        Set<San> held = new TreeSet<>(content.sans());
        if (!held.equals(new TreeSet<>(wanted.sans()))) {
            throw new InvalidInputException("it is for the names " + held + ", not " + wanted.sans());
        }
        // With SANs the Common Name only repeats one of them, and a public CA may drop or change it.
        String commonName = wanted.subject().commonName();
        boolean freeText =
                commonName != null && held.stream().noneMatch(san -> san.value().equals(commonName));
        if (freeText && !Objects.equals(commonName, content.subject().commonName())) {
            throw new InvalidInputException("its Common Name is not " + commonName);
        }
    }

    private void checkDates(Instant now) {
        for (Validity validity : chain().map(ParsedCertificate::validity).toList()) {
            if (now.isAfter(validity.notAfter()) || now.plus(CLOCK_SKEW).isBefore(validity.notBefore())) {
                throw new InvalidInputException("it or an issuer is valid from %s to %s, but this host's clock says %s"
                        .formatted(validity.notBefore(), validity.notAfter(), now.truncatedTo(ChronoUnit.SECONDS)));
            }
        }
    }

    private boolean isSignedBy(ParsedCertificate root) {
        try {
            Chains.verify(List.of(leaf.der(), root.der()));
            return true;
        } catch (InvalidInputException anotherRoot) {
            return false;
        }
    }

    private Stream<ParsedCertificate> chain() {
        return Stream.concat(Stream.of(leaf), issuers.stream());
    }

    private static List<ParsedCertificate> read(String pem) {
        return new SavedPki().readCertificates(pem.getBytes(UTF_8));
    }
}
