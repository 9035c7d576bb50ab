package dev.assay.conformance.portal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.Programs;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest {
    private static final Visitor ADMIN = Site.user("pages-admin", "--role", "super_admin");
    private final Api api = Site.SERVER.admin();

    @Test
    void aUserOrdersWithinGrantsAndSeesOnlyTheirOwn() {
        Visitor user = Site.user("shop-team", "--allow", "*.shop.example.com");
        String others = api.order(Csrs.of("secret.other.example.com"))
                .expect(201)
                .at("/certificate/serial")
                .asText();
        String refused = Csrs.of("a.other.example.com");

        assertThat(user.post("/request", "csr", refused).expect(422).text())
                .contains("Not granted", "BEGIN CERTIFICATE REQUEST");
        Visitor.Seen order = user.follow(user.post("/request", "csr", Csrs.of("a.shop.example.com")));
        String certificate = order.find("href=\"(/certificates/\\w+)\"");

        assertThat(order.text()).contains("The certificate is issued", "User shop-team", "Version 1");
        assertThat(user.get(certificate + "/cert.pem").expect(200).html())
                .isEqualTo(
                        api.get("/api/v1" + certificate).expect(200).path("pem").asText());
        for (String list : List.of("/", "/orders", "/certificates", "/certificates.csv")) {
            assertThat(user.get(list).expect(200).html())
                    .contains("a.shop.example.com")
                    .doesNotContain("secret.other");
        }
        user.get("/certificates/" + others + "/cert.pem").expect(404);
        user.post("/certificates/" + others + "/revoke", "reason", "superseded").expect(404);
    }

    @Test
    void aRequestersTextStaysText() {
        String markup = "<script>alert(\"x\")</script>";
        Visitor.Seen issued = ADMIN.post(
                        "/request", "source", "fields", "key_algorithm", "ec-p256", "common_name", markup)
                .expect(200);
        String order = issued.find("href=\"(/orders/[\\w-]+)\"");
        String certificate = issued.find("href=\"(/certificates/\\w+)/");

        for (String path : List.of("/orders", "/certificates?search=%3Cscript%3E", order, certificate)) {
            assertThat(ADMIN.get(path).expect(200).html())
                    .as(path)
                    .contains("&lt;script&gt;alert")
                    .doesNotContain("<script>");
        }
    }

    @Test
    void aKeyMadeHereFitsItsCertificateAndIsNeverShownAgain(@TempDir Path directory) throws IOException {
        Visitor.Seen issued = ADMIN.post(
                        "/request", "source", "fields", "key_algorithm", "ec-p384", "names", "made.example.com")
                .expect(200);
        Files.writeString(directory.resolve("key.pem"), issued.code());
        Files.writeString(
                directory.resolve("cert.pem"),
                ADMIN.get(issued.find("href=\"([^\"]*/cert.pem)\"")).html());

        assertThat(Programs.tool(directory, "openssl", "pkey", "-in", "key.pem", "-pubout")
                        .succeeded()
                        .out())
                .isEqualTo(Programs.tool(directory, "openssl", "x509", "-in", "cert.pem", "-noout", "-pubkey")
                        .succeeded()
                        .out());
        Visitor.Seen pasted = ADMIN.post("/request", "csr", issued.code()).expect(422);
        assertThat(pasted.errorAt("csr")).contains("private key");
        assertThat(pasted.html()).doesNotContain(issued.code().lines().toList().get(1));
    }

    @Test
    void listsArePagedWithTheirFilters() {
        for (int i = 0; i < 26; i++) {
            api.order(Csrs.of("n" + i + ".paged.example.com")).expect(201);
        }
        Visitor.Seen first = ADMIN.get("/certificates?search=paged.example").expect(200);
        Visitor.Seen second =
                ADMIN.get(first.find("rel=\"next\" href=\"([^\"]*)")).expect(200);

        assertThat(first.text()).contains("n25.paged", "n1.paged").doesNotContain("n0.paged");
        assertThat(second.text()).contains("n0.paged").doesNotContain("n1.paged", "Next page");
        assertThat(ADMIN.get(second.find("href=\"(/certificates.csv[^\"]*)"))
                        .html()
                        .lines())
                .hasSize(27);
        assertThat(ADMIN.get("/certificates?status=vald").expect(400).text()).contains("did you mean \"valid\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "client_secret",
                "spiffe subject=spiffe://example.org/web issuer=https://spire.example.org",
                "azure_jwt tenant=0a1b2c3d-0000-4000-8000-000000000001 object_id=0a1b2c3d-0000-4000-8000-000000000002",
                "azure_arc tenant=0a1b2c3d-0000-4000-8000-000000000001 object_id=0a1b2c3d-0000-4000-8000-000000000002",
                "aws_oidc role_arn=arn:aws:iam::123456789012:role/web subject=system:serviceaccount:shop:web",
                "oidc_jwt issuer=https://id.example.org subject=deploy",
                "certificate certificate=PEM"
            })
    void aCourierIsRegisteredWithAnyMethod(String given) {
        List<String> words = List.of(given.split(" "));
        String method = words.get(0);
        List<String> fields = new ArrayList<>(
                List.of("name", "by-" + method, "grants", "a.example.com\r\n*.b.example.com", "method", method));
        for (String pin : words.subList(1, words.size())) {
            String value = pin.endsWith("=PEM")
                    ? api.order(Csrs.of("id.example.com"))
                            .expect(201)
                            .at("/certificate/pem")
                            .asText()
                    : pin.substring(pin.indexOf('=') + 1);
            fields.addAll(List.of(method + "." + pin.substring(0, pin.indexOf('=')), value));
        }

        String config = ADMIN.post("/new-courier", fields.toArray(String[]::new))
                .expect(200)
                .code();
        Visitor.Seen saved =
                ADMIN.follow(ADMIN.post("/couriers/by-" + method + "/trust", fields.toArray(String[]::new)));

        JsonNode courier = api.get("/api/v1/couriers/by-" + method).expect(200);
        assertThat(config).contains("method: " + method, courier.path("uuid").asText());
        assertThat(config.contains("assay_secret_")).isEqualTo(method.equals("client_secret"));
        assertThat(saved.html()).doesNotContain("assay_secret_");
        assertThat(courier.path("grants").toString()).isEqualTo("[\"a.example.com\",\"*.b.example.com\"]");
    }

    @Test
    void aWrongValueIsKeptAndExplainedBesideItsField() {
        Visitor.Seen spiffe = ADMIN.post(
                        "/new-courier",
                        "name",
                        "kept",
                        "grants",
                        "a.example.com",
                        "method",
                        "spiffe",
                        "spiffe.subject",
                        "web")
                .expect(422);
        assertThat(spiffe.errorAt("spiffe.subject")).contains("SPIFFE ID").doesNotContain("--subject");
        assertThat(List.of(spiffe.valueOf("name"), spiffe.valueOf("spiffe.subject")))
                .containsExactly("kept", "web");

        assertThat(ADMIN.post("/new-user", "name", "pages-admin", "role", "user")
                        .expect(422)
                        .errorAt("name"))
                .contains("already a user");
        assertThat(ADMIN.post("/new-user", "name", "x", "role", "user", "grants", "a..b")
                        .expect(422)
                        .errorAt("grants"))
                .contains("a..b");
        assertThat(ADMIN.post("/new-acme-account", "name", "x", "certificate_authority", "nope")
                        .expect(422)
                        .errorAt("certificate_authority"))
                .contains("no CA");
        assertThat(ADMIN.post("/new-ca", "id", "x", "key_algorithm", "ec-p256", "validity_days", "0")
                        .expect(422)
                        .errorAt("validity_days"))
                .contains("from 1");
        assertThat(ADMIN.post("/bridges", "name", "a b").expect(422).errorAt("name"))
                .contains("letters");
    }

    @Test
    void administrationReachesTheSameRecordsAsTheApi() {
        assertThat(ADMIN.post("/new-acme-account", "name", "ingress", "grants", "*.example.com")
                        .expect(200)
                        .text())
                .contains(api.get("/api/v1/acme-accounts/ingress")
                        .expect(200)
                        .path("key_id")
                        .asText());
        ADMIN.follow(ADMIN.post("/acme-accounts/ingress", "grants", "example.com", "validity_days", "7"));
        assertThat(api.get("/api/v1/acme-accounts/ingress").body())
                .contains("\"enabled\":false", "\"validity_days\":7");

        assertThat(ADMIN.post("/bridges", "name", "dmz").expect(200).code()).contains("token: assay_bridge_");
        assertThat(ADMIN.get("/bridges").text()).contains("dmz", "Offline");

        ADMIN.follow(ADMIN.post("/new-ca", "id", "mesh", "key_algorithm", "ec-p256", "validity_days", "365"));
        assertThat(ADMIN.follow(ADMIN.post("/cas/mesh/rotate", "validity_days", "365"))
                        .text())
                .contains("Retired key");

        assertThat(ADMIN.post("/new-user", "name", "scripted", "role", "policy_admin")
                        .expect(200)
                        .code())
                .contains("/welcome?code=");
        Api scripted = api.as(
                ADMIN.post("/users/scripted/token", "days", "1").expect(200).code());
        scripted.get("/api/v1/policies").expect(200);
        ADMIN.follow(ADMIN.post("/users/scripted/token/revoke"));
        scripted.get("/api/v1/policies").expect(401);

        JsonNode courier = api.addCourier("legacy", "legacy.example.com");
        ADMIN.follow(ADMIN.post("/settings", "setting", "client_secret_authentication", "on", ""));
        int whileOff = api.authenticate(courier).status();
        ADMIN.follow(ADMIN.post("/settings", "setting", "client_secret_authentication", "on", "on"));
        assertThat(whileOff).isEqualTo(401);
        api.authenticate(courier).expect(200);
        assertThat(ADMIN.get("/audit").text()).contains("settings.changed", "user pages-admin");
    }

    @Test
    void aCasPageOffersToRevokeOnlyWhatMayBeRevokedAndOnlyToThoseWhoMay() {
        String first = api.post("/api/v1/cas", Map.of("id", "lapsed"))
                .expect(201)
                .path("key_id")
                .asText();
        api.post("/api/v1/cas/lapsed/rotate", Map.of()).expect(200);
        String offer = "action=\"/cas/lapsed/revoke\"";

        assertThat(Site.user("ca-reader", "--role", "policy_admin")
                        .get("/cas/lapsed")
                        .expect(200)
                        .html())
                .doesNotContain(offer);
        assertThat(ADMIN.get("/cas/default").expect(200).text()).doesNotContain("The whole CA");
        assertThat(ADMIN.post("/cas/default/revoke", "reason", "superseded").text())
                .contains("rotate the CA");
        ADMIN.post("/cas/lapsed/revoke").expect(422);

        Visitor.Seen partly = ADMIN.follow(ADMIN.post("/cas/lapsed/revoke", "key_id", first, "reason", "superseded"));
        assertThat(partly.text()).contains("The key is revoked", "Superseded", "The whole CA", "Make it the default");
        assertThat(partly.html()).contains(offer).doesNotContain("<option value=\"" + first);

        Visitor.Seen wholly = ADMIN.follow(ADMIN.post("/cas/lapsed/revoke", "key_id", "", "reason", "keyCompromise"));
        assertThat(wholly.text()).contains("Key compromise", "denied until its key is rotated");
        assertThat(wholly.html()).doesNotContain(offer, "make-default");
        assertThat(ADMIN.get("/cas").find(">lapsed</td>(.*?)</tr>")).contains("Revoked");
    }

    @Test
    void aSoftFailureRaisesAnAlertAndTheWorkbenchFindsIt() {
        api.post(
                        "/api/v1/policies",
                        "{name: wary, domains: ['*.wary.example.com'], rules: [{type: disable_wildcard, mode: soft}]}")
                .expect(200);
        api.order(Csrs.of("*.wary.example.com")).expect(201);

        assertThat(ADMIN.get("/").expect(200).text()).contains("Disable wildcard", "*.wary.example.com");
        assertThat(ADMIN.post("/policy-compliance").expect(200).text())
                .contains("Disable wildcard", "*.wary.example.com");
        assertThat(ADMIN.post(
                                "/policy-tests",
                                "cases",
                                "cases: [{name: stars, request: {sans: ['*.wary.example.com']}, expect: {outcome: allowed}}]")
                        .expect(200)
                        .text())
                .contains("expected allowed, but got warned");
        String newest = ADMIN.get("/alerts").valueOf("id");
        assertThat(ADMIN.follow(ADMIN.post("/alerts/acknowledge", "id", newest, "earlier", "on"))
                        .text())
                .contains("No open alerts");
    }

    @Test
    void aCouriersNamesAreCheckedAndHeldAgainstItsGrants() {
        String[] unreadable = {
            "name", "warned", "grants", "*.example.com", "method", "client_secret", "names", "www.example.com:443"
        };
        assertThat(ADMIN.post("/new-courier", unreadable).expect(422).errorAt("names"))
                .contains("no colon or port");
        api.get("/api/v1/couriers/warned").expect(404);

        assertThat(ADMIN.post(
                                "/new-courier",
                                "name",
                                "warned",
                                "grants",
                                "*.example.com",
                                "method",
                                "client_secret",
                                "names",
                                "a.example.com\r\na.example.org")
                        .expect(200)
                        .text())
                .contains("\"a.example.org\" is not covered by the grants")
                .doesNotContain("\"a.example.com\" is not covered");
    }

    @Test
    void aBrowserGetsAPageWhereNoRouteServesIt() {
        String[] browser = {"Accept", "text/html,application/xhtml+xml"};

        assertThat(ADMIN.send("GET", "/certificate", "", browser).expect(404).text())
                .contains("There is no page at \"/certificate\"", "Go to the overview");
        assertThat(new Visitor()
                        .send("GET", "/policy-editor", "", browser)
                        .expect(405)
                        .text())
                .contains("not a page", "Sign in");
        assertThat(api.send("GET", "/api/v1/order", "", browser)
                        .expect(404)
                        .path("detail")
                        .asText())
                .contains("/openapi.json");
        api.get("/certificate").expect(404);
    }

    @Test
    void aBrowserThatLeavesOutHttpsIsSentThere() {
        Api plain = new Api(api.http(), URI.create("http://" + api.server().getAuthority()), null);

        Api.Answer answer = plain.send("GET", "/orders?search=a%20b", "", "Accept", "text/html");

        assertThat(answer.status()).isEqualTo(307);
        assertThat(answer.response().headers().firstValue("Location")).hasValue(api.server() + "/orders?search=a%20b");
        assertThat(answer.response().headers().firstValue("Content-Security-Policy"))
                .as("no page ran")
                .isEmpty();
        plain.get("/orders").expect(400);
        plain.send("GET", "/api/v1/orders", "", "Accept", "text/html").expect(400);
    }

    @Test
    void aSerialIsFoundAsOpensslAndBrowsersPrintIt() {
        String serial = api.order(Csrs.of("printed.example.com"))
                .expect(201)
                .at("/certificate/serial")
                .asText();
        byte[] bytes = HexFormat.of().parseHex(serial);

        for (String search : List.of(
                HexFormat.ofDelimiter(":").withUpperCase().formatHex(bytes),
                HexFormat.ofDelimiter("+").formatHex(bytes),
                "serial%3D" + serial)) {
            assertThat(ADMIN.get("/certificates?search=" + search).expect(200).text())
                    .as(search)
                    .contains("printed.example.com");
        }
    }

    @Test
    void aPastedListReadsLikeATypedOne() {
        ADMIN.post(
                        "/new-user",
                        "name",
                        "pasted",
                        "role",
                        "user",
                        "grants",
                        "\ufeffa.example.com\u00a0\r\n\u00a0\r\nb.example.com, c.example.com")
                .expect(200);

        assertThat(api.get("/api/v1/users/pasted").expect(200).path("grants").toString())
                .isEqualTo("[\"a.example.com\",\"b.example.com\",\"c.example.com\"]");
        assertThat(ADMIN.post("/users/pasted", "role", "user", "grants", "a.example.com b.example.com")
                        .expect(422)
                        .errorAt("grants"))
                .contains("a line of its own");
    }

    @Test
    void aDecisionStartsWithWhatDenied() {
        api.post("/api/v1/policies", """
        {name: z-last, domains: ['*.ranked.example.com'], rules: [{type: require_san},
          {type: disable_wildcard, mode: soft}, {type: enforce_max_validity, values: {max_days: 5}}]}""").expect(200);

        assertThat(ADMIN.post("/request/preview", "csr", Csrs.of("*.ranked.example.com"), "validity_days", "6")
                        .expect(200)
                        .text())
                .containsSubsequence("Policy z-last", "Denies", "Warns", "Require SAN", "Policy starter");
    }
}
