package dev.assay.ports.out.store;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.CertificateAuthority;
import dev.assay.domain.certificate.IssuerKey;
import java.util.List;

/** CAs and their keys. */
public interface AuthorityStore {

    /** Oldest first. */
    List<CertificateAuthority> authorities();

    /** Every key, roots included, oldest first. */
    List<IssuerKey> keys();

    /** Adds a CA with its new keys. Refuses an id or name that another CA has as either. */
    void add(CertificateAuthority authority, List<IssuerKey> keys, AuditEvent event);

    void makeDefault(String id, AuditEvent event);
}
