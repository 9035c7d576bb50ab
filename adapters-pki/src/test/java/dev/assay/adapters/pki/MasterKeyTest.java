package dev.assay.adapters.pki;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MasterKeyTest {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final Secret TEXT = MasterKey.generate(RANDOM);
    private static final MasterKey KEY = MasterKey.parse(TEXT);
    private static final Bytes PLAIN = Bytes.of("a CA's key".getBytes(UTF_8));

    @Test
    void opensWhatItSealedEvenAfterTheKeyWasSavedWithALineEnd() {
        Bytes sealed = KEY.seal(PLAIN, "ca:1");

        assertThat(MasterKey.parse(new Secret(TEXT.reveal() + "\r\n")).open(sealed, "ca:1"))
                .isEqualTo(PLAIN);
        assertThat(KEY.seal(PLAIN, "ca:1")).isNotEqualTo(sealed);
    }

    @Test
    void opensTheStoredLayoutOfVersionOne() {
        MasterKey zeros = MasterKey.parse(new Secret(Base64.getEncoder().encodeToString(new byte[32])));
        Bytes stored = Bytes.of(HexFormat.of()
                .parseHex("01000102030405060708090a0be9eb7013278eaf92a701af0c0e5909e8e20f0ebc17b187dcf280"));

        assertThat(zeros.open(stored, "ca:1")).isEqualTo(PLAIN);
    }

    @Test
    void refusesAnotherKeyAnotherRowAndEveryChangedByte() {
        Bytes sealed = KEY.seal(PLAIN, "ca:1");

        assertThatThrownBy(() -> MasterKey.parse(MasterKey.generate(RANDOM)).open(sealed, "ca:1"))
                .hasMessageContaining("another master key");
        assertThatThrownBy(() -> KEY.open(sealed, "ca:2")).isInstanceOf(InvalidInputException.class);
        for (int i = 0; i < sealed.length(); i++) {
            byte[] changed = sealed.toArray();
            changed[i] ^= 1;
            assertThatThrownBy(() -> KEY.open(Bytes.of(changed), "ca:1")).isInstanceOf(InvalidInputException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hunter2!", "c2hvcnQ="})
    void aWrongKeyIsRefusedAndNotQuoted(String text) {
        assertThatThrownBy(() -> MasterKey.parse(new Secret(text)))
                .hasMessageContaining("32 bytes in base64")
                .hasMessageNotContaining(text);
    }
}
