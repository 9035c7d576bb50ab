package dev.assay.ports.in.acme;

import dev.assay.domain.access.Party;
import dev.assay.domain.acme.AccountKey;
import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.AcmeOrder;
import dev.assay.domain.acme.AcmeStatus;
import dev.assay.domain.acme.Authorization;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.request.San;
import dev.assay.ports.in.certificate.RevokeCertificate;
import dev.assay.ports.out.acme.AcmeOrderStore;
import dev.assay.ports.out.store.CertificateStore;
import dev.assay.ports.out.store.PageRequest;
import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Decides who may revoke over ACME (RFC 8555, section 7.6). */
public final class RevokeOverAcme {
    /** How many of a client's newest orders are searched for authorizations. */
    private static final PageRequest NEWEST_ORDERS = new PageRequest(null, PageRequest.DEFAULT_LIMIT);

    private final CertificateStore certificates;
    private final AcmeOrderStore orders;
    private final ScreenIdentifiers screen;
    private final CheckProofs proofs;
    private final RevokeCertificate revocation;
    private final Clock clock;

    public RevokeOverAcme(
            CertificateStore certificates,
            AcmeOrderStore orders,
            ScreenIdentifiers screen,
            CheckProofs proofs,
            RevokeCertificate revocation,
            Clock clock) {
        this.certificates = certificates;
        this.orders = orders;
        this.screen = screen;
        this.proofs = proofs;
        this.revocation = revocation;
        this.clock = clock;
    }

    /** For the client that ordered it, or for one that holds an authorization for each name of an ACME certificate. */
    public void byClient(AcmeClient client, ParsedCertificate sent, RevocationReason reason) {
        IssuedCertificate certificate = onRecord(sent);
        if (!certificate.requestedBy().key().equals(client.party().key())) {
            if (certificate.requestedBy().kind() != Party.Kind.ACME || !isAuthorized(client, certificate.names())) {
                throw ProblemType.UNAUTHORIZED.because(
                        "this account did not order the certificate, and is not authorized for all of its names");
            }
            // Control of a name says nothing about the key.
            if (reason == RevocationReason.KEY_COMPROMISE) {
                throw ProblemType.BAD_REVOCATION_REASON.because(
                        "only the certificate's own account or key may give the reason " + reason);
            }
        }
        revokeOnce(() -> revocation.revokeFor(client.party(), certificate.serial(), reason));
    }

    /** For whoever signed the request with the certificate's own key. */
    public void byKey(AccountKey key, ParsedCertificate sent, RevocationReason reason) {
        IssuedCertificate certificate = onRecord(sent);
        if (!certificate.keyFingerprint().equals(key.fingerprint())) {
            throw ProblemType.UNAUTHORIZED.because("the request is not signed with the certificate's key");
        }
        revokeOnce(() -> revocation.revokeForKeyHolder(certificate.serial(), reason));
    }

    /** Anyone can make a certificate with a given serial, so all of it must be what was issued. */
    private IssuedCertificate onRecord(ParsedCertificate sent) {
        return certificates
                .find(sent.serial())
                .filter(certificate -> certificate.der().equals(sent.der()))
                .orElseThrow(() -> new RefusedException(
                        RefusedException.Reason.NOT_FOUND, "this server did not issue that certificate"));
    }

    private boolean isAuthorized(AcmeClient client, List<San> names) {
        Set<San> proved = new HashSet<>();
        for (AcmeOrder order :
                orders.list(client.id(), clock.instant(), NEWEST_ORDERS).items()) {
            for (Authorization authorization : order.authorizations()) {
                if (authorization.status() == AcmeStatus.VALID
                        && proofs.lapse(client, authorization) == null
                        && screen.isGranted(client, authorization.identifier())) {
                    proved.add(AcmeClient.nameOf(authorization.identifier()).san());
                }
            }
        }
        return !names.isEmpty() && proved.containsAll(names);
    }

    private static void revokeOnce(Runnable revoke) {
        try {
            revoke.run();
        } catch (RefusedException e) {
            throw e.reason() == RefusedException.Reason.CONFLICT
                    ? ProblemType.ALREADY_REVOKED.because(String.valueOf(e.getMessage()))
                    : e;
        }
    }
}
