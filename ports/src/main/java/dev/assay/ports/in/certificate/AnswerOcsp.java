package dev.assay.ports.in.certificate;

import dev.assay.domain.certificate.IssuerKey;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.authority.Keyring;
import dev.assay.ports.out.pki.OcspFormat;
import dev.assay.ports.out.pki.StatusSigner;
import dev.assay.ports.out.store.CertificateStore;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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

    /** A CA's certificate may also be on record as an order's, and then a revocation of either counts. */
    private StatusSigner.Answer status(OcspFormat.Question question, IssuerKey issuer, Keyring keyring) {
        Stream<StatusSigner.Answer> ofCas = keyring.hierarchy().below(issuer.id()).stream()
                .filter(ca -> ca.serial().equals(question.serial()))
                .map(ca -> new StatusSigner.Answer(question, true, ca.revocation()));
        Optional<StatusSigner.Answer> onRecord = certificates
                .find(question.serial())
                .filter(certificate -> keyring.holds(certificate.issuerId())
                        && keyring.statusSigner(certificate.issuerId()).isAskedBy(question))
                .map(certificate -> new StatusSigner.Answer(question, true, certificate.revocation()));
        return Stream.concat(ofCas, onRecord.stream())
                .max(Comparator.comparing(answer -> answer.revocation() != null))
                .orElseGet(() -> new StatusSigner.Answer(question, false, null));
    }
}
