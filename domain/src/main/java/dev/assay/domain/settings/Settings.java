package dev.assay.domain.settings;

import dev.assay.domain.courier.AuthMethod;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The organisation's settings.
 *
 * @param chosen those that an administrator has set; the rest have their defaults
 */
public record Settings(Map<Setting, Boolean> chosen) {
    public Settings {
        chosen = Collections.unmodifiableMap(new TreeMap<>(chosen));
    }

    public boolean isOn(Setting setting) {
        return chosen.getOrDefault(setting, setting.byDefault());
    }

    /** The setting that forbids the method, if one does. */
    public Optional<Setting> forbidding(AuthMethod method) {
        Optional<Setting> governing = switch (method) {
            case CERTIFICATE -> Optional.of(Setting.CERTIFICATE_AUTHENTICATION);
            case CLIENT_SECRET -> Optional.of(Setting.CLIENT_SECRET_AUTHENTICATION);
            case SPIFFE, AZURE_JWT, AZURE_ARC, AWS_OIDC, OIDC_JWT -> Optional.empty();
        };
        return governing.filter(setting -> !isOn(setting));
    }
}
