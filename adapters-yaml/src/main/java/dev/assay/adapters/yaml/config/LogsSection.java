package dev.assay.adapters.yaml.config;

import dev.assay.adapters.yaml.text.WebUrl;
import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.certificate.TransparencyLog;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The {@code ct_logs} setting. */
final class LogsSection {
    private LogsSection() {}

    static List<TransparencyLog> read(YamlNode section) {
        Map<Bytes, TransparencyLog> logs = new LinkedHashMap<>();
        for (YamlNode entry : section.list()) {
            entry.allowOnly("url", "key");
            Bytes key = entry.required("key").parse(LogsSection::key);
            if (logs.put(key, new TransparencyLog(entry.required("url").parse(WebUrl::base), key)) != null) {
                throw entry.error("an earlier log has the same key, and one log cannot count twice");
            }
        }
        return List.copyOf(logs.values());
    }

    private static Bytes key(String text) {
        String base64 = text.replaceAll("-----(BEGIN|END) PUBLIC KEY-----|\\s", "");
        return Stream.of("EC", "RSA")
                .flatMap(algorithm -> key(base64, algorithm).stream())
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInputException("expected the log's ECDSA or RSA public key, in base64 or PEM"));
    }

    private static Optional<Bytes> key(String base64, String algorithm) {
        try {
            X509EncodedKeySpec encoded =
                    new X509EncodedKeySpec(Base64.getDecoder().decode(base64));
            return Optional.of(Bytes.of(
                    KeyFactory.getInstance(algorithm).generatePublic(encoded).getEncoded()));
        } catch (GeneralSecurityException | IllegalArgumentException notOfThisKind) {
            return Optional.empty();
        }
    }
}
