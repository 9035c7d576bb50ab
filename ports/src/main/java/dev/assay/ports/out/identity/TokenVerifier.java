package dev.assay.ports.out.identity;

import dev.assay.domain.courier.Claims;
import dev.assay.domain.courier.KeyLocation;
import dev.assay.domain.text.Secret;

/** Reads and verifies JWTs. A token that fails is a {@link BadProofException}. */
public interface TokenVerifier {
    /** What the token says, which nobody has vouched for yet. */
    Claims claimed(Secret token);

    /** Returns only if one of those keys signed the token, with an algorithm that fits it. */
    void verifySignature(Secret token, KeyLocation keys);

    /** Throws {@link InvalidInputException} for an inline key set that could verify nothing. It fetches nothing. */
    void validate(KeyLocation keys);
}
