package dev.assay.domain.acme;

import dev.assay.domain.identifier.Identifier;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A client's order (RFC 8555, section 7.1.3). Finalizing it places an ordinary order, which then tells its state.
 *
 * @param expires also of its authorizations
 * @param replaces the certificate that it renews (RFC 9773)
 * @param placedId the ordinary order, where it is known
 */
public record AcmeOrder(
        UUID id,
        UUID registrationId,
        Instant expires,
        List<Authorization> authorizations,
        @Nullable RenewalId replaces,
        @Nullable UUID placedId) {

    public AcmeOrder {
        authorizations = List.copyOf(authorizations);
    }

    public List<Identifier> identifiers() {
        return authorizations.stream().map(Authorization::identifier).toList();
    }

    /** The state for as long as it is not finalized. */
    public AcmeStatus statusBeforeFinalize(Instant now) {
        AcmeStatus status = AcmeStatus.READY;
        for (int i = 0; i < authorizations.size(); i++) {
            AcmeStatus each = authorizationStatus(i, now);
            if (each == AcmeStatus.PENDING) {
                status = each;
            } else if (each != AcmeStatus.VALID) {
                return AcmeStatus.INVALID;
            }
        }
        return status;
    }

    public AcmeStatus authorizationStatus(int index, Instant now) {
        AcmeStatus stored = authorizations.get(index).status();
        boolean live = stored == AcmeStatus.PENDING || stored == AcmeStatus.VALID;
        return live && !now.isBefore(expires) ? AcmeStatus.EXPIRED : stored;
    }

    public AcmeOrder with(int index, UnaryOperator<Authorization> change) {
        List<Authorization> changed = new ArrayList<>(authorizations);
        changed.set(index, change.apply(changed.get(index)));
        return new AcmeOrder(id, registrationId, expires, changed, replaces, placedId);
    }

    public AcmeOrder placedAs(UUID order) {
        return new AcmeOrder(id, registrationId, expires, authorizations, replaces, order);
    }
}
