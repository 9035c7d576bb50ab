package dev.assay.adapters.pki;

import dev.assay.domain.certificate.Serial;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.Issuer;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.request.NameConstraints;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Usages;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.pki.CaMaterial;
import dev.assay.ports.out.pki.KeyGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keys and requests that the tests share. */
final class Fixtures {
    @SuppressWarnings("TimeInStaticInitializer") // openssl verifies against the real clock.
    static final Instant NOW = Instant.now();

    static final Usages SERVER =
            new Usages(Set.of(KeyUsage.DIGITAL_SIGNATURE), Set.of(ExtendedKeyUsage.SERVER_AUTH), false);
    static final List<San> WWW = List.of(San.dns("www.example.com"));

    private static final Map<KeyAlgorithm, KeyGenerator.Generated> KEYS = new ConcurrentHashMap<>();
    private static final SecureRandom RANDOM = new SecureRandom();

    private Fixtures() {}

    static KeyGenerator.Generated key(KeyAlgorithm algorithm) {
        return KEYS.computeIfAbsent(algorithm, new KeyPairs()::generate);
    }

    static KeyGenerator.Generated p256() {
        return key(KeyAlgorithm.EC_P256);
    }

    static Serial serial() {
        return Serial.generate(NOW, RANDOM);
    }

    static Subject named(String commonName) {
        return Subject.EMPTY.with(SubjectField.COMMON_NAME, commonName);
    }

    static CaMaterial issuingCa(KeyAlgorithm algorithm) {
        BuiltInCas cas = new BuiltInCas();
        CaMaterial root = cas.createRoot(named("Root"), algorithm, Validity.ofDays(NOW, 20_000), serial());
        return cas.createIssuing(root, named("Issuing"), algorithm, Validity.ofDays(NOW, 15_000), serial(), null);
    }

    static CertificateRequest request(Subject subject, List<San> sans, SubjectKey key, Usages usages) {
        return request(subject, sans, key, usages, null, Validity.ofDays(NOW, 10), Digest.SHA256);
    }

    static CertificateRequest request(
            Subject subject,
            List<San> sans,
            SubjectKey key,
            Usages usages,
            NameConstraints constraints,
            Validity validity,
            Digest digest) {
        Issuer issuer = new Issuer("test", "Test", Instant.MAX);
        return new CertificateRequest(subject, sans, key, usages, constraints, validity, issuer, digest, false);
    }

    /** The new certificate, followed by the CA's chain. */
    static List<Bytes> issue(CaMaterial ca, CertificateRequest request) {
        List<Bytes> chain = new ArrayList<>(ca.chain());
        chain.add(0, new BuiltInCas().open(ca).sign(request, serial(), null));
        return chain;
    }

    static byte[] savedForm(String name) {
        try (InputStream in = Fixtures.class.getResourceAsStream("/saved-forms/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
