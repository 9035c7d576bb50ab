package dev.assay.courier.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.courier.api.ApiSettings;
import dev.assay.courier.api.Endpoints;
import dev.assay.courier.api.HttpProxy;
import dev.assay.courier.auth.SavedCertificates;
import dev.assay.domain.text.Bytes;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** The {@code api} section. */
final class ApiSection {
    private ApiSection() {}

    static ApiSettings read(YamlNode api) {
        api.allowOnly("base_url", "bridge", "uuid", "ca_file", "ca_pem", "timeout_seconds", "retries", "wait_seconds");
        return new ApiSettings(
                api.get("base_url").parse(Endpoints::base),
                roots(api),
                Duration.ofSeconds(api.find("timeout_seconds")
                        .map(value -> value.integer(1, 3600))
                        .orElse(30)),
                api.find("retries").map(value -> value.integer(0, 10)).orElse(3),
                Duration.ofSeconds(api.find("wait_seconds")
                        .map(value -> value.integer(0, 86_400))
                        .orElse(60)),
                api.find("bridge")
                        .map(value -> bridge(value, api.get("base_url")))
                        .orElse(null));
    }

    private static HttpProxy bridge(YamlNode bridge, YamlNode baseUrl) {
        if (!baseUrl.parse(Endpoints::base).getScheme().equals("https")) {
            throw bridge.error("needs a base_url that starts with https://, since a Bridge carries only TLS");
        }
        return bridge.parse(HttpProxy::ofBridge);
    }

    private static Supplier<List<Bytes>> roots(YamlNode api) {
        YamlNode file = api.get("ca_file");
        YamlNode inline = api.get("ca_pem");
        if (file.isAbsent()) {
            return inline.isAbsent()
                    ? List::of
                    : SavedCertificates.parsed(inline, inline.word().getBytes(UTF_8));
        }
        if (!inline.isAbsent()) {
            throw inline.error("cannot stand beside ca_file; keep one");
        }
        return SavedCertificates.in(file);
    }
}
