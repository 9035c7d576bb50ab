package dev.assay.adapters.pki;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.key.Curve;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.San;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.RSAPublicKey;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Requests that no ordinary tool writes, put together byte by byte. */
class OddCsrTest {
    private static final int SET = 0x31;
    private static final int DNS = 0x82;
    private static final int IP = 0x87;
    private static final SigningKey SIGNER = new SigningKey(Fixtures.p256().privateKey());
    private static final byte[] KEY = SIGNER.publicKey().encoded().toArray();
    private static final byte[] NO_SUBJECT = Der.join(Der.SEQUENCE);

    @ParameterizedTest
    @CsvSource({
        "12, UTF-8",
        "19, ISO-8859-1",
        "20, ISO-8859-1",
        "20, UTF-8",
        "22, UTF-8",
        "28, UTF-32BE",
        "30, UTF-16BE"
    })
    void everyStringTypeGivesTheSameText(int tag, String charset) {
        byte[] subject = subject(BCStyle.O, tag, "Zürich".getBytes(Charset.forName(charset)));

        assertThat(read(subject, KEY).subject()).hasToString("O=Zürich");
    }

    @Test
    void aSubjectIsLeftForTheDecisionAsLongAsItIsText() {
        assertThat(read(subject(BCStyle.C, 12, "No\0way".getBytes(UTF_8)), KEY).subject())
                .hasToString("C=No\0way");
        refused(() -> read(subject(BCStyle.CN, 12, new byte[] {(byte) 0xc0}), KEY), "common_name is not valid Unicode");
        refused(() -> read(subject(BCStyle.CN, Der.INTEGER, new byte[] {1}), KEY), "common_name is not text");
    }

    @Test
    void bytesOutsideAsciiStayInANameForTheChecksToRefuse() {
        Csr csr = withExtensions(sans(
                Der.join(DNS, "bücher.example".getBytes(UTF_8)),
                Der.join(DNS, new byte[] {'a', 0, (byte) 0xe1}),
                Der.join(IP, new byte[8])));

        assertThat(csr.sans()).containsExactly(San.dns("bücher.example"), San.dns("a\0á"));
        assertThat(csr.extras().unsupportedNames()).containsExactly("iPAddress of 8 bytes");
    }

    @Test
    void whatProgramsWouldReadInTwoWaysIsRefused() {
        byte[] a = sans(Der.join(DNS, "a.example.com".getBytes(UTF_8)));
        byte[] b = sans(Der.join(DNS, "b.example.com".getBytes(UTF_8)));

        refused(() -> withExtensions(a, b), "extension 2.5.29.17 twice");
        refused(() -> read(NO_SUBJECT, KEY, extensionRequest(a), extensionRequest(b)), "more than one list");
        refused(
                () -> withExtensions(extension(Extension.subjectAlternativeName, new byte[] {0x30, 0, 0x30, 0})),
                "2 stray bytes");
    }

    @Test
    void aThousandNamesAreTheLimit() {
        byte[][] names = new byte[1001][];
        Arrays.setAll(names, i -> Der.join(DNS, ("n" + i + ".example.com").getBytes(UTF_8)));

        assertThat(withExtensions(sans(Arrays.copyOf(names, 1000))).sans()).hasSize(1000);
        refused(() -> withExtensions(sans(names)), "1,001 names, more than the limit of 1,000");
    }

    @Test
    void nestingIsLimitedEverywhere() {
        ASN1ObjectIdentifier other = new ASN1ObjectIdentifier("1.2.3");
        byte[] deep = nested(5000);

        assertThat(withExtensions(extension(other, nested(64))).signatureValid())
                .isTrue();
        assertThat(read(subject(other, Der.SEQUENCE, nested(58)), KEY).signatureValid())
                .isTrue();
        refused(() -> withExtensions(extension(other, nested(65))), "limit of 64");
        refused(() -> withExtensions(extension(Extension.subjectAlternativeName, deep)), "limit of 64");
        refused(() -> read(deep, KEY), "limit of 64");
        refused(() -> read(NO_SUBJECT, Der.encode(new SubjectPublicKeyInfo(PublicKeys.RSA, deep))), "limit of 64");
        refused(() -> new SavedPki().readCsr(HexFormat.of().parseHex("3080".repeat(50_000))), "damaged");
    }

    @Test
    void aPointOffTheCurveIsLeftForTheDecision() {
        byte[] moved = KEY.clone();
        moved[moved.length - 1] ^= 1;
        byte[] infinity = Der.encode(new SubjectPublicKeyInfo(PublicKeys.identifier(Curve.P256), new byte[1]));

        Csr csr = read(NO_SUBJECT, moved);

        assertThat(csr.key()).isInstanceOf(SubjectKey.Ec.class);
        assertThat(csr.signatureValid()).isFalse();
        assertThat(((SubjectKey.Unsupported) read(NO_SUBJECT, infinity).key()).reason())
                .contains("infinity");
    }

    @Test
    void anRsaKeyWithoutItsNullParametersHasTheSameFingerprint() {
        SubjectKey.Rsa key =
                (SubjectKey.Rsa) Fixtures.key(KeyAlgorithm.RSA_2048).publicKey();

        assertThat(read(NO_SUBJECT, rsa(key.modulus(), key.exponent())).key()).isEqualTo(key);
    }

    @Test
    void aHugeRsaKeyIsLeftForTheDecision() {
        BigInteger huge = BigInteger.ONE.shiftLeft(500_000).add(BigInteger.ONE);
        SigningKey signer = new SigningKey(Fixtures.key(KeyAlgorithm.RSA_2048).privateKey());
        Bytes der = signer.sign(body(NO_SUBJECT, rsa(huge, huge)), signer.scheme(null));

        Csr csr = new SavedPki().readCsr(der.toArray());

        assertThat(csr.key().kind()).isEqualTo("rsa-500001");
        assertThat(csr.signatureValid()).isFalse();
    }

    @Test
    void aRequestChangedAfterSigningDoesNotVerify() {
        String signed = new String(Fixtures.savedForm("binary.csr"), StandardCharsets.ISO_8859_1);

        Csr csr = new SavedPki().readCsr(signed.replace("www.", "pay.").getBytes(StandardCharsets.ISO_8859_1));

        assertThat(csr.sans()).containsExactly(San.dns("pay.example.com"));
        assertThat(csr.signatureValid()).isFalse();
    }

    private static void refused(Runnable reading, String cause) {
        assertThatThrownBy(reading::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    private static byte[] rsa(BigInteger modulus, BigInteger exponent) {
        return Der.encode(new SubjectPublicKeyInfo(
                new AlgorithmIdentifier(PKCSObjectIdentifiers.rsaEncryption),
                Der.encode(new RSAPublicKey(modulus, exponent))));
    }

    private static byte[] nested(int depth) {
        byte[] value = new byte[0];
        for (int i = 0; i < depth; i++) {
            value = Der.join(Der.SEQUENCE, value);
        }
        return value;
    }

    private static byte[] subject(ASN1ObjectIdentifier type, int tag, byte[] value) {
        return Der.join(Der.SEQUENCE, Der.join(SET, Der.join(Der.SEQUENCE, Der.encode(type), Der.join(tag, value))));
    }

    private static byte[] sans(byte[]... names) {
        return extension(Extension.subjectAlternativeName, Der.join(Der.SEQUENCE, names));
    }

    private static byte[] extension(ASN1ObjectIdentifier type, byte[] value) {
        return Der.encode(new Extension(type, false, value));
    }

    private static byte[] extensionRequest(byte[]... extensions) {
        return Der.join(
                Der.SEQUENCE,
                Der.encode(PKCSObjectIdentifiers.pkcs_9_at_extensionRequest),
                Der.join(SET, Der.join(Der.SEQUENCE, extensions)));
    }

    private static Csr withExtensions(byte[]... extensions) {
        return read(NO_SUBJECT, KEY, extensionRequest(extensions));
    }

    private static byte[] body(byte[] subject, byte[] key, byte[]... attributes) {
        return Der.join(Der.SEQUENCE, Der.encode(new ASN1Integer(0)), subject, key, Der.join(0xa0, attributes));
    }

    private static Csr read(byte[] subject, byte[] key, byte[]... attributes) {
        return new SavedPki()
                .readCsr(SIGNER.sign(body(subject, key, attributes), SIGNER.scheme(null))
                        .toArray());
    }
}
