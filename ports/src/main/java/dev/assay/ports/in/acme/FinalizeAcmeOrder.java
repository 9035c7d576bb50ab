package dev.assay.ports.in.acme;

import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.AcmeException;
import dev.assay.domain.acme.AcmeOrder;
import dev.assay.domain.acme.AcmeStatus;
import dev.assay.domain.acme.Denial;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.acme.RenewalId;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.order.KeySource;
import dev.assay.domain.order.Order;
import dev.assay.domain.order.Submission;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.San;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.scope.Name;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Printable;
import dev.assay.ports.in.order.PlaceOrder;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays the CSR of a ready order before the policy gate. A refusal that a better CSR could mend leaves it ready. */
public final class FinalizeAcmeOrder {
    private final FindAcmeOrders orders;
    private final ScreenIdentifiers screen;
    private final CheckProofs proofs;
    private final PlaceOrder placing;

    public FinalizeAcmeOrder(FindAcmeOrders orders, ScreenIdentifiers screen, CheckProofs proofs, PlaceOrder placing) {
        this.orders = orders;
        this.screen = screen;
        this.proofs = proofs;
        this.placing = placing;
    }

    /** The order is then valid, processing or, if signing failed, invalid. A denial is thrown, once it is on record. */
    public AcmeOrderState finalizeOrder(AcmeClient client, String id, Csr csr) {
        AcmeOrderState before = orders.show(client, id);
        if (before.status() != AcmeStatus.READY) {
            throw ProblemType.ORDER_NOT_READY.because("the order is " + before.status() + ", not ready");
        }
        AcmeOrder order = before.order();
        requireFitting(csr, client, order);
        proofs.require(client, order);

        Order placed = place(client, order, csr);
        if (!placed.denied()) {
            return orders.link(order, placed);
        }
        if (!Denial.isOfTheCsr(placed.decision())) {
            orders.link(order, placed);
        }
        throw new AcmeException(Denial.problemOf(placed.decision()), Denial.retryAt(placed.decision()));
    }

    private Order place(AcmeClient client, AcmeOrder order, Csr csr) {
        RenewalId replaces = order.replaces();
        Submission submission =
                new Submission(csr, client.options(), KeySource.CSR, replaces == null ? null : replaces.serial());
        try {
            return placing.placeFirst(
                            screen.requester(client, order.identifiers()),
                            submission,
                            FindAcmeOrders.idempotencyKey(order),
                            Denial::isOfTheCsr)
                    .order();
        } catch (RefusedException e) {
            throw e.reason() == RefusedException.Reason.CONFLICT
                    ? ProblemType.ORDER_NOT_READY.because("the order has just been finalized by another request")
                    : e;
        }
    }

    private static void requireFitting(Csr csr, AcmeClient client, AcmeOrder order) {
        if (!csr.signatureValid() && !(csr.key() instanceof SubjectKey.Unsupported)) {
            throw ProblemType.BAD_CSR.because("the CSR's signature could not be verified with its own key");
        }
        if (csr.key().fingerprint().equals(client.registration().key().fingerprint())) {
            throw ProblemType.BAD_CSR.because("the CSR's key is the account's; a certificate needs a key of its own");
        }
        Set<San> ordered = new TreeSet<>();
        order.identifiers()
                .forEach(identifier -> ordered.add(AcmeClient.nameOf(identifier).san()));
        Set<San> asked = namesOf(csr);
        if (!asked.equals(ordered) || !csr.extras().unsupportedNames().isEmpty()) {
            throw ProblemType.BAD_CSR.because("the CSR's names must be exactly the order's; it lacks %s and adds %s"
                    .formatted(
                            listed(ordered.stream().filter(name -> !asked.contains(name))),
                            listed(Stream.concat(
                                    asked.stream().filter(name -> !ordered.contains(name)),
                                    csr.extras().unsupportedNames().stream()))));
        }
    }

    /** Any Common Name counts as a name, since an ACME order proves no free text. */
    private static Set<San> namesOf(Csr csr) {
        Set<San> names = new TreeSet<>();
        csr.sans().forEach(san -> names.add(Name.of(san).san()));
        for (String commonName : csr.subject().values(SubjectField.COMMON_NAME)) {
            Name name = Name.ofCommonName(commonName);
            if (!commonName.isBlank()) {
                names.add(name == null ? San.dns(Ascii.fold(commonName)) : name.san());
            }
        }
        return names;
    }

    private static String listed(Stream<?> names) {
        String text = names.map(String::valueOf).collect(Collectors.joining(", "));
        return text.isEmpty() ? "none" : Printable.quoted(text);
    }
}
