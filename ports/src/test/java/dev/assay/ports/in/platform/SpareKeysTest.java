package dev.assay.ports.in.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.pki.KeyGenerator;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SpareKeysTest {
    @Test
    void aKeyIsHandedOutAgainOnlyAfterItIsGivenBack() {
        AtomicInteger made = new AtomicInteger();
        SpareKeys keys = new SpareKeys(algorithm -> {
            Bytes number = Bytes.of(new byte[] {(byte) made.incrementAndGet()});
            return new KeyGenerator.Generated(new SubjectKey.Ed25519(number, number), number);
        });
        KeyGenerator.Generated first = keys.take(KeyAlgorithm.RSA_4096);
        keys.giveBack(KeyAlgorithm.RSA_4096, first);

        assertThat(keys.take(KeyAlgorithm.EC_P256)).isNotEqualTo(first);
        assertThat(keys.take(KeyAlgorithm.RSA_4096)).isEqualTo(first);
        assertThat(keys.take(KeyAlgorithm.RSA_4096)).isNotEqualTo(first);
        assertThat(made).hasValue(3);
    }
}
