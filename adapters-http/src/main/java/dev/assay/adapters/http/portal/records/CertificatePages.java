package dev.assay.adapters.http.portal.records;

import dev.assay.adapters.http.portal.frame.Form;
import dev.assay.adapters.http.portal.frame.Portal;
import dev.assay.adapters.http.portal.frame.Section;
import dev.assay.adapters.http.portal.frame.Visit;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.certificate.CertificateStatus;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.text.Keywords;
import dev.assay.domain.text.Printable;
import dev.assay.ports.in.certificate.ChainedCertificate;
import dev.assay.ports.in.certificate.FindCertificates;
import dev.assay.ports.in.certificate.RevokeCertificate;
import dev.assay.ports.out.pki.PkiReader;
import dev.assay.ports.out.store.CertificateStore;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finding, downloading, exporting and revoking certificates. */
public record CertificatePages(
        Portal portal, FindCertificates certificates, RevokeCertificate revocation, PkiReader reader)
        implements Routes {
    private static final String ONE = "/certificates/{serial}";

    @Override
    public List<Route> routes() {
        Portal.Area own = portal.signedIn();
        return List.of(
                own.page("/certificates", this::list),
                own.page("/certificates.csv", this::export),
                own.page(ONE, this::show),
                own.page(
                        ONE + "/cert.pem",
                        visit -> download(
                                visit, "cert", found -> found.certificate().pem())),
                own.page(ONE + "/chain.pem", visit -> download(visit, "chain", ChainedCertificate::chainPem)),
                own.page(
                        ONE + "/fullchain.pem",
                        visit -> download(
                                visit, "fullchain", found -> found.certificate().pem() + found.chainPem())),
                own.action(ONE + "/revoke", this::revoke, this::show));
    }

    private void list(Visit visit) {
        CertificateStore.Filter filter = filter(visit);
        visit.render(
                "records/certificates",
                Map.of(
                        "page",
                        certificates.list(visit.caller(), filter, visit.page()),
                        "filtered",
                        !filter.equals(CertificateStore.Filter.ALL)));
    }

    private void export(Visit visit) {
        CertificateStore.Filter filter = filter(visit);
        Function<@Nullable String, Page<ChainedCertificate>> pages =
                cursor -> certificates.list(visit.caller(), filter, new PageRequest(cursor, PageRequest.MAX_LIMIT));
        Page<ChainedCertificate> page = pages.apply(null);
        CertificateCsv csv = new CertificateCsv(
                visit.attachment("certificates.csv", "text/csv; charset=utf-8").outputStream());
        while (csv.write(page.items()) && page.nextCursor() != null) {
            page = pages.apply(page.nextCursor());
        }
    }

    private void show(Visit visit) {
        ChainedCertificate found = find(visit);
        visit.render(
                "records/certificate",
                Map.of(
                        "found",
                        found,
                        "parsed",
                        reader.readCertificates(found.certificate().der().toArray())
                                .get(0)));
    }

    private void download(Visit visit, String part, Function<ChainedCertificate, String> pem) {
        ChainedCertificate found = find(visit);
        visit.attachment(found.certificate().serial() + "-" + part + ".pem", "application/x-pem-file")
                .result(pem.apply(found));
    }

    private void revoke(Visit visit) {
        Serial serial = find(visit).certificate().serial();
        revocation.revoke(visit.caller(), serial, visit.form().required("reason", RevocationReason::parse));
        visit.done(Section.CERTIFICATES.path(serial), "The certificate is revoked.");
    }

    private ChainedCertificate find(Visit visit) {
        return certificates.show(visit.caller(), Serial.parse(visit.path("serial")));
    }

    private static CertificateStore.Filter filter(Visit visit) {
        Form query = visit.query();
        Integer days = query.number("expires_within_days");
        CertificateStatus status =
                query.optional("status", word -> Keywords.parse(CertificateStatus.class, "status", word));
        return new CertificateStore.Filter(
                query.optional("requester", Printable::of),
                query.optional("search", text -> text),
                status == null && days != null ? CertificateStatus.VALID : status,
                days == null ? null : visit.now().plus(Duration.ofDays(days)));
    }
}
