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

/** Creates, imports, rotates and lists CAs. */
public final class ManageAuthorities {
    /** The id of the CA made on the first start. */
    public static final String FOUNDING_ID = "default";

    /** How long an issuing CA lasts unless told otherwise. */
    public static final int ISSUING_DAYS = 10 * 365;

    private final AuthorityStore store;
    private final Authorities authorities;
    private final CaWorkshop workshop;
    private final Clock clock;

    /** A CA with the key that signs for it today, those that did before, and where each of them stands. */
    public record Described(
            CertificateAuthority authority, IssuerKey key, List<IssuerKey> retired, Hierarchy hierarchy) {}

    /**
     * A CA to be made.
     *
     * @param ownRoot whether it gets a new root instead of going under the founding one
     */
    public record NewCa(String id, String name, KeyAlgorithm algorithm, int days, boolean ownRoot) {
        public NewCa {
            checkDays(days);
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
        keyring.authorities().forEach(ca -> keyring.upstreams().requireUnused(ca.id(), ca.name()));
    }

    public Described create(Requester caller, NewCa wanted) {
        caller.require(Permission.MANAGE_PKI);
        CertificateAuthority.check(wanted.id(), wanted.name());
        upstreams(caller).requireUnused(wanted.id(), wanted.name());
        CaMaterial root =
                wanted.ownRoot() ? workshop.root(wanted.name() + " Root", wanted.algorithm()) : foundingRoot();
        CaMaterial issuing = workshop.issuing(root, wanted.name(), wanted.algorithm(), wanted.days());
        List<CaMaterial> keys = wanted.ownRoot() ? List.of(root, issuing) : List.of(issuing);
        add(caller.party(), "ca.created", wanted.id(), wanted.name(), false, keys);
        return show(caller, wanted.id());
    }

    public Described importCa(Requester caller, String id, String name, SavedCa saved) {
        caller.require(Permission.MANAGE_PKI);
        upstreams(caller).requireUnused(id, name);
        add(caller.party(), "ca.imported", id, name, false, List.of(imported(saved)));
        return show(caller, id);
    }

    /** Gives a CA a new key under the same parent. Without an algorithm, it is of the same kind as the old one. */
    public Described rotate(Requester caller, String id, @Nullable KeyAlgorithm algorithm, int days) {
        caller.require(Permission.MANAGE_PKI);
        checkDays(days);
        Keyring keyring = authorities.current();
        CertificateAuthority authority = keyring.authority(id);
        IssuerKey old = keyring.key(authority.issuerId());
        String parentId = IssuerKey.idOf(old.chain().get(Math.min(1, old.chain().size() - 1)));
        if (!keyring.holds(parentId)) {
            throw new InvalidInputException("Assay does not hold the key above the CA " + id
                    + "; have a new intermediate signed there, and give it with --certificate and --key");
        }
        keyring.hierarchy().requireUnrevoked(keyring.key(parentId).chain());
        KeyAlgorithm kind = algorithm == null ? workshop.algorithmOf(old) : algorithm;
        return replaceKey(caller, id, workshop.issuing(keyring.material(parentId), authority.name(), kind, days));
    }

    /** Gives a CA a new key that was certified elsewhere. */
    public Described rotate(Requester caller, String id, SavedCa saved) {
        caller.require(Permission.MANAGE_PKI);
        authorities.current().authority(id);
        return replaceKey(caller, id, imported(saved));
    }

    public Described makeDefault(Requester caller, String id) {
        caller.require(Permission.MANAGE_PKI);
        Keyring keyring = authorities.current();
        if (keyring.upstreams().find(id).isPresent()) {
            throw new InvalidInputException(
                    id + " is an upstream CA, and the default must be a built-in one, which can"
                            + " sign any order; send orders to it with the rule set_certificate_authority, in a policy for \"*\"");
        }
        if (keyring.hierarchy().revocationOf(keyring.authority(id).issuerId()) != null) {
            throw RefusedException.conflict("the CA " + id + " is revoked; rotate it first");
        }
        store.makeDefault(id, AuditEvent.of(clock.instant(), caller.party(), "ca.made_default", id, ""));
        return show(caller, id);
    }

    public Described show(Requester caller, String id) {
        caller.require(Permission.OVERSEE);
        Keyring keyring = authorities.current();
        return describe(keyring, keyring.authority(id));
    }

    public Upstreams upstreams(Requester caller) {
        caller.require(Permission.OVERSEE);
        return authorities.current().upstreams();
    }

    /** The built-in CAs. */
    public List<Described> list(Requester caller) {
        caller.require(Permission.OVERSEE);
        Keyring keyring = authorities.current();
        return keyring.authorities().stream()
                .map(authority -> describe(keyring, authority))
                .toList();
    }

    private Described replaceKey(Requester caller, String id, CaMaterial material) {
        IssuerKey key = workshop.sealed(material);
        if (id.equals(FOUNDING_ID) && !key.root().equals(authorities.current().foundingRoot())) {
            throw new InvalidInputException("the CA " + id + " signs the server's own certificate, so it must stay"
                    + " under root.pem; import the other as a CA of its own, and make that the default");
        }
        store.rotate(id, key, AuditEvent.of(clock.instant(), caller.party(), "ca.rotated", id, key.subject()));
        return show(caller, id);
    }

    private static void checkDays(int days) {
        if (days < 1 || days > OrderOptions.MAX_VALIDITY_DAYS) {
            throw new InvalidInputException(
                    "validity_days is %d; it must be from 1 to %d".formatted(days, OrderOptions.MAX_VALIDITY_DAYS));
        }
    }

    private CaMaterial imported(SavedCa saved) {
        CaMaterial material = workshop.imported(
                saved.certificates().toArray(), saved.privateKey().toArray(), saved.passphrase());
        authorities.current().hierarchy().requireUnrevoked(material.chain());
        return material;
    }

    private CaMaterial foundingRoot() {
        Keyring keyring = authorities.current();
        return keyring.material(IssuerKey.idOf(keyring.foundingRoot()));
    }

    /** The last of the keys is the one that signs. */
    private void add(Party actor, String action, String id, String name, boolean byDefault, List<CaMaterial> keys) {
        List<IssuerKey> sealed = keys.stream().map(workshop::sealed).toList();
        IssuerKey signing = sealed.get(sealed.size() - 1);
        Instant now = clock.instant();
        CertificateAuthority authority = new CertificateAuthority(id, name, byDefault, signing.id(), now);
        store.add(authority, sealed, AuditEvent.of(now, actor, action, id, signing.subject()));
    }

    private Described describe(Keyring keyring, CertificateAuthority authority) {
        return new Described(
                authority,
                keyring.key(authority.issuerId()),
                store.retiredKeys(authority.id()).stream()
                        .filter(keyring::holds)
                        .map(keyring::key)
                        .toList(),
                keyring.hierarchy());
    }
}
