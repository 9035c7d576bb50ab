package dev.assay.adapters.yaml.config;

import dev.assay.adapters.yaml.text.WebUrl;
import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.certificate.CertificateAuthority;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Keywords;
import dev.assay.domain.text.Secret;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The {@code upstream_cas} setting. No error repeats a key. */
final class UpstreamsSection {
    private static final List<String> TSIG_ALGORITHMS = List.of("hmac-sha256", "hmac-sha384", "hmac-sha512");
    private static final int LONGEST_NAME = 253;
    private static final int PROPAGATION_SECONDS = 30;
    private static final int LONGEST_PROPAGATION_SECONDS = 1800;

    private UpstreamsSection() {}

    static List<UpstreamSettings> read(YamlNode section) {
        Set<String> taken = new HashSet<>();
        List<UpstreamSettings> upstreams = new ArrayList<>();
        for (YamlNode entry : section.list()) {
            UpstreamSettings upstream = upstream(entry);
            if (taken.contains(upstream.id()) || taken.contains(upstream.name())) {
                throw entry.error("an earlier CA has the same id or name");
            }
            taken.addAll(List.of(upstream.id(), upstream.name()));
            upstreams.add(upstream);
        }
        return upstreams;
    }

    private static UpstreamSettings upstream(YamlNode entry) {
        entry.allowOnly("id", "name", "directory", "ca_file", "email", "agree_to_terms", "eab", "dns");
        String id = entry.required("id").word();
        String name = entry.find("name").map(YamlNode::word).orElse(id);
        entry.within(() -> {
            CertificateAuthority.check(id, name);
            return id;
        });
        Optional<YamlNode> dns = entry.find("dns");
        return new UpstreamSettings(
                id,
                name,
                directory(entry.required("directory")),
                entry.find("ca_file").map(YamlNode::filePath).orElse(null),
                entry.find("email").map(YamlNode::word).orElse(null),
                entry.find("agree_to_terms").map(YamlNode::bool).orElse(false),
                entry.find("eab").map(UpstreamsSection::binding).orElse(null),
                dns.map(UpstreamsSection::dns).orElse(null),
                Duration.ofSeconds(dns.flatMap(section -> section.find("propagation_seconds"))
                        .map(value -> value.integer(0, LONGEST_PROPAGATION_SECONDS))
                        .orElse(PROPAGATION_SECONDS)));
    }

    private static URI directory(YamlNode value) {
        URI url = value.parse(WebUrl::parse);
        if (!url.getScheme().equals("https")) {
            throw value.error("must start with https://");
        }
        return url;
    }

    private static UpstreamSettings.Binding binding(YamlNode eab) {
        eab.allowOnly("key_id", "hmac_key");
        return new UpstreamSettings.Binding(
                eab.required("key_id").word(),
                new Secret(Base64.getUrlEncoder().withoutPadding().encodeToString(key(eab.required("hmac_key")))));
    }

    private static UpstreamSettings.Dns dns(YamlNode dns) {
        dns.allowOnly("rfc2136", "hook", "propagation_seconds");
        if (dns.find("rfc2136").isPresent() == dns.find("hook").isPresent()) {
            throw dns.error("needs either rfc2136 or hook");
        }
        return dns.find("hook").isPresent() ? hook(dns.get("hook")) : updates(dns.get("rfc2136"));
    }

    private static UpstreamSettings.Dns hook(YamlNode hook) {
        List<String> command = new ArrayList<>(hook.texts());
        if (command.isEmpty()) {
            throw hook.error("needs a program");
        }
        command.set(0, hook.list().get(0).filePath().toString());
        return new UpstreamSettings.Hook(command);
    }

    private static UpstreamSettings.Dns updates(YamlNode section) {
        section.allowOnly("server", "key_name", "key_algorithm", "key_secret");
        String algorithm = section.find("key_algorithm")
                .map(value -> Ascii.fold(value.word()).replaceFirst("\\.$", ""))
                .orElse(TSIG_ALGORITHMS.get(0));
        if (!TSIG_ALGORITHMS.contains(algorithm)) {
            throw section.get("key_algorithm").error(Keywords.unknown("TSIG algorithm", algorithm, TSIG_ALGORITHMS));
        }
        return new UpstreamSettings.Updates(
                section.required("server")
                        .parse(text -> ListenAddress.parse(text.matches(".*:[0-9]+") ? text : text + ":53")),
                keyName(section.required("key_name")),
                algorithm,
                new Secret(Base64.getEncoder().encodeToString(key(section.required("key_secret")))));
    }

    private static String keyName(YamlNode value) {
        String name = value.word();
        if (name.length() > LONGEST_NAME || !name.matches("[^.]{1,63}(\\.[^.]{1,63})*\\.?")) {
            throw value.error("expected the key's name as the DNS server has it, in the form of a domain");
        }
        return name;
    }

    private static byte[] key(YamlNode value) {
        try {
            return Base64.getDecoder().decode(value.word().replace('-', '+').replace('_', '/'));
        } catch (IllegalArgumentException notBase64) {
            throw value.error("expected a key in base64");
        }
    }
}
