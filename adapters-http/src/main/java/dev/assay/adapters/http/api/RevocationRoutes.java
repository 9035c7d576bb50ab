package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.failure.RefusedException;
import dev.assay.ports.in.certificate.AnswerOcsp;
import dev.assay.ports.in.certificate.PublishCrls;
import io.javalin.http.Context;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** CRLs and OCSP, for anyone. */
public final class RevocationRoutes implements Routes {
    private static final String OCSP = "/ocsp";
    private static final String CRL = ".crl";

    private final PublishCrls crls;
    private final AnswerOcsp ocsp;

    public RevocationRoutes(PublishCrls crls, AnswerOcsp ocsp) {
        this.crls = crls;
        this.ocsp = ocsp;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(GET, "/crl/{file}", context -> crl(context, stem(context), null)),
                Route.open(GET, "/crl/{key}/{file}", context -> crl(context, context.pathParam("key"), shard(context))),
                Route.open(POST, OCSP, context -> ocsp(context, Bodies.bytes(context))),
                Route.open(GET, OCSP + "/<request>", context -> ocsp(context, requestInPath(context))));
    }

    private void crl(Context context, String issuerId, @Nullable Integer shard) {
        context.contentType("application/pkix-crl")
                .result(crls.crl(issuerId, shard).toArray());
    }

    private void ocsp(Context context, byte[] request) {
        context.contentType("application/ocsp-response")
                .result(ocsp.answer(request).toArray());
    }

    private static String stem(Context context) {
        String file = context.pathParam("file");
        if (!file.endsWith(CRL)) {
            throw RefusedException.notFound("CRL", file);
        }
        return file.substring(0, file.length() - CRL.length());
    }

    private static int shard(Context context) {
        String digits = stem(context);
        if (!digits.matches("[0-9]{1,3}")) {
            throw RefusedException.notFound("CRL shard", digits);
        }
        return Integer.parseInt(digits);
    }

    /** RFC 6960, appendix A.1. Some clients leave {@code +} and {@code /} as they are, so the raw path is read. */
    private static byte[] requestInPath(Context context) {
        String encoded = context.req().getRequestURI().substring(OCSP.length()).replaceFirst("^/+", "");
        try {
            return Base64.getDecoder().decode(URLDecoder.decode(encoded.replace("+", "%2B"), UTF_8));
        } catch (IllegalArgumentException notBase64) {
            return new byte[0];
        }
    }
}
