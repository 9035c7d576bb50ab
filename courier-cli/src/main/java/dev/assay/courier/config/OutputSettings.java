package dev.assay.courier.config;

import dev.assay.courier.install.Access;
import dev.assay.domain.text.Secret;
import dev.assay.domain.text.Sha256;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where and how a certificate is written. */
public record OutputSettings(
        Path directory, Access access, @Nullable Pkcs12 pkcs12) {

    /** A key store beside the PEM files. */
    public record Pkcs12(String file, Secret password, String alias) {}

    /** Changes when the files must be written again. It covers the password, so it is salted and kept private. */
    public String fingerprint(String salt) {
        String store = pkcs12 == null
                ? ""
                : String.join(
                        "\n", pkcs12.file(), pkcs12.alias(), pkcs12.password().reveal());
        return Sha256.hex(String.join("\n", salt, access.description(), store));
    }
}
