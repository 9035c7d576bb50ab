package dev.assay.adapters.http.outbound.upstream;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.text.Printable;
import dev.assay.ports.out.peer.PeerException;
import dev.assay.ports.out.peer.Waiter;
import java.io.IOException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shredzone.acme4j.AcmeJsonResource;
import org.shredzone.acme4j.Problem;
import org.shredzone.acme4j.exception.AcmeException;
import org.shredzone.acme4j.exception.AcmeLazyLoadingException;
import org.shredzone.acme4j.exception.AcmeNetworkException;
import org.shredzone.acme4j.exception.AcmeProtocolException;
import org.shredzone.acme4j.exception.AcmeServerException;

/** Runs and repeats calls to one upstream CA, and puts each failure in words as a {@link PeerException}. */
final class Exchanges {

    private static final Duration FIRST_POLL = Duration.ofMillis(250);
    private static final Duration SLOWEST_POLL = Duration.ofMinutes(1);
    private static final int POLLS = 10;

    private final String ca;
    private final UpstreamAccount account;

    interface Call<T> {
        T run() throws AcmeException, IOException;
    }

    Exchanges(String caId, UpstreamAccount account) {
        this.ca = "the upstream CA " + caId;
        this.account = account;
    }

    <T> T call(Call<T> call) {
        try {
            return call.run();
        } catch (AcmeException | AcmeLazyLoadingException | AcmeProtocolException | IOException e) {
            Throwable failure = e instanceof AcmeLazyLoadingException ? requireNonNull(e.getCause()) : e;
            if (UpstreamAccount.isProblem(failure, "accountDoesNotExist")) {
                account.forget();
            }
            String problem = ca + " " + explained(failure);
            throw isTemporary(failure) ? PeerException.temporary(problem, e) : PeerException.permanent(problem, e);
        }
    }

    /** Fetches the resource at growing intervals, or as the CA asks, until it is done. */
    void await(AcmeJsonResource resource, Supplier<Boolean> done, Waiter waiter) throws AcmeException {
        Duration wait = FIRST_POLL;
        for (int poll = 0; !done.get(); poll++) {
            if (poll == POLLS) {
                throw stillWorking();
            }
            waiter.pause(Collections.min(List.of(wait, SLOWEST_POLL)));
            Duration asked = resource.fetch()
                    .map(at -> Duration.between(Instant.now(), at))
                    .orElse(Duration.ZERO);
            wait = Collections.max(List.of(asked, FIRST_POLL.multipliedBy(2L << poll)));
        }
    }

    PeerException stillWorking() {
        return PeerException.temporary(ca + " is still working on the order", null);
    }

    PeerException refused(String what, Optional<Problem> problem) {
        return PeerException.permanent(
                ca + " " + what
                        + problem.map(cause -> ": " + Printable.quoted(cause.toString()))
                                .orElse(""),
                null);
    }

    /** Only an ACME problem is a refusal: anything else may be a proxy's page or an outage. */
    static boolean isTemporary(Throwable failure) {
        if (failure instanceof PeerException known) {
            return known.isTemporary();
        }
        return !(failure instanceof AcmeServerException)
                || Stream.of("serverInternal", "rateLimited", "badNonce", "accountDoesNotExist")
                        .anyMatch(type -> UpstreamAccount.isProblem(failure, type));
    }

    private String explained(Throwable failure) {
        if (!(failure instanceof AcmeNetworkException)) {
            return "failed: " + Printable.quoted(String.valueOf(failure.getMessage()));
        }
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        String why = Objects.requireNonNullElse(cause.getMessage(), "no connection was made");
        if (Stream.iterate(cause, Objects::nonNull, Throwable::getCause)
                .anyMatch(CertificateException.class::isInstance)) {
            why = "its TLS certificate is not trusted; see the setting ca_file (" + why + ")";
        }
        return "cannot be reached at " + account.directory().getAuthority() + ": " + why;
    }
}
