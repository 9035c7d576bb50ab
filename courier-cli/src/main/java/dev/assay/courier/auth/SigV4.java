package dev.assay.courier.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.text.Secret;
import dev.assay.domain.text.Sha256;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** AWS Signature Version 4, for the one request that needs it: a form posted to STS. */
final class SigV4 {
    private static final String ALGORITHM = "AWS4-HMAC-SHA256";
    private static final String MAC = "HmacSHA256";

    private SigV4() {}

    /** The headers to add to the request. */
    static Map<String, String> headers(AwsCredentials credentials, String region, URI url, String form, Instant now) {
        String time = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT)
                .withZone(ZoneOffset.UTC)
                .format(now);
        Map<String, String> headers =
                new TreeMap<>(Map.of("host", host(url), "x-amz-content-sha256", Sha256.hex(form), "x-amz-date", time));
        Secret session = credentials.sessionToken();
        if (session != null) {
            headers.put("x-amz-security-token", session.reveal());
        }
        String names = String.join(";", headers.keySet());
        String lines = headers.entrySet().stream()
                .map(header -> header.getKey() + ":" + header.getValue() + "\n")
                .collect(Collectors.joining());
        String request = String.join("\n", "POST", url.getRawPath(), "", lines, names, Sha256.hex(form));
        List<String> scope = List.of(time.substring(0, 8), region, "sts", "aws4_request");
        byte[] key = ("AWS4" + credentials.secretKey().reveal()).getBytes(UTF_8);
        for (String part : scope) {
            key = mac(key, part);
        }
        String path = String.join("/", scope);
        String signature =
                HexFormat.of().formatHex(mac(key, String.join("\n", ALGORITHM, time, path, Sha256.hex(request))));
        headers.remove("host");
        headers.put(
                "Authorization",
                "%s Credential=%s/%s, SignedHeaders=%s, Signature=%s"
                        .formatted(ALGORITHM, credentials.keyId(), path, names, signature));
        return headers;
    }

    /** As the JDK will send it: without the scheme's own port. */
    private static String host(URI url) {
        boolean usual = url.getPort() < 0 || url.getPort() == (url.getScheme().equals("https") ? 443 : 80);
        return usual ? url.getHost() : url.getHost() + ":" + url.getPort();
    }

    private static byte[] mac(byte[] key, String text) {
        try {
            Mac mac = Mac.getInstance(MAC);
            mac.init(new SecretKeySpec(key, MAC));
            return mac.doFinal(text.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java runtime has " + MAC, e);
        }
    }
}
