package dev.assay.adapters.yaml.config;

import dev.assay.adapters.yaml.text.WebUrl;
import dev.assay.adapters.yaml.text.YamlNode;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * What assay.yaml says about revocation, Certificate Transparency and other CAs.
 *
 * @param revocationUrl what certificates name as the address of CRLs and OCSP
 */
public record AuthoritySettings(@Nullable URI revocationUrl) {
    public static final AuthoritySettings DEFAULTS = new AuthoritySettings(null);

    static AuthoritySettings read(YamlNode root) {
        return new AuthoritySettings(root.find("revocation_url")
                .map(value -> value.parse(WebUrl::base))
                .orElse(null));
    }
}
