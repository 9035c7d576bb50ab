package dev.assay.ports.in.authority;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.certificate.IssuerKey;
import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.ports.out.pki.PkiReader;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which CA key stands under which, and which are revoked. A key counts by its public half, whatever certifies it. */
public final class Hierarchy {

    private final Map<String, List<ParsedCertificate>> chains = new LinkedHashMap<>();
    private final Map<String, Revocation> revoked;
    private final PkiReader reader;

    /** The certificate of a CA key, as the key above it answers for it. */
    public record Subordinate(Serial serial, @Nullable Revocation revocation) {}

    Hierarchy(List<IssuerKey> keys, Map<String, Revocation> revoked, PkiReader reader) {
        this.revoked = Map.copyOf(revoked);
        this.reader = reader;
        keys.forEach(key -> chains.put(key.id(), read(key.chain())));
    }

    public @Nullable Revocation revocationOf(String issuerId) {
        return revoked.get(issuerId);
    }

    /** The key that certified this one, if Assay holds it. A root has none. */
    public Optional<String> parentOf(String issuerId) {
        return chains.keySet().stream()
                .filter(other -> certified(other, issuerId))
                .findFirst();
    }

    /** The certificates that this key gave to other keys that Assay holds. */
    public List<Subordinate> below(String issuerId) {
        return chains.keySet().stream()
                .filter(other -> certified(issuerId, other))
                .map(other -> new Subordinate(chain(other).get(0).serial(), revoked.get(other)))
                .toList();
    }

    SubjectKey publicKeyOf(String issuerId) {
        return chain(issuerId).get(0).content().key();
    }

    /** The keys that fall with these: those that have one of them anywhere in their chain, themselves included. */
    List<String> restingOn(Collection<String> issuerIds) {
        return chains.keySet().stream()
                .filter(id -> issuerIds.stream().anyMatch(fallen -> holds(chain(id), fallen)))
                .toList();
    }

    /** Refuses a new key that is a revoked one, or that stands under one. */
    void requireUnrevoked(List<Bytes> certificates) {
        List<ParsedCertificate> chain = read(certificates);
        for (String id : revoked.keySet()) {
            if (holds(chain, id)) {
                throw new InvalidInputException("the key of the CA %s is revoked, and cannot be used or built on again"
                        .formatted(Printable.quoted(
                                chain(id).get(0).content().subject().toString())));
            }
        }
    }

    private boolean certified(String parentId, String childId) {
        List<ParsedCertificate> chain = chain(childId);
        return chain.size() > 1 && holds(chain.subList(1, 2), parentId);
    }

    private boolean holds(List<ParsedCertificate> chain, String issuerId) {
        return chain.stream()
                .anyMatch(certificate -> certificate.content().key().equals(publicKeyOf(issuerId)));
    }

    private List<ParsedCertificate> chain(String issuerId) {
        return requireNonNull(chains.get(issuerId), issuerId);
    }

    private List<ParsedCertificate> read(List<Bytes> chain) {
        return chain.stream().map(reader::readCertificate).toList();
    }
}
