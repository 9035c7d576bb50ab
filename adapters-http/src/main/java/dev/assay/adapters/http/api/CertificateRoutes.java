package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;

import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Requester;
import dev.assay.domain.certificate.CertificateStatus;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.certificate.Serial;
import dev.assay.ports.in.certificate.FindCertificates;
import dev.assay.ports.in.certificate.RevokeCertificate;
import dev.assay.ports.out.store.CertificateStore;
import io.javalin.http.Context;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/** Reading and revoking certificates. */
public final class CertificateRoutes implements Routes {
    private static final String CERTIFICATES = "/api/v1/certificates";

    private final Bearer bearer;
    private final FindCertificates certificates;
    private final RevokeCertificate revocation;
    private final Clock clock;

    public CertificateRoutes(Bearer bearer, FindCertificates certificates, RevokeCertificate revocation, Clock clock) {
        this.bearer = bearer;
        this.certificates = certificates;
        this.revocation = revocation;
        this.clock = clock;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                bearer.route(GET, CERTIFICATES, this::list),
                bearer.route(GET, CERTIFICATES + "/{serial}", this::show),
                bearer.route(POST, CERTIFICATES + "/{serial}/revoke", this::revoke));
    }

    private void list(Context context, Requester caller) {
        Integer days = Query.number(context, "expires_within_days");
        CertificateStore.Filter filter = new CertificateStore.Filter(
                Query.text(context, "requester"),
                Query.text(context, "search"),
                Query.keyword(context, "status", CertificateStatus.class),
                days == null ? null : clock.instant().plus(Duration.ofDays(days)));
        Bodies.answer(
                context,
                200,
                certificates.list(caller, filter, Query.page(context)).map(CertificateView::of));
    }

    private void show(Context context, Requester caller) {
        Bodies.answer(context, 200, CertificateView.of(certificates.show(caller, serial(context))));
    }

    private void revoke(Context context, Requester caller) {
        RevocationReason reason = Objects.requireNonNullElse(
                Bodies.fields(context).only("reason").optional("reason", RevocationReason::parse),
                RevocationReason.UNSPECIFIED);
        Bodies.answer(context, 200, CertificateView.of(revocation.revoke(caller, serial(context), reason)));
    }

    private static Serial serial(Context context) {
        return Serial.parse(context.pathParam("serial"));
    }
}
