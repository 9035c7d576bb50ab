package dev.assay.conformance.portal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.adapters.http.web.Route;
import dev.assay.conformance.support.Api;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Puts every route of the server to every kind of caller. Who may pass is stated here, and never read from the route. A
 * route that is not listed must refuse all but super admins, so one that is left open fails.
 */
class RouteTableTest {
    private static final String STRANGER = "stranger";
    private static final String COURIER = "courier";
    private static final List<String> ROLES = List.of("user", "policy_admin", "pki_admin", "super_admin");
    private static final Set<String> ANYONE =
            Set.of(STRANGER, COURIER, "user", "policy_admin", "pki_admin", "super_admin");
    private static final Set<String> REQUESTERS = Set.of(COURIER, "user", "policy_admin", "pki_admin", "super_admin");
    private static final Set<String> USERS = Set.copyOf(ROLES);
    private static final Set<String> OVERSEERS = Set.of("policy_admin", "pki_admin", "super_admin");
    private static final Set<String> POLICY_ADMINS = Set.of("policy_admin", "super_admin");
    private static final Set<String> PKI_ADMINS = Set.of("pki_admin", "super_admin");

    private record Door(Set<String> admits, List<String> routes) {
        Door(Set<String> admits, String... routes) {
            this(admits, List.of(routes));
        }
    }

    /** The first match counts. In a path, * stands for one segment. */
    private static final List<Door> DOORS = List.of(
            new Door(
                    ANYONE,
                    "GET /(healthz|readyz|roots.pem|openapi.json|download/courier.jar|sign-in|welcome|assets/*)",
                    "POST /(sign-in|welcome)",
                    "(GET|HEAD|POST) /(crl|ocsp|acme)(/.+)?",
                    "POST /api/v1/auth/nonce"),
            // These take proofs of their own, for which no role or session stands in.
            new Door(Set.of(), "POST /api/v1/auth/token", "(GET|POST) /bridge/(tunnel|heartbeat)"),
            new Door(
                    REQUESTERS,
                    "GET /api/v1/(orders|certificates)(/*)?",
                    "GET /api/v1/orders/*/explanation",
                    "POST /api/v1/(orders|decisions|decisions/explanation|certificates/*/revoke)"),
            new Door(
                    USERS,
                    "GET /(account|request|certificates.csv)?",
                    "GET /(orders|certificates)(/*)?",
                    "GET /certificates/*/(cert|chain|fullchain).pem",
                    "POST /(sign-out|request|request/preview|certificates/*/revoke|account/(password|token|token/revoke))"),
            new Door(
                    OVERSEERS,
                    "GET (/api/v1)?/(policies|cas)(/*)?",
                    "GET (/api/v1)?/policies/*/history",
                    "GET (/api/v1)?/alerts",
                    "GET /(policy-lint|policy-compliance|policy-tests|api/v1/overview|metrics)",
                    "POST /(policy-compliance|policy-tests)",
                    "POST (/api/v1)?/alerts(/*)?/acknowledge",
                    "POST /api/v1/policies/(lint|test|replay|compliance)"),
            new Door(
                    POLICY_ADMINS,
                    "GET /(new-policy|policies/*/edit)",
                    "POST /(policy-editor|policies/*/(rollback|delete))",
                    "(POST|PUT|DELETE) /api/v1/policies(/*(/rollback)?)?"),
            new Door(
                    PKI_ADMINS,
                    "[A-Z]+ (/api/v1)?/(couriers|acme-accounts|acme-registrations|bridges)(/.+)?",
                    "(GET|POST) /new-(courier|acme-account|ca)",
                    "POST (/api/v1)?/cas(/.+)?"));

    private static final Map<String, Visitor> VISITORS = new LinkedHashMap<>();
    private static final Map<String, Api> BEARERS = new LinkedHashMap<>();
    private static final List<Route> ROUTES = Site.SERVER.graph().routes().stream()
            .flatMap(part -> part.routes().stream())
            .toList();

    @BeforeAll
    static void enrol() {
        Api admin = Site.SERVER.admin();
        VISITORS.put(STRANGER, new Visitor());
        BEARERS.put(STRANGER, admin.as(null));
        BEARERS.put(COURIER, admin.asCourier("route-prober", "prober.example.com"));
        for (String role : ROLES) {
            VISITORS.put(role, Site.user("page-" + role, "--role", role));
            Site.invite("api-" + role, "--role", role);
            BEARERS.put(
                    role,
                    admin.as(Site.SERVER
                            .assay("user", "token", "api-" + role)
                            .succeeded()
                            .out()
                            .strip()));
        }
    }

    @Test
    void everyRouteAdmitsExactlyThoseItShould() {
        SoftAssertions softly = new SoftAssertions();
        for (Route route : ROUTES) {
            Set<String> admits = admits(route);
            for (String caller : isPage(route) ? VISITORS.keySet() : BEARERS.keySet()) {
                int status = isPage(route)
                        ? visit(route, caller)
                        : BEARERS.get(caller)
                                .send(route.method().name(), path(route), "")
                                .status();
                softly.assertThat(status)
                        .as("%s as %s", nameOf(route), caller)
                        .matches(
                                seen -> admits.contains(caller)
                                        ? seen != 401 && seen != 403 && seen != 500
                                        : seen == 401 || seen == 403,
                                admits.contains(caller) ? "admitted" : "refused");
            }
        }
        softly.assertAll();
    }

    @Test
    void noFormIsTakenWithoutItsOwnTokenOrFromAnotherSite() {
        Visitor admin = VISITORS.get("super_admin");
        String own = "form_token=" + admin.formToken();
        String anothers = "form_token=" + VISITORS.get("user").formToken();

        assertThat(ROUTES.stream()
                        .filter(route -> isPage(route) && route.method().name().equals("POST")))
                .isNotEmpty()
                .allSatisfy(route -> {
                    admin.send("POST", path(route), "").expect(403);
                    admin.send("POST", path(route), anothers).expect(403);
                    admin.send("POST", path(route), own, "Sec-Fetch-Site", "same-site")
                            .expect(403);
                });
    }

    @Test
    void aSessionOpensNoApiRouteAndATokenNoPage() {
        VISITORS.get("super_admin").get("/api/v1/users").expect(401);
        assertThat(BEARERS.get("super_admin").get("/users").status()).isEqualTo(303);
    }

    /** The status, with a redirect to the sign-in form counted as the refusal that it is. */
    private static int visit(Route route, String caller) {
        Visitor visitor = VISITORS.get(caller);
        Visitor.Seen seen = route.method().name().equals("GET") ? visitor.get(path(route)) : visitor.post(path(route));
        if (route.path().equals("/sign-out") && seen.status() == 303) {
            visitor.signIn("page-" + caller, Site.PASSWORD).expect(303);
            return 303;
        }
        if (!route.path().startsWith("/assets/")) {
            assertThat(seen.header("Content-Security-Policy"))
                    .as(nameOf(route))
                    .startsWith("default-src 'none'")
                    .doesNotContain("unsafe");
        }
        return seen.header("Location").startsWith("/sign-in") ? 401 : seen.status();
    }

    private static Set<String> admits(Route route) {
        return DOORS.stream()
                .filter(door -> door.routes().stream()
                        .anyMatch(listed -> Pattern.matches(listed.replace("*", "[^/]+"), nameOf(route))))
                .map(Door::admits)
                .findFirst()
                .orElse(Set.of("super_admin"));
    }

    private static boolean isPage(Route route) {
        return route.handler().getClass().getPackageName().contains(".portal.");
    }

    private static String nameOf(Route route) {
        return route.method().name() + " " + route.path();
    }

    private static String path(Route route) {
        return route.path().replaceAll("[{<]\\w+[}>]", "ab");
    }
}
