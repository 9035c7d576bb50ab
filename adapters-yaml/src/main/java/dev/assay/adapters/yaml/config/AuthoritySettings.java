package dev.assay.adapters.yaml.config;

import dev.assay.adapters.yaml.text.WebUrl;
import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.certificate.TransparencyLog;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What assay.yaml says about revocation, Certificate Transparency and other CAs.
 *
 * @param revocationUrl what certificates name as the address of CRLs and OCSP
 * @param requiredScts how many of the logs must answer
 */
public record AuthoritySettings(
        @Nullable URI revocationUrl, List<TransparencyLog> logs, int requiredScts, List<UpstreamSettings> upstreams) {

    public static final AuthoritySettings DEFAULTS = new AuthoritySettings(null, List.of(), 0, List.of());

    private static final int USUAL_SCTS = 2;

    static AuthoritySettings read(YamlNode root) {
        List<TransparencyLog> logs = root.find("ct_logs").map(LogsSection::read).orElse(List.of());
        return new AuthoritySettings(
                root.find("revocation_url")
                        .map(value -> value.parse(WebUrl::base))
                        .orElse(null),
                logs,
                root.find("ct_required_scts")
                        .map(value -> required(value, logs.size()))
                        .orElse(Math.min(USUAL_SCTS, logs.size())),
                root.find("upstream_cas").map(UpstreamsSection::read).orElse(List.of()));
    }

    private static int required(YamlNode value, int logs) {
        int required = value.integer(1, Integer.MAX_VALUE);
        if (required > logs) {
            throw value.error("%d SCTs cannot come from the %d logs of ct_logs".formatted(required, logs));
        }
        return required;
    }
}
