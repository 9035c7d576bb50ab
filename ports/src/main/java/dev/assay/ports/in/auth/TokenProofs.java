package dev.assay.ports.in.auth;

import dev.assay.domain.courier.AwsTrust;
import dev.assay.domain.courier.BadProofException;
import dev.assay.domain.courier.Claims;
import dev.assay.domain.courier.FederatedTrust;
import dev.assay.domain.courier.KeyLocation;
import dev.assay.domain.text.Secret;
import dev.assay.ports.out.identity.SecurityTokenService;
import dev.assay.ports.out.identity.TokenVerifier;
import java.time.Instant;
import java.util.Optional;

/** Checks the tokens of the federated methods. */
public final class TokenProofs {
    private final TokenVerifier verifier;
    private final SecurityTokenService sts;

    public TokenProofs(TokenVerifier verifier, SecurityTokenService sts) {
        this.verifier = verifier;
        this.sts = sts;
    }

    /** The claims come first, so that a token which could not pass anyway makes the server call nobody. */
    void check(FederatedTrust trust, Proof proof, Instant now) {
        Secret token = proof.token();
        if (token == null) {
            throw new BadProofException("no token was sent");
        }
        if (trust instanceof AwsTrust aws) {
            aws.checkSentRole(proof.roleArn());
        }
        Claims claims = verifier.claimed(token);
        trust.check(claims, now);
        Optional<KeyLocation> keys = trust.keys(claims.issuer());
        if (keys.isEmpty() && trust instanceof AwsTrust aws) {
            aws.check(sts.vouchFor(token, aws));
        } else {
            verifier.verifySignature(token, keys.orElseThrow());
        }
    }
}
