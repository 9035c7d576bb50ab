package dev.assay.adapters.http.portal.issuance;

import dev.assay.domain.certificate.IssuerKey;
import dev.assay.ports.in.authority.ManageAuthorities;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a CA's page offers to revoke. The use case decides; this only leaves out what it would refuse. */
public final class RevocableKeys {
    private RevocableKeys() {}

    /** Labels by key id. The empty id stands for the whole CA. */
    public static Map<String, String> of(ManageAuthorities.Described ca) {
        Map<String, String> choices = new LinkedHashMap<>();
        if (!inService(ca) && ca.hierarchy().revocationOf(ca.key().id()) == null) {
            choices.put("", "The whole CA");
            if (!ca.retired().isEmpty()) {
                choices.put(ca.key().id(), "Present key " + ca.key().id());
            }
        }
        for (IssuerKey old : ca.retired()) {
            if (ca.hierarchy().revocationOf(old.id()) == null) {
                choices.put(old.id(), "Retired key " + old.id());
            }
        }
        return choices;
    }

    /** Whether the server cannot do without the CA's present key. */
    public static boolean inService(ManageAuthorities.Described ca) {
        return ca.authority().byDefault() || ca.authority().id().equals(ManageAuthorities.FOUNDING_ID);
    }
}
