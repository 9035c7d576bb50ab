package dev.assay.ports.out.identity;

import dev.assay.domain.courier.AwsTrust;
import dev.assay.domain.text.Secret;

/** AWS STS. */
public interface SecurityTokenService {
    /** Asks whether the token may assume the record's role. A refusal is a {@link BadProofException}. */
    AwsTrust.Vouched vouchFor(Secret token, AwsTrust trust);
}
