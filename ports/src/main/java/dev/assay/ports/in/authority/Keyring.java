package dev.assay.ports.in.authority;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.access.Party;
import dev.assay.domain.certificate.CertificateAuthority;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.IssuerKey;
import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.certificate.RevocationUrls;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.decision.Issuers;
import dev.assay.domain.decision.Violation;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.Issuer;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.ports.out.pki.CaFactory;
import dev.assay.ports.out.pki.CaMaterial;
import dev.assay.ports.out.pki.CertificateSigner;
import dev.assay.ports.out.pki.ChainConstraints;
import dev.assay.ports.out.pki.PrecertificateSigner;
import dev.assay.ports.out.pki.Sealer;
import dev.assay.ports.out.pki.StatusSigner;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All CAs at one moment. A key is decrypted when it is first needed. */
public final class Keyring {
    private final List<CertificateAuthority> authorities;
    private final Map<String, IssuerKey> keys = new LinkedHashMap<>();
    private final Map<String, CertificateSigner> signers = new ConcurrentHashMap<>();
    private final Map<String, StatusSigner> statusSigners = new ConcurrentHashMap<>();
    private final Map<String, PrecertificateSigner> precertificateSigners = new ConcurrentHashMap<>();
    private final Map<String, ChainConstraints> constraints = new HashMap<>();
    private final Hierarchy hierarchy;
    private final Upstreams upstreams;
    private final RevocationUrls urls;
    private final CaFactory factory;
    private final Sealer sealer;
    private final Issuers issuers;

    Keyring(
            List<CertificateAuthority> authorities,
            List<IssuerKey> keys,
            Hierarchy hierarchy,
            CaFactory factory,
            Sealer sealer,
            RevocationUrls urls,
            Upstreams upstreams) {
        this.hierarchy = hierarchy;
        this.upstreams = upstreams;
        this.urls = urls;
        this.authorities = List.copyOf(authorities);
        this.factory = factory;
        this.sealer = sealer;
        keys.forEach(key -> this.keys.put(key.id(), key));
        for (CertificateAuthority authority : authorities) {
            factory.constraintsOf(key(authority.issuerId()).chain())
                    .ifPresent(found -> constraints.put(authority.id(), found));
        }
        CertificateAuthority byDefault = authorities.stream()
                .filter(CertificateAuthority::byDefault)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no CA is the default"));
        this.issuers = new Issuers(
                Stream.concat(authorities.stream().map(this::issuer), upstreams.issuers())
                        .toList(),
                issuer(byDefault));
    }

    /** Oldest first. */
    public List<CertificateAuthority> authorities() {
        return authorities;
    }

    public Issuers issuers() {
        return issuers;
    }

    /** The CA made on the first start. It signs the server's own certificate, whichever CA is the default. */
    public CertificateAuthority founding() {
        return authority(ManageAuthorities.FOUNDING_ID);
    }

    public CertificateAuthority authority(String id) {
        for (CertificateAuthority authority : authorities) {
            if (authority.id().equals(id)) {
                return authority;
            }
        }
        if (upstreams.find(id).isPresent()) {
            throw new InvalidInputException(id + " is an upstream CA, which is changed only in assay.yaml");
        }
        throw new RefusedException(
                RefusedException.Reason.NOT_FOUND,
                "there is no CA %s; the ids are %s"
                        .formatted(
                                Printable.quoted(id),
                                String.join(
                                        ", ",
                                        issuers.all().stream().map(Issuer::id).toList())));
    }

    public Issuer issuer(CertificateAuthority authority) {
        IssuerKey key = key(authority.issuerId());
        Revocation revocation = hierarchy.revocationOf(key.id());
        return new Issuer(
                authority.id(),
                authority.name(),
                key.notAfter(),
                factory.allowsCaBelow(key.chain()),
                revocation == null ? null : revocation.at());
    }

    public IssuerKey key(String issuerId) {
        return requireNonNull(keys.get(issuerId), issuerId);
    }

    /** Every key, with the roots and the retired ones. */
    public List<IssuerKey> keys() {
        return List.copyOf(keys.values());
    }

    public boolean holds(String issuerId) {
        return keys.containsKey(issuerId);
    }

    /** The keys with this one's subject, itself included. Verifiers match CRLs by name, so these share theirs. */
    public List<String> namesakes(String issuerId) {
        String subject = key(issuerId).subject();
        return keys.values().stream()
                .filter(key -> key.subject().equals(subject))
                .map(IssuerKey::id)
                .toList();
    }

    public Hierarchy hierarchy() {
        return hierarchy;
    }

    public Upstreams upstreams() {
        return upstreams;
    }

    public StatusSigner statusSigner(String issuerId) {
        return statusSigners.computeIfAbsent(issuerId, id -> factory.openForStatus(material(id)));
    }

    /** The root that the server's own certificate chains to. */
    public Bytes foundingRoot() {
        return key(founding().issuerId()).root();
    }

    /** Every root, the founding one first. */
    public List<Bytes> roots() {
        return keys.values().stream().map(IssuerKey::root).distinct().toList();
    }

    /** Why the chain of the CA that the request names does not allow it. */
    public Optional<Violation> checkConstraints(CertificateRequest request) {
        ChainConstraints bounds = constraints.get(request.issuer().id());
        return bounds == null ? Optional.empty() : bounds.check(request);
    }

    /** Signs exactly the request, with the present key of the CA that it names. */
    public IssuedCertificate sign(
            CertificateRequest request, Serial serial, Party requestedBy, @Nullable UUID orderId) {
        if (request.certificateTransparency()) {
            throw new IllegalArgumentException("refusing to sign without the timestamps that were asked for");
        }
        String issuerId = authority(request.issuer().id()).issuerId();
        Bytes der = signers.computeIfAbsent(issuerId, id -> factory.open(unrevoked(id)))
                .sign(request, serial, urls.of(issuerId, serial));
        return IssuedCertificate.of(request, serial, der, issuerId, requestedBy, orderId);
    }

    /** Like {@link #sign}, for what goes to CT logs first. */
    public IssuedCertificate signPrecertificate(
            CertificateRequest request, Serial serial, Party requestedBy, UUID orderId) {
        String issuerId = authority(request.issuer().id()).issuerId();
        Bytes der = precertificateSigner(issuerId).signPrecertificate(request, serial, urls.of(issuerId, serial));
        return IssuedCertificate.of(request, serial, der, issuerId, requestedBy, orderId);
    }

    public PrecertificateSigner precertificateSigner(String issuerId) {
        return precertificateSigners.computeIfAbsent(issuerId, id -> factory.openForLogging(unrevoked(id)));
    }

    CaMaterial material(String issuerId) {
        IssuerKey key = key(issuerId);
        return new CaMaterial(key.chain(), sealer.open(key.sealedKey(), sealContext(issuerId)));
    }

    /** A revoked key goes on signing CRLs and OCSP responses, and nothing else. */
    private CaMaterial unrevoked(String issuerId) {
        if (hierarchy.revocationOf(issuerId) != null) {
            throw new IllegalStateException("refusing to sign with the revoked key " + issuerId);
        }
        return material(issuerId);
    }

    static String sealContext(String issuerId) {
        return "ca-key:" + issuerId;
    }
}
