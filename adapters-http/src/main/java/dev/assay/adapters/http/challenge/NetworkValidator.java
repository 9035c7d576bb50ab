package dev.assay.adapters.http.challenge;

import dev.assay.domain.acme.Challenge;
import dev.assay.domain.acme.ChallengeSettings;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.acme.Reach;
import dev.assay.ports.out.acme.ChallengeValidator;
import java.time.Duration;
import java.util.List;

/** Validates each type of challenge that the server offers. */
public final class NetworkValidator implements ChallengeValidator {
    private final Dns dns;
    private final Http01 http;
    private final TlsAlpn01 tls;
    private final Duration timeLimit;

    public NetworkValidator(ChallengeSettings settings, Dns dns, Duration timeLimit) {
        Dialer dialer = new Dialer(dns, new Reach(settings.allowLoopback()));
        this.dns = dns;
        this.http = new Http01(dialer, settings);
        this.tls = new TlsAlpn01(dialer, settings.tlsPort());
        this.timeLimit = timeLimit;
    }

    @Override
    public void validate(Challenge challenge) {
        Deadline deadline = Deadline.after(timeLimit);
        switch (challenge.type()) {
            case HTTP_01 -> http.validate(challenge, deadline);
            case TLS_ALPN_01 -> tls.validate(challenge, deadline);
            case DNS_01, DNS_ACCOUNT_01 -> validateRecord(challenge, deadline);
            default -> throw ProblemType.MALFORMED.because(challenge.type() + " cannot be validated");
        }
    }

    /** RFC 8555, section 8.4. */
    private void validateRecord(Challenge challenge, Deadline deadline) {
        List<String> found = dns.texts(challenge.recordName(), deadline);
        if (found.isEmpty()) {
            throw ProblemType.DNS.because(challenge.recordName() + " has no TXT record");
        }
        if (!found.contains(challenge.recordValue())) {
            throw ProblemType.INCORRECT_RESPONSE.because("%s has %d TXT record(s), but not %s"
                    .formatted(challenge.recordName(), found.size(), challenge.recordValue()));
        }
    }
}
