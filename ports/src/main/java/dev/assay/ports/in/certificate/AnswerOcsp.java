package dev.assay.ports.in.certificate;

import dev.assay.domain.certificate.IssuerKey;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.authority.Hierarchy;
import dev.assay.ports.in.authority.Keyring;
import dev.assay.ports.out.pki.OcspFormat;
import dev.assay.ports.out.pki.StatusSigner;
import dev.assay.ports.out.store.CertificateStore;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The OCSP responder (RFC 6960). Every answer comes from the database as it is now. */
public final class AnswerOcsp {
    private static final Duration LIFETIME = Duration.ofHours(8);
    private static final Duration BACKDATING = Duration.ofMinutes(1);

    private final OcspFormat format;
    private final CertificateStore certificates;
    private final Authorities authorities;
    private final Clock clock;

    public AnswerOcsp(OcspFormat format, CertificateStore certificates, Authorities authorities, Clock clock) {
        this.format = format;
        this.certificates = certificates;
        this.authorities = authorities;
        this.clock = clock;
    }

    /** The DER response to a DER request, which may be a refusal. */
    public Bytes answer(byte[] der) {
        OcspFormat.Request request;
        try {
            request = format.read(der);
        } catch (InvalidInputException malformed) {
            return format.write(OcspFormat.Refusal.MALFORMED);
        }
        try {
            return answer(request, authorities.current());
        } catch (RefusedException databaseAway) {
            return format.write(OcspFormat.Refusal.TRY_LATER);
        }
    }

    private Bytes answer(OcspFormat.Request request, Keyring keyring) {
        for (IssuerKey key : keyring.keys()) {
            StatusSigner signer = keyring.statusSigner(key.id());
            if (request.questions().stream().allMatch(signer::isAskedBy)) {
                List<StatusSigner.Answer> answers = request.questions().stream()
                        .map(question -> status(question, key, keyring))
                        .toList();
                Instant from = clock.instant().minus(BACKDATING);
                return signer.signOcsp(answers, request.nonce(), from, from.plus(LIFETIME));
            }
        }
        return format.write(OcspFormat.Refusal.UNAUTHORIZED);
    }

    private StatusSigner.Answer status(OcspFormat.Question question, IssuerKey issuer, Keyring keyring) {
        for (Hierarchy.Subordinate ca : keyring.hierarchy().below(issuer.id())) {
            if (ca.serial().equals(question.serial()) && ca.revocation() != null) {
                return new StatusSigner.Answer(question, true, ca.revocation());
            }
        }
        return certificates
                .find(question.serial())
                .filter(certificate -> keyring.holds(certificate.issuerId())
                        && keyring.statusSigner(certificate.issuerId()).isAskedBy(question))
                .map(certificate -> new StatusSigner.Answer(question, true, certificate.revocation()))
                .orElseGet(() -> new StatusSigner.Answer(question, isOfCa(question.serial(), issuer, keyring), null));
    }

    private static boolean isOfCa(Serial serial, IssuerKey issuer, Keyring keyring) {
        return keyring.hierarchy().below(issuer.id()).stream()
                .anyMatch(ca -> ca.serial().equals(serial));
    }
}
