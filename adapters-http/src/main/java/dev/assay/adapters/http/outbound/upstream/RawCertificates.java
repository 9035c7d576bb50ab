package dev.assay.adapters.http.outbound.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.text.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shredzone.acme4j.Login;
import org.shredzone.acme4j.connector.Connection;
import org.shredzone.acme4j.connector.DefaultConnection;
import org.shredzone.acme4j.connector.HttpConnector;
import org.shredzone.acme4j.connector.Resource;
import org.shredzone.acme4j.exception.AcmeException;
import org.shredzone.acme4j.toolbox.JSONBuilder;

/** Downloads and revokes certificates as bytes. acme4j would parse them first, and so could not revoke a broken one. */
final class RawCertificates extends DefaultConnection {

    private static final int MAX_BYTES = 1 << 20;
    private static final Pattern BLOCK = Pattern.compile("-----BEGIN CERTIFICATE-----([^-]*)-----END");

    RawCertificates(HttpConnector connector) {
        super(connector);
    }

    /** RFC 8555, section 7.4.2. The list is never empty. */
    List<Bytes> download(URL url, Login login) throws AcmeException, IOException {
        login.getSession().networkSettings().setCompressionEnabled(false);
        sendCertificateRequest(url, login);
        byte[] body;
        try (InputStream in = lastResponse.body()) {
            body = in.readNBytes(MAX_BYTES);
        }
        List<Bytes> chain = BLOCK.matcher(new String(body, UTF_8))
                .results()
                .map(block -> decode(block.group(1)))
                .toList();
        if (chain.isEmpty()) {
            throw new AcmeException("its download holds no certificate in PEM");
        }
        return chain;
    }

    /** RFC 8555, section 7.6. */
    static void revoke(Bytes certificate, @Nullable RevocationReason reason, Login login) throws AcmeException {
        JSONBuilder claims = new JSONBuilder().putBase64("certificate", certificate.toArray());
        if (reason != null) {
            claims.put("reason", reason.code());
        }
        try (Connection connection = login.getSession().connect()) {
            connection.sendSignedRequest(login.getSession().resourceUrl(Resource.REVOKE_CERT), claims, login);
        }
    }

    /** A damaged block keeps its place, for the reader of certificates to refuse. */
    private static Bytes decode(String base64) {
        try {
            return Bytes.of(Base64.getMimeDecoder().decode(base64));
        } catch (IllegalArgumentException damaged) {
            return Bytes.of(new byte[0]);
        }
    }
}
