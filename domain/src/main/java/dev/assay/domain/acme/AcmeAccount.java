package dev.assay.domain.acme;

import dev.assay.domain.grant.Grants;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Handles;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Uuids;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;

/**
 * What an operator gives to ACME clients: the external account of RFC 8555, section 7.3.4. Any number of clients may
 * register under it.
 *
 * @param id also the key id of the binding
 * @param sealedKey the binding's MAC key, encrypted under the master key
 */
public record AcmeAccount(UUID id, String name, Terms terms, boolean enabled, Bytes sealedKey, Instant createdAt) {
    /** For a client that needs a binding. */
    public static final String HOW_TO_BIND = "an operator makes one with 'assay acme-account add'";

    /**
     * What the account's clients may ask for, and how.
     *
     * @param challenges whether they must also prove control of each name
     * @param options what every order carries, since ACME cannot ask for it
     */
    public record Terms(Grants grants, boolean challenges, OrderOptions options) {
        @Override
        public String toString() {
            return "grants %s, %s challenges, days %s, CA %s, CT %s"
                    .formatted(
                            grants.entries(),
                            challenges ? "with" : "without",
                            Objects.toString(options.validityDays(), "default"),
                            Objects.toString(options.certificateAuthority(), "default"),
                            options.certificateTransparency() ? "on" : "off");
        }
    }

    public AcmeAccount {
        Handles.checked("ACME account name", name);
        if (Uuids.parse(name).isPresent()) {
            throw new InvalidInputException("an ACME account's name must not look like a UUID");
        }
    }

    public static String sealContext(UUID id) {
        return "acme-binding:" + id;
    }

    public AcmeAccount withTerms(Terms other) {
        return new AcmeAccount(id, name, other, enabled, sealedKey, createdAt);
    }

    public AcmeAccount withEnabled(boolean on) {
        return new AcmeAccount(id, name, terms, on, sealedKey, createdAt);
    }

    public AcmeAccount withSealedKey(Bytes other) {
        return new AcmeAccount(id, name, terms, enabled, other, createdAt);
    }
}
