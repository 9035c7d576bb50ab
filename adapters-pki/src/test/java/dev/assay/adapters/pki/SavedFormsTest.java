package dev.assay.adapters.pki;

import static dev.assay.adapters.pki.Fixtures.savedForm;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.request.Csr;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Pem;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedFormsTest {
    private static final SavedPki PKI = new SavedPki();
    private static final String CLEAN = new String(savedForm("clean.csr"), UTF_8);
    private static final byte[] DER = savedForm("binary.csr");
    private static final byte[] KEY = Fixtures.p256().privateKey().toArray();
    private static final List<Bytes> CHAIN =
            Fixtures.issuingCa(KeyAlgorithm.EC_P256).chain();

    @ParameterizedTest
    @ValueSource(strings = {"clean.csr", "binary.csr", "bom-crlf.csr", "new-label.csr", "pasted.csr", "utf16.csr"})
    void everySavedFormIsTheSameRequest(String file) {
        Csr csr = PKI.readCsr(savedForm(file));

        assertThat(csr.subject()).hasToString("C=CH, O=Zürcher Beispiel AG, CN=www.example.com");
        assertThat(csr.sans()).isEqualTo(Fixtures.WWW);
        assertThat(csr.signatureValid()).isTrue();
        assertThat(csr).isEqualTo(PKI.readCsr(DER));
    }

    static Stream<String> pasted() {
        return Stream.of(
                CLEAN.replace("\n", ""),
                CLEAN.replace("\n", " "),
                CLEAN.replace("\n", "\\n"),
                CLEAN.replace("\n", "\n> "),
                CLEAN.replace("\n", "\u00a0\n\t"),
                CLEAN.replace("CERTIFICATE REQUEST", "CERTIFICATE\nREQUEST"),
                Pem.certificates(CHAIN) + CLEAN,
                Base64.getEncoder().withoutPadding().encodeToString(DER),
                Base64.getMimeEncoder().encodeToString(DER) + "\r\n");
    }

    @ParameterizedTest
    @MethodSource("pasted")
    void pastedTextIsTheSameRequest(String text) {
        assertThat(PKI.readCsr(text.getBytes(UTF_8))).isEqualTo(PKI.readCsr(DER));
    }

    static Stream<Arguments> wrongFiles() {
        String pemKey = Pem.encode("PRIVATE KEY", KEY);
        return Stream.of(
                wrong("", "this is empty"),
                wrong("hello", "not a CSR in PEM, base64 or DER"),
                wrong(CLEAN + CLEAN, "holds 2 CSRs"),
                wrong(CLEAN.substring(0, 200), "END line is missing"),
                wrong(CLEAN.replace("MII", "M*I"), "base64 between its BEGIN and END lines is damaged"),
                wrong(CLEAN + " ".repeat(256 << 10), "limit of 256 KiB"),
                wrong(pemKey, "holds a private key"),
                wrong(pemKey + CLEAN, "holds a private key"),
                wrong(Pem.encode("OPENSSH PRIVATE KEY", KEY), "holds a private key"),
                wrong(Base64.getEncoder().encodeToString(KEY), "holds a private key"),
                wrong(Pem.encode("CERTIFICATE REQUEST", KEY), "holds something else"),
                wrong(Pem.encode("PUBLIC KEY", new byte[3]), "labelled \"PUBLIC KEY\", not a CSR"),
                wrong(Pem.certificates(CHAIN), "a certificate, not a CSR"),
                Arguments.of(KEY, "holds a private key"),
                Arguments.of(CHAIN.get(0).toArray(), "a certificate, not a CSR"),
                Arguments.of(Arrays.copyOf(DER, DER.length + 2), "2 stray bytes"),
                Arguments.of(Arrays.copyOf(DER, DER.length - 2), "cut short"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("wrongFiles")
    void aWrongFileIsRefusedWithItsCauseAndNeverEchoed(byte[] file, String cause) {
        assertThatThrownBy(() -> PKI.readCsr(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause)
                .message()
                .doesNotContainPattern("[A-Za-z0-9+/]{20}");
    }

    @Test
    void certificatesAreReadInOrderPastAKeySavedWithThem() {
        byte[] file = (Pem.encode("PRIVATE KEY", KEY) + Pem.certificates(CHAIN)).getBytes(StandardCharsets.UTF_16);

        assertThat(PKI.readCertificates(file))
                .extracting(ParsedCertificate::der)
                .isEqualTo(CHAIN);
        assertThat(PKI.holdsCertificates(file)).isTrue();
        assertThat(PKI.holdsCertificates(CHAIN.get(0).toArray())).isTrue();
        assertThat(PKI.holdsCertificates(DER)).isFalse();
        assertThatThrownBy(() -> PKI.readCertificates(DER)).hasMessage("this is a CSR, not a certificate");
    }

    @Test
    void aBrokenCertificateIsNamedByItsPlace() {
        String file = Pem.certificates(CHAIN) + Pem.encode("CERTIFICATE", new byte[] {0x30, 5, 1});

        assertThatThrownBy(() -> PKI.readCertificates(file.getBytes(UTF_8)))
                .hasMessageStartingWith("certificate 3 cannot be read");
    }

    @Test
    void damageIsEitherReadOrRefusedAsBadInput() {
        Random random = new Random(1);
        List<Consumer<byte[]>> readers = List.of(PKI::readCsr, PKI::readCertificates, PrivateKeys::read);
        int refused = 0;
        for (byte[] sample : List.of(DER, CLEAN.getBytes(UTF_8), CHAIN.get(0).toArray(), KEY)) {
            for (int round = 0; round < 1000; round++) {
                byte[] damaged = sample.clone();
                for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                    damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
                }
                for (Consumer<byte[]> reader : readers) {
                    try {
                        reader.accept(damaged);
                    } catch (InvalidInputException e) {
                        refused++;
                    }
                }
            }
        }
        // Two readers in three refuse even the whole sample; damage must be told apart from that.
        assertThat(refused).isBetween(8_500, 11_900);
    }

    private static Arguments wrong(String text, String cause) {
        return Arguments.of(text.getBytes(UTF_8), cause);
    }
}
