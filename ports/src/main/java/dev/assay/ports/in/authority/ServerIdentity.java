package dev.assay.ports.in.authority;

import dev.assay.domain.access.Party;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.Issuer;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Usages;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.out.pki.KeyGenerator;
import dev.assay.ports.out.store.CertificateStore;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Issues the server's own TLS certificate. Its key lives only in memory, so each start makes a new one. */
public final class ServerIdentity {
    private static final int DAYS = 30;
    private static final Usages TLS_SERVER =
            new Usages(Set.of(KeyUsage.DIGITAL_SIGNATURE), Set.of(ExtendedKeyUsage.SERVER_AUTH), false);

    private final Authorities authorities;
    private final KeyGenerator keys;
    private final CertificateStore certificates;
    private final Clock clock;
    private final SecureRandom random;

    /**
     * A key with its certificates.
     *
     * @param chain the leaf, then its issuers without the root
     * @param renewAt when half of its life has passed
     */
    public record Issued(Bytes privateKey, Serial serial, List<Bytes> chain, Instant renewAt) {}

    public ServerIdentity(
            Authorities authorities,
            KeyGenerator keys,
            CertificateStore certificates,
            Clock clock,
            SecureRandom random) {
        this.authorities = authorities;
        this.keys = keys;
        this.certificates = certificates;
        this.clock = clock;
        this.random = random;
    }

    /** The hosts come from the operator's configuration and pass no policy: {@code localhost} is among them. */
    public Issued issue(Set<String> hosts) {
        Keyring keyring = authorities.current();
        Issuer issuer = keyring.issuer(keyring.founding());
        Instant now = clock.instant();
        if (!issuer.notAfter().isAfter(now)) {
            throw new InvalidInputException(
                    "the CA %s, which certifies the server, expired at %s; serve with --plain-http on loopback, and run \"assay ca rotate %1$s\""
                            .formatted(issuer.id(), issuer.notAfter()));
        }
        KeyGenerator.Generated key = keys.generate(KeyAlgorithm.EC_P256);
        List<San> names = hosts.stream()
                .map(host -> IpAddress.parse(host) == null ? San.dns(host) : San.ip(host))
                .sorted()
                .toList();
        Validity validity = Validity.ofDays(now, DAYS).cutAt(issuer.notAfter());
        CertificateRequest request = new CertificateRequest(
                Subject.EMPTY.with(SubjectField.COMMON_NAME, "Assay server"),
                names,
                key.publicKey(),
                TLS_SERVER,
                null,
                validity,
                issuer,
                Digest.SHA256,
                false);
        IssuedCertificate certificate = keyring.sign(request, Serial.generate(now, random), Party.SERVER, null);
        certificates.add(
                certificate,
                AuditEvent.of(
                        now,
                        Party.SERVER,
                        "server.certified",
                        certificate.serial().hex(),
                        names.toString()));

        List<Bytes> chain = new ArrayList<>(keyring.key(certificate.issuerId()).chain());
        chain.remove(chain.size() - 1);
        chain.add(0, certificate.der());
        return new Issued(
                key.privateKey(),
                certificate.serial(),
                chain,
                now.plus(validity.length().dividedBy(2)));
    }

    /** Whether it is time for another, since half of its life has passed, or it or its CA was revoked. */
    public boolean isDue(Issued present) {
        return !clock.instant().isBefore(present.renewAt())
                || certificates
                        .find(present.serial())
                        .filter(found -> found.revocation() != null)
                        .isPresent();
    }
}
