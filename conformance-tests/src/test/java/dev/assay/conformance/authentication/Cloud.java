package dev.assay.conformance.authentication;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.assay.adapters.http.json.Json;
import dev.assay.domain.text.Sha256;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import software.amazon.awssdk.http.SdkHttpMethod;
import software.amazon.awssdk.http.SdkHttpRequest;
import software.amazon.awssdk.http.auth.aws.signer.AwsV4HttpSigner;
import software.amazon.awssdk.identity.spi.AwsSessionCredentialsIdentity;

/** Stand-ins for Azure, AWS, GitHub and an OpenID provider, on one loopback port. Each refuses what the real one refuses. */
final class Cloud implements AutoCloseable {
    static final String CLIENT = "courier client";
    static final String SECRET = "s3cr3t+/=:&";
    static final String SUBJECT = "system:serviceaccount:web:courier";
    static final String ROLE = "arn:aws:iam::123456789012:role/Courier";
    static final String PROVIDER = "arn:aws:iam::123456789012:oidc-provider/cluster.example.com";
    static final String REGION = "ap-southeast-2";
    static final String AWS_KEYS =
            "{\"AccessKeyId\": \"ASIAEXAMPLE\", \"SecretAccessKey\": \"" + SECRET + "\", \"Token\": \"session\"}";

    private static final String ENTRA_V1 = "https://sts.windows.net/" + Signer.TENANT + "/";
    private static final String ENTRA_V2 = "https://login.microsoftonline.com/" + Signer.TENANT + "/v2.0";

    final Signer signer = new Signer();
    final Path challenges;

    /** Statuses with which the next requests are answered, whatever they ask. */
    final Queue<Integer> outages = new ConcurrentLinkedQueue<>();

    final List<String> authorizations = new CopyOnWriteArrayList<>();
    final AtomicInteger stsCalls = new AtomicInteger();
    volatile Flaw flaw;
    volatile Path challenge;

    private final HttpServer http;

    private record Reply(int status, String body) {}

    private record Call(HttpExchange exchange, String body) {
        boolean is(String method) {
            return exchange.getRequestMethod().equals(method);
        }

        String header(String name) {
            return Objects.toString(exchange.getRequestHeaders().getFirst(name), "");
        }

        /** From the form of a POST, and otherwise from the query. */
        String value(String name) {
            boolean form = is("POST") && header("Content-Type").equals("application/x-www-form-urlencoded");
            return Stream.of((form
                                    ? body
                                    : Objects.toString(exchange.getRequestURI().getRawQuery(), ""))
                            .split("&"))
                    .filter(pair -> pair.startsWith(name + "="))
                    .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), UTF_8))
                    .findFirst()
                    .orElse("");
        }
    }

    Cloud(Path directory) throws IOException {
        challenges = Files.createDirectories(directory.resolve("tokens"));
        reset();
        http = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        http.createContext("/", this::serve);
        http.start();
    }

    void reset() throws IOException {
        flaw = null;
        outages.clear();
        authorizations.clear();
        stsCalls.set(0);
        challenge = Files.writeString(challenges.resolve("one.key"), "challenge-secret");
    }

    int port() {
        return http.getAddress().getPort();
    }

    /** Also the issuer of the OpenID provider. */
    String url() {
        return "http://127.0.0.1:" + port();
    }

    /** Sends every endpoint that has a default to this stand-in. */
    Map<String, String> environment() {
        return Map.of(
                "AZURE_AUTHORITY_HOST", url() + "/",
                "AZURE_POD_IDENTITY_AUTHORITY_HOST", url(),
                "AWS_EC2_METADATA_SERVICE_ENDPOINT", url(),
                "AWS_ENDPOINT_URL_STS", url());
    }

    String token(String subject, String audience) {
        return signer.token(url(), subject, audience, flaw);
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            Call call = new Call(exchange, new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            authorizations.add(call.header("Authorization"));
            Integer outage = outages.poll();
            Reply reply = outage == null ? answer(call) : new Reply(outage, "{}");
            byte[] body = reply.body().getBytes(UTF_8);
            exchange.sendResponseHeaders(reply.status(), body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private Reply answer(Call call) {
        return switch (call.exchange().getRequestURI().getPath()) {
            case "/.well-known/openid-configuration", "/impostor/.well-known/openid-configuration" ->
                json(Map.of("issuer", url(), "jwks_uri", url() + "/keys"));
            case "/keys" -> new Reply(200, signer.keySet("sig"));
            case "/bundle" -> new Reply(200, signer.keySet("jwt-svid"));
            case "/token" -> openId(call);
            case "/opaque" -> json(Map.of("access_token", SECRET));
            case "/actions" ->
                call.header("Authorization").equals("Bearer " + SECRET)
                                && call.value("api-version").equals("2.0")
                        ? json(Map.of("value", token(SUBJECT, call.value("audience"))))
                        : refused(401);
            case "/" + Signer.TENANT + "/oauth2/v2.0/token" -> entra(call);
            case "/msi/token" ->
                call.header("X-IDENTITY-HEADER").equals(SECRET)
                                && call.value("api-version").equals("2019-08-01")
                        ? managedIdentity(call, CLIENT)
                        : refused(401);
            case "/metadata/identity/oauth2/token" -> metadata(call);
            case "/latest/api/token" ->
                call.is("PUT")
                                && !call.header("X-aws-ec2-metadata-token-ttl-seconds")
                                        .isEmpty()
                        ? new Reply(200, "imds-session")
                        : refused(400);
            case "/latest/meta-data/iam/security-credentials/" -> imdsV2(call, "Courier");
            case "/latest/meta-data/iam/security-credentials/Courier" -> imdsV2(call, AWS_KEYS);
            case "/ecs" -> call.header("Authorization").equals(SECRET) ? new Reply(200, AWS_KEYS) : refused(401);
            case "/" -> call.value("Action").equals("GetWebIdentityToken") ? webIdentityToken(call) : assumeRole(call);
            default -> refused(404);
        };
    }

    private Reply openId(Call call) {
        String basic =
                "Basic " + Base64.getEncoder().encodeToString("courier+client:s3cr3t%2B%2F%3D%3A%26".getBytes(UTF_8));
        boolean known = call.is("GET")
                ? call.value("client_id").equals(CLIENT) && call.value("realm").equals("web")
                : call.value("grant_type").equals("client_credentials")
                        && call.value("scope").equals("read write")
                        && (call.header("Authorization").equals(basic)
                                ^ (call.value("client_id").equals(CLIENT)
                                        && call.value("client_secret").equals(SECRET)));
        return known ? json(Map.of("access_token", token(SUBJECT, call.value("resource")))) : refused(401);
    }

    private Reply entra(Call call) {
        boolean matches = call.is("POST")
                && call.value("grant_type").equals("client_credentials")
                && call.value("client_id").equals(CLIENT)
                && call.value("scope").endsWith("/.default")
                && call.value("client_assertion_type").equals("urn:ietf:params:oauth:client-assertion-type:jwt-bearer")
                && signer.verified(call.value("client_assertion"), url(), "api://AzureADTokenExchange")
                        .isPresent();
        return matches
                ? json(Map.of(
                        "access_token",
                        signer.token(ENTRA_V2, "pairwise", call.value("scope").replace("/.default", ""), flaw)))
                : new Reply(
                        400,
                        "{\"error\": \"invalid_request\", \"error_description\": \"AADSTS70021: No matching federated identity record\"}");
    }

    private Reply metadata(Call call) {
        String version = call.value("api-version");
        if (!call.header("Metadata").equals("true")
                || !List.of("2018-02-01", "2020-06-01").contains(version)) {
            return refused(400);
        }
        if (version.equals("2018-02-01")) {
            return managedIdentity(call, CLIENT);
        }
        if (call.header("Authorization").equals("Basic challenge-secret")) {
            return managedIdentity(call, "");
        }
        call.exchange().getResponseHeaders().add("WWW-Authenticate", "Basic realm=" + challenge);
        return refused(401);
    }

    private Reply managedIdentity(Call call, String client) {
        return call.is("GET")
                        && call.value("client_id").equals(client)
                        && !call.value("resource").isEmpty()
                ? json(Map.of(
                        "access_token",
                        signer.token(ENTRA_V1, Signer.OBJECT_ID, call.value("resource"), flaw),
                        "expires_on",
                        "0"))
                : refused(400);
    }

    private static Reply imdsV2(Call call, String body) {
        return call.header("X-aws-ec2-metadata-token").equals("imds-session") ? new Reply(200, body) : refused(401);
    }

    private Reply assumeRole(Call call) {
        stsCalls.incrementAndGet();
        if (!call.value("Action").equals("AssumeRoleWithWebIdentity")
                || !call.value("Version").equals("2011-06-15")
                || !call.value("RoleSessionName").matches("[\\w+=,.@-]{2,64}")
                || !call.value("Policy").contains("\"Deny\"")) {
            return stsError(400, "ValidationError");
        }
        if (!call.value("RoleArn").equals(ROLE)) {
            return stsError(403, "AccessDenied");
        }
        return signer.verified(call.value("WebIdentityToken"), url(), "sts.amazonaws.com")
                .map(claims -> new Reply(200, """
                        <AssumeRoleWithWebIdentityResponse xmlns="https://sts.amazonaws.com/doc/2011-06-15/"><AssumeRoleWithWebIdentityResult>
                        <SubjectFromWebIdentityToken>%s</SubjectFromWebIdentityToken><Audience>sts.amazonaws.com</Audience>
                        <Provider>%s</Provider><Credentials><SessionToken>session</SessionToken></Credentials>
                        </AssumeRoleWithWebIdentityResult></AssumeRoleWithWebIdentityResponse>""".formatted(claims.getSubject(), PROVIDER)))
                .orElse(stsError(400, "InvalidIdentityToken"));
    }

    /** The signature must be the one that AWS's own SDK makes. */
    private Reply webIdentityToken(Call call) {
        Instant signedAt = LocalDateTime.parse(
                        call.header("X-Amz-Date"), DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'"))
                .toInstant(ZoneOffset.UTC);
        String expected = AwsV4HttpSigner.create()
                .sign(request -> request.identity(AwsSessionCredentialsIdentity.create(
                                "ASIAEXAMPLE", SECRET, call.header("X-Amz-Security-Token")))
                        .request(SdkHttpRequest.builder()
                                .method(SdkHttpMethod.POST)
                                .uri(URI.create("http://" + call.header("Host") + "/"))
                                .build())
                        .payload(() -> new ByteArrayInputStream(call.body().getBytes(UTF_8)))
                        .putProperty(AwsV4HttpSigner.SERVICE_SIGNING_NAME, "sts")
                        .putProperty(AwsV4HttpSigner.REGION_NAME, REGION)
                        .putProperty(AwsV4HttpSigner.SIGNING_CLOCK, Clock.fixed(signedAt, ZoneOffset.UTC)))
                .request()
                .firstMatchingHeader("Authorization")
                .orElseThrow();
        if (!call.header("Authorization").equals(expected)
                || !call.header("X-Amz-Content-Sha256").equals(Sha256.hex(call.body()))
                || !call.header("X-Amz-Security-Token").equals("session")) {
            return stsError(403, "SignatureDoesNotMatch");
        }
        return call.value("Version").equals("2011-06-15")
                        && call.value("SigningAlgorithm").matches("RS256|ES384")
                ? new Reply(
                        200,
                        "<GetWebIdentityTokenResponse><GetWebIdentityTokenResult><WebIdentityToken>"
                                + token(ROLE, call.value("Audience.member.1"))
                                + "</WebIdentityToken></GetWebIdentityTokenResult></GetWebIdentityTokenResponse>")
                : stsError(400, "ValidationError");
    }

    private static Reply stsError(int status, String code) {
        return new Reply(status, "<ErrorResponse><Error><Code>" + code + "</Code></Error></ErrorResponse>");
    }

    private static Reply json(Map<String, String> body) {
        return new Reply(200, new String(Json.write(body), UTF_8));
    }

    private static Reply refused(int status) {
        return new Reply(status, "{\"error\": \"invalid_request\"}");
    }

    @Override
    public void close() {
        http.stop(0);
    }
}
