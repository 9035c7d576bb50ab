package dev.assay.adapters.pki;

import dev.assay.domain.certificate.Serial;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;
import dev.assay.ports.out.pki.CaFactory;
import dev.assay.ports.out.pki.CaMaterial;
import dev.assay.ports.out.pki.CertificateSigner;
import dev.assay.ports.out.pki.ChainConstraints;
import dev.assay.ports.out.pki.KeyGenerator;
import dev.assay.ports.out.pki.PrecertificateSigner;
import dev.assay.ports.out.pki.StatusSigner;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** CAs whose private keys Assay holds itself. */
public final class BuiltInCas implements CaFactory {
    private static final int MINIMUM_RSA_BITS = 2048;

    private final KeyPairs keys = new KeyPairs();

    @Override
    public CaMaterial createRoot(Subject subject, KeyAlgorithm algorithm, Validity validity, Serial serial) {
        OpenCa.requireNamed(subject);
        byte[] name = Subjects.encode(subject);
        KeyGenerator.Generated pair = keys.generate(algorithm);
        SubjectKey key = pair.publicKey();
        Profile profile = Profile.ofAuthority(key, Profile.UNLIMITED, Profile.keyIdentifier(key));
        Bytes certificate = new CertificateWriter(new SigningKey(pair.privateKey()), name)
                .write(serial, subject, key, validity, profile, null);
        return new CaMaterial(List.of(certificate), pair.privateKey());
    }

    @Override
    public CaMaterial createIssuing(
            CaMaterial parent,
            Subject subject,
            KeyAlgorithm algorithm,
            Validity validity,
            Serial serial,
            @Nullable String crlUrl) {
        KeyGenerator.Generated pair = keys.generate(algorithm);
        List<Bytes> chain = new ArrayList<>(parent.chain());
        chain.add(0, new OpenCa(parent).signIssuing(subject, pair.publicKey(), validity, serial, crlUrl));
        return new CaMaterial(chain, pair.privateKey());
    }

    @Override
    public CaMaterial importCa(byte[] certificates, byte[] privateKey, @Nullable Secret passphrase, Instant now) {
        List<X509> given = X509.readAll(certificates);
        Bytes pkcs8 = PrivateKeys.read(privateKey, passphrase);
        SubjectKey key = PrivateKeys.publicKeyOf(pkcs8);
        if (key instanceof SubjectKey.Rsa rsa && rsa.modulus().bitLength() < MINIMUM_RSA_BITS) {
            throw new InvalidInputException(
                    "the CA's key is %s; at least %d bits are needed".formatted(key.kind(), MINIMUM_RSA_BITS));
        }
        X509 own = given.stream()
                .filter(certificate -> certificate.key().equals(key))
                .max(Chains.preference())
                .orElseThrow(() -> new InvalidInputException("the private key does not match any certificate given"));
        Chains.requireAuthority(own);
        List<X509> chain = Chains.build(own, given);
        for (X509 certificate : chain) {
            Chains.requireAuthority(certificate);
            requireCurrent(certificate, now);
        }
        if (Chains.room(chain) < 0) {
            throw new InvalidInputException("the path length of a CA above " + own.name() + " does not allow it");
        }
        requireWorking(new SigningKey(pkcs8));
        return new CaMaterial(chain.stream().map(each -> each.parsed().der()).toList(), pkcs8);
    }

    @Override
    public boolean allowsCaBelow(List<Bytes> chain) {
        return Chains.room(chain.stream().map(X509::of).toList()) > 0;
    }

    @Override
    public Optional<ChainConstraints> constraintsOf(List<Bytes> chain) {
        return ConstrainedChain.of(chain.stream().map(X509::of).toList());
    }

    @Override
    public CertificateSigner open(CaMaterial material) {
        return new OpenCa(material);
    }

    @Override
    public StatusSigner openForStatus(CaMaterial material) {
        return new StatusWriter(material);
    }

    @Override
    public PrecertificateSigner openForLogging(CaMaterial material) {
        return new OpenCa(material);
    }

    private static void requireCurrent(X509 certificate, Instant now) {
        Validity validity = certificate.parsed().validity();
        if (now.isAfter(validity.notAfter())) {
            throw new InvalidInputException("the CA " + certificate.name() + " expired at " + validity.notAfter());
        }
        if (now.isBefore(validity.notBefore())) {
            throw new InvalidInputException(
                    "the CA " + certificate.name() + " is not valid before " + validity.notBefore());
        }
    }

    /** An RSA key carries its public half beside the private one, so a match alone does not show that it is whole. */
    private static void requireWorking(SigningKey key) {
        String damaged = "the private key is damaged: what it signs does not verify";
        Bytes probe;
        try {
            probe = key.sign(Der.join(Der.SEQUENCE), key.scheme(null));
        } catch (IllegalStateException e) {
            throw new InvalidInputException(damaged, e);
        }
        if (!new Signed(probe.toArray()).isSignedBy(key.publicKey())) {
            throw new InvalidInputException(damaged);
        }
    }
}
