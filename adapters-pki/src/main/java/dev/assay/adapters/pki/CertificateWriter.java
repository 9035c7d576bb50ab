package dev.assay.adapters.pki;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.certificate.Serial;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import java.math.BigInteger;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.BERTags;
import org.jspecify.annotations.Nullable;

/** Lays out and signs certificates for one issuer (RFC 5280, section 4.1). Safe for concurrent use. */
final class CertificateWriter {
    private static final int EXPLICIT = BERTags.CONTEXT_SPECIFIC | BERTags.CONSTRUCTED;
    private static final byte[] VERSION_3 = Der.join(EXPLICIT, Der.encode(new ASN1Integer(2)));
    private static final DateTimeFormatter UTC_TIME = DateTimeFormatter.ofPattern("uuMMddHHmmss'Z'", Locale.ROOT);
    private static final DateTimeFormatter GENERALIZED_TIME =
            DateTimeFormatter.ofPattern("uuuuMMddHHmmss'Z'", Locale.ROOT);

    private final SigningKey key;
    private final byte[] issuerName;

    CertificateWriter(SigningKey key, byte[] issuerName) {
        this.key = key;
        this.issuerName = issuerName.clone();
    }

    Bytes write(
            Serial serial,
            Subject subject,
            SubjectKey subjectKey,
            Validity validity,
            Profile profile,
            @Nullable Digest digest) {
        BigInteger number = serial.toBigInteger();
        if (number.signum() <= 0 || number.bitLength() > 159) {
            throw new IllegalArgumentException(
                    "the serial " + serial + " is not a positive number of 20 bytes at most");
        }
        if (validity.notAfter().isBefore(validity.notBefore())) {
            throw new InvalidInputException("the certificate would end at %s, before it starts at %s"
                    .formatted(validity.notAfter(), validity.notBefore()));
        }
        SignatureScheme scheme = key.scheme(digest);
        byte[] body = Der.join(
                Der.SEQUENCE,
                VERSION_3,
                Der.join(Der.INTEGER, number.toByteArray()),
                scheme.identifier(),
                issuerName,
                Der.join(Der.SEQUENCE, time(validity.notBefore()), time(validity.notAfter())),
                Subjects.encode(subject),
                subjectKey.encoded().toArray(),
                Der.join(EXPLICIT | 3, profile.encode()));
        return key.sign(body, scheme);
    }

    /** Section 4.1.2.5. Bouncy Castle's time classes would build a SimpleDateFormat for every value. */
    static byte[] time(Instant instant) {
        OffsetDateTime time = instant.atOffset(ZoneOffset.UTC);
        if (time.getYear() > 9999) {
            throw new InvalidInputException("a certificate cannot last beyond the year 9999");
        }
        return time.getYear() >= 1950 && time.getYear() < 2050
                ? Der.join(BERTags.UTC_TIME, UTC_TIME.format(time).getBytes(UTF_8))
                : generalizedTime(instant);
    }

    static byte[] generalizedTime(Instant instant) {
        return Der.join(
                BERTags.GENERALIZED_TIME,
                GENERALIZED_TIME.format(instant.atOffset(ZoneOffset.UTC)).getBytes(UTF_8));
    }
}
