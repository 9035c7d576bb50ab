package dev.assay.domain.settings;

import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Keywords;

/** The catalogue of the organisation's settings. A new one is a line here. */
public enum Setting {
    CERTIFICATE_AUTHENTICATION(true, "Couriers may authenticate with an X.509 certificate"),
    CLIENT_SECRET_AUTHENTICATION(true, "Couriers may authenticate with a client id and secret");

    private final boolean byDefault;
    private final String description;

    Setting(boolean byDefault, String description) {
        this.byDefault = byDefault;
        this.description = description;
    }

    public static Setting parse(String word) {
        return Keywords.parse(Setting.class, "setting", word);
    }

    public boolean byDefault() {
        return byDefault;
    }

    public String description() {
        return description;
    }

    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
