package dev.assay.adapters.pki;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.domain.text.Bytes;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HmacSha256Test {
    @Test
    void itAgreesWithOpenssl(@TempDir Path directory) {
        Openssl openssl = new Openssl(directory);
        openssl.write("message", "a nonce");

        byte[] mac = new HmacSha256().of(Bytes.of("shared".getBytes(UTF_8)), "a nonce".getBytes(UTF_8));

        assertThat(openssl.run("dgst -r -sha256 -hmac shared message"))
                .startsWith(HexFormat.of().formatHex(mac) + " ");
    }
}
