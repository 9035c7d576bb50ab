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

    /** Makes a new key the one that signs for the CA, and retires the one that did. */
    void rotate(String id, IssuerKey key, AuditEvent event);

    /** The ids of the keys that once signed for the CA, oldest first. */
    List<String> retiredKeys(String id);
}
