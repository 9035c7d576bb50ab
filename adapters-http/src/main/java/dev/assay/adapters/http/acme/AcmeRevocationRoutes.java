package dev.assay.adapters.http.acme;

import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.ports.in.acme.RevokeOverAcme;
import dev.assay.ports.out.pki.PkiReader;
import io.javalin.http.Context;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Revocation, signed by an account or by the certificate's key (RFC 8555, section 7.6). */
public final class AcmeRevocationRoutes implements Routes {
    private final Resources resources;
    private final PkiReader reader;
    private final RevokeOverAcme revocation;

    public AcmeRevocationRoutes(Resources resources, PkiReader reader, RevokeOverAcme revocation) {
        this.resources = resources;
        this.reader = reader;
        this.revocation = revocation;
    }

    @Override
    public List<Route> routes() {
        return resources.signed(AcmeUrls.REVOKE, this::revoke);
    }

    private void revoke(Context context, Jws request) {
        Signatures signatures = resources.signatures();
        if (request.kid() == null) {
            revocation.byKey(signatures.key(request).identity(), certificate(request), reason(request));
        } else {
            revocation.byClient(signatures.client(request), certificate(request), reason(request));
        }
        context.status(200);
    }

    private ParsedCertificate certificate(Jws request) {
        return request.fields()
                .parsed(
                        "certificate",
                        text -> reader.readCertificates(Base64Url.decode(text)).get(0));
    }

    private static RevocationReason reason(Jws request) {
        int code = Objects.requireNonNullElse(request.fields().optionalInt("reason"), 0);
        return RevocationReason.ofCode(code)
                .orElseThrow(() -> ProblemType.BAD_REVOCATION_REASON.because("the reason is %d; it must be one of %s"
                        .formatted(
                                code,
                                Stream.of(RevocationReason.values())
                                        .map(reason -> reason.code() + " (" + reason + ")")
                                        .toList())));
    }
}
