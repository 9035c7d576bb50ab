package dev.assay.adapters.http.challenge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.acme.Challenge;
import dev.assay.domain.acme.ChallengeSettings;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.identifier.NameCleaner;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code http-01} (RFC 8555, section 8.3). Every hop of a redirect is held to the same ports and addresses. */
final class Http01 {
    private static final int MOST_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 307, 308);

    private final Dialer dialer;
    private final ChallengeSettings settings;

    Http01(Dialer dialer, ChallengeSettings settings) {
        this.dialer = dialer;
        this.settings = settings;
    }

    void validate(Challenge challenge, Deadline deadline) {
        String host = challenge.host().contains(":") ? "[" + challenge.host() + "]" : challenge.host();
        URI first = URI.create("http://" + host + (settings.httpPort() == 80 ? "" : ":" + settings.httpPort())
                + "/.well-known/acme-challenge/" + challenge.token());
        URI url = first;
        HttpAnswer answer = get(url, deadline);
        for (int redirects = 0; REDIRECTS.contains(answer.status()); redirects++) {
            if (redirects == MOST_REDIRECTS) {
                throw ProblemType.CONNECTION.because(
                        first + " redirects past the limit of " + MOST_REDIRECTS + " times");
            }
            url = next(url, answer.location(), first);
            answer = get(url, deadline);
        }
        if (answer.status() != 200) {
            throw ProblemType.UNAUTHORIZED.because(
                    first + " was answered with status " + answer.status() + ", not 200");
        }
        if (answer.isTooLong()) {
            throw ProblemType.INCORRECT_RESPONSE.because(
                    "the body at " + first + " is past the limit of " + HttpAnswer.MAX_BODY_BYTES + " bytes");
        }
        if (!answer.body().stripTrailing().equals(challenge.keyAuthorization())) {
            throw ProblemType.INCORRECT_RESPONSE.because(
                    "the body at " + first + " is not the key authorization " + challenge.keyAuthorization());
        }
    }

    private URI next(URI from, @Nullable String location, URI first) {
        URI to;
        try {
            to = location == null ? null : from.resolve(new URI(new URI(location).toASCIIString()));
        } catch (URISyntaxException e) {
            to = null;
        }
        if (to == null
                || to.getHost() == null
                || to.getRawUserInfo() != null
                || !(isTls(to) || "http".equalsIgnoreCase(to.getScheme()))) {
            throw ProblemType.CONNECTION.because(
                    first + " redirects to something other than a plain http or https URL");
        }
        if (to.getPort() != -1 && to.getPort() != portOf(to)) {
            throw ProblemType.CONNECTION.because("%s redirects to port %d; only %d (http) and %d (https) are followed"
                    .formatted(first, to.getPort(), settings.httpPort(), settings.tlsPort()));
        }
        return to;
    }

    private HttpAnswer get(URI url, Deadline deadline) {
        String host = NameCleaner.clean(url.getHost().replace("[", "").replace("]", ""));
        String target = (url.getRawPath().isEmpty() ? "/" : url.getRawPath())
                + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery());
        String request = "GET " + target + " HTTP/1.1\r\nHost: " + url.getRawAuthority()
                + "\r\nUser-Agent: Assay ACME validation\r\nAccept: */*\r\nConnection: close\r\n\r\n";
        return dialer.call(host, portOf(url), deadline, plain -> {
            String serverName = IpAddress.parse(host) == null ? host : null;
            Socket socket = isTls(url) ? UnverifiedTls.over(plain, serverName, "http/1.1") : plain;
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return HttpAnswer.read(socket.getInputStream());
        });
    }

    private int portOf(URI url) {
        return isTls(url) ? settings.tlsPort() : settings.httpPort();
    }

    private static boolean isTls(URI url) {
        return "https".equalsIgnoreCase(url.getScheme());
    }
}
