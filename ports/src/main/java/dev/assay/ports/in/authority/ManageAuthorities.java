package dev.assay.ports.in.authority;

import dev.assay.domain.access.Party;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.CertificateAuthority;
import dev.assay.domain.certificate.IssuerKey;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;
import dev.assay.ports.out.pki.CaMaterial;
import dev.assay.ports.out.store.AuthorityStore;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Creates, imports and lists CAs. */
public final class ManageAuthorities {
    /** The id of the CA made on the first start. */
    public static final String FOUNDING_ID = "default";

    /** How long an issuing CA lasts unless told otherwise. */
    public static final int ISSUING_DAYS = 10 * 365;

    private final AuthorityStore store;
    private final Authorities authorities;
    private final CaWorkshop workshop;
    private final Clock clock;

    /** A CA with the key that signs for it today. */
    public record Described(CertificateAuthority authority, IssuerKey key) {}

    /**
     * A CA to be made.
     *
     * @param ownRoot whether it gets a new root instead of going under the founding one
     */
    public record NewCa(String id, String name, KeyAlgorithm algorithm, int days, boolean ownRoot) {
        public NewCa {
            if (days < 1 || days > OrderOptions.MAX_VALIDITY_DAYS) {
                throw new InvalidInputException(
                        "validity_days is %d; it must be from 1 to %d".formatted(days, OrderOptions.MAX_VALIDITY_DAYS));
            }
        }
    }

    /** An existing CA's files, as they were saved. */
    public record SavedCa(
            Bytes certificates, Bytes privateKey, @Nullable Secret passphrase) {}

    public ManageAuthorities(AuthorityStore store, Authorities authorities, CaWorkshop workshop, Clock clock) {
        this.store = store;
        this.authorities = authorities;
        this.workshop = workshop;
        this.clock = clock;
    }

    /** Makes the root and the issuing CA if there are none, and proves that the master key opens them. */
    public void found() {
        if (store.authorities().isEmpty()) {
            CaMaterial root = workshop.root("Assay Root CA", KeyAlgorithm.EC_P256);
            CaMaterial issuing = workshop.issuing(root, "Assay Issuing CA", KeyAlgorithm.EC_P256, ISSUING_DAYS);
            try {
                add(Party.SERVER, "ca.created", FOUNDING_ID, "Assay Issuing CA", true, List.of(root, issuing));
            } catch (RefusedException e) {
                // A conflict means that another node founded the CA first, and that one counts.
                if (e.reason() != RefusedException.Reason.CONFLICT) {
                    throw e;
                }
            }
        }
        Keyring keyring = authorities.current();
        keyring.material(keyring.founding().issuerId());
    }

    public Described create(Requester caller, NewCa wanted) {
        caller.require(Permission.MANAGE_PKI);
        CertificateAuthority.check(wanted.id(), wanted.name());
        CaMaterial root =
                wanted.ownRoot() ? workshop.root(wanted.name() + " Root", wanted.algorithm()) : foundingRoot();
        CaMaterial issuing = workshop.issuing(root, wanted.name(), wanted.algorithm(), wanted.days());
        List<CaMaterial> keys = wanted.ownRoot() ? List.of(root, issuing) : List.of(issuing);
        return add(caller.party(), "ca.created", wanted.id(), wanted.name(), false, keys);
    }

    public Described importCa(Requester caller, String id, String name, SavedCa saved) {
        caller.require(Permission.MANAGE_PKI);
        CaMaterial material = workshop.imported(
                saved.certificates().toArray(), saved.privateKey().toArray(), saved.passphrase());
        return add(caller.party(), "ca.imported", id, name, false, List.of(material));
    }

    public Described makeDefault(Requester caller, String id) {
        caller.require(Permission.MANAGE_PKI);
        authorities.current().authority(id);
        store.makeDefault(id, AuditEvent.of(clock.instant(), caller.party(), "ca.made_default", id, ""));
        return show(caller, id);
    }

    public Described show(Requester caller, String id) {
        caller.require(Permission.OVERSEE);
        Keyring keyring = authorities.current();
        return describe(keyring, keyring.authority(id));
    }

    public List<Described> list(Requester caller) {
        caller.require(Permission.OVERSEE);
        Keyring keyring = authorities.current();
        return keyring.authorities().stream()
                .map(authority -> describe(keyring, authority))
                .toList();
    }

    private CaMaterial foundingRoot() {
        Keyring keyring = authorities.current();
        return keyring.material(IssuerKey.idOf(keyring.foundingRoot()));
    }

    /** The last of the keys is the one that signs. */
    private Described add(
            Party actor, String action, String id, String name, boolean byDefault, List<CaMaterial> keys) {
        List<IssuerKey> sealed = keys.stream().map(workshop::sealed).toList();
        IssuerKey signing = sealed.get(sealed.size() - 1);
        Instant now = clock.instant();
        CertificateAuthority authority = new CertificateAuthority(id, name, byDefault, signing.id(), now);
        store.add(authority, sealed, AuditEvent.of(now, actor, action, id, signing.subject()));
        return new Described(authority, signing);
    }

    private static Described describe(Keyring keyring, CertificateAuthority authority) {
        return new Described(authority, keyring.key(authority.issuerId()));
    }
}
