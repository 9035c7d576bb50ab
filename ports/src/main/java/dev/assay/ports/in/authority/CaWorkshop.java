package dev.assay.ports.in.authority;

import dev.assay.domain.certificate.IssuerKey;
import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.certificate.RevocationUrls;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Secret;
import dev.assay.ports.out.pki.CaFactory;
import dev.assay.ports.out.pki.CaMaterial;
import dev.assay.ports.out.pki.PkiReader;
import dev.assay.ports.out.pki.Sealer;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes CA keys and readies them for storage. */
public final class CaWorkshop {
    private static final int ROOT_DAYS = 20 * 365;

    private final CaFactory factory;
    private final PkiReader reader;
    private final Sealer sealer;
    private final RevocationUrls urls;
    private final Clock clock;
    private final SecureRandom random;

    public CaWorkshop(
            CaFactory factory, PkiReader reader, Sealer sealer, RevocationUrls urls, Clock clock, SecureRandom random) {
        this.factory = factory;
        this.reader = reader;
        this.sealer = sealer;
        this.urls = urls;
        this.clock = clock;
        this.random = random;
    }

    CaMaterial root(String commonName, KeyAlgorithm algorithm) {
        Instant now = clock.instant();
        return factory.createRoot(
                subject(commonName), algorithm, Validity.ofDays(now, ROOT_DAYS), Serial.generate(now, random));
    }

    /** An issuing CA that lasts that many days, or as long as its parent if that is less. */
    CaMaterial issuing(CaMaterial parent, String commonName, KeyAlgorithm algorithm, int days) {
        Instant now = clock.instant();
        Validity validity = Validity.ofDays(now, days).cutAt(endOf(parent));
        return factory.createIssuing(
                parent,
                subject(commonName),
                algorithm,
                validity,
                Serial.generate(now, random),
                urls.complete(IssuerKey.idOf(parent.chain().get(0))));
    }

    CaMaterial imported(byte[] certificates, byte[] privateKey, @Nullable Secret passphrase) {
        return factory.importCa(certificates, privateKey, passphrase, clock.instant());
    }

    IssuerKey sealed(CaMaterial material) {
        Bytes own = material.chain().get(0);
        String id = IssuerKey.idOf(own);
        return new IssuerKey(
                id,
                read(own).content().subject().toString(),
                material.chain(),
                sealer.seal(material.privateKey(), Keyring.sealContext(id)),
                endOf(material));
    }

    /** The kind of this key, or P-256 if Assay makes none like it. */
    KeyAlgorithm algorithmOf(IssuerKey key) {
        String kind = read(key.chain().get(0)).content().key().kind();
        return Stream.of(KeyAlgorithm.values())
                .filter(algorithm -> algorithm.toString().equals(kind))
                .findFirst()
                .orElse(KeyAlgorithm.EC_P256);
    }

    /** A chain is good only until its first certificate expires. */
    private Instant endOf(CaMaterial material) {
        return Collections.min(material.chain().stream()
                .map(certificate -> read(certificate).validity().notAfter())
                .toList());
    }

    private ParsedCertificate read(Bytes certificate) {
        return reader.readCertificate(certificate);
    }

    /** The name gets a random tag, so that the CAs of two installations are never confused in one trust store. */
    private Subject subject(String commonName) {
        String tag = HexFormat.of().toHexDigits(random.nextInt()).substring(0, 6);
        int room = commonName.offsetByCodePoints(0, Math.min(57, commonName.codePointCount(0, commonName.length())));
        return Subject.EMPTY.with(SubjectField.COMMON_NAME, commonName.substring(0, room) + " " + tag);
    }
}
