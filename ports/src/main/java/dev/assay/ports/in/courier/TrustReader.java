package dev.assay.ports.in.courier;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.courier.AuthMethod;
import dev.assay.domain.courier.CertificateTrust;
import dev.assay.domain.courier.ClientSecretTrust;
import dev.assay.domain.courier.FederatedTrust;
import dev.assay.domain.courier.Pin;
import dev.assay.domain.courier.Pins;
import dev.assay.domain.courier.Trust;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;
import dev.assay.ports.out.identity.TokenVerifier;
import dev.assay.ports.out.pki.PkiReader;
import java.net.URI;
import java.security.SecureRandom;
import java.time.Clock;

/** Turns an administrator's values into the trust of a courier's record, or says what is missing. It asks no provider. */
public final class TrustReader {
    private final URI serverUrl;
    private final TokenVerifier verifier;
    private final PkiReader reader;
    private final Clock clock;
    private final SecureRandom random;

    public TrustReader(URI serverUrl, TokenVerifier verifier, PkiReader reader, Clock clock, SecureRandom random) {
        this.serverUrl = serverUrl;
        this.verifier = verifier;
        this.reader = reader;
        this.clock = clock;
        this.random = random;
    }

    /** The secret is used only if the method takes one. */
    Trust read(AuthMethod method, Pins pins, Secret secret) {
        if (method == AuthMethod.CLIENT_SECRET) {
            pins.allowOnly(method);
            return ClientSecretTrust.of(secret, random);
        }
        if (method == AuthMethod.CERTIFICATE) {
            pins.allowOnly(method, Pin.CERTIFICATE);
            return certificate(pins.required(method, Pin.CERTIFICATE));
        }
        FederatedTrust trust = FederatedTrust.of(method, pins, serverUrl.toString());
        trust.keys(null).ifPresent(verifier::validate);
        return trust;
    }

    private Trust certificate(String pem) {
        try {
            return CertificateTrust.of(
                    reader.readCertificates(pem.getBytes(UTF_8)).get(0), clock.instant());
        } catch (InvalidInputException e) {
            throw e.at(Pin.CERTIFICATE.toString());
        }
    }
}
