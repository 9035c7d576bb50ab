package dev.assay.ports.in.certificate;

import dev.assay.domain.access.Requester;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.failure.RefusedException;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.out.store.CertificateStore;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import java.time.Clock;

/** Shows callers the certificates that they may see. */
public final class FindCertificates {
    private final CertificateStore store;
    private final Authorities authorities;
    private final Clock clock;

    public FindCertificates(CertificateStore store, Authorities authorities, Clock clock) {
        this.store = store;
        this.authorities = authorities;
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
        return ChainedCertificate.of(certificate, authorities.current(), clock.instant());
    }
}
