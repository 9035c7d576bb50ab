package dev.assay.adapters.yaml.config;

import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.access.Networks;
import dev.assay.domain.access.TrustedProxies;
import dev.assay.domain.courier.KeyLocation;
import dev.assay.domain.text.Printable;
import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The settings that bear on who a caller is.
 *
 * @param stsUrl stands in for every region's AWS STS
 */
public record AuthenticationSettings(
        TrustedProxies proxies, @Nullable URI stsUrl) {
    public static final AuthenticationSettings DEFAULTS = new AuthenticationSettings(TrustedProxies.NONE, null);

    private static final String STS_VARIABLE = "AWS_ENDPOINT_URL_STS";

    /** Reads {@code trusted_proxies} and {@code aws_sts_url}. */
    static AuthenticationSettings read(YamlNode root, Map<String, String> environment) {
        String variable = environment.getOrDefault(STS_VARIABLE, "").strip();
        URI sts = root.find("aws_sts_url")
                .map(url -> url.parse(text -> KeyLocation.protectedUrl("it", text.strip())))
                .orElseGet(() -> variable.isEmpty() ? null : KeyLocation.protectedUrl(STS_VARIABLE, variable));
        return new AuthenticationSettings(proxies(root.get("trusted_proxies")), sts);
    }

    private static TrustedProxies proxies(YamlNode section) {
        if (!section.isMapping()) {
            return new TrustedProxies(networks(section), null);
        }
        section.allowOnly("addresses", "client_certificate");
        return new TrustedProxies(
                networks(section.required("addresses")),
                section.find("client_certificate")
                        .map(AuthenticationSettings::header)
                        .orElse(null));
    }

    static Networks networks(YamlNode list) {
        return new Networks(list.each(Networks::entry));
    }

    private static TrustedProxies.CertificateHeader header(YamlNode section) {
        TrustedProxies.Format format =
                section.allowOnly("format", "header").get("format").keyword(TrustedProxies.Format.class, "format");
        String name = section.find("header").map(YamlNode::word).orElse(format.usualHeader());
        if (!name.matches("[A-Za-z0-9_-]+")) {
            throw section.get("header").error(Printable.quoted(name) + " is not a header's name");
        }
        return new TrustedProxies.CertificateHeader(name, format);
    }
}
