package dev.assay.ports.in.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.courier.BadProofException;
import dev.assay.domain.courier.CertificateTrust;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.in.certificate.CompromisedKeys;
import dev.assay.ports.out.identity.KeyProofVerifier;
import dev.assay.ports.out.pki.PkiReader;
import dev.assay.ports.out.store.CertificateStore;
import java.net.URI;
import java.time.Instant;
import java.util.Base64;
import java.util.Objects;

/** Checks that a caller holds a pinned key: by its signature on a nonce, or by the word of a trusted proxy. */
public final class CertificateProofs {
    private final PkiReader reader;
    private final KeyProofVerifier signatures;
    private final CertificateStore issued;
    private final CompromisedKeys compromised;
    private final Nonces nonces;
    private final URI serverUrl;

    public CertificateProofs(
            PkiReader reader,
            KeyProofVerifier signatures,
            CertificateStore issued,
            CompromisedKeys compromised,
            Nonces nonces,
            URI serverUrl) {
        this.reader = reader;
        this.signatures = signatures;
        this.issued = issued;
        this.compromised = compromised;
        this.nonces = nonces;
        this.serverUrl = serverUrl;
    }

    void check(CertificateTrust trust, Proof proof, Instant now) {
        String signature = proof.signature();
        ParsedCertificate presented = read(
                signature == null
                        ? proof.forwardedCertificate().get()
                        : Objects.requireNonNullElse(proof.certificate(), trust.certificate())
                                .getBytes(UTF_8));
        trust.check(presented, now);
        // The registered one too: whoever stole its key can sign a fresh certificate for it.
        refuseRevoked(read(trust.certificate().getBytes(UTF_8)));
        refuseRevoked(presented);
        // The certificate that was revoked may be a third one, such as a renewal for the same key.
        if (compromised.check(presented.content().key()).isPresent()) {
            throw new BadProofException("a certificate for the key was revoked because the key is compromised");
        }
        if (signature != null) {
            String nonce = Objects.requireNonNullElse(proof.nonce(), "");
            byte[] challenge = CertificateTrust.challenge(nonce, proof.uuid(), serverUrl);
            if (!signatures.verifies(presented.content().key(), challenge, decode(signature))) {
                throw new BadProofException(
                        "the signature is not the pinned key's, or not for the server " + serverUrl);
            }
            nonces.spend(nonce);
        }
    }

    private ParsedCertificate read(byte[] saved) {
        try {
            return reader.readCertificates(saved).get(0);
        } catch (InvalidInputException e) {
            throw new BadProofException("the certificate cannot be read", e);
        }
    }

    private void refuseRevoked(ParsedCertificate certificate) {
        String key = certificate.content().key().fingerprint();
        if (issued.find(certificate.serial())
                .filter(ours -> ours.keyFingerprint().equals(key) && ours.revocation() != null)
                .isPresent()) {
            throw new BadProofException("the certificate " + certificate.serial() + " is revoked");
        }
    }

    private static byte[] decode(String signature) {
        try {
            return Base64.getDecoder().decode(signature.replace('-', '+').replace('_', '/'));
        } catch (IllegalArgumentException e) {
            throw new BadProofException("the signature is not base64", e);
        }
    }
}
