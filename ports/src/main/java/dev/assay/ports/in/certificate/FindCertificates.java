package dev.assay.ports.in.certificate;

import dev.assay.domain.access.Requester;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.failure.RefusedException;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.out.pki.PkiReader;
import dev.assay.ports.out.store.CertificateStore;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import dev.assay.ports.out.store.UpstreamStore;
import java.time.Clock;

/** Shows callers the certificates that they may see. */
public final class FindCertificates {
    private final CertificateStore store;
    private final Authorities authorities;
    private final UpstreamStore upstreams;
    private final PkiReader reader;
    private final Clock clock;

    public FindCertificates(
            CertificateStore store, Authorities authorities, UpstreamStore upstreams, PkiReader reader, Clock clock) {
        this.store = store;
        this.authorities = authorities;
        this.upstreams = upstreams;
        this.reader = reader;
        this.clock = clock;
    }

    /** Another's certificate is reported as missing, like one that does not exist. */
    public ChainedCertificate show(Requester caller, Serial serial) {
        return store.find(serial)
                .filter(certificate -> caller.maySee(certificate.requestedBy()))
                .map(this::chained)
                .orElseThrow(() -> RefusedException.notFound("certificate with serial", serial.hex()));
    }

    public Page<ChainedCertificate> list(Requester caller, CertificateStore.Filter filter, PageRequest page) {
        String owner = caller.visibleOwner();
        return store.list(owner == null ? filter : filter.ownedBy(owner), clock.instant(), page)
                .map(this::chained);
    }

    private ChainedCertificate chained(IssuedCertificate certificate) {
        String chainPem = certificate.fromUpstream()
                ? upstreams.chainPem(certificate.issuerId())
                : authorities.current().key(certificate.issuerId()).chainPem();
        return new ChainedCertificate(
                certificate, certificate.status(clock.instant()), chainPem, reader.isPrecertificate(certificate.der()));
    }
}
